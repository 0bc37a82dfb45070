"""The vocabulary of rules, as an outline to read."""

from asna.advice.chains import Line
from asna.knowledge.nodes import KIND_NAMES
from asna.rules.vocabulary import FACTS, VERBS, Fact, Verb
from asna.survey.fields import Choice, Measure
from asna.text import Filling, Text, joined

_FACTS = Text("Facts", "Factos")
_CONCLUSIONS = Text("Conclusions", "Conclusões")
_ENTRY = Text("{name}: {label} ({takes})", "{name}: {label} ({takes})")
_NUMBER = Text("a number", "um número")
_WORD = Text("any word", "qualquer palavra")


def glossary() -> tuple[Line, ...]:
    facts = (Line(_ENTRY.fill(name=name, label=fact.label, takes=_takes(fact))) for name, fact in FACTS.items())
    verbs = (Line(_ENTRY.fill(name=name, label=verb.label, takes=_about(verb))) for name, verb in VERBS.items())
    return Line(_FACTS, tuple(facts)), Line(_CONCLUSIONS, tuple(verbs))


def _takes(fact: Fact) -> Text:
    takes = fact.takes
    if isinstance(takes, str):
        return KIND_NAMES[takes]
    if isinstance(takes, Measure):
        return joined([_NUMBER, takes.unit]) if takes.unit else _NUMBER
    return joined(takes.names if isinstance(takes, Choice) else ("true", "false"))


def _about(verb: Verb) -> Text:
    subjects: list[Filling] = [*([KIND_NAMES[verb.about]] if verb.about else []), *verb.words] or [_WORD]
    keys = [f"`{key}`" for key in (*verb.requires, *verb.allows)]
    return joined([joined(subjects), *([joined(keys)] if keys else [])], "; ")
