"""Finds a table in a grid: its header, what each column means, and its units."""

import re
from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache

from codecheck.errors import InputError, Problem, closest, hint, letters_of, quoted
from codecheck.tables.grids import Grid
from codecheck.tables.marks import FIGURE
from codecheck.units import Dimension, Unit, parse_unit
from codecheck.words import Label, Words, joined, message, sentences

REMARKS = ("note", "notes", "comment", "comments", "remark", "remarks", "description", "ملاحظات", "ملاحظة")
_GROUPINGS = ("group", "level", "floor")

_WITH_UNIT = re.compile(r"(.*?) ?[\[(]([^\[(]*)[\])]")
# A header's other signs count for nothing, but these turn or hide the sense of an axial force.
_SIGNED_AXIAL = re.compile(r"(?=.*[-−–±∓|](?!Ed))\W*(N[\W_]?(Ed)?|P)\W*", re.IGNORECASE)


def heading(header: str) -> tuple[str, str]:
    """Its name, and the unit in its brackets."""
    text = " ".join(header.split())
    named = _WITH_UNIT.fullmatch(text) if len(text) < 200 else None
    return (named[1], named[2].strip()) if named else (text, "")


@lru_cache(maxsize=4096)
def letters(header: str) -> str:
    return letters_of(heading(header)[0])


def column_label(header: str) -> Label:
    """A problem's key."""
    return Label(message("tables.column", header=header))


def vocabulary(**spellings: str) -> dict[str, str]:
    """From each way of heading a column to its key."""
    return {letters(word): key for key, words in spellings.items() for word in (key, *words.split())}


@dataclass
class Table:
    grid: Grid
    header_row: int  # in the grid's head, from 0
    places: dict[str, int]  # by key
    title: str = ""  # of an analysis program's table, from its `TABLE:` row
    is_excerpt: bool = False  # the other columns are no concern of ours
    is_name: Callable[[str], bool] = lambda _: False  # of a row, which is then no sum even if called Total

    def __post_init__(self) -> None:
        self.headers = self.grid.head[self.header_row]
        self.unit_row: list[str] | None = None
        self.figures: set[int] = set()  # the places of the columns that hold figures
        self.unit_at: dict[int, Unit | None] = {}  # by place
        self.skipped = self.header_row + 1  # the rows above the data

    def __contains__(self, key: str) -> bool:
        return key in self.places

    def problem(self, words: Words, key: str | None = None, row: int | None = None) -> Problem:
        column = column_label(" ".join(self.headers[self.places[key]].split())) if key else None
        return Problem(words, self.grid.name, row or self.header_row + self.grid.first_row, column)

    def unknown_columns(self, known: Collection[str]) -> Iterator[Problem]:
        """A misspelt column must not pass for an absent one."""
        listed = message("tables.columns_are", names=joined(known)) if len(known) <= 50 else None
        for place, header in enumerate(self.headers):
            if header and place not in self.places.values() and letters(header) not in REMARKS + _GROUPINGS:
                unknown = message("tables.unknown_column", header=quoted(header))
                remedy = hint(closest(letters(header), known)) or listed
                yield self.problem(sentences(unknown, remedy, message("tables.head_it_notes")))

    def stated_units(self, keys: Collection[str]) -> dict[str, Unit | None]:
        """Of the columns of figures: each from brackets in its header, or from the row under it."""
        self._find_unit_row(keys)
        units, problems = {}, []
        for key in keys:
            place = self.places[key]
            texts = (heading(self.headers[place])[1], cell_at(self.unit_row or [], place))
            names = filter(None, map(_bare, texts))
            found = {name: parse_unit(name) or parse_unit(name.replace(" ", "")) for name in names}
            if not self.is_excerpt and _SIGNED_AXIAL.fullmatch(heading(self.headers[place])[0]):
                problems.append(self.problem(message("tables.signed_header"), key))
            elif unknown := [text for text, unit in found.items() if unit is None]:
                problems.append(self.problem(message("tables.unknown_unit", unit=quoted(unknown[0])), key))
            elif len({(unit.size, unit.dimension) for unit in found.values() if unit}) > 1:
                first, second = found
                problems.append(self.problem(message("tables.two_units", first=first, second=second), key))
            units[key] = self.unit_at[place] = next(iter(found.values()), None)
        if problems:
            raise InputError(*problems)
        return units

    def units(self, dimensions: Mapping[str, Dimension]) -> dict[str, Unit]:
        """As `stated_units`, where each column must have one of its own kind."""
        units, problems = {}, []
        for key, unit in self.stated_units([key for key in dimensions if key in self]).items():
            dimension = dimensions[key]
            if unit is None:
                usual = f"'{key} [{'m' if dimension.usual_unit == 'mm' else dimension.usual_unit}]'"
                missing = message("tables.no_unit", kind=dimension.bare_noun, example=usual)
                problems.append(self.problem(missing, key))
            elif unit.dimension != dimension:
                wrong = message("tables.wrong_unit", unit=quoted(unit.name), kind=dimension.noun)
                problems.append(self.problem(wrong, key))
            else:
                units[key] = unit
        if problems:
            raise InputError(*problems)
        return units

    @property
    def worded(self) -> set[int]:
        """The places of its columns that hold no figures."""
        return set(self.places.values()) - self.figures

    def see_figures(self, cells: list[str]) -> None:
        """Shows a row to the file's judge of decimal marks."""
        for place in self.figures:
            self.grid.marks.see(cell_at(cells, place), self.unit_at.get(place))

    def _find_unit_row(self, keys: Collection[str]) -> None:
        self.figures |= {self.places[key] for key in keys}
        number, row = _row_under(self.grid, self.header_row)
        cells = [_bare(cell_at(row, self.places[key])) for key in keys]
        has_units = not any(map(FIGURE.match, cells)) and any(cell and parse_unit(cell) for cell in cells)
        # SAP2000 has a row of units even in a table with no dimensions.
        has_types = self.title and cell_at(row, min(self.places.values())) == "Text"
        own = [cell_at(row, place) for place in self.places.values()]
        has_dashes = any(own) and not any(map(_bare, own)) and not any(map(FIGURE.match, row))
        if has_units or has_types or has_dashes:
            self.unit_row, self.skipped = row, number + 1


def find_table(
    grid: Grid,
    words: Mapping[str, str],
    is_header: Callable[[Collection[str]], bool],
    *,
    is_excerpt: bool = False,
) -> Table | None:
    """`words` has each header by its `letters`; or as it is spelt, where letter case tells two keys apart."""
    for number, row in enumerate(grid.head):
        keys = [
            header and (words.get(header) or words.get(heading(header)[0]) or words.get(letters(header)))
            for header in row
        ]
        if is_header(found := [key for key in keys if key]):
            title = title_of(grid)
            twice = next((key for key in found if found.count(key) > 1), None)
            if twice and not (title or is_excerpt):
                raise grid.refusal(message("tables.two_columns_for", key=twice), number + grid.first_row)
            return Table(grid, number, {key: keys.index(key) for key in found}, title, is_excerpt)
    return None


def find_column(grid: Grid, name: str) -> Table | None:
    """One column that the user names, among any others. Its key is `name`."""
    found = [(number, places) for number, row in enumerate(grid.head) if (places := _headed(row, name))]

    def lacks_unit(number: int, place: int) -> tuple[bool, bool]:
        beneath = _unit_under(grid, number, place)
        return not heading(grid.head[number][place])[1], not (beneath and parse_unit(beneath))

    if not found:
        return None
    # A title may repeat the column's name, but has no unit.
    number, places = min(found, key=lambda each: lacks_unit(each[0], each[1][0]))
    if len(places) > 1:
        raise grid.refusal(message("tables.two_columns_headed", header=quoted(name)), number + grid.first_row)
    table = Table(grid, number, {name: places[0]}, is_excerpt=True)
    table.figures = {place for place in range(len(table.headers)) if _has_measure(table, place)}
    return table


def title_of(grid: Grid) -> str:
    cells = (cell for row in grid.head[:5] for cell in row if cell.upper().startswith("TABLE:"))
    return next(cells, "")[6:].strip()


def cell_at(row: list[str], place: int) -> str:
    return row[place] if place < len(row) else ""


def without_unit(cell: str, unit: Unit) -> str:
    """A cell may repeat its column's unit."""
    figure = cell.removesuffix(unit.name).rstrip()
    return figure if figure[-1:].isdigit() else cell


def _headed(row: list[str], name: str) -> list[int]:
    """Letter case tells only between columns that differ in nothing else."""

    def loosely(text: str) -> str:
        return text.casefold().replace("_", " ")

    spellings = [(" ".join(header.split()), heading(header)[0]) for header in row]
    exact = [place for place, own in enumerate(spellings) if name in own]
    return exact or [place for place, own in enumerate(spellings) if loosely(name) in map(loosely, own)]


def _has_measure(table: Table, place: int) -> bool:
    """A column with a unit holds figures, even if the unit is none of ours, as seconds are."""
    beneath = _unit_under(table.grid, table.header_row, place)
    return bool(heading(table.headers[place])[1]) or beneath in ("s", "sec", "ms")


def _row_under(grid: Grid, number: int) -> tuple[int, list[str]]:
    return next(((n, row) for n, row in enumerate(grid.head) if n > number and any(row)), (number, []))


def _unit_under(grid: Grid, number: int, place: int) -> str:
    return _bare(cell_at(_row_under(grid, number)[1], place))


def _bare(unit: str) -> str:
    """A dash stands for no unit."""
    text = unit.strip("[]() ")
    return text if text.strip("-") and text.casefold() != "unitless" else ""
