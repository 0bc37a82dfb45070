"""The cross-section of a member, as it was cut and as decay has left it."""

from dataclasses import replace

from asna.checks.situation import Case, Loss, Situation
from asna.mechanics import sections
from asna.mechanics.sections import Section
from asna.survey.geometry import Geometry


def gross_section(geometry: Geometry) -> Section | None:
    if geometry.diameter:
        return Section(geometry.diameter, geometry.diameter, round=True)
    return Section(geometry.width, geometry.depth) if geometry.width and geometry.depth else None


def residual_section(situation: Situation) -> Section | None:
    """None while the section is not measured. Of a round one, the largest circle that is left."""
    if (gross := gross_section(situation.element.geometry)) is None:
        return None
    loss = situation.loss
    if gross.round:
        d = situation.residual("d", gross.h, max(loss.sides, loss.edges))
        return Section(d, d, round=True)
    return Section(situation.residual("b", gross.b, loss.sides), situation.residual("h", gross.h, loss.edges))


def off_centre(situation: Situation, case: Case) -> Case:
    """With the moments of an axial force that stays on the old axis, where the survey says that it does."""
    if not (situation.element.geometry.off_centre and case.axial):
        return case
    calc, loss = situation.calc, situation.loss

    def shifted(moment: float, one: float, other: float) -> float:
        return moment if one == other else calc(sections.off_centre_moment, moment, case.axial, one, other)

    return case._replace(
        moment_y=shifted(case.moment_y, loss.top, loss.bottom), moment_z=shifted(case.moment_z, loss.left, loss.right)
    )


def decayed_end(situation: Situation) -> float:
    """The length of the end that is decayed, where the survey tells it from the rest of the member; else 0."""
    loss = situation.loss
    if not any(loss):
        return 0.0
    only_there = loss.end if loss.is_worst_at_the_end else 0.0
    return max(situation.element.geometry.decayed_length or 0.0, only_there)


def without_decay(situation: Situation, end_only: bool = False) -> Situation:
    return replace(situation, loss=situation.loss._replace(end=0.0) if end_only else Loss())
