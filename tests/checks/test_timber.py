"""Timber properties from a class, from its own values and from tests."""

from math import exp

import pytest

from asna.errors import InputError
from asna.mechanics import samples
from asna.mechanics.expression import steps
from tests.support import situation_of

# Soares Table 3.4: bending strengths of 22 specimens about 40 mm deep, in MPa.
SOARES = [49, 51, 72, 53, 49, 40, 66, 57, 57, 48, 51, 53, 48, 48, 43, 50, 43, 60, 74, 64, 71, 39]


def timber(described):
    return situation_of({"type": "beam", "timber": described}).known_timber


def test_soares_finds_29_MPa():
    found = timber({"class": "C24", "tests": {"f_m": SOARES, "depth": 40}})
    assert round(found.f_m_k) == 29
    assert found.f_v_k == 4
    assert "EN 14358" in [step.clause for step in steps(found.f_m_k)]


@pytest.mark.parametrize(("n", "k_s"), [(3, 3.15), (22, 1.918), (100, 1.76), (5000, 1.71)])
def test_k_s_is_interpolated(n, k_s):
    assert samples.k_s(n) == pytest.approx(k_s)


def test_equal_results_still_have_some_scatter():
    assert timber({"class": "C24", "tests": {"f_v": [5, 5, 5]}}).f_v_k == pytest.approx(5 * exp(-3.15 * 0.05))


def test_tests_alone_lead_to_a_class_for_the_other_properties():
    tests = {"f_m": SOARES, "depth": 40, "E_0": [11000, 11700, 12400], "rho": [440, 452, 464]}
    found = timber({"wood": "softwood", "tests": tests})
    assert (found.name, found.E_0_mean) == ("C27", 11700)


def test_weak_results_lower_the_class_that_was_named():
    found = timber({"class": "C30", "tests": {"f_m": [22, 22, 22]}})
    assert (found.name, found.f_t_0_k) == ("C18", 10)


def test_too_little_gives_no_timber():
    assert timber({"wood": "hardwood", "tests": {"f_m": SOARES}}) is None


def test_a_lower_mean_modulus_lowers_the_characteristic_one():
    assert pytest.approx(3700) == timber({"class": "C24", "E_0_mean": 5500}).E_0_05


def test_two_results_are_refused():
    with pytest.raises(InputError, match="at least 3 results"):
        timber({"class": "C24", "tests": {"f_m": [40, 50]}})
