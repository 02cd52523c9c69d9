from codecheck.elements.end_plate_splice.checks import check_end_plate_splice
from codecheck.elements.end_plate_splice.drawing import views
from codecheck.elements.end_plate_splice.model import EndPlateSplice
from codecheck.elements.shared.moment_joints.rotation_plot import rotation_plot
from codecheck.elements.shared.registration import Registration

TYPE = Registration(
    EndPlateSplice, check_end_plate_splice, views, curve_moments=("M_Ed", "M_other_Ed"), plot=rotation_plot
)
