"""The objects that clause files load into."""

import re
from collections.abc import Mapping
from enum import StrEnum
from typing import TYPE_CHECKING, Literal, Self

from pydantic import Field, model_validator

from codecheck.errors import BadValue
from codecheck.rules.formula import Formula
from codecheck.rules.parser import Named
from codecheck.rules.symbol import Frozen, Symbol
from codecheck.units import pint_unit
from codecheck.words import Words, message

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
    changes_rule: bool = False  # it departs from what the text plainly says: more than a misprint mended
    file: str


class Requirement(Frozen):
    """A range of validity. Outside it there is no value: never a clamp, never a guess."""

    that: Formula
    reason: Words
    otherwise: Literal["not_covered", "fail"] = "not_covered"


class Definition(Frozen):
    """A named condition or a function. Formulas use it by its name, and it is written out in their trees."""

    name: str
    parameters: tuple[str, ...] = ()
    is_condition: bool
    title: Words
    formula: Formula
    reference: Reference | None = None  # of a function
    reason: Words | None = None  # makes a condition a range of validity, which `requires` may name
    otherwise: Literal["not_covered", "fail"] = "not_covered"
    file: str

    @property
    def key(self) -> tuple[str, str]:
        """An overlay may use the same name again."""
        return self.file, self.name

    @property
    def signature(self) -> str:
        return f"{self.name}({', '.join(self.parameters)})" if self.parameters else self.name

    @property
    def source(self) -> tuple[str, Mapping[str, Named]]:
        return self.formula.written, self.formula.named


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


class Identified(Frozen):
    """What has an id, and perhaps conditions."""

    rule_id: str = ""  # as en1993-1-1-2005:chi_LT.rolled. The rows of a table share it.
    file: str

    @property
    def ids(self) -> tuple[str, ...]:
        """What another pack may call it, the most exact first."""
        return (self.rule_id,)

    def tests(self) -> tuple[Formula, ...]:
        """It applies where all these hold."""
        return ()

    def ranges(self) -> tuple[Requirement, ...]:
        return ()

    def conditions(self) -> tuple[Formula, ...]:
        return (*self.tests(), *(limit.that for limit in self.ranges()))

    def formulas(self) -> tuple[Formula, ...]:
        return self.conditions()


class Entry(Identified):
    """What rules and checks share."""

    reference: Reference
    context: tuple[Formula, ...] = ()  # conditions that the reference already implies, so not printed
    when: Formula | None = None
    requires: tuple[Requirement, ...] = ()
    note: Words | None = None  # an assumption, listed on every sheet that uses the entry
    note_except: tuple[str, ...] = ()  # the element types of which the note is not true
    why: Words | None = None  # the reason for a choice, shown beside its step
    place: str = ""  # in the file, as "table 3". The copies that `for` makes share it.

    @property
    def clause(self) -> str:
        return str(self.reference)

    def tests(self) -> tuple[Formula, ...]:
        return (*self.context, self.when) if self.when else self.context

    def ranges(self) -> tuple[Requirement, ...]:
        return self.requires


class Rule(Entry):
    """One way to find one symbol."""

    symbol: Symbol
    kind: Kind = Kind.RULE
    formula: Formula | None = None
    equivalents: tuple[Formula, ...] = ()  # other ways to the same value, which a hand calculation may take
    solved: tuple[Formula, ...] | None = None  # in place of a formula: what a numerical model reads
    within: str | None = None  # the part of the element in which it is worked, if not the present one
    by: Literal["sum", "min", "max"] | None = None  # how to gather one symbol from several such parts
    not_covered: Words | None = None  # in place of a formula: why there is none
    last_resort: bool = False  # applies when no other rule for the symbol does
    title: Words | None = None
    row: int | None = None  # its row in a table
    row_name: str | None = None
    replaces: tuple[str, ...] = ()  # in an overlay: the ids to replace, and not all rules for the symbol
    joins: bool = False  # in an overlay: it replaces no rule
    # A default is `safe` in every case, or a `premise` that the sheet states, or has an unfavourable alternative.
    safe: bool = False
    premise: bool = False
    alternatives: tuple[Alternative, ...] = ()

    @model_validator(mode="after")
    def _has_one_outcome(self) -> Self:
        if sum(outcome is not None for outcome in (self.formula, self.solved, self.not_covered)) != 1:
            raise BadValue(message("rules.one_outcome"))
        if self.by and not (self.within and self.formula and self.formula.written.isidentifier()):
            raise BadValue(message("rules.by_needs_within"))
        if (self.safe or self.premise or self.alternatives) and self.kind is not Kind.DEFAULT:
            raise BadValue(message("rules.only_a_default"))
        if self.premise and not self.note:
            raise BadValue(message("rules.premise_needs_note"))
        return self

    @property
    def gives(self) -> str:
        return self.symbol.name

    @property
    def ids(self) -> tuple[str, ...]:
        return (f"{self.rule_id}/{self.row_name}", self.rule_id) if self.row_name else (self.rule_id,)

    @property
    def expression(self) -> "sympy.Basic | None":
        """The formula in sympy, with constants in N and mm."""
        return self.formula.expression if self.formula else None

    @property
    def dimension(self) -> "UnitsContainer":
        """The pint dimensionality of the result. The lint holds the formula to it."""
        return pint_unit(self.symbol.display_unit.dimension).dimensionality

    def formulas(self) -> tuple[Formula, ...]:
        others = (alternative.formula for alternative in self.alternatives)
        return (*self.conditions(), *self.ways(), *(self.solved or ()), *others)

    def ways(self) -> tuple[Formula, ...]:
        return (self.formula, *self.equivalents) if self.formula else ()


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

    def ranges(self) -> tuple[Requirement, ...]:
        return (*self.requires, *self.provided)

    def formulas(self) -> tuple[Formula, ...]:
        return (*self.conditions(), self.demand, self.resistance, *self.shows)


class Omission(Identified):
    """Something that no check covers, listed beside the verdict."""

    id: str = Field(pattern=r"^[A-Za-z][A-Za-z0-9_]*$")
    elements: tuple[str, ...]  # types or components
    what: Words
    when: Formula | None = None  # it is listed if this holds in any part or case

    def tests(self) -> tuple[Formula, ...]:
        return (self.when,) if self.when else ()


class KnownType(Frozen):
    """What is true of an element type under any code."""

    id: str
    title: Words
    parts: dict[str, Words] = Field(default_factory=dict)  # titles of what it checks apart, or lists in rows
    asks: tuple[str, ...] = ()  # what the program asks for itself, so a code that has the type must give
    named_by_section: bool = False  # a report calls it "IPE 300", with no title
    on_columns: bool = False  # many are checked at once too, by an engine that knows no advice


class ElementType(KnownType, Identified):
    """What a code says of every element of one type."""

    reference: Reference
    components: tuple[str, ...] = ()  # the types whose checks its parts take, such as bolts
    forces: tuple[str, ...] = ()  # each must be the demand of some check, or the case is not covered
    provided: tuple[Requirement, ...] = ()  # the code's scope: outside it no check passes or fails
    notes: tuple[Words, ...] = ()
    advisory: bool = False  # its checks are followed or not, and neither pass nor fail
    not_covered: Words | None = None  # why the code checks no element of this type

    def ranges(self) -> tuple[Requirement, ...]:
        return self.provided

    def is_among(self, types: tuple[str, ...]) -> bool:
        return self.id in types or (CONNECTION in types and bool(self.components))
