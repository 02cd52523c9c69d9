"""Alternatives, omissions and bases, on a small overlay. Expected values: its arithmetic, done in the comments."""

import re

import openpyxl
import pytest

import codecheck
from tests.support import ROOT, Checked, design_of, overlay

RULES = """
clause = "1"
basis = "standard"

[symbols]
k_one = { title = "First factor" }
k_two = { title = "Second factor" }
N_cap = { title = "Cap", unit = "kN" }

[[default]]
gives = "k_one"
formula = 1
unfavourable = { formula = 0.8, case = "the first is low" }
favourable = { formula = 1.5, case = "the first is high" }

[[default]]
gives = "k_two"
formula = 1
unfavourable = { formula = 0.9, key = "second", case = "the second is low" }

[[rule]]
gives = "N_cap"
basis = "choice"
why = "A round figure."
formula = "k_one * k_two * 100 kN"

[[check]]
id = "cap"
element = "member"
title = "Cap"
demand = "N_t_Ed"
resistance = "N_cap"

[[not_checked]]
id = "anchorage"
element = "member"
when = "N_t_Ed > 75 kN"
what = "The anchorage."
"""


@pytest.fixture(scope="module")
def annex(tmp_path_factory):
    return overlay(tmp_path_factory.mktemp("office"), RULES)


@pytest.mark.parametrize(
    ("force", "status", "doubts"),
    [
        (70, "pass", []),  # under 0.8 x 0.9 x 100 = 72
        (75, "not_covered", ["unstated_k_one_second"]),  # only both together
        (85, "not_covered", ["unstated_k_one"]),
        (95, "not_covered", ["unstated_k_one", "unstated_second"]),
        (105, "fail", []),
    ],
)
def test_a_pass_stands_only_if_it_survives_the_alternatives(annex, force, status, doubts):
    checked = Checked(annex=annex, N_t_Ed=f"{force} kN")
    assert checked.status == status
    assert sorted(name for name in checked.checks if name.startswith("unstated")) == doubts


def test_the_reason_names_the_key_and_stating_it_settles_the_verdict(annex):
    reason = Checked(annex=annex, N_t_Ed="85 kN").element["reason"]
    assert "if the first is low. State k_one." in reason and "Cap, 1.062" in reason  # 85 / 80
    assert Checked(annex=annex, N_t_Ed="85 kN", given={"k_one": 1}).status == "pass"


@pytest.mark.parametrize(("force", "is_lifted"), [(140, True), (160, False)])  # against 150
def test_a_fail_names_the_key_that_would_lift_it(annex, force, is_lifted):
    checked = Checked(annex=annex, N_t_Ed=f"{force} kN")
    assert checked.status == "fail" and ("state k_one" in checked.element["reason"]) is is_lifted


@pytest.mark.parametrize(("force", "is_listed"), [(70, False), (80, True)])
def test_an_omission_is_listed_where_it_applies(annex, force, is_listed):
    assert (
        "The anchorage." in Checked(annex=annex, N_t_Ed=f"{force} kN").element["not_checked"]
    ) is is_listed


def test_a_choice_cites_no_clause_and_the_sheet_marks_it(annex):
    checked = Checked(annex=annex, N_t_Ed="70 kN")
    assert (checked.steps["N_cap"]["basis"], checked.steps["N_cap"]["clause"]) == ("choice", "codecheck")
    assert (checked.checks["cap"]["basis"], checked.checks["cap"]["clause"]) == ("standard", "Office 1")

    page = checked.result.to_html()
    assert "A round figure." in page and '<span class="tag">own choice</span>' in page


def test_an_overlay_without_a_basis_loads_and_the_lint_says_what_it_lacks(cli, tmp_path):
    folder = overlay(tmp_path / "old", '[[parameter]]\ngives = "gamma_M0"\nclause = "1"\nformula = 1.05\n')
    assert codecheck.check(design_of(annex=folder, N_t_Ed="10 kN")).status == "pass"
    ran = cli("clauses", "lint", "--annex", folder)
    assert ran.status == 0 and "states no basis" in ran.out


def test_the_lint_names_a_default_that_does_not_say_whether_it_is_safe(cli, tmp_path):
    folder = overlay(
        tmp_path, RULES.replace("unfavourable = { formula = 0.9", "favourable = { formula = 1.1")
    )
    ran = cli("clauses", "lint", "--annex", folder)
    assert "k_two: a default must be `safe`" in ran.out and "k_one" not in ran.out


@pytest.mark.parametrize("second", ["", "harmless_below = 0.9,"])
def test_defaults_that_share_a_key_are_harmless_only_if_they_are_so_together(tmp_path, second):
    rules = RULES.replace("formula = 0.8,", "formula = 0.8, harmless_below = 0.8,")
    rules = rules.replace('key = "second",', f'key = "k_one", {second}')
    assert Checked(annex=overlay(tmp_path, rules), N_t_Ed="75 kN").status == "not_covered"  # over 72


@pytest.mark.parametrize(("force", "status"), [(75, "not_covered"), (85, "not_covered"), (70, "pass")])
def test_skipping_a_harmless_alternative_changes_no_verdict(tmp_path, force, status):
    rules = RULES.replace("formula = 0.8,", "formula = 0.8, harmless_below = 0.8,")
    rules = rules.replace("formula = 0.9,", "formula = 0.9, harmless_below = 0.9,")
    assert Checked(annex=overlay(tmp_path, rules), N_t_Ed=f"{force} kN").status == status


def test_a_workbook_lists_the_limits_and_the_basis(annex, tmp_path):
    Checked(annex=annex, N_t_Ed="80 kN").result.write(tmp_path / "a.xlsx")
    book = openpyxl.load_workbook(tmp_path / "a.xlsx")
    assert ("Not checked", "The anchorage.") in [row[1:] for row in book["Limits"].values]
    assert {row[2]: row[-1] for row in book["Steps"].values}["N_cap"] == "own choice"


@pytest.mark.parametrize("command", [["check"], ["size"], ["solve", "--for", "length"], ["compare"]])
def test_every_command_prints_what_its_verdict_assumes(cli, command):
    assert "The member is straight and uniform" in cli(*command, ROOT / "examples" / "beam.yaml").out


def test_no_heading_shows_a_pass_for_a_case_that_turns_on_an_input(annex):
    page = Checked(annex=annex, N_t_Ed="85 kN").result.to_html()
    assert re.findall(r'<h2.*class="flag (\w+)"', page) == ["not_covered"] * 2


def test_a_key_in_the_wrong_place_is_shown_its_group():
    element = {"id": "B", "type": "member", "section": "IPE 300", "steel": "S275", "length": "5 m"}
    with pytest.raises(ValueError, match=r"unknown key here\. It belongs under cases"):
        codecheck.Design(
            elements=[element | {"diagram_y": "udl", "cases": [{"name": "U", "M_y_Ed": "9 kNm"}]}]
        )


def test_a_default_that_only_two_alternatives_together_bring_into_play_is_tried(tmp_path):
    rules = RULES.replace("[symbols]", '[symbols]\nk_three = { title = "Third factor" }').replace(
        'formula = "k_one * k_two * 100 kN"',
        """when = "k_one * k_two > 0.75"
formula = "k_one * k_two * 100 kN"

[[rule]]
gives = "N_cap"
when = "k_one * k_two <= 0.75"
formula = "k_three * 72 kN"

[[default]]
gives = "k_three"
formula = 1
unfavourable = { formula = 0.5, case = "the third is low" }""",
    )
    annex = overlay(tmp_path, rules)
    assert [Checked(annex=annex, N_t_Ed=f"{force} kN").status for force in (35, 37)] == [
        "pass",
        "not_covered",
    ]
