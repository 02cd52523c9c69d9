"""Of results that differ only in their last bits the first governs, and no verdict is rounded."""

from math import nextafter

import numpy as np
import pytest

import codecheck
from codecheck.engine.columns.assessment import Worst
from codecheck.engine.columns.calculation import Column
from codecheck.engine.ranking import FAIL
from codecheck.ties import level, levels
from tests.support import Checked

TIE = {"id": "T1", "type": "member", "section": "IPE 200", "steel": "S275", "length": "3 m"}


def pulled(*newtons):
    cases = [{"name": f"C{number}", "N_t_Ed": f"{force!r} N"} for number, force in enumerate(newtons, 1)]
    design = codecheck.Design(elements=[{**TIE, "given": {"A": "1000 mm2"}, "cases": cases}])
    return codecheck.check(design).to_dict()["elements"][0]


@pytest.mark.parametrize("value", [0.0, 0.5, 0.825, 1.0, 1 / 1024, 100.1 / 512, 0.1234567895, 37.5])
def test_round_numbers_lie_well_within_a_level(value):
    near = [value - 1e-12, value, value + 1e-12]
    assert {*map(level, near)} == {*levels(np.array(near))} == {level(value)}
    assert level(value + 2e-9) > level(value)


@pytest.mark.parametrize("force", [1e5, 9e5])
def test_the_first_of_equal_cases_governs(force):
    more = force * (1 + 1e-14)
    assert pulled(force, more)["governing"]["case"] == pulled(more, force)["governing"]["case"] == "C1"
    assert pulled(force, force * (1 + 1e-7))["governing"]["case"] == "C2"


def test_a_failure_by_the_last_bits_beats_an_earlier_pass():
    resistance = 1000.0 * 275
    assert pulled(resistance)["status"] == "pass"
    both = pulled(resistance, resistance * (1 + 1e-14))
    assert (both["status"], both["governing"]["case"]) == ("fail", "C2")


@pytest.mark.parametrize("length", [5, 6.3, 7.7, 9.1, 10.4])
@pytest.mark.parametrize("method", [{}, {"critical_moment": "solved"}])
def test_the_first_of_a_symmetric_beams_segments_governs(length, method):
    beam = Checked(
        length=f"{length} m", restraints=[f"{length / 2} m"], M_y_Ed="90 kNm", diagram_y="udl", **method
    )
    assert beam.result._found.elements[0].governing_case.part.name == "segment 1"


def test_the_first_of_equal_checks_governs_a_row_of_an_audit():
    first, second = [0.7, 0.7, 1.0], [nextafter(0.7, 1), 0.7001, FAIL + nextafter(1, 2)]
    worst = Worst.of(3, {1: Column(np.array(first)), 2: Column(np.array(second))})
    assert worst.check.tolist() == [1, 2, 2] and worst.score[2] > FAIL
