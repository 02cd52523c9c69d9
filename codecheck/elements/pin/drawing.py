"""A pin, its eye and its fork."""

from math import cos, pi, sin

from codecheck.elements.pin.model import Pin
from codecheck.elements.shared.views import ELEVATION, MEMBER, PLAN, PLATE, View


def views(joint: Pin) -> list[View]:
    view, plan, radius = View(ELEVATION, f"Ø{joint.pin.d:g}"), View(PLAN), joint.d_0 / 2
    far, inner = radius + 1.7 * max(joint.eye.end, joint.fork.end), joint.eye.t / 2
    turns = [pi * (step / 24 - 0.5) for step in range(25)]
    for plate, towards, style, sides in (
        (joint.eye, 1, MEMBER, ("above", "left")),
        (joint.fork, -1, PLATE, ("below", "right")),
    ):
        tip, half = towards * (radius + plate.end), radius + plate.side
        eye = ((tip * cos(a), half * sin(a)) for a in turns)
        view.shape([(-towards * far, -half), *eye, (-towards * far, half)], style)
        view.chain(sides[0], [-radius, radius, tip])
        view.chain(sides[1], [-half, -radius, radius, half])
    view.holes([(0, 0)], (joint.d_0, joint.d_0))
    faces = [inner, inner + joint.gap, inner + joint.gap + joint.fork.t]
    plan.box(-far, -inner, radius + joint.eye.end, inner, MEMBER)
    for side in (1, -1):
        plan.box(-radius - joint.fork.end, side * faces[1], far, side * faces[2])
    plan.box(-joint.pin.d / 2, -faces[2] - 8, joint.pin.d / 2, faces[2] + 8, MEMBER)
    plan.chain("right", [side * face for face in faces for side in (1, -1)])
    plan.widths("below", joint.pin.d)
    return [view, plan]
