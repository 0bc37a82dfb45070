"""A sized repair, as it is reported."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from asna.checks.ledger import Check, Outcome
from asna.survey.reinforcement.base import Reinforcement
from asna.text import Text

PartKind = Literal[
    "screw", "bolt", "threaded-rod", "nut", "washer", "flat-bar", "cable", "timber", "packing", "adhesive", "other"
]


class Part(NamedTuple):
    """One line of a parts list. `size` reads the same in any language, and `mass` is that of one piece in kg."""

    kind: PartKind
    name: Text
    size: str
    material: str
    quantity: int
    mass: float


class Position(NamedTuple):
    """Where a fastener enters a member, in mm: `along` its grain from the datum of the layout, and `across` it."""

    member: str
    along: float
    across: float


class Layout(NamedTuple):
    """How a reinforcement is built. `datum` says what the positions are measured from.

    `spacings` is keyed by EC5's symbols (a_1, a_2, a_3, a_4). `slip_modulus` is K_ser of the whole repair in
    N/mm, where EC5 gives one.
    """

    parts: tuple[Part, ...]
    positions: tuple[Position, ...] = ()
    datum: Text | None = None
    spacings: tuple[tuple[str, float], ...] = ()
    slip_modulus: float | None = None

    @property
    def mass(self) -> float:
        """What the search ranks by. Packing is cut from offcuts, and does not count."""
        return sum(part.quantity * part.mass for part in self.parts if part.kind != "packing")


@dataclass(frozen=True, slots=True)
class Design:
    """`outcome` is that of the whole reinforced element."""

    reinforcement: Reinforcement
    outcome: Outcome
    layout: Layout

    @property
    def governing(self) -> Check:
        """The check that fails first, and so the design's failure mode."""
        assert self.outcome.governing is not None
        return self.outcome.governing

    @property
    def utilisation(self) -> float:
        return float(self.governing.utilisation)


@dataclass(frozen=True, slots=True)
class NoFit:
    """No size works. `limit` says what stopped the search, and `check` is the check that did, if one did."""

    limit: Text
    check: Check | None = None


@dataclass(frozen=True, slots=True)
class Waiting:
    """Sizing waits for these inputs."""

    missing: tuple[str, ...]
