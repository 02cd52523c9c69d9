"""Faults that other programs have shipped. Expected values are from EN 1993-1-1 or worked by hand here."""

import json
from math import pi, sqrt

import pytest
from pytest import approx

from codecheck import InputError
from tests.support import Checked


def welded(h, b, t_w, t_f):
    return {"shape": "welded_I", "h": f"{h} mm", "b": f"{b} mm", "t_w": f"{t_w} mm", "t_f": f"{t_f} mm"}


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


def test_a_moment_on_either_axis_is_checked_about_that_axis():
    member = Checked(M_z_Ed="46.2 kNm")  # 1.28 times M_pl,z = 153.7 cm3 x 235 MPa
    assert (member.status, member.utilisation) == ("fail", approx(1.28, abs=0.005))
    assert set(member.checks) == {"bending_z"}


@pytest.mark.parametrize("section", [{"section": "IPE 600"}, {"section": "RHS 400x200x8", "finish": "hot"}])
def test_a_little_m_z_does_not_make_a_web_uniformly_compressed(section):
    # c/t is 42.8 and 47: class 4 in compression (42 epsilon = 34.2), class 1 in bending (72 epsilon = 58.6).
    assert Checked(**section, steel="S355", N_c_Ed="100 kN")["section_class"] == 4
    assert Checked(**section, steel="S355", M_y_Ed="200 kNm", M_z_Ed="2 kNm")["section_class"] == 1


def test_a_load_above_the_shear_centre_lowers_m_cr():
    def critical(position):
        return Checked(length="5.7 m", M_y_Ed="50 kNm", diagram_y="udl", load_position=position)["M_cr"]

    euler = pi**2 * 210000 * 788.1e4 / 5700**2
    arm = 0.454 * 165
    root = sqrt(199100e6 / 788.1e4 + 81000 * 28.15e4 / euler + arm**2)
    assert critical("destabilising") == approx(1.127 * euler * (root - arm), rel=0.003)
    assert critical("stabilising") == approx(1.127 * euler * (root + arm), rel=0.003)
    assert critical(None) == critical("destabilising")


@pytest.mark.parametrize(
    ("keys", "reason"),
    [
        ({"section": "UC 356x406x744", "N_c_Ed": "100 kN"}, "does not list this grade"),  # t_f = 88.9 mm
        ({"steel": {"f_y": "690 MPa"}, "N_t_Ed": "100 kN"}, "up to S460"),
        ({"section": "SHS 40x40x2.6", "finish": "hot", "N_t_Ed": "1 kN"}, "3 mm"),
        ({"section": "CHS 711x6.3", "finish": "hot", "N_c_Ed": "100 kN"}, "class 4"),
        ({"section": welded(200, 500, 10, 30), "M_z_Ed": "10 kNm"}, "stiffer about z-z"),
        ({"section": "CHS 2220x14.2", "finish": "hot", "V_z_Ed": "100 kN"}, "shell"),
        ({"M_y_Ed": "10 kNm", "load_position": "destabilising"}, "needs its moment diagram"),
        ({"M_y_Ed": "10 kNm", "given": {"N_u_Rd": "500 kN"}}, "holes"),
        ({"N_t_Ed": "10 kN", "given": {"A_net": "70 cm2"}}, "greater than the gross"),
        ({"N_t_Ed": "10 kN", "steel": {"f_y": "235 MPa"}, "given": {"A_net": "50 cm2"}}, "f_u"),
        ({"section": "L 100x100x10", "N_t_Ed": "10 kN"}, "end_connection"),
    ],
)
def test_a_limit_of_validity_is_not_covered_and_never_clamped(keys, reason):
    member = Checked(**keys)
    assert (member.status, member.utilisation) == ("not_covered", None)
    assert reason in member.element["reason"]


OVERLOADS = {
    "past N_pl in tension": {"N_t_Ed": "1500 kN"},  # N_pl = 1471 kN
    "past N_pl": {"N_c_Ed": "1500 kN", "length": "0.3 m"},
    "past N_cr": {"N_c_Ed": "700 kN"},  # N_cr,z = 653 kN
    "past every N_cr": {"N_c_Ed": "90000 kN"},
    "past V_pl": {"V_z_Ed": "430 kN", "N_c_Ed": "1 kN"},  # V_pl = 418 kN
    "class 4 past N_pl": {"section": "IPE 600", "steel": "S355", "N_c_Ed": "5600 kN", "length": "1 m"},
    "class 4 past N_cr": {"section": "IPE 600", "steel": "S355", "N_c_Ed": "3000 kN"},  # N_cr,z = 2808 kN
    "slender tube past N_pl": {"section": "CHS 711x6.3", "finish": "hot", "N_c_Ed": "3300 kN"},  # 3278 kN
    "slender web past V_pl": {"section": welded(900, 300, 8, 20), "V_z_Ed": "1200 kN"},  # V_pl = 1120 kN
    "tube past N_pl": {"section": "SHS 100x10", "finish": "hot", "N_c_Ed": "830 kN"},  # N_pl = 821 kN
}


@pytest.mark.parametrize("annex", ["annex_A", "annex_B"])
@pytest.mark.parametrize(
    "moments", [{}, {"M_y_Ed": "20 kNm", "psi_y": -1}, {"M_y_Ed": "9 kNm", "M_z_Ed": "2 kNm"}]
)
@pytest.mark.parametrize("keys", OVERLOADS.values(), ids=OVERLOADS)
def test_an_overload_fails_cleanly(keys, moments, annex):
    member = Checked(**keys, **moments, interaction=annex)
    assert member.status == "fail" and member.element["reason"]
    json.dumps(member.element, allow_nan=False)
    assert all(step["value"] > 0 for name, step in member.steps.items() if name.endswith("_Rd"))
    assert "impossible" not in member.result.to_html()
