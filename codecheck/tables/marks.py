"""Whether 1.200 is twelve hundred or one and a fifth. It is decided once for a whole file, and never guessed."""

import math
import re
from collections.abc import Callable
from typing import Literal

from codecheck.errors import Problem, quoted
from codecheck.units import FORCE, LENGTH, STRESS, Unit, parse_unit
from codecheck.words import Words, message

DecimalMark = Literal["point", "comma"]
AtCell = Callable[[Words], Problem]  # puts a message at the cell that it is about

MARKS = {"point": ".", "comma": ","}
FIGURE = re.compile(r" *[-+]?[.,]?[0-9]")  # how a cell that holds one starts
EITHER_WAY = r"^[+-]?[1-9][0-9]{0,2}[%s][0-9]{3}$"

# In N and mm: 1 km, 10 000 MPa and 100 MN. Nothing that is checked comes near, so 3.600 m has one reading.
_CEILINGS = {LENGTH: 1e6, STRESS: 1e4, FORCE: 1e8}
_OTHER = {".": ",", ",": "."}
_DESPITE = {".": "tables.two_readings_despite_point", ",": "tables.two_readings_despite_comma"}
_SHOWN = {
    "": "tables.shows_no_mark",
    ".": "tables.shows_point",
    ",": "tables.shows_comma",
    ",.": "tables.shows_both",
}
_DOUBTFUL = re.compile(EITHER_WAY % ".,")
# The figure that a cell starts with, or an entry of a list such as `2 m; 4 m`.
_WHOLE_FIGURE = re.compile(
    r"(?:^|(?<=;)) *[+-]? ?([.,]?[0-9](?:[0-9.,]|[' ](?=[0-9]{3}))*+(?:[eE][+-]?[0-9]+)?+)(?![-:])"
)
_WITH_DECIMALS = re.compile(r"[0-9' ]*([.,])[0-9]*(?:[eE].*)?")
_GROUPED = re.compile(r"[1-9][0-9]{0,2}([.,])[0-9]{3}(?:\1[0-9]{3})*(?:(?!\1)[.,][0-9]+)?")


class Marks:
    """What one file shows of its marks, and how its doubtful figures were taken."""

    def __init__(self, *, presumes_point: bool = False) -> None:
        # A workbook's figures that are text. Its number cells have no marks to judge.
        self.typed: frozenset[str] | None = None
        self.ceilings = _CEILINGS
        self._presumes_point = presumes_point  # where commas separate the cells
        self._stated: str | None = None
        self._remedy: Words | None = None
        self._decimal_marks: set[str] = set()
        self._thousands_marks: set[str] = set()
        # The first figure of each mark, and of each reading.
        self._taken: dict[tuple[str, bool], tuple[str, AtCell]] = {}

    def expect(self, stated: str | None, remedy: Words) -> None:
        """`remedy` tells the user how to state the mark."""
        self._stated, self._remedy = MARKS.get(stated or ""), remedy

    def see(self, cell: str, unit: Unit | None = None) -> None:
        """Learns from a cell that should hold a figure. `unit` is its column's."""
        for found in _WHOLE_FIGURE.finditer(cell) if self._has_marks(cell) else ():
            if self._is_doubtful(found, unit):
                continue
            if plain := _WITH_DECIMALS.fullmatch(found[1]):
                self._decimal_marks.add(plain[1])
            elif grouped := _GROUPED.fullmatch(found[1]):
                self._thousands_marks.add(grouped[1])
                self._decimal_marks.add(_OTHER[grouped[1]])

    def settled(self, cell: str, unit: Unit | None, at_cell: AtCell) -> str:
        """The cell, with any doubtful figure written plainly. `problems` says later whether that was sound."""

        def plainly(found: re.Match[str]) -> str:
            if not _DOUBTFUL.fullmatch(figure := found[1]):
                return found[0]
            is_thousands = self._is_doubtful(found, unit) and self.takes_as_thousands(figure, at_cell)
            return found[0].replace(figure[-4], "" if is_thousands else ".")

        return _WHOLE_FIGURE.sub(plainly, cell) if self._has_marks(cell) else cell

    def takes_as_thousands(self, figure: str, at_cell: AtCell) -> bool:
        """By what the file has shown so far."""
        reading = (figure[-4], bool(self._is_thousands_mark(figure[-4])))
        self._taken.setdefault(reading, (figure, at_cell))
        return reading[1]

    def ceiling(self, unit: Unit | None) -> float:
        """No true figure in this unit is as large."""
        return self.ceilings.get(unit.dimension, math.inf) / float(unit.size) if unit else math.inf

    def has_shown(self, mark: str) -> bool:
        return mark in self._decimal_marks

    def has_nothing_to_learn(self, mark: str) -> bool:
        return self.has_shown(mark) and (mark, False) in self._taken and mark == self.decimal

    def problems(self) -> list[Problem]:
        """Once all is read: the figures whose reading the whole file does not bear out."""
        return [
            at_cell(self._doubt(figure))
            for (mark, as_thousands), (figure, at_cell) in self._taken.items()
            if self._is_thousands_mark(mark) is not as_thousands
        ]

    @property
    def decimal(self) -> str | None:
        shown = next(iter(self._decimal_marks)) if len(self._decimal_marks) == 1 else None
        if self._presumes_point and (shown == "." or not (self._decimal_marks or self._stated)):
            return "."  # even if the other files of the same run have commas
        if self._stated:
            return self._stated if shown in (None, self._stated) else None
        # Cells that were typed one by one may have either mark.
        return "." if self.has_shown(".") and self.typed is not None else shown

    def _is_doubtful(self, found: re.Match[str], unit: Unit | None) -> bool:
        if not _DOUBTFUL.fullmatch(figure := found[1]):
            return False
        own = found.string[found.end() : found.end() + 30].partition(";")[0].strip()
        return abs(int(figure.replace(figure[-4], ""))) < self.ceiling(parse_unit(own) if own else unit)

    def _is_thousands_mark(self, mark: str) -> bool | None:
        """A lone 1.200 among decimal commas may be a slip of the finger, so it takes more to be twelve hundred."""
        if mark == self.decimal:
            return False
        is_sure = self.decimal == self._stated or mark in self._thousands_marks
        return True if self.decimal and is_sure else None

    def _has_marks(self, cell: str) -> bool:
        return "," in cell or (
            "." in cell and (self.typed is None or cell in self.typed or not _is_float(cell))
        )

    def _doubt(self, figure: str) -> Words:
        return message(
            _DESPITE.get(self._stated or "", "tables.two_readings"),
            text=quoted(figure),
            whole=figure.replace(figure[-4], ""),
            fraction=f"{float(figure.replace(',', '.')):g}",
            cause=message(_SHOWN["".join(sorted(self._decimal_marks))]),
            remedy=message("tables.state_right_mark") if self._stated else self._remedy,
        )


def _is_float(cell: str) -> bool:
    return cell.lstrip("-").replace(".", "", 1).isdigit()
