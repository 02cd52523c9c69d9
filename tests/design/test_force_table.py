"""The table of forces. Each expected value is a cell of the test's own table, in N."""

import openpyxl
import pytest
import xlsxwriter

import codecheck
from tests.design.force_tables import JOINTS, PLAIN, READ, cases, loaded
from tests.support import STARTERS
from tests.tables.reading import workbook


@pytest.mark.parametrize(
    "table",
    [
        PLAIN,
        PLAIN.encode("utf-16"),
        PLAIN.replace("\n", "\r\n").encode("utf-8-sig"),
        PLAIN.replace(",", ";").replace(".", ","),
        PLAIN.replace(",", "\t"),
        "Reactions of floor 2\n\n" + PLAIN + ",,,\n",
        "Joint,Name,v_ed (kN),N_TIE_ED (MN),Remarks\nF1,ULS 1,180.5,,typical\nF2,ULS 2,-120,0.075,\n",
        "element,case,V_Ed,N_tie_Ed,notes\n-,-,[kN],kN,-\nF1,ULS 1,180.5\nF2,ULS 2,-120,75\n",
        "element,case,V_Ed,N_tie_Ed\nF1,ULS 1,180.5 kN,\nF2,ULS 2,-120000 N,75kN\n",
        PLAIN.replace("180.5", "180.5 kN"),
        "element,case,V_Ed [kN],N_tie_Ed [kN],M_Ed [kNm]\nF1,ULS 1,180.5,,0.00\nF2,ULS 2,-120,75,0 kNm\n",
    ],
)
def test_one_table_in_many_forms(tmp_path, table):
    assert cases(loaded(tmp_path, table)) == READ


def test_a_workbook(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "forces.xlsx") as book:
        sheet = book.add_worksheet()
        rows = [PLAIN.split("\n")[0].split(","), ["F1", "ULS 1", 180.5], ["F2", "ULS 2", -120, 75]]
        for number, row in enumerate(rows):
            sheet.write_row(number, 0, row)
    assert cases(loaded(tmp_path, name="forces.xlsx")) == READ


@pytest.mark.parametrize(("cell", "said"), [("#N/A", "holds the error #N/A"), ("=2*900", "has a formula")])
def test_a_cell_with_no_value_is_not_an_empty_one(tmp_path, cell, said):
    book = openpyxl.Workbook()
    for row in (PLAIN.split("\n")[0].split(","), ["F1", "ULS 1", cell, 5], ["F2", "ULS 2", -120, 75]):
        book.active.append(row)
    book.save(tmp_path / "forces.xlsx")
    with pytest.raises(codecheck.InputError, match=f"cell C2 {said}"):
        loaded(tmp_path, name="forces.xlsx")


def test_a_column_has_one_unit(tmp_path):
    assert cases(loaded(tmp_path, PLAIN.replace("\n", "\n,,kN,kN\n", 1))) == READ
    with pytest.raises(codecheck.InputError, match="State one unit"):
        loaded(tmp_path, PLAIN.replace("\n", "\n,,MN,kN\n", 1))


def test_rows_follow_an_elements_own_cases(tmp_path):
    design = JOINTS.replace("    z: 50 mm\n", "    z: 50 mm\n    cases: [{name: Own, V_Ed: 1 kN}]\n")
    assert [case[:2] for case in cases(loaded(tmp_path, PLAIN, design))] == [
        ("F1", "Own"),
        ("F1", "ULS 1"),
        ("F2", "Own"),
        ("F2", "ULS 2"),
    ]


@pytest.mark.parametrize(
    ("table", "message"),
    [
        (PLAIN + "F3,ULS,1\n", ":4: column element: the design has no element 'F3'"),
        (PLAIN + "F1,ULS,1,2,3\n", ":4: cell 5 has no header"),
        (PLAIN + "F1,ULS,n/a\n", ":4: column V_Ed"),
        (PLAIN + "F1,ULS,5 MN\n", ":4: column V_Ed"),
        (PLAIN + 'F1,ULS,"1,200"\n', "two ways"),
        (PLAIN + "F1,ULS,1,-5\n", ":4: column N_tie_Ed"),
        (PLAIN + "F1,ULS 1,1\n", "ULS 1"),
        (PLAIN.replace("N_tie_Ed [kN]", "M_Ed [kNm]"), ":3: column M_Ed"),
        (PLAIN.replace("N_tie_Ed", "V_Ed"), "two columns for V_Ed"),
        (PLAIN.replace("N_tie_Ed", "N_tye_Ed"), "Did you mean N_tie_Ed?"),
        (PLAIN.replace(" [kN]", ""), ":2: column V_Ed"),
        (PLAIN.replace("V_Ed [kN]", "V_Ed [kNm]"), ":2: column V_Ed"),
        ("element,case,V_Ed [kN],notes\nF1,ULS,,m\nF1,ALS,1\nF2,ULS,1\n", ":2: states no force"),
        ("", "needs the columns element and case"),
    ],
)
def test_a_fault_is_named_and_no_row_is_lost(tmp_path, table, message):
    with pytest.raises(codecheck.InputError) as raised:
        loaded(tmp_path, table)
    assert message in str(raised.value)


def test_an_overload_in_the_last_row_fails_the_design(tmp_path):
    assert codecheck.check(loaded(tmp_path, PLAIN)).status == "pass"
    assert codecheck.check(loaded(tmp_path, PLAIN + "F1,Last,-900")).status == "fail"


def test_a_point_among_decimal_commas_is_not_guessed(cli, tmp_path):
    starter = (STARTERS["fin_plate"]).read_text("utf-8")
    (tmp_path / "d.yaml").write_text(f"forces: f.csv\n{starter}", "utf-8")
    (tmp_path / "f.csv").write_text("element;case;V_Ed [kN]\nF1;a;12,5\nF1;b;1.500\n")
    ran = cli("check", tmp_path / "d.yaml")
    assert ran.status == 2 and "f.csv:3: column V_Ed [kN]: '1.500' can be read in two ways" in ran.err


def test_an_error_in_an_audit_s_members_does_not_become_a_default(cli, tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["id", "section", "steel", "length [m]", "L_cr_z [m]"])
    book.active.append(["C1", "HEB 200", "S275", 3, "#N/A"])
    book.save(tmp_path / "m.xlsx")
    (tmp_path / "f.csv").write_text("member,case,N [kN]\nC1,U,-10\n")
    ran = cli("audit", tmp_path / "m.xlsx", tmp_path / "f.csv")
    assert ran.status == 2 and "cell E2 holds the error #N/A" in ran.err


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


def test_a_design_copied_with_its_fence(tmp_path):
    assert (
        cases(loaded(tmp_path, PLAIN, f"```yaml\n{JOINTS.replace('format: 1', 'format: 1.0')}```\n")) == READ
    )
