"""A beam's end on two angle cleats."""

from collections.abc import Iterator
from typing import Literal

from pydantic import Field

from codecheck.elements.shared.connections.bolts import BoltGrid
from codecheck.elements.shared.connections.parts import (
    Profile,
    clash,
    off_the_edge,
)
from codecheck.elements.shared.simple_joints.model import WebBolted
from codecheck.inputs.faults import Fault
from codecheck.inputs.fields import Length


class Cleats(Profile):
    """The leg h lies on the beam."""

    shapes, described = ("angle",), "an angle"
    h: Length | None = Field(None, description="Their length; with e_1 above and below the bolts by default.")


class AngleCleats(WebBolted):
    type: Literal["angle_cleats"] = "angle_cleats"
    cleats: Cleats
    bolts: BoltGrid = Field(
        description="Through the beam. Each leg on the support has one line of the same rows."
    )
    gauge: Length = Field(description="Between the two lines on the support.")

    @property
    def stated_depth(self) -> float | None:
        return self.cleats.h

    @property
    def width(self) -> float:
        """Over both cleats."""
        return self.beam.size["t_w"] + 2 * self.cleats.size["b"]

    @property
    def toe(self) -> float:
        return self.cleats.size["h"] - self.first_line - self.bolts.width

    def _value_faults(self) -> Iterator[Fault]:
        hole, root = self.bolts.diameter, self.cleats.size["t"] + self.cleats.size["r"]
        yield from self._plate_faults("cleats")
        yield from self._beam_faults("cleats", root)
        yield from off_the_edge(("z",), self.toe, hole, "cleats")
        yield from off_the_edge(("gauge",), (self.width - self.gauge) / 2, hole, "cleats")
        needed = self.beam.size["t_w"] + 2 * root + hole
        yield from clash(("gauge",), self.gauge, needed, "puts the holes in the cleats' roots")
        yield from self.support.room_for(("gauge",), self.gauge, hole, self.width) if self.support else ()
