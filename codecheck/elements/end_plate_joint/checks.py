"""An end plate on a column's flange."""

from codecheck.elements.end_plate_joint.model import EndPlateJoint
from codecheck.elements.shared.connections.checker import SteelPart
from codecheck.elements.shared.moment_joints.checks import moment_joint_checker, moment_joint_result
from codecheck.elements.shared.moment_joints.end_plate import PlatedEnd, end_plate_inputs
from codecheck.elements.shared.running import ElementRun
from codecheck.engine import Calculation


def check_end_plate_joint(stated: EndPlateJoint, design: Calculation) -> ElementRun:
    column, inputs = stated.column, {"moment_joint": "end_plate", **end_plate_inputs(stated)}
    is_end_open = not column.continuous and column.above is None  # then the rules' default puts it
    if is_end_open:
        inputs |= {"l_plate_top": stated.plate.above, "y_top_row": stated.bolts.levels[0]}
    checker = moment_joint_checker(stated, design, inputs)
    column_top = float(checker.element.value("l_column_top")) if is_end_open else column.above
    beam_end = PlatedEnd(checker, stated, column_top)
    if column.stiffeners:
        flange = SteelPart.member(column).scope_in(checker.element, "column", {"b_st": column.stiffeners.b})
        beam_end.has_short_stiffeners = flange.value("stiffener_reach") == "short"
    return moment_joint_result(beam_end)
