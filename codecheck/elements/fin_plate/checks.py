"""A fin plate, in shear and in tying."""

from collections.abc import Iterator
from math import inf, sqrt

from codecheck.analysis.bolt_pattern import Margins
from codecheck.elements.fin_plate.model import FinPlate
from codecheck.elements.shared.connections.part_checks import PartChecks
from codecheck.elements.shared.connections.steel_part import SteelPart
from codecheck.elements.shared.connections.welds import fillet
from codecheck.elements.shared.runs import ElementRun
from codecheck.elements.shared.scopes import inner_scope
from codecheck.elements.shared.simple_joints.checks import (
    TYING,
    joint_checker,
    joint_result,
    on_support,
    support_part,
    through_the_web,
    tying_through_the_web,
)
from codecheck.engine import Calculation


def check_fin_plate(stated: FinPlate, design: Calculation) -> ElementRun:
    bolts, support, thickness = stated.bolts, stated.support, stated.plate.t
    checker = joint_checker(
        stated, design, {"z_bolts": stated.z, "z_p": stated.first_line, "t_fin": thickness}
    )
    steel_part = SteelPart.of(stated.plate, thickness)
    margins = Margins(bolts.e_1, stated.below, inf, bolts.e_2)
    lap, shear = through_the_web(checker, stated, steel_part, margins, 1)
    plate = checker.part("plate")
    base = (
        support_part(support).scope_in(checker.element, "support", on_support(support)) if support else None
    )
    thinner = min(thickness, support.thickness) if support else thickness
    sizes = {"t_joined": thickness, "t_thinner": thinner, "n_sides": 2, "l_least": stated.depth}
    shear += [checker.part_checks("support", base, ["support"])] if base else []
    shear.append(fillet(checker, plate, base, stated.weld, sizes))

    def tying() -> Iterator[PartChecks]:
        yield from tying_through_the_web(stated, lap, steel_part, margins, 1)
        if base:
            loaded = {**TYING, "b_loaded": thickness + 2 * sqrt(2) * stated.weld, "h_loaded": stated.depth}
            yield checker.part_checks(
                "tying_support", inner_scope(base, loaded, "tying_support"), ["support"]
            )

    return joint_result(checker, stated, shear, tying)
