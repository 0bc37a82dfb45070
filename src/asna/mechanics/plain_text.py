"""The working as plain lines: symbol = formula = values = result."""

from collections.abc import Callable
from functools import cache
from typing import NamedTuple

from asna.mechanics.expression import Expression, Number, Symbol, branches, parameters, step_of
from asna.mechanics.working import Worked, derivation, formula_of

_BINDING = {"+": 1, "-": 1, "negate": 1, "*": 2, "/": 2, "**": 3}
_SIGNS = {"+": " + ", "-": " − ", "*": "·", "/": "/", "**": "^"}
_ATOM = 4


class _Template(NamedTuple):
    """A formula with a slot for each argument."""

    pattern: str
    names: tuple[str, ...]


def working_lines(result: float) -> list[str]:
    """Empty for a result that was not recorded."""
    return list(map(_line, derivation(result)))


def formula_text(function: Callable[..., float]) -> list[str]:
    """Each branch of a formula, in its own symbols."""
    return [_text(branch, lambda leaf: leaf.name) for branch in branches(function)]


def _line(worked: Worked) -> str:
    assert worked.function is not None
    _, unit, clause = formula_of(worked.function)
    if template := _template(worked.function, len(worked.arguments)):
        pairs = zip(worked.arguments, template.names, strict=True)
        symbols = template.pattern.format(*[getattr(value, "symbol", name) for value, name in pairs])
        values = template.pattern.format(*map(_figure, worked.arguments))
    else:
        taken = step_of(worked).expression
        symbols, values = _text(taken, lambda leaf: leaf.name), _text(taken, lambda leaf: _figure(leaf.value))
    line = f"{worked.symbol} = {symbols} = {values} = {worked:.5g} {unit}".rstrip()
    return f"{line}  [{clause}]" if clause else line


def _figure(value: float) -> str:
    return f"{value:.5g}" if value >= 0 else f"({value:.5g})"


@cache
def _template(function: Callable[..., float], arity: int) -> _Template | None:
    """None for a formula with branches, whose text depends on its values."""
    first, *others = branches(function, arity)
    names = parameters(function, arity)
    return None if others else _Template(_text(first, lambda leaf: f"{{{names.index(leaf.name)}}}"), names)


def _text(expression: Expression, leaf: Callable[[Symbol], str], least: int = 0) -> str:
    """In brackets, where it binds less than its place needs."""
    if isinstance(expression, Number):
        return f"{expression.value:g}"
    if isinstance(expression, Symbol):
        return "π" if expression.name == "pi" else leaf(expression)
    operator, operands = expression
    binding = _BINDING.get(operator, _ATOM)
    if operator in _SIGNS:
        left = _text(operands[0], leaf, _ATOM if operator == "**" else binding)
        text = left + _SIGNS[operator] + _text(operands[1], leaf, binding + 1)
    elif operator == "negate":
        text = "−" + _text(operands[0], leaf, binding + 1)
    else:
        text = f"{operator}({'; '.join(_text(operand, leaf) for operand in operands)})"
    return f"({text})" if binding < least else text
