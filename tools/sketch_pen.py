"""The strokes of the manual's sketches, as SVG. Coordinates are pixels, and y runs down the page."""

from html import escape
from itertools import product
from math import cos, dist, radians, sin

# The white ground is drawn, so that a sketch reads the same on a dark page.
STYLE = """
path,circle{fill:none;stroke:#222;stroke-width:1.2}
.member{fill:#e6e9ed}.plate{fill:#fbe8b8}.hole{fill:#fff}.weld{fill:#222}.concrete{fill:#f3f1ea}
.hidden{stroke-dasharray:5 3}.axis{stroke:#777;stroke-width:.8;stroke-dasharray:12 3 2 3}.thick{stroke-width:3.5}
.dimension{stroke:#0b4fb3;stroke-width:.8}.force{stroke:#b81d1d;stroke-width:1.8}
text{font:13px Consolas,Menlo,"DejaVu Sans Mono",monospace;fill:#0b4fb3;text-anchor:middle;
stroke:#fff;stroke-width:3;stroke-linejoin:round;paint-order:stroke}
text.note{font-family:Arial,Helvetica,sans-serif;fill:#444}text.force{fill:#b81d1d;stroke:#fff;stroke-width:3}
text.right{text-anchor:start}text.left{text-anchor:end}
"""
# Where a label stands from its point.
OFFSETS = {"above": (0, -6), "below": (0, 16), "left": (-6, 4), "right": (6, 4), "on": (0, 4)}


class Pen:
    def __init__(self) -> None:
        self._shapes: list[str] = []
        self._labels: list[str] = []
        self._origin = 0.0, 0.0

    def svg(self, title: str, width: int, height: int) -> str:
        size = f'width="{width}" height="{height}"'
        head = f'<svg xmlns="http://www.w3.org/2000/svg" {size} viewBox="0 0 {width} {height}">'
        ground = f'<title>{escape(title)}</title><style>{STYLE}</style><rect {size} fill="#fff"/>'
        return "\n".join([head, ground, *self._shapes, *self._labels, "</svg>\n"])

    def view(self, x: float, y: float = 0) -> None:
        """Moves the origin, for the next view."""
        self._origin = x, y

    def _at(self, x: float, y: float) -> tuple[str, str]:
        return f"{round(x + self._origin[0], 1):g}", f"{round(y + self._origin[1], 1):g}"

    def line(self, *xy: float, style: str = "", end: str = "") -> None:
        points = " ".join(",".join(self._at(x, y)) for x, y in zip(xy[::2], xy[1::2], strict=True))
        self._shapes.append(f'<path{_styled(style)} d="M{points}{end}"/>')

    def shape(self, *xy: float, style: str = "plate") -> None:
        self.line(*xy, style=style, end="z")

    def box(self, x0: float, y0: float, x1: float, y1: float, style: str = "plate") -> None:
        self.shape(x0, y0, x1, y0, x1, y1, x0, y1, style=style)

    def circle(self, x: float, y: float, radius: float, style: str = "hole") -> None:
        cx, cy = self._at(x, y)
        self._shapes.append(f'<circle{_styled(style)} cx="{cx}" cy="{cy}" r="{radius:g}"/>')

    def key(self, x: float, y: float, text: str, side: str = "on", style: str = "") -> None:
        """Words that are typed in a design file."""
        if not text:
            return
        left, top = self._at(x + OFFSETS[side][0], y + OFFSETS[side][1])
        style = f"{style} {side}".strip() if side in ("left", "right") else style
        self._labels.append(f'<text{_styled(style)} x="{left}" y="{top}">{escape(text)}</text>')

    def note(self, x: float, y: float, text: str, side: str = "on") -> None:
        self.key(x, y, text, side, "note")

    def leader(self, x0: float, y0: float, x1: float, y1: float, text: str, side: str = "right") -> None:
        self.line(x0, y0, x1, y1, style="dimension")
        self.circle(x0, y0, 1.3, "dimension")
        self.key(x1, y1, text, side)

    def across(self, x0: float, x1: float, y: float, text: str, side: str = "above", to: tuple = ()) -> None:
        """A level dimension. `to` holds the y of what its two ends measure, or one y for both."""
        self.line(x0, y, x1, y, style="dimension")
        for x, start in zip((x0, x1), (to * 2 or (y, y)), strict=False):
            self._tick(x, y, x, start)
        self.key({"left": x0, "right": x1}.get(side, (x0 + x1) / 2), y, text, side)

    def down(self, y0: float, y1: float, x: float, text: str, side: str = "right", to: tuple = ()) -> None:
        """An upright dimension."""
        self.line(x, y0, x, y1, style="dimension")
        for y, start in zip((y0, y1), (to * 2 or (x, x)), strict=False):
            self._tick(x, y, start, y)
        self.key(x, {"above": y0, "below": y1}.get(side, (y0 + y1) / 2), text, side)

    def _tick(self, x: float, y: float, from_x: float, from_y: float) -> None:
        self.line(from_x, from_y, x, y, x - 3, y + 3, x + 3, y - 3, style="dimension")

    def arrow(self, x0: float, y0: float, x1: float, y1: float, style: str = "force") -> None:
        length = dist((x0, y0), (x1, y1))
        dx, dy = 4 * (x1 - x0) / length, 4 * (y1 - y0) / length
        barbs = x1 - 2 * dx + dy, y1 - 2 * dy - dx, x1, y1, x1 - 2 * dx - dy, y1 - 2 * dy + dx
        self.line(x0, y0, x1, y1, *barbs, style=style)

    def force(self, x0: float, y0: float, x1: float, y1: float, text: str, side: str) -> None:
        """Its name stands at whichever end lies to that side."""
        self.arrow(x0, y0, x1, y1)
        dx, dy = {"above": (0, -1), "below": (0, 1), "left": (-1, 0), "right": (1, 0)}[side]
        x, y = max((x0, y0), (x1, y1), key=lambda end: end[0] * dx + end[1] * dy)
        self.key(x, y, text, side, "force")

    def arc(
        self, x: float, y: float, radius: float, start: float, end: float, style: str = "dimension"
    ) -> None:
        """Angles are in degrees, anticlockwise from the right. As a force, it is a moment's arrow."""
        angles = [radians(start + (end - start) * step / 12) for step in range(13)]
        xy = [part for angle in angles for part in (x + radius * cos(angle), y - radius * sin(angle))]
        self.line(*xy, style=style)
        if style == "force":
            self.arrow(*xy[-4:])

    def holes(self, xs: list[float], ys: list[float], radius: float = 7) -> None:
        for x, y in product(xs, ys):
            self.circle(x, y, radius)

    def bolts(self, xs: list[float], y0: float, y1: float) -> None:
        """Upright, seen from the side."""
        for x in xs:
            self.line(x - 7, y0, x + 7, y0, x, y0, x, y1, x - 7, y1, x + 7, y1, style="thick")

    def level_bolts(self, ys: list[float], x0: float, x1: float) -> None:
        for y in ys:
            self.line(x0, y - 7, x0, y + 7, x0, y, x1, y, x1, y - 7, x1, y + 7, style="thick")

    def fillet(self, x: float, y: float, dx: float, dy: float) -> None:
        self.shape(x, y, x + dx, y, x, y + dy, style="weld")

    def beam(self, x0: float, y0: float, x1: float, y1: float, flange: float = 9) -> None:
        self.box(x0, y0, x1, y1, "member")
        for y in (y0 + flange, y1 - flange):
            self.line(x0, y, x1, y)

    def column(self, x0: float, y0: float, x1: float, y1: float, flange: float = 10) -> None:
        self.box(x0, y0, x1, y1, "member")
        for x in (x0 + flange, x1 - flange):
            self.line(x, y0, x, y1)

    def i_section(
        self, x: float, y: float, h: float, b: float, *, turned: bool = False, t: float = 9
    ) -> None:
        """About its centre. `turned` lays the web level."""
        quarter = [(b / 2, h / 2), (b / 2, h / 2 - t), (4, h / 2 - t)]
        half = [*quarter, *((u, -v) for u, v in reversed(quarter))]
        ring = [(v, u) if turned else (u, v) for u, v in [*half, *((-u, -v) for u, v in half)]]
        self.shape(*(part for u, v in ring for part in (x + u, y + v)), style="member")

    def cross(self, x: float, y: float) -> None:
        """A restraint."""
        self.line(x - 6, y - 6, x + 6, y + 6, x, y, x - 6, y + 6, x + 6, y - 6, style="force")

    def pin(self, x: float, y: float) -> None:
        self.shape(x, y, x + 9, y + 14, x - 9, y + 14, style="hole")


def _styled(style: str) -> str:
    return f' class="{style}"' if style else ""
