"""The dimensions of a lap, scarf or tenon, as cut and as they remain."""

from typing import NamedTuple

from asna.checks.carpentry.kinds import KINDS, Kind
from asna.checks.ledger import Ledger
from asna.checks.situation import Case, Situation
from asna.mechanics import carpentry
from asna.text import Text

SQUARE = 90.0


class Joint(NamedTuple):
    """A dimension that the survey lacks is 0 here: a check calls `has` before it uses one.

    `b` and `h` are what decay leaves. A `strict` verdict waits for a dimension that a design may state instead.
    """

    situation: Situation
    type: str
    kind: Kind
    b: float
    h: float
    strict: bool

    def cut(self, key: str) -> float:
        """A dimension as the carpenter cut it."""
        return getattr(self.situation.element.geometry, key) or 0.0

    def has(self, ledger: Ledger, *keys: str) -> bool:
        """Whether the survey gives the width, the depth and these other dimensions."""
        derived = ("remaining_depth",) if self.left else ()
        wanted = (key for key in ("width", "depth", *keys) if key not in derived)
        return ledger.need("geometry", self.situation.element.geometry, *wanted) is not None

    @property
    def left(self) -> float:
        """The depth that the cut left: as measured, or for a hooked scarf as its step implies."""
        measured, step = self.cut("remaining_depth"), self.cut("step_depth")
        if not (self.kind.hold == "hook" and step and self.cut("depth")):
            return measured
        implied = carpentry.neck(self.cut("depth"), step)
        return min(measured or implied, implied)

    @property
    def angle(self) -> float:
        """Between the grains of the two members. Square is the worst."""
        return (self.cut("angle") or SQUARE) if self.kind.crossing else 0.0

    @property
    def is_lap(self) -> bool:
        """Members that cross in one plane, and are cut in the depth."""
        return "lap" in self.situation.lineage

    def less_one_face(self, symbol: str, depth: float) -> float:
        """A part of the depth. A survey does not say which way up the joint lies, so it takes the worse face."""
        loss = self.situation.loss
        return self.situation.residual(symbol, depth, loss.worse_edge)

    def h_ef(self) -> float:
        return self.less_one_face("h_ef", self.left)

    def tongue_width(self) -> float:
        """Of the tenon or neck. Decay takes from it what it takes from the member."""
        key = self.kind.narrowed_by
        narrowed = self.cut(key) if key else 0.0
        return self.situation.residual("b_t", narrowed, self.situation.loss.sides) if narrowed else self.b

    def sound_lap(self) -> float:
        return self.situation.residual("l_lap", self.cut("lap_length"), self.situation.loss.end)

    def loaded(self, force: str) -> list[Case]:
        return [case for case in self.situation.cases if getattr(case, force)]

    def rely_on(self, ledger: Ledger, key: str, condition: Text) -> None:
        """A check took the most that an unmeasured dimension can be."""
        if self.strict:
            ledger.lacks(f"geometry.{key}")
        else:
            ledger.confirm(condition)


def joint_of(situation: Situation, strict: bool = False) -> Joint:
    geometry, loss = situation.element.geometry, situation.loss
    type = next(kind for kind in situation.lineage if kind in KINDS)
    b = situation.residual("b", geometry.width or 0.0, loss.sides)
    h = situation.residual("h", geometry.depth or 0.0, loss.edges)
    return Joint(situation, type, KINDS[type], b, h, strict)
