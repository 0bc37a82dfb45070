"""Puts rules and facts into words."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

from asna.knowledge.base import Knowledge
from asna.result.words import URGENCIES
from asna.rules.clauses import Atom
from asna.rules.grounding import Instance
from asna.rules.vocabulary import FACTS, VERBS
from asna.survey.fields import Choice, Measure
from asna.text import Text, joined, verbatim

_WORDS = {
    "true": Text("yes", "sim"),
    "false": Text("no", "não"),
    **{str(word): name for word, name in URGENCIES.items()},
}
_MEASURED = Text("{label}: {value}.", "{label}: {value}.")


def said(template: Text, instances: Sequence[Instance], knowledge: Knowledge) -> Text:
    """A rule's sentence, with the names of each variable's values in its braces."""
    if "{" not in template.en + template.pt:
        return template
    values: defaultdict[str, dict[str, None]] = defaultdict(dict)
    for instance in instances:
        for variable, value in instance.bindings.items():
            values[variable[1:]][value] = None
    return template.fill(**{key: joined(word_name(name, knowledge) for name in names) for key, names in values.items()})


def word_name(name: str, knowledge: Knowledge) -> Text:
    """What people call a value whose kind is not known."""
    if any(name in nodes for nodes in knowledge.nodes.values()):
        return knowledge.name(name)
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
    takes = FACTS[fact].takes
    unit = takes.unit if isinstance(takes, Measure) else ""
    return joined([value, unit] if unit else [value], " ")


def measured(fact: str, value: float) -> Text:
    return _MEASURED.fill(label=FACTS[fact].label, value=quantity(fact, value))


def label(fact: str) -> Text:
    return FACTS[fact].label if fact in FACTS else VERBS[fact].label


def value_name(atom: Atom, knowledge: Knowledge) -> Text:
    """What people call the value of an atom that is not a comparison."""
    takes = FACTS[atom.fact].takes if atom.fact in FACTS else VERBS[atom.fact].about
    if isinstance(takes, Choice):
        return takes.names.get(atom.value, verbatim(atom.value))
    if isinstance(takes, str) and atom.value in knowledge.nodes[takes]:
        return knowledge.name(atom.value, takes)
    return _WORDS.get(atom.value, verbatim(atom.value))
