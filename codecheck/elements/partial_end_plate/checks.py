"""A partial-depth end plate, in shear and in tying."""

from collections.abc import Iterator

from codecheck.elements.partial_end_plate.model import PartialEndPlate
from codecheck.elements.shared.connections.part_checks import PartChecks
from codecheck.elements.shared.connections.steel_part import SteelPart
from codecheck.elements.shared.connections.welds import fillet
from codecheck.elements.shared.runs import ElementRun
from codecheck.elements.shared.scopes import Inputs, inner_scope
from codecheck.elements.shared.simple_joints.checks import (
    TYING,
    joint_checker,
    joint_result,
    notch_inputs,
    on_the_support,
)
from codecheck.engine import Calculation


def check_partial_end_plate(stated: PartialEndPlate, design: Calculation) -> ElementRun:
    plate, web = stated.plate, stated.beam.size["t_w"]
    checker = joint_checker(stated, design, {})
    steel_part = SteelPart.plate(plate)
    stub: Inputs = {"stub": "end_plate", "t_stem": web, "a_t": stated.weld}
    keys = ("bolts", "plate", "tying_plate")
    shear, pulled = on_the_support(checker, stated, steel_part, stated.bolts.p_2, plate.b, stub, keys)
    beam = SteelPart.member(stated.beam).scope_in(
        checker.element, "beam", notch_inputs(stated.beam, plate.t, 0)
    )
    sizes = {"t_joined": web, "t_thinner": min(web, plate.t), "n_sides": 2, "l_least": stated.depth}
    shear += [
        checker.part_checks("beam", beam, ["partial_end_plate", "beam_end"]),
        fillet(checker, beam, checker.part("plate"), stated.weld, sizes, sized_as="web_weld"),
    ]

    def tying() -> Iterator[PartChecks]:
        yield from pulled()
        yield checker.part_checks("tying_beam", inner_scope(beam, TYING, "tying_beam"), ["partial_end_plate"])

    return joint_result(checker, stated, shear, tying)
