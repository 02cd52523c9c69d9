"""A beam joined for moment to a column or to another beam. Levels are measured down from the beam's top face."""

from collections.abc import Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Any, ClassVar, Literal

from pydantic import Field

from codecheck.elements.shared.connections.parts import Connection, ConnectionCase, clash, off_the_edge
from codecheck.elements.shared.moment_joints.part_model import Haunch, JointColumn, SpanningBeam
from codecheck.elements.shared.moment_joints.research_model import Research
from codecheck.inputs.faults import Fault
from codecheck.inputs.fields import AxialForce, Force, Moment, missing
from codecheck.inputs.model import InputContext


class BeamCase(ConnectionCase):
    forces: ClassVar[tuple[str, ...]] = ("M_Ed", "V_Ed", "N_t_Ed", "N_c_Ed")

    M_Ed: Moment | None = Field(None, description="Positive with the top flange in tension.")
    V_Ed: Force | None = Field(
        None, description="Positive downwards. The sign matters to cleats and a haunch."
    )
    N_t_Ed: AxialForce | None = Field(None, description="In the beam.")
    N_c_Ed: AxialForce | None = None

    @property
    def moment_grows(self) -> bool:
        """Along the beam, away from the joint."""
        return (self.M_Ed or 0) * (self.V_Ed or 0) < 0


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
    takes_channels: ClassVar[bool] = False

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

        @property
        def cases(self) -> Sequence[BeamCase]: ...

    def _value_faults(self) -> Iterator[Fault]:
        if self.assumed and self.beam.span is None:
            yield ("beam", "span"), "is missing. Whether a joint is rigid depends on it."
        if self.research and self.research.channels and not self.takes_channels:
            yield ("research", "channels"), "are for an end plate on a column."


def column_hole_faults(column: JointColumn, gauge: float, hole: float, key: str) -> Iterator[Fault]:
    yield from off_the_edge(("bolts", key), (column.size["b"] - gauge) / 2, hole, "column's flange")
    yield from clash(
        ("bolts", key),
        gauge,
        column.size["t_w"] + 2 * column.root + hole,
        "puts the holes in the column's root",
    )


def column_end_faults(column: JointColumn) -> Iterator[Fault]:
    if not column.continuous and column.above is None:
        yield ("column", "above"), "is missing: the height of the column's end over the beam."
