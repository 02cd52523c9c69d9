"""No utilisation on an element's sheet or in its data is above the one in its headline."""

import re

import pytest

import codecheck
from tests.support import ROOT

STORED = codecheck.load(ROOT / "tests" / "format-1" / "every-type.json")


@pytest.fixture(scope="module")
def result():
    return codecheck.check(STORED)


def test_no_ratio_on_a_sheet_is_above_its_headline(result):
    sheets = re.split(r'<h1[^>]* id="e\d+">', result.to_html())[1:]
    for element, sheet in zip(result.to_dict()["elements"], sheets, strict=True):
        shown = re.findall(r'class="ratio" dir="ltr">([\d.]+)<|</span> <span class="strong">([\d.]+)<', sheet)
        highest = max(float(in_table or in_working) for in_table, in_working in shown)
        assert highest == pytest.approx(element["utilisation"], abs=1e-3), element["id"]


def test_the_data_marks_each_ratio_that_the_headline_leaves_aside(result):
    above = [
        check
        for element in result.to_dict()["elements"]
        for case in element["cases"]
        for check in case["checks"]
        if check["utilisation"] > element["utilisation"]
    ]
    assert above and all(check["detailing"] for check in above)
