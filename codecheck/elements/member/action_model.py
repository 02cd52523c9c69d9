"""Characteristic actions on a member, from which its load cases are made."""

from collections.abc import Iterator
from typing import Annotated, ClassVar, Literal

from pydantic import BeforeValidator

from codecheck.inputs.conditions import has, listed, stated
from codecheck.inputs.declarations import optional, required
from codecheck.inputs.faults import Fault, under
from codecheck.inputs.fields import AxialForce, Force, LengthOrZero, LineLoad, Moment, Moments, Name
from codecheck.inputs.model import InputModel
from codecheck.units import plain_text
from codecheck.words import joined, message

MAX_ACTIONS = 8
MAX_LOADS = 30
EFFECTS = ("N_c", "N_t", "V_y", "V_z", "M_y", "M_z", "T")


def _expression(raw: object) -> str:
    text = plain_text(str(raw)).lower().replace("/", "").replace(" ", "")
    return "6.10" if text in ("6.1", "5-9", "fundamental") else text  # as a number, 6.10 has lost its zero


Expression = Annotated[Literal["6.10", "6.10ab", "simplified"], BeforeValidator(_expression)]
Kind = Literal[
    "permanent", "domestic", "office", "congregation", "shopping", "storage", "cars", "lorries", "roof",
    "snow", "snow_high", "wind", "temperature", "accidental",
]  # fmt: skip

_POINT = stated("P")
_LINE = (~_POINT).because("member.for_line_load")
_PERMANENT = has("kind", "permanent")


class Load(InputModel):
    """A line load or a point load, positive downwards. Positions are from the member's start."""

    forces: ClassVar[tuple[str, ...]] = ("w", "w_end", "P")

    w: LineLoad | None = optional(
        "essentials", symbol="q_k", only=_LINE, needed=_LINE.because("member.no_load")
    )
    w_end: LineLoad | None = optional(symbol="q_k_end", only=_LINE)
    start: LengthOrZero | None = optional(symbol="x_start", only=_LINE)
    end: LengthOrZero | None = optional(symbol="x_end", only=_LINE)
    P: Force | None = optional("essentials", symbol="P_k")
    at: LengthOrZero | None = optional("essentials", symbol="x_load", only=_POINT, needed=True)
    s_s: LengthOrZero | None = optional(only=_POINT)

    def faults_on(self, length: float) -> Iterator[Fault]:
        for key in ("at", "start", "end"):
            if (getattr(self, key) or 0) > length * (1 + 1e-9):
                yield (key,), message("member.load_past_end", length=length / 1e3)
        if self.w is not None and (self.start or 0) >= (length if self.end is None else self.end):
            yield ("start",), message("member.load_backwards")


class Action(InputModel):
    """Loads and forces that act together. Moments and shears keep their signs, so that actions can cancel."""

    forces: ClassVar[tuple[str, ...]] = EFFECTS

    name: Name = required(symbol=None)
    kind: Kind = required(symbol="action_kind")
    exclusive: Name | None = optional(symbol=None, only=(~_PERMANENT).because("member.always_acts"))
    self_weight: bool | None = optional("essentials", symbol=None, only=_PERMANENT.allowing(False))
    loads: list[Load] = optional("essentials", default=[], max_length=MAX_LOADS)
    N_c: AxialForce | None = optional("loads", symbol="N_c_k")
    N_t: AxialForce | None = optional("loads", symbol="N_t_k")
    V_y: Force | None = optional(
        "loads", symbol="V_y_k", only=(~listed("M_z")).because("member.from_end_moments")
    )
    V_z: Force | None = optional(
        "loads", symbol="V_z_k", only=(~listed("M_y")).because("member.from_end_moments")
    )
    M_y: Moments | None = optional("loads", symbol="M_y_k")
    M_z: Moments | None = optional("loads", symbol="M_z_k")
    T: Moment | None = optional("loads", symbol="T_k")

    def is_weight_that_lifts(self) -> bool:
        """Analysis programs count gravity as negative, and the habit would relieve the member."""
        sizes = [size for load in self.loads for size in (load.w, load.w_end, load.P) if size]
        return self.kind not in ("wind", "temperature", "accidental") and bool(sizes) and max(sizes) < 0

    def faults_on(self, length: float, supports: str | None) -> Iterator[Fault]:
        if isinstance(self.M_y, tuple) and supports not in (None, "simple"):
            yield ("M_y",), message("member.end_moments_of_supports")
        for index, load in enumerate(self.loads):
            yield from under(("loads", index), load.faults_on(length))

    def _value_faults(self) -> Iterator[Fault]:
        if not (self.loads or self.self_weight or any(getattr(self, key) is not None for key in EFFECTS)):
            yield (), message("member.empty_action", forces=joined(EFFECTS))
        if self.N_c and self.N_t:
            yield ("N_t",), message("member.action_pushes_and_pulls")
        for moment in ("M_y", "M_z"):
            if isinstance(ends := getattr(self, moment), tuple) and len(ends) > 2:
                yield (moment,), message("member.two_end_moments")
