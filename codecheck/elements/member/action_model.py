"""Characteristic actions on a member, from which its load cases are made."""

from collections.abc import Iterator, Mapping
from typing import Annotated, Any, ClassVar, Literal

from pydantic import BeforeValidator, Field

from codecheck.inputs.fields import (
    AxialForce,
    Force,
    LengthOrZero,
    LineLoad,
    Moment,
    Moments,
    Name,
    missing,
    unwanted,
)
from codecheck.inputs.model import Fault, InputContext, InputModel
from codecheck.units import plain_text

MAX_ACTIONS = 8
MAX_LOADS = 30
EFFECTS = ("N_c", "N_t", "V_y", "V_z", "M_y", "M_z", "T")


def _expression(raw: object) -> str:
    text = plain_text(str(raw)).lower().replace("/", "").replace(" ", "")
    return "6.10" if text in ("6.1", "5-9", "fundamental") else text  # as a number, 6.10 has lost its zero


Expression = Annotated[Literal["6.10", "6.10ab", "simplified"], BeforeValidator(_expression)]


class Load(InputModel):
    """A line load or a point load, positive downwards. Positions are from the member's start."""

    forces: ClassVar[tuple[str, ...]] = ("w", "w_end", "P")
    renamed: ClassVar[Mapping[str, str]] = {
        "w": "q_k",
        "w_end": "q_k_end",
        "P": "P_k",
        "at": "x_load",
        "start": "x_start",
        "end": "x_end",
    }

    w: LineLoad | None = None
    w_end: LineLoad | None = Field(None, description="Its value at its far end, if it varies.")
    start: LengthOrZero | None = None
    end: LengthOrZero | None = None
    P: Force | None = None
    at: LengthOrZero | None = None
    s_s: LengthOrZero | None = Field(None, description="Its stiff bearing, to have the web checked under it.")

    @classmethod
    def _key_faults(cls, raw: Mapping[str, Any], context: InputContext) -> Iterator[Fault]:
        if "P" in raw:
            yield from missing(raw, ["at"], "A point load needs its position.")
            yield from unwanted(
                raw, ["w", "w_end", "start", "end"], "is for a line load, and this is a point load."
            )
        else:
            yield from missing(raw, ["w"], "A load is a line load w, or a point load P.")
            yield from unwanted(raw, ["at", "s_s"], "is for a point load.")

    def misplaced(self, length: float) -> Iterator[Fault]:
        for key in ("at", "start", "end"):
            if (getattr(self, key) or 0) > length * (1 + 1e-9):
                yield (key,), f"lies past the end of the member, which is {length / 1e3:g} m long."
        if self.w is not None and (self.start or 0) >= (length if self.end is None else self.end):
            yield ("start",), "must lie before the load's end."


class Action(InputModel):
    """Loads and forces that act together. Moments and shears keep their signs, so that actions can cancel."""

    forces: ClassVar[tuple[str, ...]] = EFFECTS
    renamed: ClassVar[Mapping[str, str]] = {
        "kind": "action_kind",
        **{effect: f"{effect}_k" for effect in EFFECTS},
    }
    no_symbols = frozenset({"exclusive", "self_weight"})

    name: Name
    kind: Literal[
        "permanent", "domestic", "office", "congregation", "shopping", "storage", "cars", "lorries", "roof",
        "snow", "snow_high", "wind", "temperature",
        "accidental",
    ]  # fmt: skip
    exclusive: Name | None = Field(None, description="Actions with the same word here never act together.")
    self_weight: bool | None = Field(None, description="Add the member's own weight, as a horizontal span.")
    loads: list[Load] = Field([], max_length=MAX_LOADS)
    N_c: AxialForce | None = None
    N_t: AxialForce | None = None
    V_y: Force | None = None
    V_z: Force | None = None
    M_y: Moments | None = Field(
        None, description="One value for the whole length, or the two at the ends. Sagging is positive."
    )
    M_z: Moments | None = None
    T: Moment | None = None

    def is_weight_that_lifts(self) -> bool:
        """Analysis programs count gravity as negative, and the habit would relieve the member."""
        sizes = [size for load in self.loads for size in (load.w, load.w_end, load.P) if size]
        return self.kind not in ("wind", "temperature", "accidental") and bool(sizes) and max(sizes) < 0

    def _value_faults(self) -> Iterator[Fault]:
        if not (
            self.loads or self.self_weight or any(getattr(self, effect) is not None for effect in EFFECTS)
        ):
            yield (), f"has no loads and no forces. The forces are {', '.join(EFFECTS)}."
        if self.N_c and self.N_t:
            yield ("N_t",), "an action cannot give both tension and compression."
        if self.kind == "permanent" and self.exclusive:
            yield ("exclusive",), "is for variable actions: a permanent one always acts."
        if self.kind != "permanent" and self.self_weight:
            yield ("self_weight",), "belongs to a permanent action."
        for moment, shear in (("M_y", "V_z"), ("M_z", "V_y")):
            if isinstance(ends := getattr(self, moment), tuple):
                if len(ends) > 2:
                    yield (moment,), "takes the two end moments. State what lies between them as loads."
                elif getattr(self, shear) is not None:
                    yield (shear,), f"follows from the end moments {moment}. Remove it."
