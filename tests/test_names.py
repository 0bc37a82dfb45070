import pytest

from asna.names import nearest

CLASSES = ["C14", "C22", "C24", "C27", "C50", "D24", "D30", "GL24h", "GL28h"]


@pytest.mark.parametrize(("slip", "meant"), [("C25", "C24"), ("c26", "C24"), ("C12", "C14"), ("GL27h", "GL24h")])
def test_an_unknown_class_points_to_the_next_weaker_one(slip, meant):
    assert nearest(slip, CLASSES) == meant


def test_a_short_word_is_no_slip_for_a_long_one():
    assert nearest("rot", ["rotura", "rust"]) is None
    assert nearest("rus", ["rotura", "rust"]) == "rust"
