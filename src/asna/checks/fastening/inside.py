"""A fastener that is too near an edge breaches a rule. One that lies beyond it carries nothing."""

from collections.abc import Iterable
from math import inf

from asna.checks.ledger import EQUILIBRIUM, Ledger
from asna.checks.situation import Case
from asna.text import Text

_OUTSIDE = Text(
    "As measured, a fastener or rod lies in decayed timber or outside the joint, so its group is not counted.",
    "Pelas medidas, um ligador ou varão fica em madeira degradada ou fora da ligação, pelo que o grupo não é contado.",
)


def fail_outside(ledger: Ledger, id: str, cases: Iterable[Case], *distances: float) -> None:
    """`distances` run from the outermost axes to the limits of the sound timber. `cases` are those that load them."""
    for case in cases if min(distances) <= 0 else ():
        ledger.check(id, inf, EQUILIBRIUM, case)
        ledger.note(_OUTSIDE)
