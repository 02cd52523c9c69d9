from codecheck.elements.cleat_joint.checks import check_cleat_joint
from codecheck.elements.cleat_joint.drawing import views
from codecheck.elements.cleat_joint.model import CleatJoint
from codecheck.elements.shared.moment_joints.rotation_plot import rotation_plot
from codecheck.elements.shared.registration import Registration

TYPE = Registration(
    CleatJoint, check_cleat_joint, views, curve_moments=("M_Ed", "M_other_Ed"), plot=rotation_plot
)
