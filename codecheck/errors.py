"""Errors that users can act on. The command line prints them without a traceback and exits with 2."""

import warnings
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from difflib import get_close_matches

from codecheck.words import RLM, Phrase, Words, either, joined, message

UNWORDED = Phrase("")  # of a problem that only holds a place, in case something there turns out wrong


@dataclass(frozen=True)
class Problem(Words):
    """One thing wrong, and where. It may fill a gap of another, as a table's fault does under the design's key."""

    words: Words
    file: str | None = None
    line: int | None = None
    key: str | None = None

    @property
    def id(self) -> str | None:
        return self.words.id

    @property
    def message(self) -> str:
        return self.words.en

    @property
    def values(self) -> Iterable[object]:
        return self.file, self.key, self.words

    def text(self, language: str) -> str:
        return self._line().text(language)

    def for_terminal(self, language: str) -> str:
        return (RLM if language == "ar" else "") + self._line().for_terminal(language)

    def _line(self) -> Words:
        place: Words | str | None = self.file
        if self.file and self.line:
            place = (
                joined((self.file, str(self.line)), ":")
                if isinstance(place, Words)
                else f"{place}:{self.line}"
            )
        return joined(filter(None, (place, self.key, self.words)), ": ")


class CodecheckError(Exception):
    """Base of every error that codecheck raises on purpose."""

    def __init__(self, *problems: Words | str) -> None:
        said = (Phrase(each) if isinstance(each, str) else each for each in problems)
        self.problems = tuple(each if isinstance(each, Problem) else Problem(each) for each in said)
        super().__init__(*self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class InputError(CodecheckError):
    """A design, a table or an option is wrong."""


class RuleError(CodecheckError):
    """The clause files are wrong: they do not load, or they give a symbol twice or not at all."""


class OutputError(CodecheckError):
    """A report cannot be written."""


class CodecheckWarning(UserWarning):
    """Something that the user should know, and that stops nothing."""

    def __init__(self, problem: Problem) -> None:
        super().__init__(problem)
        self.problem = problem


_held: ContextVar[list[CodecheckWarning] | None] = ContextVar("held", default=None)


def warn(problem: Problem, kind: type[CodecheckWarning] = CodecheckWarning) -> None:
    if (held := _held.get()) is None:
        warnings.warn(kind(problem), stacklevel=3)
    else:
        held.append(kind(problem))


@contextmanager
def held_warnings() -> Iterator[list[CodecheckWarning]]:
    """Ours, from this thread alone. `warnings.catch_warnings` would take those of the whole host program."""
    held: list[CodecheckWarning] = []
    token = _held.set(held)
    try:
        yield held
    finally:
        _held.reset(token)


class BadValue(ValueError):
    """A value is wrong. Whoever catches this knows the file and the place."""

    def __init__(self, words: Words) -> None:
        super().__init__(words)
        self.words = words


def cause_of(error: Exception) -> Words:
    """A library's own errors stay in English."""
    if isinstance(error, CodecheckError):
        return joined(error.problems, "\n")
    return next((said for said in error.args if isinstance(said, Words)), None) or Phrase(str(error))


def hint(matches: Sequence[str]) -> Words | None:
    """A sentence that offers them, if there are any."""
    return message("common.did_you_mean", names=either(matches)) if matches else None


def closest(word: str, known: Iterable[str], count: int = 1) -> list[str]:
    """The known words most like `word`, ignoring case and punctuation."""
    by_letters: dict[str, list[str]] = {}
    for name in known:
        by_letters.setdefault(letters_of(name), []).append(name)
    matches = get_close_matches(letters_of(word[:80]), by_letters, count)
    return [name for match in matches for name in by_letters[match]][:count]


def some_of(names: Sequence[str], limit: int = 12) -> str:
    return ", ".join(names[:limit]) + (f", ... (+{len(names) - limit})" if len(names) > limit else "")


def quoted(value: object) -> str:
    """A user's text for a message: short, and free of control characters."""
    text = str(value)
    return repr(text if len(text) <= 60 else text[:57] + "...")


def letters_of(word: str) -> str:
    """Without case and punctuation."""
    return "".join(filter(str.isalnum, word.casefold()))
