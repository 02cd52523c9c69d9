from codecheck.elements.end_plate_splice.checks import check_end_plate_splice
from codecheck.elements.end_plate_splice.model import EndPlateSplice
from codecheck.elements.shared.moment_joints.drawing import end_plate_views
from codecheck.elements.shared.moment_joints.rotation_plot import rotation_plot
from codecheck.elements.shared.registration import Registration

TYPE = Registration(
    EndPlateSplice,
    check_end_plate_splice,
    end_plate_views,
    curve_moments=("M_Ed", "M_other_Ed"),
    plot=rotation_plot,
)
