"""Beams and columns."""

from collections.abc import Callable, Mapping

from asna.checks.ledger import Ledger
from asna.checks.members.whole import check_member
from asna.checks.situation import Situation

CHECKS: Mapping[str, Callable[[Situation, Ledger], None]] = {"member": check_member}
