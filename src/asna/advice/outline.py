"""Nested lines of text, for a front to lay out."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from asna.text import Text


class Line(NamedTuple):
    text: Text
    children: tuple["Line", ...] = ()


def section(title: Text, lines: Sequence[Line]) -> Iterator[Line]:
    """Nothing, where there are no lines."""
    if lines:
        yield Line(title, tuple(lines))
