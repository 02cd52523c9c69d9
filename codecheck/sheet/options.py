"""How much to show, and in which language and units."""

import re
import tomllib
from collections.abc import Iterable
from dataclasses import dataclass
from enum import StrEnum
from functools import cache
from typing import Any, Protocol

from codecheck.errors import InputError, Problem, quoted
from codecheck.resources import TEMPLATES
from codecheck.results import CaseResult, ElementResult
from codecheck.rules import Reference, Symbol
from codecheck.units import Unit
from codecheck.units.systems import System
from codecheck.words import Words
from codecheck.words.by_english import translated

_PLACE = re.compile(r"\b(?:Table|Figure|Annex)\b")


class _Cited(Protocol):
    @property
    def title(self) -> Words: ...

    @property
    def reference(self) -> Reference: ...


class Detail(StrEnum):
    SUMMARY = "summary"
    GOVERNING = "governing"
    FULL = "full"


@dataclass(frozen=True)
class Options:
    detail: Detail = Detail.FULL
    language: str = "en"
    units: System = System.SI

    @classmethod
    def read(cls, detail: str, language: str, units: str = System.SI) -> "Options":
        language = language.lower()
        asked = (
            ("detail", detail, list(Detail)),
            ("lang", language, languages()),
            ("units", units, list(System)),
        )
        for key, value, known in asked:
            if value not in known:
                raise InputError(
                    Problem(f"{quoted(value)} is not available: use {', '.join(known)}.", key=key)
                )
        return cls(Detail(detail), language, System(units))

    @property
    def words(self) -> dict[str, Any]:
        return _words(self.language)

    def text(self, reason: Words | str | None) -> str | None:
        """A reason in the report's language."""
        if isinstance(reason, Words):
            return reason.text(self.language)
        return reason and translated(reason, self.language)

    def sentences(self, texts: Iterable[Words]) -> str:
        return " ".join(words.text(self.language) for words in texts)

    def cited(self, reference: Reference, *, with_document: bool = True) -> str:
        """A reference with its words, such as Table, in the report's language."""
        words = self.words["reference"]
        document, clause = words["sources"].get(reference.document, reference.document), reference.clause
        if not clause:
            return str(document)
        place = words["topics"].get(clause) or _PLACE.sub(lambda kind: words["places"][kind[0]], clause)
        if not with_document:
            return place
        return (
            f"{document} {clause}" if place == clause else words["of"].format(place=place, document=document)
        )

    def basis(self, reference: Reference) -> str:
        return str(self.words["reference"]["basis"][reference.basis])

    def named(self, check: _Cited) -> tuple[str, str]:
        """Its title and its clause."""
        return check.title.text(self.language), self.cited(check.reference)

    def unit_of(self, symbol: Symbol) -> Unit:
        return self.units.unit(symbol.display_unit)

    def worked_cases(self, element: ElementResult) -> tuple[CaseResult, ...]:
        """The cases whose steps are shown."""
        if self.detail is Detail.SUMMARY:
            return ()
        return (
            element.cases
            if self.detail is Detail.FULL
            else tuple(element.parts_by_case[element.governing_case.name])
        )


def languages() -> list[str]:
    return sorted(path.stem for path in (TEMPLATES / "words").glob("*.toml"))


@cache
def _words(language: str) -> dict[str, Any]:
    own = tomllib.loads((TEMPLATES / "words" / f"{language}.toml").read_text(encoding="utf-8"))
    return own if language == "en" else _over(_words("en"), own)


def _over(english: dict[str, Any], own: dict[str, Any]) -> dict[str, Any]:
    """A word that a language lacks stays English."""
    return english | {
        key: _over(english.get(key, {}), word) if isinstance(word, dict) else word
        for key, word in own.items()
    }
