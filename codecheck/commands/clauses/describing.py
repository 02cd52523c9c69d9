"""A rule, a symbol or an erratum in words, with its formulas as they are written in the clause files."""

from collections.abc import Iterator
from typing import NamedTuple

from codecheck.rules import Check, Erratum, Registry, Rule, Symbol
from codecheck.rules.model import Definition
from codecheck.words import Words, joined, message


class Description(NamedTuple):
    heading: Words
    lines: tuple[Words | str, ...] = ()

    def text(self, language: str) -> str:
        return joined((self.heading, *self.lines), " ").text(language)


def name_of(entry: Rule | Check) -> str:
    return entry.gives if isinstance(entry, Rule) else entry.id


def title_of(entry: Rule | Check) -> Words:
    return (
        entry.title or entry.symbol.title
        if isinstance(entry, Rule)
        else message("clauses.check", title=entry.title)
    )


def described(entry: Rule | Check, registry: Registry, *more: Words) -> Description:
    equation = entry.reference.equation
    place = message("clauses.equation", clause=entry.clause, equation=equation) if equation else entry.clause
    lines = (message("clauses.id", id=entry.ids[0]), *_working(entry), *_grounds(entry, registry), *more)
    return Description(joined((place, title_of(entry)), ": "), lines)


def described_symbol(symbol: Symbol) -> Description:
    kind = joined(symbol.choices) if symbol.choices else symbol.unit or message("clauses.no_unit")
    which = "input" if symbol.input else "worked"
    return Description(message(f"clauses.symbol_{which}", name=symbol.name, title=symbol.title, kind=kind))


def described_definition(named: Definition) -> Description:
    heading = joined((named.title, f"({named.reference})"), " ") if named.reference else named.title
    return Description(heading, (f"{named.signature}: {named.formula.written}",))


def described_erratum(erratum: Erratum) -> Description:
    which = "changes_rule" if erratum.changes_rule else "misprint"
    texts = {"found": erratum.found, "adopted": erratum.adopted, "reason": erratum.reason}
    return Description(
        message(f"clauses.erratum_{which}", id=erratum.id, clause=str(erratum.reference)),
        tuple(message(f"clauses.erratum_{key}", text=text) for key, text in texts.items()),
    )


def _working(entry: Rule | Check) -> Iterator[Words | str]:
    if isinstance(entry, Check):
        yield f"{entry.id}: {entry.demand.written} <= {entry.resistance.written}"
    elif entry.formula:
        yield f"{entry.gives} = {entry.formula.written}"
    elif entry.solved:
        yield message(
            "clauses.solved_from", symbol=entry.gives, inputs=", ".join(f.written for f in entry.solved)
        )
    elif not entry.not_covered:
        yield message("clauses.solved", symbol=entry.gives)
    elif entry.last_resort:
        yield message("clauses.otherwise_not_covered", reason=entry.not_covered)
    else:
        yield message("clauses.not_covered", symbol=entry.gives, reason=entry.not_covered)
    yield from (
        message("clauses.when", condition=test.written) for test in (*entry.context, entry.when) if test
    )
    for limit in (*entry.requires, *(entry.provided if isinstance(entry, Check) else ())):
        yield message(
            "clauses.requires", condition=limit.that.written, verdict=limit.otherwise, reason=limit.reason
        )
    if isinstance(entry, Rule):
        yield from [message("clauses.safe")] * entry.safe + [message("clauses.premise")] * entry.premise
        for other in entry.alternatives:
            yield message(
                f"clauses.if_{other.side}", formula=other.formula.written, case=other.case, key=other.key
            )


def _grounds(entry: Rule | Check, registry: Registry) -> Iterator[Words]:
    reference = entry.reference
    if reference.under:
        yield message("clauses.basis_for", basis=reference.basis.value, clause=str(reference.under))
    else:
        yield message("clauses.basis", basis=reference.basis.value)
    if entry.why:
        yield message("clauses.why", text=entry.why)
    if entry.note:
        yield message("clauses.note", text=entry.note)
    if reference.citation and reference.document in registry.foreign:
        yield message("clauses.borrowed", code=registry.code.name, text=reference.citation)
    elif reference.citation:
        yield message("clauses.other_source", text=reference.citation)
    if reference.errata:
        yield message("clauses.errata", ids=joined(reference.errata))
