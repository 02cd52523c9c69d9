"""A report's tables as XLSX and CSV. Text is always written as text, so it never becomes a formula."""

import csv
import io
from datetime import datetime
from typing import Any

from codecheck.errors import OutputError
from codecheck.report.direction import TextRun, held
from codecheck.report.text import Badge, Inline, Ratio, direction_of, plain_text
from codecheck.report.tree import DataTable, Form, Report
from codecheck.words import ARABIC, message

MAX_ROWS = 1_048_576  # Excel's own limit
_FILTER_BUTTON, _PADDING, _WIDEST = 16, 7, 420  # pixels

_FILLS = {"pass": "#d8eedb", "fail": "#f6c9c4", "not_covered": "#fbe9b7"}
_FILLS |= {"advice_followed": "#e4ebf5", "advice_not_followed": "#c5d5ec"}


def to_xlsx(report: Report) -> bytes:
    import xlsxwriter

    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream, {"in_memory": True}) as book:
        book.set_properties({"created": datetime(2000, 1, 1)})  # the same input gives the same bytes
        for table in _tables(report, Form.WORKBOOK):
            _add_sheet(book, table, report.direction == "rtl")
    return stream.getvalue()


def to_csv(report: Report) -> bytes:
    def written(cell: Inline | None) -> str | float | None:
        value = _value(cell)
        return f"'{value}" if isinstance(value, str) and value.startswith(("=", "+", "-", "@")) else value

    stream = io.StringIO()
    for table in _tables(report, Form.CSV)[:1]:
        rows = ([column.title for column in table.columns], *(row.cells for row in table.rows))
        csv.writer(stream).writerows(map(written, row) for row in rows)
    return stream.getvalue().encode("utf-8-sig")  # the mark tells Excel the encoding


def _tables(report: Report, form: Form) -> list[DataTable]:
    return [block for block in report.blocks(form) if isinstance(block, DataTable)]


def _value(cell: Inline | None) -> str | float | None:
    if isinstance(cell, TextRun):
        return cell.text
    number = cell.value if isinstance(cell, Ratio) else cell
    if isinstance(number, float):
        return float(number)  # not numpy's
    return None if number is None else plain_text(number)


def _add_sheet(book: Any, table: DataTable, is_rtl: bool) -> None:
    if len(table.rows) >= MAX_ROWS:
        raise OutputError(message("report.too_many_rows", sheet=table.name))
    sheet = book.add_worksheet(table.name)
    if is_rtl:
        sheet.right_to_left()
    fills = {kind: book.add_format({"bg_color": fill, "bold": True}) for kind, fill in _FILLS.items()}
    orders = [book.add_format({"reading_order": order}) if is_rtl else None for order in (1, 2)]
    bold = book.add_format({"bold": True, "bottom": 1})
    for place, column in enumerate(table.columns):
        title, cells = plain_text(column.title), [row.cells[place] for row in table.rows]
        values = [_value(cell) for cell in cells]
        sheet.write_string(0, place, title, bold)
        sheet.set_column_pixels(place, place, _width(title, values))
        for number, (cell, value) in enumerate(zip(cells, values, strict=True), 1):
            if isinstance(value, float):
                sheet.write_number(number, place, value)
            elif isinstance(cell, Badge):
                sheet.write_string(number, place, value, fills.get(cell.kind))
            elif value is not None:
                is_arabic = is_rtl and direction_of(cell, "ltr") == "rtl" and bool(ARABIC.search(value))
                # An id takes no marks of direction, so that a look-up from another sheet finds it.
                text = held(value) if is_arabic and not column.holds_ids else value
                sheet.write_string(number, place, text, orders[is_arabic])
    sheet.autofilter(0, 0, len(table.rows), len(table.columns) - 1)
    sheet.freeze_panes(1, 0)


def _width(title: str, values: list[str | float | None]) -> int:
    """In pixels. Each text is measured once, where the library's own fitting measures every cell."""
    from xlsxwriter.utility import xl_pixel_width

    widths = (xl_pixel_width(str(value)) for value in set(values) if value is not None)
    return int(min(max([xl_pixel_width(title) + _FILTER_BUTTON, *widths]) + _PADDING, _WIDEST))
