"""Characteristic values from the results of tests on timber."""

from collections.abc import Sequence
from itertools import pairwise
from math import fsum

from asna.mechanics.maths import exp, log, sqrt
from asna.mechanics.working import Calc, formula

# EN 14358, as Soares Table 3.5 gives it: the number of specimens, and k_s.
_K_S = ((3, 3.15), (5, 2.46), (10, 2.10), (15, 1.99), (20, 1.93), (30, 1.87), (50, 1.81), (100, 1.76), (500, 1.71))
LEAST_SPECIMENS = _K_S[0][0]
# A few results that happen to agree do not show a timber with no scatter.
LEAST_SCATTER = 0.05


def k_s(n: int) -> float:
    for (few, high), (many, low) in pairwise(_K_S):
        if n <= many:
            return high + (low - high) * (n - few) / (many - few)
    return _K_S[-1][1]


@formula("m_k", "", "EN 14358")
def fifth_percentile(y_mean: float, k_s: float, s_y: float) -> float:
    """Characteristic value of a lognormal property, from the mean and deviation of its logarithms."""
    return exp(y_mean - k_s * max(s_y, LEAST_SCATTER))


@formula("f_k", "MPa", "Soares 3.1")
def at_reference_size(f_test: float, k_h: float) -> float:
    """The strength of small specimens, brought to the depth that the strength classes refer to."""
    return f_test / k_h


def characteristic(calc: Calc, results: Sequence[float]) -> float:
    logs = [log(result) for result in results]
    mean = fsum(logs) / len(logs)
    deviation = sqrt(fsum((y - mean) ** 2 for y in logs) / (len(logs) - 1))
    return calc(fifth_percentile, mean, k_s(len(logs)), deviation)
