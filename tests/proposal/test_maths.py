import math
from xml.etree import ElementTree

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from asna.mechanics.expression import Number, Operation, Step, Symbol, evaluate
from asna.proposal.maths.layout import LINE_WIDTH, NARROW_LINE, equation, lines
from asna.proposal.maths.mathml import mathml
from asna.proposal.maths.notation import figure, width
from tests.proposal.reading import calculated, typed_mathml

a, b, c = Symbol("a", 2), Symbol("b", 3), Symbol("c", -5)
beta = Symbol("beta", 30)


def op(operator, *operands):
    return Operation(operator, operands)


def typed(row, language="en"):
    return typed_mathml(ElementTree.fromstring(mathml(row, language)))


def sides(expression, unit="", language="en"):
    pieces = equation(Step("x", expression, evaluate(expression), unit, ""))
    return "".join(typed(piece, language) for piece in pieces).split("=")[1:]


@pytest.mark.parametrize(
    ("expression", "printed"),
    [
        (op("-", a, op("+", b, c)), ["a−(b+c)", "2−(3+(−5))", "4"]),
        (op("*", op("+", a, b), c), ["(a+b)·c", "(2+3)·(−5)", "−25"]),
        (op("+", a, op("*", b, b)), ["a+b·b", "2+3·3", "11"]),
        (op("**", c, Number(2)), ["c^(2)", "(−5)^(2)", "25"]),
        (op("**", op("/", b, a), Number(2)), ["(((b)/(a)))^(2)", "(((3)/(2)))^(2)", "2.25"]),
        (op("/", b, op("/", b, a)), ["((b)/((((b)/(a)))))", "((3)/((((3)/(2)))))", "2"]),
        (op("**", op("sin", beta), Number(2)), ["sin^(2) β", "sin^(2) 30°", "0.25"]),
        (op("cos", op("-", Number(90), beta)), ["cos(90°−β)", "cos(90°−30°)", "0.5"]),
        (op("cos", op("*", Number(2), beta)), ["cos(2·β)", "cos(2·30°)", "0.5"]),
        (op("min", Symbol("f_c_alpha_d", 1.5), a), ["min(f_c,α,d;a)", "min(1.5;2)", "1.5"]),
        (Number(1), ["1"]),
    ],
)
def test_brackets_letters_and_degrees(expression, printed):
    assert sides(expression) == printed


def test_an_angle_and_its_parts_are_in_degrees():
    assert sides(op("max", beta, op("/", beta, Number(2))), "°")[1:] == ["max(30°;((30°)/(2)))", "30°"]
    assert sides(op("atan", op("/", a, a)), "°")[1:] == ["arctan(((2)/(2)))", "45°"]


@pytest.mark.parametrize(
    ("value", "english", "portuguese"),
    [
        (12.9231, "12.92", "12,92"),
        (45238.0, "45\u202f240", "45\u202f240"),
        (999_960.0, "1×10^(6)", "1×10^(6)"),
        (0.00012341, "1.234×10^(−4)", "1,234×10^(−4)"),
        (-0.0, "0", "0"),
        (math.inf, "∞", "∞"),
    ],
)
def test_numbers(value, english, portuguese):
    assert (typed(figure(value, 4)), typed(figure(value, 4), "pt")) == (english, portuguese)


def test_a_difference_of_near_values_gets_the_digits_that_it_needs():
    assert sides(op("-", Symbol("a", 1000.4321), Symbol("b", 1000.1)))[1:] == ["1000.4321−1000.1", "0.3321"]


def test_a_long_bracket_is_broken_to_fit_the_page():
    longest = op("min", *(op("*", Symbol("f_h_1_k", 20.25 + n), Symbol("t", 61.5)) for n in range(14)))
    rows = lines(equation(Step("x", longest, evaluate(longest), "", "")))
    assert max(map(width, rows)) <= LINE_WIDTH
    assert calculated("".join(map(typed, rows)).split("=")[-2]) == 20.25 * 61.5


LEAVES = st.builds(Symbol, st.just("a"), st.floats(0.01, 1e7) | st.floats(-1e3, -0.01)) | st.builds(
    Number, st.sampled_from([2, 0.5, 1.15, 90])
)
EXPRESSIONS = st.recursive(
    LEAVES,
    lambda inner: (
        st.builds(op, st.sampled_from(["+", "-", "*", "/", "min", "max"]), inner, inner)
        | st.builds(op, st.just("**"), inner, st.builds(Number, st.sampled_from([2, 3, -1, 0.8])))
        | st.builds(op, st.sampled_from(["negate", "abs", "sqrt", "atan"]), inner)
    ),
    max_leaves=8,
)


@given(EXPRESSIONS, st.sampled_from(["en", "pt"]))
def test_any_printed_expression_gives_its_printed_result(expression, language):
    try:
        value = evaluate(expression)
    except (ValueError, TypeError, ArithmeticError):
        value = None
    assume(isinstance(value, (int, float)) and 1e-9 < abs(value) < 1e30)
    *_, values, result = sides(op("+", expression, Number(0)), language=language)
    assert calculated(values) == pytest.approx(calculated(result), rel=5.1e-4)
    assert calculated(result) == pytest.approx(value, rel=5.1e-4)


def test_a_long_root_is_broken_too():
    product = op("*", Symbol("beta", 0.69333), op("+", Number(1), Symbol("r", 2.5714)))
    longest = op("*", op("/", a, b), op("sqrt", op("+", op("+", product, product), op("+", product, product))))
    rows = lines(equation(Step("x", longest, evaluate(longest), "", "")), NARROW_LINE)
    assert max(map(width, rows)) <= NARROW_LINE
    by_hand = 2 / 3 * math.sqrt(4 * 0.69333 * 3.5714)
    assert calculated("".join(map(typed, rows)).split("=")[-2]) == pytest.approx(by_hand, rel=1e-3)
