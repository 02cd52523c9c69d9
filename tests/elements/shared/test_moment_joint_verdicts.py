"""What a moment joint's verdict rests on: unstated inputs, its members, and the welds of stiffeners and haunches.

Every expected value is derived here by plain arithmetic, in N and mm, not by codecheck.
"""

from math import hypot, pi

import pytest

from tests.bolted import Joint, changed, derived, mm
from tests.elements.shared.test_moment_joint_options import (
    A_BEAM,
    A_COLUMN,
    CLEATS,
    D_WC,
    END_PLATE,
    F_T,
    F_V,
    F_W,
    F_Y,
    ROOT_2,
    SPLICE,
    SPREAD,
    STIFFENERS,
    V_WP,
    WELDED,
    Z,
    omega,
    rows,
    w_pl,
)

I_COLUMN, W_COLUMN = 11260e4, 1053e3  # HEB 240, from the producers' tables
F_WEB = omega(SPREAD) * SPREAD * 10 * F_Y
CODES = ["EN1993", "SY2020"]


def loads(**forces):
    return {name: f"{force:g} {'kNm' if name[0] == 'M' else 'kN'}" for name, force in forces.items()}


# The column's own stress


@pytest.mark.parametrize("frame", [None, "braced"])
def test_a_pass_that_needs_an_unstressed_column_web_asks_for_the_columns_forces(frame):
    element, least = changed(WELDED, frame=frame), 0.7 * F_WEB * Z / 1e6
    assert Joint(element, loads(M_Ed=0.99 * least)).status == "pass"
    joint = Joint(element, loads(M_Ed=1.01 * least))
    assert (joint.status, "State cases.N_column_Ed" in joint.reason) == ("not_covered", True)


def test_the_columns_forces_settle_it():
    assert Joint(WELDED, loads(M_Ed=160, N_column_Ed=500, M_column_Ed=80)).status == "pass"
    joint = Joint(WELDED, loads(M_Ed=160, N_column_Ed=2100, M_column_Ed=80))
    k_wc = 1.7 - (2100e3 / A_COLUMN + 80e6 * D_WC / 2 / I_COLUMN) / F_Y
    assert joint.used("joint.moment") == derived(160e6 / (k_wc * F_WEB * Z))
    assert joint.status == "fail"


def test_a_syrian_braced_frame_takes_the_lowest_factor_and_names_the_key_that_lifts_it():
    assert Joint(WELDED, loads(M_Ed=150), code="SY2020").status == "not_covered"
    element = changed(WELDED, frame="braced")
    joint = Joint(element, loads(M_Ed=150), code="SY2020")
    assert (joint.status, "state cases.N_column_Ed" in joint.reason) == ("fail", True)
    assert joint.used("joint.moment") == derived(150e6 / (0.7 * F_WEB / 1.1 * Z))
    assert Joint(element, loads(M_Ed=150, N_column_Ed=300, M_column_Ed=75), code="SY2020").status == "pass"


def test_a_pass_that_needs_the_column_to_rise_with_the_plate_asks_for_its_height():
    element = changed(END_PLATE, column={"continuous": False}, plate=mm(above=150))
    high, low = (changed(element, column=mm(above=above)) for above in (150, 45 + 1.2 * 22))
    moment = sum(Joint(each, loads(M_Ed=10))["M_j_Rd"] for each in (high, low)) / 2
    case = loads(M_Ed=moment, N_column_Ed=100, M_column_Ed=moment)
    assert [Joint(each, case).status for each in (high, low)] == ["pass", "fail"]
    assert "State column.above" in Joint(element, case).reason


def test_a_t_stub_that_needs_prying_asks_for_the_other_flanges_thickness():
    element = {
        "type": "t_stub",
        "tee": mm(t=15, b=200, t_w=12, r=15) | {"steel": "S275"},
        "bolts": {"size": "M20", "grade": "10.9", "rows": 1, **mm(p_2=100, e_1=100)},
    }
    m = (100 - 12) / 2 - 0.8 * 15
    without_prying = 2 * (min(2 * pi * m, 4 * m + 1.25 * 50) * 15**2 * F_Y / 4) / m / 1e3
    case = loads(N_t_Ed=1.05 * without_prying)
    assert [Joint(element | mm(t_other=t), case).status for t in (15, 100)] == ["pass", "fail"]
    assert "State t_other" in Joint(element, case).reason
    assert Joint(element, loads(N_t_Ed=0.95 * without_prying)).status == "pass"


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


# The members


@pytest.mark.parametrize("element", [WELDED, END_PLATE, SPLICE, CLEATS], ids=lambda element: element["type"])
def test_the_beams_section_is_checked(element):
    joint = Joint(element, loads(M_Ed=30))
    assert joint.used("beam_section.bending_y") == derived(30e6 / (w_pl(400) * F_Y))


def test_the_columns_section_is_checked_under_its_stated_forces():
    assert "The column's section" in Joint(WELDED, loads(M_Ed=30)).not_checked
    joint = Joint(WELDED, loads(M_Ed=30, N_column_Ed=0, M_column_Ed=-320))
    assert joint.used("column_section.bending_y") == derived(320e6 / (W_COLUMN * F_Y))
    assert joint.status == "fail"


def test_a_column_that_ends_here_must_take_the_beams_moment():
    column = {"continuous": False, "stiffeners": STIFFENERS, **mm(above=150)}
    element = changed(WELDED, column=column, haunch=mm(depth=400, length=2000))
    assert W_COLUMN * F_Y < 300e6 < V_WP * (Z + 400)
    assert "more than the column's section can take" in Joint(element, loads(M_Ed=300, V_Ed=90)).reason


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize(
    ("column", "squash", "too_small", "by_statics"),
    [({}, 2200, 0, 80), ({"continuous": False, **mm(above=150)}, 1500, 80, 160)],
)
def test_a_columns_moment_that_cannot_balance_the_beams_is_doubted_where_it_matters(
    code, column, squash, too_small, by_statics
):
    element = changed(WELDED, column=column)

    def under(force, moment):
        return Joint(element, loads(M_Ed=160, N_column_Ed=force, M_column_Ed=moment), code=code)

    k_wc = 1.7 - (squash * 1e3 / A_COLUMN + by_statics * 1e6 * D_WC / 2 / I_COLUMN) / F_Y
    assert k_wc * F_WEB * Z < 160e6
    assert under(squash, by_statics).status == "fail"
    doubted = under(squash, too_small)
    assert (doubted.status, "Correct M_column_Ed" in doubted.reason) == ("not_covered", True)
    assert under(100, too_small).status == "pass"


@pytest.mark.parametrize("code", CODES)
def test_a_push_on_flange_cleats_goes_through_their_bolts(code):
    element = changed(CLEATS, column={"section": "HEB 300"}, bolts={"size": "M16"})
    bolts = 2 * 4 * F_V * 157 / 245 / 1e3
    joint = Joint(element, loads(N_c_Ed=1.05 * bolts), code=code)
    assert (joint.status, joint["N_j_c_Rd"]) == ("fail", derived(bolts))


@pytest.mark.parametrize("element", [WELDED, END_PLATE, CLEATS], ids=lambda element: element["type"])
@pytest.mark.parametrize(("t", "status"), [(8, "not_covered"), (10, "pass")])
def test_a_web_plate_must_be_as_thick_as_the_web_under_balanced_moments_too(element, t, status):
    plated = changed(element, column={"web_plates": mm(t=t) | {"welds": "butt"}})
    assert Joint(plated, loads(M_Ed=30, M_other_Ed=30)).status == status


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize(("t", "status"), [(3, "not_covered"), (4, "pass")])
def test_a_welded_web_or_plate_is_at_least_4_mm_thick(code, t, status):
    section = {"shape": "welded_I", **mm(h=400, b=180, t_w=t, t_f=12, a_weld=3)}
    for element in (changed(WELDED, beam={"section": section}), changed(SPLICE, plate=mm(t=t, b=180))):
        assert Joint(element, loads(M_Ed=2), code=code).status == status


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


@pytest.mark.parametrize(
    ("moment", "shear", "at_the_end"),
    [(200, 80, 200 - 80 + 20 / 2), (-200, -80, 200 - 80 + 20 / 2), (-200, 80, 280), (20, 80, 60)],
)
def test_the_beam_is_checked_at_the_haunchs_end(moment, shear, at_the_end):
    """The haunch is 1 m long. An even load that gives 80 kN on the span of 8 m is 20 kN/m."""
    joint = Joint(changed(WELDED, haunch=mm(depth=300, length=1000)), loads(M_Ed=moment, V_Ed=shear))
    assert joint.used("sharp_end_section.bending_y") == derived(at_the_end * 1e6 / (w_pl(400) * F_Y))


def test_a_columns_splice_holds_a_quarter_of_its_compression_as_a_pull():
    element = changed(SPLICE, plate=mm(t=35, above=30), bolts=rows([60], [340]))
    assert 200e3 < 0.1 * A_BEAM * F_Y < 1200e3
    assert "joint.splice_holds_together" not in Joint(element, loads(N_c_Ed=200)).checks
    assert Joint(element, loads(N_c_Ed=1200)).used("joint.splice_holds_together") == derived(
        300e3 / (2 * 2 * F_T * (400 - 13.5 / 2 - 60) / Z)
    )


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


def test_short_tension_stiffeners_are_left_out_and_listed():
    stiffeners = STIFFENERS | mm(b=70) | {"at": "top"}
    joint = Joint(changed(END_PLATE, column={"stiffeners": stiffeners}), loads(M_Ed=50))
    assert joint["M_j_Rd"] == derived(Joint(END_PLATE, loads(M_Ed=50))["M_j_Rd"])
    assert (joint.status, "worked without them" in joint.not_checked) == ("pass", True)


def test_a_haunchs_welds_carry_its_flanges_force():
    haunch = mm(depth=300, length=1000)
    assert "haunch.welds" in Joint(changed(WELDED, haunch=haunch), loads(M_Ed=50)).not_checked
    joint = Joint(changed(WELDED, haunch=haunch | {"welds": mm(web=4, end=8)}), loads(M_Ed=50))
    force, strength = min(V_WP, F_WEB), F_W / 3**0.5
    assert joint.used("haunch_web_weld.weld_outlasts_joint") == derived(force / (2 * 1000 * 4 * strength))
    assert joint.used("haunch_end_weld.weld_outlasts_joint") == derived(
        hypot(force / 2, 0.3 * force) / (180 * 8 * strength)
    )


def test_the_syrian_class_follows_the_initial_stiffness_and_says_where_the_curve_falls_short():
    element = changed(END_PLATE, frame="braced", assumed="rigid")
    joint = Joint(element, loads(M_Ed=50), code="SY2020")
    assert (joint.status, "softening" in joint.not_checked) == ("pass", True)
    assert Joint(element, loads(M_Ed=50), code="SY2020", reading="as-printed").having("fail") == {
        "joint.rigid"
    }


# Holes and slopes


THIN_LAP = changed(
    CLEATS,
    beam={"section": "HEA 200", "steel": "S235"},
    column={"section": "HEB 300"},
    cleats={"section": "L 150x100x12", **mm(b=300)},
    bolts={"size": "M24", "grade": "10.9", "threads": "clear", **mm(offset=37, p_1=80, e_1=33)},
    **mm(gap=4),
)


def test_each_bolt_of_a_cleat_bears_on_the_weaker_of_the_leg_and_the_flange():
    """One row is 33 mm from the beam's end, and the other is 33 mm from the cleat's toe."""
    at_end, at_toe = (
        2.5 * e / (3 * 26) * f_u * 24 * t / 1.25 for e, f_u, t in ((33, 360, 10), (33, 430, 12))
    )
    joint = Joint(THIN_LAP, loads(M_Ed=85.5, N_column_Ed=100, M_column_Ed=42))
    assert joint.used("joint.moment") == derived(85.5e6 / (2 * (at_end + at_toe) * (37 + 190 + 6)))
    assert joint.status == "fail"


HOLED = changed(END_PLATE, column={"section": "HEB 200", "steel": "S355"}, bolts={"size": "M24"})


@pytest.mark.parametrize("code", CODES)
def test_holes_weaken_a_column_whose_bolted_flange_is_in_tension(code):
    gamma = 1.1 if code == "SY2020" else 1
    joint = Joint(HOLED, loads(M_Ed=60, N_column_Ed=0, M_column_Ed=200), code=code)
    pulled = (200 * 15, 7808 / 2)  # the flange alone, and the whole tension zone
    lacking = max(area * 355 / gamma - (area - 2 * 26 * 15) * 0.9 * 490 / 1.25 for area in pulled)
    resistance = 642.5e3 * 355 / gamma - lacking * (200 - 15)
    assert joint.used("column_section.net_section") == derived(200e6 / resistance)
    assert joint.status == "fail"


def test_holes_do_not_count_in_a_flange_that_is_compressed_or_lightly_pulled():
    knee = changed(HOLED, column={"continuous": False, **mm(above=85)})
    for element, moment, force, column_moment, is_counted in (
        (knee, 60, 0, 200, False),
        (knee, -40, 0, 200, True),
        (HOLED, 60, 1200, 120, False),
    ):
        joint = Joint(element, loads(M_Ed=moment, N_column_Ed=force, M_column_Ed=column_moment))
        assert ("column_section.net_section" in joint.checks) == is_counted


@pytest.mark.parametrize("code", CODES)
def test_fillets_cannot_hold_a_steep_haunchs_flange_in_tension(code):
    """Over 30 degrees of slope, the outer fillet's faces are more than 120 degrees apart."""
    joint = changed(WELDED, column={"section": "HEB 300"}, welds=mm(flange=8))
    steep, gentle = (changed(joint, haunch=mm(depth=300, length=length)) for length in (500, 540))
    pulled = Joint(steep, loads(M_Ed=-100), code=code)
    assert (pulled.status, "120 degrees" in pulled.reason) == ("not_covered", True)
    assert Joint(steep, loads(M_Ed=100), code=code).status == "pass"
    assert Joint(gentle, loads(M_Ed=-100), code=code).status == "pass"


# Prying near the column's end


@pytest.mark.parametrize(("above", "n"), [(82, 27), (120, 1.25 * (55 - 0.8 * ROOT_2 * 8))])
def test_an_extended_plate_is_prised_no_higher_than_the_columns_end(above, n):
    element = changed(
        END_PLATE,
        column={"section": "HEM 300", "continuous": False, **mm(above=above)},
        plate=mm(t=22, b=300, above=120),
        bolts={"grade": "10.9", **mm(gauge=120), **rows([-55], [340])},
        welds=mm(flange=8),
    )
    hinge, m = 150 * 22**2 * F_Y / 4, 55 - 0.8 * ROOT_2 * 8
    force = (2 * hinge + n * 2 * 1.25 * F_T) / (m + n)
    assert Joint(element, loads(M_Ed=100)).used("joint.moment") == derived(100e6 / (force * (455 - 13.5 / 2)))


@pytest.mark.parametrize(("moment", "n"), [(20, 27), (-20, 1.25 * (55 - 14 - 0.8 * 15))])
def test_only_the_top_cleat_loses_its_prying_edge_to_the_columns_end(moment, n):
    element = changed(CLEATS, column={"continuous": False, **mm(above=82)})
    assert Joint(element, loads(M_Ed=moment))["cleat.n_T"] == derived(n)


# Shear in plates and cleats


@pytest.mark.parametrize("base", [SPLICE, END_PLATE])
def test_a_thin_end_plate_shears_through_its_holes(base):
    element = changed(
        base,
        beam={"section": "HEB 600", "steel": "S355"},
        plate=mm(b=300, t=8, above=15, below=15) | {"steel": "S235"},
        bolts={"size": "M24", "grade": "10.9", **mm(gauge=120), **rows([55], range(125, 546, 70))},
        welds=mm(flange=8, web=8),
    )
    joint = Joint(element, loads(V_Ed=1250))
    assert joint.used("joint.plate_shear") == derived(1250e3 / (2 * 8 * (630 - 8 * 26) * 360 / 3**0.5 / 1.25))
    assert joint.having("fail") == {"joint.plate_shear"}


def test_a_cleat_takes_the_shear_on_its_leg():
    joint = Joint(CLEATS, loads(M_Ed=20, V_Ed=50))
    assert joint.used("joint.plate_shear") == derived(50e3 / (180 * 14 * F_Y / 3**0.5))


@pytest.mark.parametrize(
    ("moment", "pull", "status"), [(0, 150, "not_covered"), (0, 10, "pass"), (32, 150, "pass")]
)
def test_shear_needs_a_cleat_that_is_hardly_pulled(moment, pull, status):
    assert Joint(CLEATS, loads(M_Ed=moment, N_t_Ed=pull, V_Ed=45)).status == status


@pytest.mark.parametrize(("moment", "is_listed"), [(50, False), (-50, True)])
def test_a_syrian_sheet_says_when_a_haunchs_end_fillet_is_pulled(moment, is_listed):
    element = changed(WELDED, haunch=mm(depth=300, length=1200) | {"welds": mm(web=5, end=12)})
    assert ("8-6-2-2(12)" in Joint(element, loads(M_Ed=moment), code="SY2020").not_checked) == is_listed


# A hinge in a member

STRONG_COLUMN = {
    "section": "HEM 600",
    "steel": "S355",
    "stiffeners": mm(t=20, b=135, weld=14) | {"steel": "S355"},
}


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


@pytest.mark.parametrize("base", [WELDED, END_PLATE, CLEATS])
def test_the_sheet_lists_what_a_web_plate_must_be(base):
    plated = changed(base, column={"web_plates": mm(t=10) | {"welds": "fillet"}})
    listed = ["column's grade" in Joint(each, loads(M_Ed=10)).not_checked for each in (base, plated)]
    assert listed == [False, True]


def test_a_beam_that_is_stronger_than_its_joint_may_be_of_class_3():
    element = changed(
        WELDED,
        beam={"section": "HEA 300", "steel": "S355"},
        column={"section": "HEB 300", "stiffeners": STIFFENERS | mm(t=20, b=140, weld=14)},
        welds=mm(flange=12, web=8),
        global_analysis="plastic",
    )
    assert Joint(element, loads(M_Ed=150, N_column_Ed=50, M_column_Ed=100)).status == "pass"


# A deep beam's flange, and a second beam


def test_a_deep_beams_web_adds_a_quarter_to_the_effective_flange():
    beam = {"section": {"shape": "welded_I", **mm(h=1200, b=300, t_f=8, t_w=10)}, "steel": "S355"}
    element = changed(WELDED, beam=beam, column=STRONG_COLUMN, welds=mm(flange=8, web=6))
    slenderness = 145 / 8 / (28.4 * (235 / 355 * 0.43) ** 0.5)
    area = 8 * (10 + 2 * 145 * (slenderness - 0.188) / slenderness**2)
    joint = Joint(element, loads(M_Ed=1150, N_column_Ed=100, M_column_Ed=700))
    assert joint.used("joint.moment") == derived(1150e6 / (area * 355 / 0.8 * 1192))


@pytest.mark.parametrize("base", [WELDED, END_PLATE, CLEATS])
def test_the_column_takes_the_other_beams_moment_when_this_beam_has_none(base):
    joint = Joint(base, loads(V_Ed=50, M_other_Ed=170, N_column_Ed=2500, M_column_Ed=0))
    assert "joint.panel_shear" in joint.having("not_covered")
