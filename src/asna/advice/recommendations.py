"""Which techniques the rules offer, on what conditions, and which they rule out."""

from collections.abc import Iterator, Sequence

from asna.advice.reading import Reading
from asna.advice.wording import reason, said, sentences
from asna.result.advice import Exclusion, Recommendation
from asna.rules.grounding import Instance
from asna.text import Text, joined

_IF_CONFIRMED = Text(
    "Provided that the diagnosis is confirmed: {names}.", "Desde que se confirme o diagnóstico: {names}."
)


def recommendations(reading: Reading) -> tuple[Recommendation, ...]:
    return tuple(
        recommendation(reading.fired("recommend", technique), reading)
        for technique in reading.subjects("recommend")
        if not reading.holds("exclude", technique)
    )


def exclusions(reading: Reading) -> tuple[Exclusion, ...]:
    """Those of techniques that would otherwise be offered, and those that a rule states `for` a finding."""
    found = []
    for technique in reading.subjects("exclude"):
        grounds = reading.fired("exclude", technique)
        if reading.holds("recommend", technique) or any(each.purpose in reading.findings for each in grounds):
            why = sentences(reason(instance, reading.knowledge) for instance in grounds)
            found.append(Exclusion(technique, why, grounds[0].rule.id))
    return tuple(found)


def recommendation(grounds: Sequence[Instance], reading: Reading) -> Recommendation:
    """From the instances that call for one technique."""
    knowledge, first = reading.knowledge, grounds[0]
    technique = knowledge.techniques[first.subject]
    remedies = tuple(dict.fromkeys(each.purpose for each in grounds if each.verb != "prerequisite" and each.purpose))
    return Recommendation(
        technique=technique.id,
        rule=first.rule.id,
        reason=sentences(_reasons(grounds, reading)),
        source=first.rule.source,
        stage=technique.stage,
        remedies=remedies,
        provisos=tuple(dict.fromkeys(_provisos(technique.id, remedies, reading))),
        warnings=tuple(dict.fromkeys(reason(each, knowledge) for each in reading.fired("warn", technique.id))),
        specialist=technique.specialist,
        optional=all(instance.rule.then.optional for instance in grounds),
    )


def _reasons(grounds: Sequence[Instance], reading: Reading) -> Iterator[Text]:
    """Each sentence once: where it was reached several times, its braces list every value."""
    for wording in dict.fromkeys(instance.rule.reason for instance in grounds):
        yield said(wording, [instance for instance in grounds if instance.rule.reason == wording], reading.knowledge)


def _provisos(technique: str, remedies: Sequence[str], reading: Reading) -> Iterator[Text]:
    for instance in reading.pending("exclude", technique):
        assert instance.rule.proviso is not None
        yield said(instance.rule.proviso, [instance], reading.knowledge)
    if remedies and not _needed_whichever_it_is(remedies, reading):
        names = joined(reading.knowledge.name(pathology, "pathology") for pathology in remedies)
        yield _IF_CONFIRMED.fill(names=names)


def _needed_whichever_it_is(remedies: Sequence[str], reading: Reading) -> bool:
    """Whether it remedies something certain, or else every candidate for one symptom."""
    if any(reading.holds("diagnosis", name) or not reading.holds("finding", name) for name in remedies):
        return True
    symptoms = {instance.purpose for name in remedies for instance in reading.fired("finding", name)}
    return any(all(each.subject in remedies for each in reading.fired_for("finding", symptom)) for symptom in symptoms)
