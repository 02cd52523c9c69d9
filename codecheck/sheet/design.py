"""The sheet of a whole design. Other commands put their own findings in front of it."""

from collections.abc import Sequence

from codecheck.engine import Origin
from codecheck.report import Content, Detail, Form, Inline, Report, ReportBuilder
from codecheck.report.tree import TableOfContents
from codecheck.results import DesignResult
from codecheck.sheet.element import ElementSheet, StepAnchors, value_list
from codecheck.sheet.short_forms import add_short_forms
from codecheck.sheet.verdicts import SHORT, add_summary, element_anchor
from codecheck.sheet.wording import cited, clause_words, document_words
from codecheck.units import System
from codecheck.version import __version__
from codecheck.words import Words, message, sentences


def finished(report: ReportBuilder, result: DesignResult, name: Words | None = None) -> Report:
    """With the design's title block."""
    digests = footer(report, result.input_digest, result.basis.digest)
    return report.finished(name or message("sheet.document"), dict(result.project), digests, result.logo)


def footer(report: ReportBuilder, input_digest: str, rules_digest: str) -> Inline:
    return report.text(
        *(f"codecheck {__version__}", " · "),
        *(message("sheet.input_digest"), " ", input_digest[:16], " · "),
        *(message("sheet.rules_digest"), " ", rules_digest[:16]),
    )


def add_sheet(report: ReportBuilder, result: DesignResult) -> None:
    add_short_forms(report, result)
    if (pages := report.only(Form.PAGES)).is_wanted:
        add_summary(pages, result)
        add_calculation(pages, result)


def add_calculation(report: ReportBuilder, result: DesignResult) -> None:
    anchors = StepAnchors()
    report.heading(message("sheet.contents"))
    report.add(TableOfContents())
    _add_basis(report, result, anchors)
    _add_sources(report, result)
    for number, element in enumerate(result.elements, 1):
        ElementSheet(report, result, element, anchors).add(element_anchor(number))


def _add_basis(report: ReportBuilder, result: DesignResult, anchors: StepAnchors) -> None:
    basis, title = result.basis, message("sheet.basis")
    report.heading(title, anchor="basis", entry=report.run(title))
    overlays = report.text(*(report.text(one, own_line=True) for _, one in basis.overlays))
    rules: dict[str, Content] = {
        "column.code": basis.title,
        "sheet.reading_of_text": basis.reading_title,
        "sheet.annex": basis.annex_title or message("sheet.recommended"),
        "sheet.overlays": overlays if basis.overlays else None,
    }
    report.values((message(name), value) for name, value in rules.items() if value)
    used = [step for element in result.elements for case in element.cases for step in case.steps]
    used += [step for element in result.elements for schedule in element.schedules for step in schedule.steps]
    parameters = [*result.overrides, *(step for step in used if step.origin is Origin.PARAMETER)]
    distinct = {anchors(step): step for step in parameters}.values()
    report.heading(message("sheet.parameters"), level=4)
    report.add(value_list(report, sorted(distinct, key=lambda step: step.symbol.name), 1, anchors))
    units = [message("sheet.mks")] if report.options.units is System.MKS else []
    report.heading(message("sheet.assumptions"), level=4)
    report.bullets([*result.assumptions, *units, message("sheet.magnitudes"), message("sheet.reading")])


def _add_sources(report: ReportBuilder, result: DesignResult) -> None:
    references = [] if report.options.detail is Detail.SUMMARY else result.references
    if sources := dict.fromkeys((one.document, one.citation) for one in references if one.citation):
        report.heading(message("sheet.sources"), level=4)
        report.values((document_words(document), citation) for document, citation in sources)
    rows = []
    for one in result.errata:
        warning = report.strong(message("sheet.changes_rule"), " ") if one.changes_rule else None
        place = clause_words(one.reference.clause or one.reference.document)
        rows.append((place, one.found, report.text(warning, one.adopted), one.reason))
    if rows:
        report.heading(message("sheet.errata"), level=4)
        report.table([report.column("place", SHORT), "as_found adopted reason"], rows)


def add_provenance(report: ReportBuilder, results: Sequence[DesignResult]) -> None:
    """The errata and the borrowed rules that results rest on, for a report that has no sheet to tell of them."""
    errata, borrowed = [], []
    for result in results if report.is_wanted else ():
        borrowed += [(result.basis.code, cited(one), one.citation) for one in result.borrowed]
        for one in result.errata:
            adopted = sentences(message("sheet.changes_rule") if one.changes_rule else None, one.adopted)
            errata.append((cited(one.reference), one.found, adopted, one.reason))
    for name, columns, rows in (
        (message("table.errata"), "place as_found reading_adopted reason", errata),
        (message("table.borrowed"), "code clause reason", borrowed),
    ):
        if rows:
            report.only(Form.PAGES).heading(name)
            report.table(columns, rows, name)
