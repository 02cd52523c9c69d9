"""A beam joined to a column's flange by an angle on each of its flanges."""

from collections.abc import Iterator
from typing import ClassVar, Literal

from pydantic import Field

from codecheck.elements.shared.connections.bolts import BoltPairs
from codecheck.elements.shared.connections.parts import Profile, clash, off_the_edge
from codecheck.elements.shared.connections.t_stub_methods import Method
from codecheck.elements.shared.moment_joints.model import (
    ColumnCase,
    MomentJoint,
    column_end_faults,
    column_hole_faults,
)
from codecheck.elements.shared.moment_joints.part_model import JointColumn
from codecheck.inputs.faults import Fault
from codecheck.inputs.fields import Length, LengthOrZero


class FlangeCleats(Profile):
    """One on each flange."""

    shapes, described = ("angle",), "an angle"
    b: Length = Field(description="Their length across the beam.")
    long_leg: Literal["column", "beam"] = "beam"

    @property
    def t(self) -> float:
        return self.size["t"]

    @property
    def legs(self) -> tuple[float, float]:
        """On the column, and on the beam."""
        return (
            (self.size["h"], self.size["b"])
            if self.long_leg == "column"
            else (self.size["b"], self.size["h"])
        )


class CleatBolts(BoltPairs):
    """`rows`, `p_1` and `e_1`, from the beam's end, are of those in the beam's flange."""

    no_symbols: ClassVar[frozenset[str]] = BoltPairs.no_symbols | {"offset"}

    offset: Length = Field(description="From the beam's face to the row in the column.")


class CleatJoint(MomentJoint):
    type: Literal["cleat_joint"] = "cleat_joint"
    column: JointColumn
    cleats: FlangeCleats
    bolts: CleatBolts
    gap: LengthOrZero = Field(description="Between the beam's end and the column.")
    t_stub_method: Method | None = None
    cases: list[ColumnCase] = Field([])

    haunch: ClassVar[None] = None

    @property
    def toes(self) -> tuple[float, float]:
        """From the last bolts to the cleat's edge, on the column and on the beam."""
        bolts, (upright, lying) = self.bolts, self.cleats.legs
        return upright - bolts.offset, lying - self.gap - bolts.e_1 - bolts.length

    def _value_faults(self) -> Iterator[Fault]:
        yield from super()._value_faults()
        bolts, hole, root = self.bolts, self.bolts.diameter, self.cleats.size["t"] + self.cleats.size["r"]
        yield from column_hole_faults(self.column, bolts.p_2, hole, "p_2")
        yield from column_end_faults(self.column)
        yield from bolts.clear_of(self.beam.size["t_w"], self.beam.root)
        yield from off_the_edge(
            ("bolts", "p_2"),
            (min(self.cleats.b, self.beam.size["b"]) - bolts.p_2) / 2,
            hole,
            "cleat or flange",
        )
        for key, toe, heel in zip(
            ("offset", "e_1"), self.toes, (bolts.offset, self.gap + bolts.e_1), strict=True
        ):
            yield from off_the_edge(("bolts", key), toe, hole, "cleat")
            yield from clash(("bolts", key), heel, root + hole / 2, "puts the holes in the cleat's root")
        if self.column.stiffeners:
            yield ("column", "stiffeners"), "are not encoded with flange cleats."
        if self.column.above is not None:
            yield from off_the_edge(("column", "above"), self.column.above - bolts.offset, hole, "column")
        if self.research and self.research.springs:
            yield ("research", "springs"), "are not derived for flange cleats. State own_springs."
