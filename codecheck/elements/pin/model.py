"""A pin through a fork and an eye."""

from collections.abc import Iterator
from typing import Literal

from pydantic import Field

from codecheck.elements.shared.connections.parts import (
    Connection,
    OfSteel,
    Plate,
    ServiceCase,
    clash,
    service_faults,
)
from codecheck.inputs.faults import Fault
from codecheck.inputs.fields import Force, Length, LengthOrZero


class Shaft(OfSteel):
    d: Length


class Lug(Plate):
    end: Length = Field(description="From the hole's edge to the plate's end.")
    side: Length = Field(description="From the hole's edge to the plate's side.")


class PinCase(ServiceCase):
    forces = ("F_Ed",)

    F_Ed: Force | None = None


class Pin(Connection):
    type: Literal["pin"] = "pin"
    pin: Shaft
    eye: Lug = Field(description="The inner plate.")
    fork: Lug = Field(description="Each of the two outer plates.")
    d_0: Length = Field(description="The holes' diameter.")
    gap: LengthOrZero = Field(description="Between the inner plate and each outer one.")
    replaceable: bool | None = None
    cases: list[PinCase] = Field([])

    def _value_faults(self) -> Iterator[Fault]:
        yield from clash(("d_0",), self.d_0, self.pin.d, "is too small for the pin")
        yield from service_faults(self.cases, bool(self.replaceable), "a replaceable pin")
