"""A new group of bolts for a fastened joint, within the layers that are there."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from asna.checks.fastened import check_fastened_joint
from asna.checks.fastened.layers import leaves_of
from asna.checks.fastening import shear
from asna.checks.fastening.group import Group, bolt_group, group_of
from asna.checks.ledger import Ledger
from asna.checks.situation import Situation, wear_of
from asna.knowledge.hardware import BoltSize, WasherSize
from asna.mechanics import basis
from asna.mechanics.fasteners.lateral import Ply, SteelPly, TimberPly
from asna.sizing import catalogue, parts
from asna.sizing.catalogue import round_up
from asna.sizing.design import Layout, Part, Position
from asna.sizing.fastenings.placing import Piece, pieces_of
from asna.sizing.model import Branch, Candidate, DesignModel, Option
from asna.survey.fasteners import Fasteners, Layer, Washer
from asna.survey.reinforcement.fastenings import NewFasteners
from asna.text import Text

REPLACE, ADD = "replace-fasteners", "added-fasteners"

# In diameters. Wider than EC5's least of 5, at which Cruz and Santos saw brittle failures.
_ROOMY = 7
_MOST_ROWS = 4
_MOST_PER_ROW = 6

_DATUM = Text(
    "From the centre of the old group: along the grain that lies nearest the force, and across it.",
    "A partir do centro do grupo antigo: ao longo do fio mais próximo da direção da força, e transversalmente.",
)
_OLD_HOLES = Text(
    "Each old hole is either reamed out for a new bolt, or lies clear of them all and is plugged.",
    "Cada furo antigo é alargado para um parafuso novo, ou fica afastado de todos e é tamponado.",
)
_PLATES_STAY = Text(
    "The steel plates already have their holes, so another layout needs new plates.",
    "As chapas de aço já têm a sua furação, pelo que outro arranjo exige chapas novas.",
)


class _Site(NamedTuple):
    """`old` is the group that is there. `least` is the fewest rows, and bolts in a row, that the technique allows."""

    situation: Situation
    technique: str
    pieces: tuple[Piece, ...]
    old: Fasteners
    least: tuple[int, int]
    has_steel: bool

    def require_room(self, group: Group, ledger: Ledger) -> bool:
        for piece in self.pieces:
            piece.require_room(group, ledger)
        return not ledger.misfits

    def screen(self, group: Group, ledger: Ledger) -> None:
        """The bolts' shear. Where the force swings from case to case, it is taken at its most favourable angle."""
        situation = self.situation
        swings = any(c.shear or c.reaction for c in situation.cases) and any(
            c.tension or c.compression for c in situation.cases
        )
        plies = _plies(situation, self.pieces, group)
        if swings:
            plies = tuple(ply._replace(alpha=0) if isinstance(ply, TimberPly) else ply for ply in plies)
        resistance = shear.shear_of(situation.calc, group, plies, row_angle=90 if swings else None)
        for case in situation.cases:
            force = basis.resultant(max(case.tension, case.compression), max(case.shear, case.reaction))
            shear.check_shear(situation, ledger, resistance, case, force)


def verify(situation: Situation, written: NewFasteners, ledger: Ledger) -> None:
    group = group_of(situation, ledger, written.fasteners, "reinforcement.fasteners")
    if not _layers_known(situation, ledger) or group is None:
        return
    assert written.fasteners
    if written.existing:
        ledger.need("reinforcement.fasteners", written.fasteners, "end_distance", "edge_distance")
    pieces = pieces_of(situation, written.fasteners)
    check_fastened_joint(_rebolted(situation, written.fasteners, group, pieces, ledger), joint := Ledger())
    # Each piece checks its own depth below, since it knows how the group lies across its grain.
    own = {"fasteners.edge_distance", *(f"layers.{piece.layer}.depth" for piece in pieces)}
    joint.missing[:] = (_as_written(path) for path in joint.missing if path not in own)
    ledger.absorb(joint)
    for piece in pieces:
        piece.require_room(group, ledger)
        piece.check_section(group, ledger, catalogue.preferences(situation).target_utilisation or 1.0)
    catalogue.note_if_rusting(situation, ledger, written.fasteners.grade)
    if not written.existing:
        ledger.confirm(_OLD_HOLES)


def options(technique: str, situation: Situation, ledger: Ledger) -> Iterator[Option]:
    """Replacement keeps at least the old size and number. A new layout uses bolts no thicker than the old."""
    if not _layers_known(situation, ledger) or not situation.cases:
        return
    old, pieces = situation.element.fasteners or Fasteners(), pieces_of(situation)
    has_steel = len(pieces) < len(situation.element.layers or ())
    if has_steel and technique == ADD:
        ledger.misfit(_PLATES_STAY)
        return
    drilled = old.kind in ("bolt", "dowel", "peg")
    if has_steel:
        spacings = [key for key, n in (("spacing", old.per_row), ("row_spacing", old.rows)) if n and n > 1]
        ledger.need("fasteners", old, "rows", "per_row", *spacings)
    keeps = has_steel or (drilled and technique == REPLACE)
    site = _Site(situation, technique, pieces, old, (old.rows or 1, old.per_row or 1) if keeps else (1, 1), has_steel)
    for size in catalogue.bolts(situation):
        change = size.diameter - (old.diameter or size.diameter) if drilled else 0
        washer = catalogue.washer_for(situation, size.diameter)
        if washer and (change >= 0 if technique == REPLACE else change <= 0):
            yield from _of_size(site, size, washer)


def layout(situation: Situation, written: NewFasteners) -> Layout:
    group = group_of(situation, Ledger(), written.fasteners, "")
    assert group
    size = next(size for size in situation.knowledge.hardware.bolts if size.diameter == group.shank.d)
    washer = catalogue.washer_for(situation, size.diameter)
    assert washer
    positions = tuple(
        Position("joint", n * group.a_1 - group.length / 2, row * group.a_2 - group.breadth / 2)
        for row in range(group.rows)
        for n in range(group.per_row)
    )
    spacings = tuple(pair for pair in (("a_1", group.a_1), ("a_2", group.a_2)) if pair[1])
    slip = shear.slip_modulus(situation.calc, group, _plies(situation, pieces_of(situation), group))
    return Layout(_parts(situation, size, washer, group.grade, group.number), positions, _DATUM, spacings, slip)


def _as_written(path: str) -> str:
    return f"reinforcement.{path}" if path.startswith("fasteners.") else path


def _layers_known(situation: Situation, ledger: Ledger) -> bool:
    leaves_of(situation, own := Ledger(), Fasteners(), None)
    ledger.absorb(own)
    return not own.missing


def _rebolted(
    situation: Situation, new: Fasteners, group: Group, pieces: tuple[Piece, ...], ledger: Ledger
) -> Situation:
    ends = {piece.layer: piece.end_distance(group, ledger) for piece in pieces}
    layers = tuple(
        layer.model_copy(update={"depth": None, "edge_distance": None, "end_distance": max(ends[n], 1e-6)})
        if n in ends
        else _old_plate(situation, layer, group, ledger)
        for n, layer in enumerate(situation.element.layers or ())
    )
    fasteners = new.model_copy(update={"end_distance": None, "edge_distance": None})
    return replace(situation, element=situation.element.model_copy(update={"layers": layers, "fasteners": fasteners}))


def _old_plate(situation: Situation, layer: Layer, group: Group, ledger: Ledger) -> Layer:
    """New bolts leave the plates as rusted as they were."""
    old, worn = situation.element.fasteners or Fasteners(), wear_of(situation.element.observations, situation.knowledge)
    ledger.lacks(*(path for path in worn.unmeasured if path.endswith("corrosion_depth")))
    rust = worn.corrosion - situation.wear.corrosion
    growth = (group.length - ((old.per_row or 1) - 1) * (old.spacing or 0)) / 2
    losses = {"thickness": 2 * rust, "depth": 2 * rust, "end_distance": rust + growth}
    left = {key: max(size - lost, 1e-6) for key, lost in losses.items() if (size := getattr(layer, key))}
    return layer.model_copy(update=left)


def _plies(situation: Situation, pieces: tuple[Piece, ...], group: Group) -> tuple[Ply, ...]:
    timbers, layers = {piece.layer: piece.ply for piece in pieces}, situation.element.layers or ()
    return tuple(timbers.get(n) or SteelPly(layer.thickness or 0.0, group.hole) for n, layer in enumerate(layers))


def _parts(situation: Situation, size: BoltSize, washer: WasherSize, grade: str, number: int) -> tuple[Part, ...]:
    """A washer goes on each outer face of timber."""
    layers = situation.element.layers or ()
    faces = sum(
        bool(layer.material and layer.material.grade in situation.knowledge.timbers)
        for layer in (layers[0], layers[-1])
    )
    grip = sum(layer.thickness or 0.0 for layer in layers) + faces * washer.thickness
    bolts = parts.bolt_part(size, grade, grip, number)
    return (bolts, parts.washer_part(washer, faces * number)) if faces else (bolts,)


def _of_size(site: _Site, size: BoltSize, washer: WasherSize) -> Iterator[Branch]:
    grade = catalogue.bolt_grade(site.situation)
    each = sum(part.quantity * part.mass for part in _parts(site.situation, size, washer, grade, 1))
    single = bolt_group(site.situation, size.diameter, grade, 1, 1, 0, 0)

    def by_rows() -> Iterator[Option]:
        fitting = [groups for rows in _counts(site, 0, _MOST_ROWS) if (groups := _fitting(site, single, rows))]
        for groups in fitting:
            strongest = max(groups, key=lambda group: group.per_row)._replace(a_1=max(group.a_1 for group in groups))
            yield Branch(groups[0].number * each, partial(by_count, groups), partial(site.screen, strongest))
        if not fitting:  # Its screen names the distance that does not fit.
            smallest = _patterns(site, single, *site.least)[-1]
            yield Branch(smallest.number * each, tuple, partial(site.require_room, smallest))

    def by_count(groups: list[Group]) -> Iterator[Option]:
        for group in groups:
            build = partial(_written, site.technique, group, washer)
            yield Candidate(group.number * each, group.number, build, partial(site.screen, group))

    yield Branch(site.least[0] * site.least[1] * each, by_rows)


def _counts(site: _Site, way: int, most: int) -> range:
    """Steel plates keep the holes that they have."""
    least = site.least[way]
    return range(least, (least if site.has_steel else max(most, least)) + 1)


def _fitting(site: _Site, single: Group, rows: int) -> list[Group]:
    found: list[Group] = []
    for per_row in _counts(site, 1, _MOST_PER_ROW):
        fitting = [group for group in _patterns(site, single, rows, per_row) if site.require_room(group, Ledger())]
        if not fitting:
            break
        found += fitting
    return found


def _patterns(site: _Site, single: Group, rows: int, per_row: int) -> list[Group]:
    """The old spacings first, so that old holes are used again; then roomy ones; then the closest allowed."""
    old, spacings = site.old, []
    if (rows, per_row) == (old.rows, old.per_row) and site.technique == REPLACE:
        spacings.append((old.spacing or 0.0, old.row_spacing or 0.0))
    if not site.has_steel:
        least = [piece.least(single) for piece in site.pieces]
        a_1, a_2 = round_up(max(each.a_1 for each in least)), round_up(max(each.a_2 for each in least))
        spacings += [(max(a_1, round_up(_ROOMY * single.shank.d)), a_2), (a_1, a_2)]
    measured = (pair for pair in spacings if (pair[0] or per_row == 1) and (pair[1] or rows == 1))
    distinct = dict.fromkeys((a_1 * (per_row > 1), a_2 * (rows > 1)) for a_1, a_2 in measured)
    return [single._replace(rows=rows, per_row=per_row, a_1=a_1, a_2=a_2) for a_1, a_2 in distinct]


def _written(technique: str, group: Group, washer: WasherSize) -> NewFasteners:
    fasteners = Fasteners(
        kind="bolt",
        diameter=group.shank.d,
        grade=group.grade,
        rows=group.rows,
        per_row=group.per_row,
        spacing=group.a_1 or None,
        row_spacing=group.a_2 or None,
        tight=False,  # Timber shrinks and nuts slacken, so no design of ours counts on the rope effect.
        washer=Washer(diameter=washer.outer, thickness=washer.thickness),
    )
    return NewFasteners(technique=technique, fasteners=fasteners)


REPLACE_FASTENERS = DesignModel(REPLACE, ("fastened-joint",), verify, partial(options, REPLACE), layout)
ADDED_FASTENERS = DesignModel(ADD, ("fastened-joint",), verify, partial(options, ADD), layout)
