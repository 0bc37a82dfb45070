"""Loading rules: what is refused, and where the error points."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from asna.errors import InputError
from asna.knowledge.base import load_knowledge
from asna.rules.book import load_rules
from asna.rules.conditions import CONNECTIVES
from asna.rules.examples import trials
from asna.rules.stated import stated_facts
from asna.rules.vocabulary import FIXED, VERBS
from tests.rules.support import book, rule

K = load_knowledge()
RUST, STATE = {"symptom": "rust"}, {"state": "x"}
OFFICE_RULE = """\
rules:
  - id: ours
    when:
      - moisture: {above: 16}
      - symptom: rust
    then: {warn: protect-steel}
    reason: {en: Dry it first., pt: Seque-o primeiro.}
    source: Barbosa 4.2
"""


def office(tmp_path, **files):
    (tmp_path / "rules").mkdir()
    for name, text in files.items():
        (tmp_path / "rules" / f"{name}.yaml").write_text(text, encoding="utf-8")
    return load_knowledge(tmp_path)


@pytest.mark.parametrize(
    ("written", "field", "said"),
    [
        (rule("r", {"symptoms": "rust"}, STATE), "when.symptoms", "did you mean symptom?"),
        (rule("r", {"symptom": ["rust", "rusty"]}, STATE), "when.symptom[1]", "did you mean rust?"),
        (rule("r", {"type": "scarff"}, STATE), "when.type", "did you mean scarf?"),
        (rule("r", {"heritage": "lsted"}, STATE), "when.heritage", "did you mean listed?"),
        (rule("r", {"seismic": "maybe"}, STATE), "when.seismic", "not known here"),
        (rule("r", {"state": "nobody-concludes-this"}, STATE), "when.state", "not known here"),
        (rule("r", {"moisture": 20}, STATE), "when.moisture", "{above: 20}"),
        (rule("r", {"moisture": 20.5}, STATE), "when.moisture", "{above: 20}"),
        (rule("r", {"moisture": {"abov": 20}}, STATE), "when.moisture.abov", "did you mean above?"),
        (rule("r", {"moisture": {"above": "__import__('os')"}}, STATE), "when.moisture.above", "plain number"),
        (rule("r", {"symptom": {"above": 1}}, STATE), "when.symptom", "not a number"),
        (rule("r", {"graph": "$t remedy $p"}, STATE), "when.graph", "did you mean remedies?"),
        (rule("r", {"graph": "$t remedies brown-rott"}, STATE), "when.graph", "did you mean brown-rot?"),
        (rule("r", {"graph": "$t remedies"}, STATE), "when.graph", "three words"),
        (rule("r", {"not": {"unless": RUST}}, STATE), "when.not.unless", "inside another"),
        (rule("r", {"not": {"symptom": "$s"}}, STATE), "when", "nothing gives $s a value"),
        (rule("r", [{"symptom": name} for name in list(K.symptoms)[:16]], STATE), "when", "15 conditions"),
        (rule("r", [{"symptom": list(K.symptoms)}] * 8, STATE), "when", "256 alternatives"),
        (rule("r", RUST, {"recommend": "$t"}), "then", "nothing gives $t a value"),
        (rule("r", RUST, {"recomend": "prop"}), "then", "did you mean recommend?"),
        (rule("r", RUST, {"recommend": "prop", "warn": "prop"}), "then", "exactly one"),
        (rule("r", RUST, {"recommend": "propp"}), "then.recommend", "did you mean prop?"),
        (rule("r", RUST, {"recommend": "prop", "for": "rupure"}), "then.for", "did you mean rupture?"),
        (rule("r", RUST, {"urgency": "today", "for": "rupture"}), "then.urgency", "now, soon, monitor"),
        (rule("r", RUST, {"demote": "prop"}), "then", "needs `by`"),
        (rule("r", RUST, {"demote": "prop", "by": -1}), "then.by", "from 1 to 1000"),
        (rule("r", RUST, {"exclude": "prop"}, proviso=None), "proviso", "needs `proviso`"),
        (rule("r", RUST, STATE, reason={"en": "Only English."}), "reason.pt", ""),
        (rule("r", RUST, STATE, reason={"en": "{x}", "pt": "x"}), "reason", "nothing gives $x a value"),
        (rule("r", {"symptom": "$s"}, STATE, reason={"en": "{s.__class__}", "pt": "x"}), "reason.en", "braces"),
        (rule("r", RUST, STATE, reason={"en": "x", "pt": "{"}), "reason.pt", "braces"),
    ],
)
def test_a_faulty_rule_is_refused_with_its_place_and_mend(written, field, said):
    with pytest.raises(InputError) as refused:
        book(written)
    (problem,) = refused.value.problems
    assert problem.field == f"rules[0].{field}"
    assert said in problem.render()
    assert problem.render("pt") != problem.render()


def test_a_cycle_through_negation_is_refused_by_its_rules():
    with pytest.raises(InputError, match="a → c → b → a"):
        book(
            rule("a", {"not": {"state": "z"}}, {"state": "x"}),
            rule("b", {"state": "x"}, {"state": "y"}),
            rule("c", {"state": "y"}, {"state": "z"}),
        )


def test_a_rule_may_deny_another_subject_of_its_own_conclusion():
    rules = book(
        rule("a", {"symptom": "mycelium", "not": {"diagnosis": "brown-rot"}}, {"diagnosis": "white-rot"}),
        rule("b", {"symptom": "cubical-cracking"}, {"diagnosis": "brown-rot"}),
    )
    found = rules.infer(stated_facts({"symptom": ["mycelium", "cubical-cracking"]}, K)).fired
    assert list(found.about("diagnosis")) == ["brown-rot"]


def test_a_variable_takes_every_edge_that_fits_and_only_techniques_that_suit():
    rules = book(rule("r", {"graph": "$t remedies splitting", "symptom": "rust"}, {"recommend": "$t"}))
    on_beam, on_step = (
        set(rules.infer(stated_facts({"type": name, **RUST}, K)).fired.about("recommend"))
        for name in ("beam", "single-step")
    )
    assert on_beam == set(K.subjects("remedies", "splitting"))
    assert on_beam - on_step == {"banding"}


def test_an_office_adds_rules_and_changes_the_hash(tmp_path):
    rules = load_rules(office(tmp_path, ours=OFFICE_RULE))
    assert set(rules.entries) - set(load_rules(K).entries) == {"ours"}
    assert [layer.name for layer in rules.knowledge.layers] == [K.layers[0].name, tmp_path.name]
    fired = rules.infer(stated_facts({"symptom": "rust", "moisture": 17}, rules.knowledge)).fired
    assert [each.rule.id for each in fired.of("warn", "protect-steel")] == ["ours"]


def test_every_problem_is_listed_with_its_file_and_line(tmp_path):
    knowledge = office(tmp_path, a=OFFICE_RULE.replace("rust", "rast"), b=OFFICE_RULE.replace("ours", "wet-timber"))
    with pytest.raises(InputError) as refused:
        load_rules(knowledge)
    places = [(problem.file[-6:], problem.line) for problem in refused.value.problems]
    assert places == [("a.yaml", 5), ("b.yaml", 2)]


WORDS = st.sampled_from(
    [
        *(*CONNECTIVES, *FIXED, *VERBS, "symptom", "moisture", "above", "by", "for", "optional", "en", "pt"),
        *("rust", "prop", "brown-rot", "scarf", "now", "$x", "$y", "{x}", "$x remedies $y", "$x $y $x", "$x named $x"),
    ]
)
JUNK = st.recursive(
    WORDS | st.none() | st.booleans() | st.integers() | st.floats() | st.text(max_size=4),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(WORDS, inner, max_size=3),
    max_leaves=6,
)


@settings(max_examples=250)
@given(st.sampled_from(["when", "then", "examples", "reason"]), JUNK)
def test_any_rule_either_runs_or_gets_a_clear_error(key, junk):
    written = rule("r", {"symptom": "$x"}, {"explained": "$x"})
    written[key] = {"fires": junk} if key == "examples" else junk
    try:
        problems = [trial.problem for trial in trials(book(written)) if trial.problem]
    except InputError as error:
        problems = error.problems
        assert problems
    assert all(problem.field.startswith("rules[0]") and problem.render("pt") for problem in problems)
