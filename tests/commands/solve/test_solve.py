"""solve, against brute force through `check` and against hand derivations."""

import random
from math import pi, sqrt

import numpy as np
import pytest
from pytest import approx

import codecheck
from tests.support import ROOT, Checked, design_of, random_member

BEAM = ROOT / "examples" / "beam.yaml"
SEEDS = range(50)


def solved(name, check=None, **keys):
    return codecheck.solve(design_of(**keys), name, check=check).to_dict()["solve"]


@pytest.mark.parametrize("seed", SEEDS)
def test_solve_agrees_with_brute_force(seed):
    keys = random_member(seed)
    forces = [name for name, value in keys.items() if name.endswith("_Ed") and isinstance(value, str)]
    name = random.Random(seed).choice([*forces, "length", "L_cr_z"])
    found = solved(name, **keys)

    def passes(value):
        return Checked(**keys | {name: f"{value!r} {found['unit']}"}).status == "pass"

    limits = found["limits"]
    for limit in limits:
        past = 1 + (1e-7 if limit["bound"] == "largest" else -1e-7)
        assert passes(limit["value"]) and not passes(limit["value"] * past)
        assert limit["edge"] != "reaches_one" or limit["utilisation"] == approx(1, abs=1e-6)
    grid = np.geomspace(*found["searched"], 61).tolist()
    at_first = passes(grid[0])
    for value in grid[1:]:
        crossings = sum(limit["value"] < value for limit in limits)
        assert passes(value) == (at_first != (crossings % 2 == 1)), value


def test_the_largest_moment_is_the_published_resistance(cli):
    found = codecheck.solve(codecheck.load(BEAM), "My,Ed").to_dict()["solve"]
    assert found["value"] == approx(92.24e6, rel=0.002)  # Access Steel SX001a
    assert found["formula"] == "M_b_Rd"
    assert "The largest M_y_Ed that passes for B1 is 92.2 kNm" in cli("solve", BEAM, "--for", "M_y_Ed").out


def test_the_thinnest_wall_and_its_formula():
    found = solved("t", section="CHS 114.3x8", finish="hot", N_t_Ed="400 kN")
    assert found["value"] == approx((114.3 - sqrt(114.3**2 - 4 * 400e3 / 235 / pi)) / 2)
    assert "sqrt" in found["formula"] and "N_t_Ed" in found["formula"]


def test_a_jump_at_a_class_boundary_is_reported_as_one():
    # The flange leaves class 2 at c/t = 10: t_f = 145 / 10. There M_pl = 410.6 and M_el = 369.0 kNm.
    section = {"shape": "welded_I", "h": "350 mm", "b": "300 mm", "t_w": "10 mm", "t_f": "20 mm"}
    found = solved(
        "t_f", section=section, M_y_Ed="390 kNm", diagram_y="uniform", lateral_restraint="continuous"
    )
    assert found["value"] == approx(14.5)
    assert (found["limits"][0]["edge"], found["formula"]) == ("jump", None)


def test_a_load_factor_scales_every_case_and_ordinate():
    design = codecheck.load(ROOT / "examples" / "frame.yaml")
    brace = codecheck.solve(design, "load_factor", element="Brace").to_dict()
    assert brace["solve"]["value"] == approx(71.65 / 95, rel=0.001)  # chi = 0.2858 on curve c, by hand
    assert codecheck.solve(design, "load_factor", element="Rafter").to_dict()["elements"][0][
        "utilisation"
    ] == approx(1)


def test_a_loose_name_changes_the_real_force():
    keys = {"N_c_Ed": "100 kN", "M_y_Ed": "20 kNm"}
    assert solved("NEd", **keys) == solved("N_c_Ed", **keys)


def test_a_failing_range_just_below_the_stated_value_is_found():
    # Restraints a little closer than the span lose the credit for the span's moment diagram.
    found = codecheck.solve(codecheck.load(BEAM), "L_LT").to_dict()["solve"]
    assert [limit["bound"] for limit in found["limits"]] == ["largest", "smallest", "largest"]


def test_no_limit_is_invented():
    always, never = (codecheck.solve(design_of(N_t_Ed=force), "length") for force in ("1 kN", "9000 kN"))
    assert (always.status, always.to_dict()["solve"]["value"]) == ("pass", None)
    assert (never.status, never.to_dict()["solve"]["value"]) == ("fail", None)
    assert codecheck.size(design_of(N_t_Ed="90000 kN")).status == "fail"
