"""How many members have each utilisation."""

import math
from collections import Counter
from collections.abc import Sequence

from markupsafe import Markup

from codecheck.report.charts import HEAVY, Chart, Scale


def utilisation_histogram(ratios: Sequence[float | None], x_title: str, y_title: str, above: str) -> Markup:
    """In tenths. The last bar takes all above it, and failures that have no ratio."""
    bars = 15
    counts = Counter(
        bars - 1 if ratio is None else min(max(math.ceil(10 * ratio) - 1, 10 * (ratio > 1)), bars - 1)
        for ratio in ratios
    )
    ticks = [(tenth / 10, f"{tenth / 10:g}") for tenth in range(bars)] + [(bars / 10, above)]
    chart = Chart(
        Scale(0, bars / 10, ticks), Scale.over([0, max([6, *counts.values()])]), x_title, y_title, 120
    )
    for bar, count in counts.items():
        chart.box((bar / 10, (bar + 1) / 10), (0, count), "#8f1a12" if bar >= 10 else "#b9cdbf")
        chart.text(chart.x((bar + 0.5) / 10), chart.y(count) - 2, str(count))
    chart.path(f"M{chart.x(1):.1f} 0V{chart.height}", HEAVY)
    return chart.drawn()
