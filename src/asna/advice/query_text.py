"""The answer to a query, as an outline to read."""

from collections.abc import Iterable, Iterator

from asna.advice.glossary import fact_entry
from asna.advice.outline import Line, section
from asna.advice.query import Consultation
from asna.advice.wording import (
    ALTERNATIVES,
    DIAGNOSIS,
    PLAN,
    RULED_OUT,
    SPECIALIST,
    WARNING,
    diagnosis_title,
    leads,
    made_with,
)
from asna.knowledge.base import Knowledge
from asna.knowledge.nodes import STAGE_NAMES
from asna.result.advice import Recommendation
from asna.text import Text, joined

_NOTHING = Text("Nothing that was given points to a pathology.", "Nada do que foi indicado aponta uma patologia.")
_STEP = Text("{name} [{id}]", "{name} [{id}]")
_NUMBERED = Text("{number}. {step} ({stage})", "{number}. {step} ({stage})")
_CITED = Text("{reason} ({source})", "{reason} ({source})")
_OPEN = Text("Could change the answer (give with --fact)", "Pode alterar a resposta (indique com --fact)")


def outline(answer: Consultation, knowledge: Knowledge) -> Iterator[Line]:
    if answer.type:
        yield Line(joined([Text("Type", "Tipo"), knowledge.name(answer.type, "type")], ": "))
    yield from map(Line, answer.notes)
    if answer.diagnoses:
        yield from _advice(answer, knowledge)
    elif answer.recommendations:
        yield from _overview(answer.recommendations, knowledge)
    else:
        yield Line(_NOTHING)
    yield Line(made_with(knowledge))


def _advice(answer: Consultation, knowledge: Knowledge) -> Iterator[Line]:
    found = [
        Line(diagnosis_title(each, knowledge), (Line(each.reason), *map(Line, leads(each, knowledge))))
        for each in answer.diagnoses
    ]
    chosen = [step for step in answer.recommendations if step.chosen]
    steps = [
        Line(_NUMBERED.fill(number=n, step=_title(step, knowledge), stage=STAGE_NAMES[step.stage]), _details(step))
        for n, step in enumerate(chosen, 1)
    ]
    others = [Line(_title(step, knowledge), _details(step)) for step in answer.recommendations if not step.chosen]
    excluded = [
        Line(joined([knowledge.name(each.technique, "technique"), each.reason], ": ")) for each in answer.excluded
    ]
    yield from section(DIAGNOSIS, found)
    yield from section(PLAN, steps)
    yield from section(ALTERNATIVES, others)
    yield from section(RULED_OUT, excluded)
    yield from section(_OPEN, list(map(fact_entry, answer.open_facts)))


def _overview(steps: Iterable[Recommendation], knowledge: Knowledge) -> Iterator[Line]:
    by_stage: dict[Text, list[Line]] = {}
    for step in steps:
        remedies = joined(knowledge.name(name, "pathology") for name in step.remedies)
        line = Line(joined([_title(step, knowledge), remedies], ": "), (Line(SPECIALIST),) * step.specialist)
        by_stage.setdefault(STAGE_NAMES[step.stage], []).append(line)
    for stage, lines in by_stage.items():
        yield from section(Text(stage.en.capitalize(), stage.pt.capitalize()), lines)


def _title(step: Recommendation, knowledge: Knowledge) -> Text:
    return _STEP.fill(name=knowledge.name(step.technique, "technique"), id=step.technique)


def _details(step: Recommendation) -> tuple[Line, ...]:
    texts = [_CITED.fill(reason=step.reason, source=step.source)] if step.chosen or step.optional else []
    texts += (*step.provisos, *[SPECIALIST] * step.specialist, *filter(None, [step.ranking]))
    texts += (WARNING.fill(text=warning) for warning in step.warnings)
    return tuple(map(Line, texts))
