"""Research models that a moment joint may ask for."""

from collections.abc import Iterator
from typing import Annotated, Literal

from pydantic import Field

from codecheck.elements.shared.connections.parts import OfSteel
from codecheck.inputs.faults import Fault
from codecheck.inputs.fields import Length, Magnitude, Moment, Rotation
from codecheck.inputs.model import InputModel
from codecheck.inputs.quantity import Quantity
from codecheck.units import Dimension

Stiffness = Annotated[float, Quantity(Dimension(1, -1), above=0)]


class TypedSpring(InputModel):
    component: Literal[
        "panel", "web_compression", "beam_flange", "column_flange", "column_web", "plate", "bolts", "other"
    ]
    h: Length | None = Field(None, description="Its lever arm. A spring in compression has none.")
    F_e: Magnitude = Field(description="The force at which it yields.")
    F_u: Magnitude | None = Field(None, description="The force at which it breaks; F_e if it is brittle.")
    K_e: Stiffness
    K_p: Stiffness | None = Field(None, description="After yield.")

    def _value_faults(self) -> Iterator[Fault]:
        if (self.F_u or self.F_e) < self.F_e:
            yield ("F_u",), "must not be less than F_e."
        elif (self.F_u or self.F_e) > self.F_e and self.K_p is None:
            yield ("K_p",), "is missing. A spring that hardens needs its stiffness after yield."


class Channels(OfSteel):
    """Two, bolted between the column's flanges."""

    t_f: Length
    t_w: Length
    b: Length | None = Field(None, description="The flange's width; out from the column's root by default.")
    m: Length | None = Field(None, description="Of the mechanisms; the column flange's by default.")
    C: Length | None = Field(None, description="Of the mechanisms; the rows' pitch by default.")


class MeasuredPoint(InputModel):
    rotation: Rotation
    moment: Moment


class Research(InputModel):
    springs: bool | None = Field(None, description="The spring model, from the joint's components.")
    own_springs: list[TypedSpring] | None = Field(
        None, min_length=1, max_length=100, description="Or from these."
    )
    channels: Channels | None = Field(None, description="Stiffeners, for the spring model.")
    advanced: bool | None = Field(None, description="The three- and four-line curves.")
    measured: list[MeasuredPoint] | None = Field(None, min_length=1, max_length=1000)

    def _value_faults(self) -> Iterator[Fault]:
        if self.own_springs and not any(spring.h for spring in self.own_springs):
            yield ("own_springs",), "needs a spring in tension, with its lever arm h."
        if self.own_springs and (self.springs or self.channels):
            yield ("own_springs",), "replace those of the joint: remove `springs` and `channels`."
