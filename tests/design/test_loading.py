"""A file gives a valid design, or every fault with its place."""

import re

import pint
import pytest

import codecheck
from codecheck.design.loading import read_design
from codecheck.words import ARABIC
from tests.inputs.design_texts import TEXTS, YAML
from tests.support import Checked


@pytest.mark.parametrize("suffix", TEXTS)
def test_all_errors_come_at_once_with_file_line_key_and_suggestion(problems, suffix):
    slips = {"IPE 330": "IPE 335", "5.7 m": "5,700 m", "M_y_Ed": "My_Ed", "0.5": "1.5"}
    text = re.sub("|".join(slips), lambda found: slips[found[0]], TEXTS[suffix])
    lines = {slip: text[: text.index(slip)].count("\n") + 1 for slip in slips.values()}
    found = {(problem.line, problem.key): problem for problem in reversed(problems(text, suffix))}
    assert "IPE 330" in found[lines["IPE 335"], "elements[1].section"].message
    assert "5700 or 5.700" in found[lines["5,700 m"], "elements[1].length"].message
    assert "Did you mean M_y_Ed" in found[lines["My_Ed"], "elements[1].cases[1].My_Ed"].message
    assert "from -1 to 1" in found[lines["1.5"], "elements[1].cases[1].psi_y"].message
    assert all(problem.file.endswith(f"design.{suffix}") for problem in found.values())


WELDED = "{shape: welded_I, h: 300 mm, b: 150 mm, t_w: %s mm, t_f: %s mm, a_weld: %s mm}"


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("5.7 m", "5.7", "length: '5.7' has no unit"),
        ("5.7 m", "5.7 kN", "is a force. Expected a length"),
        ("5.7 m", "0 m", "greater than zero"),
        ("40 kNm", "", "M_y_Ed: '' is not a moment"),
        ("M_y_Ed: 40 kNm\n        psi_y: 0.5", "N_c_Ed: -5 kN", "must not be negative"),
        ("M_y_Ed: 40 kNm\n        psi_y: 0.5", "hand: {}", "states no force"),
        ("psi_y: 0.5", "N_c_Ed: 5 kN\n        N_t_Ed: 5 kN", "both tension and compression"),
        ("psi_y: 0.5", "psi_z: 0.5", "only if M_z_Ed is stated"),
        ("psi_y: 0.5", "psi_y: 0.5\n        diagram_y: udl", "keep one of"),
        ("psi_y: 0.5", "diagram_y: udl_fix", "Did you mean udl_fixed?"),
        ("M_y_Ed: 40 kNm\n        psi_y: 0.5", "M_y_Ed: [1 kNm, 2]", "M_y_Ed[2]: '2' has no unit"),
        ("psi_y: 0.5", "given: {Mcr: 5 kNm}", "Did you mean M_cr"),
        ("psi_y: 0.5", "given: {M_cr: 5 kN}", "Expected a moment"),
        ("psi_y: 0.5", "given: {chi_LT: 1.2}", "at most 1"),
        ("psi_y: 0.5", "given: {section_class: 2.5}", "whole number"),
        ("psi_y: 0.5", "given: {N_c_Ed: 5 kN}", "is an input"),
        ("psi_y: 0.5", "given: {z_g: 16,5 mm}", "has no unit"),
        ("psi_y: 0.5", "psi_y: 0\n      - {name: ULS, V_z_Ed: 1 kN}", "'ULS' is used twice"),
        ("format: 1", "parameters: {gamma_M1: 0.11}", "at least 1"),
        ("format: 1", "parameters: {gama_M1: 1.1}", "Did you mean gamma_M1"),
        ("format: 1", "format: 2", "reads format 1"),
        ("format: 1", "code: AS4100", "unknown code"),
        ("format: 1", "annex: recomended", "Did you mean recommended?"),
        ("number: 010", "logo: design.yaml", "not a PNG or JPEG"),
        ("type: member", "type: membre", "Did you mean member?"),
        ("S235", "S253", "not a known grade"),
        ("S235", "{f_y: 400 MPa, f_u: 300 MPa}", "less than f_y"),
        ("IPE 330", "SHS 100x100x5", "finish: is missing"),
        ("IPE 330", "IPE 330\n    finish: hot", "hollow sections only"),
        ("IPE 330", "SHS 20x20x2\n    finish: hot", "finish cold only"),
        ("IPE 330", WELDED % (8, 150, 0), "leave no web"),
        ("IPE 330", WELDED % (150, 10, 0), "not thinner"),
        ("IPE 330", WELDED % (8, 10, 60), "do not fit"),
        ("IPE 330", "{shape: CHS, d: 100 mm, t: 50 mm}\n    finish: hot", "too thick"),
        ("IPE 330", "{shape: RHS, h: 100 mm, b: 200 mm, t: 5 mm}\n    finish: hot", "major axis"),
        ("IPE 330", "{h: 100 mm}", "shape: is missing"),
        ("    steel", "\tsteel", "not tabs"),
        ("S235", "!!python/object/apply:os.system [ls]", "tags"),
        ("S235", "*nowhere", "not defined"),
        ("S235", "S2\x0735", "control character"),
        ("B1", '"B\\e[2J"', "control character"),
        ("psi_y: 0.5", "psi_y: 0.5\n---\nformat: 1", "second document"),
    ],
)
def test_bad_input_is_named(problems, old, new, message):
    found = problems(YAML.replace(old, new))
    assert any(message in str(problem) for problem in found), found
    assert all(problem.line for problem in found)
    assert all(problem.id and ARABIC.search(problem.text("ar")) for problem in found), found


def test_pint_quantities_give_the_same_result_as_text():
    units = pint.UnitRegistry()
    from_text = Checked(length="5.7 m", M_y_Ed="40 kNm", given={"M_cr": "100 kNm"})
    moment = units.kN * units.m
    assert (
        Checked(length=570 * units.cm, M_y_Ed=40 * moment, given={"M_cr": 100 * moment}).checks
        == from_text.checks
    )


def test_a_floor_load_on_a_beam_gets_its_remedy(problems):
    action = "supports: simple\n    actions: [{name: G, kind: permanent, loads: [{w: %s}]}]\n    cases:"
    (stress,), (force,) = (problems(YAML.replace("cases:", action % w)) for w in ("5 kN/m2", "5 kN"))
    assert "Multiply a floor load" in stress.message and "floor" not in force.message


def test_a_loaded_design_is_not_validated_again(load, monkeypatch):
    design = load(YAML)
    monkeypatch.setattr(codecheck.Design, "model_validate", None)
    assert codecheck.check(design).status == "pass"


def test_a_design_that_was_changed_after_loading_is_validated_again(load):
    design = load(YAML)
    codecheck.check(design)
    copied = design.model_copy(update={"elements": [design.elements[0].model_copy(update={"length": -5.0})]})
    with pytest.raises(codecheck.InputError, match=r"length: '-5\.0 mm' must be greater than zero"):
        codecheck.check(copied)
    design.elements[0].given["Mcr"] = "5 kNm"
    with pytest.raises(codecheck.InputError, match="Did you mean M_cr"):
        codecheck.check(design)


def test_a_design_with_no_cases_serves_an_audit_and_is_still_refused_by_check(tmp_path):
    (file := tmp_path / "members.yaml").write_text(YAML.partition("    cases:")[0], "utf-8")
    design = read_design(file, None, None, needs_cases=False)
    with pytest.raises(codecheck.InputError, match="needs at least one load case"):
        codecheck.check(design)
