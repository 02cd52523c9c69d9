"""Channels, tees, angles, bars, boxes and unequal flanges.

Expected values are derived here, from rectangles or from the properties of a named table.
"""

import random
from math import pi, sqrt

import numpy as np
import pytest
from pytest import approx

from tests.elements.member.shapes import G, Plates, chi, euler, shape, used
from tests.support import Checked


def coupled(flexural, offsets, torsional, polar):
    """The least eigenvalue of a pinned thin-walled strut. Each offset is along the axis of its flexural force."""
    load = np.diag([1.0] * len(flexural) + [polar])
    load[-1, :-1] = load[:-1, -1] = offsets
    return 1 / max(np.linalg.eigvals(np.linalg.solve(np.diag([*flexural, torsional * polar]), load)).real)


def kept(ratio, f_y, *, outstand):
    """The effective share of an evenly compressed plate, by Winter's curves."""
    slenderness = ratio / (28.4 * sqrt(235 / f_y) * sqrt(0.43 if outstand else 4))
    return min((slenderness - (0.188 if outstand else 0.22)) / slenderness**2, 1) if slenderness > 0.6 else 1


# Struts


@pytest.mark.parametrize("length", [800, 2500, 6000])
def test_a_channel_twists_as_it_buckles_about_its_axis_of_symmetry(length):
    # UPN 200 from ArcelorMittal's table. Its I_w leaves out the radii, and docs/reference/sections.md says so.
    area, i_y, i_z, i_t, i_w, offset = 3220, 1910e4, 148e4, 11.9e4, 9070e6, 39.4
    given = {"I_t": f"{i_t} mm4", "I_w": f"{i_w} mm6", "y_0": f"{offset} mm"}
    strut = Checked(section="UPN 200", length=f"{length} mm", N_c_Ed="50 kN", given=given)
    polar = (i_y + i_z) / area + offset**2
    critical = coupled([euler(i_y, length)], [offset], (G * i_t + euler(i_w, length)) / polar, polar)
    for name, force in (("N_b_T_Rd", critical), ("N_b_z_Rd", euler(i_z, length))):
        assert strut[name] == approx(chi(sqrt(area * 235 / force), "c") * area * 235, rel=0.01)


@pytest.mark.parametrize("length", [1000, 4000])
def test_a_tee_twists_as_it_buckles_sideways(length):
    plates = Plates((12, 0, 130), (150, 130, 150))
    i_z, offset = (20 * 150**3 + 130 * 12**3) / 12, 140 - plates.centroid
    i_t, i_w = (150 * 20**3 + 130 * 12**3) / 3, (150 * 20) ** 3 / 144 + (140 * 12) ** 3 / 36
    polar = (plates.inertia + i_z) / plates.area + offset**2
    critical = coupled([euler(i_z, length)], [offset], (G * i_t + euler(i_w, length)) / polar, polar)
    tee = shape("welded_tee", h=150, b=150, t_w=12, t_f=20)
    strut = Checked(section=tee, length=f"{length} mm", N_c_Ed="100 kN")
    squash = plates.area * 235
    assert used(strut, "torsional_flexural_buckling") == approx(
        100e3 / (chi(sqrt(squash / critical), "c") * squash)
    )


def test_unequal_flanges_couple_twist_with_sway():
    plates = Plates((150, 0, 20), (14, 20, 380), (300, 380, 400))
    top, bottom = 20 * 300**3 / 12, 20 * 150**3 / 12
    i_z, i_w = top + bottom + 360 * 14**3 / 12, 380**2 * top * bottom / (top + bottom)
    offset = 10 + 380 * top / (top + bottom) - plates.centroid
    polar = (plates.inertia + i_z) / plates.area + offset**2
    torsional = (G * (450 * 20**3 + 360 * 14**3) / 3 + euler(i_w, 5000)) / polar
    girder = shape("welded_I", h=400, b=300, t_w=14, t_f=20, b_bottom=150)
    critical, squash = coupled([euler(i_z, 5000)], [offset], torsional, polar), plates.area * 235
    assert used(Checked(section=girder, N_c_Ed="900 kN"), "torsional_flexural_buckling") == approx(
        900e3 / (chi(sqrt(squash / critical), "c") * squash)
    )


@pytest.mark.parametrize("length", [600, 1500, 4000])
def test_an_unequal_angle_couples_all_three_modes(length):
    # L 150x75x10 from the Blue Book. The principal axes follow from its four second moments.
    area, i_y, i_z, i_u, i_v, i_t, heel = 2170, 501e4, 85.6e4, 531e4, 55.1e4, 7.8e4, (16.1 - 5, 53.1 - 5)
    sin = sqrt((i_u - i_y) / (i_u - i_v))
    cos = sqrt(1 - sin**2)
    offsets = [heel[0] * cos + heel[1] * sin, heel[1] * cos - heel[0] * sin]
    polar = (i_y + i_z) / area + heel[0] ** 2 + heel[1] ** 2
    critical = coupled([euler(i_u, length), euler(i_v, length)], offsets, G * i_t / polar, polar)
    strut = Checked(section="L 150x75x10", length=f"{length} mm", end_connection="concentric", N_c_Ed="10 kN")
    assert strut["N_cr_TF"] == approx(critical, rel=0.01)


@pytest.mark.parametrize("length", [1000, 2500, 4000])
def test_a_web_angle_has_the_resistance_of_its_effective_slenderness(length):
    # L 80x80x10 from the Blue Book. It is too stocky to twist, so flexure governs however slender it is.
    squash = 1510 * 235
    about_v, about_y = (sqrt(squash / euler(inertia, length)) for inertia in (36.4e4, 87.5e4))
    resistance = chi(max(0.35 + 0.7 * about_v, 0.5 + 0.7 * about_y), "b") * squash
    keys = {"section": "L 80x80x10", "length": f"{length} mm", "truss": "web", "end_connection": "welded"}
    assert Checked(**keys, N_c_Ed="50 kN").utilisation == approx(50e3 / resistance, rel=0.01)


def test_one_bolt_earns_no_restraint_and_the_force_is_eccentric():
    # The Blue Book puts the centroid of L 80x80x10 23.4 mm from each back.
    ends = {"end_connection": "bolted", "n_bolts": 1, "d_0": "18 mm", "e_2": "35 mm"}
    strut = Checked(section="L 80x80x10", length="2 m", truss="web", N_c_Ed="50 kN", **ends)
    assert "lambda_eff_v" not in strut.steps
    assert [strut["dM_y"], strut["dM_z"]] == approx([50e3 * (40 - 23.4), 50e3 * 23.4], rel=0.01)
    assert strut.utilisation == used(strut, "angle_stability")


def test_an_angle_under_axial_force_needs_its_ends():
    for force in ("N_c_Ed", "N_t_Ed"):
        assert Checked(section="L 80x80x10", length="1 m", **{force: "5 kN"}).status == "not_covered"


def test_two_angles_joined_only_at_their_ends_are_no_stiffer_than_two_alone():
    # I_v of L 80x80x10 from the Blue Book.
    keys = {"section": "2L 80x80x10/10", "length": "3 m", "end_connection": "concentric", "N_c_Ed": "50 kN"}
    assert Checked(**keys)["N_cr_z"] < 2 * euler(36.4e4, 3000)
    together = 2 * (87.5e4 + 1510 * (23.4 + 5) ** 2)
    assert Checked(**keys, a_pack="230 mm")["N_cr_z"] == approx(euler(together, 3000), rel=0.01)


@pytest.mark.parametrize(
    ("section", "area", "inertia"),
    [("FL 100x20", 2000, 100 * 20**3 / 12), ("RD 40", pi * 400, pi * 40**4 / 64)],
)
def test_a_bar_buckles_on_curve_c(section, area, inertia):
    resistance = chi(sqrt(area * 235 / euler(inertia, 1000)), "c") * area * 235
    assert Checked(section=section, length="1 m", N_c_Ed="50 kN").utilisation == approx(50e3 / resistance)


@pytest.mark.parametrize(("weld", "curve"), [({"a_weld": 8}, "b"), ({"a_weld": 12}, "c"), ({}, "c")])
def test_thick_welds_lower_the_curve_of_a_stocky_box(weld, curve):
    plates = Plates((300, 0, 20), (40, 20, 280), (300, 280, 300))
    squash, box = plates.area * 235, shape("welded_box", h=300, b=300, t_w=20, t_f=20, **weld)
    resistance = chi(sqrt(squash / euler(plates.inertia, 9000)), curve) * squash
    assert Checked(section=box, length="9 m", N_c_Ed="1000 kN").utilisation == approx(1000e3 / resistance)


# Class 4


def test_a_slender_channel_is_bent_by_the_shift_of_its_centroid():
    web, outstand = 290 * kept(58, 355, outstand=False), 95 * kept(19, 355, outstand=True)
    gross, left = Plates((300, 0, 5), (10, 5, 100)), Plates((web + 10, 0, 5), (10, 5, 5 + outstand))
    channel = shape("channel", h=300, b=100, t_w=5, t_f=5, r=0)
    strut = Checked(section=channel, steel="S355", length="1 m", N_c_Ed="200 kN")
    assert strut["A_eff"] == approx(left.area)
    assert strut["dM_z"] == approx(200e3 * abs(left.centroid - gross.centroid))
    assert {"effective_section", "beam_column_y", "beam_column_z"} <= set(strut.checks)


def test_a_slender_girder_with_unequal_flanges_in_compression():
    half, top = 470 * kept(940 / 8, 355, outstand=False), 8 + 392 * kept(196 / 12, 355, outstand=True)
    gross = Plates((200, 0, 20), (8, 20, 960), (400, 960, 972))
    left = Plates((200, 0, 20), (8, 20, 20 + half), (8, 960 - half, 960), (top, 960, 972))
    girder = shape("welded_I", h=972, b=400, t_w=8, t_f=12, b_bottom=200, t_bottom=20)
    strut = Checked(section=girder, steel="S355", N_c_Ed="500 kN")
    assert [strut["A_eff"], strut["e_N_y"]] == approx([left.area, abs(left.centroid - gross.centroid)])


def test_a_slender_angle_loses_the_tips_of_its_legs():
    leg = 150 * kept(150 / 8, 355, outstand=True)
    gross, left = Plates((150, 0, 8), (8, 8, 150)), Plates((leg, 0, 8), (8, 8, leg))
    angle = shape("angle", h=150, b=150, t=8, r=0)
    strut = Checked(section=angle, steel="S355", length="1 m", end_connection="concentric", N_c_Ed="50 kN")
    shift = gross.centroid - left.centroid
    assert [strut["A_eff"], strut["e_N_y"], strut["e_N_z"]] == approx([left.area, shift, shift])


@pytest.mark.parametrize("seed", range(20))
def test_the_effective_modulus_of_a_tee_is_a_lower_bound(seed):
    rng = random.Random(seed)
    stem, b, t_w, t_f = (
        rng.randrange(150, 400),
        rng.randrange(100, 300),
        rng.randint(4, 8),
        rng.randint(6, 25),
    )
    tee = shape("welded_tee", h=stem + t_f, b=b, t_w=t_w, t_f=t_f)
    beam = Checked(section=tee, steel="S355", length="1 m", M_y_Ed="1 kNm", compression_flange="bottom")
    left = Plates((t_w, stem * (1 - kept(stem / t_w, 355, outstand=True)), stem), (b, stem, stem + t_f))
    assert beam["W_eff_y"] <= left.elastic


@pytest.mark.parametrize("interaction", ["annex_B", "general"])
def test_a_slight_moment_does_not_turn_the_offset_the_better_way_up(interaction):
    # The stem loses its tip, so the force lies on the stem's side of what is left, and compresses the stem.
    keys = {"section": "T IPE 600", "steel": "S355", "length": "3 m", "N_c_Ed": "620 kN"}
    bent = {"M_y_Ed": "0.001 kNm", "interaction": interaction}
    top, bottom = (Checked(**keys, **bent, compression_flange=side) for side in ("top", "bottom"))
    assert top.utilisation == approx(bottom.utilisation, rel=1e-3)
    assert used(top, "beam_column_y") >= used(Checked(**keys), "beam_column_y")


# Bending and shear

STOCKY = [
    (shape("channel", h=200, b=80, t_w=8, t_f=12, r=0), Plates((80, 0, 12), (8, 12, 188), (80, 188, 200))),
    (shape("welded_tee", h=100, b=100, t_w=12, t_f=12), Plates((12, 0, 88), (100, 88, 100))),
    (shape("welded_box", h=300, b=200, t_w=10, t_f=15), Plates((200, 0, 15), (20, 15, 285), (200, 285, 300))),
    (
        shape("welded_I", h=400, b=250, t_w=14, t_f=20, b_bottom=150),
        Plates((150, 0, 20), (14, 20, 380), (250, 380, 400)),
    ),
    ("FL 200x20", Plates((20, 0, 200))),
]


@pytest.mark.parametrize(("section", "plates"), STOCKY)
def test_a_stocky_section_yields_in_tension_and_bends_plastically(section, plates):
    assert Checked(section=section, N_t_Ed="100 kN").utilisation == approx(100e3 / (plates.area * 235))
    for elastic, modulus in ((False, plates.plastic), (True, plates.elastic)):
        beam = Checked(section=section, M_y_Ed="5 kNm", lateral_restraint="continuous", elastic=elastic)
        assert beam.utilisation == approx(5e6 / (modulus * 235), rel=1e-5)


@pytest.mark.parametrize(("section", "plates"), [STOCKY[0], STOCKY[1], STOCKY[3]])
def test_tension_and_bending_add_where_the_standard_has_no_curve(section, plates):
    held = {"lateral_restraint": "continuous", "end_connection": "concentric"}
    tie = Checked(section=section, N_t_Ed="200 kN", M_y_Ed="5 kNm", **held)
    assert tie.utilisation == approx((200e3 / plates.area + 5e6 / plates.plastic) / 235, rel=1e-5)


def test_a_flat_in_tension_bends_on_what_the_force_leaves():
    tie = Checked(section="FL 200x20", N_t_Ed="470 kN", M_y_Ed="20 kNm", lateral_restraint="continuous")
    assert tie["M_N_y_Rd"] == approx(Plates((20, 0, 50), (20, 150, 200)).plastic * 235)


@pytest.mark.parametrize(("depth", "share"), [(250, 1 / 4), (280, 1 / 4), (290, 1 / 6), (700, 1 / 6)])
def test_a_deep_flat_is_not_plastic(depth, share):
    # Table 5.2, tip in tension, with alpha = 0.5: class 2 ends at c / t = 28.3.
    beam = Checked(section=f"FL {depth}x10", M_y_Ed="10 kNm", lateral_restraint="continuous")
    assert beam["M_c_y_Rd"] == approx(share * 10 * depth**2 * 235)


def test_an_angle_bends_about_both_principal_axes():
    # L 80x80x10 from the Blue Book. With a square toe, its inner corner is the most stressed point.
    u, v = ((10 - 23.4) + (80 - 23.4)) / sqrt(2), (80 - 10) / sqrt(2)
    stress = 1e6 / sqrt(2) * (v / 139e4 + u / 36.4e4)
    beam = Checked(section="L 80x80x10", length="1 m", M_y_Ed="1 kNm")
    assert 1e6 / 15.4e3 < used(beam, "bending_y") * 235 <= stress


def test_two_angles_with_no_packs_do_not_bend_sideways_as_one():
    # The Blue Book gives one L 80x80x10 a modulus of 15.4 cm3, if it is held to bend about z-z.
    keys = {"section": "2L 80x80x10/30", "length": "1 m", "M_z_Ed": "3 kNm", "diagram_z": "udl"}
    assert Checked(**keys)["M_c_z_Rd"] <= 2 * 15.4e3 * 235
    together = 2 * (87.5e4 + 1510 * (23.4 + 15) ** 2) / 95
    assert Checked(**keys, a_pack="200 mm")["M_c_z_Rd"] == approx(together * 235, rel=0.01)
    tie = Checked(**keys, N_t_Ed="300 kN", end_connection="concentric")
    assert tie.utilisation >= (300e3 / 3020 + 3e6 / (2 * 15.4e3)) / 235


@pytest.mark.parametrize(
    ("section", "area"),
    [
        (shape("channel", h=200, b=80, t_w=8, t_f=12, r=0), 176 * 8 + 8 * 12),
        (shape("rolled_tee", h=100, b=100, t_w=12, t_f=12, r=0), 88 * 12 + 12 * 12 / 2),
        (shape("welded_tee", h=100, b=100, t_w=12, t_f=12), 12 * 94),
        (shape("welded_box", h=300, b=200, t_w=10, t_f=15), 1.2 * 2 * 270 * 10),
        ("FL 200x20", 4000 / 1.5),
        ("RD 40", pi * 400 * 3 / 4),
    ],
)
def test_shear_areas(section, area):
    # 6.2.6(3), and for the bars the peak of the elastic parabola.
    assert Checked(section=section, V_z_Ed="50 kN").utilisation == approx(50e3 * sqrt(3) / (area * 235))


def test_a_channel_under_compression_and_both_moments():
    # (6.61) and (6.62) with the elastic factors of Tables B.1 and B.2, under uniform moments.
    about_y, about_z = STOCKY[0][1], Plates((200, 0, 8), (24, 8, 80))
    squash, critical = about_y.area * 235, 90e6
    column = Checked(
        section=STOCKY[0][0],
        length="2 m",
        N_c_Ed="100 kN",
        M_y_Ed="10 kNm",
        M_z_Ed="1 kNm",
        given={"M_cr": "90 kNm"},
    )
    slender_y, slender_z = (sqrt(squash / euler(plates.inertia, 2000)) for plates in (about_y, about_z))
    n_y, n_z = (100e3 / (chi(slenderness, "c") * squash) for slenderness in (slender_y, slender_z))
    m_y = 10e6 / (chi(sqrt(about_y.plastic * 235 / critical), "d") * about_y.elastic * 235)
    m_z = (1 + 0.6 * min(slender_z, 1) * n_z) * 1e6 / (about_z.elastic * 235)
    assert used(column, "beam_column_y") == approx(n_y + (1 + 0.6 * slender_y * n_y) * m_y + m_z)
    assert used(column, "beam_column_z") == approx(
        n_z + (1 - 0.05 * min(slender_z, 1) * n_z / 0.75) * m_y + m_z
    )


# Any shape under any forces

SECTIONS = [section for section, _ in STOCKY] + [
    "UPN 200",
    "T IPE 600",
    "T HEB 200",
    "L 150x75x10",
    "L 80x80x10",
    "2L 100x100x10/12",
    "RD 60",
    shape("channel", h=300, b=100, t_w=5, t_f=5, r=5),
    shape("welded_box", h=600, b=400, t_w=5, t_f=8),
    shape("welded_I", h=900, b=400, t_w=6, t_f=12, b_bottom=200),
]
FORCES = {"N_c_Ed": "kN", "V_z_Ed": "kN", "V_y_Ed": "kN", "M_y_Ed": "kNm", "M_z_Ed": "kNm", "T_Ed": "kNm"}


@pytest.mark.parametrize("seed", range(90))
def test_one_more_force_never_helps(seed):
    rng, section = random.Random(seed), SECTIONS[seed % len(SECTIONS)]
    keys = {
        "section": section,
        "steel": rng.choice(["S235", "S460"]),
        "length": f"{rng.uniform(0.5, 3):.1f} m",
    }
    if str(section).startswith(("L", "2L")):
        keys["end_connection"] = "concentric"
    *names, last = rng.sample(list(FORCES), rng.randint(2, 4))
    sizes = {name: rng.uniform(5, 60) * {"M": 0.05, "T": 0.005}.get(name[0], 1) for name in FORCES}
    keys |= {name: f"{sizes[name]:.3f} {FORCES[name]}" for name in names}
    before, after = Checked(**keys), Checked(**keys, **{last: f"{sizes[last]:.3f} {FORCES[last]}"})
    if after.status == "pass":
        assert before.status == "pass"
        assert after.utilisation >= before.utilisation * (1 - 1e-9)
