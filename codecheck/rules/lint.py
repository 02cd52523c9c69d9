"""Faults that can be found in a registry without running it."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from graphlib import CycleError, TopologicalSorter

from codecheck.errors import BadValue, Problem
from codecheck.rules.combinations import Combining
from codecheck.rules.dimensions import (
    Sort,
    Special,
    common_dimension,
    describe,
    fits,
    sort_of,
    sort_of_symbol,
)
from codecheck.rules.formula import Formula
from codecheck.rules.manifest import MANIFEST
from codecheck.rules.model import (
    CONNECTION,
    Check,
    ElementType,
    Entry,
    Identified,
    Kind,
    Omission,
    Rule,
    Side,
)
from codecheck.rules.registry import Registry
from codecheck.rules.symbol import Symbol
from codecheck.words import Words, joined, message

_WORD = re.compile(r"\w+")
_SORTS: dict[str, tuple[list[Symbol | None], Sort]] = {}


def lint(registry: Registry) -> list[Problem]:
    if unreadable := list(dict.fromkeys(_syntax(registry))):
        return unreadable
    found = [
        *(
            Problem(fault, entry.file, key=entry.gives if isinstance(entry, Rule) else entry.id)
            for entry in registry.identified
            for fault in _faults(entry, registry)
        ),
        *_packs(registry),
        *_not_given(registry),
        *_cycles(registry),
        *_provenance(registry),
        *_new_rows(registry),
    ]
    return list(dict.fromkeys(found))


def undeclared(registry: Registry) -> list[Problem]:
    """What a pack should say of its rules. An overlay that is older than these keys loads without them."""
    found = [problem for pack in registry.packs for problem in pack.without_basis]
    places: dict[tuple[str, int | None, bool], Rule] = {}
    for rule in registry.rules:
        is_judged = rule.safe or rule.premise or any(a.side is Side.UNFAVOURABLE for a in rule.alternatives)
        if rule.kind is Kind.DEFAULT and rule.formula and not is_judged:
            found.append(Problem(message("lint.silent_default"), rule.file, key=rule.gives))
    for rule in (rule for pack in registry.packs for rule in pack.rules):
        first = places.setdefault((rule.rule_id, None, False), rule)
        is_same_cell = places.setdefault((rule.rule_id, rule.row, True), rule) is not rule
        if is_same_cell or (first.file, first.place) != (rule.file, rule.place):
            found.append(Problem(message("lint.id_twice"), rule.file, key=rule.rule_id))
    return list(dict.fromkeys(found))


def _syntax(registry: Registry) -> Iterator[Problem]:
    holders = [
        *((d.file, d.name, (d.formula,)) for d in registry.definitions.values() if not d.parameters),
        *((e.file, e.clause if isinstance(e, Entry) else e.id, e.formulas()) for e in registry.identified),
    ]
    for file, key, formulas in holders:
        try:
            _ = [formula.tree for formula in formulas]
        except BadValue as error:
            yield Problem(error.words, file, key=key)


def _faults(entry: Identified, registry: Registry) -> Iterator[Words]:
    yield from _formulas(entry.conditions(), Special.TRUTH, registry)
    match entry:
        case Rule():
            yield from _rule(entry, registry)
        case Check():
            yield from _check(entry, registry)
        case Combining():
            yield from entry.faults(registry.symbols)
        case Omission():
            yield from _unknown_types(entry.elements, registry)
        case ElementType():
            for name in (name for name in entry.forces if name not in registry.symbols):
                yield message("formula.unknown_symbol", name=name)
            yield from _unknown_types(entry.components, registry)
            if entry.advisory and entry.on_columns:
                yield message("lint.advice_on_columns")


def _rule(rule: Rule, registry: Registry) -> Iterator[Words]:
    values = (*rule.ways(), *(other.formula for other in rule.alternatives))
    yield from _formulas(values, sort_of_symbol(rule.symbol), registry)
    yield from _formulas(rule.solved or (), None, registry)
    yield from _unknown_types((name for name in rule.note_except if name != CONNECTION), registry)
    is_unconditional = not (rule.tests() or rule.last_resort)
    if is_unconditional and sum(not other.last_resort for other in registry.rules_for(rule.gives)) > 1:
        yield message("lint.no_when")
    if rule.symbol.input:
        yield message("lint.gives_an_input")


def _check(check: Check, registry: Registry) -> Iterator[Words]:
    try:
        dimension = common_dimension([check.demand.tree, check.resistance.tree], registry.symbols)
    except BadValue as error:
        yield message("lint.in_the_check", cause=error.words)
    else:
        yield from _formulas([check.demand, check.resistance], dimension, registry)
    yield from _formulas(check.shows, None, registry)
    yield from _unknown_types([check.element, *(n for n in check.note_except if n != CONNECTION)], registry)


def _unknown_types(names: Iterable[str], registry: Registry) -> Iterator[Words]:
    return (message("lint.unknown_type", name=name) for name in names if name not in registry.elements)


def _packs(registry: Registry) -> Iterator[Problem]:
    for pack in registry.overlays:
        if any(other.id == pack.id for other in registry.packs[: registry.packs.index(pack)]):
            yield Problem(message("lint.pack_twice", name=pack.id), str(pack.folder))
    for name in registry.code.types:
        if name not in registry.elements:
            yield Problem(message("lint.type_not_described", code=registry.code.name), "codes.toml", key=name)


def _not_given(registry: Registry) -> Iterator[Problem]:
    """A code need not give what only the unused rules of the packs beneath its own would read."""
    code, kinds = registry.code, [kind for kind in registry.elements.values() if not kind.not_covered]
    beneath = {pack.id for pack in registry.packs[: len(code.packs)] if code.own}
    own = (rule for rule in registry.rules if rule.rule_id.partition(":")[0] not in beneath)
    others: tuple[Check | Combining | ElementType | Omission, ...] = (
        *registry.checks,
        *registry.combining.values(),
        *kinds,
        *registry.omissions.values(),
    )
    pending = [(rule.file, rule.gives, formula) for rule in own for formula in rule.formulas()]
    pending += [(entry.file, entry.id, formula) for entry in others for formula in entry.formulas()]
    for entry in registry.combining.values():
        pending += [(entry.file, entry.id, Formula(n)) for n in entry.factors() if n in registry.symbols]
    followed = set[str]()

    def is_missing(name: str) -> bool:
        if name not in followed:
            followed.add(name)
            pending.extend(
                (r.file, name, formula) for r in registry.rules_for(name) for formula in r.formulas()
            )
        return name in registry.symbols and not registry.symbols[name].input and not registry.rules_for(name)

    for kind in kinds:
        if missing := [name for name in kind.asks if is_missing(name) or name not in registry.symbols]:
            yield Problem(
                message("lint.type_asks", code=code.name, names=joined(missing)), kind.file, key=kind.id
            )
    for file, key, formula in pending:  # which grows
        for name in filter(is_missing, formula.names):
            yield Problem(message("lint.not_given", formula=formula.written, name=name), file, key=key)


def _provenance(registry: Registry) -> Iterator[Problem]:
    """A code that stands on another standard must adopt, borrow or withdraw each of its rules."""
    for entry in (entry for entry in registry.identified if isinstance(entry, Entry)):
        for name in (name for name in entry.reference.errata if name not in registry.errata):
            yield Problem(message("lint.unknown_erratum", name=name), entry.file, key=entry.clause)
        if entry.reference.document in registry.foreign and not entry.reference.citation:
            yield Problem(message("lint.not_adopted", code=registry.code.name), entry.file, key=entry.rule_id)


def _new_rows(registry: Registry) -> Iterator[Problem]:
    """A table is adopted whole, so the code's pack.toml says how many rows each had when it was read."""
    if not registry.code.own:
        return
    *beneath, own = registry.packs[: len(registry.code.packs) + 1]
    kept = {rule.rule_id for rule in registry.rules if rule.row}
    cells = (rule for pack in beneath for rule in pack.rules if rule.row and rule.rule_id in kept)
    for name, rows in Counter(c.rule_id for c in cells if c.reference.document in registry.foreign).items():
        pack, _, table = name.partition(":")
        if rows != (seen := own.manifest.rows_read.get(pack, {}).get(table, 1)):
            fault = message("lint.other_rows", code=registry.code.name, rows=rows, seen=seen)
            yield Problem(fault, str(own.folder / MANIFEST), key=name)


def _formulas(formulas: Iterable[Formula], wanted: Sort | None, registry: Registry) -> Iterator[Words]:
    for formula in formulas:
        try:
            sort = _sort(formula, registry)
        except BadValue as error:
            yield message("lint.in_the_formula", formula=formula.written, cause=error.words)
            continue
        if wanted is not None and not fits(sort, wanted):
            yield message(
                "lint.wrong_dimension", formula=formula.written, found=describe(sort), wanted=describe(wanted)
            )


def _sort(formula: Formula, registry: Registry) -> Sort:
    """Registries share most formulas and symbols, and pint is slow."""
    symbols = [registry.symbols.get(name) for name in _WORD.findall(formula.text)]
    known = _SORTS.get(formula.text)
    if known is None or known[0] != symbols:
        known = _SORTS[formula.text] = symbols, sort_of(formula.tree, registry.symbols)
    return known[1]


def _cycles(registry: Registry) -> Iterator[Problem]:
    try:
        TopologicalSorter(registry.needs).prepare()
    except CycleError as error:
        cycle = error.args[1][::-1]
        chain = joined(cycle, message("lint.needs"))
        yield Problem(message("lint.cycle", chain=chain), registry.rules_for(cycle[0])[0].file, key=cycle[0])
