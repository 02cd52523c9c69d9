"""The direction of a run of text, and the marks that keep numbers and references in order among Arabic words.

WeasyPrint knows neither `<bdi>` nor `dir="auto"`, and lays out each line afresh, so that an embedding would
end at a line break. Directions are therefore spelt out, and each Latin word is held by its own marks.
"""

import re
from functools import lru_cache
from typing import Literal, NamedTuple

from codecheck.words import ARABIC, LRM, RLM

Direction = Literal["ltr", "rtl"]

WORD = re.compile(r"\w")
_LETTER = re.compile(r"[^\W\d_]")
_FOREIGN = re.compile("[^\u0600-\u06ff«»]+")
_FIGURES = re.compile("[\u0660-\u0669]+(?:[-./\u066b][\u0660-\u0669]+)+")
_COMBINATION = re.compile("(?:[A-Z]+|[\u0600-\u06ff ]+) [0-9]+: [0-9]")
_STATION = re.compile("( @ )")
_PLAIN = re.compile(r"[A-Za-z0-9]+(?:\.[0-9]+)?")
_QUOTED = re.compile("'[^']*'")
_PROSE = re.compile("[a-z]{2} [a-z]{2,} [a-z]{2}")
_JOINERS = "-_/."
# Punctuation, and a sign that has Arabic on its other side.
_EDGES = re.compile(
    r"^((?:[\s,:;!?*†·]|\.(?![0-9])|[-+=@×/–]\s)*)(.*?)((?:[\s.,:;!?†·]|\s[-+=@×/*–])*)\Z", re.DOTALL
)
_NO_BREAK, _SHORT = "\u00a0", 22  # a short formula or reference stays on one line
_PARTNERS = {"(": ")", "[": "]", ")": "(", "]": "["}


class TextRun(NamedTuple):
    text: str
    direction: Direction


@lru_cache(maxsize=4096)  # a long table says the same few things many times
def text_run(text: str, page: Direction) -> TextRun:
    """Punctuation alone runs as the page does, and so does a sentence that quotes the other script."""
    if not ARABIC.search(text):
        return TextRun(text, "rtl" if page == "rtl" and not WORD.search(text) else "ltr")
    if page == "rtl":
        return TextRun(text, "ltr" if is_english(text) else "rtl")
    first = _LETTER.search(text)
    is_arabic = (not first or ARABIC.match(first[0])) and not _PROSE.search(text)
    return TextRun(text, "rtl" if is_arabic else "ltr")


def held(text: str, direction: Direction = "rtl") -> str:
    """Plain text with marks around whatever is not Arabic."""
    if direction == "ltr":  # digits after an Arabic word would join its run
        return re.sub("(?<=[\u0600-\u06ff])(?=[^\u0600-\u06ff]*[0-9])(?![ ،]*[\u0600-\u06ff])", LRM, text)
    # A combination's terms, and a case and its station, follow each other as the Arabic words do.
    terms = re.split("(: | [+@] )", text) if _COMBINATION.match(text) else _STATION.split(text)
    if len(terms) > 1 and ARABIC.search(text):
        return "".join(RLM + term + RLM if n % 2 else held(term) for n, term in enumerate(terms))
    marked = _FOREIGN.sub(_foreign, text)
    return _FIGURES.sub(lambda run: re.sub("[-./]", rf"{LRM}\g<0>{LRM}", run[0]), marked)


def is_english(text: str) -> bool:
    """A sentence in English, which may quote an Arabic name."""
    return bool(_PROSE.search(text)) and not ARABIC.search(_QUOTED.sub("", text))


def _foreign(match: re.Match[str]) -> str:
    """A hyphen that touches an Arabic letter joins the parts of a name. It is no minus sign."""
    run, text = match[0], match.string
    start = int(run[0] in _JOINERS and text[: match.start()][-1:].isalpha())
    end = len(run) - int(run[-1] in _JOINERS and text[match.end() :][:1].isalpha() and len(run) > start)
    return run[:start] + _left_to_right(run[start:end]) + run[end:]


def _left_to_right(run: str) -> str:
    """The sentence's own punctuation stays outside, and so does a bracket whose partner is among the Arabic."""
    if not WORD.search(run):
        return run
    if (lone := _lone_bracket(run)) is not None:
        return _left_to_right(run[:lone]) + RLM + run[lone] + RLM + _left_to_right(run[lone + 1 :])
    before, core, after = _EDGES.findall(run)[0]
    if ". " in core and not re.search("[a-z]{3} [a-z]{2}", core):  # one Arabic sentence ends, and one begins
        first, _, second = core.partition(". ")
        return f"{before}{_left_to_right(first)}{RLM}. {_left_to_right(second)}{after}"
    if _PLAIN.fullmatch(core):  # it cannot come apart, and without marks it can be searched for
        return run
    words = (w if not w or (w[0] + w[-1]).isalpha() else LRM + w + LRM for w in core.split(" "))
    return f"{before}{(_NO_BREAK if len(core) <= _SHORT else ' ').join(words)}{after}"


def _lone_bracket(run: str) -> int | None:
    opened: list[int] = []
    for place, letter in enumerate(run):
        if letter in "([":
            opened.append(place)
        elif letter in ")]" and not (opened and run[opened.pop()] == _PARTNERS[letter]):
            return place
    return opened[0] if opened else None
