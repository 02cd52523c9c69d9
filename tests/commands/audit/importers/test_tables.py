"""Our own tables and whole exports. Expected ratios are from the published beam L1 or worked by hand here."""

import polars as pl
import pytest
from pytest import approx

import codecheck
from codecheck.commands.audit.importers.section_names import SectionMap
from codecheck.commands.audit.revisions import read_earlier
from codecheck.tables import text as text_tables
from tests.commands.audit.tables import FORCES, MEMBERS, N_B_RD, ONE_COLUMN, parsed
from tests.support import Checked
from tests.tables.reading import workbook


def test_stations_make_the_diagram(audit):
    ran = audit("--detail", "governing")
    assert ran.status == 1 and list(ran.elements) == ["جائز 1", "C1"]
    beam, column = ran.elements.values()
    steps = {step["symbol"]: step["value"] for step in beam["cases"][0]["steps"]}
    assert steps["M_cr"] == approx(113.9e6, rel=0.01)  # published, with the factors of SN003
    stations = {check["id"]: check.get("station") for check in beam["cases"][0]["checks"]}
    assert (stations["bending_y"], stations["shear_z"], stations["lateral_torsional_buckling"]) == (
        2850,
        0,
        None,
    )
    assert column["utilisation"] == approx(900 / N_B_RD, rel=0.001)
    assert column["governing"] == {
        "case": "ULS",
        "check": "flexural_buckling_z",
        "station": None,
        "clause": "EN 1993-1-1 6.3.1.1(1)",
    }
    assert "cases" not in audit().elements["C1"]


def respelt(separator, mark="."):
    return lambda text: text.replace(",", separator).replace(".", mark)


def with_unit_row(text):
    header, rest = text.split("\n", 1)
    names, units = zip(
        *((cell.split(" [")[0], cell.partition("[")[2].rstrip("]")) for cell in header.split(",")),
        strict=True,
    )
    return f"Job 24-117\n\n{','.join(names)}\n{','.join(units)}\n{rest}"


SAVED = {
    "semicolons and decimal commas": (respelt(";", ","), "utf-8-sig"),
    "tabs in UTF-16": (respelt("\t"), "utf-16"),
    "Windows-1256 and CRLF": (lambda text: text.replace("\n", "\r\n"), "cp1256"),
    "title and unit rows": (with_unit_row, "utf-8"),
    "blank rows": (lambda text: text.replace("\n", "\n\n,,\n \n"), "utf-8"),
    "stray spaces": (lambda text: text.replace(",", " ,\u00a0"), "utf-8"),
    "quoted": (
        lambda text: "\n".join(",".join(f'"{c}"' for c in line.split(",")) for line in text.splitlines()),
        "utf-8",
    ),
    "Arabic digits": (lambda text: text.replace("90.48", "٩٠٫٤٨").replace("-63.5", "−63.5"), "utf-8"),
    "other units": (lambda text: text.replace("[kN]", "(KN)").replace("kNm", "KN-m"), "utf-8"),
    "trailing commas": (lambda text: text.replace("\n", ",,\n"), "utf-8"),
}


@pytest.mark.parametrize("block_bytes", [text_tables.BLOCK_BYTES, 400])
@pytest.mark.parametrize(("change", "encoding"), SAVED.values(), ids=SAVED)
def test_files_as_people_save_them(audit, monkeypatch, change, encoding, block_bytes):
    clean = audit().data
    monkeypatch.setattr(text_tables, "BLOCK_BYTES", block_bytes)
    assert audit(members=change(MEMBERS), forces=change(FORCES), encoding=encoding).data == clean


def test_any_letter_case(audit):
    ran = audit(members=MEMBERS.upper(), forces=FORCES.lower())
    assert [e["utilisation"] for e in ran.data["elements"]] == [
        e["utilisation"] for e in audit().data["elements"]
    ]


def test_one_workbook_with_numbers_as_text(audit, cli, tmp_path):
    def cells(text):
        rows = [line.split(",") for line in text.splitlines()]
        return [
            [float(c) if number % 2 and c[-1:].isdigit() and c[0] in "-0123456789" else c for c in row]
            for number, row in enumerate(rows)
        ]

    forces = cells(FORCES)
    forces[-1][3] = "-897,5"
    path = workbook(
        tmp_path / "model.xlsx", members=cells(MEMBERS), forces=forces, wind=[["membr", "case"], ["C1", "W"]]
    )
    ran = parsed(cli("audit", path, "--json"))
    assert ran.elements == audit().elements
    assert "sheet wind" in ran.data["audit"]["notes"][-1]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("-900", "abc", "forces.csv:7: column N [kN]: 'abc' is not a number"),
        ("-900", "", "forces.csv:7: column N [kN]: is empty"),
        ("-900", "nan", "forces.csv:7: column N [kN]"),
        ("-900", "1e999", "out of range"),
        ("-900", "-900,5", "forces.csv:7: cell 7 has no header"),
        ("-900", '"-1,200"', "forces.csv:7: column N [kN]: '-1,200' can be read in two ways"),
        ("-900", '9"00', "forces.csv:7:"),
        ("-900,0,0", "-900", "forces.csv:7: column V_z [kN]: is empty"),
        ("C1,ULS,0", "\n\n,ULS,0", "forces.csv:9: column member: is empty"),
        ("C1,ULS,5,", "C1,ULS,5000,", "forces.csv:8: column station [m]: 5000 m lies past the end of C1"),
        ("C1,ULS,5,", "C1,ULS,-5,", "must not be negative"),
        ("N [kN]", "N", "column N: has no unit"),
        ("N [kN]", "N [kNm]", "is no unit of a force"),
        ("M_y [kNm]", "Myy [kNm]", "unknown column 'Myy [kNm]'. Did you mean M_y?"),
        ("V_z [kN]", "N [kN]", "two columns for N"),
        ("member,case", "beam,load", "has no table of forces"),
        ("HEB 200", "HEB 205", "members.csv:3: column section: 'HEB 205' is not in the catalogue"),
        ("HEB 200", "SHS 100x5", "members.csv:3: finish: is missing"),
        ("S275,5,", "S275,,", "members.csv:3: C1 has no length"),
        ("S275,5,", "S275,0,", "members.csv:3: column length [m]: must be greater than zero"),
        ("C1,HEB", "جائز 1,HEB", "members.csv:3: the member 'جائز 1' is there twice"),
        ("ltb_method", "Lcr_zz [m]", "Did you mean L_cr_z?"),
        ("general", "generl", "members.csv:2: column ltb_method"),
    ],
)
def test_a_bad_cell_is_named_by_row_and_column(audit, old, new, message):
    ran = audit(members=MEMBERS.replace(old, new), forces=FORCES.replace(old, new))
    assert ran.status == 2 and message in ran.err


def test_rows_keep_their_numbers_across_blocks(audit, monkeypatch):
    monkeypatch.setattr(text_tables, "BLOCK_BYTES", 400)
    rows = "".join(f'C1,"case\n{number}",0,-1,0,0\n\n' for number in range(60))
    assert "forces.csv:129: column N" in audit(forces=FORCES + rows + "C1,last,0,x,0,0").err


@pytest.mark.parametrize(
    ("cells", "options", "kilonewtons"),
    [
        (("-1,200", "-0,5"), (), 1.2),
        (("-1.200", "-0.5"), (), 1.2),
        (("-1,200", "-1"), (), None),
        (("-1.200", "-0,5"), (), None),
        (("-1,200", "-0.5"), (), None),
        (("-1,200", "-1"), ("--decimal", "point"), 1200),
        (("-1,200", "-1"), ("--decimal", "comma"), 1.2),
        (("-1.200", "-0,5"), ("--decimal", "comma"), 1200),
    ],
)
def test_a_mark_is_read_only_where_the_file_shows_what_it_is(audit, cells, options, kilonewtons):
    ran = audit(
        *options, forces="member;case;N [kN]\n" + "".join(f"C1;{n};{cell}\n" for n, cell in enumerate(cells))
    )
    if kilonewtons is None:
        assert ran.status == 2 and "--decimal" in ran.err
    else:
        assert ran.elements["C1"]["utilisation"] == approx(kilonewtons / N_B_RD, rel=0.001)


def test_the_sign_of_n_and_negligible_torsion(audit):
    files = {"members": ONE_COLUMN, "forces": "member,case,N [kN],T [kNm]\nC1,ULS,1100,90\n"}
    assert audit(**files).status == 1
    tension = audit("--neglect-torsion", "90 kNm", **files)
    assert (
        tension.status == 0 and "positive in tension" in tension.out and "90 kNm was neglected" in tension.out
    )
    compression = audit("--compression-positive", "--neglect-torsion", "90 kNm", **files)
    assert compression.status == 1 and "positive in compression" in compression.out


def beam_ratio(audit, stations, moments, extra=""):
    rows = "".join(f"جائز 1,ULS,{x},0,0,{moment}\n" for x, moment in zip(stations, moments, strict=True))
    members = MEMBERS.replace("ltb_method", "L_LT [m]").replace("general", extra)
    return audit(members=members, forces=FORCES.splitlines()[0] + "\n" + rows).elements["جائز 1"][
        "utilisation"
    ]


@pytest.mark.parametrize(
    ("stations", "moments", "restraints", "shape"),
    [
        ([0, 5.7], [70, -70], "", {"psi_y": -1}),
        ([0.2, 1, 1, 5.5], [70, 48.868, 48.868, -70], "", {"psi_y": -1}),  # end offsets, uneven, a node
        ([2], [70], "", {}),
        ([0, 2], [70, -70], "", {}),  # too little of the length
        ([0, 5.7], [70, -70], "4", {"L_LT": "4 m"}),  # restraints somewhere
    ],
)
def test_an_unknown_diagram_is_uniform(audit, stations, moments, restraints, shape):
    expected = Checked(length="5.7 m", M_y_Ed="70 kNm", **shape).utilisation
    assert beam_ratio(audit, stations, moments, restraints) == approx(expected)


def test_a_moment_that_jumps_is_uniform(audit):
    rows = "".join(f"جائز 1,ULS,{x},0,24.56,{m}\n" for x, m in ((0, 0), (2.85, 70), (2.85, -70), (5.7, 0)))
    beam = audit(forces=FORCES.splitlines()[0] + "\n" + rows).elements["جائز 1"]
    assert beam["utilisation"] == approx(Checked(length="5.7 m", M_y_Ed="70 kNm", psi_y=1).utilisation)


# Headers, titles and units as in public exports of SAP2000 19 and ETABS 17 and 22. The numbers are our own.
SAP = {
    "Frame Section Assignments": [
        ["TABLE:  Frame Section Assignments"],
        ["Frame", "SectionType", "AutoSelect", "AnalSect", "DesignSect", "MatProp"],
        ["Text"] * 6,
        [1, "I/Wide Flange", "N.A.", "HE200B", "HE200B", "Default"],
        [2, "Rectangular", "N.A.", "C40X40", "C40X40", "Default"],
    ],
    "Connectivity - Frame": [
        ["TABLE:  Connectivity - Frame"],
        ["Frame", "JointI", "JointJ", "IsCurved", "Length"],
        ["Text", "Text", "Text", "Yes/No", "mm"],
        *([frame, 1, 2, "No", 5000] for frame in (1, 2)),
    ],
    "Frame Props 01 - General": [
        ["TABLE:  Frame Section Properties 01 - General"],
        ["SectionName", "Material", "Shape", "t3"],
        ["Text", "Text", "Text", "mm"],
        ["HE200B", "S275", "I/Wide Flange", 200],
        ["C40X40", "C30", "Rectangular", 400],
    ],
    "Element Forces - Frames": [
        ["TABLE:  Element Forces - Frames"],
        "Frame Station OutputCase CaseType StepType P V2 V3 T M2 M3 FrameElem ElemStation".split(),
        [
            "Text",
            "m",
            "Text",
            "Text",
            "Text",
            "Tonf",
            "Tonf",
            "Tonf",
            "Tonf-m",
            "Tonf-m",
            "Tonf-m",
            "Text",
            "m",
        ],
        ["1", 0, "DEAD", "LinStatic", "", -10, 0, 0, 0, 0, 0, "1-1", 0],
        ["1", 0, "COMB1", "Combination", "", -50, 1, 0.2, 0, 1, 5, "1-1", 0],
        ["1", 5, "COMB1", "Combination", "", -50, 1, 0.2, 0, 0, 0, "1-1", 5],
        ["2", 0, "COMB1", "Combination", "", -50, 0, 0, 0, 0, 0, "2-1", 0],
    ],
}
COLUMN = {"section": "HEB 200", "steel": "S275", "N_c_Ed": "50 t"}


def test_a_sap2000_workbook(cli, tmp_path):
    path = workbook(tmp_path / "sap.xlsx", **SAP)
    ran = parsed(cli("audit", path, path, "--json"))
    expected = Checked(**COLUMN, M_y_Ed="5 t.m", M_z_Ed="1 t.m", psi_y=0, psi_z=0)
    assert ran.elements["1"]["utilisation"] == approx(expected.utilisation)
    assert ran.status == 3 and "C40X40" in ran.elements["2"]["reason"]
    assert "A pass does not hold for a cantilever" in ran.out
    assert "unfactored load cases, and were checked among the combinations: DEAD." in ran.out
    for option in (["--combinations-only"], ["--cases", "comb*"]):
        assert "1 rows were left out, of the cases not chosen: DEAD" in cli("audit", path, *option).out
    assert "No case is a combination" in cli("audit", path, "--cases", "DEAD").out
    assert "No case matches" in cli("audit", path, "--cases", "ULS*").err
    assert "positive in tension" in cli("audit", path, "--compression-positive").err


def test_a_map_names_the_models_sections(cli, tmp_path):
    (tmp_path / "map.csv").write_text("name,section\nc40x40,welded_I 300x200x10x15\n")
    options = ("--sections", tmp_path / "map.csv", "--set", "steel=S355", "--json")
    ran = parsed(cli("audit", workbook(tmp_path / "sap.xlsx", **SAP), *options))
    section = {"shape": "welded_I", "h": "300 mm", "b": "200 mm", "t_w": "10 mm", "t_f": "15 mm"}
    assert ran.elements["2"]["utilisation"] == approx(
        Checked(section=section, steel="S355", N_c_Ed="50 t").utilisation
    )
    assert "C30 are taken as S355" in ran.out


ETABS_UNITS = ["m", "kN", "kN", "kN", "kN-m", "kN-m", "kN-m"]
ETABS_SUMMARY = [
    ["TABLE:  Frame Assignments - Summary"],
    ["Story", "Label", "UniqueName", "Design Type", "Length", "Analysis Section", "Design Section"],
    ["", "", "", "", "m"],
    *(
        [story, label, 1, "", 5, "HE200B", "HE200B"]
        for story, label in (("L1", "C1"), ("L2", "C1"), ("L1", "B1"), ("L1", "D1"))
    ),
]


@pytest.mark.parametrize("version", [17, 22])
def test_an_etabs_workbook_with_an_envelope(cli, tmp_path, version):
    def table(kind, rows):
        names = ["Load Case/Combo"] if version == 17 else ["Output Case", "Case Type", "Step Type"]
        case = (
            (lambda step: [f"ENV {step}"]) if version == 17 else (lambda step: ["ENV", "Combination", step])
        )
        return [
            [f"TABLE:  {kind} Forces" if version == 17 else f"TABLE:  Element Forces - {kind}s"],
            ["Story", kind, "Unique Name", *names, *["Station", "P", "V2", "V3", "T", "M2", "M3"], "Element"],
            [""] * (3 + len(names)) + ETABS_UNITS,
            *(
                [story, label, 1, *case(step), x, p, 0, 0, 0, 0, m3, 1]
                for story, label, step, x, p, m3 in rows
            ),
        ]

    # The greatest compression is in the Min rows, and the greatest moment in a Max row.
    envelope = [
        ("Max", 0, -100, 50),
        ("Max", 5, -100, -5),
        ("Min", 0, -490.3325, 5),
        ("Min", 5, -490.3325, -40),
    ]
    sheets = {
        "columns": table(
            "Column",
            [("L1", "C1", *row) for row in envelope]
            + [("L2", "C1", "Max", 0, -1, 0), ("L2", "C1", "Min", 0, -900, 0)],
        ),
        "beams": table("Beam", [("L1", "B1", "Max", 0, 0, 10), ("L1", "B1", "Min", 0, 0, 1)]),
        "braces": table("Brace", [("L1", "D1", "Max", 0, 100, 0), ("L1", "D1", "Min", 0, 1, 0)]),
    }
    path = workbook(tmp_path / "etabs.xlsx", summary=ETABS_SUMMARY, **sheets)
    ran = parsed(cli("audit", path, "--set", "steel=S275", "--json", "--detail", "full"))
    expected = Checked(**COLUMN, M_y_Ed="50 kNm")
    ratios = {check["id"]: check["utilisation"] for check in ran.elements["L1/C1"]["cases"][0]["checks"]}
    assert ratios == {name: approx(check["utilisation"]) for name, check in expected.checks.items()}
    assert ran.elements["L2/C1"]["utilisation"] == approx(900 / N_B_RD, rel=0.001)
    assert [ran.elements[name]["governing"]["check"] for name in ("L1/B1", "L1/D1")] == [
        "lateral_torsional_buckling",
        "tension",
    ]


def test_members_from_a_design_file(cli, tmp_path):
    member = "{id: C1, type: member, section: HEB 200, steel: S275, length: 5 m, given: {chi_z: 0.5}}"
    (tmp_path / "members.yaml").write_text(f"parameters: {{gamma_M1: 1.1}}\nelements: [{member}]")
    (tmp_path / "forces.csv").write_text("member,case,N [kN]\nC1,ULS,-900\n")
    ran = parsed(cli("audit", tmp_path / "members.yaml", tmp_path / "forces.csv", "--json"))
    assert ran.elements["C1"]["utilisation"] == approx(900 * 1.1 / (0.5 * 2147), rel=0.001)
    assert "needs at least one load case" in cli("check", tmp_path / "members.yaml").err


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("welded box 400x300x10x16", "box 400x300x10x16"),
        ("custom channel 200x80x6x11x13", "channel 200x80x6x11"),
        ("T IPE 300", "T IPE 300"),
    ],
)
def test_other_shapes_in_a_table(text, name):
    members = pl.DataFrame({"id": ["a"], "section": text, "steel": "S235", "length [m]": 1})
    frame = codecheck.audit(members, pl.DataFrame({"member": ["a"], "case": "c", "N [kN]": 1}))
    assert frame.select("section", "status").rows() == [(name, "pass")]


def test_every_sheet_of_a_map_is_read(tmp_path):
    header = ["name", "section"]
    path = workbook(
        tmp_path / "m.xlsx", about=[["Map"]], a=[header, ["A", "IPE 200"]], b=[header, ["B", "IPE 300"]]
    )
    with pytest.warns(UserWarning, match="sheet about: was not read"):
        entries = SectionMap.read(path, None).entries
    assert entries == {"a": {"section": "IPE 200"}, "b": {"section": "IPE 300"}}


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('{"format": 1,\n}', r"old.json:\d: .* not valid JSON here"),
        ('{"format": 2, "elements": []}', "Its format is not 1"),
        ('{"format": 1.0, "elements": [{"id": "B1"}]}', "'B1' is damaged"),
        ('```\n{"format": "1", "elements": [{"id": "B1", "utilisation": NaN}]}\n```', "'B1' is damaged"),
    ],
)
def test_a_damaged_earlier_result_is_refused_with_its_cause(tmp_path, text, cause):
    (tmp_path / "old.json").write_text(text)
    with pytest.raises(codecheck.InputError, match=cause):
        read_earlier(tmp_path / "old.json")


def test_a_members_restraints_have_the_marks_of_their_file(cli, tmp_path):
    def audited(restraints, *options):
        members = f'id;section;steel;length [m];restraints\nB;IPE 330;S235;5,7;"{restraints}"\n'
        (tmp_path / "m.csv").write_text(members)
        (tmp_path / "f.csv").write_text("member,case,M_y [kNm]\nB,U,60\n")
        return parsed(cli("audit", tmp_path / "m.csv", tmp_path / "f.csv", "--json", *options))

    plain = audited("1900 mm; 3800 mm").elements["B"]["utilisation"]
    assert audited("1,900 m; 3,800 m").elements["B"]["utilisation"] == plain
    assert audited("1.900 mm; 3.800 mm", "--decimal", "comma").elements["B"]["utilisation"] == plain
    assert "column restraints: '1.900' can be read in two ways" in audited("1.900 mm; 3.800 mm").err


PRINTED = """\
SAP2000 v24                                                  Page 1

Table:  Element Forces - Frames, Part 1 of 2

   Frame  Station  OutputCase    CaseType  StepType         P        V2
                m                                          KN        KN

      C1    0.000       ULS 1 Combination            -900.000     0.000
\fSAP2000 v24                                                 Page 2

Table:  Element Forces - Frames, Part 1 of 2

   Frame  Station  OutputCase    CaseType  StepType         P        V2
                m                                          KN        KN

      C1    5.000       ULS 1 Combination            -950.125     0.000

Table:  Element Forces - Frames, Part 2 of 2

   Frame  Station  OutputCase        V3         T        M2        M3
                m                    KN      KN-m      KN-m      KN-m

      C1    0.000       ULS 1     0.000     0.000     0.000     0.000
\fSAP2000 v24                                                 Page 3
      C1    5.000       ULS 1     0.000     0.000     0.000     0.000
"""


def test_a_printed_table(cli, tmp_path):
    def audited(text):
        (tmp_path / "m.csv").write_text(ONE_COLUMN)
        (tmp_path / "f.txt").write_text(text)
        return parsed(cli("audit", tmp_path / "m.csv", tmp_path / "f.txt", "--json"))

    column = audited(PRINTED).elements["C1"]
    assert column["utilisation"] == pytest.approx(950.125 / N_B_RD, rel=0.001)
    assert column["governing"]["case"] == "ULS 1"
    assert audited(PRINTED.replace("      C1    5.000", "\f      C1    5.000")).elements["C1"] == column
    renamed = audited(PRINTED.replace("5.000       ULS 1", "5.000     ETABS-1")).elements["C1"]
    assert renamed["governing"]["case"] == "ETABS-1"
    assert "f.txt:16: column P: '-950.x25' is not a number" in audited(PRINTED.replace(".125", ".x25")).err
    assert "f.txt:8: its cells do not stand under" in audited(PRINTED.replace("-900.000", "-900.0")).err
    assert "differ in their number of rows" in audited(PRINTED.rsplit("\n", 2)[0]).err
