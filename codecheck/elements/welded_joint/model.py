"""A beam welded to a column's flange."""

from collections.abc import Iterator
from typing import Literal

from codecheck.elements.shared.connections.clashes import clash
from codecheck.elements.shared.moment_joints.model import ColumnCase, MomentJoint
from codecheck.elements.shared.moment_joints.part_model import ColumnOfStatedEnd, Haunch, Welds
from codecheck.inputs.declarations import optional
from codecheck.inputs.faults import Fault
from codecheck.words import message


class WeldedJoint(MomentJoint):
    type: Literal["welded_joint"] = "welded_joint"
    column: ColumnOfStatedEnd
    welds: Welds
    haunch: Haunch | None = optional("geometry")
    cases: list[ColumnCase] = optional("loads", default=[])

    def _value_faults(self) -> Iterator[Fault]:
        yield from super()._value_faults()
        yield from clash(
            ("beam", "section"), self.column.size["b"], self.beam.size["b"], "welded_joint.wide_beam"
        )
        if self.column.backing:
            yield ("column", "backing"), message("welded_joint.no_backing")
