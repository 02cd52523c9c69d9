"""The registry: every symbol, rule and check of one code under one annex."""

import hashlib
import re
import tomllib
from collections.abc import Iterable, Iterator, Sequence
from copy import copy
from functools import cache, cached_property
from pathlib import Path

from pydantic import Field

from codecheck.errors import InputError, Problem, RuleError, quoted, suggestion
from codecheck.resources import CLAUSES
from codecheck.rules.model import Alternative, Check, ElementType, Erratum, Kind, Omission, Rule, Side, Table
from codecheck.rules.pack import MANIFEST, Manifest, Pack
from codecheck.rules.symbol import Frozen, Symbol
from codecheck.rules.takeover import Succession
from codecheck.words import Words

RECOMMENDED = "recommended"
CORRECTED = "corrected"
AS_PRINTED = "as-printed"


class Code(Frozen):
    """An entry of clauses/codes.toml."""

    name: str
    title: Words
    packs: tuple[str, ...]
    own: str | None = None  # a pack that stands on those, and must say what it takes from their standards
    # If any: of the packs beneath, no check, and only the rules that these and its own need.
    keeps: tuple[str, ...] = ()
    unavailable: dict[str, str] = Field(default_factory=dict)  # patterns for its other parts' names, and why
    readings: dict[str, str] = Field(default_factory=dict)
    annexes: dict[str, str] = Field(default_factory=dict)


class Registry:
    """Packs add to each other. An overlay's rules for a symbol replace all earlier rules for that symbol."""

    def __init__(
        self,
        code: Code,
        annex: str,
        folders: Sequence[Path],
        overlay: Path | None = None,
        reading: Path | None = None,
    ) -> None:
        self.code = code
        self.annex = annex
        self.overlay: Manifest | None = None
        self.reading: Manifest | None = None
        self.errata: dict[str, Erratum] = {}
        self.foreign: set[str] = set()  # the standards beneath the code's own pack
        self.symbols: dict[str, Symbol] = {}
        self.tables: list[Table] = []
        self.elements: dict[str, ElementType] = {}
        self.omissions: dict[str, Omission] = {}
        self.without_basis: list[Problem] = []
        self._rules: dict[str, tuple[Rule, ...]] = {}
        self._variants: dict[frozenset[tuple[Side, str]], Registry] = {}
        self._checks: dict[tuple[str, str], Check] = {}

        problems: list[Problem] = []
        pack: Pack | None = None
        digest = hashlib.sha256()
        own = CLAUSES / code.own if code.own else None
        for folder in filter(None, [*folders, own, reading, overlay]):
            pack = _shipped_pack(folder, pack) if folder.is_relative_to(CLAUSES) else Pack(folder, pack)
            self.overlay = pack.manifest if folder is overlay else None
            self.reading = pack.manifest if folder is reading else self.reading
            if folder in (own, reading, overlay):
                self._make_way_for(pack)
                problems += self._take_over(pack)
            elif own:
                self.foreign.add(pack.manifest.name)
            problems += [*pack.problems, *self._add(pack)]
            digest.update("\0".join(pack.texts).encode())
        if problems:
            raise RuleError(*problems)
        if code.keeps:
            self._narrow(code.keeps, set(folders))
        self.digest = digest.hexdigest()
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
            variant = self._variants[taken] = copy(self)
            variant._rules = {name: tuple(map(swapped, rules)) for name, rules in self._rules.items()}
            variant._variants = {}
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

    def _narrow(self, keeps: Sequence[str], beneath: set[Path]) -> None:
        self._checks = {key: c for key, c in self._checks.items() if Path(c.file).parent not in beneath}
        self.omissions = {key: o for key, o in self.omissions.items() if Path(o.file).parent not in beneath}
        own = [rule.gives for rule in self.rules if Path(rule.file).parent not in beneath]
        pending = [
            *keeps,
            *own,
            *(name for check in self.checks for f in check.formulas() for name in f.names),
        ]
        needed = set[str]()
        while pending:
            if (name := pending.pop()) not in needed:
                needed.add(name)
                pending += (n for rule in self.rules_for(name) for f in rule.formulas() for n in f.names)
        self._rules = {name: rules for name, rules in self._rules.items() if name in needed}
        self.tables = [table for table in self.tables if needed.intersection(table.gives)]

    def _make_way_for(self, overlay: Pack) -> None:
        for name, clause in {(rule.gives, rule.replaces) for rule in overlay.rules if not rule.joins}:
            kept = (rule for rule in self.rules_for(name) if clause and rule.reference.place.clause != clause)
            self._rules[name] = tuple(kept)
        for check in overlay.checks:
            self._checks.pop((check.element, check.id), None)

    def _take_over(self, pack: Pack) -> list[Problem]:
        succession = Succession(pack.takeovers)
        now = {id(rule): succession.kept(rule) for rule in self.rules}

        def left(rules: Sequence[Rule]) -> tuple[Rule, ...]:
            return tuple(filter(None, (now.get(id(rule)) for rule in rules)))

        self._rules = {name: own for name, rules in self._rules.items() if (own := left(rules))}
        self.tables = [
            Table(reference=own[0].reference, gives=table.gives, rules=own)
            for table in self.tables
            if (own := left(table.rules))
        ]
        self._checks = {key: kept for key, check in self._checks.items() if (kept := succession.kept(check))}
        self.elements = {name: succession.kept(kind) or kind for name, kind in self.elements.items()}
        return [
            Problem(f"nothing is left to {t.action}.", t.file, key=", ".join((*t.of, *t.only, *t.where)))
            for t in succession.idle
        ]

    def _add(self, pack: Pack) -> Iterator[Problem]:
        self.symbols = pack.symbols
        self.tables += pack.tables
        self.without_basis += pack.without_basis
        self.omissions |= {omission.id: omission for omission in pack.omissions}
        self.errata |= {erratum.id: erratum for erratum in pack.errata}
        self.elements |= {element.id: element for element in pack.elements}
        for rule in pack.rules:
            self._rules[rule.gives] = (*self.rules_for(rule.gives), rule)
        for check in pack.checks:
            if self._checks.setdefault((check.element, check.id), check) is not check:
                yield Problem("another check has this id.", check.file, key=check.id)


_shipped_pack = cache(Pack)


@cache
def known_codes() -> dict[str, Code]:
    entries = tomllib.loads((CLAUSES / "codes.toml").read_text(encoding="utf-8"))
    return {name: Code(name=name, **fields) for name, fields in entries.items()}


def find_code(name: str) -> Code:
    for code in known_codes().values():
        if code.name.lower() == name.replace(" ", "").lower():
            return code
    for pattern, reason in (part for code in known_codes().values() for part in code.unavailable.items()):
        if re.search(pattern, name, re.IGNORECASE):
            raise InputError(Problem(reason, key="code"))
    raise InputError(Problem(f"unknown code {quoted(name)}. Known: {', '.join(known_codes())}.", key="code"))


def load_registry(
    code: str = "EN1993", annex: str = RECOMMENDED, *, reading: str = CORRECTED, folder: Path | None = None
) -> Registry:
    """The registry of a code. `annex` names a shipped annex, or an overlay's path from `folder`."""
    found = find_code(code)
    readings = [CORRECTED, *(name for other in known_codes().values() for name in other.readings)]
    if reading not in readings:
        raise InputError(Problem(f"must be {' or '.join(dict.fromkeys(readings))}.", key="reading"))
    read = CLAUSES / found.readings[reading] if reading in found.readings else None
    shipped = [RECOMMENDED, *found.annexes]
    for name in shipped:
        if name.lower() == annex.strip().lower():
            return _shipped(found.name, name, read)
    overlay = (folder or Path()) / annex
    if not _holds_a_pack(overlay):
        message = (
            f"{quoted(annex)} is neither a shipped annex ({', '.join(shipped)}) nor a folder with a "
            f"{MANIFEST}.{suggestion(annex, shipped)}"
        )
        raise InputError(Problem(message, key="annex"))
    from codecheck.rules.lint import lint  # needs pint, which is slow to import

    registry = Registry(found, annex, [CLAUSES / pack for pack in found.packs], overlay, read)
    if problems := lint(registry):
        raise RuleError(*problems)
    return registry


def shipped_registries() -> list[Registry]:
    return [
        load_registry(code.name, annex, reading=reading)
        for code in known_codes().values()
        for annex in (RECOMMENDED, *code.annexes)
        for reading in (CORRECTED, *code.readings)
    ]


def _holds_a_pack(folder: Path) -> bool:
    try:
        return (folder / MANIFEST).is_file()
    except OSError:
        return False


@cache
def _shipped(code_name: str, annex: str, reading: Path | None) -> Registry:
    code = known_codes()[code_name]
    overlay = CLAUSES / code.annexes[annex] if annex in code.annexes else None
    return Registry(code, annex, [CLAUSES / pack for pack in code.packs], overlay, reading)
