"""A beam on an end plate, bolted to a column's flange."""

from collections.abc import Iterator
from math import sqrt
from typing import Literal

from pydantic import Field

from codecheck.elements.shared.connections.parts import off_the_edge
from codecheck.elements.shared.moment_joints.end_plate_model import OnEndPlate
from codecheck.elements.shared.moment_joints.model import ColumnCase, column_hole_faults
from codecheck.elements.shared.moment_joints.part_model import (
    JointColumn,
)
from codecheck.inputs.faults import Fault


class EndPlateJoint(OnEndPlate):
    takes_channels = True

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
        yield from column_hole_faults(self.column, self.bolts.gauge, self.bolts.diameter, "gauge")
        if self.column_end is not None:
            yield from off_the_edge(
                ("column", "above"), self.column_end + self.bolts.levels[0], self.bolts.diameter, "column"
            )
        if self.research and self.research.channels:
            if len(self.pulled_rows(is_hogging=True)) != 2:
                yield ("research", "channels"), "the mechanisms are for two rows in tension."
            if self.column.stiffeners or self.column.web_plates or self.column.backing:
                yield ("research", "channels"), "are for a column with no other stiffening."
