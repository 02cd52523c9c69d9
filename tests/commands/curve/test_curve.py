"""curve. Its values are held against the thesis among the tests of moment joints."""

import pytest

import codecheck
from codecheck import api
from tests.support import STARTERS


def points(moment):
    design = codecheck.load(STARTERS["end_plate_joint"]).model_dump(exclude_none=True)
    design["elements"][0]["cases"] = [{"name": "ULS", "V_Ed": "10 kN", **moment}]
    return api.curve(codecheck.Design(**design)).to_dict()["curve"]["points"]


def test_both_senses_are_given_whichever_the_case_has():
    hogging = points({"M_Ed": "50 kNm"})
    assert hogging[0][1] < 0 < hogging[-1][1]
    assert points({"M_Ed": "-50 kNm"}) == points({}) == hogging


def test_only_a_moment_joint_has_one():
    with pytest.raises(codecheck.InputError, match="no moment joint"):
        api.curve(codecheck.load(STARTERS["fin_plate"]))
