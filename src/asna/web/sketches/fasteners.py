"""Joints made with metal: a group of fasteners from the side and in section, and the connectors."""

from itertools import product

from asna.web.sketches.pen import (
    Figure,
    Sketch,
    angle,
    arrow,
    box,
    dimension,
    disc,
    face,
    line,
    rectangle,
    towards,
)

_COLUMNS, _ROWS = (130, 180, 230), (26, 70)
_DEPTH, _TIMBER_END = 96, 80


def fastener_group() -> Sketch:
    """The pale timber ends behind a side piece. Rows run along its grain."""
    body = [
        *rectangle((_TIMBER_END, 0), (320, _DEPTH), "wood"),
        *rectangle((10, 10), (256, _DEPTH - 10), "steel top"),
        *line([(_TIMBER_END, 10), (_TIMBER_END, _DEPTH - 10)], "hidden"),
        *(stroke for centre in product(_COLUMNS, _ROWS) for stroke in disc(centre, 8, "steel end")),
    ]
    (first, second, last), (lower, upper) = _COLUMNS, _ROWS
    marks = {
        "spacing": dimension((first, upper), (second, upper), 0, 42),
        "row_spacing": dimension((last, lower), (last, upper), 52),
        "end_distance": dimension((_TIMBER_END, upper), (first, upper), 0, 42),
        "edge_distance": dimension((last, 0), (last, lower), 52),
        "layer_depth": dimension((290, 0), (290, _DEPTH)),
        "rows": [stroke for y in _ROWS for stroke in line([(first - 22, y), (last + 22, y)], "tape")],
        "per_row": [stroke for x in _COLUMNS for stroke in disc((x, upper), 13, "tape")],
        "grain_angle": [*angle((200, 48), 0, 35, 70), *arrow((200, 48), towards((200, 48), 35, 112))],
        "forces": [*arrow((330, 48), (280, 48), "N"), *arrow((180, 140), (180, 100), "V")],
    }
    return Sketch(body, marks)


def fastener_section() -> Sketch:
    """Three layers, numbered from the fastener's head."""
    faces, bolt = (110, 82, 28, 0), 150
    body = [
        *rectangle((0, faces[1]), (220, faces[0]), "other"),
        *rectangle((80, faces[2]), (300, faces[1]), "wood"),
        *rectangle((0, faces[3]), (220, faces[2]), "other"),
        *rectangle((bolt - 11, -26), (bolt + 11, faces[0]), "steel"),
        *rectangle((bolt - 20, faces[0]), (bolt + 20, faces[0] + 13), "steel top"),
        *rectangle((bolt - 20, -15), (bolt + 20, 0), "steel top"),
    ]
    thicknesses = [dimension((200, faces[index]), (200, faces[index + 1])) for index in range(3)]
    layers = [arrow((260, 96), (205, 96), "1"), arrow((40, 55), (95, 55), "2"), arrow((260, 14), (205, 14), "3")]
    marks = {
        **{f"layers.{index}": figure for index, figure in enumerate(layers)},
        **{f"thickness.{index}": figure for index, figure in enumerate(thicknesses)},
        "thickness": thicknesses[0],
        "layers": [stroke for figure in layers for stroke in figure],
        "fastener_diameter": dimension((bolt - 11, -26), (bolt + 11, -26), 0, -12),
        "fastener_length": dimension((bolt, faces[0]), (bolt, -26), -44),
    }
    return Sketch(body, marks)


def ring_joint() -> Sketch:
    return _connector([*disc((170, 40), 29, "steel"), *disc((170, 40), 22, "wood")])


def toothed_plate_joint() -> Sketch:
    teeth = [towards((170, 40), 15 * step, 22 if step % 2 else 33) for step in range(24)]
    return _connector(face(teeth, "steel"))


def nail_plate_joint() -> Sketch:
    slots = product(range(100, 200, 16), range(18, 66, 14))
    body = [
        *box((150, 0), (130, 80, 30), "other"),
        *box((20, 0), (130, 80, 30), "wood"),
        *rectangle((90, 10), (214, 70), "steel top"),
        *(stroke for x, y in slots for stroke in rectangle((x, y), (x + 9, y + 3), "hollow")),
    ]
    return Sketch(body, {})


def _connector(metal: Figure) -> Sketch:
    """With the near piece taken away."""
    body = [*box((130, -30, 30), (80, 150, 30), "other"), *box((0, 0), (240, 80, 30), "wood")]
    return Sketch([*body, *metal, *disc((170, 40), 7, "steel end")], {})
