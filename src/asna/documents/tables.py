"""Tables as people save them: CSV, pasted tabs or the sheets of a workbook, read as rows of addressed cells."""

from pathlib import Path

from asna.documents import source
from asna.documents.cells import Table
from asna.documents.csv_text import parse_table

_WORKBOOK_ENDINGS = (".xlsx", ".xlsm")


def read_tables(path: Path) -> tuple[Table, ...]:
    """One table for a text file, and one for each visible sheet of a workbook that has anything in it."""
    if path.suffix.lower() not in _WORKBOOK_ENDINGS:
        return (parse_table(source.read_text(path), str(path)),)
    from asna.documents.workbook import read_workbook

    return read_workbook(path)
