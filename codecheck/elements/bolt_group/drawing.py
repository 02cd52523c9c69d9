"""A bolt group. Direction 1 runs across the page."""

from collections.abc import Iterator

from codecheck.elements.bolt_group.model import BoltGroup
from codecheck.elements.shared.views import FROM_SIDE, HIDDEN, MEMBER, PLAN, PLATE, View


def views(group: BoltGroup) -> Iterator[View]:
    points = group.bolts.points()
    rows, lines = (sorted(set(values)) for values in zip(*points, strict=True))
    plan, side = View(PLAN, group.bolts.label(len(points))), View(FROM_SIDE)
    ends = [group.edges(plate)[0] for plate in group.plates]
    run_on = 1.6 * max(ends)
    spans = [(rows[0] - ends[0], rows[-1] + run_on), (rows[0] - run_on, rows[-1] + ends[-1])]
    inner = next((plate.t for plate in group.plates if plate.count == 1), group.plates[0].t) / 2
    levels = []
    for number, (plate, (start, end), style) in enumerate(
        zip(group.plates, spans, (MEMBER, PLATE), strict=False)
    ):
        edge = group.edges(plate)[1]
        plan.box(start, lines[0] - edge, end, lines[-1] + edge, style)
        plan.chain(("below", "above")[number], [(start, end)[number], *rows])
        plan.chain(("right", "left")[number], [lines[0] - edge, *lines, lines[-1] + edge])
        is_outer = plate.count == 2 or (number and group.plates[0].count == 1)
        faces = (
            [(inner, inner + plate.t), (-inner - plate.t, -inner)][: int(plate.count)]
            if is_outer
            else [(-inner, inner)]
        )
        for bottom, top in faces:
            side.box(start, bottom, end, top, style)
            levels += [bottom, top]
        side.label(((end, start)[number] + (-10, 10)[number], max(levels) + 12), str(number + 1))
    plan.line(
        (spans[0][0], lines[0] - group.edges(group.plates[0])[1]),
        (spans[0][0], lines[-1] + group.edges(group.plates[0])[1]),
        style=HIDDEN,
    )
    plan.holes(points, group.bolts.hole)
    side.bolts(
        ((x, (min(levels) + max(levels)) / 2) for x in rows), (0, (max(levels) - min(levels)) / 2 + 15)
    )
    side.chain("right", levels)
    yield from (plan, side)
