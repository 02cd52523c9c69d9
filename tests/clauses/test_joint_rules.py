"""Single rules of EN 1993-1-8 and of the research models, given their inputs in N and mm. By hand unless said."""

from functools import partial
from math import radians

import pytest
from pytest import approx

from tests.clauses.values import refusal, value

en = partial(value, code="EN1993")
PLATES = {"fabrication": "welded", "h": 200, "b": 100, "t_f": 10, "t_w": 6, "r": 0, "a_weld": 4}


def test_a_preloaded_injection_bolt_adds_slip_to_resin():
    """Table 3.5 with l_1 / l_2 = 2.5: beta = 1, on twice the 10 mm outer ply. 1.2 x 20 x 20 x 130 = 62.4 kN."""
    resin = {"t_inner": 25, "t_outer": 10, "d_b": 20, "k_s_resin": 1, "f_resin": 130}
    assert en("F_r_Rd", category="C", F_s_Rd=50e3, **resin) == approx(50e3 + 62.4e3)


def test_the_welds_of_a_welded_column_stand_for_its_root_radius():
    """4.10 and 6.2.6.2(1): a 4 mm throat has a 5.657 mm leg."""
    assert en("s_root", **PLATES) == approx(5.657, abs=1e-3)
    assert en("b_web", shape="I", **PLATES) == approx(17.314, abs=1e-3)
    assert en("b_through", shape="I", **PLATES) == 70


@pytest.mark.parametrize(("stiffness", "name"), [(2e9, "pinned"), (2.1e9, "semi_rigid")])
def test_a_joint_is_pinned_up_to_half_the_stiffness_of_its_beam(stiffness, name):
    springs = {"c_panel": 0.2, "c_web": 0.1, "c_tension": 0.3}
    beam = {"L_span": 6000, "EI_span": 4e9, "k_rigid": 8}
    assert en("stiffness_class", S_j_ini=stiffness, **springs, **beam) == name


def test_table_6_3_ends_at_a_beta_of_2():
    assert "0 to 2" in refusal("omega_t", "EN1993", beta=2.1)


@pytest.mark.parametrize(("end", "by_hand"), [(40, 1.0), (80, 1.25)])
def test_bearing_stiffness_of_a_single_row(end, by_hand):
    """Table 6.11: e / 4d + 0.5, up to 1.25."""
    assert en("k_b_hole", e_1=end, d_b=20) == approx(by_hand)


def test_a_brace_wider_than_the_bore_cannot_punch_it():
    """Table 7.5, 190 on 200 x 10: 4.85 x 355 x 100 x 190 x 3.1623 x 0.95 = 98.28 kNm. Punching gives 73.99."""
    joint = {"chord_shape": "CHS", "hollow_kind": "T", "b_0": 200, "t_0": 10, "gamma_0": 10, "b_1": 190}
    found = en("M_ip_1_Rd", **joint, f_y_0=355, f_y_1=355, k_p=1, theta_1=radians(90))
    assert found == approx(98.28e6, rel=1e-4)


def test_with_no_strut_the_smaller_brace_stands_for_it():
    assert en("d_strut", chord_shape="CHS", N_1_c_Ed=0, N_2_c_Ed=0, b_1=114.3, b_2=88.9) == 88.9


@pytest.mark.parametrize(("beta", "least"), [(0.95, 400e3), (0.9, 300e3)])
def test_table_7_12_checks_punching_only_up_to_1_less_1_over_gamma(beta, least):
    modes = {"N_face_1_Rd": 500e3, "N_brace_1_Rd": 400e3, "N_punch_1_Rd": 300e3, "N_shear_1_Rd": 450e3}
    joint = {"chord_shape": "RHS", "hollow_kind": "K", "gamma_0": 12.5, "k_steel": 1, "k_round_1": 1}
    assert en("N_1_Rd", beta_0=beta, **joint, **modes) == least


def test_hardening_moduli_end_at_s355():
    """Faella et al., in Table 3.2 of Alrayes (2013)."""
    assert en("E_h", f_y_spring=235) == 5500
    assert "up to S355" in refusal("E_h", "EN1993", f_y_spring=420)


def test_a_fin_plate_pulls_on_a_web_over_its_thickness_and_two_weld_legs():
    """A 5 mm throat has a 7.071 mm leg."""
    assert en("b_loaded", tying="yes", t_fin=10, a_t=5) == approx(24.142, abs=1e-3)


@pytest.mark.parametrize(
    ("force", "moment", "state"),
    [("N_t_Ed", 19e6, "both_pulled"), ("N_c_Ed", 19e6, "both_pushed"), ("N_t_Ed", 21e6, "opposed")],
)
def test_an_axial_force_outdoes_a_moment_of_half_its_size_times_the_lever_arm(force, moment, state):
    """100 kN on flanges 400 mm apart puts 50 kN in each, as 20 kNm does."""
    forces = {"N_t_Ed": 0, "N_c_Ed": 0, force: 100e3, "M_j_Ed": moment}
    assert en("flange_forces", z_flanges=400, z_beam=400, tension_flange="top", **forces) == state
