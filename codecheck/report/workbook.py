"""Listings for spreadsheets. Text is always written as text, so it never becomes a formula."""

import csv
import io
from collections.abc import Iterable
from datetime import datetime
from typing import Any

import xlsxwriter

from codecheck.engine import Status
from codecheck.errors import OutputError
from codecheck.report.direction import ARABIC, held, is_english
from codecheck.report.listing import Cell, Listing, cell_text
from codecheck.sheet.options import Options

MAX_ROWS = 1_048_576  # Excel's own limit

_FILLS = {Status.PASS: "#d8eedb", Status.FAIL: "#f6c9c4", Status.NOT_COVERED: "#fbe9b7"}
_FILLS |= {Status.FOLLOWED: "#e4ebf5", Status.NOT_FOLLOWED: "#c5d5ec"}


def to_xlsx(listings: Iterable[Listing], options: Options) -> bytes:
    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream, {"in_memory": True}) as book:
        book.set_properties({"created": datetime(2000, 1, 1)})  # the same input gives the same bytes
        for listing in listings:
            _add_sheet(book, listing, options)
    return stream.getvalue()


def to_csv(listing: Listing, options: Options) -> bytes:
    def written(cell: Cell) -> str | float:
        if isinstance(cell, float):
            return float(cell)
        text = cell_text(cell, options)
        return f"'{text}" if text.startswith(("=", "+", "-", "@")) else text

    stream = io.StringIO()
    csv.writer(stream).writerows(map(written, row) for row in (listing.columns, *listing.rows))
    return stream.getvalue().encode("utf-8-sig")  # the mark tells Excel the encoding


def _add_sheet(book: Any, listing: Listing, options: Options) -> None:
    sheet = book.add_worksheet(listing.title)
    if options.words["direction"] == "rtl":
        sheet.right_to_left()
    fills = {status: book.add_format({"bg_color": fill, "bold": True}) for status, fill in _FILLS.items()}
    orders = [
        book.add_format({"reading_order": order}) if options.language == "ar" else None for order in (1, 2)
    ]
    sheet.write_row(0, 0, listing.columns, book.add_format({"bold": True, "bottom": 1}))
    number = 0
    for number, row in enumerate(listing.rows, 1):
        if number >= MAX_ROWS:
            raise OutputError(
                f"The sheet {listing.title} has more rows than Excel holds. Use --detail governing."
            )
        for column, cell in enumerate(row):
            if isinstance(cell, Status):
                sheet.write_string(number, column, cell_text(cell, options), fills[cell])
            elif isinstance(cell, str):
                is_arabic = options.language == "ar" and bool(ARABIC.search(cell)) and not is_english(cell)
                # An id takes no marks of direction, so that a look-up from another sheet finds it.
                is_marked = is_arabic and listing.columns[column] != options.words["element"]
                sheet.write_string(number, column, held(cell) if is_marked else cell, orders[is_arabic])
            elif cell is not None:
                sheet.write_number(number, column, float(cell))
    sheet.autofilter(0, 0, number, len(listing.columns) - 1)
    sheet.freeze_panes(1, 0)
    sheet.autofit(420)
