"""A fin plate in elevation and in plan."""

from codecheck.elements.fin_plate.model import FinPlate
from codecheck.elements.shared.simple_joints.drawing import bolt_lines, bolted_elevation, web_plan
from codecheck.elements.shared.views import WELD, View, sizes


def views(joint: FinPlate) -> list[View]:
    notes = (sizes(joint.depth, joint.width, joint.plate.t), f"2 × a = {joint.weld:g}")
    view, top = bolted_elevation(joint, joint.width, *notes)
    view.line((0, top), (0, top - joint.depth), style=WELD)

    web, t, leg = joint.beam.size["t_w"] / 2, joint.plate.t, 2**0.5 * joint.weld
    plan = web_plan(joint, joint.width, 0.5 * joint.width)
    plan.box(0, web, joint.width, web + t)
    plan.fillet((0, web), leg, -leg)
    plan.fillet((0, web + t), leg, leg)
    plan.bolts(((x, t / 2) for x in bolt_lines(joint)), (0, web + t / 2 + 15))
    plan.chain("right", [-web, web, web + t])
    return [view, plan]
