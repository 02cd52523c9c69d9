"""A trace of one force does not set the class under another, and a choice of ours cites no clause."""

import pytest
from pytest import approx

from tests.support import Checked

TRACES = [{"N_c_Ed": "1 kN"}, {"M_y_Ed": "0.1 kNm"}, {"N_c_Ed": "1 kN", "M_y_Ed": "0.1 kNm"}]


@pytest.mark.parametrize("code", ["EN1993", "SY2020"])
@pytest.mark.parametrize("trace", TRACES, ids=" ".join)
def test_a_slender_web_on_the_neutral_axis_keeps_the_plastic_moment(code, trace):
    # The flanges are class 1, and the web would be class 4 in compression. W_pl,z = 335.9 cm3 is published.
    run = Checked(section="IPE 500", steel="S355", length="2 m", M_z_Ed="100 kNm", code=code, **trace)
    assert run["section_class"] == 1
    assert run["M_c_z_Rd"] == approx(335.9e3 * 355 / run["gamma_M0"], rel=0.001)


@pytest.mark.parametrize("moment", ["0.1 kNm", "60 kNm"])
def test_a_web_under_a_real_axial_force_is_compressed_whatever_the_minor_moment(moment):
    # Table 5.2: c / t = 41.8, above 42 epsilon = 34.2.
    assert Checked(section="IPE 500", steel="S355", N_c_Ed="500 kN", M_z_Ed=moment)["section_class"] == 4


@pytest.mark.parametrize("section", ["UPE 300", "T IPE 300"])
def test_a_trace_of_the_other_forces_leaves_a_beam_its_class(section):
    keys = {"section": section, "steel": "S355", "M_y_Ed": "20 kNm", "compression_flange": "top"}
    traced = Checked(**keys, N_c_Ed="0.1 kN", M_z_Ed="0.001 kNm")
    assert traced["section_class"] == Checked(**keys)["section_class"]


@pytest.mark.parametrize(
    ("keys", "symbol", "clause"),
    [
        ({"section": "FL 200x20", "M_y_Ed": "5 kNm"}, "section_class", "Table 5.2"),
        ({"section": "L 100x100x10", "M_y_Ed": "1 kNm"}, "section_class", "Table 5.2"),
        ({"section": "CHS 168.3x8", "finish": "hot", "N_t_Ed": "50 kN", "V_z_Ed": "300 kN"}, "A_V", "6.2.10"),
    ],
)
def test_a_choice_does_not_cite_the_clause_that_it_serves(keys, symbol, clause):
    step = Checked(**keys).steps[symbol]
    assert step["basis"] == "choice"
    assert clause not in step["clause"]
