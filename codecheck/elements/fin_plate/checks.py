"""A fin plate, in shear and in tying."""

from collections.abc import Iterator
from math import inf, sqrt

from codecheck.analysis.bolt_pattern import Margins
from codecheck.elements.fin_plate.model import FinPlate
from codecheck.elements.shared.connections.assembly import Piece, Stock, nested
from codecheck.elements.shared.connections.welds import fillet
from codecheck.elements.shared.simple_joints.checks import (
    TYING,
    joint_assembly,
    joint_result,
    on_support,
    support_stock,
    through_the_web,
    tying_through_the_web,
)
from codecheck.engine import Calculation
from codecheck.results import ElementResult


def check_fin_plate(stated: FinPlate, design: Calculation) -> ElementResult:
    bolts, support, thickness = stated.bolts, stated.support, stated.plate.t
    assembly = joint_assembly(
        stated, design, {"z_bolts": stated.z, "z_p": stated.first_line, "t_fin": thickness}
    )
    stock = Stock.plate(stated.plate, thickness)
    margins = Margins(bolts.e_1, stated.below, inf, bolts.e_2)
    lap, shear = through_the_web(assembly, stated, stock, margins, 1)
    plate = assembly.part("plate")
    base = (
        support_stock(support).within(assembly.element, "support", on_support(support)) if support else None
    )
    thinner = min(thickness, support.thickness) if support else thickness
    sizes = {"t_joined": thickness, "t_thinner": thinner, "n_sides": 2, "l_least": stated.depth}
    shear += [assembly.piece("support", base, ["support"])] if base else []
    shear.append(fillet(assembly, plate, base, stated.weld, sizes))

    def tying() -> Iterator[Piece]:
        yield from tying_through_the_web(stated, lap, stock, margins, 1)
        if base:
            loaded = {**TYING, "b_loaded": thickness + 2 * sqrt(2) * stated.weld, "h_loaded": stated.depth}
            yield assembly.piece("tying_support", nested(base, loaded, "tying_support"), ["support"])

    return joint_result(assembly, stated, shear, tying)
