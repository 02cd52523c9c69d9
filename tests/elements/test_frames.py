"""Storeys, bracing and segments at a hinge, against the clauses worked here by hand. Values are in N and mm."""

from math import pi, sqrt

import numpy as np
import pytest
from pytest import approx

import codecheck
from tests.elements.member.test_actions import E, G, Run, one_element


def storey(case=None, **keys):
    case = {"name": "ULS", "V_Ed": "4200 kN", "H_Ed": "120 kN", "delta_H_Ed": "14 mm", **(case or {})}
    usual = {"section": "HEB 260", "steel": "S275", "height": "3.5 m", "analysis": "amplified"}
    return {"type": "storey", **usual, "cases": [case], **keys}


def bracing(case=None, **keys):
    case = {"name": "ULS", "delta_q": "12 mm", **(case or {"M_Ed": "360 kNm", "q_Ed": "-3 kN/m"})}
    return {"type": "bracing", "length": "24 m", "members": 5, "depth": "450 mm", "cases": [case], **keys}


def hinge(case=None, **keys):
    case = {"name": "ULS", "M_y_Ed": "760 kNm", **(case or {})}
    return {
        "type": "hinge_segment",
        "section": "IPE 500",
        "steel": "S355",
        "length": "1 m",
        "cases": [case],
        **keys,
    }


def moments(*ordinates):
    return [f"{ordinate} kNm" for ordinate in ordinates]


@pytest.mark.parametrize(("height", "alpha_h"), [(3.5, 1), (6.25, 0.8), (25, 2 / 3)])
def test_amplified_sway(height, alpha_h):
    run = Run(storey(total_height=f"{height} m", columns=4))
    alpha_cr, phi = (120 / 4200) * (3500 / 14), alpha_h * sqrt(0.625) / 200
    assert run["alpha_cr"] == approx(alpha_cr)
    assert run["H_design"] == approx((120e3 + phi * 4200e3) * alpha_cr / (alpha_cr - 1))


@pytest.mark.parametrize(
    ("analysis", "kind", "least"),
    [("first_order", "elastic", 10), ("first_order", "plastic", 15), ("amplified", "elastic", 3)],
)
def test_the_least_alpha_cr(analysis, kind, least):
    for share, status in ((1.01, "pass"), (0.99, "fail")):
        case = {"given": {"alpha_cr": least * share}}
        assert Run(storey(case, analysis=analysis, global_analysis=kind)).status == status


@pytest.mark.parametrize(("share", "status"), [(0.99, "pass"), (1.01, "not_covered")])
def test_significant_compression_in_the_rafters(share, status):
    """(5.3), with the tabulated A and i_y of an IPE 450."""
    slenderness = 24000 / 184.8 / (pi * sqrt(E / 275))
    force = share * 9882 * 275 * (0.3 / slenderness) ** 2
    assert (
        Run(storey({"N_beam_Ed": f"{force} N"}, beam="IPE 450", beam_span="24 m", roof_slope=0.1)).status
        == status
    )


@pytest.mark.parametrize(
    "keys", [{"roof_slope": 0.6}, {"roof_slope": 0.1}, {"global_analysis": "plastic"}], ids=str
)
def test_a_storey_outside_the_clause_is_not_covered(keys):
    assert Run(storey(**keys)).status == "not_covered"


@pytest.mark.parametrize(("axis", "bow"), [("y", 3500 / 250), ("z", 3500 / 200)])
def test_the_columns_bow(axis, bow):
    run = Run(storey({"N_c_Ed": "1400 kN"}, column_axis=axis))
    assert run["q_bow"] == approx(8 * 1400e3 * bow / 3500**2)
    assert run["e_0_LT"] == approx(0.5 * 3500 / 200)


def test_a_drift_limit_needs_a_drift():
    with pytest.raises(ValueError, match="would not be checked"):
        one_element(storey(drift_limit="h/300"))
    run = Run(storey({"drift": "-14 mm"}, drift_limit="h/300"))
    assert run.ratio("drift") == approx(14 * 300 / 3500)


def test_the_load_on_bracing():
    run = Run(bracing({"M_Ed": "360 kNm", "q_Ed": "-3 kN/m", "N_f_Ed": "900 kN"}, q_Rd="9 kN/m"))
    alpha_m = sqrt(0.6)
    stabilising = 5 * 800e3 * 8 * (alpha_m * 48 + 12) / 24000**2
    assert run.ratio("stabilising_load_at_hinge") == approx((stabilising + 3) / 9)
    assert run["F_splice"] == approx(alpha_m * 8e3)
    assert run["Q_m"] == approx(1.5 * alpha_m * 9e3)
    assert run["F_restraint"] == approx(0.025 * 900e3)
    assert Run(bracing()).status == "not_covered"


def test_bracing_needs_the_force_that_it_stabilises():
    with pytest.raises(ValueError, match="N_Ed or M_Ed"):
        one_element(bracing({"N_f_Ed": "900 kN"}, q_Rd="1 kN/m"))


def test_a_load_factor_scales_the_bracings_deflection():
    """The root of k c (e_0 + 12 k) + 3 k = 9."""
    c = 5 * 800e3 * 8 / 24000**2
    found = codecheck.solve(one_element(bracing(q_Rd="9 kN/m")), "load_factor").to_dict()["solve"]
    assert found["value"] == approx(max(np.roots([12 * c, c * sqrt(0.6) * 48 + 3, -9])))


def test_a_study_owns_up_to_what_came_from_the_frames_analysis():
    def held(keys, grid):
        return codecheck.sweep(one_element(keys), grid).to_dict()["sweep"]["held_fixed"]

    assert held(storey(), {"H_Ed": "200 kN"}) == ["delta_H_Ed"]
    assert held(storey(given={"alpha_cr": 7}), {"load_factor": "2"}) == ["alpha_cr"]
    with pytest.raises(codecheck.InputError, match="delta_H_Ed"):
        held(storey(), {"section": "HEB 100"})


@pytest.mark.parametrize("keys", [storey(), hinge()], ids=["storey", "hinge"])
def test_size_refuses_what_is_not_checked_for_resistance(keys):
    with pytest.raises(codecheck.InputError, match="as a member"):
        codecheck.size(one_element(keys))


@pytest.mark.parametrize(("psi", "factor"), [(1, 35), (0.625, 35), (0, 60), (-1, 100)])
def test_the_basic_stable_length(psi, factor):
    run = Run(hinge({"psi_y": psi}, stable_length="basic"))
    assert run["L_stable"] == approx(factor * sqrt(235 / 355) * run["i_z"])


def constant_moment_length(run):
    return (5.4 + 600 * 355 / E) * 31.25 * run["i_z"] / sqrt(5.4 * 355 / E * 31.25**2 - 1)


@pytest.mark.parametrize(("ends", "beta"), [((760, 380), 0.5), ((-380, 760), -0.5), ((-760, 380), -1)])
def test_a_linear_gradient_between_torsional_restraints(ends, beta):
    run = Run(hinge({"M_y_Ed": moments(*ends), "N_c_Ed": "150 kN"}, L_t="3 m", a="350 mm"))
    euler, polar = pi**2 * E * run["I_z"] / 3000**2, (run["I_y"] + run["I_z"]) / run["A"] + 350**2
    eta = euler * polar / (euler * (350**2 + run["I_w"] / run["I_z"]) + G * run["I_t"])
    B_0, B_1 = (1 + 10 * eta) / (1 + 20 * eta), 5 * sqrt(eta) / (pi + 10 * sqrt(eta))
    B_2 = 0.5 / (1 + pi * sqrt(eta)) - 0.5 / (1 + 20 * eta)
    plastic = run["W_pl_y"] * 355  # so slight a force does not reduce it
    expected = constant_moment_length(run) * plastic / (plastic + 350 * 150e3)
    assert run["L_s"] == approx(expected / sqrt(B_0 + B_1 * beta + B_2 * beta**2))


@pytest.mark.parametrize(
    ("haunch", "factor", "equation"), [("three_flange", 1, "BB.11"), ("two_flange", 0.85, "BB.12")]
)
def test_a_haunch_whose_toe_is_the_most_stressed(haunch, factor, equation):
    """The toe lies between two quarter points. A haunched section's modulus is that of its outer flanges and web."""
    keys = {"L_t": "4 m", "a": "350 mm", "haunch": haunch, "h_h": "400 mm", "L_h": "2.4 m"}
    run = Run(hinge({"M_y_Ed": moments(1200, 400), "N_c_Ed": "150 kN"}, **keys))

    def stress_ratio(x):
        added = 400 * max(1 - x / 2400, 0)
        modulus = run["W_pl_y"] + run["A"] * added / 2 + 10.2 * added**2 / 4
        return (1200e6 - 800e6 * x / 4000 + (350 + added / 2) * 150e3) / (355 * modulus)

    R = [stress_ratio(x) for x in range(0, 4001, 1000)]
    peak = max(map(stress_ratio, range(0, 4001, 100)))
    C_n = 12 / (np.dot(R, [1, 3, 4, 3, 1]) + 2 * (peak - max(R[0], R[4])))
    taper = 1 + 3 / (31.25 - 9) * 0.8 ** (2 / 3) * sqrt(0.6)
    assert peak > max(R)
    assert run["L_s"] == approx(factor * sqrt(C_n) * constant_moment_length(run) / taper)
    assert [step["equation"] for step in run.steps if step["symbol"] == "L_s"] == [equation]


def test_a_class_2_section_has_no_rotation_capacity():
    """An HEA 200's flange has c / t = 7.9, over 9 epsilon = 7.3."""
    assert Run(hinge({"M_y_Ed": "150 kNm"}, section="HEA 200")).status == "fail"


@pytest.mark.parametrize(
    ("keys", "reason"),
    [
        ({"steel": {"f_y": "355 MPa", "f_u": "360 MPa"}}, "ductile"),
        ({"steel": {"f_y": "355 MPa", "elongation": 0.05}}, "ductile"),
        ({"stable_length": "basic", "L_t": "2 m", "a": "350 mm"}, "L_m"),
        ({"haunch": "two_flange", "h_h": "700 mm", "length": "0.3 m"}, "class 4"),  # c / t = 110, over 101
        (
            {
                "haunch": "three_flange",
                "h_h": "0.4 m",
                "L_h": "2 m",
                "L_t": "2 m",
                "a": "0.3 m",
                "length": "0.3 m",
            },
            "both ends",
        ),
    ],
)
def test_a_hinge_outside_the_clauses_is_not_covered(keys, reason):
    run = Run(hinge(**keys))
    assert run.status == "not_covered"
    assert reason in run.reasons


def test_a_hinge_needs_the_ductility_of_a_plastic_analysis():
    """f_u / f_y is 1.13: over the recommended 1.10, and under the UK annex's 1.15."""
    segment = hinge(steel={"f_y": "355 MPa", "f_u": "400 MPa"})
    assert (Run(segment).status, Run(segment, "UK").status) == ("pass", "not_covered")


@pytest.mark.parametrize(("moment", "status"), [("189 kNm", "pass"), ("200 kNm", "not_covered")])
def test_a_hinge_cannot_hold_more_than_the_plastic_moment(moment, status):
    # Published tables: W_pl,y of an IPE 330 is 804 cm3, so M_pl is 189 kNm in S235.
    keys = {"id": "H", "type": "hinge_segment", "section": "IPE 330", "steel": "S235", "length": "0.5 m"}
    design = codecheck.Design(elements=[{**keys, "cases": [{"name": "ULS", "M_y_Ed": moment}]}])
    assert codecheck.check(design).status == status


def test_a_hinge_force_that_the_moment_cannot_give_never_passes():
    run = Run(bracing({"M_Ed": "100 kNm", "N_f_Ed": "900 kN"}, q_Rd="90 kN/m"))
    assert run.status == "not_covered"
    assert "N_f_Ed is much more" in run.reasons


@pytest.mark.parametrize("keys", [{}, {"L_t": "2 m", "a": "300 mm"}])
def test_the_moment_at_a_hinge_alone_agrees_with_any_psi(keys):
    assert Run(hinge({"psi_y": -0.5}, **keys)).status == "pass"


@pytest.mark.parametrize(("psi", "status"), [(0.5, "pass"), (-0.5, "not_covered")])
def test_psi_must_agree_with_the_moments_of_a_segment(psi, status):
    assert Run(hinge({"M_y_Ed": moments(760, 380), "psi_y": psi})).status == status


@pytest.mark.parametrize(("force", "status"), [(450, "pass"), (1500, "not_covered")])
def test_a_column_carries_no_more_than_the_storey_and_its_overturning(force, status):
    """Even on a bay of 1 m, the storey shear adds only 120 x 3.5 = 420 kN to the 420 kN of vertical load."""
    assert Run(storey({"V_Ed": "420 kN", "N_c_Ed": f"{force} kN"})).status == status


def left_out(keys, code):
    result = codecheck.check(codecheck.Design(code=code, elements=[{"id": "E", **keys}]))
    return " ".join(result.to_dict()["elements"][0]["not_checked"])


@pytest.mark.parametrize("code", ["EN1993", "SY2020"])
def test_a_storey_with_no_ultimate_case_lists_its_stability_as_not_checked(code):
    both, service = storey(drift_limit="h/300"), {"name": "SLS", "drift": "9 mm"}
    assert "stability" in left_out(both | {"cases": [service]}, code)
    assert "stability" not in left_out(both | {"cases": [*both["cases"], service]}, code)


@pytest.mark.parametrize("code", ["EN1993", "SY2020"])
@pytest.mark.parametrize(
    ("forces", "is_listed"),
    [
        ({"cases": [{"name": "U", "V_z_Ed": "300 kN"}]}, True),
        ({"cases": [{"name": "U", "V_y_Ed": "30 kN"}]}, True),
        ({"cases": [{"name": "U", "V_z_Ed": "300 kN", "M_y_Ed": "1 kNm"}]}, True),
        ({"cases": [{"name": "U", "V_z_Ed": "20 kN", "M_y_Ed": "30 kNm", "diagram_y": "udl"}]}, False),
        ({"cases": [{"name": "U", "V_z_Ed": "10 kN", "M_y_Ed": moments(0, 30, 0)}]}, False),
        ({"cases": [{"name": "U", "N_c_Ed": "100 kN"}]}, False),
        ({"actions": [{"name": "G", "kind": "permanent", "loads": [{"w": "5 kN/m"}]}]}, False),
    ],
)
def test_a_member_under_shear_alone_lists_its_bending_as_not_checked(code, forces, is_listed):
    beam = {"type": "member", "section": "IPE 300", "steel": "S275", "length": "6 m", "supports": "simple"}
    assert ("go with a shear" in left_out(beam | forces, code)) == is_listed


@pytest.mark.parametrize(("moment", "status"), [(295, "pass"), (310, "not_covered")])
def test_axial_force_lowers_the_moment_that_a_hinge_can_have(moment, status):
    """By (6.36), n = 0.488 and a = 0.235 leave 514 x 0.512 / 0.882 = 298 kNm."""
    case = {"M_y_Ed": f"{moment} kNm", "N_c_Ed": "2000 kN"}
    assert Run(hinge(case, section="HEB 300", steel="S275")).status == status
