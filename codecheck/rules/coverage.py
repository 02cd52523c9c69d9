"""Which numbered clauses of a standard the registry encodes. The rules' own references decide."""

import tomllib
from dataclasses import dataclass
from enum import StrEnum

from codecheck.resources import CLAUSES
from codecheck.rules.loading import load_registry
from codecheck.rules.model import Entry, Kind, Rule
from codecheck.rules.pack import CONTENTS
from codecheck.rules.registry import Registry
from codecheck.rules.symbol import Frozen

_EQUATION = "Equation "


class State(StrEnum):
    ENCODED = "encoded"
    IN_PART = "in part"
    NOT_CALCULABLE = "not calculable"
    MISSING = "missing"


class Clause(Frozen):
    """An entry of a pack's contents."""

    subject: str
    holds: tuple[str, ...] = ()  # its tables and figures, which rules cite by their own numbers
    no_calculation: str | None = None  # why it has no rule
    lacks: str | None = None  # what its rules leave out


class Contents(Frozen):
    standard: str
    clauses: dict[str, Clause]


@dataclass(frozen=True)
class Line:
    number: str
    clause: Clause
    entries: tuple[Entry, ...]

    @property
    def state(self) -> State:
        if self.entries:
            return State.IN_PART if self.clause.lacks else State.ENCODED
        return State.NOT_CALCULABLE if self.clause.no_calculation else State.MISSING

    @property
    def remark(self) -> str:
        if self.clause.lacks:
            return f"Left out: {self.clause.lacks}."
        return self.clause.no_calculation or ""


def coverage(code: str) -> dict[str, list[Line]]:
    """By standard. An annex replaces rules, so the code is taken without one."""
    registry = load_registry(code)
    packs = [registry.code.own] if registry.code.own else registry.code.packs
    standards: dict[str, list[Line]] = {}
    for file in (file for pack in packs for file in sorted((CLAUSES / pack).glob(CONTENTS))):
        contents = Contents(**tomllib.loads(file.read_text(encoding="utf-8")))
        standards.setdefault(contents.standard, []).extend(_lines(contents, registry))
    return standards


def calculations(registry: Registry, standard: str) -> list[Entry]:
    """The standard's checks and the rules that give a value. A default or a refusal encodes nothing."""
    return [
        entry
        for entry in registry.entries
        if entry.reference.place.document == standard
        and not (isinstance(entry, Rule) and (entry.kind is Kind.DEFAULT or entry.not_covered))
    ]


def _cites(entry: Entry, place: str) -> bool:
    if place.startswith(_EQUATION):
        return place.removeprefix(_EQUATION) in (entry.reference.equation or "").split(", ")
    return entry.reference.is_under(place)


def _lines(contents: Contents, registry: Registry) -> list[Line]:
    entries = calculations(registry, contents.standard)
    return [
        Line(
            number,
            clause,
            tuple(e for e in entries if any(_cites(e, place) for place in (number, *clause.holds))),
        )
        for number, clause in contents.clauses.items()
    ]
