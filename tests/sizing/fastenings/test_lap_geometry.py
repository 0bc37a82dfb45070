import pytest

from asna.sizing.verify import verify
from tests.sizing.properties import sized
from tests.support import situation_of, written

LAP = {"timber": "C24", "geometry": {"width": 160, "depth": 240, "remaining_depth": 100, "lap_length": 800}}


@pytest.mark.parametrize(("type", "half_key"), [("hooked-scarf", 0), ("keyed-scarf", 40)])
@pytest.mark.parametrize("tension", [2, 5, 9])
def test_screws_keep_off_the_hook_and_reach_past_its_deeper_side(type, half_key, tension):
    design = sized(written(LAP, type=type, forces={"tension": tension}), "lap-screws")
    d = design.reinforcement.diameter
    assert min(abs(position.along - 400) for position in design.layout.positions) >= 4 * d + half_key
    assert design.reinforcement.length >= 140 + 6 * d


@pytest.mark.parametrize(("angle", "breached"), [(90, False), (30, True)])
def test_an_oblique_edge_is_nearer_than_it_lies_along_the_lap(angle, breached):
    # 40 mm along the lap is 20 mm from an edge at 30°, where an 8 mm screw needs 3·d.
    screws = {"technique": "lap-screws", "diameter": 8, "length": 200, "rows": 2, "per_row": 1, "row_spacing": 50}
    crossing = {"angle": angle, "remaining_depth": 120, "lap_length": 200}
    changes = {"geometry": crossing, "forces": {"tension": 1}, "reinforcement": {**screws, "end_distance": 40}}
    found = verify(situation_of(LAP, type="cross-lap", **changes))
    assert any(breach.pathology == "poor-fastener-spacing" for breach in found.breaches) == breached
