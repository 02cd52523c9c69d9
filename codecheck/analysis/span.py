"""Shear, moment and deflection of one prismatic span, by Macaulay's method.

Loads and deflections are positive downwards, and sagging moments positive.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from math import factorial
from typing import NamedTuple

import numpy as np

from codecheck.analysis.moment_diagram import Floats

POINT, STEP, RAMP = -1, 0, 1


class Term(NamedTuple):
    """A load that starts at `place` and runs on for ever."""

    size: float
    place: float
    order: int


def line_load(start: float, end: float, at_start: float, at_end: float) -> list[Term]:
    slope = (at_end - at_start) / (end - start)
    return [
        Term(at_start, start, STEP),
        Term(slope, start, RAMP),
        Term(-at_end, end, STEP),
        Term(-slope, end, RAMP),
    ]


@dataclass(frozen=True)
class Span:
    """With the moment, shear and EI times the slope at its start, which fix all the rest."""

    length: float
    terms: tuple[Term, ...]
    start: tuple[float, float, float] = (0.0, 0.0, 0.0)

    @classmethod
    def solved(
        cls, length: float, supports: str, terms: Iterable[Term], end_moments: tuple[float, float]
    ) -> "Span":
        """`end_moments` are applied at simple supports."""
        span, end = cls(length, tuple(terms)), np.array([length])
        load, moment, slope, sag = (float(span._integral(times, end)[0]) for times in (1, 2, 3, 4))
        # Each condition is a row for the three starting values, and what it must come to.
        conditions = {
            "start moment": ([1, 0, 0], end_moments[0]),
            "start slope": ([0, 0, 1], 0),
            "end moment": ([1, length, 0], moment + end_moments[1]),
            "end shear": ([0, 1, 0], load),
            "end slope": ([1, length / 2, -1 / length], slope / length),
            "end deflection": ([1 / 2, length / 6, -1 / length], sag / length**2),
        }
        rows, values = zip(*(conditions[name] for name in _CONDITIONS[supports]), strict=True)
        first, second, third = np.linalg.solve(np.array(rows, float), np.array(values)).tolist()
        return cls(length, span.terms, (first, second, third))

    @classmethod
    def combined(cls, length: float, scaled: list[tuple[float, "Span"]]) -> "Span":
        terms = tuple(
            term._replace(size=factor * term.size) for factor, span in scaled for term in span.terms
        )
        first, second, third = (
            sum(factor * span.start[index] for factor, span in scaled) for index in range(3)
        )
        return cls(length, terms, (first, second, third))

    def shear(self, x: Floats, *, before: bool = False) -> Floats:
        """Just past each place, or just `before` it."""
        return self.start[1] - self._integral(1, x, before=before)

    def moment(self, x: Floats) -> Floats:
        return self.start[0] + self.start[1] * x - self._integral(2, x)

    def deflection(self, x: Floats) -> Floats:
        """Times EI."""
        moment, shear, slope = self.start
        return slope * x - moment * x**2 / 2 - shear * x**3 / 6 + self._integral(4, x)

    def turning_points(self, x: Floats) -> Floats:
        """Where the shear passes through zero between neighbouring places."""
        crosses = self.shear(x[:-1]) * self.shear(x[1:], before=True) < 0
        low, high = x[:-1][crosses], x[1:][crosses]
        sign = np.sign(self.shear(low))
        for _ in range(30 if len(low) else 0):
            middle = (low + high) / 2
            is_before = self.shear(middle) * sign > 0
            low, high = np.where(is_before, middle, low), np.where(is_before, high, middle)
        return (low + high) / 2

    def _integral(self, times: int, x: Floats, *, before: bool = False) -> Floats:
        total = np.zeros_like(x)
        for size, place, order in self.terms:
            reached = x > place + 1e-9 * self.length if before else x >= place - 1e-9 * self.length
            total += size * reached * (x - place) ** (order + times) / factorial(order + times)
        return total


_CONDITIONS = {
    "simple": ("start moment", "end moment", "end deflection"),
    "fixed": ("start slope", "end slope", "end deflection"),
    "propped": ("start slope", "end moment", "end deflection"),
    "cantilever": ("start slope", "end moment", "end shear"),
}
