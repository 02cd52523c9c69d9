"""Beam ends. The joints are those of Steel Buildings in Europe, Multi-Storey, Part 5 (2009).

Values are derived in the test, from the procedures of that guide and of SCI P358.
"""

from math import pi

import pytest

from tests.bolted import (
    ROOT_3,
    Joint,
    assert_sound,
    changed,
    derived,
    kn,
    mm,
    plate,
    random_bolts,
    random_plate,
    refusal,
)

BEAM = {"section": {"shape": "rolled_I", **mm(h=547, b=210, t_w=9, t_f=15.7, r=24)}, "steel": "S275"}
BOLTS = {"size": "M20", "grade": "8.8", **mm(p_1=70, e_1=40)}
FIN = {
    "type": "fin_plate",
    "beam": BEAM | mm(e_1=90, e_2=40),
    "plate": plate(10, **mm(h=360, b=160)),
    "bolts": BOLTS | {"rows": 5, "columns": 2} | mm(p_2=60, e_2=50),
    **mm(z=80, weld=5.6),
}
END_PLATE = {
    "type": "partial_end_plate",
    "beam": BEAM,
    "plate": plate(12, **mm(h=430, b=200)),
    "bolts": BOLTS | {"rows": 6} | mm(p_2=140, d_w=37),
    **mm(weld=5.6),
}
CLEATS = {
    "type": "angle_cleats",
    "beam": BEAM | mm(e_1=90, e_2=40),
    "cleats": {"section": "L 90x90x10", "steel": "S275", **mm(h=430)},
    "bolts": BOLTS | {"rows": 6} | mm(d_w=37),
    **mm(z=50, gauge=109),
}
LOAD = kn(V_Ed=100, N_tie_Ed=100)
SHEARS = 275 / ROOT_3 / 1000  # kN/mm2


def resistance(joint, name):
    """A check's resistance under LOAD, or a value of the working."""
    return 100 / joint.used(name) if name in joint.checks else joint[name]


def support(section, face, **more):
    return {"section": section, "steel": "S275", "face": face, **more}


@pytest.mark.parametrize(
    ("element", "shear", "tie"), [(FIN, 350, 350), (END_PLATE, 550, 275), (CLEATS, 450, 370)]
)
def test_the_guides_joints_pass_under_its_forces(element, shear, tie):
    assert Joint(element, kn(V_Ed=shear, N_tie_Ed=tie)).status == "pass"


def test_a_tie_tears_the_cleats_bolts_out_in_pairs():
    """Three blocks of two bolts are weaker than the guide's one of six. Bearing is weaker still."""
    joint = Joint(CLEATS, LOAD)
    pair = 430 * (70 - 22) / 1100 + SHEARS * 2 * (40 - 11)  # (3.9), for 1 mm of thickness
    assert resistance(joint, "tying_plate.block_tearing") == derived(3 * pair * 20)
    assert resistance(joint, "tying_beam.block_tearing") == derived(3 * pair * 9)
    assert joint.used("tying_beam.bearing") > joint.used("tying_beam.block_tearing")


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


def test_an_end_plate_too_thin_to_weld_is_not_covered():
    assert Joint(changed(END_PLATE, plate=mm(t=3)), kn(V_Ed=10)).status == "not_covered"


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


def test_a_single_notch_leaves_a_tee():
    joint = Joint(changed(END_PLATE, beam={"notch": mm(length=150, top=50)}), LOAD)
    parts = [(9, 481.3, 481.3 / 2), (210, 15.7, 497 - 15.7 / 2)]  # width, depth, centre below the cut
    centroid = sum(b * h * z for b, h, z in parts) / sum(b * h for b, h, _ in parts)
    inertia = sum(b * h**3 / 12 + b * h * (z - centroid) ** 2 for b, h, z in parts)
    assert resistance(joint, "beam.notch_bending") == derived(0.275 * inertia / centroid / (12 + 150))
    assert resistance(joint, "beam.gross_shear_beam") == derived((9 * 481.3 + (9 + 48) * 15.7 / 2) * SHEARS)


def test_a_tie_pulls_only_on_the_web_that_notches_leave():
    deep = changed(FIN, beam={"notch": mm(length=120, top=60, bottom=100)}, plate=mm(h=490))
    assert resistance(Joint(deep, LOAD), "tying_beam.net_section_tying") == derived(
        0.9 * (387 - 5 * 22) * 9 * 430 / 1100
    )


def test_a_supporting_web_between_two_beams_takes_both():
    joint = Joint(END_PLATE | {"support": support("IPE 600", "beam_web", two_sided=True)}, LOAD)
    bolt = 2.5 * (70 / 66 - 0.25) * 430 * 20 * 12 / 1250
    assert resistance(joint, "support.bearing_support") == derived(12 * bolt / 2)
    assert resistance(joint, "support.gross_shear_support") == derived(430 * 12 * SHEARS)


def test_a_deep_plate_shears_no_more_of_its_support_than_its_bolts_reach():
    few = changed(END_PLATE, bolts={"rows": 2}, support=support("HEB 300", "column_web"))
    assert resistance(Joint(few, LOAD), "support.gross_shear_support") == derived(
        2 * (5 * 20 + 70 + 140 / 2) * 11 * SHEARS
    )


def test_a_column_web_in_tying():
    joint = Joint(END_PLATE | {"support": support("HEB 300", "column_web")}, LOAD)
    eta, beta, gamma = (350 - 3 * 22) / 208, 140 / 208, 22 / 208
    lines = eta + 1.5 * ((1 - beta) * (1 - gamma)) ** 0.5
    assert resistance(joint, "tying_support.web_tying_support") == derived(
        8 * (430 * 11**2 / 4 / 1100) / (1 - beta) * lines
    )


def test_a_column_flange_in_tying():
    """HEA 240: b = 240, t_w = 7.5, t_f = 12 and r = 21 mm. Table 6.2, method 2, with all rows as a group."""
    joint = Joint(END_PLATE | {"support": support("HEA 240", "column_flange")}, LOAD)
    m, n, e_w = (140 - 7.5) / 2 - 0.8 * 21, 30, 37 / 4
    moment = (4 * m + 1.25 * 50 + 350) * 12**2 / 4 * 430 / 1100
    assert resistance(joint, "tying_support.t_stub") == derived(
        (8 * n - 2 * e_w) * moment / (2 * m * n - e_w * (m + n))
    )


def test_a_washer_too_wide_for_method_2_takes_method_1():
    joint = Joint(changed(END_PLATE, bolts=mm(d_w=64)), LOAD)
    m = (140 - 9) / 2 - 0.8 * 5.6 * 2**0.5
    assert joint["F_T_1_Rd"] == derived(430 * 12**2 * 430 / 1100 / m)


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


def test_an_end_plate_must_yield_before_its_bolts():
    m = (140 - 9) / 2 - 0.8 * 5.6 * 2**0.5
    assert Joint(END_PLATE, LOAD).used("plate.ductility_plate") == derived(
        430 * 12**2 * 275 / m / (12 * 0.9 * 800 * 245 / 1.25)
    )
    assert Joint(changed(END_PLATE, plate=mm(t=30)), LOAD).having("not_covered") == {"plate.ductility_plate"}


def test_a_tie_breaks_a_weld_that_only_matches_the_webs_yield():
    element = changed(END_PLATE, plate=mm(t=16), bolts=mm(p_2=90), weld="4.4 mm")
    joint = Joint(element, kn(N_tie_Ed=1300))
    assert joint.used("weld.weld_tying") == derived(2**0.5 * 1300e3 / (2 * 4.4 * 430) / (430 / 0.85 / 1.1))
    assert joint.having("fail") == {"weld.weld_tying"}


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


@pytest.mark.parametrize(
    ("element", "changes", "key"),
    [
        (FIN, mm(z=45), "z"),
        (FIN, {"plate": mm(b=120)}, "plate.b"),
        (FIN, {"plate": mm(h=320)}, "plate.h"),
        (FIN, {"beam": mm(e_1=60)}, "beam.e_1"),
        (FIN, {"bolts": {"rows": 1}}, "bolts.rows"),
        (FIN, {"support": support("IPE 300", "beam_web")}, "support.section"),
        (END_PLATE, {"support": support("IPE 400", "beam_web")}, "support.section"),
        (END_PLATE, {"support": support("HEB 200", "column_web")}, "support.section"),
        (END_PLATE, {"support": support("IPE 300", "column_flange")}, "bolts.p_2"),
        (END_PLATE, {"plate": mm(h=500)}, "plate.h"),
        (END_PLATE, {"bolts": mm(p_2=40)}, "bolts.p_2"),
        (CLEATS, mm(gauge=180), "gauge"),
        (CLEATS, mm(z=85), "z"),
    ],
)
def test_refused(element, changes, key):
    assert f"{key}: " in refusal(changed(element, **changes))


def random_joint(rng, kind):
    beam = {"section": rng.choice(["IPE 300", "IPE 500", "HEA 400"]), "steel": rng.choice(["S275", "S355"])}
    if rng.random() < 0.5:
        beam["notch"] = mm(length=rng.uniform(60, 250), top=rng.choice([0, 45]), bottom=rng.choice([0, 45]))
    bolts, joint = random_bolts(rng, in_lap=False), {"type": kind}
    if rng.random() < 0.8:
        face = rng.choice(["column_flange", "column_web", "beam_web"])
        joint["support"] = support(rng.choice(["HEB 300", "IPE 600"]), face, two_sided=rng.random() < 0.3)
    if kind != "partial_end_plate":
        beam |= mm(e_1=rng.uniform(70, 130), e_2=rng.uniform(25, 50))
        bolts["columns"] = rng.randint(1, 2)
        joint |= mm(z=rng.uniform(45, 160))
    if kind == "angle_cleats":
        section = rng.choice(["L 90x90x10", "L 150x90x10", "L 120x120x12"])
        joint |= {"cleats": {"section": section, "steel": "S275"}, **mm(gauge=rng.uniform(80, 160))}
    else:
        joint |= {"plate": random_plate(rng, **mm(b=rng.uniform(140, 260))), **mm(weld=rng.choice([4, 8]))}
        bolts |= mm(e_2=rng.uniform(25, 60)) if kind == "fin_plate" else mm(p_2=rng.uniform(60, 150))
    return joint | {"beam": beam, "bolts": bolts}


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("kind", ["fin_plate", "partial_end_plate", "angle_cleats"])
def test_random_joints(kind, seed):
    assert_sound(lambda rng: random_joint(rng, kind), ["V_Ed", "N_tie_Ed"], seed)


@pytest.mark.parametrize("code", ["EN1993", "SY2020"])
@pytest.mark.parametrize(("rows", "status"), [(8, "pass"), (9, "not_covered")])  # 490 and 560 mm
def test_a_fin_plates_outer_rows_are_at_most_530_mm_apart(rows, status, code):
    deep = changed(
        FIN, beam={"section": "HEB 1000", **mm(e_1=110)}, plate={"h": None}, bolts={"rows": rows}, weld="6 mm"
    )
    joint = Joint(deep, kn(V_Ed=300), code=code)
    assert joint.status == status
    assert "20 times its depth" in joint.not_checked


def test_beam_ends_list_an_unknown_supports_steel_and_a_wide_gauge():
    assert "steel is weaker" in Joint(FIN, LOAD).not_checked
    assert (
        "steel is weaker"
        not in Joint(FIN | {"support": support("HEB 300", "column_flange")}, LOAD).not_checked
    )
    wide = changed(CLEATS, cleats={"section": "L 120x120x10"}, gauge="170 mm")
    assert "usual gauge" in Joint(wide, LOAD).not_checked
    assert "usual gauge" not in Joint(CLEATS, LOAD).not_checked
