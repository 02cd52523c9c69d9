"""A beam on an end plate, bolted to a column's flange."""

from collections.abc import Iterator
from typing import Literal

from codecheck.elements.shared.connections.clashes import off_the_edge, weld_leg
from codecheck.elements.shared.moment_joints.end_plate import OnEndPlate
from codecheck.elements.shared.moment_joints.model import Channels, ColumnCase, JointColumn, Research
from codecheck.inputs.conditions import has
from codecheck.inputs.declarations import optional
from codecheck.inputs.faults import Fault
from codecheck.inputs.fields import LengthOrZero
from codecheck.words import message


class EndPlateColumn(JointColumn):
    """The plate's top can tell where it ends."""

    above: LengthOrZero | None = optional("essentials", symbol=None, only=has("continuous", False))


class EndPlateResearch(Research):
    channels: Channels | None = optional("stiffeners")


class EndPlateJoint(OnEndPlate):
    type: Literal["end_plate_joint"] = "end_plate_joint"
    column: EndPlateColumn
    research: EndPlateResearch | None = optional("other")
    cases: list[ColumnCase] = optional("loads", default=[])

    @property
    def column_end(self) -> float | None:
        """Its height over the beam."""
        if self.column.continuous:
            return None
        return self.plate.above if self.column.above is None else self.column.above

    def _obstacles(self) -> Iterator[tuple[float, float, str]]:
        yield from super()._obstacles()
        if stiffeners := self.column.stiffeners:
            reach, middle = stiffeners.t / 2 + weld_leg(stiffeners.weld), self.beam.size["t_f"] / 2
            for side, level in (("top", middle), ("bottom", self.depth - middle)):
                if stiffeners.at in (side, "both"):
                    yield level - reach, level + reach, "end_plate_joint.in_stiffener"

    def _value_faults(self) -> Iterator[Fault]:
        yield from super()._value_faults()
        column, bolts = self.column, self.bolts
        yield from column.flange_hole_faults(("bolts", "gauge"), bolts.gauge, bolts.diameter)
        if (end := self.column_end) is not None:
            yield from off_the_edge(("column", "above"), end + bolts.levels[0], bolts.diameter, "column")
        if self.research and self.research.channels:
            if len(self.pulled_rows(is_hogging=True)) != 2:
                yield ("research", "channels"), message("end_plate_joint.channels_need_two_rows")
            if column.stiffeners or column.web_plates or column.backing:
                yield ("research", "channels"), message("end_plate_joint.channels_and_stiffening")
