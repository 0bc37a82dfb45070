"""From an element's findings, through the rules, to diagnoses and a plan of work."""

from asna.advice.conclusions import Advice
from asna.advice.element import advise
from asna.advice.plan import rank

__all__ = ["Advice", "advise", "rank"]
