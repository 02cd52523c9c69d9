"""A column base and its anchors."""

from codecheck.elements.column_base.model import ColumnBase
from codecheck.elements.shared.views import ELEVATION, HIDDEN, MEMBER, PLAN, View, sizes
from codecheck.report.figures import Pen

_CONCRETE = Pen(0.4, fill="#f6f3ec")


def views(base: ColumnBase) -> list[View]:
    plate, anchors, concrete, section = base.plate, base.anchors, base.concrete, base.column.profile()
    points, depth, half = anchors.points() if anchors else [], base.column.extent[0] / 2, plate.h / 2
    block = (
        sizes(concrete.h, concrete.b, concrete.depth)
        if concrete.h and concrete.b and concrete.depth
        else None
    )
    view = View(ELEVATION, section.name, f"a = {base.weld:g}", block)
    reach, sunk = min(concrete.h or plate.h, 1.3 * plate.h) / 2, -concrete.grout - 0.6 * half
    view.box(-reach, sunk, reach, -concrete.grout, _CONCRETE)
    view.box(-half, -concrete.grout, half, 0, _CONCRETE)
    view.box(-half, 0, half, plate.t)
    view.box(-depth, plate.t, depth, plate.t + half, MEMBER)
    leg = 2**0.5 * base.weld
    wall = depth - (section.dimensions.get("t_f") or section.dimensions["t"])
    for side in (1, -1):
        view.line((side * wall, plate.t), (side * wall, plate.t + half), style=HIDDEN)
        view.fillet((side * depth, plate.t), side * leg, leg)
    view.bolts({(x, (plate.t + 0.8 * sunk) / 2) for x, _ in points}, (0, (plate.t - 0.8 * sunk) / 2 + 25))
    view.widths("above", plate.h, 2 * depth)
    view.chain("left", [-concrete.grout, 0, plate.t])
    plan = View(PLAN, sizes(plate.h, plate.b, plate.t), anchors.label(len(points)) if anchors else None)
    plan.box(-half, -plate.b / 2, half, plate.b / 2)
    plan.section(section, turned=True)
    if anchors:
        plan.holes(points, anchors.hole)
    plan.chain("below", [-half, *(x for x, _ in points), half])
    plan.chain("left", [-plate.b / 2, *(y for _, y in points), plate.b / 2])
    return [view, plan]
