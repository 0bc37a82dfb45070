"""Reinforcement of beams and columns."""

from asna.sizing.model import AnyModel

MODELS: tuple[AnyModel, ...] = ()
