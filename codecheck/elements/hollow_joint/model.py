"""A welded joint between hollow sections."""

from collections.abc import Iterator
from dataclasses import replace
from math import sin
from typing import Literal

from codecheck.catalogue import Section
from codecheck.elements.shared.connections.model import Connection, ConnectionCase
from codecheck.elements.shared.connections.parts import Profile
from codecheck.inputs.conditions import has, stated
from codecheck.inputs.declarations import amend, optional, required
from codecheck.inputs.faults import Fault
from codecheck.inputs.fields import Acute, AxialForce, Fraction, Length, LengthOrZero, Moment
from codecheck.words import Words, message

_OF_BRACE_1 = ("N_1_c_Ed", "N_1_t_Ed", "M_ip_1_Ed", "M_op_1_Ed")
_OF_BRACE_2 = ("N_2_c_Ed", "N_2_t_Ed", "M_ip_2_Ed", "M_op_2_Ed")
_SECOND_BRACE = has("../kind", "K", "N").allowing(0).because("hollow_joint.no_second_brace")
_TWO_BRACES = has("kind", "K", "N")


class Tube(Profile):
    shapes, wrong_shape = ("RHS", "CHS"), "hollow_joint.not_hollow"
    amended = (amend("finish", group="essentials"),)

    turned: bool | None = optional("geometry", symbol=None)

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
    angle: Acute = required(symbol=None)
    weld: Length | None = optional("welds", symbol="a_t")

    @property
    def footprint(self) -> float:
        return self.depth / sin(self.angle)


class HollowCase(ConnectionCase):
    forces = (*_OF_BRACE_1, *_OF_BRACE_2, "N_0_c_Ed", "N_0_t_Ed", "M_0_Ed", "N_p_Ed")
    not_zero_by_default = ("N_p_Ed",)
    amended = (amend(*_OF_BRACE_2, only=_SECOND_BRACE),)

    N_1_c_Ed: AxialForce | None = optional("essentials")
    N_1_t_Ed: AxialForce | None = optional("essentials")
    N_2_c_Ed: AxialForce | None = optional("essentials")
    N_2_t_Ed: AxialForce | None = optional("essentials")
    M_ip_1_Ed: Moment | None = optional("loads")
    M_op_1_Ed: Moment | None = optional("loads")
    M_ip_2_Ed: Moment | None = optional("loads")
    M_op_2_Ed: Moment | None = optional("loads")
    N_0_c_Ed: AxialForce | None = optional(
        "essentials", needed=(~stated("N_0_t_Ed")).because("hollow_joint.no_chord_force")
    )
    N_0_t_Ed: AxialForce | None = optional("essentials")
    N_p_Ed: AxialForce | None = optional("loads")
    M_0_Ed: Moment | None = optional("loads")

    def _value_faults(self) -> Iterator[Fault]:
        yield from super()._value_faults()
        if (self.N_p_Ed or 0) > (self.N_0_c_Ed or 0):
            yield ("N_p_Ed",), message("hollow_joint.lesser_is_greater")

    def _pushed_and_pulled(self, compression: str) -> Words:
        if compression == "N_0_c_Ed":  # a chord may well be pushed on one side and pulled on the other
            return message("hollow_joint.one_chord_force")
        return super()._pushed_and_pulled(compression)


class HollowJoint(Connection):
    type: Literal["hollow_joint"] = "hollow_joint"
    kind: Literal["T", "Y", "X", "K", "N"] = required(symbol=None)
    chord: Tube
    braces: list[HollowBrace] = required(min_length=1, max_length=2)
    gap: LengthOrZero | None = optional(
        "essentials", symbol="gap_K", only=_TWO_BRACES & ~stated("overlap"), needed=True
    )
    overlap: Fraction | None = optional("essentials", only=_TWO_BRACES)
    seam_welded: bool | None = optional("welds", only=stated("overlap"))
    cases: list[HollowCase] = optional("loads", default=[])

    def _value_faults(self) -> Iterator[Fault]:
        if len(self.braces) != (count := 2 if self.kind in ("K", "N") else 1):
            yield ("braces",), message(f"hollow_joint.takes_{count}", kind=self.kind)
