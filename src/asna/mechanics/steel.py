"""Steel plates, bolts and rods."""

from asna.mechanics.maths import pi, ratio, sin, sqrt
from asna.mechanics.working import formula

GAMMA_M0 = 1.0
GAMMA_M2 = 1.25
# EN 1993-1-4 5.1 is stricter than EN 1993-1-1 on yielding and buckling.
GAMMA_M0_STAINLESS = 1.1
E_STEEL = 210000.0
E_STAINLESS = 200000.0
DENSITY = 7850.0
# EN 1993-1-8 Table 3.4: the classes that keep 0.6 where the shear plane passes through the thread.
DUCTILE_GRADES = ("4.6", "5.6", "8.8")
# EN 1993-1-8 Table 3.3, in hole diameters.
LEAST_END = LEAST_EDGE = 1.2
LEAST_PITCH = 2.2
LEAST_GAUGE = 2.4


@formula("N_pl_Rd", "N", "EN 1993-1-1 6.2.3")
def gross_section(n: float, b_p: float, t_p: float, f_y: float, gamma_M0: float) -> float:
    """Yield of the gross section of n plates."""
    return n * b_p * t_p * f_y / gamma_M0


@formula("N_u_Rd", "N", "EN 1993-1-1 6.2.3")
def net_section(n: float, b_net: float, t_p: float, f_u: float) -> float:
    """Rupture of n plates at their holes."""
    return n * 0.9 * b_net * t_p * f_u / GAMMA_M2


@formula("N_eq_d", "N")
def equivalent_tension(F_d: float, alpha: float) -> float:
    """The tension that strains a plate as much as a force at an angle to it, by von Mises."""
    return F_d * sqrt(1 + 2 * sin(alpha) ** 2)


@formula("M_pl_Rd", "N·mm", "EN 1993-1-1 6.2.5")
def plastic_moment(b_p: float, t_p: float, f_y: float, gamma_M0: float) -> float:
    """Plastic moment of a flat bar, bent across its thickness."""
    return b_p * t_p**2 / 4 * f_y / gamma_M0


@formula("lambda_rel", "", "EN 1993-1-1 6.3.1")
def plate_slenderness(L_cr: float, t_p: float, f_y: float, E: float) -> float:
    """Relative slenderness of a flat bar about its weak axis."""
    return ratio(L_cr * sqrt(12), t_p * pi) * sqrt(f_y / E)


@formula("Phi", "", "EN 1993-1-1 6.3.1")
def buckling_phi(lambda_rel: float) -> float:
    """Buckling curve c, for solid sections."""
    return 0.5 * (1 + 0.49 * (lambda_rel - 0.2) + lambda_rel**2)


@formula("N_b_Rd", "N", "EN 1993-1-1 6.3.1")
def buckling_resistance(N_pl_Rd: float, Phi: float, lambda_rel: float) -> float:
    """Flexural buckling resistance."""
    return N_pl_Rd * min(1 / (Phi + sqrt(Phi**2 - lambda_rel**2)), 1)


@formula("A_s", "mm²")
def corroded_area(A_s_0: float, Delta: float) -> float:
    """What rust leaves of a round section."""
    return pi / 4 * max(sqrt(4 * A_s_0 / pi) - 2 * Delta, 0) ** 2


@formula("F_t_Rd", "N", "EN 1993-1-8 Table 3.4")
def bolt_tension(f_ub: float, A_s: float) -> float:
    """Tension resistance of a bolt or threaded rod."""
    return 0.9 * f_ub * A_s / GAMMA_M2


@formula("F_s_Rd", "N", "EN 1993-1-8 Table 3.4")
def bolt_shear(alpha_v: float, f_ub: float, A_s: float) -> float:
    """Shear resistance of a bolt on one plane, through its thread."""
    return alpha_v * f_ub * A_s / GAMMA_M2


@formula("alpha_b", "", "EN 1993-1-8 Table 3.4")
def alpha_b(e_1: float, p_1: float, d_0: float, f_ub: float, f_u: float) -> float:
    """Bearing factor along the force, for the worst bolt of a row. `p_1` is 0 for a single bolt."""
    if p_1 > 0:
        return max(min(e_1 / (3 * d_0), p_1 / (3 * d_0) - 0.25, f_ub / f_u, 1), 0)
    return min(e_1 / (3 * d_0), f_ub / f_u, 1)


@formula("k_1", "", "EN 1993-1-8 Table 3.4")
def k_1(e_2: float, p_2: float, d_0: float) -> float:
    """Bearing factor across the force. `p_2` is 0 for a single row."""
    if p_2 > 0:
        return max(min(2.8 * e_2 / d_0 - 1.7, 1.4 * p_2 / d_0 - 1.7, 2.5), 0)
    return max(min(2.8 * e_2 / d_0 - 1.7, 2.5), 0)


@formula("F_b_Rd", "N", "EN 1993-1-8 Table 3.4")
def hole_bearing(k_1: float, alpha_b: float, f_u: float, d: float, t_p: float) -> float:
    """Bearing resistance of one bolt in one plate."""
    return k_1 * alpha_b * f_u * d * t_p / GAMMA_M2


@formula("V_eff_Rd", "N", "EN 1993-1-8 3.10.2")
def block_tearing(t_p: float, L_t: float, L_v: float, f_u: float, f_y: float, gamma_M0: float) -> float:
    """Block tearing of one plate, on net lengths in tension and in shear."""
    return t_p * (f_u * L_t / GAMMA_M2 + f_y * L_v / (sqrt(3) * gamma_M0))
