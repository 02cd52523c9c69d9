"""Separators, quotes and titles in a text file. Each expected value is a cell of the test's own table."""

import subprocess
import sys
import warnings

import pytest

from tests.support import ROOT
from tests.tables.reading import HEADER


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


def test_a_design_with_a_csv_table_imports_nothing_heavy():
    script = (
        "import sys, codecheck; codecheck.load('examples/forces-from-a-table.yaml');"
        "print({'polars', 'numpy', 'fastexcel'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", script], cwd=ROOT, text=True).strip() == "set()"
