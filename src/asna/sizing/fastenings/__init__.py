"""Reinforcement by fasteners alone."""

from asna.sizing.model import AnyModel

MODELS: tuple[AnyModel, ...] = ()
