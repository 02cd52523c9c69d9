"""Connections under SY2020, for tests."""

import yaml

from tests.connections import changed, kn, mm, plate, steel
from tests.elements.shared.moment_joints.samples import random_moment_joint as random_moment_joint
from tests.elements.weld_group.samples import line
from tests.support import STARTERS

SY = {"code": "SY2020"}


PRINTED = {**SY, "reading": "as-printed"}


S275 = steel(275, 430)


PULL = kn(V_1_Ed=50)


def starter(kind, **changes):
    (element,) = yaml.safe_load((STARTERS[kind]).read_text())["elements"]
    return changed(element, **changes)


def group(ply=None, **bolts):
    """Four M20 8.8 in 22 mm holes, in single shear through 10 mm."""
    usual = {"size": "M20", "grade": "8.8", "rows": 2, "columns": 2, **mm(p_1=70, p_2=70, e_1=40, e_2=40)}
    plates = [plate(10, S275) | (ply or {})]
    return {"type": "bolt_group", "bolts": changed(usual, **bolts), "plates": plates}


def welds(*lines, **more):
    lines = lines or (line(0, 0, 200, 0), line(0, 100, 200, 100))
    return {"type": "weld_group", "steel": S275, **mm(t=12, a=5), "lines": list(lines), **more}
