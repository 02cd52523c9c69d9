"""A member's unstated input is assumed only where the verdict does not turn on it.

Expected values are derived here from the catalogue's properties: M_cr by SN003, and the rest by statics.
"""

from math import sqrt

import pytest
from pytest import approx

from tests.elements.member.shapes import G, chi, euler, shape
from tests.support import DIAGRAMS, Checked

CODES = pytest.mark.parametrize("code", ["EN1993", "SY2020"])
W_PL, I_Z, I_T, I_W = 804.3e3, 788.1e4, 28.15e4, 199.1e9  # IPE 330


def buckling_moment(c_1, c_2):
    """Of the IPE 330 over 5 m, loaded on its top flange. In kNm."""
    force, height = euler(I_Z, 5000), c_2 * 165
    critical = c_1 * force * (sqrt(I_W / I_Z + G * I_T / force + height**2) - height)
    return chi(sqrt(W_PL * 235 / critical), "b") * W_PL * 235 / 1e6


def doubt(key, **keys):
    """The utilisation under the alternative that keeps the member from passing."""
    member = Checked(**keys)
    assert member.status == "not_covered"
    assert f"State {key}." in member.element["reason"].replace("cases.", "")
    return float(member.element["reason"].rpartition(", ")[2].removesuffix("."))


@pytest.mark.parametrize(
    ("supports", "c_1", "c_2"),
    [({"supports": "simple"}, 1.127, 0.454), ({"supports": "fixed"}, 1.683, 1.645)],
)
def test_a_moment_with_no_diagram_may_come_from_a_load_on_the_top_flange(supports, c_1, c_2):
    loaded = buckling_moment(c_1, c_2)
    assert 1.05 * loaded < buckling_moment(1, 0)
    assert doubt("diagram_y", M_y_Ed=f"{1.05 * loaded} kNm", **supports) == approx(1.05, rel=0.005)
    assert Checked(M_y_Ed=f"{0.99 * loaded} kNm", **supports).status == "pass"


def test_with_no_supports_stated_the_ends_may_be_fixed():
    fixed = buckling_moment(1.683, 1.645)
    beam = {"M_y_Ed": f"{1.05 * fixed} kNm"}
    assert doubt("supports", **beam) == approx(1.05, rel=0.005)
    assert Checked(**beam, supports="simple").status == "pass"
    assert Checked(M_y_Ed=f"{0.99 * fixed} kNm").status == "pass"


@CODES
def test_a_floor_beam_whose_held_flange_is_compressed_is_a_simple_span(code):
    """Its shear is 4 M / L, and (6.13) alone limits it."""
    beam = {"lateral_restraint": "top_flange", "M_y_Ed": "150 kNm", "code": code}
    held = Checked(**beam, compression_flange="top", V_z_Ed="120 kN")
    assert held.status == "pass"
    assert held.utilisation == approx(150e6 * held["gamma_M0"] / (W_PL * 235), rel=0.005)
    assert any("compressed all along" in line for line in held.element["not_checked"])
    # Neither the shear of fixed ends nor an unknown side earns that.
    assert doubt("supports", **beam, compression_flange="top", V_z_Ed="180 kN") > 1
    assert Checked(**beam, V_z_Ed="120 kN").element["reason"].endswith("state cases.compression_flange.")
    assert Checked(**beam, compression_flange="top", V_z_Ed="120 kN", supports="fixed").status == "fail"


def test_a_small_shear_beside_the_largest_moment_rules_out_a_fixed_end():
    """The web carries 418 kN. A uniform load gives 480 kN between fixed ends, and 320 kN in a simple span."""
    beam = {"length": "1.5 m", "lateral_restraint": "continuous", "M_y_Ed": "120 kNm"}
    assert doubt("supports", **beam) == approx(480e3 / (3081 * 235 / sqrt(3)), rel=0.005)
    assert Checked(**beam, V_z_Ed="10 kN").status == "pass"
    assert Checked(**beam | {"length": "1 m"}, V_z_Ed="15 kN").status == "not_covered"


@pytest.mark.parametrize(
    ("keys", "axis"),
    [
        ({"section": "IPE 330"}, "y"),
        ({"section": "IPE 330", "code": "SY2020"}, "y"),
        ({"section": "IPE 330", "lateral_restraint": "top_flange", "compression_flange": "top"}, "y"),
        ({"section": "T IPE 300", "length": "2 m", "compression_flange": "top"}, "y"),
        ({"section": "L 100x100x8", "length": "6 m"}, "y"),
        ({"section": "L 100x100x8", "length": "6 m"}, "z"),
    ],
)
def test_a_moment_that_fails_with_some_diagram_does_not_pass_without_one(keys, axis):
    def under(moment, **diagram):
        return Checked(**keys, **{f"M_{axis}_Ed": f"{moment} kNm"}, **diagram)

    worst = max(under(1, **{f"diagram_{axis}": name}).utilisation for name in DIAGRAMS)
    assert under(1.02 / worst).status != "pass"


@pytest.mark.parametrize(("supports", "length"), [("fixed", "2.775 m"), ("cantilever", "0.925 m")])
def test_a_hidden_shear_acts_with_the_moment_at_a_fixed_end(supports, length):
    """A uniform load gives 400 kN there. By (6.30) the web, 307 by 7.5 mm, loses the share rho."""
    beam = {"supports": supports, "length": length, "lateral_restraint": "continuous"}
    rho = (2 * 400e3 / (3081 * 235 / sqrt(3)) - 1) ** 2
    used = (185e6 / 235 + rho * 7.5 * 307**2 / 4) / W_PL
    assert doubt("diagram_y", **beam, M_y_Ed="185 kNm") == approx(used, rel=0.005)
    assert Checked(**beam, M_y_Ed="150 kNm").status == "pass"


@pytest.mark.parametrize("key", [{"diagram_y": "uniform"}, {"load_position": "shear_centre"}])
def test_a_diagram_or_a_load_height_settles_it(key):
    assert Checked(M_y_Ed=f"{0.99 * buckling_moment(1, 0)} kNm", **key).status == "pass"


def test_a_moment_with_no_shear_may_come_with_that_of_a_uniform_load():
    stub = {"length": "1 m", "lateral_restraint": "continuous", "M_y_Ed": "150 kNm"}
    assert doubt("diagram_y", **stub) == approx(4 * 150e3 / (3081 * 235 / sqrt(3)), rel=0.005)
    assert Checked(**stub, V_z_Ed="150 kN").status == "pass"


@CODES
def test_the_shear_of_a_hidden_load_may_buckle_a_thin_web(code):
    girder = {"section": shape("welded_I", h=1000, b=300, t_w=6, t_f=20), "length": "8 m", "code": code}
    assert doubt("diagram_y", **girder, lateral_restraint="continuous", M_y_Ed="1100 kNm") > 1


def test_a_channel_tie_may_be_joined_by_its_web():
    """UPN 160: A = 24.0 cm², e = 18.4 mm, W_pl,z = 35.2 cm³."""
    tie = {"section": "UPN 160", "N_t_Ed": "400 kN"}
    assert doubt("end_connection", **tie) == approx(400e3 / 235 * (1 / 2400 + 18.4 / 35.2e3), rel=0.02)
    assert Checked(**tie, end_connection="concentric").status == "pass"


@CODES
@pytest.mark.parametrize("section", ["UPN 160", "T HEB 160"])
@pytest.mark.parametrize("force", ["N_c_Ed", "N_t_Ed"])
def test_a_channel_or_tee_passes_with_unstated_ends_only_if_eccentric_ones_would_do(code, section, force):
    bar = {"section": section, "length": "1 m", "code": code}
    assert doubt("end_connection", **bar, **{force: "350 kN"}) > 1
    assert Checked(**bar, **{force: "350 kN"}, end_connection="concentric").status == "pass"
    assert Checked(**bar, **{force: "50 kN"}).status == "pass"


@CODES
@pytest.mark.parametrize(("section", "part"), [("UPN 160", "web"), ("T HEB 160", "flanges")])
def test_a_strut_that_is_joined_by_one_part_gets_the_verdict_that_was_in_doubt(code, section, part):
    bar = {"section": section, "length": "1 m", "code": code}
    ends = {"end_connection": "welded", "connected_part": part}
    strut = Checked(**bar, **ends, N_c_Ed="350 kN")
    assert strut.status == "fail"
    assert strut.utilisation == approx(doubt("end_connection", **bar, N_c_Ed="350 kN"), abs=0.001)
    assert Checked(**bar, **ends, N_c_Ed="50 kN").status == "pass"


def test_a_tie_that_is_joined_by_its_web_takes_the_eccentric_moment():
    """UPN 160, as above."""
    tie = {"section": "UPN 160", "N_t_Ed": "200 kN", "connected_part": "web"}
    welded = Checked(**tie, end_connection="welded")
    assert welded.status == "pass"
    assert welded.utilisation == approx(200e3 / 235 * (1 / 2400 + 18.4 / 35.2e3), rel=0.02)
    bolted = tie | {"end_connection": "bolted", "n_bolts": 3, "p_1": "60 mm"}
    assert "has holes" in Checked(**bolted).element["reason"]
    holes = [{"part": "web", "d_0": "22 mm", "across": ["50 mm", "110 mm"]}]
    assert Checked(**bolted, holes=holes).utilisation > welded.utilisation


@pytest.mark.parametrize("supports", [{"supports": "simple"}, {}])
def test_a_shear_that_shows_a_uniform_load_gets_that_loads_utilisation(supports):
    beam = Checked(M_y_Ed="50 kNm", V_z_Ed="40 kN", **supports)
    assert beam.status == "pass"
    assert beam.utilisation == approx(50 / buckling_moment(1.127, 0.454), rel=0.005)


def test_that_shear_may_also_come_with_a_flatter_moment():
    moment = 1.03 * buckling_moment(1, 0)
    beam = {"M_y_Ed": f"{moment} kNm", "V_z_Ed": f"{0.8 * moment} kN", "load_position": "shear_centre"}
    assert doubt("diagram_y", **beam, supports="simple") == approx(1.03, rel=0.005)


@pytest.mark.parametrize(
    ("keys", "true", "false"),
    [
        ({"L_cr_y": "12 m", "N_c_Ed": "50 kN"}, "not a cantilever", "sway member"),
        ({"supports": "cantilever", "M_y_Ed": "9 kNm", "psi_y": 0}, "whole length", "is the member's length"),
        ({"supports": "cantilever", "N_c_Ed": "9 kN"}, "twice the member's length", "is the member's length"),
    ],
)
def test_the_assumptions_agree_with_the_stated_lengths(keys, true, false):
    listed = " ".join(Checked(**keys).element["assumptions"])
    assert true in listed and false not in listed


def test_what_shortens_a_buckling_length_may_hold_one_flange_only():
    """N_crT of BB.3.3.1, with the restraint at the top face."""
    column = {"L_cr_z": "1.25 m", "N_c_Ed": "900 kN"}
    critical = (euler(I_Z, 5000) * 165**2 + euler(I_W, 5000) + G * I_T) / (137.1**2 + 35.5**2 + 165**2)
    resistance = chi(sqrt(6261 * 235 / critical), "b") * 6261 * 235
    assert doubt("restrained_at", **column) == approx(900e3 / resistance, rel=0.005)
    assert Checked(**column, restrained_at="shear_centre").status == "pass"
    assert Checked(**column, L_cr_T="1.25 m").status == "pass"


def test_a_long_buckling_length_may_be_that_between_lateral_restraints_too():
    beam = {"M_y_Ed": "90 kNm", "psi_y": 1, "L_cr_z": "7 m"}
    assert doubt("L_LT", **beam) > 1
    assert Checked(**beam, L_LT="5 m").status == "pass"


def test_a_cantilevers_larger_moment_may_be_at_its_tip():
    post = {"supports": "cantilever", "M_y_Ed": "45 kNm"}
    assert doubt("root", **post, psi_y=0.2) > 1
    assert Checked(**post, psi_y=0.2, root="larger_moment").status == "pass"
    assert Checked(supports="cantilever", M_y_Ed=["45 kNm", "9 kNm"]).status == "pass"


BRACE = {"section": "L 70x70x7", "length": "2 m", "N_c_Ed": "50 kN", "end_connection": "welded"}
UNDER_A_SLAB = {"M_y_Ed": "150 kNm", "diagram_y": "udl", "lateral_restraint": "top_flange"}
SLENDER = {
    "length": "8 m",
    "L_cr_y": "7.9 m",
    "L_cr_z": "1 m",
    "L_cr_T": "1 m",
    "lateral_restraint": "continuous",
}


@pytest.mark.parametrize(
    ("keys", "remedy"),
    [
        (BRACE, {"truss": "web"}),
        (UNDER_A_SLAB, {"compression_flange": "top"}),
        ({"M_y_Ed": "100 kNm", "diagram_y": "udl"}, {"load_position": "shear_centre"}),
        ({"M_y_Ed": "110 kNm", "V_z_Ed": "22 kN"}, {"psi_y": 0}),
        ({"M_y_Ed": "108 kNm", "V_z_Ed": "70 kN"}, {"diagram_y": "udl", "load_position": "shear_centre"}),
        ({**SLENDER, "N_c_Ed": "500 kN", "M_y_Ed": "105 kNm", "psi_y": 0}, {"bracing_y": "ends"}),
    ],
)
def test_a_failure_from_a_cautious_default_names_the_key_that_lifts_it(keys, remedy):
    member = Checked(**keys)
    assert member.status == "fail"
    assert f"state {', '.join(remedy)}." in member.element["reason"].replace("cases.", "")
    assert Checked(**keys, **remedy).status == "pass"


@pytest.mark.parametrize("shear", ["180 kN", "60 kN"])
def test_a_remedy_that_leaves_a_doubt_names_that_key_too(shear):
    beam = {"M_y_Ed": "150 kNm", "V_z_Ed": shear, "lateral_restraint": "top_flange"}
    reason = Checked(**beam).element["reason"]
    assert "It may pass if M_y compresses the top" in reason and "depends on supports" in reason
    assert Checked(**beam, compression_flange="top").status == "not_covered"
    assert "It passes if M_y compresses the top" in Checked(**beam, supports="simple").element["reason"]
    assert Checked(**beam, compression_flange="top", supports="simple").status == "pass"


@pytest.mark.parametrize("section", ["UPN 200", "T IPE 300", "FL 100x30"])
@pytest.mark.parametrize(
    ("moment", "trace"),
    [("M_y_Ed", "N_c_Ed"), ("M_y_Ed", "M_z_Ed"), ("M_z_Ed", "N_c_Ed"), ("M_z_Ed", "M_y_Ed")],
)
def test_a_trace_of_another_force_does_not_cost_a_beam_its_plastic_modulus(section, moment, trace):
    beam = {"section": section, "length": "1.5 m", "compression_flange": "top", moment: "2 kNm"}
    traced = Checked(**beam, **{trace: "1 N" if trace == "N_c_Ed" else "1 N*m"})
    assert traced.utilisation == approx(Checked(**beam).utilisation, rel=0.02)


def test_a_tee_in_bending_gets_a_verdict_under_a_code_for_ties():
    assert Checked(section="T IPE 300", M_y_Ed="5 kNm", code="AISC-LRFD").status == "not_covered"


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"restraints": ["2 m"]}, "stiffness of its restraints"),
        ({"lateral_restraint": "continuous"}, "stiffness of its restraints"),
        ({"global_analysis": "plastic"}, "hinge_segment"),
        ({"M_y_Ed": "10 kNm"}, "Deflection"),
    ],
)
def test_a_member_lists_what_its_verdict_leaves_out(keys, words):
    plain, other = (Checked(N_c_Ed="50 kN", **more).element["not_checked"] for more in ({}, keys))
    assert words in " ".join(other)
    assert words not in " ".join(plain)
