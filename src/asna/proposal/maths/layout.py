"""Lays a step of working out as notation: symbol = formula = values = result."""

from collections.abc import Iterator
from enum import IntEnum
from typing import NamedTuple

from asna.mechanics.expression import OPERATORS, Expression, Number, Operation, Step, Symbol
from asna.proposal.maths.notation import (
    MINUS,
    Fence,
    Fraction,
    Power,
    Root,
    Row,
    Sign,
    Space,
    Word,
    figure,
    name,
    rounded,
    width,
)

DIGITS = 4
# The room for a line of working on an A4 page, in ems: at 9 pt, and as LibreOffice sets it, at 12 pt.
LINE_WIDTH, NARROW_LINE = 40.0, 34.0

_AROUND_A_BRACKET = 4
_ALL_DIGITS = 17
_CONSTANT_DIGITS = 6
_EQUALS = Sign("=")
_TRIGONOMETRY = ("sin", "cos", "tan")
_FUNCTION_NAMES = {"atan": "arctan", "log": "ln"}


class _Binding(IntEnum):
    """How tightly a piece holds together. One that binds less than its place needs gets brackets."""

    SIGNED = 0
    SUM = 1
    PRODUCT = 2
    STACKED = 3
    ATOM = 4


class _Piece(NamedTuple):
    row: Row
    binding: _Binding

    def within(self, least: _Binding) -> Row:
        return self.row if self.binding >= least else (Fence(self.row),)


def equation(step: Step) -> tuple[Row, ...]:
    """The step in pieces, between which a line may break. A side that repeats its neighbour is left out."""
    degrees = step.unit == "°"
    result = figure(step.value, DIGITS, degrees)
    formula = _Writer(None).piece(step.expression, degrees).row
    values = _Writer(_digits_needed(step)).piece(step.expression, degrees).row
    sides = [side for side in ((formula,) if values == formula else (formula, values)) if side != result]
    sides.append((*result, Space(), Word(step.unit)) if step.unit and not degrees else result)
    rows = [(name(step.symbol), _EQUALS, *sides[0]), *((_EQUALS, *side) for side in sides[1:])]
    return tuple(piece for row in rows for piece in _broken(row))


def lines(pieces: tuple[Row, ...], line_width: float = LINE_WIDTH) -> list[Row]:
    """The pieces, run together as far as a page's width allows."""
    packed: list[Row] = []
    room = 0.0
    for piece, following in zip(pieces, (*pieces[1:], (_EQUALS,)), strict=True):
        # A side that had to be cut starts a line of its own.
        starts_cut_side = piece[0] == _EQUALS != following[0]
        if (needed := width(piece)) <= room and not starts_cut_side:
            packed[-1] += piece
            room -= needed
        else:
            packed.append(piece)
            room = line_width - needed
    return packed


def _digits_needed(step: Step) -> int:
    """The fewest digits with which the printed values give the printed result, to whoever works it again."""
    result = rounded(step.value, DIGITS)
    for digits in range(DIGITS, _ALL_DIGITS):
        try:
            if rounded(_reworked(step.expression, digits), DIGITS) == result:
                return digits
        except (ValueError, OverflowError):  # Rounding took a root's argument below zero.
            continue
    return _ALL_DIGITS


def _reworked(expression: Expression, digits: int) -> float:
    if isinstance(expression, Operation):
        return OPERATORS[expression.operator](*(_reworked(operand, digits) for operand in expression.operands))
    if isinstance(expression, Number):
        return rounded(expression.value, max(digits, _CONSTANT_DIGITS))
    return expression.value if expression.name == "pi" else rounded(expression.value, digits)


def _broken(row: Row) -> Iterator[Row]:
    """A row that is too wide is cut before its signs, and inside a bracket or a root that is too wide itself.

    Such a root is written as a power.
    """
    if width(row) <= NARROW_LINE:
        yield row
        return
    opened = _opened(row)
    cuts = [
        index for index, shape in enumerate(opened) if index > 1 and isinstance(shape, Sign) and shape.text in "+−·;"
    ]
    for start, end in zip([0, *cuts], [*cuts, len(opened)], strict=True):
        yield opened[start:end]


def _opened(row: Row) -> Row:
    opened: Row = ()
    for shape in row:
        if not isinstance(shape, (Fence, Root)) or width(shape.inside) <= NARROW_LINE - _AROUND_A_BRACKET:
            opened += (shape,)
        elif isinstance(shape, Root):
            opened += (Sign("("), *_opened(shape.inside), Power(Sign(")"), figure(0.5, DIGITS)))
        else:
            opened += (Sign(shape.marks[0]), *_opened(shape.inside), Sign(shape.marks[1]))
    return opened


class _Writer(NamedTuple):
    """Writes symbols, or with `digits` their values. `angle` says that a piece stands for degrees."""

    digits: int | None

    def piece(self, expression: Expression, angle: bool = False) -> _Piece:
        if isinstance(expression, Operation):
            return self.operation(expression.operator, expression.operands, angle)
        if isinstance(expression, Symbol) and (self.digits is None or expression.name == "pi"):
            return _Piece((name(expression.name),), _Binding.ATOM)
        digits = self.digits or 0
        row = figure(
            expression.value, max(digits, _CONSTANT_DIGITS) if isinstance(expression, Number) else digits, angle
        )
        return _Piece(row, _Binding.SIGNED if row[0] == MINUS else _Binding.PRODUCT if row[1:] else _Binding.ATOM)

    def operation(self, operator: str, operands: tuple[Expression, ...], angle: bool) -> _Piece:
        first, last = operands[0], operands[-1]
        match operator:
            case "+":
                right = self.piece(last, angle).within(_Binding.SUM)
                return _sum((*self.piece(first, angle).row, Sign("+"), *right))
            case "-":
                return _sum((*self.piece(first, angle).row, MINUS, *self.piece(last, angle).within(_Binding.PRODUCT)))
            case "negate":
                return _sum((MINUS, *self.piece(first, angle).within(_Binding.PRODUCT)))
            case "*":
                left = self.piece(first, angle and isinstance(last, Number)).within(_Binding.PRODUCT)
                right = self.piece(last, angle and isinstance(first, Number)).within(_Binding.PRODUCT)
                return _Piece((*left, Sign("·"), *right), _Binding.PRODUCT)
            case "/":
                above, below = map(_storey, (self.piece(first, angle).row, self.piece(last).row))
                return _Piece((Fraction(above, below),), _Binding.STACKED)
            case "**":
                return self.power(first, self.piece(last).row)
            case "sqrt":
                return _Piece((Root(self.piece(first).row),), _Binding.STACKED)
            case "abs":
                return _Piece((Fence(self.piece(first, angle).row, "||"),), _Binding.ATOM)
        return _Piece(self.call(operator, operands, angle), _Binding.PRODUCT)

    def power(self, base: Expression, exponent: Row) -> _Piece:
        if isinstance(base, Operation) and base.operator in _TRIGONOMETRY:
            function, *argument = self.call(base.operator, base.operands, False)
            return _Piece((Power(function, exponent), *argument), _Binding.PRODUCT)
        (shape,) = self.piece(base).within(_Binding.ATOM)
        return _Piece((Power(shape, exponent),), _Binding.STACKED)

    def call(self, function: str, operands: tuple[Expression, ...], angle: bool) -> Row:
        word = Word(_FUNCTION_NAMES.get(function, function))
        if function in _TRIGONOMETRY:
            argument = self.piece(operands[0], True)
            return (word, Space(), *argument.row) if argument.binding == _Binding.ATOM else (word, Fence(argument.row))
        # A semicolon parts the arguments, since a comma may be a decimal mark.
        angles = angle and function in ("min", "max")
        listed = tuple(shape for operand in operands for shape in (Sign(";"), *self.piece(operand, angles).row))
        return word, Fence(listed[1:])


def _storey(row: Row) -> Row:
    """Without brackets, a fraction over or under another would not show which line is the main one."""
    return (Fence(row),) if len(row) == 1 and isinstance(row[0], Fraction) else row


def _sum(row: Row) -> _Piece:
    return _Piece(row, _Binding.SIGNED if row[0] == MINUS else _Binding.SUM)
