"""Haunched moment joints.

Expected values are derived in the test by plain arithmetic, not by codecheck.
"""

from math import atan, cos, hypot, sin, sqrt, tan

import pytest

from tests.connections import Joint, changed, derived, mm
from tests.elements.shared.moment_joints.samples import (
    CODES,
    D_WB,
    F_T,
    F_W,
    F_WEB,
    F_Y,
    SPLICE,
    STIFFENED,
    V_WP,
    WELDED,
    E,
    JointInNewtons,
    loads,
    rows,
    w_pl,
)

HAUNCH = {"haunch": mm(depth=300, length=400)}


@pytest.mark.parametrize("moment", [10, -10])
def test_a_haunch_in_either_sense(moment):
    joint, slope = JointInNewtons(STIFFENED | HAUNCH, M_Ed=moment), atan(300 / 400)
    assert joint["F_c_fb_Rd"] == derived(180 * 13.5 * F_Y / 0.8 * cos(slope))
    width = 13.5 / sin(slope) + 5 * (13.5 + 21)
    slenderness = 0.932 * sqrt(width * D_WB * F_Y / E) / 8.6
    web = 0.7 * (slenderness - 0.2) / slenderness**2 * width * 8.6 * F_Y
    assert joint["M_j_Rd"] == derived(web / tan(slope) * (700 - 13.5))
    assert (
        JointInNewtons(STIFFENED | {"haunch": mm(depth=300, length=250)}, M_Ed=moment).status == "not_covered"
    )


def test_behind_a_haunch_the_margin_for_a_hinge_is_on_the_joints_own_moment():
    haunched = changed(STIFFENED, column={"section": "HEB 300"}, haunch=mm(depth=300, length=1500))
    resistance = JointInNewtons(haunched)["resistance.M_j_Rd"] / 1e6
    assert JointInNewtons(haunched, M_Ed=0.8 * resistance)["ductility"] == "strong"
    assert JointInNewtons(haunched, M_Ed=0.9 * resistance)["ductility"] != "strong"


def test_behind_a_haunch_the_top_flange_takes_more_of_an_axial_force():
    deep = changed(SPLICE | HAUNCH, plate=mm(t=35), bolts=rows([60], [640]))
    top = 480e3 * (693.25 - 200) / 686.5
    assert JointInNewtons(deep, N_t_Ed=480).used("joint.moment_axial") == derived(
        top / (2 * F_T * 633.25 / 686.5)
    )
    assert "other_flange_weld.weld_outlasts_joint" in JointInNewtons(deep, N_t_Ed=200, M_Ed=-90).checks


@pytest.mark.parametrize(
    ("moment", "shear", "at_the_end"),
    [(200, 80, 200 - 80 + 20 / 2), (-200, -80, 200 - 80 + 20 / 2), (-200, 80, 280), (20, 80, 60)],
)
def test_the_beam_is_checked_at_the_haunchs_end(moment, shear, at_the_end):
    """The haunch is 1 m long. An even load that gives 80 kN on the span of 8 m is 20 kN/m."""
    joint = Joint(changed(WELDED, haunch=mm(depth=300, length=1000)), loads(M_Ed=moment, V_Ed=shear))
    assert joint.used("sharp_end_section.bending_y") == derived(at_the_end * 1e6 / (w_pl(400) * F_Y))


def test_a_haunchs_welds_carry_its_flanges_force():
    haunch = mm(depth=300, length=1000)
    assert "haunch.welds" in Joint(changed(WELDED, haunch=haunch), loads(M_Ed=50)).not_checked
    joint = Joint(changed(WELDED, haunch=haunch | {"welds": mm(web=4, end=8)}), loads(M_Ed=50))
    force, strength = min(V_WP, F_WEB), F_W / 3**0.5
    assert joint.used("haunch_web_weld.weld_outlasts_joint") == derived(force / (2 * 1000 * 4 * strength))
    assert joint.used("haunch_end_weld.weld_outlasts_joint") == derived(
        hypot(force / 2, 0.3 * force) / (180 * 8 * strength)
    )


@pytest.mark.parametrize("code", CODES)
def test_fillets_cannot_hold_a_steep_haunchs_flange_in_tension(code):
    """Over 30 degrees of slope, the outer fillet's faces are more than 120 degrees apart."""
    joint = changed(WELDED, column={"section": "HEB 300"}, welds=mm(flange=8))
    steep, gentle = (changed(joint, haunch=mm(depth=300, length=length)) for length in (500, 540))
    pulled = Joint(steep, loads(M_Ed=-100), code=code)
    assert (pulled.status, "120 degrees" in pulled.reason) == ("not_covered", True)
    assert Joint(steep, loads(M_Ed=100), code=code).status == "pass"
    assert Joint(gentle, loads(M_Ed=-100), code=code).status == "pass"


@pytest.mark.parametrize(("moment", "is_listed"), [(50, False), (-50, True)])
def test_a_syrian_sheet_says_when_a_haunchs_end_fillet_is_pulled(moment, is_listed):
    element = changed(WELDED, haunch=mm(depth=300, length=1200) | {"welds": mm(web=5, end=12)})
    assert ("8-6-2-2(12)" in Joint(element, loads(M_Ed=moment), code="SY2020").not_checked) == is_listed
