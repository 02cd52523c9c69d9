"""Short reports for the terminal."""

from collections import Counter
from collections.abc import Iterable, Sequence

from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text

from codecheck.engine import Status
from codecheck.report.lettering import spelt_out
from codecheck.report.listing import Listing, cell_text
from codecheck.report.numbers import ratio_text
from codecheck.results import DesignResult
from codecheck.sheet.limits import grouped_limits, limit_lines
from codecheck.sheet.options import Options

_COLOURS = {Status.PASS: "green", Status.FAIL: "bold red", Status.NOT_COVERED: "bold yellow"}
_COLOURS |= {Status.FOLLOWED: "blue", Status.NOT_FOLLOWED: "bold blue"}
_UNLIMITED = 10_000


def console() -> Console:
    """Users' text is never read as markup, and lines sent to a file are not wrapped."""
    plain = Console(markup=False, emoji=False, highlight=False)
    if not plain.is_terminal:
        plain.width = _UNLIMITED
    return plain


def print_table(columns: Sequence[str], rows: Iterable[Sequence[str | Text]]) -> None:
    table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, padding=(0, 1, 0, 0))
    screen = console()
    for column in columns:
        table.add_column(_lettered(column, screen), overflow="fold")
    for row in rows:
        table.add_row(*(_lettered(cell, screen) for cell in row))
    screen.print(table)


def _lettered(cell: str | Text, screen: Console) -> str | Text:
    """Spelt out before the columns are measured, so that they stay in line."""
    spelt = spelt_out(str(cell), screen.encoding)
    return cell if spelt == str(cell) else Text(spelt, getattr(cell, "style", ""))


def print_lines(*lines: str) -> None:
    for line in lines:
        console().print(line)


def print_listing(listing: Listing, options: Options) -> None:
    rows = [
        [Text(cell_text(cell, options), _COLOURS[cell] if isinstance(cell, Status) else "") for cell in row]
        for row in listing.rows
    ]
    if rows:
        print_table(listing.columns, rows)


def print_summary(result: DesignResult, options: Options) -> None:
    words = options.words
    rows, remarks = [], []
    for element in result.elements:
        check = element.governing
        governing = options.named(check) if check else ("", "")
        verdict = Text(words["status"][element.status], _COLOURS[element.status])
        rows.append(
            (
                element.id,
                verdict,
                ratio_text(element.utilisation),
                element.governing_case.label(options.language),
                *governing,
            )
        )
        outcomes = (outcome for case in element.cases for outcome in case.outcomes if outcome.remarks)
        remarks += [f"{element.id}: {options.sentences(outcome.remarks)}" for outcome in outcomes]
        if element.unused_given:
            remarks.append(f"{element.id}: {words['unused_given']} {', '.join(element.unused_given)}")
    print_table(
        [words[key] for key in ("element", "verdict", "utilisation", "case", "governing", "clause")], rows
    )
    counts = Counter(element.status for element in result.elements)
    tally = words["comma"].join(
        f"{words['tally'][status]} {counts[status]}"
        for status in Status
        if counts[status] or not status.is_advice
    )
    print_lines(*dict.fromkeys(remarks), *limit_lines(grouped_limits(result.elements, options)))
    print_lines(f"{result.basis.code}, {result.basis.annex}: {tally}")
