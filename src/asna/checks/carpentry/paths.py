"""The links in a carpentry joint's load path. A reinforcement replaces some of them and keeps the rest."""

from collections.abc import Callable

from asna.checks.carpentry.bearing import check_butt
from asna.checks.carpentry.holding import check_hold
from asna.checks.carpentry.joint import Joint
from asna.checks.carpentry.pins import check_pins, has_pins, pins_of
from asna.checks.ledger import Ledger
from asna.text import Text

_OPEN = Text(
    "The faces are open, so contact carries nothing until they are wedged.",
    "As faces estão abertas, pelo que o contacto nada transmite até serem fechadas com cunhas.",
)
_BY_FASTENERS = Text(
    "The fasteners alone carry more than the contact faces, and the two are not added.",
    "Os ligadores sozinhos resistem mais do que as faces de contacto, e as duas resistências não se somam.",
)
_SIDEWAYS = Text(
    "Sideways shear has no model in this joint, and was not checked.",
    "O esforço transverso lateral não tem modelo nesta ligação e não foi verificado.",
)
_PULLED_APART = Text(
    "A pull along the fasteners has no model in this joint, and was not checked.",
    "O arranque dos ligadores não tem modelo nesta ligação e não foi verificado.",
)


def check_compression(joint: Joint, ledger: Ledger) -> None:
    _check_axial(joint, ledger, "compression", check_butt)


def check_tension(joint: Joint, ledger: Ledger) -> None:
    _check_axial(joint, ledger, "tension", check_hold if joint.kind.hold else None)


def check_moment(joint: Joint, ledger: Ledger) -> None:
    for case in joint.situation.cases:
        ledger.no_path(case, "moment_y")


def check_other_forces(joint: Joint, ledger: Ledger) -> None:
    """Forces out of the joint's plane."""
    fasteners = joint.situation.element.fasteners
    pinned = fasteners is not None and fasteners.kind != "none"
    for case in joint.situation.cases:
        ledger.no_path(case, "moment_z", "torsion")
        if not pinned:
            ledger.no_path(case, "withdrawal", *(["shear_z"] if joint.kind.two_halves else []))
        elif case.withdrawal:
            ledger.skip(_PULLED_APART)
        if case.shear_z and (pinned or not joint.kind.two_halves):
            ledger.skip(_SIDEWAYS)


def _check_axial(joint: Joint, ledger: Ledger, force: str, contact: Callable[[Joint, Ledger], None] | None) -> None:
    """By contact or by the fasteners, whichever is the stronger: a fastener must slip before it works."""
    if not joint.loaded(force):
        return
    if contact and not joint.situation.faces_closed:
        ledger.note(_OPEN)
    elif contact:
        contact(joint, by_contact := Ledger())
        ledger.absorb(_stronger(joint, force, by_contact) if joint.situation.element.fasteners else by_contact)
        return
    if not has_pins(joint, ledger):
        for case in joint.loaded(force):
            ledger.no_path(case, force)
    elif pins := pins_of(joint, ledger):
        check_pins(pins, ledger, force)


def _stronger(joint: Joint, force: str, by_contact: Ledger) -> Ledger:
    by_pins = Ledger()
    if has_pins(joint, by_pins) and (pins := pins_of(joint, by_pins)):
        check_pins(pins, by_pins, force)
    if by_pins.checks and not by_pins.missing:
        unproven = bool(by_contact.missing) and by_pins.worst <= 1
        if unproven or by_pins.worst < by_contact.worst:
            if not unproven:
                by_pins.note(_BY_FASTENERS)
            return by_pins
    elif by_contact.worst > 1:
        by_contact.lacks(*by_pins.missing)
    return by_contact
