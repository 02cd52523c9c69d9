"""A welded joint."""

from collections.abc import Iterator

from codecheck.elements.shared.moment_joints.drawing import end_view, joint_elevation, throats
from codecheck.elements.shared.views import FROM_END, WELD, View
from codecheck.elements.welded_joint.model import WeldedJoint


def views(joint: WeldedJoint) -> Iterator[View]:
    view = joint_elevation(joint, 0, joint.column.above, throats(joint.welds))
    view.line((0, 0), (0, -joint.depth), style=WELD)
    end, half, reach = View(FROM_END), joint.column.size["b"] / 2, 0.3 * joint.depth
    end.box(-half, -joint.depth - reach, half, reach if joint.column.above is None else joint.column.above)
    end_view(end, joint)
    end.chain("below", [-half, -joint.beam.size["b"] / 2, joint.beam.size["b"] / 2, half])
    yield from (view, end)
