"""A parsed file, and the limits that every parser holds it to."""

from dataclasses import dataclass, field
from typing import Any

from codecheck.errors import InputError, Problem
from codecheck.files import MEGABYTE
from codecheck.inputs.faults import Location, key_path
from codecheck.words import Words, message, sentences

MAX_BYTES = 5 * MEGABYTE
MAX_DEPTH = 20
MAX_VALUES = 500_000  # counting what aliases repeat


@dataclass
class Parsed:
    file: str
    data: Any = None
    lines: dict[Location, int] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)  # those that did not stop the parser

    def note_key(self, location: Location, line: int) -> None:
        if location in self.lines:
            twice = message("syntax.stated_twice", line=self.lines[location])
            self.problems.append(Problem(twice, self.file, line, key_path(location)))
        self.lines[location] = line

    def hold_to_limits(self, depth: int, values: int, line: int) -> None:
        if depth > MAX_DEPTH:
            raise self.refusal(message("syntax.too_deep", limit=MAX_DEPTH), line)
        if values > MAX_VALUES:
            raise self.refusal(message("syntax.too_many_values", limit=MAX_VALUES), line)

    def refusal(self, words: Words, line: int | None) -> InputError:
        return InputError(Problem(words, self.file, line))

    def invalid(self, language: str, cause: object, line: int, remedy: Words | None = None) -> InputError:
        """`cause` is the parser's own, and stays in English."""
        return self.refusal(
            sentences(message("syntax.invalid", language=language, cause=cause), remedy), line
        )
