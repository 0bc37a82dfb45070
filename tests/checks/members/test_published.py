"""Members against published examples and independent programs."""

import pytest

from asna.checks.members.stability import buckling_factor, critical_stress
from asna.knowledge.base import load_knowledge
from asna.mechanics import members
from asna.mechanics.sections import Section
from asna.mechanics.working import PLAIN
from asna.sizing.verify import verify
from tests.support import situation_of, utilisations

# Silvestre's footbridge: C24 with its older values, in service class 3 under a short-term load.
BRIDGE = {
    "type": "beam",
    "timber": {"class": "C24", "f_t_0_k": 14, "f_v_k": 2.5, "E_0_05": 7500},
    "service_class": 3,
    "load_duration": "short",
}
JOIST = {"width": 70, "depth": 260}


def checked(base, **changes):
    return utilisations(verify(situation_of(base, **changes)))


def timber(grade, **values):
    return situation_of({"type": "beam", "timber": {"class": grade, **values}}).timber


def test_silvestre_stringer():
    found = checked(BRIDGE, geometry=JOIST, forces={"moment_y": 6.9593, "moment_z": 0.1007, "shear": 6.164})
    assert found["bending"] == pytest.approx(0.708, abs=1e-3)
    assert found["shear"] == pytest.approx(0.757 / 1.346, abs=2e-3)


def test_silvestre_cross_beam():
    forces = {"moment_y": 12.8361, "moment_z": 0.1302, "tension": 3.674, "shear": 17.144}
    found = checked(BRIDGE, geometry=JOIST, forces=forces)
    assert found["bending-tension"] == pytest.approx(1.319, abs=1e-3)
    assert found["shear"] == pytest.approx(2.109 / 1.346, abs=1e-3)


def test_silvestre_pile_on_its_true_area():
    """Silvestre 5.6.1.2 prints a stress of 3.178 MPa, from half the area."""
    geometry = {"diameter": 180, "buckling_length_y": 1890, "buckling_length_z": 2800}
    forces = {"compression": 40.436, "moment_y": 9.0928, "moment_z": 0.4705}
    slenderness = 2800 / 45 / 3.14159 * (21 / 7500) ** 0.5
    k = 0.5 * (1 + 0.2 * (slenderness - 0.3) + slenderness**2)
    k_c = 1 / (k + (k**2 - slenderness**2) ** 0.5)
    expected = 3.178 / 2 / (k_c * 11.307) + (15.882 + 0.822) / 12.923
    assert checked(BRIDGE, type="pile", geometry=geometry, forces=forces)["buckling"] == pytest.approx(expected, 1e-3)


@pytest.mark.parametrize(("overhang", "l_ef"), [(565, 130), (0, 100)])
def test_silvestre_bearing_spreads_to_each_side_that_has_room(overhang, l_ef):
    geometry = {**JOIST, "bearing_length": 70, "overhang": overhang, "span": 1800}
    found = checked(BRIDGE, geometry=geometry, forces={"reaction": 17.144})
    assert found["bearing"] == pytest.approx(17144 / (70 * l_ef) / (1.5 * 1.346), 1e-3)


def test_silvestre_deflection_of_stringer_167():
    """5.6.2.1: 18.576 mm against 25 mm."""
    given = {"use": "footbridge", "deflection_permanent": 1.195, "deflection_variable": 14.991, "psi_2": 0}
    found = checked(BRIDGE, geometry={**JOIST, "span": 5000}, forces={"moment_y": 1}, serviceability=given)
    assert found["deflection"] == pytest.approx(18.576 / 25)


@pytest.mark.parametrize(
    ("grade", "f_c_0_k", "E_0_05", "depth", "length", "k_c"),
    [
        # Limtreboka, worked examples 5 and 11.
        ("GL24h", 24.5, 10800, 190, 6900, 0.2594285),
        ("GL24h", 24.5, 10800, 190, 5685, 0.3741841),
        ("GL24h", 24.5, 10800, 450, 4286, 0.9742087),
        # Two independent programs agree.
        ("C24", 21, 7400, 100, 3000, 0.2845665),
        ("C24", 21, 7400, 200, 3000, 0.774355),
        ("C24", 21, 7400, 200, 800, 1.0),
        ("D30", 24, 9200, 150, 4000, 0.3784682),
        ("GL24h", 24, 9600, 140, 4000, 0.3725007),
    ],
)
def test_buckling_factor(grade, f_c_0_k, E_0_05, depth, length, k_c):
    wood = timber(grade, f_c_0_k=f_c_0_k, E_0_05=E_0_05)
    assert buckling_factor(PLAIN, wood, Section(100, depth), length, "y") == pytest.approx(k_c, 1e-4)


@pytest.mark.parametrize(
    ("grade", "b", "h", "l_ef", "f_m_k", "E_0_05", "k_crit", "tolerance"),
    [
        ("GL24h", 140, 585, 7920, 30, 10800, 0.88, 0.012),  # Limtreboka, worked example 1.
        # One program, and the clause recomputed.
        ("C24", 50, 200, 4000, 24, 7400, 0.6948753, 1e-4),
        ("C24", 45, 220, 6000, 24, 7400, 0.3689489, 1e-4),
        ("C24", 100, 200, 3000, 24, 7400, 1.0, 1e-4),
    ],
)
def test_lateral_buckling_factor(grade, b, h, l_ef, f_m_k, E_0_05, k_crit, tolerance):
    sigma = critical_stress(PLAIN, timber(grade, E_0_05=E_0_05), Section(b, h), l_ef)
    assert members.k_crit(members.bending_slenderness(f_m_k, sigma)) == pytest.approx(k_crit, tolerance)


def test_hardwood_buckles_sideways_by_the_general_formula():
    """With G = E/16, and Saint-Venant's torsion constant of 0.281·h·b³ for sides of 4 to 1."""
    E, I_z, I_tor, W = 9200, 200 * 50**3 / 12, 0.281 * 200 * 50**3, 50 * 200**2 / 6
    expected = 3.14159 * (E * I_z * E / 16 * I_tor) ** 0.5 / (4000 * W)
    found = critical_stress(PLAIN, load_knowledge().timbers["D30"], Section(50, 200), 4000)
    assert found == pytest.approx(expected, 1e-3)


@pytest.mark.parametrize(
    ("grade", "b", "h", "l_y", "l_z", "N", "M_y", "M_z", "expected"),
    [
        # Two independent programs agree: 6.23 and 6.24, and then 6.19 and 6.20, with k_h on both axes.
        ("C24", 100, 200, 3000, 3000, 30, 4, 0, 0.6922636),
        ("C24", 150, 200, 4000, 2000, 60, 5, 1.5, 0.7087407),
        ("GL24h", 140, 360, 6000, 3000, 150, 25, 0, 0.7451547),
        ("D30", 160, 160, 3500, 3500, 80, 3, 0, 0.6419944),
        ("C24", 200, 200, 500, 500, 200, 8, 0, 0.5559453),
        ("C24", 160, 240, 400, 400, 150, 8, 3, 0.5828693),
    ],
)
def test_bending_with_compression(grade, b, h, l_y, l_z, N, M_y, M_z, expected):
    found = checked(
        {"type": "column", "timber": grade, "factors": {"k_h": True}},
        geometry={"width": b, "depth": h, "buckling_length_y": l_y, "buckling_length_z": l_z},
        forces={"compression": N, "moment_y": M_y, "moment_z": M_z},
    )
    assert found["buckling"] == pytest.approx(expected, 1e-4)


def test_limtreboka_example_11():
    found = checked(
        {"type": "column", "timber": {"class": "GL24h", "f_m_k": 30, "f_c_0_k": 24.5, "E_0_05": 10800}},
        factors={"k_mod": 0.9, "gamma_M": 1.15, "k_h": True},
        geometry={"width": 480, "depth": 450, "buckling_length_y": 4286, "buckling_length_z": 50},
        forces={"compression": 1835, "moment_y": 89},
    )
    assert found["buckling"] == pytest.approx(0.7, 0.03)


def test_beam_on_which_two_programs_agree():
    found = checked(
        {"type": "beam", "timber": "C24"}, geometry={"width": 75, "depth": 225}, forces={"moment_y": -6, "shear": 6}
    )
    assert (found["bending"], found["shear"]) == pytest.approx((0.6419753, 0.3233831), 1e-4)


def test_notched_end():
    """Two programs agree on k_v = 0.5076843 for this notch."""
    geometry = {"width": 100, "depth": 200, "remaining_depth": 150, "notch_distance": 75}
    found = checked({"type": "beam", "timber": "C24"}, geometry=geometry, forces={"shear": 8})
    assert found["notch-shear"] == pytest.approx(1.5 * 8000 / (0.67 * 100 * 150) / (0.5076843 * 0.8 * 4 / 1.3), 1e-4)
