"""YAML, TOML and JSON to plain data, remembering the line of each key."""

import json
import re
import tomllib
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from codecheck.errors import InputError, Problem
from codecheck.files import MEGABYTE, read_text, unfenced
from codecheck.inputs.faults import Location, key_path
from codecheck.words import Words, joined, message, sentences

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
        invalid = message("syntax.invalid", language=language, cause=cause)
        return self.refusal(sentences(invalid, remedy), line)


_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_NULLS = ("~", "null", "Null", "NULL")


class _Anchored(NamedTuple):
    data: Any
    values: int
    depth: int


def parse_yaml(text: str, document: Parsed) -> None:
    """Every scalar stays the text that was typed, so `010` and `no` keep their meaning and `0.480` its digits."""
    try:
        events = yaml.parse(text, Loader=_LOADER)
        for number, _ in enumerate(e for e in events if isinstance(e, yaml.DocumentStartEvent)):
            start = next(events)
            if number == 0:
                document.data = _EventReader(events, document).value(start, ())
            elif getattr(start, "value", None) != "":
                raise document.refusal(message("syntax.second_document"), _line(start))
    except yaml.MarkedYAMLError as error:
        lacks_colon = "expected ':'" in str(error.problem)  # noticed only on the next line
        mark = (lacks_colon and error.context_mark) or error.problem_mark or error.context_mark
        lines = text.split("\n")
        number = min(mark.line, len(lines) - 1) if mark else 0
        remedy = "syntax.check_layout"
        if "\t" in lines[number]:
            remedy = "syntax.no_tabs"
        elif "flow" in str(error.context) and "،" in lines[number]:
            remedy = "syntax.latin_comma"
        elif lacks_colon:
            remedy = "syntax.key_and_colon"
        elif "flow" not in str(error.context) and lines[number].count(": ") == 1:
            remedy = "syntax.same_column"
        raise document.invalid("YAML", error.problem, number + 1, message(remedy)) from None
    except yaml.reader.ReaderError as error:
        line = text.encode()[: error.position].count(b"\n") + 1
        raise document.refusal(message("syntax.control_character"), line) from None


class _EventReader:
    """It never constructs a tag, and it counts an alias against the limits at its full size."""

    def __init__(self, events: Iterator[Any], document: Parsed) -> None:
        self._events = events
        self._document = document
        self._anchors: dict[str, _Anchored] = {}
        self._values = 0
        self._deepest = 0

    def value(self, event: Any, location: Location) -> Any:
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self._anchors:
                unknown = message("syntax.unknown_alias", alias=f"*{event.anchor}")
                raise self._document.refusal(unknown, _line(event))
            anchored = self._anchors[event.anchor]
            self._count(anchored.values, len(location) + anchored.depth, event)
            return anchored.data
        if event.tag:
            raise self._document.refusal(message("syntax.no_tags"), _line(event))
        values_before, deepest_before, self._deepest = self._values, self._deepest, 0
        self._count(1, len(location), event)
        data: Any
        if isinstance(event, yaml.MappingStartEvent):
            data = self._mapping(location)
        elif isinstance(event, yaml.SequenceStartEvent):
            data = self._sequence(location)
        else:
            data = None if event.value in _NULLS and not event.style else event.value
        if event.anchor:
            values, depth = self._values - values_before, self._deepest - len(location)
            self._anchors[event.anchor] = _Anchored(data, values, depth)
        self._deepest = max(self._deepest, deepest_before)
        return data

    def _count(self, values: int, depth: int, event: Any) -> None:
        self._values += values
        self._deepest = max(self._deepest, depth)
        self._document.hold_to_limits(depth, self._values, _line(event))

    def _sequence(self, location: Location) -> list[Any]:
        items: list[Any] = []
        while not isinstance(event := next(self._events), yaml.SequenceEndEvent):
            place = (*location, len(items))
            self._document.lines[place] = _line(event)
            items.append(self.value(event, place))
        return items

    def _mapping(self, location: Location) -> dict[str, Any]:
        entries: dict[str, Any] = {}
        while not isinstance(event := next(self._events), yaml.MappingEndEvent):
            if not isinstance(event, yaml.ScalarEvent):
                raise self._document.refusal(message("syntax.key_not_text"), _line(event))
            place = (*location, event.value)
            self._document.note_key(place, _line(event))
            entries[event.value] = self.value(next(self._events), place)
        merged = entries.pop("<<", [])
        for source in merged if isinstance(merged, list) else [merged]:
            if not isinstance(source, dict):
                raise self._document.refusal(message("syntax.bad_merge"), _line(event))
            entries = {**source, **entries}
        return entries


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1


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
    """The standard library gives no line numbers for TOML and JSON, so this follows their brackets and keys.

    It need not be right about a file that the real parser then refuses.
    """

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


_PARSERS = {".yaml": parse_yaml, ".yml": parse_yaml, ".toml": parse_toml, ".json": parse_json}
_REMEDIES = {
    ".xlsx": message("syntax.is_a_table"),
    ".csv": message("syntax.is_a_table"),
    ".txt": message("syntax.notepad"),
}


def read_document(path: Path) -> Parsed:
    parse = _PARSERS.get(path.suffix.lower())
    if parse is None:
        wrong = message("syntax.unknown_suffix", suffixes=joined(_PARSERS))
        raise InputError(Problem(sentences(wrong, _REMEDIES.get(path.suffix.lower())), str(path)))
    document = Parsed(str(path))
    parse(unfenced(read_text(path, MAX_BYTES)), document)
    return document
