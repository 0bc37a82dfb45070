"""Laps, scarfs and tenons. h_ef is the depth that a cut leaves, and t the depth of a scarf's step."""

from asna.mechanics.maths import atan, cos, ratio, sin, sqrt
from asna.mechanics.working import formula

PEGS = "DIN EN 1995-1-1/NA NA.12.3"
# In diameters: the least thickness of timber for a peg's full resistance, and its least spacing and distances.
PEG_ROOM = 2


@formula("A_c", "mm²")
def rectangle(b: float, h: float) -> float:
    """A contact face."""
    return b * h


@formula("A_c", "mm²", "Barbosa (37)")
def shoulders(b: float, h: float, b_t: float, h_t: float) -> float:
    """A section less the tenon or neck that leaves it."""
    return max(b * h - b_t * h_t, 0)


@formula("A_c", "mm²")
def butts(b: float, h_b: float) -> float:
    """The two square ends of a scarf."""
    return 2 * b * h_b


@formula("sigma_c_d", "MPa")
def contact_stress(F_d: float, A_c: float) -> float:
    """Stress on a contact face."""
    return ratio(F_d, A_c)


@formula("A_c", "mm²")
def oblique(A_0: float, beta: float) -> float:
    """A section cut at an angle to the member."""
    return A_0 / sin(beta)


@formula("x", "mm")
def lap_centre(l_lap: float) -> float:
    """From the middle of a lap to the corner of its notch."""
    return l_lap / 2


@formula("t", "mm")
def step_between_necks(h: float, h_n: float) -> float:
    """The step that two necks leave between them."""
    return h - 2 * h_n


@formula("h_n", "mm")
def neck(h: float, t: float) -> float:
    """The neck of a hooked scarf."""
    return (h - t) / 2


@formula("e", "mm")
def neck_eccentricity(h: float, h_n: float) -> float:
    """From the axis of the member to that of its neck."""
    return (h - h_n) / 2


@formula("beta", "°")
def splay_angle(h: float, l_lap: float) -> float:
    """The steepest splay that a scarf's length allows."""
    return atan(h / l_lap)


@formula("l_v", "mm", "Barbosa (66)")
def splayed_plane(t: float, beta: float) -> float:
    """From the root of a step, along the grain, to the splay."""
    return t / sin(beta)


@formula("F_d", "N", "Barbosa (64)")
def on_splayed_step(F_t_d: float, beta: float, n: float) -> float:
    """The force square to each of n steps in a splay."""
    return F_t_d * cos(beta) / n


@formula("tau_d", "MPa", "Barbosa (38)")
def dovetail_shear(F_t_d: float, n: float, l_lap: float, h_ef: float) -> float:
    """Shear along the grain behind each of a dovetail's n flanks."""
    return ratio(F_t_d, n * l_lap * h_ef)


@formula("A_c", "mm²")
def flanks(b: float, b_n: float, h_ef: float) -> float:
    """The flanks of a dovetail, seen along the member. With no friction, a pull over this area is their pressure."""
    return max(b - b_n, 0) * h_ef


@formula("F_90_Rk", "N", "EN 1995-1-1 8.1.4")
def least_splitting(b: float, h_e: float) -> float:
    """Splitting resistance, however far the member goes on beyond the force."""
    return 14 * b * sqrt(h_e)


@formula("F_v_Rk", "N", PEGS)
def peg_shear(d: float, t_min: float) -> float:
    """An oak peg, for one shear plane."""
    return 9.5 * d**2 * min(t_min / (PEG_ROOM * d), 1)
