"""A beam's end on a fin plate."""

from collections.abc import Iterator
from typing import Literal

from codecheck.elements.shared.connections.clashes import TOLERANCE, clash, off_the_edge, weld_leg
from codecheck.elements.shared.simple_joints.model import ShearPlate, WebBolted, WebBolts
from codecheck.inputs.declarations import optional, required
from codecheck.inputs.faults import Fault
from codecheck.inputs.fields import Length


class FinPlatePart(ShearPlate):
    b: Length | None = optional("geometry", symbol=None)


class FinBolts(WebBolts):
    e_2: Length


class FinPlate(WebBolted):
    type: Literal["fin_plate"] = "fin_plate"
    plate: FinPlatePart
    bolts: FinBolts
    weld: Length = required(symbol="a_t", indirect=True)

    @property
    def width(self) -> float:
        return self.plate.b or self.first_line + self.bolts.width + self.bolts.e_2

    @property
    def toe(self) -> float:
        return self.width - self.first_line - self.bolts.width

    def _value_faults(self) -> Iterator[Fault]:
        yield from super()._value_faults()
        yield from self._beam_faults(weld_leg(self.weld))
        yield from off_the_edge(("bolts", "e_2"), self.bolts.e_2, self.bolts.diameter, "plate")
        if self.support:
            yield from self.support.room_on("column_web", self.plate.t + 2 * weld_leg(self.weld))
        needed = self.first_line + self.bolts.width + self.bolts.e_2 - TOLERANCE
        yield from clash(("plate", "b"), self.width, needed, "fin_plate.narrow_plate")
