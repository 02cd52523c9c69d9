"""Members joined to their forces."""

import hashlib
import re
from collections.abc import Iterator
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from codecheck.analysis.moment_diagram import Floats
from codecheck.commands.audit.importers.case_keys import RATIOS
from codecheck.commands.audit.importers.forces import Forces
from codecheck.commands.audit.request import Request
from codecheck.design import Design
from codecheck.elements.member.batch.gaps import Flags, Places
from codecheck.elements.member.batch.members import Members
from codecheck.elements.member.batch.stations import Stations
from codecheck.engine.columns.algebra import choice_of, code_of
from codecheck.errors import InputError
from codecheck.inputs.given import read_given
from codecheck.rules import Registry

# A station may lie this far past the end, since lengths are printed rounded.
LENGTH_ALLOWANCE = 0.01


class Model:
    """A group is one member under one case. Groups are in an order that the order of the rows does not affect."""

    def __init__(self, design: Design, registry: Registry, members: Members, forces: Forces) -> None:
        self.design, self.registry = design, registry
        self.members, self._member_columns = members.alike_together(registry)
        self._forces = forces
        self.has_stations = forces.has_stations

        places = {name.casefold(): number for number, name in enumerate(self.members.ids)}
        named = forces.member_names.shown
        member_of = np.array([places.get(name.casefold(), len(places)) for name in named], np.int64)
        self._hold_stations_to_lengths(member_of)
        cases, shown = forces.cases.by_number, forces.cases.names.shown
        case_order = sorted(cases, key=lambda number: _naturally(shown[number]))
        self.case_names = [shown[number] for number in case_order]
        self._is_envelope = np.array([cases[number].is_envelope for number in case_order])
        self._is_unsigned = np.array([cases[number].is_unsigned for number in case_order])
        self._is_exported = np.array([cases[number].is_exported for number in case_order])

        keys = member_of[forces.member] * len(case_order) + np.argsort(case_order)[forces.case]
        self._order = np.argsort(keys, kind="stable")
        keys = keys[self._order]
        keys = keys[: np.searchsorted(keys, len(places) * len(case_order))]  # the rest have no member
        self._starts = np.flatnonzero(
            np.concatenate([[True], keys[1:] != keys[:-1], [True]])[len(keys) == 0 :]
        )
        self.group_member, self.group_case = (
            part.astype(np.int32) for part in divmod(keys[self._starts[:-1]], len(case_order))
        )
        self.row_count = forces.row_count
        rows = np.bincount(forces.member, minlength=len(named))
        known = {name.casefold() for name in (*members.unknown, *members.not_steel)}
        strays = (number for number in np.flatnonzero((member_of == len(places)) & (rows > 0)).tolist())
        self.strays = {named[n]: int(rows[n]) for n in strays if named[n].casefold() not in known}

    def _hold_stations_to_lengths(self, member_of: NDArray[np.int64]) -> None:
        """A station past the end means a wrong length or unit, and a buckling length that is too short."""
        lengths, problems = self.members.lengths["length"].tolist(), []
        for number, (station, table, row) in self._forces.farthest.items():
            member = int(member_of[number])
            if member < len(lengths) and station > (1 + LENGTH_ALLOWANCE) * lengths[member]:
                end = f"the end of {self.members.ids[member]}, which is {lengths[member] / 1e3:g} m long"
                message = f"{station / 1e3:g} m lies past {end}."
                problems.append(table.problem(message, "station", row))
        if problems:
            raise InputError(*problems)

    @cached_property
    def lifted(self) -> Flags:
        """The members whose load is stated as stabilising, but may act upwards in some case.

        Its height then counts against it in every case, since the table's sagging may be negative.
        """
        kinds, kind = self.members.kinds, self.members.kind
        hangs = np.array([each.load_position == "stabilising" for each in kinds], np.bool_)[kind]
        is_cantilever = np.array([each.supports == "cantilever" for each in kinds], np.bool_)[kind]
        lifted = np.zeros(len(kind), np.bool_)
        for groups in self.chunks(np.flatnonzero(hangs[self.group_member]), Request.chunk_rows):
            stations, owners = self.stations(groups), self.owners(groups)
            if not stations.has_single_rows and "y" in stations.gaps:
                lifted[owners[stations.gaps["y"].lifts(is_cantilever[owners])]] = True
        return lifted

    @cached_property
    def supplied(self) -> dict[str, Any]:
        """The symbols that the design and each member state."""
        pins = read_given(self.design.parameters, self.registry)
        overrides = {name: np.float64(value) for name, value in pins.items()}
        supplied = {**overrides, **self._member_columns}
        for name in overrides.keys() & self._member_columns.keys():
            supplied[name] = np.where(np.isnan(supplied[name]), overrides[name], supplied[name])
        if self.lifted.any():
            stated = supplied["load_position"]
            supplied["load_position"] = np.where(self.lifted, code_of("destabilising"), stated)
        return supplied

    def lacking_cases(self) -> dict[str, str]:
        """For each member that lacks a case which the others have, the first such case.

        A program exports every case for every frame. In a user's table only a case that most members have tells.
        """
        has_forces = np.bincount(self.group_member, minlength=len(self.members.ids)) > 0
        holders = np.bincount(self.group_case, minlength=len(self.case_names))
        is_common = holders > np.where(self._is_exported, 0, np.count_nonzero(has_forces) / 2)
        common = np.flatnonzero(is_common)
        held = np.bincount(self.group_member[is_common[self.group_case]], minlength=len(has_forces))
        lacking = {}
        for member in np.flatnonzero(has_forces & (held < len(common))).tolist():
            groups = self.groups_of(member)
            absent = np.setdiff1d(common, self.group_case[groups.start : groups.stop], assume_unique=True)
            lacking[self.members.ids[member]] = self.case_names[absent[0]]
        return lacking

    def half_envelopes(self, groups: Places, stations: Stations) -> Places:
        """Those that have only Max rows or only Min rows. A spectrum has no others."""
        halves: Places = groups[stations.has_one_side() & ~self._is_unsigned[self.group_case[groups]]]
        return halves

    def groups_of(self, member: int) -> range:
        return range(*np.searchsorted(self.group_member, np.array([member, member + 1], np.int32)).tolist())

    def owners(self, groups: Places) -> Places:
        owners: Places = self.group_member[groups].astype(np.intp)
        return owners

    def chunks(self, groups: Places | range, rows: int) -> Iterator[Places]:
        """The groups in their order, with about so many rows at a time."""
        while len(groups):
            head = groups[:rows]
            chunk = np.arange(head.start, head.stop) if isinstance(head, range) else head
            reach = np.cumsum(self._starts[chunk + 1] - self._starts[chunk])
            count = max(1, int(np.searchsorted(reach, rows, "right")))
            yield chunk[:count]
            groups = groups[count:]

    def stations(self, groups: Places, lengths: Floats | None = None) -> Stations:
        """`lengths` are in place of the members' own, which their stated diagrams describe."""
        firsts = self._starts[groups]
        counts = self._starts[groups + 1] - firsts
        starts = np.append(0, np.cumsum(counts))
        if starts[-1] == len(groups):
            rows = self._order[firsts]
        else:
            rows = self._order[np.repeat(firsts - starts[:-1], counts) + np.arange(starts[-1])]
            if "station" in self._forces.columns:
                rows = rows[np.lexsort((self._forces.columns["station"][rows], np.repeat(groups, counts)))]
        columns = {name: column[rows] for name, column in self._forces.columns.items()}
        own = (self.members.lengths["length"] if lengths is None else lengths)[self.group_member[groups]]
        diagrams = self.members.case_keys if lengths is None else {}
        stated = {
            key: column[self.group_member[groups]] for key, column in diagrams.items() if key != "torsion"
        }
        return Stations(columns, starts, own, self._is_envelope[self.group_case[groups]], stated)

    def digest(self) -> str:
        """Of the members and forces as read, whatever the files' form or the order of their rows."""
        digest = hashlib.sha256("\0".join([*self.members.ids, *self.case_names]).encode())
        for number in dict.fromkeys(self.members.kind.tolist()):
            digest.update(self.members.kinds[number].model_dump_json(exclude={"id", "cases"}).encode())
        for column in (
            self.members.kind[1:] != self.members.kind[:-1],
            *self.members.lengths.values(),
            self.group_member,
            self.group_case,
        ):
            digest.update(column.tobytes())
        for key, column in self.members.case_keys.items():
            values = [choice_of(v) if v == v and key not in RATIOS else v for v in column.tolist()]
            digest.update(repr((key, values)).encode())
        for name, column in self._forces.columns.items():
            # Adding the bits makes the order of a group's rows irrelevant.
            bits = (column[self._order[: self._starts[-1]]] + 0.0).view(np.uint64)
            digest.update(
                name.encode() + (np.add.reduceat(bits, self._starts[:-1]) if len(bits) else bits).tobytes()
            )
        return digest.hexdigest()


def _naturally(name: str) -> list[str]:
    """ULS 2 comes before ULS 10."""
    return [part.zfill(20) if part.isdigit() else part for part in re.split(r"([0-9]+)", name.casefold())] + [
        name
    ]
