"""A beam joined for moment to a column or to another beam."""

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, ClassVar, Literal

from codecheck.elements.shared.connections.model import Connection, ConnectionCase
from codecheck.elements.shared.moment_joints.part_model import Haunch, JointColumn, SpanningBeam
from codecheck.elements.shared.moment_joints.research_model import Research
from codecheck.inputs.conditions import stated
from codecheck.inputs.declarations import optional
from codecheck.inputs.faults import Fault
from codecheck.inputs.fields import AxialForce, Force, Moment
from codecheck.words import message

_BOTH = "moment_joints.both_column_forces"


class BeamCase(ConnectionCase):
    forces: ClassVar[tuple[str, ...]] = ("M_Ed", "V_Ed", "N_t_Ed", "N_c_Ed")

    M_Ed: Moment | None = optional("essentials")
    V_Ed: Force | None = optional("essentials")
    N_t_Ed: AxialForce | None = optional("essentials")
    N_c_Ed: AxialForce | None = optional("essentials")

    @property
    def moment_grows(self) -> bool:
        """Along the beam, away from the joint."""
        return (self.M_Ed or 0) * (self.V_Ed or 0) < 0


class ColumnCase(BeamCase):
    forces = (*BeamCase.forces, "M_other_Ed", "N_column_Ed", "M_column_Ed")

    M_other_Ed: Moment | None = optional("loads")
    N_column_Ed: AxialForce | None = optional("loads", needed=stated("M_column_Ed").because(_BOTH))
    M_column_Ed: Moment | None = optional("loads", needed=stated("N_column_Ed").because(_BOTH))


class MomentJoint(Connection):
    takes_channels: ClassVar[bool] = False

    beam: SpanningBeam
    frame: Literal["braced", "unbraced"] | None = optional("method")
    assumed: Literal["rigid"] | None = optional("method")
    global_analysis: Literal["elastic", "plastic"] | None = optional("method")
    research: Research | None = optional("other")

    if TYPE_CHECKING:  # each is a key in some types, and None in the others

        @property
        def column(self) -> JointColumn | None: ...

        @property
        def haunch(self) -> Haunch | None: ...

        @property
        def cases(self) -> Sequence[BeamCase]: ...

    @property
    def depth(self) -> float:
        return self.beam.size["h"] + (self.haunch.depth if self.haunch else 0)

    def _value_faults(self) -> Iterator[Fault]:
        if self.research and self.research.channels and not self.takes_channels:
            yield ("research", "channels"), message("moment_joints.no_channels")
