"""What verdicts leave out and assume. What is true of several elements is said once."""

from collections.abc import Iterator, Sequence
from typing import Protocol

from codecheck.errors import some_of
from codecheck.report import Form, ReportBuilder
from codecheck.report.tree import Folded, Paragraph
from codecheck.words import Words, joined, message, sentences

_KINDS = ("not_checked", "assumptions")
_IDS_SHOWN = 12

# Under each kind's heading, its statements by the ids that they are true of: none for all.
_Lists = list[tuple[Words, dict[tuple[str, ...], list[Words]]]]


class Limited(Protocol):
    @property
    def id(self) -> str: ...

    @property
    def not_checked(self) -> Sequence[Words]: ...

    @property
    def assumptions(self) -> Sequence[Words]: ...


def add_limits(report: ReportBuilder, elements: Sequence[Limited], code: str = "") -> None:
    """For the terminal and the pages. `code` goes before each heading."""
    lists, pages = _lists(elements, code) if report.only(Form.TEXT).is_wanted else [], report.only(Form.PAGES)
    report.only(Form.TERMINAL).paragraphs(_lines(lists))
    for heading, groups in lists if pages.is_wanted else ():
        pages.heading(heading, level=4)
        for ids, texts in groups.items():
            shared = report.text(sentences(*texts), report.aside(some_of(ids, _IDS_SHOWN)))
            pages.bullets([shared] if ids else texts, is_tight=True)
            if len(ids) > _IDS_SHOWN:
                names = Paragraph(report.run(", ".join(ids)))
                report.only(Form.SCREEN).add(Folded(report.run(message("table.members")), (names,)))


def limit_lines(elements: Sequence[Limited], code: str = "") -> Iterator[Words]:
    return _lines(_lists(elements, code))


def add_limits_table(report: ReportBuilder, elements: Sequence[Limited]) -> None:
    report.table("element kind statement", _rows(elements), message("table.limits"))


def _lines(lists: _Lists) -> Iterator[Words]:
    for heading, groups in lists:
        for ids, texts in groups.items():
            yield joined([heading, f" ({some_of(ids)}):" if ids else ":"], "")
            yield from (joined(["  - ", text], "") for text in texts)


def _lists(elements: Sequence[Limited], code: str) -> _Lists:
    """Those that are true of the most elements come first."""
    lists, ids = [], [element.id for element in elements]
    for kind in _KINDS:
        groups: dict[tuple[str, ...], list[Words]] = {}
        for words, places in sorted(_owners(elements, kind).items(), key=lambda entry: -len(entry[1])):
            owners = [] if len(places) == len(ids) else [ids[place] for place in sorted(places)]
            groups.setdefault(tuple(owners), []).append(words)
        if groups:
            lists.append((joined([code and f"{code}: ", message(f"sheet.{kind}")], ""), groups))
    return lists


def _rows(elements: Sequence[Limited]) -> Iterator[tuple[Words | str, Words, Words]]:
    """A row for each statement that all share; then for each element, a row of each kind with the rest."""
    own: set[Words] = set()
    for kind in _KINDS:
        for words, places in _owners(elements, kind).items():
            if len(places) == len(elements):
                yield message("sheet.every"), message(f"sheet.{kind}"), words
            else:
                own.add(words)
    for element in elements:
        for kind in _KINDS:
            if texts := [words for words in getattr(element, kind) if words in own]:
                yield element.id, message(f"sheet.{kind}"), sentences(*texts)


def _owners(elements: Sequence[Limited], kind: str) -> dict[Words, list[int]]:
    """The places of the elements that each statement is true of."""
    alike: dict[
        tuple[int, ...], list[int]
    ] = {}  # a model's members share their words, which are slow to hash
    for place, element in enumerate(elements):
        alike.setdefault(tuple(map(id, getattr(element, kind))), []).append(place)
    owners: dict[Words, list[int]] = {}
    for places in alike.values():
        for words in getattr(elements[places[0]], kind):
            owners.setdefault(words, []).extend(places)
    return owners
