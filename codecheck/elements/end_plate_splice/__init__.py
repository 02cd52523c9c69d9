from codecheck.elements.end_plate_splice.checks import check_end_plate_splice
from codecheck.elements.end_plate_splice.model import EndPlateSplice
from codecheck.elements.shared.moment_joints.checks import register_moment_joint
from codecheck.elements.shared.moment_joints.drawing import end_plate_views

TYPE = register_moment_joint(EndPlateSplice, check_end_plate_splice, end_plate_views)
