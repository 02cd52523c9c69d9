"""The options that several commands have. A parameter whose type is one of these groups stands for all its options."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, is_dataclass
from inspect import Parameter, Signature, signature
from pathlib import Path
from typing import Annotated, Any

import typer

from codecheck import api
from codecheck.cli.console import speak

app = typer.Typer(
    no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False, rich_markup_mode=None
)


def _flag(name: str, metavar: str, help: str) -> Any:
    return typer.Option(name, metavar=metavar, help=help)


Language = Annotated[
    str, typer.Option("--lang", metavar="en|ar", callback=speak, help="The language of reports and messages.")
]
Reading = Annotated[
    str | None, _flag("--reading", "READING", f"Of a code's misprints: {' or '.join(api.READINGS)}.")
]
CodeName = Annotated[str | None, _flag("--code", "CODE", f"One of {', '.join(api.CODES)}.")]
TwoCodes = Annotated[str, _flag("--codes", "CODES", "Two codes, with a comma between them.")]
_Outputs = Annotated[
    list[Path] | None,
    typer.Option(
        "--output",
        "-o",
        metavar="FILE",
        help="Write a .pdf, .html, .json, .xlsx or .csv file. May be repeated.",
    ),
]
_AsJson = Annotated[bool, typer.Option("--json", help="Print the result as JSON, and nothing else.")]
_Units = Annotated[str, _flag("--units", "si|mks", "mks is t, t.m and kg/cm2. JSON stays in N and mm.")]
_Detail = Annotated[api.Detail, typer.Option(help="Show the working of no case, the governing case, or all.")]

COMPARED_CODES = ",".join(api.COMPARED_CODES)


@dataclass(frozen=True)
class RuleOptions:
    code: CodeName = None
    annex: Annotated[
        str | None, _flag("--annex", "ANNEX", "recommended, one such as UK, or an overlay folder.")
    ] = None


@dataclass(frozen=True)
class ElementOptions:
    element: Annotated[str | None, _flag("--element", "ID", "The element's id, if there are several.")] = None
    case: Annotated[str | None, _flag("--case", "NAME", "One load case's name.")] = None


@dataclass(frozen=True)
class OutputOptions:
    outputs: _Outputs = None
    as_json: _AsJson = False
    lang: Language = "en"


@dataclass(frozen=True)
class ReportOptions(OutputOptions):
    units: _Units = "si"
    detail: _Detail = api.Detail.FULL


@dataclass(frozen=True)
class DesignOptions:
    """Of every command that reports on a design file."""

    design: Annotated[Path, typer.Argument(metavar="DESIGN", help="A design file: YAML, TOML or JSON.")]
    rules: RuleOptions
    report: ReportOptions


def command(
    group: typer.Typer, name: str | None = None, **defaults: object
) -> Callable[[Callable[..., None]], None]:
    """Adds a function to the commands, with its groups of options spread out. `defaults` replace a group's own."""

    def add(function: Callable[..., None]) -> None:
        def run(**arguments: object) -> None:
            _call(function, arguments)

        options = (p.replace(default=defaults.get(p.name, p.default)) for p in _spread(function))
        vars(run)["__signature__"] = Signature([p.replace(kind=Parameter.KEYWORD_ONLY) for p in options])
        group.command(name or function.__name__, help=function.__doc__)(run)

    return add


def _spread(taker: Any) -> Iterator[Parameter]:
    """The options of a command or a group: its own, then those of the groups within it."""
    for own in sorted(signature(taker).parameters.values(), key=lambda own: is_dataclass(own.annotation)):
        yield from _spread(own.annotation) if is_dataclass(own.annotation) else [own]


def _call(taker: Any, arguments: dict[str, object]) -> object:
    own = signature(taker).parameters.values()
    groups = {p.name: _call(p.annotation, arguments) for p in own if is_dataclass(p.annotation)}
    return taker(**groups, **{p.name: arguments[p.name] for p in own if p.name not in groups})
