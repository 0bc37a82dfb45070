"""Verifies an element as the survey describes it, bare or reinforced."""

from asna.checks.families import check_bare
from asna.checks.ledger import Ledger, Outcome
from asna.checks.members.doubts import TAKEN_AS
from asna.checks.members.member import member_of
from asna.checks.members.whole import open_doubts
from asna.checks.premises import check_premises
from asna.checks.situation import Situation
from asna.sizing.model import AnyModel
from asna.sizing.registry import model_for
from asna.survey.reinforcement.base import Reinforcement
from asna.text import Text

_NOT_COUNTED = Text(
    "{technique}: there is no design model for it on this type, so the element was checked without it.",
    "{technique}: não há modelo de cálculo para este tipo, pelo que o elemento foi verificado sem o reforço.",
)


def verify(situation: Situation) -> Outcome:
    reinforcement = situation.element.reinforcement
    if reinforcement and (model := model_for(reinforcement.technique, situation.lineage)):
        return verify_with(situation, model, reinforcement)
    ledger = _opened(situation)
    check_bare(situation, ledger)
    if reinforcement and reinforcement.technique != "wedges":
        ledger.note(_NOT_COUNTED.fill(technique=situation.knowledge.name(reinforcement.technique, "technique")))
    return ledger.outcome(failures(situation))


def verify_with(situation: Situation, model: AnyModel, reinforcement: Reinforcement) -> Outcome:
    model.verify(situation, reinforcement, found := Ledger())
    return concluded(situation, model, found)


def concluded(situation: Situation, model: AnyModel, found: Ledger) -> Outcome:
    """The outcome for the element, from what a model found. A reinforcement that fails bridges nothing."""
    ledger = _opened(situation)
    ledger.lacks(*situation.wear.unmeasured)
    ledger.absorb(found)
    if model.keeps_the_old and "member" in situation.lineage and (member := member_of(situation, Ledger())):
        for path in open_doubts(member):
            ledger.lacks(path)
            ledger.confirm(TAKEN_AS[path])
    return ledger.outcome(failures(situation).difference(model.bridges if found.worst <= 1 else ()))


def failures(situation: Situation) -> frozenset[str]:
    """The element's symptoms that mean it has already failed."""
    return situation.symptoms & situation.knowledge.symptoms_with("failure")


def _opened(situation: Situation) -> Ledger:
    ledger = Ledger()
    ledger.lacks(*situation.missing)
    for note in situation.notes:
        ledger.note(note)
    check_premises(situation, ledger)
    return ledger
