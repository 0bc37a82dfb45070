"""Scarfs and couplings, closed, with the line of the cut on their side."""

from collections.abc import Sequence

from asna.web.sketches.pen import (
    Figure,
    Point,
    Sketch,
    arrow,
    box,
    dimension,
    face,
    line,
    moment,
    moved,
    rectangle,
    split,
)

_LENGTH, _DEPTH, _WIDTH = 300, 68, 44
_START, _END, _MIDDLE = 70, 230, 150


def half_lap_scarf() -> Sketch:
    half = _DEPTH / 2
    return _scarf([(_START, half), (_END, half)], (_START + 14, half), bolts=(115, 185))


def splayed_scarf() -> Sketch:
    return _scarf([(_START, 52), (_END, 16)], (_START + 1, 52), bolts=(115, 185))


def hooked_scarf() -> Sketch:
    low, high = 26, 42
    body, marks = _scarf([(_START, low), (_MIDDLE, low), (_MIDDLE, high), (_END, high)], (_START + 14, low))
    return Sketch(body, {**marks, **_hook((_MIDDLE, low), (_MIDDLE, high), (_END, high))})


def keyed_scarf() -> Sketch:
    low, high, left, right = 26, 42, _MIDDLE - 9, _MIDDLE + 9
    cut = [(_START - 8, low), (right, low), (right, high), (_END + 8, high)]
    body, marks = _scarf(cut, (_START + 14, low))
    key = rectangle((left, low), (right, high), "key")
    return Sketch([*body, *key], {**marks, **_hook((right, low), (right, high), cut[-1])})


def splayed_keyed_scarf() -> Sketch:
    return _splayed_with_keys((_MIDDLE,), rise=15)


def double_keyed_scarf() -> Sketch:
    return _splayed_with_keys((120, 180), rise=13)


def keyed_coupling() -> Sketch:
    half = _DEPTH / 2
    keys = [stroke for x in (45, 140, 235) for stroke in rectangle((x, half - 8), (x + 22, half + 8), "key")]
    return _coupling([(0, half), (_LENGTH, half)], [*keys, *_bolts((103, 198))])


def toothed_coupling() -> Sketch:
    low, high = _DEPTH / 2 - 7, _DEPTH / 2 + 7
    left = [point for x in (0, 50, 100) for point in ((x, low), (x + 50, high))]
    return _coupling([*left, *((_LENGTH - x, y) for x, y in reversed(left))], _bolts((75, 225)))


def _splayed_with_keys(places: Sequence[float], rise: float) -> Sketch:
    """The cut falls to the right, and steps up by `rise` at each key."""
    butt, key = 18, 16
    slope = (_DEPTH - 2 * butt + rise * len(places)) / (_END - _START)
    cut: list[Point] = [(_START, _DEPTH - butt)]
    keys: Figure = []
    for x in places:
        foot = (x + key / 2, cut[-1][1] - slope * (x + key / 2 - cut[-1][0]))
        head = moved(foot, 0, rise)
        cut += [foot, head]
        keys += face([foot, head, moved(head, -key, key * slope), moved(foot, -key, key * slope)], "key")
    cut.append((_END, butt))
    body, marks = _scarf(cut, cut[1])
    return Sketch([*body, *keys], {**marks, **_hook(*cut[-3:])})


def _scarf(cut: Sequence[Point], neck: Point, bolts: Sequence[float] = ()) -> Sketch:
    """`cut` runs from the upper butt to the lower one. The left half keeps the depth under `neck`."""
    top, bottom, far = (_START, _DEPTH), (_END, 0), (_LENGTH, _DEPTH)
    body = [
        *box((0, 0), (_LENGTH, _DEPTH, _WIDTH), "wood"),
        *face([top, *cut, bottom, (_LENGTH, 0), far], "other"),
        *face([top, far, moved(far, 0, 0, _WIDTH), moved(top, 0, 0, _WIDTH)], "other top"),
        *_bolts(bolts),
    ]
    marks = {
        **_section(),
        "remaining_depth": dimension((neck[0], 0), neck),
        "lap_length": [*line([top, (_START, 0)], "leader"), *dimension((_START, 0), bottom, 0, -16)],
        "split_length": split(cut[0]),
        "butt_depth": dimension(bottom, (_END, cut[-1][1]), 22),
        "sound_length": dimension((0, 0), (_START, 0), 0, -16),
    }
    return Sketch(body, marks)


def _hook(foot: Point, head: Point, tip: Point) -> dict[str, Figure]:
    return {"step_depth": dimension(foot, head, 24), "hook_length": dimension(head, tip, 0, 11)}


def _coupling(seam: Sequence[Point], fixings: Figure) -> Sketch:
    lower = face([*seam, (_LENGTH, 0), (0, 0)], "other")
    end = face([(0, 0), seam[0], moved(seam[0], 0, 0, _WIDTH), (0, 0, _WIDTH)], "other end")
    return Sketch([*box((0, 0), (_LENGTH, _DEPTH, _WIDTH), "wood"), *lower, *end, *fixings], _section())


def _section() -> dict[str, Figure]:
    axis = _DEPTH / 2
    return {
        "width": dimension((36, _DEPTH), (36, _DEPTH, _WIDTH)),
        "depth": dimension((36, 0), (36, _DEPTH)),
        "forces": [*arrow((20, axis), (60, axis), "N"), *arrow((150, 120), (150, 80), "V"), *moment((266, axis))],
    }


def _bolts(places: Sequence[float]) -> Figure:
    return [stroke for x in places for stroke in box((x - 6, _DEPTH, _WIDTH / 2 - 6), (12, 6, 12), "steel")]
