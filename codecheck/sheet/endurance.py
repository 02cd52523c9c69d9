"""The S-N plot: design strength and cumulative design spectrum, on logarithmic axes."""

import math
from collections.abc import Sequence
from decimal import Decimal

from markupsafe import Markup

from codecheck.report.charts import LINES, WIDTH, Chart, Scale
from codecheck.results import Curve
from codecheck.sheet.options import Options
from codecheck.units import STRESS, Unit

_HEIGHT = 150.0
_STRESS = Unit("N/mm2", Decimal(1), STRESS)
_LOWEST_SHARE = 0.1  # of the lowest strength: smaller ranges do no damage, and would squeeze the rest


def endurance_plot(curves: Sequence[Curve], options: Options) -> Markup:
    floor = _LOWEST_SHARE * min(size for c in curves if c.kind == "endurance" for _, size in c.points)
    unit = options.units.unit(_STRESS)
    shown = [
        [(math.log10(n), math.log10(size / float(unit.size))) for n, size in c.points if size >= floor]
        for c in curves
    ]
    cycles, sizes = zip(*(point for points in shown for point in points), strict=True)
    chart = Chart(
        _decades(cycles, (1,)),
        _decades(sizes, (1, 2, 5)),
        "N",
        f"Δσ, Δτ [{unit.name.replace('2', '²')}]",
        _HEIGHT,
    )
    for row, (curve, points) in enumerate(zip(curves, shown, strict=True)):
        (colour, dash), top = LINES[row], 8 + 15 * row
        width = 1.8 if curve.kind == "endurance" else 1.1
        line = "".join(
            f"{'L' if place else 'M'}{chart.x(x):.1f} {chart.y(y):.1f}" for place, (x, y) in enumerate(points)
        )
        style = f'fill="none" stroke="{colour}" stroke-width="{width}" stroke-dasharray="{dash}"'
        chart.path(f"{line}M{WIDTH + 8} {top}h22", style)
        chart.text(WIDTH + 34, top + 3, curve.title.text(options.language), "start")
        for x, y in points[1::2] if curve.kind == "spectrum" else ():
            chart.dot(chart.x(x), chart.y(y), 2, colour)
    return chart.drawn()


def _decades(logarithms: Sequence[float], marks: Sequence[int]) -> Scale:
    low, high = min(logarithms), max(logarithms)
    ticks = [
        (power + math.log10(mark), f"{mark * 10.0**power:g}" if abs(power) < 4 else f"{mark}e{power}")
        for power in range(math.floor(low), math.ceil(high) + 1)
        for mark in marks
    ]
    start = max((place for place, _ in ticks if place <= low), default=low)
    end = min((place for place, _ in ticks if place >= high and place > start), default=start + 1)
    return Scale(start, end, [tick for tick in ticks if start <= tick[0] <= end])
