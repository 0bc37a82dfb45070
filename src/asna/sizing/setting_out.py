"""Where asna sets out new bolts."""

from asna.checks.situation import Situation
from asna.mechanics.fasteners.spacing import loaded_end
from asna.sizing.catalogue import round_up

# In diameters. The pitch is wider than EC5's least of 5, at which Cruz and Santos saw brittle failures.
PITCH = 7
ROW_SPACING = 4


def end_distance(situation: Situation, d: float) -> float:
    """From the end as it was cut, so that a loaded end's least distance is left in sound timber."""
    return round_up(loaded_end(d) + situation.loss.end)
