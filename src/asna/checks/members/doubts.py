"""Damage that the survey describes only in part. It leaves the verdict open where its worse reading would fail."""

from collections.abc import Iterator
from dataclasses import replace

from asna.checks.members.member import Member
from asna.checks.members.section import off_centre
from asna.checks.premises import SPLIT_THROUGH, may_be_split_through
from asna.checks.situation import Case
from asna.mechanics.sections import Section
from asna.mechanics.working import PLAIN
from asna.text import Text

_OFF_CENTRE = "geometry.off_centre"
# What a repair is sized for while the input is not known.
TAKEN_AS = {
    _OFF_CENTRE: Text(
        "The axial force passes through the centre of the sound timber. If not, say so in off_centre and size again.",
        "O esforço axial passa no centro da madeira sã. Se não, indique-o em off_centre e volte a dimensionar.",
    ),
    SPLIT_THROUGH: Text(
        "The split does not pass through, or is tied before the member is loaded again.",
        "A fenda não atravessa a peça, ou é reparada antes de esta voltar a ser carregada.",
    ),
}


def worse_readings(member: Member) -> Iterator[tuple[str, Member]]:
    """Each input that is not known, with the member as it would then be."""
    situation, loss = member.situation, member.situation.loss
    element = situation.element
    lopsided = loss.top != loss.bottom or loss.left != loss.right
    if lopsided and element.geometry.off_centre is None and any(case.axial for case in member.cases):
        geometry = element.geometry.model_copy(update={"off_centre": True})
        shifted = replace(situation, element=element.model_copy(update={"geometry": geometry}), calc=PLAIN)
        cases = tuple(off_centre(shifted, case) for case in member.cases)
        yield _OFF_CENTRE, member._replace(situation=shifted, cases=cases)
    if may_be_split_through(situation):
        halved = member._replace(cases=tuple(map(_half_of, member.cases)))
        for section, along in zip(_halves(member.section), _halves(member.along), strict=True):
            yield SPLIT_THROUGH, halved._replace(section=section, along=along)


def _half_of(case: Case) -> Case:
    return Case(*case[:3], *(force / 2 for force in case[3:]))


def _halves(section: Section) -> tuple[Section, Section]:
    """Split across its depth, and across its width. Of a round one, the square within it is halved."""
    b, h = (section.h / 2**0.5,) * 2 if section.round else section[:2]
    return Section(b, h / 2), Section(b / 2, h)
