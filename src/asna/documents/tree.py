"""Parsed data that remembers where each value was written."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from itertools import islice
from typing import Any, NamedTuple

from asna import limits
from asna.errors import InputError, Problem
from asna.text import Text

KeyPath = tuple[str | int, ...]

REPEATED_KEY = Text("this key is given twice", "esta chave aparece duas vezes")
KEEP_ONE = Text("keep the one that you mean", "mantenha a que pretende")
TOO_DEEP = Text("this is nested more than {most} deep", "isto tem mais de {most} níveis").fill(most=limits.NESTING)
TOO_MANY_VALUES = Text("the file has more than {most} values", "o ficheiro tem mais de {most} valores").fill(
    most=limits.VALUES
)
_MORE = Text("there are more problems; mend these first", "há mais problemas; corrija primeiro estes")


class Place(NamedTuple):
    line: int | None = None
    cell: str = ""


def _nowhere(path: KeyPath) -> Place:
    return Place()


def dotted(path: KeyPath) -> str:
    """A key path as errors print it: `elements[2].geometry.width`."""
    return "".join(f"[{key}]" if isinstance(key, int) else f".{key}" for key in path).lstrip(".")


@dataclass(frozen=True)
class Origin:
    """The file that some data came from. It takes no part in comparing that data."""

    file: str = field(default="", compare=False)
    locate: Callable[[KeyPath], Place] = field(default=_nowhere, compare=False)

    def problem(self, path: KeyPath, message: Text, mend: Text | None = None) -> Problem:
        line, cell = self.locate(path)
        return Problem(message, mend, self.file, line, cell, dotted(path))


class Document(NamedTuple):
    data: Any
    origin: Origin


class Lines:
    """Finds the line of a key path. The text is read again for this, and only once something is wrong with it."""

    def __init__(self, index: Callable[[], dict[KeyPath, int]]) -> None:
        self._index = index
        self._lines: dict[KeyPath, int] | None = None

    def __call__(self, path: KeyPath) -> Place:
        if not path:
            return Place()
        if self._lines is None:
            self._lines = self._index()
        while path and path not in self._lines:
            path = path[:-1]
        return Place(self._lines.get(path))


def input_error(problems: Iterable[Problem]) -> InputError:
    """Every problem in the order of its lines, unless there are more than anyone would read."""
    remaining = iter(problems)
    listed = sorted(dict.fromkeys(islice(remaining, limits.PROBLEMS_LISTED)), key=lambda problem: problem.line or 0)
    if further := next(remaining, None):
        listed.append(Problem(_MORE, file=further.file))
    return InputError(*listed)
