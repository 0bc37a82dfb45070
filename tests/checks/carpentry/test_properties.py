from hypothesis import given, settings
from hypothesis import strategies as st

from asna.checks.carpentry.kinds import KINDS
from asna.knowledge.base import load_knowledge
from asna.mechanics.expression import evaluate, steps
from asna.mechanics.working import RECORDING
from asna.sizing.verify import verify
from tests.checks.carpentry.joints import FACES, any_joint, with_more_decay, with_more_load
from tests.sizing.properties import assert_never_lower
from tests.support import situation_of


def test_every_lap_and_scarf_of_the_graph_has_a_model():
    knowledge = load_knowledge()
    types = {id for id, node in knowledge.types.items() if not node.family}
    assert {id for id in types if {"lap", "scarf"} & set(knowledge.lineage(id))} < set(KINDS) <= types


@settings(max_examples=200)
@given(any_joint(), st.floats(1, 3), st.sampled_from(FACES), st.sampled_from((1, 10, 60, 400)))
def test_more_load_or_decay_never_lowers_the_utilisation(element, factor, face, depth):
    assert_never_lower(element, with_more_load(element, factor))
    assert_never_lower(element, with_more_decay(element, face, depth))


@settings(max_examples=150)
@given(any_joint())
def test_a_measured_joint_gets_a_verdict_that_can_be_traced(element):
    knowledge, found = load_knowledge(), verify(situation_of(element, RECORDING))
    assert found.checks
    assert not found.missing
    for check in found.checks:
        assert check.id in knowledge.failure_modes
        assert check.clause in knowledge.clauses
        for step in steps(check.utilisation):
            assert evaluate(step.expression) == step.value
            assert not step.clause or step.clause in knowledge.clauses
    assert all(breach.clause in knowledge.clauses for breach in found.breaches)


@settings(max_examples=150)
@given(any_joint(), st.data())
def test_a_dimension_left_out_is_named_or_stated(element, data):
    key = data.draw(st.sampled_from(sorted(element["geometry"])))
    whole, partial = verify(situation_of(element)), verify(situation_of(element, geometry={key: None}))
    if whole.fails and not partial.fails:
        assert partial.missing or set(partial.confirm) - set(whole.confirm)
