"""A beam welded to a column's flange."""

from collections.abc import Iterator
from typing import Literal

from codecheck.elements.shared.connections.clashes import clash
from codecheck.elements.shared.moment_joints.model import ColumnCase, Haunch, JointColumn, MomentJoint, Welds
from codecheck.inputs.conditions import never
from codecheck.inputs.declarations import amend, optional
from codecheck.inputs.faults import Fault


class WeldedJointColumn(JointColumn):
    amended = (amend("backing", only=never().because("welded_joint.no_backing")),)


class WeldedJoint(MomentJoint):
    type: Literal["welded_joint"] = "welded_joint"
    column: WeldedJointColumn
    welds: Welds
    haunch: Haunch | None = optional("geometry")
    cases: list[ColumnCase] = optional("loads", default=[])

    def _value_faults(self) -> Iterator[Fault]:
        width = self.beam.size["b"]
        yield from clash(("beam", "section"), self.column.size["b"], width, "welded_joint.wide_beam")
