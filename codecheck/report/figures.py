"""Drawings as lines, dots and texts. Coordinates are the drawing's own, with y downwards."""

from collections.abc import Iterable
from typing import NamedTuple

from codecheck.report.direction import TextRun, text_run
from codecheck.report.text import Inline

Point = tuple[float, float]


class Pen(NamedTuple):
    width: float = 0.5
    colour: str = "#000"
    dashes: tuple[float, ...] = ()
    fill: str = "none"  # a ring inside another is a hole
    opacity: float = 1.0  # of the fill


THIN = Pen()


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
