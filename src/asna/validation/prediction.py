"""The load at which asna's own checks say that a tested joint fails."""

from typing import NamedTuple

from asna.assessment import compare_methods
from asna.checks.ledger import Outcome
from asna.checks.situation import situate
from asna.checks.step.methods import DEFAULT_METHOD
from asna.knowledge.base import Knowledge
from asna.sizing.verify import verify
from asna.survey.element import Element, Factors
from asna.survey.forces import LoadCase
from asna.validation.laboratory import Series

# A test lasts minutes, so it takes no factor for duration, and none for safety.
_CHARACTERISTIC = Factors(k_mod=1, gamma_M=1)
# In kN.
_MOST, _PRECISION = 4096.0, 1e-5


class Prediction(NamedTuple):
    """`load` is in kN, and zero where the model gives no capacity. `mode` is the check that reaches 1 first."""

    load: float
    mode: str


def predictions(series: Series, knowledge: Knowledge) -> dict[str, Prediction]:
    """By each method that has a rule for a bare step joint. Anything else has only the default."""
    element = series.element
    compared = {} if element.reinforcement else compare_methods(element, knowledge)
    methods = [name for name, outcome in compared.items() if outcome] if compared else [DEFAULT_METHOD]
    return {method: _predict(series, method, knowledge) for method in methods}


def under_test(series: Series, method: str, load: float) -> Element:
    """The specimen as a survey would give it: inspected, sound, and under `load`."""
    element = series.element
    return element.model_copy(
        update={
            "method": method,
            "factors": _CHARACTERISTIC,
            "service_class": 1,
            "forces": (LoadCase.model_validate({series.force: load, "load_duration": "short"}),),
            "observations": element.observations.model_copy(update={"symptoms": ()}),
        }
    )


def _predict(series: Series, method: str, knowledge: Knowledge) -> Prediction:
    """By bisection, since a check need not be linear in the load."""

    def outcome_at(load: float) -> Outcome:
        return verify(situate(under_test(series, method, load), knowledge))

    holds, fails = 0.0, _MOST
    while fails - holds > _PRECISION:
        middle = (holds + fails) / 2
        holds, fails = (holds, middle) if outcome_at(middle).fails else (middle, fails)
    outcome = outcome_at(fails)
    if outcome.missing or outcome.unchecked or not outcome.governing:
        raise ValueError(f"{series.element.id} cannot be checked in full: {outcome.missing or outcome.unchecked}")
    return Prediction(holds, outcome.governing.id)
