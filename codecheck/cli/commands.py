"""The arguments of each command. The work is the API's."""

import json
from dataclasses import dataclass
from enum import StrEnum
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from codecheck import api
from codecheck.cli.delivery import deliver, deliver_for_design, print_bytes
from codecheck.cli.options import (
    COMPARED_CODES,
    DesignOptions,
    ElementOptions,
    Language,
    OutputOptions,
    Reading,
    ReportOptions,
    RuleOptions,
    TwoCodes,
    app,
    command,
)
from codecheck.errors import InputError, quoted
from codecheck.files import note_input, write_atomically
from codecheck.words import message

_OneOutput = Annotated[Path | None, Option("--output", "-o", help="Write to this file.")]


class _DecimalMark(StrEnum):
    POINT = "point"
    COMMA = "comma"


@command(app)
def check(asked: DesignOptions) -> None:
    """Check a design and write its calculation sheet."""
    deliver_for_design(asked, api.check)


@command(app)
def verify(
    which: ElementOptions,
    asked: DesignOptions,
    hand: Annotated[
        Path | None, Option(help="A CSV or XLSX of symbols and values, in place of the hand: blocks.")
    ] = None,
) -> None:
    """Check a hand calculation, and say where it went wrong."""
    if hand:
        note_input(hand)
    elif which.element or which.case:
        raise InputError(message("cli.needs_hand"))
    deliver_for_design(asked, lambda design: api.verify(design, hand=hand, **vars(which)))


@dataclass(frozen=True)
class _AuditOptions:
    """Passed on as they are."""

    sections: Annotated[Path | None, Option(help="A table that maps the model's section names to ours.")] = (
        None
    )
    cases: Annotated[
        list[str] | None, Option(help="Check only these cases: a name, or a pattern such as 'ULS*'.")
    ] = None
    combinations_only: Annotated[
        bool, Option("--combinations-only", help="Leave out the unfactored cases.")
    ] = False
    compression_positive: Annotated[
        bool, Option("--compression-positive", help="N is positive in compression.")
    ] = False
    neglect_torsion: Annotated[
        str | None, Option(metavar="MOMENT", help="Take torsion up to this as zero: '0.1 kNm'.")
    ] = None
    decimal: Annotated[
        _DecimalMark | None, Option(help="The decimal mark, where the file does not show it.")
    ] = None
    against: Annotated[Path | None, Option(help="An earlier result JSON, to show what changed.")] = None
    sheets: Annotated[
        str | None, Option(metavar="N|failing", help="Full sheets for the N worst members, or all that fail.")
    ] = None
    reading: Reading = None


@command(app, detail=api.Detail.SUMMARY)
def audit(
    members: Annotated[
        Path, Argument(help="A table of members, a design file, or a SAP2000 or ETABS workbook.")
    ],
    rules: RuleOptions,
    report: ReportOptions,
    more: _AuditOptions,
    forces: Annotated[
        Path | None, Argument(help="A CSV or XLSX of forces. By default, the same workbook.")
    ] = None,
    settings: Annotated[
        list[str] | None,
        Option("--set", metavar="KEY=VALUE", help="A member key for where the table has none."),
    ] = None,
) -> None:
    """Check a whole model from an analysis program's tables."""
    options = {**vars(rules), **vars(more), "settings": dict(_pairs(settings or [])), "detail": report.detail}
    options["suffixes"] = [*(path.suffix for path in report.outputs or ()), *[".json"] * report.as_json]
    inputs = (members, forces, more.sections, more.against)
    deliver(report, inputs, lambda: api.audit_result(members=members, forces=forces or members, **options))


@command(app, detail=api.Detail.GOVERNING)
def compare(asked: DesignOptions, codes: TwoCodes = COMPARED_CODES) -> None:
    """Check a design under two codes, and show which governs and why.

    --code names the one that the design's parameters and overlay folder are for.
    """
    deliver_for_design(asked, lambda design: api.compare(design, codes), api.load_for_any_code)


@command(app, detail=api.Detail.GOVERNING)
def solve(
    name: Annotated[str, Option("--for", help="The input: M_y_Ed, length, t_w, f_y, load_factor, ...")],
    which: ElementOptions,
    asked: DesignOptions,
    check: Annotated[str | None, Option(help="One check's id. By default, all checks.")] = None,
) -> None:
    """Find the value of an input at which the element reaches 1.0."""
    deliver_for_design(asked, lambda design: api.solve(design, name, check=check, **vars(which)))


@command(app, detail=api.Detail.GOVERNING)
def size(
    which: ElementOptions,
    asked: DesignOptions,
    family: Annotated[
        list[str] | None,
        Option(help="IPE, HEB, UB, ... or all. May be repeated. By default the element's own."),
    ] = None,
    top: Annotated[int, Option(help="How many passing sections to list.")] = 5,
) -> None:
    """Find the lightest catalogue section that passes."""
    deliver_for_design(asked, lambda design: api.size(design, families=family or (), top=top, **vars(which)))


@command(app, detail=api.Detail.SUMMARY)
def sweep(
    vary: Annotated[
        list[str], Option(help="length=3m:8m:11 or steel=S275,S355; with --tornado, a name. May be repeated.")
    ],
    which: ElementOptions,
    asked: DesignOptions,
    result: Annotated[
        list[str] | None,
        Option(help="A symbol or a check's id. May be repeated. By default the utilisation."),
    ] = None,
    tornado: Annotated[
        float | None, Option(metavar="PERCENT", help="Lower and raise each input alone by this much.")
    ] = None,
) -> None:
    """Tabulate and plot results over a grid of inputs, or as a tornado chart."""

    def work(design: api.Design) -> api.Result:
        if tornado is None:
            return api.sweep(design, _grid(vary), results=result or (), **vars(which))
        if result and len(result) > 1:
            raise InputError(message("cli.one_result"))
        names = [name.strip() for entry in vary for name in entry.split(",")]
        options = vars(which) | ({"result": result[0]} if result else {})
        return api.tornado(design, names, percent=tornado, **options)

    deliver_for_design(asked, work)


@command(app, detail=api.Detail.GOVERNING)
def curve(
    which: ElementOptions,
    asked: DesignOptions,
    model: Annotated[str, Option(help="code; or from `research`: springs, three_line, four_line.")] = "code",
) -> None:
    """List a joint's moment-rotation curve as points, for a frame program's link."""
    deliver_for_design(asked, lambda design: api.curve(design, model=model, **vars(which)))


@command(app)
def validate(
    output: OutputOptions,
    examples: Annotated[
        list[str] | None, Argument(help="Only these: shipped examples by name, or files of your own.")
    ] = None,
    summary: Annotated[bool, Option("--summary", help="Leave out the figures that agree.")] = False,
) -> None:
    """Run the published examples, and set each printed figure beside ours."""
    report = ReportOptions(**vars(output), detail=api.Detail.SUMMARY if summary else api.Detail.FULL)
    deliver(report, map(Path, examples or ()), lambda: api.validate(examples or ()))


@command(app)
def new(
    element_type: Annotated[
        list[str] | None,
        Argument(
            metavar="TYPE...",
            help="One or more of beam, column, brace, fin_plate and so on. With none, all are listed.",
        ),
    ] = None,
    output: _OneOutput = None,
) -> None:
    """Print a commented design file to start from."""
    text = api.new(element_type or ())
    if output:
        api.save_starter(text, output)
    else:
        print_bytes(text.encode())


@command(app)
def schema(output: _OneOutput = None, lang: Language = "en") -> None:
    """Print the JSON Schema of design files, for an editor's completion and hints."""
    data = (json.dumps(api.schema(lang), indent=2, ensure_ascii=False) + "\n").encode()
    if output:
        write_atomically(output, data)
    else:
        print_bytes(data)


def _pairs(entries: list[str]) -> list[tuple[str, str]]:
    return [(key.strip(), value.strip()) for key, _, value in (entry.partition("=") for entry in entries)]


def _grid(entries: list[str]) -> dict[str, str]:
    grid: dict[str, str] = {}
    for name, values in _pairs(entries):
        if name in grid:
            raise InputError(message("cli.varied_twice", name=quoted(name)))
        grid[name] = values
    return grid
