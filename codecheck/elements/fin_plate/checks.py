"""A fin plate, in shear and in tying."""

from codecheck.elements.fin_plate.model import FinPlate
from codecheck.elements.shared.connections.checker import SteelPart, fillets_on
from codecheck.elements.shared.running import ElementRun
from codecheck.elements.shared.scopes import geometry
from codecheck.elements.shared.simple_joints.checks import TYING, SimpleJointChecker, support_part
from codecheck.engine import Calculation


def check_fin_plate(stated: FinPlate, design: Calculation) -> ElementRun:
    support, thickness = stated.support, stated.plate.t
    checker = SimpleJointChecker(stated, design, {"t_fin": thickness, **geometry(z_p=stated.first_line)})
    checker.through_the_web(stated, SteelPart.plate(stated.plate), stated.bolts.e_2, count=1)
    base = support_part(support).scope_in(checker.element, "support") if support else None
    if base:
        loaded = {**TYING, "a_t": stated.weld, **geometry(h_loaded=stated.depth)}
        checker.shear.append(checker.part_checks("support", base, ["support"]))
        checker.tying.append(checker.checks_in("tying_support", base, loaded, "support"))
    under = support.thickness if support else thickness
    sizes = {**fillets_on(thickness, under), **geometry(l_least=stated.depth)}
    checker.shear.append(checker.fillet(checker.part("plate"), base, stated.weld, sizes))
    return checker.joint_result()
