"""The sections of the beam and the column at a moment joint.

Expected values are derived in the test by plain arithmetic, not by codecheck.
"""

import pytest

from tests.connections import Joint, changed, derived, mm
from tests.elements.shared.moment_joints.samples import (
    A_COLUMN,
    CLEATS,
    CODES,
    D_WC,
    END_PLATE,
    F_WEB,
    F_Y,
    I_COLUMN,
    SPLICE,
    STIFFENERS,
    STRONG_COLUMN,
    V_WP,
    W_COLUMN,
    WELDED,
    Z,
    loads,
    w_pl,
)

HOLED = changed(END_PLATE, column={"section": "HEB 200", "steel": "S355"}, bolts={"size": "M24"})


# The members
@pytest.mark.parametrize("element", [WELDED, END_PLATE, SPLICE, CLEATS], ids=lambda element: element["type"])
def test_the_beams_section_is_checked(element):
    joint = Joint(element, loads(M_Ed=30))
    assert joint.used("beam_section.bending_y") == derived(30e6 / (w_pl(400) * F_Y))


def test_the_columns_section_is_checked_under_its_stated_forces():
    assert "The column's section" in Joint(WELDED, loads(M_Ed=30)).not_checked
    joint = Joint(WELDED, loads(M_Ed=30, N_column_Ed=0, M_column_Ed=-320))
    assert joint.used("column_section.bending_y") == derived(320e6 / (W_COLUMN * F_Y))
    assert joint.status == "fail"


def test_a_column_that_ends_here_must_take_the_beams_moment():
    column = {"continuous": False, "stiffeners": STIFFENERS, **mm(above=150)}
    element = changed(WELDED, column=column, haunch=mm(depth=400, length=2000))
    assert W_COLUMN * F_Y < 300e6 < V_WP * (Z + 400)
    assert "more than the column's section can take" in Joint(element, loads(M_Ed=300, V_Ed=90)).reason


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize(
    ("column", "squash", "too_small", "by_statics"),
    [({}, 2200, 0, 80), ({"continuous": False, **mm(above=150)}, 1500, 80, 160)],
)
def test_a_columns_moment_that_cannot_balance_the_beams_is_doubted_where_it_matters(
    code, column, squash, too_small, by_statics
):
    element = changed(WELDED, column=column)

    def under(force, moment):
        return Joint(element, loads(M_Ed=160, N_column_Ed=force, M_column_Ed=moment), code=code)

    k_wc = 1.7 - (squash * 1e3 / A_COLUMN + by_statics * 1e6 * D_WC / 2 / I_COLUMN) / F_Y
    assert k_wc * F_WEB * Z < 160e6
    assert under(squash, by_statics).status == "fail"
    doubted = under(squash, too_small)
    assert (doubted.status, "Correct M_column_Ed" in doubted.reason) == ("not_covered", True)
    assert under(100, too_small).status == "pass"


@pytest.mark.parametrize("code", CODES)
def test_holes_weaken_a_column_whose_bolted_flange_is_in_tension(code):
    gamma = 1.1 if code == "SY2020" else 1
    joint = Joint(HOLED, loads(M_Ed=60, N_column_Ed=0, M_column_Ed=200), code=code)
    pulled = (200 * 15, 7808 / 2)  # the flange alone, and the whole tension zone
    lacking = max(area * 355 / gamma - (area - 2 * 26 * 15) * 0.9 * 490 / 1.25 for area in pulled)
    resistance = 642.5e3 * 355 / gamma - lacking * (200 - 15)
    assert joint.used("column_section.net_section") == derived(200e6 / resistance)
    assert joint.status == "fail"


def test_holes_do_not_count_in_a_flange_that_is_compressed_or_lightly_pulled():
    knee = changed(HOLED, column={"continuous": False, **mm(above=85)})
    for element, moment, force, column_moment, is_counted in (
        (knee, 60, 0, 200, False),
        (knee, -40, 0, 200, True),
        (HOLED, 60, 1200, 120, False),
    ):
        joint = Joint(element, loads(M_Ed=moment, N_column_Ed=force, M_column_Ed=column_moment))
        assert ("column_section.net_section" in joint.checks) == is_counted


# A deep beam's flange, and a second beam
def test_a_deep_beams_web_adds_a_quarter_to_the_effective_flange():
    beam = {"section": {"shape": "welded_I", **mm(h=1200, b=300, t_f=8, t_w=10)}, "steel": "S355"}
    element = changed(WELDED, beam=beam, column=STRONG_COLUMN, welds=mm(flange=8, web=6))
    slenderness = 145 / 8 / (28.4 * (235 / 355 * 0.43) ** 0.5)
    area = 8 * (10 + 2 * 145 * (slenderness - 0.188) / slenderness**2)
    joint = Joint(element, loads(M_Ed=1150, N_column_Ed=100, M_column_Ed=700))
    assert joint.used("joint.moment") == derived(1150e6 / (area * 355 / 0.8 * 1192))


@pytest.mark.parametrize("base", [WELDED, END_PLATE, CLEATS])
def test_the_column_takes_the_other_beams_moment_when_this_beam_has_none(base):
    joint = Joint(base, loads(V_Ed=50, M_other_Ed=170, N_column_Ed=2500, M_column_Ed=0))
    assert "joint.panel_shear" in joint.having("not_covered")
