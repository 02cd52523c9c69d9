"""A joint with flange cleats."""

from codecheck.elements.cleat_joint.model import CleatJoint
from codecheck.elements.shared.moment_joints.drawing import joint_elevation
from codecheck.elements.shared.views import MEMBER, PLAN, View


def views(joint: CleatJoint) -> list[View]:
    bolts, cleats = joint.bolts, joint.cleats
    t, (upright, lying), half = cleats.size["t"], cleats.legs, cleats.b / 2
    rows = sorted({joint.gap + bolts.e_1 + along for along, _ in bolts.points()})
    view = joint_elevation(
        joint, joint.gap, joint.column.above, f"2 × {cleats.profile().name} × {cleats.b:g}"
    )
    angle = [(0, 0), (lying, 0), (lying, t), (t, t), (t, upright), (0, upright)]
    for face, up in ((0, 1), (-joint.depth, -1)):
        view.shape((x, face + up * y) for x, y in angle)
        view.bolts([(0, face + up * bolts.offset)], (t + 25, 0))
        view.bolts(((x, face) for x in rows), (0, t + 20))
    view.chain("right", [0, bolts.offset, upright])
    plan, flange = View(PLAN, bolts.label(4 + 4 * len(rows))), joint.beam.size["b"] / 2
    plan.box(joint.gap, -flange, 1.4 * lying, flange, MEMBER)
    plan.box(0, -half, lying, half)
    plan.line((t, -half), (t, half))
    plan.holes(((x, side * bolts.p_2 / 2) for x in rows for side in (1, -1)), bolts.hole)
    plan.chain("below", [0, joint.gap, *rows, lying])
    plan.widths("left", cleats.b, bolts.p_2)
    return [view, plan]
