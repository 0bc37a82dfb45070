"""What the plan would be for variations of one element. Sizing is slow, so designs are reused while they stand."""

from typing import NamedTuple

from asna.assessment import KnowledgeBase, assess_element
from asna.checks.ledger import Outcome
from asna.checks.situation import Situation
from asna.inspection.probes import checked
from asna.inspection.subject import Subject
from asna.result.model import ElementResult, Status
from asna.rules.vocabulary import FACTS
from asna.sizing.catalogue import target_of
from asna.sizing.design import Design, NoFit, Waiting
from asna.sizing.model import AnyModel
from asna.sizing.search import prepare, size
from asna.sizing.verify import verify_with
from asna.survey.element import Element
from asna.survey.reinforcement.base import Reinforcement

# These can make room for a design without easing any check of the bare element.
_MAKES_ROOM = ("geometry.receiving_", "geometry.angle", "geometry.decayed_length")
# These choose among the sizes, as stainless steel, and fail no design.
_NARROWS_THE_CATALOGUE = ("exposure", "use_class", "species")
_READ_BY_RULES = frozenset({"", "species", "reinforcement", *(fact.path for fact in FACTS.values())})


class Decision(NamedTuple):
    """What the interview is for: the verdict, the steps of the plan, and the design that it would build."""

    status: Status
    plan: frozenset[str]
    designs: tuple[Reinforcement, ...]


class Trials:
    """`start` and `decision` are those of the element as it is."""

    def __init__(self, element: Element, base: KnowledgeBase) -> None:
        self._base = base
        self._sized: dict[str, tuple[AnyModel, Design | NoFit | Waiting]] = {}
        self.start = assess_element(element, base, sizer=self._size_and_keep)
        self.decision = _decision(self.start)

    def decide(self, varied: Subject, path: str) -> Decision:
        """`path` is the answer in which it differs, or "" where there are several."""
        found = checked(varied)
        eased = not path or path.startswith(_MAKES_ROOM) or _eases(found.outcome, self.start.outcome)
        again = {
            technique
            for technique, (model, known) in self._sized.items()
            if self._is_in_doubt(found.situation, model, known, eased, path)
        }
        if not again and path not in _READ_BY_RULES and _findings(found.outcome) == _findings(self.start.outcome):
            return self.decision

        def sizer(situation: Situation, model: AnyModel) -> Design | NoFit | Waiting:
            stands = model.technique in self._sized and model.technique not in again
            return self._sized[model.technique][1] if stands else size(situation, model)

        return _decision(assess_element(varied.element, self._base, sizer=sizer))

    def _size_and_keep(self, situation: Situation, model: AnyModel) -> Design | NoFit | Waiting:
        found = size(situation, model)
        self._sized[model.technique] = model, found
        return found

    def _is_in_doubt(
        self, situation: Situation, model: AnyModel, known: Design | NoFit | Waiting, eased: bool, path: str
    ) -> bool:
        """An alternative that fits is not: while the chosen design stands, only the rules can put it first."""
        if not isinstance(known, Design):
            return eased or (isinstance(known, Waiting) and path in known.missing)
        if known.reinforcement not in self.decision.designs:
            return False
        if eased or path in _NARROWS_THE_CATALOGUE:
            return True
        now = verify_with(prepare(situation), model, known.reinforcement)
        fits = not now.missing and set(now.breaches) <= set(known.outcome.breaches)
        return not fits or (now.utilisation or 0) > target_of(situation)


def _decision(result: ElementResult) -> Decision:
    plan = [step for step in result.recommendations if step.chosen]
    designs = tuple(step.design.reinforcement for step in plan if step.design)
    return Decision(result.status, frozenset(step.technique for step in plan), designs)


def _findings(outcome: Outcome) -> tuple[object, ...]:
    return outcome.checks, outcome.breaches, outcome.broken, outcome.missing, outcome.unchecked


def _eases(outcome: Outcome, start: Outcome) -> bool:
    after = {check.id: check.utilisation for check in outcome.checks}
    return any(after.get(check.id, 0) < check.utilisation for check in start.checks)
