"""Wording in English and European Portuguese."""

from collections.abc import Iterable
from functools import lru_cache
from math import isfinite
from typing import Literal, NamedTuple, Union

Language = Literal["en", "pt"]
LANGUAGES: tuple[Language, ...] = ("en", "pt")

Filling = Union[str, int, float, "Text"]


class Text(NamedTuple):
    """A sentence in both languages. Its `{placeholders}` are filled only when it is rendered."""

    en: str
    pt: str
    values: tuple[tuple[str, Filling], ...] = ()

    def fill(self, **values: Filling) -> "Text":
        return Text(self.en, self.pt, tuple(values.items()))

    def render(self, language: Language = "en") -> str:
        template = self.pt if language == "pt" else self.en
        if not self.values:
            return template
        return template.format_map({name: _render(value, language) for name, value in self.values})

    def __str__(self) -> str:
        return self.render()


def verbatim(words: str) -> Text:
    """Words that read the same in both languages, such as a user's own."""
    return Text(words, words)


def joined(parts: Iterable[Filling], separator: str = ", ") -> Text:
    values = tuple(parts)
    template, names = _slots(len(values), separator)
    return Text(template, template, tuple(zip(names, values, strict=True)))


@lru_cache(256)
def _slots(count: int, separator: str) -> tuple[str, tuple[str, ...]]:
    names = tuple(f"p{index}" for index in range(count))
    return separator.join(f"{{{name}}}" for name in names), names


def number(value: float, language: Language = "en", decimals: int | None = None) -> str:
    """A number for a sentence: with `decimals` places, or else with at most two and no trailing zeros."""
    if not isfinite(value):
        return "∞"
    if decimals is not None:
        digits = f"{value:.{decimals}f}"
    elif 0 < abs(value) < 0.1:
        digits = f"{value:.2g}"
    else:
        digits = f"{value:.2f}".rstrip("0").rstrip(".")
    return digits.replace(".", ",") if language == "pt" else digits


def _render(value: Filling, language: Language) -> str:
    if isinstance(value, Text):
        return value.render(language)
    return value if isinstance(value, str) else number(value, language)
