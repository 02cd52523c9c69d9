"""One view of a connection. Coordinates are in mm, with y upwards; the view scales itself to its box."""

from collections.abc import Iterable, Sequence
from itertools import pairwise
from math import cos, pi, sin

from codecheck.catalogue import Section
from codecheck.catalogue.outlines import outline_of
from codecheck.report import ReportBuilder
from codecheck.report.figures import THIN, Canvas, Pen, Picture, Point
from codecheck.words import Words, message

# Captions. A type may word its own in its messages.toml.
ELEVATION, PLAN = message("drawing.elevation"), message("drawing.plan")
FROM_SIDE, FROM_END = message("drawing.side"), message("drawing.end")
SECTION = message("drawing.section")

STEEL = Pen(0.9, fill="#c9ced4")
PLATE = STEEL._replace(opacity=0.8)
MEMBER = Pen(0.6, fill="#eef0f2")
HIDDEN = Pen(dashes=(3, 2))
AXIS = Pen(dashes=(7, 2, 1, 2))
WELD = Pen(2.2)
SOLID = Pen(0, fill="#000")
HOLE = Pen(0.7, fill="#fff")

_SIDES = ("left", "right", "above", "below")
_WIDTH, _HEIGHT = 380.0, 270.0
_TIER = 21.0  # from one chain of dimensions to the next
_LETTER = 5.5  # the width of a digit


class View:
    def __init__(self, caption: Words, *notes: str | None) -> None:
        self._caption, self._notes = caption, [note for note in notes if note]
        self._shapes: list[tuple[list[list[Point]], Pen, bool]] = []
        self._labels: list[tuple[Point, str]] = []
        self._chains: dict[str, list[list[float]]] = {side: [] for side in _SIDES}

    def shape(self, points: Iterable[Point], style: Pen = PLATE) -> None:
        self._shapes.append(([list(points)], style, True))

    def box(self, left: float, bottom: float, right: float, top: float, style: Pen = PLATE) -> None:
        self.shape([(left, bottom), (right, bottom), (right, top), (left, top)], style)

    def line(self, *points: Point, style: Pen = THIN) -> None:
        self._shapes.append(([list(points)], style, False))

    def fillet(self, root: Point, across: float, up: float) -> None:
        """A weld in section, whose legs reach so far from its root."""
        self.shape([root, (root[0] + across, root[1]), (root[0], root[1] + up)], SOLID)

    def holes(self, centres: Iterable[Point], size: Point, style: Pen = HOLE) -> None:
        """Round, or slotted where the two sizes differ."""
        radius, turns = min(size) / 2, [2 * pi * (step + 0.5) / 32 for step in range(32)]
        stretch = [(length / 2 - radius) for length in size]
        rim = [
            (radius * cos(a) + stretch[0] * _sign(cos(a)), radius * sin(a) + stretch[1] * _sign(sin(a)))
            for a in turns
        ]
        self._shapes.append(([[(x + dx, y + dy) for dx, dy in rim] for x, y in centres], style, True))

    def section(self, section: Section, centre: Point = (0, 0), *, turned: bool = False) -> None:
        rings = ([(y, x) if turned else (x, y) for x, y in ring] for ring in outline_of(section))
        placed = [[(centre[0] + x, centre[1] + y) for x, y in ring] for ring in rings]
        self._shapes.append((placed, MEMBER, True))

    def bolts(self, centres: Iterable[Point], reach: Point) -> None:
        """Seen from the side, as centre lines that reach so far each way."""
        for x, y in centres:
            self.line((x - reach[0], y - reach[1]), (x + reach[0], y + reach[1]), style=Pen(1.4))

    def label(self, at: Point, text: str) -> None:
        self._labels.append((at, text))

    def chain(self, side: str, places: Iterable[float]) -> None:
        """A row of dimensions between these coordinates, outside any earlier one on that side."""
        marks = sorted({round(place, 3) for place in places})
        if len(marks) > 1:
            self._chains[side].append(marks)

    def widths(self, side: str, *widths: float) -> None:
        """A chain of widths that are centred on the axis."""
        self.chain(side, (half * width for width in widths for half in (0.5, -0.5)))

    def picture(self, report: ReportBuilder) -> Picture:
        points = [point for rings, _, _ in self._shapes for ring in rings for point in ring]
        (left, right), (bottom, top) = ((min(values), max(values)) for values in zip(*points, strict=True))
        room = {side: 12 + _TIER * len(chains) for side, chains in self._chains.items()}
        scale = min(
            (_WIDTH - room["left"] - room["right"]) / max(right - left, 1),
            (_HEIGHT - room["above"] - room["below"]) / max(top - bottom, 1),
        )
        canvas = Canvas()
        for rings, style, is_closed in self._shapes:
            scaled = ([(x * scale, -y * scale) for x, y in ring] for ring in rings)
            canvas.lines(*scaled, pen=style, closed=is_closed)
        for (x, y), text in self._labels:
            canvas.text((x * scale, 3 - y * scale), text)
        edges = {side: edge * scale for side, edge in zip(_SIDES, (left, right, -top, -bottom), strict=True)}
        for side, chains in self._chains.items():
            outwards = -1 if side in ("left", "above") else 1
            for tier, marks in enumerate(chains, 1):
                offset = outwards * (_TIER * tier - 3)
                _dimensions(canvas, marks, scale, edges[side], offset, side in ("left", "right"))
        x = (edges["left"] - room["left"] + edges["right"] + room["right"] - _WIDTH) / 2
        y = (edges["above"] - room["above"] + edges["below"] + room["below"] - _HEIGHT) / 2
        notes = report.text(" ", "; ".join(self._notes), own_line=report.options.direction == "rtl")
        caption = report.text(self._caption, ":", notes) if self._notes else report.run(self._caption)
        return Picture(tuple(canvas.marks), (x, y, _WIDTH, _HEIGHT), (88, 62.5), caption)


def _dimensions(
    canvas: Canvas, marks: Sequence[float], scale: float, edge: float, offset: float, is_upright: bool
) -> None:
    def at(along: float, across: float) -> Point:
        return (across, -along * scale) if is_upright else (along * scale, across)

    line, spans = edge + offset, _spans(marks, scale)
    strokes = [(at(marks[0], line), at(marks[-1], line))]
    for mark in marks:
        x, y = at(mark, line)
        strokes.append((at(mark, edge + 3 * _sign(offset)), at(mark, line + 2 * _sign(offset))))
        strokes.append(((x - 2, y + 2), (x + 2, y - 2)))
    canvas.lines(*strokes, pen=Pen(0.35))
    was_moved = False
    for number, (start, end, text) in enumerate(spans):
        overhang = max(len(text) * _LETTER / scale - (end - start), 0)
        # A figure too wide for its gap goes past the end of the chain, or to the other side of the line.
        towards = (number == len(spans) - 1) - (number == 0)
        past = towards * (overhang / 2 + (end - start) + 2 / scale) if overhang else 0
        was_moved = bool(overhang) and not past and not was_moved and len(spans) > 1
        place = at((start + end) / 2 + past, line + (9.5 if was_moved else -2.5))
        canvas.text(place, text, turned=is_upright)


def _spans(marks: Sequence[float], scale: float) -> list[tuple[float, float, str]]:
    """Equal pitches that are too tight to figure one by one are figured together."""
    runs: list[tuple[float, float, int]] = []
    for start, end in pairwise(marks):
        pitch = round(end - start, 1)
        if runs and runs[-1][1] == pitch and pitch * scale < len(f"{pitch:g}") * _LETTER + 2:
            runs[-1] = (runs[-1][0], pitch, runs[-1][2] + 1)
        else:
            runs.append((start, pitch, 1))
    return [
        (start, start + n * pitch, f"{n} × {pitch:g}" if n > 1 else f"{pitch:g}") for start, pitch, n in runs
    ]


def _sign(number: float) -> int:
    return 1 if number >= 0 else -1


def sizes(*lengths: float) -> str:
    return " × ".join(f"{length:g}" for length in lengths)
