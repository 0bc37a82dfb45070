"""The heel of these tests resists 44.5 kN at its face, and 36.1 kN when wet."""

import json

import pytest

import asna
from tests.support import HEEL, written

CRACKED = {"symptoms": ["heel-crack"]}


def result(**changes):
    return asna.assess(asna.parse({"asna": 1, "elements": [written(HEEL, **changes)]})).elements[0]


def designs(found):
    return {step.technique for step in found.recommendations if step.design}


def test_a_sound_joint_needs_nothing():
    found = result()
    assert (found.status, found.missing, found.diagnoses, found.recommendations) == ("adequate", (), (), ())


@pytest.mark.parametrize(
    ("changes", "path"),
    [
        ({"observations": {"symptoms": None}}, "observations.symptoms"),
        ({"observations": {"symptoms": ["cubical-cracking"]}}, "observations.decay_depth"),
        ({"geometry": {"heel_length": None}}, "geometry.heel_length"),
        ({"timber": None, "species": "pine"}, "timber"),
        ({"service_class": None}, "service_class"),
        ({"load_duration": None}, "load_duration"),
        ({"forces": None}, "forces"),
        ({"forces": {}}, "forces"),
        ({"unseen": ["forces.tension"]}, "forces.tension"),
        ({"observations": {"moisture": None}, "forces": {"compression": 40}}, "observations.moisture"),
    ],
)
def test_unknown_is_not_sound(changes, path):
    found = result(**changes)
    assert found.status == "undetermined"
    assert dict(found.gaps)[path] == "verdict"
    assert not designs(found)


def test_moisture_that_cannot_change_the_verdict_leaves_it_standing():
    assert result(observations={"moisture": None}, forces={"compression": 35}).status == "adequate"


def test_a_failed_check_needs_no_inspection_to_fail():
    assert result(observations={"symptoms": None}, forces={"compression": 45}).status == "inadequate"


def test_a_cracked_heel_has_failed_until_a_repair_bridges_it():
    found = result(observations=CRACKED)
    assert (found.status, found.outcome.broken) == ("inadequate", ("heel-crack",))
    assert found.utilisation < 1
    design = next(step.design for step in found.recommendations if step.design)
    repaired = result(observations=CRACKED, reinforcement=design.reinforcement.model_dump(exclude_none=True))
    assert repaired.status == "adequate"
    assert not designs(repaired)


def test_a_gap_gets_wedges_and_no_steel():
    found = result(observations={"symptoms": ["open-gap"]})
    assert "wedges" in {step.technique for step in found.recommendations}
    assert not designs(found)


def test_sizing_waits_for_the_depth_of_the_rot():
    found = result(observations={"symptoms": ["heel-crack", "cubical-cracking"]})
    assert not designs(found)
    assert {step.waiting_for for step in found.recommendations} >= {("observations.decay_depth",)}


def test_what_does_not_fit_is_excluded_with_its_limit():
    found = result(forces={"compression": 100})
    assert "the best reaches" in str(
        {exclusion.technique: exclusion.reason for exclusion in found.excluded}["internal-bolt"]
    )
    assert found.recommendations


def test_the_json_is_strict_and_never_rounds_a_failure_to_one():
    barely = written(HEEL, id="barely", forces={"compression": 20 / result().utilisation * (1 + 1e-9)})
    survey = asna.parse({"asna": 1, "elements": [written(HEEL, forces={"tension": 1}), barely]})
    lifted, failed = json.loads(json.dumps(asna.to_json(asna.assess(survey)), allow_nan=False))["elements"]
    assert (lifted["status"], lifted["utilisation"]) == ("inadequate", None)
    assert failed["utilisation"] > 1


def test_a_default_that_does_not_concern_an_element_is_passed_over():
    defaults = {"method": "dutch", "timber": "D30", "factors": {"k_mod": 0.5}}
    elements = [written(HEEL, factors={"gamma_M": 2}), {"id": "b", "type": "beam"}]
    heel, beam = (
        r.element for r in asna.assess(asna.parse({"asna": 1, "defaults": defaults, "elements": elements})).elements
    )
    assert (heel.method, heel.timber.grade, heel.factors.k_mod, heel.factors.gamma_M) == ("dutch", "C24", 0.5, 2)
    assert (beam.method, beam.timber.grade) == (None, "D30")


def test_several_processes_give_the_same_result(monkeypatch):
    monkeypatch.setattr("asna.assessment.survey._LEAST_FOR_A_WORKER", 2)
    monkeypatch.setattr("asna.assessment.survey._BATCH", 2)
    survey = asna.parse(
        {"asna": 1, "elements": [written(HEEL, id=n, forces={"compression": 12 * n}) for n in range(6)]}
    )
    assert asna.to_json(asna.assess(survey, workers=2)) == asna.to_json(asna.assess(survey))
