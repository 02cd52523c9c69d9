"""A splice that fails only under the least forces says so.

Expected values are derived in the test by plain arithmetic, not by codecheck.
"""

import pytest

from tests.connections import Joint, kn, mm, plate

COLUMN_SPLICE = {
    "type": "splice",
    "member": {"section": "HEB 200", "steel": "S275"},
    "gap": "5 mm",
    "flange_bolts": {"size": "M20", "grade": "8.8", "rows": 3, **mm(p_1=70, p_2=120, e_1=45)},
    "flange_cover": plate(15, **mm(b=200)),
    "web_bolts": {"size": "M20", "grade": "8.8", "rows": 1, "columns": 2, **mm(p_2=70, e_1=50, e_2=45)},
    "web_covers": plate(8),
}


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
