"""Reinforcement of laps, scarfs and tenons."""

from asna.survey.reinforcement.base import Reinforcement

FORMS: dict[str, type[Reinforcement]] = {}
