"""What a list says of an element. It sizes nothing, so that a long list is quick."""

from functools import cached_property

from asna.assessment import KnowledgeBase, advice_on
from asna.inspection.priority import Priorities
from asna.inspection.probes import checked
from asna.inspection.subject import Subject


class Summary:
    """It agrees with the element's `State`."""

    def __init__(self, subject: Subject, base: KnowledgeBase) -> None:
        self._subject = subject
        self._base = base
        self.id = subject.element.id
        self.type = subject.element.type
        self.status, self.outcome, *_ = checked(subject)

    @cached_property
    def is_urgent(self) -> bool:
        return any(each.urgency == "now" for each in advice_on(self._subject.element, self._base).diagnoses)

    @cached_property
    def provisional(self) -> bool:
        return self.status == "adequate" and any(Priorities(self._subject, self._base).deciding())
