"""Load cases from a table: a row for each case of each element."""

import re
from functools import cache
from pathlib import Path
from typing import Any

from codecheck.design.document import model_of
from codecheck.elements import ELEMENT_TYPES
from codecheck.errors import InputError, Problem, closest, hint, quoted, warn
from codecheck.files import unreadable
from codecheck.inputs.declarations import declarations_of
from codecheck.inputs.faults import Location
from codecheck.tables.grids import Grid, note_unread
from codecheck.tables.headers import Table, column_label, find_table, letters, vocabulary, without_unit
from codecheck.tables.marks import FIGURE
from codecheck.tables.rows import Record, records, small_grids
from codecheck.units import Unit
from codecheck.words import Words, message, sentences

_ZERO = re.compile(r"[-+]?0*[.,]?0*(?<=0)(?:[eE][-+]?[0-9]+)?(\s*[A-Za-z]+)?|-")
_NAMING = vocabulary(element="id member connection joint", case="name load_case combination combo")


class ForceTable:
    """Every sheet that has the columns is read."""

    def __init__(self, path: Path, decimal: str | None) -> None:
        self._record_of: dict[Location, Record] = {}
        found = {grid: _table_in(grid) for grid in small_grids(path, decimal)}
        tables = [table for table in found.values() if table]
        if not tables:
            raise unreadable(path, message("design.needs_columns"))
        self._units = {table.grid: table.stated_units(_force_keys(table)) for table in tables}
        self._records = records(tables)
        if not self._records:
            warn(Problem(message("design.no_rows"), str(path)))
        self._first = tables[0]
        self._unread = [grid for grid, table in found.items() if not table]

    def added_to(self, elements: list[Any]) -> list[Any]:
        """The elements as written, each with its rows after its own cases."""
        filled = [{**e, "cases": [*e.get("cases", [])]} if _takes_cases(e) else e for e in elements]
        places = {_name(e.get("id")): n for n, e in enumerate(filled) if isinstance(e, dict)}
        folded = [name.casefold() for name in places]
        in_any_case = {name.casefold(): n for name, n in places.items() if folded.count(name.casefold()) == 1}
        problems = [
            Problem(message("design.unheaded_sheet"), grid.name)
            for grid in self._unread
            if self._seems_to_hold_forces(grid, set(folded))
        ]
        for record in self._records:
            name = _name(record.cells["element"])
            if (place := places.get(name, in_any_case.get(name.casefold()))) is None:
                unknown = sentences(
                    message("design.no_element", name=quoted(name)), hint(closest(name, places))
                )
                problems.append(record.problem(unknown if name else message("inputs.empty"), "element"))
            elif _takes_cases(element := filled[place]):
                self._record_of["elements", place, "cases", len(element["cases"])] = record
                element["cases"].append(self._case(record, _case_keys(str(element.get("type")))))
        if problems:
            raise InputError(*problems)
        note_unread(self._unread, message("design.no_columns"))
        return filled

    def problem(self, location: Location, words: Words) -> Problem | None:
        """The fault at its row and column, if it is in a case that came from here."""
        if (record := self._record_of.get(location[:4])) is None:
            return None
        key = str(location[4]).replace("name", "case") if len(location) > 4 else None
        return Problem(words, record.table.grid.name, record.row, column_label(key) if key else None)

    def _case(self, record: Record, own_keys: set[str]) -> dict[str, str]:
        """One table may serve several types, so a zero that this one has no key for is left out."""
        forces = {
            key: _with_unit(cell, unit)
            for key, unit in self._units[record.table.grid].items()
            if (cell := record.cells[key]) and (key in own_keys or not _ZERO.fullmatch(cell))
        }
        return ({"name": record.cells["case"]} if record.cells["case"] else {}) | forces

    def _seems_to_hold_forces(self, grid: Grid, ids: set[str]) -> bool:
        """It has a misspelt header, or it goes on from the first sheet with none."""
        first = self._first
        for row in grid.head:
            keys = {_words().get(letters(cell)) for cell in row} - {None}
            cells = {key: row[place] for key, place in first.places.items() if place < len(row)}
            is_header = keys & {"element", "case"} and keys & {
                key for key in _all_keys() if key.endswith("_Ed")
            }
            is_row = _name(cells.get("element")).casefold() in ids and cells.get("case")
            if is_header or (is_row and any(FIGURE.match(cells.get(key, "")) for key in _force_keys(first))):
                return True
        return False


def _table_in(grid: Grid) -> Table | None:
    table = find_table(grid, _words(), lambda keys: {"element", "case"} <= set(keys))
    if table and (unknown := list(table.unknown_columns(["element", "case", *_all_keys()]))):
        raise InputError(*unknown)
    return table


def _force_keys(table: Table) -> list[str]:
    return [key for key in table.places if key not in ("element", "case")]


def _with_unit(cell: str, unit: Unit | None) -> str:
    return f"{without_unit(cell, unit)} {unit.name}" if unit and FIGURE.search(cell[:3]) else cell


def _takes_cases(element: object) -> bool:
    return isinstance(element, dict) and isinstance(element.get("cases", []), list)


def _name(written: object) -> str:
    return " ".join(str(written).split())


@cache
def _all_keys() -> list[str]:
    return sorted(set().union(*map(_case_keys, ELEMENT_TYPES)) - {"name"})


@cache
def _words() -> dict[str, str]:
    """In any letter case, unless that is all that tells two keys apart."""
    folded = [letters(key) for key in _all_keys()]
    loose = {letters(key): key for key in _all_keys() if folded.count(letters(key)) == 1}
    exact = {key.replace("_", gap): key for key in _all_keys() for gap in "_, "}
    return loose | exact | _NAMING


@cache
def _case_keys(element_type: str) -> set[str]:
    if (name := element_type.strip().lower().replace(" ", "_")) not in ELEMENT_TYPES:
        return set()
    (case,) = declarations_of(model_of(name))["cases"].models
    return set(case.model_fields) - {"given", "hand"}
