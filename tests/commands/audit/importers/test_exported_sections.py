"""An export's own dimensions and strengths, and a sheet of one's own beside it."""

from pytest import approx

from tests.commands.audit.tables import parsed
from tests.support import Checked
from tests.tables.reading import workbook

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
