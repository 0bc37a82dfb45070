"""Linear elastic analysis of a frame, by PyNiteFEA. No other module knows that library."""

from functools import lru_cache
from math import atan2, degrees
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from Pynite import FEModel3D
from scipy import sparse  # type: ignore[import-untyped]

from asna.analysis.envelope import Array
from asna.result.structure import Point

# Pynite has Y upwards. This turns our axes into its own.
_TO_PYNITE = np.array([[1.0, 0, 0], [0, 0, 1], [0, -1, 0]])
# In N·mm/rad. Nothing turns a node at which every bar is pinned, and this keeps its rotation defined.
IDLE_SPRING = 1.0
_ROTATIONS = ("RX", "RY", "RZ")


class Bay(NamedTuple):
    """A stretch of member between two nodes. `up` is the direction of its depth, and `I_y` is for bending along it."""

    start: int
    end: int
    up: Point
    A: float
    I_y: float
    I_z: float
    J: float
    E: float
    G: float
    hinges: tuple[bool, bool] = (False, False)
    spins: bool = False


class Model(NamedTuple):
    """`held` says which of each node's three displacements and three rotations are fixed.

    `held_everywhere` is what is fixed between the nodes too, as it is in a plane frame.
    """

    nodes: tuple[Point, ...]
    held: tuple[tuple[bool, ...], ...]
    bays: tuple[Bay, ...]
    held_everywhere: tuple[bool, ...]


class Loading(NamedTuple):
    """One load case: uniform loads on bays, and forces at nodes, both in global axes."""

    lines: tuple[tuple[int, Point], ...]
    points: tuple[tuple[int, Point], ...]


class Solution(NamedTuple):
    """The first axis of every array but the first two is the load case.

    `forces[case, bay, force, power]` gives N (tension), V, V_z, T, M_y (sagging) and M_z as polynomials in the
    distance along the bay. `axes[bay]` has the bay's direction, depth and width as rows. `moves[case, node]` and
    `reactions[case, node]` are global, and `end_forces[case, bay, end]` is the global force on each end of the bay.
    """

    lengths: Array
    axes: Array
    forces: Array
    end_forces: Array
    moves: Array
    reactions: Array


class Stiffness(NamedTuple):
    """The matrix of the free degrees of freedom. For each of them, its node, and its axis: 3 to 5 are rotations."""

    matrix: Any
    nodes: NDArray[np.intp]
    axes: NDArray[np.intp]


@lru_cache(maxsize=64)
def stiffness(model: Model) -> Stiffness:
    built = _built(model)
    _analyse(built, combo_tags=["none"])  # With no combination to solve, this only numbers the nodes.
    free = np.flatnonzero(~np.array([_in_pynite_order(held) for held in model.held]).ravel())
    nodes, axes = np.divmod(free, 6)
    matrix = sparse.csr_matrix(built.Ke(next(iter(built.load_combos)), check_stability=False))[free][:, free]
    return Stiffness(matrix - sparse.diags(IDLE_SPRING * (axes >= 3)), nodes, np.array([0, 2, 1, 3, 5, 4])[axes])


@lru_cache(maxsize=64)
def solve(model: Model, loadings: tuple[Loading, ...]) -> Solution:
    """The model must not be a mechanism."""
    built, cases = _built(model), [str(number) for number in range(len(loadings))]
    bars = list(built.members.values())
    turns = np.array([bar.T() for bar in bars])
    axes = turns[:, :3, :3] @ _TO_PYNITE
    lines = np.zeros((len(cases), len(bars), 3))
    for number, (case, loading) in enumerate(zip(cases, loadings, strict=True)):
        built.add_load_combo(case, {case: 1.0})
        for bay, line in loading.lines:
            lines[number, bay] += axes[bay] @ line
        for bay, axis in zip(*np.nonzero(lines[number]), strict=True):
            w = float(lines[number, bay, axis])
            built.add_member_dist_load(str(bay), ("Fx", "Fy", "Fz")[axis], w, w, case=case)
        for node, force in loading.points:
            for name, value in zip(("FX", "FY", "FZ"), _TO_PYNITE @ force, strict=True):
                built.add_node_load(str(node), name, float(value), case)
    _analyse(built)

    moves = np.array([built.D(case).reshape(-1, 6) for case in cases])
    ends = np.zeros((len(cases), len(bars), 12))
    for index, (bar, (start, end, *_)) in enumerate(zip(bars, model.bays, strict=True)):
        ends[:, index] = moves[:, [start, end]].reshape(-1, 12) @ (bar.ke() @ turns[index]).T
        for loaded in np.flatnonzero(lines[:, index].any(axis=1)):
            ends[loaded, index] += bar.fer(cases[loaded]).ravel()
    reactions = [[(n.RxnFX[case], n.RxnFY[case], n.RxnFZ[case]) for n in built.nodes.values()] for case in cases]
    return Solution(
        lengths=np.array([bar.L() for bar in bars]),
        axes=axes,
        forces=_polynomials(ends, lines),
        end_forces=np.einsum("cbek,bkg->cbeg", ends.reshape(len(cases), -1, 2, 6)[..., :3], axes),
        moves=moves[..., :3] @ _TO_PYNITE,
        reactions=np.array(reactions) @ _TO_PYNITE,
    )


def _polynomials(ends: Array, lines: Array) -> Array:
    """By the equilibrium of the piece between a bay's start and a section."""
    forces = np.zeros((*lines.shape[:2], 6, 3))
    forces[..., :4, 0] = -ends[..., :4]
    forces[..., :3, 1] = -lines
    forces[..., 4, :] = np.stack([-ends[..., 5], ends[..., 1], lines[..., 1] / 2], axis=-1)
    forces[..., 5, :] = np.stack([ends[..., 4], ends[..., 2], lines[..., 2] / 2], axis=-1)
    return forces


def _built(model: Model) -> Any:
    built = FEModel3D()
    for index, (at, held) in enumerate(zip(model.nodes, model.held, strict=True)):
        name, fixed = str(index), _in_pynite_order(held)
        built.add_node(name, *map(float, _TO_PYNITE @ at))
        built.def_support(name, *fixed)
        for rotation, is_fixed in zip(_ROTATIONS, fixed[3:], strict=True):
            if not is_fixed:
                built.def_support_spring(name, rotation, IDLE_SPRING)
    for index, bay in enumerate(model.bays):
        name, (at_start, at_end) = str(index), bay.hinges
        built.add_material(name, bay.E, bay.G, nu=0.3, rho=0)
        built.add_section(name, bay.A, Iy=bay.I_z, Iz=bay.I_y, J=bay.J)
        built.add_member(name, str(bay.start), str(bay.end), name, name)
        built.def_releases(name, Rxi=bay.spins, Ryi=at_start, Rzi=at_start, Ryj=at_end, Rzj=at_end)
        bar = built.members[name]
        _, along_y, along_z = bar.T()[:3, :3] @ _TO_PYNITE @ bay.up
        bar.rotation = degrees(atan2(along_z, along_y))
    return built


def _analyse(built: Any, combo_tags: list[str] | None = None) -> None:
    """Pynite's own test of stability prints, and misses a mechanism that no load moves, so `modes.py` does that job."""
    built.analyze_linear(check_stability=False, combo_tags=combo_tags)


def _in_pynite_order(held: tuple[bool, ...]) -> tuple[bool, ...]:
    return tuple(held[axis] for axis in (0, 2, 1, 3, 5, 4))
