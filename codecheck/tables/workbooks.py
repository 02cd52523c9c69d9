"""A workbook's sheets as grids. fastexcel reads the values; what it would hide is looked for in the XML."""

import io
import posixpath
import re
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
from itertools import islice
from pathlib import Path
from xml.etree import ElementTree

import fastexcel
import polars as pl

from codecheck.errors import InputError, Problem
from codecheck.files import MEGABYTE, read_bytes, unreadable
from codecheck.tables.frames import as_text
from codecheck.tables.grids import Chunk, Grid, Row
from codecheck.tables.marks import Marks
from codecheck.words import Label, Words, message

MAX_BYTES = 300 * MEGABYTE
UNPACKS_TO = 10  # times the limit on the file
# Every cell up to the farthest takes memory. The rectangle may hold this many, or so many for each that is used.
FREE_CELLS, CELLS_PER_USED = 2_000_000, 30

_TITLE = r"(?i)^\s*table:"
_ERROR_OR_FORMULA = re.compile(rb"""t=["']e["']|[<:]f[ >/]""")
_ROW = re.compile(rb"""row [^>]*?\br=["']([0-9]{1,9})""")
_WIDE_CELL = re.compile(rb"""r=["']([A-Z]{2,7})[0-9]""")
_FILLED_CELL = re.compile(rb"""[<:]c [^>]*?\br=["']([A-Z]{1,7})([0-9]{1,9})["'][^>]*(?<!/)>(?!</)""")
_MERGED = re.compile(rb"""mergeCell ref=["']([A-Z]{1,3})([0-9]{1,7}):[A-Z]+([0-9]{1,7})""")
_TYPED_FIGURE = re.compile(rb">\s*([-+]?[0-9]*\.[0-9]+)\s*</(?:\w+:)?t>")


def sheets_of(path: Path, limit: int | None) -> list[Grid]:
    """Hidden sheets too."""
    limit = limit or MAX_BYTES
    data = read_bytes(path, limit)
    with _unless_damaged(path):
        package = zipfile.ZipFile(io.BytesIO(data))
        if sum(part.file_size for part in package.infolist()) > UNPACKS_TO * limit:
            megabytes = UNPACKS_TO * limit // MEGABYTE
            raise unreadable(path, message("tables.unpacks_too_large", megabytes=megabytes))
        book, marks = fastexcel.read_excel(data), Marks()
        shared = (package.read(name) for name in package.namelist() if "sharedstrings" in name.lower())
        typed = {figure for xml in shared for figure in _TYPED_FIGURE.findall(xml)}
        sheets: list[Grid] = []
        for name, part in _worksheets(package):
            xml = package.read(part)
            typed.update(_TYPED_FIGURE.findall(xml) if b"inlineStr" in xml else ())
            sheets.append(_Sheet(book, path, name, xml, marks))
    if not sheets:
        raise unreadable(path, message("tables.no_sheet"))
    marks.typed = frozenset(figure.decode() for figure in typed)
    return sheets


@contextmanager
def _unless_damaged(path: Path) -> Iterator[None]:
    try:
        yield
    except (
        *(LookupError, OSError, EOFError, RuntimeError, zlib.error, zipfile.BadZipFile),
        *(ElementTree.ParseError, fastexcel.FastExcelError),
    ):
        raise unreadable(path, message("tables.not_a_workbook")) from None


def _worksheets(package: zipfile.ZipFile) -> Iterator[tuple[str, str]]:
    """Each one's name and part. A chart's sheet has no cells."""
    links = {
        link.get("Id"): link for link in ElementTree.fromstring(package.read("xl/_rels/workbook.xml.rels"))
    }
    for sheet in ElementTree.fromstring(package.read("xl/workbook.xml")).findall(".//{*}sheet"):
        for link in (links[value] for key, value in sheet.items() if key.endswith("}id")):
            if link.get("Type", "").endswith("/worksheet"):
                yield sheet.get("name", ""), posixpath.join("/xl", link.get("Target", ""))[1:]


class _Sheet(Grid):
    def __init__(self, book: fastexcel.ExcelReader, path: Path, sheet: str, xml: bytes, marks: Marks) -> None:
        self.name = Label(message("tables.sheet", path=path, sheet=sheet))
        self.sheet, self.marks, self._path = sheet, marks, path
        if far := _far_cell(xml):
            raise self.refusal(message("tables.far_cell", cell=far))
        # As text: a guessed type would turn a late 12,5 into an empty cell.
        cells = book.load_sheet(sheet, header_row=None, skip_rows=0, dtypes="string").to_polars()
        self._frame = _unmerged(cells, xml)
        self._xml = xml if _ERROR_OR_FORMULA.search(xml) else b""

    @property
    def source(self) -> str:
        return str(self._path)

    def titles(self) -> list[str]:
        return [cell for column in self._frame for cell in column.filter(column.str.contains(_TITLE))]

    def rows(self) -> Iterator[Row]:
        if self._faults:
            raise InputError(*self._faults)
        return super().rows()

    def blocks(self, skipped: int, width: int) -> Iterator[Chunk]:
        if self._faults:
            raise InputError(*self._faults)
        yield Chunk(skipped + 1, self._frame.slice(skipped), 1.0)

    def _cells(self) -> Iterator[list[str]]:
        return map(as_text, self._frame.iter_rows())

    @cached_property
    def _faults(self) -> list[Problem]:
        """An error such as #N/A, or a formula that was never worked out, would read as an empty cell."""
        with _unless_damaged(self._path):
            faults = islice(_cells_without_values(self._xml), 10) if self._xml else ()
            return [Problem(fault, self.name) for fault in faults]


def _far_cell(xml: bytes) -> str | None:
    allowed = max(FREE_CELLS, CELLS_PER_USED * xml.count(b"c r="))
    width = max(map(_column, {b"Z", *_WIDE_CELL.findall(xml)}))
    if 0 < width * max(map(int, _ROW.findall(xml)), default=0) <= allowed:
        return None
    # Cells that hold only a format take no room.
    filled = [(_column(letters), int(row), letters) for letters, row in _FILLED_CELL.findall(xml)]
    if not filled or max(cell[0] for cell in filled) * max(cell[1] for cell in filled) <= allowed:
        return None
    _, row, letters = max(filled, key=lambda cell: cell[0] * cell[1])
    return f"{letters.decode()}{row}"


def _unmerged(cells: pl.DataFrame, xml: bytes) -> pl.DataFrame:
    """A cell that is merged over several rows holds for each of them."""
    merged = [
        (_column(letters), int(top) - 1, int(bottom))
        for letters, top, bottom in _MERGED.findall(xml)
        if top != bottom
    ]
    if not merged:
        return cells
    # fastexcel leaves out the empty columns on the left.
    left = min(map(_column, {letters for letters, _ in _FILLED_CELL.findall(xml)}), default=1)
    is_filled = cells.select(pl.sum_horizontal(pl.all().is_not_null()) > 0).to_series().to_list()
    columns: dict[int, list[str | None]] = {}
    for column, top, end in merged:
        if 0 <= (place := column - left) < cells.width:
            if place not in columns:
                columns[place] = cells.to_series(place).to_list()
            for row in range(top + 1, min(end, cells.height)):
                if is_filled[row]:
                    columns[place][row] = columns[place][top]
    return cells.with_columns(
        pl.Series(cells.columns[place], values, pl.String) for place, values in columns.items()
    )


def _column(letters: bytes) -> int:
    """A is 1."""
    return sum((letter - ord("A") + 1) * 26**power for power, letter in enumerate(reversed(letters)))


def _cells_without_values(xml: bytes) -> Iterator[Words]:
    for _, row in ElementTree.iterparse(io.BytesIO(xml)):
        if row.tag.endswith("}row"):
            for cell in row:
                place, kind, value = cell.get("r", ""), cell.get("t"), cell.findtext("{*}v")
                if kind == "e":
                    yield message("tables.cell_error", cell=place, error=value)
                elif not value and kind != "str" and cell.find("{*}f") is not None:
                    yield message("tables.formula_without_value", cell=place)
            row.clear()
