"""Which rows under a header are data. A total is left out with a note, and a row in doubt is refused."""

import re
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from codecheck.errors import BadValue, InputError, Problem, warn
from codecheck.files import MEGABYTE
from codecheck.tables.grids import Grid
from codecheck.tables.headers import REMARKS, Table, cell_at, letters
from codecheck.tables.marks import FIGURE
from codecheck.tables.sources import grids_of
from codecheck.units import parse_unit
from codecheck.words import Words, joined, message

MAX_BYTES = 5 * MEGABYTE  # of a table that a design file names
MAX_PROBLEMS = 100

# Both Python and polars match this.
SUMMARY = (
    r"(?:(?:grand |sub-? ?)?totals?|sum|σ|∑|max(?:imum)?|min(?:imum)?|average|avg|mean|median|range|count"
    r"|peak|rms|std\.? ?dev|(?:ال)?(?:مجموع|[إا]جمالي|متوسط))"
)
_SUMMARY = re.compile(rf"{SUMMARY}\W*", re.IGNORECASE)
_RULE = re.compile(r"[-=_`:*]{3,}")
_WHOLE = re.compile(r"[-+]?[0-9]+")
_REST_OF_NUMBER = re.compile(r"([0-9]+)(?:\.[0-9]+)? ?([^0-9].{0,15})?")


class Screen:
    """Make it once the table's units are known, since those tell which columns hold figures."""

    def __init__(self, table: Table) -> None:
        self._table = table
        self._totals: list[int] = []
        self._sample = [row for row in table.grid.head[table.skipped :] if any(row)]
        headers, is_split_by_commas = table.headers, table.grid.delimiter == ","
        # Some programs end each row of data with a separator.
        widths = [len(row) for row in self._sample]
        self.width = max(len(headers), min(widths) if len(widths) > 1 else 0)
        self._unheaded = [
            place for place, header in enumerate(headers) if not header and not table.is_excerpt
        ]
        self.remarks = [
            place
            for place, header in enumerate(headers)
            if is_split_by_commas and letters(header) in REMARKS and place > min(table.figures, default=place)
        ]
        for row in self._sample:
            table.see_figures(row)

    def admits(self, number: int, cells: list[str]) -> bool:
        """Raises BadValue for a row that cannot be trusted."""
        if self._is_furniture(cells):
            return False
        if self._is_total(cells):
            self._totals.append(number)
            return False
        for place in (*self._unheaded, *range(len(self._table.headers), len(cells))):
            cell = cell_at(cells, place)
            if cell and not (place == 0 and cell.isdigit()):  # pandas numbers its rows
                raise BadValue(self._table.grid.stray(place))
        if pieces := self.split_number(cells):
            raise BadValue(message("tables.split_number", number=pieces))
        return True

    def refuse_data_above_header(self) -> None:
        """As when a sheet is sorted with its header. A title that only has the shape of data gets a note."""
        table = self._table
        for number, row in enumerate(table.grid.head[: table.header_row], table.grid.first_row):
            names = {place: cell for place in table.worded if (cell := cell_at(row, place))}
            figures = [cell for place in table.figures if (cell := cell_at(row, place))]
            if len(names) > 1 and figures and all(map(FIGURE.match, figures)):
                if any(cell_at(below, place) == names[place] for below in self._sample for place in names):
                    raise table.grid.refusal(message("tables.data_above_header"), number)
                warn(table.problem(message("tables.taken_as_title"), None, number))

    def note_totals(self) -> None:
        if totals := self._totals:
            rows = joined([*map(str, totals[:10]), *["..."] * (len(totals) > 10)])
            wording = "tables.total_left_out" if len(totals) == 1 else "tables.totals_left_out"
            warn(Problem(message(wording, rows=rows), self._table.grid.name))

    def _is_furniture(self, cells: list[str]) -> bool:
        """A ruled line, or the header or its units again on a new page."""
        filled = _trimmed(cells)
        is_repeat = filled in (_trimmed(self._table.headers), _trimmed(self._table.unit_row or []))
        return is_repeat or all(_RULE.fullmatch(cell) for cell in filled if cell)

    def _is_total(self, cells: list[str]) -> bool:
        """Its label is all that it has but figures. A load case or a state may be called Max, and is none."""
        table = self._table
        label = next((place for place, cell in enumerate(cells) if _SUMMARY.fullmatch(cell)), None)
        if label is None:
            return False
        if table.is_excerpt:
            return self._may_label_a_total(cells, label)
        is_first = label == min(table.places.values())
        if is_first and table.is_name(cells[label]):
            return False
        return (is_first or label not in table.worded) and not any(
            cell_at(cells, place) for place in table.worded - {label}
        )

    def _may_label_a_total(self, cells: list[str], place: int) -> bool:
        """In a column of figures, or in the margin. Elsewhere `peak` is a remark on a true reading."""
        column = [cell_at(row, place) for row in self._sample]
        if FIGURE.match(next(filter(None, column), "")):
            return True
        is_in_margin = not cell_at(self._table.headers, place) and not any(cells[:place])
        return is_in_margin and not any(column[:1])

    def split_number(self, cells: list[str]) -> str | None:
        """Its second half pushes a figure into the notes, or the row past the header's end."""
        table = self._table
        is_pushed = (table.grid.delimiter == "," and len(cells) > self.width) or any(
            _rest_of_number(cell_at(cells, place).lstrip("+-")) for place in self.remarks
        )
        for place, (first, second) in enumerate(pairwise(cells) if is_pushed else ()):
            if place in table.figures and _WHOLE.fullmatch(first) and (digits := _rest_of_number(second)):
                is_thousands = len(digits) == 3 and len(first.lstrip("+-")) <= 3
                if is_thousands or not table.grid.marks.has_shown("."):
                    return f"{first},{second}"
        return None


def _rest_of_number(cell: str) -> str | None:
    found = _REST_OF_NUMBER.fullmatch(cell)
    return found[1] if found and parse_unit(found[2] or "") else None


def _trimmed(cells: list[str]) -> list[str]:
    end = len(cells)
    while end and not cells[end - 1]:
        end -= 1
    return cells[:end]


class Record(NamedTuple):
    table: Table
    row: int
    cells: dict[str, str]  # by key. No figure in them can be read in two ways.

    def problem(self, words: Words, key: str | None = None) -> Problem:
        return self.table.problem(words, key, self.row)


def small_grids(path: Path, decimal: str | None) -> list[Grid]:
    """`decimal` is the design file's key of that name."""
    grids = grids_of(path, "", MAX_BYTES)
    grids[0].marks.expect(decimal, message("tables.state_mark_in_design"))
    return grids


def records(tables: Sequence[Table]) -> list[Record]:
    """The data of one file's tables, whose units have been read. Raises InputError for all that is in doubt."""
    problems: list[Problem] = []
    found = [record for table in tables for record in _screened(table, problems)]
    marks = tables[0].grid.marks
    for record in found:
        for key, cell in record.cells.items():
            if (place := record.table.places[key]) in record.table.figures:
                unit = record.table.unit_at.get(place)
                record.cells[key] = marks.settled(cell, unit, partial(record.problem, key=key))
    if problems := problems + marks.problems():
        raise InputError(*problems[:MAX_PROBLEMS])
    return found


def _screened(table: Table, problems: list[Problem]) -> Iterator[Record]:
    screen, grid = Screen(table), table.grid
    screen.refuse_data_above_header()
    # A spreadsheet saves a single column with no separator, and so with no quotes about a decimal comma.
    is_one_column = len(table.headers) == 1 and grid.delimiter == "," and grid.marks.decimal == ","
    for number, cells in grid.rows():
        cells = [",".join(cells)] if is_one_column else cells
        try:
            if number >= grid.first_row + table.skipped and screen.admits(number, cells):
                table.see_figures(cells)
                by_key = {key: cell_at(cells, place) for key, place in table.places.items()}
                yield Record(table, number, by_key)
        except BadValue as error:
            problems.append(table.problem(error.words, None, number))
    screen.note_totals()
