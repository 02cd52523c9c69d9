"""Research models that a moment joint may ask for."""

from collections.abc import Iterator
from typing import Annotated, Literal

from codecheck.elements.shared.connections.parts import OfSteel
from codecheck.inputs.conditions import has, stated
from codecheck.inputs.declarations import optional, required
from codecheck.inputs.faults import Fault
from codecheck.inputs.fields import Length, Magnitude, Moment, Quantity, Rotation
from codecheck.inputs.model import InputModel
from codecheck.rules import Value
from codecheck.units import Dimension
from codecheck.words import message

Stiffness = Annotated[float, Quantity(Dimension(1, -1), above=0)]
SpringKind = Literal[
    "panel", "web_compression", "beam_flange", "column_flange", "column_web", "plate", "bolts", "other"
]

_NO_OTHER_SPRINGS = ~has("springs", True) & ~stated("channels")


class TypedSpring(InputModel):
    component: SpringKind = required(symbol="spring")
    h: Length | None = optional("essentials", symbol="h_spring")
    F_e: Magnitude
    F_u: Magnitude | None = optional("essentials")
    K_e: Stiffness
    K_p: Stiffness | None = optional("essentials")

    def symbols(self) -> dict[str, Value]:
        return {"h_spring": 0.0, "F_u": self.F_e, **super().symbols()}

    def _value_faults(self) -> Iterator[Fault]:
        if self.F_u and self.F_u < self.F_e:
            yield ("F_u",), message("inputs.less_than", key="F_e")
        elif self.F_u and self.F_u > self.F_e and self.K_p is None:
            yield ("K_p",), message("moment_joints.no_hardening")


class Channels(OfSteel):
    """Two, bolted between the column's flanges."""

    t_f: Length = required(symbol="t_f_ch")
    t_w: Length = required(symbol="t_w_ch")
    b: Length | None = optional("geometry", symbol="b_ch")
    m: Length | None = optional("geometry", symbol="m_ch")
    C: Length | None = optional("geometry", symbol="C_ch")


class MeasuredPoint(InputModel):
    rotation: Rotation = required(symbol=None)
    moment: Moment = required(symbol=None)


class Research(InputModel):
    springs: bool | None = optional("method", symbol=None)
    own_springs: list[TypedSpring] | None = optional(
        "method",
        only=_NO_OTHER_SPRINGS.because("moment_joints.two_sets_of_springs"),
        min_length=1,
        max_length=100,
    )
    channels: Channels | None = optional("stiffeners")
    advanced: bool | None = optional("method", symbol=None)
    measured: list[MeasuredPoint] | None = optional("other", min_length=1, max_length=1000)

    def _value_faults(self) -> Iterator[Fault]:
        if self.own_springs and not any(spring.h for spring in self.own_springs):
            yield ("own_springs",), message("moment_joints.no_spring_in_tension")
