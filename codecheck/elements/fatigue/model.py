"""A constructional detail, and the stress cycles of its life."""

from collections.abc import Iterator, Mapping
from math import hypot
from typing import Annotated, Any, Literal

from codecheck.elements.fatigue.stress_history import Stresses
from codecheck.elements.shared.connections.model import Connection
from codecheck.elements.shared.model import Case, SteelField
from codecheck.inputs.conditions import has, stated
from codecheck.inputs.declarations import amend, optional, required
from codecheck.inputs.faults import Fault
from codecheck.inputs.fields import Acute, Length, LengthOrZero, Name, Offset, Quantity, Strength
from codecheck.inputs.given import given_faults
from codecheck.inputs.model import InputContext, InputModel
from codecheck.units import NUMBER, STRESS
from codecheck.words import message

MAX_BLOCKS = 50

Stress = Annotated[float, Quantity(STRESS)]
Component = Annotated[float, Quantity(STRESS, least=0)]
Positive = Annotated[float, Quantity(NUMBER, above=0)]
Concentration = Annotated[float, Quantity(NUMBER, least=1)]

_RANGES = ("Delta_sigma", "sigma_max", "sigma_min", "Delta_sigma_perp", "Delta_tau_perp", "Delta_tau")
_AT_TWO_MILLION = ("Delta_sigma_E2", "Delta_tau_E2")
_LARGEST = ("Delta_sigma_max", "Delta_tau_max")

# A normal stress range is stated as such, by its extremes, or by its parts on a weld's throat.
_NO_RANGE = ~stated("Delta_sigma")
_NO_NORMAL = ~stated("Delta_sigma", "sigma_max", "sigma_min")
_NO_SPECTRUM = (~stated("spectrum", "histories")).because("fatigue.beside_spectrum")
_ONE_BLOCK = _NO_SPECTRUM & (~stated(*_AT_TWO_MILLION)).because("fatigue.beside_two_million")


class Block(InputModel):
    """Cycles of one size."""

    Delta_sigma: Strength | None = optional("essentials")
    sigma_max: Stress | None = optional(symbol="sigma_top", only=_NO_RANGE, needed=stated("sigma_min"))
    sigma_min: Stress | None = optional(symbol="sigma_foot", only=_NO_RANGE, needed=stated("sigma_max"))
    Delta_sigma_perp: Component | None = optional(only=_NO_NORMAL, needed=stated("Delta_tau_perp"))
    Delta_tau_perp: Component | None = optional(only=_NO_NORMAL, needed=stated("Delta_sigma_perp"))
    Delta_tau: Strength | None = optional("essentials")
    cycles: Positive | None = optional(
        "essentials", symbol="n_cycles", needed=stated(*_RANGES).because("fatigue.needs_cycles")
    )

    def has(self, stress: str) -> bool:
        keys = ("Delta_tau",) if stress == "tau" else ("Delta_sigma", "sigma_max", "Delta_sigma_perp")
        return any(getattr(self, key) is not None for key in keys)

    @classmethod
    def _key_faults(cls, raw: Mapping[str, Any], context: InputContext) -> Iterator[Fault]:
        if not any(key in raw for key in (*_RANGES, *_AT_TWO_MILLION, "spectrum", "histories")):
            yield (), message("fatigue.no_range")

    def _value_faults(self) -> Iterator[Fault]:
        if self.sigma_max is not None and self.sigma_min is not None and self.sigma_max <= self.sigma_min:
            yield ("sigma_max",), message("fatigue.extremes_swapped")
        if self.Delta_sigma_perp == self.Delta_tau_perp == 0:
            yield ("Delta_sigma_perp",), message("fatigue.zero_on_throat")


class History(InputModel):
    """One loading event."""

    sigma: Stresses | None = optional("essentials", symbol=None)
    tau: Stresses | None = optional("essentials", symbol=None)
    repeats: Positive = required(symbol=None)

    @classmethod
    def _key_faults(cls, raw: Mapping[str, Any], context: InputContext) -> Iterator[Fault]:
        if "sigma" not in raw and "tau" not in raw:
            yield (), message("fatigue.no_stresses")


class FatigueCase(Block, Case):
    forces = ("factor",)  # every stress follows it
    amended = (amend(*_RANGES, "cycles", only=_ONE_BLOCK),)

    equivalent: bool | None = optional("loads", symbol=None, only=_ONE_BLOCK)
    Delta_sigma_E2: Strength | None = optional("loads", only=_NO_SPECTRUM)
    Delta_tau_E2: Strength | None = optional("loads", only=_NO_SPECTRUM)
    Delta_sigma_max: Strength | None = optional("loads", only=_NO_SPECTRUM)
    Delta_tau_max: Strength | None = optional("loads", only=_NO_SPECTRUM)
    spectrum: list[Block] | None = optional("loads", min_length=1, max_length=MAX_BLOCKS)
    histories: list[History] | None = optional("loads", min_length=1, max_length=MAX_BLOCKS)
    factor: Positive = optional("loads", default=1.0, symbol="k_stresses")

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
        yield from super()._key_faults(raw, context)

    def _value_faults(self) -> Iterator[Fault]:
        yield from super()._value_faults()
        on_throat = {"sigma": hypot(self.Delta_sigma_perp or 0, self.Delta_tau_perp or 0), "tau": 0}
        for stress, key in zip(("sigma", "tau"), _LARGEST, strict=True):
            largest = getattr(self, key)
            if largest and (self.loading == "constant" or not self.has(stress)):
                yield (key,), message("fatigue.largest_without_equivalent")
            elif largest and largest < (getattr(self, f"Delta_{stress}") or on_throat[stress]):
                yield (key,), message("inputs.less_than", key=f"Delta_{stress}")
        if self.equivalent and self.sigma_max is not None:
            yield ("sigma_max",), message("fatigue.for_real_cycles")


_BOX, _GAP = has("tube", "rectangular"), has("joint", "gap_K", "gap_N")


class Lattice(InputModel):
    """A K or N joint of hollow sections."""

    tube: Literal["circular", "rectangular"] = required(symbol="lattice_tube")
    joint: Literal["gap_K", "gap_N", "overlap_K", "overlap_N"] = required(symbol="lattice_joint")
    member: Literal["chord", "vertical", "diagonal", "analysed"] = required(symbol="lattice_member")
    b_0: Length = required(symbol="b_lattice_0")
    h_0: Length | None = optional("essentials", symbol="h_lattice_0", only=_BOX, needed=True)
    t_0: Length = required(symbol="t_lattice_0")
    b_i: Length = required(symbol="b_lattice_i")
    t_i: Length = required(symbol="t_lattice_i")
    theta: Acute = required(symbol="theta_lattice")
    e: Offset = required(symbol="e_lattice")
    g: Length | None = optional("essentials", symbol="g_lattice", only=_BOX & _GAP, needed=True)
    overlap: Positive | None = optional("essentials", symbol="overlap_lattice", only=~_GAP, needed=True)


_NO_LATTICE = ~stated("lattice")
_NO_DETAIL = _NO_LATTICE & (~stated("detail")).because("fatigue.follows_from_detail")
_CLASSED = _NO_LATTICE & stated("detail", "category").allowing(False).because("fatigue.needs_category")


def _size_of(*details: str, symbol: str) -> Any:
    """A dimension on which the category of these details depends."""
    return optional("geometry", symbol=symbol, only=has("detail", *details), needed=True)


class Fatigue(Connection):
    type: Literal["fatigue"] = "fatigue"
    steel: SteelField
    t: Length | None = optional(
        "essentials",
        symbol="t_parent",
        only=_NO_LATTICE,
        needed=_NO_LATTICE.because("fatigue.needs_thickness"),
    )
    access: Literal["easy", "poor"]
    consequence: Literal["fail_safe", "not_fail_safe"]
    detail: Name | None = optional("essentials", symbol="fatigue_detail", only=_NO_LATTICE)
    category: Name | None = optional("essentials", symbol="detail_category", only=_NO_DETAIL)
    lattice: Lattice | None = optional("essentials")
    l: Length | None = _size_of("12-8-4/1", symbol="l_attached")  # noqa: E741
    r: LengthOrZero | None = _size_of("12-8-4/2", symbol="r_gusset")
    w: Length | None = _size_of("12-8-4/2", symbol="w_stressed")
    t_c: Length | None = _size_of("12-8-4/3", "12-8-4/4", "12-8-4/5", "12-8-5/5", symbol="t_attached")
    weld: Literal["none", "along", "across"] | None = optional(
        "welds", symbol="weld_direction", only=_NO_DETAIL
    )
    shear_in: Literal["parent_metal", "butt_weld", "fitted_bolt", "fillet_weld"] | None = optional("welds")
    modified_curve: bool | None = optional("method", only=_CLASSED)
    relief: Literal["unwelded", "stress_relieved"] | None = optional("method")
    k_f: Concentration | None = optional("geometry", symbol="k_notch")
    cases: list[FatigueCase] = optional("loads", default=[])

    @classmethod
    def _key_faults(cls, raw: Mapping[str, Any], context: InputContext) -> Iterator[Fault]:
        yield from super()._key_faults(raw, context)
        if isinstance(raw.get("cases"), list) and len(raw["cases"]) > 1:
            yield ("cases", 1), message("fatigue.one_case")
        symbols = context.registry.symbols if context.registry else {}
        for key in ("detail", "category"):
            symbol = symbols.get(cls.symbol_of(key))
            if symbol and key in raw and (objection := symbol.objection(str(raw[key]).strip())):
                yield (key,), objection

    def _value_faults(self) -> Iterator[Fault]:
        if self.relief and any(
            not case.histories and all(b.sigma_max is None for b in (case, *(case.spectrum or ())))
            for case in self.cases
        ):
            yield ("relief",), message("fatigue.relief_needs_signs")
