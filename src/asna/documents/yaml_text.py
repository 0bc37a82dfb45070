"""Reads YAML 1.2 into plain data."""

import re
from functools import partial
from pathlib import Path
from typing import Any

from ruamel.yaml import events
from ruamel.yaml.cyaml import CParser  # type: ignore[attr-defined]
from ruamel.yaml.error import MarkedYAMLError

from asna.documents.tree import Document, KeyPath, Origin, Place
from asna.errors import InputError, Problem
from asna.text import Text

_CONSTANTS = {"": None, "~": None, "null": None, "true": True, "false": False}
_INTEGER = re.compile(r"[-+]?[0-9]{1,18}")
_FLOAT = re.compile(r"[-+]?(\.[0-9]+|[0-9]+(\.[0-9]*)?)([eE][-+]?[0-9]+)?")
_NOT_YAML = Text("this is not valid YAML: {cause}", "isto não é YAML válido: {cause}")


def read_yaml(path: Path) -> Document:
    return parse_yaml(path.read_text(encoding="utf-8-sig"), str(path))


def parse_yaml(text: str, file: str) -> Document:
    lines: dict[KeyPath, int] = {}
    parser = CParser(text)
    try:
        parser.get_event()
        data = None if isinstance(parser.get_event(), events.StreamEndEvent) else _node(parser, (), lines, {})
    except MarkedYAMLError as error:
        problem = Problem(_NOT_YAML.fill(cause=error.problem), file=file, line=error.problem_mark.line + 1)
        raise InputError(problem) from None
    return Document(data, Origin(file, partial(_locate, lines)))


def _locate(lines: dict[KeyPath, int], path: KeyPath) -> Place:
    while path and path not in lines:
        path = path[:-1]
    return Place(lines.get(path))


def _node(parser: Any, path: KeyPath, lines: dict[KeyPath, int], anchors: dict[str, Any]) -> Any:
    event = parser.get_event()
    lines.setdefault(path, event.start_mark.line + 1)
    value: Any
    if isinstance(event, events.AliasEvent):
        return anchors[event.anchor]
    if isinstance(event, events.ScalarEvent):
        value = event.value if event.style else _plain(event.value)
    elif isinstance(event, events.SequenceStartEvent):
        value = []
        while not parser.check_event(events.SequenceEndEvent):
            value.append(_node(parser, (*path, len(value)), lines, anchors))
        parser.get_event()
    else:
        value = {}
        while not isinstance(key := parser.get_event(), events.MappingEndEvent):
            lines[*path, key.value] = key.start_mark.line + 1
            value[key.value] = _node(parser, (*path, key.value), lines, anchors)
    if event.anchor:
        anchors[event.anchor] = value
    return value


def _plain(text: str) -> Any:
    if len(text) < 6 and text.lower() in _CONSTANTS:
        return _CONSTANTS[text.lower()]
    if _INTEGER.fullmatch(text):
        return int(text)
    return float(text) if _FLOAT.fullmatch(text) else text
