"""The faces that carry compression by contact."""

from math import ceil

from asna.checks.carpentry.joint import SQUARE, Joint
from asna.checks.ledger import Ledger
from asna.checks.situation import Case
from asna.mechanics import basis, carpentry, step_joint
from asna.text import Text

CRUSHING = "face-crushing"

_BUTTS = Text(
    "Each square end of the scarf has at least {depth} mm of sound depth.",
    "Cada topo do empalme tem pelo menos {depth} mm de altura sã.",
)
_ROTTEN_END = Text(
    "The decay of the end reaches a face that carries the force, and that the check takes as sound.",
    "A degradação do topo chega a uma face que transmite o esforço e que a verificação admite sã.",
)
_SQUARE = Text("The members meet at a right angle.", "As peças encontram-se em ângulo reto.")


def check_butt(joint: Joint, ledger: Ledger, force: str = "compression") -> None:
    """Where the members cross, the face bears across the grain of the other one."""
    kind, calc = joint.kind, joint.situation.calc
    measured = kind.butt == "whole" or (kind.butt == "butts" and _butt_depth(joint) is not None)
    if not joint.has(ledger, *(() if measured else ("remaining_depth",))):
        return
    narrowed_by = kind.narrowed_by if kind.butt == "shoulders" else None
    unmeasured = narrowed_by if narrowed_by and not joint.cut(narrowed_by) else None
    if unmeasured and joint.left >= joint.cut("depth"):
        ledger.lacks(f"geometry.{unmeasured}")
        return
    if joint.loaded(force) and _end_is_rotten(joint):
        ledger.skip(_ROTTEN_END)
    area, worst = _area(joint), 0.0
    for case in joint.loaded(force):
        F_d = calc.named("F_d", getattr(case, force))
        if joint.type == "mortise-tenon" and joint.angle < SQUARE:
            eta = _oblique_tenon(joint, ledger, case, area)
        else:
            strength = joint.situation.strength("f_c_90" if kind.crossing else "f_c_0", case)
            eta = calc(basis.utilisation, calc(carpentry.contact_stress, F_d, area), strength)
        ledger.check(CRUSHING, eta, kind.butt_clause, case, ductile=True)
        worst = max(worst, eta)
    if unmeasured and worst > 1:  # A tongue of full width was deducted, so a measurement can only help.
        ledger.lacks(f"geometry.{unmeasured}")
    if joint.type == "mortise-tenon" and not joint.cut("angle"):
        ledger.confirm(_SQUARE)
    if kind.splayed and kind.keys and not measured and worst <= 1:
        joint.rely_on(ledger, "butt_depth", _BUTTS.fill(depth=ceil(worst * area / (2 * joint.b))))


def _end_is_rotten(joint: Joint) -> bool:
    """A scarf bears on its very ends, and shoulders lie a lap's length back."""
    loss = joint.situation.loss
    reaches = not joint.kind.crossing or loss.end >= joint.cut("lap_length")
    return reaches and loss.is_worst_at_the_end


def _butt_depth(joint: Joint) -> float | None:
    return joint.situation.element.geometry.butt_depth


def _area(joint: Joint) -> float:
    calc, kind, cut_away = joint.situation.calc, joint.kind, joint.cut("depth") - joint.left
    if kind.butt == "whole":
        return calc(carpentry.rectangle, joint.b, joint.h)
    if kind.butt == "butts":
        measured = _butt_depth(joint)
        depth = min(joint.left, cut_away) if measured is None else min(measured, joint.cut("depth") / 2)
        return calc(carpentry.butts, joint.b, joint.less_one_face("h_b", depth))
    if kind.butt == "shoulders":
        assert kind.narrowed_by
        return calc(carpentry.shoulders, joint.b, joint.h, joint.cut(kind.narrowed_by) or joint.b, joint.left)
    loss = joint.situation.loss
    lost = loss.edges if kind.sandwich else loss.worse_edge
    return calc(carpentry.rectangle, joint.b, joint.situation.residual("e_2", cut_away, lost))


def _oblique_tenon(joint: Joint, ledger: Ledger, case: Case, shoulders: float) -> float:
    """With no friction, the shoulders take the force across the other member, and the tenon that along it."""
    situation, calc, beta = joint.situation, joint.situation.calc, joint.angle
    across = calc(step_joint.seat_force, case.compression, case.shear, beta)
    pressure = calc(carpentry.contact_stress, across, calc(carpentry.oblique, shoulders, beta))
    on_shoulders = calc.named("eta_V", calc(basis.utilisation, pressure, situation.strength("f_c_90", case)))
    if not joint.has(ledger, "lap_length"):
        return on_shoulders
    thickness = calc.named("b_t", min(joint.tongue_width(), joint.h_ef()))
    nose = calc(basis.area_resistance, situation.strength_at(beta, case), thickness, joint.sound_lap())
    along = calc(step_joint.thrust, case.compression, case.shear, beta)
    return calc(basis.worst, on_shoulders, calc.named("eta_H", calc(basis.utilisation, along, nose)))
