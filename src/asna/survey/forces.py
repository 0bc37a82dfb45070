"""Design forces, as load cases."""

from typing import Annotated, Any

from pydantic import SerializerFunctionWrapHandler, ValidationInfo, ValidatorFunctionWrapHandler
from pydantic.functional_serializers import WrapSerializer
from pydantic.functional_validators import WrapValidator

from asna.documents.validation import Model
from asna.mechanics.basis import Duration
from asna.survey.fields import Choice, Label, Measure, Words
from asna.survey.units import FORCE, MOMENT
from asna.text import Text

DURATIONS = Choice(
    {
        "permanent": Text("permanent", "permanente"),
        "long": Text("long-term", "longa"),
        "medium": Text("medium-term", "média"),
        "short": Text("short-term", "curta"),
        "instantaneous": Text("instantaneous", "instantânea"),
    }
)
LoadDuration = Annotated[Duration | None, DURATIONS, Label("Load duration", "Duração da ação")]

_MAGNITUDE = Measure(FORCE, 0, 5000)
_SIGNED_FORCE = Measure(FORCE, -5000, 5000)
_SIGNED_MOMENT = Measure(MOMENT, -10000, 10000)


class LoadCase(Model):
    """Design values that act together. A force that is left out is zero."""

    name: Annotated[str | None, Words(), Label("Load case", "Caso de carga")] = None
    load_duration: LoadDuration = None
    compression: Annotated[float | None, _MAGNITUDE, Label("Compression", "Compressão")] = None
    tension: Annotated[float | None, _MAGNITUDE, Label("Tension", "Tração")] = None
    shear: Annotated[float | None, _SIGNED_FORCE, Label("Shear", "Esforço transverso")] = None
    shear_z: Annotated[float | None, _SIGNED_FORCE, Label("Sideways shear", "Esforço transverso lateral")] = None
    reaction: Annotated[float | None, _MAGNITUDE, Label("Support reaction", "Reação de apoio")] = None
    withdrawal: Annotated[float | None, _MAGNITUDE, Label("Pull along the fasteners", "Arranque dos ligadores")] = None
    moment_y: Annotated[float | None, _SIGNED_MOMENT, Label("Strong-axis moment", "Momento no eixo forte")] = None
    moment_z: Annotated[float | None, _SIGNED_MOMENT, Label("Weak-axis moment", "Momento no eixo fraco")] = None
    torsion: Annotated[float | None, _SIGNED_MOMENT, Label("Torsion", "Momento torsor")] = None

    @property
    def is_blank(self) -> bool:
        return all(getattr(self, name) is None for name in FORCE_NAMES)


FORCE_NAMES = tuple(name for name in LoadCase.model_fields if name not in ("name", "load_duration"))


def _one_or_many(value: object, many: ValidatorFunctionWrapHandler, info: ValidationInfo) -> Any:
    if value is None:
        return ()
    if isinstance(value, (list, tuple)):
        return many(value)
    return (LoadCase.model_validate(value, context=info.context),)


def _one_as_mapping(cases: tuple[LoadCase, ...], dump: SerializerFunctionWrapHandler) -> Any:
    dumped = dump(cases)
    return dumped[0] if len(dumped) == 1 else dumped


Forces = Annotated[
    tuple[LoadCase, ...],
    WrapValidator(_one_or_many, json_schema_input_type=LoadCase | list[LoadCase] | None),
    WrapSerializer(_one_as_mapping),
    Label("Forces", "Esforços"),
]
