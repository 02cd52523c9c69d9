"""A survey of erected steelwork."""

from typing import Literal

from codecheck.elements.shared.model import Case, Element
from codecheck.inputs.conditions import has, stated
from codecheck.inputs.declarations import optional
from codecheck.inputs.fields import Count, Length, LengthOrZero, Number, Offset, Rotation
from codecheck.rules import Value

_PORTAL = has("../structure", "portal")
_PORTAL_LEANS = (_PORTAL & stated("lean")).because("tolerances.both_columns")
_COLUMNS_MEASURED = stated("cases.lean", "cases.plumb_error")


class Measurement(Case):
    """What was measured at one place."""

    forces = (
        *("spacing_error", "lean", "lean_other", "plumb_error", "column_bow", "flange_bow", "anchor_error"),
        *("ply_gap", "pack_thickness", "clear_threads", "seat_slope"),
    )
    needs_a_force = "tolerances.no_measurement"

    spacing_error: Offset | None = optional("geometry")
    lean: Offset | None = optional("geometry", needed=stated("storey_height", "lean_other"))
    lean_other: Offset | None = optional("geometry", only=_PORTAL, needed=_PORTAL_LEANS)
    storey_height: Length | None = optional("geometry", needed=stated("lean"))
    plumb_error: Offset | None = optional(
        "geometry", only=has("../structure", "multi_storey"), needed=stated("level")
    )
    level: Length | None = optional("geometry", needed=stated("plumb_error"))
    column_bow: Offset | None = optional("geometry")
    flange_bow: Offset | None = optional("geometry")
    bow_length: Length | None = optional("geometry", needed=stated("column_bow", "flange_bow"))
    hollow: bool | None = optional("geometry")
    anchor_error: Offset | None = optional("bolts")
    sleeved: bool | None = optional("bolts")
    ply_gap: LengthOrZero | None = optional("bolts")
    clear_threads: Number | None = optional("bolts")
    preloaded: bool | None = optional("bolts", needed=stated("ply_gap", "clear_threads"))
    pack_thickness: Length | None = optional("bolts")
    sheltered: bool | None = optional("bolts")
    seat_slope: Rotation | None = optional("bolts")

    def symbols(self) -> dict[str, Value]:
        """These switches have defaults, so one that is off still counts as stated."""
        off = (key for key in ("hollow", "sleeved", "sheltered") if getattr(self, key) is False)
        return super().symbols() | dict.fromkeys(off, "no")


class Tolerances(Element):
    """Each case is a place that was measured."""

    type: Literal["tolerances"] = "tolerances"
    structure: Literal["multi_storey", "single_storey", "portal", "crane"] | None = optional(
        "essentials", needed=_COLUMNS_MEASURED
    )
    storeys: Count | None = optional(
        "essentials",
        symbol="n_storeys",
        only=has("structure", "multi_storey"),
        needed=stated("cases.plumb_error"),
    )
    cases: list[Measurement] = optional("essentials", default=[])
