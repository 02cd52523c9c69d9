"""Splices. Each value is derived in the test, by the statics of SCI P398 and the clause that it names."""

from math import hypot

import pytest

from tests.connections import ROOT_3, Joint, assert_sound, changed, derived, kn, mm, plate, refusal
from tests.elements.splice.samples import SPLICE, random_splice

INNER = changed(SPLICE, inner_covers=plate(8, **mm(b=80)))
AREA, WEB_INERTIA = 400 * 10 + 2 * 240 * 20, 10 * 400**3 / 12
WEB_N, WEB_M = 4000 / AREA, WEB_INERTIA / ((240 * 440**3 - 230 * 400**3) / 12)
F_V = 0.6 * 800 * 245 / 1250  # kN
NET = 0.9 * 430 / 1250  # kN/mm2
FORCES = kn(M_Ed=200, V_Ed=150, N_t_Ed=100)
FLANGE = (1 - WEB_M) * 200 / 0.42 + (1 - WEB_N) * 50
# 6.2.7.1, in kN and kNmm. A flange's bolts have their centre 155 mm from the splice's.
LEAST_V = 0.025 * AREA * 0.275
LEAST_M_Z = 0.25 * (2 * 20 * 240**2 / 4 + 400 * 10**2 / 4) * 0.275
SIDEWAYS = (LEAST_M_Z + LEAST_V * 155) / 2
LEAST_M_Y = 0.25 * (240 * 20 * 420 + 10 * 400**2 / 4) * 275e-6  # kNm


def beside_the_minor_moment(compression, moment=LEAST_M_Y):
    """A flange's force. All of the moment counts from a tenth of the squash load."""
    share = min(compression / (0.1 * AREA * 0.275), 1)
    return (1 - WEB_N) * compression / 2 + share * (1 - WEB_M) * moment / 0.42


def test_the_flanges_take_what_the_web_does_not():
    joint = Joint(SPLICE, FORCES)
    assert joint.used("flange_bolts.bolt_shear") == derived(FLANGE / (8 * F_V))
    assert joint.used("cover.plate_tension") == derived(FLANGE / (NET * (240 - 44) * 20))
    strips = 430 * 2 * (60 - 11) * 20 / 1250 + 275 * 2 * (255 - 77) * 20 / ROOT_3 / 1000
    assert joint.used("flange.block_tearing") == derived(FLANGE / strips)


def test_inner_covers_take_half_and_double_the_shear_planes():
    joint = Joint(INNER, FORCES)
    assert joint.used("flange_bolts.bolt_shear") == derived(FLANGE / (16 * F_V))
    assert joint.used("inner.plate_tension") == derived(FLANGE / 4 / (NET * (80 - 22) * 8))


def test_the_webs_bolts_take_the_shear_at_its_lever_arm():
    moment, polar = WEB_M * 200e3 + 150 * (5 + 45 + 35), 8 * 35**2 + 4 * (40**2 + 120**2)
    corner = hypot(150 / 8 + moment * 35 / polar, WEB_N * 100 / 8 + moment * 120 / polar)
    assert Joint(SPLICE, FORCES).used("web_bolts.bolt_shear") == derived(corner / (2 * F_V))


def test_the_webs_net_section_takes_its_share_of_a_pull():
    many = changed(SPLICE, web_bolts={"rows": 6, **mm(p_1=60)})
    joint = Joint(changed(many, least_forces=False), kn(N_t_Ed=1000))
    assert joint.used("web_along.plate_tension") == derived(WEB_N * 1000 / (NET * (400 - 6 * 22) * 10))
    assert joint.used("web_along.plate_tension") > joint.used("flange.plate_tension")


def test_a_compressed_splice_carries_the_least_forces():
    joint = Joint(SPLICE, kn(N_c_Ed=100))
    assert joint["M_d"] == derived(LEAST_M_Y)
    assert joint["V_d"] == derived(LEAST_V)
    polar = 8 * 60**2 + 4 * (35**2 + 105**2)
    corner = hypot(
        beside_the_minor_moment(100) / 8 + SIDEWAYS * 60 / polar, LEAST_V / 16 + SIDEWAYS * 105 / polar
    )
    assert joint.used("minor_flange_bolts.bolt_shear") == derived(corner / F_V)


def test_inner_covers_take_half_the_least_moment_about_z_as_a_couple():
    joint = Joint(INNER, kn(N_c_Ed=100))
    strip = beside_the_minor_moment(100) / 4 + SIDEWAYS / 2 / 120
    assert joint.used("minor_inner.plate_tension") == derived(strip / (NET * (80 - 22) * 8))
    assert joint.used("minor_inner_holes.bolt_bearing") > joint.used("minor_cover.bolt_bearing")


def test_compressed_covers_may_buckle_across_the_gap():
    joint = Joint(changed(SPLICE, gap="150 mm", web_covers=mm(t=6)), kn(N_c_Ed=100))
    assert {"cover.buckling_between_bolts", "web_covers_along.buckling_between_bolts"} <= set(joint.checks)


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        ({"flange_bolts": mm(p_2=30)}, "flange_bolts.p_2"),
        ({"flange_bolts": mm(p_2=225)}, "flange_bolts.p_2"),
        ({"flange_cover": mm(b=135)}, "flange_cover.b"),
        ({"inner_covers": plate(8, **mm(b=115))}, "inner_covers.b"),
        ({"web_bolts": {"rows": 6}}, "web_bolts.rows"),
        ({"web_bolts": {"category": "C", "surface": "A"}}, "web_bolts.category"),
    ],
)
def test_refused(changes, key):
    assert f"{key}: " in refusal(changed(SPLICE, **changes))


@pytest.mark.parametrize("seed", range(5))
def test_random_splices(seed):
    assert_sound(random_splice, ["M_Ed", "V_Ed", "N_t_Ed", "N_c_Ed"], seed)


def test_a_cover_bends_less_than_the_flange_at_its_farthest_row():
    joint = Joint(SPLICE, kn(N_c_Ed=100))
    assert joint["minor_cover.M_p_Ed"] == derived(SIDEWAYS / 1e3)
    assert joint["minor_flange.M_p_Ed"] == derived((SIDEWAYS + LEAST_V / 2 * 105) / 1e3)


LIGHT = changed(SPLICE, flange_bolts={"rows": 2, "size": "M16"})


@pytest.mark.parametrize("forces", [{"M_Ed": 30}, {"V_Ed": 30}, {"N_t_Ed": 30}, {"M_Ed": 30, "N_c_Ed": 1}])
def test_every_splice_carries_the_least_moment_unless_the_design_says_otherwise(forces):
    joint = Joint(LIGHT, kn(**forces))
    assert joint["M_d"] == derived(LEAST_M_Y)
    assert joint.status == "fail" and "state least_forces" in joint.reason
    joint = Joint(changed(LIGHT, least_forces=False), kn(**forces))
    assert joint.status == "pass" and "6.2.7.1(13) is not applied" in joint.not_checked


def test_a_vanishing_compression_changes_nothing():
    bare, pushed = (Joint(SPLICE, kn(M_Ed=200, V_Ed=50, N_c_Ed=force)) for force in (0, 0.001))
    for name in bare.checks:
        assert pushed.used(name) == pytest.approx(bare.used(name), abs=1e-4), name


def test_a_column_takes_the_least_minor_moment_with_its_whole_major_moment():
    joint = Joint(SPLICE, kn(N_c_Ed=400, M_Ed=200))
    force, tension = beside_the_minor_moment(400, 200), NET * (240 - 44) * 20
    assert joint["F_f_z"] == derived(force) == joint["F_f_Ed"]
    ratio = joint["minor_cover.U_p_NM"]
    assert (force / ratio / tension) ** 2 + SIDEWAYS / ratio / (tension * (240 - 44) / 4) == derived(1)
    assert "about z-z" not in joint.not_checked
    assert "about z-z" in Joint(SPLICE, kn(N_c_Ed=100, M_Ed=200)).not_checked


@pytest.mark.parametrize("code", ["EN1993", "SY2020"])
def test_a_column_cannot_leave_out_the_least_forces(code):
    joint = Joint(changed(SPLICE, least_forces=False), kn(N_c_Ed=400), code=code)
    assert joint.status == "not_covered" and "Remove least_forces" in joint.reason


def test_the_syrian_code_asks_the_least_forces_of_compressed_members_only():
    joint = Joint(LIGHT, kn(M_Ed=30), code="SY2020")
    assert joint["M_d"] == 30 and "asks for no least forces" in joint.assumptions


def test_the_spliced_section_is_checked():
    joint = Joint(SPLICE, kn(M_Ed=200))
    assert joint.used("member_section.bending_y") == derived(200 / (4 * LEAST_M_Y))


@pytest.mark.parametrize(
    ("cover", "limit"), [("cover", 200), ("inner", 14 * 8), ("web_covers_along", 14 * 10)]
)
@pytest.mark.parametrize("code", ["EN1993", "SY2020"])
def test_the_greatest_pitch_holds_across_the_gap(code, cover, limit):
    joint = Joint(changed(INNER, gap="30 mm"), FORCES, code=code)
    pitch = 45 + 30 + 45  # Table 3.3 and 8-5-1-6
    assert joint.used(f"{cover}.greatest_pitch_over_gap") == derived(pitch / limit)


@pytest.mark.parametrize(
    ("exposure", "check", "limit"), [("exposed", "", 200), ("weathering", "_weathering", 175)]
)
def test_a_tie_in_the_weather_has_a_greatest_pitch_across_the_gap(exposure, check, limit):
    bolts = {key: SPLICE[key] | {"exposure": exposure} for key in ("flange_bolts", "web_bolts")}
    joint = Joint(SPLICE | bolts | {"least_forces": False}, kn(N_t_Ed=100))
    assert joint.used(f"cover.greatest_pitch_over_gap{check}") == derived(100 / limit)  # Table 3.3
    assert joint.used(f"web_covers_along.greatest_pitch_over_gap{check}") == derived(100 / 140)


def test_the_syrian_block_shear_holds_in_the_members_web():
    length = 240 + 100 + (45 + 70 - 2.5 * 22) * 430 / 275  # 8-3, with a_1 = 100 mm to the flange's face
    joint = Joint(SPLICE, FORCES, code="SY2020")
    assert joint.used("web_block.block_shear") == derived(150 / (10 * length * 0.275 / ROOT_3 / 1.1))


def test_a_syrian_splice_without_its_least_forces_cites_its_own_clause():
    bare = changed(SPLICE, least_forces=False)
    pushed, pulled = (Joint(bare, case, code="SY2020").not_checked for case in (kn(N_c_Ed=50), FORCES))
    assert "8-8-2" in pushed
    assert "8-8-2" not in pulled
    assert "6.2.7.1" not in pushed + pulled


def test_only_a_pull_tears_a_block_along_the_web():
    blocks = {"web_along.block_tearing", "web_covers_along.block_tearing"}
    assert blocks <= set(Joint(SPLICE, kn(N_t_Ed=500)).checks)
    assert not blocks & set(Joint(SPLICE, kn(N_c_Ed=500)).checks)
