"""Dimensions that several families of joint and member share."""

from typing import Annotated

from asna.documents.validation import Model
from asna.survey.fields import Label, degrees, millimetres

TimberWidth = Annotated[float | None, millimetres(20, 1500), Label("Width", "Largura")]
TimberDepth = Annotated[float | None, millimetres(15, 3000), Label("Depth", "Altura")]


class CommonGeometry(Model):
    width: TimberWidth = None
    sound_length: Annotated[
        float | None,
        millimetres(50, 50000),
        Label("Sound length free for a repair", "Comprimento são livre para reparação"),
    ] = None


class DeepGeometry(CommonGeometry):
    depth: TimberDepth = None


class AngledGeometry(CommonGeometry):
    angle: Annotated[float | None, degrees(5, 90), Label("Angle between the members", "Ângulo entre as peças")] = None
