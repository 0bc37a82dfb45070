"""What an engine chains: rules whose variables are filled in and whose alternatives are split."""

from collections.abc import Callable
from typing import NamedTuple

# How many results each step of an inference keeps.
REMEMBERED = 2048


class Atom(NamedTuple):
    """One thing that can hold, such as a symptom. For a number, `value` names the comparison with `bound`."""

    fact: str
    value: str
    bound: float | None = None


class Denial(NamedTuple):
    """A negated atom. A `strict` one (`not`) needs it to be false; the other (`unless`) lets an unknown pass."""

    atom: Atom
    strict: bool


class Clause(NamedTuple):
    head: Atom
    needs: tuple[Atom, ...] = ()
    denials: tuple[Denial, ...] = ()


# From the atoms that hold and the denials that fail, to the positions of the clauses that fire.
Chain = Callable[[frozenset[Atom], frozenset[Denial]], frozenset[int]]
# Compiles clauses that never deny one another's heads.
Engine = Callable[[tuple[Clause, ...]], Chain]
