from codecheck.elements.shared.moment_joints.checks import check_moment_joint
from codecheck.elements.shared.moment_joints.drawing import end_plate_views
from codecheck.elements.shared.moment_joints.model import EndPlateSplice
from codecheck.elements.shared.registration import Registration

TYPE = Registration(EndPlateSplice, check_moment_joint, end_plate_views)
