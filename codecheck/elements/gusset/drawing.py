"""A brace on its gusset. The force runs across the page."""

from math import degrees

from codecheck.elements.gusset.model import Gusset
from codecheck.elements.shared.views import AXIS, ELEVATION, FROM_SIDE, HIDDEN, MEMBER, WELD, View


def views(joint: Gusset) -> list[View]:
    """The brace ends at x = 0 and runs to the right. The gusset is drawn as wide as it is there."""
    brace, bolts, plate, edge = joint.brace, joint.bolts, joint.plate, joint.edge
    view = View(
        ELEVATION,
        brace.profile().name,
        f"t = {plate.t:g}",
        bolts.label(len(bolts.points())) if bolts else f"a = {joint.weld.a:g}" if joint.weld else None,
        joint.lugs.profile().name if joint.lugs else None,
        f"{edge.length:g}, 2 × a = {edge.a:g}, {degrees(edge.angle):.4g}°" if edge else None,
    )
    rows = sorted({bolts.e_1 + along for along, _ in bolts.points()}) if bolts else []
    lap = rows[-1] + (plate.e_1 or bolts.e_1) if bolts else joint.weld.length if joint.weld else 0
    toe = (bolts.e_2 if bolts else None) or brace.width / 2
    heel, far, half = toe - brace.width, lap + 1.2 * brace.width, plate.b / 2
    back = -0.5 * brace.width
    view.box(back, -half, lap, half)
    view.box(0, heel, far, toe, MEMBER)
    view.line((lap, heel), (lap, toe), style=HIDDEN)
    rib = brace.size.get("t_f") or brace.thickness
    for level in {"flat": [], "channel": [heel + rib, toe - rib]}.get(brace.profile().shape, [heel + rib]):
        view.line((0, level), (far, level))
    view.line((back, 0), (far, 0), style=AXIS)
    lines = sorted({across - bolts.width / 2 for _, across in bolts.points()}) if bolts else []
    if bolts:
        view.holes(((x, y) for x in rows for y in lines), bolts.hole)
    for level in () if bolts else (heel, toe):
        view.line((0, level), (lap, level), style=WELD)
    if bolts and (lugs := joint.lugs):
        starts = [bolts.e_1 + n * (bolts.p_1 or 0) for n in range(int(max(lugs.to_gusset, lugs.to_brace)))]
        for face, outwards in [(heel, -1), (toe, 1)][: 1 if brace.is_angle else 2]:
            tip = face + outwards * lugs.size["h"]
            view.box(0, face, starts[-1] + bolts.e_1, tip, MEMBER)
            view.holes(((x, tip - outwards * lugs.e_2) for x in starts[: int(lugs.to_gusset)]), bolts.hole)
            view.bolts(((x, face) for x in starts[: int(lugs.to_brace)]), (0, rib + 12))
    view.chain("below", [0, *rows, lap])
    view.chain("right", [heel, *lines, toe])
    view.widths("left", plate.b)

    side = View(FROM_SIDE)
    side.box(back, 0, lap, plate.t)
    for face, outwards in [(plate.t, 1), (0, -1)][: 2 if brace.profile().shape == "double_angle" else 1]:
        if brace.profile().shape != "flat":
            side.box(0, face, far, face + outwards * joint.outstand, MEMBER)
        side.box(0, face, far, face + outwards * brace.thickness, MEMBER)
    side.bolts(((x, plate.t / 2) for x in rows), (0, plate.t / 2 + brace.thickness + 15))
    side.chain("left", [0, plate.t, plate.t + brace.thickness])
    return [view, side]
