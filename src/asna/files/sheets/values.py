"""A cell as a survey's value, and a value as a cell."""

import json
import re
from typing import Any

from asna.documents.cells import Cell, DecimalMark
from asna.documents.csv_text import figure
from asna.documents.scalars import plain
from asna.documents.yaml_text import parse_yaml
from asna.errors import InputError, Refusal
from asna.files.sheets.columns import Column
from asna.names import fold
from asna.survey import units
from asna.survey.fields import Measure, Words
from asna.survey.paths import Leaf
from asna.text import Language, Text

CANNOT_SEE = "?"
NO_SYMPTOMS = Text("none", "nenhum")

_UNSEEN = frozenset(
    (CANNOT_SEE, "cannot-see", "cannot-see-it", "not-visible", "nao-visivel", "nao-se-ve", "nao-e-possivel-ver")
)
_EMPTY_LIST = frozenset(
    ("none", "nenhum", "nenhuma", "clean", "no-symptoms", "sem-sintomas", "sem-anomalias", "sem-danos")
)
_NOT_AVAILABLE = frozenset(("n/a", "na", "n.a.", "n/d", "n.d.", "null", "nan", "#n/a", "#n/d"))
# Here an empty cell means zero, so a cell that may mean "not known" cannot be taken for an empty one.
_ZERO_WHEN_EMPTY = ("forces.", "observations.decay_depth.")
_SEPARATORS = re.compile(r"[;,|\n]")
# "8,10" is two sizes, and "12,5" is one.
_ONE_DECIMAL = re.compile(r"[0-9]+,[0-9]\D*")

_NONE_OR_UNKNOWN = Text('"{cell}" could mean none, or not known', '"{cell}" pode significar nenhum, ou desconhecido')
_SAY_WHICH = Text('write "{none}" for none, or "?" if it is not known', 'escreva "{none}", ou "?" se não se sabe')


def says_unseen(cell: Cell, column: Column) -> bool:
    return isinstance(cell, str) and not _is_text(column.leaf) and len(cell) < 20 and fold(cell) in _UNSEEN


def value_of(cell: Cell, column: Column, decimal: DecimalMark | None) -> Any:
    """What the cell says, for the model to validate; None for nothing. Raises `Refusal` where it is ambiguous."""
    leaf = column.leaf
    if _is_text(leaf):
        return str(cell)
    if leaf is None:
        return _group(cell, column.path)
    if not isinstance(cell, str):
        value = _single(cell, leaf, column.unit, decimal)
        return [value] if leaf.many else value
    if cell.startswith(("[", "{")):
        return _inline(cell)
    if not cell[0].isdigit() and _is_blank(cell, leaf):
        return None
    if not leaf.many:
        return _single(cell, leaf, column.unit, decimal)
    if fold(cell) in _EMPTY_LIST:
        return []
    commas_may_be_decimal = isinstance(leaf.reader, Measure) and (";" in cell or _ONE_DECIMAL.fullmatch(cell))
    items = cell.split(";") if commas_may_be_decimal else _SEPARATORS.split(cell)
    return [_single(item.strip(), leaf, column.unit, decimal) for item in items if item.strip()] or None


def cell_of(value: Any, leaf: Leaf | None, language: Language) -> Cell:
    """A cell that `value_of` reads back as the same value."""
    if leaf and leaf.many and isinstance(value, list):
        items = (item if isinstance(item, str) else figure(item, language) for item in value)
        end = ";" if len(value) == 1 and not isinstance(value[0], str) and value[0] % 1 else ""
        return "; ".join(items) + end if value else NO_SYMPTOMS.render(language)
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, (int, float)):
        return value
    if isinstance(value, str) and (leaf or (value[:1].isalpha() and plain(value) == value.strip())):
        return value
    return json.dumps(value, ensure_ascii=False)


def _is_text(leaf: Leaf | None) -> bool:
    return leaf is not None and isinstance(leaf.reader, Words) and not leaf.many


def _is_blank(cell: str, leaf: Leaf) -> bool:
    """Whether the cell is a dash or the like, which people write for an empty one."""
    word = fold(cell)
    if not word and leaf.path == "observations.symptoms":
        raise Refusal(_NONE_OR_UNKNOWN.fill(cell=cell[:20]), _SAY_WHICH.fill(none=NO_SYMPTOMS))
    if word in _NOT_AVAILABLE and leaf.path.startswith(_ZERO_WHEN_EMPTY) and isinstance(leaf.reader, Measure):
        raise Refusal(_NONE_OR_UNKNOWN.fill(cell=cell), _SAY_WHICH.fill(none="0"))
    return not word or word in _NOT_AVAILABLE


def _single(cell: Cell, leaf: Leaf, unit: str, decimal: DecimalMark | None) -> Any:
    reader = leaf.reader
    if not isinstance(reader, Measure) or isinstance(cell, bool):
        return cell
    if not isinstance(cell, str):
        cell, decimal = repr(cell), "."
    written = f"{cell} {unit}" if unit and cell[-1].isdigit() else cell
    found = units.readings(written, reader.quantity, decimal)
    return found[0] if len(found) == 1 else reader.read_text(written, decimal)


def _group(cell: Cell, path: str) -> Any:
    if not isinstance(cell, str):
        return cell
    if cell.startswith(("[", "{", '"')):
        return _inline(cell)
    if path == "photos":
        return [{"file": name.strip()} for name in re.split(r"[;\n]", cell) if name.strip()]
    return plain(cell)


def _inline(cell: str) -> Any:
    try:
        return parse_yaml(cell, "").data
    except InputError as error:
        raise Refusal(error.problems[0].message, error.problems[0].mend) from None
