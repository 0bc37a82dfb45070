"""Reads a survey from CSV or xlsx."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from asna import limits
from asna.documents.cells import DecimalMark, Row
from asna.documents.source import SPLIT_IT, refused
from asna.documents.tables import read_tables
from asna.documents.tree import KEEP_ONE, REPEATED_KEY, Document, KeyPath, Origin, Place, input_error
from asna.errors import InputError, Problem, Refusal
from asna.files.sheets.columns import SETTING, VALUE
from asna.files.sheets.header import Body, find_body
from asna.files.sheets.settings import put_setting, setting_column
from asna.files.sheets.values import says_unseen, value_of
from asna.knowledge.base import Knowledge
from asna.survey.fields import Measure
from asna.survey.model import FORMAT_VERSION, Survey
from asna.survey.parse import TOO_MANY_ELEMENTS, parse_survey
from asna.survey.paths import path_of, value_at, with_value
from asna.text import Text

_Numbers = dict[str | int, list[int]]

_NO_HEADER = Text("no row of this file is the header of a survey", "nenhuma linha é o cabeçalho de um levantamento")
_SEE_BLANK = Text(
    'name the columns "id", "type" and so on, as `asna workbook` does',
    'chame às colunas "id", "tipo", etc., como faz `asna workbook`',
)
_CONTRADICTED = Text("this value is also given in detail", "este valor também é dado em pormenor")
_NO_SETTING = Text("this value has no setting beside it", "este valor não tem definição ao lado")


def read_sheets(path: Path, knowledge: Knowledge) -> Survey:
    reading = _Reading()
    bodies = [body for table in read_tables(path) if (body := find_body(table, reading.problems))]
    if not bodies:
        raise input_error(reading.problems) if reading.problems else refused(path, _NO_HEADER, _SEE_BLANK)
    while bodies:
        reading.add(bodies.pop(0))
    data = {"asna": FORMAT_VERSION, **reading.settings, "elements": reading.elements}
    try:
        survey = parse_survey(Document(data, Origin(str(path), reading.cells)), knowledge)
    except InputError as error:
        raise input_error([*reading.problems, *error.problems]) from None
    if reading.problems:
        raise input_error(reading.problems)
    return survey


@dataclass
class _Cells:
    """Where each element and each setting was written."""

    elements: list[tuple[Body, int, _Numbers]] = field(default_factory=list)
    settings: dict[str, Place] = field(default_factory=dict)

    def __call__(self, keys: KeyPath) -> Place:
        if len(keys) < 2 or keys[0] != "elements" or not isinstance(keys[1], int):
            return self.settings.get(_closest(path_of(keys), list(self.settings)), Place())
        (body, row, numbers), inner = self.elements[keys[1]], keys[2:]
        if len(inner) > 1 and inner[0] in numbers and isinstance(inner[1], int):
            inner = (inner[0], numbers[inner[0]][inner[1]], *inner[2:])
        path = _closest(path_of(inner), [column.path for column in body.columns.values()])
        return Place(row, body.table.address(row, body.index(path or "id") or 0))


def _close_gaps(element: dict[str, Any], given_whole: list[str]) -> _Numbers:
    """Drops the load cases and photos whose columns the row leaves empty, and gives the numbers of the others."""
    numbers: _Numbers = {}
    for key in ("forces", "photos"):
        if key not in given_whole and not all(items := element.get(key, ())):
            numbers[key] = [number for number, item in enumerate(items) if item]
            element[key] = [item for item in items if item]
    return numbers


def _closest(path: str, written: list[str]) -> str:
    """The written path that holds `path`, or else the first that lies inside it."""
    holding = [each for each in written if f"{path}.".startswith(f"{each}.")]
    return max(holding, key=len) if holding else next((each for each in written if each.startswith(f"{path}.")), "")


@dataclass
class _Reading:
    elements: list[dict[str, Any]] = field(default_factory=list)
    settings: dict[str, Any] = field(default_factory=dict)
    cells: _Cells = field(default_factory=_Cells)
    problems: list[Problem] = field(default_factory=list)

    def add(self, body: Body) -> None:
        numeric = [i for i, column in body.columns.items() if column.leaf and isinstance(column.leaf.reader, Measure)]
        decimal = body.table.decimal_mark(row.cells.get(index) for row in body.rows for index in numeric)
        setting, value = body.index(SETTING), body.index(VALUE)
        # A group is set before what lies inside it.
        own = sorted(
            body.columns.keys() - {setting, value}, key=lambda index: (body.columns[index].path.count("."), index)
        )
        paths = [body.columns[index].path for index in own]
        outer = [
            i for i in own if body.columns[i].leaf and any(p.startswith(f"{body.columns[i].path}.") for p in paths)
        ]
        groups = [index for index in own if body.columns[index].leaf is None]
        layout = replace(body, table=replace(body.table, rows=()), rows=())
        for row in body.rows:
            if element := self._element(body, row, own, outer, decimal):
                whole = [body.columns[index].path for index in groups if index in row.cells]
                self.elements.append(element)
                self.cells.elements.append((layout, row.number, _close_gaps(element, whole)))
            if value is not None and value in row.cells:
                self._setting(body, row, str(row.cells.get(-1 if setting is None else setting, "")), value, decimal)
            if len(self.elements) > limits.ELEMENTS:
                raise refused(body.table.file, TOO_MANY_ELEMENTS, SPLIT_IT)
            if len(self.problems) > limits.PROBLEMS_LISTED:
                raise input_error(self.problems)

    def _element(
        self, body: Body, row: Row, own: list[int], outer: list[int], decimal: DecimalMark | None
    ) -> dict[str, Any]:
        data: dict[str, Any] = {}
        values = dict(self._values(body, row, own, decimal))
        for index, value in values.items():
            data = with_value(data, body.columns[index].path, value)
        for index in outer:
            path = body.columns[index].path
            if not isinstance(values.get(index, {}), dict) and value_at(data, path) != values[index]:
                self.problems.append(body.table.problem(row.number, index, _CONTRADICTED, KEEP_ONE, path))
        if unseen := [
            body.columns[i].path for i in own if i in row.cells and says_unseen(row.cells[i], body.columns[i])
        ]:
            listed = data.get("unseen")
            data["unseen"] = [*(listed if isinstance(listed, list) else ()), *unseen]
        return data

    def _values(self, body: Body, row: Row, own: list[int], decimal: DecimalMark | None) -> Iterator[tuple[int, Any]]:
        for index in own:
            column, cell = body.columns[index], row.cells.get(index)
            try:
                if cell is None or says_unseen(cell, column):
                    continue
                if (value := value_of(cell, column, decimal)) is not None:
                    yield index, value
            except Refusal as refusal:
                self.problems.append(body.table.problem(row.number, index, refusal.message, refusal.mend, column.path))

    def _setting(self, body: Body, row: Row, path: str, index: int, decimal: DecimalMark | None) -> None:
        try:
            if not path:
                raise Refusal(_NO_SETTING)
            if path in self.cells.settings:
                raise Refusal(REPEATED_KEY, KEEP_ONE)
            if (value := value_of(row.cells[index], setting_column(path), decimal)) is not None:
                put_setting(self.settings, path, value)
            self.cells.settings[path] = Place(row.number, body.table.address(row.number, index))
        except Refusal as refusal:
            self.problems.append(body.table.problem(row.number, index, refusal.message, refusal.mend, path[:80]))
