"""References and verdicts, in words of either language."""

import re
from functools import cache
from typing import Protocol

from codecheck.engine import Status
from codecheck.report import Inline, Options, ReportBuilder, Style
from codecheck.report.direction import text_run
from codecheck.report.text import Badge
from codecheck.rules import Reference
from codecheck.words import Words, joined, message, wordings

COMMA = message("common.comma")

_PLACE = re.compile(r"\b(Table|Figure|Annex)\b")


class _Cited(Protocol):
    @property
    def title(self) -> Words: ...

    @property
    def reference(self) -> Reference: ...


def status_words(status: Status) -> Words:
    return message(f"sheet.status_{status}")


@cache
def badge(status: Status, options: Options) -> Badge:
    return Badge(text_run(status_words(status).text(options.language), options.direction), status.value)


def cited(reference: Reference) -> Words | str:
    return _cited(reference.document, reference.clause)


def named(check: _Cited | None) -> tuple[Words | None, Words | str | None]:
    """Its title and its clause."""
    return (check.title, cited(check.reference)) if check else (None, None)


def daggered(reference: Reference) -> Words:
    """A source outside the standard is marked."""
    return joined([cited(reference), " †" if reference.citation else ""], "")


def with_equation(clause: Words | str, reference: Reference) -> Words:
    return joined([clause, f" ({reference.equation})" if reference.equation else ""], "")


def basis_words(reference: Reference) -> Words:
    return message(f"reference.basis_{reference.basis}")


def basis_tag(report: ReportBuilder, reference: Reference) -> Inline | None:
    """For what is not the standard's own."""
    is_own = reference.basis == "standard"
    return None if is_own else report.text(" ", report.text(basis_words(reference), style=Style.TAG))


def document_words(document: str) -> Words | str:
    """A standard's number is the same in both languages. A word such as Geometry is not."""
    return _listed("source", document) or document


def clause_words(clause: str) -> Words | str:
    if topic := _listed("topic", clause):
        return topic
    pieces = _PLACE.split(clause)
    worded = (_listed("place", piece) or piece for piece in pieces)
    return joined(worded, "") if len(pieces) > 1 else clause


@cache
def _cited(document: str, clause: str | None) -> Words | str:
    if not clause:
        return document_words(document)
    name, place = document_words(document), clause_words(clause)
    if isinstance(place, Words):
        return message("reference.place_in", place=place, document=name)
    return joined([name, place], " ") if isinstance(name, Words) else f"{name} {place}"


def _listed(kind: str, name: str) -> Words | None:
    key = f"{kind}_{name.replace(' ', '_')}"
    return message(f"reference.{key}") if key in wordings("reference") else None
