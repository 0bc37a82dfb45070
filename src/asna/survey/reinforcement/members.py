"""Reinforcement of beams and columns."""

from asna.survey.reinforcement.base import Reinforcement

FORMS: dict[str, type[Reinforcement]] = {}
