"""The groups of bolts to try in a fastened joint.

Replacement keeps at least the old size and number, and any steel plates with their holes. A new layout takes bolts
no thicker than the old, in any pattern, on new plates where there were plates.
"""

from collections.abc import Iterator
from functools import partial
from math import inf
from typing import NamedTuple

from asna.checks.fastening import plates, shear
from asna.checks.fastening.group import Group, bolt_group
from asna.checks.fastening.pattern import spacing_keys
from asna.checks.ledger import Ledger
from asna.checks.situation import Case, Situation
from asna.knowledge.hardware import BoltSize, WasherSize
from asna.mechanics import basis
from asna.mechanics.fasteners.lateral import TimberPly
from asna.sizing import catalogue, parts
from asna.sizing.bolted_plates import plate_end
from asna.sizing.catalogue import round_up
from asna.sizing.fastenings import new_bolts
from asna.sizing.fastenings.new_bolts import Bar, Written
from asna.sizing.fastenings.placing import Piece, pieces_of
from asna.sizing.model import Branch, Candidate, DesignModel, Option
from asna.sizing.setting_out import PITCH
from asna.survey.fasteners import Fasteners, Washer
from asna.survey.reinforcement.base import BoltedPlates
from asna.survey.reinforcement.fastenings import NewFasteners

_REPLACE, _ADD = "replace-fasteners", "added-fasteners"

_MOST_ROWS = 4
_MOST_PER_ROW = 6


class _Site(NamedTuple):
    """`least` is the fewest rows, and bolts in a row. `bars` lists new plates by thickness, each from the narrowest."""

    situation: Situation
    technique: str
    pieces: tuple[Piece, ...]
    old: Fasteners
    least: tuple[int, int]
    fixed_holes: bool
    bars: list[list[Bar]]

    def require_room(self, group: Group, ledger: Ledger) -> bool:
        for piece in self.pieces:
            piece.require_room(group, ledger)
        return not ledger.misfits

    def screen_bolts(self, group: Group, bar: Bar | None, ledger: Ledger) -> None:
        """Where the force swings from case to case, it is taken at its most favourable angle."""
        situation, cases = self.situation, self.situation.cases
        swings = any(c.transverse for c in cases) and any(c.axial for c in cases)
        plies = new_bolts.plies_of(situation, self.pieces, group, bar)
        if swings:
            plies = tuple(ply._replace(alpha=0) if isinstance(ply, TimberPly) else ply for ply in plies)
        resistance = shear.shear_of(situation.calc, group, plies, row_angle=90 if swings else None)
        for case in cases:
            shear.check_shear(situation, ledger, resistance, case, _force(case))

    def screen_plates(self, group: Group, bar: Bar, ledger: Ledger) -> None:
        situation, number = self.situation, len(new_bolts.steel_layers(self.situation, self.pieces))
        together = plates.plates_of(situation, bar.steel, number, bar.width, bar.thickness)
        plates.require_plate_distances(ledger, together, group, plate_end(group))
        for case in () if ledger.misfits else situation.cases:
            plates.check_plate_sections(situation, ledger, together, group, case, _force(case))
            plates.check_plate_holes(situation, ledger, together, group, plate_end(group), case, _force(case))

    def counts(self, way: int, most: int) -> range:
        return range(self.least[way], (self.least[way] if self.fixed_holes else max(most, self.least[way])) + 1)


class _Size(NamedTuple):
    """The designs with one size of bolt: by rows, then by pattern, then by plate."""

    site: _Site
    bolt: BoltSize
    washer: WasherSize
    single: Group

    def bolts(self, group: Group, bar: Bar | None) -> float:
        site = self.site
        listed = new_bolts.bolt_parts(site.situation, site.pieces, self.bolt, self.washer, group, bar)
        return sum(part.quantity * part.mass for part in listed)

    def least_mass(self, number: int) -> float:
        return number * self.bolts(self.single, self.site.bars[0][0] if self.site.bars else None)

    def by_rows(self) -> Iterator[Option]:
        site = self.site
        fitting = [groups for rows in site.counts(0, _MOST_ROWS) if (groups := self.fitting(rows))]
        for groups in fitting:
            strongest = groups[-1]._replace(a_1=max(group.a_1 for group in groups))
            yield Branch(self.least_mass(groups[0].number), partial(self.by_pattern, groups), self.screen(strongest))
        if not fitting:  # Its screen names the distance that does not fit.
            smallest = self.patterns(*site.least)[-1]
            yield Branch(self.least_mass(smallest.number), tuple, partial(site.require_room, smallest))

    def screen(self, group: Group) -> partial[None]:
        return partial(self.site.screen_bolts, group, self.site.bars[-1][0] if self.site.bars else None)

    def by_pattern(self, groups: list[Group]) -> Iterator[Option]:
        site, each = self.site, self.least_mass(1)
        for group in groups:
            if not site.bars:
                yield Candidate(group.number * each, group.number, partial(self.build, group, None), self.screen(group))
                continue
            length = len(new_bolts.steel_layers(site.situation, site.pieces)) * new_bolts.plate_length(
                site.pieces, group
            )
            lightest = min(parts.bar_mass(bars[0].width, bars[0].thickness, length) for bars in site.bars)
            grow = partial(self.by_thickness, group, length)
            yield Branch(group.number * each + lightest, grow, partial(self.at_best, group))

    def by_thickness(self, group: Group, length: float) -> Iterator[Option]:
        """`length` is that of all the plates together."""
        for bars in self.site.bars:
            bolts = self.bolts(group, bars[0])
            lightest = bolts + parts.bar_mass(bars[0].width, bars[0].thickness, length)
            grow = partial(self.by_width, group, bars, bolts, length)
            yield Branch(lightest, grow, partial(self.at_widest, group, bars[-1]))

    def at_best(self, group: Group, ledger: Ledger) -> None:
        """The whole verification on the greatest plate, so that a failure of the timber is found only once."""
        self.screen(group)(ledger)
        if ledger.worst <= 1:
            bars = self.site.bars
            greatest = bars[-1][0]._replace(width=max(widths[-1].width for widths in bars))
            new_bolts.verify(self.site.situation, self.build(group, greatest), ledger)

    def at_widest(self, group: Group, bar: Bar, ledger: Ledger) -> None:
        self.site.screen_bolts(group, bar, ledger)
        if ledger.worst <= 1:
            self.site.screen_plates(group, bar, ledger)

    def by_width(self, group: Group, bars: list[Bar], bolts: float, length: float) -> Iterator[Option]:
        for bar in bars:
            mass, screen = bolts + parts.bar_mass(bar.width, bar.thickness, length), self.site.screen_plates
            yield Candidate(mass, group.number, partial(self.build, group, bar), partial(screen, group, bar))

    def fitting(self, rows: int) -> list[Group]:
        found: list[Group] = []
        for per_row in self.site.counts(1, _MOST_PER_ROW):
            fitting = [group for group in self.patterns(rows, per_row) if self.site.require_room(group, Ledger())]
            if not fitting:
                break
            found += fitting
        return found

    def patterns(self, rows: int, per_row: int) -> list[Group]:
        """The old spacings first, so that old holes are used again; then roomy ones; then the closest allowed."""
        site, old, spacings = self.site, self.site.old, []
        if (rows, per_row) == (old.rows, old.per_row) and site.technique == _REPLACE:
            spacings.append((old.spacing or 0.0, old.row_spacing or 0.0))
        if not site.fixed_holes:
            least = [piece.least(self.single) for piece in site.pieces]
            a_1, a_2 = round_up(max(each.a_1 for each in least)), round_up(max(each.a_2 for each in least))
            spacings += [(max(a_1, round_up(PITCH * self.bolt.diameter)), a_2), (a_1, a_2)]
        measured = (pair for pair in spacings if (pair[0] or per_row == 1) and (pair[1] or rows == 1))
        distinct = dict.fromkeys((a_1 * (per_row > 1), a_2 * (rows > 1)) for a_1, a_2 in measured)
        return [self.single._replace(rows=rows, per_row=per_row, a_1=a_1, a_2=a_2) for a_1, a_2 in distinct]

    def build(self, group: Group, bar: Bar | None) -> Written:
        fasteners = Fasteners(
            kind="bolt",
            diameter=self.bolt.diameter,
            grade=group.grade,
            **group.keys(),
            tight=False,  # Timber shrinks and nuts slacken, so no design of ours counts on the rope effect.
            washer=Washer(diameter=self.washer.outer, thickness=self.washer.thickness),
        )
        if self.site.technique == _REPLACE:
            return NewFasteners(technique=_REPLACE, fasteners=fasteners)
        return BoltedPlates(technique=_ADD, fasteners=fasteners, **(bar._asdict() if bar else {}))


def options(technique: str, situation: Situation, ledger: Ledger) -> Iterator[Option]:
    if not new_bolts.layers_known(situation, ledger) or not situation.cases:
        return
    if (site := _site_of(technique, situation, ledger)) is None:
        return
    old_diameter = site.old.diameter if _drilled(site.old) else None
    for bolt in catalogue.bolts(situation):
        change = bolt.diameter - (old_diameter or bolt.diameter)
        washer = catalogue.washer_for(situation, bolt.diameter)
        if washer and (change >= 0 if technique == _REPLACE else change <= 0):
            single = bolt_group(situation, bolt.diameter, catalogue.bolt_grade(situation), 1, 1, 0, 0)
            size = _Size(site, bolt, washer, single)
            yield Branch(size.least_mass(site.least[0] * site.least[1]), size.by_rows)


def _site_of(technique: str, situation: Situation, ledger: Ledger) -> _Site | None:
    old, pieces = situation.element.fasteners or Fasteners(), pieces_of(situation)
    steel = new_bolts.steel_layers(situation, pieces)
    if technique == _ADD:
        bars = _bars(situation, pieces, steel) if steel else []
        return None if steel and not bars else _Site(situation, technique, pieces, old, (1, 1), False, bars)
    if steel:
        spacings = spacing_keys(old)
        if not ledger.need("fasteners", old, "rows", "per_row", *spacings):
            return None
    least = (old.rows or 1, old.per_row or 1) if steel or _drilled(old) else (1, 1)
    return _Site(situation, technique, pieces, old, least, bool(steel), [])


def _bars(situation: Situation, pieces: tuple[Piece, ...], steel: list[int]) -> list[list[Bar]]:
    """No wider than the timber along it, and no thicker than the slot that it goes in."""
    layers, grade = situation.element.layers or (), catalogue.plate_steel(situation)
    slot = layers[1].thickness if len(layers) == 3 and steel == [1] else None
    widest = min(piece.depth or piece.deepest for piece in pieces)
    by_thickness: dict[float, list[Bar]] = {}
    for width, thicknesses in catalogue.flat_bars(situation).items():
        for t in thicknesses:
            if width <= widest and t <= (slot or inf):
                by_thickness.setdefault(t, []).append(Bar(width, t, grade))
    return [by_thickness[t] for t in sorted(by_thickness)]


def _drilled(old: Fasteners) -> bool:
    return old.kind in ("bolt", "dowel", "peg")


def _force(case: Case) -> float:
    return basis.resultant(case.axial, case.transverse)


REPLACE_FASTENERS, ADDED_FASTENERS = (
    DesignModel(technique, ("fastened-joint",), new_bolts.verify, partial(options, technique), new_bolts.layout)
    for technique in (_REPLACE, _ADD)
)
