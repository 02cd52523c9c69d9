"""What moment joints are made of. Levels are measured down from the beam's top face."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Literal

from pydantic import Field

from codecheck.elements.shared.connections.bolts import BoltPairs, Bolts
from codecheck.elements.shared.connections.parts import TOLERANCE, ISection, Plate, Profile, clash
from codecheck.inputs.fields import Count, Length, LengthOrZero, Offset, Offsets
from codecheck.inputs.model import Fault, InputModel

MAX_ROWS = 16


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


class EndPlate(Plate):
    b: Length
    above: LengthOrZero = Field(description="Its projection past the top face.")
    below: LengthOrZero


class RowsOfTwo(Bolts):
    no_symbols = Bolts.no_symbols | {"gauge"}

    gauge: Length
    tension_rows: Offsets = Field(description="Down from the beam's top face.")
    shear_rows: list[Offset] = Field([], description="The others. They take tension if the moment reverses.")

    @property
    def levels(self) -> list[float]:
        return sorted([*self.tension_rows, *self.shear_rows])

    @property
    def is_for_sagging(self) -> bool:
        """The tension rows lie below all the others."""
        return bool(self.shear_rows) and max(self.shear_rows) < min(self.tension_rows)

    def _value_faults(self) -> Iterator[Fault]:
        if len(self.levels) > MAX_ROWS:
            yield ("tension_rows",), f"a joint may have {MAX_ROWS} rows."
        if self.shear_rows and min(self.shear_rows) < max(self.tension_rows) and not self.is_for_sagging:
            yield (
                ("shear_rows",),
                "must all lie below the tension rows, or all above them. "
                "List as tension_rows the rows near one flange only.",
            )
        pitch = min((second - first for first, second in pairwise(self.levels)), default=self.gauge)
        yield from clash(("tension_rows",), pitch, self.diameter + TOLERANCE, "makes the holes overlap")


class Welds(InputModel):
    """Throats of double fillets."""

    flange: Length
    web: Length
    bottom_flange: Length | None = Field(None, description="If it differs from the top one's.")


class FlangeCleats(Profile):
    """One on each flange."""

    shapes, described = ("angle",), "an angle"
    b: Length = Field(description="Their length across the beam.")
    long_leg: Literal["column", "beam"] = "beam"

    @property
    def legs(self) -> tuple[float, float]:
        """On the column, and on the beam."""
        return (
            (self.size["h"], self.size["b"])
            if self.long_leg == "column"
            else (self.size["b"], self.size["h"])
        )


class CleatBolts(BoltPairs):
    """`rows`, `p_1` and `e_1`, from the beam's end, are of those in the beam's flange."""

    no_symbols = BoltPairs.no_symbols | {"offset"}

    offset: Length = Field(description="From the beam's face to the row in the column.")
