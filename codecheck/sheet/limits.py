"""What verdicts leave out and assume. What is true of several elements is said once."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple, Protocol

from codecheck.errors import some_of
from codecheck.report.listing import Listing, Row
from codecheck.sheet.options import Options
from codecheck.words import Words

_KINDS = ("not_checked", "assumptions")


class Limited(Protocol):
    @property
    def id(self) -> str: ...

    @property
    def not_checked(self) -> Sequence[Words]: ...

    @property
    def assumptions(self) -> Sequence[Words]: ...


class Statements(NamedTuple):
    ids: Sequence[str]  # empty if they are true of every element
    texts: list[str]


Limits = dict[str, list[Statements]]


def grouped_limits(elements: Sequence[Limited], options: Options) -> Limits:
    """Under each kind's heading, those of the most elements first."""
    found = {}
    for kind in _KINDS:
        groups: dict[tuple[str, ...], list[str]] = {}
        for words, ids in sorted(_owners(elements, kind).items(), key=lambda entry: -len(entry[1])):
            owners = () if len(ids) == len(elements) else tuple(ids)
            groups.setdefault(owners, []).append(words.text(options.language))
        if groups:
            found[options.words[kind]] = [Statements(*group) for group in groups.items()]
    return found


def limit_lines(limits: Limits) -> Iterator[str]:
    for heading, groups in limits.items():
        for ids, texts in groups:
            yield f"{heading} ({some_of(ids)}):" if ids else f"{heading}:"
            yield from (f"  - {text}" for text in texts)


def limits_listing(elements: Sequence[Limited], options: Options) -> Listing:
    return Listing(**options.words["listing"]["limits"], rows=_rows(elements, options))


def _rows(elements: Sequence[Limited], options: Options) -> Iterator[Row]:
    """A row for each statement that all share; then for each element, a row of each kind with the rest."""
    own: dict[Words, str] = {}
    for kind in _KINDS:
        for words, ids in _owners(elements, kind).items():
            if len(ids) == len(elements):
                yield options.words["every"], options.words[kind], words.text(options.language)
            else:
                own[words] = words.text(options.language)
    for element in elements:
        for kind in _KINDS:
            if texts := [own[words] for words in getattr(element, kind) if words in own]:
                yield element.id, options.words[kind], " ".join(texts)


def _owners(elements: Sequence[Limited], kind: str) -> dict[Words, list[str]]:
    owners: dict[Words, list[str]] = {}
    for element in elements:
        for words in getattr(element, kind):
            owners.setdefault(words, []).append(element.id)
    return owners
