"""Torsion of open sections, and elastic verification. Expected values are derived here."""

from math import pi, sqrt

import numpy as np
import pytest
from pytest import approx

from tests.analysis.beam_elements import critical_factor
from tests.elements.member.girder import GIRDER, GROSS, I_T, I_W, holes
from tests.elements.member.shapes import E, G, Plates, shape, used
from tests.support import Checked

TAU = 235 / sqrt(3)
EFFECTS = ("T_t_Ed", "T_w_Ed", "B_Ed", "phi_T")


def twisted(source, length, steps=400):
    """The largest effects of a unit torque, from G I_t y - E I_w y'' = T by differences, with y the rate of twist.

    A span between forks is solved over one half, since its middle cannot warp.
    """
    span = length if source in ("constant", "fixed_end") else length / 2
    x, step = np.linspace(0, span, steps + 1, retstep=True)
    torque = 1 - x / span if source == "udl" else np.ones_like(x)
    second = (np.eye(steps + 1, k=1) - 2 * np.eye(steps + 1) + np.eye(steps + 1, k=-1)) / step**2
    second[0, 1] *= 2
    second[-1, -2] *= 2
    matrix, free = G * I_T * np.eye(steps + 1) - E * I_W * second, steps + (source == "constant")
    rate = np.zeros_like(x)
    rate[:free] = np.linalg.solve(matrix[:free, :free], torque[:free])
    st_venant, bimoment = G * I_T * rate, E * I_W * np.gradient(rate, step, edge_order=2)
    return [max(st_venant), max(abs(torque - st_venant)), max(abs(bimoment)), np.trapezoid(rate, x)]


@pytest.mark.parametrize("length", [1000, 5000, 15000])
@pytest.mark.parametrize("source", ["point", "udl", "fixed_end", "constant"])
def test_the_split_of_a_torque_solves_the_differential_equation(source, length):
    keys = {"section": GIRDER, "length": f"{length} mm", "T_Ed": "1 kNm", "M_y_Ed": "1 kNm"}
    stated, unstated = Checked(**keys, torsion=source), Checked(**keys)
    for name, effect in zip(EFFECTS, twisted(source, length), strict=True):
        assert stated[name] / 1e6 == approx(effect, rel=1e-3, abs=0 if name == "phi_T" else 1e-4)
        assert unstated[name] >= stated[name]


def test_warping_bends_each_flange_in_its_own_plane():
    st_venant, warping, bimoment, _ = (2e6 * effect for effect in twisted("point", 5000))
    beam = Checked(section=GIRDER, T_Ed="2 kNm", torsion="point")
    stresses = [st_venant * 15 / I_T, 1.5 * warping / 385 / 3000, bimoment / 385 / (15 * 200**2 / 6)]
    assert [beam["tau_t_Ed"], beam["tau_w_Ed"], beam["sigma_w_Ed"]] == approx(stresses, rel=1e-3)
    assert used(beam, "warping_torsion") == approx(
        (stresses[2] / 235) ** 2 + (sum(stresses[:2]) / TAU) ** 2, rel=1e-3
    )


def test_the_warping_stresses_of_a_thin_channel():
    # Sectorial co-ordinates of the centre lines. The walls' own thickness is worth under 1 % here.
    h, b, t = 300, 100, 2
    centre = 3 * b**2 / (6 * b + h)
    i_w = t * b**3 * h**2 * (3 * b + 2 * h) / (12 * (6 * b + h))
    tip = h * (b - centre) / 2
    beam = Checked(section=shape("channel", h=h + t, b=b + t / 2, t_w=t, t_f=t, r=0), T_Ed="0.01 kNm")
    assert beam["sigma_w_Ed"] == approx(beam["B_Ed"] * tip / i_w, rel=0.01)
    assert beam["tau_w_Ed"] == approx(1e4 * tip * (b - centre) / 2 / i_w, rel=0.01)


def test_the_smaller_of_two_flanges_has_the_greater_warping_stress():
    beam = Checked(section=shape("welded_I", h=400, b=300, t_w=10, t_f=20, b_bottom=150), T_Ed="1 kNm")
    assert beam["sigma_w_Ed"] == approx(beam["B_Ed"] / 380 / (20 * 150**2 / 6))


@pytest.mark.parametrize(
    ("section", "modulus"),
    [
        ("RD 40", pi * 40**3 / 16),
        (shape("welded_box", h=300, b=200, t_w=10, t_f=15), 2 * 190 * 285 * 10),
        (shape("welded_tee", h=100, b=100, t_w=8, t_f=12), (100 * 12**3 + 88 * 8**3) / 3 / 12),
    ],
)
def test_sections_that_do_not_warp(section, modulus):
    assert Checked(section=section, T_Ed="0.3 kNm")["T_Rd"] == approx(modulus * TAU)


@pytest.mark.parametrize(("width", "factor"), [(20, 0.208), (40, 0.246), (100, 0.291), (200, 0.312)])
def test_a_flat_is_no_stronger_than_st_venant_found(width, factor):
    # The classical factors k of T = k h t^2 tau, printed to three places.
    assert Checked(section=f"FL {width}x20", T_Ed="0.1 kNm")["T_Rd"] <= (factor + 5e-4) * width * 400 * TAU


def test_torsion_lowers_the_shear_resistance():
    # (6.26) and (6.27), with the stress in the web.
    beam = Checked(section=GIRDER, T_Ed="2 kNm", torsion="constant", V_z_Ed="100 kN")
    assert beam["V_c_z_Rd"] == approx(sqrt(1 - 2e6 * 10 / I_T / (1.25 * TAU)) * 1.2 * 3700 * TAU)
    channel = Checked(
        section=shape("channel", h=200, b=80, t_w=8, t_f=12, r=0), T_Ed="0.5 kNm", V_z_Ed="50 kN"
    )
    left = sqrt(1 - channel["tau_t_Ed"] * 8 / 12 / (1.25 * TAU)) - channel["tau_w_Ed"] / TAU
    assert channel["V_c_z_Rd"] == approx(left * 188 * 8 * TAU)


def test_buckling_amplifies_the_twist():
    _, _, bimoment, twist = (1e6 * effect for effect in twisted("point", 5000))
    beam = Checked(section=GIRDER, T_Ed="1 kNm", torsion="point", M_y_Ed="100 kNm", given={"M_cr": "400 kNm"})
    warping = bimoment / 385 / (15 * 200**2 / 6) / 235
    sideways = twist * 100e6 / (Plates((30, -100, 100), (370, -5, 5)).plastic * 235)
    extra = used(beam, "buckling_with_torsion") - used(beam, "lateral_torsional_buckling")
    assert extra == approx((0.7 * warping + sideways) / (1 - 100 / 400), rel=1e-3)


def test_twist_grows_without_bound_at_the_coupled_critical_force():
    girder = shape("welded_I", h=400, b=300, t_w=14, t_f=20, b_bottom=150)
    strut = Checked(section=girder, N_c_Ed="900 kN", T_Ed="1 kNm", given={"N_cr_TF": "2700 kN"})
    assert strut["k_alpha"] == approx(1.5)


def test_holes_count_under_torsion():
    keys = {"section": GIRDER, "lateral_restraint": "continuous", "T_Ed": "1.2 kNm", "torsion": "point"}
    keys |= {"steel": "S355", "M_y_Ed": "300 kNm"}
    drilled = Checked(**keys, holes=[holes("flanges", 26, -60, 60)])
    assert Checked(**keys).status == "pass"
    assert used(drilled, "net_section") < 1
    assert (
        used(drilled, "warping_torsion") > (used(drilled, "net_section") + drilled["sigma_w_Ed"] / 355) ** 2
    )
    assert drilled.status == "fail"


def test_warping_of_a_slender_flange_is_not_covered():
    assert (
        Checked(section=shape("welded_I", h=400, b=350, t_w=10, t_f=8), T_Ed="0.2 kNm").status
        == "not_covered"
    )


# Elastic verification


def test_the_yield_criterion_at_the_edge_of_a_web():
    beam = Checked(section=GIRDER, elastic=True, N_t_Ed="200 kN", M_y_Ed="150 kNm", V_z_Ed="200 kN")
    direct, shear = 200e3 / GROSS.area + 150e6 * 185 / GROSS.inertia, 200e3 / 3700
    assert used(beam, "yield_criterion") == approx((direct**2 + 3 * shear**2) / 235**2)


def test_small_flanges_leave_the_peak_of_the_elastic_shear_stress():
    plates = Plates((100, 0, 10), (12, 10, 390), (100, 390, 400))
    beam = Checked(section=shape("welded_I", h=400, b=100, t_w=12, t_f=10), elastic=True, V_z_Ed="200 kN")
    assert beam.utilisation == approx(200e3 * (plates.plastic / 2) / (plates.inertia * 12) / TAU, rel=1e-6)


def test_elastic_shear_stresses_from_a_force_and_a_torque_add():
    # With equal thicknesses the web has the full St Venant stress. Here 0.6 and 0.5 of the strength.
    i_t = (2 * 200 + 276) * 12**3 / 3
    beam = Checked(
        section=shape("welded_I", h=300, b=200, t_w=12, t_f=12),
        elastic=True,
        V_z_Ed=f"{0.6 * TAU * 276 * 12} N",
        T_Ed=f"{0.5 * TAU * i_t / 12e6} kNm",
        torsion="constant",
    )
    assert beam.utilisation == approx(1.1**2)


def test_elastic_shear_stresses_along_both_axes_add_at_the_corner_of_a_box():
    # Thin walls have 0.75 V / (2 h t) at a corner, from each force: together 1.2 of the strength.
    force = f"{0.8 * TAU * 2 * 290 * 10} N"
    box = shape("welded_box", h=300, b=300, t_w=10, t_f=10)
    assert Checked(section=box, elastic=True, V_z_Ed=force).status == "pass"
    assert Checked(section=box, elastic=True, V_z_Ed=force, V_y_Ed=force).status == "fail"


def test_the_yield_criterion_includes_the_warping_stress():
    beam = Checked(
        section=GIRDER, elastic=True, M_y_Ed="50 kNm", V_z_Ed="50 kN", T_Ed="1 kNm", torsion="point"
    )
    warping = 1e6 * twisted("point", 5000)[2] / 385 / (15 * 200**2 / 6)
    assert beam["sigma_j_Ed"] == approx(50e6 / GROSS.elastic + warping, rel=1e-3)


def test_a_local_force_and_shear_yield_a_web_together():
    beam = Checked(
        section=GIRDER, elastic=True, V_z_Ed="400 kN", F_z_Ed="200 kN", s_s="90 mm", bearing="by_shear"
    )
    assert used(beam, "yield_criterion") == approx((200**2 + 3 * (400e3 / 3700) ** 2) / 235**2)


def test_a_thin_channel_can_twist_under_a_minor_axis_moment():
    """Against beam elements, with the Wagner integral of the plates' centre lines."""
    channel = {"shape": "channel", "h": "203 mm", "b": "41.5 mm", "t_w": "3 mm", "t_f": "3 mm", "r": "0.1 mm"}
    keys = {"section": channel, "length": "8 m", "M_z_Ed": "0.01 kNm"}
    slight = Checked(**keys)
    h, b, t = 200, 40, 3
    e = b**2 / (h + 2 * b)
    I_y, I_z = t * h**2 * (h + 6 * b) / 12, 2 * t * b**3 / 3 - t * (h + 2 * b) * e**2
    integral = t * (e * h**3 / 6 - e**3 * h + ((b - e) ** 4 - e**4) / 2)
    y_j = e + 3 * b**2 / (h + 6 * b) + integral / (2 * I_z)
    I_w = t * b**3 * h**2 * (2 * h + 3 * b) / (12 * (h + 6 * b))
    beam = {"L": 8000, "E": 210e3, "G": 81e3, "I_z": I_y, "I_w": I_w, "I_t": (h + 2 * b) * t**3 / 3}
    critical = critical_factor(beam, lambda _: 1, z_j=-y_j)
    assert 1e4 / slight.checks["channel_twist"]["utilisation"] == approx(critical, rel=0.02)


def test_a_channel_near_that_moment_is_not_covered():
    heavy = {"section": "UPE 200", "steel": "S355", "length": "8 m", "M_z_Ed": "19 kNm"}
    assert Checked(**heavy).status == "not_covered"
    assert Checked(**heavy, L_cr_T="2 m").status == "pass"
    assert Checked(**heavy, lateral_restraint="continuous").status == "pass"


def test_the_flanges_of_a_box_take_their_own_stress_from_torsion():
    # (6.28) with Bredt's shear flow, T / (2 A_0).
    box = shape("welded_box", h=300, b=200, t_w=8, t_f=16)
    run = Checked(section=box, T_Ed="40 kNm", V_z_Ed="100 kN", V_y_Ed="100 kN")
    flow = 40e6 / (2 * 284 * 192)
    assert run["V_c_z_Rd"] == approx((1 - flow / 8 / TAU) * run["V_pl_z_Rd"])
    assert run["V_c_y_Rd"] == approx((1 - flow / 16 / TAU) * run["V_pl_y_Rd"])
