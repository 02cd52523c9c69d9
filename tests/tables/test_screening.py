"""Which rows are data. Each expected value is a cell of the test's own table."""

import pytest

import codecheck
from tests.tables.reading import HEADER


def test_no_row_of_data_is_lost_above_the_header(read):
    with pytest.raises(codecheck.InputError, match=":1: looks like data, but stands above the header"):
        read(f"A;U;900\n{HEADER}B;U;7\n")
    with pytest.warns(UserWarning, match=":1: stands above the header, so it was taken as a title"):
        assert read(f"Job;Hall;24117\n{HEADER}B;U;7\n") == [7]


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
