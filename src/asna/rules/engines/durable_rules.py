"""Forward chaining by durable-rules 2.0.28, kept clear of its faults.

| Its fault | What is done here |
|---|---|
| A queued rule fires though its negated fact has since arrived | Such a rule opens with a gate, asserted last |
| Inequalities, arithmetic and floats can crash it or miss | It sees only ASCII tokens and constant tests |
| Timer threads use freed memory | No timers; one live state, under a lock, always deleted |
| Deleting a state in which nothing fired frees a wild pointer | One more rule fires on the first fact |
| Only the first key counts without `$and`; `$or` misfires | Always `$and`; alternatives are separate clauses |
| A batch drops facts; an action's exception is swallowed | One fact at a time; the exception is raised again |
| 256 rules on a condition segfault; 513 constants at a node hang | `_Tokens` stays below both |
| A rule takes 16 patterns | Longer rules are refused when they are loaded |
"""

from collections import defaultdict
from collections.abc import Callable, Hashable, Sequence
from contextlib import suppress
from threading import Lock
from typing import Any

from durable.engine import Host, MessageNotHandledException, MessageObservedException

from asna.rules.clauses import Atom, Chain, Clause, Denial

_MOST_AT_A_NODE = 200
_RULESET = "layer"
_START, _GATE = "start", "gate"
# The C library is shared by every thread of the process.
_LOCK = Lock()

_Token = dict[str, str]


class _Host(Host):  # type: ignore[misc]
    def _run(self) -> None:
        """Starts no timers."""


class _Tokens:
    """Stand-ins for atoms and denials. One that many rules use gets several, and they are spread over shelves."""

    def __init__(self) -> None:
        self._tokens: defaultdict[Hashable, list[_Token]] = defaultdict(list)
        self._uses: defaultdict[Hashable, int] = defaultdict(int)
        self._issued = 0

    def pattern(self, thing: Hashable) -> dict[str, Any]:
        if self._uses[thing] % _MOST_AT_A_NODE == 0:
            shelf, slot = divmod(self._issued, _MOST_AT_A_NODE)
            self._tokens[thing].append({"shelf": f"s{shelf}", "slot": f"t{slot}"})
            self._issued += 1
        self._uses[thing] += 1
        return {"$and": [{key: value} for key, value in self._tokens[thing][-1].items()]}

    def facts(self, thing: Hashable) -> list[_Token]:
        """Copies, since durable-rules writes into what it is given."""
        return [dict(token) for token in self._tokens.get(thing, ())]


class _Ruleset:
    def __init__(self, clauses: Sequence[Clause]) -> None:
        self._tokens = _Tokens()
        self._fired: set[int] = set()
        self._host = _Host()
        definition = {f"r{place}": self._rule(place, clause) for place, clause in enumerate(clauses)}
        definition["always"] = {
            "all": [{"start": self._tokens.pattern(_START)}],
            "dist": 0,
            "run": lambda closure: None,
        }
        with _LOCK:
            self._host.set_rulesets({_RULESET: definition})

    def chain(self, holding: frozenset[Atom], failed: frozenset[Denial]) -> frozenset[int]:
        with _LOCK:
            self._fired.clear()
            try:
                for thing in (_START, *holding, *failed, _GATE):
                    self._assert(thing)
            finally:
                self._host.delete_state(_RULESET)
            return frozenset(self._fired)

    def _assert(self, thing: Hashable) -> None:
        for fact in self._tokens.facts(thing):
            with suppress(MessageNotHandledException, MessageObservedException):
                state = self._host.assert_fact(_RULESET, fact)
                if state and "exception" in state:
                    raise RuntimeError(f"a rule's action failed: {state['exception']}")

    def _rule(self, place: int, clause: Clause) -> dict[str, Any]:
        pattern = self._tokens.pattern
        gate = (_GATE,) if clause.denials or not clause.needs else ()
        needs = [{f"need{n}": pattern(thing)} for n, thing in enumerate(dict.fromkeys((*gate, *clause.needs)))]
        denials = [{f"deny{n}$not": pattern(denial)} for n, denial in enumerate(dict.fromkeys(clause.denials))]
        return {"all": needs + denials, "dist": 0, "run": self._action(place, clause.head)}

    def _action(self, place: int, head: Atom) -> Callable[[Any], None]:
        def run(closure: Any) -> None:
            self._fired.add(place)
            for fact in self._tokens.facts(head):
                with suppress(MessageNotHandledException, MessageObservedException):
                    closure.assert_fact(fact)

        return run


def compile_clauses(clauses: Sequence[Clause]) -> Chain:
    return _Ruleset(clauses).chain
