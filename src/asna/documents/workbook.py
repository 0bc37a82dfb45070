"""Reads the sheets of an xlsx workbook, and writes cells that never run as formulas."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from datetime import datetime
from pathlib import Path
from typing import Any

import openpyxl
from openpyxl.cell import WriteOnlyCell
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
from openpyxl.styles.numbers import BUILTIN_FORMATS, BUILTIN_FORMATS_MAX_SIZE
from openpyxl.worksheet._reader import FORMULA_TAG, VALUE_TAG, WorkSheetParser

from asna import limits
from asna.documents import source, tree
from asna.documents.cells import INVISIBLE, TOO_LARGE, Cell, Row, Table
from asna.documents.output import write_file
from asna.documents.tree import input_error
from asna.errors import InputError
from asna.text import Text

# The XML of a row or of a shared text is held in memory whole.
_MOST_TAGS_AT_ONCE = 500_000
_QUOTED = re.compile(r'"[^"]*"|\\.')

_DAMAGED = Text("the workbook is damaged or cut short", "o livro está danificado ou truncado")
_NOT_XLSX = Text("this archive is not an Excel workbook", "este arquivo não é um livro de Excel")
_SAVE_XLSX = Text("save it as .xlsx", "guarde-o como .xlsx")
_UNPACKS_LARGE = Text(
    "unpacked, the workbook is larger than the limit of {size} MB",
    "descomprimido, o livro excede o limite de {size} MB",
).fill(size=limits.WORKBOOK_UNPACKED_BYTES / limits.MEGABYTE)
_NOT_CALCULATED = Text("this formula has no saved result", "esta fórmula não tem resultado guardado")
_CALCULATE = Text("open the workbook in a spreadsheet and save it", "abra o livro numa folha de cálculo e guarde-o")


def read_workbook(path: Path) -> tuple[Table, ...]:
    file = str(path)
    content = source.read_bytes(path, limits.WORKBOOK_UNPACKED_BYTES)
    source.expect(content, source.WORKBOOK, file)
    try:
        _check_archive(content, file)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # They are about features that would be lost in saving.
            book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True, keep_links=False)
            tables = tuple(_tables(book, file))
    except InputError:
        raise
    except Exception:  # openpyxl lets every kind of exception out of a damaged file.
        raise source.refused(file, _DAMAGED, source.COPY_AGAIN) from None
    if not tables:
        raise source.refused(file, source.EMPTY)
    return tables


def safe_cell(sheet: Any, value: Cell | None) -> Any:
    """A cell for `sheet.append`, to be styled if need be. Text stays text, whatever it starts with."""
    if not isinstance(value, str):
        return WriteOnlyCell(sheet, value)
    cell = WriteOnlyCell(sheet, re.sub("[\ufffe\uffff]", "\ufffd", ILLEGAL_CHARACTERS_RE.sub("\ufffd", value)))
    cell.data_type = "s"
    if value.startswith(("=", "+", "-", "@")):
        cell.quotePrefix = True  # It stays text when someone edits it, too.
    return cell


def save_workbook(book: openpyxl.Workbook, path: Path) -> None:
    stream = io.BytesIO()
    book.save(stream)
    write_file(path, stream.getvalue())


def _check_archive(content: bytes, file: str) -> None:
    """zipfile never unpacks more than an entry declares, so the declared sizes can be trusted."""
    archive = zipfile.ZipFile(io.BytesIO(content))
    if not any(name.startswith("xl/") and name.endswith(".xml") for name in archive.namelist()):
        raise source.refused(file, _NOT_XLSX, _SAVE_XLSX)
    if sum(entry.file_size for entry in archive.infolist()) > limits.WORKBOOK_UNPACKED_BYTES:
        raise source.refused(file, _UNPACKS_LARGE, source.SPLIT_IT)
    tags = 0
    for entry in archive.infolist():
        held = 0
        with archive.open(entry) as part:
            while "/media/" not in entry.filename and (chunk := part.read(limits.MEGABYTE)):
                opened = chunk.count(b"<") - chunk.count(b"</")
                tags += opened
                held = 0 if b"row>" in chunk or b"si>" in chunk else held + opened
                if tags > 2 * limits.VALUES or held > _MOST_TAGS_AT_ONCE:
                    raise source.refused(file, tree.TOO_MANY_VALUES, source.SPLIT_IT)


class _Parser(WorkSheetParser):
    """openpyxl's own parser. Its public reader pads every row, and hides merged cells and uncalculated formulas."""

    def parse_cell(self, element: Any) -> Any:
        cell = super().parse_cell(element)
        if element.find(FORMULA_TAG) is not None and not element.findtext(VALUE_TAG) and element.get("t") != "str":
            cell["data_type"] = "f"
        return cell


def _tables(book: Any, file: str) -> Iterator[Table]:
    percent_styles = {
        index for index in range(len(book._cell_styles)) if "%" in _QUOTED.sub("", _number_format(book, index))
    }
    for sheet in book.worksheets:
        if sheet.sheet_state == "visible" and (table := _table(book, sheet, percent_styles, file)).rows:
            yield table


def _number_format(book: Any, style: int) -> str:
    number = book._cell_styles[style].numFmtId
    if number < BUILTIN_FORMATS_MAX_SIZE:
        return BUILTIN_FORMATS.get(number, "")
    return str(book._number_formats[number - BUILTIN_FORMATS_MAX_SIZE])


def _table(book: Any, sheet: Any, percent_styles: set[int], file: str) -> Table:
    blank = Table(file, (), sheet.title)
    rows: dict[int, dict[int, Cell]] = {}
    uncalculated = []
    with sheet._get_source() as xml:
        parser = _Parser(xml, sheet._shared_strings, data_only=True, epoch=book.epoch, date_formats=book._date_formats)
        for number, cells in parser.parse():
            parser.row_dimensions.clear()
            for cell in cells:
                column = cell["column"] - 1
                if cell["data_type"] == "f":
                    uncalculated.append((number, column))
                elif (value := _value(cell["value"], cell["style_id"] in percent_styles)) != "":
                    if column >= limits.TABLE_COLUMNS or len(rows) > limits.TABLE_ROWS:
                        raise InputError(blank.problem(number, column, TOO_LARGE))
                    rows.setdefault(number, {})[column] = value
    if uncalculated:
        raise input_error(blank.problem(*place, _NOT_CALCULATED, _CALCULATE) for place in uncalculated)
    _fill_merged(rows, parser.merged_cells.mergeCell if parser.merged_cells else (), file)
    return Table(file, tuple(Row(number, dict(sorted(rows[number].items()))) for number in sorted(rows)), sheet.title)


def _fill_merged(rows: dict[int, dict[int, Cell]], ranges: Any, file: str) -> None:
    """A cell that is merged down several rows holds for each of them."""
    last, filled = max(rows, default=0), 0
    for merged in ranges:
        value = rows.get(merged.min_row, {}).get(merged.min_col - 1)
        below = range(merged.min_row + 1, min(merged.max_row, last) + 1)
        filled += len(below)
        if filled > limits.VALUES:
            raise source.refused(file, tree.TOO_MANY_VALUES, source.SPLIT_IT)
        for number in below:
            if value is not None and number in rows:
                rows[number][merged.min_col - 1] = value


def _value(value: object, is_percentage: bool) -> Cell:
    if isinstance(value, (int, float)):
        return f"{value * 100:.12g}%" if is_percentage else value
    if isinstance(value, datetime):
        return value.isoformat(" ").removesuffix(" 00:00:00")
    return "" if value is None else str(value).replace("_x000D_", "").strip(INVISIBLE)
