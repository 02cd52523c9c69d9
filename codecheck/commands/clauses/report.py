"""The reports of `clauses`."""

from collections.abc import Iterable

from codecheck.commands.clauses.coverage import tally_of
from codecheck.commands.clauses.describing import Description, name_of, title_of
from codecheck.commands.clauses.run import Book, CodeDifferences, Coverage, LintRemarks, RuleDetails, RuleList
from codecheck.commands.clauses.typesetting import RulePrinter
from codecheck.report import Form, Options, Report, ReportBuilder, Style
from codecheck.report.tree import TableOfContents
from codecheck.sheet.data import Data
from codecheck.version import __version__
from codecheck.words import Words, joined, message

Found = RuleList | RuleDetails | Book | Coverage | CodeDifferences | LintRemarks


def tree(found: Found, options: Options) -> Report:
    report = ReportBuilder(options)
    equation, subject, state = (
        report.column(message(f"clauses.column_{key}")) for key in ("equation", "subject", "state")
    )
    match found:
        case Book():
            return _book(report, found)
        case RuleList([]):
            report.paragraph(message("clauses.no_match"))
        case RuleList(entries):
            rows = dict.fromkeys((e.clause, e.reference.equation, name_of(e), title_of(e)) for e in entries)
            report.table(("clause", equation, "name", subject), rows)
        case RuleDetails(descriptions):
            for number, description in enumerate(descriptions):
                report.only(Form.TERMINAL).paragraphs([""] if number else [])
                _add_descriptions(report, [description])
        case Coverage(standards):
            for standard, lines in standards.items():
                report.heading(joined([standard, tally_of(lines)], ": "))
                states = (
                    (one.number, one.state.words, joined([one.clause.subject, one.clause.remark or ""], ". "))
                    for one in lines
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
            rules = [
                {"id": e.ids[0], "clause": e.clause, "name": name_of(e), "title": title_of(e).en}
                for e in entries
            ]
            return {"rules": rules}
        case RuleDetails(descriptions):
            return _descriptions_data(descriptions)
        case Book():
            return {
                str(chapter.heading): _descriptions_data(chapter.descriptions) for chapter in found.chapters
            }
        case Coverage(standards):
            return {name: {one.number: one.state.value for one in lines} for name, lines in standards.items()}
        case CodeDifferences(groups, listed):
            return {g.heading.en: _descriptions_data(g.descriptions) for g in groups if g.likeness in listed}
    return {"remarks": [remark.en for remark in found.remarks]}


def _book(report: ReportBuilder, book: Book) -> Report:
    descriptions = [one for chapter in book.chapters for one in chapter.descriptions]
    report.only(Form.TERMINAL).paragraphs(
        message("clauses.chapter_size", name=one.heading, count=len(one.descriptions))
        for one in book.chapters
    )
    rows = ((one.place, one.title, joined(one.texts(), "\n")) for one in descriptions)
    report.only(Form.SPREADSHEETS).table("clause name working", rows, message("clauses.title"))
    if (pages := report.only(Form.PAGES)).is_wanted:
        _add_pages(pages, book, RulePrinter(pages, book.symbols, descriptions))
    footer = message("clauses.footer", version=__version__, digest=book.digest[:12])
    return report.finished(book.title, {"title": report.run(book.title).text}, footer)


def _add_pages(pages: ReportBuilder, book: Book, printer: RulePrinter) -> None:
    def heading(words: Words | str, remark: Words | None, level: int = 1) -> None:
        if words:
            pages.heading(words, level=level, anchor=f"part-{len(pages.placed)}", entry=pages.run(words))
        if remark:
            pages.paragraph(remark, style=Style.ASIDE)

    pages.paragraphs(book.scope, Style.LEAD)
    pages.paragraph(message("clauses.not_reviewed"), style=Style.WARNING)
    pages.bullets(message(f"clauses.about_{key}") for key in ("order", "conditions", "names", "confirmation"))
    pages.heading(message("sheet.contents"))
    pages.add(TableOfContents())
    for chapter in book.chapters:
        heading(chapter.heading, chapter.remark)
        for section in chapter.sections:
            heading(section.heading, section.remark, level=2)
            for description in section.descriptions:
                printer.add(description)
    heading(message("clauses.chapter_symbols"), None)
    printer.add_symbols()


def _add_descriptions(report: ReportBuilder, descriptions: Iterable[Description]) -> None:
    for description in descriptions:
        report.heading(description.heading, level=2)
        report.bullets(description.texts(), is_tight=True)


def _descriptions_data(descriptions: Iterable[Description]) -> Data:
    return {
        "descriptions": [{"heading": d.heading.en, "lines": list(map(str, d.texts()))} for d in descriptions]
    }
