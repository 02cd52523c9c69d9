from codecheck.elements.shared.moment_joints.checks import register_moment_joint
from codecheck.elements.welded_joint.checks import check_welded_joint
from codecheck.elements.welded_joint.drawing import views
from codecheck.elements.welded_joint.model import WeldedJoint

TYPE = register_moment_joint(WeldedJoint, check_welded_joint, views)
