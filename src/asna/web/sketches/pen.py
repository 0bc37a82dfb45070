"""Draws timber in oblique projection, seen from the front, from above and from the left.

x runs to the right, y up and z away from the viewer. A sketch is about 300 units wide. What is drawn later covers
what was drawn before. Colours come from the style sheet, by class.
"""

from collections.abc import Iterable, Mapping, Sequence
from math import cos, hypot, radians, sin
from typing import Literal, NamedTuple

from markupsafe import Markup, escape

from asna.text import Language, Text, verbatim

# (x, y), which lies on the front face, or (x, y, z).
Point = tuple[float, ...]
Material = Literal["wood", "other", "key", "wall", "steel", "hollow", "rot", "lit"]

_ACROSS, _UP = -0.5, 0.4
_TOWARDS_VIEWER = (_ACROSS, _UP, -1.0)
_HEAD = 8
_MARGIN = 8


class Stroke(NamedTuple):
    """One SVG element, and the points on the page that it reaches. `words` are the content of a text."""

    tag: str
    points: tuple[Point, ...]
    words: Text | None = None


Figure = list[Stroke]


class Sketch(NamedTuple):
    """A drawing, and what is laid over it to show each dimension."""

    body: Figure
    marks: Mapping[str, Figure]

    def svg(self, title: Text | None, language: Language, mark: str = "") -> Markup:
        """With no `title` it is a decoration."""
        strokes = [*self.body, *self.marks.get(mark, ())]
        xs, ys = zip(*(point for stroke in strokes for point in stroke.points), strict=True)
        left, top = min(xs) - _MARGIN, min(ys) - _MARGIN
        box = f"{left:.0f} {top:.0f} {max(xs) + _MARGIN - left:.0f} {max(ys) + _MARGIN - top:.0f}"
        role = f'role="img" aria-label="{escape(title.render(language))}"' if title else 'aria-hidden="true"'
        tags = (f"{s.tag}{escape(s.words.render(language))}</text>" if s.words else s.tag for s in strokes)
        return Markup(f'<svg class="sketch" viewBox="{box}" {role}>{"".join(tags)}</svg>')


def moved(point: Point, dx: float = 0, dy: float = 0, dz: float = 0) -> Point:
    x, y, z = (*point, 0)[:3]
    return x + dx, y + dy, z + dz


def towards(point: Point, angle: float, distance: float) -> Point:
    return moved(point, distance * cos(radians(angle)), distance * sin(radians(angle)))


def face(points: Iterable[Point], style: str) -> Figure:
    return _through("polygon", points, style)


def line(points: Iterable[Point], style: str = "edge") -> Figure:
    return _through("polyline", points, style)


def rectangle(low: Point, high: Point, style: str) -> Figure:
    return face([low, (high[0], low[1]), high, (low[0], high[1])], style)


def disc(centre: Point, radius: float, style: str) -> Figure:
    x, y = _on_page(centre)
    tag = f'<circle class="{style}" cx="{x:.1f}" cy="{y:.1f}" r="{radius}"/>'
    return [Stroke(tag, ((x - radius, y - radius), (x + radius, y + radius)))]


def label(centre: Point, words: Text | str) -> Figure:
    text = verbatim(words) if isinstance(words, str) else words
    (x, y), half = _on_page(centre), 4 * max(len(text.en), len(text.pt))
    return [Stroke(f'<text x="{x:.1f}" y="{y + 5:.1f}">', ((x - half, y - 8), (x + half, y + 8)), text)]


def prism(outline: Sequence[Point], sweep: Point, material: Material) -> Figure:
    """A flat outline swept away from the viewer, so that the outline itself is in sight."""
    near = [moved(point) for point in outline]
    edges = list(zip(near, [*near[1:], near[0]], strict=True))
    if sum(_dot(_cross(a, b), sweep) for a, b in edges) < 0:
        edges = [(b, a) for a, b in edges]
    figure: Figure = []
    for a, b in sorted(edges, key=lambda edge: _dot(moved(edge[0], *edge[1]), _TOWARDS_VIEWER)):
        outward = _cross([q - p for p, q in zip(a, b, strict=True)], sweep)
        if _dot(outward, _TOWARDS_VIEWER) > 0:
            figure += face([a, b, moved(b, *sweep), moved(a, *sweep)], _lit(material, outward))
    return figure + face(near, _lit(material, [-each for each in sweep]))


def box(low: Point, size: Point, material: Material) -> Figure:
    length, height, width = size
    return prism([low, moved(low, length), moved(low, length, height), moved(low, 0, height)], (0, 0, width), material)


def bar(start: Point, end: Point, depth: float, material: Material) -> Figure:
    """A member in plain elevation."""
    dx, dy = end[0] - start[0], end[1] - start[1]
    x, y = (each * depth / 2 / hypot(dx, dy) for each in (-dy, dx))
    return face([moved(start, x, y), moved(end, x, y), moved(end, -x, -y), moved(start, -x, -y)], material)


def dimension(start: Point, end: Point, dx: float = 0, dy: float = 0) -> Figure:
    """Where the tape goes, drawn to one side of the two points that it runs between."""
    a, b = moved(start, dx, dy), moved(end, dx, dy)
    leaders = [*line([start, a], "leader"), *line([end, b], "leader")] if dx or dy else []
    (ax, ay), (bx, by) = _on_page(a), _on_page(b)
    # Where there is no room between the ends, the heads point in from outside.
    size = _HEAD if hypot(bx - ax, by - ay) > 2.6 * _HEAD else -_HEAD
    return [*leaders, *line([a, b], "tape"), *_head(a, b, size), *_head(b, a, size)]


def arrow(tail: Point, tip: Point, name: Text | str = "") -> Figure:
    """`name` is written behind the tail."""
    figure = [*line([tail, tip], "tape"), *_head(tail, tip, _HEAD)]
    if not name:
        return figure
    dx, dy = tail[0] - tip[0], tail[1] - tip[1]
    return figure + label(moved(tail, 11 * dx / hypot(dx, dy), 11 * dy / hypot(dx, dy)), name)


def angle(corner: Point, first: float, second: float, radius: float) -> Figure:
    """Between two directions, in degrees from the x axis."""
    legs = [towards(corner, first, radius + 16), corner, towards(corner, second, radius + 16)]
    return [*line(legs, "leader"), *line(_arc(corner, first, second, radius), "tape")]


def moment(centre: Point) -> Figure:
    arc = _arc(centre, -70, 110, 15)
    return [*line(arc, "tape"), *_head(arc[-3], arc[-1], _HEAD), *label(centre, "M")]


def split(corner: Point) -> Figure:
    """A crack that runs to the left from the corner of a notch, and its length."""
    tip = moved(corner, -54)
    crack = face(
        [moved(corner, 0, 2), moved(corner, -24, 3), tip, moved(corner, -22, -1), moved(corner, 0, -2)], "hollow"
    )
    return [*crack, *dimension(tip, corner, 0, 12)]


def _arc(centre: Point, first: float, second: float, radius: float) -> list[Point]:
    return [towards(centre, first + (second - first) * step / 12, radius) for step in range(13)]


def _head(tail: Point, tip: Point, size: float) -> Figure:
    (x0, y0), (x, y) = _on_page(tail), _on_page(tip)
    dx, dy = (each * size / hypot(x - x0, y - y0) for each in (x - x0, y0 - y))
    return face([tip, moved(tip, -dx - dy / 2, -dy + dx / 2), moved(tip, -dx + dy / 2, -dy - dx / 2)], "head")


def _through(tag: str, points: Iterable[Point], style: str) -> Figure:
    flat = tuple(map(_on_page, points))
    return [Stroke(f'<{tag} class="{style}" points="{" ".join(f"{x:.1f},{y:.1f}" for x, y in flat)}"/>', flat)]


def _on_page(point: Point) -> Point:
    x, y, z = moved(point)
    return x + _ACROSS * z, -(y + _UP * z)


def _lit(material: Material, outward: Sequence[float]) -> str:
    x, y, z = map(abs, outward)
    return material if z > max(x, y) else f"{material} {'top' if y >= x else 'end'}"


def _cross(a: Sequence[float], b: Sequence[float]) -> Point:
    return a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]


def _dot(a: Sequence[float], b: Sequence[float]) -> float:
    return sum(p * q for p, q in zip(a, b, strict=True))
