"""Orders rules into layers, so that whatever a rule denies is settled before it runs."""

from collections import defaultdict
from collections.abc import Sequence

from asna.rules.conditions import is_variable
from asna.rules.model import Rule
from asna.rules.vocabulary import FIXED

# For each rule, the rules whose conclusions it reads, and whether it denies them.
_Reads = list[list[tuple[int, bool]]]


class NegationCycle(Exception):
    """Rules that depend on their own negation. The first denies what the second concludes."""

    def __init__(self, rules: Sequence[Rule]) -> None:
        super().__init__(*(rule.id for rule in rules))
        self.rules = rules


def stratify(rules: Sequence[Rule]) -> tuple[tuple[Rule, ...], ...]:
    """Rules whose kind of conclusion nothing reads come last, split by what they read.

    A layer that reads little meets the same facts often, and its remembered results serve most elements.
    """
    reads = _reads(rules)
    for reader, sources in enumerate(reads):
        for source, denied in sources:
            if denied and (path := _path(reads, source, reader)):
                raise NegationCycle([rules[place] for place in (reader, *path[:-1])])
    levels = _levels(reads)
    read = {condition.fact for rule in rules for condition in rule.conditions}
    chained, last = defaultdict(list), defaultdict(list)
    for rule, level in zip(rules, levels, strict=True):
        if rule.then.verb in read:
            chained[level].append(rule)
        else:
            last[rule.then.verb, frozenset(each.fact for each in rule.conditions if each.fact not in FIXED)].append(
                rule
            )
    return tuple(map(tuple, (*(chained[level] for level in sorted(chained)), *last.values())))


def _reads(rules: Sequence[Rule]) -> _Reads:
    by_verb = defaultdict(list)
    for place, rule in enumerate(rules):
        by_verb[rule.then.verb].append((place, rule.then.subject))
    return [
        [
            (place, condition.sense != "is")
            for condition in rule.conditions
            for place, subject in by_verb.get(condition.fact, ())
            if subject == condition.terms[0] or is_variable(subject) or is_variable(condition.terms[0])
        ]
        for rule in rules
    ]


def _path(reads: _Reads, start: int, goal: int) -> tuple[int, ...]:
    """The shortest chain of reading from one rule to another, with both ends; empty where there is none."""
    paths: dict[int, tuple[int, ...]] = {start: (start,)}
    queue = [start]
    for place in queue:
        for source, _ in reads[place]:
            if source not in paths:
                paths[source] = (*paths[place], source)
                queue.append(source)
    return paths.get(goal, ())


def _levels(reads: _Reads) -> list[int]:
    levels = [0] * len(reads)
    while True:
        raised = [max((levels[source] + denied for source, denied in sources), default=0) for sources in reads]
        if raised == levels:
            return levels
        levels = raised
