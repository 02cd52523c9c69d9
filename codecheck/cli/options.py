"""The options that several commands have. A parameter whose type is one of these groups stands for all its options."""

from collections.abc import Callable
from dataclasses import dataclass, is_dataclass
from inspect import Parameter, Signature, signature
from pathlib import Path
from typing import Annotated, Any

import typer

from codecheck import api
from codecheck.cli.console import current_console

app = typer.Typer(
    no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False, rich_markup_mode=None
)


def _speak(language: str) -> str:
    current_console().speak(language)
    return language


def _flag(name: str, metavar: str, help: str) -> Any:
    return typer.Option(name, metavar=metavar, help=help)


Language = Annotated[
    str,
    typer.Option("--lang", metavar="en|ar", callback=_speak, help="The language of reports and messages."),
]
Reading = Annotated[
    str | None, _flag("--reading", "READING", f"Of a code's misprints: {' or '.join(api.READINGS)}.")
]
CodeName = Annotated[str | None, _flag("--code", "CODE", f"One of {', '.join(api.CODES)}.")]
TwoCodes = Annotated[str, _flag("--codes", "CODES", "Two codes, with a comma between them.")]
DesignFile = Annotated[Path, typer.Argument(metavar="DESIGN", help="A design file: YAML, TOML or JSON.")]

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
    outputs: Annotated[
        list[Path] | None,
        typer.Option(
            "--output",
            "-o",
            metavar="FILE",
            help="Write a .pdf, .html, .json, .xlsx or .csv file. May be repeated.",
        ),
    ] = None
    as_json: Annotated[bool, typer.Option("--json", help="Print the result as JSON, and nothing else.")] = (
        False
    )
    lang: Language = "en"


@dataclass(frozen=True)
class ReportOptions(OutputOptions):
    units: Annotated[str, _flag("--units", "si|mks", "mks is t, t.m and kg/cm2. JSON stays in N and mm.")] = (
        "si"
    )
    detail: Annotated[
        api.Detail, typer.Option("--detail", help="Show the working of no case, the governing case, or all.")
    ] = api.Detail.FULL


def _is_group(annotation: object) -> bool:
    return is_dataclass(annotation)


def command(
    group: typer.Typer, name: str | None = None, **defaults: object
) -> Callable[[Callable[..., None]], None]:
    """Adds a function to the commands, with its groups of options spread out. `defaults` replace a group's own."""

    def add(function: Callable[..., None]) -> None:
        own = signature(function).parameters
        groups = {
            key: signature(p.annotation).parameters for key, p in own.items() if _is_group(p.annotation)
        }

        def spread(**arguments: Any) -> None:
            for key, options in groups.items():
                arguments[key] = own[key].annotation(**{option: arguments.pop(option) for option in options})
            function(**arguments)

        listed = [p for key, p in own.items() if key not in groups] + [
            p for each in groups.values() for p in each.values()
        ]
        vars(spread)["__signature__"] = Signature(
            [p.replace(kind=Parameter.KEYWORD_ONLY, default=defaults.get(p.name, p.default)) for p in listed]
        )
        group.command(name or function.__name__, help=function.__doc__)(spread)

    return add
