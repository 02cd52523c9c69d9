"""A report as a tree of plain data, and its writers. A writer is imported only when it is used.

A command makes the tree with builder.py. Its blocks are in tree.py, its text in text.py, its formulas in
maths.py and its drawings in figures.py.
"""

from codecheck.report.builder import Content, ReportBuilder
from codecheck.report.options import Detail, Options
from codecheck.report.text import Inline, Maths, Ratio, Style, ratio
from codecheck.report.tree import Form, Report

__all__ = [
    "FORMS",
    "Content",
    "Detail",
    "Form",
    "Inline",
    "Maths",
    "Options",
    "Ratio",
    "Report",
    "ReportBuilder",
    "Style",
    "ratio",
    "render",
    "show",
]

FORMS = {".pdf": Form.PAPER, ".html": Form.SCREEN, ".xlsx": Form.WORKBOOK, ".csv": Form.CSV}


def render(report: Report, suffix: str) -> bytes:
    """The file that a suffix of FORMS names."""
    form = FORMS[suffix]
    if form in Form.SPREADSHEETS:
        from codecheck.report.writers.spreadsheets import to_csv, to_xlsx

        return to_csv(report) if form is Form.CSV else to_xlsx(report)
    from codecheck.report.writers.html import to_html
    from codecheck.report.writers.pdf import to_pdf

    html = to_html(report, form)
    return to_pdf(html) if form is Form.PAPER else html.encode()


def show(report: Report) -> None:
    """Prints the blocks that the terminal takes."""
    from codecheck.report.writers.terminal import print_report

    print_report(report)
