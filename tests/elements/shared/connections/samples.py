"""What the tests of several kinds of connection share."""

import pytest

from tests.connections import Joint, changed, kn

under_both_codes = pytest.mark.parametrize("code", ["EN1993", "SY2020"])
PULL_ON_BOLTS = kn(V_1_Ed=100)


def assert_turns_on(joint, key):
    assert joint.status == "not_covered"
    assert f"State {key}." in joint.reason


def weld_group(element, code="EN1993", **changes):
    forces = {key: value for key, value in changes.items() if key.endswith("_Ed")}
    return Joint(
        changed(element, **{key: changes[key] for key in changes.keys() - forces}), forces, code=code
    )
