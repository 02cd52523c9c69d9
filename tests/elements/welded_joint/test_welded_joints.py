"""Welded joints.

Expected values are derived in the test by plain arithmetic, not by codecheck.
"""

import pytest

from tests.connections import Joint, changed, derived, mm
from tests.elements.shared.moment_joints.samples import (
    A_VC,
    CODES,
    D_WC,
    F_W,
    F_Y,
    ROOT_2,
    SPREAD,
    STIFFENED,
    STIFFENERS,
    V_WP,
    WELDED,
    E,
    JointInNewtons,
    Z,
    loads,
    omega,
    w_pl,
)


def test_welded_joint_and_its_classes():
    joint = JointInNewtons(WELDED)
    assert joint["M_j_Rd"] == derived(min(omega(SPREAD) * SPREAD * 10 * F_Y, V_WP) * Z)
    stiffness = E * Z**2 / (Z / (0.38 * A_VC) + 2 * D_WC / (0.7 * SPREAD * 10))
    assert joint["S_j_ini"] == derived(stiffness)
    assert 8 < stiffness / (E * 23130e4 / 8000) < 25
    assert joint["stiffness_class"] == "semi_rigid"
    assert JointInNewtons(WELDED | {"frame": "braced"})["stiffness_class"] == "rigid"
    assert joint["M_full"] == derived(w_pl(400) * F_Y)
    assert (joint["strength_class"], joint["phi_Cd"]) == ("partial", derived(0.015))


def test_the_other_flanges_weld():
    light = changed(WELDED, welds=mm(bottom_flange=3))
    assert JointInNewtons(light).status == "pass"
    assert JointInNewtons(changed(WELDED, welds=mm(bottom_flange=2))).status == "fail"
    full = 13.5 * F_Y / (ROOT_2 * F_W)
    assert JointInNewtons(light, N_t_Ed=300).used("other_flange_weld.weld_outlasts_joint") == derived(
        full / 3
    )


def test_a_welded_web_takes_the_moment_that_the_flanges_cannot_and_the_shear():
    heavy = changed(STIFFENED, column={"section": "HEM 300", "stiffeners": mm(b=130)}, welds=mm(web=3))
    rest = (w_pl(400) - 180 * 13.5 * Z) * F_Y
    assert rest / (373**2 / 4) > 8.6 * F_Y
    assert JointInNewtons(heavy).used("web_weld.weld_outlasts_joint") == derived(
        8.6 * F_Y / (ROOT_2 * F_W) / 3
    )


@pytest.mark.parametrize("force", ["N_t_Ed", "N_c_Ed"])
def test_a_shallow_beams_flanges_share_the_columns_web(force):
    shallow = changed(WELDED, beam={"section": "HEB 200"}, column={"section": "HEB 300"})
    joint = JointInNewtons(shallow, M_Ed=1, M_other_Ed=1, **{force: 1450})
    length = 200 + 2 * ROOT_2 * 7 + 5 * (19 + 27)
    assert joint[f"N_j_{force[2]}_Rd"] <= length * 11 * F_Y * 1.000001 < 1450e3
    assert joint.checks["joint.moment_axial"]["status"] == "fail"


def test_thin_stiffeners_do_not_spare_the_flange_of_a_welded_joint():
    column = {
        "section": "HEA 320",
        "web_plates": {"t": "10 mm", "count": 2, "welds": "butt"},
        "stiffeners": STIFFENERS | mm(t=9, b=115),
    }
    joint = JointInNewtons(
        changed(WELDED, beam={"section": "HEB 300"}, column=column), M_Ed=355, M_other_Ed=355
    )
    area = (9 + 2 * 27) * 19 + 7 * 15.5**2 + 2 * (115 - 27) * 9
    assert joint.used("joint.moment") == derived(355e6 / (area * F_Y * 281))


# A welded flange, pulled or pushed
@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize(("at", "sign"), [("top", 1), ("top", -1), ("bottom", 1), ("bottom", -1)])
def test_a_flexible_column_flange_needs_stiffeners_at_both_flanges(code, at, sign):
    """HEA 300 holds 8.5 + 2 x 27 + 7 x 14 x 14 / 19 = 135 mm of an HEB 300's flange."""
    element = changed(
        WELDED,
        beam={"section": "HEB 300"},
        column={"section": "HEA 300", "stiffeners": STIFFENERS | mm(b=140)},
        welds=mm(flange=10, web=6),
    )
    case = loads(M_Ed=40 * sign)
    assert Joint(element, case, code=code).status == "pass"
    assert Joint(changed(element, column={"stiffeners": {"at": at}}), case, code=code).status == "fail"


def test_a_bare_column_flange_limits_the_compression():
    column = {
        "section": "HEA 300",
        "stiffeners": STIFFENERS | mm(b=140) | {"at": "top"},
        "web_plates": {"welds": "butt", **mm(t=10)},
    }
    joint = Joint(changed(WELDED, column=column), loads(M_Ed=10))
    width = 8.5 + 2 * 27 + 7 * 14
    assert joint["M_j_Rd"] == derived(width * 13.5 * F_Y * Z / 1e6)
