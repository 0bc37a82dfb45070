"""Steel plates under the fasteners that pass through them."""

from math import inf
from typing import NamedTuple

from asna.checks.fastening.group import Group
from asna.checks.fastening.timber import require_least
from asna.checks.ledger import Ledger
from asna.checks.situation import Case, Situation
from asna.mechanics import basis, sections, steel
from asna.mechanics.fasteners import groups
from asna.mechanics.materials import Steel
from asna.text import Text

_TENSION = "EN 1993-1-1 6.2.3"
_BUCKLING = "EN 1993-1-1 6.3.1"
_HOLES = "EN 1993-1-8 Table 3.3"
_END = Text("The distance to the end of the plate", "A distância ao topo da chapa")
_EDGE = Text("The distance to the edge of the plate", "A distância ao bordo da chapa")
_PITCH = Text("The spacing of the holes in the plate", "O espaçamento dos furos na chapa")


class Plates(NamedTuple):
    """`number` equal plates that share a force, as rust has left them. The fasteners are centred on their width."""

    steel: Steel
    number: int
    width: float
    t: float

    @property
    def gamma_M0(self) -> float:
        return steel.GAMMA_M0_STAINLESS if self.steel.stainless else steel.GAMMA_M0

    @property
    def E(self) -> float:
        return steel.E_STAINLESS if self.steel.stainless else steel.E_STEEL


def plates_of(situation: Situation, grade: str, number: int, width: float, thickness: float) -> Plates:
    rust = 2 * situation.wear.corrosion
    left = situation.residual("b_p", width, rust), situation.residual("t_p", thickness, rust)
    return Plates(situation.knowledge.steels[grade], number, *left)


def check_plate_sections(
    situation: Situation, ledger: Ledger, plates: Plates, group: Group, case: Case, force: float
) -> None:
    """Yield of the gross section, and rupture at the holes."""
    calc = situation.calc
    ledger.check("steel-gross-section", calc(basis.utilisation, force, _yield(situation, plates)), _TENSION, case, True)
    b_net = calc.named("b_net", calc(sections.net_of_holes, plates.width, group.rows, group.hole))
    net = calc(steel.net_section, plates.number, b_net, plates.t, plates.steel.f_u)
    ledger.check("steel-net-section", calc(basis.utilisation, force, net), _TENSION, case)


def check_plate_holes(
    situation: Situation, ledger: Ledger, plates: Plates, group: Group, e_1: float, case: Case, force: float
) -> None:
    """Bearing in the holes, and tearing of the block between rows. `e_1` is the plate's end distance."""
    calc, f_u, d_0 = situation.calc, plates.steel.f_u, group.hole
    k_1 = calc(steel.k_1, (plates.width - group.breadth) / 2, group.a_2, d_0)
    alpha_b = calc(steel.alpha_b, e_1, group.a_1, d_0, group.shank.f_u, f_u)
    one = calc(steel.hole_bearing, k_1, alpha_b, f_u, group.shank.d_ef, plates.t)
    eta = calc(basis.utilisation, force, calc(basis.times, plates.number * group.number, one))
    ledger.check("hole-bearing", eta, "EN 1993-1-8 Table 3.4", case, ductile=True)
    if group.rows > 1:
        L_v = calc(groups.net_shear_length, e_1, group.per_row, group.a_1, d_0)
        L_t = calc(groups.net_tension_length, group.rows, group.a_2, d_0)
        one = calc(steel.block_tearing, plates.t, L_t, L_v, f_u, plates.steel.f_y, plates.gamma_M0)
        eta = calc(basis.utilisation, force, calc(basis.times, plates.number, one))
        ledger.check("steel-block-tearing", eta, "EN 1993-1-8 3.10.2", case)


def check_plate_buckling(
    situation: Situation, ledger: Ledger, plates: Plates, free_length: float, case: Case, force: float
) -> None:
    """Each plate is a pinned strut between the fasteners that hold it."""
    calc = situation.calc
    if plates.t <= 0:
        ledger.check("steel-buckling", inf, _BUCKLING, case)
        return
    slenderness = calc(steel.plate_slenderness, free_length, plates.t, plates.steel.f_y, plates.E)
    phi = calc(steel.buckling_phi, slenderness)
    resistance = calc(steel.buckling_resistance, _yield(situation, plates), phi, slenderness)
    ledger.check("steel-buckling", calc(basis.utilisation, force, resistance), _BUCKLING, case)


def require_plate_distances(ledger: Ledger, plates: Plates, group: Group, e_1: float) -> None:
    require_least(ledger, _END, e_1, steel.LEAST_END * group.hole, _HOLES)
    require_least(ledger, _EDGE, (plates.width - group.breadth) / 2, steel.LEAST_EDGE * group.hole, _HOLES)
    for spacing, least in ((group.a_1, steel.LEAST_PITCH), (group.a_2, steel.LEAST_GAUGE)):
        if spacing:
            require_least(ledger, _PITCH, spacing, least * group.hole, _HOLES)


def _yield(situation: Situation, plates: Plates) -> float:
    return situation.calc(steel.gross_section, plates.number, plates.width, plates.t, plates.steel.f_y, plates.gamma_M0)
