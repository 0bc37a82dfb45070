"""Reinforcement by fasteners alone."""

from asna.sizing.fastenings.bolt_options import ADDED_FASTENERS, REPLACE_FASTENERS
from asna.sizing.fastenings.lap_screws import LAP_SCREWS
from asna.sizing.fastenings.notch_screws import NOTCH_SCREWS
from asna.sizing.model import AnyModel

MODELS: tuple[AnyModel, ...] = (NOTCH_SCREWS, LAP_SCREWS, REPLACE_FASTENERS, ADDED_FASTENERS)
