"""A truss as it stands today, while a strut does not bear.

Its design forces stay those of the mended truss, since the cure is to mend the strut and not to reinforce the rafter.
"""

from collections.abc import Mapping, Sequence
from math import dist

from asna.analysis import effects
from asna.analysis.combinations import Combination
from asna.analysis.envelope import governing
from asna.analysis.layout import Layout
from asna.analysis.mesh import Mesh
from asna.checks.ledger import Ledger
from asna.checks.members.member import member_of
from asna.checks.members.section import residual_section
from asna.checks.members.whole import span_utilisation
from asna.checks.situation import situate
from asna.knowledge.base import Knowledge
from asna.survey.element import Element


def is_out_of_action(element: Element, knowledge: Knowledge) -> bool:
    """Open, broken or wholly decayed, and not reinforced."""
    situation = situate(element, knowledge)
    left = residual_section(situation) if "member" in situation.lineage else None
    broken = situation.symptoms & knowledge.symptoms_with("failure") or (left and left.is_gone)
    return bool(broken and not element.reinforcement) or not situation.faces_closed


def found(layout: Layout, elements: Mapping[str, Element], knowledge: Knowledge) -> frozenset[str]:
    """The struts that are out of action, or whose joints are."""
    struts = {member.name for member in layout.members if member.only_bears}
    owners = {name: name for name in struts} | {j.name: j.members[0] for j in layout.joints if j.members[0] in struts}
    return frozenset(strut for name, strut in owners.items() if is_out_of_action(elements[name], knowledge))


def failing_without(
    mesh: Mesh,
    idle: frozenset[str],
    combinations: Sequence[Combination],
    elements: Mapping[str, Element],
    knowledge: Knowledge,
) -> dict[str, float]:
    """The members that fail without those struts, and are the worse for it, each with its utilisation."""
    if not idle:
        return {}
    layout, failing = mesh.layout, {}
    heads = {layout.member(name).nodes[-1] for name in idle}
    forces = dict(effects.design_forces(mesh, list(effects.runs(mesh, combinations, (True,), idle))))
    for member in layout.members:
        element = elements[member.name]
        geometry = element.geometry
        if heads.intersection(member.nodes[1:-1]):
            geometry = geometry.model_copy(update={"buckling_length_y": dist(*layout.ends(member))})
        today = element.model_copy(update={"forces": governing(forces[member.name]), "geometry": geometry})
        if member.name not in idle and (use := _use(today, knowledge)) > 1 and use > _use(element, knowledge):
            failing[member.name] = use
    return failing


def _use(element: Element, knowledge: Knowledge) -> float:
    member = member_of(situate(element, knowledge), Ledger())
    return span_utilisation(member) if member else 0.0
