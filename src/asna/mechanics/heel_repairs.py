"""Forces in the reinforcement of a step joint."""

from asna.mechanics.maths import cos, ratio
from asna.mechanics.working import formula


@formula("H_s_d", "N", "Barbosa (68)")
def thrust_past_heel(H_d: float, H_Rd: float) -> float:
    """The thrust that is left for the screws when the heel's own shear is counted."""
    return max(H_d - H_Rd, 0)


@formula("F_ax_d", "N", "Barbosa (67)")
def inclined_screw_force(H_d: float, theta: float) -> float:
    """The pull along inclined screws that holds a thrust, with no friction."""
    return H_d / cos(theta)


@formula("F_t_d", "N", "Barbosa (69)")
def strap_force(H_d: float, theta: float) -> float:
    """The pull in both legs of a strap that holds a thrust."""
    return H_d / cos(theta)


@formula("l_c", "mm")
def plate_contact(b_p: float, t: float, theta: float) -> float:
    """The height on which a plate bears: its own width, or the sloping face that the timber offers."""
    return min(b_p, t / cos(theta))


@formula("M_d", "N·mm")
def yoke_moment(F_t_d: float, s: float, b: float) -> float:
    """The moment in a plate held by two legs a span apart, and pressed over the timber's width."""
    return F_t_d / 2 * (s / 2 - b / 4)


@formula("M_d", "N·mm")
def spreading_moment(Z_d: float, n: float, a_1: float, e: float) -> float:
    """The most moment in a bar that spreads a force to a row of n bolts, whose centre is e away."""
    if n > 1:
        return Z_d * (n * a_1 / 8 + e)
    return Z_d * e


@formula("K_ser", "N/mm")
def in_series(K_1: float, K_2: float) -> float:
    """The stiffness of two springs in series."""
    return ratio(K_1 * K_2, K_1 + K_2)
