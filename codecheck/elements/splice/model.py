"""Two lengths of an I section, joined by bolted cover plates."""

from collections.abc import Iterator
from typing import Literal

from codecheck.elements.shared.connections.bolts import BoltGrid, BoltPairs, LapBolts
from codecheck.elements.shared.connections.clashes import clash, off_the_edge
from codecheck.elements.shared.connections.model import Connection, ServiceCase, in_service_if
from codecheck.elements.shared.connections.parts import ISection, Plate
from codecheck.inputs.conditions import has
from codecheck.inputs.declarations import optional, required
from codecheck.inputs.faults import Fault
from codecheck.inputs.fields import AxialForce, Force, Length, LengthOrZero, Moment
from codecheck.words import message


class Cover(Plate):
    b: Length = required(symbol=None)


class FlangeBolts(LapBolts, BoltPairs):
    """On one side of the splice."""


class SpliceWebBolts(LapBolts, BoltGrid):
    """On one side of the splice. Direction 1 runs down the web."""

    e_2: Length


class SpliceCase(ServiceCase):
    amended = (in_service_if(has("../flange_bolts.category", "B")),)

    N_t_Ed: AxialForce | None = optional("essentials")
    N_c_Ed: AxialForce | None = optional("essentials")
    V_Ed: Force | None = optional("essentials")
    M_Ed: Moment | None = optional("essentials")


class Splice(Connection):
    type: Literal["splice"] = "splice"
    member: ISection
    gap: LengthOrZero = required(symbol=None)
    flange_bolts: FlangeBolts
    flange_cover: Cover
    inner_covers: Cover | None = optional("geometry")
    web_bolts: SpliceWebBolts
    web_covers: Plate
    least_forces: bool | None = optional("method", indirect=True)
    cases: list[SpliceCase] = optional("loads", default=[])

    def _value_faults(self) -> Iterator[Fault]:
        yield from super()._value_faults()
        size, root, flange, web = self.member.size, self.member.root, self.flange_bolts, self.web_bolts
        cover, across = self.flange_cover, flange.hole[1]
        yield from flange.clear_of(size["t_w"], root, "flange_bolts")
        yield from off_the_edge(("flange_bolts", "p_2"), (size["b"] - flange.p_2) / 2, across, "flange")
        yield from off_the_edge(("flange_cover", "b"), (cover.b - flange.p_2) / 2, across, "cover")
        if inner := self.inner_covers:
            yield from off_the_edge(("inner_covers", "b"), inner.b / 2, across, "cover")
            room = flange.p_2 - size["t_w"] - 2 * root
            yield from clash(("inner_covers", "b"), room, inner.b, "splice.in_root")
        yield from off_the_edge(("web_bolts", "e_2"), web.e_2, web.hole[1], "web")
        depth = web.length + 2 * web.e_1
        yield from clash(("web_bolts", "rows"), self.member.web_depth, depth, "splice.deep_covers")
        if flange.category != web.category and {flange.category, web.category} & {"B", "C"}:
            yield ("web_bolts", "category"), message("splice.mixed_categories")
