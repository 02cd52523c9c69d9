"""Outside a code's scope nothing passes and nothing fails. Expected: EN 1993-1-1 1.1.2(1) and 3.1(2)."""

import polars as pl
import pytest

import codecheck
from codecheck.commands.audit.request import Request
from codecheck.commands.audit.run import run_audit
from tests.support import Checked

STEEL = {"f_y": "320 MPa", "f_u": "400 MPa"}
OUTSIDE = [
    ({"section": "FL 60x2", "steel": STEEL}, "3 mm"),
    ({"section": "FL 60x6", "steel": {"f_y": "690 MPa", "f_u": "770 MPa"}}, "S460"),
]


@pytest.mark.parametrize("code", ["EN1993", "SY2020"])
@pytest.mark.parametrize(("keys", "limit"), OUTSIDE)
@pytest.mark.parametrize("forces", [{"N_t_Ed": "900 kN"}, {"N_t_Ed": "900 kN", "M_z_Ed": "1 kNm"}])
def test_an_overloaded_member_outside_the_scope_is_not_covered(code, keys, limit, forces):
    checked = Checked(code=code, **keys, **forces)
    assert checked.status == "not_covered" and limit in checked.checks["tension"]["reason"]


def test_an_audit_fails_only_the_members_within_the_scope():
    kinds = [*(keys for keys, _ in OUTSIDE), {"section": "FL 60x6", "steel": STEEL}]
    usual = {"type": "member", "length": "1 m", "cases": [{"name": "ULS", "N_t_Ed": "1 kN"}]}
    members = [{"id": f"M{n}", **usual, **keys} for n, keys in enumerate(kinds)]
    forces = pl.DataFrame(
        {"member": member["id"], "case": "ULS", "station [mm]": 0.0, "N [kN]": 900.0, "M_z [kNm]": 1.0}
        for member in members
    )
    audit = run_audit(Request(codecheck.Design(elements=members), forces))
    found = {finding.id: finding.status for finding in audit.by_case()}
    assert found == {"M0": "not_covered", "M1": "not_covered", "M2": "fail"}


def test_under_aisc_a_failure_in_tension_stands_beside_a_force_that_is_not_covered():
    keys = {"code": "AISC-LRFD", "section": "FL 60x20", "steel": "A36", "end_connection": "concentric"}
    assert Checked(**keys, length="1 m", N_t_Ed="900 kN", M_y_Ed="1 kNm").status == "fail"
    assert Checked(**keys, length="1 m", N_t_Ed="9 kN", M_y_Ed="1 kNm").status == "not_covered"
