"""The figures are published, or worked by hand from EN 1993-1-1 with the slip that the test names."""

import json

import pytest
import xlsxwriter

import codecheck
from codecheck.rules.spelling import spellings_of
from tests.equivalents import equivalences
from tests.reach import key_of
from tests.report.html_page import Page
from tests.support import ROOT, Checked, design_of, overlay, random_member

EXAMPLE = ROOT / "examples" / "hand-check.yaml"
COLUMN = {"section": "HEB 200", "steel": "S275", "N_c_Ed": "900 kN"}  # N_c,Rd = 2147 kN, N_b,z,Rd = 998 kN


def verified(hand, **keys):
    data = codecheck.verify(design_of(**keys or COLUMN, hand=hand)).to_dict()
    case = data["elements"][0]["cases"][0]
    return {line["symbol"]: line for line in case["hand"]} | {"missed": case["missed_checks"]}


def verdicts(lines):
    return [line["verdict"] for name, line in lines.items() if name != "missed"]


def test_the_example_has_one_error_carried_forward(cli):
    ran = cli("verify", EXAMPLE, "--json", "--detail", "summary")
    lines = json.loads(ran.out)["elements"][0]["cases"][0]["hand"]
    assert ran.status == 1
    assert [line["verdict"] for line in lines] == ["correct"] * 7 + ["error"] + ["carried_forward"] * 3
    error = lines[7]
    assert (error["symbol"], error["claimed"], error["correct"]) == (
        "Phi_z",
        1.304,
        pytest.approx(1.376, abs=0.001),
    )
    assert "wrong row" in error["cause"] and "curve_z = b" in error["cause"]
    assert error["unsafe"] is True and error["changes_verdict"] is True
    assert lines[-1]["after"] == ["Phi_z"] and lines[-1]["cause"] is None


@pytest.mark.parametrize(
    ("written", "name"),
    [
        *[
            (text, "N_b_z_Rd")
            for text in ("Nb,z,Rd", "N_b,z,Rd", "Nb.Rd.z", "NbzRd", "nb z rd", "$N_{b,z,Rd}$")
        ],
        *[
            (text, "lambda_LT")
            for text in ("λ̄LT", "λ_LT", "lam_LT", "lambda bar LT", r"\bar{\lambda}_{LT}", "𝜆LT")
        ],
        ("χ_LT", "chi_LT"),
        ("φz", "Phi_z"),
        ("Iz", "I_z"),
        ("iz", "i_z"),
        ("γM₀", "gamma_M0"),
        ("Wpl,y", "W_pl_y"),
        ("My,V,Rd", "M_y_V_Rd"),
        ("eq. 6.61", "U_NM_y"),
    ],
)
def test_symbols_as_people_write_them(written, name):
    assert spellings_of(codecheck.load_registry()).candidates(written) == [name]


def test_a_name_with_no_axis_means_the_one_that_governs():
    assert set(verified({"χ": 0.46, "NbRd": "998 kN"})) == {"chi_z", "N_b_z_Rd", "missed"}


@pytest.mark.parametrize(
    ("hand", "expected"),
    [
        ({"N_c_Rd": "219 t"}, ["correct"]),
        ({"N_c_Rd": "2.1 MN"}, ["correct"]),
        ({"N_c_Rd": "2.10 MN"}, ["error"]),
        ({"N_c_Rd": "2000 kN"}, ["error"]),
        ({"chi_y": 1}, ["error"]),  # 0.79: one digit does not excuse it
        ({"chi_z": 0.46, "N_b_z_Rd": "988 kN"}, ["correct", "correct"]),  # from the rounded chi
        ({"chi_z": 0.46, "N_b_z_Rd": "998 kN"}, ["correct", "correct"]),  # from the unrounded chi
        ({"N_b_z_Rd": "988 kN"}, ["error"]),
        ({"chi_z": 0.64, "N_b_z_Rd": "998 kN"}, ["error", "correct"]),  # miscopied, but not used
        ({"chi_z": 0.64, "N_b_z_Rd": "1374 kN"}, ["error", "carried_forward"]),
        ({"N_b_z_Rd": "1374 kN", "chi_z": 0.64}, ["carried_forward", "error"]),
        ({"chi_z": 0.64, "N_b_z_Rd": "1249 kN"}, ["error", "error"]),
        ({"i_z": "8.54 cm", "lambda_z": 0.674}, ["error", "carried_forward"]),
        ({"curve_z": "b", "alpha_z": 0.34, "alpha_y": 0.34}, ["error", "carried_forward", "correct"]),
        ({"N_c_Rd": "1991 kN", "N_pl_Rd": "1991 kN"}, ["error", "carried_forward"]),  # f_y = 255, not written
        ({"A_net": "70 cm2"}, ["not_covered"]),
        ({"chi_z": -3, "N_b_z_Rd": "0 kN", "lambda_y": 0}, ["error"] * 3),
    ],
)
def test_verdicts(hand, expected):
    assert verdicts(verified(hand)) == expected


@pytest.mark.parametrize(
    ("claimed", "cause", "unsafe"),
    [
        ("3357 kN", "f_u used for f_y", True),
        ("214.7 kN", "power of ten", False),
        ("2045 kN", "gamma_M0 = 1.05 from another code or annex (EN1993, NO-factors)", False),
        ("2900 kN", "cause not found", True),
    ],
)
def test_cause_and_side(claimed, cause, unsafe):
    line = verified({"N_c_Rd": claimed})["N_c_Rd"]
    assert cause in line["cause"] and line["unsafe"] is unsafe
    assert line["changes_verdict"] is (claimed == "214.7 kN")


HIGH_SHEAR = {
    "section": "IPE 400",
    "steel": "S275",
    "length": "1.4 m",
    "lateral_restraint": "continuous",
    "M_y_Ed": "345 kNm",
    "V_z_Ed": "560 kN",
}
TUBE = {"section": "SHS 150x150x6.3", "finish": "cold", "steel": "S355", "length": "4 m", "N_c_Ed": "850 kN"}


@pytest.mark.parametrize(
    ("keys", "hand", "symbol"),
    [
        (COLUMN | {"N_c_Ed": "1100 kN"}, {"NEd": "900 kN", "NEd/Nb,Rd": "90 %"}, "N_c_Ed"),
        (HIGH_SHEAR, {"ρ": 0.03, "My,V,Rd": "357 kNm"}, "rho_z"),
        (TUBE, {"α": 0.21, "χ": 0.733, "Nb,Rd": "907 kN"}, "alpha_y"),  # curve a for c, on both axes
    ],
)
def test_a_slip_in_a_loosely_named_symbol_still_changes_the_verdict(keys, hand, symbol):
    lines = verified(hand, **keys)
    assert verdicts(lines) == ["error"] + ["carried_forward"] * (len(hand) - 1)
    assert lines[symbol]["unsafe"] and lines[symbol]["changes_verdict"] and lines["missed"] == []


def test_everyday_names_are_understood():
    hand = {"Av": "3080 mm2", "Vc,Rd": "418 kN", "class": "Class 1"}  # Access Steel SX001a
    assert verdicts(verified(hand, M_y_Ed="90 kNm", V_z_Ed="63.5 kN")) == ["correct"] * 3
    assert "M_pl_y_Rd" in verified({"Mpl,Rd": "491 kNm"}, section="HEA 300", steel="S355", M_y_Ed="100 kNm")
    assert "i_z" in verified({"i": "5.07 cm"})


def test_roundings_do_not_add_up_to_a_false_pass():
    lines = verified({"λz": 1.1, "Φz": 1.3, "χz": 0.52, "Nb,Rd": "1117 kN"})
    assert "error" in verdicts(lines) and lines["N_b_z_Rd"]["verdict"] != "correct"
    narrow = codecheck.verify(design_of(**COLUMN | {"N_c_Ed": "1000 kN"}, hand={"N_b_z_Rd": "1002 kN"}))
    assert narrow.to_dict()["hand_status"] == "pass" and narrow.status == "fail"
    assert "By your figures the checks that you made read PASS" in narrow.to_html()


def test_a_wrong_class_is_carried_into_the_resistance():
    # HEA 300 in S355 is class 3; W_pl,y = 1383 cm3.
    lines = verified({"class": 1, "Mc,Rd": "491 kNm"}, section="HEA 300", steel="S355", M_y_Ed="100 kNm")
    assert verdicts(lines) == ["error", "carried_forward"] and lines["section_class"]["unsafe"] is True


def test_a_slender_section_taken_as_stocky_is_never_correct():
    lines = verified({"class": 3, "N_c_Rd": "3278 kN"}, section="CHS 711x6.3", finish="hot", N_c_Ed="100 kN")
    assert verdicts(lines) == ["error", "carried_forward"] and lines["N_c_Rd"]["correct"] is None


def test_governing_checks_that_were_never_made():
    assert verified({"N_c_Rd": "2147 kN", "N_b_y_Rd": "1700 kN"})["missed"][0] == "flexural_buckling_z"
    assert verified({"N_b_z_Rd": "998 kN"})["missed"] == []
    assert verified({"M_pl_y_Rd": "189 kNm"}, M_y_Ed="150 kNm")["missed"] == ["lateral_torsional_buckling"]
    assert (
        verified({"M_pl_y_Rd": "189 kNm"}, M_y_Ed="150 kNm", lateral_restraint="continuous")["missed"] == []
    )


def test_a_new_clause_gets_its_slips_for_nothing(tmp_path):
    rules = """
clause = "9"
[symbols]
k_office = { title = "Office factor" }
[[table]]
gives = "k_office"
rows = [["h <= 300 mm", 0.6], ["h > 300 mm", 0.8]]
[[rule]]
gives = "N_t_Rd"
formula = "min(k_office * N_pl_Rd, 1000 kN)"
"""
    keys = {"annex": overlay(tmp_path / "office", rules), "N_t_Ed": "1 kN"}  # N_pl,Rd = 1471 kN
    assert verified({"N_t_Rd": "1177 kN"}, **keys)["N_t_Rd"]["slips"][0]["kind"] == "missed_cap"
    assert verified({"N_t_Rd": "883 kN"}, **keys)["N_t_Rd"]["slips"][0] == {
        "kind": "table_row",
        "symbol": "k_office",
    }


def test_equivalent_formulas_give_the_same_value():
    assert not [text for equivalence in equivalences() for text in equivalence.disagreements()]
    compared = {key_of(equivalence.entries[0]) for equivalence in equivalences()}
    assert compared == {key_of(rule) for rule in codecheck.load_registry().rules if rule.equivalents}


def test_any_wrong_value_for_any_symbol_gets_a_verdict():
    symbols = codecheck.load_registry().symbols
    for seed in range(12):
        keys = random_member(seed)
        hand = {}
        for number, (name, step) in enumerate(Checked(**keys).steps.items()):
            factor, choices = (1, 1.7, 0, -1, 1, 1e6)[(number + seed) % 6], symbols[name].choices
            hand[name] = (
                list(choices)[seed % len(choices)]
                if choices
                else f"{step['value'] * factor:.4g} {step['unit']}"
            )
        result = codecheck.verify(design_of(**keys, hand=hand))
        json.dumps(result.to_dict(), allow_nan=False)
        assert result.status == "fail" and "ERROR" in result.to_html()


def test_bad_lines_are_all_named_with_their_place(cli, tmp_path):
    text = EXAMPLE.read_text().replace("χz:", "chy_z:").replace("2148 kN", "2148").replace("iz:", "f_y:")
    (tmp_path / "bad.yaml").write_text(text.replace("5.07 cm", "275 MPa").replace("λ1", "Iyz"))
    ran = cli("verify", tmp_path / "bad.yaml")
    assert ran.status == 2
    assert "bad.yaml:24: elements[1].cases[1].hand.chy_z: is not a known symbol. Did you mean" in ran.err
    assert "has no unit" in ran.err and "already there as fy" in ran.err
    assert "has no hand calculation" in cli("verify", EXAMPLE.with_name("beam.yaml")).err


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ('Symbol,Value\nχz,0.46\n"Nb,z,Rd",988 kN\n', "utf-8-sig"),
        ("Column C2\n\nχz, 0.46\nNb,z,Rd,988 kN\n", "utf-8"),
        ("الرمز;القيمة;الوحدة\r\nchi_z;0,46;-\r\n;;\r\nNb,z,Rd;988;kN\r\n", "cp1256"),
        ("χz [-]\t0,46\nNb,z,Rd (kN)\t988\n", "utf-16"),
    ],
)
def test_hand_values_from_csv(tmp_path, text, encoding):
    (tmp_path / "hand.csv").write_bytes(text.encode(encoding))
    data = codecheck.verify(codecheck.load(EXAMPLE), hand=tmp_path / "hand.csv").to_dict()
    lines = data["elements"][0]["cases"][0]["hand"]
    assert [(line["claimed"], line["verdict"]) for line in lines] == [(0.46, "correct"), (988e3, "correct")]


def test_hand_values_from_a_workbook(cli, tmp_path):
    with xlsxwriter.Workbook(tmp_path / "hand.xlsx") as book:
        sheet = book.add_worksheet()
        for row, cells in enumerate(
            [("Symbol", "Value"), ("χz", 0.46), ("Nb,z,Rd [kN]", 988), ("Nq", "1 kN")], 2
        ):
            sheet.write_row(row, 1, cells)
    assert "Nq: Row 6 names no known symbol" in cli("verify", EXAMPLE, "--hand", tmp_path / "hand.xlsx").out


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("a.csv", "Nc Rd,2,147 kN\n", "a.csv:1: Nc Rd: has two numbers"),
        ("a.csv", "chi_z,0.46\nN_c_Rd,\n", "a.csv:2: N_c_Rd: has no value"),
        ("a.csv", "N_c_Rd,\nchi_z,0.46\n", "a.csv:1: N_c_Rd: has no value"),
        ("a.csv", "Symbol,Value\n", "holds no values"),
        ("a.xlsx", "text", "not an Excel workbook"),
    ],
)
def test_a_bad_table_is_named(cli, tmp_path, name, text, message):
    (tmp_path / name).write_text(text)
    ran = cli("verify", EXAMPLE, "--hand", tmp_path / name)
    assert ran.status == 2 and message in ran.err


def test_the_marked_up_sheet():
    page = Page(codecheck.verify(codecheck.load(EXAMPLE)).to_html())
    assert "1.304 1.376 -5.2 % ERROR EN 1993-1-1 6.3.1.2(1)" in page.text
    assert "0.5 × (1 + 0.49 ×" in page.text.partition("The calculation by the rules")[0]
    assert len(page.ids) == len(set(page.ids)) and {link[1:] for link in page.links} <= set(page.ids)


def test_an_error_in_the_radius_of_gyration_reaches_the_slenderness(cli, tmp_path):
    # HEB 160, 4 m: i_y = 6.78 cm for i_z = 4.05 cm lifts N_b,Rd from 651 to 981 kN, past the load.
    column = {"section": "HEB 160", "length": "4 m", "N_c_Ed": "800 kN", "hand": {"i_z": "6.78 cm"}}
    (tmp_path / "column.json").write_text(design_of(**column).model_dump_json(exclude_none=True))
    said = cli("verify", tmp_path / "column.json").out
    assert "unsafe side" in said and "not changed" not in said
