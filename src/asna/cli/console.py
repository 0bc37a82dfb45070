"""Writing to the terminal, where users' text must stay text."""

import re
import sys

from asna.errors import InputError
from asna.text import Language

_CONTROLS = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")


def printable(text: str) -> str:
    """Text with no character that a terminal would obey."""
    return _CONTROLS.sub("\ufffd", text)


def print_problems(error: InputError, language: Language = "en") -> None:
    for problem in error.problems:
        print(printable(problem.render(language)), file=sys.stderr)
