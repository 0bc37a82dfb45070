"""A flat bar on each side of a member, bolted through it: what V-plates, straps and side plates have in common."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

from asna.checks.fastening import axial, plates, shear
from asna.checks.fastening.group import HOLE_CLEARANCE, Group, bolt_group, group_of
from asna.checks.ledger import Ledger
from asna.checks.situation import Case, Situation
from asna.knowledge.hardware import BoltSize
from asna.mechanics import steel
from asna.mechanics.fasteners.lateral import Ply, SteelPly, TimberPly
from asna.sizing import catalogue, parts
from asna.sizing.design import Part
from asna.sizing.model import Branch, Candidate, Option
from asna.survey.fasteners import Fasteners
from asna.survey.reinforcement.base import BoltedPlates
from asna.text import Text

# In diameters. Wider than EC5's least of 5, at which Cruz and Santos saw brittle failures.
_SPACING = 7
_ROW_SPACING = 4
_MOST_ROWS = 3
_MOST_PER_ROW = 8

_THROUGH_ONLY = Text(
    "Side plates are checked only with bolts or dowels through the member.",
    "As chapas laterais só são verificadas com parafusos de porca ou cavilhas que atravessem a peça.",
)


class Bolted(NamedTuple):
    """Two plates and the bolts in one member. `a_3` is the end distance in the timber as cut."""

    plates: plates.Plates
    group: Group
    a_3: float
    written: Fasteners | None = None

    @property
    def e_1(self) -> float:
        return plate_end(self.group)

    def plies(self, timber: TimberPly) -> tuple[Ply, ...]:
        plate = SteelPly(self.plates.t, self.group.hole)
        return plate, timber, plate


class Family(NamedTuple):
    """What the search needs to know about a technique that bolts plates to `members` pieces.

    `length` is that of flat bar on both sides together. `screen` is the part of the verification that a wider or
    thicker plate cannot make worse, and `fits` the part that depends on the bolts alone.
    """

    technique: str
    members: int
    grip: float
    widest: float
    length: Callable[[Group, float], float]
    fits: Callable[[Group, float, Ledger], None]
    screen: Callable[[Bolted, Ledger], None]


def plate_end(group: Group) -> float:
    """From the last bolt to the end of a plate: two holes."""
    return catalogue.round_up(2 * (group.shank.d + HOLE_CLEARANCE))


def loaded_end(d: float) -> float:
    return max(7 * d, 80)


def bolted_of(situation: Situation, ledger: Ledger, written: BoltedPlates) -> Bolted | None:
    """What a reinforcement describes; or None, having named what it lacks."""
    group = group_of(situation, ledger, written.fasteners, "reinforcement.fasteners")
    known = ledger.need("reinforcement", written, "width", "thickness", "steel")
    if group is None or known is None:
        return None
    assert written.fasteners and written.steel
    if group.shank.kind not in ("bolt", "dowel"):
        ledger.skip(_THROUGH_ONLY)
        return None
    # What is yet to be built is set out by asna. What was found on site must be measured.
    if written.existing:
        ledger.need("reinforcement.fasteners", written.fasteners, "end_distance")
    if group.rows > 1 and not group.a_2:
        if written.existing:
            ledger.lacks("reinforcement.fasteners.row_spacing")
        group = group._replace(a_2=catalogue.round_up(_ROW_SPACING * group.shank.d))
    catalogue.note_if_rusting(situation, ledger, written.steel, written.fasteners.grade)
    a_3 = written.fasteners.end_distance or catalogue.round_up(loaded_end(group.shank.d))
    return Bolted(plates.plates_of(situation, written.steel, 2, known[0], known[1]), group, a_3, written.fasteners)


def shear_in(situation: Situation, bolted: Bolted, timber: TimberPly) -> shear.Shear:
    plies = bolted.plies(timber)
    rope = axial.rope_effect(situation, bolted.group, bolted.written, plies) if bolted.written else 0.0
    return shear.shear_of(situation.calc, bolted.group, plies, rope)


def check_steel(situation: Situation, ledger: Ledger, bolted: Bolted, case: Case, force: float) -> None:
    """The plates' sections and holes, and the bolts where the plates would cut them."""
    plates.check_plate_sections(situation, ledger, bolted.plates, bolted.group, case, force)
    e_1 = max(bolted.e_1 - situation.wear.corrosion, 0)
    plates.check_plate_holes(situation, ledger, bolted.plates, bolted.group, e_1, case, force)
    shear.check_shank_steel(situation, ledger, bolted.group, 2, case, force)


def bolt_parts(situation: Situation, written: BoltedPlates, grip: float, members: int) -> Part:
    fasteners = written.fasteners
    assert fasteners and fasteners.grade and fasteners.rows and fasteners.per_row and written.thickness
    size = next(size for size in situation.knowledge.hardware.bolts if size.diameter == fasteners.diameter)
    quantity = members * fasteners.rows * fasteners.per_row
    return parts.bolt_part(size, fasteners.grade, grip + 2 * written.thickness, quantity)


def plate_options(situation: Situation, family: Family) -> Iterator[Option]:
    """By bolt size and rows, then bolts in a row, then plate thickness, then plate width."""
    widths: dict[float, list[float]] = {}
    for width, thicknesses in catalogue.flat_bars(situation).items():
        for thickness in thicknesses if width <= family.widest else ():
            widths.setdefault(thickness, []).append(width)
    for size in catalogue.bolts(situation):
        for rows in range(1, _MOST_ROWS + 1):
            if tree := _Tree.of(situation, family, size, rows, widths):
                lightest = tree.group(1)
                yield Branch(tree.least_mass(lightest), tree.by_count, partial(family.fits, lightest, tree.a_3))


class _Tree(NamedTuple):
    situation: Situation
    family: Family
    size: BoltSize
    first: Group
    a_3: float
    steel: str
    widths: dict[float, list[float]]

    @classmethod
    def of(
        cls, situation: Situation, family: Family, size: BoltSize, rows: int, widths: dict[float, list[float]]
    ) -> "_Tree | None":
        d = size.diameter
        first = bolt_group(
            situation, d, catalogue.bolt_grade(situation), rows, 1, 0, catalogue.round_up(_ROW_SPACING * d)
        )
        narrowest = first.breadth + 2 * steel.LEAST_EDGE * first.hole
        fitting = {t: wide for t in sorted(widths) if (wide := [width for width in widths[t] if width >= narrowest])}
        a_3 = catalogue.round_up(loaded_end(d) + situation.loss.end)
        return cls(situation, family, size, first, a_3, catalogue.plate_steel(situation), fitting) if fitting else None

    def group(self, per_row: int) -> Group:
        a_1 = catalogue.round_up(_SPACING * self.size.diameter) if per_row > 1 else 0.0
        return self.first._replace(per_row=per_row, a_1=a_1)

    def mass(self, group: Group, width: float, thickness: float) -> float:
        bolts = self.family.members * group.number * parts.bolt_mass(self.size, self.family.grip + 2 * thickness)
        return bolts + parts.bar_mass(width, thickness, self.family.length(group, self.a_3))

    def least_mass(self, group: Group) -> float:
        return self.mass(group, min(widths[0] for widths in self.widths.values()), min(self.widths))

    def screen(self, group: Group, width: float, thickness: float, ledger: Ledger) -> None:
        both = plates.plates_of(self.situation, self.steel, 2, width, thickness)
        self.family.screen(Bolted(both, group, self.a_3), ledger)

    def screen_group(self, group: Group, ledger: Ledger) -> None:
        self.family.fits(group, self.a_3, ledger)
        if not ledger.misfits:
            self.screen(group, max(widths[-1] for widths in self.widths.values()), max(self.widths), ledger)

    def by_count(self) -> Iterator[Option]:
        for group in map(self.group, range(1, _MOST_PER_ROW + 1)):
            yield Branch(self.least_mass(group), partial(self.by_thickness, group), partial(self.screen_group, group))

    def by_thickness(self, group: Group) -> Iterator[Option]:
        for t, widths in self.widths.items():
            grow = partial(self.by_width, group, t)
            yield Branch(self.mass(group, widths[0], t), grow, partial(self.screen, group, widths[-1], t))

    def by_width(self, group: Group, t: float) -> Iterator[Option]:
        holes = self.family.members * group.number
        for width in self.widths[t]:
            choice = group, width, t
            yield Candidate(self.mass(*choice), holes, partial(self.build, *choice), partial(self.screen, *choice))

    def build(self, group: Group, width: float, thickness: float) -> BoltedPlates:
        fasteners = Fasteners(
            kind="bolt",
            diameter=self.size.diameter,
            grade=group.grade,
            rows=group.rows,
            per_row=group.per_row,
            spacing=group.a_1 or None,
            row_spacing=group.a_2 or None,
            end_distance=self.a_3,
            tight=False,  # Timber shrinks and nuts slacken, so no design of ours counts on the rope effect.
        )
        technique = self.family.technique
        return BoltedPlates(
            technique=technique, width=width, thickness=thickness, steel=self.steel, fasteners=fasteners
        )
