"""verify on every type of connection, from its starter."""

import json
import re

import pytest

import codecheck
from tests.commands.connection_starters import TYPES, checked, starter


@pytest.mark.parametrize("kind", TYPES)
def test_verify_tells_a_right_value_from_a_wrong_one(kind):
    (design, element), symbol = starter(kind), TYPES[kind][1]
    step = next(s for case in checked(design)["cases"] for s in case["steps"] if s["symbol"] == symbol)
    for factor, verdict in ((1, "correct"), (1.2, "error")):
        element["cases"][0]["hand"] = {symbol: f"{factor * step['value']:.4g} {step['unit']}"}
        cases = codecheck.verify(codecheck.Design(**design)).to_dict()["elements"][0]["cases"]
        assert [line["verdict"] for case in cases for line in case.get("hand", [])] == [verdict]


def test_an_error_names_the_part_that_it_was_held_against(cli, tmp_path):
    design, element = starter("fin_plate")
    for written, is_told in (("alpha_b", True), ("plate.alpha_b", False)):
        element["cases"][0]["hand"] = {written: 0.123}
        (tmp_path / "joint.json").write_text(json.dumps(design))
        told = re.search(r"compared with (beam|plate)\.alpha_b", cli("verify", tmp_path / "joint.json").out)
        assert bool(told) == is_told
