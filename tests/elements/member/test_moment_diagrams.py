"""What a stated moment diagram earns. Expected values are worked by hand here."""

from math import pi

import pytest
from pytest import approx

from tests.support import Checked

BEAM_COLUMN = {"N_c_Ed": "50 kN", "M_y_Ed": "20 kNm", "ltb_method": "rolled"}


def test_a_diagram_earns_no_credit_where_the_restraints_lie_elsewhere():
    whole, segment = (
        Checked(**BEAM_COLUMN, psi_y=0),
        Checked(**BEAM_COLUMN, psi_y=0, L_LT="2 m", L_cr_y="2 m"),
    )
    factors = ("C_1", "k_c", "C_mLT", "C_my")
    assert [whole[name] for name in factors] == approx([1.77, 1 / 1.33, 0.6, 0.6])
    assert [segment[name] for name in factors] == [1, 1, 1, 1]
    located = Checked(**BEAM_COLUMN, psi_y=0, L_LT="2.5 m", psi_LT=0.5, L_cr_y="4 m", bracing_y="ends")
    assert [located[name] for name in factors] == approx([1.31, 1 / 1.165, 0.8, 0.6])


SPAN = {"length": "5.7 m", "M_y_Ed": "88 kNm"}


def test_a_segments_own_ratio_does_not_hide_a_destabilising_load():
    keys = {**SPAN, "diagram_y": "point", "L_LT": "2.85 m", "psi_LT": 0}
    assert Checked(**keys)["C_2"] == approx(0.5 * 1.77 * 0.5)
    assert Checked(**keys, load_position="shear_centre")["C_2"] == 0


@pytest.mark.parametrize(
    ("keys", "status"),
    [
        ({**SPAN, "psi_y": 1, "psi_LT": -1}, "not_covered"),
        ({**SPAN, "diagram_y": "uniform", "given": {"z_g": "400 mm"}}, "not_covered"),
        ({"length": "0.6 m", "M_y_Ed": "180 kNm", "psi_y": -1}, "fail"),  # V = 600 kN, V_pl = 418 kN
        ({"length": "1 m", "M_y_Ed": "180 kNm", "psi_y": -1}, "not_covered"),  # V = 360 kN reduces M_c
        (
            {"section": "IPE 600", "steel": "S355", "N_c_Ed": "1 kN", "given": {"A_eff": "1450 cm2"}},
            "not_covered",
        ),
        ({"length": "5.7 m", "N_c_Ed": "330 kN", "M_y_Ed": "20 kNm", "waivers": True}, "fail"),
        (
            {"length": "5.7 m", "L_cr_y": "1 m", "L_cr_z": "1 m", "N_c_Ed": "940 kN", "M_y_Ed": "20 kNm"},
            "fail",
        ),
        ({"N_t_Ed": "500 kN", "M_y_Ed": "9 kNm", "given": {"N_u_Rd": "510 kN"}}, "not_covered"),
    ],
)
def test_inputs_that_leave_out_or_contradict_something_do_not_pass(keys, status):
    assert Checked(**keys).status == status


@pytest.mark.parametrize(
    ("diagram", "shear"),  # the larger support reaction of each textbook case, for M = 20 kNm on 5 m
    [
        ("udl", 16),
        ("point", 8),
        ("udl_fixed", 24),
        ("point_fixed", 16),
        ("udl_propped", 20),
        ("point_propped", 44 / 3),
    ],
)
def test_a_shear_that_is_left_out_is_taken_from_the_diagram(diagram, shear):
    keys = {"M_y_Ed": "20 kNm", "diagram_y": diagram}
    assert Checked(**keys)["V_M_z"] == approx(shear * 1e3)
    assert "implied_shear_z" not in Checked(**keys, V_z_Ed=f"{shear:.1f} kN").checks


def test_a_sway_mode_takes_0_9():
    assert Checked(**BEAM_COLUMN, psi_y=-1, L_cr_y="10 m", bracing_y="sway")["C_my"] == 0.9


def ordinates(*values, **keys):
    return Checked(**BEAM_COLUMN | {"M_y_Ed": [f"{value} kNm" for value in values]}, **keys)


def test_straight_ordinates_are_end_moments():
    assert ordinates(10, -5, -20).checks == Checked(**BEAM_COLUMN, psi_y=-0.5).checks


def test_ordinates_of_a_uniform_load():
    member = ordinates(0, 15, 20, 15, 0)
    assert member["M_y_Ed"] == 20e6
    assert ordinates(0, 15, 20, 15, 0, load_position="shear_centre")["C_1_eq"] == approx(
        1.127, abs=0.006
    )  # SN003
    assert (member["C_my"], member["z_g"]) == (0.95, 165)


def test_ordinates_with_unequal_end_moments():
    # End moments -20 and 10 with a free moment of 15: M_s is 13.75, at three quarters.
    member = ordinates(-20, -1.25, 10, 13.75, 10)
    assert member["C_my"] == approx(0.1 * (1 + 0.5) + 0.8 * 13.75 / 20)


@pytest.mark.parametrize("values", [(20, 20, 0, 0, 0), (0, 20, 0)], ids=["not in Table B.3", "too few"])
def test_other_ordinates_are_taken_as_uniform(values):
    assert ordinates(*values)["C_my"] == 1


@pytest.mark.parametrize(
    ("name", "moment", "deflection"),  # textbook coefficients of the load times L^4 / EI (or L^3), over M_max
    [
        ("udl_fixed", lambda x: 6 * x * (1 - x) - 1, (1 / 384) / (1 / 12)),
        ("point_fixed", lambda x: 4 * min(x, 1 - x) - 1, (1 / 192) / (1 / 8)),
        ("udl_propped", lambda x: (4 * x - 1) * (1 - x), (1 / 184.63) / (1 / 8)),
        ("point_propped", lambda x: 8 / 3 * min(x, 1 - x) - (1 - x), (1 / 107.33) / (3 / 16)),
    ],
)
def test_annex_a_takes_the_deflection_of_the_diagram(name, moment, deflection):
    named = Checked(**BEAM_COLUMN, diagram_y=name, interaction="annex_A")
    drawn = ordinates(*(round(20 * moment(step / 80), 6) for step in range(81)), interaction="annex_A")
    assert [named["k_delta_y"], drawn["k_delta_y"]] == approx([deflection] * 2, rel=0.002)
    assert named["C_my_0"] == approx(1 + (pi**2 * deflection - 1) * 50e3 / named["N_cr_y"], rel=1e-5)
