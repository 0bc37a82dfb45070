"""Matching of names, blind to case, accents and separators."""

import re
import unicodedata
from collections.abc import Iterable
from difflib import get_close_matches

_SEPARATORS = re.compile(r"[\s_\-‐-―]+")


def fold(name: str) -> str:
    """The form in which names are compared: "Podridão  Castanha" gives "podridao-castanha"."""
    if not name.isascii():
        name = "".join(c for c in unicodedata.normalize("NFKD", name) if not unicodedata.combining(c))
    return _SEPARATORS.sub("-", name.casefold()).strip("-")


def nearest(name: str, known: Iterable[str]) -> str | None:
    """The known name that `name` is most likely a slip for."""
    by_fold = {fold(candidate): candidate for candidate in known}
    matches = get_close_matches(fold(name)[:100], by_fold, n=1, cutoff=0.55)
    return by_fold[matches[0]] if matches else None
