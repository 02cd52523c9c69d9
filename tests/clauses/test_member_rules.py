"""Rows and branches of the member rules that ordinary designs seldom take, given their inputs in N and mm.

Tables, figures and equations are those of EN 1993-1-1 unless another source is named.
"""

from functools import cache
from math import pi, sqrt

import pytest
from pytest import approx

from codecheck import load_registry
from codecheck.engine import Calculation, NoValue, Origin, Status
from tests.support import Checked

EPSILON = sqrt(235 / 355)
registry = cache(load_registry)


def worked(*annex, **inputs):
    numbers = {name: given if isinstance(given, str) else float(given) for name, given in inputs.items()}
    return Calculation(registry("EN1993", *annex), {Origin.INPUT: numbers})


def values(calculation, names):
    return tuple(calculation.value(name) for name in names.split())


def refusal(calculation, name):
    with pytest.raises(NoValue) as error:
        calculation.value(name)
    assert error.value.stop.status == Status.NOT_COVERED
    return str(error.value)


# Read from the page: f_y and f_u up to 40 mm, then up to 80 mm.
TABLE_3_1 = {
    "rolled": {
        "S235": (235, 360, 215, 360),
        "S275": (275, 430, 255, 410),
        "S355": (355, 490, 335, 470),
        "S450": (440, 550, 410, 550),
        "S275N": (275, 390, 255, 370),
        "S355N": (355, 490, 335, 470),
        "S420N": (420, 520, 390, 520),
        "S460N": (460, 540, 430, 540),
        "S275M": (275, 370, 255, 360),
        "S355M": (355, 470, 335, 450),
        "S420M": (420, 520, 390, 500),
        "S460M": (460, 540, 430, 530),
        "S235W": (235, 360, 215, 340),
        "S355W": (355, 490, 335, 490),
        "S460Q": (460, 570, 440, 550),
    },
    "hot": {
        "S235": (235, 360, 215, 340),
        "S275": (275, 430, 255, 410),
        "S355": (355, 510, 335, 490),
        "S275N": (275, 390, 255, 370),
        "S355N": (355, 490, 335, 470),
        "S420N": (420, 540, 390, 520),
        "S460N": (460, 560, 430, 550),
    },
    "cold": {
        "S235": (235, 360),
        "S275": (275, 430),
        "S355": (355, 510),
        "S275N": (275, 370),
        "S355N": (355, 470),
        "S460N": (460, 550),
        "S275M": (275, 360),
        "S355M": (355, 470),
        "S420M": (420, 500),
        "S460M": (460, 530),
    },
}


@pytest.mark.parametrize("fabrication", TABLE_3_1)
def test_table_3_1_at_the_edges_of_its_columns(fabrication):
    for grade, row in TABLE_3_1[fabrication].items():
        for t, printed in ((40, row[:2]), (40.5, row[2:]), (80, row[2:]), (80.5, ())):
            steel = worked(fabrication=fabrication, grade=grade, t_max=t)
            if printed:
                assert values(steel, "f_y f_u") == printed, (grade, t)
            else:
                assert "does not list" in refusal(steel, "f_y")


@pytest.mark.parametrize(("former", "grade"), [("Fe360", "S235"), ("Fe430", "S275")])
def test_a_former_grade_has_the_strengths_of_its_successor_in_table_3_1(former, grade):
    steel = worked(fabrication="rolled", grade=former, t_max=40)
    assert values(steel, "f_y f_u") == TABLE_3_1["rolled"][grade][:2]


@pytest.mark.parametrize(
    ("grade", "strengths"),
    [("S275", (275, 265, 255, 245, 235, 225)), ("S460", (460, 440, 430, 410, 400, 385))],
)
def test_uk_yield_strengths_step_down_with_thickness(grade, strengths):
    # Second-hand: the notes to the Steel for Life Blue Book.
    edges = (3, 16, 40, 63, 80, 100, 150)
    for above, up_to, f_y in zip(edges[:-1], edges[1:], strengths, strict=True):
        for t in (above + 0.5, up_to):
            assert worked("UK", fabrication="rolled", grade=grade, t_max=t).value("f_y") == f_y


def test_finnish_partial_factors():
    # Second-hand. They equal the recommended values.
    assert values(worked("FI-factors"), "gamma_M0 gamma_M1 gamma_M2") == (1.0, 1.0, 1.25)


def test_combination_factors():
    # EN 1990 Table A1.1, second-hand: as other programs transcribe it.
    table = {"lorries": (0.7, 0.5, 0.3), "snow_high": (0.7, 0.5, 0.2), "temperature": (0.6, 0.5, 0)}
    assert {kind: values(worked(action_kind=kind), "psi_0 psi_1 psi_2") for kind in table} == table
    # From the same transcriptions: of these, the UK changes only wind, from 0.6.
    uk = {"storage": 1.0, "snow": 0.5, "wind": 0.5, "temperature": 0.6}
    assert {kind: worked("UK", action_kind=kind).value("psi_0") for kind in uk} == uk


def test_second_order_analysis_serves_up_to_the_critical_load():
    # By hand: the amplification 1 / (1 - 1 / alpha_cr) has its pole at 1.
    assert worked(analysis="second_order").value("alpha_cr_min") == 1


@pytest.mark.parametrize(("H_Ed", "design"), [(150e3, 150e3), (149e3, 154e3)])
def test_sway_imperfection_is_dropped_from_15_percent_of_the_vertical_load(H_Ed, design):
    # (5.7), with 5 kN of imperfection and the amplifier 1 / (1 - 1/5) of (5.4).
    storey = worked(analysis="amplified", alpha_cr=5, H_Ed=H_Ed, V_storey_Ed=1e6, H_phi=5e3)
    assert storey.value("H_design") == approx(1.25 * design)


@pytest.mark.parametrize(("share", "bow"), [(0.99, "negligible"), (1.01, "needed")])
def test_a_bow_is_needed_past_the_slenderness_of_5_8(share, bow):
    A, I_y, L, f_y = 5000, 2e7, 8000, 355
    slenderness = L / sqrt(I_y / A) / (pi * sqrt(210000 / f_y))
    N = share * A * f_y * (0.5 / slenderness) ** 2
    column = worked(analysis="second_order", N_c_Ed=N, N_cr_column=pi**2 * 210000 * I_y / L**2)
    assert column.value("bow") == bow


@pytest.mark.parametrize(
    ("analysis", "ratios"), [("elastic", (350, 300, 250, 200, 150)), ("plastic", (300, 250, 200, 150, 100))]
)
def test_bows_of_table_5_1(analysis, ratios):
    for curve, ratio in zip(("a0", "a", "b", "c", "d"), ratios, strict=True):
        column = worked(global_analysis=analysis, curve_frame=curve, L=4200)
        assert column.value("e_0_frame") == approx(4200 / ratio)


def test_a_stocky_frame_has_no_modal_imperfection():
    # (5.10) falls to zero at 0.2 and is not given below it.
    assert worked(lambda_frame=0.15).value("e_0_mode") == 0


@pytest.mark.parametrize(("psi", "limit"), [(-1, 124), (-2.25, 302.25)])
def test_class_3_limit_of_a_web_mostly_in_tension(psi, limit):
    # Table 5.2: at -1 the limit for bending, and 62 x 3.25 x 1.5.
    assert worked(stress_w="combined", psi_w=psi, f_y=355).value("ct_w_3") == approx(limit * EPSILON)


@pytest.mark.parametrize(("dt", "expected"), [(59, 3), (60, 4)])
def test_elastic_verification_leaves_a_thin_tube_in_class_4(dt, expected):
    # Table 5.2: 90 epsilon^2 = 59.6.
    assert worked(shape="CHS", elastic="yes", dt=dt, f_y=355).value("section_class") == expected


def test_hogging_deducts_the_holes_of_the_top_flange():
    # 6.2.5(4) concerns the tension flange.
    beam = worked(shape="I", compression_flange="bottom", reversal="no", dA_top=440, dA_bottom=880)
    assert beam.value("dA_ft") == 440


def test_curves_of_table_6_2_for_thick_flanges():
    heavy = {"shape": "I", "fabrication": "rolled", "h": 540, "b": 450, "t_f": 101}
    assert values(worked(**heavy, grade="S355", f_y=295), "curve_y curve_z") == ("d", "d")
    assert values(worked(**heavy, grade="S460", f_y=385), "curve_y curve_z") == ("c", "c")
    welded = worked(shape="mono", fabrication="welded", t_f=20, t_bottom=41)
    assert values(welded, "curve_y curve_z") == ("c", "d")


@pytest.mark.parametrize(("h", "curve"), [(400, "c"), (401, "d")])
def test_unequal_flanges_take_the_welded_curves_of_table_6_4_by_the_narrower(h, curve):
    beam = worked(shape="mono", fabrication="welded", ltb_curves="general", h=h, b=300, b_bottom=200)
    assert beam.value("curve_LT") == curve


def test_table_6_5_has_no_hollow_sections():
    tube = worked(shape="RHS", fabrication="hot", ltb_curves="rolled", h=200, b=100)
    assert "no curve" in refusal(tube, "curve_LT")


@pytest.mark.parametrize(
    ("axis", "chord", "to_face"),
    [
        ("z", {"shape": "flat", "h": 100, "t": 12}, 6),
        ("z", {"shape": "I", "h": 200, "b": 100}, 50),
        ("z", {"shape": "double_angle", "h": 100, "b": 65}, 65),
        ("y", {"shape": "I", "h": 200, "b": 100}, 100),
        ("y", {"shape": "tee", "h": 100, "e_z": 27}, 27),
        # Which flanges meet is not stated, so the heavier ones, which leave the wider gap.
        ("y", {"shape": "mono", "h": 300, "e_z": 110}, 110),
        ("y", {"shape": "mono", "h": 300, "e_z": 190}, 110),
        ("y", {"shape": "CHS", "d": 76}, 38),
    ],
)
def test_the_gap_between_packed_chords(axis, chord, to_face):
    # By hand: two chords set 10 mm apart, each with its centroid `to_face` behind its inner face.
    pair = worked(chord_axis=axis, h_0=to_face + 10 + to_face, **chord)
    assert pair.value("gap_packed") == approx(10)


def test_the_chords_of_a_slender_battened_member_add_no_stiffness_of_their_own():
    # Table 6.8.
    assert [worked(lambda_built=each).value("mu_built") for each in (120, 150, 200)] == approx([0.4, 0, 0])


def test_annex_a_keeps_c_my_0_when_a_lt_is_zero():
    # Table A.1: sqrt(epsilon_y) a_LT is zero however small the axial force.
    beam = worked(factors="annex_A", ltb="yes", lambda_0=0.5, lambda_0_lim=0.2, N_c_Ed=0, a_LT=0, C_my_0=0.79)
    assert beam.value("C_my") == 0.79


def test_a_welded_beam_must_state_its_distortional_stiffness():
    assert "state C_theta_D" in refusal(worked(fabrication="welded", C_theta_R=5e4), "C_theta_k")


def test_stable_length_under_a_curved_moment_diagram():
    # (BB.15): R = 1, 0.9, 0.6, 0.2 and a negative one, left out. (BB.14): 12 / (1 + 2.7 + 2.4 + 0.6). (BB.8).
    moments = {f"M_{n}": 355e6 * R for n, R in enumerate((1, 0.9, 0.6, 0.2, -0.3), 1)}
    segment = worked(**moments, W_pl_y=1e6, f_y=355, N_c_Ed=0, a_purlin=300, L_k=3000)
    assert segment.value("L_s") == approx(3000 * sqrt(12 / 6.7))


@pytest.mark.parametrize(("L_h", "moment"), [(400, 440), (1200, 320), (2500, 150), (3900, -40)])
def test_the_moment_at_a_haunchs_toe(L_h, moment):
    # By hand, on straight lines between ordinates 1 m apart.
    moments = {f"M_{n}": 1e6 * M for n, M in enumerate((500, 350, 200, 100, -500 / 9), 1)}
    assert worked(**moments, L_t=4000, L_h=L_h).value("M_toe") == approx(1e6 * moment)


def test_beta_t_needs_an_end_that_compresses_the_free_flange():
    # Both cases of Figure BB.4, and one that it does not have.
    assert worked(M_1=200e6, M_5=-100e6).value("beta_t") == -0.5
    assert worked(M_1=-200e6, M_5=100e6).value("beta_t") == -1
    assert "Neither end moment" in refusal(worked(M_1=-200e6, M_5=-100e6), "beta_t")


def outstand_share(ct):
    """EN 1993-1-5 (4.3) in uniform compression."""
    slenderness = ct / (28.4 * EPSILON * sqrt(0.43))
    return (slenderness - 0.188) / slenderness**2


def tee_modulus(b, t_w):
    """From two rectangles: a flange 8 thick on a stem 200 long."""
    parts = ((8 * b, 4, 8), (200 * t_w, 108, 200))
    centroid = sum(area * z for area, z, _ in parts) / sum(area for area, _, _ in parts)
    return sum(area * ((z - centroid) ** 2 + depth**2 / 12) for area, z, depth in parts) / (208 - centroid)


@pytest.mark.parametrize(("t_w", "class_w", "governing"), [(10, 3, 145 / 8), (2, 4, 200 / 2)])
def test_a_tee_with_a_slender_compressed_flange(t_w, class_w, governing):
    # The standard has no closed form. The bound takes class 4 parts only, and lies below the cut section.
    gross = tee_modulus(290 + t_w, t_w)
    stem = {"stress_w": "tip_in_tension", "class_w": class_w, "ct_w": 200 / t_w}
    modulus = worked(shape="tee", f_y=355, ct_f=145 / 8, W_el_y=gross, **stem).value("W_eff_y")
    assert modulus == approx(outstand_share(governing) ** 2 * gross)
    assert modulus < tee_modulus(290 * outstand_share(145 / 8) + t_w, t_w)


def test_a_doubly_symmetric_section_keeps_its_centroid_in_compression():
    assert values(worked(shape="I"), "e_N_y e_N_z") == (0, 0)


@pytest.mark.parametrize(("b", "m_1"), [(100, 20), (200, 31)])
def test_a_channels_flange_helps_its_web_on_one_side_only(b, m_1):
    # By hand: b_f / t_w, with b_f at most the web and one outstand of 15 epsilon t_f, 5 + 150 mm.
    assert worked(shape="channel", b=b, t_w=5, t_f=10, f_y=235).value("m_1") == approx(m_1)


def test_a_uniform_moment_implies_no_shear():
    # Statics: V = dM/dx.
    assert worked(diagram_y="uniform", M_y_Ed=1e8, L=4000).value("V_M_z") == 0


def test_a_cantilevers_effective_length_may_exceed_its_length_but_not_fall_short():
    cantilever = {"shape": "I", "supports": "cantilever", "L": 3000}
    assert worked(**cantilever, L_LT=7500).value("M_cr_route") == "lesser"
    assert "must be its length" in refusal(worked(**cantilever, L_LT=2400), "M_cr_route")


@pytest.mark.parametrize("supports", ["fixed", "propped"])
def test_a_fixed_end_undoes_a_restraint_at_the_top(supports):
    # Statics: a fixed end hogs, so the free bottom flange is compressed there.
    keys = {
        "lateral_restraint": "top_flange",
        "compression_flange": "top",
        "M_y_Ed": "150 kNm",
        "length": "9 m",
    }
    assert Checked(**keys, supports="simple").status == "pass"
    assert Checked(**keys, supports=supports).checks["lateral_torsional_buckling"]["status"] == "fail"
