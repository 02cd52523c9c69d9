"""codecheck clauses: look into the registry."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Annotated

import typer

from codecheck.cli.delivery import print_bytes
from codecheck.cli.options import COMPARED_CODES, CodeName, Reading, TwoCodes
from codecheck.commands.clauses.diff import Difference, Likeness, differences
from codecheck.commands.shared.codes import two_codes
from codecheck.errors import InputError, RuleError, quoted, suggestion
from codecheck.resources import CLAUSES
from codecheck.rules import Check, ElementType, Erratum, Registry, Rule, load_registry
from codecheck.rules.confirmation import confirmation
from codecheck.rules.coverage import Line, State, coverage
from codecheck.rules.registry import CORRECTED, RECOMMENDED, definitions_in, shipped_registries

app = typer.Typer(no_args_is_help=True, rich_markup_mode=None, help="List, read, search and lint the rules.")

Entry = Rule | Check
AnnexName = Annotated[str | None, typer.Option("--annex", metavar="ANNEX")]
_HEADINGS = {
    Likeness.FORM: "Differ in form",
    Likeness.NUMBER: "Differ only by a number",
    Likeness.PARAMETER: "Differ only by a parameter",
    Likeness.ONLY: "Only in {code}",
    Likeness.IDENTICAL: "Identical",
}


@app.command("list")
def list_entries(
    clause: Annotated[str | None, typer.Argument(help="Only this clause and those under it: 6.3.2.")] = None,
    code: CodeName = None,
    annex: AnnexName = None,
    reading: Reading = None,
) -> None:
    """List the rules and checks."""
    entries = [
        e for e in _entries(_registry(code, annex, reading)) if not clause or e.reference.is_under(clause)
    ]
    if not entries:
        raise InputError(f"No rule stands under {quoted(clause)}.")
    _print_list(entries)


@app.command()
def show(
    name: Annotated[str, typer.Argument(help="A symbol, a check, a clause or a rule's id: chi_LT, 6.3.1.2.")],
    code: CodeName = None,
    annex: AnnexName = None,
    reading: Reading = None,
) -> None:
    """Show the formulas and conditions for a symbol, a check or a clause, and how each was confirmed."""
    registry = _registry(code, annex, reading)
    entries = [
        e
        for e in _entries(registry)
        if name in (_name(e), *e.ids, *(own.partition(":")[2] for own in e.ids)) or e.reference.is_under(name)
    ]
    symbol = registry.symbols.get(name)
    placed = [e for e in registry.errata.values() if e.id == name or e.reference.is_under(name)]
    if not entries and not placed and symbol is None:
        hint = suggestion(name, [*registry.symbols, *(check.id for check in registry.checks)], 3)
        raise InputError(f"{quoted(name)} is no symbol, check or clause of {registry.code.name}.{hint}")
    if symbol:
        kind = ", ".join(symbol.choices) if symbol.choices else symbol.unit or "no unit"
        print(f"{name}: {symbol.title.en} [{kind}]{', an input' if symbol.input else ''}")
    for entry in entries:
        print("", *_described(entry, registry), f"  confirmed: {confirmation(entry)}", sep="\n")
    for named in {d.name: d for d in definitions_in(f for e in entries for f in e.formulas())}.values():
        cited_as = f" ({named.reference})" if named.reference else ""
        print("", f"{named.title.en}{cited_as}", f"  {named.signature}: {named.formula.written}", sep="\n")
    cited = {name for entry in entries for name in entry.reference.errata}
    for erratum in (e for e in registry.errata.values() if e.id in cited or e in placed):
        print("", *_erratum(erratum), sep="\n")


@app.command()
def search(
    words: Annotated[list[str], typer.Argument(help="Words that must all occur.")],
    code: CodeName = None,
    annex: AnnexName = None,
    reading: Reading = None,
) -> None:
    """Find rules by words of their titles, symbols, formulas or references."""
    wanted = " ".join(words).casefold().split()
    registry = _registry(code, annex, reading)
    texts = ((entry, " ".join(_described(entry, registry)).casefold()) for entry in _entries(registry))
    if entries := [entry for entry, text in texts if all(word in text for word in wanted)]:
        _print_list(entries)
    else:
        print("No rule matches.")


@app.command()
def lint(code: CodeName = None, annex: AnnexName = None) -> None:
    """Check dimensions, symbols, references, cycles and translations: of all shipped rules, or of one annex or overlay."""
    from codecheck.rules.lint import lint as find_problems
    from codecheck.rules.lint import undeclared
    from codecheck.rules.style import style_problems
    from codecheck.rules.translation_lint import translation_problems

    registries = [_registry(code, annex)] if code or annex else shipped_registries()
    for registry in registries:
        unsaid = undeclared(registry)
        shipped_unsaid = [problem for problem in unsaid if Path(str(problem.file)).is_relative_to(CLAUSES)]
        if problems := find_problems(registry) + shipped_unsaid:
            raise RuleError(*problems)
        for problem in unsaid:
            print(f"Notice: {problem}")
        counts = f"{len(registry.rules)} rules and {len(registry.checks)} checks"
        print(
            f"{registry.code.name}, {'as printed' if registry.reading else registry.annex}: no faults in {counts}."
        )
    if not (code or annex) and (problems := list(style_problems(registries))):
        raise RuleError(*problems)
    shipped = [r for r in registries if r.annex in (RECOMMENDED, *r.code.annexes)]
    if shipped and (problems := list(translation_problems(shipped))):
        raise RuleError(*problems)


@app.command()
def untranslated(code: CodeName = None, annex: AnnexName = None) -> None:
    """List the texts that have no Arabic, as lines for clauses/translations/ar."""
    from codecheck.rules import translation_lint

    registries = [_registry(code, annex)] if code or annex else shipped_registries()
    lines = translation_lint.as_toml(translation_lint.untranslated(registries))
    print_bytes("".join(f"{line}\n" for line in lines).encode())


@app.command("coverage")
def print_coverage(
    standard: Annotated[str | None, typer.Argument(help="Only this standard: 'EN 1993-1-1', or 1-1.")] = None,
    code: CodeName = None,
    markdown: Annotated[bool, typer.Option("--markdown", help="Print Markdown tables.")] = False,
) -> None:
    """List every numbered clause as encoded, encoded in part, not calculable or missing."""
    standards = coverage(code or "EN1993")
    wanted = (standard or "").replace(" ", "").casefold()
    chosen = [name for name in standards if name.replace(" ", "").casefold().endswith(wanted)]
    if not chosen:
        raise InputError(f"{quoted(standard)} is none of {', '.join(standards)}.")
    print("\n\n".join("\n".join(_coverage_table(name, standards[name], markdown)) for name in chosen))


def _coverage_table(standard: str, lines: list[Line], markdown: bool) -> Iterator[str]:
    counts = Counter(line.state for line in lines)
    total = ", ".join(f"{counts[state]} {state}" for state in State)
    if markdown:
        yield f"## {standard}\n\n{total}.\n\n| clause | subject | state | remark |\n| --- | --- | --- | --- |"
    else:
        yield f"{standard}: {total}"
    row = "| {} | {} | {} | {} |" if markdown else "{0:9} {2:15} {1}. {3}"
    yield from (
        row.format(line.number, line.clause.subject, line.state, line.remark).rstrip() for line in lines
    )


def _registry(code: str | None, annex: str | None, reading: str | None = None) -> Registry:
    return load_registry(code or "EN1993", annex or RECOMMENDED, reading=reading or CORRECTED)


def _entries(registry: Registry) -> list[Entry]:
    def order(entry: Entry) -> tuple[bool, str, str]:
        padded = re.sub(r"[0-9]+", lambda number: number[0].zfill(4), entry.reference.clause or "")
        return entry.reference.citation is not None, entry.reference.document, padded

    return sorted([*registry.rules, *registry.checks], key=order)


def _name(entry: Entry) -> str:
    return entry.gives if isinstance(entry, Rule) else entry.id


def _title(entry: Entry) -> str:
    return (entry.title or entry.symbol.title).en if isinstance(entry, Rule) else f"Check: {entry.title.en}"


def _print_list(entries: Iterable[Entry]) -> None:
    rows = dict.fromkeys((e.clause, e.reference.equation or "", _name(e), _title(e)) for e in entries)
    width = max(5, *(len(equation) for _, equation, _, _ in rows))
    for clause, equation, name, title in rows:
        print(f"{clause:26} {equation:{width}} {name:27} {title}")


def _erratum(erratum: Erratum) -> Iterator[str]:
    yield f"Erratum {erratum.id}, {erratum.reference}{', which changes the rule' * erratum.changes_rule}"
    yield f"  as found: {erratum.found.en}"
    yield f"  adopted: {erratum.adopted.en}"
    yield f"  reason: {erratum.reason.en}"


def _described(entry: Entry, registry: Registry) -> Iterator[str]:
    equation = f", equation ({entry.reference.equation})" if entry.reference.equation else ""
    yield f"{entry.clause}{equation}: {_title(entry)}"
    yield f"  id: {entry.ids[0]}"
    if isinstance(entry, Check):
        yield f"  {entry.id}: {entry.demand.written} <= {entry.resistance.written}"
    elif entry.formula:
        yield f"  {entry.gives} = {entry.formula.written}"
    elif entry.solved is not None:
        reads = ", ".join(formula.written for formula in entry.solved)
        yield f"  {entry.gives} is solved numerically{f' from {reads}' if reads else ''}"
    elif entry.not_covered:
        yield f"  {'otherwise' if entry.last_resort else entry.gives} not covered: {entry.not_covered.en}"
    for condition in (*entry.context, entry.when):
        if condition:
            yield f"  when {condition.written}"
    for requirement in (*entry.requires, *(entry.provided if isinstance(entry, Check) else ())):
        yield f"  requires {requirement.that.written}; else {requirement.otherwise}: {requirement.reason.en}"
    if isinstance(entry, Rule):
        yield from _of_default(entry)
    served = f", for {entry.reference.under}" if entry.reference.under else ""
    yield f"  basis: {entry.reference.basis}{served}"
    if entry.why:
        yield f"  why: {entry.why.en}"
    if entry.note:
        yield f"  note: {entry.note.en}"
    if entry.reference.citation:
        is_borrowed = entry.reference.document in registry.foreign
        lead = f"borrowed by {registry.code.name}" if is_borrowed else "not from the standard"
        yield f"  {lead}: {entry.reference.citation.en}"
    if entry.reference.errata:
        yield f"  errata: {', '.join(entry.reference.errata)}"


def _of_default(rule: Rule) -> Iterator[str]:
    if rule.safe:
        yield "  this default is safe in every case"
    if rule.premise:
        yield "  this default is a premise, listed beside the verdict"
    for other in rule.alternatives:
        yield f"  {other.side}: {other.formula.written}, if {other.case.en}. The key {other.key} settles it."


@app.command()
def diff(
    clause: Annotated[
        str | None, typer.Argument(help="Only this clause of either code, or this symbol.")
    ] = None,
    codes: TwoCodes = COMPARED_CODES,
    kind: Annotated[list[Likeness] | None, typer.Option(help="List only these. May be repeated.")] = None,
    reading: Reading = None,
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


def _cited(entry: Entry | ElementType, registry: Registry) -> str:
    is_borrowed = entry.reference.citation and entry.reference.document in registry.foreign
    return f"{entry.reference}{' (borrowed)' if is_borrowed else ''}"


def _values(name: str, registry: Registry) -> str:
    texts = dict.fromkeys(rule.formula.text for rule in registry.rules_for(name) if rule.formula)
    return " or ".join(texts) or "none"


def _written(entry: Entry | ElementType) -> str:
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
