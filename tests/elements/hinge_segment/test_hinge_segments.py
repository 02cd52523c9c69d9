"""Segments at a hinge, against the clauses worked here by hand. Values are in N and mm."""

from math import pi, sqrt

import numpy as np
import pytest
from pytest import approx

import codecheck
from tests.elements.frames import bracing, hinge, moments
from tests.elements.member.beams import E, G, Run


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


@pytest.mark.parametrize(("moment", "status"), [(295, "pass"), (310, "not_covered")])
def test_axial_force_lowers_the_moment_that_a_hinge_can_have(moment, status):
    """By (6.36), n = 0.488 and a = 0.235 leave 514 x 0.512 / 0.882 = 298 kNm."""
    case = {"M_y_Ed": f"{moment} kNm", "N_c_Ed": "2000 kN"}
    assert Run(hinge(case, section="HEB 300", steel="S275")).status == status
