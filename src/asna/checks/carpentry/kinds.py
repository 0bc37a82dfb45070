"""What sets each carpentry joint apart, as one table."""

from collections.abc import Mapping
from typing import Literal, NamedTuple


class Kind(NamedTuple):
    """`butt` is the face that bears in compression, and `hold` what carries tension without a fastener.

    A `crossing` joint meets its other member at an angle. In a `sandwich` the other member lies on both sides.
    `narrowed_by` is the key that gives the width of a tongue narrower than its member. `notches` counts the corners
    that shear can split. `leaves` is the usual range of the share of the section that the cut leaves.
    """

    butt: Literal["whole", "butts", "shoulder", "shoulders"]
    butt_clause: str
    rules: str
    leaves: tuple[float, float] | None = None
    hold: Literal["shoulder", "housing", "dovetail", "hook"] | None = None
    crossing: bool = False
    sandwich: bool = False
    narrowed_by: Literal["tenon_width", "neck_width"] | None = None
    notches: int = 1
    splayed: bool = False
    keys: int = 0
    flanks: int = 0
    corner: bool = False

    @property
    def two_halves(self) -> bool:
        """A scarf of two like halves, each with its own notch."""
        return not (self.crossing or self.sandwich)


_HALF, _THIRD = (1 / 2, 1 / 2), (1 / 3, 1 / 3)
_DOVETAIL = Kind(
    "shoulders",
    "Barbosa (36)",
    "Barbosa 3.2.1.1",
    (1 / 3, 2 / 3),
    "dovetail",
    crossing=True,
    narrowed_by="neck_width",
    flanks=2,
)
_TENON = Kind(
    "shoulders", "Barbosa (33)", "Barbosa 3.1.1.1.4", _THIRD, crossing=True, sandwich=True, narrowed_by="tenon_width"
)
_HOOKED = Kind("butts", "Barbosa (55)", "Barbosa 3.3.4.1", hold="hook", notches=2)
_SPLAYED_KEYED = _HOOKED._replace(rules="Barbosa 3.3.5.1", splayed=True, keys=1)

KINDS: Mapping[str, Kind] = {
    "mortise-tenon": _TENON,
    "step-with-tenon": _TENON,
    "dovetail": _DOVETAIL,
    "half-dovetail": _DOVETAIL._replace(flanks=1),
    "corner-lap": Kind("shoulder", "Barbosa (42)", "Barbosa 3.2.2.1", _HALF, crossing=True, corner=True),
    "cross-lap": Kind(
        "shoulder", "Barbosa (46)", "Barbosa 3.2.3.1", (1 / 2, 2 / 3), "shoulder", crossing=True, notches=2
    ),
    "tee-lap": Kind("shoulder", "Barbosa (48)", "Barbosa 3.2.4.1", _HALF, crossing=True),
    "housed-joint": Kind(
        "shoulder", "Barbosa (51)", "Barbosa 3.2.5.1", (1 / 3, 3 / 4), "housing", crossing=True, sandwich=True
    ),
    "half-lap-scarf": Kind("whole", "Barbosa (55)", "Barbosa 3.3.1.1", _HALF, notches=2),
    "splayed-scarf": Kind("butts", "Barbosa (55)", "Barbosa 3.3.1.1", notches=2, splayed=True),
    "stub-tenon-splice": Kind(
        "shoulders", "Barbosa (56)", "Barbosa 3.3.2.1", _HALF, sandwich=True, narrowed_by="tenon_width"
    ),
    "bridle-splice": Kind("whole", "Barbosa (57)", "Barbosa 3.3.3.1", _THIRD, sandwich=True, narrowed_by="tenon_width"),
    "hooked-scarf": _HOOKED,
    "keyed-scarf": _HOOKED._replace(keys=1),
    "splayed-keyed-scarf": _SPLAYED_KEYED,
    "double-keyed-scarf": _SPLAYED_KEYED._replace(keys=2),
}
