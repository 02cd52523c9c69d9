"""Fin plates.

Values are derived in the test, from the procedures of Steel Buildings in Europe, Part 5, and of SCI P358.
"""

from math import pi

import pytest

from tests.connections import ROOT_3, Joint, changed, derived, kn, mm
from tests.elements.shared.connections.samples import under_both_codes
from tests.elements.shared.simple_joints.samples import FIN, LOAD, SHEARS, resistance, support


def test_a_long_fin_plate_bends_and_buckles_and_bends_the_web():
    long = changed(FIN, plate={"b": None, **mm(t=8)}, bolts={"columns": 1}, z="200 mm")
    joint, modulus = Joint(long, LOAD), 8 * 360**2 / 6
    slenderness = 2.8 / (pi * (210000 / 275) ** 0.5) * (200 * 360 / (1.5 * 8**2)) ** 0.5
    phi = 0.5 * (1 + 0.76 * (slenderness - 0.2) + slenderness**2)
    chi = 1 / (phi + (phi**2 - slenderness**2) ** 0.5)
    assert resistance(joint, "plate.bending_plate") == derived(modulus * 0.275 / 200)
    assert resistance(joint, "plate.buckling_plate") == derived(chi / 0.6 * modulus * 0.275 / 200)
    beside_a_row = 9 * (40 - 11) * 430 / ROOT_3 / 1250  # the net section governs
    assert resistance(joint, "beam.web_bending") == derived(
        (0.275 * 9 * 280**2 / 6 + beside_a_row * 280) / 200
    )


def test_a_fin_plate_is_long_by_the_centre_of_its_bolts():
    assert {"plate.buckling_plate", "beam.web_bending"} <= set(Joint(FIN, LOAD).checks)


def test_a_double_notch_at_high_shear():
    notched = changed(FIN, beam={"notch": mm(length=150, top=50, bottom=50)})
    gross = 0.9 * 9 * 447 * SHEARS
    block = 0.5 * 430 * 9 * (100 - 33) / 1250 + SHEARS * 9 * (320 - 99)
    for element, shear in ((changed(notched, bolts={"columns": 1}, z="50 mm"), gross), (notched, block)):
        joint = Joint(element, kn(V_Ed=400))
        moment = 0.275 * 9 * 447**2 / 6 * (1 - (800 / shear - 1) ** 2)
        assert joint.used("beam.gross_shear_beam") == derived(400 / gross)
        assert joint.used("beam.notch_bending") == derived(400 * (10 + 150) / moment)
    assert joint["l_n_max"] == derived(160000 * 547 / (547 / 9) ** 3)


def test_a_tie_pulls_only_on_the_web_that_notches_leave():
    deep = changed(FIN, beam={"notch": mm(length=120, top=60, bottom=100)}, plate=mm(h=490))
    assert resistance(Joint(deep, LOAD), "tying_beam.net_section_tying") == derived(
        0.9 * (387 - 5 * 22) * 9 * 430 / 1100
    )


def test_a_fin_plate_punches_a_thin_web():
    joint = Joint(FIN | {"support": support("HEA 200", "column_web")}, LOAD)
    assert joint.used("support.punching_support") == derived(6 * 100e3 * 80 / 360**2 / (6.5 * 430 / 1.25))


def test_a_weld_weaker_than_the_plate_fails():
    joint = Joint(changed(FIN, weld="4 mm"), LOAD)
    assert joint["a_full"] == derived(10 * 275 * 0.85 * 1.25 / (2**0.5 * 430))
    assert joint.having("fail") == {"weld.weld_full_strength"}


@pytest.mark.parametrize("code", ["EN1993", "SY2020"])
@pytest.mark.parametrize(
    ("changes", "status"),
    [
        ({}, "not_covered"),
        ({"plate": mm(t=10)}, "pass"),
        ({"beam": {"section": mm(t_w=10)}}, "pass"),
        ({"plate": mm(t=10), "bolts": {"grade": "4.6"}}, "not_covered"),
        ({"beam": mm(e_2=33), "bolts": {"threads": "clear"}}, "pass"),  # 112 kN in bearing, 121 kN in shear
    ],
)
def test_a_fin_plate_or_the_web_must_yield_before_the_bolts(changes, status, code):
    thick = changed(FIN, beam={"section": mm(t_w=13)}, plate=mm(t=15), bolts={"columns": 1}, weld="9 mm")
    assert Joint(changed(thick, **changes), kn(V_Ed=50), code=code).status == status


@pytest.mark.parametrize(
    ("changes", "check"),
    [
        ({"support": support("IPE 600", "beam_web")}, "tying_support.web_tying_support"),
        ({"beam": {"notch": mm(length=450, top=50)}}, "beam.notch_stability"),
        ({"beam": {"notch": mm(length=100, top=50), "steel": "S460"}}, "beam.notch_stability"),
        ({"beam": {"section": mm(t_w=7)}}, "beam.gross_shear_beam"),
    ],
)
def test_not_covered(changes, check):
    joint = Joint(changed(FIN, **changes), LOAD)
    assert joint.status == joint.checks[check]["status"] == "not_covered"


@pytest.mark.parametrize("code", ["EN1993", "SY2020"])
@pytest.mark.parametrize(("rows", "status"), [(8, "pass"), (9, "not_covered")])  # 490 and 560 mm
def test_a_fin_plates_outer_rows_are_at_most_530_mm_apart(rows, status, code):
    deep = changed(
        FIN, beam={"section": "HEB 1000", **mm(e_1=110)}, plate={"h": None}, bolts={"rows": rows}, weld="6 mm"
    )
    joint = Joint(deep, kn(V_Ed=300), code=code)
    assert joint.status == status
    assert "20 times its depth" in joint.not_checked


@under_both_codes
def test_a_fin_plate_that_is_wider_than_its_bolts_need_has_its_true_edge_limited(code):
    wide = changed(FIN, plate=mm(b=220), bolts={"exposure": "exposed"})
    joint = Joint(wide, kn(V_Ed=100), code=code)

    assert joint.status == "fail"
    assert joint.used("plate.greatest_edge_distance") == derived((220 - 80 - 30) / (4 * 9 + 40))
