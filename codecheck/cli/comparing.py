"""codecheck compare, and clauses diff."""

from collections.abc import Iterator, Sequence
from typing import Annotated

import typer

from codecheck.cli import shared
from codecheck.commands.clauses.diff import Difference, Entry, Likeness, differences
from codecheck.commands.compare.report import ComparisonReport
from codecheck.commands.compare.run import compare as compare_design
from codecheck.commands.compare.variants import DEFAULT_CODES, two_codes
from codecheck.design.loading import read_design
from codecheck.errors import InputError, quoted
from codecheck.rules import Check, ElementType, Registry, Rule, load_registry
from codecheck.rules.registry import CORRECTED
from codecheck.sheet.document import Document
from codecheck.sheet.options import Detail

Codes = Annotated[str, typer.Option("--codes", help="Two codes, with a comma between them.")]
_DEFAULT = ",".join(DEFAULT_CODES)
_HEADINGS = {
    Likeness.FORM: "Differ in form",
    Likeness.NUMBER: "Differ only by a number",
    Likeness.PARAMETER: "Differ only by a parameter",
    Likeness.ONLY: "Only in {code}",
    Likeness.IDENTICAL: "Identical",
}


@shared.reporting(Detail.GOVERNING)
def compare(
    common: shared.Common,
    design: shared.DesignFile,
    codes: Codes = _DEFAULT,
) -> Document:
    """Check a design under two codes, and show which governs and why.

    --code names the one that the design's parameters and overlay folder are for.
    """
    loaded = read_design(design, common.code, common.annex, needs_cases=True, for_any_code=True)
    return ComparisonReport(compare_design(loaded, codes))


def diff(
    clause: Annotated[
        str | None, typer.Argument(help="Only this clause of either code, or this symbol.")
    ] = None,
    codes: Codes = _DEFAULT,
    kind: Annotated[list[Likeness] | None, typer.Option(help="List only these. May be repeated.")] = None,
    reading: shared.Reading = None,
) -> None:
    """List which rules of two codes are identical, differ by a parameter or a number, or differ in form."""
    registries = [load_registry(code.name, reading=reading or CORRECTED) for code in two_codes(codes)]
    if not (found := differences(registries[0], registries[1], clause)):
        raise InputError(f"Neither code has a rule under {quoted(clause)}.")
    groups: dict[tuple[Likeness, str], list[Difference]] = {}
    for one in found:
        owner = registries[not one.sides[0]].code.name if one.likeness is Likeness.ONLY else ""
        groups.setdefault((one.likeness, owner), []).append(one)
    tally = []
    for likeness, owner in sorted(groups, key=lambda key: (list(Likeness).index(key[0]), key[1])):
        group = groups[likeness, owner]
        count = sum(max(map(len, one.sides)) for one in group)
        tally.append(f"{_HEADINGS[likeness].format(code=owner)}: {count}")
        if not kind or likeness in kind:
            blocks = dict.fromkeys("\n".join(_lines(one, registries)) for one in group)
            print(tally[-1], *blocks, "", sep="\n")
    print("; ".join(tally))


def _lines(one: Difference, registries: Sequence[Registry]) -> Iterator[str]:
    sides = list(zip(one.sides, registries, strict=True))
    cited = [" and ".join(dict.fromkeys(_cited(entry, r) for entry in entries)) for entries, r in sides]
    values = [
        f"{name} = {' | '.join(dict.fromkeys(_values(name, r) for r in registries))}"
        for name in one.parameters
    ]
    yield f"  {one.name:28} {' | '.join(filter(None, cited))}{''.join(f'; {value}' for value in values)}"
    written = [[_written(entry) for entry in entries] for entries in one.sides]
    if written[0] != written[1]:
        for texts, registry in zip(written, registries, strict=True):
            yield from (f"      {registry.code.name}: {text}" for text in texts)


def _cited(entry: Entry, registry: Registry) -> str:
    is_borrowed = entry.reference.citation and entry.reference.document in registry.foreign
    return f"{entry.reference}{' (borrowed)' if is_borrowed else ''}"


def _values(name: str, registry: Registry) -> str:
    texts = dict.fromkeys(rule.formula.text for rule in registry.rules_for(name) if rule.formula)
    return " or ".join(texts) or "none"


def _written(entry: Entry) -> str:
    if isinstance(entry, ElementType):
        return "; ".join(f"requires {limit.that.text}" for limit in entry.provided)
    limits = [*entry.requires, *(entry.provided if isinstance(entry, Check) else ())]
    tests = [f"when {test.text}" for test in (*entry.context, entry.when) if test]
    return "; ".join([_formula(entry), *tests, *(f"requires {limit.that.text}" for limit in limits)])


def _formula(entry: Rule | Check) -> str:
    if isinstance(entry, Check):
        return f"{entry.demand.text} <= {entry.resistance.text}"
    if entry.formula:
        return entry.formula.text
    return "not covered" if entry.not_covered else "solved numerically"
