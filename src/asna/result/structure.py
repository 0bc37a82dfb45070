"""What the analysis of a whole structure reports."""

from collections.abc import Mapping
from dataclasses import dataclass, field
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
    """`assumptions` prints every load and modelling choice that the forces rest on.

    By element id, `roles` says in words what a template's element is, and `warnings` what only the analysis found.
    """

    id: str
    title: Text
    bars: tuple[Bar, ...] = ()
    knots: tuple[Knot, ...] = ()
    supports: tuple[Point, ...] = ()
    assumptions: tuple[Text, ...] = ()
    unchecked: tuple[Text, ...] = ()
    clauses: tuple[str, ...] = ()
    roles: Mapping[str, Text] = field(default_factory=dict)
    warnings: tuple[tuple[str, Text], ...] = ()
