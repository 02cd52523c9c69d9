"""A model's tables, a block of columns at a time. Every bad cell is named, and no row is dropped in silence."""

import re
import unicodedata
from collections.abc import Iterator
from functools import partial

import numpy as np
import polars as pl
from numpy.typing import NDArray

from codecheck.errors import BadValue, InputError, Problem, quoted
from codecheck.tables.frames import as_text
from codecheck.tables.grids import Chunk
from codecheck.tables.headers import Table, cell_at, without_unit
from codecheck.tables.marks import EITHER_WAY, AtCell
from codecheck.tables.rows import MAX_PROBLEMS, SUMMARY, Screen
from codecheck.units import LARGEST, Unit, parse_number, plain_text
from codecheck.words import Words, message

MAX_NAME = 200

_WHOLE = re.compile(r"([0-9]+)\.0")


def tidy(name: str | None) -> str:
    """A name as it is shown. A number that came through a spreadsheet loses its .0."""
    if name is None or (name.isascii() and name.isalnum()):
        return name or ""
    text = " ".join(unicodedata.normalize("NFC", plain_text(name)).split())
    return whole[1] if (whole := _WHOLE.fullmatch(text)) else text


class Names:
    """Numbers the distinct names of a column, whatever their letter case."""

    def __init__(self) -> None:
        self.shown: list[str] = []
        self.numbers: dict[str, int] = {}

    def number(self, name: str) -> int:
        number = self.numbers.setdefault(name.casefold(), len(self.shown))
        if number == len(self.shown):
            self.shown.append(name)
        self.shown[number] = min(self.shown[number], name)  # the same in any order of rows
        return number


class Reader:
    """Reads the blocks of one table, whose units have been read. `finish` raises if anything was wrong."""

    def __init__(self, table: Table, decimal: str | None) -> None:
        self.table = table
        self._marks = table.grid.marks
        self._marks.expect(decimal, message("tables.state_mark_as_option"))
        self._problems: list[Problem] = []
        self._block: Chunk
        self.rows: NDArray[np.int64]  # the block's row numbers

    def blocks(self) -> Iterator[float]:
        """Steps through the blocks, with only their rows of data. Yields the share that has been read."""
        screen = Screen(self.table)
        screen.refuse_data_above_header()
        for block in self.table.grid.blocks(self.table.skipped, screen.width):
            self._block, self.rows = block, np.arange(block.first_row, block.first_row + block.cells.height)
            if _is_blank(self._block.cells.to_series(min(self.table.places.values()))).any():
                blank = [_is_blank(column).to_numpy() for column in self._block.cells]
                self._keep(~np.logical_and.reduce(blank))
            kept = np.ones(len(self.rows), np.bool_)
            for place in np.flatnonzero(self._unusual(screen)).tolist():
                kept[place] = self._admits(screen, place)
            self._keep(kept)
            if len(self.rows):
                yield self._block.share_read
        screen.note_totals()

    def refuse(self, key: str | None, row: int, words: Words) -> None:
        self._problems.append(self.table.problem(words, key, int(row)))
        if len(self._problems) >= MAX_PROBLEMS:
            stopped = message("tables.too_many_errors", count=MAX_PROBLEMS)
            raise InputError(*self._sorted(), Problem(stopped, self.table.grid.name))

    def finish(self) -> None:
        self._problems += self._marks.problems()
        if self._problems:
            raise InputError(*self._sorted())

    def names(self, key: str, *, required: bool = True) -> tuple[list[str], NDArray[np.uint32]]:
        """The distinct names in the block, and for each row the place of its own."""
        cells = self._block.cells.to_series(self.table.places[key]).cast(pl.String).fill_null("")
        distinct = cells.unique()
        places = cells.cast(pl.Enum(distinct)).to_physical().to_numpy().astype(np.uint32)
        names = [tidy(name) for name in distinct.to_list()]
        for place, name in enumerate(names):
            if (required and not name) or len(name) > MAX_NAME or not _is_printable(name):
                fault = message("tables.bad_name", name=quoted(name)) if name else message("tables.empty")
                for row in self.rows[places == place]:
                    self.refuse(key, row, fault)
        return names, places

    def texts(self, key: str, *, required: bool = True) -> list[str]:
        names, places = self.names(key, required=required)
        return [names[place] for place in places.tolist()]

    def quantities(self, key: str) -> list[str]:
        """Cells that may be words, or figures with their units, such as `2,5 m; 4 m`."""
        texts = self.texts(key, required=False)
        for text in set(texts):
            self._marks.see(text)
        return [self._marks.settled(text, None, self._cell(key, n)) for n, text in enumerate(texts)]

    def numbers(self, key: str, unit: Unit, *, required: bool = True) -> NDArray[np.float64]:
        """In N and mm. An empty cell that is not required is NaN."""
        cells = self._block.cells.to_series(self.table.places[key])
        if not cells.dtype.is_numeric():
            cells = cells.cast(pl.String)
        numbers = cells.cast(pl.Float64, strict=False)
        if cells.dtype == pl.String:
            numbers = self._with_marks(key, cells, numbers, unit)
        values = numbers.to_numpy(writable=True)
        for place in np.flatnonzero(~(np.abs(values) <= float(LARGEST))).tolist():
            values[place] = self._slowly(key, cells[place], place, unit, required)
        scaled: NDArray[np.float64] = values * float(unit.size)
        return scaled

    def _keep(self, kept: NDArray[np.bool_]) -> None:
        if not kept.all():
            self.rows = self.rows[kept]
            self._block = self._block._replace(cells=self._block.cells.filter(pl.Series(kept)))

    def _unusual(self, screen: Screen) -> NDArray[np.bool_]:
        """The few rows that the screen might not admit. It is too slow for them all."""
        table, cells = self.table, self._block.cells
        named = min(table.worded, default=0)
        labels = (pl.escape_regex(cell_at(row or [], named)) for row in (table.headers, table.unit_row))
        names = cells.to_series(named).cast(pl.String).fill_null("")
        distinct = names.unique()
        odd = distinct.filter(distinct.str.contains(rf"(?i)^[\W_]*(?:|{SUMMARY}|{'|'.join(labels)})\W*$"))
        flags = [names.is_in(odd.to_list())] if len(odd) else []
        for place, column in enumerate(cells):
            if column.null_count() == len(column):
                continue
            if place >= screen.width and table.grid.delimiter == ",":
                flags.append(column.is_not_null())
            elif place in screen.remarks:
                flags.append(column.str.contains(r"^\s*[-+]?[0-9]").fill_null(False))
            elif not cell_at(table.headers, place):
                is_numbering = place == 0 and column.cast(pl.Int64, strict=False).null_count() == 0
                flags += [] if is_numbering else [~_is_blank(column)]
        unusual = np.zeros(cells.height, np.bool_)
        for flag in flags:
            unusual |= flag.to_numpy()
        return unusual

    def _admits(self, screen: Screen, place: int) -> bool:
        row = self._block.cells.row(place)
        while row and row[-1] is None:
            row = row[:-1]
        try:
            return screen.admits(int(self.rows[place]), [plain_text(cell) for cell in as_text(row)])
        except BadValue as error:
            self.refuse(None, self.rows[place], error.words)
            return False

    def _with_marks(self, key: str, cells: pl.Series, numbers: pl.Series, unit: Unit) -> pl.Series:
        """Figures with one mark. The file's `Marks` is shown a sample of each kind, and judges for them all."""
        is_plain = numbers.null_count() == cells.null_count()
        if not is_plain:
            cells = cells.str.strip_chars()
            numbers = cells.str.replace(",", ".", literal=True).cast(pl.Float64, strict=False)
        for mark in "." if is_plain else ".,":
            if self._marks.has_nothing_to_learn(mark):
                continue
            is_marked = cells.str.contains(mark, literal=True) & numbers.is_not_null()
            if mark == "." and self._marks.typed is not None:
                is_marked &= cells.is_in(list(self._marks.typed))
            is_possible = (numbers.abs() * 1000).round() < self._marks.ceiling(unit)
            is_doubtful = (is_marked & is_possible & cells.str.contains(EITHER_WAY % mark)).fill_null(False)
            for sure in cells.filter(is_marked & ~is_doubtful).head(1):
                self._marks.see(sure, unit)
            for place in is_doubtful.arg_true().head(1):
                if self._marks.takes_as_thousands(cells[place], self._cell(key, place)):
                    numbers = (numbers * 1000).round().zip_with(is_doubtful, numbers)
        return numbers

    def _slowly(self, key: str, cell: object, place: int, unit: Unit, required: bool) -> float:
        """Arabic digits, grouped thousands, a repeat of the column's unit, and all that is no number."""
        text = "" if cell is None or cell != cell else plain_text(str(cell)).strip('"')
        try:
            if text:
                self._marks.see(text, unit)
                settled = self._marks.settled(text, unit, self._cell(key, place))
                return float(parse_number(without_unit(settled, unit)))
            if required:
                raise BadValue(message("tables.empty_number"))
        except BadValue as error:
            self.refuse(key, self.rows[place], error.words)
        return np.nan

    def _cell(self, key: str, place: int) -> AtCell:
        return partial(self.table.problem, key=key, row=self.rows.item(place))

    def _sorted(self) -> list[Problem]:
        return sorted(self._problems, key=lambda problem: problem.line or 0)


def _is_blank(column: pl.Series) -> pl.Series:
    return (column.str.strip_chars() == "").fill_null(True) if column.dtype == pl.String else column.is_null()


def _is_printable(name: str) -> bool:
    return name.isprintable() or not any(unicodedata.category(letter) == "Cc" for letter in name)
