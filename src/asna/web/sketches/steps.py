"""Step joints, laid out as `sizing.heel.outline` measures them."""

from asna.mechanics.maths import cos, sin, tan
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
    moved,
    prism,
    towards,
)

_BETA, _LENGTH, _DEPTH, _WIDTH, _RAFTER, _NOTCH = 33, 290, 62, 44, 54, 22
_TOE: Point = (84, _DEPTH)
_BACK: Point = (_TOE[0] + _RAFTER / sin(_BETA), _DEPTH)
_ROOT: Point = (_TOE[0] + _NOTCH * tan(_BETA / 2), _DEPTH - _NOTCH)
_WALL = 60


def single_step() -> Sketch:
    return _assembled([_ROOT], _TOE, _BETA / 2)


def rear_step() -> Sketch:
    top, root = _rear_tooth(_NOTCH)
    return _assembled([top, root], top, _BETA)


def double_step() -> Sketch:
    top, root = _rear_tooth(_NOTCH + 8)
    front = towards(_TOE, _BETA / 2 - 90, 18)
    body, marks = _assembled([front, top, root], _TOE, _BETA / 2)
    return Sketch(body, {**marks, "rear_notch_depth": _notch_depth(root, 70)})


def step_with_tenon() -> Sketch:
    """With the rafter lifted out, to show the tenon and its mortise."""
    lift, third, tenon = 62, _WIDTH / 3, 20
    tie = [(0, 0), (_LENGTH, 0), (_LENGTH, _DEPTH), _BACK, _ROOT, _TOE, (0, _DEPTH)]
    toe, root, back = (moved(point, 0, lift) for point in (_TOE, _ROOT, _BACK))
    nose = moved(root, 6, -tenon, third)
    tongue = [moved(root, 0, 0, third), nose, moved(nose, 44), moved(back, 0, 0, third)]
    mortise = [moved(point, 0, 0, z) for point, z in ((_ROOT, third), (_BACK, third), (_BACK, 2 * third))]
    body = [
        *_wall(),
        *prism(tie, (0, 0, _WIDTH), "other"),
        *face([*mortise, moved(_ROOT, 0, 0, 2 * third)], "hollow"),
        *face(tie, "other"),
        *prism(tongue, (0, 0, third), "wood"),
        *prism([toe, root, back, *_rafter_end(back, 70)], (0, 0, _WIDTH), "wood"),
    ]
    marks = {
        "tenon_width": dimension(nose, moved(nose, 0, 0, third), -14, -8),
        "lap_length": dimension(nose, moved(nose, 0, tenon), -46),
    }
    return Sketch(body, marks)


def _assembled(teeth: list[Point], face_top: Point, alpha: float) -> Sketch:
    """`teeth` run from the rafter's toe to its back. The front notch face hangs from `face_top` at `alpha`."""
    root = next(point for point in teeth if point[1] < _DEPTH)
    lower, upper = _rafter_end(_BACK, 95)
    body = [
        *_wall(),
        *box((0, 0), (_LENGTH, _DEPTH, _WIDTH), "other"),
        *prism([_TOE, _BACK, lower, upper], (0, 0, _WIDTH), "wood"),
        *face([_TOE, *teeth, _BACK, lower, upper], "wood"),
    ]
    node = ((_TOE[0] + _BACK[0]) / 2 - _DEPTH / 2 / tan(_BETA), _DEPTH / 2)
    axis = towards(node, _BETA, 150)
    square = towards(_BACK, _BETA, 45)
    marks = {
        "angle": angle(_BACK, 0, _BETA, 62),
        "width": dimension((24, _DEPTH), (24, _DEPTH, _WIDTH)),
        "tie_depth": dimension((250, 0), (250, _DEPTH)),
        "rafter_depth": dimension(square, towards(square, _BETA + 90, _RAFTER)),
        "notch_depth": _notch_depth(root, -34),
        "heel_length": dimension((0, root[1]), root),
        "face_angle": angle(face_top, -90, alpha - 90, 40),
        "sound_length": [*dimension(node, (_LENGTH, node[1])), *dimension(node, towards(node, _BETA, 180))],
        "support_offset": [
            *line([(0, node[1]), (_LENGTH, node[1])], "axis"),
            *line([node, axis], "axis"),
            *disc(node, 4, "head"),
            *line([node, (node[0], 0)], "leader"),
            *dimension((_WALL / 2, 0), (node[0], 0), 0, -14),
        ],
        "forces": [*arrow(axis, towards(node, _BETA, 80), "N"), *arrow(towards(square, _BETA - 90, 34), square, "V")],
    }
    return Sketch(body, marks)


def _rear_tooth(depth: float) -> tuple[Point, Point]:
    """The top and the root of a face square to the rafter, at its inner edge."""
    root = towards(_BACK, _BETA + 180, depth / sin(_BETA))
    return towards(root, _BETA + 90, depth / cos(_BETA)), root


def _rafter_end(back: Point, length: float) -> tuple[Point, Point]:
    lower = towards(back, _BETA, length)
    return lower, towards(lower, _BETA + 90, _RAFTER)


def _notch_depth(root: Point, aside: float) -> Figure:
    return dimension(root, (root[0], _DEPTH), aside)


def _wall() -> Figure:
    return box((0, -26), (_WALL, 26, _WIDTH), "wall")
