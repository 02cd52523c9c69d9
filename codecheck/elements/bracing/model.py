"""A bracing system."""

from collections.abc import Iterator, Mapping
from typing import Any, ClassVar, Literal

from pydantic import Field

from codecheck.elements.shared.model import Case, Element
from codecheck.inputs.fields import (
    AxialForce,
    Count,
    Length,
    LengthOrZero,
    LineLoad,
    Moment,
    missing,
)
from codecheck.inputs.model import Fault, InputContext


class BracingCase(Case):
    forces = ("N_Ed", "M_Ed", "N_f_Ed", "q_Ed", "delta_q")
    movements = ("delta_q",)
    renamed: ClassVar[Mapping[str, str]] = {"N_Ed": "N_held_Ed", "M_Ed": "M_held_Ed"}

    N_Ed: AxialForce | None = Field(None, description="The compression in each restrained member or flange.")
    M_Ed: Moment | None = Field(None, description="The largest moment in each restrained beam.")
    N_f_Ed: AxialForce | None = Field(
        None, description="The force in the compressed flange at a plastic hinge."
    )
    q_Ed: LineLoad | None = Field(None, description="Any external load on the bracing.")
    delta_q: LengthOrZero = Field(
        description="The bracing's deflection under all its load; 0 after a second-order analysis."
    )

    @classmethod
    def _key_faults(cls, raw: Mapping[str, Any], context: InputContext) -> Iterator[Fault]:
        yield from super()._key_faults(raw, context)
        if "M_Ed" not in raw:
            yield from missing(raw, ["N_Ed"], "The stabilising load comes from N_Ed or M_Ed.")


class Bracing(Element):
    """A system that holds beams or compression members sideways."""

    renamed: ClassVar[Mapping[str, str]] = {"length": "L", "members": "n_members", "depth": "h"}

    type: Literal["bracing"] = "bracing"
    length: Length = Field(description="Its span.")
    members: Count = Field(description="How many it restrains.")
    depth: Length | None = Field(None, description="Of the restrained beams.")
    q_Rd: LineLoad | None = Field(None, description="The line load that the bracing can carry.")
    cases: list[BracingCase] = Field([])

    def _value_faults(self) -> Iterator[Fault]:
        if self.depth is None and any(case.M_Ed for case in self.cases):
            yield ("depth",), "is missing. A flange's force is M_Ed over the beam's depth."
        if self.q_Rd is not None and self.q_Rd <= 0:
            yield ("q_Rd",), "must be greater than zero."
