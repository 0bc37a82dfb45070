"""Advice with no survey, from a type, a pathology, a symptom or a failure mode, by the same rules."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from typing_extensions import TypedDict  # pydantic needs this one before Python 3.12

from asna.advice.conclusions import conclude
from asna.advice.gaps import Tracer
from asna.advice.plan import plan
from asna.advice.reading import Reading
from asna.errors import InputError, Problem, Refusal
from asna.knowledge.base import Knowledge
from asna.knowledge.nodes import STAGES
from asna.result import json_form
from asna.result.advice import Diagnosis, Exclusion, Recommendation
from asna.rules.book import RuleBook
from asna.rules.facts import Facts
from asna.rules.stated import stated_facts
from asna.rules.vocabulary import FACTS
from asna.sizing.registry import model_for
from asna.text import Language, Text

# Worth stating only for their own pathology.
_AMOUNTS = {"corrosion_depth": "corroded-fasteners", "fasteners_missing": "missing-fasteners"}

_NOTHING_ASKED = Text("the query is empty", "a consulta está vazia")
_ASK = Text(
    "give a type, a pathology, a symptom or a failure mode",
    "indique um tipo, uma patologia, um sintoma ou um modo de rotura",
)
_FOREIGN = Text(
    "Check the query: {pathology} is not known to affect this type.",
    "Confirme a consulta: não há registo de {pathology} neste tipo de elemento.",
)
_ANY_TYPE = Text(
    "With no type given, these are the techniques for every type of joint and member.",
    "Sem tipo indicado, estas são as técnicas para todos os tipos de ligação e de elemento.",
)
_OVERVIEW = Text(
    "Nothing given points to a pathology, so these are the techniques for all that can affect this type.",
    "Nada do que foi indicado aponta uma patologia; estas são as técnicas para todas as que podem afetar este tipo.",
)


@dataclass(frozen=True, slots=True)
class Consultation:
    """`open_facts` are those that could change the answer. With no `diagnoses`, it is an overview of the type."""

    type: str | None
    diagnoses: tuple[Diagnosis, ...]
    recommendations: tuple[Recommendation, ...]
    excluded: tuple[Exclusion, ...]
    open_facts: tuple[str, ...]
    notes: tuple[Text, ...]


class ConsultationJson(TypedDict):
    """The lists are those of an element in a result. `missing` names facts, not survey paths."""

    asna: int
    knowledge: list[json_form.KnowledgeJson]
    type: str | None
    missing: list[str]
    notes: list[str]
    diagnoses: list[json_form.DiagnosisJson]
    recommendations: list[json_form.RecommendationJson]
    excluded: list[json_form.ExclusionJson]


def consult(written: Mapping[str, object], rules: RuleBook) -> Consultation:
    """`written` holds `type` and any of the facts that rules know. Raises `InputError`."""
    if not written:
        raise InputError(Problem(_NOTHING_ASKED, _ASK))
    facts = _read(written, rules.knowledge)
    answer = _answer(facts, rules)
    return _overview(facts, rules) if facts.type and not answer.diagnoses else answer


def consultation_json(answer: Consultation, knowledge: Knowledge, language: Language = "en") -> ConsultationJson:
    return {
        "asna": json_form.RESULT_VERSION,
        "knowledge": json_form.knowledge_json(knowledge.layers),
        "type": answer.type,
        "missing": list(answer.open_facts),
        "notes": [note.render(language) for note in answer.notes],
        "diagnoses": [json_form.diagnosis_json(each, language) for each in answer.diagnoses],
        "recommendations": [json_form.recommendation_json(each, language) for each in answer.recommendations],
        "excluded": [json_form.exclusion_json(each, language) for each in answer.excluded],
    }


def _read(written: Mapping[str, object], knowledge: Knowledge) -> Facts:
    problems = []
    for key, value in written.items():
        try:
            stated_facts({key: value}, knowledge)
        except Refusal as refusal:
            problems.append(Problem(refusal.message, refusal.mend, field=key))
    if problems:
        raise InputError(*problems)
    return stated_facts(written, knowledge, query=True)


def _answer(facts: Facts, rules: RuleBook) -> Consultation:
    advice, knowledge = conclude(facts, rules, {}), rules.knowledge
    steps = plan(advice.reading, [_with_designer(step, facts.type, knowledge) for step in advice.recommendations])
    paths = {gap.path for gap in advice.gaps}
    unrelated = [name for name, pathology in _AMOUNTS.items() if pathology not in advice.reading.findings]
    open_facts = tuple(
        name for name, fact in FACTS.items() if fact.path in paths and name not in ("symptom", *unrelated)
    )
    if facts.values["fails"] is None and _hangs_on_the_checks(steps, advice.reading):
        open_facts = ("fails", *open_facts)
    notes = tuple(_notes(facts.type, advice.diagnoses, knowledge))
    return Consultation(facts.type, advice.diagnoses, steps, advice.excluded, open_facts, notes)


def _hangs_on_the_checks(steps: Sequence[Recommendation], reading: Reading) -> bool:
    """No survey path states whether an element fails, so that is never among the gaps."""
    tracer = Tracer(reading)
    return any("fails" in tracer.behind(each) for step in steps for each in reading.pending("exclude", step.technique))


def _with_designer(step: Recommendation, type_id: str | None, knowledge: Knowledge) -> Recommendation:
    """A technique may have a design model for some types and none for this one."""
    technique = knowledge.techniques[step.technique]
    if type_id and technique.structural and technique.sized_by:
        lineages = map(knowledge.lineage, knowledge.concrete_types(type_id))
        return replace(step, specialist=not any(model_for(technique.sized_by, lineage) for lineage in lineages))
    return step


def _notes(type_id: str | None, diagnoses: Sequence[Diagnosis], knowledge: Knowledge) -> Iterator[Text]:
    if type_id is None:
        yield from [_ANY_TYPE] if diagnoses else []
        return
    for diagnosis in diagnoses:
        if not any(knowledge.affects(diagnosis.pathology, each) for each in knowledge.concrete_types(type_id)):
            yield _FOREIGN.fill(pathology=knowledge.name(diagnosis.pathology, "pathology"))


def _overview(facts: Facts, rules: RuleBook) -> Consultation:
    """Each technique once, with everything that it remedies in this type. None is chosen, as nothing is wrong yet."""
    knowledge = rules.knowledge
    steps: dict[str, Recommendation] = {}
    for pathology in knowledge.pathologies:
        if facts.type and knowledge.affects(pathology, facts.type):
            asked = facts._replace(values={**facts.values, "pathology": frozenset([pathology])})
            for step in _answer(asked, rules).recommendations:
                if pathology in step.remedies:
                    known = steps.get(step.technique) or replace(step, remedies=(), provisos=(), ranking=None)
                    reason = knowledge.techniques[step.technique].description
                    steps[step.technique] = replace(
                        known, remedies=(*known.remedies, pathology), reason=reason, chosen=False
                    )
    ordered = tuple(sorted(steps.values(), key=lambda step: (STAGES.index(step.stage), step.specialist)))
    return Consultation(facts.type, (), ordered, (), (), (_OVERVIEW,))
