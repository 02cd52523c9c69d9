"""A pin through a fork and an eye."""

from collections.abc import Iterator
from typing import Literal

from codecheck.elements.shared.connections.clashes import clash
from codecheck.elements.shared.connections.model import Connection, ServiceCase, in_service_if
from codecheck.elements.shared.connections.parts import OfSteel, Plate
from codecheck.inputs.conditions import has
from codecheck.inputs.declarations import optional, required
from codecheck.inputs.faults import Fault
from codecheck.inputs.fields import Force, Length, LengthOrZero


class Shaft(OfSteel):
    d: Length = required(symbol="d_pin")


class PinPlate(Plate):
    end: Length = required(symbol="a_end")
    side: Length = required(symbol="c_side")


class PinCase(ServiceCase):
    amended = (in_service_if(has("../replaceable", True), "pin.not_replaceable"),)

    F_Ed: Force | None = optional("essentials")


class Pin(Connection):
    type: Literal["pin"] = "pin"
    pin: Shaft
    eye: PinPlate
    fork: PinPlate
    d_0: Length
    gap: LengthOrZero = required(symbol="c_gap")
    replaceable: bool | None = optional("serviceability")
    cases: list[PinCase] = optional("loads", default=[])

    def _value_faults(self) -> Iterator[Fault]:
        yield from super()._value_faults()
        yield from clash(("d_0",), self.d_0, self.pin.d, "pin.small_hole")
