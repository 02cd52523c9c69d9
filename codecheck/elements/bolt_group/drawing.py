"""A bolt group. Direction 1 runs across the page."""

from codecheck.elements.bolt_group.model import BoltGroup
from codecheck.elements.shared.views import FROM_SIDE, HIDDEN, MEMBER, PLAN, PLATE, View


def views(group: BoltGroup) -> list[View]:
    points = group.bolts.points()
    rows, lines = (sorted(set(values)) for values in zip(*points, strict=True))
    plan, side = View(PLAN, group.bolts.label(len(points))), View(FROM_SIDE)
    ends = [group.edges(plate)[0] for plate in group.plates]
    run_on = 1.6 * max(ends)
    spans = [(rows[0] - ends[0], rows[-1] + run_on), (rows[0] - run_on, rows[-1] + ends[-1])]
    inner = next((plate.t for plate in group.plates if plate.count == 1), group.plates[0].t) / 2
    levels = []
    for number, (plate, (start, end)) in enumerate(zip(group.plates, spans, strict=False)):
        edge, style = group.edges(plate)[1], (MEMBER, PLATE)[number]
        plan.box(start, lines[0] - edge, end, lines[-1] + edge, style)
        plan.chain(("below", "above")[number], [(start, end)[number], *rows])
        plan.chain(("right", "left")[number], [lines[0] - edge, *lines, lines[-1] + edge])
        is_outer = plate.count == 2 or (number and group.plates[0].count == 1)
        covers = [(inner, inner + plate.t), (-inner - plate.t, -inner)][: int(plate.count)]
        for bottom, top in covers if is_outer else [(-inner, inner)]:
            side.box(start, bottom, end, top, style)
            levels += [bottom, top]
        side.label(((end - 10, start + 10)[number], max(levels) + 12), str(number + 1))
    start, edge = spans[0][0], group.edges(group.plates[0])[1]
    plan.line((start, lines[0] - edge), (start, lines[-1] + edge), style=HIDDEN)
    plan.holes(points, group.bolts.hole)
    low, high = min(levels), max(levels)
    side.bolts(((x, (low + high) / 2) for x in rows), (0, (high - low) / 2 + 15))
    side.chain("right", levels)
    return [plan, side]
