"""A column on a base plate."""

from collections.abc import Iterator
from math import hypot
from typing import Literal

from pydantic import Field

from codecheck.catalogue.bolts import all_bolts
from codecheck.elements.shared.connections.bolts import Bolts
from codecheck.elements.shared.connections.parts import (
    TOLERANCE,
    Connection,
    ConnectionCase,
    Plate,
    Point,
    Profile,
    clash,
    off_the_edge,
)
from codecheck.inputs.faults import Fault
from codecheck.inputs.fields import AxialForce, Count, Force, Length, LengthOrZero, Moment, Strength
from codecheck.inputs.model import InputModel


class BaseColumn(Profile):
    shapes, described = ("I", "RHS", "CHS"), "an I section or a hollow one"

    @property
    def extent(self) -> Point:
        size = self.size
        return size.get("h") or size["d"], size.get("b") or size["d"]


class BasePlate(Plate):
    h: Length = Field(description="Along the column's depth.")
    b: Length


class Concrete(InputModel):
    f_ck: Strength
    grout: LengthOrZero = Field(description="Its thickness.")
    h: Length | None = Field(None, description="Of the foundation, centred under the plate.")
    b: Length | None = None
    depth: Length | None = None

    def _value_faults(self) -> Iterator[Fault]:
        sizes = {"h": self.h, "b": self.b, "depth": self.depth}
        if any(sizes.values()):
            yield from (
                ((key,), "is missing: state h, b and depth, or none.") for key in sizes if not sizes[key]
            )
        if not 12 <= self.f_ck <= 90:
            yield ("f_ck",), "must lie from 12 to 90 MPa, the classes of EN 1992-1-1."


class Anchors(Bolts):
    s_h: LengthOrZero = Field(description="Between the two rows; 0 for one row through the middle.")
    s_b: Length = Field(description="Between neighbours in a row.")
    per_row: Count = 2.0
    holes: Literal["normal", "oversize"] | None = None
    cut_threads: bool | None = Field(None, description="The threads are cut, and not to EN 1090.")

    @property
    def diameter(self) -> float:
        return all_bolts()[self.size].holes[self.holes or "normal"]

    @property
    def width(self) -> float:
        return (self.per_row - 1) * self.s_b

    def points(self) -> list[Point]:
        """From the plate's centre."""
        rows = {-self.s_h / 2 + 0.0, self.s_h / 2}
        return [
            (row, n * self.s_b - self.width / 2) for row in sorted(rows) for n in range(int(self.per_row))
        ]

    def _value_faults(self) -> Iterator[Fault]:
        if not 2 <= self.per_row <= 12:
            yield ("per_row",), "must lie from 2 to 12."
        for key, spacing in (("s_b", self.s_b), ("s_h", self.s_h or self.s_b)):
            yield from clash((key,), spacing, self.diameter + TOLERANCE, "makes the holes overlap")


class BaseCase(ConnectionCase):
    forces = ("N_c_Ed", "N_t_Ed", "V_Ed", "M_Ed")

    N_c_Ed: AxialForce | None = None
    N_t_Ed: AxialForce | None = Field(None, description="Uplift.")
    V_Ed: Force | None = Field(None, description="Along the column's depth.")
    M_Ed: Moment | None = Field(None, description="About the column's y-y.")


class ColumnBase(Connection):
    type: Literal["column_base"] = "column_base"
    column: BaseColumn
    plate: BasePlate
    concrete: Concrete
    anchors: Anchors | None = None
    weld: Length = Field(description="The throat of the fillet all round the column.")
    contact: bool | None = Field(
        None, description="The column's end bears on the plate, so compression spares the weld."
    )
    cases: list[BaseCase] = Field([])

    @property
    def anchor_place(self) -> str:
        anchors, size = self.anchors, self.column.size
        if anchors is None:
            return "none"
        if "d" in size:
            return "outside"
        room, is_open = self._room(anchors), "t_f" in size
        fits_inside = is_open and anchors.per_row == 2 and anchors.s_h <= size["h"] - 2 * size["t_f"] - room
        clears_sides = 2 * min(abs(across) for _, across in anchors.points()) >= size["b"] + room
        if clears_sides and not fits_inside and anchors.s_h < size["h"] + room:
            return "beside"
        return "inside" if is_open and anchors.s_h < size["h"] else "outside"

    def _room(self, anchors: Anchors) -> float:
        """What two opposite holes and the weld's legs add to the column's size."""
        return 2 * 2**0.5 * self.weld + anchors.diameter

    def _value_faults(self) -> Iterator[Fault]:
        for key, extent in zip("hb", self.column.extent, strict=True):
            plate = getattr(self.plate, key)
            # Only the tips of an I section's flanges need no weld.
            legs = 0 if key == "b" and "t_f" in self.column.size else 2 * 2**0.5 * self.weld
            yield from clash(("plate", key), plate, extent + legs, "is too small for the column and its weld")
            yield from clash(
                ("concrete", key), getattr(self.concrete, key) or plate, plate, "is smaller than the plate"
            )
        yield from self._anchor_faults(self.anchors) if self.anchors else ()

    def _anchor_faults(self, anchors: Anchors) -> Iterator[Fault]:
        size, hole, in_weld = self.column.size, anchors.diameter, "puts the holes in the column or its weld"
        room = self._room(anchors)
        yield from off_the_edge(("anchors", "s_h"), (self.plate.h - anchors.s_h) / 2, hole, "plate")
        yield from off_the_edge(("anchors", "s_b"), (self.plate.b - anchors.width) / 2, hole, "plate")
        if self.anchor_place == "beside":
            return
        if "d" in size:
            nearest = min(hypot(*point) for point in anchors.points())
            yield from clash(("anchors", "s_h"), 2 * nearest, size["d"] + room, in_weld)
        elif self.anchor_place == "outside":
            yield from clash(("anchors", "s_h"), anchors.s_h, size["h"] + room, in_weld)
        elif anchors.per_row != 2:
            yield ("anchors", "per_row"), "must be 2 between the flanges: one on each side of the web."
        else:
            yield from clash(("anchors", "s_b"), anchors.s_b, size["t_w"] + room, in_weld)
            yield from clash(("anchors", "s_h"), size["h"] - 2 * size["t_f"] - room, anchors.s_h, in_weld)
