import json

import pytest

from asna.knowledge.base import load_knowledge
from asna.rules.book import load_rules
from asna.rules.examples import trials
from asna.rules.lint import lint
from tests.rules.support import ENGINES, book, rule

K = load_knowledge()
STATE = {"state": "x"}


def findings(*written):
    return [(problem.field, problem.message.render()) for problem in lint(book(*written))]


def test_the_shipped_rules_are_clean_and_cite_listed_clauses():
    rules = load_rules(K, engine="builtin")
    assert [problem.render() for problem in lint(rules)] == []
    assert {entry.rule.source for entry in rules.entries.values()} <= set(K.clauses)


@pytest.mark.parametrize("engine", ENGINES)
def test_the_shipped_examples_do_as_they_say(engine):
    rules = load_rules(K, engine=engine)
    run = list(trials(rules))
    assert {trial.entry.rule.id for trial in run} == set(rules.entries)
    assert [trial.problem.render() for trial in run if trial.problem] == []


@pytest.mark.parametrize(
    ("when", "then"),
    [
        ({"moisture": {"above": 20, "below": 18}}, STATE),
        ({"moisture": {"above": 20}, "not": {"moisture": {"above": 18}}}, STATE),
        ({"service_class": {"above": 3}}, STATE),
        ({"service_class": {"above": 1, "below": 2}}, STATE),
        ([{"heritage": "listed"}, {"heritage": "none"}], STATE),
        ({"not": {"seismic": [True, False]}}, STATE),
        ({"symptom": "rust", "unless": {"symptom": "rust"}}, STATE),
        ([{"type": "scarf"}, {"type": "beam"}], STATE),
        ({"type": "beam"}, {"recommend": "heel-screws"}),
        ({"graph": "wedges remedies brown-rot", "symptom": "rust"}, STATE),
        ({"state": "x"}, STATE),
    ],
)
def test_a_rule_that_can_never_fire(when, then):
    assert findings(rule("r", when, then)) == [("rules[0].when", 'rule "r" can never fire')]


def test_a_rule_that_waits_on_a_dead_one_is_dead_too():
    dead = rule("a", {"moisture": {"above": 300}}, STATE)
    assert len(findings(dead, rule("b", STATE, {"recommend": "prop"}))) == 2


@pytest.mark.parametrize(("barred_above", "contradicts"), [(20, True), (25, True), (30, False)])
def test_a_recommendation_that_is_always_excluded(barred_above, contradicts):
    found = findings(
        rule("offer", {"moisture": {"above": 25}}, {"recommend": "prop"}),
        rule("bar", {"moisture": {"above": barred_above}}, {"exclude": "prop"}),
    )
    assert found == [("rules[0].then", 'whenever rule "offer" fires, rule "bar" concludes the opposite')] * contradicts


def test_opposite_findings_on_an_example():
    both = {"fires": {"symptom": "mycelium", "moisture": 12}, "silent": {}}
    ((field, message),) = findings(
        rule("alive", {"symptom": "mycelium"}, {"active": "brown-rot"}, examples=both),
        rule("dead", {"moisture": {"below": 18}}, {"dormant": "brown-rot"}),
    )
    assert field == "rules[0].examples.fires"
    assert '"alive" and "dead" contradict each other about brown-rot' in message


def test_missing_sources_translations_and_examples():
    same = {"en": "Rust.", "pt": "Rust."}
    written = rule("r", {"symptom": "rust"}, STATE, source="Smith 3", reason=same, examples={"fires": {"moistur": 1}})
    fields = ["source", "reason.pt", "examples", "examples.fires.moistur"]
    assert [field for field, _ in findings(written)] == [f"rules[0].{field}" for field in fields]


def test_an_example_that_does_not_do_as_it_says():
    examples = {"fires": [{"moisture": 25}, {"moisture": 12}, {}], "silent": {"moisture": "25 %"}}
    run = trials(book(rule("r", {"moisture": {"above": 20}}, STATE, examples=examples)))
    good, false, unknown, wrong = (trial.problem and trial.problem.render() for trial in run)
    assert good is None
    assert false.endswith("does not fire on this example")
    assert "conditions is unknown" in unknown
    assert wrong.endswith('examples.silent: rule "r" fires on this example')


def test_an_offices_nodes_that_lead_nowhere(tmp_path):
    said = {"en": "Ours.", "pt": "Nosso."}
    node = {"description": said, "source": "asna judgement"}
    ratings = dict(K.techniques["wedges"].ratings)
    technique = {"id": "oil", "name": said, "stage": "treat", "ratings": ratings, "steps": [said], "suits": ["member"]}
    pathology = {"id": "dryness", "name": said, "group": "physical", "affects": ["member"]}

    def fields(name, **more):
        (folder := tmp_path / name).mkdir()
        written = {"techniques": [node | technique | more], "pathologies": [node | pathology]}
        (folder / "ours.yaml").write_text(json.dumps(written))
        return [problem.field for problem in lint(load_rules(load_knowledge(folder), engine="builtin"))]

    assert fields("apart") == ["technique:oil", "pathology:dryness"]
    assert fields("joined", remedies=["dryness"]) == []
