"""The links in a step joint's load path. A reinforcement replaces some of them and keeps the rest."""

from math import inf

from asna.checks.ledger import EQUILIBRIUM, Ledger
from asna.checks.situation import Case
from asna.checks.step.faces import teeth_resistances
from asna.checks.step.joint import Step
from asna.checks.step.methods import FACE_TOLERANCE, Method, method_of
from asna.mechanics import basis, members, sections, step_joint
from asna.mechanics.maths import tan
from asna.survey.element import METHODS as METHOD_NAMES
from asna.text import Text

# Past this angle the members meet nearly square, and the step joint's formulas lose their meaning.
_STEEPEST = 75

_NOT_APPLICABLE = Text(
    "The {method} method has no rule for this notch, so the contact faces were not checked. "
    "The default method has one.",
    "O método {method} não tem regra para este entalhe, pelo que as faces de contacto não foram verificadas. "
    "O método predefinido tem.",
)
_TOO_STEEP = Text(
    "No method covers a step joint steeper than {limit}°, so the contact faces were not checked.",
    "Nenhum método cobre um entalhe com mais de {limit}°, pelo que as faces de contacto não foram verificadas.",
)
_RAMP = Text(
    "The notch face leans back past square to the rafter, which can ride up it. No method covers that.",
    "A face do entalhe passa da perpendicular à perna, que pode subir por ela. Nenhum método cobre este caso.",
)
_SUPPORT = Text("The support lies under the node.", "O apoio fica sob o nó.")
_MAY_LIFT = Text(
    "At its worse sign the shear would lift the rafter off the tie. If it presses, give it as part of the compression.",
    "Com o sinal mais desfavorável, o esforço transverso levantaria a perna. Se a comprime, inclua-o na compressão.",
)
_REACTION = Text(
    "The support reaction was not checked here: give it to the tie, as a member.",
    "A reação de apoio não foi verificada aqui: indique-a na linha, como peça.",
)


def check_faces(step: Step, ledger: Ledger) -> None:
    """Crushing of the notch face and of the seat."""
    if step.double and not step.situation.faces_closed and not step.situation.element.observations.open_tooth:
        ledger.lacks("observations.open_tooth")
    if not step.has(ledger) or not (method := _applicable(step, ledger)):
        return
    for case in step.situation.cases:
        ledger.check("face-crushing", method.face(step, case), method.face_clause, case, ductile=True)
        if method.seat and (seat := method.seat(step, case)) is not None and step.has(ledger, "rafter_depth"):
            ledger.check("seat-crushing", seat, method.seat_clause, case, ductile=True)


def check_heel(step: Step, ledger: Ledger) -> None:
    """Shear along the grain in front of each tooth."""
    needed = ("heel_length", "rafter_depth") if step.double else ("heel_length",)
    if not step.has_heel or not step.has(ledger, *needed) or not (method := _applicable(step, ledger)):
        return
    calc = step.situation.calc
    for case in step.situation.cases:
        thrust = step.thrust(case)
        on_front = _front_thrust(step, method, case, thrust) if step.double else thrust
        if on_front is not None:
            eta = calc(basis.utilisation, on_front, heel_resistance(step, case))
            ledger.check("heel-shear", eta, method.heel_clause, case)
        if step.double:
            eta = calc(basis.utilisation, thrust, lower_heel_resistance(step, case))
            ledger.check("lower-heel-shear", eta, method.heel_clause, case)


def heel_resistance(step: Step, case: Case) -> float:
    return shear_resistance(step, case, step.situation.calc(step_joint.effective_heel, step.l_v, step.t_v))


def lower_heel_resistance(step: Step, case: Case) -> float:
    k_l, l_2 = method_of(step).k_l, step.between_teeth()
    length = step.situation.calc(step_joint.effective_lower_heel, k_l, step.l_v, l_2, step.t_v2)
    return shear_resistance(step, case, length)


def shear_resistance(step: Step, case: Case, length: float) -> float:
    """Of a length of timber in front of a notch, by the element's method."""
    situation = step.situation
    k_v = method_of(step).k_v[situation.timber.wood == "glulam"]
    return situation.calc(step_joint.heel_shear, k_v, situation.strength("f_v", case), step.b, length)


def check_tie(step: Step, ledger: Ledger) -> None:
    """The notched member's net section. Under a strut, a rafter is in compression and is checked as a member."""
    if step.tenoned:
        ledger.need("geometry", step.situation.element.geometry, "tenon_width")
    if not step.has_heel or not step.has(ledger, "tie_depth"):
        return
    situation, calc, notch = step.situation, step.situation.calc, step.deepest_notch
    geometry, loss = situation.element.geometry, situation.loss
    offset = geometry.support_offset or 0.0
    if geometry.support_offset is None and not step.in_post:
        ledger.confirm(_SUPPORT)
    h_net = step.net_depth()
    for case in situation.cases:
        thrust, reaction = step.thrust(case), step.support_force(case)
        moment = calc(step_joint.notch_moment, thrust, _unbalanced(step), reaction, offset)
        check_net_section(step, ledger, "tie-net-section", case, thrust, moment, h_net)
        if step.in_post:  # A king post is notched on both sides, and carries the thrust of both.
            core = situation.residual("h_net", step.cut("tie_depth"), 2 * max(notch, loss.top, loss.bottom))
            both = calc.named("N_d", calc(basis.times, 2, thrust))
            check_net_section(step, ledger, "tie-net-section", case, both, 0.0, core)
        if offset:
            tau = calc(sections.shear_stress, reaction, step.beside_mortise(step.b), h_net)
            eta = calc(basis.utilisation, tau, situation.strength("f_v", case))
            ledger.check("tie-shear", eta, members.SHEAR, case)


def check_at_holes(step: Step, ledger: Ledger, case: Case, b: float, h: float, shift: float = 0) -> None:
    """The tie under the notch, on what a reinforcement's holes leave. It may `shift` the load away from the node."""
    thrust, offset = step.thrust(case), step.cut("support_offset") + shift
    moment = step.situation.calc(step_joint.notch_moment, thrust, _unbalanced(step), step.support_force(case), offset)
    check_net_section(step, ledger, "timber-net-section", case, thrust, moment, h, b)


def check_net_section(
    step: Step, ledger: Ledger, id: str, case: Case, tension: float, moment: float, h: float, b: float | None = None
) -> None:
    situation, calc = step.situation, step.situation.calc
    b = step.beside_mortise(step.b if b is None else b)
    width, depth = step.cut("width"), step.cut("tie_depth")
    eta = calc(
        sections.tension_with_bending,
        calc(sections.axial_stress, tension, b, h),
        situation.strength("f_t_0", case, size=max(width, depth)),
        calc(sections.bending_stress, moment, b, h),
        situation.strength("f_m", case, size=depth),
    )
    ledger.check(id, eta, members.BENDING_TENSION, case)


def check_no_uplift(step: Step, ledger: Ledger) -> None:
    """Contact carries no tension."""
    for case in step.situation.cases:
        if case.tension:
            ledger.check("uplift", inf, EQUILIBRIUM, case)
        elif step.beta and tan(step.beta) * case.compression < case.shear:
            ledger.skip(_MAY_LIFT)


def check_other_forces(step: Step, ledger: Ledger) -> None:
    """The joint is a pin in the plane of the truss, with or without a reinforcement."""
    for case in step.situation.cases:
        ledger.no_path(case, "moment_y", "moment_z", "torsion", "shear_z", "withdrawal")
        if case.reaction and not step.cut("support_offset"):
            ledger.skip(_REACTION)


def _unbalanced(step: Step) -> float:
    """The depth lost from one face more than from the other, whether the decay is local or runs along the tie."""
    loss, notch = step.situation.loss, step.deepest_notch
    return max(notch, loss.bottom - notch, loss.top)


def _applicable(step: Step, ledger: Ledger) -> Method | None:
    method, name = method_of(step), step.situation.element.method
    if step.beta > _STEEPEST:
        ledger.skip(_TOO_STEEP.fill(limit=_STEEPEST))
    elif step.alpha > step.beta + FACE_TOLERANCE:
        ledger.skip(_RAMP)
    elif name and not method.applies_to(step):
        ledger.skip(_NOT_APPLICABLE.fill(method=METHOD_NAMES.names[name]))
    else:
        return method
    return None


def _front_thrust(step: Step, method: Method, case: Case, thrust: float) -> float | None:
    calc = step.situation.calc
    if not step.rear_bears:
        return thrust
    if not step.front_bears or method.front_share == "unchecked":
        return None
    if method.front_share == "half":
        return calc.named("H_1_d", calc(basis.share, thrust, 2))
    as_cut = teeth_resistances(step, case, step.cut("width"), step.cut("notch_depth"), step.cut("rear_notch_depth"))
    return calc(step_joint.front_share, thrust, *as_cut)
