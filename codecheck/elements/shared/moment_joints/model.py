"""A beam joined for moment to a column or to another beam. Levels are measured down from the beam's top face."""

from collections.abc import Iterator, Mapping
from math import sqrt
from typing import TYPE_CHECKING, Any, ClassVar, Literal

from pydantic import Field

from codecheck.elements.shared.connections.parts import Connection, ConnectionCase, clash, off_the_edge
from codecheck.elements.shared.connections.t_stub_methods import Method
from codecheck.elements.shared.moment_joints.part_model import (
    CleatBolts,
    EndPlate,
    FlangeCleats,
    Haunch,
    JointColumn,
    RowsOfTwo,
    SpanningBeam,
    Welds,
)
from codecheck.elements.shared.moment_joints.research_model import Research
from codecheck.inputs.fields import AxialForce, Force, LengthOrZero, Moment, missing
from codecheck.inputs.model import Fault, InputContext


class BeamCase(ConnectionCase):
    forces: ClassVar[tuple[str, ...]] = ("M_Ed", "V_Ed", "N_t_Ed", "N_c_Ed")

    M_Ed: Moment | None = Field(None, description="Positive with the top flange in tension.")
    V_Ed: Force | None = Field(
        None, description="Positive downwards. The sign matters to cleats and a haunch."
    )
    N_t_Ed: AxialForce | None = Field(None, description="In the beam.")
    N_c_Ed: AxialForce | None = None


class ColumnCase(BeamCase):
    forces = (*BeamCase.forces, "M_other_Ed", "N_column_Ed", "M_column_Ed")

    M_other_Ed: Moment | None = Field(None, description="In a beam on the other flange, with the same signs.")
    N_column_Ed: AxialForce | None = Field(None, description="The column's compression.")
    M_column_Ed: Moment | None = Field(None, description="The column's moment at the joint.")

    @classmethod
    def _key_faults(cls, raw: Mapping[str, Any], context: InputContext) -> Iterator[Fault]:
        yield from super()._key_faults(raw, context)
        if "N_column_Ed" in raw or "M_column_Ed" in raw:
            yield from missing(
                raw, ["N_column_Ed", "M_column_Ed"], "The column's stress needs both, even as zero."
            )


class MomentJoint(Connection):
    beam: SpanningBeam
    frame: Literal["braced", "unbraced"] | None = None
    assumed: Literal["rigid"] | None = Field(None, description="What the frame's analysis took it for.")
    global_analysis: Literal["elastic", "plastic"] | None = None
    research: Research | None = None

    @property
    def depth(self) -> float:
        return self.beam.size["h"] + (self.haunch.depth if self.haunch else 0)

    if TYPE_CHECKING:  # a key in some types, and None in the others

        @property
        def column(self) -> JointColumn | None: ...

        @property
        def haunch(self) -> Haunch | None: ...

    def _value_faults(self) -> Iterator[Fault]:
        if self.assumed and self.beam.span is None:
            yield ("beam", "span"), "is missing. Whether a joint is rigid depends on it."
        if self.research and self.research.channels and not isinstance(self, EndPlateJoint):
            yield ("research", "channels"), "are for an end plate on a column."


class OnEndPlate(MomentJoint):
    plate: EndPlate
    bolts: RowsOfTwo
    welds: Welds
    haunch: Haunch | None = None
    t_stub_method: Method | None = Field(None, description="Of Table 6.2; 1 by default.")

    def pulled_rows(self, *, is_hogging: bool) -> list[float]:
        """The tension rows or, under the reverse of their moment, the rows in the half that it pulls."""
        if is_hogging != self.bolts.is_for_sagging:
            return self.bolts.tension_rows
        middle = self.depth / 2
        return [level for level in self.bolts.levels if (level < middle if is_hogging else level > middle)]

    def _obstacles(self) -> Iterator[tuple[float, float, str]]:
        """Between which levels no hole may lie."""
        thickness, top = self.beam.size["t_f"], sqrt(2) * self.welds.flange
        bottom = sqrt(2) * (self.welds.bottom_flange or self.welds.flange)
        yield -top, thickness + top, "the top flange or its weld"
        for face in {self.beam.size["h"], self.depth}:
            yield face - thickness - bottom, face + bottom, "a bottom flange or its weld"

    def _value_faults(self) -> Iterator[Fault]:
        yield from super()._value_faults()
        bolts, plate, size, hole = self.bolts, self.plate, self.beam.size, self.bolts.diameter
        yield from clash(("plate", "b"), plate.b, size["b"], "is narrower than the beam")
        yield from off_the_edge(("bolts", "gauge"), (plate.b - bolts.gauge) / 2, hole, "plate")
        needed = size["t_w"] + 2 * sqrt(2) * self.welds.web + hole
        yield from clash(("bolts", "gauge"), bolts.gauge, needed, "puts the holes in the web's weld")
        yield from off_the_edge(("plate", "above"), plate.above + bolts.levels[0], hole, "plate")
        yield from off_the_edge(
            ("plate", "below"), self.depth + plate.below - bolts.levels[-1], hole, "plate"
        )
        for key in ("tension_rows", "shear_rows"):
            for index, level in enumerate(getattr(bolts, key)):
                for start, end, what in self._obstacles():
                    yield from clash(
                        ("bolts", key, index), max(start - level, level - end), hole / 2, f"is in {what}"
                    )
        if (
            sum(level < 0 for level in bolts.levels) > 1
            or sum(level > self.depth for level in bolts.levels) > 1
        ):
            yield ("bolts", "tension_rows"), "only one row may lie outside a flange: Table 6.6 has no more."
        if bolts.is_for_sagging:
            if not bolts.levels[0] < self.depth / 2 < min(bolts.tension_rows):
                yield (
                    ("bolts", "tension_rows"),
                    "must lie in the lower half if they are the lowest rows. "
                    "List the rows of the upper half, one at least, as shear_rows.",
                )
        elif max(bolts.tension_rows) >= self.depth - size["t_f"]:
            yield (
                ("bolts", "tension_rows"),
                "must lie above the bottom flange. For a sagging moment, list the rows of the upper half as shear_rows.",
            )
        if self.haunch:
            yield from clash(("haunch", "depth"), self.haunch.depth, 2 * size["t_f"], "leaves no web")


class EndPlateSplice(OnEndPlate):
    """Two like beams, each on a like plate."""

    type: Literal["end_plate_splice"] = "end_plate_splice"
    cases: list[BeamCase] = Field([])

    column: ClassVar[None] = None


class EndPlateJoint(OnEndPlate):
    type: Literal["end_plate_joint"] = "end_plate_joint"
    column: JointColumn
    cases: list[ColumnCase] = Field([])

    @property
    def column_end(self) -> float | None:
        """Its height over the beam."""
        return (
            None
            if self.column.continuous
            else self.plate.above
            if self.column.above is None
            else self.column.above
        )

    def _obstacles(self) -> Iterator[tuple[float, float, str]]:
        yield from super()._obstacles()
        if stiffeners := self.column.stiffeners:
            reach, middle = stiffeners.t / 2 + sqrt(2) * stiffeners.weld, self.beam.size["t_f"] / 2
            for side, level in (("top", middle), ("bottom", self.depth - middle)):
                yield from (
                    [(level - reach, level + reach, "a stiffener")] if stiffeners.at in (side, "both") else ()
                )

    def _value_faults(self) -> Iterator[Fault]:
        yield from super()._value_faults()
        yield from _column_faults(self.column, self.bolts.gauge, self.bolts.diameter, "gauge")
        if self.column_end is not None:
            yield from off_the_edge(
                ("column", "above"), self.column_end + self.bolts.levels[0], self.bolts.diameter, "column"
            )
        if self.research and self.research.channels:
            if len(self.pulled_rows(is_hogging=True)) != 2:
                yield ("research", "channels"), "the mechanisms are for two rows in tension."
            if self.column.stiffeners or self.column.web_plates or self.column.backing:
                yield ("research", "channels"), "are for a column with no other stiffening."


class WeldedJoint(MomentJoint):
    type: Literal["welded_joint"] = "welded_joint"
    column: JointColumn
    welds: Welds
    haunch: Haunch | None = None
    cases: list[ColumnCase] = Field([])

    def _value_faults(self) -> Iterator[Fault]:
        yield from super()._value_faults()
        yield from clash(
            ("beam", "section"), self.column.size["b"], self.beam.size["b"], "is wider than the column"
        )
        yield from _end_faults(self.column)
        if self.column.backing:
            yield ("column", "backing"), "is for bolts."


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
        yield from _column_faults(self.column, bolts.p_2, hole, "p_2")
        yield from _end_faults(self.column)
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


def _column_faults(column: JointColumn, gauge: float, hole: float, key: str) -> Iterator[Fault]:
    yield from off_the_edge(("bolts", key), (column.size["b"] - gauge) / 2, hole, "column's flange")
    yield from clash(
        ("bolts", key),
        gauge,
        column.size["t_w"] + 2 * column.root + hole,
        "puts the holes in the column's root",
    )


def _end_faults(column: JointColumn) -> Iterator[Fault]:
    if not column.continuous and column.above is None:
        yield ("column", "above"), "is missing: the height of the column's end over the beam."
