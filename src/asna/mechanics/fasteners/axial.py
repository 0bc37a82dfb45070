"""Fasteners loaded along their axis."""

from asna.mechanics.maths import cos, pi, pow, sin
from asna.mechanics.steel import GAMMA_M2
from asna.mechanics.working import formula

SCREWS = "EN 1995-1-1 8.7.2"
NAILS = "EN 1995-1-1 8.3.2"
BOLTS = "EN 1995-1-1 8.5.2"
COMBINED = "EN 1995-1-1 8.3.3"

# EN 1995-1-1 8.7.2(3): the least threaded penetration of a screw's point, in diameters.
LEAST_THREAD = 6


@formula("f_ax_k", "MPa", SCREWS)
def screw_f_ax_k(d: float, l_ef: float, rho_k: float) -> float:
    """Withdrawal strength of a screw of 6 to 12 mm."""
    return 0.52 * pow(d, -0.5) * pow(l_ef, -0.1) * pow(rho_k, 0.8)


@formula("k_d", "", SCREWS)
def k_d(d: float) -> float:
    """Reduction for screws under 8 mm."""
    return min(d / 8, 1)


@formula("F_ax_Rk", "N", SCREWS)
def screw_withdrawal(f_ax_k: float, d: float, l_ef: float, k_d: float, alpha: float) -> float:
    """Withdrawal of one screw at an angle to the grain."""
    return f_ax_k * d * l_ef * k_d / (1.2 * cos(alpha) ** 2 + sin(alpha) ** 2)


@formula("F_ax_Rk", "N", SCREWS)
def declared_withdrawal(f_ax_k: float, d: float, l_ef: float, alpha: float, rho_k: float, rho_a: float) -> float:
    """Withdrawal of one screw from its declared parameter."""
    return f_ax_k * d * l_ef / (1.2 * cos(alpha) ** 2 + sin(alpha) ** 2) * pow(rho_k / rho_a, 0.8)


@formula("F_head_Rk", "N", SCREWS)
def screw_pull_through(f_head_k: float, d_h: float, rho_k: float, rho_a: float) -> float:
    """Pull-through of a screw's head."""
    return f_head_k * d_h**2 * pow(rho_k / rho_a, 0.8)


@formula("f_tens_k", "N")
def core_strength(f_u_k: float, d_1: float) -> float:
    """Tensile capacity of a screw's core."""
    return f_u_k * pi * d_1**2 / 4


@formula("F_t_Rd", "N", SCREWS)
def screw_tension(n_ef: float, f_tens_k: float) -> float:
    """Tensile resistance of a group of screws."""
    return n_ef * f_tens_k / GAMMA_M2


@formula("n_ef", "", SCREWS)
def n_ef_axial(n: float) -> float:
    """Effective number of screws in withdrawal."""
    return pow(n, 0.9)


@formula("f_ax_k", "MPa", NAILS)
def smooth_nail_f_ax_k(rho_k: float) -> float:
    """Withdrawal strength of a smooth nail."""
    return 20 * rho_k**2 / 10**6


@formula("f_head_k", "MPa", NAILS)
def smooth_nail_f_head_k(rho_k: float) -> float:
    """Pull-through strength of a smooth nail's head."""
    return 70 * rho_k**2 / 10**6


@formula("F_ax_Rk", "N", NAILS)
def smooth_nail_withdrawal(f_ax_k: float, d: float, t_pen: float) -> float:
    """Withdrawal of a smooth nail's point: reduced below 12·d, and nothing below 8·d."""
    return f_ax_k * d * t_pen * min(max(t_pen / (4 * d) - 2, 0), 1)


@formula("F_ax_Rk", "N", NAILS)
def ringed_nail_withdrawal(f_ax_k: float, d: float, t_pen: float) -> float:
    """Withdrawal of a threaded nail's point: reduced below 8·d, and nothing below 6·d."""
    return f_ax_k * d * t_pen * min(max(t_pen / (2 * d) - 3, 0), 1)


@formula("F_head_Rk", "N", NAILS)
def nail_pull_through(f_ax_k: float, d: float, t: float, f_head_k: float, d_h: float) -> float:
    """Pull-through of a nail. Only a smooth shank adds its grip on the head side."""
    return f_ax_k * d * t + f_head_k * d_h**2


@formula("D_w", "mm", BOLTS)
def plate_as_washer(t_p: float, d: float) -> float:
    """The diameter of the washer that a steel plate stands for."""
    return min(12 * t_p, 4 * d)


@formula("F_ax_Rk", "N", BOLTS)
def washer_bearing(f_c_90_k: float, D_w: float, d_0: float) -> float:
    """Bearing of a washer on the timber."""
    return 3 * f_c_90_k * pi / 4 * max(D_w**2 - d_0**2, 0)


@formula("eta", "", COMBINED)
def combined_linear(eta_ax: float, eta_v: float) -> float:
    """Axial with lateral load on a smooth nail."""
    return eta_ax + eta_v


@formula("eta", "", COMBINED)
def combined_quadratic(eta_ax: float, eta_v: float) -> float:
    """Axial with lateral load on any other fastener."""
    return eta_ax**2 + eta_v**2
