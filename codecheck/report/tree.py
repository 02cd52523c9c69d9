"""The blocks of a report. Each is plain data, and is placed with the forms that take it."""

from collections.abc import Iterator
from enum import Flag, auto
from typing import NamedTuple

from codecheck.report.direction import Direction, TextRun
from codecheck.report.figures import Picture
from codecheck.report.text import Badge, Inline, Style


class Form(Flag):
    SCREEN = auto()
    PAPER = auto()
    TERMINAL = auto()  # prints headings, paragraphs, lists and tables
    WORKBOOK = auto()  # has a sheet for each table
    CSV = auto()  # holds the first table
    PAGES = SCREEN | PAPER
    TEXT = PAGES | TERMINAL
    SPREADSHEETS = WORKBOOK | CSV
    ALL = TEXT | SPREADSHEETS


class Heading(NamedTuple):
    content: Inline
    level: int  # 0 names a document. 1 to 3 are in a PDF's bookmarks; 4 looks like 3, and is not.
    anchor: str = ""
    entry: Inline | None = None  # its line in the table of contents, if it has one
    starts_page: bool = False


class TableOfContents(NamedTuple):
    pass


class Paragraph(NamedTuple):
    content: Inline
    style: Style | None = None
    stays_with_next: bool = False


class BulletList(NamedTuple):
    items: tuple[Inline, ...]
    is_tight: bool = False


class ValueList(NamedTuple):
    """Names and their values, with so many pairs to a line."""

    pairs: tuple[tuple[Inline, Inline], ...]
    across: int = 1


class TableColumn(NamedTuple):
    title: Inline
    width: float = 0  # in mm. The columns that have none share the rest.
    least_width: float = 0  # in a table with no widths, whose columns fit their cells
    is_unbroken: bool = False
    holds_ids: bool = False  # which a spreadsheet must be able to look up
    forms: Form = Form.ALL


class TableRow(NamedTuple):
    cells: tuple[Inline | None, ...]
    below: tuple["Block", ...] = ()  # on pages, across the whole table
    is_wrong: bool = False


class DataTable(NamedTuple):
    columns: tuple[TableColumn, ...]
    rows: tuple[TableRow, ...]
    name: str = ""  # of its sheet in a workbook
    anchor: str = ""
    is_small: bool = False
    stays_whole: bool = False
    filters: tuple[Badge, ...] = ()  # with any, a reader on screen can sort, search and filter it

    def for_form(self, form: Form) -> "DataTable":
        kept = [place for place, column in enumerate(self.columns) if form in column.forms]
        if len(kept) == len(self.columns):
            return self
        rows = (row._replace(cells=tuple(row.cells[place] for place in kept)) for row in self.rows)
        return self._replace(columns=tuple(self.columns[place] for place in kept), rows=tuple(rows))


class WorkedLine(NamedTuple):
    """A step of a calculation. With no source, it only lists values."""

    title: Inline
    content: Inline
    source: Inline | None = None
    anchor: str = ""
    is_check: bool = False


class Working(NamedTuple):
    lines: tuple[WorkedLine, ...]
    title: Inline | None = None  # beside all the lines, if they are versions of one step


class SideBySide(NamedTuple):
    blocks: tuple["Block", ...]


class Folded(NamedTuple):
    """Opens on a click."""

    title: Inline
    blocks: tuple["Block", ...]


Block = (
    Heading
    | TableOfContents
    | Paragraph
    | BulletList
    | ValueList
    | DataTable
    | Working
    | Picture
    | SideBySide
    | Folded
)


class TitleBlock(NamedTuple):
    """At the top of every page."""

    title: TextRun
    number: TextRun
    engineer: TextRun
    checker: TextRun
    date: TextRun
    revision: TextRun
    logo: str | None  # a data URI


class Report(NamedTuple):
    name: str  # such as "Audit of a steel structure"
    language: str
    direction: Direction
    title_block: TitleBlock
    footer: Inline
    placed: tuple[tuple[Form, Block], ...]

    def blocks(self, form: Form) -> Iterator[Block]:
        """Those that one form takes."""
        for forms, block in self.placed:
            if form in forms:
                yield block.for_form(form) if isinstance(block, DataTable) else block
