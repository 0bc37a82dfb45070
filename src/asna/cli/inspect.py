"""`asna inspect`."""

import gc
import sys
from typing import Annotated

import typer

from asna.cli.options import KnowledgeOption, Lang, LangOption, SurveyArgument
from asna.errors import InputError, Problem
from asna.text import Text

_NO_TERMINAL = Text("the interview needs a terminal", "a entrevista precisa de um terminal")
_OTHER_WAYS = Text(
    "run it without a pipe or a redirection, or use `asna serve`", "execute-a sem redirecionamento, ou use `asna serve`"
)
_SAVED = Text("Every answer is saved in {file}.", "Todas as respostas estão guardadas em {file}.")
_INTERRUPTED = 130


def register(app: typer.Typer) -> None:
    app.command()(inspect)


def inspect(
    survey: SurveyArgument,
    element: Annotated[
        str | None, typer.Option("--element", help="The element to start with.", show_default=False)
    ] = None,
    author: Annotated[
        str | None, typer.Option("--author", help="Your name, for the history of the answers.", show_default=False)
    ] = None,
    lang: LangOption = Lang.en,
    knowledge: KnowledgeOption = None,
) -> None:
    """Inspect on site, one question at a time. Each answer is saved as it is given, in an .asna file."""
    from asna.assessment import load_base
    from asna.cli.inspect_menus import Interview
    from asna.cli.inspect_prompts import Terminal
    from asna.inspection import Inspection, open_store

    if not (sys.stdin.isatty() and sys.stdout.isatty()):
        raise InputError(Problem(_NO_TERMINAL, _OTHER_WAYS))
    base, terminal = load_base(*knowledge or ()), Terminal(lang.code)
    store, notes = open_store(survey, base.knowledge, author)
    for note in notes:
        terminal.say(note)
    inspection = Inspection(store, base)
    inspection.ids()
    gc.freeze()  # Sweeping the knowledge and a large survey again would hold up a question now and then.
    try:
        Interview(inspection, terminal).run(element)
    except (KeyboardInterrupt, EOFError):
        terminal.say(_SAVED.fill(file=str(store.path)))
        raise typer.Exit(_INTERRUPTED) from None
    terminal.say(_SAVED.fill(file=str(store.path)))
