"""What lies past a resistance or a limit never passes. Expected values are worked by hand here."""

import json

import pytest
from pytest import approx

from tests.elements.member.welded import welded
from tests.support import Checked


def test_a_moment_on_either_axis_is_checked_about_that_axis():
    member = Checked(M_z_Ed="46.2 kNm")  # 1.28 times M_pl,z = 153.7 cm3 x 235 MPa
    assert (member.status, member.utilisation) == ("fail", approx(1.28, abs=0.005))
    assert set(member.checks) == {"bending_z"}


@pytest.mark.parametrize("section", [{"section": "IPE 600"}, {"section": "RHS 400x200x8", "finish": "hot"}])
def test_a_little_m_z_does_not_make_a_web_uniformly_compressed(section):
    # c/t is 42.8 and 47: class 4 in compression (42 epsilon = 34.2), class 1 in bending (72 epsilon = 58.6).
    assert Checked(**section, steel="S355", N_c_Ed="100 kN")["section_class"] == 4
    assert Checked(**section, steel="S355", M_y_Ed="200 kNm", M_z_Ed="2 kNm")["section_class"] == 1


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
