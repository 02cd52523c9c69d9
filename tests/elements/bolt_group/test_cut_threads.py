"""Threads that are not to EN 1090 lose 15 % (3.6.1(3); SY2020 8-5-5(6)). Expected values: derived in the comments."""

import pytest

from tests.connections import Joint, changed, derived, kn, mm, plate

BASE = {
    "type": "column_base",
    "column": {"section": "HEB 200", "steel": "S275"},
    "plate": plate(40, **mm(h=420, b=300)),
    "concrete": {"f_ck": "30 MPa", "grout": "30 mm"},
    "anchors": {"size": "M24", "grade": "5.6", **mm(s_h=310, s_b=160)},
    "weld": "10 mm",
}
UPLIFT = 4 * 0.9 * 500 * 353 / 1.25 / 1e3  # 508.3 kN with rolled threads, and 432.1 kN with cut ones


@pytest.mark.parametrize("code", ["EN1993", "SY2020"])
@pytest.mark.parametrize(
    ("force", "is_cut", "status"),
    [(420, None, "pass"), (470, None, "not_covered"), (470, False, "pass"), (470, True, "fail")],
)
def test_an_anchor_passes_only_if_its_threads_do_not_matter_or_are_stated(code, force, is_cut, status):
    joint = Joint(changed(BASE, anchors={"cut_threads": is_cut}), kn(N_t_Ed=force), code=code)
    assert joint.status == status
    assert 4 * joint["F_t_Rd"] == derived((0.85 if is_cut else 1) * UPLIFT)
    assert ("State anchors.cut_threads" in joint.reason) is (status == "not_covered")
