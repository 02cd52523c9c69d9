"""Rotation capacity, and where a hinge forms.

Expected values are derived in the test by plain arithmetic, not by codecheck.
"""

from math import sqrt

import pytest

from tests.connections import Joint, changed, derived, mm
from tests.elements.shared.moment_joints.samples import (
    F_Y,
    SPLICE,
    STIFFENERS,
    STRONG_COLUMN,
    WELDED,
    JointInNewtons,
    loads,
    rows,
)


def test_rotation_capacity():
    thin = changed(SPLICE, plate=mm(t=12), bolts=rows([60], [340]), global_analysis="plastic")
    assert 12 < 0.36 * 20 * sqrt(800 / F_Y) < 15
    assert JointInNewtons(thin).status == "pass"
    hinge = {"joint.plastic_hinge": "not_covered"}
    assert JointInNewtons(changed(thin, plate=mm(t=15))).not_passed() == hinge
    assert JointInNewtons(changed(thin, plate={"t": "8 mm", "steel": "S460"})).not_passed() == hinge
    assert JointInNewtons(thin, M_Ed=1, N_c_Ed=150).not_passed() == hinge
    below = changed(WELDED, column={"stiffeners": STIFFENERS | {"at": "bottom"}})
    assert JointInNewtons(below, M_Ed=10, M_other_Ed=10)["phi_Cd"] == derived(0.025 * 240 / 400)


def test_a_joint_beside_a_hinge_keeps_its_margin_under_an_axial_force():
    column = {"section": "HEB 400", "stiffeners": STIFFENERS | mm(t=20, b=130, weld=14)}
    element = changed(
        WELDED,
        column=column,
        welds=mm(flange=12, web=8),
        haunch=mm(depth=400, length=2500),
        global_analysis="plastic",
    )
    forces = {"V_Ed": 130, "N_c_Ed": 200, "N_column_Ed": 300, "M_column_Ed": 500}
    light = Joint(element, loads(M_Ed=100, **forces))
    left = light["M_j_Rd"] * (1 - 200 / light["N_j_c_Rd"])
    assert Joint(element, loads(M_Ed=0.99 * left / 1.2, **forces)).status == "pass"
    joint = Joint(element, loads(M_Ed=1.01 * left / 1.2, **forces))
    assert (joint.status, "together with the axial force" in joint.reason) == ("not_covered", True)


@pytest.mark.parametrize("code", ["EN1993", "SY2020"])
@pytest.mark.parametrize(
    ("section", "analysis", "failing"),
    [
        ("HEA 300", "plastic", {"sharp_end_section.bending_y"}),  # c / t = 8.5, over 9 epsilon = 7.3
        ("HEA 300", "elastic", set()),
        ("IPE 400", "plastic", set()),
    ],
)
def test_a_beam_that_yields_before_its_joint_must_be_of_class_1(code, section, analysis, failing):
    element = changed(
        WELDED,
        beam={"section": section, "steel": "S355"},
        column=STRONG_COLUMN,
        welds=mm(flange=12, web=8),
        haunch=mm(depth=280, length=1500),
        global_analysis=analysis,
    )
    joint = Joint(element, loads(M_Ed=350, N_column_Ed=100, M_column_Ed=200), code=code)
    assert (joint.having("fail"), joint.status) == (failing, "fail" if failing else "pass")


@pytest.mark.parametrize(("is_continuous", "failing"), [(False, {"column_section.bending_y"}), (True, set())])
def test_a_column_that_yields_before_its_joint_must_be_of_class_1(is_continuous, failing):
    """The panel gives the joint about 0.58 m x 800 kN = 460 kNm. The column is of class 3, with M_pl = 327 kNm."""
    column = {"section": "HEA 260", "steel": "S355", "stiffeners": STIFFENERS | mm(b=120, weld=10)}
    column["web_plates"] = mm(t=8) | {"welds": "butt"}
    element = changed(
        WELDED,
        beam={"section": "IPE 600", "steel": "S355"},
        column=column | {"continuous": is_continuous} | ({} if is_continuous else mm(above=200)),
        welds=mm(flange=12, web=8),
        global_analysis="plastic",
    )
    assert Joint(element, loads(M_Ed=250, N_column_Ed=50, M_column_Ed=250)).having("fail") == failing


@pytest.mark.parametrize(("force", "status"), [(100, "pass"), (2000, "fail")])
def test_compression_moves_the_hinge_into_a_column_of_class_2(force, status):
    """The panel gives the joint about 400 kNm. The column's 578 kNm falls to 362 kNm under 2000 kN."""
    stiffeners = mm(t=20, b=140, weld=14) | {"steel": "S355"}
    element = changed(
        WELDED,
        beam={"section": "IPE 500", "steel": "S355"},
        column={"section": "HEA 320", "steel": "S355", "continuous": False, "stiffeners": stiffeners}
        | mm(above=200),
        welds=mm(flange=12, web=8),
        global_analysis="plastic",
    )
    joint = Joint(element, loads(M_Ed=360, N_column_Ed=force, M_column_Ed=360))
    assert (joint.status, joint.having("fail") <= {"column_section.bending_y"}) == (status, True)
    n, a = force * 1e3 / (12437 * 355), 1 - 2 * 300 * 15.5 / 12437
    assert joint["M_N_c_Rd"] == derived(1628e-3 * 355 * min((1 - n) / (1 - a / 2), 1))


def test_a_beam_that_is_stronger_than_its_joint_may_be_of_class_3():
    element = changed(
        WELDED,
        beam={"section": "HEA 300", "steel": "S355"},
        column={"section": "HEB 300", "stiffeners": STIFFENERS | mm(t=20, b=140, weld=14)},
        welds=mm(flange=12, web=8),
        global_analysis="plastic",
    )
    assert Joint(element, loads(M_Ed=150, N_column_Ed=50, M_column_Ed=100)).status == "pass"
