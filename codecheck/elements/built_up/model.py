"""A built-up compression member."""

from collections.abc import Iterator
from typing import Literal

from codecheck.elements.shared.model import ANGLES, ECCENTRIC, AngleEnds, Case, SteelElement, looks_hollow
from codecheck.elements.shared.shapes import Finish, SectionField, Shape, finish_of, section_of, shape_is
from codecheck.inputs.conditions import Condition, has
from codecheck.inputs.declarations import amend, optional, required
from codecheck.inputs.faults import Fault
from codecheck.inputs.fields import AxialForce, Count, Force, Length, Moment, OneOrTwo
from codecheck.words import message

LACED = ("laced_V", "laced_V_posts", "laced_N")

_LACED, _BATTENED, _STAR = has("system", *LACED), has("system", "battened"), has("system", "star")
_OPEN = has("system", *LACED, "battened")
_FOUR_CHORDS = has("chords", 4)
_STAGGERED = has("system", "laced_V").allowing("aligned").because("built_up.posts_hold_nodes")
_SIDE_BY_SIDE = ~_FOUR_CHORDS & ~_STAR
_TAKES_BENDING = (~has("../system", "packed", "star")).allowing(0).because("built_up.compression_only")


def _bars_are(*shapes: str) -> Condition:
    return shape_is(*shapes, of=("lacing", "posts"))


_UNEQUAL_LEGS = (ECCENTRIC & _bars_are("unequal_angle")).because("elements.which_leg")


class BuiltUpCase(Case):
    forces = ("N_c_Ed", "M_Ed", "V_Ed")

    N_c_Ed: AxialForce
    M_Ed: Moment | None = optional("essentials", symbol="M_I_Ed", only=_TAKES_BENDING)
    V_Ed: Force | None = optional("essentials", symbol="V_I_Ed", only=_TAKES_BENDING)


class BuiltUp(AngleEnds, SteelElement):
    """`section` is one chord's. The keys for an angle's ends are those of the lacing and the posts."""

    amended = (
        amend(
            "end_connection",
            only=_bars_are(*ANGLES, "channel", "tee") & _bars_are(*ANGLES).allowing("concentric"),
        ),
        amend("connected_leg", only=~_bars_are("double_angle"), needed=_UNEQUAL_LEGS),
        amend("connected_leg", "n_bolts", "d_0", "p_1", "e_2", only=_bars_are(*ANGLES)),
        amend(*AngleEnds.model_fields, only=_LACED, indirect=True),
    )

    finish: Finish | None = finish_of("section", "lacing", "posts")
    type: Literal["built_up"] = "built_up"
    system: Literal["laced_V", "laced_V_posts", "laced_N", "battened", "packed", "star"]
    length: Length = required(symbol="L")
    L_cr_in: Length | None = optional("restraints")
    L_cr_out: Length | None = optional("restraints")
    chord_axis: Literal["y", "z"] | None = optional(
        "essentials",
        only=_SIDE_BY_SIDE.because("built_up.for_two_chords"),
        needed=_SIDE_BY_SIDE.because("built_up.needs_axis"),
    )
    h_0: Length | None = optional("essentials", only=~_STAR, needed=True)
    a: Length = required(symbol="a_module")
    planes: OneOrTwo | None = optional("geometry", symbol="n_planes", only=_OPEN)
    chords: Count | None = optional("geometry", symbol="n_chords", only=_LACED)
    nodes: Literal["aligned", "half_staggered", "staggered"] | None = optional(
        "geometry", only=_FOUR_CHORDS & _STAGGERED
    )
    lacing: SectionField | None = optional("essentials", only=_LACED, needed=True)
    posts: SectionField | None = optional(
        "essentials", only=has("system", "laced_V_posts", "laced_N"), needed=True
    )
    battens: SectionField | None = optional("essentials", only=_BATTENED, needed=True)
    cases: list[BuiltUpCase] = optional("loads", default=[])

    def sections(self) -> dict[str, str | Shape]:
        return {
            key: value for key in ("section", "lacing", "posts", "battens") if (value := getattr(self, key))
        }

    def _value_faults(self) -> Iterator[Fault]:
        yield from super()._value_faults()
        if self.battens and (looks_hollow(self.battens) or section_of(self.battens).shape != "flat"):
            yield ("battens",), message("built_up.needs_flat")

    def _section_faults(self) -> Iterator[Fault]:
        chord = self.profile()
        is_angle = chord.shape == "angle"
        if self.a >= self.length:
            yield ("a",), message("built_up.long_module")
        if self.chords == 4 and self.planes == 1:
            yield ("planes",), message("built_up.planes_of_four_chords")
        if self.chords not in (None, 2, 4):
            yield ("chords",), message("built_up.two_or_four")
        if self.chords == 4 or self.system == "star":
            if not is_angle or (self.chords == 4 and chord.dimensions["h"] != chord.dimensions["b"]):
                yield ("section",), message("built_up.needs_angles")
        elif is_angle:
            yield ("section",), message("built_up.two_angles")
        bars = (section_of(bar, self.finish) for bar in (self.lacing, self.posts) if bar)
        yield from dict.fromkeys(fault for bar in bars for fault in self._leg_faults(bar))
