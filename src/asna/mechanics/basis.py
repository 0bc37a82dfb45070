"""The basis of design: modification factors, partial factors and design values."""

from collections.abc import Mapping
from typing import Literal

from asna.mechanics.materials import Wood
from asna.mechanics.maths import cos, ratio, sin, sqrt
from asna.mechanics.working import formula

Duration = Literal["permanent", "long", "medium", "short", "instantaneous"]

# EN 1995-1-1 Table 3.1, for solid timber and glulam, in service classes 1, 2 and 3.
K_MOD: Mapping[Duration, tuple[float, float, float]] = {
    "permanent": (0.6, 0.6, 0.5),
    "long": (0.7, 0.7, 0.55),
    "medium": (0.8, 0.8, 0.65),
    "short": (0.9, 0.9, 0.7),
    "instantaneous": (1.1, 1.1, 0.9),
}
# EN 1995-1-1 Table 2.3.
GAMMA_M: Mapping[Wood, float] = {"softwood": 1.3, "hardwood": 1.3, "glulam": 1.25}
GAMMA_M_CONNECTION = 1.3
# EN 1995-1-1 6.1.7(2).
K_CR = 0.67
# EN 1995-1-1 2.3.1.3: above this moisture content, in %, timber is in service class 3.
WET_MOISTURE = 20.0


@formula("f_d", "MPa", "EN 1995-1-1 2.4.1")
def design_strength(k_mod: float, f_k: float, gamma_M: float) -> float:
    """Design strength."""
    return k_mod * f_k / gamma_M


@formula("R_d", "N", "EN 1995-1-1 2.4.3")
def design_resistance(k_mod: float, R_k: float, gamma_M: float) -> float:
    """Design resistance."""
    return k_mod * R_k / gamma_M


@formula("f_d", "MPa")
def factored_strength(k: float, f_d: float) -> float:
    """A strength times a modification factor."""
    return k * f_d


@formula("k_h", "", "EN 1995-1-1 3.2")
def k_h_solid(h: float) -> float:
    """Size factor of solid timber."""
    if h < 150:
        return min((150 / h) ** 0.2, 1.3)
    return 1


@formula("k_h", "", "EN 1995-1-1 3.3")
def k_h_glulam(h: float) -> float:
    """Size factor of glulam."""
    if h < 600:
        return min((600 / h) ** 0.1, 1.1)
    return 1


@formula("f_c_alpha_d", "MPa", "EN 1995-1-1 6.2.2")
def hankinson(f_c_0_d: float, f_c_90_d: float, alpha: float) -> float:
    """Compressive strength at an angle to the grain, with k_c,90 = 1."""
    return f_c_0_d / (f_c_0_d / f_c_90_d * sin(alpha) ** 2 + cos(alpha) ** 2)


@formula("l_res", "mm")
def residual(l_0: float, Delta: float) -> float:
    """What is left of a dimension once decay, corrosion or a notch has taken Δ."""
    return max(l_0 - Delta, 0)


@formula("F_d", "N")
def along(F: float, alpha: float) -> float:
    """The component of a force along an axis."""
    return F * cos(alpha)


@formula("F_d", "N")
def across(F: float, alpha: float) -> float:
    """The component of a force across an axis."""
    return F * sin(alpha)


@formula("R_d", "N")
def area_resistance(f_d: float, b: float, h: float) -> float:
    """Resistance of a rectangle under uniform stress."""
    return f_d * b * h


@formula("F_d", "N")
def resultant(N_d: float, V_d: float) -> float:
    """The resultant of two forces at right angles."""
    return sqrt(N_d**2 + V_d**2)


@formula("F_d", "N")
def share(F: float, n: float) -> float:
    """An equal share of a force."""
    return ratio(F, n)


@formula("R_d", "N")
def times(n: float, R_1: float) -> float:
    """The resistance of several equal parts."""
    return n * R_1


@formula("R_d", "N")
def total(R_1: float, R_2: float) -> float:
    """The resistance of two parts that work together."""
    return R_1 + R_2


@formula("R", "N")
def least(*R: float) -> float:
    """The weakest of several links or failure modes."""
    return min(*R)


@formula("eta")
def worst(*eta: float) -> float:
    """The highest of several utilisations."""
    return max(*eta)


@formula("eta")
def utilisation(E_d: float, R_d: float) -> float:
    """Effect over resistance."""
    return ratio(E_d, R_d)
