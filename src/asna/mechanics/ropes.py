"""Steel wire ropes, and the bolt that they pull on."""

from asna.mechanics.maths import sqrt
from asna.mechanics.working import formula

ROPES = "EN 1993-1-11 6.2"
# The share of a rope's strength that its ends keep.
K_E_SWAGED, K_E_GRIPS = 0.9, 0.8
GAMMA_R = 1.0


@formula("F_Rd", "N", ROPES)
def rope_resistance(k_e: float, F_min: float) -> float:
    """Tension resistance of a rope with its terminations."""
    return k_e * F_min / (1.5 * GAMMA_R)


@formula("F_min", "N")
def corroded_rope(F_min_0: float, d: float, Delta: float) -> float:
    """What rust leaves of a rope whose every wire, taken as d / 25 thick, loses it all round."""
    return F_min_0 * max(1 - 2 * Delta / (d / 25), 0) ** 2


@formula("F_v_Rk", "N")
def hinge_with_lever(M_y_Rk: float, f_h_k: float, d: float, e: float) -> float:
    """A hinge in the timber, under a load that acts e outside its face."""
    return sqrt(2 * M_y_Rk * f_h_k * d + (f_h_k * d * e) ** 2) - f_h_k * d * e
