"""A polars or pandas data frame as a grid."""

from collections.abc import Iterator
from typing import Any

import polars as pl

from codecheck.errors import InputError
from codecheck.tables.grids import Chunk, Grid
from codecheck.tables.marks import Marks
from codecheck.words import Label, message


class Frame(Grid):
    first_row = 0  # the column names, so that the first row of data is row 1

    def __init__(self, frame: Any, role: str) -> None:
        self.name, self.marks = Label(message("tables.frame", role=role)), Marks(presumes_point=True)
        if isinstance(frame, pl.LazyFrame):
            frame = frame.collect()
        if not hasattr(frame, "columns"):
            raise InputError(message("tables.not_a_frame", role=role))
        self._names = [str(column) for column in frame.columns]
        self._frame = frame if isinstance(frame, pl.DataFrame) else _from_pandas(frame)

    def blocks(self, skipped: int, width: int) -> Iterator[Chunk]:
        yield Chunk(skipped, self._frame.slice(skipped - 1), 1.0)

    def _cells(self) -> Iterator[list[str]]:
        yield self._names
        yield from map(as_text, self._frame.iter_rows())


def as_text(row: tuple[object, ...]) -> list[str]:
    return ["" if cell is None else str(cell) for cell in row]


def _from_pandas(frame: Any) -> pl.DataFrame:
    """By way of numpy and lists, since polars' own conversion needs pyarrow."""
    columns = []
    for place, (_, column) in enumerate(frame.items()):
        if column.dtype.kind in "fiu" and not column.hasnans:
            columns.append(pl.Series(f"c{place}", column.to_numpy()))
        else:
            texts = [
                None if missing else str(cell) for cell, missing in zip(column, column.isna(), strict=True)
            ]
            columns.append(pl.Series(f"c{place}", texts, pl.String))
    return pl.DataFrame(columns)
