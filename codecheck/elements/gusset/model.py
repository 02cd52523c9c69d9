"""A brace or a tie on a gusset, bolted or welded."""

from collections.abc import Iterator, Mapping
from typing import Any, Literal

from pydantic import Field

from codecheck.elements.shared.connections.bolts import BoltGrid, LapBolts
from codecheck.elements.shared.connections.parts import (
    TOLERANCE,
    Connection,
    Plate,
    Profile,
    ServiceCase,
    clash,
    off_the_edge,
    service_faults,
)
from codecheck.inputs.faults import Fault
from codecheck.inputs.fields import Acute, AxialForce, Count, Length, Share, unwanted
from codecheck.inputs.model import InputContext, InputModel


class Brace(Profile):
    shapes, described = (
        ("flat", "angle", "double_angle", "channel"),
        "a flat, a channel, or one or two angles",
    )
    connected_leg: Literal["h", "b"] | None = Field(None, description="Of an unequal angle.")
    K_leg: Share | None = Field(
        None, description="The share of the free leg that counts; SY2020 equation 7-9."
    )

    @property
    def is_angle(self) -> bool:
        return "angle" in self.profile().shape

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
        return (
            0 if self.profile().shape == "flat" else self.size["r"] + (self.size.get("t") or self.size["t_f"])
        )

    def _section_faults(self) -> Iterator[Fault]:
        if self.profile().shape != "angle" and self.connected_leg:
            yield ("connected_leg",), "is for a single angle. Remove it."
        elif self.profile().shape == "angle" and self.size["h"] != self.size["b"] and not self.connected_leg:
            yield ("connected_leg",), "is missing: h, the longer, or b."


class GussetPlate(Plate):
    b: Length = Field(description="Its width across the brace, at the brace's end.")
    e_1: Length | None = Field(None, description="From the first row to its edge; the bolts' by default.")
    L_cr: Length | None = Field(None, description="Its buckling length, for compression.")


class BraceBolts(LapBolts, BoltGrid):
    e_2: Length | None = Field(
        None, description="From an angle's line to its toe. Other braces are drilled centrally."
    )


class SideWelds(InputModel):
    a: Length
    length: Length = Field(description="Of each of the two fillets along the brace.")


class WeldedEdge(SideWelds):
    """The gusset's edge, with a fillet on each face."""

    angle: Acute = Field(description="Between the brace and the edge.")


class Lugs(Profile):
    """The leg h lies on the gusset. The bolts' size and spacing are the brace's."""

    shapes, described = ("angle",), "an angle"
    to_gusset: Count = Field(description="Bolts, in each lug.")
    to_brace: Count
    e_2: Length = Field(description="From their lines to the toes.")


class GussetCase(ServiceCase):
    forces = ("N_t_Ed", "N_c_Ed")

    N_t_Ed: AxialForce | None = None
    N_c_Ed: AxialForce | None = None


class Gusset(Connection):
    type: Literal["gusset"] = "gusset"
    brace: Brace
    plate: GussetPlate
    bolts: BraceBolts | None = None
    weld: SideWelds | None = None
    lugs: Lugs | None = Field(None, description="One on an angle; two on a channel.")
    edge: WeldedEdge | None = None
    cases: list[GussetCase] = Field([])

    @classmethod
    def _key_faults(cls, raw: Mapping[str, Any], context: InputContext) -> Iterator[Fault]:
        yield from super()._key_faults(raw, context)
        if ("bolts" in raw) == ("weld" in raw):
            yield ("bolts",), "state either bolts or a weld."
        elif "weld" in raw:
            yield from unwanted(raw, ["lugs"], "is for a bolted brace.")

    def _value_faults(self) -> Iterator[Fault]:
        if self.bolts:
            yield from self._bolt_faults(self.bolts)
            yield from self._lug_faults(self.bolts, self.lugs) if self.lugs else ()
        elif self.weld:
            needed = self.brace.width + 2 * 2**0.5 * self.weld.a
            yield from clash(
                ("plate", "b"), self.plate.b, needed, "is too narrow for the brace and its welds"
            )
            if self.brace.profile().shape != "channel":
                throat = (self.brace.thickness + TOLERANCE) / 2**0.5
                yield from clash(("weld", "a"), throat, self.weld.a, "is too large for the brace's edge")
        yield from service_faults(self.cases, bool(self.bolts and self.bolts.category == "B"), "category B")

    def _bolt_faults(self, bolts: BraceBolts) -> Iterator[Fault]:
        brace, (along, across) = self.brace, bolts.hole
        yield from off_the_edge(("plate", "b"), (self.plate.b - bolts.width) / 2, across, "gusset")
        yield from off_the_edge(("plate", "e_1"), self.plate.e_1 or bolts.e_1, along, "gusset")
        if not brace.is_angle:
            yield from [(("bolts", "e_2"), "is for an angle. Remove it.")] if bolts.e_2 else ()
            yield from off_the_edge(
                ("bolts", "p_2"), (brace.width - bolts.width) / 2 - brace.root, across, "brace"
            )
        elif bolts.columns > 1:
            yield (
                ("bolts", "columns"),
                "must be 1: the rules for an angle are for one line of bolts (3.10.3).",
            )
        elif bolts.e_2 is None:
            yield ("bolts", "e_2"), "is missing. An angle needs the distance from its bolts to its toe."
        else:
            yield from _leg_faults(("bolts", "e_2"), bolts.e_2, brace.width - brace.root, across)

    def _lug_faults(self, bolts: BraceBolts, lugs: Lugs) -> Iterator[Fault]:
        if self.brace.profile().shape not in ("angle", "channel"):
            yield ("lugs",), "are for a single angle or a channel."
        elif bolts.p_1 is None:
            yield ("bolts", "p_1"), "is missing. The lugs' bolts take it."
        else:
            outstand = self.outstand - self.brace.thickness - self.brace.size["r"]
            flat = min(outstand, lugs.size["b"] - lugs.size["t"] - lugs.size["r"])
            yield from _leg_faults(("lugs", "e_2"), lugs.e_2, flat, bolts.hole[1])
            beside = self.plate.b / 2 - self.lug_line(bolts, lugs)
            yield from off_the_edge(("plate", "b"), beside, bolts.hole[1], "gusset, under a lug")
            yield from (
                [(("lugs",), "may have 20 bolts in a leg.")]
                if max(lugs.to_gusset, lugs.to_brace) > 20
                else ()
            )

    def lug_line(self, bolts: BraceBolts, lugs: Lugs) -> float:
        """From the middle of the brace's bolts, and so of the gusset, to a lug's."""
        return self.brace.width - (bolts.e_2 or self.brace.width / 2) + lugs.size["h"] - lugs.e_2

    @property
    def outstand(self) -> float:
        """The width of the brace's leg or flange that stands off the gusset."""
        return self.brace.size["h" if self.brace.connected_leg == "b" else "b"]


def _leg_faults(place: tuple[str, str], to_toe: float, flat: float, hole: float) -> Iterator[Fault]:
    yield from off_the_edge(place, to_toe, hole, "leg")
    yield from clash(place, flat - to_toe, hole / 2, "puts the holes in the angle's root")
