"""clauses: looking into the rules. `rules` are the options of `load_registry`; one that is None is left out."""

import json
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from codecheck.commands.clauses.book import BookChapter, chapters_of, tables_in
from codecheck.commands.clauses.coverage import CoveredClause, coverage, tally_of
from codecheck.commands.clauses.describing import (
    Described,
    Description,
    as_written,
    described,
    described_definition,
    described_symbol,
    name_of,
)
from codecheck.commands.clauses.diff import DifferenceGroup, Likeness, difference_groups, differences
from codecheck.commands.shared.codes import COMPARED_CODES, two_codes
from codecheck.commands.shared.lookup import Lookup
from codecheck.design.selection import pick
from codecheck.errors import InputError, RuleError, closest, hint, quoted
from codecheck.resources import CLAUSES
from codecheck.rules import Check, Erratum, Registry, Rule, Symbol, load_registry
from codecheck.rules.codes import RECOMMENDED
from codecheck.rules.model import Omission
from codecheck.rules.pack import natural_order
from codecheck.rules.registry import definitions_in, shipped_registries
from codecheck.words import ARABIC, Words, joined, message, sentences


@dataclass(frozen=True)
class RuleList(Lookup):
    entries: list[Rule | Check]


@dataclass(frozen=True)
class RuleDetails(Lookup):
    descriptions: list[Description]  # the symbol, its rules, their named formulas and their errata


@dataclass(frozen=True)
class Book(Lookup):
    title: Words
    scope: list[Words]  # the code, and whatever lies over it
    digest: str  # of the clause files
    chapters: list[BookChapter]
    symbols: Mapping[str, Symbol]


@dataclass(frozen=True)
class Coverage(Lookup):
    standards: dict[str, list[CoveredClause]]


@dataclass(frozen=True)
class CodeDifferences(Lookup):
    groups: list[DifferenceGroup]
    listed: Collection[Likeness]  # the others are only counted


@dataclass(frozen=True)
class LintRemarks(Lookup):
    remarks: list[Words]


def list_rules(clause: str | None = None, **rules: Any) -> RuleList:
    """The rules and checks: all, or those of one clause and under it."""
    entries = [e for e in _in_order(_registry(**rules)) if not clause or e.reference.is_under(clause)]
    if not entries:
        raise InputError(message("clauses.none_under", clause=quoted(clause)))
    return RuleList(entries)


def search_rules(words: str, **rules: Any) -> RuleList:
    """Those in whose description all the words occur."""
    registry, wanted = _registry(**rules), words.casefold().split()
    language = "ar" if ARABIC.search(words) else "en"
    texts = ((entry, _text(described([entry], registry), language)) for entry in _in_order(registry))
    return RuleList([entry for entry, text in texts if all(word in text for word in wanted)])


def show_rules(name: str, **rules: Any) -> RuleDetails:
    """All about a symbol, a check, a clause or a rule's id."""
    registry = _registry(**rules)
    entries = [
        e
        for e in _in_order(registry)
        if name in (name_of(e), *e.ids, *(own.partition(":")[2] for own in e.ids))
        or e.reference.is_under(name)
    ]
    named = {each.key: each for each in definitions_in(f for e in entries for f in e.formulas())}
    descriptions = [
        *([described_symbol(registry.symbols[name])] if name in registry.symbols else []),
        *(described(copies, registry) for copies in as_written(entries)),
        *map(described_definition, named.values()),
        *(described([erratum], registry) for erratum in _errata(entries, name, registry)),
    ]
    if not descriptions:
        alike = closest(name, [*registry.symbols, *(check.id for check in registry.checks)], 3)
        raise InputError(
            sentences(message("clauses.unknown", name=quoted(name), code=registry.code.name), hint(alike))
        )
    return RuleDetails(descriptions)


def rule_book(clause: str | None = None, **rules: Any) -> Book:
    """A code's rules in the standard's order, for a checker: all, or those of one clause and under it."""
    registry = _registry(**rules)
    entries: list[Described] = [*registry.identified, *registry.errata.values()]
    title = message("clauses.book", code=registry.code.name)
    if clause:
        places = [clause, *tables_in(clause, registry)]
        cited = (entry for entry in entries if not isinstance(entry, Omission | Erratum))
        under = [entry for entry in cited if any(map(entry.reference.is_under, places))]
        entries = [*under, *_errata(under, clause, registry)]
        title = message("clauses.book_part", code=registry.code.name, clause=clause)
        if not entries:
            raise InputError(message("clauses.none_under", clause=quoted(clause)))
    laid = (
        registry.reading_title,
        registry.annex_title,
        *(pack.manifest.title for pack in registry.overlays),
    )
    chapters = chapters_of(entries, registry, is_whole=not clause)
    return Book(
        title, [registry.code.title, *filter(None, laid)], registry.digest, chapters, registry.symbols
    )


def clause_coverage(standard: str | None = None, code: str | None = None) -> Coverage:
    """The state of every numbered clause: of all the code's standards, or of the one whose name ends so."""
    standards, wanted = coverage(_registry(code=code).code.name), (standard or "").replace(" ", "").casefold()
    chosen = {
        name: lines for name, lines in standards.items() if name.replace(" ", "").casefold().endswith(wanted)
    }
    if not standards:
        raise InputError(message("clauses.no_contents"))
    if not chosen:
        raise InputError(message("clauses.no_standard", name=quoted(standard), known=joined(standards)))
    return Coverage(chosen)


def coverage_as_markdown(standard: str | None = None, code: str | None = None) -> str:
    """The tables of the manual's page."""
    text = []
    for name, lines in clause_coverage(standard, code).standards.items():
        text += [
            f"## {name}",
            "",
            f"{tally_of(lines)}.",
            "",
            "| clause | subject | state | remark |",
            "| --- | --- | --- | --- |",
        ]
        text += [
            *(
                f"| {each.number} | {each.clause.subject} | {each.state} | {each.clause.remark or ''} |"
                for each in lines
            ),
            "",
        ]
    return "\n".join(text)


def diff_rules(
    clause: str | None = None,
    *,
    codes: Sequence[str] = COMPARED_CODES,
    kinds: Collection[str] = (),
    reading: str | None = None,
) -> CodeDifferences:
    """Two codes, rule by rule: all, or those of one clause or symbol."""
    first, second = (_registry(code=code.name, reading=reading) for code in two_codes(codes))
    known = {likeness.value: likeness for likeness in Likeness}
    listed = [pick(known, kind, "kind") for kind in kinds or known]
    if not (found := differences(first, second, clause)):
        raise InputError(message("clauses.in_neither", clause=quoted(clause)))
    return CodeDifferences(difference_groups(found, (first, second)), listed)


def lint_rules(**rules: Any) -> LintRemarks:
    """With no options, of all that is shipped. Raises RuleError with the faults."""
    from codecheck.rules.lint import lint, undeclared  # pint is slow to import
    from codecheck.rules.style import style_problems
    from codecheck.rules.translation_lint import translation_problems

    registries, remarks = _one_or_all(rules), list[Words]()
    for registry in registries:
        unsaid = undeclared(registry)
        if problems := lint(registry) + [p for p in unsaid if Path(str(p.file)).is_relative_to(CLAUSES)]:
            raise RuleError(*problems)
        remarks += (message("clauses.notice", notice=problem) for problem in unsaid)
        variant = registry.reading_name if registry.reading_title else registry.annex
        counts = {"rules": len(registry.rules), "checks": len(registry.checks)}
        remarks.append(message("clauses.no_faults", code=registry.code.name, variant=variant, **counts))
    shipped = [r for r in registries if r.annex in (RECOMMENDED, *r.code.annexes) and not r.overlays]
    problems = [] if any(rules.values()) else list(style_problems(registries))
    if problems := problems or list(translation_problems(shipped) if shipped else ()):
        raise RuleError(*problems)
    return LintRemarks(remarks)


def untranslated(**rules: Any) -> str:
    """The texts that have no Arabic, as lines of TOML for a translator to fill in."""
    from codecheck.rules import translation_lint

    texts = translation_lint.untranslated(_one_or_all(rules))
    return "".join(f'{json.dumps(text, ensure_ascii=False)} = ""\n' for text in texts)


def _registry(**rules: Any) -> Registry:
    return load_registry(**{key: value for key, value in rules.items() if value})


def _one_or_all(rules: dict[str, Any]) -> list[Registry]:
    return [_registry(**rules)] if any(rules.values()) else shipped_registries()


def _in_order(registry: Registry) -> list[Rule | Check]:
    """The standards' clauses by their numbers, then the other sources."""

    def order(entry: Rule | Check) -> tuple[bool, str, str]:
        source = entry.reference
        return source.citation is not None, source.document, natural_order(source.clause or "")

    return sorted(registry.entries, key=order)


def _errata(entries: Sequence[Described], name: str, registry: Registry) -> list[Erratum]:
    """Those that the entries rest on, and those of this id or clause."""
    ids = {name, *(one for e in entries if not isinstance(e, Omission) for one in e.reference.errata)}
    return [e for e in registry.errata.values() if e.id in ids or e.reference.is_under(name)]


def _text(description: Description, language: str) -> str:
    return joined([description.heading, *description.texts()], " ").text(language).casefold()
