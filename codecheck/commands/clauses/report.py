"""The reports of `clauses`."""

from collections.abc import Iterable

from codecheck.commands.clauses.describing import Description, name_of, title_of
from codecheck.commands.clauses.run import (
    CodeDifferences,
    Coverage,
    LintRemarks,
    RuleDetails,
    RuleList,
    tally_of,
)
from codecheck.report.builder import ReportBuilder
from codecheck.report.options import Options
from codecheck.report.tree import Form, Report
from codecheck.sheet.data import Data
from codecheck.words import joined, message

Found = RuleList | RuleDetails | Coverage | CodeDifferences | LintRemarks


def tree(found: Found, options: Options) -> Report:
    report = ReportBuilder(options)
    match found:
        case RuleList([]):
            report.paragraph(message("clauses.no_match"))
        case RuleList(entries):
            rows = dict.fromkeys((e.clause, e.reference.equation, name_of(e), title_of(e)) for e in entries)
            equation, title = (
                report.column(message(f"clauses.column_{key}")) for key in ("equation", "subject")
            )
            report.table(("clause", equation, "name", title), rows)
        case RuleDetails(descriptions):
            for number, description in enumerate(descriptions):
                report.only(Form.TERMINAL).paragraphs([""] if number else [])
                _add_descriptions(report, [description])
        case Coverage(standards):
            state, subject = (report.column(message(f"clauses.column_{key}")) for key in ("state", "subject"))
            for standard, lines in standards.items():
                report.heading(f"{standard}: {tally_of(lines)}")
                states = (
                    (each.number, each.state.value, f"{each.clause.subject}. {each.remark}".strip())
                    for each in lines
                )
                report.table(("clause", state, subject), states)
        case CodeDifferences(groups, listed):
            for group in (group for group in groups if group.likeness in listed):
                report.heading(group.heading)
                _add_descriptions(report, group.descriptions)
                report.only(Form.TERMINAL).paragraph("")
            report.paragraph(joined((group.heading for group in groups), "; "))
        case LintRemarks(remarks):
            report.paragraphs(remarks)
    return report.finished(message("clauses.title"), {})


def data(found: Found, _: Options) -> Data:
    match found:
        case RuleList(entries):
            return {
                "rules": [
                    {"id": e.ids[0], "clause": e.clause, "name": name_of(e), "title": title_of(e).en}
                    for e in entries
                ]
            }
        case RuleDetails(descriptions):
            return _descriptions_data(descriptions)
        case Coverage(standards):
            return {
                name: {line.number: line.state.value for line in lines} for name, lines in standards.items()
            }
        case CodeDifferences(groups, listed):
            return {
                group.heading.en: _descriptions_data(group.descriptions)
                for group in groups
                if group.likeness in listed
            }
    return {"remarks": [remark.en for remark in found.remarks]}


def _add_descriptions(report: ReportBuilder, descriptions: Iterable[Description]) -> None:
    for heading, lines in descriptions:
        report.heading(heading, level=2)
        report.bullets(lines, is_tight=True)


def _descriptions_data(descriptions: Iterable[Description]) -> Data:
    return {
        "descriptions": [
            {"heading": heading.en, "lines": list(map(str, lines))} for heading, lines in descriptions
        ]
    }
