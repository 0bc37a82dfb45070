"""Lays out a node's neighbours for a narrow screen: a spine down from the node, and a branch to each."""

from collections.abc import Iterable
from textwrap import wrap
from typing import NamedTuple

from asna.knowledge.base import Knowledge
from asna.knowledge.describe import Related
from asna.knowledge.nodes import Key
from asna.proposal.phrases import capital
from asna.text import Language

WIDTH = 336
_COLUMN, _LINE, _PADDING, _GAP, _LEAST_HEIGHT = 152, 15, 7, 8, 40
# About what a letter takes at the style sheet's size.
_LETTER = 7


class Box(NamedTuple):
    """`key` is None for the name of a relation."""

    x: float
    y: float
    width: float
    height: float
    lines: tuple[str, ...]
    key: Key | None

    @property
    def baselines(self) -> list[tuple[float, str]]:
        first = self.y + (self.height - _LINE * len(self.lines)) / 2 + _LINE - 3
        return [(first + _LINE * index, line) for index, line in enumerate(self.lines)]


class Picture(NamedTuple):
    centre: Box
    boxes: tuple[Box, ...]
    path: str
    width: float
    height: float


def neighbourhood(key: Key, related: Iterable[Related], knowledge: Knowledge, language: Language) -> Picture:
    def node(key: Key, x: float, y: float, width: float) -> Box:
        name = capital(knowledge.name(key.id, key.kind)).render(language)
        lines = tuple(wrap(name, int(width // _LETTER)))
        return Box(x, y, width, max(_LINE * len(lines) + 2 * _PADDING, _LEAST_HEIGHT), lines, key)

    middle = WIDTH / 2
    centre = node(key, 38, 2, WIDTH - 76)
    boxes, branches, y, spine_end = [], [], centre.y + centre.height, centre.y + centre.height
    for reads, keys in related:
        label = reads.render(language)
        width = _LETTER * len(label) + 2 * _PADDING
        boxes.append(Box(middle - width / 2, y + 2 * _GAP, width, _LINE + _PADDING, (label,), None))
        y += 2 * _GAP + _LINE + _PADDING
        for start in range(0, len(keys), 2):
            sides = zip(keys[start : start + 2], (1, WIDTH - _COLUMN - 1), strict=False)
            row = [node(each, x, y + _GAP, _COLUMN) for each, x in sides]
            height = max(box.height for box in row)
            boxes += [box._replace(height=height) for box in row]
            spine_end = y + _GAP + height / 2
            branches += [f"M{middle} {spine_end}H{box.x + _COLUMN / 2}" for box in row]
            y += _GAP + height
    return Picture(centre, tuple(boxes), f"M{middle} {centre.y}V{spine_end}{''.join(branches)}", WIDTH, y + 2)
