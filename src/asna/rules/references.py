"""Checks that a rule names only what exists: a slip would otherwise leave it silent for good."""

from collections.abc import Collection, Iterator, Sequence

from asna.documents.tree import KeyPath
from asna.errors import Refusal, suggest
from asna.knowledge.base import Knowledge
from asna.rules.background import Background
from asna.rules.conditions import CONNECTIVES, GRAPH, Condition, is_variable
from asna.rules.model import Rule
from asna.rules.vocabulary import FACTS, FIXED, VERBS
from asna.text import Text

_UNKNOWN_FACT = Text('"{name}" is not a fact that rules know', '"{name}" não é um facto que as regras conheçam')
_UNKNOWN_VALUE = Text('"{name}" is not known here', '"{name}" não é conhecido aqui')
_UNKNOWN_RELATION = Text('"{name}" is not a relation of the graph', '"{name}" não é uma relação do grafo')
_NUMBER = Text("this is a number", "isto é um número")
_COMPARE = Text("compare it, as in `{above: 20}`", "compare-o, como em `{above: 20}`")
_NOT_A_NUMBER = Text("this is not a number, and cannot be compared", "isto não é um número e não se pode comparar")
_NO_VARIABLE = Text("a state is a plain word, never a variable", "um estado é uma palavra simples, nunca uma variável")


class References:
    def __init__(self, rules: Sequence[Rule], knowledge: Knowledge) -> None:
        self._knowledge = knowledge
        self._background = Background(knowledge, None, query=True)
        self._relations = self._background.relations
        self._states = {rule.then.subject for rule in rules if rule.then.verb == "state"}

    def refusals(self, rule: Rule) -> Iterator[Refusal]:
        for condition in rule.conditions:
            yield from self._in_condition(condition, ("when", *condition.at))
        then = rule.then
        yield from self._in_value(then.verb, then.subject, ("then", then.verb))
        if then.purpose and (kind := VERBS[then.verb].purpose):
            yield from _among(then.purpose, self._knowledge.nodes[kind], ("then", "for"))

    def _in_condition(self, condition: Condition, at: KeyPath) -> Iterator[Refusal]:
        name = condition.fact
        if name == GRAPH:
            yield from self._in_edge(condition.terms, at)
        elif name not in FACTS and name not in VERBS and name not in FIXED:
            yield Refusal(_UNKNOWN_FACT.fill(name=name), suggest(name, (*FACTS, *VERBS, *FIXED, *CONNECTIVES)), at)
        elif name in FACTS and FACTS[name].is_number:
            if condition.bound is None:
                yield Refusal(_NUMBER, _COMPARE, at)
        elif condition.bound is not None:
            yield Refusal(_NOT_A_NUMBER, at=at)
        else:
            yield from self._in_value(name, condition.terms[0], at)

    def _in_value(self, name: str, term: str, at: KeyPath) -> Iterator[Refusal]:
        if name == "state" and is_variable(term):
            yield Refusal(_NO_VARIABLE, at=at)
        known = self._knowledge.types if name == "type" else self._background.values(name)
        yield from _among(term, self._states if known is None else known, at)

    def _in_edge(self, terms: Sequence[str], at: KeyPath) -> Iterator[Refusal]:
        subject, relation, object_ = terms
        if relation not in self._relations:
            yield Refusal(_UNKNOWN_RELATION.fill(name=relation), suggest(relation, sorted(self._relations)), at)
            return
        rows = self._background.rows(GRAPH, ("$subject", relation, "$object"))
        for term, place in ((subject, 0), (object_, 2)):
            if not any(term in nodes for nodes in self._knowledge.nodes.values()):
                yield from _among(term, {row[place]: None for row in rows}, at)


def _among(term: str, known: Collection[str], at: KeyPath) -> Iterator[Refusal]:
    if not is_variable(term) and term not in known:
        yield Refusal(_UNKNOWN_VALUE.fill(name=term), suggest(term, known), at)
