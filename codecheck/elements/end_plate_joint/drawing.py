"""An end plate on a column."""

from collections.abc import Iterator

from codecheck.elements.end_plate_joint.model import EndPlateJoint
from codecheck.elements.shared.moment_joints.drawing import end_plate_views
from codecheck.elements.shared.views import View


def views(joint: EndPlateJoint) -> Iterator[View]:
    return end_plate_views(joint, joint.column_end)
