"""The arguments of the commands that look something up: sections and clauses."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Annotated

import typer
from typer import Argument, Option

from codecheck import api
from codecheck.cli import console
from codecheck.cli.delivery import deliver, print_bytes
from codecheck.cli.options import (
    COMPARED_CODES,
    CodeName,
    Language,
    OutputOptions,
    Reading,
    ReportOptions,
    RuleOptions,
    TwoCodes,
    app,
    command,
)

clauses = typer.Typer(
    no_args_is_help=True, rich_markup_mode=None, help="List, read, search and lint the rules."
)
app.add_typer(clauses, name="clauses")


@dataclass(frozen=True)
class _RulesAsRead(RuleOptions):
    reading: Reading = None
    overlays: Annotated[
        list[str] | None,
        Option("--overlay", metavar="FOLDER", help="Lay this over the rules. May be repeated."),
    ] = None


def _print(work: Callable[[], api.Result], lang: str = "en") -> None:
    options = api.Options.read(api.Detail.FULL, lang)
    with console.working():
        result = work()
    api.Outputs(result, options, shown=True).show()


@command(app)
def sections(
    name: Annotated[list[str] | None, Argument(help="A family such as IPE, or one section.")] = None,
    lang: Language = "en",
) -> None:
    """List the catalogue's families, or sections with their properties."""
    _print(lambda: api.sections(" ".join(name or [])), lang)


@command(clauses, "list")
def list_rules(
    rules: _RulesAsRead,
    clause: Annotated[str | None, Argument(help="Only this clause and those under it: 6.3.2.")] = None,
    lang: Language = "en",
) -> None:
    """List the rules and checks."""
    _print(lambda: api.list_rules(clause, **vars(rules)), lang)


@command(clauses)
def show(
    name: Annotated[str, Argument(help="A symbol, a check, a clause or a rule's id: chi_LT, 6.3.1.2.")],
    rules: _RulesAsRead,
    lang: Language = "en",
) -> None:
    """Show the formulas and conditions for a symbol, a check or a clause, and how each was confirmed."""
    _print(lambda: api.show_rules(name, **vars(rules)), lang)


@command(clauses)
def book(
    rules: _RulesAsRead,
    asked: OutputOptions,
    clause: Annotated[str | None, Argument(help="Only this clause and those under it: 6.3.2.")] = None,
) -> None:
    """Typeset a code's rules in the standard's order, for a checker. Name the file with -o."""
    deliver(ReportOptions(**vars(asked)), [], lambda: api.rule_book(clause, **vars(rules)))


@command(clauses)
def search(
    words: Annotated[list[str], Argument(help="Words that must all occur, in English or in Arabic.")],
    rules: _RulesAsRead,
    lang: Language = "en",
) -> None:
    """Find rules by words of their titles, symbols, formulas or references."""
    _print(lambda: api.search_rules(" ".join(words), **vars(rules)), lang)


@command(clauses)
def lint(rules: RuleOptions, lang: Language = "en") -> None:
    """Check dimensions, symbols, references, cycles and translations: of all shipped rules, or of one annex or overlay."""
    _print(lambda: api.lint_rules(**vars(rules)), lang)


@command(clauses)
def untranslated(rules: RuleOptions) -> None:
    """List the texts that have no Arabic yet."""
    with console.working():
        text = api.untranslated(**vars(rules))
    print_bytes(text.encode())


@command(clauses)
def coverage(
    standard: Annotated[str | None, Argument(help="Only this standard: 'EN 1993-1-1', or 1-1.")] = None,
    code: CodeName = None,
    markdown: Annotated[bool, Option("--markdown", help="Print Markdown tables.")] = False,
) -> None:
    """List every numbered clause as encoded, encoded in part, not calculable or missing."""
    if markdown:
        print(api.coverage_as_markdown(standard, code), end="")
    else:
        _print(lambda: api.clause_coverage(standard, code))


@command(clauses)
def diff(
    clause: Annotated[str | None, Argument(help="Only this clause of either code, or this symbol.")] = None,
    codes: TwoCodes = COMPARED_CODES,
    kind: Annotated[
        list[str] | None,
        Option(help="List only form, number, parameter, only or identical. May be repeated."),
    ] = None,
    reading: Reading = None,
) -> None:
    """List which rules of two codes are identical, differ by a parameter or a number, or differ in form."""
    _print(lambda: api.diff_rules(clause, codes=codes, kinds=kind or (), reading=reading))
