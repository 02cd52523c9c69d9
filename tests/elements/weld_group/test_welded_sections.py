"""The section that a weld runs around.

Expected values are derived in the test by plain arithmetic, not by codecheck.
"""

import pytest

from tests.connections import Joint, changed, derived, kn, mm
from tests.elements.shared.connections.samples import assert_turns_on, under_both_codes, weld_group

AROUND = {"type": "weld_group", "steel": "S235", "around": "SHS 100x100x5", **mm(t=5, a=12)}
TUBE = 1873  # mm2, EN 10210-2


@under_both_codes
@pytest.mark.parametrize("force", [500, -500])
def test_a_strong_weld_does_not_pass_the_section_that_it_runs_around(code, force):
    joint = weld_group(AROUND, code, **kn(N_Ed=force))
    assert joint.status == "fail"
    assert all(check.startswith("section.") for check in joint.having("fail"))


def test_a_welded_section_may_have_its_own_steel_and_the_weld_takes_the_weaker():
    for own, around_steel, f_y in (("S235", "S355", 355), ("S355", "S235", 235)):
        joint = weld_group(AROUND, steel=own, around_steel=around_steel, **kn(N_Ed=400))
        assert joint.used("section.tension") == derived(400e3 / (TUBE * f_y))
        assert joint["f_u_w"] == 360


@under_both_codes
@pytest.mark.parametrize(("section", "t"), [("IPE 80", 10), ("IPE 200", 3)])
def test_only_a_hollow_section_may_be_welded_under_4_mm_thick(section, t, code):
    assert weld_group(AROUND, code, around=section, **mm(t=t, a=3), **kn(N_Ed=10)).status != "pass"  # 4.1(1)


def test_a_given_value_reaches_the_joined_member():
    slender, push, given = (
        changed(AROUND, around="CHS 323.9x5", steel="S355"),
        kn(N_Ed=-100),
        {"given": {"A_eff": "4000 mm2"}},
    )
    assert "give A_eff" in Joint(slender, push).reason
    for joint in (Joint(slender | given, push), Joint(slender, push | given)):
        assert joint.used("section.compression") == derived(100e3 / (4000 * 355))


@under_both_codes
@pytest.mark.parametrize("force", [430, -430])
def test_a_tube_of_unstated_finish_must_pass_as_a_cold_formed_one_too(code, force):
    thick = changed(AROUND, around="SHS 100x100x10", steel="S275", **mm(t=10))
    load = kn(N_Ed=force * (2.2 if code == "EN1993" else 2))
    assert weld_group(thick, code, around_finish="hot", **load).status == "pass"
    assert_turns_on(weld_group(thick, code, **load), "around_finish")


def test_a_cold_formed_tube_has_its_own_area_and_lists_its_corners():
    cold, hot = (weld_group(AROUND, around_finish=finish, **kn(N_Ed=400)) for finish in ("cold", "hot"))
    assert cold.used("section.tension") == derived(400e3 / (1836 * 235))  # EN 10219-2
    assert "4.14" in cold.not_checked
    assert "4.14" not in hot.not_checked


def test_a_weld_takes_the_strength_of_its_sections_thickest_part():
    heavy = {"shape": "rolled_I", **mm(h=400, b=400, t_w=30, t_f=50, r=15)}
    assert weld_group(AROUND, around=heavy, steel="S275", **mm(t=30), **kn(N_Ed=400))["f_u_w"] == 410


@pytest.mark.parametrize(
    ("code", "wall", "status"),
    [("EN1993", 2.5, "pass"), ("EN1993", 2.4, "not_covered"), ("SY2020", 3, "not_covered")],
)
def test_a_tubes_own_wall_sets_the_least_thickness(code, wall, status):  # 4.1(1), 8-6-1
    tube = {"shape": "RHS", **mm(h=60, b=60, t=wall)}
    assert weld_group(AROUND, code, around=tube, **mm(t=10, a=3), **kn(N_Ed=50)).status == status
