"""Asks and tells in the terminal, in one language."""

from collections.abc import Sequence
from dataclasses import dataclass
from textwrap import wrap
from typing import Any, TypeVar

import questionary
import typer
from questionary.prompts.common import InquirerControl

from asna.cli.console import printable, terminal_width
from asna.errors import InputError
from asna.text import Language, Text, joined

Value = TypeVar("Value")

_ARROWS = Text("(↑↓ Enter)", "(↑↓ Enter)")
_FILTER = Text("(↑↓ Enter, or type to filter)", "(↑↓ Enter, ou escreva para filtrar)")
_MARK = Text(
    "(↑↓ or type to filter, Space marks, Enter ends)", "(↑↓ ou escreva para filtrar, Espaço marca, Enter termina)"
)
LONG_LIST = 12


@dataclass(frozen=True)
class Terminal:
    """Ctrl-C raises `KeyboardInterrupt` from any prompt."""

    language: Language

    def say(self, text: Text, indent: int = 0, colour: str | None = None, bold: bool = False) -> None:
        margin = " " * indent
        for line in wrap(self._line(text), terminal_width(), initial_indent=margin, subsequent_indent=margin):
            typer.secho(line, fg=colour, bold=bold)

    def refuse(self, error: InputError) -> None:
        for problem in error.problems:
            self.say(joined(filter(None, (problem.message, problem.mend)), "; "), 2, "red")

    def pick(self, ask: Text, choices: Sequence[tuple[Text, Value]], start: Value | None = None) -> Value:
        listed = [questionary.Choice(self._line(label), index) for index, (label, _) in enumerate(choices)]
        is_long = len(listed) > LONG_LIST
        prompt = questionary.select(
            self._line(ask),
            listed,
            default=next((each for each, (_, value) in zip(listed, choices, strict=True) if value == start), None),
            instruction=self._line(_FILTER if is_long else _ARROWS),
            use_search_filter=is_long,
            use_jk_keys=False,
        )
        return choices[int(_asked(prompt))][1]

    def mark(self, ask: Text, choices: Sequence[tuple[Text, str]], marked: Sequence[str] = ()) -> list[str]:
        listed = [questionary.Choice(self._line(label), value, checked=value in marked) for label, value in choices]
        # The library's own summary of the marks is in English only.
        erased: dict[str, Any] = {"erase_when_done": True}
        prompt = questionary.checkbox(
            self._line(ask), listed, instruction=self._line(_MARK), use_jk_keys=False, use_search_filter=True, **erased
        )
        return list(_asked(prompt))

    def type_in(self, ask: Text) -> str:
        return str(questionary.text(self._line(ask)).unsafe_ask()).strip()

    def _line(self, text: Text) -> str:
        return printable(" ".join(text.render(self.language).split()))


def _asked(prompt: questionary.Question) -> Any:
    """A long list scrolls, so that it does not push its question off the screen."""
    for window in prompt.application.layout.find_all_windows():
        if isinstance(window.content, InquirerControl):
            window.height = min(len(window.content.choices), LONG_LIST)
    return prompt.unsafe_ask()
