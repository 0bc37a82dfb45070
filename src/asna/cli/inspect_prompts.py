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
from asna.names import fold
from asna.text import Language, Text, joined

Value = TypeVar("Value")

_ARROWS = Text("(↑↓ Enter)", "(↑↓ Enter)")
_FILTER = Text("(↑↓ Enter, or type to filter)", "(↑↓ Enter, ou escreva para filtrar)")
_MARK = Text(
    "(↑↓ or type to filter, Space marks, Enter ends)", "(↑↓ ou escreva para filtrar, Espaço marca, Enter termina)"
)
LONG_LIST = 12
_ACCENTED = "áàâãçéêíóôõúÁÀÂÃÇÉÊÍÓÔÕÚ"


class _Title(str):
    """The library filters a list by the lower case of its titles. This one's has no accents."""

    def lower(self) -> str:
        return "".join(fold(each) or each for each in self)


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
        listed = [questionary.Choice(_Title(self._line(label)), index) for index, (label, _) in enumerate(choices)]
        is_long = len(listed) > LONG_LIST
        prompt = questionary.select(
            self._line(ask),
            listed,
            default=next((each for each, (_, value) in zip(listed, choices, strict=True) if value == start), None),
            instruction=self._line(_FILTER if is_long else _ARROWS),
            use_search_filter=is_long,
            use_jk_keys=False,
        )
        return choices[int(_asked(prompt, "c-m" if is_long else None))][1]

    def mark(self, ask: Text, choices: Sequence[tuple[Text, str]], marked: Sequence[str] = ()) -> list[str]:
        listed = [
            questionary.Choice(_Title(self._line(label)), value, checked=value in marked) for label, value in choices
        ]
        # The library's own summary of the marks is in English only.
        erased: dict[str, Any] = {"erase_when_done": True}
        prompt = questionary.checkbox(
            self._line(ask), listed, instruction=self._line(_MARK), use_jk_keys=False, use_search_filter=True, **erased
        )
        return list(_asked(prompt, " "))

    def type_in(self, ask: Text) -> str:
        return str(questionary.text(self._line(ask)).unsafe_ask()).strip()

    def _line(self, text: Text) -> str:
        return printable(" ".join(text.render(self.language).split()))


def _asked(prompt: questionary.Question, picks: str | None) -> Any:
    """A long list scrolls, so that its question stays in sight. `picks` is the key that picks from a filtered one."""
    for window in prompt.application.layout.find_all_windows():
        if isinstance(window.content, InquirerControl):
            window.height = min(len(window.content.choices), LONG_LIST)
            if picks:
                _mend_filter(prompt.application.key_bindings, window.content, picks)
    return prompt.unsafe_ask()


def _mend_filter(keys: Any, control: InquirerControl, picks: str) -> None:
    """The library drops accented letters, and where nothing matches its `picks` key would take the first of all."""
    pick = keys.get_bindings_for_keys((picks,))[-1].handler

    def pick_if_found(event: Any) -> None:
        if (control.search_filter or "").lower() in _Title(control.get_pointed_at().title).lower():
            pick(event)

    def type_plain(event: Any) -> None:
        control.search_filter, control.pointed_at = (control.search_filter or "") + fold(event.data), 0

    keys.add(picks, eager=True)(pick_if_found)
    for letter in _ACCENTED:
        keys.add(letter, eager=True)(type_plain)
