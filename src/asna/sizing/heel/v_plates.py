"""A V of flat bar on each side of the joint, bolted to the rafter and to the tie.

The bolts in each member carry the whole rafter force. Under compression the seat stays closed, and takes the
force across the tie that would otherwise turn the plates or split the tie. Under uplift the bolts take that too.
"""

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from asna.checks.fastening import plates, shear, timber
from asna.checks.fastening.group import Group
from asna.checks.ledger import Ledger
from asna.checks.situation import Case, Situation
from asna.checks.step import faces, paths
from asna.checks.step.joint import Step, step_of
from asna.mechanics import basis, heel_repairs, sections, step_joint
from asna.mechanics.fasteners.lateral import TimberPly
from asna.mechanics.fasteners.spacing import least_spacings
from asna.mechanics.maths import sin, tan
from asna.sizing import bolted_plates, parts
from asna.sizing.bolt_search import loaded_end
from asna.sizing.bolted_plates import Bolted, plate_end
from asna.sizing.catalogue import round_up
from asna.sizing.design import Layout, Position
from asna.sizing.heel.outline import RAFTER, TIE, Outline, check_beyond_notch, known_outline, outline_of
from asna.sizing.model import Branch, DesignModel, Option
from asna.sizing.site import require_sound_length
from asna.survey.reinforcement.base import BoltedPlates
from asna.text import Text

_TIE_ARM = Text("V-plate, arm on the tie", "Esquadro, ramo da linha")
_RAFTER_ARM = Text("V-plate, arm on the rafter", "Esquadro, ramo da perna")
_WELD = Text(
    "The two arms of each plate are joined by a full-penetration butt weld.",
    "Os dois ramos de cada esquadro são unidos por soldadura de topo com penetração total.",
)
_FLUSH = Text(
    "The sides of the rafter and of the tie are flush, or are packed so.",
    "As faces laterais da perna e da linha estão à face, ou são calçadas para isso.",
)
_PLATE_ROOM = Text("The depth of timber behind the plate", "A altura de madeira atrás da chapa")
_DATUM = Text(
    "In the tie: from its end, and up from its underside. In the rafter: along its axis from the corner of the plate, "
    "and across from its underside.",
    "Na linha: a partir do topo, e em altura a partir da face inferior. Na perna: ao longo do eixo a partir do vértice "
    "do esquadro, e na transversal a partir da face inferior.",
)


class Vee(NamedTuple):
    """The arms meet at (`x`, `y`), on the rafter's axis and at the middle of the tie's depth under the notch.

    `tie_first` is the x of the first bolts in the tie, and `rafter_first` their distance from the corner in the rafter.
    """

    x: float
    y: float
    tie_first: float
    rafter_first: float
    tie_arm: float
    rafter_arm: float


def vee_of(outline: Outline, group: Group, a_3: float) -> Vee:
    beta = outline.step.beta
    y = (outline.h - outline.step.deepest_notch) / 2
    x = (outline.toe + outline.back) / 2 - (outline.h - y) / tan(beta)
    tie_first = round_up(max(x, a_3))
    clear_of_tie = (outline.h - y) / sin(beta) + group.breadth / 2 / tan(beta)
    rafter_first = round_up(clear_of_tie + max(a_3, 3 * group.shank.d / sin(beta)))
    ends = group.length + plate_end(group)
    return Vee(x, y, tie_first, rafter_first, round_up(tie_first - x + ends + plate_end(group)), rafter_first + ends)


def verify(situation: Situation, written: BoltedPlates, ledger: Ledger) -> None:
    _check_unchanged(step_of(situation), ledger)
    outline, bolted = outline_of(situation, ledger), bolted_plates.bolted_of(situation, ledger, written)
    if outline is None or bolted is None or not situation.cases:
        return
    assert written.width
    _check_bolts(outline, bolted, ledger)
    _check_plates(outline, bolted, ledger)
    _check_timber(outline, bolted.group, bolted.a_3, ledger)
    _require_fit(outline, bolted.group, bolted.a_3, ledger)
    plates.require_plate_distances(ledger, bolted.plates, bolted.group, bolted.e_1)
    timber.require_least(ledger, _PLATE_ROOM, _widest(outline), written.width)
    shear.note_brittleness(situation, ledger, bolted.group, (TimberPly(situation.timber, outline.step.b),))
    ledger.note(_WELD)
    ledger.confirm(_FLUSH)


def layout(situation: Situation, written: BoltedPlates) -> Layout:
    outline, bolted = known_outline(situation), bolted_plates.bolted_of(situation, Ledger(), written)
    assert bolted and written.width and written.thickness and written.steel
    group = bolted.group
    vee = vee_of(outline, group, bolted.a_3)
    positions = tuple(
        Position(member, first + n * group.a_1, centre - group.breadth / 2 + row * group.a_2)
        for member, first, centre in (("tie", vee.tie_first, vee.y), ("rafter", vee.rafter_first, outline.h_r / 2))
        for row in range(group.rows)
        for n in range(group.per_row)
    )
    arms = (
        parts.bar_part(name, written.width, written.thickness, length, written.steel, 2)
        for name, length in ((_TIE_ARM, vee.tie_arm), (_RAFTER_ARM, vee.rafter_arm))
    )
    edge = min(vee.y, outline.h_r / 2) - group.breadth / 2
    spacings = (("a_1", group.a_1), ("a_2", group.a_2), ("a_3", vee.tie_first), ("a_4", edge))
    one_member = shear.slip_modulus(situation.calc, group, bolted.plies(TimberPly(situation.timber, outline.b)))
    return Layout(
        (*arms, bolted_plates.bolt_parts(situation, written, outline.b, 2)),
        positions,
        _DATUM,
        tuple(pair for pair in spacings if pair[1]),
        heel_repairs.in_series(one_member, one_member),
    )


def options(situation: Situation, ledger: Ledger) -> Iterator[Option]:
    if (outline := outline_of(situation, ledger)) is None or not situation.cases:
        return
    family = bolted_plates.Family(
        "v-plates",
        members=2,
        grip=outline.b,
        widest=_widest(outline),
        length=partial(_length, outline),
        fits=partial(_require_fit, outline),
        screen=partial(_check_plates, outline),
        bolts=partial(_check_bolts, outline),
        around=partial(_check_timber, outline),
        alone=partial(_check_plates_alone, outline),
    )
    yield Branch(0, partial(bolted_plates.plate_options, situation, family), partial(_check_unchanged, outline.step))


def _length(outline: Outline, group: Group, a_3: float) -> float:
    vee = vee_of(outline, group, a_3)
    return 2 * (vee.tie_arm + vee.rafter_arm)


def _widest(outline: Outline) -> float:
    return min(outline.h_r, outline.h - outline.step.deepest_notch)


def _check_unchanged(step: Step, ledger: Ledger) -> None:
    check_beyond_notch(step, ledger)
    if step.has(ledger, "rafter_depth"):
        for case in step.situation.cases:
            ledger.check("seat-crushing", faces.whole_seat(step, case), "Barbosa Table 4", case, ductile=True)


def _force(situation: Situation, case: Case) -> float:
    axial = max(case.compression, case.tension)
    return situation.calc(basis.resultant, axial, case.shear) if case.shear else situation.calc.named("N_d", axial)


def _plies(step: Step) -> tuple[TimberPly, TimberPly]:
    """In the rafter and in the tie."""
    wood = step.situation.timber
    return TimberPly(wood, step.b), TimberPly(wood, step.beside_mortise(step.b), step.beta)


def _check_bolts(outline: Outline, bolted: Bolted, ledger: Ledger) -> None:
    step, situation, group = outline.step, outline.step.situation, bolted.group
    in_rafter, in_tie = _plies(step)
    weaker = min(
        bolted_plates.shear_in(situation, bolted, in_rafter), bolted_plates.shear_in(situation, bolted, in_tie)
    )
    for case in situation.cases:
        force = _force(situation, case)
        shear.check_shear(situation, ledger, weaker, case, force)
        if not case.tension:
            continue
        # The pull passes through the corner, off the centre of the tie's bolts. The rafter's shear acts at its bolts.
        vee, lift = vee_of(outline, group, bolted.a_3), _lift(step, case)
        for across, lever in ((lift, vee.tie_first - vee.x), (case.shear, vee.rafter_first)):
            if across and lever + group.length / 2 > 0:
                moment = situation.calc(sections.moment, across, lever + group.length / 2)
                shear.check_moment(situation, ledger, group, bolted.plies(in_tie), case, force, moment)


def _check_plates(outline: Outline, bolted: Bolted, ledger: Ledger) -> None:
    """Compression buckles the rafter's arm, and uplift the tie's."""
    situation, vee = outline.step.situation, vee_of(outline, bolted.group, bolted.a_3)
    for case in situation.cases:
        force = _force(situation, case)
        bolted_plates.check_steel(situation, ledger, bolted, case, force)
        free = vee.rafter_first if case.compression else 0.0
        if case.tension:
            free = max(free, vee.tie_first - vee.x, bolted.group.a_1)
        if free:
            plates.check_plate_buckling(situation, ledger, bolted.plates, free, case, force)


def _check_plates_alone(outline: Outline, both: plates.Plates, ledger: Ledger) -> None:
    """Buckling over the shortest arm that any bolts allow."""
    situation = outline.step.situation
    shortest = (outline.h + outline.step.deepest_notch) / 2 / sin(outline.step.beta) + loaded_end(0)
    for case in situation.cases:
        if case.compression:
            plates.check_plate_buckling(situation, ledger, both, shortest, case, case.compression)


def _check_timber(outline: Outline, group: Group, a_3: float, ledger: Ledger) -> None:
    step, situation, vee = outline.step, outline.step.situation, vee_of(outline, group, a_3)
    calc, loss, (in_rafter, in_tie) = situation.calc, situation.loss, _plies(step)
    for case in situation.cases:
        if case.compression:
            to_end = situation.residual("a_3", vee.tie_first, loss.end)
            timber.check_block_shear(situation, ledger, group, in_tie, to_end, case, step.thrust(case), whole=True)
            h_net = calc.named("h_holes", calc(sections.net_of_holes, step.net_depth(), group.rows, group.timber_hole))
            paths.check_at_holes(step, ledger, case, step.b, h_net)
        if case.tension:
            tension, to_end = calc.named("N_t_d", case.tension), situation.residual("a_3", a_3, loss.end)
            timber.check_block_shear(situation, ledger, group, in_rafter, to_end, case, tension, whole=True)
            timber.check_timber_net_section(situation, ledger, group, in_rafter, step.h_r, case, tension)
            h_e = vee.y + group.breadth / 2 - max(loss.top - step.deepest_notch, 0)
            timber.check_splitting(situation, ledger, in_tie.t, 2 * vee.y, h_e, case, _lift(step, case))


def _lift(step: Step, case: Case) -> float:
    calc = step.situation.calc
    return calc(step_joint.seat_force, calc.named("N_t_d", case.tension), case.shear, step.beta)


def _require_fit(outline: Outline, group: Group, a_3: float, ledger: Ledger) -> None:
    step, situation = outline.step, outline.step.situation
    loss, vee = situation.loss, vee_of(outline, group, a_3)
    in_rafter, in_tie = least_spacings(group.shank, 0, 0), least_spacings(group.shank, step.beta, 0)
    timber.require_pattern(ledger, in_rafter, group)
    timber.require_distance(ledger, in_rafter, "a_3_t", a_3 - loss.end)
    timber.require_distance(ledger, in_rafter, "a_4_c", (outline.h_r - group.breadth) / 2 - max(loss.top, loss.bottom))
    timber.require_distance(
        ledger, in_tie, "a_4_t", vee.y - group.breadth / 2 - max(loss.bottom, loss.top - step.deepest_notch)
    )
    require_sound_length(situation, ledger, TIE, vee.tie_first + group.length + in_tie.a_3_c)
    require_sound_length(situation, ledger, RAFTER, vee.rafter_first + group.length + in_rafter.a_3_c)


V_PLATES = DesignModel("v-plates", ("step-joint",), verify, options, layout, ("heel-crack", "crushed-face"))
