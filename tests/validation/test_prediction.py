from math import cos, radians, sin, sqrt

import pytest

from asna.checks.situation import situate
from asna.knowledge.base import load_knowledge
from asna.sizing.verify import verify
from asna.validation.prediction import predictions, under_test
from tests.support import utilisations

COS_15, COS_30 = cos(radians(15)), cos(radians(30))


def hankinson(f_0, f_90, angle):
    return f_0 * f_90 / (f_0 * sin(radians(angle)) ** 2 + f_90 * cos(radians(angle)) ** 2)


def changed(series, key, **values):
    part = getattr(series.element, key).model_copy(update=values)
    return series.model_copy(update={"element": series.element.model_copy(update={key: part})})


def predicted(series, method="ec5-draft"):
    return predictions(series, load_knowledge())[method]


FRONT, REAR = hankinson(21, 2.5, 15) * 80 / COS_15**2, hankinson(21, 2.5, 30) * 80 / COS_30
HEEL = 0.6 * 4 * 80 / COS_30


@pytest.mark.parametrize(
    ("name", "newtons", "mode"),
    [
        ("B2", hankinson(24, 2.5, 30) * 60 * 15 / COS_30**2, "face-crushing"),
        ("SA-1", HEEL * 150, "heel-shear"),
        ("SA-C", FRONT * 20, "face-crushing"),
        ("SP-C", REAR * 30, "face-crushing"),
        ("D-S1", HEEL * 0.7 * (150 + 152.7), "lower-heel-shear"),
        ("D-S2", HEEL * 0.7 * (166 + 84), "lower-heel-shear"),
        ("D-C", FRONT * 20 + REAR * 30, "face-crushing"),
    ],
)
def test_the_default_method_by_hand(series, name, newtons, mode):
    assert predicted(series[name]) == (pytest.approx(newtons / 1000, rel=2e-4), mode)


def test_soares_table_4_8_shear_predictions(series):
    """He takes the mean strength as 4/3 of the characteristic, and prints D-S2 without the 0.7."""
    assert predicted(series["SA-1"]).load * 4 / 3 == pytest.approx(44.3, abs=0.05)
    assert predicted(series["D-S2"]).load * 4 / 3 / 0.7 == pytest.approx(73.9, abs=0.05)


@pytest.mark.parametrize(
    ("name", "method", "load", "mode"),
    [
        ("B2", "dutch", 17.3, "seat-crushing"),
        ("B6", "dutch", 15.6, "heel-shear"),
        ("B2", "italian", 9.7, "face-crushing"),  # Printed for Descamps, whose face formula is the same.
        ("B2", "swiss", 13.7, "face-crushing"),  # Printed as 14.5, without the 0.8.
        ("B2", "german", 12.3, "face-crushing"),  # Printed as 12.1.
    ],
)
def test_barbosa_table_13(series, name, method, load, mode):
    """Her figures follow from the older GL24h, with 2.7 MPa both across the grain and in shear."""
    older = changed(series[name], "timber", f_c_90_k=2.7, f_v_k=2.7)
    assert predicted(older, method) == (pytest.approx(load, abs=0.06), mode)


@pytest.mark.parametrize(("grade", "f_u", "ratio"), [("8.8", 800, 0.97), ("4.6", 400, 1.37)])
def test_cruz_and_santos_two_bolts_by_their_equation_4(series, grade, f_u, ratio):
    mode_k = 1.15 * sqrt(2 * 0.3 * f_u * 12**2.6 * 0.082 * 0.88 * 433 * 12)
    load = 2 * 2 * 1.25 * mode_k / 1000
    assert predicted(changed(series["mBS"], "fasteners", grade=grade)) == (pytest.approx(load), "fastener-shear")
    assert 60 / load == pytest.approx(ratio, abs=0.006)


def test_cruz_and_santos_four_bolts_tear_out_a_block(series):
    assert predicted(series["AS"]) == (pytest.approx(1.5 * (48 - 13) * 90 * 14.5 / 1000), "block-shear")


def test_the_tie_that_broke_was_not_foreseen(series):
    per_newton = COS_30 / (80 * 120 * 14.5) + COS_30 * 20 / (80 * 120**2 / 6 * 24)
    outcome = verify(situate(under_test(series["D-S2"], "ec5-draft", 60.47), load_knowledge()))
    assert utilisations(outcome)["tie-net-section"] == pytest.approx(60470 * per_newton)
    assert 1 / per_newton == pytest.approx(100e3, abs=500)


def test_the_default_stays_safe_with_the_strengths_of_soares_table_3_6(series):
    ratios = []
    for name in ("SA-1", "SA-C", "SP-C", "D-S1", "D-S2", "D-C"):
        measured = changed(series[name], "timber", f_m_k=29, f_t_0_k=17.4, f_c_0_k=22.8, f_c_90_k=2.6)
        ratios.append(min(specimen.load for specimen in measured.specimens) / predicted(measured).load)
    assert min(ratios) == pytest.approx(60470 / (HEEL * 0.7 * 250), rel=2e-4)


def test_a_method_with_no_rule_predicts_nothing(series):
    assert set(predictions(series["SP-C"], load_knowledge())) == {"ec5-draft", "descamps", "italian"}


def test_a_specimen_that_lacks_a_dimension_gets_no_prediction(series):
    with pytest.raises(ValueError, match="heel_length"):
        predicted(changed(series["SA-1"], "geometry", heel_length=None))
