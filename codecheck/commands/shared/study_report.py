"""What the reports of `solve`, `size` and `sweep` share: a few sentences, then a table, then the sheet."""

from collections.abc import Iterable

from codecheck.commands.shared.study import StudyResult
from codecheck.report import Form, Options, Report, ReportBuilder, Style
from codecheck.sheet.data import Data, to_data
from codecheck.sheet.design import add_sheet, finished
from codecheck.sheet.limits import add_limits
from codecheck.words import Words, message


def begin_study(study: StudyResult, options: Options, findings: Iterable[Words] = ()) -> ReportBuilder:
    report, symbols = ReportBuilder(options), ", ".join(study.held_fixed)
    report.only(Form.PAGES).heading(study.element, anchor="findings")
    held = [message("sheet.held_fixed", symbols=symbols)] if symbols else []
    for number, sentence in enumerate([*findings, *held]):
        report.paragraph(sentence, style=None if number else Style.LEAD)
    return report


def end_study(report: ReportBuilder, study: StudyResult, kind: str) -> Report:
    add_limits(report.only(Form.TERMINAL), study.result.elements)
    report.only(Form.PAGES).heading(message(f"study_report.{kind}_sheet"), level=0, starts_page=True)
    add_sheet(report.only(~Form.TERMINAL), study.result)
    return finished(report, study.result, message(f"study_report.{kind}_document"))


def study_data(study: StudyResult, options: Options, kind: str, findings: Data) -> Data:
    return {**to_data(study.result, options), kind: {**findings, "held_fixed": study.held_fixed}}
