"""The figures of a sweep and of an audit."""

from collections.abc import Iterator

from markupsafe import Markup

from codecheck.commands.sweep.run import Sweep, Tornado
from codecheck.report.charts import HEAVY, LINES, WIDTH, Chart, Scale
from codecheck.report.listing import heading, in_display_unit, output_name
from codecheck.report.numbers import value_text
from codecheck.rules import Value
from codecheck.sheet.options import Options

_LOWERED, _RAISED = "#ffffff", "#51708f"


def sweep_plots(sweep: Sweep, options: Options) -> Markup:
    """For each result: the first input across, and a line for each combination of the others."""
    return Markup("").join(
        plot for index in range(len(sweep.outputs)) for plot in _plots_of(sweep, index, options)
    )


def _plots_of(sweep: Sweep, index: int, options: Options) -> Iterator[Markup]:
    units = options.units
    first, *others = sweep.variables
    output = sweep.outputs[index]
    places = list(dict.fromkeys(run.inputs[0] for run in sweep.points))
    numbers = [in_display_unit(place, first.symbol, units) for place in places]
    x_of = {
        place: x if isinstance(x, float) else float(n)
        for n, (place, x) in enumerate(zip(places, numbers, strict=True))
    }
    across = (
        Scale.of_names(list(map(str, places))) if isinstance(places[0], str) else Scale.over(x_of.values())
    )

    lines: dict[tuple[Value, ...], list[tuple[float, float | None]]] = {}
    for run in sweep.points:
        y = in_display_unit(run.outputs[index], output.symbol, units)
        lines.setdefault(run.inputs[1:], []).append(
            (x_of[run.inputs[0]], y if isinstance(y, float) else None)
        )
    heights = [y for points in lines.values() for _, y in points if y is not None]
    if not heights:
        return
    up = Scale.over([0, *heights, *([1] if output.is_ratio else [])])
    entries = list(lines.items())
    for start in range(0, len(entries), len(LINES)):
        chart = Chart(
            across,
            up,
            heading(first.name, first.symbol, units),
            heading(output_name(output.name, options), output.symbol, units),
        )
        if output.is_ratio:
            chart.path(f"M0 {chart.y(1):.1f}H{WIDTH}", HEAVY)
        for row, ((key, points), (colour, dash)) in enumerate(zip(entries[start:], LINES, strict=False)):
            style = f'fill="none" stroke="{colour}" stroke-width="1.5" stroke-dasharray="{dash}"'
            _draw_line(chart, sorted(points, key=lambda point: point[0]), style, colour)
            top = 8 + row * (12 * len(others) + 5)
            for offset, (variable, value) in enumerate(zip(others, key, strict=True)):
                text = value_text(value, options.unit_of(variable.symbol)) if variable.symbol else str(value)
                chart.text(
                    WIDTH + 34,
                    top + 3 + 12 * offset,
                    f"{variable.name} = {text}" if variable.symbol else text,
                    "start",
                )
            if others:
                chart.path(f"M{WIDTH + 8} {top}h22", style)
        yield chart.drawn()


def _draw_line(chart: Chart, points: list[tuple[float, float | None]], style: str, colour: str) -> None:
    """A point with no value leaves a gap."""
    strokes, command = [], "M"
    for x, y in points:
        if y is not None:
            strokes.append(f"{command}{chart.x(x):.1f} {chart.y(y):.1f}")
            chart.dot(chart.x(x), chart.y(y), 1.8 if len(points) < 60 else 0.8, colour)
        command = "M" if y is None else "L"
    chart.path("".join(strokes), style)


def tornado_plot(tornado: Tornado, options: Options) -> Markup:
    swings = tornado.swings[::-1]
    reach = 100 * max(abs(change or 0) for swing in swings for change in swing.changes) or 1
    names = Scale.of_names([swing.variable.name for swing in swings])
    chart = Chart(
        Scale.over([-reach, reach]),
        names,
        f"{output_name(tornado.output.name, options)} [%]",
        "",
        26.0 * len(swings) + 8,
    )
    for row, swing in enumerate(swings):
        for change, fill, edge in zip(swing.changes, (_LOWERED, _RAISED), (0.33, -0.33), strict=True):
            if change is not None:
                chart.box((0, 100 * change), (row, row + edge), fill)
    chart.path(f"M{chart.x(0):.1f} 0V{chart.height}", HEAVY)
    for top, fill, sign in ((2, _LOWERED, "−"), (17, _RAISED, "+")):
        chart.path(f"M{WIDTH + 8} {top}h18v9h-18Z", f'fill="{fill}" stroke="#000" stroke-width="0.5"')
        chart.text(WIDTH + 31, top + 8, f"{sign}{100 * tornado.share:g} %", "start")
    return chart.drawn()
