"""Two like end plates, back to back."""

from codecheck.elements.end_plate_splice.model import EndPlateSplice
from codecheck.elements.shared.moment_joints.checks import moment_joint_checker, moment_joint_result
from codecheck.elements.shared.moment_joints.end_plate import PlatedEnd, end_plate_inputs
from codecheck.elements.shared.running import ElementRun
from codecheck.engine import Calculation


def check_end_plate_splice(stated: EndPlateSplice, design: Calculation) -> ElementRun:
    checker = moment_joint_checker(stated, design, {"moment_joint": "splice", **end_plate_inputs(stated)})
    return moment_joint_result(PlatedEnd(checker, stated, column_top=None))
