"""What every simple joint has: its inputs, a notch, a support, and a second set of parts for tying."""

from collections.abc import Callable, Iterable, Sequence
from functools import cache
from typing import NamedTuple

from codecheck.elements.shared.connections.checker import ConnectionChecker
from codecheck.elements.shared.connections.part_checks import PartChecks
from codecheck.elements.shared.connections.steel_part import SteelPart
from codecheck.elements.shared.runs import ElementRun
from codecheck.elements.shared.scopes import Geometry, Inputs, geometry
from codecheck.elements.shared.simple_joints.model import SimpleJoint, Support, SupportedBeam
from codecheck.engine import Calculation

TYING: Inputs = {"lap": "tying", "tying": "yes"}


class ShearAndTying(NamedTuple):
    """Some parts of a joint. Those for tying are made only if a case has a tying force."""

    shear: Sequence[PartChecks]
    tying: Callable[[], Iterable[PartChecks]]


def simple_joint_checker(
    stated: SimpleJoint, design: Calculation, own: Inputs | None = None
) -> ConnectionChecker:
    face = stated.support.face if stated.support else None
    depth = stated.stated_depth or Geometry(stated.depth)
    return ConnectionChecker(
        stated, design, {**stated.bolts.symbols(), "h_p": depth, "face": face, **(own or {})}
    )


def simple_joint_result(checker: ConnectionChecker, stated: SimpleJoint, *sides: ShearAndTying) -> ElementRun:
    shear = [part for side in sides for part in side.shear]
    tied = cache(lambda: [*shear, *(part for side in sides for part in side.tying())])
    return checker.result(stated.cases, lambda case: tied() if case.N_tie_Ed else shear)


def notch_inputs(beam: SupportedBeam, gap: float, last_line: float) -> Inputs:
    if beam.notch is None:
        return {"notch": "none"}

    reach = max(gap + beam.notch.length, last_line)
    return {"notch": "double" if all(beam.cuts) else "single", **beam.notch.symbols(), **geometry(x_n=reach)}


def support_part(support: Support) -> SteelPart:
    is_two_sided = False if support.face == "column_flange" else support.two_sided
    beams = None if is_two_sided is None else 2 if is_two_sided else 1
    return SteelPart.member(support, support.thickness).with_inputs(geometry(n_beams=beams))
