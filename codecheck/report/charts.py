"""Axes and marks for small charts, as inline SVG that reads in black and white."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from markupsafe import Markup

from codecheck.report.direction import ARABIC
from codecheck.report.numbers import number_text
from codecheck.sheet.figures import Drawing

WIDTH, HEIGHT = 440.0, 220.0  # of the plotting area
_CORNER = (-75, -10)  # of the whole figure
_MM = 178 / (WIDTH + 215)  # a unit of it, as sheet.css sizes it
GRID = 'fill="none" stroke="#d5d9de" stroke-width="0.5"'
HEAVY = 'fill="none" stroke="#000" stroke-width="1.3"'
# Colour and dash, so that a line can be told without colour too.
LINES = (
    ("#16324f", "none"),
    ("#b3541e", "7 3"),
    ("#1b5e2b", "2 2"),
    ("#7b3294", "9 3 2 3"),
    ("#0b7a8f", "12 4"),
    ("#555555", "4 5"),
)


@dataclass(frozen=True)
class Scale:
    low: float
    high: float
    ticks: Sequence[tuple[float, str]]

    @classmethod
    def over(cls, values: Iterable[float]) -> "Scale":
        """With round ticks that take in all the values."""
        known = list(values)
        low, high = min(known), max(known)
        rough = (high - low or abs(high) or 1) / 6
        power = 10 ** math.floor(math.log10(rough))
        step = next(power * size for size in (1, 2, 5, 10) if power * size >= rough)
        first = math.floor(low / step + 1e-9)
        last = max(math.ceil(high / step - 1e-9), first + 1)
        ticks = [(count * step, number_text(float(count * step))) for count in range(first, last + 1)]
        return cls(first * step, last * step, ticks)

    @classmethod
    def of_names(cls, names: Sequence[str]) -> "Scale":
        return cls(-0.5, len(names) - 0.5, list(enumerate(names)))

    def share(self, value: float) -> float:
        return (value - self.low) / (self.high - self.low)


class Chart(Drawing):
    def __init__(self, across: Scale, up: Scale, x_title: str, y_title: str, height: float = HEIGHT) -> None:
        super().__init__()
        self._labels: list[Markup] = []
        self._across, self._up, self.height = across, up, height
        every = math.ceil(sum(len(label) + 2 for _, label in across.ticks) * 5.5 / WIDTH)
        for value, label in across.ticks[::every]:
            self.path(f"M{self.x(value):.1f} 0V{height}", GRID)
            self.text(self.x(value), height + 12, label)
        for value, label in up.ticks:
            self.path(f"M0 {self.y(value):.1f}H{WIDTH}", GRID)
            self.text(-5, self.y(value) + 3.3, label, "end")
        self.path(f"M0 0H{WIDTH}V{height}H0Z")
        self.text(WIDTH / 2, height + 27, x_title)
        self.text(-52, height / 2, y_title, upright=False)

    def text(self, x: float, y: float, text: str, anchor: str = "middle", *, upright: bool = True) -> None:
        """WeasyPrint draws SVG text letter by letter, which would part Arabic letters: those lie over it as HTML."""
        if not ARABIC.search(text):
            super().text(x, y, text, anchor, upright=upright)
            return
        left, top = ((place - edge) * _MM for place, edge in zip((x, y), _CORNER, strict=True))
        kind = anchor if upright else f"{anchor} turned"
        label = Markup('<div dir="rtl" class="{}" style="left:{:.1f}mm;top:{:.1f}mm">{}</div>')
        self._labels.append(label.format(kind, left, top, text))

    def x(self, value: float) -> float:
        return WIDTH * self._across.share(value)

    def y(self, value: float) -> float:
        return self.height * (1 - self._up.share(value))

    def box(self, x_ends: tuple[float, float], y_ends: tuple[float, float], fill: str) -> None:
        (left, right), (low, high) = map(self.x, x_ends), map(self.y, y_ends)
        self.path(
            f"M{left:.1f} {low:.1f}H{right:.1f}V{high:.1f}H{left:.1f}Z",
            f'fill="{fill}" stroke="#000" stroke-width="0.5"',
        )

    def drawn(self) -> Markup:
        svg = self.svg(f"{_CORNER[0]} {_CORNER[1]} {WIDTH + 215} {self.height + 45}", "chart")
        if not self._labels:
            return svg
        return Markup('<div dir="ltr" class="labelled">{}{}</div>').format(svg, Markup("").join(self._labels))
