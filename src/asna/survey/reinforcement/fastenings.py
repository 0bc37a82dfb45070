"""Reinforcement by fasteners alone."""

from asna.survey.reinforcement.base import Reinforcement

FORMS: dict[str, type[Reinforcement]] = {}
