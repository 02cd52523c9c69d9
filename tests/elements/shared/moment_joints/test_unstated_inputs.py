"""Moment joints whose column's forces are left out.

Expected values are derived in the test by plain arithmetic, not by codecheck.
"""

import pytest

from tests.connections import Joint, changed, derived
from tests.elements.shared.moment_joints.samples import A_COLUMN, D_WC, F_WEB, F_Y, I_COLUMN, WELDED, Z, loads


# The column's own stress
@pytest.mark.parametrize("frame", [None, "braced"])
def test_a_pass_that_needs_an_unstressed_column_web_asks_for_the_columns_forces(frame):
    element, least = changed(WELDED, frame=frame), 0.7 * F_WEB * Z / 1e6
    assert Joint(element, loads(M_Ed=0.99 * least)).status == "pass"
    joint = Joint(element, loads(M_Ed=1.01 * least))
    assert (joint.status, "State cases.N_column_Ed" in joint.reason) == ("not_covered", True)


def test_the_columns_forces_settle_it():
    assert Joint(WELDED, loads(M_Ed=160, N_column_Ed=500, M_column_Ed=80)).status == "pass"
    joint = Joint(WELDED, loads(M_Ed=160, N_column_Ed=2100, M_column_Ed=80))
    k_wc = 1.7 - (2100e3 / A_COLUMN + 80e6 * D_WC / 2 / I_COLUMN) / F_Y
    assert joint.used("joint.moment") == derived(160e6 / (k_wc * F_WEB * Z))
    assert joint.status == "fail"


def test_a_syrian_braced_frame_takes_the_lowest_factor_and_names_the_key_that_lifts_it():
    assert Joint(WELDED, loads(M_Ed=150), code="SY2020").status == "not_covered"
    element = changed(WELDED, frame="braced")
    joint = Joint(element, loads(M_Ed=150), code="SY2020")
    assert (joint.status, "state cases.N_column_Ed" in joint.reason) == ("fail", True)
    assert joint.used("joint.moment") == derived(150e6 / (0.7 * F_WEB / 1.1 * Z))
    assert Joint(element, loads(M_Ed=150, N_column_Ed=300, M_column_Ed=75), code="SY2020").status == "pass"
