"""Angle cleats, in shear and in tying."""

from codecheck.elements.angle_cleats.model import AngleCleats
from codecheck.elements.shared.connections.checker import SteelPart
from codecheck.elements.shared.running import ElementRun
from codecheck.elements.shared.scopes import geometry
from codecheck.elements.shared.simple_joints.checks import SimpleJointChecker
from codecheck.engine import Calculation


def check_angle_cleats(stated: AngleCleats, design: Calculation) -> ElementRun:
    size = stated.cleats.size
    checker, leg = SimpleJointChecker(stated, design), SteelPart.of(stated.cleats, size["t"])
    checker.through_the_web(stated, leg, stated.toe, count=2)
    stem = geometry(t_stem=stated.beam.size["t_w"] + 2 * size["t"])
    legs = leg.with_inputs({"stub": "cleat", "r_stem": size["r"], "off_centre": "yes", **stem})
    checker.on_the_support(legs, stated.gauge, stated.width, ("support_bolts", "support_legs", "tying_legs"))
    return checker.joint_result()
