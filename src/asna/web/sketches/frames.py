"""Where each kind of member lies in a roof, a floor or a footbridge. The one in question is lit."""

from collections.abc import Mapping, Sequence

from asna.web.sketches.pen import Figure, Material, Point, Sketch, bar, box, disc, line, prism, rectangle

_Bars = Mapping[str, Sequence[tuple[Point, Point]]]

_ROOF: _Bars = {
    "tie": [((0, 0), (280, 0))],
    "rafter": [((18, 4), (140, 92)), ((262, 4), (140, 92))],
}
_KING_POST: _Bars = {
    "strut": [((140, 16), (84, 50)), ((140, 16), (196, 50))],
    **_ROOF,
    "king-post": [((140, 6), (140, 104))],
}
_QUEEN_POST: _Bars = {
    "queen-post": [((96, 4), (96, 60)), ((184, 4), (184, 60))],
    "collar": [((96, 58), (184, 58))],
    **_ROOF,
}
_COLLAR: _Bars = {"collar": [((80, 48), (200, 48))], **_ROOF}
_COVERING: _Bars = {
    **_KING_POST,
    "purlin": [
        ((x, y), (x + 13, y + sign * 9.4)) for x, y, sign in ((30, 29, 1), (84, 68, 1), (183, 77, -1), (237, 38, -1))
    ],
    "common-rafter": [((-8, 16), (140, 122)), ((288, 16), (140, 122))],
}
_BENT: _Bars = {
    "pile": [((60, -20), (60, 110)), ((220, -20), (220, 110))],
    "brace": [((56, 14), (224, 86)), ((56, 86), (224, 14))],
    "cross-beam": [((24, 106), (256, 106))],
}
_NODES: Mapping[str, Point] = {
    "rafter-tie": (22, 4),
    "rafter-post": (132, 88),
    "strut-post": (134, 20),
    "strut-rafter": (84, 50),
}
PLACED = ("rafter", "tie", "king-post", "strut", "queen-post", "collar", "purlin", "common-rafter", *_BENT)


def placed(member: str) -> Sketch:
    """One of `PLACED`."""
    if member in _BENT:
        return Sketch([*line([(10, -6), (270, -6)], "axis"), *_frame(_BENT, member)], {})
    frame = next(bars for bars in (_KING_POST, _COLLAR, _QUEEN_POST, _COVERING) if member in bars)
    return Sketch([*_walls(), *_frame(frame, member)], {})


def node(name: str) -> Sketch | None:
    """A truss with one of the places of a step joint ringed."""
    place = _NODES.get(name)
    return Sketch([*_walls(), *_frame(_KING_POST, ""), *disc(place, 22, "tape")], {}) if place else None


def joist() -> Sketch:
    return _floor("lit", "other")


def deck_board() -> Sketch:
    return _floor("other", "lit")


def column() -> Sketch:
    beam = prism([(-90, 130), (120, 130), (120, 156), (-90, 156)], (0, 0, 30), "other")
    return Sketch([*box((-14, -16, -10), (58, 16, 50), "wall"), *box((0, 0), (30, 130, 30), "wood"), *beam], {})


def _floor(joists: Material, boards: Material) -> Sketch:
    under = [stroke for x in (180, 120, 60, 0) for stroke in box((x, 0), (18, 36, 190), joists)]
    over = [stroke for z in (156, 122, 88) for stroke in box((-8, 36, z), (214, 7, 32), boards)]
    return Sketch([*under, *over], {})


def _frame(bars: _Bars, lit: str) -> Figure:
    return [
        stroke
        for name, lines in bars.items()
        for start, end in lines
        for stroke in bar(start, end, 13, "lit" if name == lit else "other")
    ]


def _walls() -> Figure:
    return [*rectangle((0, -26), (34, -6), "wall"), *rectangle((246, -26), (280, -6), "wall")]
