"""The shipped examples all hold, and `validate` fails when one does not."""

import json

import openpyxl
import pytest

import codecheck
from codecheck.commands.validate.examples import read_example, shipped
from tests.examples import published, verdicts_on
from tests.support import ROOT

# A flat of 100 x 10 mm in S235 yields at 235 kN.
OWN = """source: A book
read: original
tolerance: 1 %
element: {type: member, section: FL 100x10, steel: S235, length: 1 m, cases: [{N_t_Ed: 47 kN}]}
variants:
  - figures: {FIGURE}
"""


def own(tmp_path, figure, text=OWN):
    (tmp_path / "own.yaml").write_text(text.replace("FIGURE", figure))
    return tmp_path / "own.yaml"


def test_every_published_figure_holds_and_the_manual_counts_them(cli):
    ran = cli("validate", "--json")
    data = json.loads(ran.out)
    figures = [(e["name"], figure) for e in data["examples"] for figure in e["figures"]]
    assert [one for one in figures if one[1]["finding"] not in ("agrees", "explained")] == []
    assert ran.status == 0

    manual = (ROOT / "docs/reference/validation.md").read_text()
    agree, explained = data["tally"]["agrees"], data["tally"]["explained"]
    assert (
        f"{len(shipped())} examples hold {len(figures)} figures: {agree} agree, and {explained} differ"
        in manual
    )
    assert f"| EN1993 | {', '.join(f'`{t}`' for t in data['without_examples']['EN1993'])} |" in manual


@pytest.mark.parametrize(
    ("figure", "finding", "status"),
    [
        ("N_pl_Rd: 237 kN", "agrees", 0),
        ("N_pl_Rd: 238 kN", "unexplained", 1),
        ("N_pl_Rd: 232 kN", "unexplained", 1),
        ("N_pl_Rd: 0.2 MN", "agrees", 0),
        ("N_pl_Rd: 0.20 MN", "unexplained", 1),
        ("N_pl_Rd: {published: 275 kN, reason: A slip., right: 1000 * 235}", "explained", 0),
        ("N_pl_Rd: {published: 235 kN, reason: A slip., right: 1002 * 235}", "misses_right", 1),
        ("tension: {published: 235 kN, read_as: 47 kN / x}", "agrees", 0),
        ("tension: 0.2 N", "not_worked", 1),
        ("N_pl_Rd: 235000 mm", "not_worked", 1),
        ("M_cr: 235 kNm", "not_worked", 1),
    ],
)
def test_findings(cli, tmp_path, figure, finding, status):
    ran = cli("validate", own(tmp_path, figure), "--json")
    (line,) = json.loads(ran.out)["examples"][0]["figures"]
    assert (line["finding"], ran.status) == (finding, status)


def test_the_manuals_example_holds(cli, tmp_path):
    text = (ROOT / "docs/reference/validation.md").read_text().split("```yaml")[1].split("```")[0]
    assert cli("validate", own(tmp_path, "", text)).status == 0


def test_a_given_value_is_no_evidence(cli, tmp_path):
    ran = cli("validate", own(tmp_path, "A: 900 mm2", OWN.replace("length:", "given: {A: 900 mm2}, length:")))
    assert ran.status == 1 and "NOT WORKED OUT" in ran.out


@pytest.mark.parametrize(
    ("figure", "text", "told"),
    [
        ("N_pl_Rd: {published: 275 kN, reason: A slip.}", OWN, "right: is missing"),
        ("N_pl_Rd: {published: 275 kN, reason: A slip., right: 1 / y}", OWN, "y is not defined"),
        ("N_pl_Rd: 235 stone", OWN, "own.yaml:6"),
        ("N_pl_Rd: 235 kN", OWN.replace("1 %", "10 %"), "tolerance"),
        ("N_pl_Rd: 235 kN", OWN.replace("1 m", "1"), "length"),
        ("", "- a list", "expected keys"),
    ],
)
def test_a_bad_example_is_refused(cli, tmp_path, figure, text, told):
    ran = cli("validate", own(tmp_path, figure, text))
    assert ran.status == 2 and told in ran.err


@pytest.mark.parametrize(("lang", "words"), [("en", "Quoted second-hand"), ("ar", "القيمة المطبوعة لصفيحة")])
def test_the_reports(cli, tmp_path, lang, words):
    ran = cli("validate", "bolts-wald", "--lang", lang, "-o", tmp_path / "v.html", "-o", tmp_path / "v.xlsx")
    printed = published("bolts-wald")[1]["plate 1.F_b_end_Rd"]
    for text in (ran.out, (tmp_path / "v.html").read_text()):
        assert all(
            part in text for part in (words, "F. Wald", printed, "69.82 kN", "-20.02 %", "cleat_joint")
        )
    row = list(openpyxl.load_workbook(tmp_path / "v.xlsx").worksheets[0].values)[3]
    assert row[3:6] == (float(printed.split()[0]), pytest.approx(69.818, abs=0.001), "kN")


def test_every_note_and_reason_has_arabic():
    for example in map(read_example, shipped().values()):
        reasons = (figure.reason for variant in example.variants for figure in variant.figures.values())
        assert all(words.text("ar") != words.en for words in (example.note, *reasons) if words), (
            example.source
        )


@pytest.mark.parametrize(
    "name", [name for name in shipped() if name.startswith(("beam", "column", "shear", "tie-", "web"))]
)
def test_published_members_pass_and_verify_as_correct(name):
    design, figures = published(name)
    assert codecheck.check(codecheck.Design(**design)).status == "pass"
    assert verdicts_on(name, figures) == dict.fromkeys(figures, "correct")


def test_the_published_portal_is_outside_the_estimate_of_alpha_cr():
    assert codecheck.check(codecheck.Design(**published("portal-sbe")[0])).status == "not_covered"


@pytest.mark.parametrize(
    ("name", "variant", "figure", "claimed_as", "right"),
    [
        ("bolts-wald", 0, "plate 1.F_b_end_Rd", "plate 1.F_b_end_Rd", "69.8 kN"),
        ("brace-kudu", 1, "V_eff_Rd", "V_eff_1_Rd", "201.9 kN"),
        ("fin-plate", 0, "beam.V_eff_Rd", "beam.V_eff_2_Rd", "491 kN"),
        ("partial-end-plate", 0, "F_T_2_Rd", "F_T_2_Rd", "783 kN"),
    ],
)
def test_verify_finds_the_printed_slips(name, variant, figure, claimed_as, right):
    for claim, verdict in ((published(name, variant)[1][figure], "error"), (right, "correct")):
        assert verdicts_on(name, {claimed_as: claim}, variant) == {claimed_as: verdict}
