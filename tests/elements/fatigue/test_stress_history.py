"""A stress history in a table."""

import pytest

from codecheck.elements.fatigue.stress_history import _from_table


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
