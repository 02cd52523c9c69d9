"""Text for people, in English and Arabic. The language is chosen only when it is printed."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cache
from typing import Any, Self

from pydantic_core import core_schema

from codecheck.resources import ELEMENTS, MESSAGES, shipped_toml

LANGUAGES = ("en", "ar")
ARABIC = re.compile("[\u0600-\u06ff]")
LRM, RLM = "\u200e", "\u200f"  # direction marks: unlike isolates, Windows-1256 has them

# In an Arabic wording, what is typed as it stands: `steel: S275`, --decimal, .csv.
_TYPED = re.compile(r"`[^`]*`|(?<!\S)(?:--|\.)[a-z][a-z-]*")


class Words:
    """`id` names the wording, whatever fills its gaps. Programs go by it, and never by the text."""

    __slots__ = ()

    @property
    def id(self) -> str | None:
        return None

    def text(self, language: str) -> str:
        raise NotImplementedError

    def for_terminal(self, language: str) -> str:
        """With marks that keep each name, key and number whole in right-to-left text. A report sets its own."""
        return _kept_whole(self.text(language), language)

    @property
    def values(self) -> Iterable[object]:
        """All that it may quote: what fills its gaps, or else its whole text."""
        return (self.en,)

    @property
    def en(self) -> str:
        return self.text("en")

    def __str__(self) -> str:
        return self.en

    def filled(self, values: Mapping[str, object]) -> "Words":
        """With values for the %(name)s placeholders of a clause file's text."""
        return _Filled(self, tuple(values.items()))

    @classmethod
    def __get_pydantic_core_schema__(cls, *_: Any) -> core_schema.CoreSchema:
        return core_schema.no_info_plain_validator_function(Phrase.read)


@dataclass(frozen=True, slots=True)
class Phrase(Words):
    """Written out in a clause file, or typed by the user. English stands in where it has no Arabic."""

    english: str
    arabic: str | None = None
    rule_id: str | None = field(default=None, compare=False)  # of the entry whose reason it is

    @classmethod
    def read(cls, raw: object, rule_id: str | None = None) -> Words:
        """Raises ValueError unless it is a text, or a table of `en` and `ar`."""
        match raw:
            case Words():
                return raw
            case str():
                return cls(raw, None, rule_id)
            case {"en": str(english), **rest} if not rest:
                return cls(english, None, rule_id)
            case {"en": str(english), "ar": str(arabic), **rest} if not rest:
                return cls(english, arabic, rule_id)
        raise ValueError(message("common.expected_words"))

    @property
    def id(self) -> str | None:
        return self.rule_id

    def text(self, language: str) -> str:
        return self.arabic if language == "ar" and self.arabic else self.english


@dataclass(frozen=True, slots=True)
class _Message(Words):
    key: str
    gaps: tuple[tuple[str, object], ...]

    @property
    def id(self) -> str:
        return self.key

    @property
    def values(self) -> Iterable[object]:
        return (value for _, value in self.gaps)

    def text(self, language: str) -> str:
        return self._wording(language).format_map(_in(language, self.gaps))

    def for_terminal(self, language: str) -> str:
        wording = _TYPED.sub(lambda typed: _kept_whole(typed[0], language), self._wording(language))
        return wording.format_map({name: _ForTerminal(value, language) for name, value in self.gaps})

    def _wording(self, language: str) -> str:
        area, _, name = self.key.partition(".")
        return wordings(area)[name][language]


@dataclass(frozen=True, slots=True)
class _Filled(Words):
    blank: Words
    gaps: tuple[tuple[str, object], ...]

    def text(self, language: str) -> str:
        return self.blank.text(language) % _in(language, self.gaps)


@dataclass(frozen=True, slots=True)
class _Joined(Words):
    parts: tuple[Words | str, ...]
    between: Words | str

    @property
    def id(self) -> str | None:
        return next((part.id for part in self.parts if isinstance(part, Words)), None)

    def text(self, language: str) -> str:
        return text_of(self.between, language).join(text_of(part, language) for part in self.parts)

    def for_terminal(self, language: str) -> str:
        return text_of(self.between, language).join(f"{_ForTerminal(part, language)}" for part in self.parts)

    @property
    def values(self) -> Iterable[object]:
        return self.parts


class Label(str, Words):
    """A place such as "forces.xlsx, sheet ULS". To a program it is the English text."""

    words: Words

    def __new__(cls, words: Words) -> Self:
        label = super().__new__(cls, words.en)
        label.words = words
        return label

    def __reduce__(self) -> tuple[type[Self], tuple[Words]]:
        return type(self), (self.words,)

    @property
    def values(self) -> Iterable[object]:
        return (self.words,)

    def text(self, language: str) -> str:
        return self.words.text(language)

    def for_terminal(self, language: str) -> str:
        return self.words.for_terminal(language)


@dataclass(frozen=True)
class _ForTerminal:
    value: object
    language: str

    def __format__(self, spec: str) -> str:
        if isinstance(self.value, Words):
            return self.value.for_terminal(self.language)
        return _kept_whole(format(self.value, spec), self.language)


def _kept_whole(text: str, language: str) -> str:
    """The last mark keeps it apart from a Latin neighbour, so that the two follow each other as Arabic does."""
    if language != "ar" or not text.strip():
        return text
    return text + RLM if ARABIC.search(text) else LRM + text + LRM + RLM


def message(id: str, /, **values: object) -> Words:
    """The wording `AREA.NAME`, with values for its {gaps}. A value may be Words itself."""
    return _Message(id, tuple(values.items()))


def joined(parts: Iterable[Words | str], between: Words | str | None = None) -> Words:
    """A list, by default with the language's comma."""
    return _Joined(tuple(parts), message("common.comma") if between is None else between)


def either(names: Iterable[Words | str]) -> Words:
    """a, b or c."""
    *others, last = list(names) or [""]
    return joined([joined(others), last] if others else [last], message("common.or"))


def sentences(*parts: Words | None) -> Words:
    """One after another, leaving out any that is None. The first gives the id."""
    return joined(filter(None, parts), " ")


def text_of(text: Words | str, language: str) -> str:
    return text.text(language) if isinstance(text, Words) else text


@cache
def wordings(area: str) -> dict[str, dict[str, str]]:
    """An element type keeps its own in its folder."""
    own = ELEMENTS / area / "messages.toml"
    return shipped_toml(own if own.exists() else MESSAGES / f"{area}.toml")


def _in(language: str, values: Iterable[tuple[str, object]]) -> dict[str, object]:
    return {name: value.text(language) if isinstance(value, Words) else value for name, value in values}
