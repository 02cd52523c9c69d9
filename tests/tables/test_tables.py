"""The one reader of tables. Each expected value is a cell of the test's own table."""

import subprocess
import sys
import warnings

import openpyxl
import pytest
import xlsxwriter

import codecheck
from codecheck.commands.audit.importers.section_names import SectionMap
from codecheck.commands.audit.revisions import read_earlier
from codecheck.elements.fatigue.stress_history import _from_table
from codecheck.rules.pack import Pack
from codecheck.tables import find_table, grids_of, records, small_grids, vocabulary
from codecheck.tables.columns import Reader
from codecheck.units import FORCE, LENGTH
from tests.commands.audit.test_report_and_tables import N_B_RD, ONE_COLUMN, parsed, workbook
from tests.design.force_tables import JOINTS, PLAIN, READ, cases, loaded
from tests.support import ROOT

WORDS = vocabulary(member="", case="", N="", V="")
HEADER = "member;case;N [N]\n"


def tables_of(grids):
    tables = [find_table(grid, WORDS, lambda keys: "member" in keys) for grid in grids]
    return [(table, table.units({"N": FORCE, "V": FORCE})["N"]) for table in tables]


def by_rows(path, decimal):
    tables = [table for table, _ in tables_of(small_grids(path, decimal))]
    return [float(codecheck.units.parse_number(record.cells["N"])) for record in records(tables)]


def by_columns(path, decimal):
    values = []
    for table, unit in tables_of(grids_of(path, "forces")):
        reader = Reader(table, decimal)
        for _ in reader.blocks():
            reader.names("member")
            values += reader.numbers("N", unit).tolist()
        reader.finish()
    return values


@pytest.fixture(params=[by_rows, by_columns])
def read(request, tmp_path):
    """Both ways of reading are held to the same tests. A list of rows is a workbook's sheet."""

    def run(table, decimal=None):
        if isinstance(table, list):
            return request.param(workbook(tmp_path / "t.xlsx", one=table), decimal)
        if isinstance(table, str):
            (tmp_path / "t.csv").write_text(table, "utf-8")
            table = tmp_path / "t.csv"
        return request.param(table, decimal)

    return run


def column(cells, delimiter=";"):
    rows = [("member", "case", "N [N]"), *(("B", f"U{n}", f'"{cell}"') for n, cell in enumerate(cells))]
    return "".join(delimiter.join(row) + "\n" for row in rows)


@pytest.mark.parametrize(
    ("cells", "delimiter", "decimal", "values"),
    [
        (["95,125", "180,5"], ";", None, [95.125, 180.5]),
        (["1.200", "0.5"], ";", None, [1.2, 0.5]),
        (["1.200", "95"], ",", None, [1.2, 95]),
        (["1.200", "1.215,25"], ";", None, [1200, 1215.25]),
        (["1,200", "1,215.25"], ",", None, [1200, 1215.25]),
        (["1.200", "2.000.000"], ";", None, [1200, 2e6]),
        (["1 200,125", "0,125"], ";", None, [1200.125, 0.125]),
        (["-1.200", "95"], ";", "comma", [-1200, 95]),
        (["-1.200", "95"], ";", "point", [-1.2, 95]),
        (["1.200", "0,5"], ",", "comma", [1200, 0.5]),
        (["7.125", "3.6"], ",", "comma", [7.125, 3.6]),  # the mark was stated for another file of the run
        (["1.200e3", "1,5E2"], ";", None, [1200, 150]),
        (["١٫٥", "1.200"], ";", None, [1.5, 1.2]),
        (["95,125", *["1"] * 150, "0,5"], ";", None, [95.125, *[1] * 150, 0.5]),
    ],
)
def test_the_whole_file_decides_the_marks(read, cells, delimiter, decimal, values):
    assert read(column(cells, delimiter), decimal) == values


@pytest.mark.parametrize(
    ("cells", "delimiter", "decimal"),
    [
        (["1.200", "95"], ";", None),
        (["1.200", "95"], "\t", None),
        (["1,200", "95"], ";", None),
        (["1,200", "0.5"], ",", None),
        (["1.200", "50,5"], ";", None),
        (["1.200", "50,5"], ",", None),
        (["1.200", "0.5", *["1"] * 150, "50,5"], ";", None),
        (["1.200", "0.5"], ";", "comma"),
        (["1,200", "0,5"], ";", "point"),
    ],
)
def test_a_figure_with_two_readings_is_refused(read, cells, delimiter, decimal):
    with pytest.raises(codecheck.InputError, match=r":2: column N \[N\]: .* two ways, as 1200 or as 1.2"):
        read(column(cells, delimiter), decimal)


@pytest.mark.parametrize("length", ["3.600", "3,600", "3.600 m"])
@pytest.mark.parametrize("decimal", [None, "point", "comma"])
def test_metres_are_never_in_thousands(tmp_path, length, decimal):
    (path := tmp_path / "t.csv").write_text(f"member;N [m]\nB;{length}\n")
    small, large = (
        find_table(grids[0], WORDS, bool) for grids in (small_grids(path, decimal), grids_of(path, ""))
    )
    small.units({"N": LENGTH})
    assert records([small])[0].cells["N"].removesuffix(" m") == "3.600"
    metre, reader = large.units({"N": LENGTH})["N"], Reader(large, decimal)
    assert [reader.numbers("N", metre).tolist() for _ in reader.blocks()] == [[3600]]
    reader.finish()


def test_an_impossible_reading_shows_the_mark(tmp_path):
    def forces(largest):
        return cases(loaded(tmp_path, f"element\tcase\tV_Ed [kN]\nF1\tU\t1.200\nF2\tU\t{largest}\n"))

    assert [case[2] for case in forces("180.250")] == [1200, 180_250]
    with pytest.raises(codecheck.InputError, match="two ways"):
        forces("99.250")


def test_no_row_of_data_is_lost_above_the_header(read):
    with pytest.raises(codecheck.InputError, match=":1: looks like data, but stands above the header"):
        read(f"A;U;900\n{HEADER}B;U;7\n")
    with pytest.warns(UserWarning, match=":1: stands above the header, so it was taken as a title"):
        assert read(f"Job;Hall;24117\n{HEADER}B;U;7\n") == [7]


@pytest.mark.parametrize("cell", ["(12.5)", "12.5-"])
def test_a_negative_as_in_accounts_is_refused_with_its_remedy(read, cell):
    with pytest.raises((ValueError, codecheck.InputError), match="start it with a minus sign"):
        read(column([cell]))


def test_only_a_workbooks_text_has_marks_to_judge(read):
    header = ["member", "case", "N [N]"]
    assert read([header, ["B", "U", 95.125], ["B", "V", "0,5"]]) == [95.125, 0.5]
    with pytest.raises(codecheck.InputError, match=r"'1\.215' can be read in two ways"):
        read([header, ["B", "U", "1.215"], ["B", "V", 0.5]])


@pytest.mark.parametrize(
    "text",
    [
        'member,case,N [N],notes\nB,U,12.5,"2 m; 4 m"\nB,V,7,"2 m; 4 m"\n',
        "member,case,N [N],notes\nB,U,12.5,at 2 m; 4 m\nB,V,7,a|b; c\n",
        "Job 12, floor 2, rev B\nBy A, B\nDate\nUnits\nSheet\n" + HEADER + "B;U;12,5\nB;V;7\n",
        "sep=:\nmember:case:N [N]\nB:U:12.5\nB:V:7\n",
        "MEMBER;Case;n\n\n-;-;(N)\nB;U;12,5\nB;V;7",
        HEADER + "B;U;12,5\n\n" + HEADER + "B;V;7\n",
        "```\n| member | case | N [N] |\n|---|---|---|\n| B | U | 12.5 |\n| B | V | 7 |\n```\n",
        'member, case, N [N], notes\nB, "U, left", 12.5, 12" pipe\nB, V, 7, "two\nlines"\n',
        "member,case,N [N]\nB,U,12.5,\nB,V,7,\n",
        ",member,case,N [N]\n0,B,U,12.5\n1,B,V,7\n",
        "member,case,N [N],notes\nB,U,12.5,\nB,V,7,3 bolts\n",
        HEADER + "B;Max;12,5\nB;Total;7\n",
    ],
)
def test_layouts(read, text):
    with warnings.catch_warnings(action="error"):
        assert read(text) == [12.5, 7]


@pytest.mark.parametrize("total", ["Total;;19,5", "max:;;12,5", "المجموع;;19,5", ";;Total"])
def test_a_total_is_left_out_with_a_note(read, total):
    with pytest.warns(UserWarning, match="row 4 sums up others, and was left out"):
        assert read(f"{HEADER}B;U;12,5\nB;V;7\n{total}\n") == [12.5, 7]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("member,case,N [N],notes\nB,U,1,200\nB,V,9.5,\n", ":2: a comma may be splitting the number 1,200"),
        ("member,case,N [N],V [N],notes\nB,U,12,5,40\nB,V,9,1,\n", "splitting the number 12,5"),
        ("member,case,N [N],V [N]\nB,U,1,200,\nB,V,9,\n", "splitting the number 1,200"),
        (HEADER + "B;U;1;;;;;900\n", ":2: cell 8 has no header"),
        ('member,case,N [N],notes\nB,U,1,"\nB,V,900,"\nB,W,2,\n', ":2: has a quotation mark that takes in"),
        ('member,case,N [N],notes\nB,U,1,"see\nB,V,900,\n', ":2: has a quotation mark that is never closed"),
        ("member;case;N [N]\n;;kN\nB;U;1\n", "has two units"),
    ],
)
def test_a_row_in_doubt_is_refused(read, text, message):
    with pytest.raises(codecheck.InputError, match=message):
        read(text)


@pytest.mark.parametrize("cell", ["XFD1048576", "XFD5000", "E1048576"])
def test_a_far_cell_is_named_but_a_far_format_is_no_matter(read, tmp_path, cell):
    book = openpyxl.Workbook()
    for row in (["member", "case", "N [N]"], ["B", "U", 5]):
        book.active.append(row)
    book.active[cell].number_format = "0.0"
    book.save(tmp_path / "far.xlsx")
    assert read(tmp_path / "far.xlsx") == [5]
    book.active[cell] = "x"
    book.save(tmp_path / "far.xlsx")
    with pytest.raises(codecheck.InputError, match=f"cell {cell} lies far"):
        read(tmp_path / "far.xlsx")


def test_a_merged_cell_holds_for_each_of_its_rows(read, tmp_path):
    with xlsxwriter.Workbook(tmp_path / "merged.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row("C2", ["member", "case", "N [N]"])
        sheet.merge_range("C3:C4", "B")
        sheet.write_column("D3", ["U", "V"])
        sheet.merge_range("E3:E4", 7)
    assert read(tmp_path / "merged.xlsx") == [7, 7]


ROWS = [line.split(",") for line in PLAIN.splitlines()]


def test_every_sheet_of_forces_is_read(tmp_path):
    workbook(tmp_path / "f.xlsx", cover=[["Job 12"]], one=ROWS[:2], two=[ROWS[0], ROWS[2]])
    with pytest.warns(UserWarning, match="sheet cover: was not read"):
        assert cases(loaded(tmp_path, name="f.xlsx")) == READ


@pytest.mark.parametrize("sheet", [[ROWS[2]], [["elemnt", "case", "V_Ed [kN]"], ["F9", "W", 900]]])
def test_a_sheet_of_forces_with_no_proper_header_is_refused(tmp_path, sheet):
    workbook(tmp_path / "f.xlsx", one=ROWS, two=sheet)
    with pytest.raises(codecheck.InputError, match="sheet two: seems to hold forces"):
        loaded(tmp_path, name="f.xlsx")


def test_a_table_of_forces_with_no_rows_gets_a_note(tmp_path):
    with pytest.warns(UserWarning, match="has no rows of forces"), pytest.raises(codecheck.InputError):
        loaded(tmp_path, PLAIN.splitlines()[0])


def test_a_design_states_the_mark_of_its_tables(tmp_path):
    table = "element;case;V_Ed\nf1;1.200;1.200 kN\nF2;U;95 kN\n"
    with pytest.raises(codecheck.InputError, match="`decimal: comma` in the design file"):
        loaded(tmp_path, table)
    assert cases(loaded(tmp_path, table, f"decimal: Comma\n{JOINTS}"))[0] == ("F1", "1.200", 1200e3, None)
    assert cases(loaded(tmp_path, table, f"decimal: point\n{JOINTS}"))[0] == ("F1", "1.200", 1200, None)


@pytest.mark.parametrize(
    ("text", "decimal", "stresses"),
    [
        ("t;S1 [MPa]\n0;50,5\n1;1.200\n", "comma", [50.5, 1200]),
        ("t [s];S1 [MPa]\n0,5;50\n1;1,200\n", None, [50, 1.2]),
        ("S1 [MPa]\n50,5\n2\n", "comma", [50.5, 2]),
        ("S1 [MPa]\n5.125\n72.250\n", None, [5.125, 72.25]),  # no steel carries 72 250 MPa
        ("t,s1\ns,MPa\n0,50\n1,2 MPa\n", None, [50, 2]),
        ("t,S1 [M Pa]\ns,-\n0,５０\n1,2\n", None, [50, 2]),
        ("state,S1 [MPa]\nmin,0\nmax,50\n", None, [0, 50]),
        ("t,S1 [MPa],notes\n0,5,\n1,180,peak\n2,0,\n", None, [5, 180, 0]),
        ("event,S1 [MPa]\n,5\nmax,180\n,0\n", None, [5, 180, 0]),
    ],
)
def test_stress_histories(tmp_path, text, decimal, stresses):
    (tmp_path / "h.csv").write_text(text)
    assert list(_from_table(tmp_path / "h.csv", "S1", None, decimal)) == stresses


@pytest.mark.parametrize("readings", ["t,S1 [MPa]\n0,5\n1,40", ",S1 [MPa]\n,5\n,40"])
def test_a_historys_summary_rows_are_no_stresses(tmp_path, readings):
    (tmp_path / "h.csv").write_text(f"{readings}\nMax,40\nMean,22.5\nTotal,45\n")
    with pytest.warns(UserWarning, match="rows 4, 5, 6 sum up others"):
        assert list(_from_table(tmp_path / "h.csv", "S1")) == [5, 40]


def test_a_history_is_looked_for_on_every_sheet(tmp_path):
    path = workbook(tmp_path / "h.xlsx", a=[["S1 [MPa]"], [1]], b=[["S1 [MPa]", "S2 [MPa]"], [2, 3]])
    assert (list(_from_table(path, "S2")), list(_from_table(path, "S1", "B"))) == ([3], [2])
    with pytest.raises(codecheck.InputError, match=r"sheets a, b\. Say which with `sheet:`"):
        list(_from_table(path, "S1"))


def test_every_sheet_of_a_map_is_read(tmp_path):
    header = ["name", "section"]
    path = workbook(
        tmp_path / "m.xlsx", about=[["Map"]], a=[header, ["A", "IPE 200"]], b=[header, ["B", "IPE 300"]]
    )
    with pytest.warns(UserWarning, match="sheet about: was not read"):
        entries = SectionMap.read(path, None).entries
    assert entries == {"a": {"section": "IPE 200"}, "b": {"section": "IPE 300"}}


def test_a_design_copied_with_its_fence(tmp_path):
    assert (
        cases(loaded(tmp_path, PLAIN, f"```yaml\n{JOINTS.replace('format: 1', 'format: 1.0')}```\n")) == READ
    )


def test_an_overlay_copied_with_its_fence_and_an_empty_one(tmp_path):
    (tmp_path / "pack.toml").write_text('```toml\nformat = "1"\nname = "Office"\ntitle = "Ours"\n```\n')
    (tmp_path / "rules.toml").write_text("\n")
    with pytest.warns(UserWarning, match="rules.toml: is empty, so it changes no rule"):
        assert Pack(tmp_path, None).manifest.name == "Office"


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


def test_a_design_with_a_csv_table_imports_nothing_heavy():
    script = (
        "import sys, codecheck; codecheck.load('examples/forces-from-a-table.yaml');"
        "print({'polars', 'numpy', 'fastexcel'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", script], cwd=ROOT, text=True).strip() == "set()"
