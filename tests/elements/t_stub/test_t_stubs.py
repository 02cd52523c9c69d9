"""Expected values are derived in the test from Tables 6.2 and 6.4 of EN 1993-1-8."""

from math import pi, sqrt

import pytest
from pytest import approx

from tests.connections import Joint, mm
from tests.elements.shared.connections.one_case import (
    OneCaseJoint,
    assert_reasons_are_plain,
    assert_refused,
    drawn,
)
from tests.elements.shared.moment_joints.samples import F_Y, loads
from tests.elements.t_stub.samples import random_t_stub

BOLT = 0.9 * 800 * 245 / 1.25  # M20 8.8, in N
M = (120 - 10) / 2 - 0.8 * 15  # of the rolled tee below


def rolled(t=12, b=220, rows=1, p_1=90, e_1=200, **more):
    tee = mm(t=t, b=b, t_w=10, r=15) | {"steel": "S235"}
    bolts = {"size": "M20", "grade": "8.8", "rows": rows} | mm(p_1=p_1, p_2=120, e_1=e_1)
    return {"type": "t_stub", "tee": tee, "bolts": bolts, "N_t_Ed": "50 kN"} | more


def hinge(length, t):
    return length * t**2 * 235 / 4


@pytest.mark.parametrize(
    ("sizes", "mode_1", "mode_2"),
    [
        ({}, 4 * M + 1.25 * 50, 4 * M + 1.25 * 50),
        ({"b": 400}, 2 * pi * M, 4 * M + 1.25 * 140),
        ({"e_1": 40}, 80, 80),
        ({"rows": 3, "e_1": 40}, 260, 260),
        ({"rows": 2, "b": 400, "p_1": 60}, 2 * (pi * M + 60), 2 * (2 * M + 0.625 * 140 + 30)),
        ({"rows": 2, "p_1": 400}, 2 * (4 * M + 1.25 * 50), 2 * (4 * M + 1.25 * 50)),
    ],
)
def test_effective_lengths(sizes, mode_1, mode_2):
    joint = OneCaseJoint(rolled(**sizes))
    assert (joint["l_eff_1"], joint["l_eff_2"]) == approx((mode_1, mode_2))


def test_backing_plates_by_both_methods():
    keys = rolled(e_1=60, backing={"t": "10 mm", "steel": "S235"})
    keys["bolts"] |= mm(d_w=36)
    flange, backing, n = hinge(120, 12), hinge(120, 10), 50
    assert OneCaseJoint(keys)["F_T_Rd"] * 1e3 == approx((4 * flange + 2 * backing) / M)
    second = ((8 * n - 2 * 9) * flange + 4 * n * backing) / (2 * M * n - 9 * (M + n))
    assert OneCaseJoint(keys, t_stub_method=2)["F_T_Rd"] * 1e3 == approx(second)


def test_a_long_bolt_is_not_prised():
    """L_b* = 8.8 m3 A_s / (l_eff t3) is 179 mm."""
    keys = rolled(t=20, e_1=60)
    assert OneCaseJoint(keys)["F_T_Rd"] * 1e3 == approx((2 * hinge(120, 20) + 50 * 2 * BOLT) / (M + 50))
    assert OneCaseJoint(keys, t_other="150 mm")["F_T_Rd"] * 1e3 == approx(2 * hinge(120, 20) / M)
    assert OneCaseJoint(keys, t_other="150 mm", prying="assumed")["F_T_Rd"] == OneCaseJoint(keys)["F_T_Rd"]


@pytest.mark.parametrize(
    ("keys", "is_listed"), [({}, True), ({"t_other": "20 mm"}, False), ({"prying": "assumed"}, False)]
)
def test_the_sheet_says_how_long_a_bolt_it_allows_for(keys, is_listed):
    listed = OneCaseJoint(rolled(**keys)).result.to_dict()["elements"][0]["not_checked"]
    assert ("more than 150 mm" in " ".join(listed)) == is_listed


def test_inner_rows_cannot_lend_the_end_rows_their_hinges():
    end_row = (2 * hinge(2 * M + 0.625 * 50 + 30, 24) + 50 * 2 * BOLT) / (M + 50)
    joint = OneCaseJoint(rolled(t=24, rows=3, p_1=250, e_1=30, prying="assumed"))
    assert joint.ratio("t_stub_end_rows") == approx(5e4 / (2 * end_row + 2 * BOLT))
    assert joint.ratio("t_stub_end_rows") > 1.02 * joint.ratio("t_stub")


def test_end_rows_and_inner_rows_each_take_their_own_weakest_pattern():
    """The wide flange makes an inner row's pattern circular, and the near end keeps an end row's from being so."""
    lengths = 2 * (2 * M + 0.625 * 130 + 60) + 2 * pi * M
    keys = rolled(t=10, rows=3, p_1=350, e_1=60, prying="assumed")
    joint = OneCaseJoint(keys, tee=keys["tee"] | mm(b=380))
    assert joint.ratio("t_stub_end_rows") == approx(5e4 / (4 * hinge(lengths, 10) / M))
    assert joint.ratio("t_stub_end_rows") > 1.05 * joint.ratio("t_stub")


def test_punching_limits_a_bolt_in_a_thin_flange():
    mean_width = (30 + 32.95) / 2  # an M20 nut of ISO 4032
    assert OneCaseJoint(rolled(t=6))["F_T_3_Rd"] * 1e3 == approx(
        2 * 0.6 * pi * mean_width * 6 * 360 / 1.25, rel=0.005
    )


def test_the_web_and_its_welds():
    joint = OneCaseJoint(rolled(e_1=50), tee=mm(t=12, b=220, t_w=10) | {"steel": "S235"}, weld="4 mm")
    assert joint.ratio("web_tension") == approx(5e4 / (100 * 10 * 235))
    assert joint.ratio("weld") == approx(5e4 / (2 * 100 * 4 * 360 / sqrt(3)))


def test_a_web_too_thin_to_weld_is_not_covered():
    joint = OneCaseJoint(rolled(), tee=mm(t=12, b=220, t_w=3) | {"steel": "S235"}, weld="4 mm")
    assert joint.status == "not_covered" and "4 mm thick" in joint.reasons


@pytest.mark.parametrize(
    ("key", "element"),
    [
        ("tee.b", rolled(b=140)),
        ("bolts.p_1", rolled(rows=2, p_1=20)),
        ("bolts.e_1", rolled(e_1=10)),
        ("weld", rolled(weld="5 mm")),
        ("bolts.p_2", rolled(tee=mm(t=12, b=220, t_w=10, r=50) | {"steel": "S235"})),
        ("N_t_Ed", rolled(N_t_Ed="-5 kN")),
    ],
)
def test_impossible_stubs_are_refused(key, element):
    assert_refused(element, key)


def test_random_stubs_never_pass_beyond_their_bolts():
    for seed in range(50):
        element = drawn(random_t_stub, seed)
        bolts = element["bolts"]
        area = {"M12": 84.3, "M20": 245, "M24": 353, "M30": 561}[bolts["size"]]
        strength = 2 * bolts["rows"] * 0.72 * area * int(float(bolts["grade"])) / 10
        assert (
            assert_reasons_are_plain(element).status != "pass"
            or float(element["N_t_Ed"].split()[0]) <= strength
        )


def test_the_web_and_its_welds_work_over_a_circular_pattern_where_that_is_shorter():
    joint = OneCaseJoint(rolled(), tee=mm(t=12, b=400, t_w=10) | {"steel": "S235"}, weld="4 mm")
    circle = 2 * pi * (55 - 0.8 * sqrt(2) * 4)
    assert joint.ratio("web_tension") == approx(5e4 / (circle * 10 * 235))
    assert joint.ratio("weld") == approx(5e4 / (2 * circle * 4 * 360 / sqrt(3)))


def test_a_t_stub_that_needs_prying_asks_for_the_other_flanges_thickness():
    element = {
        "type": "t_stub",
        "tee": mm(t=15, b=200, t_w=12, r=15) | {"steel": "S275"},
        "bolts": {"size": "M20", "grade": "10.9", "rows": 1, **mm(p_2=100, e_1=100)},
    }
    m = (100 - 12) / 2 - 0.8 * 15
    without_prying = 2 * (min(2 * pi * m, 4 * m + 1.25 * 50) * 15**2 * F_Y / 4) / m / 1e3
    case = loads(N_t_Ed=1.05 * without_prying)
    assert [Joint(element | mm(t_other=t), case).status for t in (15, 100)] == ["pass", "fail"]
    assert "State t_other" in Joint(element, case).reason
    assert Joint(element, loads(N_t_Ed=0.95 * without_prying)).status == "pass"
