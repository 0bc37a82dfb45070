"""Every check of one member, in the groups that a repair can take over."""

from math import inf

from asna.checks.ledger import Check, Ledger
from asna.checks.members import support
from asna.checks.members.doubts import worse_readings
from asna.checks.members.member import Member, member_of
from asna.checks.members.serviceability import check_serviceability
from asna.checks.members.stability import check_buckling, check_lateral_buckling
from asna.checks.members.strength import check_section, check_shear, stresses_on
from asna.checks.premises import SPLIT_THROUGH
from asna.checks.situation import Situation
from asna.mechanics import members
from asna.text import Text

_NO_SHEAR = Text(
    "The survey gives a reaction and no shear. A shear as great as that reaction would pass.",
    "O levantamento indica uma reação e nenhum esforço transverso. Um esforço igual a essa reação seria aceitável.",
)
SUPPORT_LOST = Text(
    "These checks count on a support that does not bear today. Prop the member until that support is mended.",
    "Estas verificações contam com um apoio que hoje não está em carga. Escore a peça até esse apoio ser reparado.",
)


def check_member(situation: Situation, ledger: Ledger) -> None:
    if member := member_of(situation, ledger):
        check_whole(member, ledger)
        if shear_could_fail(member):
            ledger.lacks("forces.shear")
        elif _has_only_reactions(member):
            ledger.note(_NO_SHEAR)
        if situation.element.geometry.support_lost:
            ledger.skip(SUPPORT_LOST)
        ledger.lacks(*open_doubts(member))


def open_doubts(member: Member) -> list[str]:
    """The inputs whose worse reading would fail the bare member. Half of a notched end has next to nothing left."""
    return [
        path
        for path, worse in worse_readings(member)
        if (path == SPLIT_THROUGH and support.is_notched(member)) or span_utilisation(worse) > 1
    ]


def span_utilisation(member: Member) -> float:
    check_span(member, trial := Ledger())
    return trial.worst


def shear_could_fail(member: Member) -> bool:
    """Where the survey gives reactions and no shear: whether a shear as great as they are would fail."""
    if not _has_only_reactions(member):
        return False
    trial = Ledger()
    for case in member.cases:
        check_shear(member, member.section, case._replace(shear=case.reaction), trial)
    return trial.worst > 1


def _has_only_reactions(member: Member) -> bool:
    return any(case.reaction for case in member.cases) and not any(case.shear for case in member.cases)


def check_whole(member: Member, ledger: Ledger) -> None:
    check_span(member, ledger)
    check_support(member, ledger)
    check_serviceability(member, ledger)


def check_span(member: Member, ledger: Ledger) -> None:
    """Strength and stability. A member with nothing left has failed, whatever its forces."""
    require_buckling_lengths(member, ledger)
    decayed_length = member.situation.element.geometry.decayed_length
    for case in member.cases:
        stresses = check_section(member, member.along, case, ledger)
        check_shear(member, member.section, case, ledger)
        if not member.along.is_gone:
            check_lateral_buckling(member, stresses, case, ledger)
        if decayed_length and member.along != member.section:
            support.check_near_end(member, decayed_length, case, ledger)
            ledger.confirm(support.FREE_END)
            stresses = stresses_on(member, member.section, case)
        if case.compression and member.section.is_gone:
            ledger.check("buckling", inf, members.BUCKLING, case)
        elif case.compression:
            check_buckling(member, stresses, case, ledger)
    if member.section.is_gone and ledger.worst < inf:
        ledger.add(Check("bending", inf, members.BENDING, 0))
    elif member.cases and not ledger.checks and not any(case.reaction for case in member.cases):
        ledger.add(Check("bending", 0.0, members.BENDING, 0))  # An unloaded member still has a utilisation.


def check_support(member: Member, ledger: Ledger) -> None:
    if seat := support.seat_of(member, ledger):
        support.check_bearing(member, seat, ledger)
    if support.is_notched(member):
        support.check_notch(member, ledger)


def require_buckling_lengths(member: Member, ledger: Ledger) -> None:
    if (member.l_y is None or member.l_z is None) and any(case.compression for case in member.cases):
        ledger.need("geometry", member.situation.element.geometry, "buckling_length_y", "buckling_length_z")
