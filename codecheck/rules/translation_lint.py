"""Texts of clause files that have no Arabic, or whose Arabic has other placeholders."""

import re
from collections.abc import Iterable, Iterator

from pydantic import BaseModel

from codecheck.errors import Problem, quoted
from codecheck.resources import CLAUSES
from codecheck.rules.registry import Registry
from codecheck.words import Phrase, message

_WORD = re.compile("[a-z]{2}")  # a name such as S235 needs no Arabic
_PLACEHOLDER = re.compile(r"%\(\w+\)[.0-9]*[a-z]")


def untranslated(registries: Iterable[Registry]) -> dict[str, str]:
    """Each English text with no Arabic, and its file."""
    return {t.english: file for t, file in _all_texts(registries) if not t.arabic and _has_words(t)}


def translation_problems(registries: list[Registry]) -> Iterator[Problem]:
    for text, file in _all_texts(registries):
        if text.arabic and set(_PLACEHOLDER.findall(text.english)) != set(_PLACEHOLDER.findall(text.arabic)):
            yield Problem(message("lint.other_placeholders", text=quoted(text.english)), file)
    for english, file in untranslated(registries).items():
        yield Problem(message("lint.no_arabic", text=quoted(english)), file)


def _has_words(text: Phrase) -> bool:
    return bool(_WORD.search(_PLACEHOLDER.sub("", text.english)))


def _all_texts(registries: Iterable[Registry]) -> Iterator[tuple[Phrase, str]]:
    seen: set[int] = set()
    for registry in registries:
        yield from _texts(registry.code, str(CLAUSES / "codes.toml"), seen)
        for pack in registry.packs:
            yield from _texts(list(vars(pack).values()), str(pack.folder), seen)


def _texts(holder: object, file: str, seen: set[int]) -> Iterator[tuple[Phrase, str]]:
    if isinstance(holder, Phrase):
        yield holder, file
    elif isinstance(holder, dict | tuple | list):
        for item in holder.values() if isinstance(holder, dict) else holder:
            yield from _texts(item, file, seen)
    elif isinstance(holder, BaseModel) and id(holder) not in seen:
        seen.add(id(holder))
        yield from _texts(vars(holder), getattr(holder, "file", file), seen)
