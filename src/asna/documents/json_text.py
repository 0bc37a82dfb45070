"""Reads JSON into plain data."""

import json
import re
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import Any

from asna import limits
from asna.documents import source, tree
from asna.documents.scalars import number
from asna.documents.tree import Document, KeyPath, Lines, Origin, dotted, input_error
from asna.errors import InputError, Problem
from asna.text import Text

_STRING = r'"(?:[^"\\]++|\\.)*+"?'
_TOKEN = re.compile(rf'{_STRING}|[{{}}\[\],]|[^\s{{}}\[\],:"]+')
_PUNCTUATION = re.compile(rf"{_STRING}|([{{\[])|([}}\]])|(,)")

_NOT_JSON = Text("this is not valid JSON, at column {column} ({cause})", "isto não é JSON válido, na coluna {column}")
_CHECK = Text(
    "check the commas, brackets and double quotes; JSON has no comments and no decimal comma",
    "verifique as vírgulas, os parênteses e as aspas; o JSON não tem comentários nem vírgula decimal",
)
_MAYBE_YAML = Text("if it is YAML, give it the ending .yaml", "se for YAML, dê-lhe a extensão .yaml")


def read_json(path: Path) -> Document:
    return parse_json(source.read_text(path), str(path))


def parse_json(text: str, file: str) -> Document:
    _check_size(text, file)
    repeats = False

    def mapping(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        nonlocal repeats
        built = dict(pairs)
        repeats = repeats or len(built) < len(pairs)
        return built

    try:
        data = json.loads(text, object_pairs_hook=mapping, parse_float=number, parse_int=number, strict=False)
    except json.JSONDecodeError as error:
        raise _syntax_error(error, text, file) from None
    if repeats:
        raise input_error(_repeated_keys(text, file))
    return Document(data, Origin(file, Lines(partial(_lines, text))))


def _check_size(text: str, file: str) -> None:
    """Counts before anything is built, so that a refusal costs no memory."""
    depth = values = 0
    for token in _PUNCTUATION.finditer(text):
        if kind := token.lastindex:
            depth += (kind == 1) - (kind == 2)
            values += kind != 2
            if depth > limits.NESTING:
                raise source.refused(file, tree.TOO_DEEP, line=text.count("\n", 0, token.start()) + 1)
            if values > limits.VALUES:
                raise source.refused(file, tree.TOO_MANY_VALUES, source.SPLIT_IT)
            if depth < 0:
                return


def _syntax_error(error: json.JSONDecodeError, text: str, file: str) -> InputError:
    unfinished = error.msg.startswith("Unterminated") or not re.search(r"[\]},\n]", text[error.pos :].rstrip())
    if not text.lstrip().startswith(("{", "[")):
        mend = _MAYBE_YAML if re.search(r"^\w+:", text, re.MULTILINE) else _CHECK
    elif unfinished and error.msg != "Extra data":
        return source.refused(file, source.CUT_SHORT, source.COPY_AGAIN, text.rstrip().count("\n") + 1)
    else:
        mend = _CHECK
    return source.refused(file, _NOT_JSON.fill(column=error.colno, cause=error.msg), mend, error.lineno)


def _lines(text: str) -> dict[KeyPath, int]:
    return dict(_places(text))


def _repeated_keys(text: str, file: str) -> Iterator[Problem]:
    seen: set[KeyPath] = set()
    inside: KeyPath | None = None
    for path, line in _places(text):
        if path in seen and (inside is None or path[: len(inside)] != inside or path == inside):
            inside = path
            yield Problem(tree.REPEATED_KEY, tree.KEEP_ONE, file, line, field=dotted(path))
        seen.add(path)


def _places(text: str) -> Iterator[tuple[KeyPath, int]]:
    """The line of each key and list item of valid JSON."""
    path: list[str | int] = []
    line, position, starts_entry = 1, 0, False
    for match in _TOKEN.finditer(text):
        token = match[0]
        line += text.count("\n", position, match.start())
        position = match.start()
        if token in "]}":
            path.pop()
        elif starts_entry:
            path[-1] = path[-1] + 1 if isinstance(path[-1], int) else json.loads(token, strict=False)
            yield tuple(path), line
        if token in "[{":
            path.append(-1 if token == "[" else "")
        starts_entry = token in "[{,"
