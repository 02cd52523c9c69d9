"""A built-up compression member."""

from collections.abc import Iterator, Mapping
from typing import Any, ClassVar, Literal

from pydantic import Field

from codecheck.elements.shared.model import AngleEnds, Case, SteelElement
from codecheck.elements.shared.shapes import SectionField, Shape, section_of
from codecheck.inputs.fields import AxialForce, Count, Force, Length, Moment, missing, unwanted
from codecheck.inputs.model import Fault, InputContext

LACED = ("laced_V", "laced_V_posts", "laced_N")

# The keys that each system needs. No other system's may be stated.
_NEEDS = {
    "laced_V": ("h_0", "lacing"),
    "laced_V_posts": ("h_0", "lacing", "posts"),
    "laced_N": ("h_0", "lacing", "posts"),
    "battened": ("h_0", "battens"),
    "packed": ("h_0",),
    "star": (),
}


class BuiltUpCase(Case):
    forces = ("N_c_Ed", "M_Ed", "V_Ed")
    renamed: ClassVar[Mapping[str, str]] = {"M_Ed": "M_I_Ed", "V_Ed": "V_I_Ed"}

    N_c_Ed: AxialForce = Field(description="On the whole member.")
    M_Ed: Moment | None = Field(
        None, description="The largest first-order moment in the plane of the lacing."
    )
    V_Ed: Force | None = Field(None, description="The largest first-order shear in that plane.")


class BuiltUp(AngleEnds, SteelElement):
    """`section` is one chord's. The keys for an angle's ends are those of the lacing and the posts."""

    renamed: ClassVar[Mapping[str, str]] = {
        "length": "L",
        "a": "a_module",
        "planes": "n_planes",
        "chords": "n_chords",
    }
    no_symbols = frozenset({"lacing", "posts", "battens", *AngleEnds.model_fields})

    type: Literal["built_up"] = "built_up"
    system: Literal["laced_V", "laced_V_posts", "laced_N", "battened", "packed", "star"]
    length: Length
    L_cr_in: Length | None = Field(
        None, description="Buckling length in the plane of the lacing; the length by default."
    )
    L_cr_out: Length | None = Field(None, description="The same out of that plane.")
    chord_axis: Literal["y", "z"] | None = Field(
        None, description="The chord's own axis about which it bends in that plane."
    )
    h_0: Length | None = Field(None, description="Between the chords' centroids.")
    a: Length = Field(description="Between nodes, battens or packs, along a chord.")
    planes: Count | None = Field(None, description="Of lacing or battens; 2 by default.")
    chords: Count | None = Field(None, description="2, or 4 equal angles laced on four sides of a square.")
    nodes: Literal["aligned", "half_staggered", "staggered"] | None = Field(
        None, description="Of adjacent sides."
    )
    lacing: SectionField | None = None
    posts: SectionField | None = None
    battens: SectionField | None = Field(None, description="A flat, whose width lies along the member.")
    cases: list[BuiltUpCase] = Field([])

    def sections(self) -> dict[str, str | Shape]:
        return {
            key: value for key in ("section", "lacing", "posts", "battens") if (value := getattr(self, key))
        }

    @classmethod
    def _key_faults(cls, raw: Mapping[str, Any], context: InputContext) -> Iterator[Fault]:
        yield from super()._key_faults(raw, context)
        if isinstance(system := raw.get("system"), str) and system in _NEEDS:
            own = {*_NEEDS[system], *(("planes",) if system in (*LACED, "battened") else ())}
            own |= {"chords", "nodes", *AngleEnds.model_fields} if system in LACED else set()
            others = (
                "h_0",
                "lacing",
                "posts",
                "battens",
                "planes",
                "chords",
                "nodes",
                *AngleEnds.model_fields,
            )
            yield from missing(raw, _NEEDS[system], f"The system {system} needs it.")
            yield from unwanted(
                raw, (key for key in others if key not in own), f"is not for the system {system}."
            )

    def _section_faults(self) -> Iterator[Fault]:
        chord, stated = self.profile(), {key: value for key, value in self if value is not None}
        is_angle = chord.shape == "angle"
        if self.a >= self.length:
            yield ("a",), "must be less than the length."
        if (self.planes or 2) > 2 or (self.chords == 4 and self.planes == 1):
            yield ("planes",), "must be 1 or 2, and 2 for four chords."
        if self.chords not in (None, 2, 4):
            yield ("chords",), "must be 2 or 4."
        if self.chords == 4 or self.system == "star":
            yield from unwanted(stated, ["chord_axis"], "is for two chords side by side.")
            if not is_angle or (self.chords == 4 and chord.dimensions["h"] != chord.dimensions["b"]):
                yield ("section",), "must be an angle, and for four chords an equal one."
        else:
            yield from missing(
                stated,
                ["chord_axis"],
                "Say about which of its axes, y or z, a chord bends in the plane of the lacing.",
            )
            yield from unwanted(stated, ["nodes"], "is for four chords.")
            if is_angle:
                yield ("section",), "two angles are a member of section 2L, or the system star."
        if self.nodes not in (None, "aligned") and self.system != "laced_V":
            yield ("nodes",), "can be staggered in the system laced_V only: posts hold every node. Remove it."
        if self.battens and section_of(self.battens, self.finish).shape != "flat":
            yield ("battens",), "must be a flat, such as FL 200x10."
        bars = [section_of(bar, self.finish) for bar in (self.lacing, self.posts) if bar]
        angles = [bar for bar in bars if bar.shape in ("angle", "double_angle")]
        faults = dict.fromkeys(fault for bar in angles or bars for fault in self._end_faults(bar))
        is_centred = self.end_connection == "concentric" and any(b.shape in ("channel", "tee") for b in bars)
        yield from (fault for fault in faults if not (is_centred and fault[0] == ("end_connection",)))
        for index, case in enumerate(self.cases):
            if self.system in ("packed", "star") and (case.M_Ed or case.V_Ed):
                yield ("cases", index), f"the system {self.system} takes compression only."
