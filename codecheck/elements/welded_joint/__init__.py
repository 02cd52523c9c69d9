from codecheck.elements.shared.moment_joints.checks import check_moment_joint
from codecheck.elements.shared.moment_joints.model import WeldedJoint
from codecheck.elements.shared.registration import Registration
from codecheck.elements.welded_joint.drawing import views

TYPE = Registration(WeldedJoint, check_moment_joint, views)
