"""Bolts or rivets in any pattern, through one or two kinds of plate."""

from collections.abc import Iterator, Mapping
from itertools import combinations
from math import dist
from typing import Annotated, Any, ClassVar, Literal

from pydantic import Field

from codecheck.elements.shared.connections.bolts import (
    MAX_BOLTS,
    AsClass,
    BoltClass,
    BoltGrid,
    LapBolts,
    Size,
)
from codecheck.elements.shared.connections.parts import (
    TOLERANCE,
    Connection,
    Plate,
    Point,
    Position,
    ServiceCase,
    off_the_edge,
    service_faults,
)
from codecheck.inputs.faults import Fault
from codecheck.inputs.fields import AxialForce, Count, Force, Length, Moment, Strength, missing, unwanted
from codecheck.inputs.model import InputContext, InputModel
from codecheck.rules import Value

_FOR_BOLTS = ("size", "threads", "d_w", "category", "holes", "cut_threads", "f_resin")


class Fasteners(LapBolts, BoltGrid):
    size: Size | None = None  # type: ignore[assignment]
    grade: Annotated[BoltClass | Literal["rivet"], AsClass]  # type: ignore[assignment]
    rows: Count = Field(1.0, description="Along direction 1.")
    at: list[Position] | None = Field(
        None, min_length=1, max_length=MAX_BOLTS, description="In place of rows: each [along, across]."
    )
    e_2: Length = Field(description="From the outer lines to the plate's edges.")
    f_ur: Strength | None = Field(None, description="Of rivets.")
    f_resin: Strength | None = Field(None, description="Of injection bolts' resin, in bearing.")

    def points(self) -> list[Point]:
        return [(along, across) for along, across in self.at] if self.at else super().points()

    def symbols(self) -> dict[str, Value]:
        if self.grade == "rivet":
            return {"d_b": self.diameter, **InputModel.symbols(self)}
        return super().symbols()

    def label(self, count: int) -> str:
        return f"{count} × Ø{self.diameter:g}" if self.grade == "rivet" else super().label(count)

    @classmethod
    def _key_faults(cls, raw: Mapping[str, Any], context: InputContext) -> Iterator[Fault]:
        yield from super()._key_faults(raw, context)
        if str(raw.get("grade")).lower() == "rivet":
            yield from missing(raw, ["d_0", "f_ur"], "A rivet fills its hole, and needs its strength.")
            yield from unwanted(raw, _FOR_BOLTS, "is for bolts.")
        else:
            yield from missing(raw, ["size"], "A bolt needs it, such as M20.")
            yield from unwanted(raw, ["f_ur"], "is for grade: rivet.")
        if "at" in raw:
            yield from unwanted(raw, ["p_1", "p_2"], "is for a grid, and `at` lists the places.")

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
                yield ("at", index), f"overlaps the hole at {first[0]:g}, {first[1]:g} mm."
                return


class GroupPlate(Plate):
    count: Count = Field(1.0, description="2 for a pair, one on each side of the other plate.")
    e_1: Length | None = Field(None, description="The bolts' by default.")
    e_2: Length | None = Field(None, description="The bolts' by default.")
    countersink: Length | None = Field(None, description="The depth of the countersinking in this plate.")
    compression: bool | None = Field(
        None, description="true if it may be compressed along direction 1; false if it is only pulled."
    )
    part_of_member: bool | None = Field(None, description="Its section is checked as a member's, not here.")

    def _value_faults(self) -> Iterator[Fault]:
        if self.count > 2:
            yield ("count",), "must be 1 or 2."
        if (self.countersink or 0) >= self.t:
            yield ("countersink",), "must be less than the plate's thickness."


class BoltGroupCase(ServiceCase):
    forces = ("V_1_Ed", "V_2_Ed", "M_Ed", "N_t_Ed")
    renamed: ClassVar[Mapping[str, str]] = {**ServiceCase.renamed, "N_t_Ed": "N_b_Ed"}

    V_1_Ed: Force | None = Field(None, description="Along direction 1.")
    V_2_Ed: Force | None = Field(None, description="Across it.")
    M_Ed: Moment | None = Field(None, description="In the plates' plane, about the bolts' centre.")
    N_t_Ed: AxialForce | None = Field(None, description="Tension on all the bolts, with any prying.")

    @property
    def is_loaded_across(self) -> bool:
        return bool(self.V_2_Ed or self.M_Ed)


class BoltGroup(Connection):
    type: Literal["bolt_group"] = "bolt_group"
    bolts: Fasteners
    plates: list[GroupPlate] = Field(min_length=1, max_length=2)
    cases: list[BoltGroupCase] = Field([])

    def edges(self, plate: GroupPlate) -> Point:
        return plate.e_1 or self.bolts.e_1, plate.e_2 or self.bolts.e_2

    def _value_faults(self) -> Iterator[Fault]:
        for index, plate in enumerate(self.plates):
            for key, distance, hole in zip(("e_1", "e_2"), self.edges(plate), self.bolts.hole, strict=True):
                owner = ("plates", index) if getattr(plate, key) else ("bolts",)
                yield from off_the_edge((*owner, key), distance, hole, "plate")
        counts = sorted(plate.count for plate in self.plates)
        if counts == [2, 2]:
            yield ("plates", 1, "count"), "only one of the plates can be a pair."
        if self.bolts.f_resin and counts != [1, 2]:
            yield ("bolts", "f_resin"), "is for a double lap: one plate between a pair."
        if self.bolts.f_resin and self.bolts.grade not in ("8.8", "10.9"):
            yield ("bolts", "grade"), "must be 8.8 or 10.9 for an injection bolt (3.6.2.2)."
        if self.bolts.grade == "rivet" and len(self.bolts.points()) == max(counts) == 1:
            yield ("bolts", "rows"), "a single lap needs more than one rivet (3.6.1)."
        yield from service_faults(self.cases, self.bolts.category == "B", "category B")
