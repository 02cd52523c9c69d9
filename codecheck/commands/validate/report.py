"""The report of `validate`."""

import re
from collections.abc import Iterator

from codecheck.commands.validate.examples import OURS
from codecheck.commands.validate.run import Agreement, ExampleResult, FigureResult, Validation
from codecheck.engine import Status
from codecheck.report import Content, Detail, Form, Options, Report, ReportBuilder, Style
from codecheck.report.numbers import DIGITS, rounded
from codecheck.report.tree import Paragraph, TableRow
from codecheck.rules import load_registry
from codecheck.sheet.data import FORMAT, Data
from codecheck.sheet.design import footer
from codecheck.sheet.verdicts import add_outcome
from codecheck.sheet.wording import badge
from codecheck.version import __version__
from codecheck.words import Words, message, sentences

_WIDTHS = {"figure": 0, "published": 29, "ours": 29, "difference": 18, "finding": 24}
_FIGURE_COLUMNS = (
    "example variant figure published ours unit difference_in_percent finding"
    " clause right_value working reason source how_read"
)


def tree(validation: Validation, options: Options) -> Report:
    report, examples = ReportBuilder(options), validation.examples
    pages, terminal, workbook = map(report.only, (Form.PAGES, Form.TERMINAL, Form.WORKBOOK))
    outcome = message(f"validate_report.overall_{validation.status}")
    add_outcome(pages, validation.status, outcome)
    pages.paragraph(_tally(validation))
    for example in examples:  # a terminal is read from its end, so there the summary comes last
        _add_example(terminal, example)

    figures = (_figure_cells(one, line) for one in examples for line in _shown(one, options))
    report.only(Form.SPREADSHEETS).table(_FIGURE_COLUMNS, figures, message("table.figures"))
    columns = "example element_type figures agree explained furthest verdict"
    report.table(columns, (_overview_cells(one, options) for one in examples), message("table.examples"))
    sources = ((one.name, one.example.source, _terms(one), one.example.note) for one in examples)
    workbook.table("example source how_read source_note", sources, message("table.sources"))

    title = message("table.without")
    without = [(code, ", ".join(kinds)) for code, kinds in validation.without.items() if kinds]
    if without:
        pages.heading(title)
    report.only(~Form.TERMINAL).table("code element_types", without, title)
    terminal.paragraphs(["", title, *(f"  {code}: {kinds}" for code, kinds in without)])
    terminal.paragraphs(["", outcome, _tally(validation)])

    pages.heading(message("validate_report.basis"), anchor="basis")
    method = ("difference", "reasons", "names", "second_hand", "evidence")
    pages.bullets(message(f"validate_report.method_{name}") for name in method)
    rules = "; ".join(f"{one['code']}, {one['annex']}, {one['digest'][:16]}" for one in _rules(validation))
    pages.paragraph(message("sheet.rules_digest"), ": ", rules, style=Style.ASIDE)
    pages.heading(message("table.figures"), anchor="figures")
    for example in examples:
        _add_example(pages, example)
    digests = footer(report, validation.digest, load_registry().digest)
    project = {"title": f"codecheck {__version__}"}
    return report.finished(message("validate_report.document"), project, digests)


def data(validation: Validation, options: Options) -> Data:
    return {
        "format": FORMAT,
        "status": validation.status.value,
        "version": __version__,
        "digest": validation.digest,
        "rules": _rules(validation),
        "tally": {finding.value: validation.tally[finding] for finding in Agreement},
        "without_examples": validation.without,
        "examples": [
            {
                "name": run.name,
                "source": run.example.source,
                "read": run.example.read,
                "note": run.example.note and run.example.note.en,
                "tolerance": run.example.tolerance,
                "designs": {one.name: run.example.stated(one) for one in run.example.variants},
                "figures": [_line_data(line) for line in _shown(run, options)],
            }
            for run in validation.examples
        ],
    }


def _rules(validation: Validation) -> list[Data]:
    used = {basis.digest: basis for example in validation.examples for basis in example.bases}
    return [{"code": basis.code, "annex": basis.annex, "digest": digest} for digest, basis in used.items()]


def _tally(validation: Validation) -> Words:
    tally = validation.tally
    return message(
        "validate_report.tally",
        examples=len(validation.examples),
        figures=tally.total(),
        agree=tally[Agreement.AGREES],
        explained=tally[Agreement.EXPLAINED],
        unsound=sum(count for agreement, count in tally.items() if not agreement.is_sound),
        second_hand=sum(one.example.read == "second_hand" for one in validation.examples),
    )


def _shown(example: ExampleResult, options: Options) -> list[FigureResult]:
    """A summary leaves out the figures that agree."""
    is_full = options.detail is not Detail.SUMMARY
    return [line for line in example.lines if is_full or line.agreement is not Agreement.AGREES]


def _terms(example: ExampleResult) -> Words:
    """How it was read, and how near our figures must be."""
    within = message("validate_report.within", percent=100 * example.example.tolerance)
    allowed = within if example.example.tolerance else message("validate_report.within_rounding")
    return sentences(message(f"validate_report.read_{example.example.read}"), allowed)


def _add_example(report: ReportBuilder, example: ExampleResult) -> None:
    if not (report.is_wanted and (lines := _shown(example, report.options))):
        return
    pages, terminal, source = report.only(Form.PAGES), report.only(Form.TERMINAL), example.example.source
    pages.heading(example.name, level=2)
    pages.paragraph(source, style=Style.STRONG, stays_with_next=True)
    terminal.paragraph(f"{example.name}: {source}")
    report.paragraph(sentences(_terms(example), example.example.note), stays_with_next=True)
    variant = report.column("variant", 27, forms=Form.TEXT if any(x.variant for x in lines) else Form.PAGES)
    columns = (variant, *(report.column(name, width) for name, width in _WIDTHS.items()))
    report.table(columns, (_row(report, line) for line in lines))
    for line in lines:
        if line.figure.reason:
            terminal.paragraph(f"{line.name}: ", line.figure.reason)
            terminal.paragraph("  ", message("validate_report.right"), " ", _right(line))
    terminal.paragraph("")


def _row(report: ReportBuilder, line: FigureResult) -> TableRow:
    finding = report.text(_finding(line), style=None if line.agreement is Agreement.AGREES else Style.STRONG)
    figures, reason = (line.figure.published, _like(line.ours, line), _percent(line)), line.figure.reason
    texts = (sentences(reason, message("validate_report.right")), _right(line)) if reason else ()
    below = (Paragraph(report.run(text)) for text in texts)
    cells = (line.variant, _name(line), *figures, finding)
    return report.row(cells, *below, is_wrong=not line.agreement.is_sound)


def _overview_cells(example: ExampleResult, options: Options) -> Iterator[Content]:
    agreeing = [line for line in example.lines if line.agreement is Agreement.AGREES]
    furthest = max(agreeing, key=lambda line: abs(line.difference or 0), default=None)
    explained = sum(line.agreement is Agreement.EXPLAINED for line in example.lines)
    yield from (example.name, ", ".join(dict.fromkeys(kind for _, kind in example.types_by_code)))
    yield from map(float, (len(example.lines), len(agreeing), explained))
    yield _percent(furthest) if furthest else None
    yield badge(Status.PASS if len(agreeing) + explained == len(example.lines) else Status.FAIL, options)


def _figure_cells(example: ExampleResult, line: FigureResult) -> tuple[Content, ...]:
    figure, unit = line.figure, line.figure.reading.unit
    values = (figure.reading.value, line.ours, line.right)
    published, ours, right = (None if value is None else value / float(unit.size) for value in values)
    return (
        *(example.name, line.variant, _name(line), published, ours, unit.name),
        None if line.difference is None else round(100 * line.difference, 3),
        *(_finding(line), line.clause, right, figure.working, figure.reason),
        *(example.example.source, message(f"validate_report.read_{example.example.read}")),
    )


def _name(line: FigureResult) -> str:
    return re.sub(rf"\b{OURS}\b", lambda _: line.name, line.read_as.text) if line.read_as else line.name


def _finding(line: FigureResult) -> Words:
    return message(f"validate_report.finding_{line.agreement}")


def _right(line: FigureResult) -> str:
    return f"{line.figure.working} = {_like(line.right, line)} ± {100 * line.figure.within:g} %"


def _like(value: float | None, line: FigureResult) -> str:
    """In the published unit, with no fewer digits than were printed."""
    if value is None:
        return "–"
    reading = line.figure.reading
    digits = max(DIGITS, len(reading.number.as_tuple().digits))
    return f"{rounded(value, reading.unit, digits):f} {reading.unit.name}".strip()


def _percent(line: FigureResult) -> str:
    return "–" if line.difference is None else f"{100 * line.difference:+z.2f} %"


def _line_data(line: FigureResult) -> Data:
    figure = line.figure
    data = {
        "variant": line.variant,
        "name": line.name,
        "read_as": line.read_as and line.read_as.text,
        "clause": line.clause,
        "printed": figure.published,
        "unit": figure.reading.unit.dimension.base_unit,
        "published": figure.reading.value,
        "ours": line.ours,
        "difference": line.difference,
        "finding": line.agreement.value,
    }
    if figure.reason:
        data |= {"reason": figure.reason.en, "right": line.right, "working": figure.working}
        data["within"] = figure.within
    return data
