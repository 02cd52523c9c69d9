"""The report of `sweep`: over a grid, or as a tornado."""

from collections.abc import Iterator
from itertools import groupby

from codecheck.commands.shared.study_report import begin_study, end_study, study_data
from codecheck.commands.sweep.run import UTILISATION, GridPoint, Sweep, SweptResult, Swing, Tornado
from codecheck.report import Content, Form, Options, Ratio, Report
from codecheck.report.figures import HEAVY, LINES, WIDTH, Chart, Pen, Picture, Scale
from codecheck.report.numbers import value_text
from codecheck.rules import Symbol, Value
from codecheck.sheet.data import Data, base_unit
from codecheck.sheet.wording import badge
from codecheck.words import message

_LOWERED, _RAISED = "#ffffff", "#51708f"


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
        pages.add(*_sweep_plots(sweep, options))
    titles = [_with_unit(variable.name, variable.symbol, options) for variable in sweep.variables]
    titles += [_with_unit(_result_name(output, options), output.symbol, options) for output in sweep.outputs]
    columns = [report.column(report.run(title)) for title in titles]
    report.table([*columns, "verdict", "governing_check"], map(cells, sweep.points), message("table.sweep"))
    return end_study(report, sweep, "sweep")


def _tornado_tree(tornado: Tornado, options: Options) -> Report:
    def cells(swing: Swing) -> Iterator[Content]:
        yield _with_unit(swing.variable.name, swing.variable.symbol, options)
        yield options.in_unit(swing.stated, swing.variable.symbol)
        for point, change in zip(swing.points, swing.changes, strict=True):
            yield _cell(tornado.output, point.outputs[0], options)
            yield point.reason if change is None else round(100 * change, 2)

    lead = message(
        "study_report.tornado_lead",
        result=_result_name(tornado.output, options),
        value=value_text(tornado.centre, options.unit_of(tornado.output.symbol)),
        percent=f"{100 * tornado.share:g}",
    )
    report = begin_study(tornado, options, [lead])
    report.add(_tornado_plot(tornado, options))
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


def _with_unit(name: str, symbol: Symbol | None, options: Options) -> str:
    return f"{name} [{options.unit_of(symbol).name}]" if symbol and symbol.unit else name


def _result_name(output: SweptResult, options: Options) -> str:
    """A study's results go by their symbols and ids, except the utilisation."""
    is_worded = output.name == UTILISATION
    return message("column.utilisation").text(options.language).lower() if is_worded else output.name


def _sweep_plots(sweep: Sweep, options: Options) -> Iterator[Picture]:
    """For each result: the first input across, and a line for each combination of the others."""
    first, *others = sweep.variables
    places = list(dict.fromkeys(point.inputs[0] for point in sweep.points))
    shown = (options.in_unit(place, first.symbol) for place in places)
    x_of = {places[n]: x if isinstance(x, float) else float(n) for n, x in enumerate(shown)}
    is_named = isinstance(places[0], str)
    across = Scale.of_names(list(map(str, places))) if is_named else Scale.over(x_of.values())
    for index, output in enumerate(sweep.outputs):
        lines: dict[tuple[Value, ...], list[tuple[float, float | None]]] = {}
        for point in sweep.points:
            x, y = x_of[point.inputs[0]], options.in_unit(point.outputs[index], output.symbol)
            lines.setdefault(point.inputs[1:], []).append((x, y if isinstance(y, float) else None))
        heights = [y for points in lines.values() for _, y in points if y is not None]
        up = Scale.over([0, *heights, *([1] if output.is_ratio else [])])
        y_title = _with_unit(_result_name(output, options), output.symbol, options)
        for start in range(0, len(lines) if heights else 0, len(LINES)):
            chart = Chart(across, up, _with_unit(first.name, first.symbol, options), y_title)
            if output.is_ratio:
                chart.horizontal(1, HEAVY)
            for row, (key, pen) in enumerate(zip(list(lines)[start:], LINES, strict=False)):
                _draw_line(chart, sorted(lines[key], key=lambda point: point[0]), pen)
                texts = (_setting(v.name, v.symbol, x, options) for v, x in zip(others, key, strict=True))
                chart.legend(8 + row * (12 * len(others) + 5), pen if others else None, *texts)
            yield chart.picture()


def _setting(name: str, symbol: Symbol | None, value: Value, options: Options) -> str:
    return f"{name} = {value_text(value, options.unit_of(symbol))}" if symbol else str(value)


def _draw_line(chart: Chart, points: list[tuple[float, float | None]], pen: Pen) -> None:
    """A point with no value leaves a gap."""
    for _, stretch in groupby(points, key=lambda point: point[1] is None):
        if line := [chart.at(x, y) for x, y in stretch if y is not None]:
            chart.lines(line, pen=pen)
            for point in line:
                chart.dot(point, 1.8 if len(points) < 60 else 0.8, pen.colour)


def _tornado_plot(tornado: Tornado, options: Options) -> Picture:
    swings = tornado.swings[::-1]
    reach = 100 * max(abs(change or 0) for swing in swings for change in swing.changes) or 1
    names = Scale.of_names([swing.variable.name for swing in swings])
    title = f"{_result_name(tornado.output, options)} [%]"
    chart = Chart(Scale.over([-reach, reach]), names, title, "", 26.0 * len(swings) + 8)
    for row, swing in enumerate(swings):
        for change, fill, edge in zip(swing.changes, (_LOWERED, _RAISED), (0.33, -0.33), strict=True):
            if change is not None:
                chart.bar((0, row), (100 * change, row + edge), fill)
    chart.vertical(0, HEAVY)
    for top, fill, sign in ((2, _LOWERED, "−"), (17, _RAISED, "+")):
        chart.rectangle(WIDTH + 8, top, WIDTH + 26, top + 9, Pen(fill=fill))
        chart.text((WIDTH + 31, top + 8), f"{sign}{100 * tornado.share:g} %", "start")
    return chart.picture()
