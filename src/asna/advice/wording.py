"""Puts rules and facts into words."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import lru_cache

from asna.knowledge.base import Knowledge
from asna.knowledge.edges import RELATIONS
from asna.knowledge.nodes import Kind
from asna.result.advice import Diagnosis
from asna.result.words import URGENCIES, figure
from asna.rules.clauses import REMEMBERED, Atom
from asna.rules.conditions import GRAPH, Condition
from asna.rules.grounding import Instance
from asna.rules.vocabulary import FACTS, VERBS
from asna.survey.fields import Choice, Measure, Reader
from asna.text import Text, joined, verbatim

_WORDS = {
    "true": Text("yes", "sim"),
    "false": Text("no", "não"),
    **{str(word): name for word, name in URGENCIES.items()},
}
DIAGNOSIS = Text("Diagnosis", "Diagnóstico")
PLAN = Text("Plan", "Plano")
ALTERNATIVES = Text("Alternatives", "Alternativas")
RULED_OUT = Text("Ruled out", "Técnicas excluídas")
MISSING = Text("Missing", "Em falta")
UNCHECKED = Text("Not checked", "Não verificado")
SPECIALIST = Text("It needs a specialist's design.", "Exige projeto de especialista.")
WARNING = Text("Warning: {text}", "Aviso: {text}")
_CERTAIN = Text("{name} [{urgency}]", "{name} [{urgency}]")
_CANDIDATE = Text("possibly {name} [{urgency}]", "possivelmente {name} [{urgency}]")
_CAUSES = Text("Usual causes: {names}", "Causas habituais: {names}")
_TESTS = Text("Tests to make: {names}", "Ensaios a fazer: {names}")
_MEASURED = Text("{label}: {value}.", "{label}: {value}.")
_MADE_WITH = Text("Knowledge: {layers}", "Conhecimento: {layers}")
_ENDS: Mapping[str, tuple[Kind, Kind]] = {
    **{str(relation): (meaning.subject, meaning.object) for relation, meaning in RELATIONS.items()},
    **dict.fromkeys(("suggests", "identifies"), ("symptom", "pathology")),
}


def said(template: Text, instances: Sequence[Instance], knowledge: Knowledge) -> Text:
    """A rule's sentence, with the names of each variable's values in its braces."""
    if "{" not in template.en and "{" not in template.pt:
        return template
    bindings = tuple((*pair, instance.conditions) for instance in instances for pair in instance.bindings.items())
    return _filled(template, bindings, knowledge)


@lru_cache(REMEMBERED)
def _filled(template: Text, bindings: tuple[tuple[str, str, tuple[Condition, ...]], ...], knowledge: Knowledge) -> Text:
    names: defaultdict[str, list[Text]] = defaultdict(list)
    for variable, value, conditions in bindings:
        if (name := _name(value, _kind_of(variable, conditions), knowledge)) not in names[variable[1:]]:
            names[variable[1:]].append(name)
    for variable, (first, *_) in names.items():
        opens = f"{{{variable}}}"
        names[variable][0] = Text(
            _capital(first.en) if template.en.startswith(opens) else first.en,
            _capital(first.pt) if template.pt.startswith(opens) else first.pt,
        )
    return template.fill(**{variable: joined(values) for variable, values in names.items()})


def _capital(words: str) -> str:
    return words[:1].upper() + words[1:]


def term_name(term: str, instance: Instance, knowledge: Knowledge) -> Text:
    """What people call an id in a rule's conditions, or the value of a variable there."""
    return _name(instance.value(term), _kind_of(term, instance.conditions), knowledge)


def _kind_of(term: str, conditions: Iterable[Condition]) -> Kind | None:
    """Nodes of two kinds may share an id, so the conditions that use a term say which is meant."""
    for fact, terms, *_ in conditions:
        if fact == GRAPH and terms[1] in _ENDS and term in terms[::2]:
            return _ENDS[terms[1]][terms[::2].index(term)]
        if fact != GRAPH and term in terms and isinstance(takes := _takes(fact), str):
            return takes
    return None


def _takes(fact: str) -> Kind | Reader | None:
    return FACTS[fact].takes if fact in FACTS else VERBS[fact].about if fact in VERBS else None


def _name(name: str, kind: Kind | None, knowledge: Knowledge) -> Text:
    if any(name in nodes for nodes in knowledge.nodes.values()):
        return knowledge.name(name, kind)
    choices = (fact.takes.names for fact in FACTS.values() if isinstance(fact.takes, Choice))
    return next((names[name] for names in (*choices, _WORDS) if name in names), verbatim(name))


def reason(instance: Instance, knowledge: Knowledge) -> Text:
    return said(instance.rule.reason, [instance], knowledge)


def sentences(texts: Iterable[Text]) -> Text:
    """One paragraph, with nothing said twice."""
    distinct = list(dict.fromkeys(texts))
    return distinct[0] if len(distinct) == 1 else joined(distinct, " ")


def sentence(text: Text) -> Text:
    return text if text.en.endswith(".") else joined([text, "."], "")


def quantity(fact: str, value: float) -> Text:
    if fact == "utilisation":
        return figure(value)
    takes = FACTS[fact].takes
    unit = takes.unit if isinstance(takes, Measure) else ""
    return joined([value, unit] if unit else [value], " ")


def measured(fact: str, value: float) -> Text:
    return _MEASURED.fill(label=FACTS[fact].label, value=quantity(fact, value))


def label(fact: str) -> Text:
    return FACTS[fact].label if fact in FACTS else VERBS[fact].label


def value_name(atom: Atom, knowledge: Knowledge) -> Text:
    """What people call the value of an atom that is not a comparison."""
    takes = _takes(atom.fact)
    if isinstance(takes, Choice):
        return takes.names.get(atom.value, verbatim(atom.value))
    if isinstance(takes, str) and atom.value in knowledge.nodes[takes]:
        return knowledge.name(atom.value, takes)
    return _WORDS.get(atom.value, verbatim(atom.value))


def diagnosis_title(diagnosis: Diagnosis, knowledge: Knowledge) -> Text:
    title = _CANDIDATE if diagnosis.candidate else _CERTAIN
    return title.fill(name=knowledge.name(diagnosis.pathology, "pathology"), urgency=URGENCIES[diagnosis.urgency])


def leads(diagnosis: Diagnosis, knowledge: Knowledge) -> Iterator[Text]:
    """What to look into next: the causes, and the tests."""
    if diagnosis.causes:
        yield _CAUSES.fill(names=joined(knowledge.name(cause, "cause") for cause in diagnosis.causes))
    yield from tests_to_make(diagnosis.tests, knowledge)


def tests_to_make(tests: Sequence[str], knowledge: Knowledge) -> Iterator[Text]:
    if tests:
        yield _TESTS.fill(names=joined(knowledge.name(test, "test") for test in tests))


def made_with(knowledge: Knowledge) -> Text:
    return _MADE_WITH.fill(layers=joined((layer.label for layer in knowledge.layers), "; "))
