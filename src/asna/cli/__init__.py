"""The `asna` command. Each module holds one command or group, and imports heavy libraries only when it runs."""

import sys
from io import TextIOWrapper
from typing import Annotated

import typer

from asna.cli import assess, convert, explain, inspect, kb, propose, recommend, rules, samples, serve, validate
from asna.cli.console import print_problems
from asna.errors import InputError
from asna.version import VERSION

app = typer.Typer(
    help="From the inspection of an old timber structure to a proposal that an engineer can sign.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
)
for command in (assess, propose, recommend, explain, inspect, serve, samples, convert, kb, rules, validate):
    command.register(app)


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"asna {VERSION}")
        raise typer.Exit


@app.callback()
def _common(
    version: Annotated[bool, typer.Option("--version", callback=_print_version, help="Print the version.")] = False,
) -> None:
    pass


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")  # On Windows a redirected stream is not UTF-8.
    try:
        app()
    except InputError as error:
        print_problems(error, "pt" if "--lang=pt" in " ".join(sys.argv).replace("--lang ", "--lang=") else "en")
        sys.exit(2)
