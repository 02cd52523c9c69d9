"""A member's section with its dimensions, and the diagrams along it."""

from math import sqrt

from codecheck.analysis.area import Area
from codecheck.catalogue import Section
from codecheck.catalogue.outlines import outline_of
from codecheck.elements.shared.views import AXIS, STEEL
from codecheck.report import ReportBuilder
from codecheck.report.figures import Canvas, Picture, Point
from codecheck.results import Diagram
from codecheck.words import message

_SIZE = 130.0  # the section's larger side, in the drawing's units
_LABELS = {"b_bottom": "b", "t_bottom": "tf"}
_CLEAR = 22.0  # from the section to a dimension line


def section_picture(section: Section, report: ReportBuilder) -> Picture:
    """To scale, with dimensions in mm."""
    size, rings = section.dimensions, outline_of(section)
    left, right = (pick(y for ring in rings for y, _ in ring) for pick in (min, max))
    depth = size.get("h") or size["d"]
    scale = _SIZE / max(depth, right - left)
    x, y = (right - left) * scale / 2, depth * scale / 2

    def placed(across: float, up: float) -> Point:
        return (across - (left + right) / 2) * scale, -up * scale

    def label(name: str) -> str:
        return f"{_LABELS.get(name, name.replace('_', ''))} = {size[name]:g}"

    canvas = Canvas()
    canvas.lines(*([placed(*point) for point in ring] for ring in rings), pen=STEEL, closed=True)
    pointed = sorted(_thicknesses(section).items(), key=lambda entry: -entry[1][1])
    for row, (name, point) in enumerate(pointed):
        level = -y - 6 + row * max(2 * y / max(len(pointed) - 0.5, 1), 13) + 12 * (row > 0)
        canvas.lines([placed(*point), (x + 14, level), (x + 20, level)])
        canvas.dot(placed(*point), 1.1)
        canvas.text((x + 23, level + 3.3), label(name), "start")
    centre_x, centre_y = placed(*Area(rings).centroid)
    canvas.lines([(-x - 9, centre_y), (x + 9, centre_y)], [(centre_x, -y - 9), (centre_x, y + 9)], pen=AXIS)
    canvas.text((x + 14, centre_y + 2.5), "y")
    canvas.text((centre_x, -y - 12), "z")
    if section.shape == "double_angle":
        half, width = x, f"2 b + gap = {right - left:g}"
    elif section.shape == "mono":
        half, width = size["b_bottom"] * scale / 2, f"{label('b_bottom')}; top {label('b')}"
    else:
        half, width = x, label(next(name for name in ("b", "d", "t") if name in size))
    _dimension(canvas, [(-half, y), (half, y)], outwards=(0, 1))
    canvas.text((0, y + _CLEAR + 12), width)
    if "h" in size:
        _dimension(canvas, [(-x, -y), (-x, y)], outwards=(-1, 0))
        canvas.text((-x - _CLEAR - 5, 0), label("h"), turned=True)
    caption = report.run(message("drawing.dimensions_in_mm"))
    return Picture(tuple(canvas.marks), (-106, -88, 246, 194), (60, 47), caption)


def diagram_picture(diagram: Diagram) -> Picture:
    """Its shape, with positive values below the line."""
    highest, lowest = max(0, *diagram.values), min(0, *diagram.values)
    scale, canvas = 36 / ((highest - lowest) or 1), Canvas()
    points = [(200 * x, scale * value) for x, value in zip(diagram.positions, diagram.values, strict=True)]
    canvas.lines([(0, 0), *points, (200, 0)], pen=STEEL, closed=True)
    return Picture(tuple(canvas.marks), (-2, scale * lowest - 2, 204, 40), (60, 12))


def _dimension(canvas: Canvas, corners: list[Point], outwards: Point) -> None:
    def clear_of(corner: Point, distance: float) -> Point:
        return corner[0] + outwards[0] * distance, corner[1] + outwards[1] * distance

    canvas.lines(clear_of(corner, _CLEAR) for corner in corners)
    for corner in corners:
        x, y = clear_of(corner, _CLEAR)
        tick = [(x - 2.5, y + 2.5), (x + 2.5, y - 2.5)]
        canvas.lines([clear_of(corner, 3), clear_of(corner, _CLEAR + 3)], tick)


def _thicknesses(section: Section) -> dict[str, Point]:
    """A point of the outline's own plane for each leader."""
    size, shape = section.dimensions, section.shape
    top = (size.get("h") or size["d"]) / 2
    match shape:
        case "flat" | "round":
            return {}
        case "CHS":
            return {"t": ((top - size["t"] / 2) * sqrt(0.75), (top - size["t"] / 2) / 2)}
        case "RHS":
            return {"t": ((size["b"] - size["t"]) / 2, top / 2)}
        case "angle" | "double_angle":
            return {"t": ((size.get("gap", 0) + size["t"]) / 2, top / 2 if shape == "angle" else -top / 2)}
    web = {"channel": size["t_w"] / 2, "box": (size["b"] - size["t_w"]) / 2}.get(shape, 0.0)
    points = {
        "t_f": (size["b"] * (0.7 if shape == "channel" else 0.4), top - size["t_f"] / 2),
        "t_w": (web, top / 3),
    }
    if shape == "mono":
        points["t_bottom"] = (size["b_bottom"] * 0.4, size["t_bottom"] / 2 - top)
    elif size.get("r") and shape != "tee":
        points["r"] = (web + size["t_w"] / 2 + size["r"] / 4, size["t_f"] + size["r"] / 4 - top)
    return points
