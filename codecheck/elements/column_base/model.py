"""A column on a base plate."""

from collections.abc import Iterator
from math import hypot
from typing import Annotated, Literal

from codecheck.catalogue.bolts import all_bolts
from codecheck.elements.shared.connections.bolts import Bolts
from codecheck.elements.shared.connections.clashes import clash, holes_overlap, off_the_edge, weld_leg
from codecheck.elements.shared.connections.model import Connection, ConnectionCase
from codecheck.elements.shared.connections.parts import Plate, Point, Profile
from codecheck.inputs.conditions import stated
from codecheck.inputs.declarations import optional, required
from codecheck.inputs.faults import Fault
from codecheck.inputs.fields import AxialForce, Force, Length, LengthOrZero, Moment, Quantity
from codecheck.inputs.model import InputModel
from codecheck.units import NUMBER, STRESS
from codecheck.words import message

ConcreteStrength = Annotated[
    float, Quantity(STRESS, least=12, most=90, objection="column_base.concrete_class")
]
PerRow = Annotated[float, Quantity(NUMBER, least=2, most=12, whole=True)]

_WHOLE = "column_base.whole_foundation"


class BaseColumn(Profile):
    shapes, wrong_shape = ("I", "RHS", "CHS"), "column_base.other_column"

    @property
    def extent(self) -> Point:
        size = self.size
        return size.get("h") or size["d"], size.get("b") or size["d"]


class BasePlate(Plate):
    h: Length = required(symbol="h_p")
    b: Length = required(symbol="b_p")


class Concrete(InputModel):
    f_ck: ConcreteStrength
    grout: LengthOrZero = required(symbol="t_grout")
    h: Length | None = optional("geometry", symbol="h_found", needed=stated("b", "depth").because(_WHOLE))
    b: Length | None = optional("geometry", symbol="b_found", needed=stated("h", "depth").because(_WHOLE))
    depth: Length | None = optional("geometry", symbol="d_found", needed=stated("h", "b").because(_WHOLE))


class Anchors(Bolts):
    s_h: LengthOrZero = required(symbol=None)
    s_b: Length = required(symbol="w_bolts", indirect=True)
    per_row: PerRow = optional("essentials", default=2.0, symbol=None)
    holes: Literal["normal", "oversize"] | None = optional("holes")
    cut_threads: bool | None = optional("bolts")

    @property
    def diameter(self) -> float:
        return all_bolts()[self.size].holes[self.holes or "normal"]

    @property
    def width(self) -> float:
        return (self.per_row - 1) * self.s_b

    def points(self) -> list[Point]:
        """From the plate's centre."""
        rows = sorted({-self.s_h / 2 + 0.0, self.s_h / 2})
        return [(row, n * self.s_b - self.width / 2) for row in rows for n in range(int(self.per_row))]

    def _value_faults(self) -> Iterator[Fault]:
        for key, spacing in (("s_b", self.s_b), ("s_h", self.s_h or self.s_b)):
            yield from holes_overlap(key, spacing, self.diameter)


class BaseCase(ConnectionCase):
    N_c_Ed: AxialForce | None = optional("essentials")
    N_t_Ed: AxialForce | None = optional("essentials")
    V_Ed: Force | None = optional("essentials")
    M_Ed: Moment | None = optional("essentials")


class ColumnBase(Connection):
    type: Literal["column_base"] = "column_base"
    column: BaseColumn
    plate: BasePlate
    concrete: Concrete
    anchors: Anchors | None = optional("essentials")
    weld: Length = required(symbol="a_t")
    contact: bool | None = optional("welds", indirect=True)
    cases: list[BaseCase] = optional("loads", default=[])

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
        return 2 * weld_leg(self.weld) + anchors.diameter

    def _value_faults(self) -> Iterator[Fault]:
        for key, extent in zip("hb", self.column.extent, strict=True):
            plate = getattr(self.plate, key)
            # Only the tips of an I section's flanges need no weld.
            legs = 0 if key == "b" and "t_f" in self.column.size else 2 * weld_leg(self.weld)
            yield from clash(("plate", key), plate, extent + legs, "column_base.small_plate")
            if foundation := getattr(self.concrete, key):
                yield from clash(("concrete", key), foundation, plate, "column_base.small_foundation")
        yield from self._anchor_faults(self.anchors) if self.anchors else ()

    def _anchor_faults(self, anchors: Anchors) -> Iterator[Fault]:
        size, hole, room = self.column.size, anchors.diameter, self._room(anchors)
        in_weld = "column_base.in_weld"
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
            yield ("anchors", "per_row"), message("column_base.many_inside")
        else:
            yield from clash(("anchors", "s_b"), anchors.s_b, size["t_w"] + room, in_weld)
            yield from clash(("anchors", "s_h"), size["h"] - 2 * size["t_f"] - room, anchors.s_h, in_weld)
