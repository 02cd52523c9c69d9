"""The report of `audit`."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from codecheck.commands.audit.result import AuditResult
from codecheck.commands.audit.revisions import Change, EarlierVerdict
from codecheck.elements.member.batch.verdicts import Finding
from codecheck.engine import Status
from codecheck.engine.trace import VERDICTS
from codecheck.errors import some_of
from codecheck.report import Content, Detail, Form, Options, Report, ReportBuilder, Style, ratio
from codecheck.report.figures import HEAVY, Chart, Picture, Scale
from codecheck.results import ElementResult
from codecheck.sheet.data import Data, cases_data, element_data, provenance_data, to_data
from codecheck.sheet.design import add_calculation, add_provenance, finished
from codecheck.sheet.limits import add_limits, add_limits_table
from codecheck.sheet.short_forms import tally
from codecheck.sheet.verdicts import add_outcome
from codecheck.sheet.wording import badge, named, status_words
from codecheck.words import Words, joined, message, sentences

ROWS_IN_TERMINAL = 15
ROWS_ON_PAPER = 300
PASSES_ON_PAPER = 30


def tree(audit: AuditResult, options: Options) -> Report:
    report = ReportBuilder(options)
    pages, terminal, workbook = map(report.only, (Form.PAGES, Form.TERMINAL, Form.WORKBOOK))
    if pages.is_wanted:
        _add_summary(pages, audit)
        _add_exceptions(pages, audit)
    pages.heading(message("audit_report.worst_first"))
    _add_members(report, audit)
    if pages.is_wanted:
        if audit.sheets.elements:
            pages.paragraph(message("audit_report.sheets", count=len(audit.sheets.elements)))
        add_calculation(replace(pages, options=replace(options, detail=Detail.FULL)), audit.sheets)
    if terminal.is_wanted:
        add_limits(terminal, audit.checked)
        terminal.paragraphs(_last_lines(audit, options))
        if audit.changes is not None:
            terminal.paragraphs(["", _change_tally(audit.changes)])
            _add_changes(terminal, audit.changes[:ROWS_IN_TERMINAL])
    if workbook.is_wanted:
        _add_worksheets(workbook, audit)
    return finished(report, audit.design, message("audit_report.document"))


def data(audit: AuditResult, options: Options) -> Data:
    shown = {element.id: element for element in audit.worked.elements} if audit.worked else {}
    return to_data(audit.design, options) | {
        **provenance_data(audit.worked or audit.sheets),
        "status": audit.status.value,
        "elements": [_element_data(finding, shown.get(finding.id)) for finding in audit.findings],
        "audit": {
            "rows": audit.row_count,
            "counts": {status.value: audit.counts[status] for status in VERDICTS},
            "forces_without_member": list(audit.strays),
            "members_without_forces": audit.without_forces,
            "not_steel": list(audit.not_steel),
            "notes": [note.in_units(options.units).text(options.language) for note in audit.notes],
        },
        **({} if audit.changes is None else {"changes": [_change_data(one) for one in audit.changes]}),
    }


def _add_summary(report: ReportBuilder, audit: AuditResult) -> None:
    options, notes = report.options, audit.notes
    if audit.findings:
        add_outcome(report, audit.status, message(f"sheet.overall_{audit.status}"))
    else:
        add_outcome(report, None, message("audit_report.no_steel"))
    report.paragraph(_tally(audit), style=Style.LEAD)
    report.paragraph(_code(audit))
    report.paragraphs((note.in_units(options.units) for note in notes if note.is_warning), Style.WARNING)
    ratios = [finding.utilisation for finding in audit.findings if finding.status is not Status.NOT_COVERED]
    report.add(_histogram(ratios, options.language))
    method = (message(f"audit_report.method_{name}") for name in ("stations", "diagram", "lengths"))
    report.bullets([*(note.in_units(options.units) for note in notes if not note.is_warning), *method])
    add_limits(report, audit.checked)


def _add_exceptions(report: ReportBuilder, audit: AuditResult) -> None:
    """What was not checked, and what has changed."""
    if gaps := _gaps(audit, report.options.language):
        report.heading(message("table.gaps"))
        report.table("reason member_count which", gaps)
    for title, names in (("table.strays", audit.strays), ("table.not_steel", audit.not_steel)):
        if names:
            report.heading(message(title))
            report.paragraph(report.listed(names, ", "))
    if (changes := audit.changes) is not None:
        report.heading(message("table.changes"))
        report.paragraph(_change_tally(changes))
        _add_changes(report.only(Form.SCREEN), changes)
        _add_changes(report.only(Form.PAPER), changes[:ROWS_ON_PAPER])
        _add_count_left_out(report.only(Form.PAPER), len(changes) - ROWS_ON_PAPER)


def _add_members(report: ReportBuilder, audit: AuditResult) -> None:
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
    def side(state: EarlierVerdict | Finding | None) -> tuple[Content, ...]:
        if state is None:
            return None, None, None
        return state.section, badge(state.status, report.options), ratio(state.utilisation)

    columns = "member change section_before verdict_before utilisation_before section verdict utilisation"
    rows = ((c.id, message(f"audit_report.change_{c.kind}"), *side(c.before), *side(c.now)) for c in changes)
    report.table(columns, rows, message("table.changes"))


def _add_worksheets(report: ReportBuilder, audit: AuditResult) -> None:
    options = report.options
    notes = [_tally(audit), *(note.in_units(options.units) for note in audit.notes), _code(audit)]
    report.table("note", ([note] for note in notes), message("table.notes"))
    if audit.strays:
        strays = ((name, float(rows)) for name, rows in audit.strays.items())
        report.table("name rows", strays, message("table.strays"))
    if audit.not_steel:
        report.table("member material", audit.not_steel.items(), message("table.not_steel"))
    if audit.changes is not None:
        _add_changes(report, audit.changes)
    if audit.design.basis.foreign:
        add_provenance(report, [audit.sheets])
    add_limits_table(report, audit.checked)


def _last_lines(audit: AuditResult, options: Options) -> Iterator[Words]:
    for finding in audit.findings[:ROWS_IN_TERMINAL]:
        if finding.status is Status.FAIL and finding.remarks:
            yield joined([finding.id, sentences(*finding.remarks)], ": ")
    for reason, count, names in _gaps(audit, options.language)[:ROWS_IN_TERMINAL]:
        yield joined([status_words(Status.NOT_COVERED), f"({count}):", reason, names], " ")
    notes = (note for note in audit.notes if note.words.id != "audit.note_without_forces")
    yield from (note.in_units(options.units) for note in notes)
    yield joined([f"{audit.design.basis}.", _tally(audit)], " ")


def _tally(audit: AuditResult) -> Words:
    sizes = {"members": len(audit.findings), "cases": audit.case_count, "rows": audit.row_count}
    return message("audit_report.tally", **sizes, verdicts=tally(audit.counts))


def _code(audit: AuditResult) -> Words:
    return joined([message("column.code"), audit.design.basis.title], ": ")


def _change_tally(changes: Sequence[Change]) -> Words:
    counts = Counter(change.kind for change in changes).items()
    listed = joined(joined([message(f"audit_report.change_{kind}"), str(n)], " ") for kind, n in counts)
    return message("audit_report.since", changes=listed) if changes else message("audit_report.unchanged")


def _gaps(audit: AuditResult, language: str) -> list[tuple[str, str, str]]:
    """Each reason for which members are not covered, with how many and which. The commonest comes first."""
    by_reason: dict[str, list[str]] = {}
    for finding in audit.findings:
        if finding.status is Status.NOT_COVERED:
            by_reason.setdefault(finding.remarks[0].text(language), []).append(finding.id)
    ranked = sorted(by_reason.items(), key=lambda entry: -len(entry[1]))
    return [(reason, str(len(ids)), some_of(ids)) for reason, ids in ranked]


def _member_cells(finding: Finding, options: Options) -> tuple[Content, ...]:
    verdict = (badge(finding.status, options), ratio(finding.utilisation))
    station = None if finding.station is None else finding.station / 1e3
    reason = sentences(*finding.remarks) if finding.remarks else None
    return finding.id, finding.section, *verdict, finding.case, station, *named(finding.check), reason


def _element_data(finding: Finding, worked: ElementResult | None) -> Data:
    check = finding.check
    governing = check and {
        "case": finding.case,
        "check": check.id,
        "station": finding.station,
        "clause": str(check.reference),
    }
    cases = {"cases": cases_data(worked.cases)} if worked else {}
    return element_data(finding, finding.section, governing) | cases


def _change_data(change: Change) -> Data:
    def side(state: EarlierVerdict | Finding | None) -> Data | None:
        if state is None:
            return None
        return {"section": state.section, "status": state.status.value, "utilisation": state.utilisation}

    return {"id": change.id, "change": change.kind, "before": side(change.before), "now": side(change.now)}


def _histogram(ratios: Sequence[float | None], language: str) -> Picture:
    """How many members have each utilisation, in tenths.

    The last bar takes all above it, and failures that have no ratio.
    """
    bars = 15
    counts = Counter(
        bars - 1 if ratio is None else min(max(math.ceil(10 * ratio) - 1, 10 * (ratio > 1)), bars - 1)
        for ratio in ratios
    )
    ticks = [(tenth / 10, f"{tenth / 10:g}") for tenth in range(bars)]
    across = Scale(0, bars / 10, [*ticks, (bars / 10, message("audit_report.above").text(language))])
    x_title, y_title = (message(f"column.{name}").text(language) for name in ("utilisation", "member_count"))
    chart = Chart(across, Scale.over([0, max([6, *counts.values()])]), x_title, y_title, 120)
    for bar, count in counts.items():
        chart.bar((bar / 10, 0), ((bar + 1) / 10, count), "#8f1a12" if bar >= 10 else "#b9cdbf")
        x, y = chart.at((bar + 0.5) / 10, count)
        chart.text((x, y - 2), str(count))
    chart.vertical(1, HEAVY)
    return chart.picture()
