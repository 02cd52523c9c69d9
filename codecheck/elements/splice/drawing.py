"""A splice's flange and web covers."""

from codecheck.elements.shared.views import ELEVATION, MEMBER, PLAN, View, sizes
from codecheck.elements.splice.model import Splice


def views(joint: Splice) -> list[View]:
    flange, web, cover, plates = joint.flange_bolts, joint.web_bolts, joint.flange_cover, joint.inner_covers
    size, end = joint.member.size, joint.gap / 2
    half_rows = [end + flange.e_1 + along for along in {along for along, _ in flange.points()}]
    half_holes = [(end + web.e_2 + across, along - web.length / 2) for along, across in web.points()]
    rows = [side * x for x in half_rows for side in (1, -1)]
    holes = [(side * x, y) for x, y in half_holes for side in (1, -1)]
    reach, top, inside = max(rows) + flange.e_1, size["h"] / 2, size["h"] / 2 - size["t_f"]
    wide, deep = max(x for x, _ in holes) + web.e_2, web.length / 2 + web.e_1
    far = max(reach, wide) + 40

    web_covers = f"2 × {sizes(2 * deep, 2 * wide, joint.web_covers.t)}"
    view = View(ELEVATION, joint.member.profile().name, web_covers, web.label(len(holes)))
    inner = f"4 × {sizes(2 * reach, plates.b, plates.t)}" if plates else None
    plan = View(PLAN, f"2 × {sizes(2 * reach, cover.b, cover.t)}", inner, flange.label(4 * len(rows)))
    for side in (1, -1):
        view.box(side * end, -top, side * far, top, MEMBER)
        plan.box(side * end, -size["b"] / 2, side * far, size["b"] / 2, MEMBER)
        for level in (inside, -inside):
            view.line((side * end, level), (side * far, level))
    for side in (1, -1):
        view.box(-reach, side * top, reach, side * (top + cover.t))
        if plates:
            view.box(-reach, side * inside, reach, side * (inside - plates.t))
        view.bolts(((x, side * top) for x in rows), (0, size["t_f"] + 20))
    view.box(-wide, -deep, wide, deep)
    view.holes(holes, web.hole[::-1])
    view.chain("below", [-wide, *(x for x, _ in holes), wide])
    view.chain("left", [-deep, *(y for _, y in holes), deep])
    view.widths("right", size["h"])
    view.widths("above", joint.gap)
    plan.box(-reach, -cover.b / 2, reach, cover.b / 2)
    plan.holes(((x, side * flange.p_2 / 2) for x in rows for side in (1, -1)), flange.hole)
    plan.chain("below", [-reach, *rows, reach])
    plan.widths("left", cover.b, flange.p_2)
    return [view, plan]
