"""Whole structures, which give elements their forces. A structure's `type` decides which keys it has."""

from collections.abc import Mapping
from typing import Annotated

from pydantic import PlainValidator, ValidationInfo

from asna.errors import Refusal, suggest
from asna.survey.fields import BY_OWN_CLASS
from asna.survey.structures.base import TYPES, AnyStructure
from asna.survey.structures.floor import JoistedFloor
from asna.survey.structures.frame import Frame
from asna.survey.structures.imported import Sap2000Forces
from asna.survey.structures.trusses import KingPostTruss, QueenPostTruss
from asna.text import Text

FORMS: Mapping[str, type[AnyStructure]] = {
    "king-post-truss": KingPostTruss,
    "queen-post-truss": QueenPostTruss,
    "joisted-floor": JoistedFloor,
    "frame": Frame,
    "sap2000": Sap2000Forces,
}
_NO_TYPE = Text("a structure needs a type", "uma estrutura precisa de um tipo")


def _by_type(value: object, info: ValidationInfo) -> AnyStructure:
    if isinstance(value, AnyStructure):
        return value
    if not isinstance(value, dict) or value.get("type") is None:
        raise Refusal(_NO_TYPE, suggest("", FORMS))
    try:
        form = FORMS[TYPES.read(value["type"], info.context)]
    except Refusal as refusal:
        raise Refusal(refusal.message, refusal.mend, at=("type",)) from None
    return form.model_validate(value, context=info.context)


Structure = Annotated[
    AnyStructure,
    PlainValidator(
        _by_type, json_schema_input_type=KingPostTruss | QueenPostTruss | JoistedFloor | Frame | Sap2000Forces
    ),
    BY_OWN_CLASS,
]
