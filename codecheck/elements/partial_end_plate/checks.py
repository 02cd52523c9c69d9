"""A partial-depth end plate, in shear and in tying."""

from codecheck.elements.partial_end_plate.model import PartialEndPlate
from codecheck.elements.shared.connections.checker import SteelPart, fillets_on
from codecheck.elements.shared.running import ElementRun
from codecheck.elements.shared.scopes import geometry
from codecheck.elements.shared.simple_joints.checks import TYING, SimpleJointChecker, notch_inputs
from codecheck.engine import Calculation


def check_partial_end_plate(stated: PartialEndPlate, design: Calculation) -> ElementRun:
    plate, web = stated.plate, stated.beam.size["t_w"]
    checker = SimpleJointChecker(stated, design)
    part = SteelPart.plate(plate).with_inputs({"stub": "end_plate", "t_stem": web, "a_t": stated.weld})
    checker.on_the_support(part, stated.bolts.p_2, plate.b, ("bolts", "plate", "tying_plate"))
    notch = notch_inputs(stated.beam, plate.t, 0)
    beam = SteelPart.member(stated.beam).scope_in(checker.element, "beam", notch)
    sizes = {**fillets_on(web, plate.t), **geometry(l_least=stated.depth)}
    checker.shear.append(checker.part_checks("beam", beam, ["partial_end_plate", "beam_end"]))
    checker.shear.append(checker.fillet(beam, checker.part("plate"), stated.weld, sizes, sized_as="web_weld"))
    checker.tying.append(checker.checks_in("tying_beam", beam, TYING, "partial_end_plate"))
    return checker.joint_result()
