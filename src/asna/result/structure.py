"""What the analysis of a whole structure reports."""

from dataclasses import dataclass
from typing import NamedTuple

from asna.text import Text

Point = tuple[float, float, float]


class Bar(NamedTuple):
    """An element's line in the structure, in mm, with the third coordinate upwards."""

    element: str
    start: Point
    end: Point


class Knot(NamedTuple):
    """A joint's place in the structure."""

    element: str
    at: Point


@dataclass(frozen=True, slots=True)
class StructureResult:
    """`assumptions` prints every load and modelling choice that the forces rest on."""

    id: str
    title: Text
    bars: tuple[Bar, ...] = ()
    knots: tuple[Knot, ...] = ()
    supports: tuple[Point, ...] = ()
    assumptions: tuple[Text, ...] = ()
    unchecked: tuple[Text, ...] = ()
    clauses: tuple[str, ...] = ()
