"""Dimensions of laps, scarfs and tenons."""

from typing import Annotated, Self

from pydantic import model_validator

from asna.errors import Refusal
from asna.survey.fields import MEASURE_AGAIN, Label, Name, millimetres
from asna.survey.geometry.common import AngledGeometry, DeepGeometry
from asna.text import Text

RemainingDepth = Annotated[
    float | None, millimetres(10, 3000), Label("Depth left at the notch", "Altura restante no entalhe")
]

_WITHIN = {
    "remaining_depth": "depth",
    "step_depth": "depth",
    "butt_depth": "depth",
    "upper_shoulder": "depth",
    "tenon_width": "width",
    "neck_width": "width",
}
_TOO_LARGE = Text(
    "{part} mm does not fit within the {whole} mm of {key}", "{part} mm não cabem nos {whole} mm de {key}"
)


class CarpentryGeometry(DeepGeometry, AngledGeometry):
    """`width` and `depth` are those of the member whose forces are given. The other one is the receiving member."""

    remaining_depth: RemainingDepth = None
    lap_length: Annotated[
        float | None,
        millimetres(20, 5000),
        Label("Length of the lap or tenon", "Comprimento da sobreposição ou da respiga"),
    ] = None
    tenon_width: Annotated[float | None, millimetres(10, 1500), Label("Width of the tenon", "Largura da respiga")] = (
        None
    )
    upper_shoulder: Annotated[
        float | None, millimetres(0, 1500), Label("Shoulder above the tenon", "Ombro acima da respiga")
    ] = None
    neck_width: Annotated[
        float | None,
        millimetres(10, 1500),
        Label("Width of the dovetail's neck", "Largura do colo da cauda de andorinha"),
    ] = None
    step_depth: Annotated[
        float | None, millimetres(5, 500), Label("Depth of the scarf's step or key", "Altura do dente ou do batente")
    ] = None
    hook_length: Annotated[
        float | None,
        millimetres(20, 3000),
        Label("Length of timber behind the step", "Comprimento de madeira atrás do dente"),
    ] = None
    butt_depth: Annotated[
        float | None, millimetres(0, 1500), Label("Depth of each butt of the scarf", "Altura de cada topo do empalme")
    ] = None
    split_length: Annotated[
        float | None,
        millimetres(5, 3000),
        Label("Length of the split, from the notch", "Comprimento da fenda, a partir do entalhe"),
    ] = None
    key_timber: Annotated[str | None, Name("timber"), Label("Timber of the key", "Madeira do batente")] = None
    receiving_width: Annotated[
        float | None,
        millimetres(20, 3000),
        Label("Receiving member, along the other's axis", "Peça recetora, segundo o eixo da outra"),
    ] = None
    receiving_depth: Annotated[
        float | None,
        millimetres(20, 3000),
        Label("Receiving member, along the fasteners", "Peça recetora, segundo os ligadores"),
    ] = None

    @model_validator(mode="after")
    def _cuts_within_the_member(self) -> Self:
        for key, outer in _WITHIN.items():
            part, whole = getattr(self, key), getattr(self, outer)
            if part and whole and part > whole:
                raise Refusal(_TOO_LARGE.fill(part=part, whole=whole, key=outer), MEASURE_AGAIN, at=(key,))
        return self
