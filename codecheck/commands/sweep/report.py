"""The report of `sweep`: over a grid, or as a tornado."""

from collections.abc import Iterator

from codecheck.commands.shared.study_report import Study, text_of
from codecheck.commands.sweep.run import GridPoint, Response, Sweep, Tornado
from codecheck.report.listing import Cell, Listing, heading, in_display_unit, output_name, ratio
from codecheck.report.numbers import value_text
from codecheck.rules import Value
from codecheck.sheet.data import Data
from codecheck.sheet.options import Options


class SweepReport(Study):
    key = "sweep"

    def __init__(self, sweep: Sweep) -> None:
        super().__init__(sweep.result, sweep.held_fixed)
        self._sweep = sweep

    def findings(self) -> Data:
        sweep = self._sweep
        named = [(entry.name, entry.symbol) for entry in sweep.variables] + [
            (o.name, o.symbol) for o in sweep.outputs
        ]
        return {
            "units": {
                name: symbol.display_unit.dimension.base_unit if symbol else "" for name, symbol in named
            },
            "points": [
                {
                    "inputs": {
                        variable.name: value
                        for variable, value in zip(sweep.variables, run.inputs, strict=True)
                    },
                    "results": {
                        output.name: value for output, value in zip(sweep.outputs, run.outputs, strict=True)
                    },
                    "status": run.status.value if run.status else "impossible",
                    **({"reason": run.reason.en} if run.reason else {}),
                }
                for run in sweep.points
            ],
        }

    def table(self, options: Options) -> Listing:
        sweep, layout = self._sweep, options.words["listing"]["sweep"]
        columns = [heading(v.name, v.symbol, options.units) for v in sweep.variables] + [
            heading(output_name(o.name, options), o.symbol, options.units) for o in sweep.outputs
        ]
        rows = [
            (
                *(
                    in_display_unit(value, v.symbol, options.units)
                    for v, value in zip(sweep.variables, run.inputs, strict=True)
                ),
                *(
                    _output_cell(output, value, options)
                    for output, value in zip(sweep.outputs, run.outputs, strict=True)
                ),
                run.status,
                text_of(run.reason or run.governing, options),
            )
            for run in sweep.points
        ]
        return Listing(layout["title"], [*columns, *layout["columns"]], rows)

    def figure(self, options: Options) -> str | None:
        from codecheck.commands.sweep.plots import sweep_plots

        return sweep_plots(self._sweep, options)


class TornadoReport(Study):
    key = "tornado"

    def __init__(self, tornado: Tornado) -> None:
        super().__init__(tornado.result, tornado.held_fixed)
        self._tornado = tornado

    def findings(self) -> Data:
        tornado = self._tornado
        return {
            "result": tornado.output.name,
            "unit": tornado.output.symbol.display_unit.dimension.base_unit,
            "value": tornado.centre,
            "share": tornado.share,
            "inputs": [
                {
                    "input": swing.variable.name,
                    "stated": swing.stated,
                    "results": [run.outputs[0] for run in swing.points],
                    "changes": list(swing.changes),
                }
                for swing in tornado.swings
            ],
        }

    def sentences(self, options: Options) -> Iterator[str]:
        tornado = self._tornado
        centre = value_text(tornado.centre, options.unit_of(tornado.output.symbol))
        yield options.words["tornado"]["lead"].format(
            result=output_name(tornado.output.name, options), value=centre, percent=f"{100 * tornado.share:g}"
        )
        yield from super().sentences(options)

    def table(self, options: Options) -> Listing:
        output = self._tornado.output

        def cells(run: GridPoint, change: float | None) -> tuple[Cell, Cell]:
            percent = text_of(run.reason, options) if change is None else round(100 * change, 2)
            return _output_cell(output, run.outputs[0], options), percent

        rows = [
            (
                heading(swing.variable.name, swing.variable.symbol, options.units),
                in_display_unit(swing.stated, swing.variable.symbol, options.units),
                *(
                    cell
                    for run, change in zip(swing.points, swing.changes, strict=True)
                    for cell in cells(run, change)
                ),
            )
            for swing in self._tornado.swings
        ]
        return Listing(**options.words["listing"]["tornado"], rows=rows)

    def figure(self, options: Options) -> str | None:
        from codecheck.commands.sweep.plots import tornado_plot

        return tornado_plot(self._tornado, options)


def _output_cell(output: Response, value: Value | None, options: Options) -> Cell:
    return (
        ratio(value)
        if output.is_ratio and isinstance(value, float)
        else in_display_unit(value, output.symbol, options.units)
    )
