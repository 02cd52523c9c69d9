"""A bracing system."""

from typing import Literal

from codecheck.elements.shared.model import Case, Element
from codecheck.inputs.conditions import exceeds, stated
from codecheck.inputs.declarations import optional, required
from codecheck.inputs.fields import (
    AxialForce,
    Count,
    Length,
    LengthOrZero,
    LineLoad,
    Moment,
    PositiveLineLoad,
)

_NO_MOMENT = (~stated("M_Ed")).because("bracing.needs_force")
_HOLDS_BEAMS = exceeds("cases.M_Ed", 0).because("bracing.needs_depth")


class BracingCase(Case):
    forces = ("N_Ed", "M_Ed", "N_f_Ed", "q_Ed", "delta_q")
    movements = ("delta_q",)

    N_Ed: AxialForce | None = optional("essentials", symbol="N_held_Ed", needed=_NO_MOMENT)
    M_Ed: Moment | None = optional("essentials", symbol="M_held_Ed")
    N_f_Ed: AxialForce | None = optional("loads")
    q_Ed: LineLoad | None = optional("loads")
    delta_q: LengthOrZero


class Bracing(Element):
    """A system that holds beams or compression members sideways."""

    type: Literal["bracing"] = "bracing"
    length: Length = required(symbol="L")
    members: Count = required(symbol="n_members")
    depth: Length | None = optional("essentials", symbol="h", needed=_HOLDS_BEAMS)
    q_Rd: PositiveLineLoad | None = optional("essentials")
    cases: list[BracingCase] = optional("loads", default=[])
