"""The order of a book of rules: each standard by its contents, then what is borrowed, then the other sources."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from codecheck.commands.clauses.coverage import EQUATION, Clause, contents_of
from codecheck.commands.clauses.describing import (
    Described,
    Description,
    as_written,
    described,
    described_definition,
    grouped,
)
from codecheck.rules import Basis, Definition, Erratum, Reference, Registry
from codecheck.rules.model import Omission
from codecheck.rules.pack import natural_order
from codecheck.rules.registry import definitions_in
from codecheck.sheet.wording import clause_words, document_words
from codecheck.words import Words, joined, message

Cited = Sequence[tuple[Reference, list[Described]]]  # each as it was written, with its reference

_SOURCES = (Basis.STANDARD, Basis.DERIVED, Basis.GUIDE, Basis.RESEARCH, Basis.CHOICE)


class BookSection(NamedTuple):
    heading: Words | str
    remark: Words | None
    descriptions: list[Description]


class BookChapter(NamedTuple):
    heading: Words | str
    remark: Words | None
    sections: list[BookSection]

    @property
    def descriptions(self) -> list[Description]:
        return [one for section in self.sections for one in section.descriptions]


class _Outline(NamedTuple):
    """A section, before its entries are described."""

    chapter: tuple[Words | str, Words | None]
    heading: Words | str
    remark: Words | None
    entries: list[list[Described]]


def tables_in(clause: str, registry: Registry) -> list[str]:
    """Those that the standards have in this clause or under it, as "EN 1993-1-1 Table 6.3"."""
    return [
        f"{standard} {table}"
        for standard, clauses in contents_of(pack.folder for pack in registry.packs).items()
        for number, listed in clauses.items()
        if Reference(document=standard, clause=number).is_under(clause)
        for table in listed.holds
    ]


def chapters_of(entries: Sequence[Described], registry: Registry, *, is_whole: bool) -> list[BookChapter]:
    """The whole book also has the clauses that have no rule, and says why."""
    written = list(as_written(entries))
    cited = [(own[0].reference, own) for own in written if not isinstance(own[0], Omission)]
    cited.sort(key=lambda pair: _order(pair[0], pair[1][0]))
    outline = [*_standards(cited, registry, is_whole), *_sources(cited, registry)]
    if omissions := [own for own in written if isinstance(own[0], Omission)]:
        outline.append(_Outline((message("sheet.not_checked"), None), "", None, omissions))
    defined = _definitions([own for section in outline for own in section.entries])

    def section_of(one: _Outline) -> BookSection:
        descriptions = []
        for own in one.entries:
            descriptions += [
                described(own, registry, with_source=False),
                *map(described_definition, defined.get(id(own), ())),
            ]
        return BookSection(one.heading, one.remark, descriptions)

    chapters = grouped(outline, lambda section: section.chapter).items()
    return [BookChapter(*chapter, list(map(section_of, sections))) for chapter, sections in chapters]


def _order(reference: Reference, entry: Described) -> tuple[str, str, bool, str]:
    clause, equation = natural_order(reference.place.clause or ""), natural_order(reference.equation or "")
    return reference.place.document, clause, isinstance(entry, Erratum), equation


def _standards(cited: Cited, registry: Registry, is_whole: bool) -> Iterator[_Outline]:
    titles = {pack.manifest.name: pack.manifest.title for pack in reversed(registry.packs)}
    names = dict.fromkeys([*(pack.manifest.name for pack in registry.packs), registry.code.name])
    contents = contents_of(pack.folder for pack in registry.packs)
    for name in sorted(names, key=lambda name: name in registry.foreign):
        is_borrowed = name in registry.foreign
        own = [(r, entries) for r, entries in cited if r.document == name and (is_borrowed or not r.citation)]
        chapter = (message("clauses.chapter_borrowed", name=name) if is_borrowed else name, titles.get(name))
        for heading, remark, entries in _clauses(own, contents.get(name, {})) if own else ():
            if entries or (is_whole and not is_borrowed):
                yield _Outline(chapter, heading, None if is_borrowed else remark, entries)


def _clauses(
    cited: Cited, contents: dict[str, Clause]
) -> Iterator[tuple[Words | str, Words | None, list[list[Described]]]]:
    """A table stands in the clause that holds it."""
    if not contents:
        yield "", None, [entries for _, entries in cited]
        return
    listed = {number: clause for number, clause in contents.items() if not number.startswith(EQUATION)}
    homes = {place: number for number, clause in listed.items() for place in clause.holds}
    homes |= {number: number for number in listed}

    def home(reference: Reference) -> str:
        place = max(filter(reference.is_under, homes), key=len, default=None)
        return homes[place] if place else reference.clause or ""

    found = grouped(cited, lambda pair: home(pair[0]))
    for number in _merged(list(listed), found):
        clause, entries = listed.get(number), [entries for _, entries in found.get(number, ())]
        heading = joined(filter(None, [clause_words(number), clause.subject if clause else None]), " ")
        remark = clause.remark if clause else None
        yield heading, remark if remark or entries else message("clauses.no_rule_here"), entries


def _merged(numbers: list[str], more: Iterable[str]) -> list[str]:
    """Each further clause follows the last that has a lower number. A further table or annex comes at the end."""
    for new in (new for new in more if new not in numbers):
        lower = [n for n, old in enumerate(numbers, 1) if natural_order(old) < natural_order(new)]
        numbers.insert(max(lower, default=0) if new[:1].isdigit() else len(numbers), new)
    return numbers


def _sources(cited: Cited, registry: Registry) -> Iterator[_Outline]:
    outside = [pair for pair in cited if pair[0].citation and pair[0].document not in registry.foreign]
    sections = grouped(outside, lambda pair: (_SOURCES.index(pair[0].basis), pair[0].document))
    for _, own in sorted(sections.items()):
        source = own[0][0]
        chapter = (message(f"clauses.chapter_{source.basis}"), None)
        yield _Outline(chapter, document_words(source.document), source.citation, [one for _, one in own])


def _definitions(written: list[list[Described]]) -> dict[int, list[Definition]]:
    """Those that follow each entry, by its `id()`: where they are first used, in their own clause if they have one."""
    uses = [
        (named, own)
        for own in written
        for e in own
        if not isinstance(e, Erratum)
        for named in definitions_in(e.formulas())
    ]
    after: dict[int, list[Definition]] = {}
    for pairs in grouped(uses, lambda pair: pair[0].key).values():
        named, first = pairs[0]
        at_home = (own for _, own in pairs if str(getattr(own[0], "reference", "")) == str(named.reference))
        after.setdefault(id(next(at_home, first)), []).append(named)
    return after
