"""A beam's end on two angle cleats."""

from collections.abc import Iterator
from typing import Literal

from codecheck.elements.shared.connections.clashes import clash, off_the_edge
from codecheck.elements.shared.connections.parts import AngleSection
from codecheck.elements.shared.simple_joints.model import WebBolted
from codecheck.inputs.declarations import optional, required
from codecheck.inputs.faults import Fault
from codecheck.inputs.fields import Length


class WebCleats(AngleSection):
    """The leg h lies on the beam."""

    h: Length | None = optional("geometry", symbol="h_p")


class AngleCleats(WebBolted):
    fitting = "cleats"

    type: Literal["angle_cleats"] = "angle_cleats"
    cleats: WebCleats
    gauge: Length = required(symbol="w_bolts", indirect=True)

    @property
    def width(self) -> float:
        """Over both cleats."""
        return self.beam.size["t_w"] + 2 * self.cleats.size["b"]

    @property
    def toe(self) -> float:
        return self.cleats.size["h"] - self.first_line - self.bolts.width

    def _value_faults(self) -> Iterator[Fault]:
        hole, heel = self.bolts.diameter, self.cleats.heel
        yield from super()._value_faults()
        yield from self._beam_faults(heel)
        yield from off_the_edge(("z",), self.toe, hole, "cleats")
        yield from off_the_edge(("gauge",), (self.width - self.gauge) / 2, hole, "cleats")
        needed = self.beam.size["t_w"] + 2 * heel + hole
        yield from clash(("gauge",), self.gauge, needed, "angle_cleats.in_roots")
        yield from self.support.room_for(("gauge",), self.gauge, hole, self.width) if self.support else ()
