"""A beam's end that is taken as pinned, and its support."""

from collections.abc import Iterator
from typing import Annotated, ClassVar, Literal

from codecheck.elements.shared.connections.bolts import BoltGrid, BoltRows
from codecheck.elements.shared.connections.clashes import TOLERANCE, clash, off_the_edge
from codecheck.elements.shared.connections.model import Connection, ConnectionCase
from codecheck.elements.shared.connections.parts import ISection, Plate
from codecheck.inputs.conditions import has
from codecheck.inputs.declarations import optional, required
from codecheck.inputs.faults import Fault, Location
from codecheck.inputs.fields import AxialForce, Force, Length, LengthOrZero, Quantity
from codecheck.inputs.model import InputModel
from codecheck.units import NUMBER
from codecheck.words import message

TwoOrMore = Annotated[float, Quantity(NUMBER, least=2, whole=True)]


class Notch(InputModel):
    length: Length = required(symbol="l_n")
    top: LengthOrZero = optional("essentials", default=0.0, symbol="d_nt")
    bottom: LengthOrZero = optional("essentials", default=0.0, symbol="d_nb")


class SupportedBeam(ISection):
    notch: Notch | None = optional("geometry")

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
            yield ("notch", "top"), message("simple_joints.no_notch_depth")
        for key, cut in zip(("top", "bottom"), self.cuts, strict=True):
            if cut:
                yield from clash(("notch", key), cut, self.size["t_f"], "simple_joints.shallow_notch")
        yield from clash(("notch",), self.flat[1] - self.flat[0], TOLERANCE, "connections.no_web")


class DrilledBeam(SupportedBeam):
    e_1: Length = required(indirect=True)
    e_2: Length = required(indirect=True)


class Support(ISection):
    face: Literal["column_flange", "column_web", "beam_web"]
    two_sided: bool | None = optional(
        "essentials", symbol=None, only=has("face", "column_web", "beam_web").allowing(False)
    )

    @property
    def thickness(self) -> float:
        return self.size["t_f" if self.face == "column_flange" else "t_w"]

    def room_for(self, place: Location, gauge: float, hole: float, width: float) -> Iterator[Fault]:
        if self.face == "column_flange":
            yield from self.flange_hole_faults(place, gauge, hole)
        yield from self.room_on("column_web", width)

    def room_on(self, face: str, size: float) -> Iterator[Fault]:
        if self.face == face:
            yield from clash(("support", "section"), self.web_depth, size, "simple_joints.shallow_support")


class ShearPlate(Plate):
    h: Length | None = optional("geometry", symbol="h_p")


class SimpleCase(ConnectionCase):
    V_Ed: Force | None = optional("essentials")
    N_tie_Ed: AxialForce | None = optional("essentials")


class SimpleJoint(Connection):
    fitting: ClassVar[Literal["plate", "cleats"]] = "plate"  # the key of the part that joins the beam

    bolts: BoltRows
    support: Support | None = optional("essentials")
    cases: list[SimpleCase] = optional("loads", default=[])

    @property
    def stated_depth(self) -> float | None:
        depth: float | None = getattr(self, self.fitting).h
        return depth

    @property
    def depth(self) -> float:
        """Of the plate or the cleats."""
        return self.stated_depth or self.bolts.length + 2 * self.bolts.e_1

    @property
    def below(self) -> float:
        """From the last row to their bottom edge."""
        return self.depth - self.bolts.length - self.bolts.e_1

    def _value_faults(self) -> Iterator[Fault]:
        yield from off_the_edge((self.fitting, "h"), self.below, self.bolts.diameter, self.fitting)
        yield from self.support.room_on("beam_web", self.depth) if self.support else ()


class WebBolts(BoltGrid):
    rows: TwoOrMore


class WebBolted(SimpleJoint):
    """Bolted through the beam's web."""

    bolts: WebBolts
    beam: DrilledBeam
    z: Length = required(symbol="z_bolts")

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

    def _beam_faults(self, root: float) -> Iterator[Fault]:
        beam, hole, (top, bottom) = self.beam, self.bolts.diameter, self.beam.flat
        start = beam.e_1 - self.bolts.e_1
        yield from clash(("z",), self.first_line, root + hole / 2, "simple_joints.first_holes_in_root")
        yield from clash(("beam", "e_2"), self.first_line, beam.e_2, "simple_joints.beam_in_support")
        yield from off_the_edge(("beam", "e_2"), beam.e_2, hole, "web")
        yield from off_the_edge(("beam", "e_1"), beam.e_1 - top, hole, "web")
        yield from off_the_edge(("bolts", "rows"), bottom - beam.e_1 - self.bolts.length, hole, "web")
        if not beam.cuts[0]:
            what = message(f"simple_joints.{self.fitting}_in_top_flange")
            yield from clash(("beam", "e_1"), start, top, what)
        if not beam.cuts[1]:
            yield from clash(
                (self.fitting, "h"), bottom - start, self.depth, "simple_joints.in_bottom_flange"
            )
