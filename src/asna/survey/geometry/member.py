"""Dimensions of beams and columns."""

from typing import Annotated

from asna.survey.fields import Label, millimetres
from asna.survey.geometry.common import DeepGeometry


class MemberGeometry(DeepGeometry):
    diameter: Annotated[float | None, millimetres(30, 1500), Label("Diameter", "Diâmetro")] = None
    span: Annotated[float | None, millimetres(200, 60000), Label("Span", "Vão")] = None
