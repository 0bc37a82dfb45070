"""The sizes to try for two side pieces, of steel or timber, and the bolts through them."""

from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import partial
from typing import NamedTuple

from asna.checks.fastening.group import Group, bolt_group
from asna.checks.ledger import Ledger
from asna.checks.situation import Situation
from asna.knowledge.hardware import BoltSize
from asna.sizing import catalogue
from asna.sizing.model import Branch, Candidate, Option, Screen
from asna.sizing.setting_out import PITCH, ROW_SPACING, end_distance
from asna.survey.fasteners import Fasteners
from asna.survey.reinforcement.base import Reinforcement

USUAL_PITCHES = (PITCH,)
# A longer group takes a moment with fewer bolts.
PITCHES_FOR_MOMENT = (PITCH, 3 * PITCH)
_LONGEST_ROW = 84

_MOST_ROWS = 3
_MOST_PER_ROW = 8


class Sides(NamedTuple):
    """What the search needs to know about side pieces that are bolted to `members` pieces of timber.

    `stock` has the widths of each thickness, both in rising order. `length` is that of all the side pieces together,
    and `density` theirs in kg/mm³. The screens take the group and its end distance. `fits` and `around` depend on
    nothing else; `bolts` also takes the thickness, and `pieces` the width and the thickness. A wider or thicker
    piece must never make them worse. `alone` takes just a width and a thickness, and fails only those that fail with
    any bolts.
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
    alone: Callable[[float, float, Ledger], None] | None = None


def side_options(situation: Situation, sides: Sides) -> Iterator[Option]:
    """By bolt size, then rows, then bolts in a row, then thickness, then width. Each is worked out only if reached."""
    if not sides.stock:
        return
    sides = sides._replace(stock=_strong_enough(situation, sides))
    thinnest, grade = min(sides.stock), catalogue.bolt_grade(situation)
    for size in catalogue.bolts(situation):
        bolt = sides.bolt_mass(size, thinnest)
        yield Branch(sides.members * bolt, partial(_by_rows, situation, sides, size, grade, bolt))


def _strong_enough(situation: Situation, sides: Sides) -> Mapping[float, Sequence[float]]:
    """The stock less what fails whatever the bolts. If that is all of it, the thickest stays to name the limit."""
    if (alone := sides.alone) is None:
        return sides.stock
    target = catalogue.target_of(situation)

    def passes(t: float, width: float) -> bool:
        alone(width, t, ledger := Ledger())
        return ledger.worst <= target

    kept = {t: widths[bisect_left(widths, True, key=partial(passes, t)) :] for t, widths in sides.stock.items()}
    thickest = max(sides.stock)
    return {t: widths for t, widths in kept.items() if widths} or {thickest: sides.stock[thickest]}


def _by_rows(situation: Situation, sides: Sides, size: BoltSize, grade: str, bolt: float) -> Iterator[Option]:
    d = size.diameter
    a_3, a_2 = end_distance(situation, d), catalogue.round_up(ROW_SPACING * d)
    single = bolt_group(situation, d, grade, 1, 1, 0, 0)
    for rows in range(1, _MOST_ROWS + 1):
        first = single._replace(rows=rows, a_2=a_2) if rows > 1 else single
        narrowest = sides.narrowest(first)
        stock = {t: widths[bisect_left(widths, narrowest) :] for t, widths in sides.stock.items()}
        if stock := {t: widths for t, widths in stock.items() if widths}:
            tree = _Tree(sides, size, a_3, stock, bolt, min(t * widths[0] for t, widths in stock.items()))
            mass = tree.mass(first, bolt, tree.least_area)
            yield Branch(mass, partial(tree.by_count, first), partial(sides.fits, first, a_3))


def _staged(mass: float, grow: Callable[[], Iterable[Option]], *screens: Screen | None) -> Branch:
    """A level for each screen: none runs after one has failed, and the nearest miss is the one that got furthest."""
    first, *others = filter(None, screens)
    return Branch(mass, (lambda: (_staged(mass, grow, *others),)) if others else grow, first)


class _Tree(NamedTuple):
    sides: Sides
    size: BoltSize
    a_3: float
    stock: Mapping[float, Sequence[float]]
    lightest_bolt: float
    least_area: float

    def mass(self, group: Group, bolt: float, area: float) -> float:
        sides = self.sides
        return sides.members * group.number * bolt + area * sides.length(group, self.a_3) * sides.density

    def by_count(self, first: Group) -> Iterator[Option]:
        yield self.branch(first)
        for pitch in self.sides.pitches:
            yield from self.longer(first, pitch, 2)

    def longer(self, first: Group, pitch: int, per_row: int) -> Iterator[Option]:
        """This row, and the longer ones once its mass is reached."""
        if per_row <= _MOST_PER_ROW and (per_row - 1) * pitch <= _LONGEST_ROW:
            a_1 = catalogue.round_up(pitch * self.size.diameter)
            yield (row := self.branch(Group(first.shank, first.rows, per_row, a_1, *first[4:])))
            yield Branch(row.mass, partial(self.longer, first, pitch, per_row + 1))

    def branch(self, group: Group) -> Branch:
        mass = self.mass(group, self.lightest_bolt, self.least_area)
        return Branch(mass, partial(self.past_bolts, group, mass), partial(self.screen_bolts, group))

    def screen_bolts(self, group: Group, ledger: Ledger) -> None:
        self.sides.fits(group, self.a_3, ledger)
        if self.sides.bolts and not ledger.misfits:
            self.sides.bolts(group, self.a_3, max(self.stock), ledger)

    def past_bolts(self, group: Group, mass: float) -> Iterator[Option]:
        sides, widest = self.sides, max(widths[-1] for widths in self.stock.values())
        around = sides.around and partial(sides.around, group, self.a_3)
        largest = partial(sides.pieces, group, self.a_3, widest, max(self.stock))
        yield _staged(mass, partial(self.by_thickness, group), around, largest)

    def by_thickness(self, group: Group) -> Iterator[Option]:
        sides, bolts = self.sides, self.mass(group, self.lightest_bolt, 0)
        per_area = self.mass(group, 0, 1)
        for t, widths in self.stock.items():
            widest = partial(sides.pieces, group, self.a_3, widths[-1], t)
            through = sides.bolts and partial(sides.bolts, group, self.a_3, t)
            yield _staged(bolts + per_area * widths[0] * t, partial(self.by_width, group, t), widest, through)

    def by_width(self, group: Group, t: float) -> Iterator[Option]:
        sides = self.sides
        bolts, per_area = self.mass(group, sides.bolt_mass(self.size, t), 0), self.mass(group, 0, 1)
        for width in self.stock[t]:
            build, screen = partial(self.build, group, width, t), partial(sides.pieces, group, self.a_3, width, t)
            yield Candidate(bolts + per_area * width * t, sides.members * group.number, build, screen)

    def build(self, group: Group, width: float, thickness: float) -> Reinforcement:
        fasteners = Fasteners(
            kind="bolt",
            diameter=self.size.diameter,
            grade=group.grade,
            **group.keys(),
            end_distance=self.a_3,
            tight=False,  # Timber shrinks and nuts slacken, so no design of ours counts on the rope effect.
        )
        return self.sides.build(fasteners, width, thickness)
