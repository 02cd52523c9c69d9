"""Dimensioned drawings, as inline SVG."""

from math import sqrt

from markupsafe import Markup, escape

from codecheck.analysis.area import Area
from codecheck.catalogue import Section
from codecheck.catalogue.outlines import outline_of
from codecheck.results import Diagram

_SIZE = 130.0  # the section's larger side, in the drawing's units
_LABELS = {"b_bottom": "b", "t_bottom": "tf"}
_CLEAR = 16.0  # from the section to a dimension line
INK = 'fill="none" stroke="#000" stroke-width="0.5"'
STEEL = 'fill="#c9ced4" fill-rule="evenodd" stroke="#000" stroke-width="0.9"'


class Drawing:
    """Coordinates are the drawing's own, with y downwards."""

    def __init__(self) -> None:
        self._parts: list[str] = []

    def path(self, data: str, style: str = INK) -> None:
        self._parts.append(f'<path d="{data}" {style}/>')

    def text(self, x: float, y: float, text: str, anchor: str = "middle", *, upright: bool = True) -> None:
        place = (
            f'x="{x:.1f}" y="{y:.1f}"' if upright else f'transform="translate({x:.1f} {y:.1f}) rotate(-90)"'
        )
        self._parts.append(f'<text {place} text-anchor="{anchor}" font-size="9.5">{escape(text)}</text>')

    def dot(self, x: float, y: float, radius: float, colour: str = "#000") -> None:
        self._parts.append(f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{radius}" fill="{colour}"/>')

    def width_dimension(self, half: float, edge: float, label: str) -> None:
        y = edge + _CLEAR + 6
        ends = "".join(
            f"M{x:.1f} {edge + 3:.1f}V{y + 3:.1f}M{x - 2.5:.1f} {y + 2.5:.1f}l5 -5" for x in (-half, half)
        )
        self.path(f"M{-half:.1f} {y:.1f}H{half:.1f}{ends}")
        self.text(0, y + 12, label)

    def depth_dimension(self, half: float, edge: float, label: str) -> None:
        x = edge - _CLEAR - 6
        ends = "".join(
            f"M{edge - 3:.1f} {y:.1f}H{x - 3:.1f}M{x - 2.5:.1f} {y + 2.5:.1f}l5 -5" for y in (-half, half)
        )
        self.path(f"M{x:.1f} {-half:.1f}V{half:.1f}{ends}")
        self.text(x - 5, 0, label, upright=False)

    def leader(self, x: float, y: float, to_x: float, to_y: float, label: str) -> None:
        self.path(f"M{x:.1f} {y:.1f}L{to_x - 6:.1f} {to_y:.1f}h6")
        self.dot(x, y, 1.1)
        self.text(to_x + 3, to_y + 3.3, label, "start")

    def axes(self, half_width: float, half_depth: float, through_x: float, through_y: float) -> None:
        x, y = half_width + 9, half_depth + 9
        self.path(
            f"M{-x:.1f} {through_y:.1f}H{x:.1f}M{through_x:.1f} {-y:.1f}V{y:.1f}",
            f'{INK} stroke-dasharray="7 2 1 2"',
        )
        self.text(x + 5, through_y + 2.5, "y")
        self.text(through_x, -y - 3, "z")

    def svg(self, box: str, kind: str) -> Markup:
        return Markup(
            f'<svg class="{kind}" viewBox="{box}" font-family="Sheet Sans">{"".join(self._parts)}</svg>'
        )


def section_drawing(section: Section) -> Markup:
    """To scale, with dimensions in mm."""
    size, rings = section.dimensions, outline_of(section)
    left, right = (pick(y for ring in rings for y, _ in ring) for pick in (min, max))
    depth = size.get("h") or size["d"]
    scale = _SIZE / max(depth, right - left)
    x, y = (right - left) * scale / 2, depth * scale / 2

    def placed(across: float, up: float) -> tuple[float, float]:
        return (across - (left + right) / 2) * scale, -up * scale

    def label(name: str) -> str:
        return f"{_LABELS.get(name, name.replace('_', ''))} = {size[name]:g}"

    drawing = Drawing()
    drawing.path(
        "".join(
            "M" + "L".join("{:.2f} {:.2f}".format(*placed(*point)) for point in ring) + "Z" for ring in rings
        ),
        STEEL,
    )
    pointed = sorted(_thicknesses(section).items(), key=lambda entry: -entry[1][1])
    for row, (name, point) in enumerate(pointed):
        drawing.leader(
            *placed(*point),
            x + 20,
            -y - 6 + row * max(2 * y / max(len(pointed) - 0.5, 1), 13) + 12 * (row > 0),
            label(name),
        )
    drawing.axes(x, y, *placed(*Area(rings).centroid))
    if section.shape == "double_angle":
        drawing.width_dimension(x, y, f"2 b + gap = {right - left:g}")
    elif section.shape == "mono":
        drawing.width_dimension(size["b_bottom"] * scale / 2, y, f"{label('b_bottom')}; top {label('b')}")
    else:
        drawing.width_dimension(x, y, label(next(name for name in ("b", "d", "t") if name in size)))
    if "h" in size:
        drawing.depth_dimension(y, -x, label("h"))
    return drawing.svg("-106 -88 246 194", "section")


def _thicknesses(section: Section) -> dict[str, tuple[float, float]]:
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


def diagram_drawing(diagram: Diagram) -> Markup:
    """Its shape, with positive values below the line."""
    highest, lowest = max(0, *diagram.values), min(0, *diagram.values)
    scale = 36 / ((highest - lowest) or 1)
    points = "".join(
        f"L{200 * x:.1f} {scale * value:.1f}"
        for x, value in zip(diagram.positions, diagram.values, strict=True)
    )
    drawing = Drawing()
    drawing.path(f"M0 0{points}L200 0Z", STEEL)
    return drawing.svg(f"-2 {scale * lowest - 2:.1f} 204 40", "diagram")
