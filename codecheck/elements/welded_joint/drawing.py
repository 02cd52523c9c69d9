"""A welded joint."""

from codecheck.elements.shared.moment_joints.drawing import end_view, joint_elevation, throats
from codecheck.elements.shared.views import FROM_END, WELD, View
from codecheck.elements.welded_joint.model import WeldedJoint


def views(joint: WeldedJoint) -> list[View]:
    view = joint_elevation(joint, 0, joint.column.above, throats(joint.welds))
    view.line((0, 0), (0, -joint.depth), style=WELD)
    end, half, reach = View(FROM_END), joint.column.size["b"] / 2, 0.3 * joint.depth
    end.box(-half, -joint.depth - reach, half, reach if joint.column.above is None else joint.column.above)
    end_view(end, joint)
    end.widths("below", joint.column.size["b"], joint.beam.size["b"])
    return [view, end]
