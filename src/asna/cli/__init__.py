"""The `asna` command. Each module holds one command or group, and imports heavy libraries only when it runs."""

import sys

import typer

from asna.cli.console import print_problems
from asna.errors import InputError

app = typer.Typer(
    help="From the inspection of an old timber structure to a proposal that an engineer can sign.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
)


def main() -> None:
    try:
        app()
    except InputError as error:
        print_problems(error)
        sys.exit(2)
