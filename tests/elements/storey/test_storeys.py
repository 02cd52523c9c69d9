"""Storeys, against the clauses worked here by hand. Values are in N and mm."""

from math import pi, sqrt

import pytest
from pytest import approx

import codecheck
from tests.elements.frames import hinge, left_out
from tests.elements.member.beams import E, Run, one_element


def storey(case=None, **keys):
    case = {"name": "ULS", "V_Ed": "4200 kN", "H_Ed": "120 kN", "delta_H_Ed": "14 mm", **(case or {})}
    usual = {"section": "HEB 260", "steel": "S275", "height": "3.5 m", "analysis": "amplified"}
    return {"type": "storey", **usual, "cases": [case], **keys}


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


@pytest.mark.parametrize(("force", "status"), [(450, "pass"), (1500, "not_covered")])
def test_a_column_carries_no_more_than_the_storey_and_its_overturning(force, status):
    """Even on a bay of 1 m, the storey shear adds only 120 x 3.5 = 420 kN to the 420 kN of vertical load."""
    assert Run(storey({"V_Ed": "420 kN", "N_c_Ed": f"{force} kN"})).status == status


@pytest.mark.parametrize("code", ["EN1993", "SY2020"])
def test_a_storey_with_no_ultimate_case_lists_its_stability_as_not_checked(code):
    both, service = storey(drift_limit="h/300"), {"name": "SLS", "drift": "9 mm"}
    assert "stability" in left_out(both | {"cases": [service]}, code)
    assert "stability" not in left_out(both | {"cases": [*both["cases"], service]}, code)
