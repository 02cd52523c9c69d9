"""The sheets that no reader took. One that seems to hold what a verdict turns on is refused."""

import re
from collections.abc import Collection, Iterator

from codecheck.commands.audit.importers.forces import (
    DIMENSIONS,
    TabledForces,
    holds_forces,
    seems_to_head_forces,
)
from codecheck.commands.audit.importers.member_tables import (
    heads_a_key,
    seems_to_head_a_key,
    seems_to_head_members,
)
from codecheck.commands.audit.importers.options import Note, warning
from codecheck.errors import InputError, Problem, quoted, some_of
from codecheck.tables.grids import Grid
from codecheck.tables.headers import Table, cell_at, letters, title_of
from codecheck.words import Words, message

_FIGURE = re.compile(r"[-+]?[.,]?[0-9]")
_MATTERS = re.compile("frame|beam|column|brace|steel|material|connectivity|restraint", re.IGNORECASE)


def refuse_shared_sheets(grids: list[Grid]) -> None:
    """Only the first table of a sheet is read."""
    for grid in grids:
        for title in filter(_MATTERS.search, grid.titles()[1:]):
            raise InputError(Problem(message("importers.second_table", title=quoted(title)), grid.name))


def refuse_added_columns(tables: list[Table]) -> None:
    """A program's table has many columns that are passed over, and the user's must not be among them."""
    for table in (table for table in tables if table.title):
        for place, header in enumerate(table.headers):
            if place not in table.places.values() and heads_a_key(header, table):
                raise InputError(table.problem(message("importers.added_column", header=quoted(header))))


def notes_on_unread(grids: list[Grid], forces: TabledForces) -> Iterator[Note]:
    """An analysis program exports many tables that are no concern of ours; a user's own sheet may be a slip."""
    if problems := [Problem(fault, grid.name) for grid in grids if (fault := _fault(grid, forces))]:
        raise InputError(*problems)
    if names := [grid.name for grid in grids if any(map(any, grid.head)) and not title_of(grid)]:
        yield warning(message("importers.unread", names=some_of(names)))


def _fault(grid: Grid, forces: TabledForces) -> Words | None:
    is_titled = bool(title_of(grid))
    if not is_titled and holds_forces(grid):  # the user named another file of forces in their place
        return None
    for row in grid.head:
        if seems_to_head_forces(row, is_titled=is_titled) or (not is_titled and _goes_on(row, forces)):
            return message("importers.titled" if is_titled else "importers.unheaded_forces")
        if seems_to_head_members(row, is_titled=is_titled):
            return message("importers.titled" if is_titled else "importers.keys_elsewhere")
    header = None if is_titled else _misheaded_key(grid, forces)
    return message("importers.misheaded", header=quoted(header)) if header else None


def _misheaded_key(grid: Grid, forces: TabledForces) -> str | None:
    """The header of a key, above rows that name members. A whole table of members may have been replaced on purpose."""
    names = forces.member_names.numbers
    for number, row in enumerate(grid.head):
        if _names_one(row, names) or "section" in map(letters, row):
            return None
        for place, header in enumerate(row):
            beneath = (below for below in grid.head[number + 1 :] if cell_at(below, place))
            if seems_to_head_a_key(header) and any(_names_one(below, names) for below in beneath):
                return header
    return None


def _names_one(row: list[str], names: Collection[str]) -> bool:
    """By its first cells, as a name or as a story and a label."""
    cells = [cell.casefold() for cell in row if cell]
    return any(name in names for name in (*cells[:2], "/".join(cells[:2])))


def _goes_on(row: list[str], forces: TabledForces) -> bool:
    """It fits a table of forces, as on a second sheet with no header."""
    for table in forces.tables:
        cells = {key: cell_at(row, place) for key, place in table.places.items()}
        name = cells.get("member") or f"{cells.get('story')}/{cells.get('label')}"
        case = cells["case"]
        is_case = case in forces.cases.names.numbers or bool(case and not _FIGURE.match(case))
        is_named = is_case and name.casefold() in forces.member_names.numbers
        is_as_wide = not any(row[len(table.headers) :])
        if is_named and is_as_wide and all(_FIGURE.match(cells[key]) for key in DIMENSIONS if key in cells):
            return True
    return False
