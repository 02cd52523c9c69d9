"""Simple joints. The support's face is at x = 0 and the beam's top at y = 0."""

from codecheck.elements.shared.simple_joints.model import SimpleJoint, SupportedBeam, WebBolted
from codecheck.elements.shared.views import ELEVATION, HIDDEN, MEMBER, PLAN, View


def bolt_lines(joint: WebBolted) -> list[float]:
    return sorted({joint.first_line + across for _, across in joint.bolts.points()})


def bolted_elevation(joint: WebBolted, width: float, *notes: str) -> tuple[View, float]:
    """With the level of the plate's top."""
    bolts, top = joint.bolts, joint.bolts.e_1 - joint.beam.e_1
    view = beam_elevation(joint, joint.beam, joint.gap, width, *notes, bolts.label(len(bolts.points())))
    holes = [(joint.first_line + across, -joint.beam.e_1 - along) for along, across in bolts.points()]
    view.box(0, top - joint.depth, width, top)
    view.line((joint.gap, top), (joint.gap, top - joint.depth), style=HIDDEN)
    view.holes(holes, bolts.hole)
    view.chain("left", [0, top, *(y for _, y in holes), top - joint.depth])
    view.chain("below", [0, *bolt_lines(joint), width])
    return view, top


def beam_elevation(joint: SimpleJoint, beam: SupportedBeam, gap: float, reach: float, *notes: str) -> View:
    view = View(
        ELEVATION, beam.profile().name, joint.support.profile().name if joint.support else None, *notes
    )
    depth, flange = beam.size["h"], beam.size["t_f"]
    (top, bottom), cut = beam.cuts, gap + (beam.notch.length if beam.notch else 0)
    far = max(reach, cut) + 0.3 * depth
    view.box(-(joint.support.thickness if joint.support else 10), -1.05 * depth, 0, 0.05 * depth, MEMBER)
    upper = [(gap, -top), (cut, -top), (cut, 0), (far, 0)]
    view.shape([*upper, (far, -depth), (cut, -depth), (cut, bottom - depth), (gap, bottom - depth)], MEMBER)
    for level, is_cut in ((-flange, top), (flange - depth, bottom)):
        view.line((cut if is_cut else gap, level), (far, level))
    view.chain("above", [0, gap, cut])
    view.chain("right", [0, -top, bottom - depth, -depth])
    return view


def web_plan(joint: WebBolted, reach: float, half: float) -> View:
    view, web = View(PLAN), joint.beam.size["t_w"] / 2
    view.box(-(joint.support.thickness if joint.support else 10), -half, 0, half, MEMBER)
    view.box(joint.gap, -web, 1.4 * reach, web, MEMBER)
    view.chain("below", [0, joint.gap, *bolt_lines(joint), reach])
    return view
