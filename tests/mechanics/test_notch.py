import pytest

from asna.mechanics import notch


# The first row is no. 16 (p. 183) of the Limtreboka worked examples. The rest are EN 1995-1-1 6.5.2 as other
# programs compute it.
@pytest.mark.parametrize(
    ("h", "h_ef", "x", "i", "k_n", "expected"),
    [
        (585, 435, 133, 0, 6.5, 0.4490226),
        (200, 150, 75, 0, 5, 0.5076843),
        (240, 120, 60, 0, 5, 0.4221281),
        (400, 300, 100, 0, 6.5, 0.5340064),
        (200, 150, 75, 2, 5, 0.6193748),
        (1200, 900, 200, 0, 6.5, 0.3411147),
    ],
)
def test_k_v_of_published_notches(h, h_ef, x, i, k_n, expected):
    assert notch.k_v(k_n, h, notch.depth_ratio(h_ef, h), x, i) == pytest.approx(expected, rel=1e-4)


def test_k_v_runs_from_nothing_left_to_no_notch():
    assert [notch.k_v(5, 200, alpha, 50, 0) for alpha in (0, 0.999, 1)] == [0, 1, 1]


def test_limtreboka_16_force_in_the_reinforcement():
    assert notch.splitting_force(75800, 0.74) == pytest.approx(17000, rel=0.03)
