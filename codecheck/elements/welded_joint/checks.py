"""A beam welded straight to a column's flange."""

from codecheck.elements.shared.moment_joints.beam_end import BeamEnd
from codecheck.elements.shared.moment_joints.checks import moment_joint_checker, moment_joint_result
from codecheck.elements.shared.running import ElementRun
from codecheck.elements.welded_joint.model import WeldedJoint
from codecheck.engine import Calculation


def check_welded_joint(stated: WeldedJoint, design: Calculation) -> ElementRun:
    checker = moment_joint_checker(stated, design, {"moment_joint": "welded"})
    return moment_joint_result(BeamEnd(checker, stated, stated.column.above, stated.welds))
