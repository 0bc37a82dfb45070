"""The published tests, as `knowledge/laboratory/` holds them."""

from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Annotated, Literal

from pydantic import Field

from asna.documents.validation import Model, placed, validate
from asna.documents.yaml_text import read_yaml
from asna.errors import Refusal
from asna.knowledge.base import Knowledge, load_knowledge
from asna.knowledge.wording import Phrase, Wording
from asna.resources import data_folder
from asna.survey.element import Element, Settings
from asna.survey.fields import Name
from asna.survey.parse import inconsistencies
from asna.text import Text

_NO_SOURCE = Text("this does not start with a known source", "isto não começa por uma fonte conhecida")
_NO_MODE = Text("this is not a failure mode of the graph", "isto não é um modo de rotura do grafo")


class Specimen(Model):
    """`load` is the greatest reached, in kN. `mode` is None for a failure that no check describes."""

    id: Phrase
    load: Annotated[float, Field(gt=0, allow_inf_nan=False)]
    mode: Phrase | None
    remark: Wording | None = None


class Series(Model):
    """Specimens of one design. `indicative` says why they stay out of the statistics.

    `bears_on` names the techniques whose model they test, besides the element's own reinforcement.
    """

    element: Element
    force: Literal["compression", "tension"] = "compression"
    described_in: Phrase
    results_in: Phrase
    indicative: Wording | None = None
    bears_on: tuple[Annotated[str, Name("technique")], ...] = ()
    assumptions: tuple[Wording, ...] = ()
    specimens: Annotated[tuple[Specimen, ...], Field(min_length=1)]

    @property
    def techniques(self) -> tuple[str, ...]:
        reinforcement = self.element.reinforcement
        return (*self.bears_on, reinforcement.technique) if reinforcement else self.bears_on


class Campaign(Model):
    """The tests of one publication. `source` is its `cite` label."""

    source: Phrase
    series: tuple[Series, ...]


@cache
def load_campaigns() -> tuple[Campaign, ...]:
    paths = sorted((data_folder("knowledge") / "laboratory").glob("*.yaml"))
    return tuple(read_campaign(path, load_knowledge()) for path in paths)


def read_campaign(path: Path, knowledge: Knowledge) -> Campaign:
    """Raises `InputError` with the line of every problem."""
    document = read_yaml(path)
    campaign = validate(Campaign, document, knowledge)
    if found := list(_problems(campaign, knowledge)):
        raise placed(found, document.origin)
    return campaign


def _problems(campaign: Campaign, knowledge: Knowledge) -> Iterator[Refusal]:
    if campaign.source not in knowledge.sources:
        yield Refusal(_NO_SOURCE, at=("source",))
    for index, series in enumerate(campaign.series):
        for key in ("described_in", "results_in"):
            if not knowledge.source_of(getattr(series, key)):
                yield Refusal(_NO_SOURCE, at=("series", index, key))
        for refusal in inconsistencies(series.element, Settings(), knowledge):
            yield Refusal(refusal.message, refusal.mend, at=("series", index, "element", *refusal.at))
        for number, specimen in enumerate(series.specimens):
            if specimen.mode and specimen.mode not in knowledge.failure_modes:
                yield Refusal(_NO_MODE, at=("series", index, "specimens", number, "mode"))
