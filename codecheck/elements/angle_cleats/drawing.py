"""Angle cleats in elevation and in plan."""

from codecheck.elements.angle_cleats.model import AngleCleats
from codecheck.elements.shared.simple_joints.drawing import bolt_lines, bolted_elevation, web_plan
from codecheck.elements.shared.views import View


def views(joint: AngleCleats) -> list[View]:
    size = joint.cleats.size
    view, top = bolted_elevation(joint, size["h"], f"2 × {joint.cleats.profile().name} × {joint.depth:g}")
    view.line((size["t"], top), (size["t"], top - joint.depth))

    web, t, plan = joint.beam.size["t_w"] / 2, size["t"], web_plan(joint, size["h"], 0.6 * joint.width)
    angle = [(0, 0), (size["h"], 0), (size["h"], t), (t, t), (t, size["b"]), (0, size["b"])]
    for side in (1, -1):
        plan.shape((x, side * (web + y)) for x, y in angle)
    plan.bolts(((x, 0) for x in bolt_lines(joint)), (0, web + t + 15))
    plan.bolts([(0, joint.gauge / 2), (0, -joint.gauge / 2)], (t + 20, 0))
    plan.widths("left", joint.width, joint.gauge)
    return [view, plan]
