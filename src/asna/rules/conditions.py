"""Reads a rule's `when` into alternatives, each a list of plain conditions that must all hold."""

import operator
import re
from collections.abc import Callable, Mapping
from itertools import product
from math import isfinite, prod
from typing import Literal, NamedTuple

from asna.documents.tree import KeyPath
from asna.errors import Refusal, suggest
from asna.text import Text

GRAPH = "graph"
COMPARISONS: Mapping[str, Callable[[float, float], bool]] = {
    "above": operator.gt,
    "at_least": operator.ge,
    "below": operator.lt,
    "at_most": operator.le,
}
CONNECTIVES = ("all", "any", "not", "unless")
# durable-rules takes 16 patterns in a rule, and the adapter uses one.
MOST_CONDITIONS = 15
_MOST_ALTERNATIVES = 256
_MOST_NESTING = 12
_VARIABLE = re.compile(r"\$[a-z][a-z_]*")

_NOT_A_CONDITION = Text("this is not a condition", "isto não é uma condição")
_WRITE_CONDITION = Text(
    "write a fact and its value, as in `symptom: rust`", "escreva um facto e o seu valor, como `symptom: rust`"
)
_NOT_AN_EDGE = Text("this is not an edge of the graph", "isto não é uma aresta do grafo")
_WRITE_EDGE = Text(
    "write three words, as in `$technique remedies brown-rot`",
    "escreva três palavras, como `$technique remedies brown-rot`",
)
_NOT_A_COMPARISON = Text('"{word}" is not a comparison', '"{word}" não é uma comparação')
_NOT_A_NUMBER = Text("a comparison takes a plain number", "uma comparação leva um número simples")
_BAD_VARIABLE = Text('"{word}" is not a variable', '"{word}" não é uma variável')
_WRITE_VARIABLE = Text("write $ and then lower-case letters", "escreva $ seguido de letras minúsculas")
_NEGATED_TWICE = Text("a negation stands inside another", "há uma negação dentro de outra")
_SAY_PLAINLY = Text("state the condition plainly", "escreva a condição pela afirmativa")
_TOO_LARGE = Text(
    "a rule can have {conditions} conditions in each of {alternatives} alternatives, nested {depth} deep",
    "uma regra pode ter {conditions} condições em cada uma de {alternatives} alternativas, em {depth} níveis",
).fill(conditions=MOST_CONDITIONS, alternatives=_MOST_ALTERNATIVES, depth=_MOST_NESTING)
_SPLIT = Text("split it, joining the parts with a `state`", "divida-a, ligando as partes com um `state`")

Sense = Literal["is", "not", "unless"]


class Condition(NamedTuple):
    """`terms` is a value, or a comparison with `bound`, or an edge as subject, relation and object."""

    fact: str
    terms: tuple[str, ...]
    sense: Sense = "is"
    bound: float | None = None
    at: KeyPath = ()


Alternatives = tuple[tuple[Condition, ...], ...]


def is_variable(term: str) -> bool:
    return term.startswith("$")


def word(value: object, at: KeyPath = ()) -> str:
    """A YAML scalar as rules compare it."""
    if isinstance(value, bool):
        return str(value).lower()
    if not isinstance(value, (str, int, float)):
        raise Refusal(_NOT_A_CONDITION, _WRITE_CONDITION, at)
    if is_variable(text := str(value)) and not _VARIABLE.fullmatch(text):
        raise Refusal(_BAD_VARIABLE.fill(word=text), _WRITE_VARIABLE, at)
    return text


def read_conditions(written: object) -> Alternatives:
    """Raises `Refusal`, placed within `written`."""
    return _group(written, every=True, sense="is", at=())


def _group(written: object, every: bool, sense: Sense, at: KeyPath) -> Alternatives:
    """The items of a list, or the entries of a mapping, joined by "and" or by "or"."""
    if len(at) > _MOST_NESTING:
        raise Refusal(_TOO_LARGE, _SPLIT, at)
    if isinstance(written, list) and written:
        parts = [_group(item, True, sense, (*at, index)) for index, item in enumerate(written)]
    elif isinstance(written, dict) and written:
        parts = [_entry(str(key), value, sense, (*at, str(key))) for key, value in written.items()]
    else:
        raise Refusal(_NOT_A_CONDITION, _WRITE_CONDITION, at)
    return _join(parts, every, sense, at)


def _entry(key: str, value: object, sense: Sense, at: KeyPath) -> Alternatives:
    if key in ("all", "any"):
        return _group(value, key == "all", sense, at)
    if key in ("not", "unless"):
        if sense != "is":
            raise Refusal(_NEGATED_TWICE, _SAY_PLAINLY, at)
        return _group(value, True, "not" if key == "not" else "unless", at)
    if isinstance(value, list) and value:
        return _join([_test(key, item, sense, (*at, index)) for index, item in enumerate(value)], False, sense, at)
    return _test(key, value, sense, at)


def _test(fact: str, value: object, sense: Sense, at: KeyPath) -> Alternatives:
    if fact == GRAPH:
        if not isinstance(value, str) or len(value.split()) != 3:
            raise Refusal(_NOT_AN_EDGE, _WRITE_EDGE, at)
        return ((Condition(fact, tuple(word(term, at) for term in value.split()), sense, at=at),),)
    if isinstance(value, dict) and value:
        bounds = [
            Condition(fact, (name,), sense, _bound(name, bound, (*at, name)), at) for name, bound in value.items()
        ]
        return _join([((bound,),) for bound in bounds], True, sense, at)
    return ((Condition(fact, (word(value, at),), sense, at=at),),)


def _bound(comparison: str, bound: object, at: KeyPath) -> float:
    if comparison not in COMPARISONS:
        raise Refusal(_NOT_A_COMPARISON.fill(word=str(comparison)), suggest(str(comparison), COMPARISONS), at)
    if isinstance(bound, bool) or not isinstance(bound, (int, float)) or not isfinite(bound):
        raise Refusal(_NOT_A_NUMBER, at=at)
    return float(bound)


def _join(parts: list[Alternatives], every: bool, sense: Sense, at: KeyPath) -> Alternatives:
    """Under a negation, "and" and "or" change places."""
    conjoined = every == (sense == "is")
    if (prod if conjoined else sum)(len(part) for part in parts) > _MOST_ALTERNATIVES:
        raise Refusal(_TOO_LARGE, _SPLIT, at)
    if not conjoined:
        return tuple(alternative for part in parts for alternative in part)
    joined = tuple(tuple(condition for picked in picks for condition in picked) for picks in product(*parts))
    if any(len(alternative) > MOST_CONDITIONS for alternative in joined):
        raise Refusal(_TOO_LARGE, _SPLIT, at)
    return joined
