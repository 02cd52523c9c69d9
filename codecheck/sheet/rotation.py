"""A joint's moment-rotation curves: over the boundaries of its class, and as points for a frame program."""

from collections.abc import Sequence
from decimal import Decimal

from markupsafe import Markup

from codecheck.report.charts import LINES, WIDTH, Chart, Scale
from codecheck.results import Curve
from codecheck.sheet.options import Options
from codecheck.units import MOMENT, Unit

_MRAD = 1e-3
KNM = Unit("kNm", Decimal("1e6"), MOMENT)
_BOUNDARY = 'fill="none" stroke="#888" stroke-width="0.8"'


def rotation_plot(curves: Sequence[Curve], options: Options) -> Markup:
    unit = options.units.unit(KNM)
    size, moment_title = float(unit.size), options.words["moment"].replace(KNM.name, unit.name)
    reach = max(rotation for curve in curves if curve.kind != "boundary" for rotation, _ in curve.points)
    across = Scale.over([0, reach / _MRAD])
    up = Scale.over([0, *(moment / size for curve in curves for _, moment in curve.points)])
    chart, lines = Chart(across, up, options.words["rotation"], moment_title), iter(LINES)
    for row, curve in enumerate(curves):
        points = [(chart.x(rotation / _MRAD), chart.y(moment / size)) for rotation, moment in curve.points]
        top = 8 + 15 * row
        chart.text(WIDTH + 34, top + 3, curve.title.text(options.language), "start")
        if curve.kind == "measured":
            for x, y in (*points, (WIDTH + 19, top)):
                chart.dot(x, y, 2)
            continue
        if curve.kind == "boundary":
            points, style = (
                _to_the_edge(*points),
                _BOUNDARY + ' stroke-dasharray="3 3"' * (curve.name == "pinned"),
            )
        else:
            style = 'fill="none" stroke="{}" stroke-width="1.6" stroke-dasharray="{}"'.format(*next(lines))
        chart.path("M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in points) + f"M{WIDTH + 8} {top}h22", style)
    return chart.drawn()


def _to_the_edge(origin: tuple[float, float], knee: tuple[float, float]) -> list[tuple[float, float]]:
    """A boundary rises with its stiffness, and then runs level at its strength."""
    if knee[0] <= WIDTH:
        return [origin, knee, (WIDTH, knee[1])]
    return [origin, (WIDTH, origin[1] + (knee[1] - origin[1]) * WIDTH / knee[0])]
