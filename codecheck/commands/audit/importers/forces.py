"""The table of forces: our own, SAP2000's or ETABS's, read into compact columns."""

import re
from collections.abc import Collection
from typing import Any

import numpy as np
from numpy.typing import NDArray

from codecheck.commands.audit.importers.cases import MAX, CaseLabel, TabledCases
from codecheck.commands.audit.importers.csi_tables import headers_of
from codecheck.commands.audit.importers.options import ImportOptions, Note, warning
from codecheck.elements.member.batch.loaded import ForceRows, LoadCase
from codecheck.errors import InputError, Problem
from codecheck.progress import report_progress
from codecheck.tables.columns import Names, Reader
from codecheck.tables.grids import Grid
from codecheck.tables.headers import REMARKS, Table, find_table, letters, title_of
from codecheck.units import FORCE, LENGTH, MOMENT, read_quantity
from codecheck.words import message

DIMENSIONS = {"N": FORCE, "V_y": FORCE, "V_z": FORCE, "T": MOMENT, "M_y": MOMENT, "M_z": MOMENT}
# A solver's rounding, in N and N mm. Left in, it would put every member in compression and in torsion.
NOISE = {FORCE: 1e-3, MOMENT: 1.0}

_OURS = headers_of("forces")
_CSI = headers_of("csi_forces") | {"p": "N", "v2": "V_z", "v3": "V_y", "t": "T", "m3": "M_y", "m2": "M_z"}
_FRAME_FORCES = re.compile(
    r"((element|design) forces - (frame|beam|column|brace)s|(beam|column|brace)( design)? forces)\b",
    re.IGNORECASE,
)


def read_forces(
    grids: list[Grid], with_members: list[Grid], options: ImportOptions, notes: list[Note]
) -> "TabledForces":
    """A model's forces in the members' file count too, for each member and case that the forces' file lacks."""
    tables = [table for grid in grids if (table := _force_table(grid))]
    others = [table for grid in with_members if title_of(grid) and (table := _force_table(grid))]
    if not (tables or others):
        raise InputError(Problem(message("importers.no_forces"), grids[0].source))
    forces = TabledForces(options)
    for table in tables:
        forces.read(table)
    if tables and others:
        forces.hold_as_final()
        notes.append(warning(message("importers.both_files")))
    for table in others:
        forces.read(table)
    notes += [note for table in (*tables, *others) for note in _notes_on(table, options)]
    forces.finish(notes)
    return forces


def holds_forces(grid: Grid) -> bool:
    return _force_table(grid) is not None


def seems_to_head_forces(row: list[str], *, is_titled: bool) -> bool:
    """A program's other tables have forces too, so under a title only our own columns tell. Reactions have no N."""
    headers = {letters(cell) for cell in row} - {"", *REMARKS}
    ours = {_OURS.get(header) for header in headers}
    if is_titled:
        if headers & {"id", "member"} and ours & (DIMENSIONS.keys() - {"T"}):
            return True
        return None not in ours and "case" in ours and bool(ours & DIMENSIONS.keys())
    keys = ours | {_CSI.get(header) for header in headers}
    if headers & {"joint", "node", "support"}:
        return False
    is_named = "member" in keys or {"story", "label"} <= keys or {"case", "station"} <= keys
    return {"case", "N"} <= ours or (is_named and bool(keys & (DIMENSIONS.keys() - {"T"})))


def _force_table(grid: Grid) -> Table | None:
    def is_named(keys: Collection[str]) -> bool:
        return "case" in keys and ("member" in keys or {"story", "label"} <= set(keys))

    if table := find_table(grid, _CSI, lambda keys: is_named(keys) and {"station", *DIMENSIONS} <= set(keys)):
        headers = [letters(header).upper() for header in table.headers]
        for force in (name for name in ("P", "V2", "V3", "T", "M2", "M3") if headers.count(name) > 1):
            raise InputError(table.problem(message("importers.two_columns", force=force)))
        table.title = table.title or "SAP2000 or ETABS"
        return table

    def is_part(keys: Collection[str]) -> bool:
        is_of_frames = "station" in keys or {"member", "N"} <= set(keys)
        return is_named(keys) and is_of_frames and bool(DIMENSIONS.keys() & keys)

    title = title_of(grid)
    # A program's tables of design results and of hinges repeat some of the forces.
    is_incomplete = title and not re.search("design|hinge", title.lower()) and find_table(grid, _CSI, is_part)
    if is_incomplete or _FRAME_FORCES.match(title):
        raise InputError(Problem(message("importers.lacks_force_columns"), grid.name))
    table = None if title_of(grid) else find_table(grid, _OURS, is_named)
    if table and (unknown := list(table.unknown_columns(["member", "case", "station", *DIMENSIONS]))):
        raise InputError(*unknown)
    return table if table and DIMENSIONS.keys() & table.places.keys() else None


def _notes_on(table: Table, options: ImportOptions) -> list[Note]:
    if table.title:
        if options.compression_positive:
            raise InputError(Problem(message("importers.p_is_tension"), table.grid.name))
        return [Note(message("importers.csi"))]
    sign = "importers.compression_positive" if options.compression_positive else "importers.tension_positive"
    notes = [Note(message(sign))]
    if absent := [name for name in DIMENSIONS if name not in table]:
        notes.append(Note(message("importers.absent", names=", ".join(absent))))
    return notes


def member_names(reader: Reader) -> tuple[list[str], NDArray[np.integer]]:
    """ETABS names a member by its story and label."""
    if "member" in reader.table:
        return reader.names("member")
    parts, places = _combined(reader, ["story", "label"], required=2)
    return ["/".join(part) for part in parts], places


def _combined(
    reader: Reader, keys: list[str], required: int
) -> tuple[list[tuple[str, ...]], NDArray[np.integer]]:
    """The distinct combinations of several columns' names, and each row's place among them."""
    names, places = reader.names(keys[0])
    parts: list[tuple[str, ...]] = [(name,) for name in names]
    rows: NDArray[np.integer] = places
    for number, key in enumerate(keys[1:], 1):
        if key not in reader.table:
            parts = [(*part, "") for part in parts]
            continue
        names, places = reader.names(key, required=number < required)
        pairs, rows = np.unique(rows.astype(np.int64) * len(names) + places, return_inverse=True)
        parts = [(*parts[pair // len(names)], names[pair % len(names)]) for pair in pairs.tolist()]
    return parts, rows


class TabledForces:
    """One entry a row, once it is finished. N is positive in tension."""

    def __init__(self, options: ImportOptions) -> None:
        self.cases, self.member_names = TabledCases(options), Names()
        self.tables: list[Table] = []
        # For each member, its farthest station and where the table has it.
        self.farthest: dict[int, tuple[float, Table, int]] = {}
        self.row_count = 0  # of the rows that were read and chosen
        self.member = self.case = np.zeros(0, np.int32)
        self.columns: dict[str, NDArray[np.float64]] = {}
        self._options = options
        self._parts: dict[str, list[NDArray[np.generic]]] = {
            key: [] for key in ("member", "case", "station", "side", *DIMENSIONS)
        }
        self._final: NDArray[np.int64] | None = None
        self._left_out = self._neglected = 0
        self._blocks: dict[frozenset[str], list[int]] = {}  # by the forces that their tables have

    def read(self, table: Table) -> None:
        units = table.units({**DIMENSIONS, "station": LENGTH})
        reader = Reader(table, self._options.decimal)
        self.tables.append(table)
        for share in reader.blocks():
            names, places = member_names(reader)
            members = np.array([self.member_names.number(name) for name in names], np.int32)[places]
            block = {key: reader.numbers(key, unit) for key, unit in units.items()}
            if "station" in block:
                self._watch_stations(block["station"], members, reader)
            cases, sides, is_chosen = self._cases(reader)
            if self._final is not None:
                is_chosen &= ~np.isin(_pairs(members, cases), self._final)
            self._refuse_parted(table, members[is_chosen], cases[is_chosen])
            self._keep({"member": members, "case": cases, **sides, **block}, is_chosen)
            report_progress(message("progress.reading"), share)
        reader.finish()

    def _refuse_parted(self, table: Table, members: NDArray[np.int32], cases: NDArray[np.int32]) -> None:
        """Forces that act together would be checked apart, if one sheet had N and another M_y."""
        own, parts = frozenset(DIMENSIONS.keys() & table.places.keys()), self._parts
        self._blocks.setdefault(own, []).append(len(parts["member"]))
        for block in (block for forces, blocks in self._blocks.items() if forces != own for block in blocks):
            earlier = _pairs(parts["member"][block], parts["case"][block])
            for place in np.flatnonzero(np.isin(_pairs(members, cases), earlier))[:1]:
                member = self.member_names.shown[members[place]]
                case = self.cases.names.shown[cases[place]]
                raise InputError(table.problem(message("importers.parted_forces", member=member, case=case)))

    def hold_as_final(self) -> None:
        """Later tables add nothing to a member and case that has rows by now."""
        members, cases = (
            np.concatenate([np.zeros(0, np.int32), *self._parts[key]]) for key in ("member", "case")
        )
        self._final = np.unique(_pairs(members, cases))

    def _cases(
        self, reader: Reader
    ) -> tuple[NDArray[np.int32], dict[str, NDArray[np.int8]], NDArray[np.bool_]]:
        parts, places = _combined(reader, ["case", "case_type", "step_type", "step"], required=1)
        cases = self.cases
        numbers, sides, chosen = zip(
            *(cases.read(CaseLabel(*part), reader.table) for part in parts), strict=True
        )
        if not all(chosen):
            is_dropped = [
                not (own or cases.by_number[n].is_mode) for n, own in zip(numbers, chosen, strict=True)
            ]
            self._left_out += int(np.count_nonzero(np.array(is_dropped)[places]))
        side = {"side": np.array(sides, np.int8)[places]} if any(sides) else {}
        return np.array(numbers, np.int32)[places], side, np.array(chosen)[places]

    def _watch_stations(
        self, stations: NDArray[np.float64], members: NDArray[np.int32], reader: Reader
    ) -> None:
        for row in reader.rows[stations < -1e-6]:
            reader.refuse("station", row, message("importers.negative"))
        farthest = np.zeros(len(self.member_names.shown))
        np.fmax.at(farthest, members, stations)
        rows = np.zeros(len(farthest), np.int64)
        is_farthest = stations == farthest[members]
        rows[members[is_farthest]] = reader.rows[is_farthest]
        for member in np.flatnonzero(farthest).tolist():
            if member not in self.farthest or farthest[member] > self.farthest[member][0]:
                self.farthest[member] = (float(farthest[member]), reader.table, int(rows[member]))

    def _keep(self, block: dict[str, NDArray[np.generic]], is_chosen: NDArray[np.bool_]) -> None:
        count = int(np.count_nonzero(is_chosen))
        for key, parts in self._parts.items():
            column = block.get(key)
            if column is not None and count < len(is_chosen):
                column = column[is_chosen]
            if column is not None and key in DIMENSIONS:
                column = self._cleaned(key, column)
            if column is None or (key not in ("member", "case") and not column.any()):
                column = np.broadcast_to(0.0, count)  # which takes no memory
            parts.append(column)

    def _cleaned(self, key: str, column: NDArray[np.generic]) -> NDArray[np.generic]:
        values = column.astype(np.float64, copy=False)
        size = np.abs(values)
        counts = size > NOISE[DIMENSIONS[key]]
        if key == "T" and self._options.negligible_torsion:
            self._neglected += int(np.count_nonzero(counts & (size <= self._options.negligible_torsion)))
            counts &= size > self._options.negligible_torsion
        return values * counts * (-1 if key == "N" and self._options.compression_positive else 1)

    def finish(self, notes: list[Note]) -> None:
        self.cases.refuse_idle_patterns()
        self.row_count = sum(map(len, self._parts["member"]))
        if not self.row_count:
            if not self.cases.by_number:
                raise InputError(message("importers.no_rows"))
            raise InputError(
                message("importers.no_chosen_rows" if self._left_out else "importers.only_modes")
            )
        self.member, self.case = (
            np.concatenate(self._parts.pop(key), dtype=np.int32) for key in ("member", "case")
        )
        for key in list(self._parts):  # one at a time, so that only one column is ever held twice
            if any(part.strides[0] for part in self._parts[key] if len(part)):
                self.columns[key] = np.concatenate(self._parts.pop(key), dtype=np.float64)
        _mark_repeated(self)
        _add_other_sign(self)
        notes += self.cases.notes(self._left_out)
        if self._options.negligible_torsion:
            limit = read_quantity(f"{self._options.negligible_torsion / 1e6:g} kNm", MOMENT)
            notes.append(Note(message("importers.torsion_neglected", rows=self._neglected), True, limit))

    def rows(self) -> ForceRows:
        named = zip(self.cases.names.shown, self.cases.by_number.values(), strict=True)
        cases = [LoadCase(name, case.is_envelope, case.is_unsigned, case.is_exported) for name, case in named]
        has_stations = any("station" in table for table in self.tables)
        return ForceRows(self.member_names.shown, cases, self.member, self.case, self.columns, has_stations)


def _pairs(members: NDArray[Any], cases: NDArray[Any]) -> NDArray[np.int64]:
    pairs: NDArray[np.int64] = members.astype(np.int64) << 32 | cases
    return pairs


def _mark_repeated(forces: TabledForces) -> None:
    """A point load doubles one station. An envelope with no steps doubles them all, and so both ends."""
    if (stations := forces.columns.get("station")) is None:
        return
    doubled = []
    for extreme, start in ((np.minimum, np.inf), (np.maximum, -np.inf)):
        ends = np.full(len(forces.member_names.shown), start)
        extreme.at(ends, forces.member, stations)
        rows = np.flatnonzero(stations == ends[forces.member])
        pairs = _pairs(forces.member[rows], forces.case[rows])
        order = np.argsort(pairs, kind="stable")
        rows, pairs = rows[order], pairs[order]
        again = np.flatnonzero(pairs[1:] == pairs[:-1])
        differs = np.zeros(len(again), np.bool_)
        for column in forces.columns.values():
            differs |= column[rows[again]] != column[rows[again + 1]]
        doubled.append((pairs[again], pairs[again[differs]]))
    (first, first_differing), (last, last_differing) = doubled
    repeated = np.intersect1d(np.intersect1d(first, last), np.union1d(first_differing, last_differing))
    for number in np.unique(repeated & 0xFFFFFFFF).tolist():
        forces.cases.by_number[number].is_repeated = True


def _add_other_sign(forces: TabledForces) -> None:
    """A spectrum's forces act both ways. An export with no case types shows one by its Max rows, never negative."""
    for number, case in forces.cases.by_number.items():
        if case.is_exported and not case.type and case.sides == {MAX}:
            rows = forces.case == number
            case.is_unsigned = all((forces.columns[key][rows] >= 0).all() for key in forces.columns)
    if unsigned := [number for number, case in forces.cases.by_number.items() if case.is_unsigned]:
        rows = np.isin(forces.case, unsigned)
        forces.member, forces.case = (np.append(each, each[rows]) for each in (forces.member, forces.case))
        for key, column in forces.columns.items():
            forces.columns[key] = np.append(column, column[rows] * (1 if key == "station" else -1))
