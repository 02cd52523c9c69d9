"""The lines of a sheet: formula = numbers = result, and the conditions that chose a rule."""

import math
from collections.abc import Callable, Iterator, Mapping
from decimal import Decimal

from markupsafe import Markup, escape

from codecheck.engine import Evaluation, Origin, Outcome, Status, Step
from codecheck.report.direction import ARABIC
from codecheck.report.numbers import ALL_DIGITS, DIGITS, as_typed, rounded
from codecheck.report.typeset import Piece, Typesetter, quantity_piece, symbol_piece, upright
from codecheck.rules import Formula, Symbol, tree
from codecheck.rules.compiler import FLOATS, OPERATORS, compile_tree
from codecheck.sheet.options import Options
from codecheck.units import Reading, Unit
from codecheck.units.systems import System

# A checker who keys in the printed numbers gets the printed result to within this share.
REPEATABLE_WITHIN = 1e-3

_SIGNS = {"<": "&lt;", "<=": "≤", "==": "=", "!=": "≠", ">=": "≥", ">": "&gt;"}
_OPPOSITES = {"<": ">=", "<=": ">", "==": "!=", "!=": "==", ">=": "<", ">": "<="}


class Working:
    """Prints steps. `anchor` names the place on the sheet where a step is shown; None, no links."""

    def __init__(self, anchor: Callable[[Step], str] | None, options: Options) -> None:
        self._anchor = anchor
        self._options = options
        self._units = options.units

    @property
    def unlinked(self) -> "Working":
        return Working(None, self._options)

    def expression(self, formula: Formula, symbols: Mapping[str, Symbol]) -> Markup:
        letters = Typesetter(lambda name: symbol_piece(symbols[name]), with_numbers=False)
        return Markup(letters.html(_converted(formula.tree, self._units)))

    def symbol(self, symbol: Symbol) -> Markup:
        return Markup(symbol_piece(symbol).html)

    def value(self, step: Step) -> Markup:
        if isinstance(step.value, str):
            return Markup(_isolated(self._label(step)))
        return Markup(quantity_piece(*_shown(step, DIGITS, self._units)).html)

    def formula(self, step: Step) -> Markup | None:
        """None where the formula is a constant or a word, which the result already shows."""
        working = step.working
        if working is None or isinstance(step.value, str) or isinstance(working.formula.tree, tree.Number):
            return None
        return Markup(self._symbolic(working).html(_converted(working.formula.tree, self._units)))

    def substitution(self, step: Step) -> Markup | None:
        working = step.working
        if working is None or not working.operands or isinstance(working.formula.tree, tree.Name):
            return None
        return Markup(
            _substituted(working.formula.tree, working, _digits_to_repeat(working, self._units), self._units)
        )

    def readings(self, step: Step) -> Markup:
        """The symbols that a numerical model was given."""
        return Markup(
            "; ".join(self._symbolic(reading).html(reading.formula.tree) for reading in step.solver_inputs)
        )

    def conditions(self, evaluations: tuple[Evaluation, ...]) -> list[Markup]:
        """Why each condition came out as it did, with its numbers."""
        reasons = (reason for test in evaluations for reason in self._reasons(test.formula.tree, test))
        return [Markup(reason) for reason in dict.fromkeys(reasons)]

    def demand_against_resistance(self, outcome: Outcome) -> Markup | None:
        demand, resistance = outcome.demand, outcome.resistance
        if demand is None or resistance is None or outcome.utilisation is None:
            return None
        sign = ">" if outcome.status in (Status.FAIL, Status.NOT_FOLLOWED) else "<="
        return Markup(
            self._compared(sign, (demand.formula.tree, demand), (resistance.formula.tree, resistance))
        )

    def _label(self, step: Step) -> str:
        assert step.symbol.choices is not None
        return step.symbol.choices[str(step.value)].text(self._options.language)

    def _symbolic(self, evaluation: Evaluation) -> Typesetter:
        def link(name: str) -> Piece:
            step = evaluation.operands[name]
            part = name.rpartition(".")[0].rpartition(" ")[2]  # of a gathered value: row 2.F_tr_Rd
            piece = symbol_piece(step.symbol, part if part[:1].isdigit() else "")
            if self._anchor is None:
                return piece
            return piece._replace(html=f'<a href="#{self._anchor(step)}">{piece.html}</a>')

        return Typesetter(link, with_numbers=False)

    def _reasons(self, node: tree.Node, test: Evaluation) -> Iterator[str]:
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
                yield upright(_isolated(self._label(test.operands[name])))

    def _compared(self, sign: str, *sides: tuple[tree.Node, Evaluation]) -> str:
        joint = f" {_SIGNS[sign]}\u00a0"
        texts = [
            self._symbolic(test).html(_converted(node, self._units), stacked=False) for node, test in sides
        ]
        unit = next(filter(None, (_unit_of(*side) for side in sides)), None)
        if unit is None:
            numbers = [_substituted(node, test, DIGITS, self._units, stacked=False) for node, test in sides]
            return f"{joint.join(texts)}: {upright(joint.join(numbers))}"
        if sign == "==":
            return joint.join(texts)
        as_written, unit = unit, self._units.unit(unit)
        values = [_value_of(*side) for side in sides]
        for digits in range(DIGITS, ALL_DIGITS + 1):  # until the rounded values compare as the true ones do
            shown = [rounded(value, unit, digits) for value in values]
            if OPERATORS[sign](*shown):
                break
        return joint.join(
            (text if unit == as_written else _among_symbols(number, unit))
            if _is_constant(node)
            else f"{text}\u00a0=\u00a0{_among_symbols(number, unit)}"
            for text, (node, _), number in zip(texts, sides, shown, strict=True)
        )


class _AsPrinted:
    """The operands of an evaluation as a reader of the sheet sees them."""

    def __init__(self, evaluation: Evaluation, digits: int, units: System) -> None:
        self._units = units
        self._evaluation = evaluation
        self._digits = digits
        self.stated = evaluation.stated

    def value(self, name: str) -> float:
        return Reading(*_shown(self._evaluation.operands[name], self._digits, self._units)).value


def _among_symbols(number: Decimal, unit: Unit) -> str:
    html = quantity_piece(number, unit).html
    return upright(html) if unit.name else html


def _isolated(label: str) -> str:
    """An Arabic word among formulas."""
    return f'<bdi dir="rtl">{escape(label)}</bdi>' if ARABIC.search(label) else str(escape(label))


def _converted(node: tree.Node, units: System, digits: int = DIGITS) -> tree.Node:
    """The arithmetic with its constants in the report's units, rounded as the values beside them are."""
    if units is System.SI:
        return node
    for constant in [part for part in tree.walk(node) if isinstance(part, tree.Number)]:
        value, unit = constant.reading.value, units.unit(constant.reading.unit)
        if unit != constant.reading.unit:
            number = as_typed(value, unit) or rounded(value, unit, digits)
            node = tree.replaced(node, constant, tree.Number(Reading(number, unit)))
    return node


def _shown(step: Step, digits: int, units: System) -> tuple[Decimal, Unit]:
    assert isinstance(step.value, float)
    unit = units.unit(step.symbol.display_unit)
    if step.origin is not Origin.RULE and (typed := as_typed(step.value, unit)) is not None:
        return typed, unit
    return rounded(step.value, unit, digits), unit


def _digits_to_repeat(working: Evaluation, units: System) -> int:
    """More than the usual where terms nearly cancel."""
    for digits in range(DIGITS, ALL_DIGITS):
        printed = _converted(working.formula.tree, units, digits)
        evaluate = (
            working.formula.evaluate if printed is working.formula.tree else compile_tree(printed, FLOATS)
        )
        try:
            repeated = evaluate(_AsPrinted(working, digits, units))
        except (ArithmeticError, ValueError):
            continue
        if math.isclose(repeated, working.result, rel_tol=REPEATABLE_WITHIN / 2):
            return digits
    return ALL_DIGITS


def _substituted(
    node: tree.Node, evaluation: Evaluation, digits: int, units: System, *, stacked: bool = True
) -> str:
    def number(name: str) -> Piece:
        return quantity_piece(*_shown(evaluation.operands[name], digits, units))

    return Typesetter(number, with_numbers=True).html(_converted(node, units, digits), stacked=stacked)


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
