"""A storey of a frame."""

from collections.abc import Iterator, Mapping
from typing import Any, ClassVar, Literal, Self

from pydantic import Field

from codecheck.elements.shared.model import Case, SteelElement
from codecheck.elements.shared.shapes import SectionField, Shape
from codecheck.inputs.fields import (
    AxialForce,
    Count,
    Force,
    Length,
    Magnitude,
    Number,
    Offset,
    SpanRatio,
    missing,
)
from codecheck.inputs.model import Fault, InputContext


class StoreyCase(Case):
    forces = ("V_Ed", "H_Ed", "delta_H_Ed", "N_beam_Ed", "N_c_Ed", "drift")
    movements = ("delta_H_Ed", "drift")
    renamed: ClassVar[Mapping[str, str]] = {"V_Ed": "V_storey_Ed"}

    V_Ed: Magnitude | None = Field(None, description="The whole vertical load that the storey carries.")
    H_Ed: Force | None = Field(None, description="The storey shear from the horizontal loads.")
    delta_H_Ed: Offset | None = Field(
        None, description="The storey's sway under H_Ed alone, by first-order analysis."
    )
    N_beam_Ed: AxialForce | None = Field(None, description="The largest compression in a beam or rafter.")
    N_c_Ed: AxialForce | None = Field(
        None, description="The compression in the column, for its bow imperfection."
    )
    drift: Offset | None = Field(None, description="The storey's sway under a serviceability combination.")

    @classmethod
    def _key_faults(cls, raw: Mapping[str, Any], context: InputContext) -> Iterator[Fault]:
        yield from super()._key_faults(raw, context)
        if any(force in raw for force in cls.forces if force != "drift"):
            yield from missing(
                raw, ["V_Ed", "H_Ed"], "An ultimate case needs the storey's vertical load and shear."
            )


class Storey(SteelElement):
    """`section` is that of its columns."""

    renamed: ClassVar[Mapping[str, str]] = {
        "height": "L",
        "total_height": "h_total",
        "columns": "n_members",
        "beam_span": "L_beam",
        "drift_limit": "n_drift",
    }
    no_symbols = frozenset({"beam"})

    type: Literal["storey"] = "storey"
    height: Length
    total_height: Length | None = Field(None, description="Of the structure; the storey's by default.")
    columns: Count | None = Field(
        None, description="In the row, with at least half the mean load; 1 by default."
    )
    column_axis: Literal["y", "z"] | None = Field(
        None, description="About which the column bends in the frame; y by default."
    )
    analysis: Literal["first_order", "amplified", "second_order"] = Field(
        description="How the design forces allow for sway."
    )
    global_analysis: Literal["elastic", "plastic"] | None = None
    roof_slope: Number | None = Field(None, description="Rise over run; 0 by default.")
    beam: SectionField | None = None
    beam_span: Length | None = Field(
        None, description="Measured along the beam or rafters, from column to column."
    )
    drift_limit: SpanRatio | None = Field(None, description="Such as h/300.")
    cases: list[StoreyCase] = Field([])

    def with_only(self, case: Case) -> Self:
        has_drift = isinstance(case, StoreyCase) and case.drift is not None
        return self.model_copy(
            update={"cases": [case], "drift_limit": self.drift_limit if has_drift else None}
        )

    def sections(self) -> dict[str, str | Shape]:
        return {"section": self.section, **({"beam": self.beam} if self.beam else {})}

    def _section_faults(self) -> Iterator[Fault]:
        if (self.total_height or self.height) < self.height:
            yield ("total_height",), "must not be less than the storey's height."
        if self.drift_limit and self.cases and all(case.drift is None for case in self.cases):
            yield ("drift_limit",), "would not be checked: no case states its drift."
        if any(case.N_beam_Ed for case in self.cases):
            stated = {key: value for key, value in self if value is not None}
            yield from missing(
                stated, ["beam", "beam_span"], "N_beam_Ed is set against the beam's critical force."
            )
