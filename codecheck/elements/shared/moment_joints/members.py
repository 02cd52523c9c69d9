"""The cross-sections of the beam and the column at a moment joint."""

from contextlib import suppress

from codecheck.elements.shared.connections.checker import ConnectionChecker
from codecheck.elements.shared.connections.joined_member import JOINT_FORCES, JoinedMember
from codecheck.elements.shared.holes import path_inputs
from codecheck.elements.shared.moment_joints.components import Components
from codecheck.elements.shared.moment_joints.model import MomentJoint
from codecheck.elements.shared.moment_joints.part_model import JointColumn
from codecheck.elements.shared.scopes import geometry
from codecheck.engine import NoValue

_COLUMN_FORCES = {"N_c_Ed": "N_column_Ed", "M_y_Ed": "M_column_Ed"}


def beam_section(checker: ConnectionChecker, stated: MomentJoint) -> JoinedMember:
    if stated.haunch:
        return checker.joined("sharp_end_section", stated.beam, JOINT_FORCES | {"M_y_Ed": "M_sharp_Ed"})
    return checker.joined("beam_section", stated.beam, JOINT_FORCES)


def column_section(joint: Components, column: JointColumn) -> JoinedMember:
    section = joint.checker.joined("column_section", column, _COLUMN_FORCES, loaded_by=joint.sense.outer)
    if joint.column and joint.beam_end.plies and _may_pull_bolted_flange(column, joint):
        with suppress(NoValue):  # the section's checks will say why there is no value
            if joint.column.value("column_holes") == "counted":
                gauge, hole = (float(joint.scope.value(name)) for name in ("w_bolts", "d_0"))
                holes = path_inputs({"top": [(0, 0, hole), (gauge, 0, hole)]}, joint.scope.registry)
                return section.with_inputs({**geometry(**holes), "compression_flange": "bottom"})
    return section


def as_hinge(section: JoinedMember, joint: Components, symbol: str) -> JoinedMember:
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
