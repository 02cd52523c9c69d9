"""Drawings as lines, dots and texts, and charts made of them. Coordinates are the drawing's own, with y downwards."""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from codecheck.report.direction import TextRun, text_run
from codecheck.report.numbers import number_text
from codecheck.report.text import Inline

Point = tuple[float, float]


class Pen(NamedTuple):
    width: float = 0.5
    colour: str = "#000"
    dashes: tuple[float, ...] = ()
    fill: str = "none"  # a ring inside another is a hole
    opacity: float = 1.0  # of the fill


THIN = Pen()
WIDTH, HEIGHT = 440.0, 220.0  # of a chart's plotting area
HEAVY = Pen(1.3)
# Colour and dashes, so that a line can be told without colour too.
LINES = (
    Pen(1.5, "#16324f"),
    Pen(1.5, "#b3541e", (7, 3)),
    Pen(1.5, "#1b5e2b", (2, 2)),
    Pen(1.5, "#7b3294", (9, 3, 2, 3)),
    Pen(1.5, "#0b7a8f", (12, 4)),
    Pen(1.5, "#555555", (4, 5)),
)
_GRID = Pen(colour="#d5d9de")
_ON_PAGE = 178.0  # mm, with the legend


class Polylines(NamedTuple):
    lines: tuple[tuple[Point, ...], ...]
    pen: Pen
    is_closed: bool


class Dot(NamedTuple):
    at: Point
    radius: float
    colour: str


class FigureText(NamedTuple):
    at: Point
    words: TextRun
    align: str  # start, middle or end, from left to right
    is_turned: bool  # to read upwards


class Picture(NamedTuple):
    marks: tuple[Polylines | Dot | FigureText, ...]
    frame: tuple[float, float, float, float]  # left, top, width, height
    size: tuple[float, float]  # on the page, in mm
    caption: Inline | None = None


class Canvas:
    def __init__(self) -> None:
        self.marks: list[Polylines | Dot | FigureText] = []

    def lines(self, *lines: Iterable[Point], pen: Pen = THIN, closed: bool = False) -> None:
        self.marks.append(Polylines(tuple(map(tuple, lines)), pen, closed))

    def rectangle(self, left: float, top: float, right: float, bottom: float, pen: Pen = THIN) -> None:
        self.lines([(left, top), (right, top), (right, bottom), (left, bottom)], pen=pen, closed=True)

    def dot(self, at: Point, radius: float, colour: str = "#000") -> None:
        self.marks.append(Dot(at, radius, colour))

    def text(self, at: Point, text: str, align: str = "middle", *, turned: bool = False) -> None:
        self.marks.append(FigureText(at, text_run(text, "rtl"), align, turned))


class Scale(NamedTuple):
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


class Chart(Canvas):
    """A small chart that reads in black and white."""

    def __init__(self, across: Scale, up: Scale, x_title: str, y_title: str, height: float = HEIGHT) -> None:
        super().__init__()
        self._across, self._up, self._height = across, up, height
        every = math.ceil(sum(len(label) + 2 for _, label in across.ticks) * 5.5 / WIDTH)
        for value, label in across.ticks[::every]:
            self.vertical(value, _GRID)
            self.text((self.at(value, 0)[0], height + 12), label)
        for value, label in up.ticks:
            self.horizontal(value, _GRID)
            self.text((-5, self.at(0, value)[1] + 3.3), label, "end")
        self.rectangle(0, 0, WIDTH, height)
        self.text((WIDTH / 2, height + 27), x_title)
        self.text((-52, height / 2), y_title, turned=True)

    def at(self, x: float, y: float) -> Point:
        """Where a pair of values is drawn."""
        return WIDTH * self._across.share(x), self._height * (1 - self._up.share(y))

    def vertical(self, x: float, pen: Pen) -> None:
        self.lines([self.at(x, self._up.low), self.at(x, self._up.high)], pen=pen)

    def horizontal(self, y: float, pen: Pen) -> None:
        self.lines([self.at(self._across.low, y), self.at(self._across.high, y)], pen=pen)

    def bar(self, corner: Point, opposite: Point, fill: str) -> None:
        self.rectangle(*self.at(*corner), *self.at(*opposite), Pen(fill=fill))

    def legend(self, top: float, pen: Pen | None, *texts: str) -> None:
        if pen:
            self.lines([(WIDTH + 8, top), (WIDTH + 30, top)], pen=pen)
        for line, text in enumerate(texts):
            self.text((WIDTH + 34, top + 3 + 12 * line), text, "start")

    def picture(self) -> Picture:
        width, height = WIDTH + 215, self._height + 45
        return Picture(tuple(self.marks), (-75, -10, width, height), (_ON_PAGE, _ON_PAGE * height / width))
