"""What the terminal and the spreadsheets take of a design's sheet."""

from collections import Counter
from collections.abc import Iterator

from codecheck.engine import Status
from codecheck.report import Content, Form, Options, Ratio, ReportBuilder, ratio
from codecheck.results import DesignResult
from codecheck.sheet.data import worked_cases
from codecheck.sheet.limits import add_limits, add_limits_table
from codecheck.sheet.wording import badge, basis_words, cited, named
from codecheck.words import Words, joined, message, sentences

_Cells = Iterator[tuple[Content, ...]]


def add_short_forms(report: ReportBuilder, result: DesignResult) -> None:
    options, terminal, workbook = report.options, report.only(Form.TERMINAL), report.only(Form.WORKBOOK)
    section, reason = (report.column(name, forms=Form.SPREADSHEETS) for name in ("section", "reason"))
    columns = ("element", section, "verdict utilisation case governing_check clause", reason)
    report.only(~Form.PAGES).table(columns, _summary(result, options), message("sheet.summary"))

    terminal.paragraphs(_remarks(result, options.language))
    add_limits(terminal, result.elements)
    counts = tally(Counter(element.status for element in result.elements))
    terminal.paragraph(f"{result.basis}: ", counts)

    checks = "element case check clause verdict utilisation reason basis"
    workbook.table(checks, _checks(result, options), message("table.checks"))
    steps = "element case symbol name value unit formula source basis"
    workbook.table(steps, _steps(result, options), message("table.steps"))
    add_limits_table(workbook, result.elements)


def tally(counts: Counter[Status]) -> Words:
    counted = (status for status in Status if counts[status] or not status.is_advice)
    return joined(message(f"sheet.tally_{status}", count=counts[status]) for status in counted)


def _summary(result: DesignResult, options: Options) -> _Cells:
    for element in result.elements:
        verdict = (badge(element.status, options), Ratio(element.utilisation))
        section, case = element.description(options.language), element.governing_case.label(options.language)
        yield element.id, section, *verdict, case, *named(element.governing), element.reason


def _remarks(result: DesignResult, language: str) -> Iterator[str]:
    for element in result.elements:
        outcomes = (outcome for case in element.cases for outcome in case.outcomes if outcome.remarks)
        for remark in dict.fromkeys(sentences(*outcome.remarks).text(language) for outcome in outcomes):
            yield f"{element.id}: {remark}"
        if names := ", ".join(element.unused_given):
            yield f"{element.id}: {message('sheet.unused_given').text(language)} {names}"


def _checks(result: DesignResult, options: Options) -> _Cells:
    for element in result.elements:
        for case in element.cases:
            about = (element.id, case.label(options.language))
            for check in case.outcomes:
                verdict = (badge(check.status, options), ratio(check.utilisation))
                reason = message("sheet.met_detail") if check.is_met_detail else check.reason
                yield (*about, *named(check), *verdict, reason, basis_words(check.reference))


def _steps(result: DesignResult, options: Options) -> _Cells:
    for element in result.elements:
        for case in worked_cases(element, options):
            about = (element.id, case.label(options.language))
            for step in case.steps:
                symbol, rule = step.symbol, step.rule
                yield (
                    *(*about, symbol.name, symbol.title),
                    *(options.in_unit(step.value, symbol), options.unit_of(symbol).name),
                    step.working.formula.text if step.working else None,
                    cited(rule.reference) if rule else message(f"sheet.origin_{step.origin}"),
                    basis_words(rule.reference) if rule else None,
                )
