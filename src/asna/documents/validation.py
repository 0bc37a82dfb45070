"""Validates a document against a pydantic model, and words what is wrong with it."""

from typing import Any, TypeVar

from pydantic import BaseModel, ConfigDict, ValidationError

from asna.documents.tree import Document
from asna.errors import InputError, Refusal
from asna.text import verbatim


class Model(BaseModel):
    """Base of everything read from a file: frozen, and strict about unknown keys."""

    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True, serialize_by_alias=True)


Validated = TypeVar("Validated", bound=BaseModel)


def validate(model: type[Validated], document: Document, context: Any = None) -> Validated:
    """Raises `InputError` with every problem in the document."""
    try:
        return model.model_validate(document.data, context=context)
    except ValidationError as error:
        problems = []
        for detail in error.errors():
            cause = detail.get("ctx", {}).get("error")
            if isinstance(cause, Refusal):
                problems.append(document.origin.problem(detail["loc"] + cause.at, cause.message, cause.mend))
            else:
                problems.append(document.origin.problem(detail["loc"], verbatim(detail["msg"])))
        raise InputError(*problems) from None
