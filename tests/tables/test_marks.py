"""Decimal and thousands marks. Each expected value is a cell of the test's own table."""

import pytest

import codecheck
from codecheck.tables.columns import Reader
from codecheck.tables.headers import find_table
from codecheck.tables.rows import records, small_grids
from codecheck.tables.sources import grids_of
from codecheck.units import LENGTH
from tests.design.force_tables import cases, loaded
from tests.tables.reading import WORDS, column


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


@pytest.mark.parametrize("cell", ["(12.5)", "12.5-"])
def test_a_negative_as_in_accounts_is_refused_with_its_remedy(read, cell):
    with pytest.raises((ValueError, codecheck.InputError), match="start it with a minus sign"):
        read(column([cell]))


def test_only_a_workbooks_text_has_marks_to_judge(read):
    header = ["member", "case", "N [N]"]
    assert read([header, ["B", "U", 95.125], ["B", "V", "0,5"]]) == [95.125, 0.5]
    with pytest.raises(codecheck.InputError, match=r"'1\.215' can be read in two ways"):
        read([header, ["B", "U", "1.215"], ["B", "V", 0.5]])
