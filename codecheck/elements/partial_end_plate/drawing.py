"""A partial-depth end plate in elevation and from the end."""

from codecheck.elements.partial_end_plate.model import PartialEndPlate
from codecheck.elements.shared.simple_joints.drawing import beam_elevation
from codecheck.elements.shared.views import FROM_END, View, sizes


def views(joint: PartialEndPlate) -> list[View]:
    beam, plate, bolts = joint.beam, joint.plate, joint.bolts
    top, half = -beam.flat[0], plate.b / 2
    rows = sorted({top - bolts.e_1 - along for along, _ in bolts.points()})
    notes = sizes(joint.depth, plate.b, plate.t), bolts.label(len(bolts.points())), f"2 × a = {joint.weld:g}"
    view = beam_elevation(joint, beam, plate.t, 0.5 * beam.size["h"], *notes)
    view.box(0, top - joint.depth, plate.t, top)
    view.bolts(((0, y) for y in rows), (plate.t + 20, 0))
    view.chain("below", [0, plate.t])

    end = View(FROM_END)
    end.box(-half, top - joint.depth, half, top)
    end.section(beam.profile(), (0, -beam.size["h"] / 2))
    end.holes(((side * bolts.p_2 / 2, y) for y in rows for side in (1, -1)), bolts.hole)
    end.chain("right", [top, *rows, top - joint.depth])
    end.widths("below", plate.b, bolts.p_2)
    return [view, end]
