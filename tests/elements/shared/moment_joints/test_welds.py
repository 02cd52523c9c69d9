"""The welds of moment joints.

Expected values are derived in the test by plain arithmetic, not by codecheck.
"""

from math import pi, sqrt

import pytest

from tests.connections import Joint, changed, derived, mm
from tests.elements.shared.moment_joints.samples import (
    CODES,
    D_WB,
    F_T,
    F_W,
    F_WEB,
    F_Y,
    ROOT_2,
    SPLICE,
    SPREAD,
    STIFFENERS,
    V_WP,
    WELDED,
    JointInNewtons,
    loads,
    rows,
)

M_PLATE = (100 - 8.6) / 2 - 0.8 * ROOT_2 * 5


def test_flange_welds_carry_the_joints_resistance():
    plate = changed(SPLICE, plate=mm(t=35), bolts=rows([60], [340]))
    throat = ROOT_2 * 2 * F_T / ((360 - 8.6) * F_W)
    for more, k in (({}, 1), ({"frame": "braced"}, 1.4), ({"frame": "unbraced"}, 1.7)):
        joint = JointInNewtons(plate | more | ({"global_analysis": "plastic"} if more else {}))
        assert joint.used("flange_weld.weld_outlasts_joint") == derived(k * throat / 7)
    assert JointInNewtons(changed(plate, plate=mm(above=5))).status == "not_covered"


def test_a_web_weld_under_pull_and_shear_together():
    wide = changed(SPLICE, plate=mm(t=35, b=280), bolts=rows([60], [270, 340]))  # so the circles govern
    joint = JointInNewtons(changed(wide, welds=mm(web=4)), M_Ed=10, V_Ed=300)
    m = M_PLATE + 0.8 * ROOT_2
    pull, shear = 2 * F_T / (2 * pi * m) / 2, 300e3 / (2 * D_WB)
    across = pull / ROOT_2
    greatest_shear = sqrt(((4 * F_W) ** 2 - across**2) / 3 - across**2)
    assert joint.used("web_weld.weld_pull_shear") == derived(shear / greatest_shear)


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize(("t", "status"), [(3, "not_covered"), (4, "pass")])
def test_a_welded_web_or_plate_is_at_least_4_mm_thick(code, t, status):
    section = {"shape": "welded_I", **mm(h=400, b=180, t_w=t, t_f=12, a_weld=3)}
    for element in (changed(WELDED, beam={"section": section}), changed(SPLICE, plate=mm(t=t, b=180))):
        assert Joint(element, loads(M_Ed=2), code=code).status == status


# Welds of stiffeners and haunches
def test_a_stiffeners_weld_carries_its_share_of_the_joints_resistance():
    stiffeners = STIFFENERS | mm(t=20, weld=5, snipe=25) | {"at": "bottom"}
    joint = Joint(changed(WELDED, column={"stiffeners": stiffeners}), loads(M_Ed=50))
    area, force = 2 * 75 * 20, min(V_WP, F_WEB)
    throat = ROOT_2 * force * area / (area + SPREAD * 10) / (4 * 75 * F_W)
    assert joint.used("stiffeners.weld_outlasts_joint") == derived(throat / 5)
    assert throat < 5 < 20 * F_Y / (ROOT_2 * F_W)
    assert joint.status == "pass"


def test_stiffeners_that_frame_the_panel_need_full_strength_welds():
    joint = Joint(changed(WELDED, column={"stiffeners": STIFFENERS | mm(weld=5)}), loads(M_Ed=50))
    assert joint.used("stiffeners.weld_outlasts_joint") == derived(15 * F_Y / (ROOT_2 * F_W) / 5)
