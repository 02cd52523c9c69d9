"""A hand calculation in a CSV file or a workbook, laid out as its writer likes. No line with a figure is passed over."""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from codecheck.commands.verify.written_lines import EVERYDAY_WORDS, WrittenLine
from codecheck.errors import UNWORDED, InputError, Problem
from codecheck.files import unreadable
from codecheck.rules.spelling import Spellings
from codecheck.tables.grids import Grid, note_unread
from codecheck.tables.headers import cell_at, find_table, heading, letters, vocabulary
from codecheck.tables.rows import Screen, small_grids
from codecheck.units import LENGTH, NUMBER, Unit, parse_unit
from codecheck.words import Words, message

_NUMERIC = re.compile(r"[-+]?[.,]?[0-9]")
_DATE_OR_CLAUSE = re.compile(r"[0-9]+(?:[-/:][0-9]|\.[0-9]+\.[0-9]{1,2}\b|\.[0-9]{1,2}\.[0-9])")
_FIGURE_IN_TEXT = re.compile(
    r"(?<=[ :])([-+]?[0-9]+(?:[.,][0-9]+)*(?:[eE][-+]?[0-9]+)?)(?: ?([^\s0-9.,]\S*)|$)"
)
_SPOILT = re.compile(r"[~≈<>≤≥±]+ ?[-+]?[.,]?[0-9]|#[A-Z/0]+[!?]?$")
_FACTOR = re.compile(r"[-+]?[0-9][.,][0-9]+")
_DESCRIPTION = re.compile(r"[0-9]+\.?|.*\s.*|\w[^\W\dA-Z_]{4,}")
_CEILINGS = {LENGTH: 1e6, NUMBER: 1e3}  # E and N_cr leave none for a stress or a force
_COLUMNS = vocabulary(**EVERYDAY_WORDS["columns"])
_LABELS = set(map(letters, EVERYDAY_WORDS["labels"]))
_VERDICTS, _CURVES = EVERYDAY_WORDS["verdicts"], EVERYDAY_WORDS["curves"]


@dataclass(frozen=True)
class _Row:
    name: str
    value: list[str]  # its figure or word, then its unit
    fault: Words | None = None

    @property
    def bare_unit(self) -> Unit | None:
        """1.136 with no unit is a factor. 500.000 may be a number of cycles."""
        return parse_unit("") if _FACTOR.fullmatch(cell_at(self.value, 0)) else None


def lines_in(path: Path, element: str, decimal: str | None, spellings: Spellings) -> list[WrittenLine]:
    """From every sheet, or from the one that is named after the element."""
    grids = small_grids(path, decimal)
    chosen = [grid for grid in grids if (grid.sheet or "").strip().casefold() == element.casefold()] or grids
    note_unread([grid for grid in grids if grid not in chosen], message("verify.other_sheet"))
    found = [
        (line, Problem(UNWORDED, grid.name, number, line.name[:60]))
        for grid in chosen
        for number, line in _HandSheet(grid, spellings).lines()
    ]
    if not found:
        raise unreadable(path, message("verify.no_values"))
    marks = grids[0].marks
    marks.ceilings = _CEILINGS
    for line, _ in found:
        marks.see(" ".join(line.value), line.bare_unit)
    entries = []
    for line, place in found:
        value = marks.settled(" ".join(line.value), line.bare_unit, partial(_at, place))
        entries.append(WrittenLine(line.name, value, place, is_loose=True, fault=line.fault))
    if doubts := marks.problems():
        raise InputError(*doubts)
    return entries


def _at(place: Problem, words: Words) -> Problem:
    return replace(place, words=words)


class _HandSheet:
    def __init__(self, grid: Grid, spellings: Spellings) -> None:
        self._grid, self._spellings = grid, spellings

    def lines(self) -> Iterator[tuple[int, _Row]]:
        """Where columns are headed Symbol and Value among others, those two and Unit are read."""
        table = find_table(self._grid, _COLUMNS, _is_header, is_excerpt=True)
        if table is None:
            yield from ((n, line) for n, cells in self._grid.rows() for line in self._read(cells))
            return
        symbol, value = table.places["symbol"], table.places["value" if "value" in table else "result"]
        places = [symbol, value, *([table.places["unit"]] if "unit" in table else [])]
        table.figures = {value}
        screen = Screen(table)
        for number, cells in self._grid.rows():
            picked = [cell_at(cells, place) for place in places]
            others = [cell for place, cell in enumerate(cells) if place not in places]
            if number <= table.skipped:
                lines = self._certain(cells)
            elif (
                any(cells[len(table.headers) :])
                or screen.split_number(cells)
                or (picked[1] and not picked[0])
            ):
                lines = self._read(cells)  # it may be split at the commas of its symbol or its number
            elif not picked[1]:
                lines = self._certain(cells) or self._read(picked)
            else:
                lines = self._read(picked) + self._certain(others, in_words=False)
            yield from ((number, line) for line in lines)

    def _read(self, row: list[str]) -> list[_Row]:
        cells = [piece for cell in row for piece in map(str.strip, cell.split("=")) if piece]
        cells = [cell for cell in cells if cell.lower() not in _VERDICTS] or [""]
        split = next((place for place, cell in enumerate(cells) if place and _NUMERIC.match(cell)), None)
        if split is None:
            has_verdict = any(cell.lower() in _VERDICTS for cell in row)
            return self._in_words(cells) or self._without_figure(cells, has_verdict=has_verdict)
        name, unit = heading(self._name(cells[:split]))
        if _NUMERIC.match(unit):
            name, unit = self._name(cells[:split]), ""
        if not self._is_known(name) and (_is_label(name) or _DATE_OR_CLAUSE.match(cells[split])):
            return self._certain(cells[split + 1 :])
        figure, *rest = cells[split:]
        if rest and _NUMERIC.match(rest[0]) and not _DATE_OR_CLAUSE.match(rest[0]):
            return [_Row(name, [figure], message("verify.two_numbers"))]
        units = [unit, rest.pop(0).removesuffix(".")] if rest and _is_unit_of(figure, unit, rest) else [unit]
        value = [figure, *dict.fromkeys(text for text in units if text.strip("-"))]
        return [_Row(name, value), *self._certain(rest, in_words=False)]

    def _certain(self, cells: list[str], *, in_words: bool = True) -> list[_Row]:
        """Among titles and remarks, a figure counts only with a known symbol or a unit."""
        if not in_words and not any(map(_NUMERIC.match, cells[1:])):
            return []
        return [
            line
            for line in (self._read(cells) if any(cells) and len(cells) <= 100 else [])
            if _NUMERIC.match(cell_at(line.value, 0))
            and (self._is_known(line.name) or not line.value[-1][-1].isdigit())
        ]

    def _in_words(self, cells: list[str]) -> list[_Row]:
        """A symbol and its figure in one cell, as in `Nb,Rd 988 kN`."""
        if len(cells) > 1 and self._is_known(self._name(cells[:-1])) and self._grid.delimiter != ",":
            return []
        text = " " + ",".join(cells)[:500]
        for found in _FIGURE_IN_TEXT.finditer(text):
            before, figure, unit = text[: found.start()].strip(" :"), found[1], found[2] or ""
            name = self._name(before.split(",")) if len(cells) > 1 else before
            last = name.replace(",", " ").rpartition(" ")[2]
            # Floor 2, IPE 360 and EN 1993 are names.
            is_name = _is_label(last) or bool(_DATE_OR_CLAUSE.match(figure))
            is_name = is_name or (figure.isdigit() and (last.isupper() or " " in name))
            if _is_unit(unit) if unit else self._is_known(name) or not is_name:
                return [_Row(name or figure, [figure, *filter(None, [unit])])]
        return []

    def _without_figure(self, cells: list[str], *, has_verdict: bool) -> list[_Row]:
        """A choice, such as a curve; a symbol whose value is missing or spoilt, as `~78` is; or else prose."""
        if any(letters(cell) in _COLUMNS for cell in cells):
            return []
        is_title = _is_label(cells[0]) and not self._is_known(cells[0])
        for place in () if is_title else range(min(len(cells) - 1, 10), 0, -1):
            name, value = self._name(cells[:place]), cells[place]
            unit = [cell for cell in cells[place + 1 : place + 2] if _is_unit(cell)]
            has_digits = any(map(str.isdigit, value)) and not _is_unit(value)
            is_spoilt = _SPOILT.match(value) or (has_digits and unit)
            if is_spoilt or (self._is_known(name) and (has_digits or not has_verdict)):
                return [_Row(name, [value, *unit])]
        if has_verdict:
            return []
        if len(cells) > 1 and cells[-1] in _CURVES and not _is_label(name := self._name(cells[:-1])):
            return [_Row(name, cells[-1:])]
        if _NUMERIC.match(cells[0]) and len(cells) == 2 and _is_unit(cells[1]):
            return [_Row(cells[0], cells)]
        name = ",".join(cells)
        return [_Row(name, [], message("verify.no_value"))] if self._is_known(name) else []

    def _name(self, cells: list[str]) -> str:
        """Unquoted, the commas of Nb,z,Rd split it over several cells. A description may come before it."""
        while len(cells) > 1 and not self._is_known(heading(",".join(cells))[0]):
            if self._grid.delimiter == "," and not _DESCRIPTION.fullmatch(cells[0]):
                break
            cells = cells[1:][-8:]
        return ",".join(cells).rstrip(": ")

    def _is_known(self, name: str) -> bool:
        return bool(self._spellings.candidates(name))


def _is_header(keys: Collection[str | None]) -> bool:
    return "symbol" in keys and ("value" in keys or "result" in keys)


def _is_unit(text: str) -> bool:
    return text == "%" or parse_unit(text) is not None


def _is_unit_of(figure: str, bracketed: str, rest: list[str]) -> bool:
    """A clause or a comment may follow a unit. A lone word after a bare figure is taken as a misspelt unit."""
    is_bare = not bracketed and figure[-1].isdigit()
    is_lone_word = len(rest) == 1 and rest[0][0].isalpha() and " " not in rest[0]
    return rest[0] == "-" or _is_unit(rest[0]) or (is_bare and is_lone_word)


def _is_label(name: str) -> bool:
    return all(letters(word) in _LABELS for word in name.split())
