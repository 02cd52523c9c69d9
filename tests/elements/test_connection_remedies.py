"""A connection that does not pass says why, and the remedy that it names works."""

import pytest

from tests.bolted import Joint, changed, derived, kn, mm, plate, refusal
from tests.elements.gusset.test_gussets import ANGLE
from tests.elements.hollow_joint.test_hollow_joints import BOX, pair
from tests.elements.shared.test_moment_joint_options import END_PLATE, SPLICE, rows
from tests.support import Checked
from tests.welded import Joint as WeldedJoint

CODES = ["EN1993", "SY2020"]
COLUMN_SPLICE = {
    "type": "splice",
    "member": {"section": "HEB 200", "steel": "S275"},
    "gap": "5 mm",
    "flange_bolts": {"size": "M20", "grade": "8.8", "rows": 3, **mm(p_1=70, p_2=120, e_1=45)},
    "flange_cover": plate(15, **mm(b=200)),
    "web_bolts": {"size": "M20", "grade": "8.8", "rows": 1, "columns": 2, **mm(p_2=70, e_1=50, e_2=45)},
    "web_covers": plate(8),
}
ON_A_BEAM = {
    "type": "fin_plate",
    "beam": {"section": "IPE 300", "steel": "S275", **mm(e_1=80, e_2=40), "notch": mm(length=100, top=40)},
    "plate": plate(10),
    "bolts": {"size": "M16", "grade": "8.8", "rows": 3, **mm(p_1=70, e_1=35, e_2=40)},
    **mm(z=50, weld=5),
    "support": {"section": "IPE 500", "steel": "S275", "face": "beam_web"},
}


@pytest.mark.parametrize("joint", [SPLICE, END_PLATE])
@pytest.mark.parametrize("moment", [100, -40])
def test_an_end_plate_that_is_turned_over_carries_the_opposite_moment(joint, moment):
    """By symmetry. The row at 250 mm is a shear row, and takes tension only when the moment reverses."""
    upright = changed(joint, bolts=rows([-45, 60], [150, 250, 340]))
    turned = changed(joint, plate=mm(above=30, below=85), bolts=rows([445, 340], [60, 150, 250]))
    first, second = Joint(upright, kn(M_Ed=moment)), Joint(turned, kn(M_Ed=-moment))
    assert second.status == first.status
    assert {c: second.used(c) for c in second.checks} == derived({c: first.used(c) for c in first.checks})


@pytest.mark.parametrize(
    ("tension", "shear", "remedy"),
    [
        ([60, 340], [200], "the rows near one flange only"),
        ([60, 340, 445], [], "For a sagging moment, list the rows of the upper half as shear_rows"),
        ([150, 340, 445], [60], "List the rows of the upper half"),
    ],
)
def test_rows_that_suit_neither_moment_are_refused_with_a_remedy(tension, shear, remedy):
    assert remedy in refusal(changed(SPLICE, plate=mm(below=85), bolts=rows(tension, shear)))


@pytest.mark.parametrize(("moment", "is_named"), [(15, True), (150, False)])
def test_a_splice_names_the_least_forces_only_if_they_cause_its_failure(moment, is_named):
    joint = Joint(COLUMN_SPLICE, kn(N_c_Ed=500, M_Ed=moment, V_Ed=8))
    assert joint.status == "fail"
    assert ("least forces" in joint.reason) == is_named


def test_a_key_that_would_lift_a_splices_failure_does_not_hide_its_cause():
    bolts = {"size": "M20", "grade": "8.8", "p_1": "70 mm"}
    splice = {
        "type": "splice",
        "member": {"section": "UC 305x305x97", "steel": "S275"},
        "gap": "10 mm",
        "flange_bolts": bolts | mm(p_2=150, e_1=45) | {"rows": 4},
        "flange_cover": mm(t=15, b=300) | {"steel": "S275"},
        "web_bolts": bolts | mm(p_2=70, e_1=40, e_2=45) | {"rows": 3, "columns": 2},
        "web_covers": mm(t=10) | {"steel": "S275"},
    }
    joint = Joint(splice, kn(N_c_Ed=450, M_Ed=14, V_Ed=9))
    assert joint.status == "fail"
    assert "least forces" in joint.reason and "state flange_bolts.threads" in joint.reason


def test_a_tie_on_a_beams_web_names_the_key_that_settles_it():
    load = kn(V_Ed=80, N_tie_Ed=75)
    assert "support.two_sided: true" in Joint(ON_A_BEAM, load).reason
    assert Joint(changed(ON_A_BEAM, support={"two_sided": True}), load).status == "pass"


@pytest.mark.parametrize(("pull", "is_refused"), [("100 kN", False), ("60 kN", True)])
def test_a_hollow_joint_whose_braces_do_not_balance_is_refused_with_the_remedy(pull, is_refused):
    joint = WeldedJoint(pair(BOX, "SHS 120x120x5", gap="50 mm", N_0_c_Ed="300 kN", N_2_t_Ed=pull))
    (element,) = joint.result.to_dict()["elements"]
    assert ("check each as a Y or X joint" in element.get("reason", "")) == is_refused
    assert (element["status"] == "pass") != is_refused


def test_the_free_legs_share_is_a_key_of_a_brace():
    """Equation 7-9: each leg is 95 by 10 mm, and one has a hole of 22 mm."""
    counted = changed(ANGLE, brace={"K_leg": 0.5})
    joint = Joint(counted, kn(N_t_Ed=100), code="SY2020")
    assert joint["N_leg_Rd"] == derived(
        0.9 * (730 + 0.5 * 950) * joint["brace.f_u"] / joint["gamma_M2"] / 1e3
    )


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("share", [{"K_leg": 0.5}, {"given": {"K_leg": 0.5}}])
def test_a_design_with_the_free_legs_share_opens_under_either_code(code, share):
    ends = {"end_connection": "bolted", "n_bolts": 3, **mm(d_0=18, p_1=60)}
    assert Checked(code=code, section="L 70x70x7", **ends, N_t_Ed="110 kN", **share).status == "pass"
