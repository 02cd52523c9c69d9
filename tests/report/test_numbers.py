import pytest

from codecheck.report.numbers import ratio_text


@pytest.mark.parametrize(
    ("ratio", "text"), [(1.004, "1.004"), (1.0004, "1.0004"), (1 + 2e-9, "1.000000002"), (0.9996, "1.000")]
)
def test_a_failing_ratio_never_reads_one(ratio, text):
    assert ratio_text(ratio) == text
