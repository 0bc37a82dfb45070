"""The pipeline: a survey in, a result out."""

from asna.assessment.base import KnowledgeBase, load_base
from asna.assessment.comparison import COMPARED_CHECKS, compare_methods
from asna.assessment.element import advice_on, assess_element, verdict
from asna.assessment.survey import assess, assess_in_turn, resolve

__all__ = [
    "COMPARED_CHECKS",
    "KnowledgeBase",
    "advice_on",
    "assess",
    "assess_element",
    "assess_in_turn",
    "compare_methods",
    "load_base",
    "resolve",
    "verdict",
]
