"""A beam's end on a partial-depth end plate."""

from collections.abc import Iterator
from typing import Literal

from pydantic import Field

from codecheck.elements.shared.connections.bolts import BoltPairs
from codecheck.elements.shared.connections.parts import (
    clash,
    off_the_edge,
)
from codecheck.elements.shared.simple_joints.model import Beam, ShearPlate, SimpleJoint
from codecheck.inputs.faults import Fault
from codecheck.inputs.fields import Length


class EndPlatePart(ShearPlate):
    b: Length


class PartialEndPlate(SimpleJoint):
    type: Literal["partial_end_plate"] = "partial_end_plate"
    beam: Beam
    plate: EndPlatePart
    bolts: BoltPairs
    weld: Length = Field(description="The throat of each of the two fillets.")

    @property
    def stated_depth(self) -> float | None:
        return self.plate.h

    def _value_faults(self) -> Iterator[Fault]:
        bolts, (top, bottom) = self.bolts, self.beam.flat
        yield from self._plate_faults("plate")
        yield from clash(
            ("plate", "h"), bottom - top, self.depth, "is deeper than the flat of the beam's web"
        )
        yield from off_the_edge(("plate", "b"), (self.plate.b - bolts.p_2) / 2, bolts.diameter, "plate")
        yield from bolts.clear_of(self.beam.size["t_w"], 2**0.5 * self.weld)
        if self.support:
            yield from self.support.room_for(("bolts", "p_2"), bolts.p_2, bolts.diameter, self.plate.b)
