"""Expected values are metku 0.1.35's, or derived in the test from section 7 of EN 1993-1-8."""

from math import cos, exp, pi, radians, sin, sqrt

import pytest
from pytest import approx

from tests.elements.hollow_joint.samples import random_hollow_joint
from tests.elements.shared.connections.one_case import (
    OneCaseJoint,
    assert_reasons_are_plain,
    assert_refused,
    drawn,
    tube,
)

BOX, PIPE = "SHS 200x200x8", "CHS 219.1x10"
S_45, S_60 = sin(radians(45)), sin(radians(60))


def single(kind, chord, brace, angle=90, **more):
    keys = {"type": "hollow_joint", "kind": kind, "chord": tube(chord), "N_0_c_Ed": "0 kN"}
    return keys | {"braces": [tube(brace, angle=f"{angle} deg")], "N_1_c_Ed": "100 kN"} | more


def pair(chord, first, second=None, angles=(45, 45), steel="S355", **more):
    sections = zip((first, second or first), angles, strict=True)
    braces = [tube(section, steel, angle=f"{angle} deg") for section, angle in sections]
    keys = {"chord": tube(chord, steel), "braces": braces, "N_2_t_Ed": "100 kN"}
    return single("K", chord, first) | keys | more


def welded_on(chord, brace):
    return {"chord": tube(chord), "braces": [tube(brace, angle="90 deg", weld="12 mm")]}


def test_the_chords_face_governs_both_braces_of_a_gap_joint():
    joint = OneCaseJoint(pair(PIPE, "CHS 114.3x5", angles=(55, 55), steel="S275", gap="13.9 mm"))
    assert joint["N_1_Rd"] == joint["N_2_Rd"] == joint["N_face_1_Rd"] < joint["N_punch_1_Rd"]


@pytest.mark.parametrize("pushed", [0, 1000])
def test_circular_y_and_x_joints(pushed):
    beta, gamma, n = 114.3 / 219.1, 10.955, pushed * 1e3 / (pi * 209.1 * 10 * 355)
    unit = (1 - 0.3 * n * (1 + n)) * 355 * 100 / S_60 / 1e3
    y, x = (OneCaseJoint(single(kind, PIPE, "CHS 114.3x5", 60, N_0_c_Ed=f"{pushed} kN")) for kind in "YX")
    assert y["N_1_Rd"] == approx(unit * gamma**0.2 * (2.8 + 14.2 * beta**2))
    assert x["N_1_Rd"] == approx(unit * 5.2 / (1 - 0.81 * beta))


def test_a_braces_moment_shears_the_chord_under_it():
    shallow = single("T", BOX, "SHS 200x200x10", N_1_c_Ed="0 kN")
    joint = OneCaseJoint(shallow, chord=tube("RHS 200x100x8", turned=True), M_ip_1_Ed="80 kNm")
    assert joint.ratio("chord_panel") == approx(80e6 / 200 / (2 * 100 * 8 * 355 / sqrt(3)))
    assert joint.failed() == {"chord_panel"}
    inclined = OneCaseJoint(single("Y", PIPE, "CHS 114.3x5", 60, M_ip_1_Ed="9 kNm"))
    assert inclined.ratio("chord_panel") == approx(9e6 * S_60 / 114.3 / (2 * 209.1 * 10 * 355 / sqrt(3)))


@pytest.mark.parametrize("moment", ["M_ip_1_Ed", "M_op_1_Ed"])
def test_an_x_joint_says_that_its_moments_must_balance(moment):
    keys = single("X", BOX, "SHS 120x120x5")
    assert "balance each other" in str(OneCaseJoint(keys | {moment: "2 kNm"}).result.to_dict())
    assert "balance each other" not in str(OneCaseJoint(keys).result.to_dict())


def test_only_the_lesser_compression_weakens_a_circular_chord():
    keys = single("Y", PIPE, "CHS 114.3x5", 60, N_1_c_Ed="400 kN")  # the brace brings 400 cos 60 = 200 kN
    assert (
        OneCaseJoint(keys, N_0_c_Ed="200 kN", N_p_Ed="0 kN")["k_p"]
        == OneCaseJoint(keys, N_0_t_Ed="1500 kN")["k_p"]
        == 1
    )
    contradicted = OneCaseJoint(keys, N_0_c_Ed="1500 kN", N_p_Ed="0 kN")
    assert contradicted.status == "not_covered" and "N_p_Ed is less" in contradicted.reasons


@pytest.mark.parametrize("force", ["N_0_t_Ed", "N_0_c_Ed"])
def test_a_rectangular_chord_of_class_3_is_not_covered_whatever_its_force(force):
    # c/t = (140 - 3 x 4) / 4 = 32, above 38 epsilon = 30.9
    keys = single("X", BOX, "SHS 100x100x5", N_1_c_Ed="20 kN")
    joint = OneCaseJoint(keys, chord=tube("SHS 140x140x4", finish="cold"), **{force: "50 kN"})
    assert joint.status == "not_covered" and "class 1 or 2" in joint.reasons


def test_a_brace_cannot_take_more_than_its_own_section():
    area = pi * (60.3 - 3.2) * 3.2
    joint = OneCaseJoint(single("T", "CHS 114.3x10", "CHS 60.3x3.2", N_1_c_Ed="250 kN"))
    assert joint.ratio("brace_1") < 1 and joint.failed() == {"brace_1_section"}
    assert joint.ratio("brace_1_section") == approx(250e3 / (area * 355))


def test_the_chord_is_checked_on_the_side_of_its_greater_tension():
    joint = OneCaseJoint(single("Y", PIPE, "CHS 114.3x5", 60, N_1_c_Ed="400 kN", N_0_t_Ed="2200 kN"))
    assert joint.failed() == {"chord_tension"}
    assert joint.ratio("chord_tension") == approx(2400e3 / (pi * 209.1 * 10 * 355))


def test_a_weld_that_is_not_stated_is_listed_as_not_checked():
    def listed(**weld):
        keys = single("T", PIPE, "CHS 114.3x5") | {"braces": [tube("CHS 114.3x5", angle="90 deg", **weld)]}
        return " ".join(OneCaseJoint(keys).result.to_dict()["elements"][0]["not_checked"])

    assert "no stated throat" in listed() and "no stated throat" not in listed(weld="6 mm")


def test_moments_on_a_circular_chord():
    joint = OneCaseJoint(single("Y", PIPE, "CHS 114.3x5", 60, M_ip_1_Ed="10 kNm", M_op_1_Ed="5 kNm"))
    n = 5e6 / (pi * (219.1**4 - 199.1**4) / (32 * 219.1)) / 355  # the chord has half of the moment in plane
    beta, unit = 114.3 / 219.1, (1 - 0.3 * n * (1 + n)) * 355 * 100 * 114.3 / S_60 / 1e6
    in_plane, out_of_plane = 4.85 * unit * sqrt(10.955) * beta, 2.7 * unit / (1 - 0.81 * beta)
    punching = 355 * 10 * 114.3**2 / sqrt(3) / (4 * S_60**2) / 1e6
    assert joint["M_ip_local_1_Rd"] == approx(punching * (1 + 3 * S_60))
    assert joint["M_op_local_1_Rd"] == approx(punching * (3 + S_60))
    expected = 100 / joint["N_1_Rd"] + (10 / min(in_plane, punching * (1 + 3 * S_60))) ** 2 + 5 / out_of_plane
    assert joint.ratio("brace_1_moments") == approx(expected)


def test_a_circular_overlap_takes_the_compressed_braces_diameter():
    keys = pair(PIPE, "CHS 88.9x4", "CHS 114.3x5", overlap=0.4, N_1_c_Ed="0 kN", N_2_t_Ed="0 kN")
    k_g = 10.955**0.2 * (1 + 0.024 * 10.955**1.2 / (1 + exp(-0.5 * 0.4 * 88.9 / S_45 / 10 - 1.33)))
    joint = OneCaseJoint(keys, N_1_t_Ed="100 kN", N_2_c_Ed="100 kN")
    assert joint["N_1_Rd"] == approx(k_g * 35.5 * (1.8 + 10.2 * 114.3 / 219.1) / S_45)


def test_rectangular_y_joints_against_metku():
    assert OneCaseJoint(single("Y", BOX, "SHS 100x100x5", 60))["N_1_Rd"] == approx(209.0, abs=0.05)
    wide = OneCaseJoint(single("Y", BOX, "SHS 180x180x8", 60, N_1_c_Ed="0 kN", N_1_t_Ed="100 kN"))
    found = [wide[f"N_{mode}_Rd"] for mode in ("wall", "brace_1", "punch_1")]
    assert found == approx([1625.5, 1340.5, 1059.7], abs=0.05)
    at_85 = 355 * 64 / (0.15 * S_60) * (1.8 / S_60 + 4 * sqrt(0.15)) / 1e3
    assert wide["N_1_Rd"] == approx(at_85 + (1625.5 - at_85) / 3, abs=0.05)


@pytest.mark.parametrize(("kind", "share"), [("Y", 1), ("X", 0.8 * S_60)])
@pytest.mark.parametrize(("finish", "alpha"), [("hot", 0.21), ("cold", 0.49)])
def test_the_side_walls_buckle(kind, share, finish, alpha):
    slenderness = 3.46 * 23 / sqrt(S_60) / (pi * sqrt(210000 / 355))
    phi = (1 + alpha * (slenderness - 0.2) + slenderness**2) / 2
    chi = 1 / (phi + sqrt(phi**2 - slenderness**2))
    joint = OneCaseJoint(single(kind, BOX, BOX, 60), chord=tube(BOX, finish=finish))
    assert joint["N_1_Rd"] == approx(share * chi * 1777.0, rel=1e-4)  # metku's resistance in tension


def test_a_flat_x_joint_shears_its_chord():
    joint = OneCaseJoint(single("X", BOX, "SHS 100x100x5", 30))
    assert joint.ratio("chord_shear_x") == approx(5e4 / (2 * 200 * 8 * 355 / sqrt(3)))


def test_a_turned_chord_under_force_and_moment():
    """RHS 200x100x8 has A = 44.8 cm2 and W_el,z = 148 cm3 in the tables of EN 10210-2."""
    keys = single("T", BOX, "SHS 100x100x5", N_0_c_Ed="500 kN", M_0_Ed="15 kNm")
    joint = OneCaseJoint(keys, chord=tube("RHS 200x100x8", turned=True))
    k_n = 1.3 - 0.4 * (5e5 / 4480 + 15e6 / 148e3) / 355 / 0.5
    assert joint["N_1_Rd"] == approx(k_n * 355 * 64 / 0.5 * (1 + 4 * sqrt(0.5)) / 1e3, rel=0.002)


def test_a_round_brace_and_a_strong_steel():
    square = 355 * 64 / (1 - 0.5715) * (2 * 0.5715 + 4 * sqrt(1 - 0.5715)) / 1e3
    keys = single("T", BOX, "CHS 114.3x5")
    assert OneCaseJoint(keys)["N_1_Rd"] == approx(square * pi / 4)
    assert OneCaseJoint(keys, chord=tube(BOX, "S460"))["N_1_Rd"] == approx(0.9 * square * pi / 4 * 460 / 355)


def test_a_square_brace_beside_a_round_one_takes_the_round_ones_factor():
    mixed = BOX, "SHS 100x100x5", "CHS 114.3x5"
    lapped = 355 * 5 * (10 / 25 * 8 / 5 * 100 + 10 * 5 / 114.3 * 100 + 200 - 20)
    assert OneCaseJoint(pair(*mixed, overlap=0.5))["N_1_Rd"] == approx(pi / 4 * lapped / 1e3)
    face = 8.9 * 355 * 64 * sqrt(12.5) * (100 + 114.3) / 400 / S_45
    assert OneCaseJoint(pair(*mixed, gap="50 mm"))["N_1_Rd"] == approx(pi / 4 * face / 1e3)


def test_a_rectangular_gap_joint_against_metku():
    joint = OneCaseJoint(pair(BOX, "SHS 120x120x5", "SHS 100x100x4", (45, 50), gap="50 mm"))
    metku = {"face": (556.07, 513.29), "shear": (991.19, 914.93), "brace": (739.82, 516.88)}
    for mode, resistances in (metku | {"punch": (1176.61, 858.49)}).items():
        assert (joint[f"N_{mode}_1_Rd"], joint[f"N_{mode}_2_Rd"]) == approx(resistances, abs=0.01)
    assert (joint["N_1_Rd"], joint["N_2_Rd"]) == approx(metku["face"], abs=0.01)
    assert joint["e_K"] == approx(8.816, abs=0.001)


def test_the_chord_at_the_gap():
    keys = pair(BOX, "SHS 120x120x5", gap="45 mm", N_1_c_Ed="500 kN", N_2_t_Ed="500 kN", N_0_t_Ed="1500 kN")
    area = (400 + 200 / sqrt(1 + 4 * 45**2 / (3 * 64))) * 8
    left = sqrt(1 - (5e5 * S_45 / (area * 355 / sqrt(3))) ** 2)
    expected = (15e5 + 5e5 * S_45) / ((6075 - area + area * left) * 355)
    assert OneCaseJoint(keys).ratio("chord_gap") == approx(expected, rel=0.001)


@pytest.mark.parametrize(("overlap", "sides"), [(0.3, 120), (0.6, 200), (0.8, 200)])
def test_a_rectangular_overlap(overlap, sides):
    joint = OneCaseJoint(pair(BOX, "SHS 100x100x5", "SHS 120x120x5", overlap=overlap, seam_welded=True))
    on_chord, on_brace = 10 / 25 * 8 / 5 * 100, 10 / 24 * 100
    assert joint["N_1_Rd"] == approx(355 * 5 * (on_chord + on_brace + sides - 20) / 1e3)
    assert joint["N_2_Rd"] == approx(joint["N_1_Rd"] * 22.7 / 18.7, rel=0.002)


@pytest.mark.parametrize(("kind", "crushing"), [("T", 355), ("X", 284)])
def test_moments_on_a_rectangular_chord(kind, crushing):
    moments = {"M_ip_1_Ed": "2 kNm", "M_op_1_Ed": "3 kNm"}
    narrow, wide = (OneCaseJoint(single(kind, BOX, brace, **moments)) for brace in ("SHS 100x100x5", BOX))
    in_plane = 355 * 64 * 100 * (1 + 2 / sqrt(0.5) + 1) / 1e6
    out_of_plane = 355 * 64 * (150 + sqrt(2 * 200 * 100 * 3)) / 1e6
    assert narrow.ratio("brace_1_moments") == approx(100 / narrow["N_1_Rd"] + 2 / in_plane + 3 / out_of_plane)
    assert wide["M_ip_1_Rd"] == approx(0.5 * crushing * 8 * 240**2 / 1e6)
    assert wide["M_op_face_1_Rd"] == approx(crushing * 8 * 192 * 240 / 1e6)
    # W_pl is 436 cm3, and 0.4 of the brace's width is effective.
    assert wide["M_ip_local_1_Rd"] == approx(355 * (436e3 - 0.6 * 200 * 192 * 8) / 1e6, rel=0.003)
    assert wide["M_op_local_1_Rd"] == approx(355 * (436e3 - 0.5 * 0.36 * 200**2 * 8) / 1e6, rel=0.003)
    distortion = 2 * 355 * 8 * (1600 + sqrt(200 * 200 * 8 * 400)) / 1e6
    assert wide["M_op_1_Rd"] == approx(distortion if kind == "T" else wide["M_op_face_1_Rd"])


def test_a_braces_weld_is_held_to_the_walls_strength():
    joint = OneCaseJoint(single("T", BOX, BOX), braces=[tube("SHS 100x100x5", angle="90 deg", weld="5 mm")])
    assert joint["a_full"] == approx(sqrt(2) * 5 * 355 * 0.9 * 1.25 / joint["f_u_w"])
    assert joint.failed() == {"weld_full_strength"}


@pytest.mark.parametrize(("chord", "brace"), [(BOX, "SHS 100x100x5"), (PIPE, "CHS 114.3x5")])
@pytest.mark.parametrize("force", ["N_1_c", "N_1_t", "N_0_c", "N_0_t", "M_ip_1", "M_op_1", "M_0"])
def test_each_force_alone_can_fail(chord, brace, force):
    overload = {f"{force}_Ed": "200 kNm" if force[0] == "M" else "3000 kN"}
    assert OneCaseJoint(single("T", chord, brace, N_1_c_Ed="0 kN") | overload).status == "fail"


@pytest.mark.parametrize(
    ("element", "reason"),
    [
        (single("Y", BOX, "SHS 100x100x5", 29), "30 degrees"),
        (single("T", BOX, "SHS 40x40x4"), "0.25 to 1"),
        (single("T", BOX, "SHS 250x250x10"), "0.25 to 1"),
        (single("T", BOX, "CHS 168.3x8"), "0.4 to 0.8"),
        (single("T", PIPE, "SHS 100x100x5"), "must be circular"),
        (single("T", "SHS 200x200x5", "SHS 100x100x5"), "35 t"),
        (single("X", "CHS 219.1x5", "CHS 114.3x5"), "40 in an X"),
        (single("Y", BOX, "SHS 100x100x5", 60, M_ip_1_Ed="1 kNm"), "90 degrees only"),
        (pair(BOX, "SHS 120x120x5", gap="45 mm", M_ip_2_Ed="1 kNm"), "this moment"),
        (pair(BOX, "SHS 120x120x5", gap="45 mm", N_2_t_Ed="70 kN"), "balance"),
        (pair(BOX, "SHS 120x120x5", gap="39 mm"), "gap is outside"),
        (pair(BOX, "SHS 60x60x4", gap="80 mm"), "too narrow"),
        (pair(PIPE, "CHS 114.3x5", gap="9 mm"), "sum of the braces"),
        (pair(PIPE, "CHS 114.3x5", gap="200 mm"), "eccentricity"),
        (pair(PIPE, "CHS 114.3x5", overlap=0.2), "25 to 60"),
        (pair(PIPE, "CHS 114.3x5", overlap=0.7), "25 to 60"),
        (pair(PIPE, "CHS 114.3x5", "CHS 88.9x4", overlap=0.4), "neither wider"),
    ],
)
def test_outside_the_range_of_validity(element, reason):
    joint = OneCaseJoint(element)
    assert joint.status == "not_covered" and reason in joint.reasons


@pytest.mark.parametrize(
    ("key", "changes"),
    [
        ("gap", {"gap": "10 mm"}),
        ("braces", {"kind": "K", "gap": "10 mm"}),
        ("N_2_t_Ed", {"N_2_t_Ed": "1 kN"}),
        ("N_p_Ed", {"N_p_Ed": "1 kN"}),
        ("N_1_c_Ed", {"N_1_c_Ed": "-1 kN"}),
        ("angle", {"braces": [tube(BOX, angle="120 deg")]}),
        ("chord", {"chord": {"section": "HEB 200", "steel": "S355"}}),
    ],
)
def test_impossible_joints_are_refused(key, changes):
    assert_refused(single("T", BOX, BOX), key, **changes)


def test_a_chord_that_is_pushed_and_pulled_is_told_which_force_to_state():
    with pytest.raises(ValueError, match="state only N_0_c_Ed"):
        OneCaseJoint(single("Y", PIPE, "CHS 114.3x5", 45), N_0_c_Ed="30 kN", N_0_t_Ed="40 kN")


def test_random_joints():
    statuses = {assert_reasons_are_plain(drawn(random_hollow_joint, seed)).status for seed in range(60)}
    assert statuses == {"pass", "fail", "not_covered"}


def test_a_wide_flat_x_joint_is_interpolated_to_the_chords_shear():
    keys = single("X", "SHS 200x200x12.5", "RHS 180x100x8", 45, N_1_c_Ed="0 kN", N_1_t_Ed="100 kN")
    joint = OneCaseJoint(keys, braces=[tube("RHS 180x100x8", angle="45 deg", turned=True)])
    face = 355 * 12.5**2 / (0.15 * S_45) * (1 / S_45 + 4 * sqrt(0.15))
    shear = 2 * 200 * 12.5 * 355 / (sqrt(3) * S_45)
    assert joint["N_face_1_Rd"] == approx((face + (shear - face) / 3) / 1e3)


@pytest.mark.parametrize(("sense", "sign"), [("t", 1), ("c", -1)])
def test_the_braces_of_a_flat_x_joint_load_the_chord_between_them(sense, sign):
    keys = single("X", "CHS 219.1x12.5", "CHS 168.3x8", 30, N_1_c_Ed="0 kN", N_0_t_Ed="2500 kN")
    joint = OneCaseJoint(keys | {f"N_1_{sense}_Ed": "800 kN"})  # its shear is under half of 1,059 kN
    expected = (2500e3 + sign * 800e3 * cos(radians(30))) / (pi * 206.6 * 12.5 * 355)
    assert joint.ratio("chord_between") == approx(expected)
    assert joint.failed() == ({"chord_between"} if sign > 0 else set())


@pytest.mark.parametrize(("code", "gamma"), [("EN1993", 1), ("SY2020", 1.1)])
def test_a_stocky_round_chord_shears_at_the_gap(code, gamma):
    keys = pair("CHS 168.3x12.5", "CHS 139.7x10", angles=(50, 50), gap="20 mm", N_0_c_Ed="640 kN", code=code)
    joint = OneCaseJoint(keys, N_1_c_Ed="1090 kN", N_2_t_Ed="1090 kN")
    resistance = 2 * 155.8 * 12.5 * 355 / sqrt(3) / gamma
    assert joint.ratio("brace_1") < 1 and "chord_shear" in joint.failed()
    assert joint.ratio("chord_shear") == approx(1090e3 * sin(radians(50)) / resistance)


def test_the_chords_moment_counts_with_the_shear_at_the_gap():
    """SHS 150x150x10 has A = 54.9 cm2 and W_pl = 286 cm3 in the tables of EN 10210-2."""
    keys = pair("SHS 150x150x10", "SHS 120x120x8", angles=(50, 50), gap="20 mm", M_0_Ed="20 kNm")
    joint = OneCaseJoint(keys, N_1_c_Ed="750 kN", N_2_t_Ed="750 kN", N_0_t_Ed="500 kN")
    area = (300 + 150 / sqrt(1 + 4 * 20**2 / 300)) * 10
    rho = (2 * 750e3 * sin(radians(50)) / (area * 355 / sqrt(3)) - 1) ** 2
    stress = (500e3 + 750e3 * cos(radians(50))) / 5490 + (1 - 0.5 * 2490 / 5490) * 20e6 / 286e3
    assert joint.ratio("chord_between") == approx(stress / (355 * (1 - rho * area / 5490)), rel=0.002)


def test_a_braces_moment_bends_the_chord_by_half_of_it_at_least():
    """SHS 200x200x8 has A = 60.8 cm2 and W_el = 371 cm3 in the tables of EN 10210-2."""
    keys = single("T", BOX, BOX, N_1_c_Ed="0 kN", M_ip_1_Ed="75 kNm", N_0_c_Ed="2000 kN")
    for stated, moment in (("0 kNm", 37.5e6), ("50 kNm", 50e6)):
        joint = OneCaseJoint(keys, M_0_Ed=stated)
        assert joint.ratio("chord_stress") == approx((2e6 / 6080 + moment / 371e3) / 355, rel=0.002)
    assert OneCaseJoint(keys, kind="X", M_ip_1_Ed="60 kNm").status == "pass"


def test_a_slender_chord_does_not_pass_because_its_brace_is_idle():
    keys = single("T", BOX, "SHS 100x100x5", N_1_c_Ed="0 kN", N_0_c_Ed="1050 kN")
    assert OneCaseJoint(keys, chord=tube("SHS 200x200x4", finish="cold")).status == "not_covered"


@pytest.mark.parametrize(
    ("words", "with_them", "without"),
    [
        ("torsion", {"M_op_1_Ed": "1 kNm"}, {}),
        ("chord's bending", {}, {"M_0_Ed": "5 kNm"}),
        ("toe and heel", *({"braces": [tube(PIPE, angle=f"{a} deg", weld="12 mm")]} for a in (45, 60))),
        *(
            ("curves away", *(welded_on(chord, brace) for brace in braces))
            for chord, *braces in [
                (PIPE, "CHS 114.3x5", "CHS 88.9x5"),  # 90 + asin(d_1 / d_0) = 121 and 114 degrees
                (BOX, "SHS 200x200x8", "SHS 160x160x8"),
            ]
        ),
    ],
)
def test_the_verdict_lists_what_the_joint_leaves_out(words, with_them, without):
    for changes in (with_them, without):
        element = OneCaseJoint(single("Y", PIPE, "CHS 114.3x5", 60) | changes).result.to_dict()["elements"][0]
        assert (words in " ".join(element["not_checked"])) is (changes is with_them)


@pytest.mark.parametrize(("pull", "is_refused"), [("100 kN", False), ("60 kN", True)])
def test_a_hollow_joint_whose_braces_do_not_balance_is_refused_with_the_remedy(pull, is_refused):
    joint = OneCaseJoint(pair(BOX, "SHS 120x120x5", gap="50 mm", N_0_c_Ed="300 kN", N_2_t_Ed=pull))
    (element,) = joint.result.to_dict()["elements"]
    assert ("check each as a Y or X joint" in element.get("reason", "")) == is_refused
    assert (element["status"] == "pass") != is_refused
