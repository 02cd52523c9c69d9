from codecheck.elements.end_plate_joint.checks import check_end_plate_joint
from codecheck.elements.end_plate_joint.model import EndPlateJoint
from codecheck.elements.shared.moment_joints.drawing import end_plate_views
from codecheck.elements.shared.moment_joints.rotation_plot import rotation_plot
from codecheck.elements.shared.registration import Registration

TYPE = Registration(
    EndPlateJoint,
    check_end_plate_joint,
    lambda joint: end_plate_views(joint, joint.column_end),
    curve_moments=("M_Ed", "M_other_Ed"),
    plot=rotation_plot,
)
