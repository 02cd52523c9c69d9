"""A fin plate, in shear and in tying."""

from collections.abc import Iterator

from codecheck.elements.fin_plate.model import FinPlate
from codecheck.elements.shared.connections.part_checks import PartChecks
from codecheck.elements.shared.connections.steel_part import SteelPart
from codecheck.elements.shared.connections.welds import fillet, fillets_on
from codecheck.elements.shared.runs import ElementRun
from codecheck.elements.shared.scopes import geometry, inner_scope
from codecheck.elements.shared.simple_joints.beam_web import through_the_web
from codecheck.elements.shared.simple_joints.checks import (
    TYING,
    ShearAndTying,
    simple_joint_checker,
    simple_joint_result,
    support_part,
)
from codecheck.engine import Calculation


def check_fin_plate(stated: FinPlate, design: Calculation) -> ElementRun:
    support, thickness = stated.support, stated.plate.t
    inputs = {"t_fin": thickness, **geometry(z_p=stated.first_line)}
    checker = simple_joint_checker(stated, design, inputs)
    on_beam = through_the_web(checker, stated, SteelPart.plate(stated.plate), stated.bolts.e_2, count=1)
    base = support_part(support).scope_in(checker.element, "support") if support else None
    sizes = {
        **fillets_on(thickness, support.thickness if support else thickness),
        **geometry(l_least=stated.depth),
    }
    shear = [checker.part_checks("support", base, ["support"])] if base else []
    shear.append(fillet(checker, checker.part("plate"), base, stated.weld, sizes))

    def tying() -> Iterator[PartChecks]:
        if base:
            loaded = {**TYING, "a_t": stated.weld, **geometry(h_loaded=stated.depth)}
            yield checker.part_checks(
                "tying_support", inner_scope(base, loaded, "tying_support"), ["support"]
            )

    return simple_joint_result(checker, stated, on_beam, ShearAndTying(shear, tying))
