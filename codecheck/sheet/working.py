"""The lines of a sheet: formula = numbers = result, and the conditions that chose a rule."""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping

from codecheck.engine import Evaluation, Origin, Outcome, Status, Step
from codecheck.report import Inline, Maths, Ratio, ReportBuilder, Style, maths
from codecheck.report.direction import TextRun
from codecheck.report.maths import MathNode, MathNumber, math_symbol, row, separated, typeset
from codecheck.report.numbers import ALL_DIGITS, DIGITS, as_typed, rounded
from codecheck.report.tree import WorkedLine
from codecheck.rules import Formula, Reference, Symbol, tree
from codecheck.rules.compiler import FLOATS, OPERATORS, compile_tree
from codecheck.sheet.wording import badge, basis_tag, daggered, with_equation
from codecheck.units import System, Unit, WrittenQuantity
from codecheck.words import Words, joined, message

# A checker who keys in the printed numbers gets the printed result to within this share.
REPEATABLE_WITHIN = 1e-3

_SIGNS = {"<": "<", "<=": "≤", "==": "=", "!=": "≠", ">=": "≥", ">": ">"}
_OPPOSITES = {"<": ">=", "<=": ">", "==": "!=", "!=": "==", ">=": "<", ">": "<="}


class StepPrinter:
    """`anchor` names the one place where a step is shown. Steps repeated elsewhere have none, and no links."""

    def __init__(self, report: ReportBuilder, anchor: Callable[[Step], str] = lambda _: "") -> None:
        self._report, self._units = report, report.options.units
        self.anchor = anchor

    def step_line(self, step: Step) -> WorkedLine:
        report, rule, solved = self._report, step.rule, None
        assert rule is not None
        if rule.solved is not None:
            given = separated(self._symbolic(one.formula.tree, one) for one in step.solver_inputs)
            how = message("sheet.solved_from" if step.solver_inputs else "sheet.solved")
            solved = self.note(how, Maths(row(" ", given)))
        content = report.text(self.equation(step), solved, self.because(step.conditions), self._why(rule.why))
        title = report.run(rule.title or step.symbol.title)
        return WorkedLine(title, content, self.source(rule.reference), self.anchor(step))

    def check_line(self, outcome: Outcome) -> WorkedLine:
        report, stop, comparison = self._report, outcome.stop, self.demand_against_resistance(outcome)

        def lead(words: Words) -> Inline:
            """Arabic cannot share a line with a formula that runs the other way."""
            return report.text(words, Maths(" "), own_line=report.options.direction == "rtl")

        tests = outcome.provided if not stop else [stop.condition] if stop.condition else []
        content = report.text(
            lead(joined([outcome.title, ":"], "")) if outcome.is_detailing else None,
            lead(stop.reason) if stop else comparison,
            self.because(tests),
            report.text(outcome.remark, own_line=True) if outcome.remark else None,
            self._why(outcome.why),
        )
        has_ratio = comparison and not outcome.is_met_detail
        ratio = report.strong(Ratio(outcome.utilisation)) if has_ratio else None
        verdict = report.text(badge(outcome.status, report.options), " ", ratio)
        return WorkedLine(verdict, content, self.source(outcome.reference), is_check=True)

    def source(self, reference: Reference) -> Inline:
        clause = with_equation(daggered(reference), reference)
        return self._report.text(clause, basis_tag(self._report, reference))

    def value(self, step: Step) -> MathNumber | TextRun:
        if step.symbol.choices is not None:
            return self._report.run(step.symbol.choices[str(step.value)])
        return _number(step, DIGITS, self._units)

    def stated(self, step: Step) -> Inline:
        """symbol = value, or a choice in words."""
        value = self.value(step)
        return value if isinstance(value, TextRun) else Maths(row(math_symbol(step.symbol), " = ", value))

    def equation(self, step: Step) -> Maths:
        """A side that would say no more than the next is left out."""
        if step.symbol.choices:
            return Maths(maths.MathEquation(None, None, None, self.value(step)))
        working, formula, numbers = step.working, None, None
        if working and not isinstance(node := working.formula.tree, tree.Number):
            formula = self._symbolic(node, working)
            if working.operands and not isinstance(node, tree.Name):
                numbers = _substituted(node, working, _digits_to_repeat(working, self._units), self._units)
        return Maths(maths.MathEquation(math_symbol(step.symbol), formula, numbers, self.value(step)))

    def expression(self, formula: Formula, symbols: Mapping[str, Symbol]) -> MathNode:
        node = _converted(formula.tree, self._units)
        return typeset(node, lambda name: math_symbol(symbols[name]), numbers=False)

    def because(self, tests: Iterable[Evaluation]) -> Inline | None:
        """Why each condition came out as it did, with its numbers."""
        reasons = dict.fromkeys(reason for test in tests for reason in self._reasons(test.formula.tree, test))
        return self.note(Maths(row("[", separated(reasons), "]"))) if reasons else None

    def note(self, *parts: Words | str | Inline) -> Inline:
        """After a result."""
        return self._report.text(Maths(" "), self._report.text(*parts, style=Style.BECAUSE))

    def demand_against_resistance(self, outcome: Outcome) -> Maths | None:
        demand, resistance = outcome.demand, outcome.resistance
        if demand is None or resistance is None or outcome.utilisation is None:
            return None
        sign = ">" if outcome.status in (Status.FAIL, Status.NOT_FOLLOWED) else "<="
        return Maths(self._compared(sign, *((side.formula.tree, side) for side in (demand, resistance))))

    def _why(self, why: Words | None) -> Inline | None:
        return self._report.aside(why) if why else None

    def _symbolic(self, node: tree.Node, evaluation: Evaluation, *, stacked: bool = True) -> MathNode:
        def linked(name: str) -> maths.MathSymbol:
            step = evaluation.operands[name]
            part = name.rpartition(".")[0].rpartition(" ")[2]  # of a gathered value: row 2.F_tr_Rd
            return math_symbol(step.symbol, part if part[:1].isdigit() else "", self.anchor(step))

        return typeset(_converted(node, self._units), linked, numbers=False, stacked=stacked)

    def _reasons(self, node: tree.Node, test: Evaluation) -> Iterator[MathNode]:
        holds = _value_of(node, test)
        match node:
            case tree.Junction(word, parts):
                if holds == (word == "or"):  # one part settled it
                    parts = (next(part for part in parts if _value_of(part, test) == holds),)
                for part in parts:
                    yield from self._reasons(part, test)
            case tree.Comparison(sign, left, right):
                yield self._compared(sign if holds else _OPPOSITES[sign], (left, test), (right, test))
            case tree.Among(tree.Name(name)):
                yield self.value(test.operands[name])

    def _compared(self, sign: str, *sides: tuple[tree.Node, Evaluation]) -> MathNode:
        joint = f" {_SIGNS[sign]}\u00a0"
        formulas = [self._symbolic(*side, stacked=False) for side in sides]
        unit = next(filter(None, (_unit_of(*side) for side in sides)), None)
        if unit is None:
            numbers = (_substituted(*side, DIGITS, self._units, stacked=False) for side in sides)
            return row(separated(formulas, joint), ": ", separated(numbers, joint))
        if sign == "==":
            return separated(formulas, joint)
        as_written, unit = unit, self._units.unit(unit)
        values = [_value_of(*side) for side in sides]
        for digits in range(DIGITS, ALL_DIGITS + 1):  # until the rounded values compare as the true ones do
            shown = [rounded(value, unit, digits) for value in values]
            if OPERATORS[sign](*shown):
                break
        printed: list[MathNode] = []
        for formula, side, number in zip(formulas, sides, shown, strict=True):
            if not _is_constant(side[0]):
                printed.append(row(formula, "\u00a0=\u00a0", MathNumber(number, unit.name)))
            else:
                printed.append(formula if unit == as_written else MathNumber(number, unit.name))
        return separated(printed, joint)


class _AsPrinted:
    """The operands of an evaluation as a reader of the sheet sees them."""

    def __init__(self, evaluation: Evaluation, digits: int, units: System) -> None:
        self._operands, self._digits, self._units = evaluation.operands, digits, units
        self.stated = evaluation.stated

    def value(self, name: str) -> float:
        return _shown(self._operands[name], self._digits, self._units).value


def _converted(node: tree.Node, units: System, digits: int = DIGITS) -> tree.Node:
    """The arithmetic with its constants in the report's units, rounded as the values beside them are."""
    if units is System.SI:
        return node
    for constant in [part for part in tree.walk(node) if isinstance(part, tree.Number)]:
        value, unit = constant.reading.value, units.unit(constant.reading.unit)
        if unit != constant.reading.unit:
            number = as_typed(value, unit) or rounded(value, unit, digits)
            node = tree.replaced(node, constant, tree.Number(WrittenQuantity(number, unit)))
    return node


def _shown(step: Step, digits: int, units: System) -> WrittenQuantity:
    assert isinstance(step.value, float)
    unit = units.unit(step.symbol.display_unit)
    typed = None if step.origin is Origin.RULE else as_typed(step.value, unit)
    return WrittenQuantity(typed or rounded(step.value, unit, digits), unit)


def _number(step: Step, digits: int, units: System) -> MathNumber:
    shown = _shown(step, digits, units)
    return MathNumber(shown.number, shown.unit.name)


def _digits_to_repeat(working: Evaluation, units: System) -> int:
    """More than the usual where terms nearly cancel."""
    formula = working.formula
    for digits in range(DIGITS, ALL_DIGITS):
        printed = _converted(formula.tree, units, digits)
        evaluate = formula.evaluate if printed is formula.tree else compile_tree(printed, FLOATS)
        try:
            repeated = evaluate(_AsPrinted(working, digits, units))
        except (ArithmeticError, ValueError):
            continue
        if math.isclose(repeated, working.result, rel_tol=REPEATABLE_WITHIN / 2):
            return digits
    return ALL_DIGITS


def _substituted(
    node: tree.Node, evaluation: Evaluation, digits: int, units: System, *, stacked: bool = True
) -> MathNode:
    def number(name: str) -> MathNumber:
        return _number(evaluation.operands[name], digits, units)

    return typeset(_converted(node, units, digits), number, numbers=True, stacked=stacked)


def _value_of(node: tree.Node, evaluation: Evaluation) -> float:
    value: float = compile_tree(node, FLOATS)(evaluation)
    return value


def _is_constant(node: tree.Node) -> bool:
    return isinstance(node.operand if isinstance(node, tree.Negative) else node, tree.Number)


def _unit_of(node: tree.Node, evaluation: Evaluation) -> Unit | None:
    """The unit in which to show both sides of a comparison, if this side tells."""
    match node:
        case tree.Name(name):
            return evaluation.operands[name].symbol.display_unit
        case tree.Number(reading) if reading.number:
            return reading.unit
        case tree.Negative(operand) | tree.Call("abs", (operand,)) | tree.Arithmetic("+" | "-", operand):
            return _unit_of(operand, evaluation)
    return None
