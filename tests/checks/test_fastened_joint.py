"""Expected values are published, or worked here from C24 at k_mod 0.8 and γ_M 1.3."""

from math import inf, pi, sqrt

import pytest
from hypothesis import given
from hypothesis import strategies as st

from asna.errors import InputError
from asna.sizing.verify import verify
from tests.support import situation_of, utilisations

K = 0.8 / 1.3
F_H, M_Y = 0.082 * 0.88 * 350, 0.3 * 800 * 12**2.6
TWO_HINGES = 1.15 * sqrt(2 * M_Y * F_H * 12)
N_EF = 2**0.9 * (84 / 156) ** 0.25
TIMBER = {"material": "C24", "thickness": 100, "grain_angle": 0, "depth": 160}
PLATE = {"material": "S235", "thickness": 6, "depth": 100, "end_distance": 30}
BOLTS = {"kind": "bolt", "diameter": 12, "grade": "8.8", "rows": 1, "per_row": 1}
LAP = {
    "type": "fastened-joint",
    "layers": [TIMBER, TIMBER],
    "fasteners": {**BOLTS, "end_distance": 100, "edge_distance": 55},
    "forces": {"tension": 4},
}
FOUR = {"rows": 2, "per_row": 2, "spacing": 84, "row_spacing": 50}
WASHER = {"diameter": 36, "thickness": 4}
SCREW = {"kind": "screw", "diameter": 8, "core_diameter": 5.2, "grade": None, "f_u": 600, "length": 200}


def outcome(**changes):
    return verify(situation_of(LAP, **changes))


def checks(**changes):
    return utilisations(outcome(**changes))


def test_silvestre_s_brace_bolt_resists_8_88_kn():
    layers = [{**TIMBER, "thickness": 70}, {**TIMBER, "thickness": 180, "grain_angle": 66}]
    found = checks(layers=layers, factors={"k_mod": 1, "gamma_M": 1}, forces={"tension": 8.88})
    assert found["fastener-shear"] == pytest.approx(1, abs=0.002)


def test_silvestre_s_two_m30_bolts_resist_23_9_kn():
    layers = [
        {**TIMBER, "material": {"class": "GL24h", "rho_k": 380}, "thickness": 70},
        {**TIMBER, "thickness": 250, "grain_angle": 66},
    ]
    bolts = {"diameter": 30, "per_row": 2, "spacing": 150}
    found = checks(layers=layers, fasteners=bolts, service_class=3, load_duration="short", forces={"tension": 23.9})
    assert found["fastener-shear"] == pytest.approx(1, abs=0.002)


def test_outer_plates_along_the_whole_load_path():
    found = outcome(layers=[PLATE, TIMBER, PLATE], fasteners=FOUR, forces={"tension": 30})
    assert not found.missing
    assert utilisations(found) == pytest.approx(
        {
            "fastener-shear": 30e3 / (K * 2 * N_EF * 2 * TWO_HINGES),
            "bolt-shear": 30e3 / (8 * 0.6 * 800 * 84.3 / 1.25),
            "steel-gross-section": 15e3 / (600 * 235),
            "steel-net-section": 15e3 / (0.9 * 74 * 6 * 360 / 1.25),
            "hole-bearing": 15e3 / (4 * 2.5 * 30 / 39 * 360 * 72 / 1.25),
            "steel-block-tearing": 15e3 / (6 * (37 * 360 / 1.25 + 189 * 235 / sqrt(3))),
            "block-shear": 30e3 / (K * max(1.5 * 37 * 100 * 14.5, 0.7 * 329 * 100 * 4)),
            "timber-net-section": 30e3 / (100 * 134 * K * 14.5),
        }
    )


@pytest.mark.parametrize(("hole", "factor"), [(None, sqrt(2)), (13.2, 1)])
def test_a_thick_plate_with_a_loose_hole_is_thin(hole, factor):
    thick = {**PLATE, "thickness": 12}
    found = checks(layers=[thick, {**TIMBER, "thickness": 200}, thick], fasteners={"hole": hole})
    assert found["fastener-shear"] == pytest.approx(4e3 / (K * 2 * TWO_HINGES * factor))


@pytest.mark.parametrize(
    ("fasteners", "symptoms", "rope"),
    [
        ({"tight": True, "washer": WASHER}, [], 6479.535 / 4),
        ({"tight": True, "washer": WASHER}, ["loose-nuts"], 0),
        ({"tight": True, "washer": {"diameter": 24, "thickness": 2.5}}, [], 0),
        ({"tight": True}, [], 0),
        ({"washer": WASHER}, [], 0),
    ],
)
def test_the_rope_effect_needs_tight_nuts_on_adequate_washers(fasteners, symptoms, rope):
    found = checks(fasteners=fasteners, observations={"symptoms": symptoms})
    assert found["fastener-shear"] == pytest.approx(4e3 / (K * (TWO_HINGES + rope)))


def test_a_force_across_the_grain_splits_the_member():
    found = checks(layers=[TIMBER, {**TIMBER, "grain_angle": 90}])
    assert found["timber-splitting"] == pytest.approx(4e3 / (K * 1400 * sqrt(55 / (1 - 55 / 160))))


def test_the_brittle_checks_wait_for_their_distances():
    bare = {"material": "C24", "thickness": 100, "grain_angle": 30}
    found = outcome(layers=[bare, bare], fasteners={"end_distance": None, "edge_distance": None})
    assert set(found.missing) == {
        "layers.0.depth",
        "layers.1.depth",
        "fasteners.end_distance",
        "fasteners.edge_distance",
    }


def test_a_bolt_close_to_the_end_tears_out():
    found = outcome(fasteners={"end_distance": 20})
    plug = 13.5 * 2 * 1.4 * sqrt(M_Y / (F_H * 12))
    assert utilisations(found)["block-shear"] == pytest.approx(4e3 / (K * 0.7 * plug * 4))
    assert {breach.pathology for breach in found.breaches} == {"poor-fastener-spacing"}


def test_a_bolt_that_cannot_bend_is_brittle():
    found = outcome(layers=[{**TIMBER, "thickness": 40}] * 2, fasteners={"diameter": 16, "end_distance": 120})
    assert [breach.pathology for breach in found.breaches] == ["brittle-connection"]
    assert not outcome().breaches


def test_rust_and_missing_bolts_take_resistance():
    rusty = 1.15 * sqrt(2 * 240 * 10**2.6 * 0.082 * 0.9 * 350 * 10)
    found = checks(fasteners=FOUR, observations={"corrosion_depth": 1, "fasteners_missing": 1})
    assert found["fastener-shear"] == pytest.approx(4e3 / (K * 2 * N_EF * 0.75 * rusty))
    unmeasured = outcome(observations={"symptoms": ["rust", "missing-fasteners"]}).missing
    assert set(unmeasured) == {"observations.corrosion_depth", "observations.fasteners_missing"}
    assert checks(observations={"corrosion_depth": 6})["fastener-shear"] == inf


def test_a_pull_on_a_bolt_presses_its_washer():
    found = checks(fasteners={"washer": WASHER, "tight": True}, forces={"tension": 4, "withdrawal": 2})
    pressed, sheared = 2e3 / (K * 6479.535), 4e3 / (K * TWO_HINGES)
    assert (found["washer-bearing"], found["fastener-combined"]) == pytest.approx((pressed, pressed**2 + sheared**2))


def test_a_screw_pulls_out_or_pulls_its_head_through():
    def found(**keys):
        return outcome(fasteners={**SCREW, **keys}, forces={"withdrawal": 2})

    # 8 mm with 100 mm of thread in C24 holds 10064.74 N, as in the worked examples.
    assert utilisations(found(thread_length=200))["screw-withdrawal"] == pytest.approx(2e3 / (K * 10064.74))
    assert utilisations(found(thread_length=200))["screw-tension"] == pytest.approx(2e3 * 1.25 / (600 * pi * 2.6**2))
    head = {"f_head_k": 10, "head_diameter": 15, "rho_a": 350}
    assert utilisations(found(thread_length=80, **head))["screw-withdrawal"] == pytest.approx(2e3 / (K * 2250))
    assert "fasteners.f_head_k" in found(thread_length=80).missing


@pytest.mark.parametrize(("duration", "expected"), [("medium", 200 / (K * 2.45 * 4 * 60)), ("long", inf)])
def test_a_smooth_nail_holds_no_lasting_pull(duration, expected):
    nail = {"kind": "nail", "diameter": 4, "f_u": 600, "length": 160, "head_diameter": 9}
    found = checks(fasteners=nail, forces={"withdrawal": 0.2}, load_duration=duration)
    assert found["fastener-withdrawal"] == pytest.approx(expected)


def test_a_dowel_holds_no_pull_and_one_bolt_no_moment():
    assert checks(fasteners={"kind": "dowel"}, forces={"withdrawal": 1})["fastener-withdrawal"] == inf
    assert checks(forces={"moment_y": 0.1})["fastener-moment"] == inf


def test_two_bolts_take_a_moment_as_a_couple():
    thick = [{**TIMBER, "thickness": 200}] * 2
    found = checks(layers=thick, fasteners={"per_row": 2, "spacing": 84}, forces={"moment_y": 0.2})
    across = TWO_HINGES / sqrt(1.35 + 0.18)
    assert found["fastener-moment"] == pytest.approx(0.2e6 / 84 / (K * across * N_EF / 2))


def test_a_ring_is_described_and_not_calculated():
    found = outcome(fasteners={"kind": "split-ring"})
    assert found.unchecked
    assert not found.checks


def test_layers_that_ec5_does_not_cover_are_refused():
    with pytest.raises(InputError, match="layers"):
        outcome(layers=[PLATE, TIMBER, TIMBER])


@given(
    st.sampled_from([[0, 0], [1, 0], [0, 1], [0, 0, 0], [1, 0, 1], [0, 1, 0]]),
    st.sampled_from(["bolt", "dowel", "screw", "nail"]),
    st.integers(0, 180),
    st.tuples(st.floats(0, 60), st.floats(0, 7), st.floats(0.1, 30)),
    st.integers(0, 2),
    st.floats(0, 5),
)
def test_more_decay_rust_or_load_never_lowers_the_utilisation(steel, kind, angle, state, which, more):
    layers = [PLATE if is_steel else {**TIMBER, "grain_angle": angle * (n % 2)} for n, is_steel in enumerate(steel)]
    fasteners = {**FOUR, "kind": kind, "tight": True, "washer": WASHER, "length": 300, "thread_length": 300}

    def worst(decay, rust, force):
        seen = {"decay_depth": decay, "corrosion_depth": rust}
        return outcome(layers=layers, fasteners=fasteners, observations=seen, forces={"tension": force}).utilisation

    assert worst(*(value + more * (n == which) for n, value in enumerate(state))) >= worst(*state) * (1 - 1e-9)


def test_bolts_side_by_side_in_a_brace_lie_along_the_chord():
    found = checks(layers=[TIMBER, {**TIMBER, "grain_angle": 90}], fasteners={"rows": 2, "row_spacing": 50})
    assert found["timber-splitting"] == pytest.approx(4e3 / (K * 1400 * sqrt(55 / (1 - 55 / 160))))


def test_a_joint_under_a_moment_says_what_was_not_checked():
    pair = {"fasteners": {"per_row": 2, "spacing": 84}, "forces": {"moment_y": 0.01}}
    assert outcome(**pair).unchecked
    assert checks(**pair, observations={"fasteners_missing": 1})["fastener-moment"] == inf


def test_bolts_in_a_rotten_end_carry_nothing():
    assert checks(forces={"compression": 1}, observations={"decay_depth": {"end": 100}})["fastener-shear"] == inf
