"""The small tables that a design file names, row by row in plain Python."""

from collections.abc import Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import NamedTuple

from codecheck.errors import BadValue, InputError, Problem
from codecheck.files import MEGABYTE
from codecheck.tables.grids import Grid, grids_of
from codecheck.tables.headers import Table, cell_at
from codecheck.tables.screening import Screen
from codecheck.words import Words, message

MAX_BYTES = 5 * MEGABYTE
MAX_PROBLEMS = 100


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
                for place in table.figures:
                    grid.marks.see(cell_at(cells, place), table.unit_at.get(place))
                yield Record(
                    table, number, {key: cell_at(cells, place) for key, place in table.places.items()}
                )
        except BadValue as error:
            problems.append(table.problem(error.words, None, number))
    screen.note_totals()
