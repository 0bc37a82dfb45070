"""Finds the header of a table, under its titles, and reads it."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from asna.documents.cells import Row, Table
from asna.documents.tree import KEEP_ONE
from asna.errors import Problem, Refusal
from asna.files.sheets.columns import PASS_OVER, PASSED_OVER, SETTING, VALUE, Column, column_for, is_header
from asna.survey.fields import Measure
from asna.survey.paths import is_path
from asna.text import Text

_MOST_TITLE_ROWS = 30
_MOST_BAD_HEADERS = 100
# A sheet of notes may happen to have a word or two that are also headers.
_HEADERS_OF_A_SURVEY = 3

_TOTAL = re.compile(r"(total|totals|totais):?", re.IGNORECASE)

_NO_ID = Text('the header has no column "id"', 'o cabeçalho não tem a coluna "id"')
_ADD_ID = Text("add one, with a name for each element", "acrescente-a, com um nome para cada elemento")
_TWICE = Text("this column is the same field as {other}", "esta coluna é o mesmo campo que {other}")
_NO_HEADER = Text("this value has no header above it", "este valor não tem cabeçalho por cima")
_TOO_MANY_CELLS = Text("this row has more cells than the header", "esta linha tem mais células do que o cabeçalho")
_QUOTE_COMMAS = Text(
    "put a decimal comma, or text with a comma, in quotes", "ponha entre aspas os números e o texto com vírgulas"
)


@dataclass(frozen=True)
class Body:
    """The rows under a header. `columns` has those that are read, by their index."""

    table: Table
    columns: Mapping[int, Column]
    rows: tuple[Row, ...]

    def index(self, path: str) -> int | None:
        return next((index for index, column in self.columns.items() if column.path == path), None)


def find_body(table: Table, problems: list[Problem]) -> Body | None:
    """None for a table that is no part of a survey. What is wrong with the header is added to `problems`."""
    scores = [_score(row) for row in table.rows[:_MOST_TITLE_ROWS]]
    best = scores.index(max(scores))
    # A row of labels may stand next to the row of paths.
    near = [index for index in (best - 1, best, best + 1) if index in range(len(scores))]
    headers = [table.rows[index] for index in near if index == best or scores[index] > max(1, scores[best] / 2)]
    header = max(headers, key=lambda row: sum(is_path(str(cell).partition(" ")[0]) for cell in row.cells.values()))
    repeated = [row.cells for row in headers]
    rows = [row for row in table.rows if row.number > headers[-1].number and row.cells not in repeated]
    found: list[Problem] = []
    columns = _columns(table, header, rows, found)
    paths = {column.path for column in columns.values()}
    if "id" not in paths and not {SETTING, VALUE} <= paths:
        if scores[best] >= _HEADERS_OF_A_SURVEY:
            problems += [*found, table.problem(header.number, 0, _NO_ID, _ADD_ID)]
        return None
    problems += found
    if rows and _is_total(rows[-1], columns):
        rows.pop()
    if table.separator == ",":
        # An unquoted decimal comma moves the rest of its row one column along.
        shifted = (row for row in rows if row.width > header.width and max(row.cells) < header.width)
        if len({row.width for row in rows}) > 1 or len(rows) == 1:
            problems += [table.problem(row.number, header.width, _TOO_MANY_CELLS, _QUOTE_COMMAS) for row in shifted]
    if rows and (with_units := _with_units(columns, rows[0])):
        return Body(table, with_units, tuple(rows[1:]))
    return Body(table, columns, tuple(rows))


def _is_total(row: Row, columns: Mapping[int, Column]) -> bool:
    """Whether it has the word "Total" for an id, and nothing else but numbers."""
    words = [cell for index, cell in row.cells.items() if index in columns and not re.match(r"[-+0-9]", str(cell))]
    return len(words) == 1 and len(row.cells) > 1 and _TOTAL.fullmatch(str(words[0])) is not None


def _score(row: Row) -> int:
    return len({cell for cell in row.cells.values() if isinstance(cell, str) and is_header(cell)})


def _columns(table: Table, header: Row, rows: list[Row], problems: list[Problem]) -> dict[int, Column]:
    first_filled = {index: row.number for row in reversed(rows) for index in row.cells}
    for index in sorted(first_filled.keys() - header.cells.keys()):
        mend = _QUOTE_COMMAS if table.separator == "," and index >= header.width else PASS_OVER
        problems.append(table.problem(first_filled[index], index, _NO_HEADER, mend))
    columns: dict[int, Column] = {}
    taken: dict[str, int] = {}
    for index, cell in header.cells.items():
        if len(problems) > _MOST_BAD_HEADERS:
            break
        if str(cell).startswith(PASSED_OVER) or (index not in first_filled and not is_header(str(cell))):
            continue
        try:
            column = column_for(str(cell))
            if (other := taken.setdefault(column.path, index)) != index:
                raise Refusal(_TWICE.fill(other=table.address(header.number, other)), KEEP_ONE)
            columns[index] = column
        except Refusal as refusal:
            problems.append(table.problem(header.number, index, refusal.message, refusal.mend))
    return columns


def _with_units(columns: Mapping[int, Column], row: Row) -> dict[int, Column] | None:
    """The columns with the units in `row`, if that is a row of units."""
    written = {index: str(cell) for index, cell in row.cells.items() if index in columns and str(cell).strip("()[]-– ")}
    leaves = [columns[index].leaf for index in written]
    if not written or not all(leaf and isinstance(leaf.reader, Measure) for leaf in leaves):
        return None
    try:
        return {**columns, **{index: columns[index].in_unit(unit) for index, unit in written.items()}}
    except Refusal:
        return None
