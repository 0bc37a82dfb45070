"""Strength and stability of timber beams and columns."""

from collections.abc import Mapping

from asna.mechanics.materials import Wood
from asna.mechanics.maths import pi, ratio, sqrt
from asna.mechanics.working import formula

TENSION = "EN 1995-1-1 6.1.2"
COMPRESSION = "EN 1995-1-1 6.1.4"
BEARING = "EN 1995-1-1 6.1.5"
BENDING = "EN 1995-1-1 6.1.6"
SHEAR = "EN 1995-1-1 6.1.7"
BENDING_TENSION = "EN 1995-1-1 6.2.3"
BENDING_COMPRESSION = "EN 1995-1-1 6.2.4"
BUCKLING = "EN 1995-1-1 6.3.2"
LATERAL_BUCKLING = "EN 1995-1-1 6.3.3"

K_M_RECTANGLE, K_M_ROUND = 0.7, 1.0
BETA_C: Mapping[Wood, float] = {"softwood": 0.2, "hardwood": 0.2, "glulam": 0.1}
# The relative slenderness up to which a column does not buckle.
STOCKY = 0.3
# The ratio of E to G in every class of EN 338.
E_OVER_G = 16


@formula("eta_m", "", BENDING)
def bending(eta_1: float, k_m: float, eta_2: float) -> float:
    """Bending about both axes, with the first one leading."""
    return eta_1 + k_m * eta_2


@formula("eta", "", BENDING_TENSION)
def with_tension(sigma_t_0_d: float, f_t_0_d: float, eta_m: float) -> float:
    """Tension, added to the utilisation in bending."""
    return sigma_t_0_d / f_t_0_d + eta_m


@formula("eta", "", BENDING_COMPRESSION)
def with_compression(eta_c: float, eta_m: float) -> float:
    """Compression and bending of a section. Compression alone can govern."""
    return max(eta_c**2 + eta_m, eta_c)


@formula("i", "mm")
def radius_of_gyration(I_s: float, A: float) -> float:
    """Radius of gyration."""
    return sqrt(I_s / A)


@formula("lambda_rel", "", BUCKLING)
def relative_slenderness(l_ef: float, i: float, f_c_0_k: float, E_0_05: float) -> float:
    """Relative slenderness of a column."""
    return l_ef / (i * pi) * sqrt(f_c_0_k / E_0_05)


@formula("k", "", BUCKLING)
def instability(beta_c: float, lambda_rel: float) -> float:
    """The auxiliary factor of the buckling curve."""
    return 0.5 * (1 + beta_c * (lambda_rel - STOCKY) + lambda_rel**2)


@formula("k_c", "", BUCKLING)
def k_c(k: float, lambda_rel: float) -> float:
    """Buckling factor."""
    if lambda_rel <= STOCKY:
        return 1
    return 1 / (k + sqrt(k**2 - lambda_rel**2))


@formula("eta", "", BUCKLING)
def buckling(eta_c: float, k_c: float, eta_m: float) -> float:
    """Buckling about one axis, with bending."""
    return ratio(eta_c, k_c) + eta_m


@formula("sigma_m_crit", "MPa", LATERAL_BUCKLING)
def critical_stress_softwood(b: float, h: float, l_ef: float, E_0_05: float) -> float:
    """Critical bending stress of a softwood rectangle."""
    return 0.78 * b**2 * E_0_05 / (h * l_ef)


@formula("sigma_m_crit", "MPa", LATERAL_BUCKLING)
def critical_stress(E_0_05: float, I_z: float, I_tor: float, l_ef: float, W_y: float) -> float:
    """Critical bending stress of any section."""
    return pi * sqrt(E_0_05 * I_z * E_0_05 / E_OVER_G * I_tor) / (l_ef * W_y)


@formula("lambda_rel_m", "", LATERAL_BUCKLING)
def bending_slenderness(f_k: float, sigma_m_crit: float) -> float:
    """Relative slenderness in bending."""
    return sqrt(ratio(f_k, sigma_m_crit))


@formula("k_crit", "", LATERAL_BUCKLING)
def k_crit(lambda_rel_m: float) -> float:
    """Lateral buckling factor."""
    if lambda_rel_m <= 0.75:
        return 1
    if lambda_rel_m <= 1.4:
        return 1.56 - 0.75 * lambda_rel_m
    return 1 / lambda_rel_m**2


@formula("eta_crit", "", LATERAL_BUCKLING)
def lateral_buckling(eta_m: float, k_crit: float) -> float:
    """Lateral buckling in bending alone."""
    return ratio(eta_m, k_crit)


@formula("eta", "", LATERAL_BUCKLING)
def lateral_buckling_with_compression(eta_crit: float, eta_c: float, k_c_z: float) -> float:
    """Lateral buckling with compression."""
    return eta_crit**2 + ratio(eta_c, k_c_z)


@formula("l_ef", "mm", LATERAL_BUCKLING)
def lateral_length(a: float, h: float) -> float:
    """Effective length between sideways restraints, at worst: a constant moment, loaded on the compressed edge."""
    return a + 2 * h


@formula("l_ef", "mm", BEARING)
def bearing_spread(l_b: float, a: float, l_1: float) -> float:
    """Contact length, with its spread towards the end and towards the span."""
    return l_b + min(30, a, l_b) + min(30, l_b, l_1 / 2)


@formula("eta", "", BEARING)
def bearing(sigma_c_90_d: float, k_c_90: float, f_c_90_d: float) -> float:
    """Compression across the grain."""
    return sigma_c_90_d / (k_c_90 * f_c_90_d)


def k_c_90(wood: Wood, l_b: float, l_1: float, h: float) -> float:
    """For a member on discrete supports."""
    if l_1 < 2 * h or wood == "hardwood":
        return 1.0
    if wood == "glulam":
        return 1.75 if l_b <= 400 else 1.0
    return 1.5
