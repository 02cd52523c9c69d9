from codecheck.elements.shared.moment_joints.rotation_plot import rotation_plot
from codecheck.elements.shared.registration import Registration
from codecheck.elements.welded_joint.checks import check_welded_joint
from codecheck.elements.welded_joint.drawing import views
from codecheck.elements.welded_joint.model import WeldedJoint

TYPE = Registration(
    WeldedJoint, check_welded_joint, views, curve_moments=("M_Ed", "M_other_Ed"), plot=rotation_plot
)
