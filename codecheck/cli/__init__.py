"""The command line. It declares arguments, calls the API, prints and sets the exit status."""

import atexit
import gc
import sys
from typing import Annotated

import typer

from codecheck import api
from codecheck.cli import commands, console, lookups  # noqa: F401 (they add their commands to `app`)
from codecheck.cli.delivery import BAD_INPUT
from codecheck.cli.options import app
from codecheck.cli.streams import guarded_errors, guarded_output
from codecheck.errors import CodecheckError
from codecheck.files import separate_run

__all__ = ["app", "main", "run"]


def _show_version(asked: bool) -> None:
    if asked:
        print(f"codecheck {api.__version__}")
        raise typer.Exit


@app.callback()
def _root(
    context: typer.Context,
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, help="Show the version.")
    ] = False,
) -> None:
    """Check steel designs and print calculation sheets.

    Exit status: 0 all pass, 1 something fails, 2 bad input, 3 nothing fails but something is not covered.
    """
    context.with_resource(separate_run())


def main() -> None:
    # Traces and page layouts are millions of objects that live to the end: collecting often only costs time.
    gc.set_threshold(5_000_000, 100)
    atexit.register(gc.freeze)
    run(sys.argv[1:])


def run(arguments: list[str]) -> None:
    console.speak("en")
    with guarded_errors():
        try:
            with guarded_output():
                app(arguments, prog_name="codecheck")
        except CodecheckError as error:
            console.refuse(error)
            sys.exit(BAD_INPUT)
