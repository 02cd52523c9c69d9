"""A text file as grids: which character separates its cells, and where each of its tables starts."""

import csv
import io
import re
from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property
from itertools import chain, islice
from pathlib import Path

from codecheck.files import MEGABYTE, read_text, stream_text, too_large
from codecheck.tables.grids import HEAD_ROWS, Chunk, Grid
from codecheck.tables.marks import FIGURE, Marks
from codecheck.tables.printed import is_printed, printed_tables
from codecheck.units import plain_text
from codecheck.words import message

BLOCK_BYTES = 8 * MEGABYTE
MAX_PRINTED_BYTES = 100 * MEGABYTE

_SEPARATOR_LINE = re.compile(r'"?sep=([^\w\r\n"])"?(?=\n)', re.IGNORECASE)  # Excel's
_QUOTED = re.compile(r'"[^"]*"')
_TITLE = re.compile(r'\btable:[^"\r\n]*', re.IGNORECASE)
_END = "\uffff"  # no text holds it


def tables_in(path: Path, limit: int | None) -> list[Grid]:
    pieces = iter([(read_text(path, limit), 1.0)]) if limit else stream_text(path, BLOCK_BYTES)
    first, share = next(pieces, ("", 1.0))
    start = first.split("\n", 2 * HEAD_ROWS)[: 2 * HEAD_ROWS]
    if is_printed(start):
        texts = [first, *(text for text, _ in islice(pieces, MAX_PRINTED_BYTES // BLOCK_BYTES))]
        if next(pieces, None):
            raise too_large(path, MAX_PRINTED_BYTES)
        return printed_tables("".join(texts).split("\n"), str(path))
    stated = _SEPARATOR_LINE.match(first)
    delimiter = stated[1] if stated else delimiter_of(start)
    return [_Delimited(str(path), delimiter, (first[stated.end() if stated else 0 :], share), pieces)]


def delimiter_of(start: list[str]) -> str:
    """A comma may be a decimal mark or part of a name, so it separates only where nothing else does."""
    lines = [line for line in _QUOTED.sub("_", "\n".join(start)).split("\n") if line.strip()]
    counts = {delimiter: sum(delimiter in line for line in lines) for delimiter in "\t;|"}
    delimiter = max(counts, key=counts.__getitem__)
    titles = next((place for place, line in enumerate(lines) if delimiter in line), len(lines))
    count = counts[delimiter]
    is_common = count * 2 >= len(lines) or (count > 1 and count * 2 > len(lines) - titles)
    is_within_cells = any(_heads_commas(lines[place], lines[place + 1 :]) for place in range(titles))
    return delimiter if count and is_common and not is_within_cells else ","


def _heads_commas(line: str, beneath: list[str]) -> bool:
    """Whether it is the header of rows that commas separate, as `id,restraints` is of `B1,2 m; 4 m`."""
    cells = line.rstrip(", ").split(",")
    is_header = len(cells) > 1 + (", " in line) and not any(map(FIGURE.match, cells))
    return is_header and all(row.count(",") >= min(len(cells) - 1, 2) for row in beneath[:2])


class _Delimited(Grid):
    """It is read in blocks. A file of more than one block can be gone through only once."""

    delimiter: str

    def __init__(
        self, name: str, delimiter: str, first: tuple[str, float], rest: Iterator[tuple[str, float]]
    ) -> None:
        self.name, self.delimiter = name, delimiter
        self._first, self._rest = first, rest
        self.marks = Marks(presumes_point=delimiter == "," and "," in first[0])

    @cached_property
    def head(self) -> list[list[str]]:
        lines = self._first[0].split("\n", 4 * HEAD_ROWS)
        lines = lines if self._first[1] == 1 and len(lines) <= 4 * HEAD_ROWS else lines[:-1]
        rows = self._parsed("\n".join(lines), 1, is_whole=False)
        return [[plain_text(cell) for cell in cells] for cells in islice(rows, HEAD_ROWS)]

    def titles(self) -> list[str]:
        """Only a file that starts as an export is searched to its end."""
        if not super().titles():
            return []
        pieces = [self._first] if self._first[1] == 1 else stream_text(Path(self.name), BLOCK_BYTES)
        return [title.split(self.delimiter)[0] for text, _ in pieces for title in _TITLE.findall(text)]

    def blocks(self, skipped: int, width: int) -> Iterator[Chunk]:
        row = 1
        for text, share in self._whole_rows():
            if row == 1:  # titles may be of any shape
                lines = io.StringIO(text)
                row += len(list(islice(self._reader(lines), skipped)))
                text = lines.read()
            block = self._quickly(text, row, width, share)
            block = block or self._block_of(self._parsed(text, row), row, width, share)
            yield block
            row += block.cells.height

    def _cells(self) -> Iterator[list[str]]:
        return self._parsed("".join(text for text, _ in self._whole_rows()), 1)

    def _whole_rows(self) -> Iterator[tuple[str, float]]:
        pending = ""
        for piece, share in chain([self._first], self._rest):
            text = pending + piece
            end = len(text) if share == 1 else _last_row_end(text)
            text, pending = text[:end], text[end:]
            if len(pending) > 4 * BLOCK_BYTES:
                raise self.refusal(message("tables.quote_never_closed"))
            if text:
                yield text, share

    def _quickly(self, text: str, row: int, width: int, share: float) -> Chunk | None:
        """By polars, unless the text is such that polars and Python's `csv` might read it differently."""
        import polars as pl

        mark = f"\\x{{{ord(self.delimiter):x}}}"
        cell = f'(?:"(?:[^"\\n]|"")*"|[^"\\n{mark}]*)'
        if '"' in text and not pl.Series([text]).str.contains(f"^(?:{cell}[\\n{mark}])*{cell}$").item():
            return None
        # A header of our own fixes the number of columns, whatever the first line holds.
        header = self.delimiter.join(f"c{place}" for place in range(width + 1))
        data = f"{header}\n{text}\n".encode() if text[-1:] not in "\n" else f"{header}\n{text}".encode()
        if self.delimiter == ",":  # an empty last cell is told from none, since it may show a split number
            data = data.replace(b",\n", b", \n")
        with suppress(pl.exceptions.PolarsError, ValueError):
            return Chunk(row, pl.read_csv(data, separator=self.delimiter, infer_schema=False), share)
        return None

    def _reader(self, lines: Iterator[str]) -> Iterator[list[str]]:
        return csv.reader(lines, delimiter=self.delimiter, skipinitialspace=True)

    def _parsed(self, text: str, row: int, *, is_whole: bool = True) -> Iterator[list[str]]:
        try:
            for cells in self._reader(chain(io.StringIO(text), [_END] * is_whole)):
                if cells == [_END]:
                    return
                if cells and cells[-1].endswith(_END):
                    raise self.refusal(message("tables.quote_never_closed"), row)
                if is_whole and any("\n" in cell and self._holds_rows(cell, len(cells)) for cell in cells):
                    raise self.refusal(message("tables.quote_takes_rows"), row)
                yield cells
                row += 1
        except csv.Error as error:
            raise self.refusal(message("tables.invalid_csv", cause=str(error)), row) from None

    def _holds_rows(self, cell: str, width: int) -> bool:
        """As between two ditto marks."""
        lines = (line.split(self.delimiter) for line in cell.split("\n")[1:])
        return any(len(cells) >= max(width, 2) and any(map(FIGURE.match, cells)) for cells in lines)


def _last_row_end(text: str) -> int:
    """Past the last line end that is not inside quotation marks."""
    end = text.rfind("\n")
    is_open = end > 0 and text.count('"', 0, end) % 2
    while is_open and end > 0:
        earlier = text.rfind("\n", 0, end)
        is_open, end = (is_open + text.count('"', earlier + 1, end)) % 2, earlier
    return end + 1
