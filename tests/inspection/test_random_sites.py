"""The interview against full surveys. `inspector.py` runs the same on many more."""

from statistics import mean

import pytest

from asna.assessment import assess_element
from asna.inspection.guides import guides_for
from asna.inspection.subject import Subject
from asna.result.json_form import element_json
from asna.rules.vocabulary import FACTS
from asna.sizing.registry import model_for
from asna.survey.model import as_data
from asna.survey.paths import flattened, with_value
from tests.inspection.inspector import BASE, applying, conclusion, interview
from tests.inspection.sites import TYPES, element_of, full_survey

KNOWLEDGE = BASE.knowledge


@pytest.fixture(scope="module")
def interviews():
    return [(site, interview(site)) for site in (full_survey(type_id, 0) for type_id in TYPES)]


def test_it_reaches_the_verdict_and_the_repair_of_the_full_survey(interviews):
    full = [conclusion(assess_element(element_of(site), BASE)) for site, _ in interviews]
    assert [conclusion(done.state.result) for _, done in interviews] == full
    assert {status for status, _ in full} == {"adequate", "inadequate", "undetermined"}
    assert len({repair for _, repair in full}) > 5


def test_reusing_trials_changes_no_result(interviews):
    for _, done in interviews:
        afresh = assess_element(done.state.result.element, BASE)
        assert element_json(done.state.result) == element_json(afresh)


def test_it_asks_at_most_half_of_what_applies(interviews):
    others = [full_survey(type_id, seed) for seed in (1, 2, 3) for type_id in TYPES]
    inputs = applying([site for site, _ in interviews] + others)
    assert mean(done.inputs / len(paths) for (_, done), (paths, _) in zip(interviews, inputs, strict=False)) <= 0.5


def test_every_question_says_why_and_how_in_both_languages(interviews):
    for question in (question for _, done in interviews for question in done.questions):
        assert question.stake in ("verdict", "repair")
        for text in (question.ask, question.why, question.how):
            assert text.render("en") and text.render("pt") not in ("", text.render("en")), question.path


def _lacking(data):
    element = element_of(data)
    subject, result = Subject(element, KNOWLEDGE), assess_element(element, BASE)
    return {(element.type, path) for gap in result.missing for path in subject.questions_for(gap)}


def _unworded(asked):
    return {(type_id, path) for type_id, path in asked if not guides_for(KNOWLEDGE, type_id)[path].how}


def test_whatever_a_rule_can_ask_for_is_worded():
    assert not _unworded(
        ("single-step" if "fasteners" not in f.path else "tee-lap", f.path) for f in FACTS.values() if f.path
    )


def test_whatever_a_check_asks_for_once_it_is_left_out_is_worded():
    asked = set()
    for type_id in TYPES:
        site = as_data(element_of(full_survey(type_id, 1)))
        dimensions = [path for path in flattened(site) if path.startswith(("geometry", "fasteners", "layers", "serv"))]
        for left_out in (dimensions, dimensions[2:], dimensions[::2]):
            data = site
            for path in left_out:
                data = with_value(data, path, None)
            asked |= _lacking(data)
    assert len({path for _, path in asked}) > 25
    assert not _unworded(asked)


def test_every_key_that_a_reinforcement_in_place_needs_is_worded():
    asked = set()
    for type_id in ("single-step", "mortise-tenon", "half-lap-scarf", "tee-lap", "fastened-joint", "joist", "strut"):
        site = full_survey(type_id, 2)
        for technique in KNOWLEDGE.techniques:
            if model_for(technique, KNOWLEDGE.lineage(type_id)):
                asked |= _lacking(site | {"reinforcement": {"technique": technique, "existing": True}})
    assert len({path for _, path in asked}) > 20
    assert not _unworded(asked)
