"""A stress history in a table."""

import pytest

import codecheck
from codecheck.elements.fatigue.stress_history import _from_table
from tests.tables.reading import workbook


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
