"""Laps and tenons, drawn apart. The member whose forces are given is the pale one, and comes from the left."""

from asna.mechanics.maths import cos, sin
from asna.web.sketches.pen import (
    Figure,
    Point,
    Sketch,
    angle,
    arrow,
    box,
    dimension,
    disc,
    face,
    line,
    moment,
    moved,
    prism,
    split,
)

_SHOULDER, _LAP, _DEPTH, _WIDTH = 130, 66, 48, 60
_END, _HALF = _SHOULDER + _LAP, _DEPTH / 2
# How far the entering member of a lap is lifted, and how far the other one runs on to each side.
_LIFT, _RUN = 80, 55
_THROUGH = (0, 0, _WIDTH)


def tee_lap() -> Sketch:
    return _half_lap(runs_on=False, corner=False)


def corner_lap() -> Sketch:
    return _half_lap(runs_on=False, corner=True)


def cross_lap() -> Sketch:
    return _half_lap(runs_on=True, corner=False)


def dovetail() -> Sketch:
    return _dovetail(_WIDTH - 17)


def half_dovetail() -> Sketch:
    return _dovetail(_WIDTH)


def housed_joint() -> Sketch:
    housing, piece, end = 11, 34, _END + 70
    top = _DEPTH - housing
    lower = [(0, 0), (_SHOULDER, 0), (_SHOULDER, housing), (_END, housing), (_END, 0), (end, 0)]
    central = [*lower, *((x, _DEPTH - y) for x, y in reversed(lower))]
    bolt = (_SHOULDER + _LAP / 2, top + piece, _WIDTH / 2)
    body = [
        *box((_SHOULDER, housing - piece), (_LAP, piece, _WIDTH + _RUN), "other"),
        *prism(central, _THROUGH, "wood"),
        *box((_SHOULDER, top), (_LAP, piece, _WIDTH + _RUN), "other"),
        *face([(0, _DEPTH), (_SHOULDER, _DEPTH), (_SHOULDER, _DEPTH, _WIDTH), (0, _DEPTH, _WIDTH)], "wood top"),
        *box(moved(bolt, -6, 0, -6), (12, 6, 12), "steel"),
    ]
    along = dimension((_SHOULDER, housing - piece), (_END, housing - piece), 0, -14)
    marks = {
        **_entering(0),
        "remaining_depth": dimension((bolt[0], housing), (bolt[0], top)),
        "lap_length": dimension((_SHOULDER, housing), (_END, housing), 0, 12),
        "receiving_width": along,
        "split_length": split((_SHOULDER, housing)),
        "receiving_depth": dimension((_END, top), (_END, top + piece), 20),
        "upper_shoulder": dimension((_END, top), (_END, _DEPTH), 20),
        "angle": _angle_in_plan((_SHOULDER, _DEPTH, _WIDTH)),
        "hook_length": dimension((_END, 0), (end, 0), 0, -14),
    }
    return Sketch(body, marks)


def mortise_tenon() -> Sketch:
    post, size = _END + 42, 70
    body, marks = _tenon(post, box((post, -40), (size, _DEPTH + 80, _WIDTH), "other"), 9, _WIDTH / 3)
    pegs = [*disc((post + size / 2, _HALF), 5, "hollow"), *disc((_END - 28, _HALF, _WIDTH / 3), 5, "hollow")]
    top = _DEPTH + 40
    receiving = {
        "receiving_width": dimension((post, -24), (post + size, -24)),
        "receiving_depth": dimension((post + size / 2, top), (post + size / 2, top, _WIDTH)),
        "angle": angle((post, _HALF), 90, 180, 44),
    }
    return Sketch([*body, *pegs], {**marks, **receiving})


def stub_tenon_splice() -> Sketch:
    other = _END + 42
    return _tenon(other, box((other, 0), (90, _DEPTH, _WIDTH), "other"), 12, _WIDTH / 2)


def bridle_splice() -> Sketch:
    other, near, far = _END + 42, _WIDTH / 3, 2 * _WIDTH / 3
    plan = [(0, 0), (100, 0), (100, _WIDTH), (0, _WIDTH), (0, far), (_LAP, far), (_LAP, near), (0, near)]
    forked = prism([(other + x, _DEPTH, z) for x, z in plan], (0, -_DEPTH, 0), "other")
    body, marks = _tenon(None, forked, 0, near)
    return Sketch([*body, *disc((other + 34, _HALF), 5, "hollow"), *disc((_END - 28, _HALF, near), 5, "hollow")], marks)


def _half_lap(runs_on: bool, corner: bool) -> Sketch:
    front = 0 if corner else -_RUN
    before = [] if corner else [(front, _DEPTH), (0, _DEPTH)]
    section = [(front, 0), *before, (0, _HALF), (_WIDTH, _HALF), (_WIDTH, _DEPTH), (_WIDTH + _RUN, _DEPTH)]
    receiving = prism([(_SHOULDER, y, z) for z, y in [*section, (_WIDTH + _RUN, 0)]], (_LAP, 0, 0), "other")
    beyond = [(_END, 0), (_END + 70, 0), (_END + 70, _DEPTH)] if runs_on else [(_END, _DEPTH)]
    side = [(0, 0), (_SHOULDER, 0), (_SHOULDER, _HALF), (_END, _HALF), *beyond, (0, _DEPTH)]
    entering = prism([(x, y + _LIFT) for x, y in side], _THROUGH, "wood")
    return Sketch([*receiving, *entering], _lap_marks(front))


def _dovetail(neck_far: float) -> Sketch:
    """The neck runs from a fixed flank at the front to `neck_far`."""
    neck, top = 17, _LIFT + _DEPTH
    plan = [(_SHOULDER, neck), (_END - 8, 0), (_END - 8, _WIDTH), (_SHOULDER, neck_far)]
    mouth = [(_SHOULDER, y, z) for y, z in ((_HALF, neck), (_DEPTH, neck), (_DEPTH, neck_far), (_HALF, neck_far))]
    body = [
        *box((_SHOULDER, 0, -_RUN), (_LAP + 14, _DEPTH, _WIDTH + 2 * _RUN), "other"),
        *face([(x, _DEPTH, z) for x, z in plan], "hollow"),
        *face(mouth, "hollow"),
        *prism([(x, top, z) for x, z in plan], (0, -_HALF, 0), "wood"),
        *box((0, _LIFT), (_SHOULDER, _DEPTH, _WIDTH), "wood"),
    ]
    marks = {
        "neck_width": dimension((_SHOULDER, top, neck), (_SHOULDER, top, neck_far)),
        "lap_length": dimension((_SHOULDER, top, _WIDTH), (_END - 8, top, _WIDTH), 0, 14),
        "remaining_depth": dimension((_END - 8, top - _HALF), (_END - 8, top), 16),
        "receiving_width": dimension((_SHOULDER, 0, -_RUN), (_END + 14, 0, -_RUN), 0, -14),
    }
    return Sketch(body, {**_lap_marks(-_RUN), **marks})


def _lap_marks(front: float) -> dict[str, Figure]:
    middle, top = _SHOULDER + _LAP / 2, _LIFT + _DEPTH
    cut_at = front or _WIDTH
    return {
        **_entering(_LIFT),
        "split_length": split((_SHOULDER, _LIFT + _HALF)),
        "remaining_depth": dimension((middle, _LIFT + _HALF), (middle, top)),
        "lap_length": dimension((_SHOULDER, _LIFT + _HALF), (_END, _LIFT + _HALF), 0, -13),
        "receiving_width": dimension((_SHOULDER, 0, front), (_END, 0, front), 0, -14),
        "receiving_depth": dimension((_END, 0, cut_at), (_END, _DEPTH, cut_at), 22),
        "angle": _angle_in_plan((middle, top, _WIDTH / 2)),
    }


def _angle_in_plan(corner: Point) -> Figure:
    arc = [moved(corner, -46 * cos(turn), 0, 46 * sin(turn)) for turn in range(0, 91, 10)]
    return [*line([moved(corner, -80), corner, moved(corner, 0, 0, 80)], "leader"), *line(arc, "tape")]


def _tenon(socket_at: float | None, receiving: Figure, shoulder: float, thickness: float) -> Sketch:
    """A tenon with a `shoulder` above and below, before a member whose socket is in the face at `socket_at`."""
    near, far, top = (_WIDTH - thickness) / 2, (_WIDTH + thickness) / 2, _DEPTH - shoulder
    corners = ((shoulder, near), (top, near), (top, far), (shoulder, far))
    socket = face([(socket_at, y, z) for y, z in corners], "hollow") if socket_at else []
    body = [
        *receiving,
        *socket,
        *box((_SHOULDER, shoulder, near), (_LAP, top - shoulder, thickness), "wood"),
        *box((0, 0), (_SHOULDER, _DEPTH, _WIDTH), "wood"),
    ]
    tip: Point = (_END - 10, top, near)
    marks = {
        **_entering(0),
        "remaining_depth": dimension(moved(tip, 0, shoulder - top), tip),
        "lap_length": dimension((_SHOULDER, top, far), (_END, top, far), 0, 32),
        "split_length": split((_SHOULDER, shoulder or _HALF)),
        "tenon_width": dimension(tip, moved(tip, 0, 0, thickness), 12, 16),
        "upper_shoulder": dimension((_SHOULDER, top, near), (_SHOULDER, top + max(shoulder, 9), near), 34),
    }
    return Sketch(body, marks)


def _entering(underside: float) -> dict[str, Figure]:
    top, axis = underside + _DEPTH, underside + _HALF
    return {
        "width": dimension((50, top), (50, top, _WIDTH)),
        "depth": dimension((50, underside), (50, top)),
        "sound_length": dimension((0, underside), (_SHOULDER, underside), 0, -14),
        "forces": [
            *arrow((22, axis), (66, axis), "N"),
            *arrow((70, top + 52), (70, top + 12), "V"),
            *moment((100, axis)),
        ],
    }
