"""A welded joint between hollow sections."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from math import sin
from typing import Any, Literal

from pydantic import Field

from codecheck.catalogue import Section
from codecheck.elements.shared.connections.parts import Connection, ConnectionCase, Profile
from codecheck.inputs.faults import Fault
from codecheck.inputs.fields import Acute, AxialForce, Fraction, Length, LengthOrZero, Moment, unwanted
from codecheck.inputs.model import InputContext

_OF_BRACE_2 = ("N_2_c_Ed", "N_2_t_Ed", "M_ip_2_Ed", "M_op_2_Ed")
_ONE_CHORD_FORCE = (
    "cannot act together with N_0_c_Ed. If one side of the chord is compressed, state only N_0_c_Ed. "
    "The other side's force is found from the braces."
)


class Tube(Profile):
    shapes, described = ("RHS", "CHS"), "a hollow section"
    turned: bool | None = Field(None, description="Its shorter side lies in the joint's plane.")

    def profile(self) -> Section:
        section = super().profile()
        size = section.dimensions
        if not self.turned or section.shape != "RHS":
            return section
        return replace(section, dimensions={**size, "h": size["b"], "b": size["h"]})

    @property
    def depth(self) -> float:
        """In the joint's plane."""
        return self.size.get("h") or self.size["d"]

    @property
    def width(self) -> float:
        return self.size.get("b") or self.size["d"]


class HollowBrace(Tube):
    angle: Acute = Field(description="To the chord.")
    weld: Length | None = Field(None, description="Its throat, to have it checked.")

    @property
    def footprint(self) -> float:
        return self.depth / sin(self.angle)


class HollowCase(ConnectionCase):
    forces = (
        "N_1_c_Ed",
        "N_1_t_Ed",
        "M_ip_1_Ed",
        "M_op_1_Ed",
        *_OF_BRACE_2,
        "N_0_c_Ed",
        "N_0_t_Ed",
        "M_0_Ed",
        "N_p_Ed",
    )

    N_1_c_Ed: AxialForce | None = Field(None, description="Compression in brace 1.")
    N_1_t_Ed: AxialForce | None = Field(None, description="Tension in brace 1.")
    N_2_c_Ed: AxialForce | None = None
    N_2_t_Ed: AxialForce | None = None
    M_ip_1_Ed: Moment | None = Field(
        None, description="In brace 1 at the chord's face, in the joint's plane."
    )
    M_op_1_Ed: Moment | None = Field(None, description="The same, out of the plane.")
    M_ip_2_Ed: Moment | None = None
    M_op_2_Ed: Moment | None = None
    N_0_c_Ed: AxialForce | None = Field(None, description="The greater compression in the chord.")
    N_0_t_Ed: AxialForce | None = Field(None, description="The lesser tension, if both sides are in tension.")
    N_p_Ed: AxialForce | None = Field(None, description="The lesser compression in a circular chord.")
    M_0_Ed: Moment | None = Field(None, description="In the chord, in the joint's plane.")

    @classmethod
    def _key_faults(cls, raw: Mapping[str, Any], context: InputContext) -> Iterator[Fault]:
        yield from super()._key_faults(raw, context)
        if "N_0_c_Ed" not in raw and "N_0_t_Ed" not in raw:
            yield (
                ("N_0_c_Ed",),
                "is missing. The chord's force weakens the joint: state it or N_0_t_Ed, even as 0 kN.",
            )

    def _value_faults(self) -> Iterator[Fault]:
        for place, fault in super()._value_faults():
            # A chord may well be pushed on one side and pulled on the other.
            yield place, _ONE_CHORD_FORCE if place == ("N_0_t_Ed",) else fault
        if (self.N_p_Ed or 0) > (self.N_0_c_Ed or 0):
            yield ("N_p_Ed",), "must not exceed N_0_c_Ed."


class HollowJoint(Connection):
    type: Literal["hollow_joint"] = "hollow_joint"
    kind: Literal["T", "Y", "X", "K", "N"]
    chord: Tube
    braces: list[HollowBrace] = Field(min_length=1, max_length=2, description="Two for K and N; else one.")
    gap: LengthOrZero | None = Field(None, description="Between the toes, along the chord's face.")
    overlap: Fraction | None = Field(None, description="Of the first brace on the second, such as 40 %.")
    seam_welded: bool | None = Field(None, description="The overlapped brace's hidden toe is welded.")
    cases: list[HollowCase] = Field([])

    @classmethod
    def _key_faults(cls, raw: Mapping[str, Any], context: InputContext) -> Iterator[Fault]:
        yield from super()._key_faults(raw, context)
        if raw.get("kind") in ("T", "Y", "X"):
            yield from unwanted(raw, ["gap", "overlap"], "is for K and N joints.")
        elif ("gap" in raw) == ("overlap" in raw):
            yield ("gap",), "state either the gap or the overlap."
        if "overlap" not in raw:
            yield from unwanted(raw, ["seam_welded"], "is for an overlap.")

    def _value_faults(self) -> Iterator[Fault]:
        count = 2 if self.kind in ("K", "N") else 1
        if len(self.braces) != count:
            yield ("braces",), f"a {self.kind} joint takes {('one brace', 'two braces')[count - 1]}."
        for index, case in enumerate(self.cases if count == 1 else ()):
            for key in (key for key in _OF_BRACE_2 if getattr(case, key)):
                yield ("cases", index, key), "is for the second brace of a K or N joint."
