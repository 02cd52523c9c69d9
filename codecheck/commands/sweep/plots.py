"""The figures of a sweep and of a tornado study."""

from collections.abc import Iterator
from itertools import groupby

from codecheck.commands.sweep.run import UTILISATION, Sweep, SweptResult, Tornado
from codecheck.report import Options
from codecheck.report.charts import HEAVY, LINES, WIDTH, Chart, Scale
from codecheck.report.figures import Pen, Picture
from codecheck.report.numbers import value_text
from codecheck.rules import Symbol, Value
from codecheck.words import message

_LOWERED, _RAISED = "#ffffff", "#51708f"


def with_unit(name: str, symbol: Symbol | None, options: Options) -> str:
    return f"{name} [{options.unit_of(symbol).name}]" if symbol and symbol.unit else name


def response_name(response: SweptResult, options: Options) -> str:
    """A study's results go by their symbols and ids, except the utilisation."""
    is_worded = response.name == UTILISATION
    return message("column.utilisation").text(options.language).lower() if is_worded else response.name


def sweep_plots(sweep: Sweep, options: Options) -> Iterator[Picture]:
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
        y_title = with_unit(response_name(output, options), output.symbol, options)
        for start in range(0, len(lines) if heights else 0, len(LINES)):
            chart = Chart(across, up, with_unit(first.name, first.symbol, options), y_title)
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


def tornado_plot(tornado: Tornado, options: Options) -> Picture:
    swings = tornado.swings[::-1]
    reach = 100 * max(abs(change or 0) for swing in swings for change in swing.changes) or 1
    names = Scale.of_names([swing.variable.name for swing in swings])
    title = f"{response_name(tornado.output, options)} [%]"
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
