"""Reads a recorded call back as an expression tree, from the formula's own source.

A formula's body is `return` statements, optionally under `if`. An expression holds its parameters,
numbers, `pi`, module constants, `+ - * / **`, conditional expressions, and the functions of
`maths.py` with `min`, `max` and `abs`. Only the branch that the call took appears in its tree.
A formula of `*values` alone may pass them on to `min` or `max`.
"""

import ast
import inspect
import operator
import textwrap
from collections.abc import Callable, Mapping
from functools import cache
from itertools import pairwise
from typing import Any, NamedTuple, Union

from asna.mechanics import maths
from asna.mechanics.working import Worked, derivation, formula_of


class Number(NamedTuple):
    value: float


class Symbol(NamedTuple):
    """A named quantity. Underscores separate subscripts: `f_c_90_d`, `gamma_M`."""

    name: str
    value: float


class Operation(NamedTuple):
    """`operator` is a key of `OPERATORS`."""

    operator: str
    operands: tuple["Expression", ...]


Expression = Union[Number, Symbol, Operation]  # noqa: UP007


class Step(NamedTuple):
    """One line of working: symbol = expression = value."""

    symbol: str
    expression: Expression
    value: float
    unit: str
    clause: str


OPERATORS: Mapping[str, Callable[..., float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": lambda above, below: above / below if below else maths.ratio(above, below),
    "**": operator.pow,
    "negate": operator.neg,
    "min": min,
    "max": max,
    "abs": abs,
    **{name: getattr(maths, name) for name in ("sin", "cos", "tan", "atan", "sqrt", "exp", "log")},
}
_SIGNS: Mapping[type, str] = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}
_ALIASES = {"ratio": "/", "pow": "**"}
_COMPARISONS: Mapping[type, Callable[[float, float], bool]] = {
    ast.Lt: operator.lt,
    ast.LtE: operator.le,
    ast.Gt: operator.gt,
    ast.GtE: operator.ge,
    ast.Eq: operator.eq,
}


def steps(result: float) -> tuple[Step, ...]:
    """The working behind a recorded result, in reading order. Empty for a plain float."""
    return tuple(map(step_of, derivation(result)))


def evaluate(expression: Expression) -> float:
    if isinstance(expression, Operation):
        return OPERATORS[expression.operator](*map(evaluate, expression.operands))
    return expression.value


def branches(function: Callable[..., float], arity: int = 2) -> tuple[Expression, ...]:
    """Every expression that a formula can return, in its own symbols and with no values."""
    names, body = parameters(function, arity), _source(function)[1]
    reader = _Reader({name: Symbol(name, float("nan")) for name in names}, function.__globals__)
    returned = (node.value for statement in body for node in ast.walk(statement) if isinstance(node, ast.Return))
    return tuple(reader.expression(arm) for value in returned if value for arm in _arms(value))


def _arms(node: ast.expr) -> list[ast.expr]:
    return _arms(node.body) + _arms(node.orelse) if isinstance(node, ast.IfExp) else [node]


def step_of(worked: Worked) -> Step:
    assert worked.function is not None
    names, body = parameters(worked.function, len(worked.arguments)), _source(worked.function)[1]
    symbols = {
        name: Symbol(value.symbol if isinstance(value, Worked) else name, float(value))
        for name, value in zip(names, worked.arguments, strict=True)
    }
    _, unit, clause = formula_of(worked.function)
    expression = _Reader(symbols, worked.function.__globals__).returned(body)
    return Step(worked.symbol, expression, float(worked), unit, clause)


@cache
def _source(function: Callable[..., float]) -> tuple[tuple[str, ...], list[ast.stmt]]:
    definition = ast.parse(textwrap.dedent(inspect.getsource(function))).body[0]
    assert isinstance(definition, ast.FunctionDef)
    body = definition.body[1:] if ast.get_docstring(definition) else definition.body
    if many := definition.args.vararg:
        return (f"*{many.arg}",), body
    return tuple(parameter.arg for parameter in definition.args.args), body


def parameters(function: Callable[..., float], arity: int) -> tuple[str, ...]:
    """`arity` matters only for a formula of `*values`."""
    names = _source(function)[0]
    if names and names[0].startswith("*"):
        return tuple(f"{names[0][1:]}_{index + 1}" for index in range(arity))
    return names


class _Reader(NamedTuple):
    symbols: Mapping[str, Symbol]
    constants: Mapping[str, Any]

    def returned(self, body: list[ast.stmt]) -> Expression:
        first, *rest = body
        if isinstance(first, ast.If):
            return self.returned(first.body if self.holds(first.test) else first.orelse + rest)
        if isinstance(first, ast.Return) and first.value:
            return self.expression(first.value)
        raise SyntaxError(f"not allowed in a formula: {ast.unparse(first)}")

    def holds(self, test: ast.expr) -> bool:
        if isinstance(test, ast.BoolOp):
            return (all if isinstance(test.op, ast.And) else any)(map(self.holds, test.values))
        if isinstance(test, ast.Compare):
            values = [evaluate(self.expression(side)) for side in (test.left, *test.comparators)]
            return all(_COMPARISONS[type(op)](*pair) for op, pair in zip(test.ops, pairwise(values), strict=True))
        return bool(evaluate(self.expression(test)))

    def expression(self, node: ast.expr) -> Expression:
        match node:
            case ast.Constant(value=int() | float() as value):
                return Number(value)
            case ast.Name(id="pi"):
                return Symbol("pi", maths.pi)
            case ast.Name(id=name):
                return self.symbols[name] if name in self.symbols else Number(self.constants[name])
            case ast.BinOp(left=left, op=op, right=right):
                return Operation(_SIGNS[type(op)], (self.expression(left), self.expression(right)))
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                return Operation("negate", (self.expression(operand),))
            case ast.IfExp(test=test, body=body, orelse=otherwise):
                return self.expression(body if self.holds(test) else otherwise)
            case ast.Call(func=ast.Name(id="min" | "max" as name), args=[ast.Starred()]):
                return Operation(name, tuple(self.symbols.values()))
            case ast.Call(func=ast.Name(id=name), args=arguments) if name in _ALIASES or name in OPERATORS:
                return Operation(_ALIASES.get(name, name), tuple(map(self.expression, arguments)))
        raise SyntaxError(f"not allowed in a formula: {ast.unparse(node)}")
