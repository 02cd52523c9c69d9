"""Scopes, on rules that have nothing to do with members."""

import pytest

from codecheck.engine import Calculation, Origin, in_working_order
from codecheck.rules.codes import Code
from codecheck.rules.registry import Registry
from tests.support import overlay

ROWS = """
clause = "1"
[symbols]
area = { title = "Area", unit = "mm2", input = true }
arm = { title = "Lever arm", unit = "mm", input = true }
strength = { title = "Strength", unit = "MPa" }
force = { title = "Force", unit = "N" }
moment = { title = "Moment", unit = "Nmm" }
[[parameter]]
gives = "strength"
formula = "10 MPa"
[[rule]]
gives = "force"
formula = "area * strength"
[[rule]]
gives = "moment"
formula = "force * arm"
"""


@pytest.fixture
def joint(tmp_path):
    packs = [overlay(tmp_path / "pack", ROWS)]
    registry = Registry(
        Code(name="Test", title="Test", packs=packs, types=(), other_types={"reason": "None."})
    )
    return Calculation(registry, {Origin.INPUT: {"area": 3.0}})


def test_rows_reuse_a_rule_and_share_what_does_not_depend_on_them(joint):
    first, second = (joint.scope({Origin.INPUT: {"arm": arm}}, f"row {arm:g}") for arm in (1.0, 2.0))
    steps = in_working_order([first.step("moment"), second.step("moment")])
    assert [(step.symbol.name, step.scope, step.value) for step in steps] == [
        ("area", None, 3),
        ("strength", None, 10),
        ("force", None, 30),
        ("arm", "row 1", 1),
        ("moment", "row 1", 30),
        ("arm", "row 2", 2),
        ("moment", "row 2", 60),
    ]


def test_a_pin_hides_what_was_worked_out_without_it(joint):
    assert joint.value("force") == 30
    assert joint.scope({Origin.GIVEN: {"strength": 20.0}}).value("force") == 60
    assert joint.value("force") == 30
