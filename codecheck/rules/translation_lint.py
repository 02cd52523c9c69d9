"""Texts of the shipped packs that have no Arabic, and faults in the catalogue."""

import json
import re
from collections.abc import Iterable, Iterator

from pydantic import BaseModel

from codecheck.errors import Problem, RuleError, cause_of, quoted
from codecheck.resources import CLAUSES
from codecheck.rules.formula import Formula
from codecheck.rules.registry import Registry
from codecheck.words import Phrase, message
from codecheck.words.by_english import GAP, arabic_of, lines

_WORD = re.compile("[a-z]{2}")  # a name such as S235 needs no Arabic
_PLACEHOLDER = re.compile(rf"%\(\w+\)[.0-9]*[a-z]|{GAP.pattern}")


def untranslated(registries: Iterable[Registry]) -> dict[str, str]:
    """Each English text with no Arabic, and where it stands."""
    seen: set[int] = set()
    missing: dict[str, str] = {}
    for registry in list(registries):
        holders = (
            registry.code,
            registry.annex_title,
            registry.reading_title,
            registry.symbols,
            registry.elements,
            registry.definitions,
        )
        for holder in (*holders, *registry.rules, *registry.checks, registry.errata, registry.omissions):
            for words, file in _texts(holder, str(CLAUSES), seen):
                if not words.arabic and _WORD.search(words.en) and arabic_of(words.en) is None:
                    missing.setdefault(words.en, file)
    return missing


def as_toml(texts: Iterable[str]) -> Iterator[str]:
    return (f'{json.dumps(text, ensure_ascii=False)} = ""' for text in texts)


def translation_problems(registries: Iterable[Registry]) -> Iterator[Problem]:
    try:
        pairs = list(lines())
    except ValueError as error:
        raise RuleError(cause_of(error)) from None
    for path, english, arabic in pairs:
        if _placeholders(english) != _placeholders(arabic):
            yield Problem(message("lint.other_placeholders", text=quoted(english)), str(path))
    for english, file in untranslated(registries).items():
        yield Problem(message("lint.no_arabic", text=quoted(english)), file)


def _placeholders(text: str) -> set[str]:
    return {found[0] for found in _PLACEHOLDER.finditer(text)}


def _texts(holder: object, file: str, seen: set[int]) -> Iterator[tuple[Phrase, str]]:
    if isinstance(holder, Phrase):
        yield holder, file
    elif isinstance(holder, dict | tuple):
        for item in holder.values() if isinstance(holder, dict) else holder:
            yield from _texts(item, file, seen)
    elif isinstance(holder, BaseModel) and not isinstance(holder, Formula) and id(holder) not in seen:
        seen.add(id(holder))
        yield from _texts(tuple(vars(holder).values()), getattr(holder, "file", file), seen)
