"""Prints nested lines, wrapped to the terminal."""

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING

import typer

from asna.cli.console import terminal_width
from asna.cli.layout import wrapped
from asna.text import Language

if TYPE_CHECKING:
    from asna.advice.outline import Line

_DEEPEST_INDENT = 24


def print_outline(lines: Iterable["Line"], language: Language) -> None:
    width = terminal_width()
    for place, line in enumerate(lines):
        for row in [""] * bool(place) + list(_rows(line, 0, language, width)):
            typer.echo(row)


def _rows(line: "Line", depth: int, language: Language, width: int) -> Iterator[str]:
    indent = " " * min(2 * depth, _DEEPEST_INDENT)
    first, hanging = (f"{indent}- ", f"{indent}  ") if depth > 1 else (indent, f"{indent}  " if depth else "")
    for row in wrapped(line.text.render(language), width, first, hanging):
        yield typer.style(row, bold=True) if not depth and line.children else row
    for child in line.children:
        yield from _rows(child, depth + 1, language, width)
