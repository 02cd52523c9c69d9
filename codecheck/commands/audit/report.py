"""The report of `audit`."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from codecheck.commands.audit.histogram import utilisation_histogram
from codecheck.commands.audit.request import Note
from codecheck.commands.audit.result import AuditResult
from codecheck.commands.audit.revisions import Change, Earlier
from codecheck.commands.audit.run import Audit, Finding
from codecheck.engine import Status
from codecheck.engine.trace import VERDICTS
from codecheck.errors import some_of
from codecheck.report.builder import Content, ReportBuilder
from codecheck.report.numbers import value_text
from codecheck.report.options import Detail, Options
from codecheck.report.text import Style, ratio
from codecheck.report.tree import Form, Report
from codecheck.results import ElementResult
from codecheck.sheet.data import Data, case_data, provenance_data, to_data, verdict_data
from codecheck.sheet.design import add_calculation, finished
from codecheck.sheet.limits import add_limits, add_limits_table
from codecheck.sheet.provenance import add_provenance
from codecheck.sheet.short_forms import tally
from codecheck.sheet.wording import badge, named, status_words
from codecheck.units import Reading
from codecheck.words import Phrase, Words, joined, message, sentences

ROWS_IN_TERMINAL = 15
ROWS_ON_PAPER = 300
PASSES_ON_PAPER = 30


def tree(result: AuditResult, options: Options) -> Report:
    report, audit = ReportBuilder(options), result.audit
    pages, terminal, workbook = map(report.only, (Form.PAGES, Form.TERMINAL, Form.WORKBOOK))
    if pages.is_wanted:
        _add_summary(pages, result)
        _add_exceptions(pages, result)
    pages.heading(message("audit_report.worst_first"))
    _add_members(report, audit)
    if pages.is_wanted:
        worked = result.worked(all_cases=options.detail is Detail.FULL)
        if worked.elements:
            pages.paragraph(message("audit_report.sheets", count=len(worked.elements)))
        add_calculation(replace(pages, options=replace(options, detail=Detail.FULL)), worked)
    if terminal.is_wanted:
        add_limits(terminal, result.checked)
        terminal.paragraphs(_last_lines(result, options))
        if result.changes is not None:
            terminal.paragraphs(["", _change_tally(result.changes)])
            _add_changes(terminal, result.changes[:ROWS_IN_TERMINAL])
    if workbook.is_wanted:
        _add_worksheets(workbook, result)
    return finished(report, result.result, message("audit_report.document"))


def data(result: AuditResult, options: Options) -> Data:
    audit, all_cases = result.audit, options.detail is Detail.FULL
    asked = [] if options.detail is Detail.SUMMARY else result.checked
    shown = {finding.id: audit.worked(finding, all_cases=all_cases) for finding in asked}
    is_traced = shown or not audit.registry.foreign
    traced = audit.result(list(shown.values())) if is_traced else result.worked(all_cases=all_cases)
    return to_data(result.result, options) | {
        **provenance_data(traced),
        "status": result.status.value,
        "elements": [_element_data(audit, finding, shown.get(finding.id)) for finding in audit.findings],
        "audit": {
            "rows": audit.row_count,
            "counts": {status.value: audit.counts[status] for status in VERDICTS},
            "forces_without_member": list(audit.strays),
            "members_without_forces": audit.without_forces,
            "not_steel": list(audit.not_steel),
            "notes": [note_words(note, options).text(options.language) for note in result.notes],
        },
        **({} if result.changes is None else {"changes": [_change_data(one) for one in result.changes]}),
    }


def note_words(note: Note, options: Options) -> Words:
    values = {
        key: value_text(value.value, options.units.unit(value.unit)) if isinstance(value, Reading) else value
        for key, value in note.values.items()
    }
    return message(f"audit_notes.{note.key}", **values)


def _add_summary(report: ReportBuilder, result: AuditResult) -> None:
    audit, options, notes = result.audit, report.options, result.notes
    outcome = report.text(badge(audit.status, options), " ", message(f"sheet.overall_{audit.status}"))
    report.heading(message("sheet.summary"), anchor="summary")
    report.paragraphs(
        [outcome if audit.findings else message("audit_notes.no_steel"), _tally(audit)], Style.LEAD
    )
    report.paragraph(_code(audit))
    report.paragraphs((note_words(note, options) for note in notes if note.is_warning), Style.WARNING)
    ratios = [finding.utilisation for finding in audit.findings if finding.status is not Status.NOT_COVERED]
    report.add(utilisation_histogram(ratios, options.language))
    method = (message(f"audit_report.method_{name}") for name in ("stations", "diagram", "lengths"))
    report.bullets([*(note_words(note, options) for note in notes if not note.is_warning), *method])
    add_limits(report, result.checked)


def _add_exceptions(report: ReportBuilder, result: AuditResult) -> None:
    """What was not checked, and what has changed."""
    if gaps := _gaps(result.audit, report.options.language):
        report.heading(message("table.gaps"))
        report.table(("reason", "member_count", "which"), gaps)
    for title, names in (("table.strays", result.audit.strays), ("table.not_steel", result.audit.not_steel)):
        if names:
            report.heading(message(title))
            report.paragraph(*[part for name in names for part in (", ", name)][1:])
    if (changes := result.changes) is not None:
        report.heading(message("table.changes"))
        report.paragraph(_change_tally(changes))
        _add_changes(report.only(Form.SCREEN), changes)
        _add_changes(report.only(Form.PAPER), changes[:ROWS_ON_PAPER])
        _add_count_left_out(report.only(Form.PAPER), len(changes) - ROWS_ON_PAPER)


def _add_members(report: ReportBuilder, audit: Audit) -> None:
    """Paper has all that do not pass, up to a limit, and the most used of those that do."""
    findings, options = audit.findings, report.options
    unsound = len(findings) - audit.counts[Status.PASS]
    columns = (
        *(report.column(name, is_unbroken=True) for name in ("member", "section")),
        *map(report.column, ("verdict", "utilisation", "case", "station")),
        report.column("governing_check", least_width=26),
        report.column("clause", least_width=16),
        report.column("reason", forms=~Form.TERMINAL),
    )
    filters = tuple(badge(status, options) for status in (Status.PASS, Status.FAIL, Status.NOT_COVERED))
    for forms, shown in (
        (Form.SCREEN | Form.SPREADSHEETS, findings),
        (Form.PAPER, findings[: min(unsound, ROWS_ON_PAPER)] + findings[unsound : unsound + PASSES_ON_PAPER]),
        (Form.TERMINAL, findings[:ROWS_IN_TERMINAL]),
    ):
        rows, name = (_member_cells(finding, options) for finding in shown), message("table.members")
        report.only(forms).table(columns, rows, name, anchor="members", is_small=True, filters=filters)
        _add_count_left_out(report.only(forms), len(findings) - len(shown))


def _add_count_left_out(report: ReportBuilder, count: int) -> None:
    if count > 0:
        report.paragraph(message("audit_report.more", count=count))


def _add_changes(report: ReportBuilder, changes: Sequence[Change]) -> None:
    def side(state: Earlier | Finding | None) -> tuple[Content, ...]:
        if state is None:
            return None, None, None
        return state.section, badge(state.status, report.options), ratio(state.utilisation)

    columns = ("section_before", "verdict_before", "utilisation_before", "section", "verdict", "utilisation")
    rows = ((c.id, message(f"audit_report.change_{c.kind}"), *side(c.before), *side(c.now)) for c in changes)
    report.table(("member", "change", *columns), rows, message("table.changes"))


def _add_worksheets(report: ReportBuilder, result: AuditResult) -> None:
    audit, options = result.audit, report.options
    notes = [_tally(audit), *(note_words(note, options) for note in result.notes), _code(audit)]
    report.table(["note"], ([note] for note in notes), message("table.notes"))
    if audit.strays:
        strays = ((name, float(rows)) for name, rows in audit.strays.items())
        report.table(("name", "rows"), strays, message("table.strays"))
    if audit.not_steel:
        report.table(("member", "material"), audit.not_steel.items(), message("table.not_steel"))
    if result.changes is not None:
        _add_changes(report, result.changes)
    if audit.registry.foreign:
        add_provenance(report, [result.worked(all_cases=options.detail is Detail.FULL)])
    add_limits_table(report, result.checked)


def _last_lines(result: AuditResult, options: Options) -> Iterator[Words]:
    audit = result.audit
    for finding in audit.findings[:ROWS_IN_TERMINAL]:
        if finding.status is Status.FAIL and finding.remarks:
            yield joined([finding.id, sentences(*finding.remarks)], ": ")
    for reason, count, names in _gaps(audit, options.language)[:ROWS_IN_TERMINAL]:
        yield joined([status_words(Status.NOT_COVERED), f"({count}):", reason, names], " ")
    yield from (note_words(note, options) for note in result.notes if note.key != "without_forces")
    yield joined([f"{audit.registry.code.name}, {audit.registry.annex}.", _tally(audit)], " ")


def _tally(audit: Audit) -> Words:
    sizes = {"members": len(audit.findings), "cases": audit.case_count, "rows": audit.row_count}
    return message("audit_report.tally", **sizes, verdicts=tally(audit.counts))


def _code(audit: Audit) -> Words:
    return joined([message("column.code"), audit.registry.code.title], ": ")


def _change_tally(changes: Sequence[Change]) -> Words:
    counts = Counter(change.kind for change in changes).items()
    listed = joined(
        joined([message(f"audit_report.change_{kind}"), str(count)], " ") for kind, count in counts
    )
    return message("audit_report.since", changes=listed) if changes else message("audit_report.unchanged")


def _gaps(audit: Audit, language: str) -> list[tuple[str, str, str]]:
    """Each reason for which members are not covered, with how many and which. The commonest comes first."""
    by_reason: dict[str, list[str]] = {}
    for finding in audit.findings:
        if finding.status is Status.NOT_COVERED:
            reason = finding.remarks[0] if finding.remarks else Phrase(finding.reason or "")
            by_reason.setdefault(reason.text(language), []).append(finding.id)
    ranked = sorted(by_reason.items(), key=lambda entry: -len(entry[1]))
    return [(reason, str(len(ids)), some_of(ids)) for reason, ids in ranked]


def _member_cells(finding: Finding, options: Options) -> tuple[Content, ...]:
    reason = Phrase(finding.reason) if finding.reason and finding.utilisation is None else None
    return (
        *(
            finding.id,
            finding.section,
            badge(finding.status, options),
            ratio(finding.utilisation),
            finding.case,
        ),
        None if finding.station is None else finding.station / 1e3,
        *named(finding.check),
        sentences(*finding.remarks) if finding.remarks else reason,
    )


def _element_data(audit: Audit, finding: Finding, worked: ElementResult | None) -> Data:
    check = finding.check
    governing = check and {
        "case": finding.case,
        "check": check.id,
        "station": finding.station,
        "clause": str(check.reference),
    }
    entry = {
        "id": finding.id,
        "type": audit.type_of(finding),
        "section": finding.section,
        **verdict_data(finding),
        "governing": governing,
        "not_checked": [words.en for words in finding.not_checked],
        "assumptions": [words.en for words in finding.assumptions],
    }
    if worked:
        entry["cases"] = [case_data(*same) for _, same in groupby(worked.cases, key=lambda part: part.name)]
    return entry


def _change_data(change: Change) -> Data:
    def side(state: Earlier | Finding | None) -> Data | None:
        if state is None:
            return None
        return {"section": state.section, "status": state.status.value, "utilisation": state.utilisation}

    return {"id": change.id, "change": change.kind, "before": side(change.before), "now": side(change.now)}
