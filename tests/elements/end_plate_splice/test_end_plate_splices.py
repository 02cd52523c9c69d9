"""End plate splices.

Expected values are derived in the test by plain arithmetic, not by codecheck.
"""

from tests.connections import Joint, changed, derived, mm
from tests.elements.shared.moment_joints.samples import (
    A_BEAM,
    F_T,
    F_Y,
    ROOT_2,
    SPLICE,
    E,
    JointInNewtons,
    Z,
    loads,
    rows,
    t_stub,
)


def test_rows_under_one_that_its_bolts_limit_share_linearly():
    joint = JointInNewtons(changed(SPLICE, plate=mm(t=35), bolts=rows([-45, 60, 140], [340])))
    arms = [393.25 - level for level in (-45, 60, 140)]
    assert joint["M_j_Rd"] == derived(2 * F_T * sum(arm**2 for arm in arms) / arms[0])


def test_a_splice_bends_two_plates():
    joint = JointInNewtons(changed(SPLICE, plate=mm(t=12), bolts=rows([-45], [340])))
    m = 45 - 0.8 * ROOT_2 * 7
    assert joint["M_j_Rd"] == derived(t_stub(100, 12, m, 40) * 438.25)
    flexibility = 2 * m**3 / (0.9 * 100 * 12**3) + (24 + 2 * 3 + (12.5 + 18) / 2) / (1.6 * 245)
    assert joint["S_j_ini"] == derived(E * 438.25**2 / flexibility)


def test_bolts_far_beyond_the_tips_of_the_flange_are_not_covered():
    wide = changed(SPLICE, plate=mm(b=400), bolts=mm(gauge=300))
    assert JointInNewtons(wide).status == "not_covered"


def test_a_columns_splice_holds_a_quarter_of_its_compression_as_a_pull():
    element = changed(SPLICE, plate=mm(t=35, above=30), bolts=rows([60], [340]))
    assert 200e3 < 0.1 * A_BEAM * F_Y < 1200e3
    assert "joint.splice_holds_together" not in Joint(element, loads(N_c_Ed=200)).checks
    assert Joint(element, loads(N_c_Ed=1200)).used("joint.splice_holds_together") == derived(
        300e3 / (2 * 2 * F_T * (400 - 13.5 / 2 - 60) / Z)
    )
