"""What goes where on the sheet. The template lays it out."""

from collections import Counter
from collections.abc import Hashable, Iterable, Iterator
from dataclasses import dataclass, field

from codecheck.engine import Origin, Outcome, Status, Step, in_working_order
from codecheck.inputs.project import Project
from codecheck.results import CaseResult, DesignResult, ElementResult, Schedule, worst_part
from codecheck.rules import Reference, Value
from codecheck.sheet.options import Options
from codecheck.words import Phrase, Words


@dataclass(frozen=True)
class Block:
    """Steps under one heading, and the check that they lead to."""

    title: Words | None
    steps: list[Step]
    outcome: Outcome | None = None


@dataclass(frozen=True)
class CasePart:
    case: CaseResult
    anchor: str
    inputs: list[Step]
    properties: list[Step]  # of a part that has a section of its own
    blocks: list[Block]
    has_figures: bool
    status: Status


@dataclass(frozen=True)
class ScheduleRow:
    label: Words
    inputs: list[Step]
    steps: list[Step]


@dataclass
class Default:
    step: Step
    cases: list[str] = field(default_factory=list)


class Sheet:
    def __init__(self, result: DesignResult, options: Options) -> None:
        self.extra_title_lines = _extra_title_lines(result.project)
        self.properties, self._options = result.basis.properties, options
        self._anchors: dict[Hashable, str] = {}
        self.elements = [
            ElementPart(element, f"e{number}", options, self)
            for number, element in enumerate(result.elements, 1)
        ]
        used = [step for element in result.elements for case in element.cases for step in case.steps]
        used += [
            step for element in result.elements for schedule in element.schedules for step in schedule.steps
        ]
        parameters = [*result.overrides, *(step for step in used if step.origin is Origin.PARAMETER)]
        distinct = {self.anchor(step): step for step in parameters}
        self.parameters = sorted(distinct.values(), key=lambda step: step.symbol.name)
        cited = {(r.document, r.citation): r for r in result.references if r.citation}
        self.sources: list[Reference] = list(cited.values())
        self.assumptions = result.assumptions
        self.errata = result.errata

    def scope_title(self, element: ElementResult, scope: str) -> str:
        """The title of the part that a scope is, where it has one."""
        title = element.kind.parts.get(scope)
        return (title or Phrase(scope)).text(self._options.language)

    def anchor(self, step: Step) -> str:
        """The id of the one place where the step is shown."""
        same_everywhere = step.origin in (Origin.PARAMETER, Origin.OVERRIDE)
        key = (step.symbol.name, step.value, step.origin) if same_everywhere else step
        return self._anchors.setdefault(key, f"s{len(self._anchors) + 1}")

    def share_anchor(self, step: Step, shown: Step) -> None:
        self._anchors[step] = self.anchor(shown)


class ElementPart:
    def __init__(self, element: ElementResult, anchor: str, options: Options, sheet: Sheet) -> None:
        self.element = element
        self.anchor = anchor
        governing = {case.name for case, _ in element.worst_of_each_check}
        asked = options.worked_cases(element)
        self.worked = [case for case in asked if not case.is_generated or case.name in governing]
        self.leaves_out_combinations = len(self.worked) < len(asked)
        self.case_verdicts = [worst_part(parts) for parts in element.parts_by_case.values()]
        scheduled = [step for schedule in element.schedules for step in schedule.steps]
        steps = list(dict.fromkeys([*scheduled, *(step for case in self.worked for step in case.steps)]))
        self.inputs = _listed(element.inputs, set(steps))
        tabulated = [step for step in steps if step.symbol.tabulated and step.origin is Origin.RULE]
        self.property_steps = list(tabulated)
        tabulated.sort(key=lambda step: sheet.properties.index(step.symbol.name))
        own_section = [step for step in tabulated if step.scope is None]
        self.properties = own_section
        self.defaults = self._defaults(sheet, scheduled, options.language)
        scheduled_inputs = (step for step in scheduled if step.origin.is_input)
        done: set[Step] = set()
        self.schedules = [(schedule.title, list(_rows(schedule, done))) for schedule in element.schedules]
        listed, self.cases = {*own_section, *scheduled_inputs}, list[CasePart]()
        shown: set[Outcome] = set()
        drawn: list[object] = []
        for number, case in enumerate(self.worked, 1):
            inputs = [step for step in _listed(case.inputs, set(steps)) if step not in listed]
            properties = [step for step in tabulated if step not in listed and step in case.steps]
            listed.update(inputs, properties)
            blocks = [block for block in _blocks(case, done) if block.outcome not in shown]
            shown.update(case.outcomes)  # cases share what no load affects
            figures = case.matrices, case.curves
            is_new = any(figures) and figures not in drawn
            drawn.append(figures)
            if blocks or inputs or is_new or not (case.outcomes or case.extra_steps or case.curves):
                self.cases.append(
                    CasePart(
                        case, f"{anchor}c{number}", inputs, properties, blocks, is_new, _status(case, element)
                    )
                )

    def _defaults(self, sheet: Sheet, scheduled: list[Step], language: str) -> list[Default]:
        found: dict[tuple[str, Value], Default] = {}
        users = [(None, scheduled), *((case, case.steps) for case in self.worked)]
        for case, steps in users:
            for step in (step for step in steps if step.origin is Origin.DEFAULT):
                default = found.setdefault((step.symbol.name, step.value), Default(step))
                default.cases += [case.label(language)] if case else []
                sheet.share_anchor(step, default.step)
        # A default that has one value wherever it is used needs no list of cases.
        uses = Counter(name for name, _ in found)
        return [
            default if uses[default.step.symbol.name] > 1 else Default(default.step)
            for default in found.values()
        ]


def _status(part: CaseResult, element: ElementResult) -> Status:
    """No heading reads as a pass of a whole case that does not pass."""
    is_whole = part.part is None and part.station is None
    return worst_part(element.parts_by_case[part.name]).status if is_whole else part.status


def _rows(schedule: Schedule, done: set[Step]) -> Iterator[ScheduleRow]:
    for label, steps in schedule.rows:
        inputs = [step for step in steps if step.origin.is_input and not step.symbol.quiet]
        if (worked := _worked(steps, done)) or inputs:
            yield ScheduleRow(label, inputs, worked)


def _worked(goals: Iterable[Step], done: set[Step]) -> list[Step]:
    steps = (step for step in in_working_order(goals, done) if step.origin is Origin.RULE)
    return [step for step in steps if not step.symbol.tabulated and not step.symbol.quiet]


def _extra_title_lines(project: Project) -> int:
    """A generous guess at how far long entries wrap, since a page margin cannot grow by itself."""
    upper = max(len(project.title) // 48, len(project.number) // 14)
    lower = max(*(len(name) // 24 for name in (project.engineer, project.checker)), len(project.date) // 14)
    return upper + max(lower, len(project.revision) // 14)


def _listed(supplied: Iterable[Step], used: set[Step]) -> list[Step]:
    return [
        step for step in supplied if (step in used or not step.symbol.on_demand) and not step.symbol.quiet
    ]


def _blocks(case: CaseResult, done: set[Step]) -> Iterator[Block]:
    """A step that an earlier block or case has shown is not shown again."""
    for heading in dict.fromkeys(step.symbol.heading for step in case.steps):
        if heading and (
            steps := _worked((step for step in case.steps if step.symbol.heading == heading), done)
        ):
            yield Block(heading, steps)
    for outcome in case.outcomes:
        yield Block(outcome.title, _worked(outcome.steps_read, done), outcome)
    if steps := _worked(case.extra_steps, done):
        yield Block(None, steps)
