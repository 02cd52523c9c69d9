"""How many members have each utilisation."""

import math
from collections import Counter
from collections.abc import Sequence

from codecheck.report.charts import HEAVY, Chart, Scale
from codecheck.report.figures import Picture
from codecheck.words import message


def utilisation_histogram(ratios: Sequence[float | None], language: str) -> Picture:
    """In tenths. The last bar takes all above it, and failures that have no ratio."""
    bars = 15
    counts = Counter(
        bars - 1 if ratio is None else min(max(math.ceil(10 * ratio) - 1, 10 * (ratio > 1)), bars - 1)
        for ratio in ratios
    )
    x_title, y_title, above = (
        message(name).text(language)
        for name in ("column.utilisation", "column.member_count", "audit_report.above")
    )
    ticks = [(tenth / 10, f"{tenth / 10:g}") for tenth in range(bars)] + [(bars / 10, above)]
    chart = Chart(
        Scale(0, bars / 10, ticks), Scale.over([0, max([6, *counts.values()])]), x_title, y_title, 120
    )
    for bar, count in counts.items():
        chart.bar((bar / 10, 0), ((bar + 1) / 10, count), "#8f1a12" if bar >= 10 else "#b9cdbf")
        x, y = chart.at((bar + 0.5) / 10, count)
        chart.text((x, y - 2), str(count))
    chart.vertical(1, HEAVY)
    return chart.picture()
