"""What a table is once it has been read, whatever its format."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Literal, NamedTuple

from asna import limits
from asna.errors import Problem
from asna.text import Text

# Text comes trimmed, a date as "2024-03-01", and a percentage as "14%".
Cell = str | int | float | bool
DecimalMark = Literal[".", ","]

TOO_LARGE = Text(
    "the table has more than {rows} rows or {columns} columns",
    "a tabela tem mais de {rows} linhas ou {columns} colunas",
).fill(rows=limits.TABLE_ROWS, columns=limits.TABLE_COLUMNS)
# What is trimmed from the ends of a cell.
INVISIBLE = " \t\n\r\0\xa0\u200b\u202f"
# A mark with three digits after it may be a thousands separator, so it shows nothing.
_PLAIN_DECIMAL = re.compile(r"[-+]?(?:0(?=[.,][0-9])|[0-9]+(?=[.,](?:[0-9]{1,2}|[0-9]{4,})(?![0-9.,])))([.,])")


class Row(NamedTuple):
    """`number` counts from 1, as a spreadsheet shows it. `cells` has the filled cells alone, by column from 0.

    `width` is how many cells, filled or not, a line of text had.
    """

    number: int
    cells: Mapping[int, Cell]
    width: int = 0


@dataclass(frozen=True)
class Table:
    """`rows` leaves out the empty ones. A workbook's table has a `sheet`, and a text file's a `separator`."""

    file: str
    rows: tuple[Row, ...]
    sheet: str = ""
    separator: str = ""

    def address(self, row: int, column: int) -> str:
        """ "C7", or "Elements!C7"."""
        letters = ""
        while column >= 0:
            letters, column = chr(ord("A") + column % 26) + letters, column // 26 - 1
        return f"{self.sheet}!{letters}{row}" if self.sheet else f"{letters}{row}"

    def problem(self, row: int, column: int, message: Text, mend: Text | None = None, field: str = "") -> Problem:
        return Problem(message, mend, self.file, row, self.address(row, column), field)

    def decimal_mark(self, numbers: Iterable[Cell | None]) -> DecimalMark | None:
        """The mark that these cells show, or else that the separator implies. None where it cannot be told."""
        marks = {match[1] for cell in numbers if isinstance(cell, str) and (match := _PLAIN_DECIMAL.match(cell))}
        if not marks:
            return "," if self.separator == ";" else "." if self.separator == "," else None
        return None if len(marks) > 1 else "," if "," in marks else "."
