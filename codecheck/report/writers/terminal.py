"""A report's short form, printed. Users' text is never read as markup."""

from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text

from codecheck.report.lettering import spelt_out
from codecheck.report.text import Badge, Inline, plain_text
from codecheck.report.tree import BulletList, DataTable, Form, Heading, Paragraph, Report

_COLOURS = {"pass": "green", "fail": "bold red", "not_covered": "bold yellow"}
_COLOURS |= {"advice_followed": "blue", "advice_not_followed": "bold blue"}
_UNLIMITED = 10_000


def print_report(report: Report) -> None:
    console = Console(markup=False, emoji=False, highlight=False)
    if not console.is_terminal:  # lines sent to a file are not wrapped
        console.width = _UNLIMITED
    for block in report.blocks(Form.TERMINAL):
        match block:
            case Heading(content) | Paragraph(content):
                console.print(plain_text(content))
            case BulletList(items):
                for item in items:
                    console.print(f"  - {plain_text(item)}")
            case DataTable() if block.rows:
                console.print(_table(block, console.encoding))


def _table(block: DataTable, encoding: str) -> Table:
    def text(cell: Inline | None) -> Text:
        """Spelt out before the columns are measured, so that they stay in line."""
        colour = _COLOURS.get(cell.kind, "") if isinstance(cell, Badge) else ""
        return Text(spelt_out(plain_text(cell), encoding), colour)

    table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, padding=(0, 1, 0, 0))
    for column in block.columns:
        table.add_column(text(column.title), overflow="fold")
    for row in block.rows:
        table.add_row(*map(text, row.cells))
    return table
