import pytest

from asna.mechanics import steel


def test_an_m12_of_class_8_8():
    """Every table of EN 1993-1-8 bolt resistances gives 48.6 and 32.4 kN."""
    assert steel.bolt_tension(800, 84.3) == pytest.approx(48.6e3, rel=2e-3)
    assert steel.bolt_shear(0.6, 800, 84.3) == pytest.approx(32.4e3, rel=2e-3)


@pytest.mark.parametrize(("slenderness", "chi"), [(0.1, 1), (0.5, 0.8430), (1.0, 0.5399), (2.0, 0.1962)])
def test_buckling_curve_c(slenderness, chi):
    assert steel.buckling_resistance(1, steel.buckling_phi(slenderness), slenderness) == pytest.approx(chi, abs=1e-4)


def test_slenderness_is_length_over_radius_over_93_9_for_s235():
    assert steel.plate_slenderness(300, 6, 235, 210000) == pytest.approx(300 / 1.732 / 93.9, rel=1e-3)


def test_bearing_of_an_end_bolt():
    k_1, alpha_b = steel.k_1(18, 0, 13), steel.alpha_b(26, 84, 13, 800, 360)
    assert (k_1, alpha_b) == pytest.approx((2.177, 0.6667), abs=1e-3)
    assert steel.hole_bearing(k_1, alpha_b, 360, 12, 6) == pytest.approx(2.177 * 0.6667 * 20736, rel=1e-3)


def test_rust_takes_a_ring_off_a_rod():
    assert steel.corroded_area(78.54, 1) == pytest.approx(50.27, rel=1e-3)  # From 10 mm to 8 mm.
    assert steel.corroded_area(78.54, 6) == 0
