"""Design forces from the engineer's own model."""

from typing import Annotated, Literal

from pydantic import Field

from asna.documents.validation import Model
from asna.mechanics.basis import Duration
from asna.survey.fields import Choice, FileName, Label, Words
from asna.survey.forces import DURATIONS
from asna.survey.structures.base import AnyStructure, Ids
from asna.text import Text

_ENDS = Choice({"start": Text("start", "início"), "end": Text("end", "fim")})


class OutputCases(Model):
    names: Annotated[Ids, Field(min_length=1), Label("Output cases", "Casos de saída")]
    load_duration: Annotated[Duration, DURATIONS, Label("Load duration", "Duração da ação")]


class FramesOf(Model):
    """The frames of the model that an element stands for. A joint takes one `end` of them, or else the worse."""

    id: Annotated[str, Words(), Label("Element", "Elemento")]
    frames: Annotated[Ids, Field(min_length=1), Label("Frames", "Barras")]
    end: Annotated[Literal["start", "end"] | None, _ENDS, Label("End", "Extremo")] = None


class Sap2000Forces(AnyStructure):
    """SAP2000's "Element Forces - Frames" table. Each of its output cases is given a duration, or is ignored."""

    file: Annotated[str, FileName(), Label("File", "Ficheiro")]
    cases: Annotated[tuple[OutputCases, ...], Field(min_length=1), Label("Combinations", "Combinações")]
    ignore: Annotated[Ids, Label("Output cases to ignore", "Casos de saída a ignorar")] = ()
    elements: Annotated[tuple[FramesOf, ...], Field(min_length=1), Label("Elements", "Elementos")]
