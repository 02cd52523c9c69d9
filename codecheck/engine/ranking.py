"""Which of two outcomes governs: in a case, an element, a trial of an alternative, or a row of columns.

The worse status governs, and within it the higher ratio. A detailing limit that is met yields to every other check,
since its ratio says nothing of how much more load the element can take. Of outcomes that tie, the first governs.
"""

from collections.abc import Iterable
from math import nextafter
from typing import Any, Protocol

from codecheck.engine.trace import Status
from codecheck.ties import level

# Where each band begins. Columns hold an outcome as one score: the start of its band, plus its ratio.
NO_CHECK, MET_DETAIL, PASS, NOT_COVERED, FAIL = -8.0, -2.0, 0.0, 1.5, 2.0
_BANDS = {
    Status.FOLLOWED: -6.0,
    Status.NOT_FOLLOWED: -4.0,
    Status.PASS: PASS,
    Status.NOT_COVERED: NOT_COVERED,
    Status.FAIL: FAIL,
}


class Ranked(Protocol):
    @property
    def status(self) -> Status: ...

    @property
    def utilisation(self) -> float | None: ...

    @property
    def is_detailing(self) -> bool: ...


def severity(status: Status, *, is_detailing: bool = False) -> float:
    return MET_DETAIL if is_detailing and status is Status.PASS else _BANDS[status]


def worst_status(statuses: Iterable[Status]) -> Status:
    return max(statuses, key=severity, default=Status.PASS)


def rank(outcome: Ranked | None) -> tuple[float, float]:
    """A key for `max` and `sorted`."""
    if outcome is None:
        return NO_CHECK, 0.0
    return severity(outcome.status, is_detailing=outcome.is_detailing), level(outcome.utilisation or 0.0)


def scores(ratios: Any, fails: Any, *, is_detailing: bool) -> Any:
    """Of a check on columns. Their `levels` order them as `rank` does."""
    passing = severity(Status.PASS, is_detailing=is_detailing)
    if fails is False and not passing:
        return ratios
    return ratios + (passing + (FAIL - passing) * fails)


def verdict_of(score: float) -> tuple[Status, float | None]:
    if score < PASS:
        return Status.PASS, max(round(score - MET_DETAIL, 12), 0.0)
    if score < NOT_COVERED:
        return Status.PASS, score
    if score < FAIL:
        return Status.NOT_COVERED, None
    return Status.FAIL, max(score - FAIL, nextafter(1, 2)) if score > FAIL else None
