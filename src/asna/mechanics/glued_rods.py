"""Steel rods glued into timber along its grain."""

from asna.mechanics.maths import cos, pi, ratio, sin, tan
from asna.mechanics.steel import GAMMA_M2
from asna.mechanics.working import formula

BOND = "Barbosa (88)"
TIMBER = "Barbosa (89)"
STEEL = "Barbosa (92)"
DETAILING = "Barbosa 5.4"

LONGEST_ANCHORAGE = 1000.0
# In rod diameters.
LEAST_SPACING = 5.0
LEAST_EDGE = 2.5


def least_anchorage(d: float) -> float:
    return max(0.5 * d**2, 10 * d)


@formula("d_eq", "mm", BOND)
def bond_diameter(d_0: float, d: float) -> float:
    """Equivalent diameter of the glue line."""
    return min(d_0, 1.1 * d)


@formula("f_ad_k", "MPa", "Barbosa Table 7")
def bond_strength(l_ad: float) -> float:
    """Shear strength of the glue line, for an anchorage of up to 1000 mm."""
    if l_ad <= 250:
        return 4
    if l_ad <= 500:
        return 5.25 - 0.005 * l_ad
    return 3.5 - 0.0015 * l_ad


@formula("F_ad_Rk", "N", BOND)
def pull_out(d_eq: float, l_ad: float, f_ad_k: float) -> float:
    """Bond resistance of one rod."""
    return pi * d_eq * l_ad * f_ad_k


@formula("F_y_Rd", "N", STEEL)
def rod_yield(f_y: float, A_s: float) -> float:
    """Yield of one rod."""
    return f_y * A_s / GAMMA_M2


@formula("l_eff", "mm", "Barbosa (90)")
def timber_share(d: float, e: float, s: float, n: float) -> float:
    """The least timber that one of n rods in a line has to itself, s apart and e from the edges."""
    if n == 1:
        return min(2 * e, 6 * d)
    if n == 2:
        return min(e, 3 * d) + min(s / 2, 3 * d)
    return min(e, s / 2, 3 * d) + min(s / 2, 3 * d)


@formula("F_t_Rd", "N", TIMBER)
def timber_tension(f_t_0_d: float, b_eff: float, h_eff: float, d_0: float) -> float:
    """Tension resistance of the timber around one rod, net of its hole."""
    return f_t_0_d * max(b_eff * h_eff - pi * d_0**2 / 4, 0)


@formula("F_ax_d", "N", "Barbosa (93)")
def rod_force(N_d: float, n: float, M_d: float, z: float, n_t: float) -> float:
    """The force in a rod of the outer layer: its share of the axial force and of the moment's couple."""
    return ratio(N_d, n) + ratio(M_d, z * n_t)


@formula("N_d", "N", "Barbosa (94)")
def with_splay(N_t_d: float, V_d: float, alpha: float) -> float:
    """Tension, with the thrust of a frictionless cut at alpha to the grain that carries the shear."""
    return N_t_d + V_d * tan(alpha)


@formula("sigma_c_d", "MPa")
def splay_pressure(V_d: float, b: float, h: float, alpha: float) -> float:
    """Pressure on a frictionless cut at alpha to the grain that carries the shear."""
    return ratio(V_d / cos(alpha), b * h / sin(alpha))
