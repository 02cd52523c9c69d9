"""Looks for the cause of an error by making each usual slip, to see which reproduces the figure.

The slips come from the registry: its other rows and branches, its min and max, its parameters and the
indices in its symbols' names. A new clause needs nothing added here.
"""

import math
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

from codecheck.commands.verify.following import Expectation
from codecheck.commands.verify.result import LikelyCause, Slip
from codecheck.engine import Calculation, NoValue, Step, in_working_order
from codecheck.engine.evaluator import Evaluator
from codecheck.errors import RuleError
from codecheck.rules import Formula, Kind, Registry, Rule, Symbol, Value, tree
from codecheck.rules.compiler import FLOATS, compile_tree
from codecheck.rules.parameters import shipped_parameters

MAX_CAUSES = 3
_CONFUSED_WITHIN = 2  # steps of the figure
_FAR_ROWS = 4  # of a long table, some row fits any figure
_POWERS = (1, 2, 3, 4, 6)
_SWAP = str.maketrans("yz", "zy")


@dataclass(frozen=True)
class _TriedSlip:
    cause: LikelyCause
    pins: Mapping[str, Value]
    unmet: int = 0  # for another row or branch: how far its conditions are from holding
    deeper: int = 0  # 1 if the slip lies beside or beneath the step, not in it


class _Match(NamedTuple):
    """Sorts the likeliest first."""

    remoteness: int  # steps from the figure, and more for a far-fetched slip
    is_loose: bool  # it needs more than the figure's own rounding
    kind: int
    unmet: int


def causes_of(ways: list[Expectation], worked: Collection[str]) -> tuple[LikelyCause, ...]:
    """The likeliest first. Each kind of slip is named once. `worked` names the symbols on the sheet."""
    found: list[tuple[_Match, LikelyCause]] = []
    reach = math.inf
    for way in ways:
        for depth, step in _unwritten_steps(way.step):
            for trial in _trials(step, way.calculation, depth) if depth <= reach else ():
                result = trial.pins.get(way.step.symbol.name)
                result = way.value_with(trial.pins) if result is None else result
                if result is not None and way.explains(result) and _is_at_hand(trial.cause, way, worked):
                    kind, loose = list(Slip).index(trial.cause.slip), not way.hand.rounds_from(result)
                    remoteness = depth + trial.deeper + bool(way.way) + _is_far_fetched(trial.cause)
                    found.append((_Match(remoteness, loose, kind, trial.unmet), trial.cause))
                    reach = min(reach, remoteness + 1)
    likeliest: dict[Slip, LikelyCause] = {}
    for match, cause in sorted(found, key=lambda entry: entry[0]):
        if match.remoteness <= reach:
            likeliest.setdefault(cause.slip, cause)
    return tuple(likeliest.values())[:MAX_CAUSES]


def _is_at_hand(cause: LikelyCause, way: Expectation, worked: Collection[str]) -> bool:
    """Whether the engineer could have had the look-alike's value when making the slip."""
    if cause.slip is not Slip.OTHER_SYMBOL:
        return True
    mine, goal, other = cause.symbol.name, way.step.symbol.name, way.calculation.step(cause.detail)
    is_refinement = cause.detail.rpartition("_")[0] == mine
    behind = {step.symbol.name for step in in_working_order([other], formulas_only=True)}
    if (goal != mine and goal in behind) or (
        mine in behind and cause.detail not in worked and not is_refinement
    ):
        return False
    if cause.detail in worked or other.symbol.tabulated or is_refinement:
        return True
    # Of those that the sheet never shows, only near twins: f_u for f_y, gamma_M0 for gamma_M2.
    pairs = zip(mine.split("_"), cause.detail.split("_"), strict=True)
    first, second = next(pair for pair in pairs if pair[0] != pair[1])
    is_twin = len(first) == len(second) and sum(a != b for a, b in zip(first, second, strict=True)) == 1
    return is_twin and (len(first) > 1 or bool(other.symbol.unit))


def _is_far_fetched(cause: LikelyCause) -> bool:
    """Plain numbers resemble each other so often that one taken for another is mostly chance."""
    return cause.slip is Slip.OTHER_SYMBOL and not cause.symbol.unit


def _unwritten_steps(goal: Step) -> Iterator[tuple[int, Step]]:
    """The goal, and what it rests on as far back as the written values and the tabulated properties."""
    level, seen, depth = [goal], {goal}, 0
    while level:
        yield from ((depth, step) for step in level)
        beneath = [
            s for step in level if step is goal or not _is_looked_up(step.symbol) for s in _rests_on(step)
        ]
        level = [step for step in dict.fromkeys(beneath) if step not in seen]
        seen.update(level)
        depth += 1


def _is_looked_up(symbol: Symbol) -> bool:
    return symbol.tabulated or symbol.whole or symbol.choices is not None


def _rests_on(step: Step) -> Iterator[Step]:
    """Its operands, and the choices or classes that picked its rule."""
    yield from step.operands.values()
    for test in (*step.context, *step.conditions):
        yield from (
            s for s in test.operands.values() if s.symbol.whole or (s.symbol.choices and not s.symbol.input)
        )


def _trials(step: Step, calculation: Calculation, depth: int) -> Iterator[_TriedSlip]:
    """More trials mean more chance matches, so the vaguer slips are tried near the figure only."""
    yield from _other_rules(step, calculation)
    yield from _other_factors(step, calculation.registry)
    yield from _missed_caps(step)
    for cause in _confusions(step, calculation, depth):
        yield _TriedSlip(
            cause,
            {step.symbol.name: cause.value},
            deeper=0 if depth or cause.slip is Slip.POWER_OF_TEN else 1,
        )
    # The same confusion in this formula only, though other steps read the symbol rightly.
    for name, operand in step.operands.items():
        for cause in _confusions(operand, calculation, depth + 1):
            assert step.working is not None
            if (
                value := _evaluated(step.working.formula.tree, _Operands(step, {name: cause.value}))
            ) is not None:
                yield _TriedSlip(cause, {step.symbol.name: value}, deeper=1)


def _other_rules(step: Step, calculation: Calculation) -> Iterator[_TriedSlip]:
    taken, symbol = step.rule, step.symbol
    if taken and symbol.whole and symbol.most:  # a class
        for other in {float(number) for number in range(1, int(symbol.most) + 1)} - {step.value}:
            yield _TriedSlip(
                LikelyCause(Slip.TABLE_ROW, symbol, other),
                {symbol.name: other},
                int(abs(other - float(step.value))),
            )
        return
    far: set[Value] = set()
    for rule in calculation.registry.rules_for(step.symbol.name) if taken else ():
        value = _attempt(rule.formula, rule, calculation) if rule is not taken else None
        if taken and value is not None and value != step.value:
            in_table = rule.row and taken.row and rule.reference == taken.reference
            is_lookup = in_table and rule.formula and not rule.formula.names
            unmet = _unmet_conditions(rule, calculation)
            if unmet > (2 if is_lookup else 1):  # a far-off row, or the formula for another shape
                continue
            if unmet > 1:  # a table's first rows are its usual ones
                if len(far) == _FAR_ROWS:
                    continue
                far.add(value)
            cause = LikelyCause(Slip.TABLE_ROW if is_lookup else Slip.BRANCH, step.symbol, value, rule=rule)
            yield _TriedSlip(cause, {step.symbol.name: value}, unmet, deeper=int(unmet > 1))


def _attempt(formula: Formula | None, rule: Rule, calculation: Calculation) -> Value | None:
    try:
        return Evaluator(calculation).evaluate(formula, rule.reference).result if formula else None
    except (NoValue, RuleError):
        return None


def _unmet_conditions(rule: Rule, calculation: Calculation) -> int:
    """The row next to the right one differs from it in one condition only."""
    return sum(_changes_needed(formula.tree, calculation) for formula in rule.conditions())


def _changes_needed(condition: tree.Node, calculation: Calculation) -> int:
    if isinstance(condition, tree.Junction):
        counts = [_changes_needed(part, calculation) for part in condition.parts]
        return sum(counts) if condition.operator == "and" else min(counts)
    # Nobody mistakes the grade, the shape or what was stated as easily as a limit.
    is_input = isinstance(condition, tree.Stated) or (
        isinstance(condition, tree.Among) and calculation.registry.symbols[condition.subject.name].input
    )
    try:
        return 0 if compile_tree(condition, FLOATS)(calculation) else 1 + is_input
    except (NoValue, RuleError, ArithmeticError, ValueError):
        return 2


def _other_factors(step: Step, registry: Registry) -> Iterator[_TriedSlip]:
    name = step.symbol.name
    rules = registry.rules_for(name)
    if not rules or rules[0].kind is not Kind.PARAMETER or step.symbol.unit:
        return
    is_partial_factor = step.symbol.least == 1 and step.symbol.most is None
    if is_partial_factor and step.value != 1:
        yield _TriedSlip(LikelyCause(Slip.FACTOR_LEFT_OUT, step.symbol, 1.0), {name: 1.0})
    for value, where in _values_elsewhere(name).items():
        if value != step.value and not (is_partial_factor and value == 1):
            yield _TriedSlip(LikelyCause(Slip.FOREIGN_FACTOR, step.symbol, value, where), {name: value})


@cache
def _values_elsewhere(name: str) -> dict[float, str]:
    """The values of a parameter under every shipped code and annex, each with the first that has it."""
    values: dict[float, str] = {}
    for where, written in shipped_parameters().get(name, ()):
        if isinstance(number := Formula(written).tree, tree.Number):
            values.setdefault(number.reading.value, where)
    return values


def _missed_caps(step: Step) -> Iterator[_TriedSlip]:
    if step.working is None:
        return
    whole = step.working.formula.tree
    for call in (node for node in tree.walk(whole) if isinstance(node, tree.Call)):
        for kept in call.arguments if call.function in ("min", "max") else ():
            value = _evaluated(tree.replaced(whole, call, kept), _Operands(step, {}))
            if value is not None and value != step.value:
                yield _TriedSlip(
                    LikelyCause(Slip.MISSED_CAP, step.symbol, value, call.function), {step.symbol.name: value}
                )


def _confusions(step: Step, calculation: Calculation, depth: int) -> Iterator[LikelyCause]:
    """Another symbol's value in place of this one's, or the right digits at the wrong scale."""
    symbol = step.symbol
    for other, slip in _lookalikes(symbol.name, calculation.registry) if depth <= _CONFUSED_WITHIN else ():
        try:
            value = calculation.value(other)
        except (NoValue, RuleError):
            continue
        if value and value != step.value:
            yield LikelyCause(slip, symbol, value, other)
    if (
        isinstance(step.value, float)
        and step.value
        and not symbol.whole
        and depth <= (1 if symbol.unit else 0)
    ):
        for power in (sign * size for size in _POWERS for sign in (1, -1)):
            yield LikelyCause(Slip.POWER_OF_TEN, symbol, step.value * 10.0**power, str(power))


@cache
def _lookalikes(name: str, registry: Registry) -> list[tuple[str, Slip]]:
    """Symbols of the same kind whose names differ in one index: f_u and f_y, I_y and I_z."""
    symbol, parts = registry.symbols.get(name), name.split("_")
    found = []
    for other in registry.symbols.values() if symbol else ():
        if symbol and other.name.rpartition("_")[0] == name and len(parts) > 1 and _same_kind(symbol, other):
            found.append((other.name, Slip.OTHER_SYMBOL))  # chi_LT_mod for chi_LT
        pairs = list(zip(parts, other.name.split("_"), strict=False))
        differing = [pair for pair in pairs if pair[0] != pair[1]]
        if (
            symbol
            and len(differing) == 1
            and other.name.count("_") == len(parts) - 1
            and _same_kind(symbol, other)
        ):
            (mine, theirs), same_letter = differing[0], pairs[0][0] == pairs[0][1]
            if same_letter:
                found.append(
                    (other.name, Slip.SWAPPED_AXES if mine.translate(_SWAP) == theirs else Slip.OTHER_SYMBOL)
                )
    return found


def _same_kind(first: Symbol, second: Symbol) -> bool:
    same_sort = bool(first.choices) == bool(second.choices) and first.unit == second.unit
    return same_sort and not second.quiet and not first.quiet and first.sign == second.sign


class _Operands:
    def __init__(self, step: Step, changed: Mapping[str, Value]) -> None:
        self._values = {name: operand.value for name, operand in step.operands.items()} | dict(changed)

    def value(self, name: str) -> Value:
        return self._values[name]

    def stated(self, name: str) -> bool:
        return False


def _evaluated(node: tree.Node, operands: _Operands) -> Value | None:
    try:
        value: Value = compile_tree(node, FLOATS)(operands)
    except (ArithmeticError, ValueError):
        return None
    return value
