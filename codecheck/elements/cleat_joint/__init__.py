from codecheck.elements.cleat_joint.drawing import views
from codecheck.elements.shared.moment_joints.checks import check_moment_joint
from codecheck.elements.shared.moment_joints.model import CleatJoint
from codecheck.elements.shared.registration import Registration

TYPE = Registration(CleatJoint, check_moment_joint, views)
