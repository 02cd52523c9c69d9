"""Runs the checks on columns. Row by row, it gives the governing outcome of `assess`."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from codecheck.engine import reasons
from codecheck.engine.columns.algebra import Mask, both, either, opposite, settled
from codecheck.engine.columns.calculation import Column, ColumnEvaluator, Columns
from codecheck.engine.columns.usage import Usage
from codecheck.engine.ranking import NO_CHECK, NOT_COVERED, scores, severity
from codecheck.engine.trace import Stop
from codecheck.errors import Problem, RuleError
from codecheck.rules import Check
from codecheck.ties import least_tying, levels


@dataclass
class Worst:
    """The governing check of each row, in the order of `engine.ranking`. Of scores that tie, the earlier check's.

    `check` counts through the element type's checks, then on through its forces.
    """

    score: NDArray[np.float64]
    check: NDArray[np.int16]
    stop: NDArray[np.int16]

    @classmethod
    def of(cls, length: int, scores: Mapping[int, Column]) -> "Worst":
        """`scores` are by the checks' numbers, which rise."""
        worst = cls(np.full(length, NO_CHECK), np.zeros(length, np.int16), np.zeros(length, np.int16))
        for column in scores.values():
            np.maximum(worst.score, column.values, out=worst.score)
        least = least_tying(worst.score) if scores else NO_CHECK
        # Arithmetic is several times quicker than a masked copy.
        for number, column in reversed(list(scores.items())):
            worst.check += (np.int16(number) - worst.check) * (column.values >= least)
        for number, column in scores.items():
            if column.stops is not None:
                worst.stop += column.stops * (worst.check == number)
        return worst

    def __getitem__(self, rows: Any) -> "Worst":
        return Worst(self.score[rows], self.check[rows], self.stop[rows])

    def __setitem__(self, rows: Any, other: "Worst") -> None:
        self.score[rows], self.check[rows], self.stop[rows] = other.score, other.check, other.stop

    def take_worse(self, other: "Worst") -> "Worst":
        old, new = levels(self.score), levels(other.score)
        wins = (new > old) | ((new == old) & (other.check < self.check))
        self[wins] = other[wins]
        return self

    def governing_rows(self, starts: NDArray[np.intp]) -> NDArray[np.intp]:
        """One for each run of rows that begins at one of `starts`. Of the same check's, the first."""
        score, count = levels(self.score), len(self.score)
        highest = np.repeat(np.maximum.reduceat(score, starts), np.diff(starts, append=count))
        precedence = np.where(score == highest, self.check.astype(np.int64) * count + np.arange(count), 2**62)
        rows: NDArray[np.intp] = np.minimum.reduceat(precedence, starts) % count
        return rows


def assess_columns(columns: Columns, chosen: Collection[str], usage: Usage, *, all_forces: bool) -> Worst:
    """The `chosen` checks. With `all_forces`, a force that none of them takes is not covered.

    What they use is added to `usage`, unless they are taken over from earlier columns, whose own had it.
    """
    element = columns.rules.element
    checks, found = columns.rules.registry.checks_for(element.id), dict[int, Column]()
    taken: dict[str, Mask] = dict.fromkeys(element.forces if all_forces else (), False)
    for number, check in enumerate(checks):
        if check.id in chosen:
            column = columns.remembered(number, partial(_run, check, columns))
            usage.add(column.usage, not columns.is_taken_over(number))
            if column.values is not NO_CHECK:
                found[number] = column
                for name in taken.keys() & check.demand.names:
                    taken[name] = either(taken[name], settled(column.values != NO_CHECK))
    for number, name in enumerate(taken, len(checks)):
        evaluator = ColumnEvaluator(columns, True)
        rows = both(opposite(taken[name]), settled(columns.column(name).values != 0))
        evaluator.stop(rows, reasons.unchecked(name))
        if evaluator.stops is not None:
            found[number] = Column(_stopped(NO_CHECK, evaluator.stops, columns), evaluator.stops)
    return Worst.of(columns.length, found)


def _run(check: Check, columns: Columns) -> Column:
    """Its scores."""
    evaluator = ColumnEvaluator(columns, True)
    rows = evaluator.applies(check, True)
    score = NO_CHECK if rows is False else _scores(check, evaluator, rows)
    if (stops := evaluator.stops) is not None:
        score = _stopped(score, stops, columns)
        rows = settled((score != NO_CHECK) & (score != NOT_COVERED))
    if rows is not False:
        # Rules that do not apply to an element can neither pass it nor fail it.
        _, outside, usage = columns.remembered(None, partial(_scope, columns))
        evaluator.usage.add(usage, rows)
        if outside is not None and (outside := outside * rows).any():
            score = _stopped(score, outside, columns)
            stops = outside if stops is None else np.where(outside != 0, outside, stops)
    return Column(score, stops, evaluator.usage)


def _scores(check: Check, evaluator: ColumnEvaluator, rows: Mask) -> Any:
    evaluator.take_note(check, rows)
    evaluator.require(check.requires, check.reference, rows)
    evaluator.active = rows
    for formula in check.shows:
        evaluator.evaluate(formula, check.reference)
    demand = evaluator.evaluate(check.demand, check.reference)
    resistance = evaluator.evaluate(check.resistance, check.reference)
    with np.errstate(all="ignore"):
        ratio = np.round(demand / resistance, 12) if check.detailing else demand / resistance
    evaluator.stop(both(rows, settled(demand < 0)), reasons.negative_demand(check.reference))
    is_spent = settled((resistance <= 0) | np.isinf(ratio))
    evaluator.stop(both(rows, is_spent), reasons.no_resistance(check.reference))
    fails = settled(ratio > 1)
    if (passing := both(rows, opposite(fails))) is not False:
        evaluator.require(check.provided, check.reference, passing)
    score = scores(ratio, fails, is_detailing=check.detailing)
    return score if rows is True else np.where(rows, score, NO_CHECK)


def _scope(columns: Columns) -> Column:
    """Its stops are those of the rows that the element type's `provided` rules out."""
    evaluator, element = ColumnEvaluator(columns, True), columns.rules.element
    evaluator.require(element.provided, element.reference, True)
    return Column(True, evaluator.stops, evaluator.usage.without_notes())


def _stopped(score: Any, stops: NDArray[np.int16], columns: Columns) -> NDArray[np.float64]:
    """`score`, but for each row that met a stop, that stop's."""
    found = np.array([_score_of(stop) for stop in columns.rules.stops])[stops]
    if np.isnan(found).any():
        problem = columns.rules.stops[stops[np.isnan(found)][0]]
        assert isinstance(problem, Problem)
        raise RuleError(problem)
    return np.where(stops != 0, found, score)


def _score_of(stop: Stop | Problem | None) -> float:
    if isinstance(stop, Problem):
        return np.nan
    return severity(stop.status) if stop else NO_CHECK
