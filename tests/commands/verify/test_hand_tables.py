"""Hand calculations in tables. The figures are for HEB 200, S275, 5 m: chi_z = 0.46 gives N_b,Rd = 988 kN."""

import json

import pytest

import codecheck
from tests.support import ROOT
from tests.tables.reading import workbook

DESIGN = (ROOT / "examples" / "hand-check.yaml").read_text("utf-8").replace("1100 kN", "900 kN")
RIGHT = [("χz", "correct"), ("Nb,Rd", "correct")]


@pytest.fixture
def verify(cli, tmp_path):
    def run(table, *options, design=DESIGN):
        (tmp_path / "d.yaml").write_text(design, "utf-8")
        if isinstance(table, str):
            (path := tmp_path / "h.csv").write_text(table, "utf-8")
        else:
            path = workbook(tmp_path / "h.xlsx", **table)
        ran = cli("verify", tmp_path / "d.yaml", "--hand", path, "--json", "--detail", "summary", *options)
        lines = json.loads(ran.out)["elements"][0]["cases"][0]["hand"] if ran.out else []
        ran.lines = [(line["written"], line["verdict"]) for line in lines]
        return ran

    return run


@pytest.mark.parametrize(
    "table",
    [
        "Job,24117\nDate,2026-12-21\nFloor 2\nSection,HEB 200\nClause 6.3.1\nχz,0.46\nNb,Rd,988,kN,6.3.1.1,OK\n",
        "Rev;A;by;XY\nUnits;kN;m\nχz;0,46\nNb,Rd;988;kN\n",
        "χz 0.46\nNb,Rd 988 kN\n",
        "χz: 0,46;\nNb,Rd: 988 kN (governs);\n",
        "Reduction factor,χz,0.46\nResistance,Nb,Rd,988 kN\n",
        "1;χz;0,46\n2;Nb,Rd;988;kN\n",
        "χz;0,46;-;Nb,Rd;988;kN\n",
        "χz = 0,46;\nSYMBOL;VALUE;RESULT\nNb,Rd;0,988 MN;OK\n",
        "Value;Symbol;Clause\n0,46;χz;6.49\n988 kN;Nb,Rd;6.47\n",
        {"factors": [["χz", 0.46]], "resistance": [["Nb,Rd", 988, "kN"]]},
    ],
)
def test_layouts(verify, table):
    ran = verify(table)
    assert (ran.status, ran.lines) == (0, RIGHT)


@pytest.mark.parametrize(
    "line",
    [
        "NbRdd 500 kN",
        "NbRdd 500",
        "NbRdd,500 kN",
        "Nb,Rdd,500,kN",
        "NEd/NbRdd,0.9",
        "kurve,b",
        "500,kN",
        "wu,2,5",
        "Area,~78.1,cm2",
        "Area,about 78.1,cm2",
    ],
)
@pytest.mark.parametrize("header", ["", "Symbol,Value,Unit\n"])
def test_a_figure_that_matches_nothing_is_listed_and_rules_out_a_pass(verify, header, line):
    ran = verify(f"{header}χz,0.46\n{line}\n")
    assert (ran.status, [verdict for _, verdict in ran.lines]) == (3, ["correct", "not_read"])


@pytest.mark.parametrize(
    "line", ["A,about 78,cm2", "A,#DIV/0!,cm2", "A,TBC,cm2", "χz,O.46,-", "χz,O.46,,OK", "Nb,Rd,>900,kN"]
)
@pytest.mark.parametrize("header", ["", "Symbol,Value,Unit\n"])
def test_a_symbol_with_a_spoilt_figure_is_refused(verify, header, line):
    ran = verify(f"{header}λz,1.14\n{line}\n")
    assert ran.status == 2 and "is not a" in ran.err


@pytest.mark.parametrize(("lang", "flag"), [("en", "NOT READ"), ("ar", "لم يُقرأ")])
def test_the_reports_list_it(verify, tmp_path, lang, flag):
    verify("<i>wu,5 kN\n", "--lang", lang, "-o", tmp_path / "a.html", "-o", tmp_path / "a.csv")
    page, listing = ((tmp_path / name).read_text("utf-8") for name in ("a.html", "a.csv"))
    assert flag in page and "&lt;i&gt;wu" in page and flag in listing


def test_the_marks_are_judged_as_in_any_table(verify):
    assert verify("χz;0,46\nλz;1,136\n").status == 0
    assert verify("λz;1,136\n").status == 0
    assert "h.csv:1: Nc,Rd: '2,148' can be read in two ways" in verify("Nc,Rd;2,148 kN\n").err
    assert verify("Nc,Rd;2.148 kN\n", design=f"decimal: comma\n{DESIGN}").status == 0
    assert verify("L;5.000;m\n").lines == [("L", "correct")]
    assert "two ways" in verify("E;210.000 MPa\n").err
    assert "two numbers" in verify("Symbol,Value,Notes\nNcRd [kN],2,148\n").err


def test_a_sheet_named_after_the_element_is_the_one(tmp_path):
    path = workbook(tmp_path / "h.xlsx", C1=[["χz", 0.9]], c2=[["χz", 0.46]])
    with pytest.warns(UserWarning, match="sheet C1: was not read"):
        result = codecheck.verify(codecheck.load(ROOT / "examples" / "hand-check.yaml"), hand=path)
    assert result.to_dict()["hand_status"] == "pass"


HAND_CHECK = ROOT / "examples" / "hand-check.yaml"


@pytest.mark.parametrize(
    "rows",
    [
        [
            ["Column C2"],
            ["By RH", "21/12/2026"],
            ["Description", "Symbol", "Unit", "Value", "Clause"],
            ["2. Buckling"],
            ["Reduction", "χz", "", 0.46, "6.3.1.2"],
            ["Resistance", "Nb,Rd", "kN", 988, "6.3.1.1"],
            ["", "Result", "", "OK"],
        ],
        [["χz", " = ", 0.46], ["Resistance"], ["Nb,Rd =", 988, "kN", "EC3 6.3.1"]],
        [["χz = 0.46"], ["Resistance", "Nb,Rd", 988, "kN", "OK"]],
    ],
)
def test_a_hand_calculation_as_spreadsheets_hold_it(tmp_path, rows):
    data = codecheck.verify(codecheck.load(HAND_CHECK), hand=workbook(tmp_path / "h.xlsx", a=rows)).to_dict()
    lines = data["elements"][0]["cases"][0]["hand"]
    assert [(line["claimed"], line["verdict"]) for line in lines] == [(0.46, "correct"), (988e3, "correct")]


def test_no_line_with_a_figure_is_passed_over(cli, tmp_path):
    (tmp_path / "h.csv").write_text("chi_z;0.46\nNb,Rd 988 kN\nUtilisation;0.9\nNbuck,Rd;988 kN\n")
    data = codecheck.verify(codecheck.load(HAND_CHECK), hand=tmp_path / "h.csv").to_dict()
    lines = data["elements"][0]["cases"][0]["hand"]
    assert [line["verdict"] for line in lines] == ["correct", "correct", "not_read", "not_read"]
    assert "NEd/Nb,Rd" in lines[2]["reason"] and "N_b_z_Rd" in lines[3]["reason"]
