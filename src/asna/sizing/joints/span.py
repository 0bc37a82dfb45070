"""The length of joint that a reinforcement spans: the lap of a scarf, or the member that another one enters."""

from asna.checks.carpentry.joint import Joint
from asna.checks.ledger import Ledger
from asna.sizing.catalogue import round_up
from asna.text import Text

MEMBER = Text("Member", "Peça")
EACH_MEMBER = Text("Each member", "Cada peça")

# In depths of the member. A design that rests on it says so, and writes it into its own keys.
_USUAL_LAP = 3

_WITHIN = Text(
    "The scarf, and any break in it, lies within a length of {length} mm.",
    "O empalme, e qualquer rotura que tenha, cabe num comprimento de {length} mm.",
)
_RECEIVING = Text(
    "The receiving member measures {length} mm along the axis of the other.",
    "A peça recetora mede {length} mm segundo o eixo da outra.",
)


def span_of(joint: Joint, clear_length: float | None) -> float:
    """0 while it is not known. Plates may reach past a lap, but cannot change a receiving member."""
    measured, written = joint.cut(_key(joint)), clear_length or 0.0
    return (measured or written) if joint.kind.crossing else max(measured, written)


def assumed_span(joint: Joint) -> float | None:
    """The `clear_length` of a design: None where the survey has the measurement."""
    if joint.cut(_key(joint)):
        return None
    return round_up(joint.cut("depth") * (1 if joint.kind.crossing else _USUAL_LAP))


def state_span(joint: Joint, ledger: Ledger, span: float, needed: bool) -> None:
    """Names the measurement where a check needs it, and else leaves it to confirm on site."""
    if not span:
        ledger.lacks(*([f"geometry.{_key(joint)}"] if needed else []))
    elif span != joint.cut(_key(joint)) or (not joint.kind.crossing and "fracture" in joint.situation.symptoms):
        ledger.confirm((_RECEIVING if joint.kind.crossing else _WITHIN).fill(length=span))


def _key(joint: Joint) -> str:
    return "receiving_width" if joint.kind.crossing else "lap_length"
