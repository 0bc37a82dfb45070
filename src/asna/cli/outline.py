"""Prints nested lines, wrapped to the terminal."""

from collections.abc import Iterable, Iterator
from textwrap import wrap
from typing import TYPE_CHECKING

import typer

from asna.cli.console import printable, terminal_width
from asna.text import Language

if TYPE_CHECKING:
    from asna.advice.chains import Line

_DEEPEST_INDENT = 24


def print_outline(lines: Iterable["Line"], language: Language) -> None:
    width = terminal_width()
    for place, line in enumerate(lines):
        for row in [""] * bool(place) + list(_rows(line, 0, language, width)):
            typer.echo(row)


def _rows(line: "Line", depth: int, language: Language, width: int) -> Iterator[str]:
    indent = " " * min(2 * depth, _DEEPEST_INDENT)
    first, hanging = (f"{indent}- ", f"{indent}  ") if depth > 1 else (indent, f"{indent}  " if depth else "")
    words = printable(" ".join(line.text.render(language).split()))
    for row in wrap(words, width, initial_indent=first, subsequent_indent=hanging, break_on_hyphens=False):
        yield typer.style(row, bold=True) if not depth and line.children else row
    for child in line.children:
        yield from _rows(child, depth + 1, language, width)
