"""Both engines give what a plain reading of the rules gives."""

import operator
import random
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from asna.errors import InputError
from asna.knowledge.base import load_knowledge
from asna.rules import engines
from asna.rules.book import load_rules
from asna.rules.clauses import Atom, Clause, Denial
from asna.rules.engines import chosen_engine, engine
from asna.rules.facts import Facts
from asna.rules.stated import stated_facts
from tests.rules.support import ENGINES, book, needs_durable, rule

K = load_knowledge()
SYMPTOMS = ["rust", "sag", "char"]
BOUNDS = [1e-05, 18, 20, 20.5]
COMPARE = {"above": operator.gt, "at_least": operator.ge, "below": operator.lt, "at_most": operator.le}
LEVELS, WIDTH = 3, 3


def states(levels):
    return [f"s{level}-{n}" for level in range(levels) for n in range(WIDTH)]


def conditions(level, negated=False):
    """A rule may read its own level, in a circle too, and deny only lower ones."""
    leaves = [
        st.sampled_from(SYMPTOMS).map(lambda name: {"symptom": name}),
        st.lists(st.sampled_from(["none", "valued", "listed"]), min_size=1, max_size=2).map(lambda v: {"heritage": v}),
        st.dictionaries(st.sampled_from(list(COMPARE)), st.sampled_from(BOUNDS), min_size=1, max_size=2).map(
            lambda bounds: {"moisture": bounds}
        ),
    ]
    if readable := states(level if negated else level + 1):
        leaves += [st.sampled_from(readable).map(lambda name: {"state": name})] * 2
    if not negated:
        leaves += [st.tuples(st.sampled_from(["not", "unless"]), conditions(level, True)).map(lambda kv: dict([kv]))]
    leaf = st.one_of(leaves)
    group = st.tuples(st.sampled_from(["all", "any"]), st.lists(leaf, min_size=1, max_size=2))
    return leaf | group.map(lambda kv: dict([kv]))


RULE_SETS = st.tuples(*(conditions(int(name[1])) for name in states(LEVELS) * 2))
FACTS = st.fixed_dictionaries(
    {
        "symptom": st.none() | st.frozensets(st.sampled_from(SYMPTOMS)),
        "heritage": st.sampled_from([None, "none", "listed"]),
        "moisture": st.sampled_from([None, 12.0, 18.0, 20.0, 20.5, 30.0]),
    }
)


def kleene(condition, facts, concluded):
    """0 for false, 1/2 for unknown, 1 for true: "and" is the least, "or" the greatest, and "not" the complement."""
    ((key, value),) = condition.items()
    if key in ("all", "any"):
        return (min if key == "all" else max)(kleene(part, facts, concluded) for part in value)
    if key in ("not", "unless"):
        inner = kleene(value, facts, concluded)
        return 1 - inner if key == "not" else int(inner != 1)
    if key == "state":
        return concluded[value]
    if facts[key] is None:
        return 0.5
    if key == "moisture":
        return int(all(COMPARE[name](facts[key], bound) for name, bound in value.items()))
    return int(value in facts[key] if key == "symptom" else facts[key] in value)


def by_hand(whens, facts):
    concluded = dict.fromkeys(states(LEVELS), 0)
    for level in range(LEVELS):
        for _ in range(2 * WIDTH):
            for name, when in zip(states(LEVELS) * 2, whens, strict=True):
                if name.startswith(f"s{level}"):
                    concluded[name] = max(concluded[name], kleene(when, facts, concluded))
    return {name: {0: False, 0.5: None, 1: True}[value] for name, value in concluded.items()}


@pytest.mark.parametrize("name", ENGINES)
@settings(max_examples=40)
@given(RULE_SETS, st.lists(FACTS, min_size=4, max_size=4))
def test_random_rules_with_negation_follow_three_valued_logic(name, whens, cases):
    heads = states(LEVELS) * 2
    rules = book(*(rule(f"r{n}", when, {"state": heads[n]}) for n, when in enumerate(whens)), engine=name)
    for facts in cases:
        inference = rules.infer(Facts("beam", facts))
        assert {state: inference.truth(Atom("state", state)) for state in heads} == by_hand(whens, facts)


@needs_durable
@pytest.mark.parametrize(("seed", "atoms", "size"), [(n, 12, 25) for n in range(40)] + [(1, 3, 700), (2, 900, 700)])
def test_the_engines_fire_the_same_clauses(seed, atoms, size):
    """The large sets pass durable-rules' limits on rules for one condition, and on constants at one node."""
    draw = random.Random(seed)
    pool = [Atom("a", f'çã"\\{n}') for n in range(atoms)]
    denials = [Denial(Atom("d", str(n)), n % 2 == 0) for n in range(max(4, atoms // 2))]
    clauses = tuple(
        Clause(draw.choice(pool), tuple(draw.choices(pool, k=draw.randint(0, 3))), tuple(draw.sample(denials, k=n % 3)))
        for n in range(size)
    )
    builtin, durable = engine("builtin")(clauses), engine("durable")(clauses)
    for _ in range(6):
        facts = [frozenset(draw.sample(things, k=draw.randint(0, len(things) // 2))) for things in (pool, denials)]
        assert durable(*facts) == builtin(*facts)


@needs_durable
def test_the_shipped_rules_conclude_the_same_on_both_engines_from_many_threads():
    draw = random.Random(5)
    cases = [
        {
            "type": draw.choice(["single-step", "beam", "half-lap-scarf", "fastened-joint"]),
            "symptom": draw.choice([None, *[draw.sample(list(K.symptoms), k=3)] * 6]),
            "failed_check": draw.sample(list(K.failure_modes), k=draw.randint(0, 2)),
            "moisture": draw.choice([None, 12, 19, 25]),
            "heritage": draw.choice([None, "listed"]),
            "seismic": draw.choice([None, True, False]),
            "hole_size": draw.choice([None, 2, 8]),
        }
        for _ in range(80)
    ]

    def concluded(name, case):
        inference = load_rules(K, engine=name).infer(stated_facts(case, K))
        return [[(each.rule.id, each.clause) for each in group] for group in (inference.fired, inference.pending)]

    with ThreadPoolExecutor(4) as threads:
        found = list(threads.map(lambda case: concluded("durable", case), cases))
    assert found == [concluded("builtin", case) for case in cases]


@pytest.mark.parametrize("name", ENGINES)
def test_the_longest_rule_that_loads_fires(name):
    signs = list(K.symptoms)[:15]
    when = [{"symptom": sign} for sign in signs[:14]] + [{"not": {"symptom": signs[14]}}]
    rules = book(rule("long", when, {"state": "x"}), engine=name)
    truths = [
        rules.infer(Facts(None, {"symptom": frozenset(signs[:n])})).truth(Atom("state", "x")) for n in (13, 14, 15)
    ]
    assert truths == [False, True, False]


@needs_durable
def test_durable_survives_runs_in_which_nothing_fires():
    a, b = Atom("f", "a"), Atom("f", "b")
    for n in range(200):
        litter = [b"\xff" * size for size in range(1000, 200_000, 40_000)]  # It frees what it never initialised.
        del litter
        assert engine("durable")((Clause(Atom("f", str(n)), (a, b)),))(frozenset([a]), frozenset()) == frozenset()


@needs_durable
def test_an_exception_in_an_action_is_not_swallowed_and_leaves_no_state(monkeypatch):
    from durable.engine import Closure

    a, b, c = (Atom("swallowed", name) for name in "abc")
    chain = engine("durable")((Clause(b, (a,)), Clause(c, (b,))))
    with monkeypatch.context() as patch, pytest.raises(RuntimeError, match="division by zero"):
        patch.setattr(Closure, "assert_fact", lambda *_: 1 / 0)
        chain(frozenset([a]), frozenset())
    assert chain(frozenset([b]), frozenset()) == {1}


def test_the_variable_forces_an_engine(monkeypatch):
    monkeypatch.setenv("ASNA_ENGINE", " Builtin ")
    assert load_rules(K).engine == "builtin"
    monkeypatch.setenv("ASNA_ENGINE", "durabel")
    with pytest.raises(InputError, match=r"ASNA_ENGINE.*did you mean durable"):
        chosen_engine()


def test_where_durable_does_not_import_the_loop_serves_unless_durable_is_forced(monkeypatch):
    monkeypatch.delattr(engines, "durable_rules", raising=False)
    monkeypatch.setitem(sys.modules, "asna.rules.engines.durable_rules", None)
    monkeypatch.setattr(engines, "_durable", engines._durable.__wrapped__)
    monkeypatch.delenv("ASNA_ENGINE", raising=False)
    assert chosen_engine() == "builtin"
    monkeypatch.setenv("ASNA_ENGINE", "durable")
    with pytest.raises(InputError, match="not installed"):
        chosen_engine()
