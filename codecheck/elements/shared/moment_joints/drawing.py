"""Moment joints. The column's face is at x = 0 and the beam's top at y = 0."""

from codecheck.elements.shared.moment_joints.end_plate import OnEndPlate
from codecheck.elements.shared.moment_joints.model import MomentJoint, Welds
from codecheck.elements.shared.views import ELEVATION, FROM_END, HIDDEN, MEMBER, View, sizes


def end_plate_views(joint: OnEndPlate, column_top: float | None = None) -> list[View]:
    plate, bolts, depth, column = joint.plate, joint.bolts, joint.depth, joint.column
    top, bottom, levels = plate.above, -depth - plate.below, [-level for level in bolts.levels]
    view = joint_elevation(joint, plate.t, column_top, throats(joint.welds))
    for side in (1,) if column else (1, -1):
        view.box(0, bottom, side * plate.t, top)
    if column is None:
        _beam(view, joint, plate.t, -1)
    view.bolts(((0, level) for level in levels), (plate.t + 25, 0))

    end = View(FROM_END, sizes(top - bottom, plate.b, plate.t), bolts.label(2 * len(levels)))
    end.box(-plate.b / 2, bottom, plate.b / 2, top)
    end_view(end, joint)
    end.holes(((side * bolts.gauge / 2, level) for level in levels for side in (1, -1)), bolts.hole)
    end.chain("left", [top, *levels, bottom])
    end.chain("right", [top, 0, -depth, bottom])
    end.widths("below", plate.b, bolts.gauge)
    return [view, end]


def throats(welds: Welds) -> str:
    throats = (welds.flange, welds.web, welds.bottom_flange)
    return "a = " + ", ".join(f"{throat:g}" for throat in throats if throat)


def joint_elevation(joint: MomentJoint, start: float, column_top: float | None, note: str) -> View:
    column, depth, flange = joint.column, joint.depth, joint.beam.size["t_f"]
    view = View(ELEVATION, joint.beam.profile().name, column.profile().name if column else None, note)
    if column:
        back, wall = -column.size["h"], column.size["t_f"]
        run_on = max(0.35 * depth, 170)
        top, bottom = run_on if column_top is None else column_top, -depth - run_on
        view.box(back, bottom, 0, top, MEMBER)
        for face in (-wall, back + wall):
            view.line((face, bottom), (face, top))
        if column.web_plates:
            view.box(back + wall + column.root, (bottom - depth) / 2, -wall - column.root, top / 2, HIDDEN)
        if column.backing:
            view.box(-wall - column.backing.t, -0.5 * depth, -wall, 0.8 * top)
        for side, level in (("top", -flange / 2), ("bottom", flange / 2 - depth)):
            if (stiffeners := column.stiffeners) and stiffeners.at in (side, "both"):
                view.box(back + wall, level - stiffeners.t / 2, -wall, level + stiffeners.t / 2)
        view.chain("above", [back, 0])
        view.chain("left", [0, column_top or 0])
    _beam(view, joint, start, 1)
    view.chain("right", [0, -joint.beam.size["h"], -depth])
    return view


def _beam(view: View, joint: MomentJoint, start: float, towards: int) -> None:
    own, flange, haunch = joint.beam.size["h"], joint.beam.size["t_f"], joint.haunch
    near, far = towards * start, towards * (start + (haunch.length if haunch else 0) + 0.7 * own)
    view.box(near, -own, far, 0, MEMBER)
    for level in (-flange, flange - own):
        view.line((near, level), (far, level))
    if haunch:
        tip = near + towards * haunch.length
        view.shape([(near, -own), (tip, -own), (near, -joint.depth)], MEMBER)
        view.line((near, flange - joint.depth), (tip - towards * flange * haunch.length / haunch.depth, -own))
        view.chain("below", [near, tip] if towards > 0 else [])


def end_view(view: View, joint: MomentJoint) -> None:
    size = joint.beam.size
    if joint.depth > size["h"]:
        view.box(-size["t_w"] / 2, -joint.depth, size["t_w"] / 2, -size["h"], MEMBER)
        view.box(-size["b"] / 2, -joint.depth, size["b"] / 2, size["t_f"] - joint.depth, MEMBER)
    view.section(joint.beam.profile(), (0, -size["h"] / 2))
