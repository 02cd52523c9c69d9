"""The report of `sweep`: over a grid, or as a tornado."""

from collections.abc import Iterator

from codecheck.commands.shared.study_report import begin_study, end_study, study_data
from codecheck.commands.sweep.plots import response_name, sweep_plots, tornado_plot, with_unit
from codecheck.commands.sweep.run import GridPoint, Sweep, SweptResult, Swing, Tornado
from codecheck.report import Content, Form, Options, Ratio, Report
from codecheck.report.numbers import value_text
from codecheck.rules import Value
from codecheck.sheet.data import Data, base_unit
from codecheck.sheet.wording import badge
from codecheck.words import message


def tree(study: Sweep | Tornado, options: Options) -> Report:
    return _grid_tree(study, options) if isinstance(study, Sweep) else _tornado_tree(study, options)


def data(study: Sweep | Tornado, options: Options) -> Data:
    if isinstance(study, Sweep):
        return study_data(study, options, "sweep", _grid_data(study))
    return study_data(study, options, "tornado", _tornado_data(study))


def _grid_tree(sweep: Sweep, options: Options) -> Report:
    def cells(point: GridPoint) -> Iterator[Content]:
        yield from map(options.in_unit, point.inputs, (variable.symbol for variable in sweep.variables))
        yield from (_cell(*pair, options) for pair in zip(sweep.outputs, point.outputs, strict=True))
        yield from (point.status and badge(point.status, options), point.reason or point.governing)

    report = begin_study(sweep, options)
    if (pages := report.only(Form.PAGES)).is_wanted:
        pages.add(*sweep_plots(sweep, options))
    titles = [with_unit(variable.name, variable.symbol, options) for variable in sweep.variables]
    titles += [with_unit(response_name(output, options), output.symbol, options) for output in sweep.outputs]
    columns = [report.column(report.run(title)) for title in titles]
    report.table([*columns, "verdict", "governing_check"], map(cells, sweep.points), message("table.sweep"))
    return end_study(report, sweep, "sweep")


def _tornado_tree(tornado: Tornado, options: Options) -> Report:
    def cells(swing: Swing) -> Iterator[Content]:
        yield with_unit(swing.variable.name, swing.variable.symbol, options)
        yield options.in_unit(swing.stated, swing.variable.symbol)
        for point, change in zip(swing.points, swing.changes, strict=True):
            yield _cell(tornado.output, point.outputs[0], options)
            yield point.reason if change is None else round(100 * change, 2)

    lead = message(
        "study_report.tornado_lead",
        result=response_name(tornado.output, options),
        value=value_text(tornado.centre, options.unit_of(tornado.output.symbol)),
        percent=f"{100 * tornado.share:g}",
    )
    report = begin_study(tornado, options, [lead])
    report.add(tornado_plot(tornado, options))
    columns = "input as_stated when_lowered change_in_percent when_raised change_in_percent"
    report.table(columns, map(cells, tornado.swings), message("table.tornado"))
    return end_study(report, tornado, "tornado")


def _cell(output: SweptResult, value: Value | None, options: Options) -> Content:
    if output.is_ratio and isinstance(value, float):
        return Ratio(value)
    return options.in_unit(value, output.symbol)


def _grid_data(sweep: Sweep) -> Data:
    inputs = {variable.name: variable.symbol for variable in sweep.variables}
    outputs = {output.name: output.symbol for output in sweep.outputs}
    return {
        "units": {name: base_unit(symbol) if symbol else "" for name, symbol in (inputs | outputs).items()},
        "points": [
            {
                "inputs": {one.name: value for one, value in zip(sweep.variables, point.inputs, strict=True)},
                "results": {one.name: value for one, value in zip(sweep.outputs, point.outputs, strict=True)},
                "status": point.status.value if point.status else "impossible",
                **({"reason": point.reason.en} if point.reason else {}),
            }
            for point in sweep.points
        ],
    }


def _tornado_data(tornado: Tornado) -> Data:
    return {
        "result": tornado.output.name,
        "unit": base_unit(tornado.output.symbol),
        "value": tornado.centre,
        "share": tornado.share,
        "inputs": [
            {
                "input": swing.variable.name,
                "stated": swing.stated,
                "results": [point.outputs[0] for point in swing.points],
                "changes": list(swing.changes),
            }
            for swing in tornado.swings
        ],
    }
