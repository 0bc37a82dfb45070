"""Where the two arms of a V-plate lie.

The rafter's force should pass through the centre of the bolts in the tie, or it would turn them. Where the tie's end
keeps those bolts from the rafter's axis, the rafter's arm is set below that axis, as far as its edge allows.
"""

from typing import NamedTuple

from asna.checks.fastening.group import Group
from asna.mechanics.fasteners.spacing import least_spacings
from asna.mechanics.maths import sin, tan
from asna.sizing.bolted_plates import plate_end
from asna.sizing.catalogue import round_down, round_up
from asna.sizing.heel.outline import Outline


class Vee(NamedTuple):
    """The arms' axes meet at (`x`, `y`). The tie's arm starts at `tie_start`; its first bolts are at `tie_first`.

    `rafter_first` runs from the corner to the first bolts in the rafter, whose arm lies `offset` below the rafter's
    axis. `lever` runs from the corner to the centre of the tie's bolts, and `shift` to there from the rafter's axis.
    """

    x: float
    y: float
    tie_start: float
    tie_first: float
    tie_arm: float
    rafter_first: float
    rafter_arm: float
    offset: float
    lever: float
    shift: float


def least_edge(outline: Outline, d: float) -> float:
    """From the rafter's bolts to its underside as cut."""
    return round_up(3 * d + outline.step.situation.loss.bottom)


def vee_of(outline: Outline, group: Group, a_3: float, edge: float | None = None) -> Vee:
    """`a_3` and `edge` are the least end distance and the rafter's least edge distance, both as cut."""
    step, d, half_length, half_breadth = outline.step, group.shank.d, group.length / 2, group.breadth / 2
    slope, rise = tan(step.beta), sin(step.beta)
    under_notch = outline.h - step.deepest_notch
    highest = under_notch - least_spacings(group.shank, step.beta, 0).a_4_t - half_breadth
    y = max(round_down(min(outline.h / 2, highest)), under_notch / 2)
    on_axis = (outline.toe + outline.back) / 2 - (outline.h - y) / slope
    first = round_up(max(on_axis - half_length, a_3))
    centre = first + half_length
    room = max(outline.h_r / 2 - half_breadth - (edge or least_edge(outline, d)), 0)
    x = min(centre, on_axis + room / rise)
    rafter_first = round_up((outline.h - y) / rise + half_breadth / slope + max(a_3, 3 * d / rise))
    e_1 = plate_end(group)
    start = round_down(min(first, x) - e_1)
    tie_arm, rafter_arm = round_up(first + group.length + e_1 - start), rafter_first + group.length + e_1
    return Vee(
        x, y, start, first, tie_arm, rafter_first, rafter_arm, (x - on_axis) * rise, centre - x, centre - on_axis
    )
