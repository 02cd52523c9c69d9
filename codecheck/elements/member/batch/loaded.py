"""Members joined to their forces."""

import hashlib
import re
from collections.abc import Container, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from codecheck.analysis.moment_diagram import Floats
from codecheck.elements.member.batch.members import END_RATIOS, Members
from codecheck.elements.member.batch.stations import Stations
from codecheck.engine.columns.algebra import Flags, Indices, choice_of, code_of
from codecheck.rules import Alternative, Registry, Side, Value

CHUNK_ROWS = 49_152  # long enough to hide Python's own time, short enough for the cache


class LoadCase(NamedTuple):
    name: str
    is_envelope: bool = False  # its forces do not act together
    is_unsigned: bool = False  # as a spectrum's are. Its rows hold both signs.
    is_exported: bool = False  # by a program, which gives every case for every member


@dataclass(frozen=True)
class ForceRows:
    """One entry a row, in any order. N is positive in tension."""

    member_ids: list[str]  # in any letter case. The rows of one that is no member are passed over.
    cases: list[LoadCase]
    member: NDArray[np.int32]  # its place in `member_ids`
    case: NDArray[np.int32]
    # N, V_y, V_z, T, M_y, M_z, `station`, and the `side` of an envelope. One that is zero throughout may be absent.
    columns: dict[str, Floats]
    has_stations: bool = True


class LoadedMembers:
    """Groups are in an order that the order of the rows does not affect."""

    def __init__(
        self,
        registry: Registry,
        members: Members,
        forces: ForceRows,
        *,
        overrides: Mapping[str, Value],
        keys: Container[str],
        chunk_rows: int | None = None,
    ) -> None:
        """`overrides` are the design's parameters. `keys` are those that the user can state for a member."""
        self.registry, self.overrides, self.has_stations = registry, overrides, forces.has_stations
        self.members, self._member_inputs = members.alike_together(registry)
        self._columns, self._keys, self._chunk_rows = forces.columns, keys, chunk_rows or CHUNK_ROWS

        places = {name.casefold(): number for number, name in enumerate(self.members.ids)}
        member_of = np.array(
            [places.get(name.casefold(), len(places)) for name in forces.member_ids], np.int64
        )
        count = len(forces.cases)
        case_order = sorted(range(count), key=lambda number: _naturally(forces.cases[number].name))
        self.cases = [forces.cases[number] for number in case_order]
        self._is_envelope = np.array([case.is_envelope for case in self.cases])
        self._is_unsigned = np.array([case.is_unsigned for case in self.cases])

        pairs = member_of[forces.member] * count + np.argsort(case_order)[forces.case]
        self._order = np.argsort(pairs, kind="stable")
        pairs = pairs[self._order]
        pairs = pairs[: np.searchsorted(pairs, len(places) * count)]  # the rest have no member
        self._starts = np.flatnonzero(
            np.concatenate([[True], pairs[1:] != pairs[:-1], [True]])[len(pairs) == 0 :]
        )
        self.group_member, self.group_case = (
            part.astype(np.int32) for part in divmod(pairs[self._starts[:-1]], count)
        )

    def is_tried(self, alternative: Alternative) -> bool:
        """A key that the user cannot state is no remedy to offer."""
        return alternative.side is Side.UNFAVOURABLE or alternative.key in self._keys

    @cached_property
    def has_uplift(self) -> Flags:
        """The members whose load is stated as stabilising, but may act upwards in some case.

        Its height then counts against it in every case, since the table's sagging may be negative.
        """
        hangs = self.members.flags(lambda member: member.load_position == "stabilising")
        is_cantilever = self.members.flags(lambda member: member.supports == "cantilever")
        found = np.zeros(len(hangs), np.bool_)
        for groups in self.chunks(np.flatnonzero(hangs[self.group_member])):
            stations, owners = self.stations(groups), self.owners(groups)
            if not stations.has_single_rows and "y" in stations.gaps:
                found[owners[stations.gaps["y"].lifts(is_cantilever[owners])]] = True
        return found

    @cached_property
    def inputs(self) -> dict[str, Any]:
        """The symbols that the design and each member state."""
        inputs = dict(self._member_inputs)
        for name, value in self.overrides.items():
            number = np.float64(code_of(value) if isinstance(value, str) else value)
            inputs[name] = (
                np.where(np.isnan(inputs[name]), number, inputs[name]) if name in inputs else number
            )
        if self.has_uplift.any():
            inputs["load_position"] = np.where(
                self.has_uplift, code_of("destabilising"), inputs["load_position"]
            )
        return inputs

    def lacking_cases(self) -> dict[str, str]:
        """For each member that lacks a case which the others have, the first such case.

        In a user's table only a case that most members have tells.
        """
        has_forces = np.bincount(self.group_member, minlength=len(self.members.ids)) > 0
        holders = np.bincount(self.group_case, minlength=len(self.cases))
        is_exported = np.array([case.is_exported for case in self.cases])
        is_common = holders > np.where(is_exported, 0, np.count_nonzero(has_forces) / 2)
        common = np.flatnonzero(is_common)
        held = np.bincount(self.group_member[is_common[self.group_case]], minlength=len(has_forces))
        lacking = {}
        for member in np.flatnonzero(has_forces & (held < len(common))).tolist():
            groups = self.groups_of(member)
            absent = np.setdiff1d(common, self.group_case[groups.start : groups.stop], assume_unique=True)
            lacking[self.members.ids[member]] = self.cases[absent[0]].name
        return lacking

    def half_envelopes(self, groups: Indices, stations: Stations) -> Indices:
        """Those that have only Max rows or only Min rows. A spectrum has no others."""
        halves: Indices = groups[stations.has_one_side() & ~self._is_unsigned[self.group_case[groups]]]
        return halves

    def groups_of(self, member: int) -> range:
        return range(*np.searchsorted(self.group_member, np.array([member, member + 1], np.int32)).tolist())

    def owners(self, groups: Indices) -> Indices:
        owners: Indices = self.group_member[groups].astype(np.intp)
        return owners

    def chunks(self, groups: Indices | range) -> Iterator[Indices]:
        """The groups in their order, with about `chunk_rows` rows at a time."""
        while len(groups):
            head = groups[: self._chunk_rows]
            chunk = np.arange(head.start, head.stop) if isinstance(head, range) else head
            reach = np.cumsum(self._starts[chunk + 1] - self._starts[chunk])
            count = max(1, int(np.searchsorted(reach, self._chunk_rows, "right")))
            yield chunk[:count]
            groups = groups[count:]

    def stations(self, groups: Indices, lengths: Floats | None = None) -> Stations:
        """`lengths` are in place of the members' own, which their stated diagrams describe."""
        firsts, owners = self._starts[groups], self.group_member[groups]
        counts = self._starts[groups + 1] - firsts
        starts = np.append(0, np.cumsum(counts))
        if starts[-1] == len(groups):
            rows = self._order[firsts]
        else:
            rows = self._order[np.repeat(firsts - starts[:-1], counts) + np.arange(starts[-1])]
            if "station" in self._columns:
                rows = rows[np.lexsort((self._columns["station"][rows], np.repeat(groups, counts)))]
        columns = {name: column[rows] for name, column in self._columns.items()}
        own = (self.members.lengths["length"] if lengths is None else lengths)[owners]
        diagrams = self.members.case_keys if lengths is None else {}
        stated = {key: column[owners] for key, column in diagrams.items() if key != "torsion"}
        return Stations(columns, starts, own, self._is_envelope[self.group_case[groups]], stated)

    def digest(self) -> str:
        """Of the members and forces as read, whatever the files' form or the order of their rows."""
        members = self.members
        digest = hashlib.sha256("\0".join([*members.ids, *(case.name for case in self.cases)]).encode())
        for number in dict.fromkeys(members.prototype.tolist()):
            digest.update(members.prototypes[number].model_dump_json(exclude={"id", "cases"}).encode())
        changes = members.prototype[1:] != members.prototype[:-1]
        for column in (changes, *members.lengths.values(), self.group_member, self.group_case):
            digest.update(column.tobytes())
        for key, column in members.case_keys.items():
            values = [choice_of(v) if v == v and key not in END_RATIOS else v for v in column.tolist()]
            digest.update(repr((key, values)).encode())
        for name, column in self._columns.items():
            # Adding the bits makes the order of a group's rows irrelevant.
            bits = (column[self._order[: self._starts[-1]]] + 0.0).view(np.uint64)
            sums = np.add.reduceat(bits, self._starts[:-1]) if len(bits) else bits
            digest.update(name.encode() + sums.tobytes())
        return digest.hexdigest()


def _naturally(name: str) -> list[str]:
    """ULS 2 comes before ULS 10."""
    parts = re.split(r"([0-9]+)", name.casefold())
    return [*(part.zfill(20) if part.isdigit() else part for part in parts), name]
