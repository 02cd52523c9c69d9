"""An element whose type cannot even be laid out is not covered, or is a fault of the rules."""

import pytest

import codecheck
from codecheck.engine import Calculation, Origin
from tests.support import Checked, overlay


def test_a_symbol_that_the_layout_needs_may_be_not_covered(tmp_path):
    rules = '[[rule]]\ngives = "stagger"\nclause = "1"\nnot_covered = "Ask the office about holes."'
    holes = [{"part": "plate", "d_0": "18 mm", "across": ["30 mm", "90 mm"]}]
    tie = Checked(section="FL 125x10", N_t_Ed="1 kN", holes=holes, annex=overlay(tmp_path / "office", rules))
    assert (tie.status, tie.element["reason"]) == ("not_covered", "Ask the office about holes.")


def test_an_input_that_is_no_symbol_is_named():
    with pytest.raises(codecheck.RuleError, match="supplies cheeks"):
        Calculation(codecheck.load_registry(), {Origin.INPUT: {"cheeks": "yes"}})
