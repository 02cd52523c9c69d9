"""Two lengths of an I section, joined by bolted cover plates."""

from collections.abc import Iterator
from typing import Literal

from pydantic import Field

from codecheck.elements.shared.connections.bolts import BoltGrid, BoltPairs, LapBolts
from codecheck.elements.shared.connections.parts import (
    Connection,
    ISection,
    Plate,
    ServiceCase,
    clash,
    off_the_edge,
    service_faults,
)
from codecheck.inputs.faults import Fault
from codecheck.inputs.fields import AxialForce, Force, Length, LengthOrZero, Moment


class Cover(Plate):
    b: Length


class FlangeBolts(LapBolts, BoltPairs):
    """On one side of the splice. `e_1` is to the member's end and to the cover's."""


class WebBolts(LapBolts, BoltGrid):
    """On one side of the splice. Direction 1 runs down the web."""

    e_2: Length = Field(description="To the member's end and to the covers'.")


class SpliceCase(ServiceCase):
    forces = ("N_t_Ed", "N_c_Ed", "V_Ed", "M_Ed")

    N_t_Ed: AxialForce | None = None
    N_c_Ed: AxialForce | None = None
    V_Ed: Force | None = Field(None, description="Along the web.")
    M_Ed: Moment | None = Field(None, description="About y-y.")


class Splice(Connection):
    type: Literal["splice"] = "splice"
    member: ISection
    gap: LengthOrZero = Field(description="Between the members' ends.")
    flange_bolts: FlangeBolts
    flange_cover: Cover = Field(description="Outside each flange.")
    inner_covers: Cover | None = Field(
        None, description="Two inside each flange, each centred on a line of bolts."
    )
    web_bolts: WebBolts
    web_covers: Plate = Field(description="One on each side of the web.")
    least_forces: bool | None = Field(
        None, description="false leaves out the least forces of 6.2.7.1(13), for a restrained beam or a tie."
    )
    cases: list[SpliceCase] = Field([])

    def _value_faults(self) -> Iterator[Fault]:
        size, root, flange, web = self.member.size, self.member.root, self.flange_bolts, self.web_bolts
        across = flange.hole[1]
        yield from flange.clear_of(size["t_w"], root, "flange_bolts")
        yield from off_the_edge(("flange_bolts", "p_2"), (size["b"] - flange.p_2) / 2, across, "flange")
        yield from off_the_edge(
            ("flange_cover", "b"), (self.flange_cover.b - flange.p_2) / 2, across, "cover"
        )
        if inner := self.inner_covers:
            yield from off_the_edge(("inner_covers", "b"), inner.b / 2, across, "cover")
            yield from clash(
                ("inner_covers", "b"), flange.p_2 - size["t_w"] - 2 * root, inner.b, "runs into the root"
            )
        yield from off_the_edge(("web_bolts", "e_2"), web.e_2, web.hole[1], "web")
        flat = size["h"] - 2 * (size["t_f"] + root)
        yield from clash(
            ("web_bolts", "rows"), flat, web.length + 2 * web.e_1, "makes the covers deeper than the web"
        )
        if flange.category != web.category and {flange.category, web.category} & {"B", "C"}:
            yield (
                ("web_bolts", "category"),
                "must be the flanges': bolts that slip cannot share with bolts that do not.",
            )
        yield from service_faults(self.cases, flange.category == "B", "category B")
