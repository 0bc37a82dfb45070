"""Runs each rule's examples through the whole rule book."""

from collections.abc import Iterator
from typing import NamedTuple

from asna.documents.tree import KeyPath
from asna.errors import Problem, Refusal
from asna.rules.book import Entry, RuleBook
from asna.rules.grounding import Instance
from asna.rules.program import Inference
from asna.rules.stated import stated_facts
from asna.text import Text

_SILENT = Text('rule "{id}" does not fire on this example', 'a regra "{id}" não dispara com este exemplo')
_UNKNOWN = Text(
    "one of its conditions is unknown: state every fact that it needs",
    "uma das suas condições é desconhecida: indique todos os factos de que precisa",
)
_FIRES = Text('rule "{id}" fires on this example', 'a regra "{id}" dispara com este exemplo')


class Trial(NamedTuple):
    """One example, and what came of it: an inference, or the reason that it could not be read."""

    entry: Entry
    at: KeyPath
    should_fire: bool
    outcome: Inference[Instance] | Refusal

    @property
    def problem(self) -> Problem | None:
        rule = self.entry.rule
        if isinstance(self.outcome, Refusal):
            return self.entry.problem((*self.at, *self.outcome.at), self.outcome.message, self.outcome.mend)
        if any(instance.rule is rule for instance in self.outcome.fired) == self.should_fire:
            return None
        if not self.should_fire:
            return self.entry.problem(self.at, _FIRES.fill(id=rule.id))
        pending = any(instance.rule is rule for instance in self.outcome.pending)
        return self.entry.problem(self.at, _SILENT.fill(id=rule.id), _UNKNOWN if pending else None)


def trials(rules: RuleBook) -> Iterator[Trial]:
    for entry in rules.entries.values():
        for kind in ("fires", "silent"):
            examples = entry.rule.examples.each(kind)
            for place, example in enumerate(examples):
                at = ("examples", kind, place) if len(examples) > 1 else ("examples", kind)
                outcome: Inference[Instance] | Refusal
                try:
                    outcome = rules.infer(stated_facts(example, rules.knowledge))
                except Refusal as refusal:
                    outcome = refusal
                yield Trial(entry, at, kind == "fires", outcome)
