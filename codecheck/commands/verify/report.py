"""The report of `verify`: a hand calculation, marked."""

from collections.abc import Iterator

from codecheck.commands.verify import remarks
from codecheck.commands.verify.result import LineVerdict, MarkedCase, MarkedLine, UnreadLine, Verification
from codecheck.report import Form, Maths, Options, Report, ReportBuilder, Style
from codecheck.report.maths import math_symbol
from codecheck.report.numbers import number_text
from codecheck.report.text import Badge
from codecheck.report.tree import Block, Paragraph, TableRow, Working
from codecheck.sheet.data import Data, base_unit, case_data, to_data
from codecheck.sheet.design import add_sheet, finished
from codecheck.sheet.wording import COMMA, cited
from codecheck.sheet.working import StepPrinter
from codecheck.words import message, sentences

_COLUMNS = ("symbol", "claimed", "correct", "difference", "verdict", "clause")
_BADGES = {LineVerdict.CORRECT: "pass", LineVerdict.ERROR: "fail", LineVerdict.CARRIED_FORWARD: "neutral"}


def tree(verification: Verification, options: Options) -> Report:
    report, every_row = ReportBuilder(options), []
    pages, terminal = report.only(Form.PAGES), report.only(Form.TERMINAL)
    pages.heading(message("verify_report.title"), anchor="hand")
    pages.paragraph(message(f"verify_report.overall_{verification.hand_status}"), style=Style.LEAD)
    columns = [report.column(name, 30) for name in _COLUMNS]
    columns.append(report.column("remarks", forms=Form.SPREADSHEETS))
    for marked in verification.cases:
        case, tally = marked.case.title(options.language), remarks.tally(marked, options.language)
        name = (marked.element, COMMA, message("sheet.case_in_heading"), " ", case)
        pages.heading(*name, " ", report.small(tally), level=2)
        terminal.heading(f"{marked.element}, {case}")
        rows = [_row(report, line) for line in marked.lines]
        rows += (_unread_row(report, line) for line in marked.unread)
        report.only(Form.TEXT).table(columns, rows)
        every_row += [(marked.element, case, *row.cells) for row in rows]
        terminal.paragraphs(_noted(marked, options))
        report.paragraphs(remarks.warnings_on(marked), Style.WARNING)
        terminal.paragraphs([tally, ""])
    report.only(Form.SPREADSHEETS).table(["element case", *columns], every_row, message("table.hand"))
    pages.heading(message("verify_report.right"), level=0, starts_page=True)
    add_sheet(report, verification.result)
    return finished(report, verification.result, message("verify_report.document"))


def data(verification: Verification, options: Options) -> Data:
    found = {**to_data(verification.result, options), "hand_status": verification.hand_status.value}
    elements = {element["id"]: element for element in found["elements"]}
    for marked in verification.cases:
        cases = elements[marked.element].setdefault("cases", [])
        if marked.case.name not in [case["name"] for case in cases]:
            cases.append(case_data(marked.case, with_steps=False))
        case = next(case for case in cases if case["name"] == marked.case.name)
        case["hand"] = [_line_data(line, options) for line in marked.lines]
        case["hand"] += map(_unread_data, marked.unread)
        case["verdict_differs"] = marked.other_verdict is not None
        case["missed_checks"] = [outcome.id for outcome in marked.missed]
    return found


def _row(report: ReportBuilder, line: MarkedLine) -> TableRow:
    hand, right, printer = line.hand, line.right, StepPrinter(report)
    is_wrong, said = line.verdict is LineVerdict.ERROR, list(remarks.remarks_on(line, report.options))
    claimed = f"{hand.reading.number:f} {hand.reading.unit.name}".strip() if hand.reading else str(hand.value)
    name = printer.expression(hand.ratio, hand.symbols) if hand.ratio else math_symbol(hand.symbol)
    cells = (
        Maths(name, hand.written),
        report.text(claimed, style=Style.STRUCK if is_wrong else None),
        remarks.right_value(line),
        _difference(line.difference),
        _badge(report, line.verdict),
        report.small(cited(right.rule.reference) if right and right.rule else ""),
        sentences(*said),
    )
    below: list[Block] = [Paragraph(report.run(sentences(*said)))] if said else []
    if is_wrong and right and right.rule:
        below.append(Working((printer.step_line(right),)))
    return report.row(cells, *below, is_wrong=is_wrong)


def _unread_row(report: ReportBuilder, line: UnreadLine) -> TableRow:
    why, verdict = report.run(remarks.why_unread(line)), _badge(report, LineVerdict.NOT_READ)
    return report.row((line.written, line.value, "–", "", verdict, "", why), Paragraph(why))


def _badge(report: ReportBuilder, verdict: LineVerdict) -> Badge:
    return Badge(report.run(remarks.verdict_words(verdict)), _BADGES.get(verdict, "not_covered"))


def _difference(share: float | None) -> str:
    if share is None:
        return ""
    return f"× {number_text(1 + share)}" if abs(share) >= 9 or share <= -0.9 else f"{100 * share:+z.1f} %"


def _noted(marked: MarkedCase, options: Options) -> Iterator[str]:
    for line in marked.lines:
        if line.verdict in (LineVerdict.ERROR, LineVerdict.NOT_COVERED):
            yield f"{line.hand.written}: {sentences(*remarks.remarks_on(line, options)).text(options.language)}"
    yield from (f"{one.written}: {remarks.why_unread(one).text(options.language)}" for one in marked.unread)


def _unread_data(line: UnreadLine) -> Data:
    return {
        **dict.fromkeys(("symbol", "claimed", "correct", "clause", "cause")),
        "written": line.written,
        "unit": "",
        "verdict": LineVerdict.NOT_READ.value,
        "reason": f"{line.written} = {line.value}. {remarks.why_unread(line)}",
    }


def _line_data(line: MarkedLine, options: Options) -> Data:
    entry: Data = {
        "symbol": line.hand.name,
        "written": line.hand.written,
        "claimed": line.hand.value,
        "correct": line.right.value if line.right else None,
        "unit": base_unit(line.hand.symbol),
        "clause": line.right.rule.clause if line.right and line.right.rule else None,
        "verdict": line.verdict.value,
        "cause": None,
    }
    if line.verdict is LineVerdict.ERROR:
        entry |= {
            "cause": remarks.likely_causes(line, options).text(options.language),
            "slips": [{"kind": cause.slip.value, "symbol": cause.symbol.name} for cause in line.causes],
            "unsafe": line.effect and line.effect.unsafe,
            "changes_verdict": line.effect and line.effect.changes_verdict,
        }
    if line.after:
        entry["after"] = list(line.after)
    if line.reason:
        entry["reason"] = line.reason.en
    return entry
