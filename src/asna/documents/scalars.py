"""Unquoted values. A number remembers its spelling, since `1.10` and `007` may be names."""

import re
from typing import Any, Self

_CONSTANTS = {"": None, "~": None, "null": None, "true": True, "false": False}
_INTEGER = re.compile(r"[-+]?[0-9]{1,18}")
_FLOAT = re.compile(r"[-+]?(\.[0-9]+|[0-9]+(\.[0-9]*)?)([eE][-+]?[0-9]+)?")


class _Spelled:
    spelling = ""

    def spelled(self, spelling: str) -> Self:
        self.spelling = spelling
        return self

    def __str__(self) -> str:
        return self.spelling


class _SpelledInteger(_Spelled, int):
    pass


class _SpelledFloat(_Spelled, float):
    pass


def plain(text: str) -> Any:
    """What YAML 1.2 makes of an unquoted value."""
    if len(text) < 6 and text.lower() in _CONSTANTS:
        return _CONSTANTS[text.lower()]
    return number(text) if text[0] in "0123456789+-." and _FLOAT.fullmatch(text) else text


def number(text: str) -> int | float:
    """A number whose `str` is `text`."""
    if _INTEGER.fullmatch(text):
        whole = int(text)
        return whole if str(whole) == text else _SpelledInteger(whole).spelled(text)
    value = float(text)
    return value if str(value) == text else _SpelledFloat(value).spelled(text)
