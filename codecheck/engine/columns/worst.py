"""The governing check of each row, in the order of `engine.ranking`. Of scores that tie, the earlier check's governs."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from codecheck.engine.columns.calculation import Column
from codecheck.engine.ranking import NO_CHECK
from codecheck.ties import least_tying, levels


@dataclass
class Worst:
    """`check` counts through the element type's checks, then on through its forces."""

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
