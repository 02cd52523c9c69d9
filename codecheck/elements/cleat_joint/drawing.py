"""A joint with flange cleats."""

from collections.abc import Iterator

from codecheck.elements.cleat_joint.model import CleatJoint
from codecheck.elements.shared.moment_joints.drawing import joint_elevation
from codecheck.elements.shared.views import MEMBER, PLAN, View


def views(joint: CleatJoint) -> Iterator[View]:
    bolts, t, (upright, lying), half = (
        joint.bolts,
        joint.cleats.size["t"],
        joint.cleats.legs,
        joint.cleats.b / 2,
    )
    rows = sorted({joint.gap + bolts.e_1 + along for along, _ in bolts.points()})
    view = joint_elevation(
        joint, joint.gap, joint.column.above, f"2 × {joint.cleats.profile().name} × {joint.cleats.b:g}"
    )
    for face, up in ((0, 1), (-joint.depth, -1)):
        view.shape(
            (x, face + up * y)
            for x, y in [(0, 0), (lying, 0), (lying, t), (t, t), (t, upright), (0, upright)]
        )
        view.bolts([(0, face + up * bolts.offset)], (t + 25, 0))
        view.bolts(((x, face) for x in rows), (0, t + 20))
    view.chain("right", [0, bolts.offset, upright])
    plan, flange = View(PLAN, bolts.label(4 + 4 * len(rows))), joint.beam.size["b"] / 2
    plan.box(joint.gap, -flange, 1.4 * lying, flange, MEMBER)
    plan.box(0, -half, lying, half)
    plan.line((t, -half), (t, half))
    plan.holes(((x, side * bolts.p_2 / 2) for x in rows for side in (1, -1)), bolts.hole)
    plan.chain("below", [0, joint.gap, *rows, lying])
    plan.chain("left", [-half, -bolts.p_2 / 2, bolts.p_2 / 2, half])
    yield from (view, plan)
