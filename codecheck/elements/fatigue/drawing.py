"""The S-N plot: design strength and cumulative design spectrum, on logarithmic axes."""

import math
from collections.abc import Sequence
from decimal import Decimal

from codecheck.report import Options
from codecheck.report.figures import LINES, Chart, Picture, Scale
from codecheck.results import Curve
from codecheck.units import STRESS, Unit

_HEIGHT = 150.0
_STRESS = Unit("N/mm2", Decimal(1), STRESS)
_LOWEST_SHARE = 0.1  # of the lowest strength: smaller ranges do no damage, and would squeeze the rest


def endurance_plot(curves: Sequence[Curve], options: Options) -> Picture:
    floor = _LOWEST_SHARE * min(size for c in curves if c.kind == "endurance" for _, size in c.points)
    unit = options.units.unit(_STRESS)
    shown = [
        [(math.log10(n), math.log10(size / float(unit.size))) for n, size in c.points if size >= floor]
        for c in curves
    ]
    cycles, sizes = zip(*(point for points in shown for point in points), strict=True)
    title = f"Δσ, Δτ [{unit.name.replace('2', '²')}]"
    chart = Chart(_decades(cycles, (1,)), _decades(sizes, (1, 2, 5)), "N", title, _HEIGHT)
    for row, (curve, points) in enumerate(zip(curves, shown, strict=True)):
        pen = LINES[row]._replace(width=1.8 if curve.kind == "endurance" else 1.1)
        chart.lines([chart.at(*point) for point in points], pen=pen)
        chart.legend(8 + 15 * row, pen, curve.title.text(options.language))
        for point in points[1::2] if curve.kind == "spectrum" else ():
            chart.dot(chart.at(*point), 2, pen.colour)
    return chart.picture()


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
