"""A parsed file, and the limits that every parser holds it to."""

from dataclasses import dataclass, field
from typing import Any

from codecheck.errors import InputError, Problem
from codecheck.files import MEGABYTE
from codecheck.inputs.model import Location, key_path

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
            message = f"is stated twice; first on line {self.lines[location]}. Keep one."
            self.problems.append(Problem(message, self.file, line, key_path(location)))
        self.lines[location] = line

    def hold_to_limits(self, depth: int, values: int, line: int) -> None:
        if depth > MAX_DEPTH:
            raise self.refusal(f"is nested deeper than the limit of {MAX_DEPTH} levels.", line)
        if values > MAX_VALUES:
            raise self.refusal(f"holds more than the limit of {MAX_VALUES} values, counting aliases.", line)

    def refusal(self, message: str, line: int | None) -> InputError:
        return InputError(Problem(message, self.file, line))
