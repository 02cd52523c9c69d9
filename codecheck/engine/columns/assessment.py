"""Runs the checks on columns, and keeps each row's worst."""

from collections.abc import Collection
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from codecheck.engine import reasons
from codecheck.engine.columns.algebra import Mask, both, either, opposite, settled
from codecheck.engine.columns.calculation import ColumnEvaluator, Columns
from codecheck.engine.columns.reads import Reads
from codecheck.engine.ranking import NO_CHECK, NOT_COVERED, scores, severity
from codecheck.engine.trace import Stop
from codecheck.errors import Problem, RuleError
from codecheck.rules import Check, ElementType
from codecheck.ties import TIE


@dataclass
class Worst:
    """For each row. `check` counts through the element type's checks, then on through its forces."""

    score: NDArray[np.float64]
    check: NDArray[np.int16]
    stop: NDArray[np.int16]

    @classmethod
    def of(cls, length: int) -> "Worst":
        return cls(np.full(length, NO_CHECK), np.zeros(length, np.int16), np.zeros(length, np.int16))

    def __getitem__(self, rows: Any) -> "Worst":
        return Worst(self.score[rows], self.check[rows], self.stop[rows])

    def __setitem__(self, rows: Any, other: "Worst") -> None:
        self.score[rows], self.check[rows], self.stop[rows] = other.score, other.check, other.stop

    def offer(self, score: Any, check: Any, stop: Any) -> NDArray[np.bool_]:
        """Of scores that tie, the earlier check stays, with the higher score. Returns the rows that changed."""
        worse: NDArray[np.bool_] = score > self.score + TIE
        # Arithmetic is several times quicker than a masked copy.
        self.check += (check - self.check) * worse
        self.stop += (stop - self.stop) * worse
        np.maximum(self.score, score, out=self.score)
        return worse


def assess_columns(
    columns: Columns, element: ElementType, chosen: Collection[str], reads: Reads, *, all_forces: bool
) -> Worst:
    """The `chosen` checks. With `all_forces`, a force that none of them takes is not covered.

    What they read is added to `reads`.
    """
    worst, taken = Worst.of(columns.length), dict.fromkeys(element.forces, False)
    checks = columns.context.registry.checks_for(element.id)
    for number, check in enumerate(checks):
        if check.id in chosen and (rows := _run(check, number, columns, element, worst, reads)) is not False:
            taken |= {name: either(taken[name], rows) for name in check.demand.names if name in taken}
    for number, name in enumerate(element.forces if all_forces else (), len(checks)):
        if (rows := both(opposite(taken[name]), settled(columns.column(name).values != 0))) is not False:
            stop = columns.context.number_of(reasons.unchecked(name))
            worst.offer(np.where(rows, NOT_COVERED, NO_CHECK), np.int16(number), np.int16(stop))
    return worst


def _run(
    check: Check, number: int, columns: Columns, element: ElementType, worst: Worst, reads: Reads
) -> Mask:
    """Returns the rows that have an outcome."""
    evaluator = ColumnEvaluator(columns, True, reads)
    rows = evaluator.applies(check, True)
    score: Any = NO_CHECK
    if rows is not False:
        reads.mark(check.note, rows)
        evaluator.require(check.requires, check.reference, rows)
        evaluator.active = rows
        for formula in check.shows:
            evaluator.evaluate(formula, check.reference)
        demand = evaluator.evaluate(check.demand, check.reference)
        resistance = evaluator.evaluate(check.resistance, check.reference)
        with np.errstate(all="ignore"):
            ratio = np.round(demand / resistance, 12) if check.detailing else demand / resistance
        evaluator.stop(both(rows, settled(demand < 0)), reasons.negative_demand(check.reference))
        evaluator.stop(
            both(rows, settled((resistance <= 0) | np.isinf(ratio))), reasons.no_resistance(check.reference)
        )
        fails = settled(ratio > 1)
        if (passing := both(rows, opposite(fails))) is not False:
            evaluator.require(check.provided, check.reference, passing)
        score = scores(ratio, fails, is_detailing=check.detailing)
        score = score if rows is True else np.where(rows, score, NO_CHECK)
    stops: Any = np.int16(0)
    if evaluator.stops is not None:
        stops, rows = evaluator.stops, either(rows, settled(evaluator.stops != 0))
        score = _stopped(score, stops, columns)
    if rows is False:
        return rows
    # Rules that do not apply to an element can neither pass it nor fail it.
    scope = ColumnEvaluator(columns, True)
    decided = rows if evaluator.stops is None else both(rows, settled(score != NOT_COVERED))
    scope.require(element.provided, element.reference, decided)
    if scope.stops is not None:
        score, stops = _stopped(score, scope.stops, columns), np.where(scope.stops != 0, scope.stops, stops)
    worst.offer(score, np.int16(number), stops)
    return rows


def _stopped(score: Any, stops: NDArray[np.int16], columns: Columns) -> NDArray[np.float64]:
    """`score`, but for each row that met a stop, that stop's."""
    found = np.array([_score_of(stop) for stop in columns.context.stops])[stops]
    if np.isnan(found).any():
        problem = columns.context.stops[stops[np.isnan(found)][0]]
        assert isinstance(problem, Problem)
        raise RuleError(problem)
    return np.where(stops != 0, found, score)


def _score_of(stop: Stop | Problem | None) -> float:
    if isinstance(stop, Problem):
        return np.nan
    return severity(stop.status) if stop else NO_CHECK
