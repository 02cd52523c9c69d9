"""A joint as one sense of the moment sees it: levels run from the face in tension towards the one in compression."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import TypeVar

from codecheck.elements.shared.connections.steel_part import SteelPart
from codecheck.elements.shared.scopes import Inputs, geometry, inner_scope, yes_if
from codecheck.engine import Calculation, NoValue

Side = TypeVar("Side")


def by_sense(top: Side, bottom: Side, is_hogging: bool) -> tuple[Side, Side]:
    """What belongs to the side in tension, and to the side in compression."""
    return (top, bottom) if is_hogging else (bottom, top)


@dataclass(frozen=True)
class Layout:
    """Each pair is for the side in tension, then for the side in compression."""

    is_hogging: bool
    depth: float
    centre_of_compression: float
    haunch_slope: float | None
    column_ends: tuple[float | None, float | None]  # how far past each face the column stops, where it does
    projections: tuple[float | None, float | None]  # the same of what the beam is welded to
    throats: tuple[float | None, float | None]  # of the flanges' welds
    stiffened: tuple[bool, bool]
    has_short_stiffeners: bool  # at the side in tension, where they do not count
    rows: Sequence[float] = ()  # the levels of the bolts in tension
    other_rows: int = 0

    def prying_edge(self, edge: float) -> float:
        """From the outer row to where its plate or cleat, which runs on by `edge`, last bears on the column."""
        end = self.column_ends[0]
        return edge if end is None else min(edge, end + self.rows[0])


class MomentSense:
    """The scope of a joint under one sense of the moment, and the steel parts in it."""

    def __init__(self, layout: Layout, outer: Calculation, prefix: str = "", *, at_f_u: bool = False) -> None:
        """`prefix` tells its scopes from another's. With `at_f_u`, each steel yields at its ultimate strength."""
        self.layout, self.outer, self.prefix, self._at_f_u = layout, outer, prefix, at_f_u
        inputs: Inputs = {
            "tension_flange": "top" if layout.is_hogging else "bottom",
            "a_flange_t": layout.throats[0],
            "a_flange_c": layout.throats[1],
            "stiff_t": yes_if(layout.stiffened[0]),
            "stiff_c": yes_if(layout.stiffened[1]),
            "short_stiffeners": yes_if(layout.has_short_stiffeners),
            **geometry(n_t_bolts=2 * len(layout.rows), n_s_bolts=2 * layout.other_rows),
        }
        self.scope = inner_scope(outer, inputs, f"{prefix}resistance")
        self.steels: list[Calculation] = []
        self.scope.parts["steels"] = self.steels

    def add(self, name: str, part: SteelPart, more: Inputs | None = None) -> Calculation:
        scope = part.scope_in(self.scope, self.prefix + name, more)
        self.steels.append(scope)
        if self._at_f_u:
            with suppress(NoValue):
                return inner_scope(scope, {"f_y": scope.value("f_u")})
        return scope
