"""The works that asna cites, and the clauses of theirs that it prints."""

import re
from collections.abc import Iterable
from typing import Self

from pydantic import model_validator

from asna.documents.validation import Model
from asna.errors import Refusal
from asna.knowledge.wording import Phrase, Wording
from asna.text import Text

_NO_STANDING = Text("a clause is either confirmed or unconfirmed", "uma cláusula está confirmada ou por confirmar")
_SAY_WHICH = Text("add confirmed_by or unconfirmed", "acrescente confirmed_by ou unconfirmed")
_JUDGEMENT = "asna judgement"
_CITED_IN_PORTUGUESE = {
    "Table": "Quadro",
    "Annex": "Anexo",
    "Figure": "Figura",
    "and": "e",
    "equilibrium": "equilíbrio",
    _JUDGEMENT: "critério do asna",
}
_CITED_WORDS = re.compile(rf"\b({'|'.join(_CITED_IN_PORTUGUESE)})\b")


class Source(Model):
    """A citation is a source's `cite` label, and then the place in it: "Barbosa 4.2.1"."""

    cite: Phrase
    reference: Wording


class Clause(Model):
    """One that is confirmed only in part has both fields, and counts as unconfirmed."""

    id: Phrase
    title: Wording
    confirmed_by: Phrase | None = None
    unconfirmed: Wording | None = None

    @model_validator(mode="after")
    def _says_whether_confirmed(self) -> Self:
        if not (self.confirmed_by or self.unconfirmed):
            raise Refusal(_NO_STANDING, _SAY_WHICH)
        return self


def cited(clause: str) -> Text:
    """A citation in each language."""
    clause = _JUDGEMENT if clause.startswith(_JUDGEMENT) else clause  # What follows it is in English alone.
    return Text(clause, _CITED_WORDS.sub(lambda word: _CITED_IN_PORTUGUESE[word[0]], clause))


def label_of(citation: str, labels: Iterable[str]) -> str | None:
    """The longest label that a citation starts with, as whole words."""
    starts = (label for label in labels if citation.startswith(label) and citation[len(label) :][:1] in " ,:")
    return max(starts, key=len, default=None)
