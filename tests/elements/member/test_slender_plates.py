"""Class 4, webs and torsion. Expected values are published, or derived here from rectangles."""

from math import pi, sqrt

import pytest
from pytest import approx

from codecheck import load_registry
from codecheck.engine import Calculation, Origin
from tests.elements.member.welded import welded
from tests.support import Checked

EPSILON = sqrt(235 / 355)


def worked(**inputs):
    return Calculation(load_registry(), {Origin.INPUT: inputs})


def test_a_plate_under_a_stress_gradient():
    # JRC EUR 22898, chapter 17, subpanel 2.
    plate = worked(shape="I", ct_w=492 / 8, f_y=235.0, psi_b_y=0.406)
    assert [plate.value(name) for name in ("k_sigma_y", "lambda_p_b_y", "rho_b_y")] == approx(
        [5.632, 0.912, 0.871], abs=0.001
    )


def test_a_stiffened_web_in_shear():
    # A JRC bridge example: k_tau = 5.802 and tau_cr = 48.22 MPa, and lambda_w = 0.76 sqrt(f_y / tau_cr).
    web = worked(shape="I", h_w=2720.0, t_w=18.0, a_st=8000.0, f_y=345.0)
    assert web.value("k_tau") == approx(5.802, abs=0.001)
    assert web.value("lambda_w_z") == approx(0.76 * sqrt(345 / 48.22), rel=0.001)


def rho(ratio, k_sigma, offset):
    slenderness = ratio / (28.4 * EPSILON * sqrt(k_sigma))
    return min((slenderness - offset) / slenderness**2, 1) if slenderness > 0.6 else 1


def centroid_and_inertia(strips):
    """Of rectangles, each a width and two levels."""
    area = sum(width * (top - bottom) for width, bottom, top in strips)
    centroid = sum(width * (top**2 - bottom**2) / 2 for width, bottom, top in strips) / area
    return centroid, sum(
        width * (top**3 - bottom**3) / 3 for width, bottom, top in strips
    ) - area * centroid**2


def test_a_plate_girder_from_its_effective_rectangles():
    girder = Checked(
        section=welded(1220, 408, 8, 10), steel="S355", N_c_Ed="100 kN", M_y_Ed="300 kNm", M_z_Ed="5 kNm"
    )
    outstand = 200 * rho(20, 0.43, 0.188)
    assert girder["section_class"] == 4
    assert girder["A_eff"] == approx(2 * (2 * outstand + 8) * 10 + 1200 * rho(150, 4, 0.22) * 8)

    flanges = [(408, -610, -600), (2 * outstand + 8, 600, 610)]
    neutral, _ = centroid_and_inertia([*flanges, (8, -600, 600)])
    psi = (-600 - neutral) / (600 - neutral)
    kept = (600 - neutral) * rho(150, 7.81 - 6.29 * psi + 9.78 * psi**2, 0.055 * (3 + psi))
    centroid, inertia = centroid_and_inertia(
        [*flanges, (8, -600, neutral + 0.6 * kept), (8, 600 - 0.4 * kept, 600)]
    )
    assert girder["W_eff_y"] == approx(inertia / (610 - centroid))

    centroid, inertia = centroid_and_inertia([(20, -204, 4 + outstand), (1200, -4, 4)])
    assert girder["W_eff_z"] == approx(inertia / (204 - centroid))


@pytest.mark.parametrize(("axis", "depth", "width"), [("y", 500, 300), ("z", 300, 500)])
def test_a_slender_box_from_its_effective_rectangles(axis, depth, width):
    # Square corners are pinned, to match the rectangles; c is the side less 3 t.
    half, c_deep, c_wide = depth / 2, depth - 9, width - 9
    walls = [(width, -half, 3 - half), (6, 3 - half, half - 3)]
    gross = [*walls, (width, half - 3, half)]
    given = {"A": f"{500 * 300 - 494 * 294} mm2", f"I_{axis}": f"{centroid_and_inertia(gross)[1]} mm4"}
    section = {"shape": "RHS", "h": "500 mm", "b": "300 mm", "t": "3 mm"}
    box = Checked(
        section=section, finish="cold", steel="S355", N_c_Ed="1 kN", given=given, **{f"M_{axis}_Ed": "9 kNm"}
    )
    lost = [c * (1 - rho(c / 3, 4, 0.22)) for c in (c_wide, c_deep)]
    assert box["A_eff"] == approx(500 * 300 - 494 * 294 - 6 * sum(lost))

    strips = [*walls, (width - lost[0], half - 3, half)]
    neutral, _ = centroid_and_inertia(strips)
    psi = (-c_deep / 2 - neutral) / (c_deep / 2 - neutral)
    kept = (c_deep / 2 - neutral) * rho(c_deep / 3, 7.81 - 6.29 * psi + 9.78 * psi**2, 0.055 * (3 + psi))
    centroid, inertia = centroid_and_inertia([*strips, (-6, neutral + 0.6 * kept, c_deep / 2 - 0.4 * kept)])
    assert box[f"W_eff_{axis}"] == approx(inertia / (half - centroid))


GIRDER = {"section": welded(1040, 300, 8, 20), "steel": "S355", "lateral_restraint": "continuous"}
WEB_YIELD = 1000 * 8 * 355 / sqrt(3)
SLENDERNESS = 125 / (86.4 * EPSILON)


@pytest.mark.parametrize(
    ("keys", "chi"),
    [
        ({}, 0.83 / SLENDERNESS),
        ({"end_post": "rigid"}, 1.37 / (0.7 + SLENDERNESS)),
        ({"a_st": "2 m"}, 0.83 * 37.4 * EPSILON * sqrt(6.34) / 125),
        ({"a_st": "0.5 m", "end_post": "rigid"}, 0.83 * 37.4 * EPSILON * sqrt(25.36) / 125),
        ({"a_st": "0.3 m"}, 1.2),
    ],
)
def test_shear_buckling(keys, chi):
    girder = Checked(**GIRDER, **keys, V_z_Ed="900 kN")
    assert girder.checks["shear_buckling_z"]["utilisation"] == approx(900e3 / (chi * WEB_YIELD))


def test_both_webs_of_a_box_buckle_in_shear():
    section = {"shape": "RHS", "h": "406 mm", "b": "306 mm", "t": "3 mm"}
    box = Checked(section=section, finish="cold", steel="S355", V_z_Ed="10 kN", V_y_Ed="10 kN")
    expected = 0.83 * 86.4 * EPSILON * 3 * 355 * 6 / sqrt(3)  # the depth cancels
    assert [box["V_b_z_Rd"], box["V_b_y_Rd"]] == approx([expected] * 2)


def test_bending_with_shear_buckling():
    used, flanges = 700e3 / (0.83 / SLENDERNESS * WEB_YIELD), 300 * 20 * 1020 * 355
    plastic = flanges + 8 * 1000**2 / 4 * 355
    girder = Checked(**GIRDER, V_z_Ed="700 kN", M_y_Ed="2400 kNm")
    assert girder["U_MV_z"] == approx(2400e6 / plastic + (1 - flanges / plastic) * (2 * used - 1) ** 2)
    assert girder.status == "fail" and girder.checks["bending_y"]["status"] == "pass"
    squeezed = Checked(**GIRDER, V_z_Ed="700 kN", N_c_Ed="500 kN")
    assert squeezed["U_MV_z"] == approx(500e3 / squeezed["A_eff"] / 355 + (2 * used - 1) ** 2)
    assert "bending_shear_buckling_z" not in Checked(**GIRDER, V_z_Ed="300 kN", M_y_Ed="2400 kNm").checks


def test_flange_induced_buckling():
    check = Checked(**GIRDER, M_y_Ed="1 kNm").checks["flange_induced_buckling"]
    assert check["utilisation"] == approx(125 / (0.55 * 210000 / 355 * sqrt(8000 / 6000)))


@pytest.mark.parametrize(
    ("keys", "k_F", "cap"),
    [
        ({"bearing": "by_shear"}, 6, 1e9),
        ({"bearing": "through"}, 3.5, 1e9),
        ({"bearing": "by_shear", "a_st": "2 m"}, 6.5, 2000),
        ({"bearing": "through", "a_st": "0.4 m"}, 16, 400),
    ],
)
def test_a_local_force_within_the_span(keys, k_F, cap):
    girder = Checked(**GIRDER, **keys, F_z_Ed="-300 kN", s_s="100 mm", M_y_Ed="1000 kNm")
    loaded = min(100 + 40 * (1 + sqrt(300 / 8 + 0.02 * 50**2)), cap)
    resistance = 0.5 * sqrt(loaded * 8 * 355 * 0.9 * k_F * 210000 * 8**3 / 1000)
    assert girder["F_Rd"] == approx(resistance)
    assert girder["U_MF"] == approx(300e3 / resistance + 0.8 * 1000e6 / girder["W_eff_y"] / 355)


def test_a_stocky_web_loses_m_2():
    column = Checked(section="HEM 200", F_z_Ed="100 kN", s_s="50 mm", bearing="by_shear")
    assert column["F_Rd"] == approx(235 * 15 * (50 + 50 * (1 + sqrt(206 / 15))))


TUBE = {"section": "CHS 168.3x8", "finish": "hot", "steel": "S355", "length": "1 m"}
T_RD = pi * (168.3**4 - 152.3**4) / 16 / 168.3 * 355 / sqrt(3)


def test_torsion_of_a_tube_reduces_its_shear_and_bending_resistance():
    plastic_shear, plastic_moment = 2 * 8 * 160.3 * 355 / sqrt(3), (168.3**3 - 152.3**3) / 6 * 355
    tube = Checked(
        **TUBE,
        T_Ed=f"{-0.6 * T_RD} Nmm",
        V_z_Ed=f"{0.3 * plastic_shear} N",
        M_y_Ed=f"{0.63 * plastic_moment} Nmm",
    )
    ratios = {name: check["utilisation"] for name, check in tube.checks.items()}
    assert [ratios["torsion"], ratios["shear_z"]] == approx([0.6, 0.3 / 0.4])
    assert ratios["bending_shear_y"] == approx(0.63 / (1 - (2 * 0.75 - 1) ** 2))
    assert ratios["torsion_direct_stress"] == approx(0.84**2 + 0.6**2) and tube.status == "fail"


def test_torsion_modulus_of_a_box_is_near_bredts():
    box = Checked(section="SHS 300x300x6.3", finish="hot", T_Ed="1 kNm")
    assert 0.95 < box["W_t"] / (2 * 293.7**2 * 6.3) < 1


@pytest.mark.parametrize(
    ("keys", "status"),
    [
        ({**TUBE, "T_Ed": f"{1.01 * T_RD} Nmm", "V_z_Ed": "1 kN", "M_y_Ed": "1 kNm"}, "fail"),
        ({"section": "RHS 400x200x8", "finish": "cold", "steel": "S460", "T_Ed": "20 kNm"}, "not_covered"),
        ({**TUBE, "F_z_Ed": "1 kN", "s_s": "10 mm", "bearing": "through"}, "not_covered"),
        ({"F_z_Ed": "1 kN", "s_s": "400 mm", "bearing": "through"}, "not_covered"),
        (
            {**GIRDER, "M_y_Ed": "1200 kNm", "psi_y": -1},
            "not_covered",
        ),  # it implies 480 kN, over half of V_b,Rd
        ({"steel": {"f_y": "400 MPa", "f_u": "420 MPa"}, "N_t_Ed": "1 kN"}, "not_covered"),
    ],
)
def test_what_lies_outside_these_rules_does_not_pass(keys, status):
    assert Checked(**keys).status == status


WIDE_BOX = {"shape": "welded_box", "h": "500 mm", "b": "900 mm", "t_w": "25 mm", "t_f": "30 mm"}


@pytest.mark.parametrize(
    ("keys", "beta", "kappa"),
    [
        ({"diagram_y": "udl_fixed", "length": "6 m"}, 0.5206, 0.15),
        ({"length": "6 m"}, 0.5206, 0.15),
        ({"supports": "cantilever", "length": "1.5 m"}, 0.5206, 0.15),
        ({"diagram_y": "udl", "length": "1.5 m"}, 0.6345, 0.3),
    ],
)
def test_shear_lag_weakens_a_wide_box(keys, beta, kappa):
    beam = Checked(section=WIDE_BOX, M_y_Ed="500 kNm", **keys)
    plastic = 900 * 30 * 470 + 2 * 25 * 440**2 / 4
    assert beam.checks["shear_lag"]["utilisation"] == approx(500e6 / (beta**kappa * plastic * 235), rel=1e-4)


@pytest.mark.parametrize(
    "keys", [{"diagram_y": "uniform"}, {"diagram_y": "udl"}, {"given": {"L_e_y": "20 m"}}]
)
def test_a_long_or_even_moment_has_no_shear_lag_to_check(keys):
    assert "shear_lag" not in Checked(section=WIDE_BOX, M_y_Ed="500 kNm", length="6 m", **keys).checks


def test_shear_lag_enters_the_buckling_of_a_class_4_girder():
    keys = {"section": welded(900, 600, 6, 14), "M_y_Ed": "1300 kNm"}
    girder, kappa = Checked(**keys), 300 / 2500
    beta = 1 / (1 + 6 * (kappa - 1 / (2500 * kappa)) + 1.6 * kappa**2)
    assert girder["M_b_Rd"] == approx(girder["chi_LT"] * beta**kappa * girder["W_eff_y"] * 235)
    assert Checked(**keys, diagram_y="uniform")["W_y"] == girder["W_eff_y"]


def test_a_plastic_hinge_lets_a_heavy_flange_buckle_a_stocky_web():
    steel = {"f_y": "460 MPa", "f_u": "540 MPa"}
    keys = {"section": welded(580, 600, 10, 80), "steel": steel, "M_y_Ed": "100 kNm"}
    assert "flange_induced_buckling" not in Checked(**keys).checks
    limit = 0.3 * 210e3 / 460 * sqrt(420 * 10 / (600 * 80))
    check = Checked(**keys, global_analysis="plastic").checks
    assert check["flange_induced_buckling"]["utilisation"] == approx(420 / 10 / limit)


@pytest.mark.parametrize("code", ["EN1993", "SY2020"])
@pytest.mark.parametrize("spacing", [200, 400, 700])
def test_a_short_panel_buckles_partly_as_a_column(code, spacing):
    # EN 1993-1-5 (4.13), from the two critical stresses of a web 800 by 8 mm.
    euler = pi**2 * 210e3 * 8**2 / (12 * (1 - 0.3**2))
    k_sigma = (spacing / 800 + 800 / spacing) ** 2
    as_plate, as_column = k_sigma * euler / 800**2, euler / spacing**2
    slenderness = sqrt(355 / as_column)
    phi = (1 + 0.21 * (slenderness - 0.2) + slenderness**2) / 2
    chi, xi = 1 / (phi + sqrt(phi**2 - slenderness**2)), as_plate / as_column - 1
    xi = min(xi, 1)
    strut = Checked(
        section=welded(840, 300, 8, 20), steel="S355", a_st=f"{spacing} mm", N_c_Ed="900 kN", code=code
    )
    assert strut["rho_w"] == approx((rho(100, k_sigma, 0.22) - chi) * xi * (2 - xi) + chi)


def test_a_long_panel_earns_nothing_from_its_stiffeners():
    strut = Checked(section=welded(840, 300, 8, 20), steel="S355", a_st="800 mm", N_c_Ed="900 kN")
    assert strut["rho_w"] == approx(rho(100, 4, 0.22))
    assert any("stiffeners" in str(item) for item in strut.element["not_checked"])


@pytest.mark.parametrize("moment", [{"M_y_Ed": "1500 kNm"}, {"M_z_Ed": "150 kNm"}])
def test_a_trace_of_axial_force_does_not_cost_a_sheared_girder_its_flanges(moment):
    keys = {"section": welded(1040, 300, 8, 20), "steel": "S355", "V_z_Ed": "700 kN", **moment}
    assert Checked(**keys, N_c_Ed="1 kN")["U_MV_z"] == approx(Checked(**keys)["U_MV_z"], rel=0.001)


@pytest.mark.parametrize("code", ["EN1993", "SY2020"])
def test_a_limit_on_the_web_that_is_met_does_not_govern(code):
    keys = {"section": welded(1040, 300, 8, 20), "V_z_Ed": "20 kN", "code": code}
    assert Checked(**keys, M_y_Ed="0.01 kNm").utilisation == approx(Checked(**keys).utilisation)
