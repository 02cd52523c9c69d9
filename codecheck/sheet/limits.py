"""What verdicts leave out and assume. What is true of several elements is said once."""

from collections.abc import Iterator, Sequence
from typing import Protocol

from codecheck.errors import some_of
from codecheck.report import Form, ReportBuilder
from codecheck.report.tree import Folded, Paragraph
from codecheck.words import Words, joined, message, sentences

_KINDS = ("not_checked", "assumptions")
_IDS_SHOWN = 12


class Limited(Protocol):
    @property
    def id(self) -> str: ...

    @property
    def not_checked(self) -> Sequence[Words]: ...

    @property
    def assumptions(self) -> Sequence[Words]: ...


def add_limits(report: ReportBuilder, elements: Sequence[Limited], code: str = "") -> None:
    """For the terminal and the pages. `code` goes before each heading."""
    report.only(Form.TERMINAL).paragraphs(limit_lines(elements, code))
    pages = report.only(Form.PAGES)
    for heading, groups in _grouped(elements, code) if pages.is_wanted else ():
        pages.heading(heading, level=4)
        for ids, texts in groups.items():
            shared = report.text(sentences(*texts), report.aside(some_of(ids, _IDS_SHOWN)))
            pages.bullets([shared] if ids else texts, is_tight=True)
            if len(ids) > _IDS_SHOWN:
                names = Paragraph(report.run(", ".join(ids)))
                report.only(Form.SCREEN).add(Folded(report.run(message("table.members")), (names,)))


def limit_lines(elements: Sequence[Limited], code: str = "") -> Iterator[Words]:
    for heading, groups in _grouped(elements, code):
        for ids, texts in groups.items():
            yield joined([heading, f" ({some_of(ids)}):" if ids else ":"], "")
            yield from (joined(["  - ", text], "") for text in texts)


def add_limits_table(report: ReportBuilder, elements: Sequence[Limited]) -> None:
    report.table("element kind statement", _rows(elements), message("table.limits"))


def _grouped(
    elements: Sequence[Limited], code: str
) -> Iterator[tuple[Words, dict[tuple[str, ...], list[Words]]]]:
    """Under each kind's heading, by the ids that they are true of: none for all. Those of the most come first."""
    for kind in _KINDS:
        groups: dict[tuple[str, ...], list[Words]] = {}
        for words, ids in sorted(_owners(elements, kind).items(), key=lambda entry: -len(entry[1])):
            groups.setdefault(() if len(ids) == len(elements) else tuple(ids), []).append(words)
        if groups:
            yield joined([code and f"{code}: ", message(f"sheet.{kind}")], ""), groups


def _rows(elements: Sequence[Limited]) -> Iterator[tuple[Words | str, Words, Words]]:
    """A row for each statement that all share; then for each element, a row of each kind with the rest."""
    own: set[Words] = set()
    for kind in _KINDS:
        for words, ids in _owners(elements, kind).items():
            if len(ids) == len(elements):
                yield message("sheet.every"), message(f"sheet.{kind}"), words
            else:
                own.add(words)
    for element in elements:
        for kind in _KINDS:
            if texts := [words for words in getattr(element, kind) if words in own]:
                yield element.id, message(f"sheet.{kind}"), sentences(*texts)


def _owners(elements: Sequence[Limited], kind: str) -> dict[Words, list[str]]:
    owners: dict[Words, list[str]] = {}
    met: dict[int, list[str]] = {}  # by identity: a model's members share their words, which are slow to hash
    for element in elements:
        for words in getattr(element, kind):
            ids = met.get(id(words)) or met.setdefault(id(words), owners.setdefault(words, []))
            ids.append(element.id)
    return owners
