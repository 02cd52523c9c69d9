"""Runs a command, writes its files, prints it and sets the exit status."""

import sys
from collections.abc import Callable, Iterable
from dataclasses import replace
from pathlib import Path
from typing import NoReturn

import typer

from codecheck import api
from codecheck.cli import console
from codecheck.cli.options import DesignOptions, OutputOptions, ReportOptions
from codecheck.errors import OutputError, Problem
from codecheck.files import note_input, refuse_to_replace_input
from codecheck.words import message

BAD_INPUT = 2
_EXIT_STATUS = {"pass": 0, "fail": 1, "not_covered": 3, "advice_followed": 0, "advice_not_followed": 0}


def deliver(asked: ReportOptions, inputs: Iterable[Path | None], work: Callable[[], api.Result]) -> NoReturn:
    """Writes the files before anything is printed. A wrong name or option is refused before the work is done."""
    options = api.Options.read(asked.detail, asked.lang, asked.units)
    for path in filter(None, inputs):
        note_input(path)
    _refuse_wrong_outputs(asked)
    written: list[Path] = []
    problems: list[Problem] = []
    with console.working():
        result, suffixes = work(), [path.suffix for path in asked.outputs or []]
        outputs = api.Outputs(result, options, suffixes, shown=not asked.as_json)
        for output in asked.outputs or []:  # one that cannot be written does not hold up the others
            try:
                outputs.write(output)
            except OutputError as error:
                problems += [replace(problem, file=str(output)) for problem in error.problems]
            else:
                written.append(output)
    if asked.as_json:
        print_bytes(outputs.render(".json"))
    else:
        outputs.show()
    for output in written:
        console.say(message("cli.wrote", file=output))
    if problems:
        raise OutputError(*problems)
    raise typer.Exit(_EXIT_STATUS[result.status])


def deliver_for_design(
    asked: DesignOptions, work: Callable[[api.Design], api.Result], load: Callable[..., api.Design] = api.load
) -> NoReturn:
    def loaded_and_run() -> api.Result:
        design = load(asked.design, **vars(asked.rules))
        _refuse_wrong_outputs(asked.report)  # now that the files which the design names are known
        return work(design)

    deliver(asked.report, [asked.design], loaded_and_run)


def _refuse_wrong_outputs(asked: OutputOptions) -> None:
    for output in asked.outputs or []:
        api.suffix_of(output)
        refuse_to_replace_input(output)


def print_bytes(data: bytes) -> None:
    """UTF-8 whatever the console's encoding."""
    sys.stdout.buffer.write(data)
    sys.stdout.buffer.flush()
