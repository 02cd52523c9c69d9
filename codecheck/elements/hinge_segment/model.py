"""The length of a member next to a plastic hinge."""

from collections.abc import Iterator
from typing import Literal

from codecheck.elements.shared.model import Case, SteelElement
from codecheck.inputs.conditions import stated
from codecheck.inputs.declarations import optional, required
from codecheck.inputs.faults import Fault
from codecheck.inputs.fields import AxialForce, EndRatio, Length, Moments
from codecheck.words import message


class HingeCase(Case):
    forces = ("M_y_Ed", "N_c_Ed")

    M_y_Ed: Moments = required(indirect=True)
    N_c_Ed: AxialForce | None = optional("essentials")
    psi_y: EndRatio | None = optional("diagram")

    def _value_faults(self) -> Iterator[Fault]:
        if isinstance(self.M_y_Ed, tuple) and len(self.M_y_Ed) not in (2, 5):
            yield ("M_y_Ed",), message("hinge_segment.two_or_five")
        elif not (max(map(abs, self.M_y_Ed)) if isinstance(self.M_y_Ed, tuple) else self.M_y_Ed):
            yield ("M_y_Ed",), message("hinge_segment.no_moment")


class HingeSegment(SteelElement):
    """With a haunch, `section` is the shallowest, and ordinates start at the deep end."""

    type: Literal["hinge_segment"] = "hinge_segment"
    length: Length = required(symbol="L")
    stable_length: Literal["annex_BB", "basic"] | None = optional("method")
    L_t: Length | None = optional("restraints")
    a: Length | None = optional("restraints", symbol="a_purlin", needed=stated("L_t"))
    haunch: Literal["three_flange", "two_flange"] | None = optional("geometry")
    h_h: Length | None = optional("geometry", only=stated("haunch"), needed=True)
    L_h: Length | None = optional("geometry", only=stated("haunch"), needed=stated("L_t"))
    cases: list[HingeCase] = optional("loads", default=[])

    def _section_faults(self) -> Iterator[Fault]:
        if self.profile().shape != "I":
            yield ("section",), message("hinge_segment.needs_i_section")
        if self.L_t and self.L_t < self.length:
            yield ("L_t",), message("hinge_segment.short_L_t")
        if self.L_t and self.L_h and self.L_h > self.L_t:
            yield ("L_h",), message("hinge_segment.long_haunch")
