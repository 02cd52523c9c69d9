"""solve: the values of an input at which a check, or the element, stops passing."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from enum import StrEnum
from itertools import pairwise

from codecheck.commands.shared.study import StudyResult
from codecheck.commands.shared.varied_element import ImpossibleInput, Variable, VariedElement
from codecheck.design import Design
from codecheck.design.selection import pick
from codecheck.engine import Outcome, Status
from codecheck.engine.ranking import rank, worst_status
from codecheck.errors import InputError
from codecheck.progress import each_with_progress
from codecheck.results import CaseResult
from codecheck.rules import Formula, Symbol
from codecheck.words import message

DECADES = 3  # searched on each side of the present value
STEPS_A_DECADE = 24
PRECISION = 1e-10
COARSE_PRECISION = 1e-5  # for a change of class or choice with the same verdict on both sides
HOPELESS = 5  # a ratio that no change of class or choice brings down to 1 within a step


class Edge(StrEnum):
    """What lies just past a limit."""

    REACHES_ONE = "reaches_one"
    JUMP = "jump"  # the ratio leaps over 1, as at a class boundary
    NOT_COVERED = "not_covered"
    IMPOSSIBLE = "impossible"


@dataclass(frozen=True)
class SearchPoint:
    value: float
    passes: bool
    case: CaseResult | None = None  # None if the input is impossible
    outcome: Outcome | None = None
    classes: frozenset[object] = frozenset()
    choices: frozenset[object] = frozenset()  # such as a buckling curve, or whether the moment diagram counts

    @property
    def is_hopeless(self) -> bool:
        return self.outcome is not None and (self.outcome.utilisation or 0) > HOPELESS

    @property
    def state(self) -> tuple[object, ...]:
        """Between two points of one state the verdict is taken not to change."""
        return self.passes, self.outcome and self.outcome.status, self.classes, self.choices


@dataclass(frozen=True)
class Limit:
    inside: SearchPoint  # the last value that passes
    outside: SearchPoint

    @property
    def is_largest(self) -> bool:
        return self.outside.value > self.inside.value

    @property
    def edge(self) -> Edge:
        beyond = self.outside.outcome
        if beyond is None:
            return Edge.IMPOSSIBLE
        if beyond.status is Status.NOT_COVERED:
            return Edge.NOT_COVERED
        return Edge.REACHES_ONE if (beyond.utilisation or math.inf) < 1 + 1e-6 else Edge.JUMP


@dataclass(frozen=True)
class Solution(StudyResult):
    variable: Variable
    check: str | None
    stated: float | None
    searched: tuple[float, float]
    limits: tuple[Limit, ...]
    answer: Limit | None
    passes_somewhere: bool
    formula: Formula | None  # the variable, from the other symbols at the answer
    symbols: dict[str, Symbol]  # those of the formula

    @property
    def status(self) -> Status:
        if self.passes_somewhere:
            return Status.PASS
        return worst_status([self.result.status, Status.NOT_COVERED])


def solve(
    design: Design,
    name: str,
    *,
    element: str | None = None,
    case: str | None = None,
    check: str | None = None,
) -> Solution:
    """Find the value of the input `name` at which the element, or one check, stops passing."""
    varied = VariedElement(design, element, case)
    variable = varied.variable(name)
    if (symbol := variable.symbol) is None or symbol.choices or symbol.whole:
        raise InputError(message("solve.not_continuous", name=variable.name))
    if check is not None:
        pick(varied.check_titles(), check, "check")
    held_fixed = varied.held_fixed([variable])
    stated = varied.stated_value(variable)
    search = _Search(varied, variable, check)
    start = stated or float(symbol.display_unit.size) * 100
    points = each_with_progress(message("progress.searching"), search.at, _grid(symbol, start))
    if all(point.case is None for point in points):
        try:
            varied.changed({variable: points[len(points) // 2].value})
        except ImpossibleInput as error:
            raise InputError(message("solve.cannot_change", name=variable.name, cause=error.words)) from None
    if check and not any(point.outcome for point in points):
        raise InputError(message("solve.check_does_not_apply", check=check, element=varied.element.id))
    limits = tuple(limit for pair in pairwise(points) for limit in search.limits_between(*pair))
    answer = _answer(limits, search.at(stated) if stated else points[0])
    formula = _rearranged(answer, symbol)
    return Solution(
        variable=variable,
        check=check,
        stated=stated,
        searched=(points[0].value, points[-1].value),
        limits=limits,
        answer=answer,
        passes_somewhere=bool(limits) or points[0].passes,
        formula=formula,
        symbols={name: varied.registry.symbols[name] for name in formula.names} if formula else {},
        held_fixed=held_fixed,
        result=varied.sheet_for({variable: answer.inside.value} if answer else {}),
    )


def _grid(symbol: Symbol, start: float) -> list[float]:
    steps = DECADES * STEPS_A_DECADE
    if symbol.least is not None and symbol.most is not None:
        return [symbol.least + (symbol.most - symbol.least) * step / steps for step in range(steps + 1)]
    sizes = [abs(start) * 10 ** (step / STEPS_A_DECADE) for step in range(-steps, steps + 1)]
    return [*(-size for size in reversed(sizes)), *sizes] if symbol.sign == "any" else sizes


@dataclass(frozen=True)
class _Search:
    varied: VariedElement
    variable: Variable
    check: str | None

    def at(self, value: float) -> SearchPoint:
        try:
            element = self.varied.run({self.variable: value})
        except ImpossibleInput:
            return SearchPoint(value, False)
        runs = [(c, o) for c in element.cases for o in c.outcomes if self.check in (None, o.id)]
        case, outcome = max(runs, key=lambda run: rank(run[1]), default=(element.cases[0], None))
        # The combinations of actions are pooled: each would otherwise be bisected wherever its worst station moves.
        steps = [
            ((None if c.is_generated else c.name, c.part_name, s.symbol.name, s.value), s)
            for c in element.cases
            for s in c.steps
        ]
        classes = frozenset(key for key, s in steps if s.symbol.whole)
        choices = frozenset(key for key, s in steps if isinstance(s.value, str))
        # Where a named check gives way to another, it has not been shown to pass.
        passes = outcome.status in (Status.PASS, Status.FOLLOWED) if outcome else self.check is None
        return SearchPoint(value, passes, case.result(), outcome, classes, choices)

    def limits_between(self, low: SearchPoint, high: SearchPoint) -> Iterator[Limit]:
        """Bisects on any change of class or choice too: a failure can hide just before or after one."""
        if low.state == high.state or (low.is_hopeless and high.is_hopeless):
            return
        precision = PRECISION if low.passes != high.passes else COARSE_PRECISION
        if high.value - low.value > precision * max(abs(low.value), abs(high.value), 1e-6):
            middle = self.at((low.value + high.value) / 2)
            yield from self.limits_between(low, middle)
            yield from self.limits_between(middle, high)
        elif low.passes != high.passes:
            inside, outside = (low, high) if low.passes else (high, low)
            # A limit such as 80 mm is met exactly, not just approached.
            exact = self.at(float(f"{inside.value:.8g}"))
            yield Limit(exact if exact.passes and low.value <= exact.value <= high.value else inside, outside)


def _answer(limits: tuple[Limit, ...], stated: SearchPoint) -> Limit | None:
    """Of the limits on either side of the stated value, the nearer that is a matter of resistance."""
    below = [limit for limit in limits if min(limit.inside.value, limit.outside.value) < stated.value]
    beside = [*below[-1:], *limits[len(below) : len(below) + 1]]

    def remoteness(limit: Limit) -> tuple[bool, bool, float]:
        larger, smaller = sorted((abs(limit.inside.value), abs(stated.value)), reverse=True)
        return limit.edge is Edge.IMPOSSIBLE, limit.edge is Edge.NOT_COVERED, larger / (smaller or 1e-12)

    nearest = min(beside, key=remoteness, default=None)
    return None if nearest and nearest.edge is Edge.IMPOSSIBLE and stated.passes else nearest


def _rearranged(answer: Limit | None, symbol: Symbol) -> Formula | None:
    if answer is None or answer.edge is not Edge.REACHES_ONE or answer.outside.outcome is None:
        return None
    from codecheck.commands.solve.rearranging import rearranged  # sympy is slow to import

    return rearranged(answer.outside.outcome, symbol.name, answer.outside.value)
