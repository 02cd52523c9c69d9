"""Rare branches of SY2020, given their inputs in N and mm. Each names the place in the Syrian text, or is by hand."""

from math import radians

import pytest
from pytest import approx

from tests.clauses.values import refusal, value
from tests.elements.fatigue.building import Checked, history

MONO = {"shape": "mono", "b": 300, "t_f": 20, "b_bottom": 280, "t_bottom": 10, "t_w": 8}
LOADED = {"F_z_Ed": 1e5, "f_y": 275, "section_class": 4}


@pytest.mark.parametrize(("grade", "printed"), [("S355N", [355, 470]), ("S420N", [420, 500])])
def test_cold_formed_steels_of_table_4_1(grade, printed):
    assert [value(f, fabrication="cold", grade=grade, t_max=10) for f in ("f_y", "f_u")] == printed


def test_table_4_1_has_no_thick_cold_formed_steel():
    assert "Table 4-1 does not list" in refusal("f_y", fabrication="cold", grade="S355", t_max=41)


def test_holes_come_off_the_shear_area_that_they_lie_in():
    """By hand: two 22 mm holes in an 8 mm web, and two in each 10 mm flange."""
    holes = {"holes": "placed", "dA_web": 352, "dA_top": 440, "dA_bottom": 440}
    assert value("A_v_net_z", A_v_z=2400, **holes) == 2048
    assert value("A_v_net_y", A_v_y=3000, **holes) == 2120


def test_an_angle_bolted_by_its_short_leg():
    """Equation 7-9 by hand, for L 100x75x8 with a 22 mm hole: a_1 = (75 - 4 - 22) 8 and b_1 = (100 - 4) 8."""
    angle = {"shape": "angle", "h": 100, "b": 75, "t": 8, "connected_leg": "b"}
    angle |= {"holes": "none", "one_leg": "bolted", "d_0": 22}
    assert [value(part, **angle) for part in ("a_1_leg", "b_1_leg")] == [392, 768]


def test_a_holed_angle_adds_the_bending_of_its_net_section():
    """Equation 7-2 by hand: 100 / 250 + 0.2 + 0.1."""
    shares = {"u_net_y": 0.2, "u_net_z": 0.1, "u_M_y": 0.15, "u_M_z": 0.05}
    assert value("U_leg", holes="placed", N_t_Ed=100e3, N_leg_Rd=250e3, **shares) == approx(0.7)


@pytest.mark.parametrize(("load", "by_hand"), [("eccentric", 150e3), ("shear_length", 2 * 90e3)])
def test_a_plate_takes_the_block_that_suits_its_load(load, by_hand):
    blocks = {"F_Rd_block": 150e3, "V_eff_Rd": 90e3, "n_cut": 2}
    assert value("V_Rd_block_plate", block_load=load, **blocks) == by_hand


def test_cut_threads_lose_15_percent_in_tension():
    """Table 8-3 and 8-5-5(6) by hand, M20 8.8: 0.9 x 800 x 245 / 1.25 = 141.12 kN, and 0.85 of it."""
    assert value("F_t_Rd", bolt_class="8.8", f_ub=800, A_s=245, cut_threads="yes") == approx(119_952)


@pytest.mark.parametrize("code", ["SY2020", "EN1993"])
def test_no_stiffness_boundary_without_a_span(code):
    assert "span" in refusal("S_rigid", code)


def test_the_lesser_flange_of_a_monosymmetric_girder_spreads_the_load():
    """9-3(1) counts 25 t_f of it. By hand, a stiffener bears on (280 - 8) / 2 less its 20 mm snipe."""
    assert (value("t_fF", **MONO), value("b_fF", **MONO)) == (10, 250)
    assert value("b_bearing", **MONO, stiffener_b=140, stiffener_snipe=20, h_w=800, d_web=786) == 116


@pytest.mark.parametrize(("spacing", "by_hand"), [(1000, 240), (200, 200)])
def test_stiffeners_do_not_share_their_web(spacing, by_hand):
    """9-6(1): 30 epsilon t_w, which is 240 mm for 8 mm of S235."""
    assert value("b_eff_span", stiffener_t=12, a_st=spacing, f_y=235, t_w=8) == approx(by_hand)


@pytest.mark.parametrize(("torque", "warping", "by_hand"), [(0, 0, 150), (1e6, 40, 190), (1e6, 140, 275)])
def test_flange_stress_under_a_transverse_force(torque, warping, by_hand):
    """By hand: 0.6 of 275 / 1.1 is 150 MPa. Warping adds to it, up to yield."""
    assert value("sigma_f_Ed", **LOADED, eta_1=0.6, T_Ed=torque, sigma_w_Ed=warping) == approx(by_hand)


def test_compression_counts_in_web_crippling():
    """By hand: 200 kN on 4400 mm2 at 275 / 1.1 MPa, which is 1100 kN."""
    assert value("u_F_N", N_c_Ed=200e3, A=4400, f_y=275, section_class=1) == approx(2 / 11)


@pytest.mark.parametrize(("bolt", "printed"), [(24, 32), (27, 37)])
def test_short_slots_of_11_5_2(bolt, printed):
    """d + 8 mm for M24, and d + 10 mm from M27."""
    assert value("l_slot_most", hole_type="short_slot", d_b=bolt) == printed


def test_peak_shear_stress_stays_elastic():
    """12-1-3(1) by hand: S355 yields in shear at 204.96 MPa."""
    found = Checked(history([-210, 20], 10, key="tau"))
    assert found.ratios["elastic_shear_stress"] == approx(210 / 204.96, rel=1e-4)
    assert found.status == "fail"


def test_categories_that_tables_12_4_and_12_7_lack():
    assert "Table 12-4" in refusal("Delta_sigma_C", lattice_joint="gap_K", detail_category="80")
    assert "starred" in refusal("Delta_sigma_C", modified_curve="yes", detail_category="50")


@pytest.mark.parametrize(
    ("tube", "joint", "printed"),
    [
        ("circular", "gap_K", [1.3, 1.0, 1.5]),
        ("circular", "gap_N", [1.4, 1.8, 1.5]),
        ("circular", "overlap_K", [1.2, 1.0, 1.5]),
        ("circular", "overlap_N", [1.25, 1.65, 1.5]),
        ("rectangular", "gap_K", [1.5, 1.0, 1.5]),
        ("rectangular", "gap_N", [1.6, 2.2, 1.5]),
        ("rectangular", "overlap_K", [1.3, 1.0, 1.5]),
        ("rectangular", "overlap_N", [1.4, 2.0, 1.5]),
    ],
)
def test_tables_12_5_and_12_6(tube, joint, printed):
    members = ("diagonal", "vertical", "chord")
    found = [value("k_secondary", lattice_tube=tube, lattice_joint=joint, lattice_member=m) for m in members]
    assert found == printed


def test_detail_9_of_table_12_8_1_is_a_bolt_in_shear():
    assert value("shear_in", fatigue_detail="12-8-1/9") == "fitted_bolt"


@pytest.mark.parametrize(("joint", "printed"), [("overlap_N", "50"), ("gap_K", "36")])
def test_equal_walls_in_table_12_8_7(joint, printed):
    sizes = {"t_lattice_0": 8, "t_lattice_i": 8, "b_lattice_0": 160, "h_lattice_0": 160, "b_lattice_i": 80}
    layout = {"theta_lattice": radians(45), "e_lattice": 0, "g_lattice": 50, "overlap_lattice": 0.5}
    found = value("detail_category", lattice_joint=joint, lattice_tube="rectangular", **sizes, **layout)
    assert found == printed
