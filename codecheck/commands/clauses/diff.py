"""Two registries, rule by rule. Rules with the same text are settled at once; only the rest go to sympy."""

from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from typing import Any, NamedTuple

from codecheck.commands.clauses.describing import Description, grouped
from codecheck.rules import Check, ElementType, Formula, Kind, Registry, Rule
from codecheck.words import Words, joined, message

Compared = Rule | Check | ElementType


class Likeness(StrEnum):
    FORM = "form"
    NUMBER = "number"
    PARAMETER = "parameter"
    ONLY = "only"
    IDENTICAL = "identical"


@dataclass(frozen=True)
class RuleDifference:
    likeness: Likeness
    name: str
    sides: tuple[Sequence[Compared], Sequence[Compared]]
    parameters: tuple[str, ...] = ()  # those that it reads, and that the codes do not share


class _ComparedEntry:
    """An entry's formulas by their roles, and what sympy makes of them."""

    def __init__(self, entry: Compared, registry: Registry) -> None:
        self.entry = entry
        self._registry = registry
        self.values: list[Formula] = []
        self.tests = entry.tests()
        self.manner: tuple[object, ...] = ()
        if isinstance(entry, Rule):
            self.values = [entry.formula] if entry.formula else list(entry.solved or ())
            self.manner = (
                entry.solved is None,
                entry.within,
                entry.by,
                not entry.not_covered,
                entry.last_resort,
            )
        elif isinstance(entry, Check):
            self.values = [entry.demand, entry.resistance]
        self.limits = [(limit.otherwise, limit.that) for limit in entry.ranges()]

    @cached_property
    def text(self) -> Hashable:
        limits = tuple((otherwise, that.text) for otherwise, that in self.limits)
        return self.manner, tuple(f.text for f in self.values), tuple(f.text for f in self.tests), limits

    @cached_property
    def names(self) -> frozenset[str]:
        formulas = (*self.values, *self.tests, *(that for _, that in self.limits))
        return frozenset(name for formula in formulas for name in formula.names)

    @cached_property
    def parameters(self) -> frozenset[str]:
        return frozenset(name for name in self.names if _is_parameter(name, self._registry))

    @cached_property
    def variables(self) -> Hashable:
        return self.manner, len(self.values), self.names - self.parameters

    @cached_property
    def conditions(self) -> frozenset[tuple[str, Any]]:
        from codecheck.commands.clauses.algebra import conjuncts

        roles = (*(("when", test) for test in self.tests), *self.limits)
        return frozenset((role, part) for role, test in roles for part in conjuncts(test.expression))

    @cached_property
    def shape(self) -> Hashable:
        from codecheck.commands.clauses.algebra import shape_of

        values = tuple(shape_of(formula.expression, self.parameters) for formula in self.values)
        return values, tuple(
            sorted((role, shape_of(part, self.parameters)) for role, part in self.conditions)
        )

    def equals(self, other: "_ComparedEntry") -> bool:
        from codecheck.commands.clauses.algebra import are_equal

        both = zip(self.values, other.values, strict=True)
        return self.conditions == other.conditions and all(
            are_equal(a.expression, b.expression) for a, b in both
        )


# From the closest to the loosest, so that a table's row meets the row with the same condition.
_MATCHES: tuple[tuple[Likeness, Callable[[_ComparedEntry, _ComparedEntry], bool]], ...] = (
    (Likeness.IDENTICAL, lambda a, b: a.text == b.text),
    (Likeness.IDENTICAL, lambda a, b: a.variables == b.variables and a.equals(b)),
    (
        Likeness.NUMBER,
        lambda a, b: a.variables == b.variables and a.conditions == b.conditions and a.shape == b.shape,
    ),
    (Likeness.NUMBER, lambda a, b: a.variables == b.variables and a.shape == b.shape),
)


def differences(first: Registry, second: Registry, clause: str | None = None) -> list[RuleDifference]:
    """With `clause`, those that either code has under it, or under that name."""
    ours, theirs, found = _by_name(first), _by_name(second), list[RuleDifference]()

    def compared(name: str, changed: set[str]) -> Iterator[RuleDifference]:
        left = [_ComparedEntry(entry, first) for entry in ours.get(name, ())]
        return _compared(
            name, left, [_ComparedEntry(entry, second) for entry in theirs.get(name, ())], changed
        )

    parameters = {*first.parameters, *second.parameters}
    changed = {n for n in parameters if any(d.likeness is not Likeness.IDENTICAL for d in compared(n, set()))}
    for name in dict.fromkeys([*ours, *theirs]):
        if _is_asked(name, [*ours.get(name, ()), *theirs.get(name, ())], clause):
            found += [
                d for d in compared(name, changed) if _is_asked(name, [*d.sides[0], *d.sides[1]], clause)
            ]
    return [d for d in found if d.likeness is not Likeness.IDENTICAL or not _is_of_no_code(d, first, second)]


def _is_of_no_code(one: RuleDifference, *registries: Registry) -> bool:
    """Geometry, mechanics and design guides."""
    references = ((side[0].reference, registry) for side, registry in zip(one.sides, registries, strict=True))
    return all(r.citation and r.document not in registry.foreign for r, registry in references)


def _is_asked(name: str, entries: Sequence[Compared], clause: str | None) -> bool:
    return (
        not clause
        or clause in (name, name.partition(": ")[2])
        or any(e.reference.is_under(clause) for e in entries)
    )


def _by_name(registry: Registry) -> dict[str, Sequence[Compared]]:
    entries: dict[str, Sequence[Compared]] = {**grouped(registry.rules, lambda rule: rule.gives)}
    covered = {name: kind for name, kind in registry.elements.items() if not kind.not_covered}
    entries |= {
        f"{check.element}: {check.id}": [check] for check in registry.checks if check.element in covered
    }
    return entries | {f"{name}: scope": [kind] for name, kind in covered.items() if kind.provided}


def _is_parameter(name: str, registry: Registry) -> bool:
    return any(rule.kind is Kind.PARAMETER for rule in registry.rules_for(name))


def _compared(
    name: str, left: list[_ComparedEntry], right: list[_ComparedEntry], changed: set[str]
) -> Iterator[RuleDifference]:
    is_parameter = any(isinstance(v.entry, Rule) and v.entry.kind is Kind.PARAMETER for v in (*left, *right))
    for likeness, matches in _MATCHES:
        for formulas in list(left):
            if match := next((other for other in right if matches(formulas, other)), None):
                left.remove(formulas)
                right.remove(match)
                read = (formulas.names & match.names & changed) | (formulas.names ^ match.names)
                by_parameter = (
                    is_parameter or formulas.names != match.names if likeness is Likeness.NUMBER else read
                )
                kind = Likeness.PARAMETER if by_parameter else likeness
                yield RuleDifference(kind, name, ([formulas.entry], [match.entry]), tuple(sorted(read)))
    sides = ([formulas.entry for formulas in left], [formulas.entry for formulas in right])
    values = [[e for e in side if not (isinstance(e, Rule) and e.not_covered)] for side in sides]
    if bool(values[0]) != bool(values[1]):  # the other code only says that it has no such rule
        yield RuleDifference(Likeness.ONLY, name, (values[0], values[1]))
    elif left or right:
        both = Likeness.PARAMETER if is_parameter else Likeness.FORM
        yield RuleDifference(both if left and right else Likeness.ONLY, name, sides)


class DifferenceGroup(NamedTuple):
    likeness: Likeness
    heading: Words  # with the number of its rules
    descriptions: tuple[Description, ...]


def difference_groups(
    found: Sequence[RuleDifference], registries: Sequence[Registry]
) -> list[DifferenceGroup]:
    """In the order of Likeness. What only one code has is a group for each."""

    def kind(one: RuleDifference) -> tuple[int, str]:
        owner = registries[not one.sides[0]].code.name if one.likeness is Likeness.ONLY else ""
        return list(Likeness).index(one.likeness), owner

    groups = []
    for (_, owner), own in sorted(grouped(found, kind).items()):
        likeness, count = own[0].likeness, sum(max(map(len, one.sides)) for one in own)
        heading = message(f"clauses.differ_{likeness}", code=owner, count=count)
        descriptions = dict.fromkeys(_described(one, registries) for one in own)
        groups.append(DifferenceGroup(likeness, heading, tuple(descriptions)))
    return groups


def _described(one: RuleDifference, registries: Sequence[Registry]) -> Description:
    sides = list(zip(one.sides, registries, strict=True))
    cited = (
        joined(dict.fromkeys(_cited(entry, registry) for entry in entries), message("common.and"))
        for entries, registry in sides
        if entries
    )
    values = (
        joined((name, joined(dict.fromkeys(_values(name, r) for r in registries), " | ")), " = ")
        for name in one.parameters
    )
    heading = joined((joined(cited, " | "), *values), "; ")
    written = [[joined(_written(entry), "; ") for entry in entries] for entries in one.sides]
    lines = (
        joined((r.code.name, text), ": ")
        for texts, r in zip(written, registries, strict=True)
        for text in texts
    )
    return Description(one.name, heading, remarks=tuple(lines) if written[0] != written[1] else ())


def _cited(entry: Compared, registry: Registry) -> Words | str:
    is_borrowed = entry.reference.citation and entry.reference.document in registry.foreign
    return (
        message("clauses.cited_borrowed", clause=str(entry.reference))
        if is_borrowed
        else str(entry.reference)
    )


def _values(name: str, registry: Registry) -> Words:
    texts = dict.fromkeys(rule.formula.text for rule in registry.rules_for(name) if rule.formula)
    return joined(texts, message("common.or")) if texts else message("clauses.no_value")


def _written(entry: Compared) -> Iterator[Words | str]:
    if isinstance(entry, Check):
        yield f"{entry.demand.text} <= {entry.resistance.text}"
    elif not isinstance(entry, ElementType):
        no_formula = "clauses.is_not_covered" if entry.not_covered else "clauses.is_solved"
        yield entry.formula.text if entry.formula else message(no_formula)
    yield from (message("clauses.when", condition=test.text) for test in entry.tests())
    yield from (message("clauses.only_if", condition=limit.that.text) for limit in entry.ranges())
