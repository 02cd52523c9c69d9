from codecheck.elements.end_plate_joint.checks import check_end_plate_joint
from codecheck.elements.end_plate_joint.model import EndPlateJoint
from codecheck.elements.shared.moment_joints.checks import register_moment_joint
from codecheck.elements.shared.moment_joints.drawing import end_plate_views

TYPE = register_moment_joint(
    EndPlateJoint, check_end_plate_joint, lambda joint: end_plate_views(joint, joint.column_end)
)
