"""Text for people, in English and Arabic. The language is chosen only when it is printed."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

import tomli
from pydantic_core import core_schema

from codecheck.resources import ELEMENTS, MESSAGES
from codecheck.words.by_english import translated

LANGUAGES = ("en", "ar")


class Words:
    """`id` names the wording, whatever fills its gaps. Programs go by it, and never by the text."""

    __slots__ = ()

    @property
    def id(self) -> str | None:
        return None

    def text(self, language: str) -> str:
        raise NotImplementedError

    @property
    def en(self) -> str:
        return self.text("en")

    def __str__(self) -> str:
        return self.en

    def filled(self, values: Mapping[str, object]) -> "Words":
        """With values for the %(name)s placeholders of a clause file's text."""
        return _Filled(self, tuple(values.items()))

    def followed_by(self, other: "Words") -> "Words":
        return sentences(self, other)

    @classmethod
    def __get_pydantic_core_schema__(cls, *_: Any) -> core_schema.CoreSchema:
        return core_schema.no_info_plain_validator_function(_read)


@dataclass(frozen=True, slots=True)
class Phrase(Words):
    """Written out in a clause file, or typed by the user. English stands in where it has no Arabic."""

    english: str
    arabic: str | None = None

    def text(self, language: str) -> str:
        return self.arabic if language == "ar" and self.arabic else translated(self.english, language)


@dataclass(frozen=True, slots=True)
class _Message(Words):
    key: str
    values: tuple[tuple[str, object], ...]

    @property
    def id(self) -> str:
        return self.key

    def text(self, language: str) -> str:
        area, _, name = self.key.partition(".")
        return wordings(area)[name][language].format_map(_in(language, self.values))


@dataclass(frozen=True, slots=True)
class _Filled(Words):
    blank: Words
    values: tuple[tuple[str, object], ...]

    def text(self, language: str) -> str:
        return self.blank.text(language) % _in(language, self.values)


@dataclass(frozen=True, slots=True)
class _Joined(Words):
    parts: tuple[Words | str, ...]
    between: Words | str

    @property
    def id(self) -> str | None:
        return next((part.id for part in self.parts if isinstance(part, Words)), None)

    def text(self, language: str) -> str:
        return text_of(self.between, language).join(text_of(part, language) for part in self.parts)


def message(id: str, /, **values: object) -> Words:
    """The wording `AREA.NAME`, with values for its {gaps}. A value may be Words itself."""
    return _Message(id, tuple(values.items()))


def joined(parts: Iterable[Words | str], between: Words | str | None = None) -> Words:
    """A list, by default with the language's comma."""
    return _Joined(tuple(parts), message("common.comma") if between is None else between)


def sentences(*parts: Words | None) -> Words:
    """One after another, leaving out any that is None. The first gives the id."""
    return joined(filter(None, parts), " ")


def text_of(text: Words | str, language: str) -> str:
    return text if isinstance(text, str) else text.text(language)


@cache
def wordings(area: str) -> dict[str, dict[str, str]]:
    """An element type keeps its own in its folder."""
    own = ELEMENTS / area / "messages.toml"
    return tomli.loads((own if own.exists() else MESSAGES / f"{area}.toml").read_text(encoding="utf-8"))


def _in(language: str, values: Iterable[tuple[str, object]]) -> dict[str, object]:
    return {name: value.text(language) if isinstance(value, Words) else value for name, value in values}


def _read(raw: object) -> Words:
    if isinstance(raw, Words):
        return raw
    texts: dict[str, Any] = raw if isinstance(raw, dict) else {"en": raw}
    if "en" not in texts or not all(
        key in LANGUAGES and isinstance(text, str) for key, text in texts.items()
    ):
        raise ValueError('expected text in quotes, or { en = "...", ar = "..." }.')
    return Phrase(texts["en"], texts.get("ar"))
