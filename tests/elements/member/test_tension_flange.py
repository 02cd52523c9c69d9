"""A local force on a flange in tension: EN 1993-1-5 7.2(2). Expected values are derived here from rectangles."""

from math import sqrt

from pytest import approx

from tests.elements.member.welded import welded
from tests.support import Checked

GIRDER = {"section": welded(440, 200, 10, 20), "steel": "S355", "lateral_restraint": "continuous"}
FORCE = {"F_z_Ed": "300 kN", "s_s": "80 mm", "bearing": "by_shear"}
LOADED = {**GIRDER, **FORCE, "M_y_Ed": "400 kNm", "V_z_Ed": "300 kN"}
I_Y = (200 * 440**3 - 190 * 400**3) / 12


def test_the_root_of_the_web_yields_under_three_stresses():
    along, across, shear = 400e6 * 200 / I_Y, -300e3 / (120 * 10), 300e3 * 200 * 20 * 210 / (I_Y * 10)
    run = Checked(**LOADED, loaded_flange="tension")
    equivalent = sqrt(along**2 + across**2 - along * across + 3 * shear**2)
    assert run.checks["force_on_tension_flange"]["utilisation"] == approx(equivalent / 355)
    assert run.status == "fail"


def test_the_same_force_passes_on_the_compressed_flange():
    assert Checked(**LOADED, loaded_flange="compression").status == "pass"


def test_the_flange_must_be_stated_where_the_verdict_turns_on_it():
    run = Checked(**LOADED)
    assert run.status == "not_covered"
    assert "State cases.loaded_flange" in str(run.element)


def test_the_flange_need_not_be_stated_under_a_light_force():
    assert Checked(**LOADED | {"F_z_Ed": "60 kN"}).status == "pass"


def test_a_force_through_the_web_loads_both_flanges():
    run = Checked(**LOADED | {"bearing": "through"}, loaded_flange="compression")
    assert run["sigma_root_Ed"] == approx(400e6 * 200 / I_Y)


def test_a_tie_has_both_flanges_in_tension():
    assert Checked(**GIRDER, **FORCE, N_t_Ed="2400 kN")["sigma_root_Ed"] == approx(2400e3 / 12_000)
