"""Bolt groups. A figure is derived in the test from the clause that it names."""

from math import hypot, pi

import pytest

from tests.connections import ROOT_3, Joint, assert_sound, changed, derived, kn, mm, plate, refusal, steel
from tests.elements.bolt_group.samples import GROUP, at, group, random_group

F_V = 0.6 * 800 * 245 / 1250  # kN, Table 3.4
F_T = 0.9 * 800 * 245 / 1250
BEARS = 430 * 20 * 10 / 1250  # f_u d t / gamma_M2
PRELOAD = 0.7 * 800 * 245 / 1000
PULL = kn(V_1_Ed=120)


# Faults that other programs have shipped
def test_tension_that_takes_all_the_preload_fails_slip():
    bolts = group([plate(30)], category="C", surface="A")
    assert Joint(bolts, kn(V_1_Ed=1, N_t_Ed=600))["F_s_Rd"] == derived(0.5 * (PRELOAD - 80) / 1.25)
    for each in (PRELOAD / 0.8, 200):
        assert "bolts.slip" in Joint(bolts, kn(V_1_Ed=1, N_t_Ed=6 * each)).having("fail")


@pytest.mark.parametrize("forces", [kn(M_Ed=0.01), kn(V_1_Ed=1, M_Ed=-0.01)])
def test_one_bolt_cannot_carry_a_moment(forces):
    joint = Joint(group(rows=1, columns=1), forces)
    assert joint.status == "fail"
    assert "single fastener" in joint.checks["bolts.bolt_shear"]["reason"]


@pytest.mark.parametrize("sign", [1, -1])
def test_an_end_bolt_that_pushes_towards_its_neighbour_is_limited_by_the_pitch(sign):
    joint = Joint(group(rows=2, columns=1, **mm(p_1=55, e_1=80)), kn(V_1_Ed=sign * 100, V_2_Ed=0.001))
    assert joint.used("plate 1.bolt_bearing") == derived(50 / (2.5 * (55 / 66 - 0.25) * BEARS))


@pytest.mark.parametrize(
    ("p_2", "e_2", "columns", "tension", "faces"),
    [
        (55, 80, 2, 55 - 22, 2),  # between the lines
        (200, 30, 2, 2 * (30 - 11), 2),  # out to both edges
        (55, 28, 2, 55 + 28 - 1.5 * 22, 1),  # both lines, out to one edge
        (55, 200, 4, 3 * (55 - 22), 2),
    ],
)
def test_the_weakest_block_is_found(p_2, e_2, columns, tension, faces):
    joint = Joint(group(columns=columns, **mm(p_2=p_2, e_2=e_2)), PULL)
    torn = 430 * tension * 10 / 1250 + 275 * faces * (180 - 2.5 * 22) * 10 / ROOT_3 / 1000  # (3.9)
    assert joint["F_Rd_block"] == derived(torn)


def test_a_force_across_tears_a_block_out_of_the_side():
    joint = Joint(GROUP, kn(V_2_Ed=100))
    torn = 0.5 * 430 * (180 - 2.5 * 22) * 10 / 1250 + 275 * (130 - 1.5 * 22) * 10 / ROOT_3 / 1000  # (3.10)
    assert joint.used("across 1.block_tearing") == derived(100 / torn)


def test_a_moment_alone_tears_out_a_line_whose_bolts_hold_in_bearing():
    web = [plate(10, part_of_member=True)]
    joint = Joint(group(web, rows=4, **mm(p_1=55, p_2=500, e_1=35, e_2=35)), kn(M_Ed=160))
    line = 160e3 * 4 * 250 / (8 * 250**2 + 4 * (27.5**2 + 82.5**2))
    torn = 0.5 * 430 * 24 * 10 / 1250 + 275 * (200 - 3.5 * 22) * 10 / ROOT_3 / 1000
    assert joint.used("plate 1.block_tearing_moment") == derived(line / torn)
    assert joint.having("fail") == {"plate 1.block_tearing_moment"}


# Options, by Table 3.4 unless a clause is named
@pytest.mark.parametrize(
    ("bolts", "resistance"),
    [
        ({}, F_V),
        ({"grade": "10.9"}, 0.5 * 1000 * 245 / 1250),
        ({"grade": "6.8"}, 0.5 * 600 * 245 / 1250),
        ({"grade": "10.9", "threads": "clear"}, 0.6 * 1000 * pi * 100 / 1250),
        ({"cut_threads": True}, 0.85 * F_V),  # 3.6.1(3)
        (mm(packing=6), F_V),
        (mm(packing=15), F_V * 180 / (160 + 45)),  # (3.3)
        ({"rows": 8}, F_V * (1 - (490 - 300) / 4000)),  # (3.5)
        ({"rows": 21}, F_V * 0.75),
        ({"size": "M12", **mm(d_0=14)}, 0.85 * 0.6 * 800 * 84.3 / 1250),  # 3.6.1(5)
        ({"size": None, "grade": "rivet", "f_ur": "400 MPa", **mm(d_0=21)}, 0.6 * 400 * pi * 10.5**2 / 1250),
    ],
)
def test_shear_resistance(bolts, resistance):
    assert Joint(group(**bolts), PULL)["F_v_b_Rd"] == derived(resistance)


@pytest.mark.parametrize(
    ("bolts", "ply", "factor"),
    [
        ({}, {}, 2.5 * 40 / 66),
        (mm(e_2=28), {}, (2.8 * 28 / 22 - 1.7) * 40 / 66),
        (mm(p_2=55), {}, (1.4 * 55 / 22 - 1.7) * 40 / 66),
        ({"grade": "4.6", **mm(e_1=70, p_1=90)}, {}, 2.5 * 400 / 430),
        ({"holes": "oversize"}, {}, 0.8 * 2.5 * 40 / 72),
        ({"holes": "short_slot", "slot": "across"}, {}, 0.6 * 2.5 * 40 / 66),
        ({}, mm(countersink=6), 2.5 * 40 / 66 * 7 / 10),
        ({}, mm(e_1=30), 2.5 * 30 / 66),
        ({"rows": 1, **mm(e_1=70)}, {}, 1.5),  # (3.2)
        ({"rows": 1, **mm(e_1=70)}, {"count": 2}, 2.5),
    ],
)
def test_bearing_of_an_end_bolt(bolts, ply, factor):
    joint = Joint(group([plate(10, **ply)], **bolts), PULL)
    assert joint["F_b_end_Rd" if joint["n_1"] > 1 else "F_b_Rd"] == derived(factor * BEARS)


def test_a_slot_across_cannot_bear_a_force_across():
    joint = Joint(group(holes="short_slot", slot="across"), kn(V_1_Ed=10, V_2_Ed=10))
    assert joint.having("not_covered") == {"plate 1.bolt_bearing"}


def test_bearing_adds_up_only_while_every_bolt_is_stronger_in_shear():
    """3.7(1). With 8 mm the outer lines bear 83 kN, but a middle line 111 kN, and a bolt shears at 94 kN."""
    end, inner = ((2.8 * 28 / 22 - 1.7) * alpha * 0.8 * BEARS for alpha in (40 / 66, 70 / 66 - 0.25))
    two, three = (Joint(group([plate(8)], columns=columns, **mm(e_2=28)), PULL) for columns in (2, 3))
    assert two["F_Rd_bearing"] == derived(2 * (end + 2 * inner))
    assert three["F_Rd_bearing"] == derived(9 * end)


def test_a_moment_is_shared_by_distance():
    joint = Joint(GROUP, kn(V_1_Ed=60, V_2_Ed=-30, M_Ed=8))
    polar = 6 * 45**2 + 4 * 70**2
    along, across = 10 + 8000 * 45 / polar, 5 + 8000 * 70 / polar
    assert joint.used("bolts.bolt_shear") == derived(hypot(along, across) / F_V)
    assert joint.used("plate 1.bolt_bearing") == derived(hypot(along, across) / (2.5 * 40 / 66 * BEARS))


def test_tension_with_shear_and_punching():
    joint = Joint(GROUP, kn(V_1_Ed=300, N_t_Ed=480))
    assert joint.used("bolts.bolt_tension") == derived(80 / F_T)
    assert joint.used("bolts.bolt_shear_tension") == derived(50 / F_V + 80 / (1.4 * F_T))
    assert joint["B_p_Rd"] == derived(0.6 * pi * (30 + 32.95) / 2 * 10 * 430 / 1250)  # the nut of ISO 4032


def test_a_countersunk_bolt_is_weaker_in_tension_and_its_punching_is_not_covered():
    joint = Joint(group([plate(16, **mm(countersink=8))]), kn(N_t_Ed=60))
    assert joint["F_t_Rd"] == derived(0.7 * F_T)
    assert joint.having("not_covered") == {"plate 1.punching"}


@pytest.mark.parametrize(
    ("holes", "slot", "forces", "k_s"),  # Table 3.6
    [
        ("oversize", None, PULL, 0.85),
        ("short_slot", "across", PULL, 0.85),
        ("long_slot", "across", PULL, 0.7),
        ("short_slot", "along", PULL, 0.76),
        ("long_slot", "along", PULL, 0.63),
        ("long_slot", "across", kn(V_2_Ed=50), 0.63),
    ],
)
def test_slip_in_larger_holes_on_two_planes(holes, slot, forces, k_s):
    bolts = group([plate(16), plate(10, count=2)], category="C", surface="B", holes=holes, slot=slot)
    assert Joint(bolts, forces)["F_s_Rd"] == derived(k_s * 2 * 0.4 * PRELOAD / 1.25)


def test_resin():
    """(3.4) and Table 3.5, with t_1 / t_2 = 1.6."""
    joint = Joint(group([plate(16), plate(10, count=2)], f_resin="130 MPa"), PULL)
    assert joint["F_r_Rd"] == derived(1.2 * 20 * 16 * (1.66 - 0.33 * 1.6) * 130 / 1000)


def test_the_uk_annex_keeps_1_25_for_bolts_and_takes_1_1_for_the_net_section():
    joint = Joint(group([plate(10, steel(355, 470))]), PULL, annex="UK")
    assert joint["F_v_Rd"] == derived(F_V)
    assert joint["N_t_Rd"] == derived(0.9 * (170 - 44) * 10 * 470 / 1100)


def test_category_c_yields_on_the_net_section():
    assert Joint(group(category="C", surface="A"), PULL)["N_t_Rd"] == derived((170 - 44) * 10 * 0.275)


def test_a_staggered_net_section():
    joint = Joint(group(**at((0, 0), (40, 60), (80, 0), (120, 60))), PULL)
    assert joint["A_net"] == derived((140 - 44 + 40**2 / (4 * 60)) * 10)


@pytest.mark.parametrize(("gauge", "status"), [(20, "fail"), (27, "pass")])
def test_staggered_lines_keep_their_least_spacing(gauge, status):
    joint = Joint(group(**at((0, 0), (60, gauge), (120, 0), (180, gauge))), PULL)
    assert joint.status == status
    assert joint.used("bolts.staggered_line_spacing") == derived(1.2 * 22 / gauge)  # Table 3.3, note 5


def test_a_ring_of_bolts_has_no_staggered_lines():
    ring = [(80, 0), (-80, 0), (0, 80), (0, -80), (57, 57), (57, -57), (-57, 57), (-57, -57)]
    assert Joint(group([plate(20)], **at(*ring)), PULL).status == "pass"


def test_a_pattern_off_the_plates_axis_bends_it():
    joint = Joint(group(**at((0, 0), (0, 60), (0, 300))), PULL)
    assert joint["M_p_Ed"] == derived(120 * (0.150 - 0.120))


def test_the_plate_is_bent_most_at_the_row_farthest_from_the_centre():
    joint = Joint(group(**at((0, 0), (60, 0), (300, 0))), kn(V_2_Ed=10))
    assert joint["M_p_Ed"] == derived(10 * (0.300 - 0.120))


def test_the_greatest_pitch_of_staggered_bolts_is_along_a_line():
    bolts = group(exposure="exposed", **at((0, 0), (90, 60), (180, 0), (270, 60)))
    assert Joint(bolts, PULL).used("plate 1.greatest_pitch") == derived(180 / (14 * 10))


def test_a_compressed_plate_buckles_between_its_bolts():
    """Table 3.3, with 0.6 p_1 and curve c."""
    slenderness = 0.6 * 130 / (10 / 12**0.5) / (pi * (210000 / 275) ** 0.5)
    phi = 0.5 * (1 + 0.49 * (slenderness - 0.2) + slenderness**2)
    buckles = 1700 * 0.275 / (phi + (phi**2 - slenderness**2) ** 0.5)
    joint = Joint(group([plate(10, compression=True)], **mm(p_1=130)), PULL)
    assert joint.used("plate 1.buckling_between_bolts") == derived(120 / buckles)


@pytest.mark.parametrize(
    ("element", "check"),
    [
        (group(category="B", surface="A"), "bolts.bolt_shear"),
        (group(holes="short_slot", slot="along"), "plate 1.bearing"),
        (group([plate(2.5)]), "plate 1.bearing"),
        (group([plate(10, steel(690, 770))]), "plate 1.bearing"),
        (
            group([plate(10, compression=True, part_of_member=True)], **mm(p_1=130)),
            "plate 1.buckling_between_bolts",
        ),
    ],
)
def test_not_covered(element, check):
    joint = Joint(element, kn(V_1_Ed=10))
    assert joint.status == joint.checks[check]["status"] == "not_covered"


@pytest.mark.parametrize(
    ("sizes", "check"),
    [
        (mm(e_1=26), "plate 1.end_distance"),
        (mm(e_2=26), "plate 1.edge_distance"),
        (mm(p_1=48), "bolts.pitch"),
        (mm(p_2=52), "bolts.line_spacing"),
        ({"exposure": "exposed", **mm(e_2=81)}, "plate 1.greatest_edge_distance"),
    ],
)
def test_spacings_just_outside_table_3_3_fail(sizes, check):
    assert Joint(group(**sizes), PULL).having("fail") == {check}


@pytest.mark.parametrize(
    ("element", "key"),
    [
        (group(**mm(p_1=20)), "p_1"),
        (group(**mm(e_2=10)), "e_2"),
        (group(**mm(d_0=26)), "d_0"),
        (group(**at((0, 0), (10, 10))), "overlaps"),
        (group(category="C", surface="A", grade="4.6"), "grade"),
        (group([plate(10, **mm(countersink=10))]), "countersink"),
        (group([plate(16), plate(10, count=2)], grade="4.6", f_resin="130 MPa"), "injection"),
        (group(size=None, grade="rivet", f_ur="400 MPa", rows=1, columns=1, **mm(d_0=21)), "one rivet"),
    ],
)
def test_refused(element, key):
    assert key in refusal(element)


@pytest.mark.parametrize(
    ("t", "check", "diameters"), [(30, "rivet_grip", 4.5), (40, "rivet_grip_pressed", 6.5)]
)
def test_the_grip_of_rivets(t, check, diameters):  # 3.6.1
    riveted = group([plate(t), plate(t, count=2)], size=None, grade="rivet", f_ur="400 MPa", **mm(d_0=21))
    assert Joint(riveted, PULL).used(f"bolts.{check}") == derived(3 * t / (diameters * 21))


@pytest.mark.parametrize("seed", range(12))
def test_random_groups(seed):
    assert_sound(random_group, ["V_1_Ed", "V_2_Ed", "M_Ed", "N_t_Ed"], seed)


NARROW = {
    "type": "bolt_group",
    "bolts": {"size": "M20", "grade": "8.8", "rows": 4, "columns": 2, **mm(p_1=70, p_2=66, e_1=40, e_2=33)},
}


def test_countersinking_comes_out_of_the_net_section_and_the_blocks():
    joint = Joint(NARROW | {"plates": [plate(10, countersink="9 mm"), plate(12)]}, kn(V_1_Ed=265))
    hole = 22 * 10 + 9 * 9
    assert joint.used("plate 1.plate_tension") == derived(265 / (0.9 * (1320 - 2 * hole) * 0.43 / 1.25))
    assert joint["plate 1.A_nt"] == derived(990 - 1.5 * hole)  # out to one edge
    assert joint["plate 2.A_net"] == derived(12 * (132 - 44))


def test_a_compressed_plate_yields_at_oversize_holes():
    element = changed(NARROW, bolts={"holes": "oversize"}, plates=[plate(10, compression=True)])
    joint = Joint(element, kn(V_1_Ed=250))
    assert joint.used("plate 1.large_holes_compression") == derived(250 / (0.275 * 10 * (132 - 48)))
    assert joint.having("fail") == {"plate 1.large_holes_compression"}
