"""Moment joints under an axial force.

Expected values are derived in the test by plain arithmetic, not by codecheck.
"""

from tests.connections import changed, derived, mm
from tests.elements.shared.moment_joints.samples import (
    A_BEAM,
    E_COLUMN,
    END_PLATE,
    F_T,
    F_Y,
    M_COLUMN,
    SPLICE,
    WELDED,
    JointInNewtons,
    Z,
    rows,
    t_stub,
    w_pl,
    welded_column,
)


def test_axial_force():
    plate = changed(SPLICE, plate=mm(t=35), bolts=rows([60], [340]))
    moment = 2 * F_T * 333.25
    assert 0.05 * A_BEAM * F_Y < 150e3
    pulled = JointInNewtons(plate, M_Ed=40, N_t_Ed=150).used("joint.moment_axial")
    assert pulled == derived(40e6 / moment + 150e3 / (2 * moment / Z))
    pushed = JointInNewtons(plate, M_Ed=40, N_c_Ed=150).used("joint.moment_axial")
    assert pushed == derived(40e6 / moment + 150e3 / (2 * w_pl(400) * F_Y / Z))
    assert "joint.moment_axial" not in JointInNewtons(plate, M_Ed=40, N_t_Ed=100).checks


def test_a_slight_tension_needs_bolts_at_each_flange_that_it_pulls():
    top_only = changed(END_PLATE, bolts=rows([-45, 60]))
    assert JointInNewtons(top_only, M_Ed=50, N_t_Ed=100).status == "pass"
    assert JointInNewtons(top_only, N_t_Ed=100).status == "fail"
    assert JointInNewtons(changed(END_PLATE, bolts=rows([260], [340])), M_Ed=1, N_t_Ed=200).status == "fail"


def test_stiffness_is_not_known_under_a_large_axial_force():
    rigid = WELDED | {"frame": "braced", "assumed": "rigid"}
    assert JointInNewtons(rigid, M_Ed=10, N_c_Ed=100).status == "pass"
    assert JointInNewtons(rigid, M_Ed=10, N_c_Ed=150).not_passed() == {"joint.rigid_axial": "not_covered"}


def test_an_axial_force_pushes_on_a_welded_columns_fillets():
    weak = changed(END_PLATE, plate=mm(t=8), column=welded_column(3))
    assert JointInNewtons(weak).status == "pass"
    assert JointInNewtons(weak, N_c_Ed=900).not_passed() == {"joint.column_fillets_axial": "fail"}


def test_rows_of_both_halves_yield_as_one_group_under_tension():
    column = {"section": {"shape": "rolled_I", **mm(h=240, b=240, t_w=10, t_f=10, r=21)}}
    shallow = changed(END_PLATE, beam={"section": "IPE 240"}, column=column, plate=mm(above=80, below=80))
    joint = JointInNewtons(changed(shallow, bolts=rows([-40, 50], [190, 280])), N_t_Ed=530)
    length = 4 * M_COLUMN + 1.25 * E_COLUMN + 320
    assert joint["N_j_t_Rd"] == derived(t_stub(length, 10, M_COLUMN, 1.25 * M_COLUMN, bolts=8))
    assert joint["resistance.N_t_sense"] > 530e3 and joint.status == "fail"
