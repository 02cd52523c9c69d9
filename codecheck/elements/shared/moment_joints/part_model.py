"""What moment joints are made of. Levels are measured down from the beam's top face."""

from collections.abc import Iterator
from math import atan2
from typing import Literal

from pydantic import Field

from codecheck.elements.shared.connections.parts import TOLERANCE, ISection, Plate, clash
from codecheck.inputs.faults import Fault
from codecheck.inputs.fields import Count, Length, LengthOrZero
from codecheck.inputs.model import InputModel


class SpanningBeam(ISection):
    span: Length | None = Field(None, description="To class the joint by stiffness.")


class Stiffeners(Plate):
    """A pair across the column, level with a flange of the beam."""

    b: Length = Field(description="Of each.")
    weld: Length = Field(description="The throat of their double fillets.")
    at: Literal["both", "top", "bottom"] = "both"
    snipe: LengthOrZero | None = Field(None, description="The column's root radius by default.")


class WebPlates(InputModel):
    """Supplementary, of the column's steel, over the whole depth of the joint's zones and from root to root."""

    t: Length
    count: Count = 1.0
    welds: Literal["fillet", "butt"] = Field(
        description="The long ones, each with the plate's thickness as its throat."
    )


class JointColumn(ISection):
    continuous: bool = Field(description="It runs on above the joint.")
    above: LengthOrZero | None = Field(
        None, description="If not, its end's height over the beam; the plate's by default."
    )
    stiffeners: Stiffeners | None = None
    web_plates: WebPlates | None = None
    backing: Plate | None = Field(None, description="Backing plates behind the flange.")

    def _section_faults(self) -> Iterator[Fault]:
        if self.continuous and self.above is not None:
            yield ("above",), "is for a column that ends at the joint."
        if self.web_plates and self.web_plates.count > 2:
            yield ("web_plates", "count"), "must be 1 or 2."
        if stiffeners := self.stiffeners:
            room = (self.size["b"] - self.size["t_w"]) / 2
            yield from clash(
                ("stiffeners", "b"), room + TOLERANCE, stiffeners.b, "stands out past the column's flange"
            )
            yield from clash(("stiffeners", "b"), stiffeners.b, self.snipe + TOLERANCE, "is all snipe")

    @property
    def snipe(self) -> float:
        return (
            self.root if self.stiffeners is None or self.stiffeners.snipe is None else self.stiffeners.snipe
        )


class HaunchWelds(InputModel):
    """Throats of the fillets to the beam's flange."""

    web: Length = Field(description="Of each of the two along the haunch's web.")
    end: Length = Field(description="Of the one across its flange, at the sharp end.")


class Haunch(InputModel):
    """Cut from the beam's own section, under it."""

    depth: Length = Field(description="What it adds at the joint.")
    length: Length
    welds: HaunchWelds | None = None

    @property
    def slope(self) -> float:
        return atan2(self.depth, self.length)


class Welds(InputModel):
    """Throats of double fillets."""

    flange: Length
    web: Length
    bottom_flange: Length | None = Field(None, description="If it differs from the top one's.")

    @property
    def flanges(self) -> tuple[float, float]:
        """At the top and at the bottom."""
        return self.flange, self.bottom_flange or self.flange
