"""A constructional detail, and the stress cycles of its life."""

from collections.abc import Iterator, Mapping
from math import hypot
from typing import Annotated, Any, ClassVar, Literal

from pydantic import Field

from codecheck.elements.fatigue.stress_history import Stresses
from codecheck.elements.shared.connections.parts import Connection
from codecheck.elements.shared.model import Case, SteelField
from codecheck.inputs.fields import (
    Acute,
    Length,
    LengthOrZero,
    Name,
    Offset,
    Quantity,
    Strength,
    missing,
    unwanted,
)
from codecheck.inputs.given import given_faults
from codecheck.inputs.model import Fault, InputContext, InputModel
from codecheck.units import NUMBER, STRESS

MAX_BLOCKS = 50

Stress = Annotated[float, Quantity(STRESS)]
Component = Annotated[float, Quantity(STRESS, lambda value: value >= 0, "must not be negative.")]
Positive = Annotated[float, Quantity(NUMBER, lambda value: value > 0, "must be greater than zero.")]
Concentration = Annotated[float, Quantity(NUMBER, lambda value: value >= 1, "must be at least 1.")]

# The ways to state one normal stress range.
_NORMAL = (("Delta_sigma",), ("sigma_max", "sigma_min"), ("Delta_sigma_perp", "Delta_tau_perp"))
_RANGES = (*(key for way in _NORMAL for key in way), "Delta_tau")
_AT_TWO_MILLION = ("Delta_sigma_E2", "Delta_tau_E2")
_LARGEST = ("Delta_sigma_max", "Delta_tau_max")
_SIZES = {
    "l": ("12-8-4/1",),
    "r": ("12-8-4/2",),
    "w": ("12-8-4/2",),
    "t_c": ("12-8-4/3", "12-8-4/4", "12-8-4/5", "12-8-5/5"),
}


class Block(InputModel):
    """Cycles of one size."""

    renamed: ClassVar[Mapping[str, str]] = {
        "cycles": "n_cycles",
        "sigma_max": "sigma_top",
        "sigma_min": "sigma_foot",
        "factor": "k_stresses",
    }

    Delta_sigma: Strength | None = Field(None, description="The range of the normal stress.")
    sigma_max: Stress | None = Field(None, description="With sigma_min, in its place. Tension is positive.")
    sigma_min: Stress | None = None
    Delta_sigma_perp: Component | None = Field(None, description="With Delta_tau_perp, on a weld's throat.")
    Delta_tau_perp: Component | None = None
    Delta_tau: Strength | None = Field(None, description="The range of the shear stress.")
    cycles: Positive | None = Field(None, description="In the design life.")

    def has(self, stress: str) -> bool:
        keys = ("Delta_tau",) if stress == "tau" else (way[0] for way in _NORMAL)
        return any(getattr(self, key) is not None for key in keys)

    @classmethod
    def _key_faults(cls, raw: Mapping[str, Any], context: InputContext) -> Iterator[Fault]:
        return _block_faults(raw)

    def _value_faults(self) -> Iterator[Fault]:
        if self.sigma_max is not None and self.sigma_min is not None and self.sigma_max <= self.sigma_min:
            yield ("sigma_max",), "must be greater than sigma_min. Tension is positive."
        if self.Delta_sigma_perp == self.Delta_tau_perp == 0:
            yield ("Delta_sigma_perp",), "and Delta_tau_perp are both zero. Remove them."


def _block_faults(raw: Mapping[str, Any]) -> Iterator[Fault]:
    ways = [way for way in _NORMAL if any(key in raw for key in way)]
    if not ways and "Delta_tau" not in raw:
        yield (), "states no stress range, such as Delta_sigma or Delta_tau."
        return
    for way in ways[:1]:
        yield from missing(raw, way, f"{' and '.join(way)} go together.")
    for way in ways[1:]:
        yield from unwanted(raw, way, f"cannot stand beside {ways[0][0]}.")
    yield from missing(raw, ["cycles"], "A range needs its number of cycles.")


class History(InputModel):
    """One loading event."""

    sigma: Stresses | None = Field(None, description="Normal stresses in order, or {file, column}.")
    tau: Stresses | None = Field(None, description="Shear stresses, likewise.")
    repeats: Positive = Field(description="How often it occurs in the design life.")

    @classmethod
    def _key_faults(cls, raw: Mapping[str, Any], context: InputContext) -> Iterator[Fault]:
        if "sigma" not in raw and "tau" not in raw:
            yield (), "needs sigma or tau."


class FatigueCase(Block, Case):
    forces = ("factor",)  # every stress follows it
    no_symbols = frozenset({"equivalent"})

    equivalent: bool | None = Field(None, description="The ranges stand for a spectrum of as many cycles.")
    Delta_sigma_E2: Strength | None = Field(None, description="Equivalent at 2 million cycles.")
    Delta_tau_E2: Strength | None = None
    Delta_sigma_max: Strength | None = Field(None, description="The largest range behind an equivalent one.")
    Delta_tau_max: Strength | None = None
    spectrum: list[Block] | None = Field(None, min_length=1, max_length=MAX_BLOCKS)
    histories: list[History] | None = Field(None, min_length=1, max_length=MAX_BLOCKS)
    factor: Positive = Field(1.0, description="On all the stresses, such as a dynamic factor.")

    @property
    def loading(self) -> str:
        if self.spectrum or self.histories:
            return "spectrum"
        return "two_million" if self.cycles is None else "equivalent" if self.equivalent else "constant"

    def has(self, stress: str) -> bool:
        return (
            super().has(stress)
            or getattr(self, f"Delta_{stress}_E2") is not None
            or any(block.has(stress) for block in self.spectrum or ())
            or any(getattr(history, stress) for history in self.histories or ())
        )

    @classmethod
    def _key_faults(cls, raw: Mapping[str, Any], context: InputContext) -> Iterator[Fault]:
        yield from given_faults(raw, "given", context)
        single = (*_RANGES, "cycles", "equivalent")
        if "spectrum" in raw or "histories" in raw:
            because = "cannot stand beside a spectrum or histories, which hold all the cycles."
            yield from unwanted(raw, (*single, *_AT_TWO_MILLION, *_LARGEST), because)
        elif any(key in raw for key in _AT_TWO_MILLION):
            yield from unwanted(raw, single, "cannot stand beside a range at 2 million cycles.")
        else:
            yield from _block_faults(raw)

    def _value_faults(self) -> Iterator[Fault]:
        yield from super()._value_faults()
        on_throat = {"sigma": hypot(self.Delta_sigma_perp or 0, self.Delta_tau_perp or 0), "tau": 0}
        for stress, key in zip(("sigma", "tau"), _LARGEST, strict=True):
            largest = getattr(self, key)
            if largest and (self.loading == "constant" or not self.has(stress)):
                yield (key,), "goes only with an equivalent range of the same stress. Remove it."
            elif largest and largest < (getattr(self, f"Delta_{stress}") or on_throat[stress]):
                yield (key,), f"must not be less than Delta_{stress}."
        if self.equivalent and self.sigma_max is not None:
            yield ("sigma_max",), "is for real cycles. State an equivalent range as Delta_sigma."


class Lattice(InputModel):
    """A K or N joint of hollow sections."""

    renamed: ClassVar[Mapping[str, str]] = {
        **{key: f"lattice_{key}" for key in ("tube", "joint", "member")},
        **{key: key.replace("_", "_lattice_") for key in ("t_0", "t_i", "b_0", "h_0", "b_i")},
        **{key: f"{key}_lattice" for key in ("theta", "e", "g", "overlap")},
    }

    tube: Literal["circular", "rectangular"]
    joint: Literal["gap_K", "gap_N", "overlap_K", "overlap_N"]
    member: Literal["chord", "vertical", "diagonal", "analysed"] = Field(
        description="Whose axial stress is stated; analysed if the secondary moments are in it."
    )
    b_0: Length = Field(description="The chord's width or diameter.")
    h_0: Length | None = Field(None, description="A rectangular chord's depth.")
    t_0: Length
    b_i: Length = Field(description="The brace's width or diameter.")
    t_i: Length
    theta: Acute = Field(description="Between the diagonal and the chord.")
    e: Offset = Field(description="The node's eccentricity, negative towards the braces.")
    g: Length | None = Field(None, description="The gap, on a rectangular chord.")
    overlap: Positive | None = Field(None, description="As a share.")

    def _value_faults(self) -> Iterator[Fault]:
        stated = {key: value for key, value in self if value is not None}
        is_box, has_gap = self.tube == "rectangular", self.joint.startswith("gap")
        for key, is_needed, what in (
            ("h_0", is_box, "a rectangular chord"),
            ("g", is_box and has_gap, "a gap joint on a rectangular chord"),
            ("overlap", not has_gap, "an overlap joint"),
        ):
            yield from (missing if is_needed else unwanted)(
                stated, [key], f"It is needed for {what}." if is_needed else f"is for {what} only."
            )


class Fatigue(Connection):
    renamed: ClassVar[Mapping[str, str]] = {
        "detail": "fatigue_detail",
        "category": "detail_category",
        "weld": "weld_direction",
        "t": "t_parent",
        "t_c": "t_attached",
        "l": "l_attached",
        "r": "r_gusset",
        "w": "w_stressed",
        "k_f": "k_notch",
    }

    type: Literal["fatigue"] = "fatigue"
    steel: SteelField
    t: Length | None = Field(None, description="Of the metal in which a crack would grow.")
    access: Literal["easy", "poor"] = Field(description="For inspection.")
    consequence: Literal["fail_safe", "not_fail_safe"]
    detail: Name | None = Field(None, description="A table and a number in it, such as 12-8-4/3.")
    category: Name | None = Field(None, description="In its place, such as 71 or 50*.")
    lattice: Lattice | None = Field(None, description="In its place, a joint of Table 12-8-7.")
    l: Length | None = Field(None, description="The length of an attachment.")  # noqa: E741
    r: LengthOrZero | None = Field(None, description="The radius at a gusset's end.")
    w: Length | None = Field(None, description="The width of the plate that carries the gusset.")
    t_c: Length | None = Field(None, description="The thickness of an attachment or a cover plate.")
    weld: Literal["none", "along", "across"] | None = Field(None, description="To the normal stress.")
    shear_in: Literal["parent_metal", "butt_weld", "fitted_bolt", "fillet_weld"] | None = None
    modified_curve: bool | None = Field(None, description="Raises a starred category by one.")
    relief: Literal["unwelded", "stress_relieved"] | None = Field(
        None, description="Counts 60 % of the compression."
    )
    k_f: Concentration | None = Field(None, description="A stress concentration that the detail lacks.")
    cases: list[FatigueCase] = Field([])

    @classmethod
    def _key_faults(cls, raw: Mapping[str, Any], context: InputContext) -> Iterator[Fault]:
        yield from super()._key_faults(raw, context)
        if isinstance(raw.get("cases"), list) and len(raw["cases"]) > 1:
            yield ("cases", 1), "is one too many: damage adds up. Put all the loading in one case's spectrum."
        if "lattice" in raw:
            yield from unwanted(
                raw, ("detail", "category", "t", "weld", "modified_curve"), "does not go with lattice."
            )
        else:
            yield from missing(raw, ["t"], "The strengths depend on the thickness.")
        if "detail" in raw:
            yield from unwanted(raw, ("category", "weld"), "follows from the detail.")
        symbols = context.registry.symbols if context.registry else {}
        for key in ("detail", "category"):
            symbol = symbols.get(cls.renamed[key])
            if symbol and key in raw and (objection := symbol.objection(str(raw[key]).strip())):
                yield (key,), objection

    def _value_faults(self) -> Iterator[Fault]:
        stated = {key: value for key, value in self if value is not None}
        for key, details in _SIZES.items():
            if self.detail in details:
                yield from missing(stated, [key], "The category of this detail depends on it.")
            else:
                yield from unwanted(stated, [key], f"is for detail {', '.join(details)} only.")
        if self.modified_curve and not (self.detail or self.category):
            yield ("modified_curve",), "needs a detail or a category."
        if self.relief and any(
            not case.histories and all(b.sigma_max is None for b in (case, *(case.spectrum or ())))
            for case in self.cases
        ):
            yield ("relief",), "needs sigma_max and sigma_min, or a history: a range has no sign."
