"""A member at its support: the bearing, a notch, and a decayed end."""

from math import inf
from typing import NamedTuple

from asna.checks.ledger import Ledger
from asna.checks.members.member import Member
from asna.checks.members.section import decayed_end, off_centre, without_decay
from asna.checks.members.strength import check_section, shear_stress
from asna.checks.situation import Case, Situation
from asna.mechanics import members, notch, sections
from asna.mechanics.sections import Section
from asna.text import Text

_NOTCH_AT_BEARING = Text("The notch ends at the edge of the bearing.", "O entalhe termina na aresta do apoio.")
_ROUND_NOTCH = Text(
    "There is no model for a notch in a round member, so it was not checked.",
    "Não há modelo para um entalhe numa peça de secção circular, pelo que não foi verificado.",
)
FREE_END = Text(
    "The decayed end is simply supported: it has no moment over its support.",
    "A entrega degradada é simplesmente apoiada: não tem momento sobre o apoio.",
)


class Seat(NamedTuple):
    """Where a member rests, as it was built. `overhang` is None while unknown."""

    length: float
    width: float
    overhang: float | None


def reactions(cases: tuple[Case, ...]) -> list[float]:
    """Where no case gives a reaction, the shear stands for it."""
    given = [case.reaction for case in cases]
    return given if any(given) else [case.shear for case in cases]


def reaction_line(situation: Situation) -> float:
    """Its distance from the end of the member, at the least."""
    geometry = situation.element.geometry
    return (geometry.overhang or 0.0) + (geometry.bearing_length or 0.0) / 2


def is_notched(member: Member) -> bool:
    return (member.situation.element.geometry.remaining_depth or inf) < member.gross.h


def notch_distance(member: Member) -> float | None:
    geometry = member.situation.element.geometry
    if geometry.notch_distance is not None:
        return geometry.notch_distance
    if geometry.lap_length and geometry.bearing_length:  # A short bearing at the end of a long notch lies further off.
        return max(geometry.lap_length / 2, geometry.lap_length - reaction_line(member.situation))
    length = geometry.lap_length or geometry.bearing_length
    return length / 2 if length else None


def seat_of(member: Member, ledger: Ledger) -> Seat | None:
    """None where the bearing is not described. That is a gap if there is a reaction, or if the end is eaten away."""
    situation, geometry = member.situation, member.situation.element.geometry
    eaten = decayed_end(situation) and situation.loss.end
    if geometry.bearing_length is None:
        if eaten or any(case.reaction for case in member.cases):
            ledger.lacks("geometry.bearing_length")
        return None
    if eaten and member.cases and not any(reactions(member.cases)):
        ledger.lacks("forces.reaction")
    if member.gross.round and geometry.bearing_width is None:
        ledger.lacks("geometry.bearing_width")
        return None
    return Seat(geometry.bearing_length, min(geometry.bearing_width or inf, member.gross.b), geometry.overhang)


def check_bearing(member: Member, seat: Seat, ledger: Ledger) -> None:
    """An unknown overhang or span is asked for only where it decides the check; otherwise it counts for nothing."""
    geometry = member.situation.element.geometry
    for case, force in zip(member.cases, reactions(member.cases), strict=True):
        if not force:
            continue
        eta = bearing(member, seat, geometry.span or 0.0, case, force)
        roomy = seat._replace(overhang=inf) if seat.overhang is None else seat
        if eta > 1 >= bearing(member, roomy, geometry.span or inf, case, force):
            ledger.need("geometry", geometry, "overhang", "span")
        else:
            ledger.check("bearing", eta, members.BEARING, case, ductile=True)


def check_new_bearing(piece: Member, ledger: Ledger) -> None:
    """A new piece that rests, across its whole width, on the member's support."""
    situation, geometry = piece.situation, piece.situation.element.geometry
    if geometry.bearing_length is not None:
        sound = piece._replace(situation=without_decay(situation)) if situation.loss.end else piece
        check_bearing(sound, Seat(geometry.bearing_length, piece.gross.b, 0.0), ledger)
    elif any(case.reaction for case in piece.cases):
        ledger.lacks("geometry.bearing_length")


def bearing(member: Member, seat: Seat, l_1: float, case: Case, force: float) -> float:
    """Decay of the end takes the overhang first, and then the bearing itself."""
    situation, calc, timber = member.situation, member.situation.calc, member.timber
    overhang, eaten = seat.overhang or 0.0, situation.loss.end
    length = situation.residual("l_b", seat.length, max(eaten - overhang, 0))
    l_ef = calc(members.bearing_spread, length, max(overhang - eaten, 0), l_1)
    width = calc.named("b", 0.0 if member.section.is_gone else min(seat.width, member.section.b))
    area = calc.named("A_ef", calc(sections.rectangle_area, width, l_ef))
    sigma = calc.named("sigma_c_90_d", calc(sections.stress_on_area, calc.named("F_c_90_d", force), area))
    k_c_90 = members.k_c_90(timber.wood, seat.length, l_1, member.gross.h)
    return calc(members.bearing, sigma, k_c_90, situation.strength("f_c_90", case, timber))


def check_notch(member: Member, ledger: Ledger) -> None:
    """A square notch in the face that rests on the support."""
    situation, calc, geometry = member.situation, member.situation.calc, member.situation.element.geometry
    if member.gross.round:
        ledger.skip(_ROUND_NOTCH)
        return
    if (x := notch_distance(member)) is None:
        ledger.lacks("geometry.notch_distance")
        return
    if geometry.notch_distance is None and geometry.lap_length is None:
        ledger.confirm(_NOTCH_AT_BEARING)
    assert geometry.remaining_depth
    h_ef = situation.residual("h_ef", geometry.remaining_depth, situation.loss.edges)
    for case in member.cases:
        if force := case.transverse:
            # k_v goes by the notch as cut, since a shallower beam would raise it.
            alpha = calc(notch.depth_ratio, calc.named("h_ef_0", geometry.remaining_depth), member.gross.h)
            k_v = calc(notch.k_v, notch.K_N[member.timber.wood], member.gross.h, alpha, x, 0)
            tau = shear_stress(member, Section(member.section.b, h_ef), force)
            eta = calc(notch.notch_shear, tau, k_v, situation.strength("f_v", case, member.timber))
            ledger.check("notch-shear", eta, notch.NOTCHED_MEMBERS, case)
    if (
        member.cases
        and not any(each.transverse for each in member.cases)
        and any(case.moment_y for case in member.cases)
    ):
        ledger.lacks("forces.shear")


def check_near_end(member: Member, reach: float, case: Case, ledger: Ledger) -> None:
    """The residual section within `reach` of a simply supported end, where the moment is at most shear times lever."""
    calc = member.situation.calc
    if member.situation.cases[case.number].moment_y and not case.transverse:
        ledger.lacks("forces.shear")
    lever = calc.named("x", max(reach - reaction_line(member.situation), 0))
    moment = calc(sections.moment, calc.named("V_d", case.transverse), lever)
    moment = off_centre(member.situation, case._replace(moment_y=moment)).moment_y
    check_section(member, member.section, case._replace(moment_y=min(moment, case.moment_y or moment)), ledger)
