"""A member and its load cases."""

from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import Any, ClassVar, Literal, Self

from pydantic import Field

from codecheck.elements.member.action_model import MAX_ACTIONS, Action, Expression
from codecheck.elements.member.ends import part_faults
from codecheck.elements.member.hole_model import Holes, hole_faults
from codecheck.elements.shared.model import AngleEnds, Case, SteelElement
from codecheck.inputs.fields import (
    AxialForce,
    EndRatio,
    Force,
    Length,
    LengthOrZero,
    Magnitude,
    Moment,
    Moments,
    Number,
    Offsets,
    SecondMoment,
    Share,
    SpanRatio,
    Written,
    missing,
    unwanted,
)
from codecheck.inputs.model import Fault, InputContext, repeated
from codecheck.rules import Value

FORCES = ("N_c_Ed", "N_t_Ed", "V_y_Ed", "V_z_Ed", "M_y_Ed", "M_z_Ed", "T_Ed", "F_z_Ed")

Diagram = Literal["uniform", "udl", "point", "udl_fixed", "point_fixed", "udl_propped", "point_propped"]
Bracing = Literal["ends", "intermediate", "sway"]

WITH_ACTIONS = (
    "combination",
    "serviceability",
    "deflection_limit",
    "total_deflection_limit",
    "support_bearing",
    "hand",
)
WITH_SHEETING = ("S_sheet", "fastened", "C_theta_R", "C_theta_C", "C_theta_D")
_STIFFENER = ("stiffener_b", "stiffener_t", "stiffener_snipe")
_SHORTEST_SEGMENT = 1e-3  # of the length


class MemberCase(Case):
    """The design forces of one load case."""

    forces = FORCES
    no_symbols = frozenset(FORCES)

    N_c_Ed: AxialForce | None = Field(None, description="Compression.")
    N_t_Ed: AxialForce | None = Field(None, description="Tension.")
    V_y_Ed: Force | None = Field(None, description="Shear parallel to the flanges.")
    V_z_Ed: Force | None = Field(None, description="Shear parallel to the web.")
    M_y_Ed: Moments | None = Field(None, description="Major-axis moment: its largest value, or ordinates.")
    M_z_Ed: Moments | None = Field(None, description="Minor-axis moment: its largest value, or ordinates.")
    T_Ed: Moment | None = Field(None, description="The largest torque in the member.")
    torsion: Literal["constant", "point", "udl", "fixed_end"] | None = Field(
        None, description="How it arises."
    )
    F_z_Ed: Force | None = Field(None, description="A local force on a flange, in the plane of the web.")
    s_s: LengthOrZero | None = Field(None, description="Its length of stiff bearing.")
    bearing: Literal["by_shear", "through", "at_end"] | None = Field(None, description="How it is resisted.")
    loaded_flange: Literal["compression", "tension"] | None = Field(
        None, description="The flange that it acts on: the one that M_y compresses, or stretches."
    )
    c_end: LengthOrZero | None = Field(
        None, description="From the bearing to the member's end; 0 by default."
    )
    stiffener_b: Length | None = Field(None, description="Outstand of a pair of stiffeners under it; SY2020.")
    stiffener_t: Length | None = Field(None, description="Their thickness.")
    stiffener_snipe: LengthOrZero | None = Field(None, description="Cut from their corners at the flange.")
    h_R: Length | None = Field(None, description="Depth of the rail, if the force is a crane wheel; SY2020.")
    I_R: SecondMoment | None = Field(None, description="The rail's second moment of area.")
    rail_pad: LengthOrZero | None = Field(None, description="Thickness of a pad under the rail.")
    psi_y: EndRatio | None = Field(None, description="Ratio of the end moments about y-y.")
    psi_z: EndRatio | None = Field(None, description="Ratio of the end moments about z-z.")
    psi_LT: EndRatio | None = Field(None, description="The same between lateral restraints.")
    diagram_y: Diagram | None = None
    diagram_z: Diagram | None = None
    compression_flange: Literal["top", "bottom"] | None = Field(
        None, description="The side that M_y compresses in the span; either by default."
    )

    @classmethod
    def _key_faults(cls, raw: Mapping[str, Any], context: InputContext) -> Iterator[Fault]:
        yield from super()._key_faults(raw, context)
        if "F_z_Ed" in raw:
            yield from missing(
                raw, ["s_s", "bearing"], "F_z_Ed needs s_s and bearing (by_shear, through or at_end)."
            )
        else:
            yield from unwanted(raw, [*_STIFFENER, "h_R", "loaded_flange"], "goes with F_z_Ed.")
        if raw.get("bearing") != "at_end":
            yield from unwanted(
                raw, ["c_end"], "goes with bearing: at_end, the only one that allows for an end."
            )
        if any(key in raw for key in _STIFFENER):
            yield from missing(raw, _STIFFENER, "A stiffener needs its outstand, thickness and snipe.")
            yield from unwanted(raw, ["h_R"], "is for a wheel, which also stands between the stiffeners.")
        if "h_R" not in raw:
            yield from unwanted(raw, ["I_R"], "goes with h_R.")
        if "I_R" not in raw:
            yield from unwanted(raw, ["rail_pad"], "goes with I_R.")
        for axis in "yz":
            moment = f"M_{axis}_Ed"
            shapes = [key for key in (f"psi_{axis}", f"diagram_{axis}") if key in raw]
            if shapes and moment not in raw:
                yield (shapes[0],), f"describes {moment}, which this case does not state."
            elif len(shapes) + isinstance(raw.get(moment), list | tuple) > 1:
                yield (shapes[-1],), f"keep one of psi_{axis}, diagram_{axis} and ordinates of {moment}."

    def _value_faults(self) -> Iterator[Fault]:
        if self.N_c_Ed and self.N_t_Ed:
            yield ("N_t_Ed",), "a case cannot be in both tension and compression. Make two cases."


class Member(AngleEnds, SteelElement):
    """A straight, uniform member."""

    renamed: ClassVar[Mapping[str, str]] = {
        "length": "L",
        "deflection_limit": "n_variable",
        "total_deflection_limit": "n_total",
    }
    no_symbols = frozenset({"support_bearing"})

    type: Literal["member"] = "member"
    length: Length
    supports: Literal["simple", "fixed", "propped", "cantilever"] | None = Field(
        None, description="A propped span or a cantilever is fixed at its start."
    )
    root_warping: Literal["free", "fixed"] | None = Field(
        None, description="Of a cantilever; free by default."
    )
    root: Literal["larger_moment", "smaller_moment"] | None = Field(
        None, description="Which end of a cantilever's moment diagram is its root."
    )
    restraints: Offsets | None = Field(
        None, description="Where it is held sideways and against twist, from its start."
    )
    L_cr_y: Length | None = Field(None, description="Buckling length about y-y; the length by default.")
    L_cr_z: Length | None = Field(None, description="Buckling length about z-z; the length by default.")
    L_cr_v: Length | None = Field(
        None, description="Of an angle about v-v; the greater of those two by default."
    )
    L_cr_T: Length | None = Field(None, description="Torsional buckling length; the length by default.")
    L_LT: Length | None = Field(None, description="Between lateral restraints; the length by default.")
    lateral_restraint: Literal["none", "continuous", "top_flange", "sheeting"] | None = None
    restrained_at: Literal["shear_centre", "top_flange"] | None = Field(
        None, description="What the restraints hold that make L_cr_z shorter than L_cr_T."
    )
    S_sheet: Magnitude | None = Field(None, description="Shear stiffness of the sheeting.")
    fastened: Literal["every_rib", "alternate_ribs"] | None = None
    C_theta_R: Magnitude | None = Field(None, description="Rotational stiffness of the sheeting, in kNm/m.")
    C_theta_C: Magnitude | None = Field(None, description="The same of its fastening.")
    C_theta_D: Magnitude | None = Field(None, description="The same of the beam's section, if it distorts.")
    load_position: Literal["destabilising", "shear_centre", "stabilising"] | None = None
    bracing_y: Bracing | None = None
    bracing_z: Bracing | None = None
    truss: Literal["chord", "web", "welded_brace"] | None = Field(
        None, description="Takes the buckling lengths of Annex BB."
    )
    truss_plane: Literal["y", "z"] | None = Field(
        None, description="The axis about which it buckles in the truss's plane."
    )
    a_pack: Length | None = Field(None, description="Spacing of a double angle's packing plates.")
    a_st: Length | None = Field(
        None, description="Spacing of the web's transverse stiffeners, if it has any."
    )
    r_flange: Length | None = Field(None, description="Radius of a concave compression flange; SY2020.")
    end_post: Literal["non_rigid", "rigid"] | None = None
    connected_part: Literal["web", "flanges"] | None = Field(
        None, description="Of an I section, channel or tee with a bolted or welded end_connection."
    )
    K_leg: Share | None = Field(
        None, description="The share of the free leg that counts; SY2020 equation 7-9."
    )
    holes: list[Holes] = Field([], description="Fastener holes at the section that is checked.")
    open_holes: bool | None = Field(
        None, description="They are unfilled, oversize or slotted, so they count in compression."
    )
    Z_Ed: Number | None = Field(None, description="The through-thickness value that EN 1993-1-10 asks for.")
    Z_Rd: Number | None = Field(None, description="The steel's through-thickness class: 15, 25 or 35.")
    ltb_method: Literal["general", "rolled", "flange"] | None = None
    critical_moment: Literal["solved"] | None = Field(
        None, description="Solve it even for a tabulated diagram."
    )
    interaction: Literal["annex_B", "annex_A", "general"] | None = None
    global_analysis: Literal["elastic", "plastic"] | None = None
    elastic: bool | None = Field(None, description="Verify elastically, whatever the class.")
    effective_web: bool | None = Field(None, description="Treat a class 3 web as an effective class 2 one.")
    waivers: bool | None = Field(None, description="Use the waivers for low load, where they apply.")
    cases: list[MemberCase] = Field(
        [], description="Required, unless there are actions or this is for an audit."
    )
    actions: list[Action] = Field(
        [], max_length=MAX_ACTIONS, description="Characteristic actions, to be combined."
    )
    combination: Expression | None = Field(None, description="6.10 by default; simplified is Syrian.")
    serviceability: Literal["characteristic", "frequent", "quasi_permanent", "simplified"] | None = None
    deflection_limit: SpanRatio | None = Field(None, description="Under the variable actions, such as L/360.")
    total_deflection_limit: SpanRatio | None = Field(None, description="Under all actions.")
    support_bearing: LengthOrZero | None = Field(
        None, description="Stiff bearing at simple supports, to have the web checked there."
    )
    hand: dict[str, Written] = Field({}, description="A hand calculation from the actions.")

    def with_only(self, case: Case) -> Self:
        unused = {key: Member.model_fields[key].default for key in ("actions", *WITH_ACTIONS)}
        return self.model_copy(update={**unused, "cases": [case]})

    def has_loads(self) -> bool:
        return any(action.loads or action.self_weight for action in self.actions)

    def segments(self) -> list[tuple[float, float]]:
        """From each restraint to the next, the ends included."""
        return list(pairwise([0.0, *sorted(self.restraints or ()), self.length]))

    def shares_of_segments(
        self, first: float = 0, last: float | None = None
    ) -> list[tuple[float, float, float]]:
        """Each one's start and end on a diagram that runs from `first` to `last`, and its length."""
        span = (self.length if last is None else last) - first
        cuts = [0.0, *((start - first) / span for start, _ in self.segments()[1:]), 1.0]
        lengths = [end - start for start, end in self.segments()]
        shares = [(start, end, length) for (start, end), length in zip(pairwise(cuts), lengths, strict=True)]
        return shares if all(end > start for start, end, _ in shares) else []

    @classmethod
    def _key_faults(cls, raw: Mapping[str, Any], context: InputContext) -> Iterator[Fault]:
        yield from super()._key_faults(raw, context)
        yield from repeated(raw.get("actions"), "actions", "name")
        stated = {key: value for key, value in raw.items() if value not in ([], {})}
        if "actions" not in stated:
            yield from unwanted(stated, WITH_ACTIONS, "goes with actions, and this member has none.")
        if raw.get("lateral_restraint") != "sheeting":
            yield from unwanted(stated, WITH_SHEETING, "is for lateral_restraint: sheeting.")
        elif "C_theta_R" in stated or "C_theta_C" in stated:
            yield from missing(
                stated, ["C_theta_R", "C_theta_C"], "The sheeting and its fastening act in series."
            )
        if raw.get("supports") == "cantilever":
            yield from unwanted(stated, ["restraints", "truss"], "is for a member that is held at both ends.")
        else:
            yield from unwanted(stated, ["root_warping", "root"], "is for supports: cantilever.")
        if "restraints" in stated:
            yield from unwanted(stated, ["L_LT"], "follows from restraints.")
        if "truss" not in stated:
            yield from unwanted(stated, ["truss_plane"], "goes with truss.")

    def _section_faults(self) -> Iterator[Fault]:
        section = self.profile()
        if section.shape in ("angle", "double_angle"):
            yield from self._end_faults(section)
        yield from part_faults({key: value for key, value in self if value not in (None, [])}, section)
        yield from hole_faults(self.holes, section)
        for key, shape in (("L_cr_v", "angle"), ("a_pack", "double_angle")):
            if getattr(self, key) and section.shape != shape:
                yield (key,), f"is for the shape {shape} only. Remove it."
        if self.open_holes and not self.holes and "A_net" not in self.given:
            yield ("open_holes",), "needs the holes, or a given A_net."
        if any(end - start < _SHORTEST_SEGMENT * self.length for start, end in self.segments()):
            yield (
                ("restraints",),
                f"must lie apart, and between the ends: the member is {self.length / 1e3:g} m long.",
            )
        for index, case in enumerate(self.cases):
            yield from ((("cases", index, *place), text) for place, text in self.case_faults(case))
        for index, action in enumerate(self.actions):
            yield from ((("actions", index, *place), text) for place, text in self._action_faults(action))
        if self.support_bearing is not None and self.supports not in ("simple", "propped"):
            yield ("support_bearing",), "is for a simple support."

    def symbols(self) -> dict[str, Value]:
        return super().symbols() | ({"waivers": "no"} if self.waivers is False else {})

    def case_faults(self, case: MemberCase) -> Iterator[Fault]:
        if self.restraints and case.psi_LT is not None:
            yield ("psi_LT",), "follows from restraints and the moment diagram. Remove it."
        if self.supports == "cantilever":
            for key in ("diagram_y", "diagram_z", "psi_LT"):
                if getattr(case, key) not in (None, "uniform"):
                    yield (
                        (key,),
                        "is for a member held at both ends. A cantilever takes psi_y, ordinates or actions.",
                    )
            if case.torsion in ("point", "udl"):
                yield ("torsion",), "is for a member between forks. A cantilever takes fixed_end."
            elif case.torsion == "constant" and self.root_warping == "fixed":
                yield ("torsion",), "is for ends that are free to warp. A fixed root takes fixed_end."

    def _action_faults(self, action: Action) -> Iterator[Fault]:
        if (action.loads or action.self_weight) and self.supports is None:
            yield (), "has loads, so the member needs supports: simple, fixed, propped or cantilever."
        if isinstance(action.M_y, tuple) and self.supports not in (None, "simple"):
            yield ("M_y",), "end moments go with supports: simple, since other supports find their own."
        for index, load in enumerate(action.loads):
            yield from ((("loads", index, *place), text) for place, text in load.misplaced(self.length))
