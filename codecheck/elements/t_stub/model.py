"""A T-stub in tension."""

from collections.abc import Iterator, Mapping
from typing import ClassVar, Literal

from pydantic import Field

from codecheck.elements.shared.connections.bolts import BoltPairs
from codecheck.elements.shared.connections.parts import Connection, ConnectionCase, Plate, off_the_edge
from codecheck.elements.shared.connections.t_stub_methods import Method
from codecheck.inputs.faults import Fault
from codecheck.inputs.fields import AxialForce, Length


class Tee(Plate):
    """`t` is the flange's thickness."""

    b: Length
    t_w: Length
    r: Length | None = Field(None, description="The root radius of a rolled tee.")


class TStubCase(ConnectionCase):
    forces = ("N_t_Ed",)
    renamed: ClassVar[Mapping[str, str]] = {"N_t_Ed": "F_T_Ed"}

    N_t_Ed: AxialForce | None = Field(None, description="The pull on the web.")


class TStub(Connection):
    type: Literal["t_stub"] = "t_stub"
    tee: Tee
    bolts: BoltPairs
    weld: Length | None = Field(None, description="The throat of each of the web's two fillets.")
    backing: Plate | None = None
    t_other: Length | None = Field(
        None, description="Of the flange that it is bolted to; its own by default."
    )
    t_stub_method: Method | None = Field(None, description="Of Table 6.2; 1 by default.")
    prying: Literal["assumed"] | None = Field(
        None, description="Whatever the bolts' length, as in a beam's joint."
    )
    cases: list[TStubCase] = Field([])

    @property
    def edge(self) -> float:
        return (self.tee.b - self.bolts.p_2) / 2

    def _value_faults(self) -> Iterator[Fault]:
        if bool(self.weld) == bool(self.tee.r):
            yield ("weld",), "state either the weld's throat, or the root radius tee.r."
        root = self.tee.r or 2**0.5 * (self.weld or 0)
        yield from off_the_edge(("tee", "b"), self.edge, self.bolts.diameter, "flange")
        yield from self.bolts.clear_of(self.tee.t_w, root)
