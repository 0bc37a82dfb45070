"""The `.asna` file that an inspection writes to, whatever survey it starts from."""

import os
from pathlib import Path

from asna.files.convert import convert
from asna.files.formats import format_of
from asna.files.store import Store
from asna.knowledge.base import Knowledge
from asna.text import Text

_CREATED = Text("Created {file}.", "Ficheiro criado: {file}.")
_COPIED = Text(
    "Answers go to {file}, a copy of {source}, which is left as it is.",
    "As respostas ficam em {file}, uma cópia de {source}, que não é alterado.",
)
_RESUMED = Text(
    "Going on in {file}, which already exists. {source} is not read: to start again, convert it to a new name.",
    "A continuar em {file}, que já existe. {source} não é lido: para recomeçar, converta-o para outro nome.",
)


def open_store(survey: Path, knowledge: Knowledge, author: str | None = None) -> tuple[Store, tuple[Text, ...]]:
    """With what to tell the user. A survey in another format is copied beside itself, once. Raises `InputError`."""
    is_store = format_of(survey) == "asna"
    path = survey if is_store else survey.with_suffix(".asna")
    names = {"file": str(path), "source": str(survey)}
    if os.path.lexists(path):
        return Store(path, knowledge, author), () if is_store else (_RESUMED.fill(**names),)
    if is_store:
        return Store.create(path, knowledge, author=author), (_CREATED.fill(**names),)
    notes = convert(survey, path, knowledge)
    return Store(path, knowledge, author), (_COPIED.fill(**names), *notes)
