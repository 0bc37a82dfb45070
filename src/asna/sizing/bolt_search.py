"""The sizes to try for two side pieces, of steel or timber, and the bolts through them."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from typing import NamedTuple

from asna.checks.fastening.group import Group, bolt_group
from asna.checks.ledger import Ledger
from asna.checks.situation import Situation
from asna.knowledge.hardware import BoltSize
from asna.sizing import catalogue
from asna.sizing.model import Branch, Candidate, Option
from asna.survey.fasteners import Fasteners
from asna.survey.reinforcement.base import Reinforcement

# In diameters. Wider than EC5's least of 5, at which Cruz and Santos saw brittle failures.
USUAL_PITCHES = (7,)
# A longer group takes a moment with fewer bolts.
PITCHES_FOR_MOMENT = (7, 14, 21)
ROW_SPACING = 4
_MOST_ROWS = 3
_MOST_PER_ROW = 8


class Sides(NamedTuple):
    """What the search needs to know about side pieces that are bolted to `members` pieces of timber.

    `stock` has the widths of each thickness, both in rising order. `length` is that of all the side pieces together,
    and `density` theirs in kg/mm³. The screens take the group and its end distance. `fits` and `around` depend on
    nothing else; `bolts` also takes the thickness, and `pieces` the width and the thickness. A wider or thicker
    piece must never make them worse.
    """

    members: int
    stock: Mapping[float, Sequence[float]]
    narrowest: Callable[[Group], float]
    length: Callable[[Group, float], float]
    density: float
    bolt_mass: Callable[[BoltSize, float], float]
    build: Callable[[Fasteners, float, float], Reinforcement]
    fits: Callable[[Group, float, Ledger], None]
    pieces: Callable[[Group, float, float, float, Ledger], None]
    bolts: Callable[[Group, float, float, Ledger], None] | None = None
    around: Callable[[Group, float, Ledger], None] | None = None
    pitches: tuple[int, ...] = USUAL_PITCHES


def loaded_end(d: float) -> float:
    return max(7 * d, 80)


def side_options(situation: Situation, sides: Sides) -> Iterator[Option]:
    """By bolt size, then rows, then bolts in a row, then thickness, then width. Each is worked out only if reached."""
    if not sides.stock:
        return
    thinnest, grade = min(sides.stock), catalogue.bolt_grade(situation)
    for size in catalogue.bolts(situation):
        yield Branch(sides.members * sides.bolt_mass(size, thinnest), partial(_by_rows, situation, sides, size, grade))


def _by_rows(situation: Situation, sides: Sides, size: BoltSize, grade: str) -> Iterator[Option]:
    d = size.diameter
    a_3, a_2 = catalogue.round_up(loaded_end(d) + situation.loss.end), catalogue.round_up(ROW_SPACING * d)
    bolt, target = sides.bolt_mass(size, min(sides.stock)), catalogue.preferences(situation).target_utilisation or 1.0
    for rows in range(1, _MOST_ROWS + 1):
        first = bolt_group(situation, d, grade, rows, 1, 0, a_2)
        narrowest = sides.narrowest(first)
        thicknesses = [t for t, widths in sides.stock.items() if widths[-1] >= narrowest]
        if thicknesses:
            tree = _Tree(sides, size, a_3, narrowest, thicknesses, bolt, target)
            yield Branch(tree.least_mass(first), partial(tree.by_count, first), partial(sides.fits, first, a_3))


class _Tree(NamedTuple):
    sides: Sides
    size: BoltSize
    a_3: float
    narrowest: float
    thicknesses: list[float]
    lightest_bolt: float
    target: float

    def mass(self, group: Group, bolt: float, area: float) -> float:
        sides = self.sides
        return sides.members * group.number * bolt + area * sides.length(group, self.a_3) * sides.density

    def least_mass(self, group: Group) -> float:
        return self.mass(group, self.lightest_bolt, self.narrowest * self.thicknesses[0])

    def by_count(self, first: Group) -> Iterator[Option]:
        yield self.branch(first)
        for pitch in self.sides.pitches:
            a_1 = catalogue.round_up(pitch * self.size.diameter)
            for per_row in range(2, _MOST_PER_ROW + 1):
                yield self.branch(first._replace(per_row=per_row, a_1=a_1))

    def branch(self, group: Group) -> Branch:
        return Branch(self.least_mass(group), partial(self.by_thickness, group), partial(self.screen_group, group))

    def screen_group(self, group: Group, ledger: Ledger) -> None:
        sides, thickest = self.sides, self.thicknesses[-1]
        sides.fits(group, self.a_3, ledger)
        if sides.bolts and not ledger.misfits:
            sides.bolts(group, self.a_3, thickest, ledger)
        if sides.around and self.passes(ledger):
            sides.around(group, self.a_3, ledger)
        if self.passes(ledger):
            sides.pieces(group, self.a_3, max(sides.stock[t][-1] for t in self.thicknesses), thickest, ledger)

    def passes(self, ledger: Ledger) -> bool:
        return not ledger.misfits and ledger.worst <= self.target

    def by_thickness(self, group: Group) -> Iterator[Option]:
        for t in self.thicknesses:
            narrowest = next(width for width in self.sides.stock[t] if width >= self.narrowest)
            mass = self.mass(group, self.lightest_bolt, narrowest * t)
            yield Branch(mass, partial(self.by_width, group, t), partial(self.screen_thickness, group, t))

    def screen_thickness(self, group: Group, t: float, ledger: Ledger) -> None:
        if self.sides.bolts:
            self.sides.bolts(group, self.a_3, t, ledger)
        if self.passes(ledger):
            self.sides.pieces(group, self.a_3, self.sides.stock[t][-1], t, ledger)

    def by_width(self, group: Group, t: float) -> Iterator[Option]:
        sides = self.sides
        bolt, holes = sides.bolt_mass(self.size, t), sides.members * group.number
        for width in sides.stock[t]:
            if width >= self.narrowest:
                build, screen = partial(self.build, group, width, t), partial(sides.pieces, group, self.a_3, width, t)
                yield Candidate(self.mass(group, bolt, width * t), holes, build, screen)

    def build(self, group: Group, width: float, thickness: float) -> Reinforcement:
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
        return self.sides.build(fasteners, width, thickness)
