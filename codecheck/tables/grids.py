"""Cells in rows and columns, whatever they came from. A file's cells are all read as text."""

from collections.abc import Iterable, Iterator
from functools import cached_property
from itertools import islice
from typing import TYPE_CHECKING, NamedTuple

from codecheck.errors import InputError, Problem, warn
from codecheck.tables.marks import Marks
from codecheck.units import plain_text
from codecheck.words import Words, message

if TYPE_CHECKING:
    import polars

HEAD_ROWS = 100  # a table's header must stand within these

Row = tuple[int, list[str]]  # its number, counted from 1 as a spreadsheet does, and its cells


class Chunk(NamedTuple):
    first_row: int
    cells: "polars.DataFrame"
    share_read: float


class Grid:
    name: str  # for messages
    marks: Marks  # shared by all the grids of a file
    sheet: str | None = None
    delimiter: str | None = None
    first_row = 1

    @property
    def source(self) -> str:
        """The file or the data frame that holds it."""
        return self.name

    @cached_property
    def head(self) -> list[list[str]]:
        """The first rows, trimmed."""
        return [[plain_text(cell) for cell in cells] for cells in islice(self._cells(), HEAD_ROWS)]

    def titles(self) -> list[str]:
        """The cells that start a program's table."""
        return [cell for row in self.head for cell in row if cell.upper().startswith("TABLE:")]

    def rows(self) -> Iterator[Row]:
        """The rows that hold anything, trimmed."""
        for number, cells in enumerate(self._cells(), self.first_row):
            if any(trimmed := [plain_text(cell) for cell in cells]):
                yield number, trimmed

    def blocks(self, skipped: int, width: int) -> Iterator[Chunk]:
        """The rows after the first `skipped`. Any cells past `width` come in further columns."""
        yield self._block_of(islice(self._cells(), skipped, None), self.first_row + skipped, width, 1.0)

    def _cells(self) -> Iterator[list[str]]:
        """Every row, blank or not."""
        raise NotImplementedError

    def _block_of(self, rows: Iterable[list[str]], first_row: int, width: int, share: float) -> Chunk:
        import polars as pl

        fitted: list[list[str | None]] = []
        for number, cells in enumerate(rows, first_row):
            if far := next((n for n, cell in enumerate(cells[width + 1 :], width + 1) if cell.strip()), None):
                raise self.refusal(self.stray(far), number)
            fitted.append([*cells[: width + 1], *[None] * (width + 1 - len(cells))])
        schema = {f"c{place}": pl.String for place in range(width + 1)}
        return Chunk(first_row, pl.DataFrame(fitted, schema, orient="row"), share)

    def stray(self, place: int) -> Words:
        """What to say of a cell that has no header."""
        if self.delimiter != ",":
            return message("tables.no_header", number=place + 1)
        if place == 1 and not any(len(row) > 2 for row in self.head):
            return message("tables.decimal_comma_splits")
        return message("tables.no_header_or_split", number=place + 1)

    def refusal(self, words: Words, row: int | None = None) -> InputError:
        return InputError(Problem(words, self.name, row))


def note_unread(grids: Iterable[Grid], reason: Words) -> None:
    for grid in grids:
        if any(map(any, grid.head)):
            warn(Problem(message("tables.not_read", reason=reason), grid.name))
