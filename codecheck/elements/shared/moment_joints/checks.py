"""A moment joint under its load cases: which parts are worked, and in what order."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import cache, partial
from typing import Literal, NamedTuple

from codecheck.elements.shared.connections.checker import ConnectionChecker, SteelPart, fillets_on
from codecheck.elements.shared.connections.part_checks import (
    JOINT_FORCES,
    CheckedPart,
    JoinedMember,
    PartChecks,
)
from codecheck.elements.shared.moment_joints.beam_end import BeamEnd
from codecheck.elements.shared.moment_joints.components import Components, groups_across
from codecheck.elements.shared.moment_joints.curves import curves_working
from codecheck.elements.shared.moment_joints.layout import MomentSense
from codecheck.elements.shared.moment_joints.model import BeamCase, JointColumn, MomentJoint
from codecheck.elements.shared.moment_joints.research import ResearchModels
from codecheck.elements.shared.moment_joints.rotation_plot import rotation_plot
from codecheck.elements.shared.properties import path_inputs
from codecheck.elements.shared.registration import Registration
from codecheck.elements.shared.running import ElementRun
from codecheck.elements.shared.scopes import Inputs, geometry, yes_if
from codecheck.engine import Calculation, NoValue, Origin
from codecheck.inputs.given import read_given
from codecheck.rules import Value

_AROUND = ("M_other_Ed", "N_column_Ed", "M_column_Ed")
# Worked out here for the geometry or for the beam's section, so no check of the joint reads them.
_SHOWN = {"l_plate_top": "l_column_top", "L_haunch": "M_sharp_Ed"}
_COLUMN_FORCES = {"N_c_Ed": "N_column_Ed", "M_y_Ed": "M_column_Ed"}
# A weld that is not pulled need not be of full strength.
_NOT_PULLED: Inputs = {"sized_apart": "yes"}

register_moment_joint = partial(Registration, plot=rotation_plot, curve_moments=("M_Ed", "M_other_Ed"))


class JointLoading(NamedTuple):
    """What of a load case changes the components. Cases that differ only in the beam's own forces share them."""

    is_hogging: bool
    axial: Literal["pull", "push"] | None
    inputs: tuple[tuple[str, Value], ...]
    given: tuple[tuple[str, Value], ...]


def moment_joint_checker(stated: MomentJoint, design: Calculation, own: Inputs) -> ConnectionChecker:
    """`own` are the inputs of its type, with the symbol `moment_joint`."""
    beam, column = stated.beam, stated.column
    inputs = {
        **beam.symbols(),
        **{f"{name}b": beam.size[name] for name in ("t_f", "t_w")},
        "b_fb": beam.size["b"],
        "welded_beam": yes_if(beam.is_welded),
        **geometry(d_wb=beam.web_depth, z_flanges=stated.depth - beam.size["t_f"]),
    }
    if column:
        inputs |= {
            "a_column": column.size.get("a_weld") or None,
            "h_column": column.size["h"],
            "column_ends": yes_if(not column.continuous),
            "plated_web": yes_if(column.web_plates),
            "welded_column": yes_if(column.is_welded),
        }
    if haunch := stated.haunch:
        inputs |= {**haunch.symbols(), "haunch_welds": yes_if(haunch.welds)}
    checker = ConnectionChecker(stated, design, {**inputs, **own})
    if column and column.backing:
        checker.listed("backing", SteelPart.plate(column.backing))
    return checker


def moment_joint_result(beam_end: BeamEnd) -> ElementRun:
    checker, stated = beam_end.checker, beam_end.stated
    parts_under = cache(partial(_parts, beam_end, _beam_section(checker, stated)))

    def loads(case: BeamCase) -> dict[str, Value]:
        own = {name: value for name, value in case.loads().items() if name not in _AROUND}
        return own | {"moment_grows": "yes"} if stated.haunch and case.moment_grows else own

    return checker.result(stated.cases, lambda case: parts_under(_loading(beam_end, case)), loads=loads)


def _loading(beam_end: BeamEnd, case: BeamCase) -> JointLoading:
    moment, given = case.M_Ed or 0.0, read_given(case.given, beam_end.checker.element.registry)
    inputs = {key: value for key in _AROUND if (value := getattr(case, key, None)) is not None}
    inputs |= {"M_own_Ed": moment} if "M_other_Ed" in inputs else {}
    inputs |= {"M_column_Ed": abs(inputs["M_column_Ed"])} if "M_column_Ed" in inputs else {}
    inputs |= dict.fromkeys(beam_end.load_states(case), "yes")
    axial: Literal["pull", "push"] | None = "pull" if case.N_t_Ed else "push" if case.N_c_Ed else None
    if axial:
        sense = MomentSense(beam_end.layout(moment >= 0), beam_end.checker.element)
        sense.scope.parts["beam"] = sense.add("beam", SteelPart.member(beam_end.stated.beam))
        loaded = sense.scope.scope({Origin.INPUT: case.loads(), Origin.GIVEN: given})
        if (flanges := loaded.value("flange_forces")) != "opposed":
            inputs[str(flanges)] = "yes"
    return JointLoading(moment >= 0, axial, tuple(inputs.items()), tuple(given.items()))


def _parts(beam_end: BeamEnd, beam: JoinedMember, loading: JointLoading) -> list[CheckedPart]:
    checker, stated = beam_end.checker, beam_end.stated
    outer = checker.element.scope({Origin.INPUT: dict(loading.inputs), Origin.GIVEN: dict(loading.given)})
    joint, other = Components(beam_end, MomentSense(beam_end.layout(loading.is_hogging), outer)), None
    if loading.axial:  # it loads both flanges, so the other sense's components are needed too
        other = Components(beam_end, MomentSense(beam_end.layout(not loading.is_hogging), outer, "reversed "))
    is_pulled = loading.axial == "pull" or not stated.column  # a compressed splice must resist a pull too
    across = groups_across(joint, other) if other and is_pulled else {}
    _link_senses(joint, other, across.values())

    sections = {"beam_hinge": beam}
    if stated.column and outer.stated("N_column_Ed"):
        sections["column_hinge"] = _column_section(joint, stated.column)
    hinges = list(sections) if stated.global_analysis == "plastic" else []
    shows = ["phi_j", "ductility", *(goal for key, goal in _SHOWN.items() if outer.stated(key)), *hinges]
    research = ResearchModels(joint)
    return [
        *beam_end.details,
        *joint.workings(),
        *(other.workings() if other else ()),
        *(checker.working(key, scope, ["N_t_sense"]) for key, scope in across.items()),
        checker.part_checks("joint", joint.scope, ["moment_joint"], shows=shows),
        *_weld_checks(joint, other if outer.stated("both_pulled") else None),
        *research.workings,
        *curves_working(joint, research.curves),
        *(_as_hinge(section, joint, key) if hinges else section for key, section in sections.items()),
    ]


def _link_senses(joint: Components, other: Components | None, across: Iterable[Calculation]) -> None:
    """Names the scopes that the rules for an axial force gather over."""
    both = [joint, other] if other else [joint]
    senses = [each.scope for each in both]
    pushed = both if joint.scope.stated("both_pushed") else [joint]
    joint.scope.parts |= {
        "senses": senses,
        "pushed stiffeners": [each.column for each in pushed if each.column and each.layout.stiffened[1]],
        "pulled": senses if joint.scope.stated("both_pulled") else senses[:1],
        "pulls": [*senses, *across],
    }


def _beam_section(checker: ConnectionChecker, stated: MomentJoint) -> JoinedMember:
    if stated.haunch:
        return checker.joined("sharp_end_section", stated.beam, JOINT_FORCES | {"M_y_Ed": "M_sharp_Ed"})
    return checker.joined("beam_section", stated.beam, JOINT_FORCES)


def _column_section(joint: Components, column: JointColumn) -> JoinedMember:
    section = joint.checker.joined("column_section", column, _COLUMN_FORCES, loaded_by=joint.sense.outer)
    if joint.column and joint.beam_end.plies and _may_pull_bolted_flange(column, joint):
        with suppress(NoValue):  # the section's checks will say why there is no value
            if joint.column.value("column_holes") == "counted":
                gauge, hole = (float(joint.scope.value(name)) for name in ("w_bolts", "d_0"))
                holes = path_inputs({"top": [(0, 0, hole), (gauge, 0, hole)]}, joint.scope.registry)
                return section.with_inputs({**geometry(**holes), "compression_flange": "bottom"})
    return section


def _as_hinge(section: JoinedMember, joint: Components, symbol: str) -> JoinedMember:
    """Where the member, and not the joint, may take a plastic hinge, its section must be fit for one."""
    with suppress(NoValue):  # the joint's checks will say why there is no value
        if joint.scope.value(symbol) == "possible":
            return section.with_inputs({"global_analysis": "plastic"})
    return section


def _may_pull_bolted_flange(column: JointColumn, joint: Components) -> bool:
    """Under a column's end, a hogging beam compresses it, unless the other beam hogs more."""
    if column.continuous or not joint.layout.is_hogging:
        return True
    scope = joint.scope
    return scope.stated("M_other_Ed") and float(scope.value("M_other_Ed")) > float(scope.value("M_own_Ed"))


def _weld_checks(joint: Components, pulled_too: Components | None) -> Iterator[PartChecks]:
    """`pulled_too` is the other sense, where its flange is in tension as well."""
    stated, welds, (own, other) = joint.beam_end.stated, joint.beam_end.welds, joint.layout.throats
    if welds is None:
        return
    yield from _on_the_beam(joint, welds.web, "")
    # Where only the pulled flange has stiffeners behind it, its weld does not stand for the other.
    is_on_bare_flange = _base(joint) is joint.column and joint.layout.stiffened == (True, False)
    if pulled_too:
        yield from _on_the_beam(pulled_too, welds.web, "other_")
    elif other and (other != own or is_on_bare_flange):
        pushed = {**fillets_on(stated.beam.size["t_f"]), **_NOT_PULLED}
        yield joint.checker.fillet(joint.beam, _base(joint), other, pushed, "other_flange_weld")
    if stated.column and (stiffeners := stated.column.stiffeners):
        scope = SteelPart.plate(stiffeners).scope_in(joint.scope, "stiffeners")
        inputs = {"joint_weld": "stiffener", **fillets_on(stiffeners.t, stated.column.size["t_w"])}
        yield joint.checker.fillet(scope, joint.column, stiffeners.weld, inputs, "stiffeners")
    if stated.haunch and (throats := stated.haunch.welds):
        for kind, throat, sizes in (
            ("haunch_web", throats.web, fillets_on(stated.beam.size["t_w"])),
            ("haunch_end", throats.end, fillets_on(stated.beam.size["t_f"], sides=1)),
        ):
            inputs = {"joint_weld": kind, **sizes, **geometry(theta_haunch=stated.haunch.slope)}
            yield joint.checker.fillet(joint.beam, None, throat, inputs, f"{kind}_weld")


def _base(joint: Components) -> Calculation:
    """What the beam is welded to."""
    base = next(iter(joint.beam_end.plies), joint.column)
    assert base is not None
    return base


def _on_the_beam(joint: Components, web_throat: float, prefix: str) -> Iterator[PartChecks]:
    layout, size, base = joint.layout, joint.beam_end.stated.beam.size, _base(joint)
    under = float(base.value("t_p"))
    flange = {
        "joint_weld": "flange",
        **fillets_on(size["t_f"], under),
        "l_land": layout.projections[0],
        **geometry(theta_haunch=None if layout.is_hogging else layout.haunch_slope),
    }
    yield joint.checker.fillet(joint.beam, base, layout.throats[0] or 0, flange, f"{prefix}flange_weld")
    is_pulled = base is joint.column or joint.scope.parts["inner rows"]
    role = {"joint_weld": "web"} if is_pulled else _NOT_PULLED
    web = {**fillets_on(size["t_w"], under), "weld_role": "shear", **role}
    yield joint.checker.fillet(joint.beam, base, web_throat, web, f"{prefix}web_weld")
