"""Names, keys and numbers in an Arabic message, and the warnings that carry one."""

import pickle

import pytest

from codecheck.errors import CodecheckWarning, Problem, hint, warn
from codecheck.words import LRM, RLM, Label, Phrase

PROBLEM = Problem(hint(["-5 kN", "M_y_Ed"]), "../a.yaml", 11, "elements[1].cases[2]")


def test_each_latin_value_is_held_left_to_right():
    shown = PROBLEM.for_terminal("ar")
    assert shown.startswith(RLM)
    for value in ("../a.yaml:11", "elements[1].cases[2]", "-5 kN", "M_y_Ed"):
        assert f"{LRM}{value}{LRM}{RLM}" in shown
    assert shown.replace(LRM, "").replace(RLM, "") == PROBLEM.text("ar")


def test_english_takes_no_marks():
    expected = "../a.yaml:11: elements[1].cases[2]: Did you mean -5 kN or M_y_Ed?"
    assert PROBLEM.for_terminal("en") == str(PROBLEM) == expected


def test_a_place_is_english_to_a_program_and_arabic_to_its_reader():
    problem = pickle.loads(pickle.dumps(Problem(Phrase("x"), key=Label(Phrase("column N", "العمود N")))))
    assert problem.key == "column N" and problem.text("ar") == "العمود N: x"


def test_a_warning_carries_its_problem():
    with pytest.warns(CodecheckWarning, match="a.yaml:11") as caught:
        warn(PROBLEM)
    assert pickle.loads(pickle.dumps(caught[0].message)).problem == PROBLEM
