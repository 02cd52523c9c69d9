"""What an audit is asked to do, and what it has to point out."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from codecheck.errors import InputError
from codecheck.units import MOMENT, read_quantity

Source = Any  # a path, or a polars or pandas frame; for members also a Design

# The stage, and the share of it that is done.
Progress = Callable[[str, float], None]


@dataclass(frozen=True)
class Request:
    members: Source
    forces: Source
    code: str | None = None
    annex: str | None = None
    reading: str | None = None
    sections: Path | None = None  # a map from the model's section names to ours
    settings: Mapping[str, str] = field(default_factory=dict)  # member keys for where the table has none
    cases: Sequence[str] = ()  # patterns; none means all
    combinations_only: bool = False
    compression_positive: bool = False
    decimal: str | None = None  # point or comma, where the file does not show which
    negligible_torsion: float = 0.0
    chunk_rows: int = 49_152  # long enough to hide Python's own time, short enough for the cache
    progress: Progress = lambda stage, share: None


def read_torsion_limit(raw: object) -> float:
    try:
        return 0.0 if raw is None else abs(read_quantity(raw, MOMENT).value)
    except ValueError as error:
        raise InputError(f"The torsion to neglect: {error}") from None


class NotCovered(Exception):
    """A member cannot be checked, for this reason."""


class Note(NamedTuple):
    """Something that the report must say: a key of its words, and what fills the gaps."""

    key: str
    values: Mapping[str, object] = {}
    is_warning: bool = False
