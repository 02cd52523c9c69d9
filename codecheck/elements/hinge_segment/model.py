"""The length of a member next to a plastic hinge."""

from collections.abc import Iterator, Mapping
from typing import Any, ClassVar, Literal

from pydantic import Field

from codecheck.elements.shared.model import Case, SteelElement
from codecheck.inputs.fields import AxialForce, EndRatio, Length, Moments, missing, unwanted
from codecheck.inputs.model import Fault, InputContext


class HingeCase(Case):
    forces = ("M_y_Ed", "N_c_Ed")
    no_symbols = frozenset({"M_y_Ed"})

    M_y_Ed: Moments = Field(
        description="At the hinge; or 2 or 5 ordinates over L_t, positive where they compress the free flange."
    )
    N_c_Ed: AxialForce | None = None
    psi_y: EndRatio | None = Field(
        None, description="Ratio of the end moments over `length`; uniform moment by default."
    )

    def _value_faults(self) -> Iterator[Fault]:
        if isinstance(self.M_y_Ed, tuple) and len(self.M_y_Ed) not in (2, 5):
            yield ("M_y_Ed",), "takes the two end moments, or five: at the ends and the quarter points."
        elif not (max(map(abs, self.M_y_Ed)) if isinstance(self.M_y_Ed, tuple) else self.M_y_Ed):
            yield ("M_y_Ed",), "must not be zero at a hinge."


class HingeSegment(SteelElement):
    """With a haunch, `section` is the shallowest, and ordinates start at the deep end."""

    renamed: ClassVar[Mapping[str, str]] = {"length": "L", "a": "a_purlin"}

    type: Literal["hinge_segment"] = "hinge_segment"
    length: Length = Field(description="From the hinge's restraint to the next lateral restraint.")
    stable_length: Literal["annex_BB", "basic"] | None = Field(None, description="basic is (6.68).")
    L_t: Length | None = Field(
        None, description="To the next torsional restraint, if only the tension flange is held before it."
    )
    a: Length | None = Field(None, description="From the member's centroid to that of the purlins or rails.")
    haunch: Literal["three_flange", "two_flange"] | None = None
    h_h: Length | None = Field(None, description="The haunch's additional depth at the segment's deep end.")
    L_h: Length | None = Field(None, description="Its length within L_t.")
    cases: list[HingeCase] = Field([])

    @classmethod
    def _key_faults(cls, raw: Mapping[str, Any], context: InputContext) -> Iterator[Fault]:
        yield from super()._key_faults(raw, context)
        if "L_t" in raw:
            yield from missing(raw, ["a", *(["L_h"] if "haunch" in raw else [])], "L_t needs it.")
        if "haunch" in raw:
            yield from missing(raw, ["h_h"], "A haunch needs it.")
        else:
            yield from unwanted(raw, ["h_h", "L_h"], "is for a haunch.")

    def _section_faults(self) -> Iterator[Fault]:
        if self.profile().shape != "I":
            yield ("section",), "must be an I or H section with equal flanges."
        if self.L_t and self.L_t < self.length:
            yield ("L_t",), "must not be less than length, the distance to the nearest restraint."
        if self.L_t and self.L_h and self.L_h > self.L_t:
            yield (
                ("L_h",),
                "must not exceed L_t. For a taper that goes on, take the section at the segment's shallow end.",
            )
