"""A beam's end on a partial-depth end plate."""

from collections.abc import Iterator
from typing import Literal

from codecheck.elements.shared.connections.bolts import BoltPairs
from codecheck.elements.shared.connections.clashes import clash, off_the_edge, weld_leg
from codecheck.elements.shared.simple_joints.model import ShearPlate, SimpleJoint, SupportedBeam, TwoOrMore
from codecheck.inputs.declarations import required
from codecheck.inputs.faults import Fault
from codecheck.inputs.fields import Length


class PartialPlate(ShearPlate):
    b: Length = required(symbol="b_p", indirect=True)


class PartialPlateBolts(BoltPairs):
    rows: TwoOrMore


class PartialEndPlate(SimpleJoint):
    type: Literal["partial_end_plate"] = "partial_end_plate"
    beam: SupportedBeam
    plate: PartialPlate
    bolts: PartialPlateBolts
    weld: Length = required(symbol="a_t", indirect=True)

    def _value_faults(self) -> Iterator[Fault]:
        bolts, (top, bottom) = self.bolts, self.beam.flat
        yield from super()._value_faults()
        yield from clash(("plate", "h"), bottom - top, self.depth, "partial_end_plate.deep_plate")
        yield from off_the_edge(("plate", "b"), (self.plate.b - bolts.p_2) / 2, bolts.diameter, "plate")
        yield from bolts.clear_of(self.beam.size["t_w"], weld_leg(self.weld))
        if self.support:
            yield from self.support.room_for(("bolts", "p_2"), bolts.p_2, bolts.diameter, self.plate.b)
