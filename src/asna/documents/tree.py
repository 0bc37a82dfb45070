"""Parsed data that remembers where each value was written."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from asna.errors import Problem
from asna.text import Text

KeyPath = tuple[str | int, ...]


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
