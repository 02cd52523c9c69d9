"""A survey of erected steelwork."""

from collections.abc import Iterator, Mapping
from typing import Any, ClassVar, Literal

from pydantic import Field

from codecheck.elements.shared.model import Case, Element
from codecheck.elements.shared.paired_keys import Needs, stated_keys, unpaired
from codecheck.inputs.fields import (
    Count,
    Length,
    LengthOrZero,
    Number,
    Offset,
    Rotation,
    missing,
    unwanted,
)
from codecheck.inputs.given import given_faults
from codecheck.inputs.model import Fault, InputContext
from codecheck.rules import Value


class Measurement(Case):
    """What was measured at one place."""

    forces = (
        *("spacing_error", "lean", "lean_other", "plumb_error", "column_bow", "flange_bow", "anchor_error"),
        *("ply_gap", "pack_thickness", "clear_threads", "seat_slope"),
    )
    needs: ClassVar[Needs] = {
        "lean": ["storey_height"],
        "storey_height": ["lean"],
        "lean_other": ["lean"],
        "plumb_error": ["level"],
        "level": ["plumb_error"],
        "column_bow": ["bow_length"],
        "flange_bow": ["bow_length"],
    }

    spacing_error: Offset | None = Field(None, description="In the distance between adjacent columns.")
    lean: Offset | None = Field(None, description="Of a column, over one storey.")
    lean_other: Offset | None = Field(None, description="Of a portal's other column; same sign, same way.")
    storey_height: Length | None = None
    plumb_error: Offset | None = Field(None, description="At a floor, from the vertical through the base.")
    level: Length | None = Field(None, description="That floor's height above the base.")
    column_bow: Offset | None = Field(None, description="Of a compression member.")
    flange_bow: Offset | None = Field(None, description="Of a beam's compression flange.")
    bow_length: Length | None = Field(None, description="Between the lateral restraints.")
    hollow: bool | None = Field(None, description="The bowed member is a hollow section.")
    anchor_error: Offset | None = Field(None, description="In the distance between anchor bolts.")
    sleeved: bool | None = Field(None, description="The anchor bolts can move in sleeves.")
    ply_gap: LengthOrZero | None = Field(None, description="Between the plies of a bolted joint.")
    clear_threads: Number | None = Field(None, description="Full threads between the nut and the shank.")
    preloaded: bool | None = Field(None, description="Required with ply_gap and clear_threads.")
    pack_thickness: Length | None = None
    sheltered: bool | None = Field(None, description="The pack is indoors, with no corrosion.")
    seat_slope: Rotation | None = Field(None, description="Under a head or nut that has no taper washer.")

    def symbols(self) -> dict[str, Value]:
        """These switches have defaults, so one that is off still counts as stated."""
        off = (key for key in ("hollow", "sleeved", "sheltered") if getattr(self, key) is False)
        return super().symbols() | dict.fromkeys(off, "no")

    @classmethod
    def _key_faults(cls, raw: Mapping[str, Any], context: InputContext) -> Iterator[Fault]:
        yield from given_faults(raw, "given", context)
        yield from unpaired(raw, cls.needs)
        if "ply_gap" in raw or "clear_threads" in raw:
            yield from missing(raw, ["preloaded"], "The limit depends on it: true or false.")
        if not any(key in raw for key in cls.forces):
            yield (), f"states no measurement. They are {', '.join(cls.forces)}."


class Tolerances(Element):
    """Each case is a place that was measured."""

    renamed: ClassVar[Mapping[str, str]] = {"storeys": "n_storeys"}

    type: Literal["tolerances"] = "tolerances"
    structure: Literal["multi_storey", "single_storey", "portal", "crane"] | None = None
    storeys: Count | None = Field(None, description="From the base to the roof.")
    cases: list[Measurement] = Field([])

    def _value_faults(self) -> Iterator[Fault]:
        own = stated_keys(dict(self))
        if any(case.lean is not None or case.plumb_error is not None for case in self.cases):
            yield from missing(own, ["structure"], "The limit on a column's lean depends on it.")
        if self.structure != "multi_storey":
            yield from unwanted(own, ["storeys"], "is for structure: multi_storey.")
        elif any(case.plumb_error is not None for case in self.cases):
            yield from missing(own, ["storeys"], "plumb_error needs it.")
        for index, case in enumerate(self.cases if self.structure else ()):
            yield from ((("cases", index, *place), text) for place, text in self._case_faults(case))

    def _case_faults(self, case: Measurement) -> Iterator[Fault]:
        stated = stated_keys(dict(case))
        if self.structure != "multi_storey":
            yield from unwanted(stated, ["plumb_error"], "is for structure: multi_storey.")
        if self.structure != "portal":
            yield from unwanted(stated, ["lean_other"], "is for structure: portal.")
        elif "lean" in stated:
            yield from missing(stated, ["lean_other"], "A portal's two columns are judged together.")
