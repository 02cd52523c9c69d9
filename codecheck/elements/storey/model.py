"""A storey of a frame."""

from collections.abc import Iterator
from typing import Literal

from codecheck.elements.shared.model import Case, SteelElement
from codecheck.elements.shared.shapes import Finish, SectionField, Shape, finish_of
from codecheck.inputs.conditions import exceeds, stated
from codecheck.inputs.declarations import optional, required
from codecheck.inputs.faults import Fault
from codecheck.inputs.fields import AxialForce, Count, Force, Length, Magnitude, Number, Offset, SpanRatio
from codecheck.words import message

_ULTIMATE_FORCES = ("V_Ed", "H_Ed", "delta_H_Ed", "N_beam_Ed", "N_c_Ed")
_ULTIMATE = stated(*_ULTIMATE_FORCES).because("storey.ultimate_case")
_BEAM_PUSHED = exceeds("cases.N_beam_Ed", 0).because("storey.beam_buckles")
_DRIFTS = (stated("cases.drift") | ~stated("cases")).because("storey.no_drift")


class StoreyCase(Case):
    forces = (*_ULTIMATE_FORCES, "drift")
    movements = ("delta_H_Ed", "drift")

    V_Ed: Magnitude | None = optional("essentials", symbol="V_storey_Ed", needed=_ULTIMATE)
    H_Ed: Force | None = optional("essentials", needed=_ULTIMATE)
    delta_H_Ed: Offset | None = optional("essentials")
    N_beam_Ed: AxialForce | None = optional("loads")
    N_c_Ed: AxialForce | None = optional("loads")
    drift: Offset | None = optional("serviceability")


class Storey(SteelElement):
    """`section` is that of its columns."""

    finish: Finish | None = finish_of("section", "beam")
    type: Literal["storey"] = "storey"
    height: Length = required(symbol="L")
    total_height: Length | None = optional("geometry", symbol="h_total")
    columns: Count | None = optional("geometry", symbol="n_members")
    column_axis: Literal["y", "z"] | None = optional("geometry")
    analysis: Literal["first_order", "amplified", "second_order"]
    global_analysis: Literal["elastic", "plastic"] | None = optional("method")
    roof_slope: Number | None = optional("geometry")
    beam: SectionField | None = optional("geometry", needed=_BEAM_PUSHED)
    beam_span: Length | None = optional("geometry", symbol="L_beam", needed=_BEAM_PUSHED)
    drift_limit: SpanRatio | None = optional("serviceability", symbol="n_drift", only=_DRIFTS)
    cases: list[StoreyCase] = optional("loads", default=[])

    def sections(self) -> dict[str, str | Shape]:
        return {"section": self.section, **({"beam": self.beam} if self.beam else {})}

    def _section_faults(self) -> Iterator[Fault]:
        if (self.total_height or self.height) < self.height:
            yield ("total_height",), message("inputs.less_than", key="height")
