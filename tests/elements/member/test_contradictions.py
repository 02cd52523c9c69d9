"""A member whose inputs contradict each other never passes. Expected shears are by statics."""

import pytest

from tests.support import Checked

CODES = pytest.mark.parametrize("code", ["EN1993", "SY2020"])
LIGHT = {"M_y_Ed": "50 kNm"}  # over 5 m, M / L is 10 kN
END_MOMENTS = [{"psi_y": 0}, {"psi_LT": 0}, {"M_y_Ed": ["50 kNm", "0 kNm"]}]


def refusal(**keys):
    member = Checked(**keys)
    assert member.status == "not_covered"
    return member.element["reason"]


@CODES
@pytest.mark.parametrize(
    ("diagram", "shear"),
    [
        *((ends, 10) for ends in END_MOMENTS),
        ({"psi_y": -1}, 20),
        ({"diagram_y": "point"}, 20),
        ({"diagram_y": "udl"}, 40),
        ({"diagram_y": "udl_propped"}, 50),
        ({"diagram_y": "udl_fixed"}, 60),
    ],
)
def test_a_shear_may_not_exceed_what_the_diagram_gives(code, diagram, shear):
    beam = {**LIGHT, **diagram, "code": code}
    assert Checked(**beam, V_z_Ed=f"{1.05 * shear} kN").status == "pass"
    assert "more than the moment diagram can give" in refusal(**beam, V_z_Ed=f"{1.5 * shear} kN")


def test_a_shear_along_the_flanges_is_held_against_the_diagram_of_m_z():
    beam = {"M_z_Ed": "10 kNm", "psi_z": 0}
    assert Checked(**beam, V_y_Ed="2 kN").status == "pass"
    assert "V_y_Ed is more" in refusal(**beam, V_y_Ed="8 kN")


@CODES
@pytest.mark.parametrize("diagram", [{"psi_y": -1}, {"psi_LT": -1}, {"diagram_y": "point"}])
def test_a_constant_shear_may_not_fall_short_of_the_diagram(code, diagram):
    assert "less than the moment diagram gives" in refusal(**LIGHT, **diagram, V_z_Ed="5 kN", code=code)


@pytest.mark.parametrize("keys", [{"psi_y": -1}, {"diagram_y": "udl", "V_z_Ed": "5 kN"}])
def test_a_shear_that_is_left_out_or_taken_in_the_span_is_no_contradiction(keys):
    assert Checked(**LIGHT, **keys).status == "pass"


def test_a_contradiction_does_not_hide_a_failure():
    assert Checked(M_y_Ed="200 kNm", psi_y=0, V_z_Ed="160 kN").status == "fail"


@CODES
@pytest.mark.parametrize("height", ["destabilising", "stabilising"])
@pytest.mark.parametrize("diagram", [{"psi_y": 0}, {"psi_y": 1}, {"diagram_y": "uniform"}])
def test_a_load_height_needs_a_span_load(code, height, diagram):
    assert "load" in refusal(**LIGHT, **diagram, load_position=height, code=code)


@CODES
@pytest.mark.parametrize(
    ("keys", "remedy"),
    [
        ({"L_cr_z": "10 m"}, "supports: cantilever"),
        ({"L_cr_T": "10 m"}, "supports: cantilever"),
        ({"L_cr_z": "10 m", "restraints": ["2 m"]}, "restraints"),
        ({"L_cr_y": "10 m", "bracing_y": "ends", "N_c_Ed": "50 kN"}, "bracing_y"),
    ],
)
def test_twice_the_length_implies_a_free_end(code, keys, remedy):
    assert remedy in refusal(**LIGHT, psi_y=0, code=code, **keys)


@CODES
@pytest.mark.parametrize("axis", "yz")
def test_a_sway_mode_is_no_shorter_than_the_member(code, axis):
    """Euler: a column that sways between rigid beams buckles over its own length."""
    column = {"N_c_Ed": "200 kN", "section": "HEB 200", f"bracing_{axis}": "sway", "code": code}
    assert f"bracing_{axis}" in refusal(**column, **{f"L_cr_{axis}": "2.5 m"})
    assert Checked(**column, **{f"L_cr_{axis}": "5 m"}).status == "pass"


def test_a_sway_column_may_state_that_its_ends_are_held():
    assert Checked(**LIGHT, psi_y=0, L_cr_z="10 m", L_LT="5 m").status == "pass"


@pytest.mark.parametrize(
    ("keys", "remedy"),
    [
        ({"interaction": "general", "N_c_Ed": "50 kN", "M_z_Ed": "2 kNm"}, "annex_B"),
        ({"interaction": "general", "N_c_Ed": "10 kN", "section": "UPN 240"}, "annex_B"),
        ({"interaction": "annex_A", "N_c_Ed": "10 kN", "section": "UPN 240"}, "annex_B"),
        ({"ltb_method": "rolled", "section": "UPN 240"}, "ltb_method: general"),
        ({"ltb_method": "flange", "section": "T IPE 400"}, "ltb_method: general"),
        ({"critical_moment": "solved", "psi_y": 0, "given": {"C_1": 1.5}}, "Remove critical_moment"),
    ],
)
def test_a_chosen_method_is_never_set_aside(keys, remedy):
    assert remedy in refusal(M_y_Ed="5 kNm", **keys)


def test_a_trace_of_m_z_does_not_rule_out_the_general_method():
    column = {**LIGHT, "psi_y": 0, "N_c_Ed": "100 kN", "interaction": "general"}
    plane, skew = (Checked(**column, M_z_Ed=moment) for moment in ("0 kNm", "0.001 kNm"))
    assert skew.status == "pass"
    assert skew.checks["general_method"]["utilisation"] == plane.checks["general_method"]["utilisation"]


@CODES
@pytest.mark.parametrize(
    ("diagram", "L_LT", "true", "steeper"),
    [
        ({"psi_y": 0}, "1.25 m", 0.75, 0),
        ({"psi_y": -1}, "2.5 m", 0, -1),
        ({"psi_y": 0}, "3.5 m", 0, -0.5),  # an effective length of the whole
        ({"diagram_y": "point"}, "1.25 m", 0.5, 0),
        ({"diagram_y": "point"}, "2.5 m", 0, -0.25),
        ({"diagram_y": "point_fixed"}, "1.25 m", 0, -1),
    ],
)
def test_the_moment_falls_no_faster_between_restraints_than_in_the_member(code, diagram, L_LT, true, steeper):
    beam = {**LIGHT, **diagram, "L_LT": L_LT, "code": code}
    assert Checked(**beam, psi_LT=true).status == "pass"
    assert "psi_LT" in refusal(**beam, psi_LT=steeper)


@CODES
@pytest.mark.parametrize(
    ("axis", "held"), [("y", {"L_cr_y": "2 m"}), ("z", {"L_cr_z": "2 m"}), ("z", {"restraints": ["2 m"]})]
)
def test_a_member_that_is_held_in_between_is_not_held_at_its_ends_only(code, axis, held):
    column = {"N_c_Ed": "50 kN", f"M_{axis}_Ed": "5 kNm", f"psi_{axis}": -1, "code": code}
    ends = {f"bracing_{axis}": "ends"}
    assert Checked(**column, **held).status == "pass"
    assert Checked(**column, **ends, **{f"L_cr_{axis}": "2.5 m"}).status == "pass"
    assert "held only at its ends" in refusal(**column, **held, **ends)


@pytest.mark.parametrize("diagram", [{"diagram_y": "uniform"}, {"psi_y": 1}])
def test_a_fixed_end_stretches_the_top_flange_whatever_the_diagram(diagram):
    holes = [{"part": "top_flange", "d_0": "26 mm", "across": ["-45 mm", "45 mm"]}]
    beam = {**LIGHT, **diagram, "holes": holes, "compression_flange": "top"}
    assert "net_section" not in Checked(**beam, supports="simple").checks
    assert "net_section" in Checked(**beam, supports="fixed").checks


# By hand, the 6 m of a free tip give N_b,y,Rd = 0.72 x 7810 mm2 x 275 MPa = 1545 kN, even if z-z is held.
POST = {"section": "HEB 200", "steel": "S275", "length": "3 m", "supports": "cantilever", "L_cr_T": "2.1 m"}


@CODES
@pytest.mark.parametrize(
    ("length", "moment"), [("2.1 m", {}), ("2.1 m", {"M_y_Ed": "1 kNm", "psi_y": 0}), ("3 m", {})]
)
def test_a_free_tip_may_not_have_the_buckling_lengths_of_a_held_one(code, length, moment):
    lengths = {"L_cr_y": length, "L_cr_z": "2.1 m"}
    assert "The tip is free" in refusal(**POST, **lengths, **moment, N_c_Ed="1600 kN", code=code)


@CODES
@pytest.mark.parametrize(
    "keys",
    [
        {"L_cr_y": "3 m", "L_cr_z": "3 m", "N_c_Ed": "600 kN", "M_y_Ed": "20 kNm", "psi_y": 0},  # 5.2.2(7)
        {"L_cr_y": "2.1 m", "L_cr_z": "6 m", "N_c_Ed": "600 kN"},  # free in one plane
        {"L_cr_y": "2.1 m", "L_cr_z": "2.1 m", "N_c_Ed": "20 kN"},
    ],
)
def test_a_cantilever_keeps_the_short_buckling_lengths_that_it_can_have(code, keys):
    assert Checked(**POST, **keys, code=code).status == "pass"
