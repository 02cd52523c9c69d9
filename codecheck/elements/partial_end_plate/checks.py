"""A partial-depth end plate, in shear and in tying."""

from collections.abc import Iterator

from codecheck.elements.partial_end_plate.model import PartialEndPlate
from codecheck.elements.shared.connections.part_checks import PartChecks
from codecheck.elements.shared.connections.steel_part import SteelPart
from codecheck.elements.shared.connections.welds import fillet, fillets_on
from codecheck.elements.shared.runs import ElementRun
from codecheck.elements.shared.scopes import geometry, inner_scope
from codecheck.elements.shared.simple_joints.checks import (
    TYING,
    ShearAndTying,
    notch_inputs,
    simple_joint_checker,
    simple_joint_result,
)
from codecheck.elements.shared.simple_joints.support import PartKeys, on_the_support
from codecheck.engine import Calculation

_KEYS = PartKeys("bolts", "plate", "tying_plate")


def check_partial_end_plate(stated: PartialEndPlate, design: Calculation) -> ElementRun:
    plate, web = stated.plate, stated.beam.size["t_w"]
    checker = simple_joint_checker(stated, design)
    part = SteelPart.plate(plate).with_inputs({"stub": "end_plate", "t_stem": web, "a_t": stated.weld})
    on_support = on_the_support(checker, stated, part, stated.bolts.p_2, plate.b, _KEYS)
    beam = SteelPart.member(stated.beam).scope_in(
        checker.element, "beam", notch_inputs(stated.beam, plate.t, 0)
    )
    sizes = {**fillets_on(web, plate.t), **geometry(l_least=stated.depth)}
    shear = [
        checker.part_checks("beam", beam, ["partial_end_plate", "beam_end"]),
        fillet(checker, beam, checker.part("plate"), stated.weld, sizes, sized_as="web_weld"),
    ]

    def tying() -> Iterator[PartChecks]:
        yield checker.part_checks("tying_beam", inner_scope(beam, TYING, "tying_beam"), ["partial_end_plate"])

    return simple_joint_result(checker, stated, on_support, ShearAndTying(shear, tying))
