"""Whole structures, which create their own elements."""

from typing import Annotated

from asna.documents.validation import Model
from asna.survey.fields import Label, Words


class Structure(Model):
    id: Annotated[str, Words(), Label("Id", "Identificação")]
