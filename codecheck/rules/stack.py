"""Packs laid one over another: what each adds, replaces, adopts, borrows and withdraws."""

from collections.abc import Iterable
from pathlib import Path
from typing import TypeVar

from codecheck.errors import Problem, closest, hint
from codecheck.resources import CLAUSES
from codecheck.rules import by_clause
from codecheck.rules.adoption import Adoption
from codecheck.rules.codes import Code
from codecheck.rules.combinations import Combining
from codecheck.rules.model import Check, ElementType, Erratum, Omission, Rule
from codecheck.rules.pack import Pack
from codecheck.words import message, sentences

Cited = TypeVar("Cited", Rule, Check, ElementType, Combining)


class Stack:
    def __init__(self) -> None:
        self.rules: dict[str, tuple[Rule, ...]] = {}
        self.checks: dict[tuple[str, str], Check] = {}
        self.elements: dict[str, ElementType] = {}
        self.omissions: dict[str, Omission] = {}
        self.combining: dict[str, Combining] = {}  # by their ids, without the pack's
        self.errata: dict[str, Erratum] = {}
        self.packs: list[Pack] = []
        self.problems: list[Problem] = []

    def add(self, pack: Pack) -> None:
        """Its entries join those that are there."""
        self.packs.append(pack)
        self.problems += pack.problems
        self.omissions |= {omission.id: omission for omission in pack.omissions}
        self.combining |= {entry.rule_id.partition(":")[2]: entry for entry in pack.combining}
        self.errata |= {erratum.id: erratum for erratum in pack.errata}
        self.elements |= {element.id: element for element in pack.elements}
        for rule in pack.rules:
            self.rules[rule.gives] = (*self.rules.get(rule.gives, ()), rule)
        for check in pack.checks:
            if self.checks.setdefault((check.element, check.id), check) is not check:
                self.problems.append(Problem(message("rules.check_twice"), check.file, key=check.id))

    def lay_over(self, pack: Pack) -> None:
        """Its entries take the place of those that are there."""
        self._remove_replaced(pack)
        if pack.adoptions:
            self._adopt(pack.adoptions)
        self.add(pack)

    def keep_types_of(self, code: Code) -> None:
        """Any other type is not covered, for the code's reason unless a pack gives a closer one."""
        for name, known in self.packs[-1].types.items():
            kind = self.elements.get(name)
            if name not in code.types and not (kind and kind.not_covered):
                reason, file = code.other_types.reason, "codes.toml"
                self.elements[name] = ElementType(
                    **dict(known), reference=code.scope, not_covered=reason, file=file
                )
                self.checks = {key: check for key, check in self.checks.items() if check.element != name}

    def _remove_replaced(self, pack: Pack) -> None:
        rules = [rule for rule in pack.rules if not rule.joins]
        # A table that gives several symbols replaces some of the named rules for each.
        there = {
            name
            for rule in rules
            if rule.replaces
            for old in self.rules.get(rule.gives, ())
            for name in old.ids
        }
        for file, name in dict.fromkeys((rule.file, name) for rule in rules for name in rule.replaces):
            if name not in there and not by_clause.is_clause(name):
                self._report_unknown(name, there, file)
        for symbol, named in dict.fromkeys((rule.gives, rule.replaces) for rule in rules):
            self.rules[symbol] = tuple(
                old
                for old in self.rules.get(symbol, ())
                if named and set(named).isdisjoint(old.ids) and not by_clause.is_replaced(old, named)
            )
        for key in ((check.element, check.id) for check in pack.checks):
            # Two offices may give different checks one id by chance, so an overlay's must be withdrawn.
            if key in self.checks and Path(self.checks[key].file).is_relative_to(CLAUSES):
                del self.checks[key]

    def _adopt(self, adoptions: list[Adoption]) -> None:
        by_id: dict[str, Adoption] = {}
        for adoption in adoptions:
            for name in adoption.rules:
                if by_id.setdefault(name, adoption) is not adoption:
                    self.problems.append(Problem(message("rules.named_twice"), adoption.file, key=name))
        clause_adoptions = [
            adoption for adoption in adoptions if isinstance(adoption, by_clause.AdoptionByClause)
        ]
        there, used = set[str](), set[int]()

        def kept(entry: Cited) -> Cited | None:
            there.update(ids := entry.ids)
            adoption = by_id.get(ids[0]) or by_id.get(ids[-1])
            if not isinstance(entry, Combining):  # they are newer than that syntax
                adoption = adoption or by_clause.closest_to(entry, clause_adoptions)
            if adoption is None:
                return entry
            used.add(id(adoption))
            if adoption.action == "withdraw":
                return None
            return entry.model_copy(update={"reference": adoption.cited(entry.reference)})

        self.rules = {
            name: own for name, old in self.rules.items() if (own := tuple(filter(None, map(kept, old))))
        }
        self.checks = {key: check for key, old in self.checks.items() if (check := kept(old))}
        self.combining = {key: entry for key, old in self.combining.items() if (entry := kept(old))}
        self.elements = {name: kept(kind) or kind for name, kind in self.elements.items()}
        for name in (name for name in by_id if name not in there):
            self._report_unknown(name, there, by_id[name].file)
        for idle in (adoption for adoption in clause_adoptions if id(adoption) not in used):
            key = ", ".join((*idle.of, *idle.only, *idle.where))
            self.problems.append(
                Problem(message("rules.nothing_left", action=idle.action), idle.file, key=key)
            )

    def _report_unknown(self, name: str, there: Iterable[str], file: str) -> None:
        symbol = name.rpartition(":")[2].partition(".")[0]
        alike = sorted(other for other in there if f":{symbol}" in other)
        unknown = sentences(message("rules.unknown_id"), hint(closest(name, alike, 3)))
        self.problems.append(Problem(unknown, file, key=name))
