"""The optional methods. Expected values are derived here, by the clause that each test names."""

from math import pi, sqrt

import pytest
from pytest import approx

from tests.elements.member.girder import GIRDER, GROSS, I_T, I_W
from tests.elements.member.shapes import E, G, Plates, chi, euler, shape, used
from tests.support import Checked

I_Z = (30 * 200**3 + 370 * 10**3) / 12
ROLLED = shape("rolled_I", h=400, b=200, t_w=10, t_f=15, r=0)
DEEP = shape(
    "welded_I", h=840, b=250, t_w=8, t_f=20
)  # its web is class 3 in bending, and its flanges class 1


def uniform_critical_moment(i_z, i_t, i_w, length):
    return sqrt(euler(i_z, length) * (G * i_t + euler(i_w, length)))


# 6.3.2.4


@pytest.mark.parametrize(("section", "curve"), [(ROLLED, "c"), (GIRDER, "d")])
@pytest.mark.parametrize(("length", "psi"), [(1000, 1), (4000, 1), (8000, 0)])
def test_the_equivalent_flange(section, curve, length, psi):
    strut = euler(15 * 200**3 / 12, length / (1.33 - 0.33 * psi))
    slenderness = sqrt((3000 + 185 * 10 / 3) * 235 / strut)
    beam = Checked(section=section, length=f"{length} mm", ltb_method="flange", M_y_Ed="100 kNm", psi_y=psi)
    assert beam["M_b_Rd"] == approx(min(1.1 * chi(slenderness, curve), 1) * GROSS.plastic * 235)


@pytest.mark.parametrize(("share", "is_waived"), [(0.8, True), (0.9, False)])
def test_a_short_flange_need_not_be_checked(share, is_waived):
    # At a slenderness of 0.6, (6.59) allows 0.5 / 0.6 of the resistance.
    length = 0.6 * pi * sqrt(E / 235) * sqrt(15 * 200**3 / 12 / (3000 + 3700 / 6))
    moment = f"{share * GROSS.plastic * 235 / 1e6} kNm"
    beam = Checked(section=GIRDER, length=f"{length} mm", ltb_method="flange", waivers=True, M_y_Ed=moment)
    assert (beam["chi_LT"] == 1) == is_waived


@pytest.mark.parametrize("length", [6000, 10000, 14000, 20000])
def test_the_flange_waiver_never_passes_the_critical_moment(length):
    i_t, i_w = (400 * 10**3 + 1180 * 8**3) / 3, 10 * 200**3 * 1190**2 / 24
    critical = uniform_critical_moment((20 * 200**3 + 1180 * 8**3) / 12, i_t, i_w, length)
    girder = {"section": shape("welded_I", h=1200, b=200, t_w=8, t_f=10), "length": f"{length} mm"}
    beam = Checked(**girder, ltb_method="flange", waivers=True, M_y_Ed=f"{critical / 1e6} kNm")
    assert beam.status == "fail"


@pytest.mark.parametrize(
    "keys", [{"diagram_y": "udl"}, {"supports": "cantilever", "psi_y": 0}, {"annex": "UK"}]
)
def test_what_the_equivalent_flange_does_not_cover(keys):
    assert Checked(ltb_method="flange", M_y_Ed="10 kNm", **keys).status == "not_covered"


# 6.3.4


def test_the_general_method():
    squash, polar = GROSS.area * 235, (GROSS.inertia + I_Z) / GROSS.area
    in_plane = sqrt(squash / euler(GROSS.inertia, 5000))
    ultimate = 1 / (
        300e3 / (chi(in_plane, "b") * squash) + (1 + 0.8 * in_plane) * 80e6 / (GROSS.plastic * 235)
    )
    sideways, torsional = euler(I_Z, 5000), (G * I_T + euler(I_W, 5000)) / polar
    critical = 1 / (300e3 / sideways + 80e6 / uniform_critical_moment(I_Z, I_T, I_W, 5000))
    column = Checked(section=GIRDER, interaction="general", N_c_Ed="300 kN", M_y_Ed="80 kNm")
    assert used(column, "general_method") == approx(1 / (chi(sqrt(ultimate / critical), "c") * ultimate))
    assert "beam_column_z" not in column.checks

    # Under that factor the exact condition for uniform moment still finds the member stable.
    force, moment = 300e3 * column["alpha_cr_op"], 80e6 * column["alpha_cr_op"]
    assert moment**2 <= polar * (sideways - force) * (torsional - force)


@pytest.mark.parametrize("keys", [{"M_z_Ed": "1 kNm"}, {"section": "UPN 300"}])
def test_the_general_method_is_for_bending_in_a_plane_of_symmetry(keys):
    column = Checked(interaction="general", N_c_Ed="50 kN", M_y_Ed="10 kNm", **keys)
    assert "beam_column_z" in column.checks
    assert "general_method" not in column.checks


@pytest.mark.parametrize("keys", [{"section": "RD 80"}, {"section": "CHS 168.3x8", "finish": "hot"}])
def test_the_general_method_for_a_section_that_cannot_buckle_by_twisting(keys):
    column = Checked(interaction="general", N_c_Ed="20 kN", M_y_Ed="1 kNm", diagram_y="udl", **keys)
    assert column.status == "pass"
    assert column["alpha_cr_op"] == approx(euler(column["I_z"], 5000) / 20e3)


# 6.2.2.4


def test_a_class_3_web_keeps_two_strips_in_compression():
    left = Plates((250, 0, 20), (8, 20, 20 + 320 + 160), (8, 820 - 160, 820), (250, 820, 840))
    beam = Checked(section=DEEP, lateral_restraint="continuous", effective_web=True, M_y_Ed="900 kNm")
    assert beam["M_c_y_Rd"] == approx(left.plastic * 235)
    assert beam["hw_tw_lim"] == approx(0.4 * E / 235 * sqrt(6400 / 5000))


@pytest.mark.parametrize("keys", [{"N_t_Ed": "1 kN"}, {"M_z_Ed": "1 kNm"}, {"elastic": True}])
def test_the_effective_web_is_for_plastic_bending_alone(keys):
    gross = Plates((250, 0, 20), (8, 20, 820), (250, 820, 840))
    beam = Checked(section=DEEP, lateral_restraint="continuous", effective_web=True, M_y_Ed="900 kNm", **keys)
    assert beam["M_c_y_Rd"] == approx(gross.elastic * 235)


# 5.5.2(9) and (10)


@pytest.mark.parametrize(("share", "is_gross"), [(0.99, True), (1.01, False)])
def test_a_lightly_stressed_web_is_class_3_but_not_in_buckling(share, is_gross):
    area, stress = 16400, 235 * (42 / 100) ** 2
    keys = {"section": DEEP, "N_c_Ed": f"{share * stress * area} N"}
    strut = Checked(**keys, waivers=True)
    assert (strut["N_c_Rd"] == approx(area * 235)) == is_gross
    assert strut["N_b_z_Rd"] == Checked(**keys)["N_b_z_Rd"]


# BB.2

SHEETED = {
    "section": ROLLED,
    "lateral_restraint": "sheeting",
    "M_y_Ed": "50 kNm",
    "compression_flange": "top",
}
STIFF = {"S_sheet": "1e6 kN"}


def rotational(stiffness):
    """Two equal springs in series, in Nmm per mm."""
    return dict.fromkeys(("C_theta_R", "C_theta_C"), f"{2 * stiffness / 1e3} kNm/m")


@pytest.mark.parametrize(("fastened", "times"), [("every_rib", 1), ("alternate_ribs", 5)])
def test_sheeting_holds_a_sagging_beam_sideways(fastened, times):
    needed = times * (euler(I_W, 5000) + G * I_T + euler(I_Z, 5000) * 200**2) * 70 / 400**2
    keys = {**SHEETED, "diagram_y": "udl", "fastened": fastened, "given": {"I_t": f"{I_T} mm4"}}
    beams = (Checked(**keys, S_sheet=f"{share * needed} N") for share in (0.99, 1.01))
    assert [beam["ltb"] for beam in beams] == ["yes", "no"]


@pytest.mark.parametrize(
    ("keys", "factor"),
    [
        ({"diagram_y": "udl"}, 4.0),
        ({"diagram_y": "udl", "elastic": True}, 4.0 * 0.35),
        ({"diagram_y": "udl", "compression_flange": "bottom", **STIFF}, 4.0),
        ({"diagram_y": "udl_propped"}, 3.5),
        ({"diagram_y": "udl_propped", **STIFF}, 0.12),
        ({"diagram_y": "udl_fixed"}, 3.5),
        ({"diagram_y": "udl_fixed", **STIFF}, 0.23),
        ({"diagram_y": "point"}, 2.8),
        ({"psi_y": 0}, 1.6),
        ({"psi_y": 0, **STIFF}, 1.0),
        ({"psi_y": -0.3}, 1.0),
        ({"psi_y": -0.3, **STIFF}, 0.7),
    ],
)
def test_sheeting_holds_a_beam_against_twist(keys, factor):
    needed = factor * (GROSS.plastic * 235) ** 2 / (E * I_Z)
    beams = (Checked(**SHEETED | keys, **rotational(share * needed)) for share in (0.99, 1.01))
    assert [beam["ltb"] for beam in beams] == ["yes", "no"]


@pytest.mark.parametrize("keys", [{}, {"psi_y": 0.5}, {"diagram_y": "udl", "section": "UPN 300"}])
def test_sheeting_earns_nothing_outside_its_table(keys):
    assert Checked(**SHEETED | keys, **STIFF, **rotational(1e9))["ltb"] == "yes"


def test_an_effective_web_is_plastic_and_needs_the_full_restraint():
    keys = {**SHEETED, "section": DEEP, "diagram_y": "udl", "C_theta_D": "900 kNm/m", **rotational(1e6)}
    assert [Checked(**keys, effective_web=is_used)["K_upsilon"] for is_used in (False, True)] == [0.35, 1]


# BB.1

TUBE = {"section": "SHS 150x150x6.3", "finish": "hot"}


@pytest.mark.parametrize(
    ("keys", "factors"),
    [
        ({"truss": "chord"}, [1, 1]),
        ({"truss": "chord", "truss_plane": "y"}, [0.9, 1]),
        ({"truss": "chord", "truss_plane": "z"}, [1, 0.9]),
        ({"truss": "chord", "truss_plane": "y", "section": "UPN 200"}, [1, 1]),
        ({"truss": "web"}, [1, 1]),
        ({"truss": "web", "truss_plane": "z", "section": "UPN 200"}, [1, 0.9]),
        ({"truss": "web", "truss_plane": "y", "section": "2L 80x80x10", "end_connection": "welded"}, [1, 1]),
        ({"truss": "chord", **TUBE}, [0.9, 0.9]),
        ({"truss": "web", "truss_plane": "y", **TUBE}, [1, 1]),
        ({"truss": "welded_brace", **TUBE}, [0.75, 0.75]),
    ],
)
def test_buckling_lengths_in_a_truss(keys, factors):
    strut = Checked(N_c_Ed="10 kN", **keys)
    assert [strut["L_cr_y"] / 5000, strut["L_cr_z"] / 5000] == approx(factors)


def test_only_a_tube_is_a_welded_brace():
    assert Checked(truss="welded_brace", N_c_Ed="10 kN").status == "not_covered"


# 3.2.2 and 3.2.4


@pytest.mark.parametrize(
    ("key", "enough", "too_little"),
    [("f_u", "331 MPa", "329 MPa"), ("elongation", 0.15, 0.149), ("epsilon_u", 0.0215, 0.0214)],
)
def test_a_steel_must_be_ductile(key, enough, too_little):
    # For f_y = 300 MPa, 1.1 f_y is 330 MPa and 15 f_y / E is 0.02143.
    ties = (Checked(steel={"f_y": "300 MPa", key: value}, N_t_Ed="10 kN") for value in (enough, too_little))
    assert [tie.status for tie in ties] == ["pass", "not_covered"]


@pytest.mark.parametrize(
    ("target", "quality", "status"),
    [
        (10, None, "pass"),
        (11, None, "not_covered"),
        (20, 15, "pass"),
        (21, 15, "fail"),
        (30, 25, "pass"),
        (31, 25, "fail"),
        (45, 35, "pass"),
    ],
)
def test_through_thickness_classes(target, quality, status):
    assert Checked(Z_Ed=target, N_t_Ed="10 kN", **({"Z_Rd": quality} if quality else {})).status == status


@pytest.mark.parametrize(
    ("check", "keys"),
    [
        ("hinge_symmetry", {"section": "UPN 300"}),
        ("hinge_stiffeners", {"F_z_Ed": "100 kN", "s_s": "100 mm", "bearing": "by_shear"}),
        ("hinge_holes", {"holes": [{"part": "flanges", "d_0": "26 mm", "across": ["-45 mm", "45 mm"]}]}),
    ],
)
def test_a_plastic_hinge_needs_more_than_class_1(check, keys):
    # 5.4.1(3), 5.6(2) and 5.6(4). A tenth of the shear resistance is 63 kN.
    beam = {"section": "IPE 330", "steel": "S355", "length": "2 m", "M_y_Ed": "60 kNm"} | keys
    assert Checked(**beam).status == "pass"
    hinged = Checked(**beam, global_analysis="plastic")
    assert hinged.status == hinged.checks[check]["status"] == "not_covered"


# Restraints of the top alone


@pytest.mark.parametrize("restraint", ["top_flange", "sheeting"])
@pytest.mark.parametrize("keys", [{}, {"waivers": True}, {"interaction": "general", "M_y_Ed": "1 kNm"}])
def test_a_strut_held_at_the_top_twists_about_it(restraint, keys):
    """N_crT of BB.3.3.1, with a = h / 2."""
    i_y, area = (200 * 400**3 - 190 * 370**3) / 12, 9700
    keys = {"length": "8 m", "L_cr_z": "1.6 m", "lateral_restraint": restraint, "N_c_Ed": "50 kN", **keys}
    strut = Checked(section=GIRDER, **keys)
    critical = (euler(I_Z * 200**2 + I_W, 8000) + G * I_T) / ((i_y + I_Z) / area + 200**2)
    assert strut["lambda_T"] == approx(sqrt(area * 235 / critical), rel=1e-3)
    assert strut["chi_T"] == approx(chi(strut["lambda_T"], "c"))


@pytest.mark.parametrize("web", [6, 20], ids=["class 4", "class 3 or better"])
def test_a_girder_held_at_its_large_flange_twists_more_easily(web):
    girder = shape("welded_I", h=500, b=300, t_w=web, t_f=15, b_bottom=150)
    keys = {"section": girder, "length": "8 m", "L_cr_z": "1 m", "N_c_Ed": "200 kN", "M_y_Ed": "5 kNm"}
    held = Checked(**keys, interaction="general", lateral_restraint="top_flange")
    free = Checked(**keys, interaction="general")
    assert held["N_b_T_Rd"] < free["N_b_T_Rd"]
    assert held["alpha_cr_op"] < free["alpha_cr_op"]


def test_a_channel_held_at_the_top_twists_at_no_more_than_the_exact_force():
    """By energy, with the twist about the top face and the deflection along z as the two unknowns."""
    strut = Checked(section="UPN 200", L_cr_z="1 m", lateral_restraint="top_flange", N_c_Ed="50 kN")
    polar = strut["i_0"] ** 2 + 100**2
    twisting = (G * strut["I_t"] + euler(strut["I_w"] + strut["I_z"] * 100**2, 5000)) / polar
    bending, coupling = euler(strut["I_y"], 5000), 1 - strut["y_0"] ** 2 / polar
    both = twisting + bending
    exact = (both - sqrt(both**2 - 4 * coupling * twisting * bending)) / (2 * coupling)
    assert 0.5 * exact < strut["N_cr_top"] < exact < strut["N_cr_TF"]
    assert strut["lambda_T"] == approx(sqrt(strut["A"] * 235 / strut["N_cr_top"]))


def test_an_angle_held_at_the_top_is_not_covered():
    held = {"L_cr_z": "1 m", "lateral_restraint": "top_flange", "end_connection": "concentric"}
    assert Checked(section="L 100x100x10", N_c_Ed="10 kN", **held).status == "not_covered"


def test_an_angle_held_at_the_top_buckles_under_a_moment_about_z():
    keys = {"section": "L 150x150x10", "length": "12 m", "compression_flange": "top", "M_z_Ed": "8 kNm"}
    assert Checked(**keys, lateral_restraint="top_flange").utilisation == Checked(**keys).utilisation


def test_the_general_method_is_not_for_plastic_hinges():
    column = Checked(interaction="general", global_analysis="plastic", N_c_Ed="50 kN", M_y_Ed="20 kNm")
    assert column.status == "not_covered"


def test_a_slender_welded_section_keeps_curve_d():
    girder = shape("welded_I", h=800, b=200, t_w=8, t_f=12)
    assert Checked(section=girder, ltb_method="flange", M_y_Ed="50 kNm")["alpha_fl"] == 0.76
