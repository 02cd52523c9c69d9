"""How a model is to be read, and what the reading has to point out."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from codecheck.report.numbers import value_text
from codecheck.units import System, WrittenQuantity
from codecheck.words import Words

TableSource = Any  # a path, or a polars or pandas frame


@dataclass(frozen=True, kw_only=True)
class ImportOptions:
    sections: Path | None = None  # a map from the model's section names to ours
    settings: Mapping[str, str] = field(default_factory=dict)  # member keys for where the table has none
    cases: Sequence[str] = ()  # patterns; none means all
    combinations_only: bool = False
    compression_positive: bool = False
    decimal: str | None = None  # point or comma, where the file does not show which
    negligible_torsion: float = 0.0


class NotCovered(Exception):
    """A member cannot be checked."""

    def __init__(self, reason: Words) -> None:
        super().__init__(reason)
        self.reason = reason


class Note(NamedTuple):
    """Something that the report must say."""

    words: Words
    is_warning: bool = False
    quantity: WrittenQuantity | None = (
        None  # for the words' %(quantity)s, since only a report knows its units
    )

    def in_units(self, units: System) -> Words:
        if self.quantity is None:
            return self.words
        return self.words.filled(
            {"quantity": value_text(self.quantity.value, units.unit(self.quantity.unit))}
        )


def warning(words: Words) -> Note:
    return Note(words, is_warning=True)
