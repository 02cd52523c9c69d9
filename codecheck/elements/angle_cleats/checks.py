"""Angle cleats, in shear and in tying."""

from collections.abc import Iterator
from math import inf

from codecheck.analysis.bolt_pattern import Margins
from codecheck.elements.angle_cleats.model import AngleCleats
from codecheck.elements.shared.connections.part_checks import PartChecks
from codecheck.elements.shared.connections.steel_part import SteelPart
from codecheck.elements.shared.runs import ElementRun
from codecheck.elements.shared.scopes import Inputs, yes_if
from codecheck.elements.shared.simple_joints.checks import (
    joint_checker,
    joint_result,
    on_the_support,
    through_the_web,
    tying_through_the_web,
)
from codecheck.engine import Calculation


def check_angle_cleats(stated: AngleCleats, design: Calculation) -> ElementRun:
    size, web = stated.cleats.size, stated.beam.size["t_w"]
    checker = joint_checker(stated, design, {"z_bolts": stated.z})
    steel_part = SteelPart.of(stated.cleats, size["t"])
    margins = Margins(stated.bolts.e_1, stated.below, inf, stated.toe)
    lap, shear = through_the_web(checker, stated, steel_part, margins, 2)
    legs: Inputs = {
        "stub": "cleat",
        "t_stem": web + 2 * size["t"],
        "r_stem": size["r"],
        "off_centre": yes_if(True),
    }
    keys = ("support_bolts", "support_legs", "tying_legs")
    on_support, pulled = on_the_support(checker, stated, steel_part, stated.gauge, stated.width, legs, keys)

    def tying() -> Iterator[PartChecks]:
        yield from tying_through_the_web(stated, lap, steel_part, margins, 2)
        yield from pulled()

    return joint_result(checker, stated, [*shear, *on_support], tying)
