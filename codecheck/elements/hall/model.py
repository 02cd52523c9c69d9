"""The layout of a hall."""

from collections.abc import Iterator
from typing import Literal

from codecheck.catalogue import Section
from codecheck.elements.shared.model import Case, Element, looks_hollow
from codecheck.elements.shared.shapes import SectionField, section_of
from codecheck.inputs.conditions import has, stated
from codecheck.inputs.declarations import optional
from codecheck.inputs.faults import Fault
from codecheck.inputs.fields import (
    Acute,
    Count,
    Length,
    LengthOrZero,
    Magnitude,
    PositiveLineLoad,
    Rotation,
    Strength,
)
from codecheck.words import joined, message

_TOPICS = (
    *("block_length", "bracing_bays", "hall_height", "gable_posts", "crane_load", "hall_span"),
    *("truss_angle", "covering", "industrial", "wall_lap"),
)
_PURLIN_LOADED, _ROOF_LOADED = stated("cases.q_purlin"), stated("cases.q_roof")
_WITH_PURLIN_LOAD = _PURLIN_LOADED.because("hall.needs_purlin_load")
_TRUSS = has("roof_frame", "truss")
_SOLID_WEB = (~_TRUSS).because("hall.spacing_of_solid_webs")
_SOLID_WEB_ABOVE = (~has("../roof_frame", "truss")).because("hall.spacing_of_solid_webs")


class HallCase(Case):
    """Service loads. A case with none holds a hand calculation."""

    forces = ("q_purlin", "q_roof")
    needs_a_force = None

    q_purlin: PositiveLineLoad | None = optional("essentials")
    q_roof: Strength | None = optional("essentials", only=_SOLID_WEB_ABOVE)


class Hall(Element):
    """Each piece of advice is looked at only if its keys are stated."""

    needs_a_case = False

    type: Literal["hall"] = "hall"
    block_length: Length | None = optional("geometry", needed=stated("block_joints"))
    block_joints: Literal["flexible", "rigid", "central_anchor"] | None = optional(
        "geometry", needed=stated("block_length")
    )
    bracing_bays: Count | None = optional("geometry")
    hall_height: Length | None = optional("geometry", needed=has("wind_girder", True))
    wind_girder: bool | None = optional("geometry")
    gable_posts: Length | None = optional("geometry")
    crane_load: Magnitude | None = optional("crane", needed=stated("crane_span") | has("surge_bracing", True))
    crane_span: Length | None = optional("crane", needed=stated("crane_load"))
    surge_bracing: bool | None = optional("crane")
    roof_frame: Literal["portal", "pinned_columns", "truss"] | None = optional(
        "roof", needed=stated("hall_span")
    )
    hall_span: Length | None = optional("roof", needed=stated("roof_frame", "truss_depth") | _ROOF_LOADED)
    truss_depth: Length | None = optional("roof", needed=_TRUSS)
    truss_angle: Acute | None = optional("roof")
    pitch: Rotation | None = optional(
        "roof", needed=stated("covering") | has("industrial", True) | _PURLIN_LOADED
    )
    covering: Literal["felt", "corrugated", "tiles", "panels"] | None = optional("roof")
    industrial: bool | None = optional("roof")
    wall_lap: Length | None = optional()
    purlin: SectionField | None = optional("roof", only=_WITH_PURLIN_LOAD, needed=True)
    purlin_span: Length | None = optional("roof", only=_WITH_PURLIN_LOAD, needed=True)
    purlin_spacing: Length | None = optional(
        "roof", only=_SOLID_WEB & _ROOF_LOADED.because("hall.needs_roof_load"), needed=_ROOF_LOADED
    )
    purlin_offset: LengthOrZero | None = optional("roof", only=_WITH_PURLIN_LOAD)
    allowable_stress: Strength | None = optional("roof", only=_WITH_PURLIN_LOAD)
    cases: list[HallCase] = optional("loads", default=[])

    def profile(self) -> Section | None:
        return section_of(self.purlin, None) if self.purlin else None

    def _value_faults(self) -> Iterator[Fault]:
        if self.purlin and (
            looks_hollow(self.purlin) or section_of(self.purlin).shape not in ("I", "channel")
        ):
            yield ("purlin",), message("hall.purlin_shape")
        is_loaded = self.cases and all(case.q_purlin for case in self.cases)
        if not is_loaded and not any(getattr(self, key) for key in _TOPICS):
            yield (), message("hall.no_topic", topics=joined(_TOPICS))
