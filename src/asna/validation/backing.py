"""Whether the design model of a technique has laboratory tests behind it."""

from collections.abc import Iterable
from typing import Literal, NamedTuple

from asna.knowledge.base import Knowledge
from asna.knowledge.sources import cited
from asna.text import Text, joined
from asna.validation.laboratory import Campaign, load_campaigns

Level = Literal["tested", "indicative", "untested"]

_UNTESTED = Text(
    "The design model of this repair has no laboratory tests behind it in asna. It rests on calculation alone.",
    "O modelo de dimensionamento desta reparação não tem ensaios laboratoriais que o sustentem no asna. "
    "Assenta apenas no cálculo.",
)
_INDICATIVE = Text(
    "The design model of this repair is not confirmed by laboratory tests: those known are only indicative. {reasons}",
    "O modelo de dimensionamento desta reparação não está confirmado por ensaios laboratoriais: os conhecidos são "
    "apenas indicativos. {reasons}",
)


class Backing(NamedTuple):
    """`sources` are `cite` labels. `caveat` is for the proposal, and None only for a tested model."""

    level: Level
    sources: tuple[str, ...]
    caveat: Text | None


def backing_of(technique: str, knowledge: Knowledge, campaigns: Iterable[Campaign] | None = None) -> Backing | None:
    """None for a technique that has no design model. Techniques that share a model share its tests."""
    model = knowledge.techniques[technique].sized_by
    if model is None:
        return None
    found = [
        (campaign.source, series.indicative)
        for campaign in (load_campaigns() if campaigns is None else campaigns)
        for series in campaign.series
        if any(knowledge.techniques[tested].sized_by == model for tested in series.techniques)
    ]
    if not found:
        return Backing("untested", (), _UNTESTED)
    sources = tuple(dict.fromkeys(source for source, _ in found))
    if any(reason is None for _, reason in found):
        return Backing("tested", sources, None)
    reasons = dict.fromkeys(joined((cited(source), reason), ": ") for source, reason in found if reason)
    return Backing("indicative", sources, _INDICATIVE.fill(reasons=joined(reasons, " ")))


def backings(knowledge: Knowledge) -> dict[str, Backing]:
    """For every technique that has a design model."""
    return {technique: backing for technique in knowledge.techniques if (backing := backing_of(technique, knowledge))}
