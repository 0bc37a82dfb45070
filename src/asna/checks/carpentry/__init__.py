"""Laps, scarfs and tenons."""

from collections.abc import Callable, Mapping

from asna.checks.ledger import Ledger
from asna.checks.situation import Situation

CHECKS: Mapping[str, Callable[[Situation, Ledger], None]] = {}
