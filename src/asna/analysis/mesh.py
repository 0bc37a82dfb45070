"""From a layout and its members' sections to the models and load cases that the solver takes."""

from collections import Counter
from collections.abc import Collection, Mapping
from itertools import pairwise
from math import dist
from typing import NamedTuple

import numpy as np

from asna.analysis.actions import GRAVITY
from asna.analysis.combinations import PERMANENT
from asna.analysis.layout import DOWN, Layout, LineLoad, Member, direction, scaled
from asna.analysis.solver import Bay, Loading, Model
from asna.mechanics.materials import Timber
from asna.mechanics.maths import cos, sin
from asna.mechanics.sections import Section
from asna.result.structure import Point

# What each support holds, of the displacements along x, y and z and the rotations about them.
_HELD = {None: (), "roller": (2,), "roller-x": (1, 2), "roller-y": (0, 2), "pinned": (0, 1, 2), "fixed": range(6)}
_OUT_OF_PLANE = (1, 3, 5)
# What a strut keeps of its stiffness once its faces have parted: enough to tell whether they close again.
_PARTED = 1e-4
# A member within about 3° of the vertical is upright.
_UPRIGHT = 0.9986


class Make(NamedTuple):
    """What a member is made of. `weakened` is the section that decay leaves along it."""

    timber: Timber
    whole: Section
    weakened: Section

    @property
    def weight(self) -> float:
        """In N for each mm."""
        return self.timber.rho_mean * GRAVITY * 1e-9 * self.whole.area()


class Mesh:
    """Numbers the nodes, the bays and the load cases of a layout."""

    def __init__(self, layout: Layout, makes: Mapping[str, Make]) -> None:
        self.layout = layout
        self.makes = makes
        self.node = {name: index for index, name in enumerate(layout.nodes)}
        self.case = {name: index for index, name in enumerate(layout.cases)}
        self.meeting = Counter(node for member in layout.members for node in member.nodes)
        self.up = {member.name: _up(layout, member) for member in layout.members}
        self.bays: dict[str, range] = {}
        count = 0
        for member in layout.members:
            self.bays[member.name] = range(count, count := count + len(member.nodes) - 1)
        self.loadings = tuple(self._loading(case) for case in layout.cases)

    def model(self, rigid: bool, decayed: bool, parted: Collection[str] = ()) -> Model:
        plane = _OUT_OF_PLANE if self.layout.plane else ()
        nodes = self.layout.nodes.values()
        bays = []
        for member in self.layout.members:
            timber, whole, weakened = self.makes[member.name]
            section, is_parted = weakened if decayed else whole, member.name in parted
            first, last = (is_parted or self.is_hinged(member, member.nodes[end], rigid) for end in (0, -1))
            properties = (section.inertia(), section.turned().inertia(), section.torsion_constant())
            area = section.area() * (_PARTED if is_parted else 1)
            for start, end in pairwise(member.nodes):
                hinges = (first and start == member.nodes[0], last and end == member.nodes[-1])
                ends, moduli = (self.node[start], self.node[end]), (timber.E_0_mean, timber.G_mean)
                bays.append(Bay(*ends, self.up[member.name], area, *properties, *moduli, hinges, hinges[0] and last))
        return Model(
            tuple(node.at for node in nodes),
            tuple(tuple(axis in _HELD[node.support] or axis in plane for axis in range(6)) for node in nodes),
            tuple(bays),
            tuple(axis in plane for axis in range(6)),
        )

    def is_hinged(self, member: Member, name: str, rigid: bool) -> bool:
        node = self.layout.nodes[name]
        if member.pinned or node.joint == "pinned":
            return True
        return not (rigid or node.joint == "rigid" or node.support == "fixed" or self.meeting[name] == 1)

    def ends_at(self, name: str, node: str) -> list[tuple[int, int]]:
        """The bays of a member that touch a node, each with 0 for its start or 1 for its end."""
        place, bays = self.layout.member(name).nodes.index(node), self.bays[name]
        return [(bays[place - end], end) for end in (0, 1) if 0 <= place - end < len(bays)]

    def masses(self, model: Model) -> tuple[tuple[float, ...], tuple[float, ...]]:
        """Of the permanent loads, in tonnes: on each bay, and at each node."""
        permanent = self.loadings[self.case[PERMANENT]]
        on_bays, at_nodes = [0.0] * len(model.bays), [0.0] * len(model.nodes)
        for index, line in permanent.lines:
            bay = model.bays[index]
            on_bays[index] += abs(line[2]) * dist(model.nodes[bay.start], model.nodes[bay.end]) / GRAVITY / 1e3
        for node, force in permanent.points:
            at_nodes[node] += abs(force[2]) / GRAVITY / 1e3
        return tuple(on_bays), tuple(at_nodes)

    def _loading(self, case: str) -> Loading:
        own = (LineLoad(name, scaled(DOWN, make.weight)) for name, make in self.makes.items() if case == PERMANENT)
        lines, points = [], []
        for load in (*self.layout.cases[case], *own):
            if isinstance(load, LineLoad):
                line, bays = (
                    scaled(self.up[load.member], -load.onto) if load.onto else load.along,
                    self.bays[load.member],
                )
                lines += [(bays[bay], line) for bay in load.bays or range(len(bays))]
            else:
                points.append((self.node[load.node], load.force))
        return Loading(tuple(lines), tuple(points))


def _up(layout: Layout, member: Member) -> Point:
    """The direction of a member's depth. The top face of an upright member looks towards −x."""
    axis = np.array(direction(*layout.ends(member)))
    towards = np.array((-1.0, 0, 0) if abs(axis[2]) > _UPRIGHT else (0, 0, 1.0))
    up = towards - axis * (towards @ axis)
    up /= np.linalg.norm(up)
    x, y, z = map(float, up * cos(member.rotation) + np.cross(axis, up) * sin(member.rotation))
    return (x, y, z)
