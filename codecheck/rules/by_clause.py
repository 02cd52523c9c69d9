"""Overlays that pick rules by their clauses and the text of their conditions. No shipped pack does."""

from collections.abc import Container, Iterable

from pydantic import Field

from codecheck.rules.adoption import Adoption
from codecheck.rules.model import Check, ElementType, Rule

KEYS = ("of", "only", "where")


class AdoptionByClause(Adoption):
    rules: tuple[str, ...] = Field((), max_length=0)
    of: tuple[str, ...]  # documents or clauses, as "EN 1993-1-1 6.2.3"
    only: tuple[str, ...] = ()  # symbols and ids of checks
    where: tuple[str, ...] = ()  # text in a condition, to pick rows of a table

    def closeness(self, entry: Rule | Check | ElementType) -> tuple[int, bool, int] | None:
        place = entry.reference.place
        lengths = [
            len(clause) for clause in self.of if str(place).startswith(clause) and place.is_under(clause)
        ]
        if not lengths or not self._takes(entry):
            return None
        return max(map(len, self.where), default=0), bool(self.only), max(lengths)

    def _takes(self, entry: Rule | Check | ElementType) -> bool:
        if isinstance(entry, ElementType):
            return not self.only and not self.where
        if self.only and (entry.gives if isinstance(entry, Rule) else entry.id) not in self.only:
            return False
        return not self.where or any(text in formula.text for formula in entry.tests() for text in self.where)


def closest_to(entry: Rule | Check | ElementType, adoptions: Iterable[AdoptionByClause]) -> Adoption | None:
    claims = [(closeness, adoption) for adoption in adoptions if (closeness := adoption.closeness(entry))]
    return max(claims, key=lambda claim: claim[0])[1] if claims else None


def is_clause(replaced: str) -> bool:
    """`replaces = "Table 6.5"`. An id always has its pack before it."""
    return ":" not in replaced


def is_replaced(rule: Rule, replaced: Container[str]) -> bool:
    return rule.reference.place.clause in replaced
