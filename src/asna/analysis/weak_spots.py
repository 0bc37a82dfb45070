"""Places where a member meets others, which neither its own checks nor its joints' cover.

Each is tried under the member's worst forces, wherever along it those act, so a failure here is a doubt and no more.
"""

from collections.abc import Iterator, Mapping, Sequence
from math import inf

from asna.analysis.layout import Layout, Member
from asna.analysis.wording import listed
from asna.checks.ledger import Ledger
from asna.checks.members import member as checked
from asna.checks.members.strength import check_section
from asna.checks.members.support import Seat, check_bearing
from asna.checks.members.whole import span_utilisation
from asna.checks.situation import Situation, situate
from asna.knowledge.base import Knowledge
from asna.mechanics.sections import Section
from asna.survey.element import Element
from asna.text import Text

_NOTCHED = Text(
    "The notches of {joints} leave {id} {depth} mm deep. Under its worst forces that section reaches {use}: check it "
    "as a member of its own, with the forces at that place.",
    "Os entalhes de {joints} deixam {id} com {depth} mm de altura. Com os piores esforços, essa secção atinge "
    "{use}: verifique-a como peça à parte, com os esforços nesse ponto.",
)
_ON_A_POST = Text(
    "Where it meets {post}, {id} reaches {use} in bearing across its grain: describe the joint there.",
    "No encontro com {post}, {id} atinge {use} em compressão perpendicular ao fio: descreva essa ligação.",
)
_HELD_END = Text(
    "An end of {id} carries a moment. If that is the decayed end, it reaches {use}: remove its decayed_length.",
    "Uma extremidade de {id} tem momento. Se for a degradada, atinge {use}: retire o seu decayed_length.",
)


def weak_spots(layout: Layout, elements: Mapping[str, Element], knowledge: Knowledge) -> Iterator[tuple[str, Text]]:
    """The names of the members that pass only away from such a place, each with what was found."""
    situations = {member.name: situate(elements[member.name], knowledge) for member in layout.members}
    posts = [(member, situations[member.name]) for member in layout.members if layout.is_steep(member)]
    for member in layout.members:
        whole = checked.member_of(situations[member.name], Ledger())
        if whole is None or whole.gross.round:
            continue
        found = (
            *_at_notches(layout, member, whole, elements),
            *_on_posts(layout, member, whole, posts),
            *_at_a_held_end(layout, member, whole),
        )
        for text, use in found:
            if use > 1 >= span_utilisation(whole):
                yield member.name, text.fill(**dict(text.values), id=elements[member.name].id, use=round(use, 2))


def _at_notches(
    layout: Layout, member: Member, whole: checked.Member, elements: Mapping[str, Element]
) -> Iterator[tuple[Text, float]]:
    """A heel checks its own tie, which carries nothing but its thrust there."""
    cut = [joint for joint in layout.joints if joint.into == member.name and joint.place != "rafter-tie"]
    for node in dict.fromkeys(joint.node for joint in cut):
        joints = [elements[joint.name] for joint in cut if joint.node == node]
        there = [joint.geometry for joint in joints]
        if taken := sum(max(each.notch_depth or 0, each.rear_notch_depth or 0) for each in there):
            as_cut = min(each.tie_depth or whole.gross.h for each in there)
            depth = max(as_cut - max(taken, whole.gross.h - whole.along.h), 0)
            ledger = Ledger()
            for case in whole.cases:
                check_section(whole, Section(whole.along.b, depth), case, ledger)
            yield _NOTCHED.fill(joints=listed([joint.id for joint in joints]), depth=depth), ledger.worst


def _on_posts(
    layout: Layout, member: Member, whole: checked.Member, posts: Sequence[tuple[Member, Situation]]
) -> Iterator[tuple[Text, float]]:
    """Posts that end under or over it, where the survey lists no joint for them."""
    if layout.is_steep(member):
        return
    for post, situation in posts:
        for node in sorted({post.nodes[0], post.nodes[-1]}.intersection(member.nodes)):
            if any(joint.node == node and post.name in (*joint.members, joint.into) for joint in layout.joints):
                continue
            geometry = situation.element.geometry
            # A round post counts as the square of its area.
            length, width = (size or 0.89 * (geometry.diameter or 0) for size in (geometry.depth, geometry.width))
            seat = Seat(length, min(width, whole.gross.b), inf if node in member.nodes[1:-1] else 0.0)
            cases = tuple(case._replace(reaction=case.compression, shear=0.0) for case in situation.cases)
            check_bearing(whole._replace(cases=cases), seat, ledger := Ledger())
            yield _ON_A_POST.fill(post=situation.element.id), ledger.worst


def _at_a_held_end(layout: Layout, member: Member, whole: checked.Member) -> Iterator[tuple[Text, float]]:
    ends = (layout.nodes[member.nodes[0]], layout.nodes[member.nodes[-1]])
    if whole.along != whole.section and any(end.support == "fixed" or end.joint == "rigid" for end in ends):
        yield _HELD_END, span_utilisation(whole._replace(along=whole.section))
