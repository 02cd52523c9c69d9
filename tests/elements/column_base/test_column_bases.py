"""Expected values are derived in the test by statics and 6.2 and 6.3 of EN 1993-1-8."""

from math import hypot, pi, sqrt

import numpy as np
import pytest
from pytest import approx

from tests.connections import mm
from tests.elements.column_base.samples import random_column_base
from tests.elements.shared.connections.one_case import (
    OneCaseJoint,
    assert_reasons_are_plain,
    assert_refused,
    drawn,
    tube,
)


def plate(h, b, t, steel="S235"):
    return mm(h=h, b=b, t=t) | {"steel": steel}


def concrete(f_ck=30, grout=30, **block):
    return {"f_ck": f"{f_ck} MPa"} | mm(grout=grout, **block)


def anchors(s_h=320, s_b=160, **more):
    return {"size": "M24", "grade": "5.6"} | mm(s_h=s_h, s_b=s_b) | more


FIXED = {"type": "column_base", "column": {"section": "HEB 200", "steel": "S235"}, "weld": "6 mm"}
FIXED |= {"plate": plate(420, 280, 25), "concrete": concrete(), "anchors": anchors()}
PINNED = FIXED | {"column": {"section": "IPE 600", "steel": "S235"}, "plate": plate(660, 240, 20)}
PINNED |= {"anchors": anchors(0, 120)}
ROUND = FIXED | {"column": tube("CHS 219.1x10")}
F_JD = 2 / 3 * 30 / 1.5
C = 25 * sqrt(235 / (3 * F_JD))
M = 60 - 0.8 * 6 * sqrt(2)
BEARING_AREA = (15 + 2 * C) * 280  # under a flange; the plate cuts its length
F_C = F_JD * BEARING_AREA
F_T = 2 * (140 * 25**2 * 235 / 4) / M  # the plate as a cantilever; the anchors carry 254 kN
Z_C, Z_T = 92.5, 160
F_VW = 360 / sqrt(3)


@pytest.mark.parametrize("t", [10, 25, 40])
@pytest.mark.parametrize("section", ["HEB 200", "RHS 200x100x8", "CHS 219.1x10"])
def test_the_bearing_area_against_counted_squares(section, t):
    c = t * sqrt(235 / (3 * F_JD))
    x, y = np.meshgrid(np.arange(0.25, 150, 0.5), np.arange(0.25, 125, 0.5))
    bears = {
        "HEB": (x < 100 + c) & (y < 100 + c) & ((x > 85 - c) | (y < 4.5 + c)),
        "RHS": (x < 100 + c) & (y < 50 + c) & ((x > 92 - c) | (y > 42 - c)),
        "CHS": abs(np.hypot(x, y) - 104.55) < 5 + c,
    }[section[:3]]
    column = FIXED["column"] if section == "HEB 200" else tube(section)
    joint = OneCaseJoint(FIXED, column=column, plate=plate(300, 250, t), anchors=None, N_c_Ed="9 kN")
    assert joint["A_base"] == approx(bears.sum(), rel=0.01)


@pytest.mark.parametrize(
    ("h", "b", "depth", "factor"),
    [(840, 900, 900, 2), (2000, 420, 900, 1.5), (2000, 900, 105, 1.25), (5e3, 5e3, 5e3, 3)],
)
def test_each_limit_on_the_spread_into_the_foundation(h, b, depth, factor):
    assert OneCaseJoint(FIXED, concrete=concrete(h=h, b=b, depth=depth), N_c_Ed="9 kN")["f_jd"] == approx(
        factor * F_JD
    )


@pytest.mark.parametrize("pull", [-400, -100, -1e-6, 50, 200])
def test_tables_6_7_and_6_12_in_their_own_form(pull):
    """They are written with the eccentricity e = M / N, tension positive."""
    e, z = 20e3 / pull, Z_T + Z_C
    k_c = 22000 * 3.8**0.3 * sqrt(BEARING_AREA) / (1.275 * 210000)
    joint = OneCaseJoint(FIXED, M_Ed="20 kNm", **{"N_t_Ed" if pull > 0 else "N_c_Ed": f"{abs(pull)} kN"})
    if -Z_C < e < 0:
        moment, stiffness = F_C * 2 * Z_C / (1 - Z_C / e), (2 * Z_C) ** 2 * k_c / 2
    else:
        assert joint["prying"] == "no"
        assert joint["L_b"] == approx(8 * 24 + 30 + 25 + 4 + 21.5 / 2)
        k_t = 1 / (M**3 / (0.425 * 140 * 25**3) + joint["L_b"] / (2 * 353))
        offset = (Z_C * k_c - Z_T * k_t) / (k_t + k_c)
        moment = min(F_T * z / (Z_C / e + 1), F_C * z / abs(Z_T / e - 1))
        stiffness = z**2 / (1 / k_t + 1 / k_c) * e / (e + offset)
        if 0 < e < Z_T:
            moment, stiffness = F_T * 2 * Z_T / (Z_T / e + 1), (2 * Z_T) ** 2 * k_t / 2
    assert joint["M_j_Rd"] * 1e6 == approx(moment)
    assert joint["S_j_ini"] * 1e6 == approx(210000 * stiffness)
    assert joint["S_j"] == approx(joint["S_j_ini"] / max(1.5 * 20e6 / moment, 1) ** 2.7)


def test_prying_earns_a_thin_plate_nothing_but_stiffness():
    joint = OneCaseJoint(FIXED, plate=plate(420, 280, 15), M_Ed="5 kNm")
    assert joint["prying"] == "yes"
    assert joint["F_T_Rd"] * 1e3 == approx(F_T * (15 / 25) ** 2)
    assert (joint["k_15"], joint["k_16"]) == approx((0.85 * 140 * 15**3 / M**3, 1.6 * 353 / joint["L_b"]))


def test_the_web_of_a_deep_column_gives_a_fifth_of_the_flanges_force_at_most():
    keys = {
        "column": {"section": "HEA 1000", "steel": "S235"},
        "plate": plate(1200, 400, 40),
        "anchors": None,
    }
    joint = OneCaseJoint(FIXED | keys, N_c_Ed="900 kN", M_Ed="10 kNm")
    assert joint["F_c_fc_Rd"] * 1e3 == approx(300 * 31 * 235 / 0.8)
    assert OneCaseJoint(FIXED, M_Ed="10 kNm")["F_c_fc_Rd"] * 1e3 == approx(642.5e3 * 235 / 185, rel=0.001)


def test_uplift_on_a_pinned_base_loads_only_the_web_beside_the_anchors():
    m = (120 - 12) / 2 - 0.8 * 6 * sqrt(2)
    length = min(2 * pi * m, 4 * m + 1.25 * 60)
    joint = OneCaseJoint(PINNED, N_t_Ed="100 kN")
    assert joint.ratio("t_stub") == approx(1e5 / (2 * 0.9 * 500 * 353 / 1.25))
    assert joint["F_T_12_Rd"] * 1e3 == approx(2 * (length * 20**2 * 235 / 4) / m)
    assert joint.ratio("base_web_tension") == approx(1e5 / (length * 12 * 235))
    assert joint.ratio("weld") == approx(1e5 / (2 * length * 6 * F_VW))


@pytest.mark.parametrize(("t", "s_h", "shear"), [(25, 0, 0), (20, 0, 0), (14, 80, 0), (25, 0, 170)])
def test_a_shallow_web_limits_the_uplift_of_a_pinned_base(t, s_h, shear):
    keys = PINNED | {"column": {"section": "IPE 200", "steel": "S235"}, "plate": plate(300, 200, t)}
    joint = OneCaseJoint(keys, anchors=anchors(s_h, 120), N_t_Ed="100 kN", V_Ed=f"{shear} kN")
    web = 5.6 * 235 * (1 - max(2e3 * shear / (1400 * 235 / sqrt(3)) - 1, 0) ** 2)
    slope = (191.5 - s_h) / 2  # from a flange to the nearest fold
    folded = web * (s_h + slope) + 2 * (200 * t**2 * 235 / 4) / slope
    assert joint.ratio("base_web_tension") == approx(1e5 / min(183 * web, folded), rel=0.002)


def test_shear_by_friction_and_anchors():
    anchor = (0.44 - 0.0003 * 300) * 500 * 353 / 1.25
    assert OneCaseJoint(FIXED, N_c_Ed="200 kN", V_Ed="50 kN")["V_j_Rd"] * 1e3 == approx(4e4 + 4 * anchor)
    assert OneCaseJoint(FIXED, anchors=None, N_c_Ed="200 kN", V_Ed="50 kN").ratio("base_shear") == approx(
        50 / 40
    )
    lifted = OneCaseJoint(FIXED, N_t_Ed="100 kN", V_Ed="50 kN")
    assert lifted.ratio("anchor_shear_tension") == approx(5e4 / (4 * anchor) + 5e4 / (1.4 * F_T))


@pytest.mark.parametrize(("code", "friction"), [("EN1993", 1e4), ("SY2020", 0)])
def test_anchors_bend_through_thick_grout(code, friction):
    # CEN/TS 1992-4-2, 6.3.3.2. M24 has W_el = 935 mm3, and gamma_Ms = f_ub / f_yb for class 5.6.
    four = 4 * 2 * (1.2 * 935 * 500 / (500 / 300)) / (12 + 100 + 12.5)
    keys = FIXED | {"code": code, "plate": plate(520, 500, 25), "concrete": concrete(grout=100)}
    pushed = OneCaseJoint(keys, N_c_Ed="50 kN", V_Ed="60 kN")
    assert pushed.failed() == {"anchor_bending"}
    assert pushed.ratio("anchor_bending") == approx((6e4 - friction) / four, rel=0.002)
    lifted = OneCaseJoint(keys, N_t_Ed="100 kN", V_Ed="10 kN")
    assert lifted.ratio("anchor_bending") == approx(1e4 / four + lifted.ratio("t_stub"), rel=0.002)
    assert OneCaseJoint(keys, N_c_Ed="300 kN", V_Ed="59 kN").status == "pass"


@pytest.mark.parametrize("element", [FIXED, PINNED, ROUND])
@pytest.mark.parametrize(("size", "limit"), [("M16", 50), ("M24", 72)])
def test_grout_supports_the_anchors_up_to_50_mm_or_three_diameters(element, size, limit):
    keys = element | {"anchors": element["anchors"] | {"size": size}, "V_Ed": "35 kN"}
    assert OneCaseJoint(keys, concrete=concrete(grout=limit)).status == "pass"
    assert OneCaseJoint(keys, concrete=concrete(grout=limit + 1)).failed() == {"anchor_bending"}


@pytest.mark.parametrize("more", [{"holes": "oversize"}, {"grade": "10.9"}])
def test_some_anchors_leave_the_shear_to_friction(more):
    keys = FIXED | {"anchors": anchors(**more), "N_c_Ed": "200 kN"}
    assert OneCaseJoint(keys, V_Ed="30 kN").ratio("base_shear") == approx(30 / 40)
    assert OneCaseJoint(keys, V_Ed="41 kN").status == "not_covered"


def test_the_weld_round_the_column():
    flange, web = 2 * 200 - 9 - 2 * 18, 2 * 134
    keys = FIXED | {"N_c_Ed": "300 kN", "M_Ed": "20 kNm", "V_Ed": "40 kN"}
    bending, shear = 20e6 / 185 / flange, 4e4 / web
    assert OneCaseJoint(keys)["F_w_Ed"] == approx(hypot(3e5 / (2 * flange + web) + bending, shear))
    assert OneCaseJoint(keys, contact=True)["F_w_Ed"] == approx(hypot(bending, shear))
    assert OneCaseJoint(ROUND, N_c_Ed="300 kN")["F_w_Ed"] == approx(3e5 / (pi * 219.1))


@pytest.mark.parametrize(
    "force", [{"N_c_Ed": "3 MN"}, {"N_t_Ed": "600 kN"}, {"V_Ed": "300 kN"}, {"M_Ed": "90 kNm"}]
)
def test_each_force_alone_can_fail(force):
    assert OneCaseJoint(FIXED | force, weld="12 mm").failed() - {"weld"}


@pytest.mark.parametrize(
    ("element", "reason"),
    [
        (ROUND | {"N_c_Ed": "300 kN", "M_Ed": "1 kNm"}, "circular"),
        (ROUND | {"N_t_Ed": "1 kN"}, "circular"),
        (PINNED | {"N_c_Ed": "10 kN", "M_Ed": "5 kNm"}, "lifts one side"),
        (FIXED | {"anchors": None, "N_t_Ed": "1 kN"}, "needs anchors"),
        (FIXED | {"concrete": concrete(grout=57), "N_c_Ed": "1 kN"}, "grout"),
        (FIXED | {"plate": plate(420, 500, 25), "anchors": anchors(s_b=400), "M_Ed": "1 kNm"}, "corners"),
    ],
)
def test_what_is_not_covered(element, reason):
    joint = assert_reasons_are_plain(element)
    assert joint.status == "not_covered" and reason in joint.reasons


@pytest.mark.parametrize(
    ("key", "changes"),
    [
        ("plate.h", {"plate": plate(210, 280, 25), "anchors": None}),
        ("plate.b", {"plate": plate(420, 190, 25), "anchors": None}),
        ("concrete.h", {"concrete": concrete(h=400, b=900, depth=900)}),
        ("anchors.s_h", {"anchors": anchors(s_h=230)}),
        ("anchors.s_h", {"anchors": anchors(s_h=400)}),
        ("anchors.s_b", {"anchors": anchors(0, 40)}),
        ("N_t_Ed", {"N_t_Ed": "1 kN"}),
    ],
)
def test_impossible_bases_are_refused(key, changes):
    assert_refused(FIXED | {"N_c_Ed": "1 kN"}, key, **changes)


@pytest.mark.parametrize(("code", "gamma", "friction"), [("EN1993", 1.25, 20), ("SY2020", 1.25, 0)])
@pytest.mark.parametrize(
    ("column", "s_h", "count"),
    [(tube("SHS 100x100x5"), 0, 2), (tube("RHS 200x100x8"), 120, 4), (FIXED["column"], 180, 4)],
)
def test_anchors_beside_the_column_take_shear_but_no_tension(code, gamma, friction, column, s_h, count):
    base = FIXED | {
        "column": column,
        "plate": plate(420, 420, 25),
        "anchors": anchors(s_h, 300),
        "code": code,
    }
    joint = OneCaseJoint(base, N_c_Ed="100 kN", V_Ed="40 kN", M_Ed="1 kNm")
    assert joint.status == "pass"
    assert joint["V_j_Rd"] == approx(friction + count * (0.44 - 0.0003 * 300) * 500 * 353 / gamma / 1e3)
    for lifting in ({"N_t_Ed": "1 kN"}, {"M_Ed": "1 kNm"}, {"N_t_Ed": "1 kN", "V_Ed": "1 kN"}):
        lifted = OneCaseJoint(base | lifting)
        assert lifted.status == "not_covered" and "needs anchors outside" in lifted.reasons


@pytest.mark.parametrize("block", [{}, {"h": 900, "b": 900, "depth": 600}])
def test_the_verdict_says_that_the_loads_spread_needs_a_centred_plate(block):
    joint = OneCaseJoint(FIXED, concrete=concrete(**block), N_c_Ed="100 kN")
    assert ("middle of the foundation" in str(joint.result.to_dict())) is bool(block)


def test_random_bases():
    statuses = {assert_reasons_are_plain(drawn(random_column_base, seed)).status for seed in range(60)}
    assert statuses == {"pass", "fail", "not_covered"}


@pytest.mark.parametrize("code", ["EN1993", "SY2020"])
@pytest.mark.parametrize(
    ("force", "check", "resistance"),
    [
        ("N_c_Ed", "compression", 3880 * 235),
        ("N_t_Ed", "tension", 3880 * 235),
        ("V_Ed", "shear_z", 1321 * 235 / sqrt(3)),
    ],
)
def test_the_columns_own_section_is_checked(code, force, check, resistance):
    # HEA 160 in the section tables: A = 38.8 cm2, A_v = 13.21 cm2. gamma_M0 is 1.1 in the Syrian code.
    joint = OneCaseJoint(
        FIXED, code=code, column={"section": "HEA 160", "steel": "S235"}, **{force: "1000 kN"}
    )
    assert joint.ratio(check) == approx(1e6 * (1.1 if code == "SY2020" else 1) / resistance, rel=0.005)


@pytest.mark.parametrize(
    ("forces", "is_pulled"),
    [
        ({"N_c_Ed": "300 kN", "M_Ed": "5 kNm"}, False),
        ({"N_c_Ed": "300 kN", "M_Ed": "40 kNm"}, True),
        ({"N_t_Ed": "50 kN"}, True),
    ],
)
def test_the_verdict_says_that_pulled_anchors_are_not_checked_in_the_concrete(forces, is_pulled):
    element = OneCaseJoint(FIXED, **forces).result.to_dict()["elements"][0]
    assert element["status"] == "pass"
    assert any("hold in the concrete" in text for text in element["not_checked"]) is is_pulled


def test_a_weld_that_fails_only_for_want_of_contact_says_so():
    keys = FIXED | {"weld": "3 mm", "plate": plate(420, 280, 40), "N_c_Ed": "1000 kN"}
    assert "state contact" in OneCaseJoint(keys).reasons and OneCaseJoint(keys).status == "fail"
    assert "state contact" not in OneCaseJoint(keys, contact=False).reasons
    assert OneCaseJoint(keys, contact=True).status == "pass"


def test_the_syrian_lever_arm_ends_at_the_centroid_of_the_bearing_area():
    # A thick plate bears from 110 mm beyond the flange, where it ends, to the column's centre: 0 to 210 mm.
    # One that ends 60 mm beyond it bears from 0 to 160 mm.
    keys = FIXED | {"code": "SY2020", "anchors": anchors(260), "N_c_Ed": "100 kN", "M_Ed": "20 kNm"}
    assert OneCaseJoint(keys, plate=plate(420, 280, 60))["z_C"] == approx(Z_C)
    assert OneCaseJoint(keys, plate=plate(320, 280, 60))["z_C"] == approx(80)


def test_the_concrete_cannot_push_further_out_than_the_plate_reaches():
    # The plate ends 115 mm from the centre. At e = 90 mm, 50 mm of it bear: 50 x 230 x 13.3 = 153 kN.
    keys = FIXED | {"plate": plate(230, 230, 30), "anchors": None, "weld": "5 mm", "contact": True}
    assert OneCaseJoint(keys, N_c_Ed="300 kN", M_Ed="27 kNm").status != "pass"
    joint = OneCaseJoint(keys, N_c_Ed="300 kN", M_Ed="15 kNm")
    inner_edge = 85 - 30 * sqrt(235 / (3 * F_JD))
    assert joint.status == "pass" and joint["z_C"] == approx((115 + inner_edge) / 2)


@pytest.mark.parametrize(("code", "gamma"), [("EN1993", 1), ("SY2020", 1.1)])
def test_a_thin_wall_that_yields_lengthens_the_plates_span(code, gamma):
    keys = FIXED | {"column": tube("RHS 200x100x5"), "plate": plate(420, 200, 35), "weld": "10 mm"}
    joint = OneCaseJoint(keys, code=code, anchors=anchors(310, 100, size="M30", grade="8.8"), N_t_Ed="600 kN")
    assert "base_pulled_side" in joint.failed() and joint.ratio("t_stub") < gamma
    # The least of the mechanisms with a hinge x behind the end wall, which yields with the side walls.
    m, f_y, x = 55 - 0.8 * 10 * sqrt(2), 355 / gamma, np.arange(0, 100, 0.01)
    work = (100 + 2 * m) * 35**2 / 4 * 235 / gamma + 100 * 5 * f_y * x + 2 * 5 * f_y * x**2 / 2
    assert joint.ratio("base_pulled_side") == approx(300e3 / min(work / (m + x)))


def test_the_weld_over_the_compressed_side_takes_what_the_concrete_pushes():
    keys = FIXED | {"column": tube("RHS 400x200x8"), "plate": plate(600, 300, 15), "anchors": None}
    keys |= {"concrete": concrete(60), "weld": "4 mm", "N_c_Ed": "330 kN", "M_Ed": "64 kNm"}
    length = 192 + 2 * 15 * sqrt(235 / (3 * 2 * F_JD))
    assert OneCaseJoint(keys).failed() == {"base_pushed_weld"}
    assert OneCaseJoint(keys).ratio("base_pushed_weld") == approx(64e6 / 196 / (length * 4 * F_VW))
    assert OneCaseJoint(keys, contact=True).status == "pass"


@pytest.mark.parametrize(
    "thin", [{"plate": plate(420, 280, 3)}, {"column": {"section": "IPE 80", "steel": "S235"}}]
)
def test_a_part_too_thin_for_the_weld_rules_is_not_covered(thin):
    joint = OneCaseJoint(FIXED | thin, N_c_Ed="20 kN")
    assert joint.status == "not_covered" and "4 mm" in joint.reasons


@pytest.mark.parametrize("finish", ["hot", "cold"])
def test_welding_in_cold_formed_corners_is_listed_as_not_checked(finish):
    joint = OneCaseJoint(FIXED, column=tube("SHS 200x200x8", finish=finish), N_c_Ed="20 kN")
    assert ("4.14)" in " ".join(joint.result.to_dict()["elements"][0]["not_checked"])) is (finish == "cold")


@pytest.mark.parametrize(("code", "gamma"), [("EN1993", 1), ("SY2020", 1.1)])
@pytest.mark.parametrize(
    ("column", "modulus", "shear_area", "web_modulus", "arm"),
    [  # from the section tables
        ({"section": "IPE 300", "steel": "S235"}, 628.4e3, 2568, 7.1 * 278.6**2 / 4, 289.3),
        (tube("RHS 300x200x10", "S235"), 956e3, 9490 * 0.6, 9490 * 0.6 * 300 / 4, 290),
    ],
)
def test_high_shear_weakens_the_compressed_flange(code, gamma, column, modulus, shear_area, web_modulus, arm):
    keys = FIXED | {"code": code, "column": column, "plate": plate(580, 330, 40), "anchors": anchors(440)}
    keys |= {"N_c_Ed": "640 kN", "M_Ed": "45 kNm"}
    f_yd = 235 / gamma
    for share, rho in ((0.49, 0), (0.9, 0.64)):
        joint = OneCaseJoint(keys, V_Ed=f"{share * shear_area * f_yd / sqrt(3):.0f} N")
        assert joint["F_c_fc_Rd"] * 1e3 == approx((modulus - rho * web_modulus) * f_yd / arm, rel=0.003)
