"""A T-stub and its bolts."""

from codecheck.elements.shared.views import MEMBER, PLAN, SECTION, View
from codecheck.elements.t_stub.model import TStub


def views(stub: TStub) -> list[View]:
    tee, bolts, half, web = stub.tee, stub.bolts, stub.tee.b / 2, stub.tee.t_w / 2
    lines, root = [-bolts.p_2 / 2, bolts.p_2 / 2], tee.r or 2**0.5 * (stub.weld or 0)
    rows, length = sorted({bolts.e_1 + along for along, _ in bolts.points()}), bolts.length + 2 * bolts.e_1
    view = View(SECTION, f"r = {tee.r:g}" if tee.r else f"2 × a = {stub.weld:g}")
    view.box(-half, 0, half, tee.t)
    view.box(-web, tee.t, web, tee.t + 0.8 * half)
    levels = [0, tee.t, tee.t + (stub.backing.t if stub.backing else 0)]
    for side in (1, -1):
        view.fillet((side * web, tee.t), side * root, root)
        if stub.backing:
            view.box(side * (web + root), levels[1], side * half, levels[2], MEMBER)
    view.bolts(((x, tee.t / 2) for x in lines), (0, levels[2] / 2 + 20))
    view.widths("below", tee.b, bolts.p_2)
    view.widths("above", tee.t_w)
    view.chain("left", levels)
    plan = View(PLAN, bolts.label(2 * len(rows)))
    plan.box(0, -half, length, half)
    plan.box(0, -web, length, web, MEMBER)
    plan.holes(((x, y) for x in rows for y in lines), bolts.hole)
    plan.chain("below", [0, *rows, length])
    plan.widths("left", tee.b, bolts.p_2)
    return [view, plan]
