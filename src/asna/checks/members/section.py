"""The cross-section of a member, as it was cut and as decay has left it."""

from asna.checks.situation import Situation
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
        d = situation.residual("d", gross.h, max(loss.sides, loss.top + loss.bottom))
        return Section(d, d, round=True)
    return Section(
        situation.residual("b", gross.b, loss.sides), situation.residual("h", gross.h, loss.top + loss.bottom)
    )
