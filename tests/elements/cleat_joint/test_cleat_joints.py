"""Flange cleats.

Expected values are derived in the test by plain arithmetic, not by codecheck.
"""

import pytest

from tests.connections import Joint, changed, derived, mm
from tests.elements.shared.moment_joints.samples import CLEATS, CODES, F_V, F_Y, JointInNewtons, loads, t_stub

# Holes and slopes
THIN_LAP = changed(
    CLEATS,
    beam={"section": "HEA 200", "steel": "S235"},
    column={"section": "HEB 300"},
    cleats={"section": "L 150x100x12", **mm(b=300)},
    bolts={"size": "M24", "grade": "10.9", "threads": "clear", **mm(offset=37, p_1=80, e_1=33)},
    **mm(gap=4),
)


def test_cleats():
    m = 55 - 14 - 0.8 * 15
    assert JointInNewtons(CLEATS)["M_j_Rd"] == derived(t_stub(90, 14, m, 1.25 * m) * (55 + 400 + 7))
    assert JointInNewtons(CLEATS | mm(gap=10))["cleat.m_T"] == derived(55 - 7)
    assert JointInNewtons(CLEATS | mm(gap=16), V_Ed=10).status == "not_covered"


@pytest.mark.parametrize("sign", [1, -1])
def test_only_the_cleat_in_compression_takes_shear(sign):
    joint = JointInNewtons(CLEATS, M_Ed=10 * sign, V_Ed=50 * sign)
    assert joint.used("joint.bolt_shear_joint") == derived(50e3 / (2 * F_V))
    assert JointInNewtons(CLEATS, M_Ed=10 * sign, V_Ed=-50 * sign).status == "not_covered"


@pytest.mark.parametrize("code", CODES)
def test_a_push_on_flange_cleats_goes_through_their_bolts(code):
    element = changed(CLEATS, column={"section": "HEB 300"}, bolts={"size": "M16"})
    bolts = 2 * 4 * F_V * 157 / 245 / 1e3
    joint = Joint(element, loads(N_c_Ed=1.05 * bolts), code=code)
    assert (joint.status, joint["N_j_c_Rd"]) == ("fail", derived(bolts))


def test_each_bolt_of_a_cleat_bears_on_the_weaker_of_the_leg_and_the_flange():
    """One row is 33 mm from the beam's end, and the other is 33 mm from the cleat's toe."""
    at_end, at_toe = (
        2.5 * e / (3 * 26) * f_u * 24 * t / 1.25 for e, f_u, t in ((33, 360, 10), (33, 430, 12))
    )
    joint = Joint(THIN_LAP, loads(M_Ed=85.5, N_column_Ed=100, M_column_Ed=42))
    assert joint.used("joint.moment") == derived(85.5e6 / (2 * (at_end + at_toe) * (37 + 190 + 6)))
    assert joint.status == "fail"


@pytest.mark.parametrize(("moment", "n"), [(20, 27), (-20, 1.25 * (55 - 14 - 0.8 * 15))])
def test_only_the_top_cleat_loses_its_prying_edge_to_the_columns_end(moment, n):
    element = changed(CLEATS, column={"continuous": False, **mm(above=82)})
    assert Joint(element, loads(M_Ed=moment))["cleat.n_T"] == derived(n)


def test_a_cleat_takes_the_shear_on_its_leg():
    joint = Joint(CLEATS, loads(M_Ed=20, V_Ed=50))
    assert joint.used("joint.plate_shear") == derived(50e3 / (180 * 14 * F_Y / 3**0.5))


@pytest.mark.parametrize(
    ("moment", "pull", "status"), [(0, 150, "not_covered"), (0, 10, "pass"), (32, 150, "pass")]
)
def test_shear_needs_a_cleat_that_is_hardly_pulled(moment, pull, status):
    assert Joint(CLEATS, loads(M_Ed=moment, N_t_Ed=pull, V_Ed=45)).status == status
