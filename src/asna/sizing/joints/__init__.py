"""Reinforcement of laps, scarfs and tenons."""

from asna.sizing.model import AnyModel

MODELS: tuple[AnyModel, ...] = ()
