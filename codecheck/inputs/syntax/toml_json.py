"""TOML and JSON. The standard library parses them but gives no line numbers, so a light scan finds those."""

import json
import re
import tomllib
from collections.abc import Iterator

from codecheck.errors import InputError
from codecheck.inputs.faults import Location
from codecheck.inputs.syntax.parsed import Parsed
from codecheck.words import message

_TOKEN = re.compile(
    r'''"""(?:\\.|[^\\])*?(?:"{3,5}|\\?\Z)|"(?:\\.|[^"\\\n])*+"?'''
    r"""|'''.*?(?:'{3,5}|\Z)|'[^'\n]*+'?"""
    r"""|\#[^\n]*|[\[\]{},:=.\n]|[^\s\[\]{},:=."'\#]+""",
    re.DOTALL,
)
_PUNCTUATION = frozenset("[]{},:=.\n")


def parse_json(text: str, document: Parsed) -> None:
    _Scan(document, ":").run(text)
    try:
        # Numbers stay as written, like YAML's.
        document.data = json.loads(text, parse_float=str, parse_int=str, parse_constant=str)
    except json.JSONDecodeError as error:
        before, after = text[: error.pos].rstrip(), text[error.pos :]
        remedy = None
        if after.startswith(("//", "/*", "#")):
            remedy = message("syntax.no_comments")
        elif before.endswith(",") and after.startswith(("}", "]")):
            remedy = message("syntax.last_comma")
        raise document.invalid("JSON", error.msg.lower(), error.lineno, remedy) from None


def parse_toml(text: str, document: Parsed) -> None:
    _Scan(document, "=").run(text)
    try:
        document.data = tomllib.loads(text, parse_float=lambda number: number.replace("_", ""))
    except ValueError as error:
        if document.problems:
            raise InputError(document.problems[0]) from None
        cause, _, place = str(error).partition(" (at ")
        line = re.match(r"line (\d+)", place)
        number = int(line[1]) if line else text.rstrip().count("\n") + 1
        raise document.invalid("TOML", cause[:100], number) from None


class _Scan:
    """Follows brackets and keys. It need not be right about a file that the real parser then refuses."""

    def __init__(self, document: Parsed, assignment: str) -> None:
        self._document = document
        self._assignment = assignment
        self._table: Location = ()  # TOML's current [table]
        self._array_lengths: dict[Location, int] = {}  # TOML's [[tables]]
        self._open: list[Location] = []  # for a list, the place of its current item; else its own
        self._is_list: list[bool] = []
        self._value: Location | None = None if assignment == "=" else ()  # the value that comes next
        self._words: list[str] = []
        self._line = 1

    def run(self, text: str) -> None:
        tokens = self._tokens(text)
        for token in tokens:
            if token == "[" and self._value is None and not self._open:
                self._header(tokens)
            else:
                self._take(token)
            depth = max(len(self._value or ()), len(self._open), len(self._words))
            self._document.hold_to_limits(depth, len(self._document.lines), self._line)

    def _tokens(self, text: str) -> Iterator[str]:
        for found in _TOKEN.finditer(text):
            if not found[0].startswith("#"):
                yield found[0]
            self._line += found[0].count("\n")

    def _take(self, token: str) -> None:
        in_list = bool(self._is_list) and self._is_list[-1]
        if in_list and self._value is not None and token not in ",]\n":
            self._document.lines.setdefault(self._value, self._line)
        if token in "[{":
            place = self._value or ()
            self._open.append((*place, 0) if token == "[" else place)
            self._is_list.append(token == "[")
            self._value = self._open[-1] if token == "[" else None
        elif token in "]}":
            del self._open[-1:], self._is_list[-1:]
            self._value, self._words = None, []
        elif token == "," and in_list:
            *parent, index = self._open[-1]
            self._value = self._open[-1] = (*parent, int(index) + 1)
        elif token == "," or (token == "\n" and not self._open and self._assignment == "="):
            self._value, self._words = None, []
        elif token == self._assignment and self._value is None:
            self._value = (*(self._open[-1] if self._open else self._table), *self._words)
            self._words = []
            self._document.note_key(self._value, self._line)
        elif self._value is None and token not in _PUNCTUATION:
            self._words.append(_unquoted(token))

    def _header(self, tokens: Iterator[str]) -> None:
        place: Location = ()
        is_array, line = False, self._line
        for token in tokens:
            if token == "\n":
                break
            is_array |= token == "["
            if token not in _PUNCTUATION:
                if place in self._array_lengths:
                    place = (*place, self._array_lengths[place] - 1)
                place = (*place, _unquoted(token))
                self._document.hold_to_limits(len(place), 0, line)
        if is_array:
            self._document.lines.setdefault(place, line)
            self._array_lengths[place] = count = self._array_lengths.get(place, 0) + 1
            place = (*place, count - 1)
        self._document.lines[place] = line
        self._table = place


def _unquoted(token: str) -> str:
    try:
        return str(json.loads(token)) if token[0] == '"' else token.strip("'")
    except ValueError:
        return token
