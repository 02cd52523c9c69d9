"""Bolts, welds and simple joints: inputs that are left out, the joined member, and what a verdict leaves out.

Expected values are derived in the test from the clause that it names.
"""

import pytest

from tests import welded
from tests.bolted import ROOT_3, Joint, changed, derived, kn, mm, plate, steel
from tests.elements.bolt_group.test_bolt_groups import at, group
from tests.elements.gusset.test_gussets import CHANNEL, FLAT, WELDED
from tests.elements.shared.test_simple_joints import CLEATS, END_PLATE, FIN
from tests.elements.splice.test_splices import SPLICE
from tests.elements.weld_group.test_weld_groups import ONE, PAIR

CODES = pytest.mark.parametrize("code", ["EN1993", "SY2020"])
PULL = kn(V_1_Ed=100)
AROUND = {"type": "weld_group", "steel": "S235", "around": "SHS 100x100x5", **mm(t=5, a=12)}
TUBE = 1873  # mm2, EN 10210-2


def assert_turns_on(joint, key):
    assert joint.status == "not_covered"
    assert f"State {key}." in joint.reason


def weld_group(element, code="EN1993", **changes):
    forces = {key: value for key, value in changes.items() if key.endswith("_Ed")}
    return Joint(
        changed(element, **{key: changes[key] for key in changes.keys() - forces}), forces, code=code
    )


@CODES
def test_an_edge_past_the_limit_for_exposed_steel_says_so(code):
    def joint(**bolts):
        return Joint(group(**bolts), PULL, code=code)

    assert joint(**mm(e_2=80)).status == "pass"  # 4 t + 40 mm
    if code == "EN1993":
        assert ["are exceeded" in joint(**mm(e_2=edge)).not_checked for edge in (80, 90)] == [False, True]
    else:  # 8-5-1-4 limits a sheltered plate too
        assert "not exposed to weather" in joint(**mm(e_2=90)).assumptions
    assert joint(exposure="sheltered", **mm(e_2=90)).status == "pass"
    assert joint(exposure="exposed", **mm(e_2=90)).used("plate 1.greatest_edge_distance") == derived(90 / 80)


@CODES
def test_a_fin_plate_that_is_wider_than_its_bolts_need_has_its_true_edge_limited(code):
    wide = changed(FIN, plate=mm(b=220), bolts={"exposure": "exposed"})
    joint = Joint(wide, kn(V_Ed=100), code=code)

    assert joint.status == "fail"
    assert joint.used("plate.greatest_edge_distance") == derived((220 - 80 - 30) / (4 * 9 + 40))


def on_column(section):
    return changed(END_PLATE, support={"section": section, "steel": "S275", "face": "column_flange"})


@pytest.mark.parametrize(
    ("element", "force", "words", "is_far"),
    [
        (FLAT, "N_t_Ed", "at the gusset's sides", True),  # 110 mm, against 4 x 12 + 40
        (changed(FLAT, plate=mm(b=240)), "N_t_Ed", "at the gusset's sides", False),
        (changed(FIN, beam={"notch": mm(length=120, top=40)}), "V_Ed", "at the beam's notch", True),
        (changed(CLEATS, beam={"notch": mm(length=120, top=40)}), "V_Ed", "at the beam's notch", True),
        (FIN, "V_Ed", "at the beam's notch", False),
        (changed(on_column("HEA 300"), bolts=mm(p_2=90)), "V_Ed", "edge distance in the column", True),
        (on_column("HEB 240"), "V_Ed", "edge distance in the column", False),
    ],
)
def test_a_far_edge_that_is_not_checked_is_listed_unless_it_is_sheltered(element, force, words, is_far):
    def listed(exposure):
        joint = Joint(changed(element, bolts={"exposure": exposure}), kn(**{force: 50}))
        return words in joint.not_checked

    assert listed("exposed") == listed("weathering") == listed(None) == is_far
    assert not listed("sheltered")


@CODES
def test_a_plate_that_could_buckle_needs_the_sense_of_its_force(code):
    def joint(**own):
        return Joint(group([plate(10, **own)], exposure="sheltered", **mm(e_2=140)), PULL, code=code)

    assert_turns_on(joint(), "plates.compression")
    assert joint(compression=False).status == "pass"
    assert joint(compression=True).having("fail") == {"plate 1.edge_local_buckling"}  # 14 epsilon t = 129 mm


def test_bolts_that_fail_only_through_their_threads_name_the_key():
    element, load = group([plate(20)]), kn(V_1_Ed=600)  # 6 bolts carry 564 kN, or 724 kN through the shanks
    assert Joint(element, load).status == "fail"
    assert "state bolts.threads" in Joint(element, load).reason
    assert Joint(changed(element, bolts={"threads": "clear"}), load).status == "pass"


@CODES
def test_a_web_that_carries_one_beam_and_not_two_needs_their_number(code):
    def joint(shear, **own):
        support = {"section": "IPE 400", "steel": "S235", "face": "beam_web", **own}
        element = changed(
            END_PLATE,
            support=support,
            plate=mm(h=220),
            bolts={"rows": 3, "exposure": "sheltered"},
            **mm(weld=6),
        )
        return Joint(element, kn(V_Ed=shear), code=code)

    # Two planes of 220 x 8.6 mm yield at 513 kN, or at 467 kN with the Syrian factor of 1.1.
    assert joint(150).status == "pass"
    assert_turns_on(joint(270), "support.two_sided")
    assert joint(270, two_sided=False).status == "pass"
    assert "support.gross_shear_support" in joint(270, two_sided=True).having("fail")


def test_a_long_weld_needs_the_kind_of_its_joint():
    long = PAIR | {"a": "20 mm", "t": "40 mm", "lines": [welded.line(y, 0, y, 3000) for y in (0, 40)]}
    as_a_lap = 2 * 20 * 3000 * 360 / (ROOT_3 * 0.8 * 1.25) / 1000  # 150 a long, so whole by (4.9)
    load = kn(V_z_Ed=0.95 * as_a_lap)
    assert_turns_on(weld_group(long, **load), "joint")
    assert weld_group(long, joint="lap", **load).status == "pass"
    stiffener = weld_group(long, joint="stiffener", **load)
    assert stiffener.used("welds.weld_stress") == derived(0.95 / (1.1 - 3 / 17))  # (4.10)


@pytest.mark.parametrize(
    ("kind", "method", "status"),
    [
        ("partial_butt", "directional", "not_covered"),
        ("partial_butt", "simplified", "pass"),
        ("full_butt", "simplified", "not_covered"),
    ],
)
def test_a_chosen_method_is_never_set_aside(kind, method, status):
    throat = None if kind == "full_butt" else "5 mm"
    assert weld_group(ONE, kind=kind, method=method, a=throat, **kn(V_z_Ed=10)).status == status


@CODES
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


@pytest.mark.parametrize(("element", "area"), [(FLAT, 160 * 12), (CHANNEL, 2680), (WELDED, 1900)])
def test_a_gusset_checks_its_brace_in_compression(element, area):
    assert Joint(element, kn(N_c_Ed=100)).used("brace_section.compression") == derived(100e3 / (area * 275))


@CODES
@pytest.mark.parametrize("element", [FIN, END_PLATE, CLEATS])
def test_a_beam_end_checks_its_beam_in_shear(element, code):
    joint = Joint(element, kn(V_Ed=1000), code=code)  # the whole web yields at about 900 kN
    assert any(check.startswith("beam.") and "shear" in check for check in joint.having("fail"))


@CODES
@pytest.mark.parametrize(
    ("element", "case", "words", "remedy"),
    [
        (group(), PULL, "The other plate", {"plates": [plate(10), plate(12)]}),
        (group([plate(10, part_of_member=True)]), PULL, "part of a member", {"plates": [plate(10)]}),
        (
            FIN,
            kn(V_Ed=50),
            "State support",
            {"support": {"section": "HEB 300", "steel": "S275", "face": "column_flange"}},
        ),
        (FLAT, kn(N_t_Ed=50), "State edge", {"edge": {"angle": "45 deg", **mm(a=5, length=300)}}),
        (PAIR, kn(N_Ed=50), "The two parts", {"lines": None, "around": "IPE 200"}),
        (PAIR, kn(N_Ed=50), "one side only", mm(eccentricity=0)),
    ],
)
def test_a_verdict_lists_what_it_was_not_told(element, case, words, remedy, code):
    assert words in Joint(element, case, code=code).not_checked
    assert words not in Joint(changed(element, **remedy), case, code=code).not_checked


@CODES
def test_a_lap_lists_that_it_has_no_packing(code):
    assert "No packing" in Joint(group(), PULL, code=code).assumptions
    assert "No packing" not in Joint(group(**mm(packing=10)), PULL, code=code).assumptions


@CODES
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


@CODES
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


def bears(t, distance, k_1=2.5):
    """An M20 in S275, in kN, by Table 3.4. `distance` is alpha_b times 3 d_0."""
    return k_1 * distance / 66 * 430 * 20 * t / 1250


SHORT_ENDS = {"rows": 2, **mm(p_1=70, e_1=30)}


@pytest.mark.parametrize(
    ("element", "force", "part", "resistance"),
    [
        (group([plate(5)] * 2, **SHORT_ENDS), "V_1_Ed", "bolts", 4 * bears(5, 30)),
        (
            group([plate(10), plate(6, count=2)], **SHORT_ENDS | {"rows": 3}),
            "V_1_Ed",
            "bolts",
            2 * (bears(10, 30) + bears(10, 70 - 16.5) + bears(12, 30)),
        ),
        (
            changed(FLAT, brace={"section": "FL 160x6"}, plate=mm(t=6), bolts=SHORT_ENDS),
            "N_t_Ed",
            "bolts",
            4 * bears(6, 30),
        ),
        (
            changed(
                FIN, plate=mm(t=8), beam=mm(e_2=30), bolts={"rows": 3, "columns": 2, **mm(p_2=70, e_2=30)}
            )
            | mm(z=80),
            "N_tie_Ed",
            "tying_bolts",
            3 * (bears(8, 30) + bears(9, 30)) * 1.25 / 1.1,
        ),
    ],
)
def test_each_lapped_plate_has_its_end_bolt_in_another_row(element, force, part, resistance):
    assert Joint(element, kn(**{force: 100})).used(f"{part}.bearing_both_plates") == derived(100 / resistance)


def test_a_flange_and_its_cover_have_their_end_bolts_in_different_rows():
    joint = Joint(changed(SPLICE, flange_bolts=SHORT_ENDS, flange_cover=mm(t=18)), kn(M_Ed=100))
    assert joint["F_Rd_bearing_both"] == derived(2 * (bears(20, 30) + bears(18, 30)))


def test_the_second_plate_ends_beyond_the_other_side_of_the_pattern():
    triangle = group([plate(8)] * 2, **at((0, 0), (70, -60), (70, 60)), **mm(e_1=30, e_2=27))
    at_a_corner = bears(8, 30, 2.8 * 27 / 22 - 1.7)
    assert Joint(triangle, kn(V_1_Ed=90)).used("plate 2.bolt_bearing") == derived(30 / at_a_corner)


@pytest.mark.parametrize(
    ("changes", "part", "ratio"),
    [
        ({"member": {"section": "HEA 240"}, "flange_bolts": mm(p_1=180)}, "flange", 180 / (14 * 12)),
        ({"web_covers": mm(t=6), "web_bolts": mm(p_2=110)}, "web_covers", 110 / (14 * 6)),
    ],
)
def test_every_outer_plate_of_a_compressed_splice_limits_the_pitch(changes, part, ratio):  # Table 3.3
    joint = Joint(changed(changed(SPLICE, web_bolts={"rows": 2}), **changes), kn(N_c_Ed=100))
    assert joint.used(f"{part}.greatest_pitch") == derived(ratio)


def sheltered_splice(**web_bolts):
    inside = {"exposure": "sheltered"}
    web = inside | {"rows": 3} | mm(**web_bolts)
    return changed(
        SPLICE, least_forces=False, web_covers=plate(6, "S355"), web_bolts=web, flange_bolts=inside
    )


def test_a_moment_limits_the_pitch_of_web_covers_only_along_the_member():  # Table 3.3
    joint = Joint(sheltered_splice(p_2=130), kn(M_Ed=150))
    assert joint.used("web_covers_along.greatest_pitch") == derived(130 / (14 * 6))
    down_the_web = Joint(sheltered_splice(p_1=130), kn(M_Ed=150))
    assert down_the_web.having("fail") == {"web_covers_along.greatest_pitch_over_gap"}  # 100 mm, over 14 t


@CODES
@pytest.mark.parametrize("forces", [kn(N_c_Ed=300), kn(M_Ed=150)])
def test_the_compressed_edge_of_a_web_cover_is_an_outstand(code, forces):  # Table 3.3, note 2
    joint = Joint(sheltered_splice(e_1=100), forces, code=code)
    over_gap = {"web_covers_along.greatest_pitch_over_gap"}  # 210 mm, which 8-5-1-6 limits too
    assert joint.having("fail") - over_gap == {"web_covers_along.edge_local_buckling"}
    assert joint.used("web_covers_along.edge_local_buckling") == derived(100 / (14 * (235 / 355) ** 0.5 * 6))


def test_the_web_covers_of_a_tie_have_no_limits_for_buckling():
    assert Joint(sheltered_splice(e_1=100, p_2=130), kn(N_t_Ed=300)).status == "pass"


@pytest.mark.parametrize(
    ("brittle", "words"),
    [(steel(450, 460), "f_u / f_y"), (steel(275, 430) | {"elongation": 0.1}, "elongation")],
)
def test_a_plate_of_brittle_steel_is_not_covered(brittle, words):  # EN 1993-1-1 3.2.2(1)
    for element, case in (
        (group([plate(10, brittle)]), PULL),
        (changed(END_PLATE, plate={"steel": brittle}), kn(V_Ed=50)),
        (changed(WELDED, plate={"steel": brittle}), kn(N_t_Ed=50)),
    ):
        assert words in Joint(element, case).reason
