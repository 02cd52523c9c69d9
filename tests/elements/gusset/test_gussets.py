"""Braces on gussets. A figure is derived in the test from the rule that it names."""

from math import pi, tan

import pytest

from tests.connections import ROOT_3, Joint, assert_sound, changed, derived, kn, mm, plate, refusal
from tests.elements.gusset.samples import ANGLE, CHANNEL, FLAT, LUGS, PULL, PUSH, WELDED_ANGLE, random_gusset
from tests.support import Checked

BREAKS, SHEARS = 430 / 1250, 275 / ROOT_3 / 1000  # kN/mm2
WHITMORE = 2 * 140 * tan(pi / 6)


def resistance(element, check, load=PULL):
    return 100 / Joint(element, load).used(check)


@pytest.mark.parametrize(
    ("changes", "area"),  # 3.10.3
    [
        ({"bolts": {"rows": 1}}, 2 * (40 - 11) * 10),
        ({"bolts": {"rows": 2, **mm(p_1=50)}}, 0.4 * 1680),
        ({"bolts": mm(p_1=82.5)}, 0.6 * 1680),
        ({"bolts": mm(p_1=130)}, 0.7 * 1680),
        ({"bolts": mm(p_1=55), "brace": {"section": mm(h=150), "connected_leg": "b"}}, 0.5 * 1680),
        ({"bolts": mm(p_1=55), "brace": {"section": mm(h=150), "connected_leg": "h"}}, 0.5 * 2180),
    ],
)
def test_an_angle_bolted_through_one_leg(changes, area):
    assert resistance(changed(ANGLE, **changes), "brace.brace_tension") == derived(area * BREAKS)


def test_an_angles_block_tears_off_centre():
    torn = 0.5 * BREAKS * 29 * 10 + SHEARS * (185 - 55) * 10  # (3.10)
    assert resistance(ANGLE, "brace.block_tearing") == derived(torn)


def test_two_angles_put_the_bolts_in_double_shear():
    pair = changed(ANGLE, brace={"section": "2L 100x100x10/12"})
    assert resistance(pair, "bolts.bolt_shear") == derived(3 * 2 * 0.6 * 800 * 245 / 1250)
    assert resistance(pair, "brace.block_tearing") == derived(2 * resistance(ANGLE, "brace.block_tearing"))


def test_a_channel_lags():
    """AISC 360: 1 - x / L, with x from the back of the web to the centroid."""
    area = 200 * 6 + 2 * 74 * 10
    x = (200 * 6 * 3 + 2 * 74 * 10 * 43) / area
    assert resistance(CHANNEL, "brace.shear_lag") == derived(0.9 * (1 - x / 140) * (area - 44 * 6) * BREAKS)


@pytest.mark.parametrize(
    ("changes", "force"),
    [
        ({}, 0.9 * (80 + WHITMORE - 44) * 12 * BREAKS),
        ({"plate": mm(b=180)}, 0.9 * (180 - 44) * 12 * BREAKS),
        ({"bolts": {"category": "C", "surface": "A"}}, (80 + WHITMORE - 44) * 12 * 0.275),  # Table 3.2
    ],
)
def test_the_gusset_in_tension(changes, force):
    assert resistance(changed(FLAT, **changes), "gusset.gusset_tension") == derived(force)


def test_the_gusset_in_compression_takes_half_the_laps_moment():
    critical = pi**2 * 210 * WHITMORE * 12**3 / 12 / 150**2
    squash = WHITMORE * 12 * 0.275
    phi = 0.5 * (1 + 0.49 * ((squash / critical) ** 0.5 - 0.2) + squash / critical)
    buckles = squash / (phi + (phi**2 - squash / critical) ** 0.5)
    moment = 100 * (12 + 10) / 2 / 2 / (1 - 100 / critical)
    assert Joint(ANGLE, PUSH).used("gusset.gusset_buckling") == derived(100 / buckles + moment / (squash * 3))


def test_compression_needs_a_buckling_length_and_limits_the_pitch():
    assert Joint(changed(ANGLE, plate={"L_cr": None}), PUSH).status == "not_covered"
    wide = changed(ANGLE, bolts={"exposure": "sheltered", **mm(p_1=150)})
    assert Joint(wide, PULL).status == "pass"
    assert Joint(wide, PUSH).having("fail") == {"brace.greatest_pitch"}  # 14 t


def test_the_heels_weld_takes_more():
    throat = 430 / (ROOT_3 * 0.85 * 1250)  # (4.4)
    assert resistance(WELDED_ANGLE, "weld.weld") == derived(throat * 5 * 180 / (1 - 0.2868))
    assert resistance(WELDED_ANGLE, "gusset.block_tearing") == derived((BREAKS * 100 + SHEARS * 360) * 12)
    edged = changed(WELDED_ANGLE, edge={"angle": "30 deg", **mm(a=4, length=250)})
    assert resistance(edged, "edge.weld") == derived(throat * 4 * 500)
    assert resistance(edged, "edge.gusset_edge") == derived(0.275 * 250 * 12 / (0.25 + 3 * 0.75) ** 0.5)


@pytest.mark.parametrize(
    ("element", "outstands", "share", "factors"),  # 3.10.4
    [(ANGLE, 1, 0.5, (1.2, 1.4)), (CHANNEL, 2, 770 / 2680, (1.1, 1.2))],
)
def test_lugs_take_more_than_the_outstands_force(element, outstands, share, factors):
    joint = Joint(changed(element, lugs=LUGS, plate=mm(b=400)), PULL)
    bolt, count = 0.6 * 800 * 245 / 1250, 3 * outstands
    assert joint.used("bolts.bolt_shear") == derived(100 * (1 - outstands * share) / (count * bolt))
    for lap, factor in zip(("lug_gusset", "lug_brace"), factors, strict=True):
        assert joint.used(f"{lap}_bolts.bolt_shear") == derived(factor * 100 * share / (3 * bolt))


def test_the_gusset_tears_round_the_bolts_of_brace_and_lug_together():
    """The lug's line is 60 + 45 mm from the brace's."""
    lugged = changed(ANGLE, lugs=LUGS, plate=mm(b=500))
    torn = BREAKS * (105 - 22) * 12 + SHEARS * 2 * (185 - 55) * 12
    assert resistance(lugged, "gusset_lugged.block_tearing") == derived(torn)
    assert resistance(lugged, "gusset.gusset_tension") == derived(0.9 * (WHITMORE - 44) * 12 * BREAKS)


@pytest.mark.parametrize(
    "element",  # 4.1(1)
    [
        changed(WELDED_ANGLE, plate=mm(t=3)),
        changed(WELDED_ANGLE, brace={"section": {"shape": "channel", "t": None, **mm(b=50, t_w=3.5, t_f=6)}}),
        changed(ANGLE, plate=mm(t=3), edge={"angle": "45 deg", **mm(a=3, length=250)}),
    ],
)
def test_welds_on_thin_material_are_not_covered(element):
    assert Joint(element, kn(N_t_Ed=10)).status == "not_covered"


def test_a_lug_on_one_bolt_fails():
    assert Joint(changed(ANGLE, lugs=LUGS | {"to_brace": 1}), PULL).status == "fail"


@pytest.mark.parametrize(
    ("element", "changes", "key"),
    [
        (ANGLE, {"bolts": mm(e_2=85)}, "bolts.e_2"),
        (ANGLE, {"bolts": {"columns": 2, **mm(p_2=50)}}, "bolts.columns"),
        (ANGLE, {"brace": {"section": "IPE 200"}}, "brace.section"),
        (ANGLE, {"lugs": LUGS, "plate": mm(b=220)}, "plate.b"),
        (ANGLE, {"weld": mm(a=5, length=180)}, "bolts"),
        (FLAT, {"bolts": mm(p_2=145)}, "bolts.p_2"),
        (FLAT, {"plate": mm(b=100)}, "plate.b"),
        (WELDED_ANGLE, {"plate": mm(b=105)}, "plate.b"),
        (WELDED_ANGLE, {"weld": mm(a=8)}, "weld.a"),
    ],
)
def test_refused(element, changes, key):
    assert f"{key}: " in refusal(changed(element, **changes))


@pytest.mark.parametrize("seed", range(12))
def test_random_gussets(seed):
    assert_sound(random_gusset, ["N_t_Ed", "N_c_Ed"], seed)


STRUT = {
    "type": "gusset",
    "brace": {"section": "FL 120x10", "steel": "S275"},
    "plate": plate(15, **mm(b=250, L_cr=100)),
    "bolts": {"size": "M20", "grade": "8.8", "rows": 3, **mm(p_1=70, e_1=40)},
}


def test_a_flat_too_weak_for_its_half_of_the_moment_folds_with_the_gusset():
    joint, width = Joint(STRUT, kn(N_c_Ed=240)), 2 * 140 / 3**0.5
    critical = pi**2 * 210 * width * 15**3 / 12 / 100**2
    gusset = 0.275 * width * 15**2 / 4 * (1 - (240 / joint["N_b_p_Rd"]) ** 2)
    flat = 0.275 * 120 * 10**2 / 4 * (1 - (240 / 330) ** 2)
    assert joint.used("gusset.lap_folding") == derived(240 * 12.5 / (1 - 240 / critical) / (gusset + flat))
    assert joint.having("fail") == {"gusset.lap_folding"}


def test_oversize_holes_are_deducted_in_compression():
    joint = Joint(changed(STRUT, bolts={"holes": "oversize"}), kn(N_c_Ed=100))
    assert joint.used("brace.large_holes_compression") == derived(100 / (0.275 * 10 * (120 - 24)))


@pytest.mark.parametrize("code", ["EN1993", "SY2020"])
@pytest.mark.parametrize(("bolts", "status"), [(2, "not_covered"), (3, "not_covered"), (4, "pass")])
def test_a_lug_runs_past_the_braces_three_rows(bolts, status, code):  # 3.10.4(6)
    lugged = changed(ANGLE, lugs=LUGS | {"to_brace": bolts}, plate=mm(b=300))
    assert Joint(lugged, PULL, code=code).status == status


@pytest.mark.parametrize("fixing", [{}, {"bolts": None, "weld": mm(a=5, length=350)}])
def test_a_compressed_channel_is_bent_by_its_offset(fixing):
    """By statics. The gusset takes half of the lap's moment, and the channel the rest."""
    centroid = (180 * 6 * 3 + 2 * 80 * 10 * 40) / 2680
    strut = changed(CHANNEL, plate=mm(t=25, b=400), **fixing)
    assert Joint(strut, PUSH)["M_brace_Ed"] == derived(0.1 * (centroid + 12.5 - (25 + 6) / 4))
    assert Joint(strut, PUSH).status == "pass"
    # 550 kN is 0.75 of the squash load, and its 16.4 kNm is more than the whole plastic moment.
    assert any(name.startswith("brace_section") for name in Joint(strut, kn(N_c_Ed=550)).having("fail"))


@pytest.mark.parametrize("code", ["EN1993", "SY2020"])
def test_a_packing_moves_a_compressed_brace_further_off_its_gusset(code):
    """By statics. The web's middle is 12.5 + 10 + 3 mm from the gusset's, and the gusset takes half."""
    centroid = (180 * 6 * 3 + 2 * 80 * 10 * 40) / 2680
    strut = changed(CHANNEL, plate=mm(t=25, b=400))
    plain, packed = (Joint(one, PUSH, code=code) for one in (strut, changed(strut, bolts=mm(packing=10))))
    assert packed["gusset.M_g_e_Ed"] == derived(plain["gusset.M_g_e_Ed"] * 25.5 / 15.5)
    assert packed["M_brace_Ed"] == derived(0.1 * (centroid + 10 + 12.5 - 25.5 / 2))


def test_a_gusset_lists_an_angles_offset_and_the_steel_under_its_edge():
    edged = changed(ANGLE, edge={"angle": "45 deg", **mm(a=5, length=280)})
    assert "compressed angle" in Joint(edged, PUSH).not_checked
    assert "compressed angle" not in Joint(edged, PULL).not_checked
    assert "support's steel is weaker" in Joint(edged, PULL).not_checked


@pytest.mark.parametrize("element", [CHANNEL, ANGLE, WELDED_ANGLE])
def test_only_a_pull_tears_a_block_out(element):
    assert "gusset.block_tearing" in Joint(element, PULL).checks
    assert not [check for check in Joint(element, PUSH).checks if "block" in check]


def test_a_lug_tears_under_a_push_too():
    lugged = changed(ANGLE, plate=mm(b=400), lugs={**LUGS, "to_brace": 4})
    assert resistance(lugged, "lug_gusset.block_tearing", PUSH) == derived(
        resistance(lugged, "lug_gusset.block_tearing")
    )


@pytest.mark.parametrize("element", [ANGLE, WELDED_ANGLE])
@pytest.mark.parametrize(
    ("gap", "status"),
    [("", "pass"), ("/12", "pass"), ("/14", "pass"), ("/10", "not_covered"), ("/30", "not_covered")],
)
def test_the_gusset_fills_the_gap_between_two_angles(element, gap, status):
    assert Joint(changed(element, brace={"section": f"2L 100x100x10{gap}"}), PULL).status == status


def test_packings_fill_a_wide_gap_and_weaken_the_bolts():
    packed = changed(ANGLE, brace={"section": "2L 100x100x10/30"}, bolts=mm(packing=18))
    joint = Joint(packed, PULL)
    assert joint.status == "pass"
    assert joint["beta_pack"] == derived(9 * 20 / (8 * 20 + 3 * 18))  # (3.3)


def test_the_edge_of_a_compressed_flat_may_buckle():
    """Table 3.3, note 2: an outstand of class 3."""
    wide = changed(FLAT, brace={"section": "FL 300x6"}, bolts={"exposure": "sheltered"}, plate=mm(t=20))
    joint = Joint(wide, PUSH)
    assert joint.having("fail") == {"brace.edge_local_buckling"}
    assert joint.used("brace.edge_local_buckling") == derived(110 / (14 * 6 * (235 / 275) ** 0.5))
    assert Joint(wide, PULL).status == "pass"


CODES = ["EN1993", "SY2020"]


@pytest.mark.parametrize(("element", "area"), [(FLAT, 160 * 12), (CHANNEL, 2680), (WELDED_ANGLE, 1900)])
def test_a_gusset_checks_its_brace_in_compression(element, area):
    assert Joint(element, kn(N_c_Ed=100)).used("brace_section.compression") == derived(100e3 / (area * 275))


def test_the_free_legs_share_is_a_key_of_a_brace():
    """Equation 7-9: each leg is 95 by 10 mm, and one has a hole of 22 mm."""
    counted = changed(ANGLE, brace={"K_leg": 0.5})
    joint = Joint(counted, kn(N_t_Ed=100), code="SY2020")
    assert joint["N_leg_Rd"] == derived(
        0.9 * (730 + 0.5 * 950) * joint["brace.f_u"] / joint["gamma_M2"] / 1e3
    )


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("share", [{"K_leg": 0.5}, {"given": {"K_leg": 0.5}}])
def test_a_design_with_the_free_legs_share_opens_under_either_code(code, share):
    ends = {"end_connection": "bolted", "n_bolts": 3, **mm(d_0=18, p_1=60)}
    assert Checked(code=code, section="L 70x70x7", **ends, N_t_Ed="110 kN", **share).status == "pass"
