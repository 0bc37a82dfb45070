"""What every check takes for granted: a whole section, upright, on firm supports."""

from asna.checks.ledger import Ledger
from asna.checks.situation import Situation
from asna.text import Text

SPLIT_THROUGH = "observations.split_through"

_NOT_ALLOWED_FOR = Text(
    "The checks do not allow for this: {symptom}. They hold only once it is put right.",
    "As verificações não têm em conta esta anomalia: {symptom}. Só valem depois de corrigida.",
)
_IN_DOUBT = Text(
    "Something that these checks leave out may govern. In a structure, its assumptions say what.",
    "Algo que estas verificações não abrangem pode ser condicionante. Numa estrutura, os pressupostos dizem o quê.",
)
_SPLIT = Text(
    "The checks take the timber as whole, so they hold only once the split is tied.",
    "As verificações admitem a madeira inteira, pelo que só valem depois de reparada a fenda.",
)


def check_premises(situation: Situation, ledger: Ledger) -> None:
    knowledge = situation.knowledge
    for symptom in sorted(situation.symptoms & knowledge.symptoms_with("unmodelled")):
        ledger.skip(_NOT_ALLOWED_FOR.fill(symptom=knowledge.name(symptom, "symptom")))
    if situation.element.geometry.in_doubt:
        ledger.skip(_IN_DOUBT)
    if situation.element.observations.split_through:
        ledger.skip(_SPLIT)
    elif may_be_split_through(situation) and "member" not in situation.lineage:
        # Along a row of bolts or a shear plane it would leave nothing. A member is tried as two halves instead.
        ledger.lacks(SPLIT_THROUGH)


def may_be_split_through(situation: Situation) -> bool:
    return "longitudinal-split" in situation.symptoms and situation.element.observations.split_through is None
