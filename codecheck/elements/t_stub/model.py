"""A T-stub in tension."""

from collections.abc import Iterator
from typing import Literal

from codecheck.elements.shared.connections.bolts import BoltPairs, TStubMethod, WithTStubs
from codecheck.elements.shared.connections.clashes import off_the_edge, weld_leg
from codecheck.elements.shared.connections.model import Connection, ConnectionCase
from codecheck.elements.shared.connections.parts import Plate
from codecheck.inputs.conditions import stated
from codecheck.inputs.declarations import optional, required
from codecheck.inputs.faults import Fault
from codecheck.inputs.fields import AxialForce, Length


class TStubTee(Plate):
    """`t` is the flange's thickness."""

    b: Length = required(symbol=None)
    t_w: Length = required(symbol="t_stem")
    r: Length | None = optional("essentials", symbol="r_stem")


class TStubCase(ConnectionCase):
    N_t_Ed: AxialForce | None = optional("essentials", symbol="F_T_Ed")


class TStub(WithTStubs, Connection):
    type: Literal["t_stub"] = "t_stub"
    tee: TStubTee
    bolts: BoltPairs
    weld: Length | None = optional("essentials", symbol="a_t", only=~stated("tee.r"), needed=True)
    backing: Plate | None = optional("stiffeners")
    t_other: Length | None = optional("geometry")
    t_stub_method: TStubMethod | None = None
    prying: Literal["assumed"] | None = optional("method")
    cases: list[TStubCase] = optional("loads", default=[])

    @property
    def edge(self) -> float:
        return (self.tee.b - self.bolts.p_2) / 2

    def _value_faults(self) -> Iterator[Fault]:
        yield from off_the_edge(("tee", "b"), self.edge, self.bolts.diameter, "flange")
        yield from self.bolts.clear_of(self.tee.t_w, self.tee.r or weld_leg(self.weld or 0))
