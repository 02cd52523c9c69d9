"""Welds in any pattern in a plane."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import combinations
from math import dist
from typing import Literal

from codecheck.catalogue import Section
from codecheck.elements.shared.connections.clashes import TOLERANCE, clash
from codecheck.elements.shared.connections.model import Connection, ConnectionCase
from codecheck.elements.shared.connections.parts import Position, Profile
from codecheck.elements.shared.model import SteelField
from codecheck.elements.shared.shapes import Finish, SectionField, section_of, shape_is
from codecheck.errors import cause_of
from codecheck.inputs.conditions import has, stated
from codecheck.inputs.declarations import optional, required
from codecheck.inputs.faults import Fault
from codecheck.inputs.fields import Force, Length, LengthOrZero, Moment
from codecheck.inputs.model import InputModel
from codecheck.rules import Value
from codecheck.words import message

MAX_WELDS = 60
_BUTTS = ("partial_butt", "t_butt", "full_butt")

_IN_HOLES = has("kind", "plug", "all_round")
_FILLETS = has("kind", "fillet") | ~stated("kind")
_FILLET_LINES = _FILLETS.because("weld_group.for_fillet_lines") & stated("lines")
_NO_BUTT = (~has("kind", *_BUTTS)).because("weld_group.butt_around")


class WeldLine(InputModel):
    start: Position = required(symbol=None)
    end: Position = required(symbol=None)
    a: Length | None = optional("welds", symbol="a_t", only=~has("../kind", "full_butt"))

    def _value_faults(self) -> Iterator[Fault]:
        if self.length < TOLERANCE:
            yield ("end",), message("weld_group.no_length")

    @property
    def length(self) -> float:
        return dist(self.start, self.end)

    def overlaps(self, other: "WeldLine", within: float = 0) -> bool:
        """Whether some of the other runs beside this one, no further off than that."""
        length = self.length
        cos, sin = ((b - a) / length for a, b in zip(self.start, self.end, strict=True))
        offsets = [(y - self.start[0], z - self.start[1]) for y, z in (other.start, other.end)]
        low, high = sorted(y * cos + z * sin for y, z in offsets)
        is_in_line = all(abs(z * cos - y * sin) < within + TOLERANCE for y, z in offsets)
        return is_in_line and min(high, length) - max(low, 0) > TOLERANCE


class WeldedHole(InputModel):
    at: Position = required(symbol=None)
    d: Length = required(symbol="d_plug")


class WeldRuns(InputModel):
    """Of an intermittent weld."""

    length: Length = required(symbol="l_run")
    gap: Length = required(symbol="l_skip")
    end_length: Length | None = optional("geometry", symbol="l_end")


class UnstiffenedFlange(Profile):
    shapes, wrong_shape = ("I", "box", "RHS"), "weld_group.not_a_flange"


class WeldGroupCase(ConnectionCase):
    N_Ed: Force | None = optional("essentials", symbol="N_w_Ed")
    V_y_Ed: Force | None = optional("essentials", symbol="V_w_y_Ed")
    V_z_Ed: Force | None = optional("essentials", symbol="V_w_z_Ed")
    M_y_Ed: Moment | None = optional("essentials", symbol="M_w_y_Ed")
    M_z_Ed: Moment | None = optional("essentials", symbol="M_w_z_Ed")
    T_Ed: Moment | None = optional("essentials", symbol="T_w_g_Ed")

    def loads(self) -> dict[str, Value]:
        """With their signs."""
        return super().loads() | self.symbols()


class WeldGroup(Connection):
    type: Literal["weld_group"] = "weld_group"
    steel: SteelField
    t: Length = required(symbol="t_joined", indirect=True)
    b: Length | None = optional("geometry", symbol="b_joined", needed=stated("intermittent", "on_flange"))
    kind: Literal["fillet", "all_round", "partial_butt", "t_butt", "full_butt", "plug"] | None = optional(
        "essentials", symbol="weld_kind"
    )
    method: Literal["directional", "simplified"] | None = optional("method", symbol="weld_method")
    a: Length | None = optional(
        "essentials", symbol="a_t", indirect=True, only=~has("kind", "full_butt", "plug"), needed=True
    )
    lines: list[WeldLine] | None = optional(
        "essentials", only=~_IN_HOLES & ~stated("around"), needed=True, min_length=1, max_length=MAX_WELDS
    )
    around: SectionField | None = optional("geometry", only=~_IN_HOLES & _NO_BUTT)
    around_steel: SteelField | None = optional("material", only=stated("around"))
    around_finish: Finish | None = optional(
        "material", symbol="tube_finish", only=shape_is("RHS", "CHS", of=("around",))
    )
    holes: list[WeldedHole] | None = optional(
        "holes", only=_IN_HOLES, needed=True, min_length=1, max_length=MAX_WELDS
    )
    joint: Literal["lap", "stiffener", "continuous"] | None = optional("welds", symbol="weld_joint")
    intermittent: WeldRuns | None = optional(
        "welds", only=_FILLET_LINES & (~stated("on_flange")).because("weld_group.runs_on_flange")
    )
    eccentricity: LengthOrZero | None = optional("welds", symbol="e_weld")
    c_nom: LengthOrZero | None = optional("welds", only=has("kind", "t_butt"), needed=True)
    cold_radius: Length | None = optional("welds", symbol="r_cold")
    on_flange: UnstiffenedFlange | None = optional("geometry", only=_FILLET_LINES)
    cases: list[WeldGroupCase] = optional("loads", default=[])

    @property
    def throat(self) -> float:
        return self.a or self.t

    @property
    def length(self) -> float:
        """Of all the lines."""
        return sum(line.length for line in self.lines or ())

    def member(self, finish: Finish | None = None) -> Profile | None:
        """The one that the weld runs around. A tube has that finish, if it is made in it."""
        if self.around is None:
            return None
        made: Finish | None = None if isinstance(self.around, str) else "hot"
        with suppress(ValueError):
            section_of(self.around, finish := finish or self.around_finish or made)
            made = finish
        steel = self.around_steel or self.steel
        return Profile.model_construct(section=self.around, finish=made, steel=steel)

    def outline(self) -> Section | None:
        return member.profile() if (member := self.member()) else None

    def _value_faults(self) -> Iterator[Fault]:
        if (section := self.outline()) and section.shape not in ("I", "RHS", "CHS"):
            yield ("around",), message("weld_group.other_shape")
        elif self.around and self.around_finish:
            try:
                section_of(self.around, self.around_finish)
            except ValueError as error:
                yield ("around_finish",), cause_of(error)
        yield from self._line_faults()
        for (_, one), (index, other) in combinations(enumerate(self.holes or ()), 2):
            if dist(one.at, other.at) < (one.d + other.d) / 2 + TOLERANCE:
                yield ("holes", index), message("weld_group.overlaps_hole")
        if self.kind == "all_round" and any(hole.d <= 3 * self.throat for hole in self.holes or ()):
            yield ("a",), message("weld_group.fills_hole")

    def _line_faults(self) -> Iterator[Fault]:
        for (_, first), (index, second) in combinations(enumerate(self.lines or ()), 2):
            if first.overlaps(second):
                yield ("lines", index), message("weld_group.overlaps_line")
            elif self.kind in _BUTTS and first.overlaps(second, self.t) and self._counts_twice(first, second):
                yield ("lines", index), message("weld_group.counted_twice")
        if self.on_flange and self.b:
            yield from clash(("b",), self.on_flange.size["b"], self.b, "weld_group.wider_than_flange")
            yield from clash(("lines",), self.length, self.b, "weld_group.short_of_width")
        throats = [self.throat, *(line.a or 0 for line in self.lines or ())]
        if self.kind in ("partial_butt", "full_butt") and max(throats) > self.t:
            yield ("a",), message("weld_group.thick_butt")

    def _counts_twice(self, *sides: WeldLine) -> bool:
        return self.kind != "partial_butt" or sum(side.a or self.throat for side in sides) > self.t
