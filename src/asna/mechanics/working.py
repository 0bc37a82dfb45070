"""One definition for a formula's number and its working.

A formula is a plain function of floats, marked with `@formula`. Code calls it through a `Calc`:
`PLAIN` just calls it, and `RECORDING` returns a float that remembers the call. The working of a
result is then read back from the result itself, so nothing is stored anywhere else.
"""

import operator
from collections.abc import Callable
from functools import partial
from typing import Any, NamedTuple, Protocol, TypeVar, TypeVarTuple, cast

Arguments = TypeVarTuple("Arguments")
Function = TypeVar("Function", bound=Callable[..., float])


class Formula(NamedTuple):
    """What is printed beside a formula. `clause` is empty for plain geometry and statics."""

    symbol: str
    unit: str
    clause: str


def formula(symbol: str, unit: str = "", clause: str = "") -> Callable[[Function], Function]:
    """Mark a function as a formula. Its body must keep to what `expression.py` can read."""

    def mark(function: Function) -> Function:
        function.__dict__["formula"] = Formula(symbol, unit, clause)
        return function

    return mark


def formula_of(function: Callable[..., float]) -> Formula:
    return cast(Formula, function.__dict__["formula"])


class Worked(float):
    """A number that knows its symbol and, unless it was given, the call that produced it."""

    __slots__ = ("arguments", "function", "symbol")
    symbol: str
    function: Callable[..., float] | None
    arguments: tuple[Any, ...]

    def __reduce__(self) -> tuple[Any, ...]:
        return _worked, (float(self), self.symbol, self.function, self.arguments)


def _worked(value: float, symbol: str, function: Callable[..., float] | None, arguments: tuple[Any, ...]) -> Worked:
    worked = Worked(value)
    worked.symbol = symbol
    worked.function = function
    worked.arguments = arguments
    return worked


class Calc(Protocol):
    """Calls formulas: `calc(f_h_0_k, d, rho_k)`."""

    def __call__(self, function: Callable[[*Arguments], float], /, *arguments: *Arguments) -> float: ...

    def named(self, symbol: str, value: float, /) -> float:
        """The same value under another symbol, where a formula's own would be ambiguous."""


def _plain() -> Calc:
    """Made of builtins, so that it costs no Python frame: an empty dict's `get` returns its second argument."""
    calc: Any = partial(operator.call)
    calc.named = {}.get
    return cast(Calc, calc)


class _Recording:
    def __call__(self, function: Callable[[*Arguments], float], /, *arguments: *Arguments) -> float:
        return _worked(function(*arguments), formula_of(function).symbol, function, arguments)

    @staticmethod
    def named(symbol: str, value: float, /) -> float:
        if isinstance(value, Worked):
            return _worked(value, symbol, value.function, value.arguments)
        return _worked(value, symbol, None, ())


PLAIN = _plain()
RECORDING: Calc = _Recording()


def derivation(result: float) -> list[Worked]:
    """Every recorded call behind `result`, each once and before the calls that use it."""
    found: dict[tuple[Any, ...], Worked] = {}

    def visit(values: tuple[Any, ...]) -> None:
        for value in values:
            if type(value) is Worked and value.function:
                key = (value.symbol, value.function, value.arguments)
                if key not in found:
                    visit(value.arguments)
                    found[key] = value

    visit((result,))
    return list(found.values())
