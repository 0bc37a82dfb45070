"""EC5 section 8 against published examples and independent programs. Each example names its origin."""

import json
from dataclasses import replace
from math import sqrt
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from asna.knowledge.base import load_knowledge
from asna.mechanics.fasteners import axial, groups
from asna.mechanics.fasteners.lateral import SteelPly, TimberPly, lateral_resistance
from asna.mechanics.fasteners.shank import Shank, embedment, yield_moment
from asna.mechanics.fasteners.spacing import least_spacings
from asna.mechanics.working import PLAIN, RECORDING

EXAMPLES = json.loads(Path(__file__).with_name("fastener_examples.json").read_text())
C24 = load_knowledge().timbers["C24"]
M12 = Shank("bolt", 12, 12, 800)


def timber_ply(given, member="", thickness="t_timber"):
    timber = replace(C24, rho_k=given[f"rho_k{member}"], wood=given[f"wood{member}"])
    return TimberPly(timber, given[thickness], given[f"alpha{member}"])


def lateral(kind, given):
    d_ef = given.get("d") or given["d_ef"]
    shank = Shank(given["fastener"], d_ef, d_ef, given["fu_k"])
    assert shank.rope_limit == given["rope_cap"]
    if kind.startswith("steel"):
        timber, plate = timber_ply(given), SteelPly(given["t_plate"], d_ef + 1)
        plies = {"single": (plate, timber), "central": (timber, plate, timber), "outer": (plate, timber, plate)}
    else:
        first, second = timber_ply(given, "1", "t1"), timber_ply(given, "2", "t2")
        plies = {"single": (first, second), "double": (first, second, first)}
    return lateral_resistance(PLAIN, shank, plies[kind.rsplit("_", 1)[1]], given["Fax_Rk"]).F_v_Rk


def computed(kind, given):
    if kind == "screw_withdrawal":
        d, l_ef = given["d"], given["l_ef"]
        return axial.screw_withdrawal(
            axial.screw_f_ax_k(d, l_ef, given["rho_k"]), d, l_ef, axial.k_d(d), given["alpha"]
        )
    if kind == "n_ef_screw_axial":
        return axial.n_ef_axial(given["n"])
    if kind == "n_ef_bolts":
        shank = M12._replace(d=given["d"])
        return groups.effective_number(PLAIN, shank, given["n"], given["a1"], given["alpha"])
    if kind == "splitting_F90":
        return groups.splitting(given["b"], given["h"], given["h_e"])
    return lateral(kind, given)


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda example: f"{example['kind']}: {example['source']}")
def test_worked_example(example):
    (expected,) = example["expected"].values()
    assert computed(example["kind"], example["inputs"]) == pytest.approx(expected, rel=example["rel_tol"])


def test_two_bolts_at_five_diameters_count_as_in_cruz_and_santos():
    assert groups.effective_number(PLAIN, M12, 2, 60, 0) == pytest.approx(1.47, abs=0.005)


def test_washer_bearing_as_in_the_worked_examples():
    assert axial.washer_bearing(2.5, 36, 14) == pytest.approx(6479.535)


def test_a_driven_nail():
    nail = Shank("nail", 4, 4, 600, predrilled=False)
    f_h, M_y = 0.082 * 350 / 4**0.3, 180 * 4**2.6
    assert embedment(PLAIN, nail, C24, 90) == pytest.approx(f_h)
    found = lateral_resistance(PLAIN, nail, (TimberPly(C24, 50), TimberPly(C24, 50)), F_ax_Rk=5000)
    assert found.F_v_Rk == pytest.approx(1.15 * sqrt(2 * M_y * f_h * 4) * 1.15)  # The rope effect stops at 15 %.
    assert yield_moment(PLAIN, nail._replace(profile="square")) == pytest.approx(1.5 * M_y)


@pytest.mark.parametrize(("spacing", "exponent"), [(4, 0.5), (7, 0.7), (10, 0.85), (12, 0.925), (14, 1), (30, 1)])
def test_nails_in_a_row(spacing, exponent):
    assert groups.effective_number(PLAIN, Shank("nail", 4, 4, 600), 6, 4 * spacing, 0) == pytest.approx(6**exponent)


def test_a_dowel_has_no_rope_effect():
    plies, dowel = (TimberPly(C24, 100), TimberPly(C24, 100)), M12._replace(kind="dowel")
    assert lateral_resistance(PLAIN, dowel, plies, 9000) == lateral_resistance(PLAIN, M12, plies)


@pytest.mark.parametrize(
    ("shank", "alpha", "expected"),
    [
        (M12, 0, (60, 48, 84, 48, 36, 36)),
        (M12, 90, (48, 48, 84, 84, 48, 36)),
        (Shank("dowel", 10, 10, 360), 0, (50, 30, 80, 40, 30, 30)),
        (Shank("nail", 4, 4, 600, predrilled=False), 0, (40, 20, 60, 40, 20, 20)),
        (Shank("screw", 6, 4.3, 600), 90, (24, 24, 42, 42, 42, 18)),
    ],
)
def test_least_spacings(shank, alpha, expected):
    assert least_spacings(shank, alpha, 350)[:6] == pytest.approx(expected)


thickness = st.floats(10, 300)


@given(thickness, thickness, st.floats(0, 90), st.sampled_from([8, 12, 20]), st.floats(0, 2e4))
def test_single_shear_does_not_care_which_member_is_first(t_1, t_2, alpha, d, rope):
    shank, plies = Shank("bolt", d, d, 400), (TimberPly(C24, t_1), TimberPly(C24, t_2, alpha))
    one_way, other_way = (lateral_resistance(PLAIN, shank, order, rope).F_v_Rk for order in (plies, plies[::-1]))
    assert one_way == pytest.approx(other_way)


@given(thickness, st.floats(1, 30), st.floats(0, 20), st.floats(0, 5), st.booleans())
def test_more_timber_or_steel_never_lowers_the_resistance(t, t_plate, more_timber, more_steel, double):
    def resistance(calc, t, t_plate):
        plate = SteelPly(t_plate, 13)
        return lateral_resistance(calc, M12, (plate, TimberPly(C24, t), plate)[: 2 + double]).F_v_Rk

    assert resistance(PLAIN, t + more_timber, t_plate + more_steel) >= resistance(PLAIN, t, t_plate) - 1e-6
    assert resistance(RECORDING, t, t_plate) == resistance(PLAIN, t, t_plate)
