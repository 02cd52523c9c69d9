"""One element's sheet: its inputs, its verdicts, then the working of its cases. No step is shown twice."""

from collections.abc import Hashable, Iterable, Iterator

from codecheck.elements import registration
from codecheck.elements.shared.member_drawing import diagram_picture, section_picture
from codecheck.engine import Origin, Outcome, Step, in_working_order
from codecheck.report import Detail, Form, Inline, Maths, ReportBuilder, Style
from codecheck.report.maths import MathNumber, math_symbol, row, separated
from codecheck.report.numbers import rounded
from codecheck.report.tree import Folded, Paragraph, SideBySide, ValueList, WorkedLine, Working
from codecheck.results import CaseResult, DesignResult, Diagram, ElementResult, Matrix, worst_part
from codecheck.rules import Value
from codecheck.sheet.data import worked_cases
from codecheck.sheet.verdicts import add_cases, add_checks
from codecheck.sheet.wording import COMMA, badge, daggered
from codecheck.sheet.working import StepPrinter
from codecheck.words import Phrase, Words, message

_ELEMENTS_WITH_CASES_LISTED = 10  # in the table of contents


class StepAnchors:
    """Names the one place where each step is shown."""

    def __init__(self) -> None:
        self._names: dict[Hashable, str] = {}

    def __call__(self, step: Step) -> str:
        same_everywhere = step.origin in (Origin.PARAMETER, Origin.OVERRIDE)
        key = (step.symbol.name, step.value, step.origin) if same_everywhere else step
        return self._names.setdefault(key, f"s{len(self._names) + 1}")

    def share(self, step: Step, shown: Step) -> None:
        self._names[step] = self(shown)


def value_list(
    report: ReportBuilder, steps: Iterable[Step], across: int, anchors: StepAnchors | None
) -> ValueList:
    printer = StepPrinter(report)

    def pair(step: Step) -> tuple[Inline, Inline]:
        origin = None
        if step.origin in (Origin.GIVEN, Origin.OVERRIDE):
            origin = report.text(message(f"sheet.origin_{step.origin}"), style=Style.UNDERLINED)
        elif step.origin is Origin.GEOMETRY:
            origin = report.small(message("sheet.origin_geometry"))
        elif step.origin is Origin.PARAMETER and step.rule:
            origin = report.small(daggered(step.rule.reference))
        value = report.text(printer.stated(step), " ", origin, anchor=anchors(step) if anchors else "")
        return report.run(step.symbol.title), value

    return ValueList(tuple(map(pair, steps)), across)


class ElementSheet:
    def __init__(
        self, report: ReportBuilder, result: DesignResult, element: ElementResult, anchors: StepAnchors
    ) -> None:
        self._report, self._element, self._anchors = report, element, anchors
        self._order, self._language = result.basis.properties, report.options.language
        self._lists_cases = len(result.elements) < _ELEMENTS_WITH_CASES_LISTED
        self._printer, self._type = StepPrinter(report, anchors), registration(element.type)
        governing = {case.name for case, _ in element.worst_of_each_check}
        self._asked = worked_cases(element, report.options)
        self._cases = [case for case in self._asked if not case.is_generated or case.name in governing]
        self._scheduled = [step for schedule in element.schedules for step in schedule.steps]
        self._used = dict.fromkeys([*self._scheduled, *(step for case in self._cases for step in case.steps)])
        self._done: set[Step] = set()

    def add(self, anchor: str) -> None:
        report, element = self._report, self._element
        name = report.text(element.id, ": ", element.description(self._language))
        verdict = badge(element.status, report.options)
        report.heading(name, " ", verdict, anchor=anchor, entry=name, starts_page=bool(self._cases))
        for kind, texts in (("not_checked", element.not_checked), ("assumptions", element.assumptions)):
            if texts:
                report.heading(message(f"sheet.{kind}"), level=4)
                report.bullets(texts, is_tight=True)
        defaults = self._defaults()  # before anything links to one
        self._add_inputs()
        if defaults:
            report.heading(message("sheet.defaults"), level=4)
            report.values(defaults)
        self._add_verdicts()
        self._add_cases(anchor, self._add_properties())

    def _add_inputs(self) -> None:
        report, element = self._report, self._element
        views = [view.picture(report) for view in self._type.draw(element.stated)] if element.stated else []
        if views:
            report.add(SideBySide(tuple(views)))
        if inputs := self._listed(element.inputs):
            report.heading(message("sheet.inputs"), level=4)
        section = [section_picture(element.section, report)] if element.section else []
        report.add(SideBySide((value_list(report, inputs, 2 if views else 1, self._anchors), *section)))
        for schedule in element.schedules:
            report.heading(schedule.title, level=4)
            lines = (line for entry in schedule.rows for line in self._schedule_lines(*entry))
            report.add(Working(tuple(lines)))
        if element.unused_given:
            names = ", ".join(element.unused_given)
            report.paragraph(message("sheet.unused_given"), " ", names, style=Style.WARNING)

    def _schedule_lines(self, label: Words, steps: tuple[Step, ...]) -> list[WorkedLine]:
        report, worked = self._report, self._lines(steps)
        inputs = (step for step in steps if step.origin.is_input and not step.symbol.quiet)
        stated = [report.text(self._printer.stated(step), anchor=self._anchors(step)) for step in inputs]
        first = WorkedLine(report.strong(label), report.listed(stated, "; "))
        return [first, *worked] if worked or stated else []

    def _defaults(self) -> list[tuple[Words, Inline]]:
        found: dict[tuple[str, Value], tuple[Step, list[str]]] = {}
        for case, steps in [(None, self._scheduled), *((case, case.steps) for case in self._cases)]:
            for step in (step for step in steps if step.origin is Origin.DEFAULT):
                shown, cases = found.setdefault((step.symbol.name, step.value), (step, []))
                cases += [case.label(self._language)] if case else []
                self._anchors.share(step, shown)
        names, defaults = [name for name, _ in found], []
        for step, cases in found.values():
            # A default that has one value wherever it is used needs no list of cases.
            where = (" (", ", ".join(cases), ")") if cases and names.count(step.symbol.name) > 1 else ()
            value = self._report.text(self._printer.stated(step), *where, anchor=self._anchors(step))
            defaults.append((step.symbol.title, value))
        return defaults

    def _add_verdicts(self) -> None:
        report, element = self._report, self._element
        if element.governing:
            add_checks(report, element)
        if len(element.parts_by_case) > 1:
            add_cases(report, element)
            if report.options.detail is Detail.GOVERNING:
                report.paragraph(message("sheet.only_governing"))
            elif len(self._cases) < len(self._asked):
                report.paragraph(message("sheet.only_governing_combinations"))

    def _add_properties(self) -> list[Step]:
        """Returns those of parts that have a section of their own."""
        report = self._report
        steps = [step for step in self._used if step.symbol.tabulated and step.origin is Origin.RULE]
        in_order = sorted(steps, key=lambda step: self._order.index(step.symbol.name))
        if own := [step for step in in_order if step.scope is None]:
            report.heading(message("sheet.properties"), level=4)
            report.add(value_list(report, own, 2, None))
        if steps and (screen := report.only(Form.SCREEN)).is_wanted:
            working = Working(tuple(map(self._printer.step_line, steps)))
            screen.add(Folded(report.run(message("sheet.property_working")), (working,)))
        return [step for step in in_order if step.scope is not None]

    def _add_cases(self, anchor: str, properties: list[Step]) -> None:
        report, headed, drawn = self._report, set[str](), list[object]()
        listed = {step for step in self._scheduled if step.origin.is_input}
        shown: set[Outcome] = set()  # cases share what no load affects
        for number, case in enumerate(self._cases, 1):
            inputs = [step for step in self._listed(case.inputs) if step not in listed]
            own = [step for step in properties if step not in listed and step in case.steps]
            listed.update(inputs, own)
            sections = [section for section in self._sections(case) if section[2] not in shown]
            shown.update(case.outcomes)
            figures = case.matrices, case.curves
            has_figures = any(figures) and figures not in drawn
            drawn.append(figures)
            if not (sections or inputs or has_figures) and (case.outcomes or case.extra_steps or case.curves):
                continue
            self._add_case_heading(case, f"{anchor}c{number}", self._lists_cases and case.name not in headed)
            headed.add(case.name)
            report.add(value_list(report, inputs, 2, self._anchors))
            self._add_part_properties(own)
            report.add(*map(self._diagram, case.diagrams))
            self._add_sections(sections)
            for matrix in case.matrices if has_figures else ():
                self._add_matrix(matrix)
            if has_figures and case.curves and self._type.plot:
                report.add(self._type.plot(case.curves, report.options))

    def _add_case_heading(self, case: CaseResult, anchor: str, is_in_contents: bool) -> None:
        report, element = self._report, self._element
        # No heading reads as a pass of a whole case that does not pass.
        is_whole = case.part is None and case.station is None
        status = worst_part(element.parts_by_case[case.name]).status if is_whole else case.status
        name = (element.id, COMMA, message("sheet.case_in_heading"), " ", case.label(self._language), " ")
        entry = report.text(message("column.case"), " ", case.title(self._language))
        verdict = badge(status, report.options) if case.outcomes else None
        report.heading(*name, verdict, level=2, anchor=anchor, entry=entry if is_in_contents else None)

    def _add_part_properties(self, steps: list[Step]) -> None:
        report, parts = self._report, sorted({str(step.scope) for step in steps}, key=str.lower)
        for part in parts:
            if len(parts) > 1:
                report.paragraph(self._element.kind.parts.get(part) or Phrase(part), style=Style.ASIDE)
            report.add(value_list(report, (step for step in steps if step.scope == part), 2, None))

    def _sections(self, case: CaseResult) -> Iterator[tuple[Words | None, list[WorkedLine], Outcome | None]]:
        """Steps under one heading, and the check that they lead to."""
        for heading in dict.fromkeys(step.symbol.heading for step in case.steps if step.symbol.heading):
            if lines := self._lines(step for step in case.steps if step.symbol.heading == heading):
                yield heading, lines, None
        for outcome in case.outcomes:
            yield outcome.title, self._lines(outcome.steps_read), outcome
        if lines := self._lines(case.extra_steps):
            yield None, lines, None

    def _add_sections(self, sections: list[tuple[Words | None, list[WorkedLine], Outcome | None]]) -> None:
        was_detailing = False
        for title, lines, outcome in sections:
            is_detailing = bool(outcome and outcome.is_detailing)
            if title and not (is_detailing and was_detailing):  # these share one heading
                self._report.heading(message("sheet.detailing") if is_detailing else title, level=3)
            check = [self._printer.check_line(outcome)] if outcome else []
            self._report.add(Working((*lines, *check)))
            was_detailing = is_detailing

    def _diagram(self, diagram: Diagram) -> SideBySide:
        report, symbol = self._report, self._element.diagram_symbols[diagram.symbol]
        unit = report.options.unit_of(symbol)
        name, values, between = "sheet.diagram", [min(diagram.values), max(diagram.values)], " … "
        if diagram.is_stated:
            name, values, between = "sheet.ordinates", list(diagram.values), "; "
        numbers = separated((MathNumber(rounded(value, unit), unit.name) for value in values), between)
        text = report.text(report.small(message(name)), " ", Maths(row(math_symbol(symbol), ": ", numbers)))
        return SideBySide((Paragraph(text), diagram_picture(diagram)))

    def _add_matrix(self, matrix: Matrix) -> None:
        report, symbols = self._report, matrix.columns

        def cell(steps: tuple[Step, ...], name: str) -> Inline | str:
            if (step := next((step for step in steps if step.symbol.name == name), None)) is None:
                return "–"
            value = self._printer.value(step)
            return report.text(value, "\u00a0*", style=Style.HIGHLIGHTED) if step in matrix.marked else value

        letters = {one.name: report.text(Maths(math_symbol(one)), own_line=True) for one in symbols}
        titles = [report.text(one.title, None if one.choices else letters[one.name]) for one in symbols]
        rows = ((label, *(cell(steps, symbol.name) for symbol in symbols)) for label, steps in matrix.rows)
        report.heading(matrix.title, level=4)
        report.table(map(report.column, [report.text(), *titles]), rows, is_small=True, stays_whole=True)
        if matrix.marked:
            report.paragraph("* ", message("sheet.governs"), style=Style.ASIDE)

    def _listed(self, inputs: Iterable[Step]) -> list[Step]:
        wanted = (step for step in inputs if step in self._used or not step.symbol.on_demand)
        return [step for step in wanted if not step.symbol.quiet]

    def _lines(self, goals: Iterable[Step]) -> list[WorkedLine]:
        steps = (step for step in in_working_order(goals, self._done) if step.origin is Origin.RULE)
        return [self._printer.step_line(s) for s in steps if not s.symbol.tabulated and not s.symbol.quiet]
