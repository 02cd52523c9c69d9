"""End plates on a column.

Expected values are derived in the test by plain arithmetic, not by codecheck.
"""

from math import pi

import pytest

from tests.connections import Joint, changed, derived, mm
from tests.elements.shared.moment_joints.samples import (
    E_COLUMN,
    END_PLATE,
    F_T,
    F_V,
    F_Y,
    M_COLUMN,
    ROOT_2,
    SPLICE,
    STEEL,
    STIFFENERS,
    JointInNewtons,
    loads,
    rows,
    t_stub,
)


def test_backing_plates_help_mode_one():
    joint = JointInNewtons(changed(END_PLATE, column={"backing": mm(t=12) | STEEL}))
    length = 2 * pi * M_COLUMN
    assert joint["column.F_T_1_Rd"] == derived(length * F_Y * (17**2 + 12**2 / 2) / M_COLUMN)
    assert joint["column 1.F_T_2_Rd"] == JointInNewtons(END_PLATE)["column 1.F_T_2_Rd"]


def test_a_reversed_moment_pulls_the_lower_rows():
    column = t_stub(4 * M_COLUMN + 1.25 * E_COLUMN, 17, M_COLUMN, 1.25 * M_COLUMN)
    assert JointInNewtons(END_PLATE, M_Ed=-10)["M_j_Rd"] == derived(column * (340 - 6.75))
    assert JointInNewtons(changed(END_PLATE, bolts=rows([-45, 60])), M_Ed=-10).status == "fail"


@pytest.mark.parametrize(
    ("forces", "bolts"),
    [
        ({"M_Ed": 50}, 2 + 4 / 3.5),
        ({"M_Ed": -50}, 4 + 2 / 3.5),
        ({"M_Ed": 50, "N_t_Ed": 200}, 2 + 4 / 3.5),
        ({"M_Ed": 10, "N_t_Ed": 400}, 6 / 3.5),
        ({"N_t_Ed": 0.001}, 2 + 4 / 3.5),
    ],
)
def test_bolts_in_tension_keep_little_shear(forces, bolts):
    for shear in (100, -100):
        assert JointInNewtons(END_PLATE, V_Ed=shear, **forces).used("joint.bolt_shear_joint") == derived(
            100e3 / (bolts * F_V)
        )


def test_a_joint_with_no_row_in_tension_is_not_rigid():
    joint = JointInNewtons(changed(END_PLATE, bolts=rows([-45, 60]), assumed="rigid"), M_Ed=-50)
    assert joint.not_passed()["joint.rigid"] == "fail"
    assert "No row of bolts" in joint.checks["joint.rigid"]["reason"]
    assert "joint.rigid_axial" not in joint.checks


def test_stiffeners_must_hold_the_rows_beside_them():
    thin = STIFFENERS | mm(t=4, b=90, weld=4) | {"at": "top"}
    joint = JointInNewtons(changed(END_PLATE, bolts={"size": "M24"}, column={"stiffeners": thin}))
    to_welds = (y - 2 - 0.8 * ROOT_2 * 4 for y in (45 + 6.75, 60 - 6.75))
    pull = sum(joint[f"row {r}.F_tr_Rd"] * M_COLUMN / (M_COLUMN + m) for r, m in enumerate(to_welds, 1))
    assert joint.used("joint.stiffeners_hold_flange") == derived(pull / (2 * 69 * 4 * F_Y))
    assert joint.status == "fail"


def test_a_pass_that_needs_the_column_to_rise_with_the_plate_asks_for_its_height():
    element = changed(END_PLATE, column={"continuous": False}, plate=mm(above=150))
    high, low = (changed(element, column=mm(above=above)) for above in (150, 45 + 1.2 * 22))
    moment = sum(Joint(each, loads(M_Ed=10))["M_j_Rd"] for each in (high, low)) / 2
    case = loads(M_Ed=moment, N_column_Ed=100, M_column_Ed=moment)
    assert [Joint(each, case).status for each in (high, low)] == ["pass", "fail"]
    assert "State column.above" in Joint(element, case).reason


def test_short_tension_stiffeners_are_left_out_and_listed():
    stiffeners = STIFFENERS | mm(b=70) | {"at": "top"}
    joint = Joint(changed(END_PLATE, column={"stiffeners": stiffeners}), loads(M_Ed=50))
    assert joint["M_j_Rd"] == derived(Joint(END_PLATE, loads(M_Ed=50))["M_j_Rd"])
    assert (joint.status, "worked without them" in joint.not_checked) == ("pass", True)


def test_the_syrian_class_follows_the_initial_stiffness_and_says_where_the_curve_falls_short():
    element = changed(END_PLATE, frame="braced", assumed="rigid")
    joint = Joint(element, loads(M_Ed=50), code="SY2020")
    assert (joint.status, "softening" in joint.not_checked) == ("pass", True)
    assert Joint(element, loads(M_Ed=50), code="SY2020", reading="as-printed").having("fail") == {
        "joint.rigid"
    }


# Prying near the column's end
@pytest.mark.parametrize(("above", "n"), [(82, 27), (120, 1.25 * (55 - 0.8 * ROOT_2 * 8))])
def test_an_extended_plate_is_prised_no_higher_than_the_columns_end(above, n):
    element = changed(
        END_PLATE,
        column={"section": "HEM 300", "continuous": False, **mm(above=above)},
        plate=mm(t=22, b=300, above=120),
        bolts={"grade": "10.9", **mm(gauge=120), **rows([-55], [340])},
        welds=mm(flange=8),
    )
    hinge, m = 150 * 22**2 * F_Y / 4, 55 - 0.8 * ROOT_2 * 8
    force = (2 * hinge + n * 2 * 1.25 * F_T) / (m + n)
    assert Joint(element, loads(M_Ed=100)).used("joint.moment") == derived(100e6 / (force * (455 - 13.5 / 2)))


# Shear in plates and cleats
@pytest.mark.parametrize("base", [SPLICE, END_PLATE])
def test_a_thin_end_plate_shears_through_its_holes(base):
    element = changed(
        base,
        beam={"section": "HEB 600", "steel": "S355"},
        plate=mm(b=300, t=8, above=15, below=15) | {"steel": "S235"},
        bolts={"size": "M24", "grade": "10.9", **mm(gauge=120), **rows([55], range(125, 546, 70))},
        welds=mm(flange=8, web=8),
    )
    joint = Joint(element, loads(V_Ed=1250))
    assert joint.used("joint.plate_shear") == derived(1250e3 / (2 * 8 * (630 - 8 * 26) * 360 / 3**0.5 / 1.25))
    assert joint.having("fail") == {"joint.plate_shear"}
