"""The registry: every symbol, rule and check of one code, under its annex and any overlays."""

import hashlib
from collections.abc import Hashable, Iterable, Iterator, Sequence
from copy import copy
from functools import cache, cached_property
from pathlib import Path
from typing import Any

from codecheck.errors import RuleError
from codecheck.resources import CLAUSES
from codecheck.rules.codes import CORRECTED, RECOMMENDED, Code, known_codes
from codecheck.rules.combinations import Combining
from codecheck.rules.formula import Formula
from codecheck.rules.model import Alternative, Check, Definition, ElementType, Kind, Omission, Rule, Side
from codecheck.rules.pack import Pack
from codecheck.rules.stack import Stack

_shipped_pack = cache(Pack)


class Registry:
    """The code's packs add to each other. Over them lie its own pack, the reading, the annex and the overlays."""

    def __init__(
        self,
        code: Code,
        annex: str = RECOMMENDED,
        reading: str = CORRECTED,
        *,
        annex_folder: Path | None = None,
        overlays: Sequence[Path] = (),
    ) -> None:
        """`annex_folder` is that of an annex which is not shipped."""
        self.code, self.annex, self.reading_name = code, annex, reading
        stack = Stack()

        def read(path: Path) -> Pack:
            beneath = stack.packs[-1] if stack.packs else None
            return _shipped_pack(path, beneath) if path.is_relative_to(CLAUSES) else Pack(path, beneath)

        def laid(path: Path | str) -> Pack:
            stack.lay_over(pack := read(CLAUSES / path if isinstance(path, str) else path))
            return pack

        for name in code.packs:
            stack.add(read(CLAUSES / name))
        # The standards beneath the code's own pack.
        self.foreign = {pack.manifest.name for pack in stack.packs if code.own}
        if code.own:
            laid(code.own)
        stack.keep_types_of(code)
        self.reading_title = laid(code.readings[reading]).manifest.title if reading in code.readings else None
        annexed = annex_folder or code.annexes.get(annex)
        self.annex_title = laid(annexed).manifest.title if annexed else None
        self.overlays = [laid(folder) for folder in overlays]
        if stack.problems:
            raise RuleError(*stack.problems)

        self.packs = stack.packs
        self.symbols, self.definitions = self.packs[-1].symbols, self.packs[-1].definitions
        self.elements, self.omissions, self.errata = stack.elements, stack.omissions, stack.errata
        self._rules, self._checks, self.combining = stack.rules, stack.checks, stack.combining
        self._variants: dict[frozenset[tuple[Side, str]], Registry] = {}
        self.decision_trees: dict[Hashable, Any] = {}  # the engine grows them, to find the entries that apply
        self.digest = hashlib.sha256(
            "".join("\0".join(pack.texts) for pack in self.packs).encode()
        ).hexdigest()
        # One bit a symbol, so that a set of symbols is an integer.
        self.bits = {name: 1 << place for place, name in enumerate(self.symbols)}
        self.elsewhere_bit = 1 << len(self.symbols)  # of a value that another part gives

    @property
    def rules(self) -> list[Rule]:
        return [rule for rules in self._rules.values() for rule in rules]

    @property
    def checks(self) -> list[Check]:
        return list(self._checks.values())

    @property
    def entries(self) -> list[Rule | Check]:
        return [*self.rules, *self.checks]

    @property
    def identified(self) -> list[Rule | Check | ElementType | Omission | Combining]:
        """All that has an id."""
        return [*self.entries, *self.elements.values(), *self.omissions.values(), *self.combining.values()]

    @cached_property
    def tabulated(self) -> tuple[str, ...]:
        return tuple(name for name, symbol in self.symbols.items() if symbol.tabulated)

    @cached_property
    def parameters(self) -> list[str]:
        return [name for name, rules in self._rules.items() if rules[0].kind is Kind.PARAMETER]

    @cached_property
    def needs(self) -> dict[str, tuple[str, ...]]:
        """For each symbol, those that any of its rules may read in the same part."""
        return {
            name: tuple(
                dict.fromkeys(
                    n
                    for r in self.rules_for(name)
                    for f in (r.conditions() if r.within else r.formulas())
                    for n in f.names
                )
            )
            for name in self.symbols
        }

    def rules_for(self, name: str) -> tuple[Rule, ...]:
        return self._rules.get(name, ())

    @cached_property
    def _swappable(self) -> set[str]:
        return {rule.gives for rule in self.rules if rule.alternatives}

    def assuming(self, alternatives: Iterable[Alternative]) -> "Registry":
        """The same rules, but each default that these alternatives' keys would settle gives its alternative."""
        taken = frozenset((alternative.side, alternative.key) for alternative in alternatives)

        def swapped(rule: Rule) -> Rule:
            other = next((a for a in rule.alternatives if (a.side, a.key) in taken), None)
            if other is None:
                return rule
            # A favourable value stands for a stated one, which leaves nothing of that default to try.
            left = (other,) if other.side is Side.FAVOURABLE else rule.alternatives
            return rule.model_copy(update={"formula": other.formula, "alternatives": left})

        if taken not in self._variants:
            variant = copy(self)
            variant._rules = self._rules | {
                name: tuple(map(swapped, self._rules[name])) for name in self._swappable
            }
            variant._variants, variant.decision_trees = {}, {}
            self._variants[taken] = variant  # last, or another thread could take it with the old defaults
        return self._variants[taken]

    def omissions_for(self, element_type: str) -> list[Omission]:
        kinds = {kind.id for kind in self.types_within(element_type)}
        return [omission for omission in self.omissions.values() if kinds.intersection(omission.elements)]

    def checks_for(self, element_type: str) -> list[Check]:
        return self._checks_by_type.get(element_type, [])

    def types_within(self, element_type: str) -> list[ElementType]:
        """The type and its components."""
        whole = self.elements[element_type]
        return [whole, *(self.elements[name] for name in whole.components)]

    def checks_within(self, element_type: str) -> list[Check]:
        return [check for kind in self.types_within(element_type) for check in self.checks_for(kind.id)]

    @cached_property
    def _checks_by_type(self) -> dict[str, list[Check]]:
        by_type: dict[str, list[Check]] = {}
        for check in self._checks.values():
            by_type.setdefault(check.element, []).append(check)
        return by_type


def definitions_in(formulas: Iterable[Formula]) -> Iterator[Definition]:
    """The named conditions and functions that they use, and those that these use."""
    for formula in formulas:
        for named in (formula.named.get(name) for name in formula.uses):
            if isinstance(named, Definition):
                yield named
                yield from definitions_in([named.formula])


@cache
def shipped_registry(code: str, annex: str, reading: str) -> Registry:
    return Registry(known_codes()[code], annex, reading)


def shipped_registries() -> list[Registry]:
    return [
        shipped_registry(code.name, annex, reading)
        for code in known_codes().values()
        for annex in (RECOMMENDED, *code.annexes)
        for reading in (CORRECTED, *code.readings)
    ]
