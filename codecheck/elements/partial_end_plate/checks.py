"""A partial-depth end plate, in shear and in tying."""

from collections.abc import Iterator

from codecheck.elements.partial_end_plate.model import PartialEndPlate
from codecheck.elements.shared.connections.assembly import Inputs, Piece, Stock, nested
from codecheck.elements.shared.connections.welds import fillet
from codecheck.elements.shared.simple_joints.checks import (
    TYING,
    joint_assembly,
    joint_result,
    notch_pieces,
    on_the_support,
)
from codecheck.engine import Calculation
from codecheck.results import ElementResult


def check_partial_end_plate(stated: PartialEndPlate, design: Calculation) -> ElementResult:
    plate, web = stated.plate, stated.beam.size["t_w"]
    assembly = joint_assembly(stated, design, {})
    stock = Stock.plate(plate, plate.t)
    stub: Inputs = {"stub": "end_plate", "t_stem": web, "a_t": stated.weld}
    keys = ("bolts", "plate", "tying_plate")
    shear, pulled = on_the_support(assembly, stated, stock, stated.bolts.p_2, plate.b, stub, keys)
    beam = Stock.member(stated.beam).within(assembly.element, "beam", notch_pieces(stated.beam, plate.t, 0))
    sizes = {"t_joined": web, "t_thinner": min(web, plate.t), "n_sides": 2, "l_least": stated.depth}
    shear += [
        assembly.piece("beam", beam, ["partial_end_plate", "beam_end"]),
        fillet(assembly, beam, assembly.part("plate"), stated.weld, sizes, sized_as="web_weld"),
    ]

    def tying() -> Iterator[Piece]:
        yield from pulled()
        yield assembly.piece("tying_beam", nested(beam, TYING, "tying_beam"), ["partial_end_plate"])

    return joint_result(assembly, stated, shear, tying)
