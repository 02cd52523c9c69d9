"""Welds in any pattern in a plane."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from itertools import combinations
from math import dist
from typing import Any, ClassVar, Literal

from pydantic import Field

from codecheck.catalogue import Section
from codecheck.elements.shared.connections.parts import (
    TOLERANCE,
    Connection,
    ConnectionCase,
    Position,
    Profile,
    clash,
)
from codecheck.elements.shared.model import SteelField, looks_hollow
from codecheck.elements.shared.shapes import Finish, SectionField, section_of
from codecheck.inputs.faults import Fault
from codecheck.inputs.fields import Force, Length, LengthOrZero, Moment, missing, unwanted
from codecheck.inputs.model import InputContext, InputModel

MAX_WELDS = 60
_IN_HOLES = ("plug", "all_round")
_BUTTS = ("partial_butt", "t_butt", "full_butt")


class WeldLine(InputModel):
    start: Position = Field(description="[y, z].")
    end: Position
    a: Length | None = Field(None, description="The group's by default.")

    def _value_faults(self) -> Iterator[Fault]:
        if dist(self.start, self.end) < TOLERANCE:
            yield ("end",), "must lie away from the start."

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
    at: Position
    d: Length


class Runs(InputModel):
    """Of an intermittent weld."""

    length: Length
    gap: Length
    end_length: Length | None = Field(None, description="Of the run at each end; the others' by default.")


class Flange(Profile):
    shapes, described = ("I", "box", "RHS"), "an I section or a box"


class WeldGroupCase(ConnectionCase):
    forces = ("N_Ed", "V_y_Ed", "V_z_Ed", "M_y_Ed", "M_z_Ed", "T_Ed")
    renamed: ClassVar[Mapping[str, str]] = {key: f"{key[0]}_w{key[1:]}" for key in forces} | {
        "T_Ed": "T_w_g_Ed"
    }

    N_Ed: Force | None = Field(None, description="Normal to the welds' plane; positive in tension.")
    V_y_Ed: Force | None = None
    V_z_Ed: Force | None = None
    M_y_Ed: Moment | None = Field(None, description="Positive if it pulls at positive z.")
    M_z_Ed: Moment | None = Field(None, description="Positive if it pulls at positive y.")
    T_Ed: Moment | None = Field(None, description="In the plane; positive from y towards z.")


class WeldGroup(Connection):
    type: Literal["weld_group"] = "weld_group"
    steel: SteelField
    t: Length = Field(description="Of the part that is welded on.")
    b: Length | None = Field(None, description="Its width.")
    kind: Literal["fillet", "all_round", "partial_butt", "t_butt", "full_butt", "plug"] | None = None
    method: Literal["directional", "simplified"] | None = None
    a: Length | None = Field(None, description="The throat.")
    lines: list[WeldLine] | None = Field(None, min_length=1, max_length=MAX_WELDS)
    around: SectionField | None = Field(None, description="In place of lines: all round this section.")
    around_steel: SteelField | None = Field(None, description="That section's steel, if it is not `steel`.")
    around_finish: Finish | None = Field(None, description="Of a hollow section; both are tried by default.")
    holes: list[WeldedHole] | None = Field(None, min_length=1, max_length=MAX_WELDS)
    joint: Literal["lap", "stiffener", "continuous"] | None = Field(None, description="For 4.11.")
    intermittent: Runs | None = None
    eccentricity: LengthOrZero | None = Field(
        None, description="Of a pull on one-sided lines, from their throats."
    )
    c_nom: LengthOrZero | None = Field(None, description="A T-butt's unwelded gap.")
    cold_radius: Length | None = Field(None, description="Of a cold bend within 5 t of the weld.")
    on_flange: Flange | None = Field(
        None, description="The unstiffened flange that the plate is welded across."
    )
    cases: list[WeldGroupCase] = Field([])

    @property
    def throat(self) -> float:
        return self.a or self.t

    @property
    def length(self) -> float:
        """Of all the lines."""
        return sum(line.length for line in self.lines or ())

    def _counts_twice(self, *sides: WeldLine) -> bool:
        return self.kind != "partial_butt" or sum(side.a or self.throat for side in sides) > self.t

    def member(self, finish: Finish | None = None) -> Profile | None:
        """The one that the weld runs around. A tube has that finish, if it is made in it."""
        if self.around is None:
            return None
        made: Finish | None = None if isinstance(self.around, str) else "hot"
        with suppress(ValueError):
            section_of(self.around, finish := finish or self.around_finish or made)
            made = finish
        return Profile.model_construct(
            section=self.around, finish=made, steel=self.around_steel or self.steel
        )

    def outline(self) -> Section | None:
        return member.profile() if (member := self.member()) else None

    @classmethod
    def _key_faults(cls, raw: Mapping[str, Any], context: InputContext) -> Iterator[Fault]:
        yield from super()._key_faults(raw, context)
        kind = raw.get("kind", "fillet")
        if kind in _IN_HOLES:
            yield from missing(raw, ["holes"], f"A weld of kind {kind} lies in holes.")
            yield from unwanted(raw, ["lines", "around"], f"is not for kind {kind}.")
        else:
            yield from unwanted(raw, ["holes"], "is for the kinds plug and all_round.")
            if ("lines" in raw) == ("around" in raw):
                yield ("lines",), "state either the lines, or the section that the weld runs around."
        if kind in ("full_butt", "plug"):
            yield from unwanted(raw, ["a"], f"is not for kind {kind}.")
        else:
            yield from missing(raw, ["a"], "State the throat.")
        if kind == "t_butt":
            yield from missing(
                raw, ["c_nom"], "A T-butt needs its unwelded gap, and `a` is the sum of its throats."
            )
        else:
            yield from unwanted(raw, ["c_nom"], "is for kind t_butt.")
        if kind in _BUTTS:
            yield from unwanted(
                raw, ["around"], "is for fillet welds. State a butt weld's lines, one to each wall."
            )
        if "around" not in raw:
            yield from unwanted(raw, ["around_steel"], "is for a weld around a section.")
        if not looks_hollow(raw.get("around")):
            yield from unwanted(raw, ["around_finish"], "is for a weld around a hollow section.")
        if "on_flange" in raw:
            yield from unwanted(
                raw, ["intermittent"], "cannot be as strong as the plate, which 4.10 asks for."
            )
        if kind != "fillet" or "lines" not in raw:
            yield from unwanted(raw, ["intermittent", "on_flange"], "is for lines of fillet weld.")
        elif "intermittent" in raw or "on_flange" in raw:
            yield from missing(raw, ["b"], "The limits depend on the width of the part that is welded on.")

    def _value_faults(self) -> Iterator[Fault]:
        if (section := self.outline()) and section.shape not in ("I", "RHS", "CHS"):
            yield ("around",), "must be an I section or a hollow one. State other shapes as lines."
        elif self.around and self.around_finish:
            try:
                section_of(self.around, self.around_finish)
            except ValueError as error:
                yield ("around_finish",), str(error)
        for (_, first), (index, second) in combinations(enumerate(self.lines or ()), 2):
            if first.overlaps(second):
                yield (
                    ("lines", index),
                    "lies on an earlier line. Set the two sides of a plate its thickness apart.",
                )
            elif self.kind in _BUTTS and first.overlaps(second, self.t) and self._counts_twice(first, second):
                yield (
                    ("lines", index),
                    "counts the plate's thickness twice. A butt weld is one line to each plate.",
                )
        for index, line in enumerate(self.lines or ()):
            if line.a and self.kind == "full_butt":
                yield ("lines", index, "a"), "is not for kind full_butt."
        if self.on_flange and self.b:
            yield from clash(("b",), self.on_flange.size["b"], self.b, "is wider than the flange")
            yield from clash(("lines",), self.length, self.b, "must run across the plate's whole width b")
        for (_, one), (index, other) in combinations(enumerate(self.holes or ()), 2):
            if dist(one.at, other.at) < (one.d + other.d) / 2 + TOLERANCE:
                yield ("holes", index), "overlaps an earlier hole."
        throats = [self.throat, *(line.a or 0 for line in self.lines or ())]
        if self.kind in ("partial_butt", "full_butt") and max(throats) > self.t:
            yield ("a",), "a butt weld's throat cannot exceed the thickness t."
        if self.kind == "all_round" and any(hole.d <= 3 * self.throat for hole in self.holes or ()):
            yield ("a",), "fills the hole. Use kind: plug."
