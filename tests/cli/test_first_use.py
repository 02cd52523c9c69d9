"""What someone who knows spreadsheets and SAP2000, and no YAML, does first."""

import json

import pytest
from pytest import approx

import codecheck
from codecheck.elements.fatigue.stress_history import _from_table
from tests.commands.audit.test_report_and_tables import parsed, workbook
from tests.support import ROOT, STARTERS, Checked

HAND_CHECK = ROOT / "examples" / "hand-check.yaml"
FIN_PLATE = STARTERS["fin_plate"]
BEAM = (STARTERS["beam"]).read_text()

I_SHAPE = "I/Wide Flange"
SECTIONS = [  # one frame has each, and is numbered from 1
    ["HE200B", "S275", I_SHAPE, 0.2, 0.2, 0.015, 0.009],
    ["IPE360", "S275", I_SHAPE, 0.3, 0.15, 0.0107, 0.0071],
    ["HE220B", "S355", I_SHAPE, 0.22, 0.22, 0.016, 0.0095],
    ["FSEC1", "ST37", I_SHAPE, 0.3, 0.2, 0.015, 0.01],
    ["TUBO-D114.3X3.6", "S275", "Pipe", 0.1143, "", "", 0.0036],
    ["TUBO100X100X5.4", "S275", "Box/Tube", 0.1, 0.1, 0.0054, 0.0054],
    ["C40X40", "4000Psi", "Rectangular", 0.4, 0.4, "", ""],
]
FRAMES = range(1, len(SECTIONS) + 1)


def table(title, headers, units, rows):
    return [[f"TABLE:  {title}"], headers.split(), units.split(), *rows]


EXPORT = {
    "frames": table(
        "Connectivity - Frame",
        "Frame JointI JointJ Length CentroidX CentroidY CentroidZ",
        "Text Text Text m m m m",
        # 1 and 2 make one column. 3 and 4 meet at a knee.
        [[1, 1, 2, 3, 0, 0, 1.5], [2, 2, 3, 3, 0, 0, 4.5], [3, 4, 5, 3, 5, 0, 1.5], [4, 5, 6, 3, 6.5, 0, 3]]
        + [[n, 10 * n, 10 * n + 1, 3, n, 5, 1.5] for n in FRAMES[4:]],
    ),
    "assigned": table(
        "Frame Section Assignments", "Frame AnalSect", "Text Text", [[n, SECTIONS[n - 1][0]] for n in FRAMES]
    ),
    "sections": table(
        "Frame Section Properties 01 - General", "SectionName Material Shape t3 t2 tf tw", "Text Text Text m m m m", SECTIONS
    ),
    "steels": table(
        "Material Properties 03a - Steel Data",
        "Material Fy Fu",
        "Text KN/m2 KN/m2",
        [["S275", 275e3, 430e3], ["S355", 235e3, 360e3], ["ST37", 240e3, 370e3]],
    ),
    "forces": table(
        "Element Forces - Frames",
        "Frame Station OutputCase P V2 V3 T M2 M3",
        "Text m Text KN KN KN KN-m KN-m KN-m",
        [[n, 0, "COMB1", -100, 0, 0, 0, 0, 0] for n in FRAMES],
    ),
}  # fmt: skip


def strut(**keys):
    return approx(Checked(**{"steel": "S275", "length": "3 m", "N_c_Ed": "100 kN"} | keys).utilisation)


def test_the_models_own_dimensions_and_strengths_count(cli, tmp_path):
    ran = parsed(cli("audit", workbook(tmp_path / "sap.xlsx", **EXPORT), "--set", "finish=cold", "--json"))
    found, notes = ran.elements, " ".join(ran.data["audit"]["notes"])
    assert found["1"]["utilisation"] == strut(section="HEB 200")
    drawn = {"shape": "welded_I", "h": "300 mm", "b": "150 mm", "t_w": "7.1 mm", "t_f": "10.7 mm"}
    assert found["2"]["utilisation"] == strut(section=drawn)
    assert found["3"]["utilisation"] == strut(section="HEB 220", steel="S235")
    girder = {"shape": "welded_I", "h": "300 mm", "b": "200 mm", "t_w": "10 mm", "t_f": "15 mm"}
    assert found["4"]["utilisation"] == strut(section=girder, steel={"f_y": "240 MPa", "f_u": "370 MPa"})
    pipe, box = (
        {"shape": "CHS", "d": "114.3 mm", "t": "3.6 mm"},
        {"shape": "SHS", "b": "100 mm", "t": "5.4 mm"},
    )
    assert found["5"]["utilisation"] == strut(section=pipe, finish="cold")
    assert found["6"]["utilisation"] == strut(section=box, finish="cold")
    assert found["7"]["status"] == "not_covered"
    assert "FSEC1 = welded_I 300x200x10x15" in notes and "ST37 are taken as f_y = 240 MPa" in notes


def test_a_sheet_of_ones_own_adds_to_an_export(cli, tmp_path):
    def audited(*rows):
        return parsed(cli("audit", workbook(tmp_path / "sap.xlsx", **EXPORT, mine=rows), "--json"))

    headers = ["id", "section", "steel", "L_cr_z [m]", "lateral_restraint"]
    ran = audited(headers, [1, "", "", 6], [2, "HEA 200", "", 6], [3, "", "S235", "", "top_flange"])
    found, notes = ran.elements, " ".join(ran.data["audit"]["notes"])
    assert found["1"]["utilisation"] == strut(section="HEB 200", L_cr_z="6 m")
    assert found["2"]["utilisation"] == strut(section="HEA 200", L_cr_z="6 m")
    assert found["3"]["utilisation"] == strut(section="HEB 220", steel="S235")
    assert "--set finish=hot" in found["5"]["reason"]
    assert "model's section: 2." in notes and "earns nothing" in notes
    assert "mine:2: the model has no member '99'" in audited(["id", "L_LT [m]"], [99, 2]).err
    assert "mine:2: column supports: 'free'" in audited(["id", "supports"], [1, "free"]).err
    assert "is there twice" in audited(["id", "L_LT [m]"], [1, 2], [1, 3]).err


def test_an_export_that_lacks_a_table_names_it(cli, tmp_path):
    def without(*names):
        sheets = {name: rows for name, rows in EXPORT.items() if name not in names}
        return cli("audit", workbook(tmp_path / "sap.xlsx", **sheets)).err

    assert "export Frame Section Assignments" in without("frames", "assigned")
    assert without("frames").count("Connectivity - Frame") == 1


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


def test_several_starters_make_one_design(cli, tmp_path):
    assert (
        cli("new", "beam", "member", "column", "brace", "Fin plate", "-o", tmp_path / "job.yaml").status == 0
    )
    ran = parsed(cli("check", tmp_path / "job.yaml", "--json", "--detail", "summary"))
    assert ran.status == 0 and list(ran.elements) == ["B1", "B1-2", "C1", "BR1", "F1"]
    assert "column_base, end_plate_joint" in cli("new").err
    assert "Did you mean column_base?" in cli("new", "base").err
    assert "different codes" in cli("new", "beam", "hall").err
    assert "codecheck audit" in cli("check", "model.xlsx").err


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("type: member", "type: column", "Did you mean member?"),
        ("length:", "span:", "span: unknown key. Did you mean length?"),
        ("kind: permanent", "kind: dead", "Did you mean permanent?"),
        ("9 kN/m", "3 kN/m2", "Multiply a floor load"),
        ("My project", "Clinic, block B", "holds a comma in quotes"),
        ("steel: S275", "steel:S275", "a colon, a space"),
        ("    steel:", "     steel:", "start in the same column"),
    ],
)
def test_a_beginners_slip_gets_its_remedy(cli, tmp_path, old, new, message):
    (tmp_path / "b.yaml").write_text(BEAM.replace(old, new))
    (line,) = cli("check", tmp_path / "b.yaml").err.splitlines()
    number = BEAM[: BEAM.index(old)].count("\n") + 1
    assert f"b.yaml:{number}:" in line and message in line


def test_a_weight_typed_as_negative_is_pointed_out(tmp_path):
    (tmp_path / "b.yaml").write_text(BEAM.replace("12 kN/m", "-12 kN/m"))
    with pytest.warns(UserWarning, match=r"actions\[1\].loads: these loads act upwards"):
        codecheck.load(tmp_path / "b.yaml")


@pytest.mark.parametrize(
    "text",
    [
        "sep=;\nt;s1 [MPa]\n0;1,5\n1;2\n",
        "Gauge log\nS1\n\nt,S1 (MPa)\n0,1.5\n1,2\n",
        "s1 [MPa],S1 [MPa]\n9,1.5\n9,2\n",
    ],
)
def test_a_stress_history_as_a_logger_writes_it(tmp_path, text):
    (tmp_path / "gauge.csv").write_text(text)
    assert list(_from_table(tmp_path / "gauge.csv", "S1")) == [1.5, 2]


@pytest.mark.parametrize(
    ("name", "steel", "case", "remedy"),
    [
        ("a.yaml", "S235", "{name: الثاني، M_y_Ed:90 kNm, V_z_Ed: 1 kN}", "has a force in it"),
        ("a.yaml", "S235", "{name: U، M_y_Ed: 90 kNm}", "use the Latin comma"),
        ("a.yaml", "St 37", "{name: U, M_y_Ed: 90 kNm}", "Fe 360"),
        ("a.yaml.txt", "S235", "{name: U, M_y_Ed: 90 kNm}", "Notepad"),
    ],
)
def test_slips_on_an_arabic_keyboard_get_their_remedy(cli, tmp_path, name, steel, case, remedy):
    member = f"{{id: B, type: member, section: IPE 200, steel: {steel}, length: 3 m, cases: [{case}]}}"
    (tmp_path / name).write_text(f"elements: [{member}]", "utf-8")
    ran = cli("check", tmp_path / name)
    assert ran.status == 2 and remedy in ran.err
