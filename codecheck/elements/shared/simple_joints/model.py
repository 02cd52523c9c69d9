"""A beam's end on a fin plate, a partial-depth end plate or two angle cleats."""

from collections.abc import Iterator
from typing import Literal

from pydantic import Field

from codecheck.elements.shared.connections.bolts import BoltRows
from codecheck.elements.shared.connections.parts import (
    TOLERANCE,
    Connection,
    ConnectionCase,
    ISection,
    Plate,
    clash,
    off_the_edge,
)
from codecheck.inputs.faults import Fault, Location
from codecheck.inputs.fields import AxialForce, Force, Length, LengthOrZero
from codecheck.inputs.model import InputModel


class Notch(InputModel):
    length: Length = Field(description="From the beam's end.")
    top: LengthOrZero = Field(0.0, description="Its depth.")
    bottom: LengthOrZero = 0.0


class Beam(ISection):
    notch: Notch | None = None

    @property
    def cuts(self) -> tuple[float, float]:
        return (self.notch.top, self.notch.bottom) if self.notch else (0.0, 0.0)

    @property
    def flat(self) -> tuple[float, float]:
        """Where the flat of the web starts and ends, down from the top face."""
        top, bottom = (max(cut, self.size["t_f"] + self.root) for cut in self.cuts)
        return top, self.size["h"] - bottom

    def _section_faults(self) -> Iterator[Fault]:
        if self.notch and not any(self.cuts):
            yield ("notch", "top"), "is missing: state the depth at the top, the bottom or both."
        for key, cut in zip(("top", "bottom"), self.cuts, strict=True):
            yield from clash(
                ("notch", key), cut or self.size["h"], self.size["t_f"], "does not cut through the flange"
            )
        yield from clash(("notch",), self.flat[1] - self.flat[0], TOLERANCE, "leaves no web")


class DrilledBeam(Beam):
    e_1: Length = Field(description="From its top face to the first row.")
    e_2: Length = Field(description="From its end to the first line.")


class Support(ISection):
    face: Literal["column_flange", "column_web", "beam_web"]
    two_sided: bool | None = Field(
        None, description="true if a like joint stands opposite, on the same web; false if none does."
    )

    @property
    def thickness(self) -> float:
        return self.size["t_f" if self.face == "column_flange" else "t_w"]

    def _section_faults(self) -> Iterator[Fault]:
        if self.two_sided and self.face == "column_flange":
            yield ("two_sided",), "is for a web."

    def room_for(self, place: Location, gauge: float, hole: float, width: float) -> Iterator[Fault]:
        size = self.size
        if self.face == "column_flange":
            yield from off_the_edge(place, (size["b"] - gauge) / 2, hole, "column's flange")
            yield from clash(
                place, gauge, size["t_w"] + 2 * self.root + hole, "puts the holes in the column's root"
            )
        elif self.face == "column_web":
            flat = size["h"] - 2 * (size["t_f"] + self.root)
            yield from clash(
                ("support", "section"), flat, width, "is too shallow for the joint to fit on its web"
            )


class ShearPlate(Plate):
    h: Length | None = Field(None, description="With e_1 above and below the bolts by default.")


class SimpleCase(ConnectionCase):
    forces = ("V_Ed", "N_tie_Ed")

    V_Ed: Force | None = None
    N_tie_Ed: AxialForce | None = Field(None, description="The accidental tying force, which acts alone.")


class SimpleJoint(Connection):
    bolts: BoltRows
    support: Support | None = None
    cases: list[SimpleCase] = Field([])

    @property
    def stated_depth(self) -> float | None:
        raise NotImplementedError

    @property
    def depth(self) -> float:
        """Of the plate or the cleats."""
        return self.stated_depth or self.bolts.length + 2 * self.bolts.e_1

    @property
    def below(self) -> float:
        """From the last row to their bottom edge."""
        return self.depth - self.bolts.length - self.bolts.e_1

    def _plate_faults(self, key: str) -> Iterator[Fault]:
        if self.bolts.rows < 2:
            yield ("bolts", "rows"), "must be at least 2."
        yield from off_the_edge((key, "h"), self.below, self.bolts.diameter, key)
        if self.support and self.support.face == "beam_web":
            flat = self.support.size["h"] - 2 * (self.support.size["t_f"] + self.support.root)
            yield from clash(
                ("support", "section"), flat, self.depth, "is too shallow for the joint to fit on its web"
            )


class WebBolted(SimpleJoint):
    """Bolted through the beam's web."""

    beam: DrilledBeam
    z: Length = Field(description="From the support's face to the bolts' centre.")

    @property
    def first_line(self) -> float:
        return self.z - self.bolts.width / 2

    @property
    def gap(self) -> float:
        return self.first_line - self.beam.e_2

    @property
    def toe(self) -> float:
        """From the last line on the beam to the free edge of the plate or the cleats."""
        raise NotImplementedError

    @property
    def overlap(self) -> float:
        """The depth of the web that the plate or the cleats lie on. They may reach past a notch."""
        start, (top, bottom) = self.beam.e_1 - self.bolts.e_1, self.beam.cuts
        return self.depth - max(top - start, 0) - max(start + self.depth + bottom - self.beam.size["h"], 0)

    def _beam_faults(self, key: str, root: float) -> Iterator[Fault]:
        beam, hole, (top, bottom) = self.beam, self.bolts.diameter, self.beam.flat
        start = beam.e_1 - self.bolts.e_1
        yield from clash(("z",), self.first_line, root + hole / 2, "puts the first holes in the weld or root")
        yield from clash(("beam", "e_2"), self.first_line, beam.e_2, "pushes the beam into its support")
        yield from off_the_edge(("beam", "e_2"), beam.e_2, hole, "web")
        yield from off_the_edge(("beam", "e_1"), beam.e_1 - top, hole, "web")
        yield from off_the_edge(("bolts", "rows"), bottom - beam.e_1 - self.bolts.length, hole, "web")
        if not beam.cuts[0]:
            yield from clash(("beam", "e_1"), start, top, f"puts the {key} in the top flange or its root")
        if not beam.cuts[1]:
            yield from clash(
                (key, "h"), bottom - start, self.depth, "runs into the bottom flange or its root"
            )
