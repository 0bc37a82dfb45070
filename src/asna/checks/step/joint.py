"""The dimensions of a step joint, as cut and as they remain."""

from typing import NamedTuple

from asna.checks.ledger import Ledger
from asna.checks.situation import Case, Situation
from asna.mechanics import sections, step_joint
from asna.mechanics.maths import sin, tan


class Step(NamedTuple):
    """A dimension that the survey lacks is 0 here: a check calls `has` before it uses one.

    `b`, `t_v`, `t_v2`, `l_v` and `h_r` are what decay leaves. A tooth with an open gap does not bear.
    """

    situation: Situation
    kind: str
    beta: float
    alpha: float
    b: float
    t_v: float
    t_v2: float
    l_v: float
    h_r: float
    front_bears: bool
    rear_bears: bool
    deepest_notch: float

    @property
    def double(self) -> bool:
        return self.kind == "double-step"

    def cut(self, key: str) -> float:
        """A dimension as the carpenter cut it."""
        return getattr(self.situation.element.geometry, key) or 0.0

    @property
    def has_heel(self) -> bool:
        """A strut into a rafter has the rest of the rafter beyond it (Barbosa 3.1.3)."""
        return self.situation.element.geometry.node != "strut-rafter"

    @property
    def in_post(self) -> bool:
        return self.situation.element.geometry.node in ("rafter-post", "strut-post")

    def has(self, ledger: Ledger, *keys: str) -> bool:
        """Whether the survey gives the angle, the width, the notches and these other dimensions."""
        notches = ("notch_depth", "rear_notch_depth") if self.double else ("notch_depth",)
        return ledger.need("geometry", self.situation.element.geometry, "angle", "width", *notches, *keys) is not None

    def bearing_depths(self) -> tuple[float, float]:
        named = self.situation.calc.named
        front = self.t_v if self.front_bears else named("t_v", 0.0)
        return front, self.t_v2 if self.rear_bears else named("t_v_2", 0.0)

    @property
    def tenoned(self) -> bool:
        return "step-with-tenon" in self.situation.lineage

    @property
    def toe(self) -> float:
        """From the end of the tie to where the rafter's upper edge meets it, as cut."""
        l_v, t_v = self.cut("heel_length"), self.cut("notch_depth")
        if self.kind == "rear-step":
            return l_v + t_v / tan(self.beta) - self.cut("rafter_depth") / sin(self.beta)
        return l_v - t_v * tan(self.alpha)

    def beside_mortise(self, b: float) -> float:
        """A mortise is taken from the whole depth of the tie, and from the whole length of the seat."""
        if not self.tenoned:
            return b
        calc = self.situation.calc
        return calc.named("b_solid", calc(sections.net_of_holes, b, 1, self.cut("tenon_width")))

    def net_depth(self) -> float:
        """The sound depth of the tie under the notch."""
        loss = self.situation.loss
        return self.situation.residual("h_net", self.cut("tie_depth"), max(self.deepest_notch, loss.top) + loss.bottom)

    def between_teeth(self) -> float:
        return self.situation.calc(
            step_joint.between_teeth,
            *(self.cut("rafter_depth"), self.cut("notch_depth"), self.cut("rear_notch_depth"), self.alpha, self.beta),
        )

    def rafter_force(self, case: Case) -> float:
        calc = self.situation.calc
        if case.shear:
            return calc(step_joint.with_shear, case.compression, case.shear, self.beta)
        return calc.named("N_d", case.compression)

    def thrust(self, case: Case) -> float:
        return self.situation.calc(step_joint.thrust, case.compression, case.shear, self.beta)

    def seat_force(self, case: Case) -> float:
        return self.situation.calc(step_joint.seat_force, case.compression, case.shear, self.beta)

    def support_force(self, case: Case) -> float:
        """What bends the tie where its support lies off the node. The tie's own loads add to the rafter's."""
        seat = self.seat_force(case)
        return self.situation.calc.named("R_d", case.reaction) if case.reaction > seat else seat


def usual_face(kind: str, beta: float) -> float:
    """A rear step is cut square to the rafter, and any other bisects the angle."""
    return beta if kind == "rear-step" else beta / 2


def step_of(situation: Situation) -> Step:
    geometry, loss = situation.element.geometry, situation.loss
    kind = next((kind for kind in ("double-step", "rear-step") if kind in situation.lineage), "single-step")
    beta = geometry.angle or 0.0
    # Where nobody noted which of two teeth is open, both count, and the verdict waits for the answer.
    open_tooth = situation.element.observations.open_tooth if kind == "double-step" else "both"
    return Step(
        situation,
        kind,
        beta,
        alpha=usual_face(kind, beta) if geometry.face_angle is None else geometry.face_angle,
        b=situation.residual("b", geometry.width or 0.0, loss.sides),
        t_v=situation.residual("t_v", geometry.notch_depth or 0.0, loss.top),
        t_v2=situation.residual("t_v_2", geometry.rear_notch_depth or 0.0, loss.top),
        l_v=situation.residual("l_v", geometry.heel_length or 0.0, loss.end),
        h_r=situation.residual("h_r", geometry.rafter_depth or 0.0, loss.edges),
        front_bears=situation.faces_closed or open_tooth not in ("front", "both"),
        rear_bears=situation.faces_closed or open_tooth not in ("rear", "both"),
        deepest_notch=max(geometry.notch_depth or 0.0, (kind == "double-step" and geometry.rear_notch_depth) or 0.0),
    )
