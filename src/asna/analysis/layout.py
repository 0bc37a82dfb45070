"""A structure as nodes, members, joints and loads, whichever template it came from. Units are N and mm, with z up."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from math import dist
from typing import Any, Literal, NamedTuple

from asna.analysis.combinations import Action
from asna.documents.tree import KeyPath
from asna.result.structure import Point
from asna.survey.serviceability import Use
from asna.survey.structures.frame import Support
from asna.text import Text

# The least `span` that a member's geometry takes.
SHORTEST_SPAN = 200
_WALKABLE = 0.2
# The sine of 45°. A flatter member rests on a support, or on a post, across its grain.
STEEP = 0.707
DOWN: Point = (0.0, 0.0, -1.0)


class Node(NamedTuple):
    """With no `joint`, the members that end here are solved both pinned and rigid."""

    at: Point
    support: Support | None = None
    joint: Literal["pinned", "rigid"] | None = None


@dataclass(frozen=True, slots=True)
class Member:
    """Straight and continuous through its `nodes`. One that `only_bears` is wedged between faces, and cannot pull.

    `geometry` and `serviceability` are as a survey writes them, and `written_at` is its place in the structure.
    """

    name: str
    type: str
    nodes: tuple[str, ...]
    geometry: Mapping[str, Any]
    written_at: KeyPath
    serviceability: Mapping[str, Any] = field(default_factory=dict)
    rotation: float = 0.0
    pinned: bool = False
    only_bears: bool = False


@dataclass(frozen=True, slots=True)
class Joint:
    """It passes what its `members` bring to the node, in the axes of the first, `into` another member.

    One that `splices` lies within a continuous member, and carries all that crosses its section there.
    """

    name: str
    type: str
    node: str
    members: tuple[str, ...]
    into: str | None = None
    place: str | None = None
    written_at: KeyPath = ()
    splices: bool = False


class LineLoad(NamedTuple):
    """Uniform along a member, or along some of its bays. It is `along` the global axes, and `onto` the top face."""

    member: str
    along: Point = (0.0, 0.0, 0.0)
    onto: float = 0.0
    bays: tuple[int, ...] | None = None


class PointLoad(NamedTuple):
    node: str
    force: Point


Load = LineLoad | PointLoad


@dataclass(frozen=True, slots=True)
class Layout:
    """`cases` are the loads that `actions` combine. The members' own weight joins the permanent one later.

    A `plane` structure lies in x and z, and is held out of that plane. `roles` puts a template's names into words.
    """

    title: Text
    use: Use
    nodes: Mapping[str, Node]
    members: tuple[Member, ...]
    joints: tuple[Joint, ...]
    cases: Mapping[str, tuple[Load, ...]]
    actions: tuple[Action, ...]
    plane: bool
    assumptions: tuple[Text, ...]
    unchecked: tuple[Text, ...]
    clauses: tuple[str, ...]
    roles: Mapping[str, Text] = field(default_factory=dict)

    def member(self, name: str) -> Member:
        return next(member for member in self.members if member.name == name)

    def ends(self, member: Member) -> tuple[Point, Point]:
        return self.nodes[member.nodes[0]].at, self.nodes[member.nodes[-1]].at

    def is_level(self, member: Member) -> bool:
        """Flat enough to walk on."""
        return abs(direction(*self.ends(member))[2]) < _WALKABLE

    def is_steep(self, member: Member) -> bool:
        return abs(direction(*self.ends(member))[2]) > STEEP


def direction(start: Point, end: Point) -> Point:
    length = dist(start, end)
    return ((end[0] - start[0]) / length, (end[1] - start[1]) / length, (end[2] - start[2]) / length)


def scaled(vector: Point, factor: float) -> Point:
    return (vector[0] * factor, vector[1] * factor, vector[2] * factor)


def between(start: Point, end: Point, share: float) -> Point:
    x, y, z = (a + share * (b - a) for a, b in zip(start, end, strict=True))
    return (x, y, z)
