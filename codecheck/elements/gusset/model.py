"""A brace or a tie on a gusset, bolted or welded."""

from collections.abc import Iterator
from math import sqrt
from typing import Annotated, Literal

from codecheck.elements.shared.connections.bolts import BoltGrid, LapBolts
from codecheck.elements.shared.connections.clashes import TOLERANCE, clash, off_the_edge, weld_leg
from codecheck.elements.shared.connections.model import Connection, ServiceCase, in_service_if
from codecheck.elements.shared.connections.parts import AngleSection, Plate, Profile
from codecheck.elements.shared.model import ANGLES
from codecheck.elements.shared.shapes import shape_is
from codecheck.inputs.conditions import has, stated
from codecheck.inputs.declarations import amend, optional, required
from codecheck.inputs.faults import Fault, Location
from codecheck.inputs.fields import Acute, AxialForce, Length, Quantity, Share
from codecheck.inputs.model import InputModel
from codecheck.units import NUMBER

LugBolts = Annotated[float, Quantity(NUMBER, least=1, most=20, whole=True)]

_ON_ANGLES = shape_is(*ANGLES, of=("../brace.section",))


class GussetBrace(Profile):
    shapes, wrong_shape = ("flat", *ANGLES, "channel"), "gusset.other_brace"

    connected_leg: Literal["h", "b"] | None = optional(
        "essentials",
        indirect=True,
        only=shape_is("angle"),
        needed=shape_is("unequal_angle").because("elements.which_leg"),
    )
    K_leg: Share | None = optional("method", indirect=True)

    @property
    def is_angle(self) -> bool:
        return self.profile().shape in ANGLES

    @property
    def count(self) -> int:
        return 2 if self.profile().shape == "double_angle" else 1

    @property
    def width(self) -> float:
        """Of the part that lies on the gusset."""
        return self.size[self.connected_leg or "h"]

    @property
    def thickness(self) -> float:
        return self.size.get("t") or self.size["t_w"]

    @property
    def root(self) -> float:
        """How much of that width each heel takes."""
        size = self.size
        return 0 if self.profile().shape == "flat" else size["r"] + (size.get("t") or size["t_f"])


class GussetPlate(Plate):
    b: Length = required(symbol="b_p")
    e_1: Length | None = optional("geometry", indirect=True)
    L_cr: Length | None = optional("restraints", symbol="L_cr_p")


class BraceBolts(LapBolts, BoltGrid):
    amended = (
        amend("columns", only=(~_ON_ANGLES).because("gusset.two_lines_in_an_angle")),
        amend("p_1", needed=stated("../lugs")),
    )

    e_2: Length | None = optional("essentials", only=_ON_ANGLES, needed=True)


class SideWelds(InputModel):
    a: Length = required(symbol="a_t")
    length: Length = required(symbol="l_w")


class WeldedEdge(SideWelds):
    """The gusset's edge, with a fillet on each face."""

    angle: Acute = required(symbol="theta_edge")


class Lugs(AngleSection):
    """The leg h lies on the gusset. The bolts' size and spacing are the brace's."""

    to_gusset: LugBolts = required(symbol=None)
    to_brace: LugBolts = required(symbol=None)
    e_2: Length = required(indirect=True)


class GussetCase(ServiceCase):
    amended = (in_service_if(has("../bolts.category", "B")),)

    N_t_Ed: AxialForce | None = optional("essentials")
    N_c_Ed: AxialForce | None = optional("essentials")


class Gusset(Connection):
    type: Literal["gusset"] = "gusset"
    brace: GussetBrace
    plate: GussetPlate
    bolts: BraceBolts | None = optional("essentials", only=~stated("weld"), needed=True)
    weld: SideWelds | None = optional("essentials")
    lugs: Lugs | None = optional(
        "bolts", only=stated("bolts") & shape_is("angle", "channel", of=("brace.section",))
    )
    edge: WeldedEdge | None = optional("welds")
    cases: list[GussetCase] = optional("loads", default=[])

    @property
    def outstand(self) -> float:
        """The width of the brace's leg or flange that stands off the gusset."""
        return self.brace.size["h" if self.brace.connected_leg == "b" else "b"]

    def lug_line(self, bolts: BraceBolts, lugs: Lugs) -> float:
        """From the middle of the brace's bolts, and so of the gusset, to a lug's."""
        return self.brace.width - (bolts.e_2 or self.brace.width / 2) + lugs.size["h"] - lugs.e_2

    def _value_faults(self) -> Iterator[Fault]:
        yield from super()._value_faults()
        shape = self.brace.profile().shape
        if self.bolts:
            yield from self._bolt_faults(self.bolts)
            if self.lugs and shape in ("angle", "channel"):
                yield from self._lug_faults(self.bolts, self.lugs)
        elif self.weld:
            needed = self.brace.width + 2 * weld_leg(self.weld.a)
            yield from clash(("plate", "b"), self.plate.b, needed, "gusset.narrow_for_welds")
            if shape != "channel":
                throat = (self.brace.thickness + TOLERANCE) / sqrt(2)
                yield from clash(("weld", "a"), throat, self.weld.a, "gusset.large_weld")

    def _bolt_faults(self, bolts: BraceBolts) -> Iterator[Fault]:
        brace, (along, across) = self.brace, bolts.hole
        yield from off_the_edge(("plate", "b"), (self.plate.b - bolts.width) / 2, across, "gusset")
        yield from off_the_edge(("plate", "e_1"), self.plate.e_1 or bolts.e_1, along, "gusset")
        if not brace.is_angle:
            edge = (brace.width - bolts.width) / 2 - brace.root
            yield from off_the_edge(("bolts", "p_2"), edge, across, "brace")
        elif bolts.e_2:
            yield from _leg_faults(("bolts", "e_2"), bolts.e_2, brace.width - brace.root, across)

    def _lug_faults(self, bolts: BraceBolts, lugs: Lugs) -> Iterator[Fault]:
        flat = min(self.outstand - self.brace.thickness - self.brace.size["r"], lugs.size["b"] - lugs.heel)
        yield from _leg_faults(("lugs", "e_2"), lugs.e_2, flat, bolts.hole[1])
        beside = self.plate.b / 2 - self.lug_line(bolts, lugs)
        yield from off_the_edge(("plate", "b"), beside, bolts.hole[1], "gusset_under_lug")


def _leg_faults(place: Location, to_toe: float, flat: float, hole: float) -> Iterator[Fault]:
    yield from off_the_edge(place, to_toe, hole, "leg")
    yield from clash(place, flat - to_toe, hole / 2, "gusset.in_angle_root")
