"""An office's folder, as it was written for the first format, must go on working."""

from pathlib import Path

import pytest

from asna.assessment import assess_element, load_base
from asna.inspection.guides import guides_for
from tests.inspection.sites import element_of

OFFICE = Path(__file__).parents[1] / "fixtures" / "format-1" / "office"


@pytest.fixture(scope="module")
def base():
    return load_base(OFFICE)


@pytest.mark.parametrize(("moisture", "offered"), [(12, True), (18, False)])
def test_its_technique_is_offered_unless_its_rule_excludes_it(base, moisture, offered):
    seen = {"symptoms": ["longitudinal-split"], "moisture": moisture}
    result = assess_element(element_of({"id": "e", "type": "beam", "observations": seen}), base)
    assert ("oak-keys" in [step.technique for step in result.recommendations]) == offered
    assert ("oak-keys" in [each.technique for each in result.excluded]) != offered


def test_its_name_and_its_wording_are_read(base):
    assert base.versions[-1].name == "Our office"
    assert str(guides_for(base.knowledge, "single-step")["geometry.heel_length"].how) == "Use the long steel rule."
