"""The functions that a formula may call, besides `min`, `max` and `abs`. Angles are in degrees.

`pow` stands for `**` with a fractional exponent, which could be complex as far as a type checker knows.
"""

import math
from math import exp, log, pi, pow, sqrt

__all__ = ["atan", "cos", "exp", "log", "pi", "pow", "ratio", "sin", "sqrt", "tan"]

_RADIANS = pi / 180


def sin(angle: float) -> float:
    return math.sin(angle * _RADIANS)


def cos(angle: float) -> float:
    return math.cos(angle * _RADIANS)


def tan(angle: float) -> float:
    return math.tan(angle * _RADIANS)


def atan(slope: float) -> float:
    return math.atan(slope) / _RADIANS


def ratio(demand: float, capacity: float) -> float:
    """Demand over capacity, where no capacity is a failure rather than a division by zero."""
    if capacity > 0:
        return demand / capacity
    return math.inf if demand > 0 else 0.0
