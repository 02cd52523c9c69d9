"""Expected values are derived by hand from the two codes' formulas."""

import json
import zipfile

import pytest

import codecheck
from tests.support import ROOT, design_of

EXAMPLE = ROOT / "examples" / "two-codes.yaml"
BAR = {
    "section": "FL 100x10",
    "steel": {"f_y": "275 MPa", "f_u": "430 MPa"},
    "length": "0.5 m",
    "N_t_Ed": "200 kN",
}
WITH_AISC = ["EN1993", "AISC-LRFD"]


def compared(codes=("EN1993", "SY2020"), top=None, **keys):
    return codecheck.compare(design_of(**keys).model_copy(update=top or {}), codes).to_dict()


def checks(data, element=0):
    return {check["id"]: check for check in data["elements"][element]["checks"]}


def both(entry, key):
    return [side and side[key] for side in entry["results"].values()]


def causes(check):
    return {cause["symbol"]: both(cause, "value") for cause in check["causes"]}


def test_a_partial_factor_is_the_one_cause_and_the_worse_code_sets_the_status():
    data = compared(**BAR | {"N_t_Ed": "260 kN"})
    tension = checks(data)["tension"]
    assert both(tension, "utilisation") == pytest.approx([260 / 275, 260 / 250])
    assert (data["status"], tension["governs"], both(tension, "status")) == (
        "fail",
        "SY2020",
        ["pass", "fail"],
    )
    assert causes(tension) == {"gamma_M0": [1, 1.1]}
    assert both(tension["causes"][0], "clause") == ["EN 1993-1-1 6.1(1)", "SY2020 7-1"]


def test_a_factor_of_the_resistance_that_does_not_govern_is_no_cause():
    holes = [{"part": "plate", "d_0": "30 mm", "across": "50 mm"}]
    tension = checks(compared(**BAR, holes=holes))["tension"]
    assert (tension["governs"], tension["causes"]) == ("equal", [])
    tension = checks(compared(WITH_AISC, **BAR, holes=holes))["tension"]
    assert causes(tension) == {
        "d_sum_path": [30, 31.6],
        "N_u_Rd": pytest.approx([0.9 * 700 * 430 / 1.25, 0.75 * 684 * 430]),
    }


def test_another_class_is_traced_to_the_table_and_not_to_the_modulus():
    found = causes(checks(codecheck.compare(codecheck.load(EXAMPLE)).to_dict(), 1)["bending_y"])
    assert found["c_f"] == [(240 - 7.5 - 2 * 21) / 2, 120]
    assert not found.keys() & {"section_class", "M_c_y_Rd", "W_y"}


def test_each_code_combines_the_actions_itself():
    bending = checks(codecheck.compare(codecheck.load(EXAMPLE)).to_dict())["bending_y"]
    # EN 1991-1-1 keeps the roof load and snow apart. The Syrian (5-9) adds 0.7 of the roof load.
    loads = [1.35 * 8 + 1.5 * 4, 1.35 * 8 + 1.5 * 0.7 * 3 + 1.5 * 4]
    assert causes(bending)["M_y_Ed"] == pytest.approx([load * 6000**2 / 8 for load in loads])


def test_a_check_of_one_code_is_told_from_one_that_is_not_covered():
    found = checks(compared(WITH_AISC, **BAR, end_connection="concentric"))
    assert found["tension_slenderness"]["governs"] == "one_code"
    assert both(found["tension_slenderness"], "status") == [None, "pass"]
    data = compared(WITH_AISC, M_y_Ed="10 kNm")
    assert both(checks(data)["bending_y"], "status") == ["pass", "not_covered"]
    assert {check["governs"] for check in checks(data).values()} == {"undecided"}
    assert data["status"] == "not_covered"


def test_an_element_that_one_code_lacks():
    data = codecheck.compare(codecheck.load(ROOT / "examples" / "column-base.yaml"), WITH_AISC).to_dict()
    assert len(checks(data)) > 1
    assert {both(check, "status")[1] for check in checks(data).values()} == {"not_covered"}


@pytest.mark.parametrize(("own", "factors"), [("EN1993", [1.05, 1.1]), ("SY2020", [1, 1.05])])
def test_a_parameter_stays_with_the_designs_own_code(own, factors):
    data = compared(top={"code": own}, parameters={"gamma_M0": 1.05}, **BAR)
    assert causes(checks(data)["tension"]) == {"gamma_M0": factors}
    assert data["notes"] == [f"These parameters are set under {own} only: gamma_M0."]


def test_an_annex_a_reading_and_a_given_value_go_to_the_code_that_has_them():
    data = compared(top={"code": "SY2020", "reading": "as-printed"}, annex="UK", **BAR)
    assert [(r["annex"], r.get("reading")) for r in data["results"].values()] == [
        ("UK", None),
        ("recommended", "as-printed"),
    ]
    assert len(data["notes"]) == 2
    data = compared(WITH_AISC, given={"U": 0.5}, **BAR)
    assert both(checks(data)["tension"], "utilisation") == pytest.approx(
        [200 / 275, 200 / (0.75 * 0.5 * 430)]
    )
    assert "EN1993 does not know" in data["notes"][0]


@pytest.mark.parametrize(
    ("line", "options", "message"),
    [
        ("", ["--codes", "EN1993"], "two different codes"),
        ("", ["--codes", "EN1993,en1993"], "two different codes"),
        ("", ["--codes", "EN1993,BS5950"], "Part 2"),
        ("annex: UK", ["--codes", "SY2020,AISC-LRFD"], "is for EN1993"),
        ("parameters: {gamma_X: 1}", [], "in neither"),
        ("parameters: {gamma_M0: 0.5}", [], "at least 1"),
        ("parameters: {gamma_M0: 1}", ["--code", "AISC-LRFD"], "--code"),
    ],
)
def test_bad_input(cli, tmp_path, line, options, message):
    (tmp_path / "d.yaml").write_text(f"{line}\n{EXAMPLE.read_text()}")
    ran = cli("compare", tmp_path / "d.yaml", *options)
    assert ran.status == 2 and message in ran.err


@pytest.mark.parametrize(
    ("lang", "words"),
    [
        ("en", ("Causes", "EN 1993-1-1 Table 5.2", "SY2020 Table 6-3")),
        ("ar", ("أسباب الفرق", "الجدول 5.2 من EN 1993-1-1", "الجدول 6-3 من SY2020")),
    ],
)
def test_every_form_holds_both_codes_clauses(cli, tmp_path, lang, words):
    files = [tmp_path / f"c.{suffix}" for suffix in ("html", "xlsx", "json", "csv")]
    ran = cli("compare", EXAMPLE, "--lang", lang, *(part for file in files for part in ("-o", file)))
    assert ran.status == 0 and json.loads(files[2].read_text())["codes"] == ["EN1993", "SY2020"]
    for text in (
        ran.out,
        files[0].read_text(),
        zipfile.ZipFile(files[1]).read("xl/sharedStrings.xml").decode(),
    ):
        plain = text.replace("\u200e", "").replace("\u00a0", " ")
        assert all(word in plain for word in words)


def test_a_codes_own_condition_on_other_codes_is_stated_only_with_it():
    design = design_of(**BAR)
    assert "1-1(6)" in codecheck.compare(design).to_html()
    assert "1-1(6)" not in codecheck.compare(design, WITH_AISC).to_html()
