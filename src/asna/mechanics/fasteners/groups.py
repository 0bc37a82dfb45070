"""Fasteners in groups: effective number, moment, slip, and the brittle failures of the timber."""

from asna.mechanics.fasteners.shank import Shank
from asna.mechanics.maths import pow, ratio, sqrt
from asna.mechanics.working import Calc, formula

SPLITTING = "EN 1995-1-1 8.1.4"
BLOCK_SHEAR = "EN 1995-1-1 Annex A"
SLIP = "EN 1995-1-1 7.1"


@formula("n_ef", "", "EN 1995-1-1 8.5.1.1")
def n_ef_bolts(n: float, a_1: float, d: float) -> float:
    """Effective number of bolts in a row along the grain."""
    return min(n, pow(n, 0.9) * pow(a_1 / (13 * d), 0.25))


@formula("n_ef", "", "EN 1995-1-1 8.5.1.1")
def n_ef_at_angle(n_ef_0: float, n: float, alpha: float) -> float:
    """Effective number for a force at an angle to the grain."""
    return n_ef_0 + (n - n_ef_0) * alpha / 90


@formula("k_ef", "", "EN 1995-1-1 8.3.1")
def k_ef(a_1: float, d: float) -> float:
    """Exponent for a row of nails, interpolated in Table 8.1."""
    if a_1 >= 10 * d:
        return min(0.85 + 0.15 * (a_1 / d - 10) / 4, 1)
    if a_1 >= 7 * d:
        return 0.7 + 0.15 * (a_1 / d - 7) / 3
    return 0.5 + 0.2 * (a_1 / d - 4) / 3


@formula("n_ef", "", "EN 1995-1-1 8.3.1")
def n_ef_nails(n: float, k_ef: float) -> float:
    """Effective number of nails in a row along the grain."""
    return pow(n, k_ef)


def effective_number(calc: Calc, shank: Shank, n: int, a_1: float, alpha: float) -> float:
    """For one row of `n` fasteners."""
    if n == 1 or alpha >= 90:
        return calc.named("n_ef", n)
    if shank.follows_nail_rules:
        return calc(n_ef_nails, n, calc(k_ef, a_1, shank.d))
    along = calc(n_ef_bolts, n, a_1, shank.d)
    return calc(n_ef_at_angle, calc.named("n_ef_0", along), n, alpha) if alpha else along


@formula("n_ef")
def n_ef_left(n_ef_0: float, n_left: float, n: float) -> float:
    """Effective number where fasteners are missing."""
    return n_ef_0 * n_left / n


@formula("F_Rk", "N", "EN 1995-1-1 8.1.2")
def group_resistance(n_rows: float, n_ef: float, n_planes: float, F_v_Rk: float) -> float:
    """Lateral resistance of a group."""
    return n_rows * n_ef * n_planes * F_v_Rk


@formula("I_p", "mm²")
def polar_moment(n_rows: float, n: float, a_1: float, a_2: float) -> float:
    """The sum of the squared distances of a rectangular group from its centre."""
    return n_rows * n * ((n**2 - 1) * a_1**2 + (n_rows**2 - 1) * a_2**2) / 12


@formula("r_max", "mm")
def farthest(n_rows: float, n: float, a_1: float, a_2: float) -> float:
    """The distance from the centre of a group to its corner."""
    return sqrt(((n - 1) * a_1) ** 2 + ((n_rows - 1) * a_2) ** 2) / 2


@formula("F_eq_d", "N")
def with_moment(F_d: float, M_d: float, n_tot: float, r_max: float, I_p: float) -> float:
    """The force that would load every fastener as the force and the moment load the worst one."""
    return F_d + n_tot * ratio(M_d * r_max, I_p)


@formula("F_90_Rk", "N", SPLITTING)
def splitting(b: float, h: float, h_e: float) -> float:
    """Splitting resistance to a force across the grain."""
    return 14 * b * sqrt(h_e / (1 - h_e / h))


@formula("L_net_v", "mm", BLOCK_SHEAR)
def net_shear_length(a_3: float, n: float, a_1: float, d_0: float) -> float:
    """Net length of the two sides of a block."""
    return 2 * max(a_3 + (n - 1) * a_1 - (n - 0.5) * d_0, 0)


@formula("L_net_t", "mm", BLOCK_SHEAR)
def net_tension_length(n_rows: float, a_2: float, d_0: float) -> float:
    """Net length of the head of a block."""
    return (n_rows - 1) * max(a_2 - d_0, 0)


@formula("t_ef", "mm", BLOCK_SHEAR)
def plug_depth(M_y_Rk: float, f_h_k: float, d: float, t_1: float) -> float:
    """Depth of a plug: the least that any mode with one shear plane gives."""
    return min(0.4 * t_1, 1.4 * sqrt(M_y_Rk / (f_h_k * d)))


@formula("A_net_v", "mm²", BLOCK_SHEAR)
def block_shear_area(L_net_v: float, t_1: float) -> float:
    """Shear area of a block through the whole thickness."""
    return L_net_v * t_1


@formula("A_net_v", "mm²", BLOCK_SHEAR)
def plug_shear_area(L_net_v: float, L_net_t: float, t_ef: float) -> float:
    """Shear area of a plug."""
    return L_net_v / 2 * (L_net_t + 2 * t_ef)


@formula("F_bs_Rk", "N", BLOCK_SHEAR)
def block_shear(L_net_t: float, t_1: float, f_t_0_k: float, A_net_v: float, f_v_k: float) -> float:
    """Block shear and plug shear."""
    return max(1.5 * L_net_t * t_1 * f_t_0_k, 0.7 * A_net_v * f_v_k)


@formula("rho_m", "kg/m³", SLIP)
def mean_density(rho_m_1: float, rho_m_2: float) -> float:
    """Mean density of two joined timbers."""
    return sqrt(rho_m_1 * rho_m_2)


@formula("K_ser", "N/mm", SLIP)
def slip_drilled(rho_m: float, d: float) -> float:
    """Slip modulus for one plane of a bolt, dowel, screw or pre-drilled nail."""
    return pow(rho_m, 1.5) * d / 23


@formula("K_ser", "N/mm", SLIP)
def slip_driven(rho_m: float, d: float) -> float:
    """Slip modulus for one plane of a nail with no pre-drilled hole."""
    return pow(rho_m, 1.5) * pow(d, 0.8) / 30


@formula("K_ser", "N/mm", SLIP)
def group_slip(k_s: float, n: float, n_planes: float, K_1: float) -> float:
    """Slip modulus of a group. `k_s` is 2 against steel, and else 1."""
    return k_s * n * n_planes * K_1
