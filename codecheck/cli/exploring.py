"""codecheck solve, size, sweep and curve."""

from typing import Annotated

import typer

from codecheck.cli import shared
from codecheck.commands.curve.report import CurveReport
from codecheck.commands.curve.run import curve as export_curve
from codecheck.commands.size.report import SizeReport
from codecheck.commands.size.run import size as run_size
from codecheck.commands.solve.report import SolveReport
from codecheck.commands.solve.run import solve as run_solve
from codecheck.commands.sweep.report import SweepReport, TornadoReport
from codecheck.commands.sweep.run import UTILISATION
from codecheck.commands.sweep.run import sweep as run_sweep
from codecheck.commands.sweep.run import tornado as run_tornado
from codecheck.errors import InputError, quoted
from codecheck.sheet.document import Document
from codecheck.sheet.options import Detail


@shared.reporting(Detail.GOVERNING)
def solve(
    common: shared.Common,
    design: shared.DesignFile,
    name: Annotated[str, typer.Option("--for", help="The input: M_y_Ed, length, t_w, f_y, load_factor, ...")],
    check: Annotated[str | None, typer.Option(help="One check's id. By default, all checks.")] = None,
    element: shared.ElementName = None,
    case: shared.CaseName = None,
) -> Document:
    """Find the value of an input at which the element reaches 1.0."""
    return SolveReport(run_solve(common.load(design), name, element=element, case=case, check=check))


@shared.reporting(Detail.GOVERNING)
def size(
    common: shared.Common,
    design: shared.DesignFile,
    family: Annotated[
        list[str] | None,
        typer.Option(help="IPE, HEB, UB, ... or all. May be repeated. By default the element's own."),
    ] = None,
    top: Annotated[int, typer.Option(min=1, help="How many passing sections to list.")] = 5,
    element: shared.ElementName = None,
    case: shared.CaseName = None,
) -> Document:
    """Find the lightest catalogue section that passes."""
    return SizeReport(
        run_size(common.load(design), families=family or [], element=element, case=case, top=top)
    )


@shared.reporting(Detail.SUMMARY)
def sweep(
    common: shared.Common,
    design: shared.DesignFile,
    vary: Annotated[
        list[str],
        typer.Option(help="length=3m:8m:11 or steel=S275,S355; with --tornado, a name. May be repeated."),
    ],
    result: Annotated[
        list[str] | None,
        typer.Option(help="A symbol or a check's id. May be repeated. By default the utilisation."),
    ] = None,
    tornado: Annotated[
        float | None, typer.Option(metavar="PERCENT", help="Lower and raise each input alone by this much.")
    ] = None,
    element: shared.ElementName = None,
    case: shared.CaseName = None,
) -> Document:
    """Tabulate and plot results over a grid of inputs, or as a tornado chart."""
    loaded = common.load(design)
    if tornado is None:
        return SweepReport(run_sweep(loaded, _grid(vary), results=result or [], element=element, case=case))
    if result and len(result) > 1:
        raise InputError("A tornado chart shows one result.")
    names = [name.strip() for entry in vary for name in entry.split(",")]
    return TornadoReport(
        run_tornado(
            loaded, names, percent=tornado, result=(result or [UTILISATION])[0], element=element, case=case
        )
    )


def _grid(entries: list[str]) -> dict[str, str]:
    grid: dict[str, str] = {}
    for entry in entries:
        name, _, values = (part.strip() for part in entry.partition("="))
        if name in grid:
            raise InputError(f"{quoted(name)} is varied twice.")
        grid[name] = values
    return grid


@shared.reporting(Detail.GOVERNING)
def curve(
    common: shared.Common,
    design: shared.DesignFile,
    model: Annotated[
        str, typer.Option(help="code; or from `research`: springs, three_line, four_line.")
    ] = "code",
    element: shared.ElementName = None,
    case: shared.CaseName = None,
) -> Document:
    """List a joint's moment-rotation curve as points, for a frame program's link."""
    return CurveReport(export_curve(common.load(design), model=model, element=element, case=case))
