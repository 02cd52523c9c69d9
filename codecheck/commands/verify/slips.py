"""Looks for the cause of an error by making each usual slip, to see which reproduces the figure.

The slips come from the registry: its other rows and branches, its min and max, its parameters and the
indices in its symbols' names. A new clause needs nothing added here.
"""

import math
from collections.abc import Collection, Iterator
from dataclasses import replace
from functools import cache
from typing import NamedTuple

from codecheck.commands.verify.following import Expectation
from codecheck.commands.verify.result import LikelyCause, Slip
from codecheck.engine import Calculation, Evaluation, NoValue, Step, in_working_order
from codecheck.engine.evaluator import Evaluator
from codecheck.engine.trial import value_if_any
from codecheck.errors import RuleError
from codecheck.rules import Formula, Kind, Registry, Rule, Symbol, Value, tree
from codecheck.rules.compiler import FLOATS, Compiled, compile_tree
from codecheck.rules.parameters import shipped_parameters

MAX_CAUSES = 3
_CONFUSED_WITHIN = 2  # steps of the figure
_FAR_ROWS = 4  # of a long table, some row fits any figure
_POWERS = (1, 2, 3, 4, 6)
_SWAP = str.maketrans("yz", "zy")


class _TriedSlip(NamedTuple):
    cause: LikelyCause
    value: Value  # that it gives the step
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
                name = step.symbol.name
                result = trial.value if name == way.step.symbol.name else way.value_with({name: trial.value})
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
    is_known = cause.detail in worked or is_refinement
    if (goal != mine and goal in behind) or (mine in behind and not is_known):
        return False
    if is_known or other.symbol.tabulated:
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
        worked = (step for step in level if step is goal or not _is_looked_up(step.symbol))
        beneath = dict.fromkeys(needed for step in worked for needed in _rests_on(step))
        level = [step for step in beneath if step not in seen]
        seen.update(level)
        depth += 1


def _is_looked_up(symbol: Symbol) -> bool:
    return symbol.tabulated or symbol.whole or symbol.choices is not None


def _rests_on(step: Step) -> Iterator[Step]:
    """Its operands, and the choices or classes that picked its rule."""
    yield from step.operands.values()
    for test in (*step.context, *step.conditions):
        for read in test.operands.values():
            if read.symbol.whole or (read.symbol.choices and not read.symbol.input):
                yield read


def _trials(step: Step, calculation: Calculation, depth: int) -> Iterator[_TriedSlip]:
    """More trials mean more chance matches, so the vaguer slips are tried near the figure only."""
    yield from _other_rules(step, calculation)
    for cause in (*_other_factors(step, calculation.registry), *_missed_caps(step)):
        yield _TriedSlip(cause, cause.value)
    for cause in _confusions(step, calculation, depth):
        yield _TriedSlip(cause, cause.value, deeper=0 if depth or cause.slip is Slip.POWER_OF_TEN else 1)
    # The same confusion in this formula only, though other steps read the symbol rightly.
    if working := step.working:
        for name, operand in working.operands.items():
            for cause in _confusions(operand, calculation, depth + 1):
                operands = {**working.operands, name: replace(operand, value=cause.value)}
                value = _evaluated(working.formula.evaluate, replace(working, operands=operands))
                if value is not None:
                    yield _TriedSlip(cause, value, deeper=1)


def _other_rules(step: Step, calculation: Calculation) -> Iterator[_TriedSlip]:
    taken, symbol = step.rule, step.symbol
    if taken is None:
        return
    if symbol.whole and symbol.most:  # a class
        for other in {float(number) for number in range(1, int(symbol.most) + 1)} - {step.value}:
            cause = LikelyCause(Slip.TABLE_ROW, symbol, other)
            yield _TriedSlip(cause, other, unmet=int(abs(other - float(step.value))))
        return
    far: set[Value] = set()
    for rule in calculation.registry.rules_for(symbol.name):
        if rule is taken or (value := _attempt(rule, calculation)) is None or value == step.value:
            continue
        in_table = rule.row and taken.row and rule.reference == taken.reference
        is_lookup = in_table and rule.formula and not rule.formula.names
        # The row next to the right one differs from it in one condition only.
        unmet = sum(_changes_needed(formula.tree, calculation) for formula in rule.conditions())
        if unmet > (2 if is_lookup else 1):  # a far-off row, or the formula for another shape
            continue
        if unmet > 1:  # a table's first rows are its usual ones
            if len(far) == _FAR_ROWS:
                continue
            far.add(value)
        cause = LikelyCause(Slip.TABLE_ROW if is_lookup else Slip.BRANCH, symbol, value, rule=rule)
        yield _TriedSlip(cause, value, unmet, deeper=int(unmet > 1))


def _attempt(rule: Rule, calculation: Calculation) -> Value | None:
    try:
        return Evaluator(calculation).evaluate(rule.formula, rule.reference).result if rule.formula else None
    except (NoValue, RuleError):
        return None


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


def _other_factors(step: Step, registry: Registry) -> Iterator[LikelyCause]:
    name = step.symbol.name
    rules = registry.rules_for(name)
    if not rules or rules[0].kind is not Kind.PARAMETER or step.symbol.unit:
        return
    is_partial_factor = step.symbol.least == 1 and step.symbol.most is None
    if is_partial_factor and step.value != 1:
        yield LikelyCause(Slip.FACTOR_LEFT_OUT, step.symbol, 1.0)
    for value, where in _values_elsewhere(name).items():
        if value != step.value and not (is_partial_factor and value == 1):
            yield LikelyCause(Slip.FOREIGN_FACTOR, step.symbol, value, where)


@cache
def _values_elsewhere(name: str) -> dict[float, str]:
    """The values of a parameter under every shipped code and annex, each with the first that has it."""
    values: dict[float, str] = {}
    for where, written in shipped_parameters().get(name, ()):
        if isinstance(number := Formula(written).tree, tree.Number):
            values.setdefault(number.reading.value, where)
    return values


def _missed_caps(step: Step) -> Iterator[LikelyCause]:
    if step.working is None:
        return
    whole = step.working.formula.tree
    for call in tree.extremes(whole):
        for kept in call.arguments:
            value = _evaluated(compile_tree(tree.replaced(whole, call, kept), FLOATS), step.working)
            if value is not None and value != step.value:
                yield LikelyCause(Slip.MISSED_CAP, step.symbol, value, call.function)


def _confusions(step: Step, calculation: Calculation, depth: int) -> Iterator[LikelyCause]:
    """Another symbol's value in place of this one's, or the right digits at the wrong scale."""
    symbol = step.symbol
    for other, slip in _lookalikes(symbol.name, calculation.registry) if depth <= _CONFUSED_WITHIN else ():
        if (value := value_if_any(calculation, other)) and value != step.value:
            yield LikelyCause(slip, symbol, value, other)
    is_near = depth <= (1 if symbol.unit else 0)
    if is_near and isinstance(step.value, float) and step.value and not symbol.whole:
        for power in (sign * size for size in _POWERS for sign in (1, -1)):
            yield LikelyCause(Slip.POWER_OF_TEN, symbol, step.value * 10.0**power, str(power))


@cache
def _lookalikes(name: str, registry: Registry) -> list[tuple[str, Slip]]:
    """Symbols of the same kind whose names differ in one index: f_u and f_y, I_y and I_z."""
    symbol, mine, found = registry.symbols.get(name), name.split("_"), []
    for other in (other for other in registry.symbols.values() if symbol and _same_kind(symbol, other)):
        theirs = other.name.split("_")
        if theirs[:-1] == mine and len(mine) > 1:
            found.append((other.name, Slip.OTHER_SYMBOL))  # chi_LT_mod for chi_LT
        elif len(theirs) == len(mine) and theirs[0] == mine[0]:
            swaps = [a.translate(_SWAP) == b for a, b in zip(mine, theirs, strict=True) if a != b]
            if len(swaps) == 1:
                found.append((other.name, Slip.SWAPPED_AXES if swaps[0] else Slip.OTHER_SYMBOL))
    return found


def _same_kind(first: Symbol, second: Symbol) -> bool:
    same_sort = bool(first.choices) == bool(second.choices) and first.unit == second.unit
    return same_sort and not second.quiet and not first.quiet and first.sign == second.sign


def _evaluated(formula: Compiled, operands: Evaluation) -> Value | None:
    try:
        value: Value = formula(operands)
    except (ArithmeticError, ValueError):
        return None
    return value
