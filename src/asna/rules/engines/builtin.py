"""The engine that serves where durable-rules is absent: try every clause until none is left to fire."""

from collections.abc import Sequence
from functools import partial

from asna.rules.clauses import Atom, Chain, Clause, Denial


def compile_clauses(clauses: Sequence[Clause]) -> Chain:
    return partial(_chain, tuple(clauses))


def _chain(clauses: tuple[Clause, ...], holding: frozenset[Atom], failed: frozenset[Denial]) -> frozenset[int]:
    known = set(holding)
    waiting = {place: clause for place, clause in enumerate(clauses) if failed.isdisjoint(clause.denials)}
    fired: list[int] = []
    while ready := [place for place, clause in waiting.items() if known.issuperset(clause.needs)]:
        known.update(waiting.pop(place).head for place in ready)
        fired += ready
    return frozenset(fired)
