"""How one code takes over another's rules, so that a formula that both have is written once."""

from collections.abc import Sequence
from typing import Literal, Self, TypeVar

from pydantic import Field, model_validator

from codecheck.rules.model import Check, ElementType, Reference, Rule
from codecheck.rules.symbol import Frozen
from codecheck.words import Words

Placed = TypeVar("Placed", Rule, Check, ElementType)


class Takeover(Frozen):
    """adopt: the code has the same rule under its own number. borrow: it has a gap, or delegates. withdraw: it has none."""

    action: Literal["adopt", "borrow", "withdraw"]
    of: tuple[str, ...]  # documents or clauses, as "EN 1993-1-1 6.2.3"
    only: tuple[str, ...] = ()  # symbols and ids of checks
    where: tuple[str, ...] = ()  # text in a condition, to pick rows of a table
    equations: dict[str, str] = Field(default_factory=dict)  # theirs, and the code's own
    reason: Words | None = None
    reference: Reference
    file: str

    @model_validator(mode="after")
    def _is_explained(self) -> Self:
        if (self.action == "adopt") == (self.reason is not None):
            raise ValueError("borrow and withdraw need a `reason`; adopt has none.")
        return self

    def claim(self, reference: Reference) -> tuple[int, bool, int] | None:
        """How closely it names a reference, if at all. The closest takes an entry."""
        lengths = [len(clause) for clause in self.of if reference.is_under(clause)]
        return (max(map(len, self.where), default=0), bool(self.only), max(lengths)) if lengths else None

    def takes(self, entry: Rule | Check | ElementType) -> bool:
        if isinstance(entry, ElementType):
            return not self.only and not self.where
        if self.only and (entry.gives if isinstance(entry, Rule) else entry.id) not in self.only:
            return False
        conditions = (*entry.context, entry.when) if entry.when else entry.context
        return not self.where or any(text in formula.text for formula in conditions for text in self.where)

    def cited(self, theirs: Reference) -> Reference:
        own = self.reference
        if theirs.under:  # no clause of theirs says it, so no clause of ours is cited for it
            place = own.place if self.action == "adopt" else theirs.under
            return theirs.model_copy(update={"under": place, "errata": own.errata})
        if self.action == "adopt":
            return own.model_copy(
                update={"equation": self.equations.get(theirs.equation or "", own.equation)}
            )
        return theirs.model_copy(update={"citation": self.reason, "errata": own.errata})


class Succession:
    """A pack's takeovers, at work on the entries beneath it."""

    def __init__(self, takeovers: Sequence[Takeover]) -> None:
        self._takeovers = takeovers
        self._claims: dict[str, list[Takeover]] = {}
        self._used: set[int] = set()

    def kept(self, entry: Placed) -> Placed | None:
        takeover = next((t for t in self._claiming(entry.reference) if t.takes(entry)), None)
        if takeover is None:
            return entry
        self._used.add(id(takeover))
        if takeover.action == "withdraw":
            return entry if isinstance(entry, ElementType) else None
        return entry.model_copy(update={"reference": takeover.cited(entry.reference)})

    @property
    def idle(self) -> list[Takeover]:
        return [takeover for takeover in self._takeovers if id(takeover) not in self._used]

    def _claiming(self, reference: Reference) -> list[Takeover]:
        if (place := str(reference.place)) not in self._claims:
            near = (t for t in self._takeovers if any(map(place.startswith, t.of)))
            claims = [(claim, t) for t in near if (claim := t.claim(reference.place))]
            self._claims[place] = [t for _, t in sorted(claims, key=lambda pair: pair[0], reverse=True)]
        return self._claims[place]
