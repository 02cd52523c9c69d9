"""Bolts or rivets in any pattern, through one or two kinds of plate."""

from collections.abc import Iterator
from itertools import combinations
from math import dist
from typing import Annotated, Literal

from codecheck.elements.shared.connections.bolts import (
    MAX_BOLTS,
    PRELOADABLE,
    AsClass,
    BoltClass,
    BoltGrid,
    BoltSize,
    LapBolts,
)
from codecheck.elements.shared.connections.clashes import TOLERANCE, off_the_edge
from codecheck.elements.shared.connections.model import Connection, ServiceCase, in_service_if
from codecheck.elements.shared.connections.parts import Plate, Point, Position
from codecheck.inputs.conditions import has, stated
from codecheck.inputs.declarations import amend, optional, required
from codecheck.inputs.faults import Fault
from codecheck.inputs.fields import AxialForce, Count, Force, Length, Moment, OneOrTwo, Strength
from codecheck.inputs.model import InputModel
from codecheck.rules import Value
from codecheck.words import message

_RIVETS = has("grade", "rivet")


class Fasteners(LapBolts, BoltGrid):
    amended = (
        amend("threads", "d_w", "category", "holes", "cut_threads", only=~_RIVETS),
        amend("d_0", needed=_RIVETS.because("bolt_group.rivet_fills_hole")),
        amend("rows", "columns", "p_1", "p_2", only=(~stated("at")).because("bolt_group.not_a_grid")),
    )

    size: BoltSize | None = optional("essentials", only=~_RIVETS, needed=True)  # type: ignore[assignment]
    grade: Annotated[BoltClass | Literal["rivet"], AsClass]  # type: ignore[assignment]
    rows: Count = optional("essentials", default=1.0)
    at: list[Position] | None = optional("geometry", symbol=None, min_length=1, max_length=MAX_BOLTS)
    e_2: Length
    f_ur: Strength | None = optional("material", only=_RIVETS, needed=True)
    f_resin: Strength | None = optional("material", only=~_RIVETS)

    def points(self) -> list[Point]:
        return [(along, across) for along, across in self.at] if self.at else super().points()

    def symbols(self) -> dict[str, Value]:
        if self.grade == "rivet":
            return {"d_b": self.diameter, **InputModel.symbols(self)}
        return super().symbols()

    def label(self, count: int) -> str:
        return f"{count} × Ø{self.diameter:g}" if self.grade == "rivet" else super().label(count)

    def _value_faults(self) -> Iterator[Fault]:
        if self.d_0 if self.grade == "rivet" else self.size:
            yield from super()._value_faults()

    def _hole_faults(self) -> Iterator[Fault]:
        if self.grade != "rivet":
            yield from super()._hole_faults()
        sizes = self.hole
        for (_, first), (index, second) in combinations(enumerate(self.at or ()), 2):
            apart = [
                max(abs(a - b) - size + self.diameter, 0)
                for a, b, size in zip(first, second, sizes, strict=True)
            ]
            if dist(apart, (0, 0)) < self.diameter + TOLERANCE:
                yield ("at", index), message("bolt_group.overlaps_hole", along=first[0], across=first[1])
                return


class GroupPlate(Plate):
    count: OneOrTwo = optional("essentials", default=1.0, symbol="n_ply")
    e_1: Length | None = optional("geometry", indirect=True)
    e_2: Length | None = optional("geometry", indirect=True)
    countersink: Length | None = optional("holes", symbol="t_sink")
    compression: bool | None = optional("loads", symbol="may_be_compressed", indirect=True)
    part_of_member: bool | None = optional("method", symbol=None)

    def _value_faults(self) -> Iterator[Fault]:
        if (self.countersink or 0) >= self.t:
            yield ("countersink",), message("bolt_group.deep_countersink")


class BoltGroupCase(ServiceCase):
    not_zero_by_default = ("N_t_Ed",)
    amended = (in_service_if(has("../bolts.category", "B")),)

    V_1_Ed: Force | None = optional("essentials")
    V_2_Ed: Force | None = optional("essentials")
    M_Ed: Moment | None = optional("essentials")
    N_t_Ed: AxialForce | None = optional("essentials", symbol="N_b_Ed")

    @property
    def is_loaded_across(self) -> bool:
        return bool(self.V_2_Ed or self.M_Ed)


class BoltGroup(Connection):
    type: Literal["bolt_group"] = "bolt_group"
    bolts: Fasteners
    plates: list[GroupPlate] = required(min_length=1, max_length=2)
    cases: list[BoltGroupCase] = optional("loads", default=[])

    def edges(self, plate: GroupPlate) -> Point:
        return plate.e_1 or self.bolts.e_1, plate.e_2 or self.bolts.e_2

    def _value_faults(self) -> Iterator[Fault]:
        yield from super()._value_faults()
        for index, plate in enumerate(self.plates):
            for key, distance, hole in zip(("e_1", "e_2"), self.edges(plate), self.bolts.hole, strict=True):
                owner = ("plates", index) if getattr(plate, key) else ("bolts",)
                yield from off_the_edge((*owner, key), distance, hole, "plate")
        counts = sorted(plate.count for plate in self.plates)
        if counts == [2, 2]:
            yield ("plates", 1, "count"), message("bolt_group.two_pairs")
        if self.bolts.f_resin and counts != [1, 2]:
            yield ("bolts", "f_resin"), message("bolt_group.resin_in_single_lap")
        if self.bolts.f_resin and self.bolts.grade not in PRELOADABLE:
            yield ("bolts", "grade"), message("bolt_group.weak_injection_bolt")
        if self.bolts.grade == "rivet" and len(self.bolts.points()) == max(counts) == 1:
            yield ("bolts", "rows"), message("bolt_group.single_rivet")
