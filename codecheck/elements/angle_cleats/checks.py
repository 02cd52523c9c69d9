"""Angle cleats, in shear and in tying."""

from codecheck.elements.angle_cleats.model import AngleCleats
from codecheck.elements.shared.connections.steel_part import SteelPart
from codecheck.elements.shared.runs import ElementRun
from codecheck.elements.shared.scopes import geometry
from codecheck.elements.shared.simple_joints.beam_web import through_the_web
from codecheck.elements.shared.simple_joints.checks import simple_joint_checker, simple_joint_result
from codecheck.elements.shared.simple_joints.support import PartKeys, on_the_support
from codecheck.engine import Calculation

_KEYS = PartKeys("support_bolts", "support_legs", "tying_legs")


def check_angle_cleats(stated: AngleCleats, design: Calculation) -> ElementRun:
    size = stated.cleats.size
    checker = simple_joint_checker(stated, design)
    leg = SteelPart.of(stated.cleats, size["t"])
    on_beam = through_the_web(checker, stated, leg, stated.toe, count=2)
    stem = geometry(t_stem=stated.beam.size["t_w"] + 2 * size["t"])
    legs = leg.with_inputs({"stub": "cleat", "r_stem": size["r"], "off_centre": "yes", **stem})
    on_support = on_the_support(checker, stated, legs, stated.gauge, stated.width, _KEYS)
    return simple_joint_result(checker, stated, on_beam, on_support)
