"""A beam joined for moment to a column or to another beam: its parts, its research models and its cases."""

from collections.abc import Iterator, Sequence
from math import atan2
from typing import TYPE_CHECKING, Annotated, Literal

from codecheck.elements.shared.connections.clashes import TOLERANCE, clash
from codecheck.elements.shared.connections.model import Connection, ConnectionCase
from codecheck.elements.shared.connections.parts import ISection, OfSteel, Plate
from codecheck.inputs.conditions import has, never, stated
from codecheck.inputs.declarations import optional, required
from codecheck.inputs.faults import Fault
from codecheck.inputs.fields import (
    AxialForce,
    Force,
    Length,
    LengthOrZero,
    Magnitude,
    Moment,
    OneOrTwo,
    Quantity,
    Rotation,
)
from codecheck.inputs.model import InputModel
from codecheck.rules import Value
from codecheck.units import Dimension
from codecheck.words import message

Stiffness = Annotated[float, Quantity(Dimension(1, -1), above=0)]
SpringKind = Literal[
    "panel", "web_compression", "beam_flange", "column_flange", "column_web", "plate", "bolts", "other"
]

_NO_OTHER_SPRINGS = (~has("springs", True) & ~stated("channels")).because("moment_joints.two_sets_of_springs")
_BOTH = "moment_joints.both_column_forces"


class SpanningBeam(ISection):
    span: Length | None = optional(
        "geometry", symbol="L_span", needed=stated("../assumed").because("moment_joints.no_span")
    )


class Stiffeners(Plate):
    """A pair across the column, level with a flange of the beam."""

    t: Length = required(symbol="t_st")
    b: Length = required(symbol="b_st")
    weld: Length = required(symbol="a_2")
    at: Literal["both", "top", "bottom"] = optional("geometry", default="both", symbol=None)
    snipe: LengthOrZero | None = optional("geometry")


class WebPlates(InputModel):
    """Supplementary, of the column's steel, over the whole depth of the joint's zones and from root to root."""

    t: Length = required(symbol="t_wp")
    count: OneOrTwo = optional("essentials", default=1.0, symbol="n_wp")
    welds: Literal["fillet", "butt"] = required(symbol="wp_welds")


class JointColumn(ISection):
    continuous: bool = required(symbol=None)
    above: LengthOrZero | None = optional(
        "essentials", symbol=None, only=has("continuous", False), needed=True
    )
    stiffeners: Stiffeners | None = optional("stiffeners")
    web_plates: WebPlates | None = optional("stiffeners")
    backing: Plate | None = optional("stiffeners")

    def _section_faults(self) -> Iterator[Fault]:
        if stiffeners := self.stiffeners:
            room, place = (self.size["b"] - self.size["t_w"]) / 2, ("stiffeners", "b")
            snipe = self.root if stiffeners.snipe is None else stiffeners.snipe
            yield from clash(place, room + TOLERANCE, stiffeners.b, "moment_joints.wide_stiffeners")
            yield from clash(place, stiffeners.b, snipe + TOLERANCE, "moment_joints.all_snipe")


class HaunchWelds(InputModel):
    """Throats of the fillets to the beam's flange."""

    web: Length = required(symbol="a_t")
    end: Length = required(symbol="a_t")


class Haunch(InputModel):
    """Cut from the beam's own section, under it."""

    depth: Length = required(symbol=None)
    length: Length = required(symbol="L_haunch")
    welds: HaunchWelds | None = optional("welds")

    @property
    def slope(self) -> float:
        return atan2(self.depth, self.length)


class Welds(InputModel):
    """Throats of double fillets."""

    flange: Length = required(symbol="a_t")
    web: Length = required(symbol="a_t")
    bottom_flange: Length | None = optional("welds", symbol="a_t")

    @property
    def flanges(self) -> tuple[float, float]:
        """At the top and at the bottom."""
        return self.flange, self.bottom_flange or self.flange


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
        "method", only=_NO_OTHER_SPRINGS, min_length=1, max_length=100
    )
    channels: Channels | None = optional("stiffeners", only=never().because("moment_joints.no_channels"))
    advanced: bool | None = optional("method", symbol=None)
    measured: list[MeasuredPoint] | None = optional("other", min_length=1, max_length=1000)

    def _value_faults(self) -> Iterator[Fault]:
        if self.own_springs and not any(spring.h for spring in self.own_springs):
            yield ("own_springs",), message("moment_joints.no_spring_in_tension")


class BeamCase(ConnectionCase):
    M_Ed: Moment | None = optional("essentials")
    V_Ed: Force | None = optional("essentials")
    N_t_Ed: AxialForce | None = optional("essentials")
    N_c_Ed: AxialForce | None = optional("essentials")

    @property
    def moment_grows(self) -> bool:
        """Along the beam, away from the joint."""
        return (self.M_Ed or 0) * (self.V_Ed or 0) < 0


class ColumnCase(BeamCase):
    M_other_Ed: Moment | None = optional("loads")
    N_column_Ed: AxialForce | None = optional("loads", needed=stated("M_column_Ed").because(_BOTH))
    M_column_Ed: Moment | None = optional("loads", needed=stated("N_column_Ed").because(_BOTH))


class MomentJoint(Connection):
    beam: SpanningBeam
    frame: Literal["braced", "unbraced"] | None = optional("method")
    assumed: Literal["rigid"] | None = optional("method")
    global_analysis: Literal["elastic", "plastic"] | None = optional("method")
    research: Research | None = optional("other")

    if TYPE_CHECKING:  # each is a key in some types, and None in the others

        @property
        def column(self) -> JointColumn | None: ...

        @property
        def haunch(self) -> Haunch | None: ...

        @property
        def cases(self) -> Sequence[BeamCase]: ...

    @property
    def depth(self) -> float:
        return self.beam.size["h"] + (self.haunch.depth if self.haunch else 0)
