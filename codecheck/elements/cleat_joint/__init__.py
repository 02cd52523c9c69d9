from codecheck.elements.cleat_joint.checks import check_cleat_joint
from codecheck.elements.cleat_joint.drawing import views
from codecheck.elements.cleat_joint.model import CleatJoint
from codecheck.elements.shared.moment_joints.checks import register_moment_joint

TYPE = register_moment_joint(CleatJoint, check_cleat_joint, views)
