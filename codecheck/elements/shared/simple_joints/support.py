"""A plate or two legs that are bolted to the support, with a line of bolts on each side of the beam's web."""

from collections.abc import Iterator
from itertools import product
from math import inf
from typing import NamedTuple

from codecheck.analysis.bolt_pattern import Margins
from codecheck.elements.shared.connections.checker import ConnectionChecker
from codecheck.elements.shared.connections.laps import Lap
from codecheck.elements.shared.connections.part_checks import PartChecks
from codecheck.elements.shared.connections.steel_part import SteelPart
from codecheck.elements.shared.scopes import geometry, inner_scope
from codecheck.elements.shared.simple_joints.checks import TYING, ShearAndTying, support_part
from codecheck.elements.shared.simple_joints.model import SimpleJoint


class PartKeys(NamedTuple):
    """The keys of the parts' titles."""

    bolts: str
    plate: str
    tying_plate: str


def on_the_support(
    checker: ConnectionChecker,
    stated: SimpleJoint,
    part: SteelPart,
    gauge: float,
    width: float,
    keys: PartKeys,
) -> ShearAndTying:
    """`part` has the inputs that it needs as a T-stub."""
    bolts, support, edge = stated.bolts, stated.support, (width - gauge) / 2
    points = product({along for along, _ in bolts.points()}, (0, gauge))
    inputs = {"lap": "shear", "takes_prying": "yes", "w_bolts": gauge, **geometry(n_shear=1)}
    lap = Lap(checker, bolts, points, inputs)
    backing = support.thickness if support and not support.two_sided else None
    own = {"ply": "plate", "t_thin": backing, **geometry(n_cut=2)}
    plate = lap.ply(keys.plate, part, Margins(bolts.e_1, stated.below, edge, edge), own)
    checker.element.parts[keys.plate] = plate.scope
    shear = [lap.bolt_checks(keys.bolts, "equal", "plate"), plate.checks("equal", has_web=True)]
    overhang = (support.size["b"] - gauge) / 2 if support and support.face == "column_flange" else inf
    if support:
        base = lap.ply(
            "support", support_part(support), Margins(left=overhang, right=overhang), {"ply": "support"}
        )
        shear.append(base.checks("equal", ["ply", "support"]))

    def tying() -> Iterator[PartChecks]:
        # The guides take prying for granted.
        pulled = {**TYING, "prying": "assumed", **geometry(e_T_min=min(edge, overhang))}
        yield checker.part_checks(
            keys.tying_plate, inner_scope(plate.scope, pulled, keys.tying_plate), ["stub"]
        )
        if support and support.face == "column_flange":
            flange = {
                "stub": "plain",
                "t_stem": support.size["t_w"],
                **geometry(r_stem=support.root, e_T=overhang),
            }
            yield checker.part_checks(
                "tying_support", inner_scope(base.scope, {**pulled, **flange}, "tying_support"), ["stub"]
            )
        elif support:
            loaded = {**TYING, **geometry(h_loaded=bolts.length)}
            yield checker.part_checks(
                "tying_support", inner_scope(base.scope, loaded, "tying_support"), ["support"]
            )

    return ShearAndTying(shear, tying)
