"""The tables of verdicts on the pages: the design's summary, and an element's checks and cases."""

from codecheck.engine import Outcome, Status
from codecheck.report import Content, Inline, Ratio, ReportBuilder, Style
from codecheck.report.text import Badge
from codecheck.report.tree import TableColumn
from codecheck.results import DesignResult, ElementResult, Verdict, worst_part
from codecheck.sheet.wording import badge, basis_tag, cited
from codecheck.words import Words, message, sentences

SHORT, MEDIUM = 22, 33  # widths of columns, in mm


def element_anchor(number: int) -> str:
    return f"e{number}"


def add_outcome(report: ReportBuilder, status: Status | None, outcome: Words) -> None:
    """How the pages of every report begin."""
    verdict = (badge(status, report.options), " ") if status else ()
    report.heading(message("sheet.summary"), anchor="summary")
    report.paragraph(*verdict, outcome, style=Style.LEAD)


def add_summary(report: ReportBuilder, result: DesignResult) -> None:
    elements, language = result.elements, report.options.language
    has_advice = not result.status.is_advice and any(element.status.is_advice for element in elements)
    outcome = sentences(
        message(f"sheet.overall_{result.status}"),
        message("sheet.overall_advice_apart") if has_advice else None,
        message("sheet.overall_limits") if any(element.not_checked for element in elements) else None,
    )
    add_outcome(report, result.status, outcome)

    def governing(check: Outcome | None) -> Content:
        if check is None:
            return message("sheet.no_forces")
        return report.text(check.title, report.aside(cited(check.reference)), _remarks(report, check))

    rows = (
        (
            report.text(element.id, style=Style.STRONG, link=element_anchor(number)),
            element.description(language),
            governing(element.governing),
            element.governing_case.label(language),
            *_verdict(report, element),
        )
        for number, element in enumerate(elements, 1)
    )
    columns = [report.column("element", SHORT), report.column("section", MEDIUM)]
    report.table([*columns, "governing_check", report.column("case", SHORT), *_verdict_columns(report)], rows)


def add_checks(report: ReportBuilder, element: ElementResult) -> None:
    """The worst case of each."""
    rows = []
    for case, check in element.worst_of_each_check:
        ratio, verdict = _verdict(report, check)
        title, reference = report.text(check.title, _remarks(report, check)), check.reference
        clause = report.text(report.small(cited(reference)), basis_tag(report, reference))
        used = report.small(message("sheet.met_detail")) if check.is_met_detail else ratio
        rows.append((title, clause, case.label(report.options.language), used, verdict))
    case_column = report.column("case", 0 if element.governing_case.is_generated else MEDIUM)
    report.heading(message("sheet.results"), level=4)
    report.table(["check", report.column("clause", MEDIUM), case_column, *_verdict_columns(report)], rows)


def add_cases(report: ReportBuilder, element: ElementResult) -> None:
    rows = []
    for case in map(worst_part, element.parts_by_case.values()):
        check = case.governing.title if case.governing else message("sheet.no_forces")
        rows.append((case.label(report.options.language), check, *_verdict(report, case)))
    report.heading(message("sheet.cases"), level=4)
    report.table(["case", "governing_check", *_verdict_columns(report)], rows)


def _verdict_columns(report: ReportBuilder) -> tuple[TableColumn, TableColumn]:
    return report.column("utilisation", MEDIUM), report.column("verdict", 23)


def _verdict(report: ReportBuilder, found: Verdict | Outcome) -> tuple[Ratio, Badge]:
    return Ratio(found.utilisation, bar=found.status.value), badge(found.status, report.options)


def _remarks(report: ReportBuilder, check: Outcome) -> Inline | None:
    return report.aside(sentences(*check.remarks)) if check.remarks else None
