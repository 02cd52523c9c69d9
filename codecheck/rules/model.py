"""The objects that clause files load into."""

import re
from collections.abc import Iterator
from enum import StrEnum
from typing import TYPE_CHECKING, Literal, Self

from pydantic import Field, model_validator

from codecheck.rules.formula import Formula
from codecheck.rules.symbol import Frozen, Symbol
from codecheck.units import pint_unit
from codecheck.words import Words

if TYPE_CHECKING:
    import sympy
    from pint.util import UnitsContainer

CONNECTION = "connection"  # in a list of element types: all that have components


class Basis(StrEnum):
    STANDARD = "standard"  # the clause that is cited says so
    DERIVED = "derived"  # from geometry, statics or elasticity
    GUIDE = "guide"
    RESEARCH = "research"
    CHOICE = "choice"  # codecheck's own


class Reference(Frozen):
    """Where a rule comes from: a clause of a standard, or a source outside it."""

    document: str
    clause: str | None = None
    equation: str | None = None
    citation: Words | None = None  # only for a source outside the standard
    errata: tuple[str, ...] = ()  # the ids of those that the reading rests on
    basis: Basis = Basis.STANDARD
    under: "Reference | None" = None  # the clause that it serves, but that does not say it. Never cited.

    def __str__(self) -> str:
        return f"{self.document} {self.clause}" if self.clause else self.document

    @property
    def place(self) -> "Reference":
        """Where it is filed: what a listing, an overlay or another code finds it by."""
        return self.under or self

    def is_under(self, clause: str) -> bool:
        """6.2.1 takes in 6.2.1(7), but not 6.2.10. The document's name may come first."""
        pattern = re.compile(re.escape(clause.strip()) + r"(?![0-9A-Za-z])", re.IGNORECASE)
        return any(pattern.match(text) for text in (self.place.clause or "", str(self.place), str(self)))


class Erratum(Frozen):
    """A misprint or a gap in a standard's text, and how it is read."""

    id: str
    reference: Reference
    found: Words
    adopted: Words
    reason: Words
    changes_rule: bool = (
        False  # it departs from what the text plainly says, and does not merely mend a misprint
    )
    file: str


class Requirement(Frozen):
    """A range of validity. Outside it there is no value: never a clamp, never a guess."""

    that: Formula
    reason: Words
    otherwise: Literal["not_covered", "fail"] = "not_covered"


class Kind(StrEnum):
    RULE = "rule"
    PARAMETER = "parameter"  # set by a national annex; a design may override it
    DEFAULT = "default"  # stands in for an input that the design leaves out


class Side(StrEnum):
    UNFAVOURABLE = "unfavourable"
    FAVOURABLE = "favourable"


class Alternative(Frozen):
    """Another value that an unstated input may well have."""

    side: Side
    formula: Formula
    key: str = Field(pattern=r"^[A-Za-z][A-Za-z0-9_.]*$")  # of the design, which settles it
    case: Words  # ends the sentence "It would pass if ..."
    harmless_below: float = Field(0, ge=0, le=1)  # it divides no utilisation by less than this


class Entry(Frozen):
    """What rules and checks share."""

    reference: Reference
    context: tuple[Formula, ...] = ()  # conditions that the reference already implies, so not printed
    when: Formula | None = None
    requires: tuple[Requirement, ...] = ()
    note: Words | None = None  # an assumption, listed on every sheet that uses the entry
    note_except: tuple[str, ...] = ()  # the element types of which the note is not true
    why: Words | None = None  # the reason for a choice, shown beside its step
    file: str
    place: str = ""  # in the file, as "table 3". The copies that `for` makes share it.

    @property
    def clause(self) -> str:
        return str(self.reference)

    def conditions(self) -> Iterator[Formula]:
        yield from self.context
        if self.when:
            yield self.when
        yield from (requirement.that for requirement in self.requires)


class Rule(Entry):
    """One way to find one symbol."""

    symbol: Symbol
    kind: Kind = Kind.RULE
    formula: Formula | None = None
    equivalents: tuple[Formula, ...] = ()  # other ways to the same value, which a hand calculation may take
    solved: tuple[Formula, ...] | None = None  # in place of a formula: what a numerical model reads
    within: str | None = (
        None  # the part of the element in which the formula is worked, if not the present one
    )
    by: Literal["sum", "min", "max"] | None = None  # how to gather one symbol from several such parts
    not_covered: Words | None = None  # in place of a formula: why there is none
    last_resort: bool = False  # applies when no other rule for the symbol does
    title: Words | None = None
    row: int | None = None  # its row in a table
    replaces: str | None = None  # in an overlay: the one clause to replace, not all rules for the symbol
    joins: bool = False  # in an overlay: it replaces no rule
    # A default is `safe` in every case, or a `premise` that the sheet states, or has an unfavourable alternative.
    safe: bool = False
    premise: bool = False
    alternatives: tuple[Alternative, ...] = ()

    @model_validator(mode="after")
    def _has_one_outcome(self) -> Self:
        if sum(outcome is not None for outcome in (self.formula, self.solved, self.not_covered)) != 1:
            raise ValueError("a rule needs one of formula, solved and not_covered.")
        if self.by and not (self.within and self.formula and self.formula.text.isidentifier()):
            raise ValueError("`by` gathers one symbol `within` some parts.")
        if (self.safe or self.premise or self.alternatives) and self.kind is not Kind.DEFAULT:
            raise ValueError("only a default is safe or a premise, or has an alternative.")
        if self.premise and not self.note:
            raise ValueError("a premise needs a `note`, which is listed beside the verdict.")
        return self

    @property
    def gives(self) -> str:
        return self.symbol.name

    @property
    def expression(self) -> "sympy.Basic | None":
        """The formula in sympy, with constants in N and mm."""
        return self.formula.expression if self.formula else None

    @property
    def dimension(self) -> "UnitsContainer":
        """The pint dimensionality of the result. The lint holds the formula to it."""
        return pint_unit(self.symbol.display_unit.dimension).dimensionality

    def formulas(self) -> Iterator[Formula]:
        yield from self.conditions()
        yield from self.ways()
        yield from self.solved or ()
        yield from (alternative.formula for alternative in self.alternatives)

    def ways(self) -> tuple[Formula, ...]:
        return (self.formula, *self.equivalents) if self.formula else ()


class Table(Frozen):
    """A table of a standard. Each cell is a rule, under the condition of its row."""

    reference: Reference
    gives: tuple[str, ...]
    rules: tuple[Rule, ...]


class Check(Entry):
    """A demand set against a resistance."""

    id: str = Field(pattern=r"^[A-Za-z][A-Za-z0-9_]*$")
    element: str
    title: Words
    demand: Formula
    resistance: Formula
    whole_length: bool = False  # in an audit, made once for a member rather than at each station
    by_segment: bool = False  # made for each length between restraints, where their positions are known
    detailing: bool = False  # no load affects it, so it governs only if it does not pass
    provided: tuple[Requirement, ...] = ()  # a failure stands without these; a pass does not
    shows: tuple[Formula, ...] = ()  # values that the engineer needs next, worked out beside the check

    def conditions(self) -> Iterator[Formula]:
        yield from super().conditions()
        yield from (requirement.that for requirement in self.provided)

    def formulas(self) -> Iterator[Formula]:
        yield from self.conditions()
        yield self.demand
        yield self.resistance
        yield from self.shows


class Omission(Frozen):
    """Something that no check covers, listed beside the verdict."""

    id: str = Field(pattern=r"^[A-Za-z][A-Za-z0-9_]*$")
    elements: tuple[str, ...]  # types or components
    what: Words
    when: Formula | None = None  # it is listed if this holds in any part or case
    file: str


class ElementType(Frozen):
    """What a code says of every element of one type."""

    id: str
    title: Words
    reference: Reference
    parts: dict[str, Words] = Field(default_factory=dict)  # titles of what it checks apart, or lists in rows
    components: tuple[str, ...] = ()  # the types whose checks its parts take, such as bolts
    forces: tuple[str, ...] = ()  # each must be the demand of some check, or the case is not covered
    provided: tuple[Requirement, ...] = ()  # the code's scope: outside it no check passes or fails
    notes: tuple[Words, ...] = ()
    advisory: bool = False  # its checks are followed or not, and neither pass nor fail
    not_covered: Words | None = None  # why the code checks no element of this type
    file: str

    def is_among(self, types: tuple[str, ...]) -> bool:
        return self.id in types or (CONNECTION in types and bool(self.components))
