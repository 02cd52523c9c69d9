"""Options and output handling that the checking commands share."""

import sys
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from inspect import Signature, signature
from pathlib import Path
from typing import Annotated, Any, NoReturn

import typer

from codecheck.cli.streams import notes_held_back
from codecheck.design import Design, load
from codecheck.engine import Status
from codecheck.errors import OutputError, Problem
from codecheck.files import note_input, refuse_to_replace_input, write_atomically
from codecheck.sheet.document import Document, suffix_of
from codecheck.sheet.options import Detail, Options

BAD_INPUT = 2
EXIT_STATUS = {
    Status.PASS: 0,
    Status.FAIL: 1,
    Status.NOT_COVERED: 3,
    Status.FOLLOWED: 0,
    Status.NOT_FOLLOWED: 0,
}

DesignFile = Annotated[Path, typer.Argument(metavar="DESIGN", help="A design file: YAML, TOML or JSON.")]
Outputs = Annotated[
    list[Path] | None,
    typer.Option(
        "--output",
        "-o",
        metavar="FILE",
        help="Write a .pdf, .html, .json, .xlsx or .csv file. May be repeated.",
    ),
]
AsJson = Annotated[bool, typer.Option("--json", help="Print the result as JSON, and nothing else.")]
CodeName = Annotated[str | None, typer.Option("--code", metavar="CODE", help="EN1993, SY2020 or AISC-LRFD.")]
AnnexName = Annotated[
    str | None, typer.Option("--annex", metavar="ANNEX", help="recommended, UK, or an overlay folder.")
]
Reading = Annotated[
    str | None, typer.Option("--reading", help="Of a code's misprints: corrected or as-printed.")
]
Language = Annotated[str, typer.Option("--lang", metavar="en|ar", help="The language of the report.")]
Units = Annotated[
    str, typer.Option("--units", metavar="si|mks", help="mks is t, t.m and kg/cm2. JSON stays in N and mm.")
]
DetailLevel = Annotated[
    Detail, typer.Option("--detail", help="Show the working of no case, the governing case, or all.")
]
ElementName = Annotated[
    str | None, typer.Option("--element", metavar="ID", help="The element's id, if there are several.")
]
CaseName = Annotated[str | None, typer.Option("--case", metavar="NAME", help="One load case's name.")]


@dataclass(frozen=True)
class Common:
    """The options of every checking command."""

    outputs: Outputs = None
    as_json: AsJson = False
    code: CodeName = None
    annex: AnnexName = None
    lang: Language = "en"
    units: Units = "si"
    detail: DetailLevel = Detail.FULL

    def load(self, design: Path) -> Design:
        loaded = load(design, code=self.code, annex=self.annex)
        self.refuse_wrong_outputs()  # now that the files which the design names are known
        return loaded

    def refuse_wrong_outputs(self) -> None:
        for output in self.outputs or []:
            suffix_of(output)
            refuse_to_replace_input(output)


def reporting(detail: Detail) -> Callable[[Callable[..., Document]], Callable[..., None]]:
    """Makes a command of a function that returns a report. Its first argument becomes the common options."""

    def as_command(function: Callable[..., Document]) -> Callable[..., None]:
        _, *own = signature(function).parameters.values()
        options = {**signature(Common).parameters}
        options["detail"] = options["detail"].replace(default=detail)

        def command(**arguments: Any) -> None:
            common = Common(**{name: arguments.pop(name) for name in options})
            inputs = [value for value in arguments.values() if isinstance(value, Path)]
            deliver(common, inputs, lambda: function(common, **arguments))

        command.__name__, command.__doc__ = function.__name__, function.__doc__
        vars(command)["__signature__"] = Signature([*own, *options.values()])
        return command

    return as_command


def deliver(common: Common, inputs: Sequence[Path], work: Callable[[], Document]) -> NoReturn:
    """Writes the files before anything is printed. A wrong name or option is refused before the work is done."""
    options = Options.read(common.detail, common.lang, common.units)
    for path in inputs:
        note_input(path)
    common.refuse_wrong_outputs()
    written: list[Path] = []
    problems: list[Problem] = []
    with notes_held_back():
        document = work()
        for output in common.outputs or []:  # one that cannot be written does not hold up the others
            try:
                write_atomically(output, document.render(suffix_of(output), options))
            except OutputError as error:
                problems += [Problem(problem.message, str(output)) for problem in error.problems]
            else:
                written.append(output)
    if common.as_json:
        print_bytes(document.render(".json", options))
    else:
        document.print(options)
    for output in written:
        print(f"Wrote {output}", file=sys.stderr)
    if problems:
        raise OutputError(*problems)
    raise typer.Exit(EXIT_STATUS[document.status])


def print_bytes(data: bytes) -> None:
    """UTF-8 whatever the console's encoding."""
    sys.stdout.buffer.write(data)
    sys.stdout.buffer.flush()
