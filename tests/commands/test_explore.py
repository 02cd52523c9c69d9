"""solve, size and sweep, against brute force through `check` and against hand derivations."""

import random
from math import pi, sqrt

import numpy as np
import pytest
from pytest import approx

import codecheck
from codecheck.catalogue import all_sections
from tests.sheet.test_sheet import Page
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


def area(section):
    s = section.dimensions
    if section.shape == "CHS":
        return pi * s["t"] * (s["d"] - s["t"])
    return 2 * s["b"] * s["t_f"] + (s["h"] - 2 * s["t_f"]) * s["t_w"] + (4 - pi) * s["r"] ** 2


@pytest.mark.parametrize("seed", SEEDS)
def test_size_agrees_with_brute_force(seed):
    family = ["IPE", "HEA", "HEB", "UC", "UB", "HEM", "HD", "IPE", "HEB", "CHS"][seed % 10]
    keys = random_member(seed) | {"section": "IPE 330", "finish": None}
    if family == "CHS":
        keys |= {"section": "CHS 273x10", "finish": "cold"}
    sections = [s for s in all_sections() if s.family == family and s.fabrication != "hot"]
    passing = [
        s for s in sorted(sections, key=area) if Checked(**keys | {"section": s.name}).status == "pass"
    ]
    found = codecheck.size(design_of(**keys), families=[family], top=3).to_dict()["size"]
    assert [entry["section"] for entry in found["passing"]] == [s.name for s in passing[:3]]
    assert [entry["kg_per_m"] for entry in found["passing"]] == approx(
        [area(s) * 7850e-6 for s in passing[:3]]
    )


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


def test_a_given_value_of_the_old_section_cannot_size_a_new_one():
    design = design_of(M_y_Ed="50 kNm", given={"M_cr": "900 kNm", "C_1": 1.1})
    for ask in (lambda: codecheck.size(design), lambda: codecheck.solve(design, "t_f")):
        with pytest.raises(codecheck.InputError, match=r"present section: M_cr\."):
            ask()
    assert "M_cr" in codecheck.solve(design, "length").to_dict()["solve"]["held_fixed"]


def test_a_sweep_recomputes_section_properties():
    grid = {"t_w": ["6 mm", "200 mm"], "h": "300mm:400mm:3"}
    points = codecheck.sweep(design_of(N_t_Ed="100 kN"), grid, results=["A", "tension"]).to_dict()["sweep"][
        "points"
    ]
    areas = [2 * 160 * 11.5 + (h - 23) * 6 + (4 - pi) * 18**2 for h in (300, 350, 400)]
    assert [point["results"]["A"] for point in points[:3]] == approx(areas)
    assert [point["results"]["tension"] for point in points[:3]] == approx([100e3 / 235 / a for a in areas])
    assert [point["status"] for point in points] == ["pass"] * 3 + ["impossible"] * 3


def test_a_tornado_chart():
    result = codecheck.tornado(
        design_of(N_c_Ed="100 kN"), ["f_y", "length", "E"], percent=20, result="N_cr_z"
    )
    swings = {entry["input"]: entry["changes"] for entry in result.to_dict()["tornado"]["inputs"]}
    assert list(swings) == ["length", "E", "f_y"]
    assert list(swings.values()) == [approx([1 / 0.8**2 - 1, 1 / 1.2**2 - 1]), approx([-0.2, 0.2]), [0, 0]]
    assert '<svg class="chart"' in result.to_html()


def test_users_text_stays_text_in_a_study(cli, tmp_path):
    outputs = ["-o", tmp_path / "a.html", "-o", tmp_path / "a.csv"]
    assert cli("sweep", BEAM, "--vary", "steel=S275,=1<script>", *outputs).status == 0
    assert "script" not in Page((tmp_path / "a.html").read_text()).tags
    assert "\n'=1<script>," in (tmp_path / "a.csv").read_text()


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("solve --for lenght", "Did you mean length"),
        ("solve --for steel", "cannot be solved for"),
        ("solve --for d", "not an input of B1"),
        ("solve --for psi_y", "keep one of"),
        ("solve --for length --check shear", "Did you mean shear_"),
        ("solve --for length --check tension", "does not apply"),
        ("solve --for length --element B2", "There are: B1"),
        ("size --family HEBB", "Did you mean HEB?"),
        ("sweep --vary length", "needs values"),
        ("sweep --vary length=3:8:4", "has no unit"),
        ("sweep --vary length=3m:8m", "is no range"),
        ("sweep --vary length=1m:8m:200 --vary h=1m:2m:200", "limit is 10000"),
        ("sweep --vary length=3m,4m --result Mbrdd", "Did you mean M_b_Rd"),
        ("sweep --vary N_c_Ed --tornado 10", "no number other than zero"),
        ("sweep --vary h --tornado 100", "less than 100"),
    ],
)
def test_a_wrong_question_gets_a_message(cli, arguments, message):
    ran = cli(*arguments.split(), BEAM)
    assert ran.status == 2 and message in ran.err
