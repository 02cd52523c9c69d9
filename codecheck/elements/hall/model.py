"""The layout of a hall."""

from collections.abc import Iterator, Mapping
from typing import Annotated, Any, ClassVar, Literal

from pydantic import Field

from codecheck.catalogue import Section
from codecheck.elements.shared.model import Case, Element, looks_hollow
from codecheck.elements.shared.paired_keys import Needs, stated_keys, unpaired
from codecheck.elements.shared.shapes import SectionField, section_of
from codecheck.inputs.fields import (
    Acute,
    Count,
    Length,
    LengthOrZero,
    Magnitude,
    Quantity,
    Rotation,
    Strength,
    missing,
    unwanted,
)
from codecheck.inputs.given import given_faults
from codecheck.inputs.model import Fault, InputContext, repeated
from codecheck.units import Dimension

Downward = Annotated[float, Quantity(Dimension(1, -1), lambda load: load > 0, "must be greater than zero.")]


class HallCase(Case):
    """Service loads. A case with none holds a hand calculation."""

    forces = ("q_purlin", "q_roof")

    q_purlin: Downward | None = Field(None, description="The vertical service load on one purlin.")
    q_roof: Strength | None = Field(None, description="The whole load on the roof, in kN/m2.")

    @classmethod
    def _key_faults(cls, raw: Mapping[str, Any], context: InputContext) -> Iterator[Fault]:
        return iter(given_faults(raw, "given", context))


class Hall(Element):
    """Each piece of advice is looked at only if its keys are stated."""

    no_symbols = frozenset({"purlin"})
    needs: ClassVar[Needs] = {
        "block_length": ["block_joints"],
        "block_joints": ["block_length"],
        "wind_girder": ["hall_height"],
        "crane_load": ["crane_span"],
        "crane_span": ["crane_load"],
        "surge_bracing": ["crane_load"],
        "hall_span": ["roof_frame"],
        "roof_frame": ["hall_span"],
        "truss_depth": ["hall_span"],
        "covering": ["pitch"],
        "industrial": ["pitch"],
        "purlin": ["q_purlin"],
        "purlin_span": ["q_purlin"],
        "purlin_offset": ["q_purlin"],
        "allowable_stress": ["q_purlin"],
        "q_purlin": ["purlin", "purlin_span", "pitch"],
        "purlin_spacing": ["q_roof"],
        "q_roof": ["hall_span", "purlin_spacing"],
    }
    topics: ClassVar[tuple[str, ...]] = (
        *("block_length", "bracing_bays", "hall_height", "gable_posts", "crane_load", "hall_span"),
        *("truss_angle", "covering", "industrial", "wall_lap"),
    )

    type: Literal["hall"] = "hall"
    block_length: Length | None = Field(None, description="Between expansion joints, or of the whole hall.")
    block_joints: Literal["flexible", "rigid", "central_anchor"] | None = None
    bracing_bays: Count | None = Field(None, description="From one roof bracing to the next.")
    hall_height: Length | None = None
    wind_girder: bool | None = Field(None, description="The gable has one.")
    gable_posts: Length | None = Field(None, description="Their spacing.")
    crane_load: Magnitude | None = Field(None, description="The crane's capacity.")
    crane_span: Length | None = Field(None, description="Of the crane girder.")
    surge_bracing: bool | None = Field(None, description="The crane girder is braced for braking and surge.")
    roof_frame: Literal["portal", "pinned_columns", "truss"] | None = None
    hall_span: Length | None = None
    truss_depth: Length | None = None
    truss_angle: Acute | None = Field(None, description="The least between its members.")
    pitch: Rotation | None = Field(None, description="Of the roof.")
    covering: Literal["felt", "corrugated", "tiles", "panels"] | None = None
    industrial: bool | None = None
    wall_lap: Length | None = Field(None, description="Transverse lap of aluminium wall sheets.")
    purlin: SectionField | None = Field(None, description="An I section or a channel.")
    purlin_span: Length | None = None
    purlin_spacing: Length | None = None
    purlin_offset: LengthOrZero | None = Field(None, description="From its shear centre to the load.")
    allowable_stress: Strength | None = Field(None, description="Of the purlin. The code gives no value.")
    cases: list[HallCase] = Field([])

    def profile(self) -> Section | None:
        return section_of(self.purlin, None) if self.purlin else None

    def with_only(self, case: Case) -> "Hall":
        idle = [
            key
            for key, needed in self.needs.items()
            if needed[0] in case.forces and not getattr(case, needed[0])
        ]
        return self.model_copy(update={**dict.fromkeys(idle), "cases": [case]})

    @classmethod
    def _key_faults(cls, raw: Mapping[str, Any], context: InputContext) -> Iterator[Fault]:
        yield from given_faults(raw, "given", context)
        yield from repeated(raw.get("cases"), "cases", "name")

    def _value_faults(self) -> Iterator[Fault]:
        own = stated_keys(dict(self))
        loads = {key: True for case in self.cases for key in case.forces if getattr(case, key)}
        yield from dict.fromkeys(unpaired(own | loads, self.needs))
        if self.roof_frame == "truss":
            yield from missing(own, ["truss_depth"], "The advice on a truss is about its depth.")
            yield from unwanted(own, ["purlin_spacing"], "gives the spacing of solid-web frames only.")
        if self.purlin and (
            looks_hollow(self.purlin) or section_of(self.purlin, None).shape not in ("I", "channel")
        ):
            yield ("purlin",), "must be an I section or a channel."
        is_loaded = self.cases and all(case.q_purlin for case in self.cases)
        if not is_loaded and not any(key in own for key in self.topics):
            yield (), f"states nothing to advise on. Start from q_purlin or {', '.join(self.topics)}."
