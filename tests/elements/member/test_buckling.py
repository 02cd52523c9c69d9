"""Buckling curves and interaction factors. Expected values are from EN 1993-1-1 or worked by hand here."""

from math import pi, sqrt

import pytest
from pytest import approx

from codecheck import InputError
from tests.support import Checked


def test_an_unknown_buckling_curve_is_refused():
    with pytest.raises(InputError, match="curve_z must be one of a0, a, b, c, d"):
        Checked(N_c_Ed="100 kN", given={"curve_z": "e"})


def test_a_section_outside_table_6_2_gets_no_curve():
    member = Checked(
        section="UC 356x406x1299", steel={"f_y": "295 MPa"}, N_c_Ed="1000 kN"
    )  # h/b 1.26, t_f 140
    assert member.status == "not_covered"
    assert "no buckling curve" in member.checks["flexural_buckling_z"]["reason"]


@pytest.mark.parametrize(("method", "curve"), [("general", "a"), ("rolled", "b")])
def test_lateral_torsional_buckling_has_its_own_curve(method, curve):
    member = Checked(section="HEB 240", N_c_Ed="100 kN", M_y_Ed="50 kNm", ltb_method=method)
    assert (member["curve_z"], member["curve_LT"]) == ("c", curve)


def test_class_3_k_zy_keeps_its_0_8():
    member = Checked(
        section="HEA 300", steel="S355", lateral_restraint="continuous", N_c_Ed="900 kN", M_y_Ed="80 kNm"
    )
    assert member["section_class"] == 3
    assert member["k_zy"] == approx(0.8 * member["k_yy"])


@pytest.mark.parametrize(
    ("slenderness", "expected"), [(1.5, 1 - 0.05 / 0.35), (0.6, 1 - 0.03 / 0.35), (0.3, 0.9)]
)
def test_k_zy_takes_the_greater_of_its_two_expressions(slenderness, expected):
    given = {"lambda_z": slenderness, "n_z": 0.5, "C_mLT": 0.6}
    assert Checked(N_c_Ed="100 kN", M_y_Ed="20 kNm", given=given)["k_zy"] == approx(expected)


@pytest.mark.parametrize("axial", [{}, {"N_c_Ed": "0.001 kN"}, {"N_t_Ed": "0.001 kN"}])
@pytest.mark.parametrize("annex", ["annex_A", "annex_B"])
def test_the_member_check_counts_both_m_z_and_chi_lt(axial, annex):
    # IPE 330, S235: M_pl,y = 189 and M_pl,z = 36.1 kNm. 76 / (0.5 x 189) + 14.4 / 36.1 = 0.80 + 0.40.
    member = Checked(M_y_Ed="76 kNm", M_z_Ed="14.4 kNm", given={"chi_LT": 0.5}, interaction=annex, **axial)
    failing = {name for name, check in member.checks.items() if check["status"] == "fail"}
    assert failing and failing <= {"beam_column_y", "beam_column_z"}
    if annex == "annex_B":
        assert member["U_NM_z"] == approx(76 / 94.5 + 14.4 / 36.1, rel=0.002)


def test_a_load_above_the_shear_centre_lowers_m_cr():
    def critical(position):
        return Checked(length="5.7 m", M_y_Ed="50 kNm", diagram_y="udl", load_position=position)["M_cr"]

    euler = pi**2 * 210000 * 788.1e4 / 5700**2
    arm = 0.454 * 165
    root = sqrt(199100e6 / 788.1e4 + 81000 * 28.15e4 / euler + arm**2)
    assert critical("destabilising") == approx(1.127 * euler * (root - arm), rel=0.003)
    assert critical("stabilising") == approx(1.127 * euler * (root + arm), rel=0.003)
    assert critical(None) == critical("destabilising")
