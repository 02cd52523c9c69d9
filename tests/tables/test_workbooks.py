"""What a workbook may hide. Each expected value is a cell of the test's own table."""

import openpyxl
import pytest
import xlsxwriter

import codecheck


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
