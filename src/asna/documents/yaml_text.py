"""Reads YAML 1.2 into plain data, and writes it."""

import io
import re
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from ruamel.yaml import YAML, events
from ruamel.yaml.cyaml import CEmitter, CParser  # type: ignore[attr-defined]
from ruamel.yaml.error import MarkedYAMLError, YAMLError

from asna import limits
from asna.documents import source, tree
from asna.documents.scalars import plain
from asna.documents.tree import Document, KeyPath, Lines, Origin, dotted, input_error
from asna.errors import InputError, Problem
from asna.text import Text

# A long text weighs as several values, since an alias may repeat it.
_CHARACTERS_TO_A_VALUE = 25
_LONGEST_FOR_SLOW_PARSER = 500_000
_FORBIDDEN = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f\ud800-\udfff\ufffe\uffff]")
# Text copied from a page or a word processor is indented and spaced with no-break spaces.
_HARD_SPACES = re.compile(r"^[- \xa0]+|(?<=[:,])\xa0+", re.MULTILINE)
_ENDS_IN_DIGITS = re.compile(r"[-+]?[0-9][0-9., ]*")
_STANDARD_TAG = re.compile(r"!|tag:yaml\.org,2002:(str|int|float|bool|null|map|seq)")
# Words that a YAML 1.1 reader would take for something else are quoted too.
_SAFE_UNQUOTED = re.compile(r"(?!(?:y|n|yes|no|on|off|true|false|null)\Z)[^\W\d_].*", re.IGNORECASE)

# The parser words its causes in English alone.
_NOT_YAML = Text("this is not valid YAML ({cause})", "isto não é YAML válido")
_CHECK_LAYOUT = Text(
    "check the indentation, brackets and quotes here and on line {line}",
    "verifique a indentação, os parênteses e as aspas aqui e na linha {line}",
)
_QUOTE_IT = Text(
    'check the indentation, and put text that holds ":" or starts with a sign in quotes',
    'verifique a indentação e ponha entre aspas o texto que contenha ":" ou comece por um sinal',
)
_NO_TABS = Text("indent with spaces, not tabs", "indente com espaços, não com tabulações")
_CLOSE_IT = Text("close what was opened on line {line}", "feche o que abriu na linha {line}")
_CONTROL = Text("there is a control character (U+{code})", "há um carácter de controlo (U+{code})")
_REMOVE = Text("remove it", "remova-o")
_TWO_DOCUMENTS = Text("a second document starts here", "começa aqui um segundo documento")
_ONE_DOCUMENT = Text('remove the "---", or use two files', 'remova o "---" ou use dois ficheiros')
_BAD_KEY = Text("a key must be a name", "uma chave tem de ser um nome")
_BAD_TAG = Text("the tag {tag} is not supported", "a etiqueta {tag} não é suportada")
_NO_ANCHOR = Text("*{name} refers to nothing above it", "*{name} não se refere a nada acima")
_DEFINE_ANCHOR = Text("mark the value with &{name} first", "marque primeiro o valor com &{name}")
_BAD_MERGE = Text('"<<" takes a mapping, or a list of them', '"<<" recebe um mapa, ou uma lista de mapas')
_TOO_MANY_ALIASES = Text("the aliases repeat too much of the file", "os aliases repetem demasiado do ficheiro")
_USE_DEFAULTS = Text("write the values out, or use defaults", "escreva os valores por extenso, ou use defaults")


def read_yaml(path: Path) -> Document:
    return parse_yaml(source.read_text(path), str(path))


def parse_yaml(text: str, file: str) -> Document:
    if "\xa0" in text:
        text = _HARD_SPACES.sub(lambda spaces: spaces[0].replace("\xa0", " "), text)
    if control := _FORBIDDEN.search(text):
        line = text.count("\n", 0, control.start()) + 1
        raise source.refused(file, _CONTROL.fill(code=f"{ord(control[0]):04X}"), _REMOVE, line)
    try:
        data = _built(text, file)
    except MarkedYAMLError as error:
        raise _syntax_error(error, text, file) from None
    return Document(data, Origin(file, Lines(partial(_lines, text))))


def dump_yaml(data: Any) -> str:
    """Plain data as YAML, with each innermost mapping or list on one line."""
    stream = io.StringIO()
    emitter = CEmitter(stream, allow_unicode=True, width=116)
    emitter.emit(events.StreamStartEvent())
    emitter.emit(events.DocumentStartEvent(explicit=False))
    _emit(emitter, data, top=True)
    emitter.emit(events.DocumentEndEvent(explicit=False))
    emitter.emit(events.StreamEndEvent())
    return stream.getvalue()


def _built(text: str, file: str, lines: dict[KeyPath, int] | None = None) -> Any:
    try:
        return _Builder(CParser(text).get_event, file, lines).document()
    except MarkedYAMLError as error:
        # The C parser refuses `{notes: rot? seen at 10:30}`, which is YAML 1.2. The far slower one in Python does not.
        if len(text) > _LONGEST_FOR_SLOW_PARSER:
            raise
        try:
            return _Builder(YAML(typ="safe", pure=True).parse(text).__next__, file, lines).document()
        except (YAMLError, AssertionError, ValueError, OverflowError):
            raise error from None


class _Anchored(NamedTuple):
    value: Any
    size: int
    height: int


class _Builder:
    """Builds data straight from the parser's events, which is several times faster than composing nodes."""

    def __init__(self, next_event: Callable[[], Any], file: str, lines: dict[KeyPath, int] | None) -> None:
        self._next = next_event
        self._file = file
        self._lines = lines
        self._anchors: dict[str, _Anchored] = {}
        self._problems: list[Problem] = []
        self._values = self._repeated = self._aliases = self._deepest = 0

    def document(self) -> Any:
        data = None
        self._next()
        while not isinstance(start := self._next(), events.StreamEndEvent):
            value = self._node(self._next(), ())
            if data is not None and value is not None:
                raise InputError(self._problem(start, (), _TWO_DOCUMENTS, _ONE_DOCUMENT))
            data = value if data is None else data
            self._next()
        if self._problems:
            raise input_error(self._problems)
        return data

    def _node(self, event: Any, path: KeyPath) -> Any:
        self._values += 1
        if self._values > limits.VALUES:
            raise InputError(self._problem(event, (), tree.TOO_MANY_VALUES, source.SPLIT_IT))
        if self._lines is not None:
            self._lines.setdefault(path, event.start_mark.line + 1)
        if type(event) is events.AliasEvent:
            return self._alias(event, path)
        if not event.anchor:
            return self._value(event, path)
        before, deepest, self._deepest = self._values, self._deepest, len(path)
        value = self._value(event, path)
        self._anchors[event.anchor] = _Anchored(value, self._values - before + 1, self._deepest - len(path))
        self._deepest = max(deepest, self._deepest)
        return value

    def _value(self, event: Any, path: KeyPath) -> Any:
        tag = event.ctag and str(event.ctag)
        if tag and not _STANDARD_TAG.fullmatch(tag):
            self._problems.append(self._problem(event, path, _BAD_TAG.fill(tag=tag[:60]), _REMOVE))
        if type(event) is events.ScalarEvent:
            self._values += len(event.value) // _CHARACTERS_TO_A_VALUE
            return event.value if event.style or (tag and tag.endswith(("str", "!"))) else plain(event.value)
        self._reach(len(path) + 1, event)
        if type(event) is events.MappingStartEvent:
            return self._mapping(path, event.flow_style)
        items: list[Any] = []
        while type(item := self._next()) is not events.SequenceEndEvent:
            items.append(self._node(item, (*path, len(items))))
        return items

    def _mapping(self, path: KeyPath, in_braces: bool) -> dict[str, Any]:
        mapping: dict[str, Any] = {}
        name, event = "", None
        while type(key := self._next()) is not events.MappingEndEvent:
            if type(key) is not events.ScalarEvent:
                raise InputError(self._problem(key, path, _BAD_KEY, _QUOTE_IT))
            previous, event = event, self._next()
            if in_braces and key.value[:1].isdigit() and _is_decimal_part(previous, key, event):
                mapping[name], event = f"{mapping[name]},{key.value}", key
                continue
            name = key.value
            if name in mapping:
                self._problems.append(self._problem(key, (*path, name), tree.REPEATED_KEY, tree.KEEP_ONE))
            if self._lines is not None:
                self._lines[*path, name] = key.start_mark.line + 1
            mapping[name] = self._node(event, (*path, name))
        return self._merged(mapping, key, path) if "<<" in mapping else mapping

    def _merged(self, mapping: dict[str, Any], end: Any, path: KeyPath) -> dict[str, Any]:
        bases = mapping.pop("<<")
        for base in bases if isinstance(bases, list) else [bases]:
            if isinstance(base, dict):
                mapping.update({key: value for key, value in base.items() if key not in mapping})
            else:
                self._problems.append(self._problem(end, path, _BAD_MERGE))
        return mapping

    def _alias(self, event: Any, path: KeyPath) -> Any:
        name = event.anchor
        if name not in self._anchors:
            raise InputError(self._problem(event, path, _NO_ANCHOR.fill(name=name), _DEFINE_ANCHOR.fill(name=name)))
        value, size, height = self._anchors[name]
        self._aliases += 1
        self._repeated += size
        self._values += size
        allowed = limits.ALIAS_ALLOWANCE + limits.ALIAS_GROWTH * (self._values - self._repeated)
        if self._aliases > limits.ALIASES or self._repeated > allowed or self._values > limits.VALUES:
            raise InputError(self._problem(event, (), _TOO_MANY_ALIASES, _USE_DEFAULTS))
        self._reach(len(path) + height, event)
        return value

    def _reach(self, depth: int, event: Any) -> None:
        if depth > self._deepest:
            self._deepest = depth
            if depth > limits.NESTING:
                raise InputError(self._problem(event, (), tree.TOO_DEEP))

    def _problem(self, event: Any, path: KeyPath, message: Text, mend: Text | None = None) -> Problem:
        if len(self._problems) > limits.PROBLEMS_LISTED:
            raise input_error(self._problems)
        return Problem(message, mend, self._file, event.start_mark.line + 1, field=dotted(path))


def _is_decimal_part(previous: Any, key: Any, value: Any) -> bool:
    """To YAML, `{moisture: 14,5}` is the number 14 and then a key "5" with no value."""
    return (
        all(type(event) is events.ScalarEvent and not event.style for event in (previous, key, value))
        and key.start_mark.index == previous.end_mark.index + 1
        and not value.value
        and _ENDS_IN_DIGITS.fullmatch(previous.value) is not None
    )


def _lines(text: str) -> dict[KeyPath, int]:
    lines: dict[KeyPath, int] = {}
    _built(text, "", lines)
    return lines


def _syntax_error(error: Any, text: str, file: str) -> InputError:
    lines = text.rstrip().split("\n")
    line = min(error.problem_mark.line + 1, len(lines))
    opened = min(error.context_mark.line + 1, line) if error.context_mark else line
    if error.problem_mark.index >= len(text.rstrip()):
        is_open = "flow" in str(error.context) or "quoted" in str(error.context)
        return source.refused(file, source.CUT_SHORT, _CLOSE_IT.fill(line=opened) if is_open else None, line)
    if re.match(r"[ -]*\t", lines[line - 1]):
        mend = _NO_TABS
    else:
        mend = _CHECK_LAYOUT.fill(line=opened) if opened < line else _QUOTE_IT
    return source.refused(file, _NOT_YAML.fill(cause=error.problem), mend, line)


def _emit(emitter: Any, value: Any, top: bool = False) -> None:
    if isinstance(value, dict):
        emitter.emit(events.MappingStartEvent(None, None, True, flow_style=not top and _is_flat(value.values())))
        for key, item in value.items():
            _emit(emitter, key)
            _emit(emitter, item)
        emitter.emit(events.MappingEndEvent())
    elif isinstance(value, (list, tuple)):
        emitter.emit(events.SequenceStartEvent(None, None, True, flow_style=_is_flat(value)))
        for item in value:
            _emit(emitter, item)
        emitter.emit(events.SequenceEndEvent())
    elif isinstance(value, str):
        style = None if _SAFE_UNQUOTED.fullmatch(value) and value.isprintable() else '"'
        emitter.emit(events.ScalarEvent(None, None, (True, True), value, style=style))
    else:
        spelling = "null" if value is None else repr(value).lower().removesuffix(".0")
        emitter.emit(events.ScalarEvent(None, None, (True, False), spelling))


def _is_flat(values: Any) -> bool:
    return not any(isinstance(value, (dict, list, tuple)) for value in values)
