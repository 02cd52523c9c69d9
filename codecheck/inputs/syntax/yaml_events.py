"""YAML, built from the parser's events.

Every scalar stays the text that was typed, so `010` and `no` keep their meaning and `0.480` its digits.
No tag is ever constructed, and an alias counts against the limits at its full size.
"""

from collections.abc import Iterator
from typing import Any, NamedTuple

import yaml

from codecheck.inputs.faults import Location
from codecheck.inputs.syntax.parsed import Parsed
from codecheck.words import message

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_NULLS = ("~", "null", "Null", "NULL")


class _Anchored(NamedTuple):
    data: Any
    values: int
    depth: int


def parse_yaml(text: str, document: Parsed) -> None:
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
            self._anchors[event.anchor] = _Anchored(
                data, self._values - values_before, self._deepest - len(location)
            )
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
