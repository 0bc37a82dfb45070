"""Each model against an example worked here in plain arithmetic. Forces are in N and lengths in mm."""

from math import atan, cos, inf, radians, sin, sqrt

import pytest

from asna.sizing.verify import verify
from tests.checks.carpentry.joints import BOLTS, F_C, F_C90, F_M, F_T, F_V, PEG, K, joint
from tests.support import situation_of, utilisations


def outcome(element, **changes):
    return verify(situation_of(element, **changes))


def etas(element, **changes):
    return utilisations(outcome(element, **changes))


def hankinson(angle):
    return F_C / (F_C / F_C90 * sin(radians(angle)) ** 2 + cos(radians(angle)) ** 2)


def two_hinges(d, f_1, f_2):
    """Johansen's last mode for a class 8.8 bolt."""
    beta = f_2 / f_1
    return 1.15 * sqrt(2 * beta / (1 + beta)) * sqrt(2 * 0.3 * 800 * d**2.6 * f_1 * d)


F_H = 0.082 * (1 - 0.12) * 350


@pytest.mark.parametrize(
    ("type", "geometry", "area", "strength"),
    [
        ("half-lap-scarf", {}, 160 * 220, F_C),
        ("bridle-splice", {"remaining_depth": 75}, 160 * 220, F_C),
        ("stub-tenon-splice", {"tenon_width": 80}, 160 * 220 - 80 * 110, F_C),
        ("splayed-scarf", {"remaining_depth": 190}, 2 * 160 * 30, F_C),
        ("hooked-scarf", {"remaining_depth": 100}, 2 * 160 * 100, F_C),
        ("keyed-scarf", {"remaining_depth": None, "step_depth": 40}, 2 * 160 * 90, F_C),
        ("splayed-keyed-scarf", {"butt_depth": 44}, 2 * 160 * 44, F_C),
        ("mortise-tenon", {"remaining_depth": 220, "tenon_width": 50}, 110 * 220, F_C90),
        ("dovetail", {"neck_width": 100}, 160 * 220 - 100 * 110, F_C90),
        ("corner-lap", {}, 160 * 110, F_C90),
        ("tee-lap", {}, 160 * 110, F_C90),
        ("cross-lap", {"remaining_depth": 150}, 160 * 70, F_C90),
        ("housed-joint", {"remaining_depth": 140}, 160 * 2 * 40, F_C90),
    ],
)
def test_compression_bears_on_the_faces(type, geometry, area, strength):
    found = outcome(joint(type, {"compression": 20}, **geometry))
    assert utilisations(found) == pytest.approx({"face-crushing": 20e3 / area / strength})
    assert not found.missing


def test_an_oblique_tenon_takes_the_thrust_on_its_nose():
    tenon = joint("mortise-tenon", {"compression": 20}, angle=50, remaining_depth=220, tenon_width=50, lap_length=80)
    assert etas(tenon)["face-crushing"] == pytest.approx(20e3 * cos(radians(50)) / (hankinson(50) * 50 * 80))


def test_a_lap_in_shear_splits_at_its_notch():
    k_v = 5 / (sqrt(220) * (sqrt(0.5 * 0.5) + 0.8 * 250 / 220 * sqrt(2 - 0.25)))
    assert etas(joint("half-lap-scarf", {"shear": 12})) == pytest.approx(
        {
            "notch-shear": 1.5 * 12e3 / (0.67 * 160 * 110) / (k_v * F_V),
            "seat-crushing": 12e3 / (160 * 500) / F_C90,
            "timber-net-section": 12e3 * 250 / (160 * 110**2 / 6) / F_M,
        }
    )


def test_shear_bends_a_neck_that_is_also_pulled():
    found = etas(joint("hooked-scarf", {"tension": 15, "shear": 2}, remaining_depth=95))
    bending = (15e3 * 62.5 + 2e3 * 250) / (160 * 95**2 / 6)
    assert found["timber-net-section"] == pytest.approx(15e3 / (160 * 95) / F_T + bending / F_M)


def test_the_shorter_of_two_hooks_shears_first():
    found = etas(joint("hooked-scarf", {"tension": 15}, remaining_depth=95, hook_length=380))
    assert found["heel-shear"] == pytest.approx(15e3 / (0.6 * F_V * 160 * 120))


def test_bolts_beyond_the_lap_carry_nothing():
    assert etas(joint("half-lap-scarf", {"tension": 2}, {**BOLTS, "per_row": 5}))["fastener-shear"] == inf


def test_the_thinner_half_of_an_uneven_scarf_is_checked_too():
    thick, thin = (etas(joint("half-lap-scarf", {"shear": 3}, remaining_depth=left)) for left in (140, 80))
    assert thick["other-half-shear"] == thin["notch-shear"] > thick["notch-shear"]


def test_decay_takes_the_section_of_a_notch():
    alpha = 100 / 210
    k_v = 5 / (sqrt(210) * (sqrt(alpha * (1 - alpha)) + 0.8 * 100 / 210 * sqrt(1 / alpha - alpha**2)))
    found = etas(joint("tee-lap", {"reaction": 4}, lap_length=200), observations={"decay_depth": 10})
    assert found["notch-shear"] == pytest.approx(1.5 * 4e3 / (0.67 * 140 * 100) / (k_v * F_V))


def test_a_hooked_scarf_has_three_checks_from_its_neck_alone():
    t, h_n = 20, 100
    assert etas(joint("hooked-scarf", {"tension": 25}, remaining_depth=h_n)) == pytest.approx(
        {
            "face-crushing": 25e3 / (160 * t * F_C),
            "heel-shear": 25e3 / (0.6 * F_V * 160 * min(250, 8 * t)),
            "timber-net-section": 25e3 / (160 * h_n) / F_T + 6 * 25e3 * 60 / (160 * h_n**2) / F_M,
        }
    )


def test_barbosa_table_6_a_c24_neck_keeps_14_per_cent():
    whole_member = 160 * 220 * F_T / 1e3
    neck = etas(joint("hooked-scarf", {"tension": whole_member}, step_depth=22))["timber-net-section"]
    assert 1 / neck == pytest.approx(0.14, abs=0.005)


def test_a_key_bears_across_its_own_grain():
    scarf = joint("keyed-scarf", {"tension": 15}, remaining_depth=90)
    assert etas(scarf)["face-crushing"] == pytest.approx(15e3 / (160 * 40 * F_C90))
    assert outcome(scarf).missing == ("geometry.key_timber",)
    assert etas(scarf, geometry={"key_timber": "D30"})["face-crushing"] == pytest.approx(15e3 / (160 * 40 * K * 5.3))


@pytest.mark.parametrize(("type", "keys", "length"), [("splayed-keyed-scarf", 1, 660), ("double-keyed-scarf", 2, 990)])
def test_a_splay_shortens_the_plane_behind_each_key(type, keys, length):
    beta = atan(220 / length)
    found = etas(joint(type, {"tension": 15}, step_depth=40, lap_length=length, key_timber="D30"))
    assert found["face-crushing"] == pytest.approx(15e3 / keys * cos(beta) / (160 * 40 * K * 5.3))
    assert found["heel-shear"] == pytest.approx(15e3 / keys / (0.6 * F_V * 160 * 40 / sin(beta)))


@pytest.mark.parametrize(("type", "flanks"), [("dovetail", 2), ("half-dovetail", 1)])
def test_a_dovetail_in_tension(type, flanks):
    assert etas(joint(type, {"tension": 6}, neck_width=110, lap_length=150, receiving_width=200)) == pytest.approx(
        {
            "dovetail-shear": 6e3 / (flanks * 150 * 110) / F_V,
            "face-crushing": 6e3 / (50 * 110) / F_C90,
            "timber-net-section": 6e3 / (110 * 110) / F_T + 6 * 6e3 * 55 / (110 * 110**2) / F_M,
            "timber-splitting": 6e3 / (K * 14 * 110 * sqrt(75 / (1 - 75 / 200))),
        }
    )


def test_a_housed_joint_hangs_on_its_two_heels():
    assert etas(joint("housed-joint", {"tension": 15}, remaining_depth=140, hook_length=200)) == pytest.approx(
        {
            "face-crushing": 15e3 / (160 * 80) / F_C90,
            "heel-shear": 15e3 / 2 / (0.6 * F_V * 160 * 200),
            "timber-net-section": 15e3 / (160 * 140) / F_T,
        }
    )


def test_a_step_with_a_tenon_neglects_friction():
    step = {"angle": 30, "tie_depth": 200, "rafter_depth": 180, "notch_depth": 30, "heel_length": 300}
    element = joint(
        "step-with-tenon", {"compression": 40}, **step, width=120, remaining_depth=None, tenon_width=40, lap_length=50
    )
    H, V = 40e3 * cos(radians(30)), 40e3 * sin(radians(30))
    front = hankinson(15) * 120 * 30 / cos(radians(15)) ** 2 + hankinson(30) * 40 * 50 / cos(radians(30))
    assert etas(element) == pytest.approx(
        {
            "face-crushing": 40e3 / front,
            "seat-crushing": V / (F_C90 * 80 * 360),
            "heel-shear": H / (0.6 * F_V * 120 * 240),
            "tie-net-section": H / (80 * 170) / F_T + 6 * H * 15 / (80 * 170**2) / F_M,
        }
    )
    assert etas(element, forces={"tension": 1})["uplift"] == inf


def test_bolts_carry_a_half_lap_scarf_in_tension():
    n_ef = 2**0.9 * (84 / (13 * 12)) ** 0.25
    found = outcome(joint("half-lap-scarf", {"tension": 8}, BOLTS))
    assert utilisations(found)["fastener-shear"] == pytest.approx(8e3 / (K * n_ef * two_hinges(12, F_H, F_H)))
    neck = 8e3 / (147 * 110) / F_T + 6 * 8e3 * 55 / (147 * 110**2) / F_M
    assert utilisations(found)["timber-net-section"] == pytest.approx(neck)
    assert not found.missing
    assert not found.breaches


def test_a_bolt_in_a_tee_lap_bears_across_the_other_grain():
    bolt = {**BOLTS, "per_row": 1, "end_distance": 90}
    found = etas(joint("tee-lap", {"tension": 3}, bolt, lap_length=160))
    beta, m = 1 / (1.35 + 0.015 * 12), 0.3 * 800 * 12**2.6 / (F_H * 12 * 110**2)
    root = sqrt(2 * beta**2 * (1 + beta) + 4 * beta * (1 + 2 * beta) * m)
    one_hinge = 1.05 * F_H * 110 * 12 / (1 + 2 * beta) * (root - beta)
    assert one_hinge < two_hinges(12, F_H, beta * F_H)
    assert found["fastener-shear"] == pytest.approx(3e3 / (K * one_hinge))
    assert found["timber-splitting"] == pytest.approx(3e3 / (K * 14 * 110 * sqrt(70)))


def test_a_pegged_tenon_in_double_shear():
    tenon = joint("mortise-tenon", {"tension": 4}, PEG, width=120, remaining_depth=220, tenon_width=40, lap_length=130)
    found = etas(tenon)
    assert found["fastener-shear"] == pytest.approx(4e3 / (K * 2 * 9.5 * 24**2 * 40 / 48))
    assert found["block-shear"] == pytest.approx(4e3 / (K * 0.7 * 2 * (60 - 12) * 40 * 4))
    assert found["timber-splitting"] == pytest.approx(4e3 / (K * 14 * 80 * sqrt(70)))
    assert found["timber-net-section"] == pytest.approx(4e3 / (196 * 40) / F_T)
    assert etas(tenon, observations={"symptoms": ["loose-peg"]}) == {"no-load-path": inf}
    thin = outcome(tenon, fasteners={"diameter": 16})
    assert thin.unchecked
    assert not thin.checks


def test_open_faces_leave_compression_to_the_fasteners():
    bolted, gap = joint("half-lap-scarf", {"compression": 8}, BOLTS), {"symptoms": ["open-gap"]}
    assert set(etas(bolted)) == {"face-crushing"}
    in_tension = etas(bolted, forces={"tension": 8})["fastener-shear"]
    assert etas(bolted, observations=gap) == {"fastener-shear": in_tension}
    assert etas(bolted, observations=gap, fasteners=None) == {"no-load-path": inf}
    assert etas(bolted, observations=gap, reinforcement="wedges") == etas(bolted)


def test_a_weak_key_and_bolts_are_not_added():
    scarf = joint("keyed-scarf", {"tension": 8}, BOLTS, remaining_depth=100)
    assert etas(scarf, fasteners=None)["face-crushing"] > 1
    assert etas(scarf)["fastener-shear"] == etas(joint("half-lap-scarf", {"tension": 8}, BOLTS))["fastener-shear"]
    assert "face-crushing" not in etas(scarf)


@pytest.mark.parametrize(
    ("type", "force"),
    [
        *((type, "tension") for type in ("mortise-tenon", "tee-lap", "corner-lap", "half-lap-scarf", "splayed-scarf")),
        *(("stub-tenon-splice", "tension"), ("bridle-splice", "tension")),
        *(("hooked-scarf", "moment_y"), ("dovetail", "torsion"), ("half-lap-scarf", "shear_z")),
    ],
)
def test_a_force_with_no_path_fails(type, force):
    (check,) = outcome(joint(type, {force: 1})).checks
    assert (check.id, check.utilisation, check.mode) == ("no-load-path", inf, force)


def test_fasteners_that_could_not_be_seen_are_unknown():
    scarf = joint("half-lap-scarf", {"tension": 5})
    unseen = outcome(scarf, unseen=["fasteners.kind"])
    assert not unseen.fails
    assert "fasteners.kind" in unseen.missing
    assert not outcome(scarf, fasteners={"kind": "none"}).missing


@pytest.mark.parametrize(
    ("type", "force", "geometry", "key"),
    [
        ("hooked-scarf", "tension", {}, "step_depth"),
        ("dovetail", "shear", {}, "neck_width"),
        ("mortise-tenon", "shear", {"remaining_depth": 220}, "tenon_width"),
        ("splayed-keyed-scarf", "compression", {"remaining_depth": 90}, "butt_depth"),
        ("tee-lap", "shear", {"lap_length": None}, "lap_length"),
    ],
)
def test_an_unmeasured_dimension_is_named(type, force, geometry, key):
    assert outcome(joint(type, {force: 1}, **geometry)).missing == (f"geometry.{key}",)


@pytest.mark.parametrize("type", ["keyed-coupling", "toothed-coupling"])
def test_a_coupling_says_that_it_was_not_checked(type):
    found = outcome(joint(type, {"shear": 5}))
    assert found.unchecked
    assert not found.checks


@pytest.mark.parametrize(
    ("type", "usual", "poor"),
    [
        ("half-lap-scarf", {}, {"lap_length": 150}),
        ("half-lap-scarf", {}, {"remaining_depth": 70}),
        ("cross-lap", {"remaining_depth": 146}, {"remaining_depth": 70}),
        ("tee-lap", {"lap_length": 160, "receiving_width": 160}, {"lap_length": 100}),
        ("dovetail", {"neck_width": 90}, {"neck_width": 150}),
        ("housed-joint", {"remaining_depth": 110}, {"remaining_depth": 200}),
        ("mortise-tenon", {"remaining_depth": 220, "tenon_width": 53}, {"tenon_width": 30}),
        ("mortise-tenon", {"angle": 45}, {"angle": 35}),
        ("stub-tenon-splice", {"tenon_width": 80, "lap_length": 110}, {"lap_length": 60}),
        ("hooked-scarf", {"remaining_depth": 99}, {"remaining_depth": 105}),
        ("splayed-keyed-scarf", {"lap_length": 660}, {"lap_length": 500}),
        ("double-keyed-scarf", {"lap_length": 990}, {"lap_length": 700}),
    ],
)
def test_poor_proportions_are_a_diagnosis(type, usual, poor):
    element = joint(type, {"compression": 1}, **usual)
    assert not outcome(element).breaches
    found = outcome(element, geometry=poor)
    assert [breach.pathology for breach in found.breaches] == ["poor-geometry"]
    assert not found.fails
