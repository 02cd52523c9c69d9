"""Bracing, against the clauses worked here by hand. Values are in N and mm."""

from math import sqrt

import numpy as np
import pytest
from pytest import approx

import codecheck
from tests.elements.frames import bracing
from tests.elements.member.beams import Run, one_element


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
