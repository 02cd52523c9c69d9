"""A joint's moment-rotation curves, over the boundaries of its class."""

from collections.abc import Sequence
from decimal import Decimal

from codecheck.report import Options
from codecheck.report.figures import LINES, WIDTH, Chart, Pen, Picture, Point, Scale
from codecheck.results import Curve
from codecheck.units import MOMENT, Unit
from codecheck.words import message

KNM = Unit("kNm", Decimal("1e6"), MOMENT)
_MRAD = 1e-3


def rotation_plot(curves: Sequence[Curve], options: Options) -> Picture:
    unit, language = options.units.unit(KNM), options.language
    size, lines = float(unit.size), iter(LINES)
    reach = max(rotation for curve in curves if curve.kind != "boundary" for rotation, _ in curve.points)
    chart = Chart(
        Scale.over([0, reach / _MRAD]),
        Scale.over([0, *(moment / size for curve in curves for _, moment in curve.points)]),
        message("drawing.rotation").text(language),
        message("drawing.moment", unit=unit.name).text(language),
    )
    for row, curve in enumerate(curves):
        points = [chart.at(rotation / _MRAD, moment / size) for rotation, moment in curve.points]
        top, pen = 8 + 15 * row, None
        if curve.kind == "measured":
            for point in (*points, (WIDTH + 19, top)):
                chart.dot(point, 2)
        elif curve.kind == "boundary":
            pen = Pen(0.8, "#888", (3, 3) if curve.name == "pinned" else ())
            chart.lines(_to_the_edge(*points), pen=pen)
        else:
            pen = next(lines)._replace(width=1.6)
            chart.lines(points, pen=pen)
        chart.legend(top, pen, curve.title.text(language))
    return chart.picture()


def _to_the_edge(origin: Point, knee: Point) -> list[Point]:
    """A boundary rises with its stiffness, and then runs level at its strength."""
    if knee[0] <= WIDTH:
        return [origin, knee, (WIDTH, knee[1])]
    return [origin, (WIDTH, origin[1] + (knee[1] - origin[1]) * WIDTH / knee[0])]
