"""Dimensions of laps, scarfs and tenons."""

from typing import Annotated

from asna.survey.fields import Label, millimetres
from asna.survey.geometry.common import AngledGeometry, DeepGeometry


class CarpentryGeometry(DeepGeometry, AngledGeometry):
    remaining_depth: Annotated[
        float | None, millimetres(10, 3000), Label("Depth left at the notch", "Altura restante no entalhe")
    ] = None
    lap_length: Annotated[
        float | None, millimetres(20, 5000), Label("Length of the lap", "Comprimento da sobreposição")
    ] = None
