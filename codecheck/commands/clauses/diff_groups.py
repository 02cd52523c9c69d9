"""The differences between two codes, by their kind and in words."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from codecheck.commands.clauses.describing import Description
from codecheck.commands.clauses.diff import Compared, Likeness, RuleDifference
from codecheck.rules import Check, ElementType, Registry
from codecheck.words import Words, joined, message


class DifferenceGroup(NamedTuple):
    likeness: Likeness
    heading: Words  # with the number of its rules
    descriptions: tuple[Description, ...]


def grouped(found: Sequence[RuleDifference], registries: Sequence[Registry]) -> list[DifferenceGroup]:
    """In the order of Likeness. What only one code has is a group for each."""
    by_kind: dict[tuple[Likeness, str], list[RuleDifference]] = {}
    for one in found:
        owner = registries[not one.sides[0]].code.name if one.likeness is Likeness.ONLY else ""
        by_kind.setdefault((one.likeness, owner), []).append(one)
    groups = []
    for likeness, owner in sorted(by_kind, key=lambda key: (list(Likeness).index(key[0]), key[1])):
        own = by_kind[likeness, owner]
        count = sum(max(map(len, one.sides)) for one in own)
        heading = message(f"clauses.differ_{likeness}", code=owner, count=count)
        groups.append(
            DifferenceGroup(
                likeness, heading, tuple(dict.fromkeys(_described(one, registries) for one in own))
            )
        )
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
    limits = entry.provided if isinstance(entry, Check | ElementType) else ()
    if not isinstance(entry, ElementType):
        yield from (
            message("clauses.when", condition=test.text) for test in (*entry.context, entry.when) if test
        )
        limits = (*entry.requires, *limits)
    yield from (message("clauses.only_if", condition=limit.that.text) for limit in limits)
