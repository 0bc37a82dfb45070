"""The design forces of members and joints, over every combination and every model of a structure."""

from collections import defaultdict
from collections.abc import Container, Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from asna.analysis.combinations import Combination, Factors
from asna.analysis.envelope import FRICTION, Array, Candidate, Label, candidates, joint_candidates
from asna.analysis.layout import STEEP, Joint, Member
from asna.analysis.mesh import Mesh
from asna.analysis.solver import Solution, solve

_MARKS = {False: "I", True: "II"}
# The most rounds that struts get to settle which of them bear.
_ROUNDS = 4
# Bending about both axes can be worst anywhere in a bay, and is looked for at these shares of it.
_BIAXIAL_STATIONS = np.linspace(0, 1, 17)
_KN, _KNM = 1e-3, 1e-6


class Run(NamedTuple):
    """Some combinations on one model. `factors[combination, case]` turns the solution's cases into them."""

    labels: tuple[Label, ...]
    factors: Array
    solution: Solution
    rigid: bool
    parted: frozenset[str]

    def combined(self, by_case: Array) -> Array:
        return np.tensordot(self.factors, by_case, axes=1)


def factor_matrix(mesh: Mesh, rows: Iterable[Factors]) -> Array:
    return np.array([[factors.get(case, 0.0) for case in mesh.case] for factors in rows])


def runs(
    mesh: Mesh, combinations: Sequence[Combination], decay_states: Sequence[bool], idle: frozenset[str] = frozenset()
) -> Iterator[Run]:
    """Pinned and rigid, with and without the decay, but never the same model twice. `idle` struts do not bear."""
    factors = factor_matrix(mesh, (combination.factors for combination in combinations))
    has_joints = mesh.model(rigid=True, decayed=False) != mesh.model(rigid=False, decayed=False)
    for rigid in (False, True) if has_joints else (False,):
        mark = f" [{_MARKS[rigid]}]" if has_joints else ""
        for decayed in decay_states:
            for parted, rows in _by_parted_struts(mesh, factors, rigid, decayed, idle).items():
                labels = tuple(Label(combinations[row].name + mark, combinations[row].duration) for row in rows)
                yield Run(
                    labels, factors[rows], solve(mesh.model(rigid, decayed, parted), mesh.loadings), rigid, parted
                )


def _by_parted_struts(
    mesh: Mesh, factors: Array, rigid: bool, decayed: bool, idle: frozenset[str]
) -> dict[frozenset[str], list[int]]:
    """A strut that would be pulled leaves its notch, and the truss carries that combination without it."""
    struts = [member.name for member in mesh.layout.members if member.only_bears]
    groups: dict[frozenset[str], list[int]] = {idle: list(range(len(factors)))}
    for _ in range(_ROUNDS if struts else 0):
        regrouped = defaultdict(list)
        for parted, rows in groups.items():
            solution = solve(mesh.model(rigid, decayed, parted), mesh.loadings)
            bays = [mesh.bays[name][0] for name in struts]
            at_middle = solution.forces[:, bays, 0, 0] + solution.forces[:, bays, 0, 1] * solution.lengths[bays] / 2
            for row, pulled in zip(rows, factors[rows] @ at_middle > 0, strict=True):
                regrouped[idle.union(name for name, pulls in zip(struts, pulled, strict=True) if pulls)].append(row)
        groups = {parted: sorted(rows) for parted, rows in regrouped.items()}
    return groups


def design_forces(
    mesh: Mesh, all_runs: Sequence[Run], off_support: Container[str] = ()
) -> Iterator[tuple[str, list[Candidate]]]:
    """Of each member and joint, by its name. A joint that stands `off_support` gets that support's reaction too."""
    for member in mesh.layout.members:
        yield member.name, [each for run in all_runs for each in _of_member(mesh, member, run)]
    for joint in mesh.layout.joints:
        yield joint.name, [each for run in all_runs for each in _of_joint(mesh, joint, run, joint.name in off_support)]


def _of_member(mesh: Mesh, member: Member, run: Run) -> Iterator[Candidate]:
    """The two moments are those of one section. With them go the greatest axial force and shears of the same bay.

    Torsion comes from the pinned model alone: what rigid joints add is not needed for equilibrium.
    """
    for place, bay in enumerate(mesh.bays[member.name]):
        length, polynomials = run.solution.lengths[bay], run.combined(run.solution.forces[:, bay])
        N, V, V_z, T = (_at(polynomials[:, force], np.array([0, length])) for force in range(4))
        stations = _stations(polynomials[:, 4], polynomials[:, 5], length)
        forces = {
            "shear": np.abs(V).max(axis=1, keepdims=True) * _KN,
            "shear_z": np.abs(V_z).max(axis=1, keepdims=True) * _KN,
            "torsion": T[:, :1] * _KNM * (not run.rigid),
            "moment_y": _at(polynomials[:, 4], stations) * _KNM,
            "moment_z": _at(polynomials[:, 5], stations) * _KNM,
            "reaction": _bearing(mesh, member, member.nodes[place : place + 2], run) * _KN,
        }
        yield from candidates(run.labels, compression=N.min(axis=1, keepdims=True, initial=0) * _KN, **forces)
        if not member.only_bears:
            yield from candidates(run.labels, tension=N.max(axis=1, keepdims=True, initial=0) * _KN, **forces)


def _of_joint(mesh: Mesh, joint: Joint, run: Run, with_reaction: bool) -> list[Candidate]:
    ends = [end for name in joint.members for end in mesh.ends_at(name, joint.node)]
    sides = [[end] for end in ends] if joint.splices else [ends]
    return [each for side in sides for each in _from_ends(mesh, joint, side, run, with_reaction)]


def _from_ends(
    mesh: Mesh, joint: Joint, ends: Sequence[tuple[int, int]], run: Run, with_reaction: bool
) -> list[Candidate]:
    """Only a splice, or a joint that is said to be rigid, takes a moment: the structure then stands by it."""
    solution, first = run.solution, mesh.layout.member(joint.members[0])
    bay, end = ends[0]
    force = (
        run.combined(np.sum([solution.end_forces[:, n, side] for n, side in ends], axis=0)) @ solution.axes[bay].T * _KN
    )
    N, V, V_z = force.T
    N = N if end else -N
    if first.only_bears:
        N = np.minimum(N, 0)
    if joint.place and joint.into:
        receiving = solution.axes[mesh.bays[joint.into][0], 0]
        N, V = _seated(N, V, solution.axes[bay, :2] @ receiving * [1 if end else -1, 1])
    others = {}
    node = mesh.layout.nodes[joint.node]
    is_rigid = (node.joint == "rigid" or node.support == "fixed") and joint.node in (first.nodes[0], first.nodes[-1])
    if is_rigid or joint.splices:
        polynomials, at = run.combined(solution.forces[:, bay]), np.array([end * solution.lengths[bay]])
        others = {name: _at(polynomials[:, row], at)[:, 0] * _KNM for name, row in (("moment_y", 4), ("moment_z", 5))}
    if with_reaction:
        others["reaction"] = np.maximum(run.combined(solution.reactions[:, mesh.node[joint.node], 2]), 0) * _KN
    return joint_candidates(run.labels, N, V, V_z, **others)


def _seated(N: Array, V: Array, along_the_grain: Array) -> tuple[Array, Array]:
    """A step joint is checked with its shear at the worse sign. In a steep notch that would wrongly add much of a shear
    that really eases the face, so there the shear becomes the compression that presses the seat as hard.

    `along_the_grain` is the share of N, and of V, that runs along the notched member.
    """
    cos_beta, sin_beta = np.abs(along_the_grain)
    if cos_beta >= sin_beta:
        return N, V
    of_N, of_V = N * along_the_grain[0], V * along_the_grain[1]
    eases = (N < 0) & (of_N * of_V < 0) & (np.abs(of_V) - np.abs(of_N) < FRICTION * np.hypot(N, V))
    return np.where(eases, N - np.abs(V) * cos_beta / sin_beta, N), np.where(eases, 0, V)


def uplift(mesh: Mesh, node: str, all_runs: Sequence[Run]) -> float:
    """The most that a support must hold down, in kN."""
    return -_KN * min(float(run.combined(run.solution.reactions[:, mesh.node[node], 2]).min()) for run in all_runs)


def _at(polynomials: Array, x: Array) -> Array:
    constant, linear, square = polynomials.T[..., None]
    return np.asarray(constant + linear * x + square * x**2)


def _stations(M_y: Array, M_z: Array, length: float) -> Array:
    """For each combination: the ends of a bay, and wherever either moment peaks."""
    is_biaxial = np.abs(_at(M_z, length * _BIAXIAL_STATIONS)).max() * _KNM > 1e-3
    fixed = length * (_BIAXIAL_STATIONS if is_biaxial else np.array([0.0, 1.0]))
    peaks = [np.divide(-M[:, 1], 2 * M[:, 2], out=np.zeros(len(M)), where=M[:, 2] != 0) for M in (M_y, M_z)]
    return np.column_stack([np.tile(fixed, (len(M_y), 1)), *np.clip(peaks, 0, length)])


def _bearing(mesh: Mesh, member: Member, nodes: Sequence[str], run: Run) -> Array:
    """The reaction of a support at either of these nodes, on the flattest member there."""
    reactions = [np.zeros(len(run.labels))]
    for node in nodes:
        if mesh.layout.nodes[node].support in (None, "fixed"):
            continue
        there = (other.name for other in mesh.layout.members if node in other.nodes)
        slopes = {name: abs(run.solution.axes[mesh.bays[name][0], 0, 2]) for name in there}
        if slopes[member.name] < min(STEEP, min(slopes.values()) + 1e-6):
            reactions.append(run.combined(run.solution.reactions[:, mesh.node[node], 2]))
    return np.asarray(np.max(reactions, axis=0))[:, None]
