"""Moment joints by the component method."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import cache

from codecheck.elements.shared.connections.checker import ConnectionChecker, zero_forces
from codecheck.elements.shared.connections.joined_member import JOINT_FORCES, JoinedMember
from codecheck.elements.shared.connections.part_checks import PartChecks, PartWorking
from codecheck.elements.shared.connections.steel_part import SteelPart
from codecheck.elements.shared.connections.t_stub_methods import METHODS
from codecheck.elements.shared.holes import path_inputs
from codecheck.elements.shared.moment_joints.components import Components
from codecheck.elements.shared.moment_joints.curves import curves_stage
from codecheck.elements.shared.moment_joints.details import Details
from codecheck.elements.shared.moment_joints.layout import Layout
from codecheck.elements.shared.moment_joints.model import (
    BeamCase,
    CleatJoint,
    EndPlateJoint,
    MomentJoint,
    OnEndPlate,
)
from codecheck.elements.shared.moment_joints.part_model import JointColumn
from codecheck.elements.shared.moment_joints.research import ResearchModels
from codecheck.elements.shared.running import magnitudes
from codecheck.elements.shared.runs import ElementRun
from codecheck.elements.shared.scopes import Inputs, inner_scope, yes_if
from codecheck.engine import Calculation, NoValue, Origin
from codecheck.inputs.given import read_given
from codecheck.rules import Value

_KINDS = {
    "end_plate_joint": "end_plate",
    "end_plate_splice": "splice",
    "welded_joint": "welded",
    "cleat_joint": "cleats",
}
_AROUND = ("M_other_Ed", "N_column_Ed", "M_column_Ed")
_COLUMN_FORCES = {"N_c_Ed": "N_column_Ed", "M_y_Ed": "M_column_Ed"}
# Worked out here for the geometry or for the beam's section, so no check of the joint reads them.
_SHOWN = {"l_plate_top": "l_column_top", "L_haunch": "M_sharp_Ed"}

Pins = tuple[tuple[str, Value], ...]
Pieces = list[PartChecks | PartWorking | JoinedMember]


def check_moment_joint(stated: MomentJoint, design: Calculation) -> ElementRun:
    checker = ConnectionChecker(stated, design, _inputs(stated))
    stated = _with_column_end(stated, checker.element)
    if (column := stated.column) and column.backing:
        checker.listed("backing", SteelPart.plate(column.backing, column.backing.t))
    details, beam_section = Details(checker, stated), _beam_section(checker, stated)
    are_short = _has_short_stiffeners(stated, checker.element)

    @cache
    def pieces_for(is_hogging: bool, around: Pins, given: Pins, axial: str | None) -> Pieces:
        """Cases that differ only in the beam's own forces share all of these."""
        outer = checker.element.scope({Origin.INPUT: dict(around), Origin.GIVEN: dict(given)})
        joint = Components(checker, Layout(stated, is_hogging, are_short), outer)
        other = None
        if axial:
            other = Components(checker, Layout(stated, not is_hogging, are_short), outer, "reversed ")
        is_pulled = axial == "pull" or not column  # a compressed splice must resist a pull too
        sections = {"beam_hinge": beam_section}
        if column and outer.stated("N_column_Ed"):
            sections["column_hinge"] = _column_section(checker, column, joint)
        hinges = list(sections) if stated.global_analysis == "plastic" else []
        return [
            *_pieces(checker, joint, details, other, hinges, is_pulled=is_pulled),
            *(_as_hinge(part, joint, key) if key in hinges else part for key, part in sections.items()),
        ]

    def pieces(case: BeamCase) -> Pieces:
        around = {key: value for key in _AROUND if (value := getattr(case, key, None)) is not None}
        around |= {"M_own_Ed": case.M_Ed or 0.0} if "M_other_Ed" in around else {}
        around |= {"M_column_Ed": abs(around["M_column_Ed"])} if "M_column_Ed" in around else {}
        around |= dict.fromkeys(_senses(stated, case), "yes")
        given = tuple(read_given(case.given, design.registry).items())
        axial = "pull" if case.N_t_Ed else "push" if case.N_c_Ed else None
        return pieces_for((case.M_Ed or 0) >= 0, tuple(around.items()), given, axial)

    def forces(case: BeamCase) -> dict[str, Value]:
        own = {
            name: value
            for name, value in (zero_forces(case) | magnitudes(case)).items()
            if name not in _AROUND
        }
        return own | {"moment_grows": "yes"} if stated.haunch and _moment_grows(case) else own

    return checker.result(stated.cases, pieces, forces=forces)  # type: ignore[arg-type]


def _with_column_end(stated: MomentJoint, element: Calculation) -> MomentJoint:
    """Where the design leaves the column's end open, the rules' default puts it."""
    if not _is_end_open(stated) or stated.column is None:
        return stated
    column = stated.column.model_copy(update={"above": element.value("l_column_top")})
    return stated.model_copy(update={"column": column})


def _is_end_open(stated: MomentJoint) -> bool:
    return isinstance(stated, EndPlateJoint) and not stated.column.continuous and stated.column.above is None


def _has_short_stiffeners(stated: MomentJoint, element: Calculation) -> bool:
    if not isinstance(stated, EndPlateJoint) or not (stiffeners := stated.column.stiffeners):
        return False
    column = SteelPart.member(stated.column).scope_in(element, "column", {"b_st": stiffeners.b})
    return column.value("stiffener_reach") == "short"


def _beam_section(checker: ConnectionChecker, stated: MomentJoint) -> JoinedMember:
    if stated.haunch:
        return checker.joined("sharp_end_section", stated.beam, JOINT_FORCES | {"M_y_Ed": "M_sharp_Ed"})
    return checker.joined("beam_section", stated.beam, JOINT_FORCES)


def _column_section(checker: ConnectionChecker, column: JointColumn, joint: Components) -> JoinedMember:
    section = replace(checker.joined("column_section", column, _COLUMN_FORCES), loaded_by=joint.outer)
    if joint.column and joint.scope.stated("d_0") and _may_pull_bolted_flange(column, joint):
        with suppress(NoValue):  # the section's checks will say why there is no value
            if joint.column.value("column_holes") == "counted":
                gauge, hole = (float(joint.scope.value(name)) for name in ("w_bolts", "d_0"))
                holes = path_inputs({"top": [(0, 0, hole), (gauge, 0, hole)]}, joint.scope.registry)
                return replace(
                    section, scope=inner_scope(section.scope, holes | {"compression_flange": "bottom"})
                )
    return section


def _as_hinge(section: JoinedMember, joint: Components, symbol: str) -> JoinedMember:
    with suppress(NoValue):  # the joint's checks will say why there is no value
        if joint.scope.value(symbol) == "possible":
            return replace(section, scope=inner_scope(section.scope, {"global_analysis": "plastic"}))
    return section


def _may_pull_bolted_flange(column: JointColumn, joint: Components) -> bool:
    """Under a column's end, a hogging beam compresses it, unless the other beam hogs more."""
    if column.continuous or not joint.layout.is_hogging:
        return True
    outer = joint.outer
    return outer.stated("M_other_Ed") and float(outer.value("M_other_Ed")) > float(outer.value("M_own_Ed"))


def _senses(stated: MomentJoint, case: BeamCase) -> Iterator[str]:
    """What the signs and the ratio of the forces decide, which their magnitudes no longer tell."""
    moment = case.M_Ed or 0
    arm = (stated.depth - stated.beam.size["t_f"]) / 2
    rise = (stated.depth - stated.beam.size["h"]) / 2  # of the beam's own axis over a haunched joint's middle
    if (case.N_t_Ed or 0) * (arm + rise * (moment < 0)) > abs(moment):
        yield "both_pulled"
    if (case.N_c_Ed or 0) * (arm + rise * (moment >= 0)) > abs(moment):
        yield "both_pushed"
    if isinstance(stated, CleatJoint) and _moment_grows(case):
        yield "lifts_off"


def _moment_grows(case: BeamCase) -> bool:
    """Along the beam, away from the joint."""
    return (case.M_Ed or 0) * (case.V_Ed or 0) < 0


def _pieces(
    checker: ConnectionChecker,
    joint: Components,
    details: Details,
    other: Components | None,
    hinges: list[str],
    *,
    is_pulled: bool,
) -> Iterator[PartChecks | PartWorking]:
    pulled_too = other if joint.scope.stated("both_pulled") else None
    senses = [joint.scope, *([other.scope] if other else [])]
    across = joint.groups_across(other) if other and is_pulled else {}
    pushed = [joint, other] if other and joint.scope.stated("both_pushed") else [joint]
    joint.scope.parts |= {
        "senses": senses,
        "pushed stiffeners": [sense.column for sense in pushed if sense.column and sense.layout.stiffened[1]],
        "pulled": senses if pulled_too else senses[:1],
        "pulls": [*senses, *across.values()],
    }
    studies = ResearchModels(checker, joint)
    yield from details.pieces
    yield from joint.stages()
    yield from other.stages() if other else ()
    yield from (checker.working(key, scope, ["N_t_sense"]) for key, scope in across.items())
    shows = ["phi_j", "ductility", *(goal for given, goal in _SHOWN.items() if joint.scope.stated(given))]
    yield checker.part_checks("joint", joint.scope, ["moment_joint"], shows=[*shows, *hinges])
    yield from details.welds(joint, pulled_too)
    yield from studies.stages
    yield from curves_stage(checker, joint, studies.curves)


def _inputs(stated: MomentJoint) -> Inputs:
    size, column = stated.beam.size, stated.column
    inputs: dict[str, Value | None] = {
        "moment_joint": _KINDS[stated.type],
        **{"frame": stated.frame, "assumed": stated.assumed, "global_analysis": stated.global_analysis},
        **{"L_span": stated.beam.span, "t_fb": size["t_f"], "b_fb": size["b"], "t_wb": size["t_w"]},
        "d_wb": size["h"] - 2 * (size["t_f"] + stated.beam.root),
        "z_flanges": stated.depth - size["t_f"],
        "a_column": column.size.get("a_weld") or None if column else None,
        **({"h_column": column.size["h"], "column_ends": yes_if(not column.continuous)} if column else {}),
        "plated_web": yes_if(column and column.web_plates),
        "welded_beam": yes_if(stated.beam.profile().fabrication == "welded"),
        "welded_column": yes_if(column and column.profile().fabrication == "welded"),
    }
    if haunch := stated.haunch:
        inputs |= {"L_haunch": haunch.length, "haunch_welds": yes_if(haunch.welds)}
    if isinstance(stated, OnEndPlate | CleatJoint):
        inputs |= {
            **stated.bolts.symbols(),
            "prying": "assumed",
            "t_stub_method": METHODS.get(stated.t_stub_method or ""),
        }
    if isinstance(stated, OnEndPlate):
        inputs |= {"t_ep": stated.plate.t, "b_p": stated.plate.b, "w_bolts": stated.bolts.gauge}
        inputs["h_p"] = stated.plate.above + stated.depth + stated.plate.below
        if _is_end_open(stated):
            inputs |= {"l_plate_top": stated.plate.above, "y_top_row": stated.bolts.levels[0]}
    if isinstance(stated, CleatJoint):
        angle = stated.cleats.size
        inputs |= {"t_cleat": angle["t"], "r_cleat": angle["r"], "gap_cleat": stated.gap}
        inputs |= {"b_p": stated.cleats.b, "w_bolts": stated.bolts.p_2}
    return inputs
