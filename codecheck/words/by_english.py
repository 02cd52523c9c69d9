"""The Arabic of the clause files' texts: lines of "English" = "Arabic", read only when Arabic is asked for."""

import re
import tomllib
from collections.abc import Iterator
from functools import cache, lru_cache
from pathlib import Path

from codecheck.resources import CLAUSES

FOLDER = CLAUSES / "translations" / "ar"
GAP = re.compile(r"\{(\w+)\}")

# What may fill a gap untranslated: a symbol, a number or a formula, but no English word.
_ENGLISH = re.compile(r"(?<![\w.])(?!(?:min|max|abs|sqrt|sin|cos|acos|exp|tanh)\()[A-Za-z][a-z]{2,}(?!\w)")
_SYMBOLIC_GAPS = ("symbol", "formula", "name")  # these are never words


def lines() -> Iterator[tuple[Path, str, str]]:
    for path in sorted(FOLDER.glob("*.toml")):
        try:
            pairs = tomllib.loads(path.read_text(encoding="utf-8"))
        except ValueError as error:
            raise ValueError(f"{path}: {error}") from None
        yield from ((path, english, arabic) for english, arabic in pairs.items() if arabic)


@cache
def _catalogue() -> dict[str, str]:
    return {english: arabic for _, english, arabic in lines()}


@cache
def _patterns() -> list[tuple[str, re.Pattern[str], str]]:
    """The lines with gaps, each with its longest fixed words. The most exact come first."""
    found = []
    for english in sorted(filter(GAP.search, _catalogue()), key=lambda text: -len(GAP.sub("", text))):
        pieces = GAP.split(english)
        fixed, names = pieces[::2], pieces[1::2]
        gaps = [f"(?P={name})" if name in names[:n] else f"(?P<{name}>.+?)" for n, name in enumerate(names)]
        pattern = "".join(re.escape(words) + gap for words, gap in zip(fixed, [*gaps, ""], strict=True))
        if any(fixed):
            found.append((max(fixed, key=len), re.compile(pattern), _catalogue()[english]))
    return found


@lru_cache(maxsize=8192)
def arabic_of(english: str) -> str | None:
    """A line with gaps, as "Buckling, {axis}", serves if what fills them is a symbol or has a line itself."""
    if english in _catalogue():
        return _catalogue()[english]
    for fixed, pattern, arabic in _patterns():
        if fixed in english and (match := pattern.fullmatch(english)):
            fillings = {name: _filling(name, text) for name, text in match.groupdict().items()}
            if all(fillings.values()):
                pieces = GAP.split(arabic)
                return "".join(fillings.get(p) or p if n % 2 else p for n, p in enumerate(pieces))
    return None


def _filling(gap: str, text: str) -> str | None:
    if gap in _SYMBOLIC_GAPS and (gap == "formula" or " " not in text):
        return text
    return arabic_of(text) if _ENGLISH.search(text) else _catalogue().get(text, text)


def translated(english: str, language: str) -> str:
    """English stands where there is no translation, as in a user's overlay."""
    return (arabic_of(english) or english) if language == "ar" else english
