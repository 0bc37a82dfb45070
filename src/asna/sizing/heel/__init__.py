"""Reinforcement of step joints."""

from asna.sizing.heel.internal_bolt import INTERNAL_BOLT
from asna.sizing.heel.screws import HEEL_SCREWS, TIMBER_PROSTHESIS
from asna.sizing.heel.strap import HEEL_STRAP
from asna.sizing.heel.v_plates import V_PLATES
from asna.sizing.model import AnyModel

MODELS: tuple[AnyModel, ...] = (HEEL_SCREWS, TIMBER_PROSTHESIS, HEEL_STRAP, INTERNAL_BOLT, V_PLATES)
