"""One fastener, its yield moment, and the embedment strength of the timber around it."""

from collections.abc import Mapping
from typing import Literal, NamedTuple

from asna.mechanics.materials import Timber, Wood
from asna.mechanics.maths import cos, pow, sin
from asna.mechanics.working import Calc, formula

Kind = Literal["bolt", "dowel", "screw", "nail"]
Profile = Literal["smooth", "square", "ringed"]

_K_90_BASE: Mapping[Wood, float] = {"softwood": 1.35, "glulam": 1.35, "hardwood": 0.9}
# EN 1995-1-1 8.2.2(2): the most that the rope effect adds to the Johansen part.
_ROPE_LIMITS = {"bolt": 0.25, "dowel": 0.0, "screw": 1.0, "smooth": 0.15, "square": 0.25, "ringed": 0.5}


class Shank(NamedTuple):
    """`d` is the nominal diameter, for spacings. `d_ef` is the one that bears and bends."""

    kind: Kind
    d: float
    d_ef: float
    f_u: float
    predrilled: bool = True
    profile: Profile = "smooth"
    declared_M_y: float = 0.0

    @property
    def follows_nail_rules(self) -> bool:
        return self.kind == "nail" or (self.kind == "screw" and self.d <= 6)

    @property
    def rope_limit(self) -> float:
        return _ROPE_LIMITS[self.profile if self.kind == "nail" else self.kind]


@formula("d_ef", "mm", "EN 1995-1-1 8.7.1")
def screw_d_ef(d_1: float) -> float:
    """Effective diameter of a screw's thread."""
    return 1.1 * d_1


@formula("M_y_Rk", "N·mm", "EN 1995-1-1 8.5.1.1")
def M_y_round(f_u_k: float, d: float) -> float:
    """Yield moment of a round fastener."""
    return 0.3 * f_u_k * pow(d, 2.6)


@formula("M_y_Rk", "N·mm", "EN 1995-1-1 8.3.1")
def M_y_square(f_u_k: float, d: float) -> float:
    """Yield moment of a square or grooved nail."""
    return 0.45 * f_u_k * pow(d, 2.6)


@formula("f_h_k", "MPa", "EN 1995-1-1 8.3.1")
def f_h_driven(rho_k: float, d: float) -> float:
    """Embedment strength with no pre-drilled hole."""
    return 0.082 * rho_k * pow(d, -0.3)


@formula("f_h_0_k", "MPa", "EN 1995-1-1 8.5.1.1")
def f_h_0_k(rho_k: float, d: float) -> float:
    """Embedment strength along the grain, in a drilled hole."""
    return 0.082 * (1 - 0.01 * d) * rho_k


@formula("k_90", "", "EN 1995-1-1 8.5.1.1")
def k_90(k_0: float, d: float) -> float:
    """Ratio of embedment strengths along and across the grain."""
    return k_0 + 0.015 * d


@formula("f_h_alpha_k", "MPa", "EN 1995-1-1 8.5.1.1")
def f_h_alpha_k(f_h_0_k: float, k_90: float, alpha: float) -> float:
    """Embedment strength at an angle to the grain."""
    return f_h_0_k / (k_90 * sin(alpha) ** 2 + cos(alpha) ** 2)


def yield_moment(calc: Calc, shank: Shank) -> float:
    if shank.declared_M_y:
        return calc.named("M_y_Rk", shank.declared_M_y)
    square = shank.kind == "nail" and shank.profile == "square"
    return calc(M_y_square if square else M_y_round, shank.f_u, shank.d_ef)


def embedment(calc: Calc, shank: Shank, timber: Timber, alpha: float) -> float:
    """Nails up to 8 mm and screws up to 6 mm do not feel the angle to the grain."""
    slender = shank.follows_nail_rules and shank.d <= 8
    if slender and not shank.predrilled:
        return calc(f_h_driven, timber.rho_k, shank.d_ef)
    along = calc(f_h_0_k, timber.rho_k, shank.d_ef)
    if slender or not alpha:
        return along
    return calc(f_h_alpha_k, along, calc(k_90, _K_90_BASE[timber.wood], shank.d_ef), alpha)
