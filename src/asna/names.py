"""Matching of names, blind to case, accents and separators."""

import re
import unicodedata
from collections.abc import Iterable
from difflib import get_close_matches

_GRADE = re.compile(r"([a-z]{1,2})([0-9]{2,3})([a-z]?)")
_SEPARATORS = re.compile(r"[\s_\-‐-―]+")


def fold(name: str) -> str:
    """The form in which names are compared: "Podridão  Castanha" gives "podridao-castanha"."""
    if not name.isascii():
        name = "".join(c for c in unicodedata.normalize("NFKD", name) if not unicodedata.combining(c))
    return _SEPARATORS.sub("-", name.casefold()).strip("-")


def nearest(name: str, known: Iterable[str]) -> str | None:
    """The known name that `name` is most likely a slip for."""
    by_fold = {fold(candidate): candidate for candidate in known}
    folded = fold(name)[:100]
    # Three letters are like too many words.
    matches = _next_lower(folded, by_fold) or get_close_matches(folded, by_fold, 1, 0.55 if folded[3:] else 0.7)
    return by_fold[matches[0]] if matches else None


def _next_lower(name: str, known: Iterable[str]) -> list[str]:
    """C25 is nearer in its letters to C50 than to C24, but a stronger class is no safe guess."""
    if not (wanted := _GRADE.fullmatch(name)):
        return []
    family = (found for found in map(_GRADE.fullmatch, known) if found and found.group(1, 3) == wanted.group(1, 3))
    ranked = sorted(family, key=lambda found: (int(found[2]) > int(wanted[2]), abs(int(found[2]) - int(wanted[2]))))
    return [found[0] for found in ranked]
