"""Causes that lie in another part or another code."""

import json

import codecheck
from codecheck.rules import Kind, tree
from codecheck.rules.formula import Formula
from codecheck.rules.parameters import shipped_parameters
from codecheck.rules.registry import shipped_registries
from tests.support import STARTERS, design_of

FIN_PLATE = STARTERS["fin_plate"]


def causes(cli, tmp_path, design, line, *options):
    (tmp_path / "h.csv").write_text(line)
    ran = cli("verify", design, "--hand", tmp_path / "h.csv", "--json", "--detail", "summary", *options)
    (element,) = json.loads(ran.out)["elements"]
    return element["cases"][0]["hand"][0]["cause"]


def test_another_parts_figure_is_named_and_other_elements_are_left_out(cli, tmp_path):
    cli("new", "brace", "fin_plate", "-o", tmp_path / "job.yaml")
    (case,) = codecheck.check(codecheck.load(FIN_PLATE)).to_dict()["elements"][0]["cases"][:1]
    values = {step["scope"]: step["value"] for step in case["steps"] if step["symbol"] == "F_b_Rd"}
    found = [
        causes(cli, tmp_path, tmp_path / "job.yaml", f"Fb Rd;{values[part]:.0f} N", "--element", "F1")
        for part in ("plate", "beam")
    ]
    assert found.count(None) == 1 and ".F_b_Rd used for F_b_Rd" in "".join(filter(None, found))


def test_a_look_alike_that_the_engineer_never_had_is_no_cause(cli, tmp_path):
    base = codecheck.load(STARTERS["column_base"])
    steps = [s for case in codecheck.check(base).to_dict()["elements"][0]["cases"][:1] for s in case["steps"]]
    values = {step["symbol"]: step["value"] for step in steps}
    line = f"F_b_Rd;{values['F_b_Rd'] * 0.49 / values['alpha_b']:.0f} N"  # 0.49 is the column's alpha_z
    design = STARTERS["column_base"]
    assert "alpha_z" not in causes(cli, tmp_path, design, line, "--case", "Gravity")


BAR = {
    "section": "FL 100x10",
    "steel": {"f_y": "275 MPa", "f_u": "430 MPa"},
    "length": "0.5 m",
    "N_t_Ed": "200 kN",
}


def test_verify_names_the_other_codes_factor():
    design = design_of(**BAR, hand={"N_pl_Rd": "250 kN"})
    (line,) = codecheck.verify(design).to_dict()["elements"][0]["cases"][0]["hand"]
    assert line["verdict"] == "error" and "gamma_M0 = 1.1" in line["cause"] and "SY2020" in line["cause"]


def test_the_parameters_read_for_verify_are_those_of_the_registries():
    def numbers(pairs):
        return {(name, f.tree.reading.value) for name, f in pairs if f and isinstance(f.tree, tree.Number)}

    rules = (
        rule for registry in shipped_registries() for rule in registry.rules if rule.kind is Kind.PARAMETER
    )
    read = ((name, Formula(text)) for name, places in shipped_parameters().items() for _, text in places)
    assert numbers((rule.gives, rule.formula) for rule in rules) <= numbers(read)
