"""Joins rules with the graph's edges for one type of element, which leaves clauses with no variables."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from asna.rules.background import Background
from asna.rules.clauses import Atom, Clause, Denial
from asna.rules.conditions import Condition, is_variable
from asna.rules.model import Rule
from asna.rules.vocabulary import FIXED, VERBS

Bindings = Mapping[str, str]


class Instance(NamedTuple):
    """One alternative of a rule, with its variables filled in."""

    rule: Rule
    conditions: tuple[Condition, ...]
    bindings: Bindings
    clause: Clause
    purpose: str

    @property
    def verb(self) -> str:
        return self.clause.head.fact

    @property
    def subject(self) -> str:
        return self.clause.head.value

    def value(self, term: str) -> str:
        return self.bindings.get(term, term)


def ground(layers: Sequence[Sequence[Rule]], background: Background) -> list[list[Instance]]:
    """Leaves out what can never fire for this type, such as advice about a technique that does not suit it."""
    concluded: set[Atom] = set()
    grounded = []
    for layer in layers:
        instances = [instance for rule in layer for instance in instances_of(rule, background)]
        grounded.append(_reachable(instances, concluded))
    return grounded


def instances_of(rule: Rule, background: Background) -> Iterator[Instance]:
    then = rule.then
    subjects = background.values(then.verb)
    seen = set()
    for conditions in rule.when:
        if not background.query and any(c.fact == "pathology" and c.sense == "is" for c in conditions):
            continue  # Only a query names a pathology.
        open_ = [condition for condition in conditions if condition.fact not in FIXED]
        for bindings in _bindings(conditions, background):
            head = Atom(then.verb, bindings.get(then.subject, then.subject))
            if subjects is not None and head.value not in subjects:
                continue
            needs = tuple(atom_of(c, bindings) for c in open_ if c.sense == "is")
            denials = tuple(Denial(atom_of(c, bindings), c.sense == "not") for c in open_ if c.sense != "is")
            clause = Clause(head, needs, denials)
            purpose = bindings.get(then.purpose, then.purpose)
            if (clause, purpose) not in seen:
                seen.add((clause, purpose))
                yield Instance(rule, conditions, bindings, clause, purpose)


def atom_of(condition: Condition, bindings: Bindings) -> Atom:
    term = condition.terms[0]
    return Atom(condition.fact, bindings.get(term, term), condition.bound)


def _bindings(conditions: Sequence[Condition], background: Background) -> list[Bindings]:
    """The fixed facts bind first. A variable that they leave free takes every value of its fact."""
    found: list[Bindings] = [{}]
    asserted = [condition for condition in conditions if condition.sense == "is"]
    for condition in asserted:
        if condition.fact in FIXED:
            found = [more for bindings in found for more in _matches(condition, bindings, background)]
    for condition in asserted:
        term = condition.terms[0]
        if found and is_variable(term) and term not in found[0]:
            found = [
                {**bindings, term: value} for bindings in found for value in background.values(condition.fact) or ()
            ]
    for condition in conditions:
        if condition.sense != "is" and condition.fact in FIXED:
            found = [bindings for bindings in found if not _matches(condition, bindings, background)]
    return found


def _matches(condition: Condition, bindings: Bindings, background: Background) -> list[Bindings]:
    terms = [bindings.get(term, term) for term in condition.terms]
    found: list[Bindings] = []
    for row in background.rows(condition.fact, terms):
        more = dict(bindings)
        for term, value in zip(terms, row, strict=True):
            if term != value and not (is_variable(term) and more.setdefault(term, value) == value):
                break
        else:
            found.append(more)
    return found


def _reachable(instances: list[Instance], concluded: set[Atom]) -> list[Instance]:
    """Those whose needs the facts or other instances can meet. Adds their heads to `concluded`."""

    def can_fire(instance: Instance) -> bool:
        return all(atom.fact not in VERBS or atom in concluded for atom in instance.clause.needs)

    waiting = instances
    while heads := {instance.clause.head for instance in waiting if can_fire(instance)} - concluded:
        concluded |= heads
        waiting = [instance for instance in waiting if instance.clause.head not in concluded]
    return list(filter(can_fire, instances))
