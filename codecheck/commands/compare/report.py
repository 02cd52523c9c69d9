"""The report of `compare`."""

from collections.abc import Iterator

from codecheck.commands.compare.causes import Cause, CauseSide, causes_of
from codecheck.commands.compare.run import CheckPair, CodeComparison, CodeOutcome, ElementPair
from codecheck.report import Content, Detail, Form, Options, Ratio, Report, ReportBuilder, Style, ratio
from codecheck.report.numbers import value_text
from codecheck.report.tree import TableColumn, WorkedLine, Working
from codecheck.rules.tree import Choice, Number
from codecheck.sheet.data import FORMAT, Data, to_data, verdict_data
from codecheck.sheet.design import add_provenance, finished
from codecheck.sheet.limits import add_limits, limit_lines
from codecheck.sheet.verdicts import SHORT, add_outcome
from codecheck.sheet.wording import badge, cited, daggered, with_equation
from codecheck.sheet.working import StepPrinter
from codecheck.words import Words, joined, message

_CAUSE_COLUMNS = "element number name code symbol value unit formula condition source"
_ABSENT = (message("compare_report.no_check"), None)


def tree(comparison: CodeComparison, options: Options) -> Report:
    report, codes = ReportBuilder(options), comparison.codes
    pages, terminal, workbook = map(report.only, (Form.PAGES, Form.TERMINAL, Form.WORKBOOK))
    add_outcome(pages, comparison.status, message(f"compare_report.overall_{comparison.status}"))
    _add_overview(pages, comparison)
    pages.paragraphs(comparison.remarks, Style.WARNING)
    _add_basis(pages, comparison)

    shown = () if options.detail is Detail.SUMMARY else comparison.elements
    elements = [_ComparedElement(element, codes, options) for element in shown]
    for element in elements:
        element.add(report)
    if elements:
        checks = (row for element in elements for row in element.check_rows())
        report.only(Form.SPREADSHEETS).table(_check_columns(report, codes), checks, message("table.checks"))
        causes = (row for element in elements for row in element.cause_rows())
        workbook.table(_CAUSE_COLUMNS, causes, message("table.causes"))
    _add_overview(report.only(~Form.PAGES), comparison)

    notes = list(comparison.remarks)
    for code, result in zip(codes, comparison.results, strict=True):
        add_limits(report, result.elements, code)
        notes += limit_lines(result.elements, code) if workbook.is_wanted else ()
    terminal.paragraphs(comparison.remarks)
    workbook.table("note", ([note] for note in notes), message("table.notes"))
    add_provenance(report.only(Form.PAGES | Form.WORKBOOK), comparison.results)
    return finished(report, comparison.result, message("compare_report.document"))


def data(comparison: CodeComparison, options: Options) -> Data:
    codes, elements = comparison.codes, []
    for element in comparison.elements:
        entry: Data = {
            "id": element.sides[0].id,
            "type": element.sides[0].type,
            "governs": element.governs,
            "results": dict(zip(codes, map(verdict_data, element.sides), strict=True)),
        }
        if options.detail is not Detail.SUMMARY:
            entry["checks"] = [_pair_data(pair, codes) for pair in _shown_pairs(element, options)]
        elements.append(entry)
    return {
        "format": FORMAT,
        "codes": codes,
        "status": comparison.status.value,
        "notes": [remark.text(options.language) for remark in comparison.remarks],
        "elements": elements,
        "results": {result.basis.code: to_data(result, options) for result in comparison.results},
    }


def _add_overview(report: ReportBuilder, comparison: CodeComparison) -> None:
    def cells(element: ElementPair) -> Iterator[Content]:
        yield element.sides[0].id
        for side in element.sides:
            yield from (badge(side.status, report.options), ratio(side.utilisation))
        yield _governs(element, comparison.codes)

    columns = _verdict_columns(report, comparison.codes)
    report.table(["element", *columns, "governs"], map(cells, comparison.elements), message("sheet.summary"))


def _add_basis(report: ReportBuilder, comparison: CodeComparison) -> None:
    rules = []
    for basis in (result.basis for result in comparison.results):
        packs = (basis.annex_title, basis.reading_title, *(title for _, title in basis.overlays))
        layers = (report.text(title, own_line=True) for title in packs if title)
        digest = report.aside(message("sheet.rules_digest"), " ", basis.digest[:16])
        rules.append((basis.code, report.text(basis.title, *layers, digest)))
    report.heading(message("sheet.basis"), anchor="basis")
    report.values(rules)
    method = [message(f"compare_report.method_{name}") for name in ("governing", "forces", "working")]
    report.bullets([*method, *comparison.conditions])


class _ComparedElement:
    """An element's checks, each with the numbers of its causes."""

    def __init__(self, element: ElementPair, codes: list[str], options: Options) -> None:
        self._element, self._codes, self._options = element.sides[0], codes, options
        self._causes: dict[Cause, int] = {}
        self._pairs: list[tuple[CheckPair, str]] = []
        for pair in _shown_pairs(element, options):
            numbers = {self._causes.setdefault(cause, len(self._causes) + 1) for cause in causes_of(pair)}
            self._pairs.append((pair, ", ".join(map(str, sorted(numbers)))))

    def add(self, report: ReportBuilder) -> None:
        report.heading(self._element.id, ": ", self._element.description(self._options.language))
        if (pages := report.only(Form.PAGES)).is_wanted:
            self._add_to_pages(pages)
        if (terminal := report.only(Form.TERMINAL)).is_wanted:
            self._add_to_terminal(terminal)

    def _add_to_terminal(self, terminal: ReportBuilder) -> None:
        terminal.table(_check_columns(terminal, self._codes), self.check_rows())
        for cause, number in self._causes.items():
            terminal.paragraph(f"[{number}] ", cause.title)
            for code, term in zip(self._codes, cause.terms, strict=True):
                terminal.paragraph(f"    {code:9} {_typed(term, self._options)}; ", _source(term))
        sides = (named for pair, _ in self._pairs for named in zip(self._codes, pair.sides, strict=True))
        stops = ((code, side.outcome.stop) for code, side in sides if side)
        reasons = (f"{code}: {stop.reason.text(self._options.language)}" for code, stop in stops if stop)
        terminal.paragraphs([*dict.fromkeys(reasons), ""])

    def check_rows(self) -> Iterator[list[Content]]:
        for pair, numbers in self._pairs:
            cells: list[Content] = [self._element.id, " | ".join(self._cases(pair)), _title(pair)]
            for side in pair.sides:
                check = side.outcome if side else None
                cells += (badge(check.status, self._options), ratio(check.utilisation)) if check else _ABSENT
            clauses = (side and cited(side.outcome.reference) for side in pair.sides)
            reasons = (side and side.outcome.reason for side in pair.sides)
            yield [*cells, _governs(pair, self._codes), numbers, *clauses, *reasons]

    def cause_rows(self) -> Iterator[tuple[Content, ...]]:
        for cause, number in self._causes.items():
            for code, term in zip(self._codes, cause.terms, strict=True):
                symbol = term.step.symbol if term.step else None
                about = (self._element.id, float(number), cause.title, code, symbol.name if symbol else None)
                value = self._options.in_unit(term.value, symbol)
                unit = self._options.unit_of(symbol).name if symbol else None
                yield *about, value, unit, term.formula, term.combination or term.condition, _source(term)

    def _cases(self, pair: CheckPair) -> list[str]:
        """Two labels where the codes' combinations, or their worst stations, differ."""
        return list(dict.fromkeys(side.case.label(self._options.language) for side in pair.sides if side))

    def _add_to_pages(self, report: ReportBuilder) -> None:
        rows = []
        for pair, numbers in self._pairs:
            case, *other = self._cases(pair)
            sides = (_side_cell(report, side, with_case=bool(other)) for side in pair.sides)
            title = report.text(_title(pair), None if other else report.aside(case))
            rows.append((title, *sides, report.strong(_governs(pair, self._codes)), numbers))
        codes = (report.column(report.run(code), 44) for code in self._codes)
        report.table(("check", *codes, report.column("governs", SHORT), report.column("causes", SHORT)), rows)
        if self._causes:
            report.heading(message("compare_report.causes"), level=4)
        for cause, number in self._causes.items():
            lines = (_term_line(report, *named) for named in zip(self._codes, cause.terms, strict=True))
            title = report.text(report.strong(str(number)), " ", cause.title)
            report.add(Working(tuple(lines), title))


def _shown_pairs(element: ElementPair, options: Options) -> list[CheckPair]:
    return list(element.pairs) if options.detail is Detail.FULL else element.worst_pairs


def _verdict_columns(report: ReportBuilder, codes: list[str]) -> list[TableColumn]:
    utilisation = report.column("utilisation")
    return [column for code in codes for column in (report.column(report.run(code)), utilisation)]


def _check_columns(report: ReportBuilder, codes: list[str]) -> list[str | TableColumn]:
    titles = (joined([message(f"column.{name}"), code]) for name in ("clause", "reason") for code in codes)
    element = report.column("element", forms=Form.SPREADSHEETS)
    by_code = (report.column(title, forms=Form.SPREADSHEETS) for title in titles)
    return [element, "case", "check", *_verdict_columns(report, codes), "governs", "causes", *by_code]


def _governs(found: CheckPair | ElementPair, codes: list[str]) -> Words | str:
    if found.governs in codes:
        return found.governs
    return message(f"compare_report.governs_{found.governs}", code=codes[found.sides[0] is None])


def _title(pair: CheckPair) -> Words:
    made = (side for side in pair.sides if side and side.outcome.id == pair.key.check)
    return next(made, pair.worse).outcome.title


def _side_cell(report: ReportBuilder, side: CodeOutcome | None, *, with_case: bool) -> Content:
    if side is None:
        return report.small(message("compare_report.no_check"))
    check, case = side.outcome, side.case.label(report.options.language) if with_case else None
    notes: list[Content] = [daggered(check.reference), case, check.stop.reason if check.stop else None]
    verdict = badge(check.status, report.options)
    return report.text(Ratio(check.utilisation), " ", verdict, *(report.aside(one) for one in notes if one))


def _term_line(report: ReportBuilder, code: str, term: CauseSide) -> WorkedLine:
    printer = StepPrinter(report)
    if term.step:
        combination = printer.note(f"[{term.combination}]") if term.combination else None
        content = report.text(printer.equation(term.step), printer.because(term.step.conditions), combination)
    else:
        content = report.text(printer.demand_against_resistance(term.outcome) if term.outcome else None)
    source = printer.source(term.reference) if term.reference else report.text(_source(term))
    return WorkedLine(report.run(code), content, source)


def _source(term: CauseSide) -> Words | None:
    if reference := term.reference:
        return with_equation(cited(reference), reference)
    return message(f"sheet.origin_{term.step.origin}") if term.step else None


def _typed(term: CauseSide, options: Options) -> str:
    sides, step, because = [term.formula], term.step, term.combination or term.condition
    if step:
        is_worked = step.working and not isinstance(step.working.formula.tree, Number | Choice)
        value = value_text(step.value, options.unit_of(step.symbol))
        sides = [step.symbol.name, term.formula if is_worked else None, value]
    return " = ".join(filter(None, sides)) + (f" [{because}]" if because else "")


def _pair_data(pair: CheckPair, codes: list[str]) -> Data:
    return {
        "id": pair.key.check,
        "scope": pair.key.part or None,
        "governs": pair.governs,
        "results": {code: side and _side_data(side) for code, side in zip(codes, pair.sides, strict=True)},
        "causes": [cause.data(codes) for cause in causes_of(pair)],
    }


def _side_data(side: CodeOutcome) -> Data:
    return {"case": side.case.name, "clause": str(side.outcome.reference), **verdict_data(side.outcome)}
