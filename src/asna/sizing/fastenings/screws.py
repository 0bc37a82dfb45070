"""What the repairs by screws have in common."""

from asna.checks.ledger import Ledger
from asna.text import Text

# The point stays this far inside the sound timber.
COVER = 10
# In diameters: beyond this, wider spacing adds nothing to n_ef.
WIDEST_SPACING = 14

PREDRILL = Text("Every screw goes into a pre-drilled hole.", "Todos os parafusos são aplicados com pré-furação.")
_POINT_OUT = Text("The screw's point would leave the sound timber.", "A ponta do parafuso sairia da madeira sã.")


def require_point_inside(ledger: Ledger, length: float, sound_depth: float) -> None:
    if length > sound_depth - COVER + 1e-6:
        ledger.misfit(_POINT_OUT)
