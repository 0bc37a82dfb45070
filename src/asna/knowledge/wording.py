"""Field types that knowledge and rule files share."""

import re
from typing import Annotated

from pydantic import AfterValidator, BeforeValidator, PlainSerializer, PlainValidator, StringConstraints

from asna.documents.validation import Model
from asna.errors import Refusal, did_you_mean
from asna.names import fold
from asna.text import Text

_ID = re.compile(r"[a-z0-9]+(-[a-z0-9]+)*")
_BAD_ID = Text(
    "an id takes only lower-case letters, digits and hyphens", "um id só leva minúsculas, algarismos e hífenes"
)
_ONE_LANGUAGE = Text("this is needed in both languages", "isto é necessário nas duas línguas")
_WRITE_BOTH = Text("write {en: …, pt: …}", "escreva {en: …, pt: …}")

Phrase = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1)]


class BothLanguages(Model):
    en: Phrase
    pt: Phrase


def _text(value: object) -> Text:
    if isinstance(value, Text):
        return value
    if isinstance(value, str):
        raise Refusal(_ONE_LANGUAGE, _WRITE_BOTH)
    both = BothLanguages.model_validate(value)
    return Text(both.en, both.pt)


def _identifier(value: str) -> str:
    if _ID.fullmatch(value):
        return value
    raise Refusal(_BAD_ID, did_you_mean(fold(value)) if _ID.fullmatch(fold(value)) else None)


Wording = Annotated[
    Text,
    PlainValidator(_text, json_schema_input_type=BothLanguages),
    PlainSerializer(lambda text: {"en": text.en, "pt": text.pt}),
]
Identifier = Annotated[str, AfterValidator(_identifier)]
# A list of one may be written without its brackets.
Phrases = Annotated[tuple[Phrase, ...], BeforeValidator(lambda value: [value] if isinstance(value, str) else value)]
