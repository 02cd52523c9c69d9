"""The column's web in a moment joint, and what stiffens it.

Expected values are derived in the test by plain arithmetic, not by codecheck.
"""

from math import pi, sqrt

import pytest

from tests.connections import Joint, changed, derived, mm
from tests.elements.shared.moment_joints.samples import (
    A_COLUMN,
    A_VC,
    CLEATS,
    D_WC,
    E_COLUMN,
    END_PLATE,
    EPSILON,
    F_W,
    F_Y,
    M_COLUMN,
    ROOT_2,
    SPREAD,
    STIFFENED,
    STIFFENERS,
    V_WP,
    WELDED,
    E,
    JointInNewtons,
    Z,
    loads,
    omega,
    welded_column,
)


def ending(element, above):
    return changed(element, column={"continuous": False, **mm(above=above)})


@pytest.mark.parametrize(
    ("other", "beta", "factor"),
    [(100, 0, 1), (25, 0.75, (1 + omega(SPREAD)) / 2), (-50, 1.5, (omega(SPREAD) + omega(SPREAD, 5.2)) / 2)],
)
def test_a_beam_on_the_other_side(other, beta, factor):
    joint = JointInNewtons(WELDED, M_Ed=100, M_other_Ed=other)
    assert joint["beta"] == beta
    assert joint["F_t_welded_Rd"] == derived(min(factor * SPREAD * 10, (10 + 42 + 7 * 17) * 13.5) * F_Y)
    assert not beta or joint["M_j_Rd"] <= 1.001 * V_WP / beta * Z


@pytest.mark.parametrize("own", [0, 20, -20])
def test_the_panel_takes_both_moments_where_beta_stops_at_two(own):
    joint = JointInNewtons(WELDED, M_Ed=own, M_other_Ed=-250)
    assert joint.used("joint.panel_shear") == derived((250 + own) * 1e6 / Z / V_WP)
    assert joint.not_passed() == {"joint.panel_shear": "fail"}


def test_the_columns_own_stress():
    stress = 2000e3 / A_COLUMN + 60e6 * (D_WC / 2) / 11260e4
    assert JointInNewtons(WELDED, M_Ed=10, N_column_Ed=2000, M_column_Ed=-60)["k_wc"] == derived(
        1.7 - stress / F_Y
    )
    assert JointInNewtons(WELDED, M_Ed=10, N_column_Ed=3000, M_column_Ed=0).status == "fail"


@pytest.mark.parametrize(("count", "welds", "pushed", "pulled"), [(1, "butt", 15, 15), (2, "fillet", 20, 14)])
def test_web_plates(count, welds, pushed, pulled):
    joint = JointInNewtons(
        changed(WELDED, column={"web_plates": {"t": "10 mm", "count": count, "welds": welds}})
    )
    area = A_VC + D_WC * 10
    assert joint["V_wp_Rd"] == derived(V_WP * area / A_VC)
    assert joint["F_c_wc_Rd"] == derived(omega(SPREAD, 1.3, pushed, area) * SPREAD * pushed * F_Y)
    assert joint["F_web_Rd"] == derived(omega(SPREAD, 1.3, pulled, area) * SPREAD * pulled * F_Y)


def test_stiffeners():
    joint = JointInNewtons(STIFFENED)
    hinges = 2 * 240 * 17**2 * F_Y / 4 + 2 * 200 * 15**2 * F_Y / 4
    assert joint["M_j_Rd"] == derived(V_WP * Z + hinges)
    assert joint["F_c_wc_Rd"] == derived((2 * 79 * 15 + omega(SPREAD) * SPREAD * 10) * F_Y)
    assert joint["S_j_ini"] == derived(E * Z * 0.38 * A_VC)


@pytest.mark.parametrize("element", [WELDED, END_PLATE])
def test_narrow_stiffeners_are_not_covered(element):
    assert (
        JointInNewtons(changed(element, column={"stiffeners": STIFFENERS | mm(b=40)})).status == "not_covered"
    )


def test_a_column_that_ends():
    joint = JointInNewtons(ending(END_PLATE, 75))
    assert joint["column 1.l_eff_nc"] == derived(2 * M_COLUMN + 0.625 * E_COLUMN + 30)
    assert joint["column 1.l_eff_cp"] == derived(pi * M_COLUMN + 60)
    assert joint["M_full"] == derived(1053e3 * F_Y)
    assert JointInNewtons(ending(WELDED, 20), M_Ed=-10)["b_eff_c_wc"] == derived(SPREAD / 2 + 20 + 6.75)
    assert JointInNewtons(ending(WELDED, 20)).status == "not_covered"
    strut = 2 * 100 * 15 + (15 * EPSILON * 10 + 7.5 + 6.75 + 20) * 10
    assert JointInNewtons(ending(STIFFENED, 20), M_Ed=-10)["A_strut"] == derived(strut)


def test_a_welded_columns_fillets_carry_the_flanges_force_and_the_panels_shear():
    light = changed(WELDED, beam={"section": "IPE 240"}, column=welded_column(6))
    joint = JointInNewtons(light)
    force = joint["resistance.F_sum_Rd"]
    across, along = force / (9.8 + 2 * ROOT_2 * 7 + 5 * (22 + ROOT_2 * 6)) / 2, force / 278 / 2
    assert joint.used("joint.column_fillets") == derived(sqrt(2 * across**2 + 3 * along**2) / F_W / 6)
    thin = JointInNewtons(changed(WELDED, column=welded_column(3)), M_Ed=200)
    assert thin.not_passed() == {"joint.column_fillets": "fail"}
    assert thin.used("joint.column_fillets") == derived(14 * F_Y / (ROOT_2 * F_W) / 3)


@pytest.mark.parametrize("element", [WELDED, END_PLATE, CLEATS], ids=lambda element: element["type"])
@pytest.mark.parametrize(("t", "status"), [(8, "not_covered"), (10, "pass")])
def test_a_web_plate_must_be_as_thick_as_the_web_under_balanced_moments_too(element, t, status):
    plated = changed(element, column={"web_plates": mm(t=t) | {"welds": "butt"}})
    assert Joint(plated, loads(M_Ed=30, M_other_Ed=30)).status == status


@pytest.mark.parametrize("base", [WELDED, END_PLATE, CLEATS])
def test_the_sheet_lists_what_a_web_plate_must_be(base):
    plated = changed(base, column={"web_plates": mm(t=10) | {"welds": "fillet"}})
    listed = ["column's grade" in Joint(each, loads(M_Ed=10)).not_checked for each in (base, plated)]
    assert listed == [False, True]
