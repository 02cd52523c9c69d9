"""What moment joints are made of."""

from collections.abc import Iterator
from math import atan2
from typing import Literal

from codecheck.elements.shared.connections.clashes import TOLERANCE, clash
from codecheck.elements.shared.connections.parts import ISection, Plate
from codecheck.inputs.conditions import has, stated
from codecheck.inputs.declarations import amend, optional, required
from codecheck.inputs.faults import Fault
from codecheck.inputs.fields import Length, LengthOrZero, OneOrTwo
from codecheck.inputs.model import InputModel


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
    above: LengthOrZero | None = optional("essentials", symbol=None, only=has("continuous", False))
    stiffeners: Stiffeners | None = optional("stiffeners")
    web_plates: WebPlates | None = optional("stiffeners")
    backing: Plate | None = optional("stiffeners")

    def _section_faults(self) -> Iterator[Fault]:
        if stiffeners := self.stiffeners:
            room, place = (self.size["b"] - self.size["t_w"]) / 2, ("stiffeners", "b")
            snipe = self.root if stiffeners.snipe is None else stiffeners.snipe
            yield from clash(place, room + TOLERANCE, stiffeners.b, "moment_joints.wide_stiffeners")
            yield from clash(place, stiffeners.b, snipe + TOLERANCE, "moment_joints.all_snipe")


class ColumnOfStatedEnd(JointColumn):
    """For a joint with no plate, whose top could tell where the column ends."""

    amended = (amend("above", needed=True),)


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
