"""Tables of the errata and the borrowed rules that results rest on."""

from collections.abc import Sequence

from codecheck.report import Form, ReportBuilder
from codecheck.results import DesignResult
from codecheck.sheet.wording import cited
from codecheck.words import message, sentences


def add_provenance(report: ReportBuilder, results: Sequence[DesignResult]) -> None:
    """An empty table is left out."""
    warning = message("sheet.changes_rule")
    errata = [
        (
            cited(one.reference),
            one.found,
            sentences(warning if one.changes_rule else None, one.adopted),
            one.reason,
        )
        for result in results
        for one in result.errata
    ]
    borrowed = [
        (result.basis.code, cited(one), one.citation) for result in results for one in result.borrowed
    ]
    for name, columns, rows in (
        (message("table.errata"), ("place", "as_found", "reading_adopted", "reason"), errata),
        (message("table.borrowed"), ("code", "clause", "reason"), borrowed),
    ):
        if rows:
            report.only(Form.PAGES).heading(name)
            report.table(columns, rows, name)
