"""The rows of members: from our own table, or from the assignment tables of SAP2000 or ETABS."""

import re
from collections.abc import Collection
from dataclasses import dataclass, field
from decimal import Decimal
from difflib import get_close_matches
from typing import Any

from codecheck.commands.audit.importers.csi_tables import IN_CONFLICT, NOT_STATED, differ, headers_of
from codecheck.commands.audit.importers.forces import holds_forces, member_names
from codecheck.commands.audit.importers.options import ImportOptions, Note, warning
from codecheck.elements.member.batch.members import CASE_KEYS, END_RATIOS, LENGTHS
from codecheck.elements.member.model import WITH_ACTIONS, Member
from codecheck.errors import InputError, Problem, quoted, some_of
from codecheck.tables.columns import Reader
from codecheck.tables.grids import Grid
from codecheck.tables.headers import REMARKS, Table, find_table, heading, letters, title_of, vocabulary
from codecheck.units import LENGTH, NUMBER, STRESS, Unit
from codecheck.words import Words, message

SIZES = {**dict.fromkeys(("d_0", "p_1", "e_2"), LENGTH), "f_y": STRESS, "f_u": STRESS}
DIMENSIONS = {**dict.fromkeys(LENGTHS, LENGTH), **SIZES}
_NOT_IN_TABLES = ("id", "given", "cases", "holes", "open_holes", "actions", *WITH_ACTIONS)
WORDED = [key for key in Member.model_fields if key not in (*DIMENSIONS, *_NOT_IN_TABLES)]
KEYS = [*WORDED, *DIMENSIONS, *CASE_KEYS]
_OURS = vocabulary(**dict.fromkeys(KEYS, "")) | headers_of("members")
_CSI = headers_of("csi_members")
# A sheet of the user's with one of these and no section adds to an analysis program's tables.
_ADDITIONS = set(KEYS) - {"section", "steel", "length", "type"}
_NAMES = ("section", "design_section", "steel")
_ADDED_WORDS = [letters(key) for key in _ADDITIONS]
_ALIKE = 0.85
_OF_BUCKLING = re.compile("^lcr|(buckling|effective|unbraced)length")
_NO_UNIT = Unit("", Decimal(1), NUMBER)


@dataclass
class MemberRow:
    id: str
    table: Table
    number: int
    cells: dict[str, Any] = field(default_factory=dict)
    added: "MemberRow | None" = None  # the user's own row for a member of an analysis program's

    @property
    def states_steel(self) -> bool:
        """In place of the analysis program's."""
        return bool(self.added and self.added.cells.keys() & {"steel", "f_y", "f_u"})

    def problem(self, key: str, fault: Words) -> Problem:
        row = self.added if self.added and key in self.added.table else self
        if key in row.table:
            return row.table.problem(fault, key, row.number)
        return row.table.problem(Problem(fault, key=key), None, row.number)


def member_tables(grids: list[Grid], with_forces: list[Grid]) -> list[Table]:
    """A model's tables may lie in both files. A table of the user's that has the sections stands alone."""
    tables = [table for grid in grids if (table := _member_table(grid))]
    if any(table.title for table in tables) or not any("section" in table for table in tables):
        tables += [table for grid in with_forces if grid not in grids and (table := _member_table(grid))]
    if not any("section" in table for table in tables):
        is_export = any(map(title_of, grids))
        lack = message("importers.no_exported_members" if is_export else "importers.no_members")
        raise InputError(Problem(lack, grids[0].source))
    return tables


def read_rows(tables: list[Table], options: ImportOptions, notes: list[Note]) -> list[MemberRow]:
    rows: dict[str, MemberRow] = {}
    is_exported = any(table.title and "section" in table for table in tables)
    titles = set()
    for table in sorted(tables, key=lambda t: (bool(t.title) != is_exported, "section" not in t)):
        _merge(rows, table, options, is_repeat=table.title in titles)
        titles.add(table.title)
    if not rows:
        raise InputError(Problem(message("importers.no_member_rows"), tables[0].grid.name))
    if redesigned := [row.id for row in rows.values() if _is_redesigned(row.cells)]:
        notes.append(warning(message("importers.design_section", names=some_of(redesigned))))
    if changed := [row.id for row in rows.values() if "modelled" in row.cells]:
        notes.append(warning(message("importers.other_section", names=some_of(changed))))
    if is_exported:
        notes.append(warning(message("importers.held_ends")))
    return list(rows.values())


def seems_to_head_members(row: list[str], *, is_titled: bool) -> bool:
    """A whole table of members may have been replaced on purpose, by the other file's."""
    headers = {letters(cell) for cell in row} - {"", *REMARKS}
    keys = {_OURS.get(header) for header in headers}
    if "member" not in keys and not {"story", "label"} <= keys:
        return False
    if is_titled:  # the programs' own tables have Frame, or Story and Label, and no key such as L_cr_z
        if any(name in _ADDITIONS for name, _ in map(heading, row)):
            return True
        return bool(headers & {"id", "member"}) and None not in keys and bool(keys & {"section", *_ADDITIONS})
    return "section" not in keys and bool(keys & _ADDITIONS)


def heads_a_key(header: str, table: Table) -> bool:
    """One of ours, in a program's table. Beside forces, a section or steel is only for the eye."""
    word = letters(header)
    return (
        word in _ADDED_WORDS
        or word.startswith("lcr")
        or (word in ("section", "steel") and "case" not in table)
    )


def seems_to_head_a_key(header: str) -> bool:
    """Even misspelt. A list of quantities has a length or a steel too, so those do not tell."""
    word = letters(header)
    return bool(_OF_BUCKLING.search(word) or get_close_matches(word, _ADDED_WORDS, 1, _ALIKE))


def _member_table(grid: Grid) -> Table | None:
    def is_named(keys: Collection[str]) -> bool:
        return "member" in keys or {"story", "label"} <= set(keys)

    def is_ours(keys: Collection[str]) -> bool:
        return is_named(keys) and (
            "section" in keys or bool(_ADDITIONS & set(keys) and not holds_forces(grid))
        )

    title = title_of(grid).lower()
    if not title and (table := find_table(grid, _OURS, is_ours)):
        if unknown := list(table.unknown_columns(["id", *KEYS])):
            raise InputError(*unknown)
        return table
    # A list of quantities has a steel or a length too, but among columns of its own.
    table = find_table(grid, _OURS, lambda keys: is_named(keys) and bool({"steel", "length"} & set(keys)))
    if table and not title and not any(table.unknown_columns([])):
        return table
    wanted = "length" if "connectivity" in title else "section"
    if "frame" in title and "material overwrite" in title:
        wanted = "steel"
    if title and wanted == "section" and not ("assign" in title and "frame" in title):
        return None
    if table := find_table(grid, _CSI, lambda keys: is_named(keys) and wanted in keys):
        table.title = table.title or "SAP2000 or ETABS"
    elif wanted == "steel":
        raise InputError(Problem(message("importers.lacks_material_columns"), grid.name))
    return table


def _merge(rows: dict[str, MemberRow], table: Table, options: ImportOptions, *, is_repeat: bool) -> None:
    """An analysis program spreads a member over several tables. Ours has it once, and has the last word.

    `is_repeat` is for a table that both files have.
    """
    table.is_name = lambda name: name.casefold() in rows
    reader, seen = Reader(table, options.decimal), set()
    units = table.units(DIMENSIONS) | {key: _NO_UNIT for key in END_RATIOS if key in table}
    worded = [key for key in (*WORDED, *CASE_KEYS, "design_section") if key in table and key not in units]
    for _ in reader.blocks():
        names, places = member_names(reader)
        columns: dict[str, list[Any]] = {
            **{
                key: reader.texts(key, required=False) if key in _NAMES else reader.quantities(key)
                for key in worded
            },
            **{key: reader.numbers(key, unit, required=False).tolist() for key, unit in units.items()},
        }
        for place, (name, number) in enumerate(
            zip((names[p] for p in places.tolist()), reader.rows.tolist(), strict=True)
        ):
            key = name.casefold()
            known = rows.get(key)
            is_addition = bool(known and known.table.title and not known.added and not table.title)
            if name and (key in seen or (known and not table.title and not is_addition)):
                reader.refuse(None, number, message("importers.repeated_member", name=quoted(name)))
            elif not (known or table.title or "section" in table):
                reader.refuse(None, number, message("importers.no_such_member", name=quoted(name)))
            seen.add(key)
            row = (
                MemberRow(name, table, number)
                if is_addition
                else rows.setdefault(key, MemberRow(name, table, number))
            )
            for column, values in columns.items():
                value = values[place]
                if value == value and value != "" and not (table.title and letters(str(value)) in NOT_STATED):
                    if differ(row.cells.setdefault(column, value), value) and is_repeat:
                        row.cells[IN_CONFLICT] = True
                    if column in DIMENSIONS and value <= 0:
                        reader.refuse(column, number, message("importers.not_positive"))
            if known and is_addition:
                _add(row, known)
    reader.finish()


def _add(own: MemberRow, exported: MemberRow) -> None:
    modelled = exported.cells.get("section", "")
    if own.cells.get("section", modelled) != modelled:
        exported.cells["modelled"] = modelled
    exported.cells |= own.cells
    exported.added = own


def _is_redesigned(cells: dict[str, Any]) -> bool:
    return "modelled" not in cells and cells.get("design_section") not in (None, cells.get("section"))
