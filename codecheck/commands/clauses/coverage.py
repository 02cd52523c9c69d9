"""Which numbered clauses of a standard the registry encodes. The rules' own references decide."""

from collections import Counter
from collections.abc import Iterable
from enum import StrEnum
from pathlib import Path
from typing import NamedTuple

import tomli

from codecheck.resources import CLAUSES
from codecheck.rules import Check, Kind, Registry, Rule, load_registry
from codecheck.rules.pack import CONTENTS
from codecheck.rules.symbol import Frozen
from codecheck.words import Words, joined, message

EQUATION = "Equation "


class State(StrEnum):
    ENCODED = "encoded"
    IN_PART = "in part"
    NOT_CALCULABLE = "not calculable"
    MISSING = "missing"

    @property
    def words(self) -> Words:
        return message(f"clauses.state_{self.name.lower()}")


class Clause(Frozen):
    """An entry of a pack's contents."""

    subject: Words
    holds: tuple[str, ...] = ()  # its tables and figures, which rules cite by their own numbers
    no_calculation: Words | None = None  # why it has no rule
    lacks: Words | None = None  # what its rules leave out

    @property
    def remark(self) -> Words | None:
        return message("clauses.left_out", what=self.lacks) if self.lacks else self.no_calculation


class CoveredClause(NamedTuple):
    number: str
    clause: Clause
    entries: list[Rule | Check]

    @property
    def state(self) -> State:
        if self.entries:
            return State.IN_PART if self.clause.lacks else State.ENCODED
        return State.NOT_CALCULABLE if self.clause.no_calculation else State.MISSING


def contents_of(folders: Iterable[Path]) -> dict[str, dict[str, Clause]]:
    """By standard and number. Only shipped packs have contents."""
    standards: dict[str, dict[str, Clause]] = {}
    for folder in (folder for folder in folders if folder.is_relative_to(CLAUSES)):
        for file in sorted(folder.glob(CONTENTS)):
            contents = tomli.loads(file.read_text(encoding="utf-8"))
            clauses = {number: Clause(**fields) for number, fields in contents["clauses"].items()}
            standards.setdefault(contents["standard"], {}).update(clauses)
    return standards


def coverage(code: str) -> dict[str, list[CoveredClause]]:
    """By standard. An annex replaces rules, so the code is taken without one."""
    registry = load_registry(code)
    packs = [registry.code.own] if registry.code.own else registry.code.packs
    standards = {}
    for standard, clauses in contents_of(CLAUSES / pack for pack in packs).items():
        entries = calculations(registry, standard)
        standards[standard] = [
            CoveredClause(number, clause, [e for e in entries if _cites(e, number, *clause.holds)])
            for number, clause in clauses.items()
        ]
    return standards


def calculations(registry: Registry, standard: str) -> list[Rule | Check]:
    """The standard's checks and the rules that give a value. A default or a refusal encodes nothing."""
    return [
        entry
        for entry in registry.entries
        if entry.reference.place.document == standard
        and not (isinstance(entry, Rule) and (entry.kind is Kind.DEFAULT or entry.not_covered))
    ]


def tally_of(clauses: list[CoveredClause]) -> Words:
    counts = Counter(clause.state for clause in clauses)
    return joined(joined([str(counts[state]), state.words], " ") for state in State)


def _cites(entry: Rule | Check, *places: str) -> bool:
    equations = (entry.reference.equation or "").split(", ")
    return any(
        place.removeprefix(EQUATION) in equations
        if place.startswith(EQUATION)
        else entry.reference.is_under(place)
        for place in places
    )
