"""A member and its load cases."""

from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import Any, Literal, Self

from codecheck.elements.member.action_model import MAX_ACTIONS, Action, Expression
from codecheck.elements.member.holes import Holes, hole_faults
from codecheck.elements.shared.model import ANGLES, ECCENTRIC, AngleEnds, Case, SteelElement
from codecheck.elements.shared.shapes import shape_is
from codecheck.inputs.conditions import Condition, has, listed, stated
from codecheck.inputs.declarations import amend, declarations_of, optional, required
from codecheck.inputs.faults import Fault, repeated, under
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
)
from codecheck.inputs.model import InputContext
from codecheck.inputs.stated import StatedKeys
from codecheck.rules import Value
from codecheck.words import message

FORCES = ("N_c_Ed", "N_t_Ed", "V_y_Ed", "V_z_Ed", "M_y_Ed", "M_z_Ed", "T_Ed", "F_z_Ed")

Diagram = Literal["uniform", "udl", "point", "udl_fixed", "point_fixed", "udl_propped", "point_propped"]
Bracing = Literal["ends", "intermediate", "sway"]
Serviceability = Literal["characteristic", "frequent", "quasi_permanent", "simplified"]

_FLANGED = ("I", "mono", "channel", "tee")
_SHORTEST_SEGMENT = 1e-3  # of the length

_LOCAL_FORCE = stated("F_z_Ed")
_STIFFENED = stated("stiffener_b", "stiffener_t", "stiffener_snipe").because("member.whole_stiffener")
_WHEEL = _LOCAL_FORCE & (~_STIFFENED).because("member.stiffened_wheel")
_SPAN = (~has("../supports", "cantilever")).because("member.diagram_of_cantilever")
_NO_SEGMENTS = (~stated("../restraints")).because("member.follows_from_diagram")


def _one_moment(axis: str) -> Condition:
    return stated(f"M_{axis}_Ed") & (~listed(f"M_{axis}_Ed")).because("member.one_diagram")


def _named_diagram(axis: str) -> Condition:
    return (
        _one_moment(axis) & (~stated(f"psi_{axis}")).because("member.one_diagram") & _SPAN.allowing("uniform")
    )


class MemberCase(Case):
    """The design forces of one load case."""

    forces = FORCES
    amended = (amend(*FORCES, indirect=True),)

    N_c_Ed: AxialForce | None = optional("essentials")
    N_t_Ed: AxialForce | None = optional("essentials")
    V_y_Ed: Force | None = optional("essentials")
    V_z_Ed: Force | None = optional("essentials")
    M_y_Ed: Moments | None = optional("essentials")
    M_z_Ed: Moments | None = optional("essentials")
    T_Ed: Moment | None = optional("loads")
    torsion: Literal["constant", "point", "udl", "fixed_end"] | None = optional("loads")
    F_z_Ed: Force | None = optional("local_force")
    s_s: LengthOrZero | None = optional("local_force", needed=_LOCAL_FORCE)
    bearing: Literal["by_shear", "through", "at_end"] | None = optional("local_force", needed=_LOCAL_FORCE)
    loaded_flange: Literal["compression", "tension"] | None = optional("local_force", only=_LOCAL_FORCE)
    c_end: LengthOrZero | None = optional("local_force", only=has("bearing", "at_end"))
    stiffener_b: Length | None = optional("local_force", only=_LOCAL_FORCE, needed=_STIFFENED)
    stiffener_t: Length | None = optional("local_force", only=_LOCAL_FORCE, needed=_STIFFENED)
    stiffener_snipe: LengthOrZero | None = optional("local_force", only=_LOCAL_FORCE, needed=_STIFFENED)
    h_R: Length | None = optional("local_force", only=_WHEEL)
    I_R: SecondMoment | None = optional("local_force", only=stated("h_R"))
    rail_pad: LengthOrZero | None = optional("local_force", only=stated("I_R"))
    psi_y: EndRatio | None = optional("diagram", only=_one_moment("y"))
    psi_z: EndRatio | None = optional("diagram", only=_one_moment("z"))
    psi_LT: EndRatio | None = optional("diagram", only=_NO_SEGMENTS & _SPAN)
    diagram_y: Diagram | None = optional("diagram", only=_named_diagram("y"))
    diagram_z: Diagram | None = optional("diagram", only=_named_diagram("z"))
    compression_flange: Literal["top", "bottom"] | None = optional("diagram")

    def _value_faults(self) -> Iterator[Fault]:
        if self.N_c_Ed and self.N_t_Ed:
            yield ("N_t_Ed",), message("member.pushed_and_pulled")


_CANTILEVER = has("supports", "cantilever")
_HELD_ENDS = (~_CANTILEVER).because("member.for_held_ends")
_SHEETING = has("lateral_restraint", "sheeting")
_IN_SERIES = stated("C_theta_R", "C_theta_C").because("member.springs_in_series")
_ACTIONS = stated("actions")
_HOLED = stated("holes", "given.A_net").allowing(False).because("member.needs_holes")
_BY_ONE_PART = shape_is(*_FLANGED) & ECCENTRIC
_UNEQUAL_LEGS = (ECCENTRIC & shape_is("unequal_angle")).because("elements.which_leg")
_LOADED = (stated("actions.loads") | has("actions.self_weight", True)).because("member.needs_supports")
_HAS_PARTS = shape_is(*ANGLES, *_FLANGED)


class Member(AngleEnds, SteelElement):
    """A straight, uniform member."""

    amended = (
        amend("end_connection", only=_HAS_PARTS.allowing("concentric").because("member.only_concentric")),
        amend("connected_leg", only=shape_is("angle"), needed=_UNEQUAL_LEGS),
        amend("n_bolts", "p_1", only=_HAS_PARTS),
        amend("d_0", "e_2", only=shape_is(*ANGLES)),
    )

    type: Literal["member"] = "member"
    length: Length = required(symbol="L")
    supports: Literal["simple", "fixed", "propped", "cantilever"] | None = optional(
        "essentials", needed=_LOADED
    )
    root_warping: Literal["free", "fixed"] | None = optional("restraints", only=_CANTILEVER)
    root: Literal["larger_moment", "smaller_moment"] | None = optional("restraints", only=_CANTILEVER)
    restraints: Offsets | None = optional("restraints", symbol=None, only=_HELD_ENDS)
    L_cr_y: Length | None = optional("restraints")
    L_cr_z: Length | None = optional("restraints")
    L_cr_v: Length | None = optional("restraints", only=shape_is("angle"))
    L_cr_T: Length | None = optional("restraints")
    L_LT: Length | None = optional(
        "restraints", only=(~stated("restraints")).because("member.from_restraints")
    )
    lateral_restraint: Literal["none", "continuous", "top_flange", "sheeting"] | None = optional("restraints")
    restrained_at: Literal["shear_centre", "top_flange"] | None = optional("restraints")
    S_sheet: Magnitude | None = optional("sheeting", only=_SHEETING)
    fastened: Literal["every_rib", "alternate_ribs"] | None = optional("sheeting", only=_SHEETING)
    C_theta_R: Magnitude | None = optional("sheeting", only=_SHEETING, needed=_IN_SERIES)
    C_theta_C: Magnitude | None = optional("sheeting", only=_SHEETING, needed=_IN_SERIES)
    C_theta_D: Magnitude | None = optional("sheeting", only=_SHEETING)
    load_position: Literal["destabilising", "shear_centre", "stabilising"] | None = optional("loads")
    bracing_y: Bracing | None = optional("restraints")
    bracing_z: Bracing | None = optional("restraints")
    truss: Literal["chord", "web", "welded_brace"] | None = optional("restraints", only=_HELD_ENDS)
    truss_plane: Literal["y", "z"] | None = optional("restraints", only=stated("truss"))
    a_pack: Length | None = optional("geometry", only=shape_is("double_angle"))
    a_st: Length | None = optional("stiffeners")
    r_flange: Length | None = optional("geometry")
    end_post: Literal["non_rigid", "rigid"] | None = optional("stiffeners")
    connected_part: Literal["web", "flanges"] | None = optional(
        "ends", only=_BY_ONE_PART, needed=ECCENTRIC.because("member.which_part")
    )
    K_leg: Share | None = optional("ends")
    holes: list[Holes] = optional("holes", default=[])
    open_holes: bool | None = optional("holes", only=_HOLED)
    Z_Ed: Number | None = optional("material")
    Z_Rd: Number | None = optional("material")
    ltb_method: Literal["general", "rolled", "flange"] | None = optional("method")
    critical_moment: Literal["solved"] | None = optional("method")
    interaction: Literal["annex_B", "annex_A", "general"] | None = optional("method")
    global_analysis: Literal["elastic", "plastic"] | None = optional("method")
    elastic: bool | None = optional("method")
    effective_web: bool | None = optional("method")
    waivers: bool | None = optional("method")
    cases: list[MemberCase] = optional("loads", default=[])
    actions: list[Action] = optional("loads", default=[], max_length=MAX_ACTIONS)
    combination: Expression | None = optional("loads", only=_ACTIONS)
    serviceability: Serviceability | None = optional("serviceability", only=_ACTIONS)
    deflection_limit: SpanRatio | None = optional("serviceability", symbol="n_variable", only=_ACTIONS)
    total_deflection_limit: SpanRatio | None = optional("serviceability", symbol="n_total", only=_ACTIONS)
    support_bearing: LengthOrZero | None = optional(
        "loads", symbol=None, only=_ACTIONS & has("supports", "simple", "propped")
    )
    hand: dict[str, Written] = optional("own_values", default={}, symbol=None, only=_ACTIONS)

    def with_only(self, case: Case) -> Self:
        return SteelElement.with_only(self.model_copy(update={"actions": []}), case)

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

    def _section_faults(self) -> Iterator[Fault]:
        yield from self._leg_faults(section := self.profile())
        yield from hole_faults(self.holes, section)
        if any(end - start < _SHORTEST_SEGMENT * self.length for start, end in self.segments()):
            yield ("restraints",), message("member.misplaced_restraints", length=self.length / 1e3)
        for index, case in enumerate(self.cases):
            yield from under(("cases", index), self._torsion_faults(case))
        for index, action in enumerate(self.actions):
            yield from under(("actions", index), action.faults_on(self.length, self.supports))

    def cautions(self) -> Iterator[Fault]:
        for index, action in enumerate(self.actions):
            if action.is_weight_that_lifts():
                yield ("actions", index, "loads"), message("member.weight_lifts")

    def symbols(self) -> dict[str, Value]:
        return super().symbols() | ({"waivers": "no"} if self.waivers is False else {})

    def case_faults(self, case: MemberCase) -> Iterator[Fault]:
        """Of a case that is not its own."""
        yield from StatedKeys(MemberCase, case, StatedKeys(Member, self)).faults()
        yield from self._torsion_faults(case)

    def _torsion_faults(self, case: MemberCase) -> Iterator[Fault]:
        if self.supports == "cantilever" and case.torsion in ("point", "udl"):
            yield ("torsion",), message("member.torsion_between_forks")
        elif self.supports == "cantilever" and case.torsion == "constant" and self.root_warping == "fixed":
            yield ("torsion",), message("member.torsion_free_to_warp")


def _keys_for(condition: Condition) -> list[str]:
    return [
        name
        for name, key in declarations_of(Member).items()
        if key.only and condition in key.only.parts("all")
    ]


WITH_ACTIONS, WITH_SHEETING = _keys_for(_ACTIONS), _keys_for(_SHEETING)
