"""The starter of each connection, as keys that a test may change."""

from copy import deepcopy
from functools import cache

import codecheck
from tests.support import STARTERS

# A length of one of its parts, and a resistance on its sheet.
TYPES = {
    "bolt_group": ("plates.1.t", "F_v_Rd"),
    "t_stub": ("tee.t", "F_T_Rd"),
    "pin": ("eye.t", "M_pin_Rd"),
    "weld_group": ("a", "f_w_Rd"),
    "fin_plate": ("plate.t", "F_v_Rd"),
    "partial_end_plate": ("plate.t", "F_v_Rd"),
    "angle_cleats": ("bolts.p_1", "F_v_Rd"),
    "gusset": ("plate.t", "F_v_Rd"),
    "splice": ("flange_cover.t", "F_v_Rd"),
    "column_base": ("plate.t", "N_j_Rd"),
    "hollow_joint": ("gap", "N_face_1_Rd"),
}


@cache
def whole_starter(kind):
    return codecheck.load(STARTERS[kind]).model_dump(exclude_none=True)


def starter(kind):
    """The design's keys, and within them those of its element, which keeps its first case."""
    design = deepcopy(whole_starter(kind))
    (element,) = design["elements"]
    del element["cases"][1:]
    return design, element


def checked(design):
    return codecheck.check(codecheck.Design(**design)).to_dict()["elements"][0]
