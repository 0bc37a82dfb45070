"""The vocabulary of rules, as an outline to read."""

from asna.advice.outline import Line
from asna.knowledge.nodes import KIND_NAMES
from asna.rules.vocabulary import FACTS, VERBS, Fact, Verb
from asna.survey.fields import Choice, Count, Measure
from asna.text import Filling, Text, joined

_FACTS = Text("Facts", "Factos")
_CONCLUSIONS = Text("Conclusions", "Conclusões")
_ENTRY = Text("{name}: {label} ({takes})", "{name}: {label} ({takes})")
_NUMBER = Text("a number", "um número")
_WHOLE = Text("{low} to {high}", "{low} a {high}")
_WORD = Text("any word", "qualquer palavra")


def glossary() -> tuple[Line, ...]:
    verbs = (Line(_ENTRY.fill(name=name, label=verb.label, takes=_about(verb))) for name, verb in VERBS.items())
    return Line(_FACTS, tuple(map(fact_entry, FACTS))), Line(_CONCLUSIONS, tuple(verbs))


def fact_entry(name: str) -> Line:
    return Line(_ENTRY.fill(name=name, label=FACTS[name].label, takes=_takes(FACTS[name])))


def _takes(fact: Fact) -> Text:
    takes = fact.takes
    if isinstance(takes, str):
        return KIND_NAMES[takes]
    if isinstance(takes, Count):
        return _WHOLE.fill(low=takes.low, high=takes.high)
    if isinstance(takes, Measure):
        return joined([_NUMBER, takes.unit]) if takes.unit else _NUMBER
    return joined(takes.names if isinstance(takes, Choice) else ("true", "false"))


def _about(verb: Verb) -> Text:
    subjects: list[Filling] = [*([KIND_NAMES[verb.about]] if verb.about else []), *verb.words] or [_WORD]
    keys = [f"`{key}`" for key in (*verb.requires, *verb.allows)]
    return joined([joined(subjects), *([joined(keys)] if keys else [])], "; ")
