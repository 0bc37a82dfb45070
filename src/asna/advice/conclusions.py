"""Gathers what the rules concluded into advice."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import NamedTuple

from asna.advice.diagnoses import Draft, draft_diagnoses
from asna.advice.gaps import gaps_of
from asna.advice.reading import Reading
from asna.advice.recommendations import exclusions, recommendations
from asna.advice.wording import measured, sentence, sentences
from asna.knowledge.base import Knowledge
from asna.result.advice import Diagnosis, Exclusion, Recommendation
from asna.result.model import Gap
from asna.rules.book import RuleBook
from asna.rules.clauses import REMEMBERED, Atom
from asna.rules.facts import Facts
from asna.rules.grounding import Instance
from asna.rules.program import Inference, Program
from asna.text import Text

# The figures and sentences behind an atom, such as a failed check's utilisation.
Evidence = Mapping[Atom, Sequence[Text]]


@dataclass(frozen=True, slots=True)
class Advice:
    """`recommendations` are not yet sized or ranked. `facts` and `reading` are kept for ranking and explaining."""

    diagnoses: tuple[Diagnosis, ...]
    recommendations: tuple[Recommendation, ...]
    excluded: tuple[Exclusion, ...]
    gaps: tuple[Gap, ...]
    facts: Facts
    reading: Reading


class _Shared(NamedTuple):
    """The part of the advice that holds for every element on which the same rules fire."""

    reading: Reading
    drafts: tuple[Draft, ...]
    recommendations: tuple[Recommendation, ...]
    excluded: tuple[Exclusion, ...]
    gaps: tuple[Gap, ...]


def conclude(facts: Facts, rules: RuleBook, evidence: Evidence) -> Advice:
    shared = _shared(rules.infer(facts), rules.program(facts.type, facts.query), rules.knowledge)
    diagnoses = tuple(_worded(draft, facts, evidence) for draft in shared.drafts)
    return Advice(diagnoses, shared.recommendations, shared.excluded, shared.gaps, facts, shared.reading)


@lru_cache(REMEMBERED)
def _shared(inference: Inference[Instance], program: Program[Instance], knowledge: Knowledge) -> _Shared:
    reading = Reading(inference, program, knowledge)
    offered = recommendations(reading)
    return _Shared(reading, draft_diagnoses(reading), offered, exclusions(reading), gaps_of(reading, offered))


def _worded(draft: Draft, facts: Facts, evidence: Evidence) -> Diagnosis:
    """The diagnosis with this element's own figures."""
    parts = [text for part in draft.parts for text in _texts(part, facts, evidence)]
    return replace(draft.diagnosis, reason=sentences(parts))


def _texts(part: Text | Atom, facts: Facts, evidence: Evidence) -> Iterable[Text]:
    if isinstance(part, Text):
        return (part,)
    if part.fact != "utilisation" and isinstance(value := facts.values.get(part.fact), (int, float)):
        return (measured(part.fact, value),)
    return map(sentence, evidence.get(part, ()))
