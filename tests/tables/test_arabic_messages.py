"""A table's faults in Arabic: the place too, with names and numbers left as they were typed."""

import pytest

import codecheck
from codecheck.errors import CodecheckWarning
from tests.tables.reading import HEADER


def test_a_bad_cell_is_named_by_its_sheet_row_and_column(read):
    with pytest.raises(codecheck.InputError) as caught:
        read([["member", "case", "N [N]"], ["B", "U", "1,215"]])
    (problem,) = caught.value.problems
    assert problem.id == "tables.two_readings"
    assert (problem.file.endswith("t.xlsx, sheet one"), problem.line, problem.key) == (
        True,
        2,
        "column N [N]",
    )
    assert "t.xlsx، الورقة one:2: العمود N [N]: يمكن قراءة '1,215' بطريقتين، 1215 أو 1.215" in problem.text(
        "ar"
    )


def test_a_note_has_arabic(read):
    with pytest.warns(CodecheckWarning) as notes:
        read(f"{HEADER}B;U;7\nTotal;;7\n")
    assert notes[0].message.problem.text("ar").endswith("t.csv: يلخّص السطر 3 أسطراً أخرى، فأُهمل.")
