"""Chapter 8 of SY2020. Each expected value is worked here from the code's text, or from EN 1993-1-8 beside it."""

import random
from math import pi

import pytest
from pydantic import ValidationError

import codecheck
from tests.clauses.sy2020.joints import PRINTED, PULL, S275, SY, group, starter, welds
from tests.connections import ROOT_3, Joint, assert_sound, changed, derived, design_of, kn, mm, plate, steel
from tests.elements.bolt_group.samples import random_group
from tests.elements.column_base.samples import random_column_base
from tests.elements.gusset.samples import random_gusset
from tests.elements.hollow_joint.samples import random_hollow_joint
from tests.elements.pin.samples import random_pin
from tests.elements.shared.connections.one_case import OneCaseJoint, assert_reasons_are_plain
from tests.elements.shared.moment_joints.samples import random_moment_joint as random_moment_joint
from tests.elements.shared.simple_joints.samples import random_simple_joint
from tests.elements.splice.samples import random_splice
from tests.elements.t_stub.samples import random_t_stub
from tests.elements.weld_group.samples import line, random_weld_group
from tests.support import Checked

TYPES = [
    *(
        "bolt_group",
        "t_stub",
        "pin",
        "weld_group",
        "fin_plate",
        "partial_end_plate",
        "angle_cleats",
        "gusset",
    ),
    *("splice", "end_plate_joint", "end_plate_splice", "welded_joint", "cleat_joint", "column_base"),
    "hollow_joint",
]


def rivets(ply=None):
    return group(ply, grade="rivet", size=None, f_ur="400 MPa", **mm(d_0=20))


def errata(joint):
    return {erratum["id"] for erratum in joint.result.to_dict().get("errata", [])}


# Bolts


def test_shear_and_tension_take_their_own_areas():
    threads = Joint(group(grade="10.9"), kn(V_1_Ed=50, N_t_Ed=50), **SY)
    assert threads["F_v_Rd"] == derived(0.5 * 1000 * 245 / 1250)
    assert threads["F_t_Rd"] == derived(0.9 * 1000 * 245 / 1250)
    assert Joint(group(grade="10.9", threads="clear"), PULL, **SY)["F_v_Rd"] == derived(0.6 * 100 * pi / 1.25)
    assert "table-8-3-captions" in errata(threads)


@pytest.mark.parametrize(
    ("element", "case", "symbol", "factor"),
    [
        (group(), PULL, "F_v_Rd", "gamma_Mb"),
        (rivets(), PULL, "F_b_Rd", "gamma_Mr"),
        (starter("pin"), kn(F_Ed=50), "F_v_pin_Rd", "gamma_Mp"),
        (welds(), kn(V_y_Ed=50), "f_vw_d", "gamma_Mw"),
        (starter("fin_plate"), kn(V_Ed=50), "V_Rd_bolts", "gamma_Mb"),
        (starter("fin_plate"), kn(V_Ed=50), "V_Rd_bearing_plate", "gamma_Mb"),
        (starter("partial_end_plate"), kn(N_tie_Ed=50), "F_T_3_Rd", None),
        (starter("fin_plate"), kn(V_Ed=50), "f_w_d", "gamma_Mw"),
        (starter("column_base"), kn(N_c_Ed=50), "F_w_Rd", "gamma_Mw"),
        (starter("end_plate_joint"), kn(V_Ed=50), "V_bolts_Rd", "gamma_Mb"),
    ],
)
def test_each_fastener_follows_its_own_partial_factor(element, case, symbol, factor):
    usual = Joint(element, case, **SY)[symbol]
    for name in ("gamma_Mb", "gamma_Mr", "gamma_Mp", "gamma_Mw"):
        doubled = Joint(element, case, **SY, parameters={name: 2.5})[symbol]
        assert doubled == derived(usual / 2 if name == (factor or "gamma_Mb") else usual)


def test_tying_has_no_lower_factor():
    element, case = starter("fin_plate"), kn(N_tie_Ed=100)
    assert Joint(element, case, **SY).used("tying_bolts.bolt_shear") == derived(10 / (0.6 * 800 * 245 / 1250))
    assert Joint(element, case).used("tying_bolts.bolt_shear") == derived(10 / (0.6 * 800 * 245 / 1100))


@pytest.mark.parametrize(("e_1", "p_1", "factor"), [(1.7, 2.5, 1.0), (2.5, 3.4, 1.5), (3.4, 4.3, 2.0)])
@pytest.mark.parametrize("d", [16, 20, 24, 30])
def test_table_8_4(d, e_1, p_1, factor):
    """The table rounds, and takes d_0 as about 1.1 d."""
    element = group(size=f"M{d}", **mm(e_1=e_1 * d, p_1=p_1 * d, e_2=2 * d, p_2=4 * d))
    assert Joint(element, PULL, **SY)["F_b_Rd"] == pytest.approx(factor * 430 * d * 10 / 1e3, rel=0.04)


@pytest.mark.parametrize(
    ("spacing", "share", "k_1"),
    [
        (mm(e_2=26.4), 2 / 3, 1.66),
        (mm(e_2=29.7), 5 / 6, 2.08),
        (mm(p_2=52.8), 2 / 3, 1.66),
        (mm(p_2=59.4, e_2=31.9), 5 / 6, 2.08),
    ],
)
def test_bearing_falls_to_two_thirds(spacing, share, k_1):
    syrian, unit = Joint(group(**spacing), PULL, **SY), (40 / 66) * 430 * 20 * 10 / 1250
    assert syrian["F_b_Rd"] == derived(share * 2.5 * unit)
    assert Joint(group(**spacing), PULL)["F_b_end_Rd"] == derived(k_1 * unit)
    assert syrian.status == "pass"
    assert "8-5-5-ranges" in errata(syrian)


def test_no_bearing_below_the_least_spacing():
    joint = Joint(group(**mm(e_2=25)), PULL, **SY)  # over 1.2 d, under 1.2 d_0
    assert joint.having("fail") == {"plate 1.edge_distance"}
    assert joint.having("not_covered") == {"plate 1.bearing"}
    assert "8-5-1-hole" in errata(joint)


def test_only_a_single_bolt_is_capped_in_a_single_lap():
    row, one = group(rows=1, **mm(e_1=70)), group(rows=1, columns=1, **mm(e_1=70))
    unit = 430 * 20 * 10 / 1250
    assert Joint(row, PULL)["F_b_Rd"] == derived(1.5 * unit)
    assert Joint(row, PULL, **SY)["F_b_Rd"] == derived(2.5 * unit)
    assert Joint(one, PULL, **SY)["F_b_Rd"] == derived(1.5 * unit)


def test_every_bolt_of_a_group_takes_the_least_alpha():
    """Table 8-3 has no end and inner bolts: 40 / 66 is below 70 / 66 - 1 / 4, and holds for all four."""
    element = group(mm(t=6), grade="10.9", threads="clear")
    for top in (SY, PRINTED):
        joint = Joint(element, PULL, **top)
        assert joint["F_Rd_bearing"] == derived(4 * 2.5 * (40 / 66) * 430 * 20 * 6 / 1250)
        assert "alpha_b_inner" not in {step["symbol"] for step in joint.steps}


def test_countersunk_heads():
    element, unit = group(mm(countersink=4)), 2.5 * (40 / 66) * 430 * 20 / 1250
    for top, thickness in ((SY, 8), (PRINTED, 5)):
        joint = Joint(element, kn(V_1_Ed=50, N_t_Ed=10), **top)
        assert joint["F_b_Rd"] == derived(unit * thickness)
        assert joint["F_t_Rd"] == derived(0.7 * 0.9 * 800 * 245 / 1250)
        assert "8-5-7-thickness" in errata(joint)
    assert Joint(group(), PULL, **PRINTED)["F_b_Rd"] == derived(unit * 10)


def test_rivets():
    case, sunk = kn(V_1_Ed=50, N_t_Ed=10), rivets(mm(countersink=4))
    joint = Joint(sunk, case, **SY)
    assert joint["F_v_Rd"] == derived(0.6 * 400 * 100 * pi / 1250)
    assert joint["F_t_Rd"] == derived(0.7 * 0.6 * 400 * 100 * pi / 1250)
    assert "table-8-5-strength" in errata(joint)
    assert "bolts.bolt_tension" in Joint(sunk, case).having("not_covered")
    assert Joint(rivets(mm(t=35) | {"count": 2}), PULL, **SY).used("bolts.rivet_grip") == derived(70 / 90)
    assert "bolts.rivet_grip_pressed" in Joint(rivets(mm(t=70) | {"count": 2}), PULL, **SY).having("fail")


def test_packing_reduces_shear_and_not_bearing():
    joint = Joint(group(**mm(packing=12)), PULL, **SY)
    assert joint["F_v_b_Rd"] == derived(180 / 196 * 0.6 * 800 * 245 / 1250)
    assert joint["F_b_Rd"] == derived(2.5 * (40 / 66) * 430 * 200 / 1250)
    assert "8-5-12-shear" in errata(joint)


@pytest.mark.parametrize(("t", "status"), [(10, "pass"), (3, "fail")])
def test_a_small_bolt_in_a_wide_hole_needs_bearing_as_strong_as_its_shear(t, status):
    joint = Joint(group(mm(t=t), size="M12", **mm(d_0=14, e_1=30, p_1=40)), kn(V_1_Ed=20), **SY)
    bearing, shear = 2.5 * (40 / 42 - 0.25) * 430 * 12 * t, 0.85 * 0.6 * 800 * 84.3
    assert joint.used("plate 1.small_bolts") == derived(shear / bearing)
    assert joint.status == status


@pytest.mark.parametrize(
    ("element", "check", "ratio"),
    [
        (group({"compression": False}, **mm(e_2=155)), "greatest_edge_distance_sheltered", 155 / 150),
        (group(mm(t=20), **mm(e_2=250)), "greatest_edge_distance_sheltered", 250 / 240),
        (group(exposure="weathering", **mm(e_2=100)), "greatest_edge_distance", 100 / 80),
        (group({"compression": False}, **mm(p_1=150)), "greatest_pitch_tension", 150 / 140),
        (
            group({"steel": steel(355, 510), "compression": True}, **mm(e_2=118)),
            "edge_local_buckling",
            118 / (140 * (235 / 355) ** 0.5),
        ),
    ],
)
def test_greatest_spacings_beside_those_of_en(element, check, ratio):
    joint = Joint(element, PULL, **SY)
    assert joint.used(f"plate 1.{check}") == derived(ratio)
    assert ("8-5-1-4-either" in errata(joint)) == ("exposure" not in element["bolts"])
    settled = changed(element, bolts={"exposure": element["bolts"].get("exposure", "sheltered")})
    assert Joint(settled, PULL).status == ("fail" if check == "edge_local_buckling" else "pass")


@pytest.mark.parametrize(
    ("element", "case", "part", "ratio"),
    [
        (group() | {"plates": [plate(8), plate(20, **mm(e_2=100))]}, PULL, "plate 2", 100 / 72),
        (starter("gusset", plate=mm(e_1=130)), kn(N_t_Ed=50), "gusset", 130 / 80),
        (starter("gusset", bolts=mm(e_1=130)), kn(N_t_Ed=50), "brace", 130 / 80),
        (starter("fin_plate"), kn(V_Ed=50), "beam", 40 / (40 + 4 * 11.1)),
        (starter("fin_plate", plate=mm(t=12, h=455)), kn(V_Ed=50), "plate", 135 / (40 + 4 * 11.1)),
        (starter("splice", flange_cover=mm(t=8)), kn(M_Ed=50), "flange", 45 / 72),
        (starter("end_plate_joint", plate=mm(above=200)), kn(M_Ed=50), "plate", 160 / (40 + 4 * 20.5)),
    ],
)
def test_the_thinner_outer_plate_limits_every_free_edge(element, case, part, ratio):
    exposed = {key: {"exposure": "exposed"} for key in element if key.endswith("bolts")}
    joint = Joint(changed(element, **exposed), case, **SY)
    assert joint.used(f"{part}.greatest_edge_distance") == derived(ratio)


def test_a_force_across_limits_the_spacing_of_the_lines():
    element, case = group({"compression": False}, exposure="sheltered", **mm(p_2=150)), kn(V_2_Ed=10)
    assert Joint(element, case, **SY).used("plate 1.greatest_pitch_loaded_across") == derived(150 / 140)
    assert Joint(element, PULL, **SY).status == "pass"


@pytest.mark.parametrize(
    ("holes", "syrian", "european"),
    [
        ({}, 1 / 1.25, 1 / 1.25),
        ({"holes": "oversize"}, 0.85 / 1.4, 0.85 / 1.25),
        ({"holes": "short_slot", "slot": "along"}, 0.85 / 1.4, 0.76 / 1.25),
        ({"holes": "long_slot", "slot": "along"}, 0.7 / 1.4, 0.63 / 1.25),
        ({"holes": "long_slot", "slot": "across"}, 0.7 / 1.25, 0.7 / 1.25),
    ],
)
def test_slip(holes, syrian, european):
    element, friction = group(category="C", surface="B", **holes), 0.4 * 0.7 * 800 * 245 / 1e3
    joint = Joint(element, PULL, **SY)
    assert joint["F_s_Rd"] == derived(syrian * friction)
    assert Joint(element, PULL)["F_s_Rd"] == derived(european * friction)
    assert "8-5-8-3-factors" in errata(joint)


def test_category_c_holds_the_net_section_to_yield():
    joint = Joint(group(category="C", surface="B"), PULL, **SY)
    assert joint.used("plate 1.plate_tension") == derived(50e3 / ((150 - 44) * 10 * 275 / 1.1))


def test_large_holes_need_category_c():
    assert Joint(group(holes="oversize"), PULL).status == "pass"
    assert Joint(group(holes="oversize"), PULL, **SY).status == "not_covered"
    cases = PULL, {**PULL, "serviceability": True}
    assert "bolts.slip" in Joint(group(holes="oversize", category="B", surface="A"), *cases, **SY).having(
        "fail"
    )


def test_a_small_bolt_in_a_wide_hole_has_no_slip_factor():
    element = group(size="M12", category="C", surface="A", **mm(d_0=14))
    assert "bolts.slip" in Joint(element, PULL, **SY).having("not_covered")


def test_clearances():
    assert Joint(group(size="M27", **mm(d_0=29)), PULL, **SY).used("bolts.hole_clearance") == derived(29 / 30)
    slots = group(size="M14", holes="short_slot", slot="across", category="C", surface="A")
    assert Joint(slots, PULL, **SY).used("bolts.slot_length") == derived(20 / 18)


def test_a_small_bolt_needs_that_bearing_across_too():
    bolts = {"size": "M12", "columns": 1, "p_2": None, **mm(d_0=14, p_1=60, e_1=45, e_2=21)}
    element = group(mm(t=5), **bolts)
    shear, bearing = 0.85 * 0.6 * 800 * 84.3, 2.5 * (21 / 42) * 430 * 12 * 5
    assert Joint(element, kn(V_1_Ed=5), **SY).status == "pass"
    across = Joint(element, kn(V_2_Ed=5), **SY)
    assert across.having("fail") == {"plate 1.small_bolts_across"}
    assert across.used("plate 1.small_bolts_across") == derived(shear / bearing)


@pytest.mark.parametrize(("pitch", "is_listed"), [(190, False), (210, True)])
def test_a_long_pitch_in_a_sheltered_t_stub_is_listed(pitch, is_listed):
    element = starter("t_stub")
    element["bolts"] |= mm(p_1=pitch)
    assert ("The greatest pitch" in Joint(element, kn(N_t_Ed=50), **SY).not_checked) == is_listed


# Blocks and angles


def test_block_shear_of_a_fin_plate_and_its_beam():
    element, case = starter("fin_plate", plate={"steel": S275}, beam={"steel": S275}), kn(V_Ed=100)
    joint, stress = Joint(element, case, **SY), 275 / (ROOT_3 * 1.1e3)
    # L_v + L_1 + L_2 is 406 mm, so L_3 governs: 360 mm, under (360 - 110) 430 / 275.
    assert joint["V_Rd_block_plate"] == derived(360 * 10 * stress)
    assert joint["V_Rd_block_beam"] == derived((280 + 90 + (100 - 2.5 * 22) * 430 / 275) * 11.1 * stress)
    torn = 0.5 * 430 * (110 - 33) * 10 / 1250 + 275 * (320 - 99) * 10 / (ROOT_3 * 1e3)
    assert Joint(element, case)["V_Rd_block_plate"] == derived(torn)


def test_block_shear_counts_five_diameters_of_end():
    element = starter("fin_plate", beam={"steel": S275, **mm(e_1=130)})
    joint = Joint(element, kn(V_Ed=100), **SY)
    assert joint["beam.L_v_eff"] == derived(280 + 5 * 22 + 45 * 430 / 275)
    assert "8-5-2-2-sizes" in errata(joint)


def test_an_end_plate_has_two_blocks_of_one_line():
    element = starter("partial_end_plate", plate={"steel": S275})
    length = min(210 + 40 + (35 - 11) * 430 / 275, 290, (290 - 88) * 430 / 275)
    assert Joint(element, kn(V_Ed=100), **SY)["V_Rd_block_plate"] == derived(
        2 * length * 2750 / (ROOT_3 * 1100)
    )


def test_a_bracket_takes_block_shear_too():
    joint = Joint(group(), kn(V_2_Ed=50, M_Ed=1), **SY)
    assert joint.used("across 1.block_shear") == derived(50e3 / (150 * 2750 / (ROOT_3 * 1.1)))


def test_a_cross_force_alone_takes_block_shear():
    element = group({"part_of_member": True}, **mm(p_1=60, e_2=140))
    length = 70 + 5 * 22 + (40 + 60 - 2.5 * 22) * 430 / 275
    joint = Joint(element, kn(V_2_Ed=200), **SY)
    assert joint.used("across 1.block_shear") == derived(200e3 / (275 * 10 * length / (ROOT_3 * 1.1)))


def test_a_compressed_angle_is_held_to_its_net_section():
    element = {
        "type": "gusset",
        "brace": {"section": "L 100x100x10", "steel": S275},
        "plate": plate(15, **mm(b=300, L_cr=100)),
        "bolts": {"size": "M20", "grade": "8.8", "rows": 1, **mm(e_1=50, e_2=40)},
    }
    joint = Joint(element, kn(N_c_Ed=50), **SY)
    assert joint.used("brace.angle_end_compression") == derived(50 / (2 * (40 - 11) * 10 * 430 / 1250))


def test_a_strut_is_held_to_it_too():
    keys = {"section": "L 100x100x10", "steel": S275, "length": "1 m", "N_c_Ed": "50 kN", **SY}
    ends = {"end_connection": "bolted", "connected_leg": "h", "n_bolts": 1, **mm(d_0=22, e_2=40)}
    used = Checked(**keys, **ends).checks["angle_end_compression"]["utilisation"]
    assert used == derived(50 / (2 * (40 - 11) * 10 * 430 / 1250))


def flat_brace(**bolts):
    usual = {"size": "M20", "grade": "10.9", "rows": 3, **mm(p_1=70, e_1=50)}
    brace, gusset = {"section": "FL 80x10", "steel": S275}, plate(15, S275, **mm(b=150, L_cr=50))
    return {"type": "gusset", "brace": brace, "plate": gusset, "bolts": usual | bolts}


def test_large_holes_are_deducted_in_compression():
    case = kn(N_c_Ed=150)
    joint = Joint(flat_brace(holes="oversize", category="C", surface="A"), case, **SY)
    assert joint.used("brace.large_holes_compression") == derived(150 / ((80 - 24) * 10 * 0.25))
    assert joint.used("gusset.large_holes_compression") == derived(150 / ((150 - 24) * 15 * 0.25))
    assert joint.having("fail") == {"brace.large_holes_compression"}
    assert Joint(flat_brace(), case, **SY).status == "pass"


def test_an_angle_welded_by_its_short_leg_is_an_equal_angle_in_compression():
    """L 150x90x10 has 23.2 cm2 in the tables, and loses 60 mm of its free leg."""
    angle, used = {"section": "L 150x90x10", "steel": S275}, pytest.approx(100 / (1720 * 0.25), rel=0.005)
    ends = {"end_connection": "welded", "connected_leg": "b"}
    member = Checked(**angle, **ends, length="0.5 m", N_c_Ed="100 kN", **SY)
    assert member.checks["angle_weld_compression"]["utilisation"] == used
    element = changed(
        flat_brace(), brace=angle | {"connected_leg": "b"}, bolts=None, weld=mm(a=6, length=250)
    )
    assert Joint(element, kn(N_c_Ed=100), **SY).used("brace.angle_weld_compression") == used


@pytest.mark.parametrize(("top", "strength"), [(SY, 430), (PRINTED, 275)])
def test_the_guides_net_sections_follow_the_reading_of_7_8(top, strength):
    stress, pull = 0.9 * strength / 1250, kn(N_t_Ed=50)
    assert Joint(flat_brace(), pull, **top)["N_g_Rd"] == derived(min(150 * 0.25, 128 * stress) * 15)
    tied = Joint(starter("fin_plate", plate={"steel": S275}), kn(N_tie_Ed=50), **top)
    assert tied["tying_plate.N_Rd_net_tying"] == derived((360 - 110) * 10 * stress)
    channel = Joint(changed(flat_brace(), brace={"section": "UPN 100"}), pull, **top)
    lag = (1 - 15.5 / 140) * (1350 - 22 * 6)  # the tables' centroid and area
    assert channel["N_u_lag_Rd"] == pytest.approx(lag * stress, rel=0.01)
    net = 10 * (150**3 / 12 - 2 * (22 * 35**2 + 22**3 / 12)) / 75
    bent = Joint(group(), kn(M_Ed=1), **top)
    assert bent["M_p_Rd"] == derived(min(37500 * 0.25, net * stress) / 1e3)


# Welds


@pytest.mark.parametrize(
    ("f_y", "f_u", "syrian", "european"),
    [
        (235, 360, 0.8, 0.8),
        (275, 390, 0.8, 0.85),
        (275, 410, 0.825, 0.85),
        (275, 430, 0.85, 0.85),
        (355, 470, 0.85 + 0.05 * 40 / 60, 0.9),
        (355, 490, 0.9, 0.9),
        (355, 510, 0.9, 0.9),
        (420, 500, 1, 1),
    ],
)
def test_table_8_7(f_y, f_u, syrian, european):
    element, case = welds(steel=steel(f_y, f_u)), kn(V_y_Ed=100)
    joint = Joint(element, case, **SY)
    assert joint.used("welds.weld_stress") == derived(50 / (f_u / (ROOT_3 * syrian * 1.25)))
    assert Joint(element, case)["beta_w"] == european
    assert ("table-8-7-range" in errata(joint)) == (f_y > 355)


@pytest.mark.parametrize(("length", "throat", "least"), [(35, 3, 40), (45, 8, 48)])
def test_least_length(length, throat, least):
    joint = Joint(welds(line(0, 0, length, 0), **mm(a=throat)), kn(V_y_Ed=1), **SY)
    assert joint.used("sizes.weld_length") == derived(least / length)
    assert "8-6-5-1-length" in errata(joint)


def test_a_thin_short_weld_does_not_hide_behind_a_thick_one():
    element = welds(line(0, 0, 35, 0, a="3 mm"), line(0, 50, 50, 50, a="8 mm"))
    assert Joint(element, kn(V_y_Ed=1)).status == "pass"
    assert Joint(element, kn(V_y_Ed=1), **SY).having("fail") == {"sizes.weld_length_thinner"}


def test_a_weld_on_one_side_may_be_pushed_but_not_pulled():
    element = welds(line(0, 0, 200, 0), **mm(eccentricity=2))
    assert Joint(element, kn(N_Ed=5)).status == "pass"
    assert Joint(element, kn(N_Ed=5), **SY).status == "fail"
    assert Joint(element, kn(N_Ed=-5), **SY).status == "pass"
    lifted = Joint(element, {"N_Ed": "-5 kN", "M_z_Ed": "0.5 kNm"}, **SY)  # 15 MPa of bending against 5
    assert lifted.having("fail") == {"welds.one_sided_weld"}


def test_a_single_line_takes_a_force_along_it_and_none_across():
    element = welds(line(0, 0, 200, 0))
    assert Joint(element, kn(V_y_Ed=50), **SY).status == "pass"
    across = Joint(element, kn(V_z_Ed=50), **SY)
    assert across.status == "not_covered"
    assert "across a single line" in across.reason


def test_a_thin_tube_is_outside_the_weld_rules():
    element = changed(welds(around="SHS 80x80x3", **mm(t=3, a=3)), lines=None)
    assert Joint(element, kn(N_Ed=5)).status == "pass"
    assert Joint(element, kn(N_Ed=5), **SY).status == "not_covered"


@pytest.mark.parametrize(("throats", "action"), [(11, "throat"), (13, "parent")])
def test_a_t_butt_needs_throats_as_thick_as_its_stem(throats, action):
    element = welds(line(0, 0, 200, 0), kind="t_butt", **mm(a=throats, c_nom=2))
    joint = Joint(element, kn(N_Ed=50), **SY)
    assert joint["weld_action"] == action
    assert "8-6-6-3-throats" in errata(joint)


def test_an_unstiffened_flange():
    lines = line(0, 0, 180, 0), line(0, 12, 180, 12)
    element = welds(*lines, on_flange={"section": "HEB 200", "steel": S275}, **mm(b=180))
    width, case = 9 + 2 * 18 + 7 * 15, kn(N_Ed=50)
    for top, needed in (({}, 180 * 275 / 430), (SY, 0.7 * 180), (PRINTED, 0.7 * 200)):
        joint = Joint(element, case, **top)
        assert joint.used("welds.flange_needs_no_stiffener") == derived(needed / width)
        assert ("8-6-8-width" in errata(joint)) == bool(top)


def test_a_welded_joint_takes_the_same_limit():
    width = 10 + 2 * 21 + 7 * 17  # HEB 240, under the 190 mm flange of an IPE 450
    for top, needed in ((SY, 0.7 * 190), (PRINTED, 0.7 * 240)):
        joint = Joint(starter("welded_joint"), kn(M_Ed=50), **top)
        assert joint.used("joint.flange_needs_no_stiffener") == derived(needed / width)


def test_a_weld_has_four_fifths_of_its_brace():
    element = {
        "type": "gusset",
        "brace": {"section": "FL 100x10", "steel": S275},
        "plate": plate(15, S275, **mm(b=300)),
        "weld": mm(a=4, length=100),
    }
    joint, resistance = Joint(element, kn(N_t_Ed=20), **SY), 2 * 100 * 4 * 430 / (ROOT_3 * 0.85 * 1.25)
    assert joint.used("weld.weld_four_fifths_brace") == derived(0.8 * 1000 * 250 / resistance)
    assert (joint.status, Joint(element, kn(N_t_Ed=20)).status) == ("fail", "pass")


def test_a_gussets_edge_has_four_fifths_of_its_brace():
    element = changed(flat_brace(), edge={**mm(a=3, length=80), "angle": "90 deg"})
    joint, resistance = Joint(element, kn(N_t_Ed=20), **SY), 2 * 80 * 3 * 430 / (ROOT_3 * 0.85 * 1.25)
    assert joint.used("edge.weld_four_fifths_edge") == derived(0.8 * 0.9 * 580 * 430 / 1.25 / resistance)
    assert (joint.status, Joint(element, kn(N_t_Ed=20)).status) == ("fail", "pass")


def test_a_t_stubs_weld_has_four_fifths_of_its_flange():
    element = starter("t_stub", tee={"steel": S275}, **mm(weld=4))
    joint, resistance = Joint(element, kn(N_t_Ed=20), **SY), 2 * 4 * 430 / (ROOT_3 * 0.85 * 1.25)
    yield_lines = 20**2 * 250 / (49 - 0.8 * 4 * 2**0.5)
    assert joint.used("weld.weld_four_fifths_stub") == derived(0.8 * yield_lines / resistance)


@pytest.mark.parametrize(("weld", "t", "throat"), [("other_flange", 15.6, 6), ("web", 10.1, 3)])
def test_a_moment_joints_weld_has_four_fifths_though_it_is_not_pulled(weld, t, throat):
    element = starter("end_plate_joint", welds=mm(flange=8.5, bottom_flange=6, web=3))
    element["bolts"] |= {"tension_rows": ["-40 mm"]}
    full = 2**0.5 * t * 275 / 1.1 / (2 * 430 / (0.85 * 1.25))
    joint = Joint(element, {"M_Ed": "80 kNm"}, **SY)
    assert joint.used(f"{weld}_weld.weld_four_fifths") == derived(0.8 * full / throat)


@pytest.mark.parametrize(
    ("throats", "stiffened", "is_held"),
    [
        (mm(flange=9, bottom_flange=5.3), None, True),
        (mm(flange=5.3), "top", True),
        (mm(flange=9, bottom_flange=5.3), "bottom", False),
    ],
)
def test_a_pushed_flange_on_an_unstiffened_column_is_welded_for_its_full_strength(
    throats, stiffened, is_held
):
    stiffeners = stiffened and plate(15, at=stiffened, **mm(b=100, weld=8))
    element = {
        "type": "welded_joint",
        "beam": {"section": "IPE 450", "steel": "S275"},
        "column": changed({"section": "HEB 260", "steel": "S275", "continuous": True}, stiffeners=stiffeners),
        "welds": throats | mm(web=5),
    }
    joint, check = Joint(element, kn(M_Ed=60), **SY), "other_flange_weld.weld_on_bare_flange"
    assert (joint.status, check in joint.checks) == ("fail" if is_held else "pass", is_held)
    if is_held:
        assert joint.used(check) == derived(2**0.5 * 14.6 * 250 / (2 * 430 / (0.85 * 1.25)) / 5.3)


def test_a_pushed_flanges_weld_takes_the_weaker_steel():
    element = starter(
        "end_plate_joint",
        beam={"steel": "S355"},
        plate={"steel": "S235"},
        welds=mm(flange=10, web=7, bottom_flange=6.8),
    )
    full = 2**0.5 * 15.6 * 355 / 1.1 / (2 * 360 / (0.8 * 1.25))
    joint = Joint(element, kn(M_Ed=150), **SY)
    assert joint.used("other_flange_weld.weld_four_fifths") == derived(0.8 * full / 6.8)


def test_a_stiffeners_weld_has_the_least_length():
    stiffeners = plate(15, at="bottom", **mm(b=50, weld=8, snipe=20))
    joint = Joint(starter("end_plate_joint", column={"stiffeners": stiffeners}), kn(M_Ed=150), **SY)
    assert joint.used("stiffeners.weld_length_stiffener") == derived(6 * 8 / (50 - 20))


@pytest.mark.parametrize(("kind", "status"), [("partial_butt", "fail"), ("full_butt", "pass")])
def test_a_partial_butt_weld_has_a_fillets_least_length(kind, status):
    lines = line(0, 0, 30, 0), line(0, 100, 30, 100)
    element = changed(welds(*lines, kind=kind), a=None if kind == "full_butt" else "6 mm")
    assert Joint(element, kn(V_y_Ed=5), **SY).status == status


@pytest.mark.parametrize(("length", "status"), [(450, "not_covered"), (650, "pass")])
def test_a_steep_haunchs_flange_is_not_pulled_through_fillets(length, status):
    """350 mm in 450 mm opens the faces to 128 degrees, and in 650 mm to 118."""
    element = starter(
        "end_plate_joint",
        beam={"section": "IPE 400"},
        haunch=mm(depth=350, length=length),
        bolts={"shear_rows": ["600 mm", "680 mm"]},
    )
    assert Joint(element, kn(M_Ed=-100), **SY).checks["flange_weld.weld_faces"]["status"] == status


def test_staggered_lines_lie_no_closer_than_others():
    def staggered(gauge):
        at = [[f"{60 * i} mm", f"{gauge * (i % 2)} mm"] for i in range(4)]
        return Joint(group(rows=None, columns=None, p_1=None, p_2=None, at=at), PULL, **SY)

    assert staggered(30).status == "not_covered"
    assert staggered(60).status == "pass"
    assert staggered(60)["k_lines"] == derived(2 / 3 + (60 / 22 - 2.4) / 0.6 / 3)


def test_the_other_part_must_be_thick_enough_to_weld_too():
    joint = Joint(starter("partial_end_plate", plate=mm(t=3)), kn(V_Ed=5), **SY)
    assert "weld.weld_thickness" in joint.having("not_covered")


# Splices and joints


def test_a_compressed_splice_takes_a_fortieth_of_its_force_as_shear():
    element, case = starter("splice", member={"steel": S275}), kn(N_c_Ed=800)
    assert Joint(element, case, **SY)["V_least"] == derived(20)
    assert Joint(element, case)["V_least"] == derived(0.025 * 9882 * 0.275)
    joint = Joint(starter("end_plate_splice"), case, **SY)
    assert joint.used("joint.splice_least_shear") == derived(20 / joint["V_bolts_Rd"])


@pytest.mark.parametrize(("frame", "slope", "upper"), [("braced", 8, (20, 3)), ("unbraced", 25, (25, 4))])
@pytest.mark.parametrize("share", [0.5, 0.8, 1.3])
def test_figure_8_32(frame, slope, upper, share):
    """Against a walk along the whole curve of EN 1993-1-8 6.3.1."""
    given = {"M_pl_b_Rd": "400 kNm", "M_j_Rd": f"{400 * share} kNm"}
    element, case = starter("welded_joint", frame=frame, assumed="rigid"), {**kn(M_Ed=50), "given": given}
    moments = [m / 600 for m in range(1, 601) if m / 600 <= share]
    limits = [m / slope if m <= 2 / 3 else (7 * m - upper[1]) / upper[0] for m in moments]
    needed = max(m * max(1.5 * m / share, 1) ** 2.7 / phi for m, phi in zip(moments, limits, strict=True))
    printed, syrian = Joint(element, case, **SY, reading="as-printed"), Joint(element, case, **SY)
    assert printed["S_rigid"] == derived(needed * printed["EI_span"])
    assert syrian["S_rigid"] == derived(slope * syrian["EI_span"])


def test_a_pinned_joint_has_a_quarter_of_full_strength():
    joint = Joint(starter("welded_joint", beam={"steel": S275}), kn(M_Ed=50), **SY)
    assert joint["M_pinned"] == derived(0.25 * 1702 * 0.275 / 1.1)
    assert "8-9-6-3-classes" in errata(joint)


# Every type


@pytest.mark.parametrize("kind", TYPES)
def test_every_starter_passes(kind):
    result = codecheck.check(codecheck.Design(**SY, elements=[starter(kind)]))
    assert result.to_dict()["elements"][0]["status"] == "pass"


BRITTLE = steel(440, 490)
ON_FLANGE = {"on_flange": {"section": "HEB 300", "steel": BRITTLE}, **mm(b=100, a=8)}


@pytest.mark.parametrize(
    ("element", "case"),
    [
        (starter("pin", pin={"d": "40 mm", "steel": BRITTLE}), kn(F_Ed=50)),
        (starter("t_stub", backing=plate(10, BRITTLE)), kn(N_t_Ed=50)),
        (welds(line(0, 0, 100, 0), line(0, 12, 100, 12), **ON_FLANGE), kn(N_Ed=50)),
        (changed(welds(), lines=None, around="IPE 300", around_steel=BRITTLE, t="7 mm"), kn(V_z_Ed=50)),
    ],
)
def test_every_part_must_be_ductile(element, case):
    """490 / 440 is above EN's 1.1 and below the 1.2 of 4-2-2."""
    joint = Joint(element, case, **SY)
    assert joint.status == "not_covered"
    assert "4-2-2" in joint.reason


def test_verify_takes_a_syrian_hand_calculation():
    right, european = 2.5 * 430 * 200 / 1250, 1.5 * 430 * 200 / 1250
    for figure, agrees in ((right, True), (european, False)):
        case = {**PULL, "hand": {"F_b_Rd": f"{figure:.1f} kN"}}
        data = codecheck.verify(design_of(group(rows=1, **mm(e_1=70)), case, **SY)).to_dict()
        (line,) = data["elements"][0]["cases"][0]["hand"]
        assert (line["verdict"] == "correct") == agrees


BOLTED = [
    (random_group, ["V_1_Ed", "V_2_Ed", "M_Ed", "N_t_Ed"]),
    (random_gusset, ["N_t_Ed", "N_c_Ed"]),
    (random_splice, ["M_Ed", "V_Ed", "N_t_Ed", "N_c_Ed"]),
    (random_pin, ["F_Ed"]),
    *(
        (lambda rng, kind=kind: random_simple_joint(rng, kind), ["V_Ed", "N_tie_Ed"])
        for kind in ("fin_plate", "partial_end_plate", "angle_cleats")
    ),
]
WELDED = [
    random_weld_group,
    random_t_stub,
    random_column_base,
    random_hollow_joint,
]
SEEDS = range(4)


def assert_no_gap(result):
    cases = result.to_dict()["elements"][0]["cases"]
    reasons = " ".join(check.get("reason") or "" for case in cases for check in case["checks"])
    for slip in ("does not state", "o rule", "no finite value", "is impossible"):
        assert slip not in reasons


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize(("make", "forces"), BOLTED)
def test_random_bolted_connections(make, forces, seed):
    assert_no_gap(assert_sound(make, forces, seed, **PRINTED if seed % 2 else SY))


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("make", WELDED)
def test_random_welded_connections(make, seed):
    element = make(random.Random(seed)) | (PRINTED if seed % 2 else SY)
    assert_reasons_are_plain(element)
    forces = {key: value.split() for key, value in element.items() if key.endswith("_Ed")}
    if any(float(size) for size, _ in forces.values()):
        huge = {key: f"{float(size) * 1e5} {unit}" for key, (size, unit) in forces.items()}
        assert OneCaseJoint(element | huge).status != "pass"


@pytest.mark.parametrize("seed", SEEDS)
def test_random_moment_joints(seed):
    rng, design = random.Random(seed), None
    while design is None:
        joint, forces = random_moment_joint(rng)
        cases = (kn(**{key: force * scale for key, force in forces.items()}) for scale in (1, 1e4))
        try:
            design = design_of(joint, *cases, **SY)
        except ValidationError:
            continue
    result = codecheck.check(design)
    assert_no_gap(result)
    assert result.to_dict()["elements"][0]["cases"][1]["status"] != "pass"


def test_a_base_does_not_add_friction_to_its_anchors():
    """Four M24 class 8.8 by EN 1993-1-8 (6.2), and friction of 0.2 N."""
    base, case = starter("column_base"), kn(N_c_Ed=300, M_Ed=85, V_Ed=100)
    anchors = 4 * (0.44 - 0.0003 * 640) * 800 * 353 / 1.25e3
    syrian = Joint(base, case, **SY)
    assert (Joint(base, case)["V_j_Rd"], syrian["V_j_Rd"]) == (derived(anchors + 60), derived(anchors))
    assert syrian["U_anchor"] == derived(100 / anchors + syrian["F_T_Ed"] / (1.4 * syrian["F_T_Rd"]))
    assert "8-11-2-shear" in errata(syrian)


@pytest.mark.parametrize("code", ["SY2020", "EN1993"])
def test_a_beams_end_under_a_cleat_has_a_greatest_edge_distance(code):
    bolts = {"size": "M20", "grade": "8.8", "rows": 2, "exposure": "exposed"}
    cleated = {
        "type": "cleat_joint",
        "beam": {"section": "IPE 360", "steel": "S275", "span": "7 m"},
        "column": {"section": "HEB 220", "steel": "S275", "continuous": True},
        "cleats": {"section": "L 200x100x14", "b": "180 mm", "steel": "S275"},
        "bolts": bolts | mm(p_2=100, offset=55, p_1=55, e_1=100),
        "gap": "5 mm",
        "frame": "braced",
    }
    joint = Joint(cleated, {"M_Ed": "10 kNm"}, code=code)
    assert joint.used("flange.greatest_edge_distance") == derived(100 / (40 + 4 * 12.7))  # 8-5-1-4(1)


@pytest.mark.parametrize(("detail", "listed"), [("12-8-6/9", True), ("12-8-6/7", False)])
def test_a_tubes_fillet_in_fatigue_lists_its_least_throat(detail, listed):
    tube = {"type": "fatigue", "steel": "S275", "t": "6 mm", "access": "easy", "consequence": "fail_safe"}
    joint = Joint(tube | {"detail": detail}, {"Delta_sigma": "30 MPa", "cycles": 1e6}, code="SY2020")
    assert ("12-6-2-2(4)" in joint.not_checked) == listed
