"""A beam welded to a column's flange."""

from collections.abc import Iterator
from typing import Literal

from pydantic import Field

from codecheck.elements.shared.connections.parts import clash
from codecheck.elements.shared.moment_joints.model import ColumnCase, MomentJoint, column_end_faults
from codecheck.elements.shared.moment_joints.part_model import (
    Haunch,
    JointColumn,
    Welds,
)
from codecheck.inputs.faults import Fault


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
        yield from column_end_faults(self.column)
        if self.column.backing:
            yield ("column", "backing"), "is for bolts."
