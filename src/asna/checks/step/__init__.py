"""Single, rear and double step joints."""

from asna.checks.ledger import Ledger
from asna.checks.situation import Situation
from asna.checks.step import paths
from asna.checks.step.joint import step_of
from asna.checks.step.proportions import check_proportions


def check_step_joint(situation: Situation, ledger: Ledger) -> None:
    step = step_of(situation)
    paths.check_faces(step, ledger)
    paths.check_heel(step, ledger)
    paths.check_tie(step, ledger)
    paths.check_no_uplift(step, ledger)
    paths.check_other_forces(step, ledger)
    check_proportions(step, ledger)
