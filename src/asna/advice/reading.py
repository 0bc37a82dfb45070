"""An inference, looked up by what was concluded."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence

from asna.knowledge.base import Knowledge
from asna.rules.clauses import Atom
from asna.rules.grounding import Instance
from asna.rules.program import Inference, Program

_ByConclusion = Mapping[str, Mapping[str, Sequence[Instance]]]


class Reading:
    __slots__ = ("_fired", "_pending", "inference", "knowledge", "program")

    def __init__(self, inference: Inference[Instance], program: Program[Instance], knowledge: Knowledge) -> None:
        self.inference = inference
        self.program = program
        self.knowledge = knowledge
        self._fired = _by_conclusion(inference.fired)
        self._pending = _by_conclusion(inference.pending)

    def holds(self, fact: str, value: str) -> bool:
        return Atom(fact, value) in self.inference.true

    def subjects(self, verb: str) -> Iterable[str]:
        """What the rules that fired concluded this of, in the order of the rules."""
        return self._fired.get(verb, {}).keys()

    def fired(self, verb: str, subject: str) -> Sequence[Instance]:
        return self._fired.get(verb, {}).get(subject, ())

    def fired_for(self, verb: str, purpose: str) -> list[Instance]:
        return [each for group in self._fired.get(verb, {}).values() for each in group if each.purpose == purpose]

    def pending(self, verb: str, subject: str) -> Sequence[Instance]:
        """The instances that would conclude this, if what is unknown turned out so."""
        return self._pending.get(verb, {}).get(subject, ())

    @property
    def findings(self) -> list[str]:
        """Every pathology that is diagnosed, and then every candidate."""
        return list(dict.fromkeys((*self.subjects("diagnosis"), *self.subjects("finding"))))


def _by_conclusion(instances: Iterable[Instance]) -> _ByConclusion:
    found: defaultdict[str, defaultdict[str, list[Instance]]] = defaultdict(lambda: defaultdict(list))
    for instance in instances:
        verb, subject, _ = instance.clause.head
        found[verb][subject].append(instance)
    return found
