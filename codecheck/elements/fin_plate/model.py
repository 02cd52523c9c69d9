"""A beam's end on a fin plate."""

from collections.abc import Iterator
from typing import Literal

from pydantic import Field

from codecheck.elements.shared.connections.bolts import BoltGrid
from codecheck.elements.shared.connections.parts import (
    TOLERANCE,
    clash,
    off_the_edge,
)
from codecheck.elements.shared.simple_joints.model import ShearPlate, WebBolted
from codecheck.inputs.faults import Fault
from codecheck.inputs.fields import Length


class FinPlatePart(ShearPlate):
    b: Length | None = Field(None, description="To e_2 past the last line by default.")


class FinBolts(BoltGrid):
    e_2: Length = Field(description="From the last line to the plate's free edge.")


class FinPlate(WebBolted):
    type: Literal["fin_plate"] = "fin_plate"
    plate: FinPlatePart
    bolts: FinBolts
    weld: Length = Field(description="The throat of each of the two fillets.")

    @property
    def stated_depth(self) -> float | None:
        return self.plate.h

    @property
    def width(self) -> float:
        return self.plate.b or self.first_line + self.bolts.width + self.bolts.e_2

    @property
    def toe(self) -> float:
        return self.width - self.first_line - self.bolts.width

    def _value_faults(self) -> Iterator[Fault]:
        yield from self._plate_faults("plate")
        yield from self._beam_faults("plate", 2**0.5 * self.weld)
        yield from off_the_edge(("bolts", "e_2"), self.bolts.e_2, self.bolts.diameter, "plate")
        if self.support and self.support.face == "column_web":
            yield from self.support.room_for(("plate", "t"), 0, 0, self.plate.t + 2 * 2**0.5 * self.weld)
        needed = self.first_line + self.bolts.width + self.bolts.e_2 - TOLERANCE
        yield from clash(("plate", "b"), self.width, needed, "is too narrow for z, p_2 and e_2")
