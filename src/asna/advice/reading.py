"""An inference, looked up by what was concluded."""

from collections.abc import Iterable, Sequence

from asna.knowledge.base import Knowledge
from asna.rules.grounding import Instance
from asna.rules.program import Inference, Program


class Reading:
    """`findings` has every pathology that is diagnosed, and then every candidate."""

    __slots__ = ("findings", "inference", "knowledge", "program")

    def __init__(self, inference: Inference[Instance], program: Program[Instance], knowledge: Knowledge) -> None:
        self.inference = inference
        self.program = program
        self.knowledge = knowledge
        self.findings = tuple(dict.fromkeys((*self.subjects("diagnosis"), *self.subjects("finding"))))

    def holds(self, verb: str, subject: str) -> bool:
        return subject in self.inference.fired.about(verb)

    def subjects(self, verb: str) -> Iterable[str]:
        """What the rules that fired concluded this of."""
        return self.inference.fired.about(verb).keys()

    def fired(self, verb: str, subject: str) -> Sequence[Instance]:
        return self.inference.fired.of(verb, subject)

    def fired_for(self, verb: str, purpose: str) -> list[Instance]:
        return [
            each for group in self.inference.fired.about(verb).values() for each in group if each.purpose == purpose
        ]

    def pending(self, verb: str, subject: str) -> Sequence[Instance]:
        """The instances that would conclude this, if what is unknown turned out so."""
        return self.inference.pending.of(verb, subject)
