"""Built-up members, against 6.4 worked here by hand. Values are in N and mm."""

from math import hypot, pi, sqrt

import numpy as np
import pytest
from pytest import approx

import codecheck
from tests.elements.built_up.building import CASE, closely_spaced, column, laced, reduction
from tests.elements.member.beams import E, Run, one_element


def second_order_moment(I_eff, S_v, length=10e3):
    return (900e3 * length / 500 + 100e6) / (1 - 900e3 * length**2 / (pi**2 * E * I_eff) - 900e3 / S_v)


@pytest.mark.parametrize("system", ["laced_V", "laced_V_posts", "laced_N"])
def test_a_laced_column(system):
    """The shear stiffness is derived from the bars' stretch under a unit shear, not taken from Figure 6.9."""
    run = Run(laced(system))
    rise = 625 if system == "laced_V" else 1250
    diagonal = hypot(800, rise)
    drift = (diagonal / 800) ** 2 * diagonal / (2 * E * 1800) + (system == "laced_N") * 800 / (2 * E * 1000)
    moment = second_order_moment(2 * run["A"] * 400**2, rise / drift)
    chord, in_diagonal = 450e3 + moment / 800, (pi * moment / 10e3) * diagonal / (2 * 800)
    assert run["S_v"] == approx(rise / drift)
    assert run["N_ch_Ed"] == approx(chord)
    for axis, length, alpha in (("y", 10e3, 0.34), ("z", 1250, 0.49)):
        chi = reduction(pi**2 * E * run[f"I_{axis}"] / length**2, run["A"] * 355, alpha)
        assert run.ratio(f"flexural_buckling_{axis}", "chord") == approx(chord / (chi * run["A"] * 355))
    chi = reduction(pi**2 * E * (60 * 30**3 / 12) / diagonal**2, 1800 * 355, 0.49)
    assert run.ratio("flexural_buckling_z", "diagonal") == approx(in_diagonal / (chi * 1800 * 355))
    assert run.ratio("tension", "diagonal_in_tension") == approx(in_diagonal / (1800 * 355))


@pytest.mark.parametrize(("length", "planes"), [(6e3, 2), (14e3, 2), (6e3, 1)])
def test_a_battened_column(length, planes):
    keys = {"length": f"{length} mm", "h_0": "300 mm", "a": "900 mm", "planes": planes}
    run = Run(column("battened", battens="FL 200x12", **keys))
    A, I_ch, I_b = run["A"], max(run.values("I_ch")), 12 * 200**3 / 12
    mu = min(max(2 - length / sqrt(150**2 + I_ch / A) / 75, 0), 1)
    I_eff = 2 * A * 150**2 + 2 * mu * I_ch
    # A Vierendeel panel's sway, from the bending of its chords and battens.
    S_v = min(
        1 / (900**2 / (24 * E * I_ch) + 900 * 300 / (12 * E * planes * I_b)), 2 * pi**2 * E * I_ch / 900**2
    )
    moment = second_order_moment(I_eff, S_v, length)
    shear = pi * moment / length
    assert run["N_ch_Ed"] == approx(450e3 + moment * 150 * A / I_eff)
    assert run.values("M_z_Ed", "chord") == [approx(shear / 2 * 450)]
    assert run.values("V_z_Ed", "batten") == [approx(shear * 900 / 300 / planes)]
    assert run.values("M_y_Ed", "batten") == [approx(shear * 450 / planes)]


@pytest.mark.parametrize(
    "member",
    [
        closely_spaced("star", "L 150x150x10", 200),
        closely_spaced("packed", "T IPE 300", 200, chord_axis="y", h_0="76 mm"),
        laced(
            section="T IPE 300",
            chord_axis="y",
            planes=1,
            L_cr_out="3 m",
            case={"name": "ULS", "N_c_Ed": "100 kN"},
        ),
    ],
    ids=["star", "packed", "laced"],
)
def test_a_class_4_chord_buckles_laterally_over_the_length_that_is_free_to_twist(member):
    """The shift of its centroid bends it. Nothing holds these chords against twist within 3 m."""
    run = Run(member)
    assert run.status == "pass"
    assert set(run.values("L_LT", "chord")) == {3000}


def test_a_force_past_the_critical_one_fails():
    assert Run(laced(case={"name": "ULS", "N_c_Ed": "50000 kN"})).status == "fail"


def test_fewer_than_three_modules_are_not_covered():
    assert Run(laced(a="4 m")).status == "not_covered"


@pytest.mark.parametrize(("nodes", "factor"), [("aligned", 2), ("half_staggered", 1.28), ("staggered", 1.52)])
def test_four_chords_take_the_lengths_of_figure_6_8(nodes, factor):
    """The figure's staggered a is half a module."""
    run = Run(laced(section="L 120x120x12", chord_axis=None, chords=4, nodes=nodes))
    assert run["L_ch"] == approx(factor * 625)


def test_posts_leave_no_staggered_nodes():
    with pytest.raises(ValueError, match="laced_V only"):
        one_element(
            laced("laced_V_posts", section="L 120x120x12", chord_axis=None, chords=4, nodes="staggered")
        )


@pytest.mark.parametrize(("h", "b", "t"), [(100, 100, 10), (200, 100, 10), (150, 90, 10)])
def test_a_stars_least_radius(h, b, t):
    """From four rectangles about the heels. The fillets that they leave out change a radius by under 3 %."""
    tensor, area = np.zeros((2, 2)), t * (h + b - t)
    for (y_0, y_1), (z_0, z_1) in (((0, t), (0, h)), ((t, b), (0, t))):
        cross = (y_1**2 - y_0**2) * (z_1**2 - z_0**2) / 4
        tensor += [[(y_1**3 - y_0**3) * (z_1 - z_0) / 3, cross], [cross, (z_1**3 - z_0**3) * (y_1 - y_0) / 3]]
    least = sqrt(np.linalg.eigvalsh(tensor)[0] / area)
    run = Run(closely_spaced("star", f"L {h}x{b}x{t}", 100))
    assert run["i_built"] == approx(least / (1 if h == b else 1.15), rel=0.03)


def test_packed_channels_buckle_as_one_section():
    run = Run(closely_spaced("packed", "UPN 200", 600, chord_axis="z", h_0="52 mm"))
    A, I_z = 2 * run["A"], 2 * (run["I_z"] + run["A"] * 26**2)
    chi = reduction(pi**2 * E * I_z / 3000**2, A * 355, 0.49)
    assert run.ratio("flexural_buckling_z") == approx(600e3 / (chi * A * 355))
    assert run["a_max"] == approx(15 * 21.4, rel=5e-3)  # the tabulated i_z
    assert run.status == "pass"


def test_four_packed_angles_are_spaced_by_the_radius_of_one():
    run = Run(closely_spaced("packed", "2L 120x120x12", 600, chord_axis="y", h_0="80 mm", a="450 mm"))
    assert run["a_max"] == approx(15 * 23.5, rel=0.01)  # the tabulated i_v
    assert run.status == "fail"


def test_chords_that_are_far_apart_are_not_closely_spaced():
    run = Run(closely_spaced("packed", "UPN 200", 600, chord_axis="z", h_0="400 mm"))
    assert run.status == "not_covered"
    assert "battened" in run.reasons


def test_a_double_angle_chord_has_its_own_shear_stiffness():
    """The upper limit of (6.73), with the tabulated i_v of one angle."""
    run = Run(laced(section="2L 120x120x12", chord_axis="y"))
    assert run.values("S_v", "chord") == [approx(pi**2 * E * run["A"] * 23.5**2 / 1250**2, rel=0.01)]


@pytest.mark.parametrize(("given", "strength"), [({"gamma_M0": 1.25}, 355 / 1.25), ({"f_y": "200 MPa"}, 200)])
def test_a_given_strength_or_factor_reaches_the_lacing(given, strength):
    run = Run(laced(given=given))
    assert run.ratio("tension", "diagonal_in_tension") == approx(run["N_t_Ed"] / (1800 * strength))


def test_the_sheet_names_the_bars():
    sheet = Run(laced("laced_N")).result.to_html()
    assert "FL 60x30" in sheet
    assert "FL 40x25" in sheet


def test_sweep_reads_the_wholes_symbols_though_the_chord_governs():
    """By hand, with the tabulated area of the chord."""
    diagonal = hypot(800, 625)
    moment = second_order_moment(2 * 6434 * 400**2, E * 1800 * 1250 * 800**2 / diagonal**3)
    found = codecheck.sweep(one_element(laced()), {"a": "1250 mm"}, results=["M_II_Ed"]).to_dict()["sweep"]
    assert found["points"][0]["results"]["M_II_Ed"] == approx(moment, rel=1e-4)


def test_size_keeps_the_finish_of_hollow_lacing():
    design = one_element(laced(lacing="SHS 60x60x5", finish="hot"))
    assert codecheck.size(design, top=1).to_dict()["size"]["section"].startswith("HEA")


def test_verify_finds_a_part_by_its_name():
    """By hand: the diagonal is 1015 mm long, and 60 x 30 x 355 is 639 kN."""
    hand = {"d_lacing": "1015 mm", "diagonal.N_c_Rd": "639 kN", "chord.N_c_Rd": "639 kN"}
    case = codecheck.verify(one_element(laced(case=CASE | {"hand": hand}))).to_dict()["elements"][0]["cases"][
        0
    ]
    assert [line["verdict"] for line in case["hand"]] == ["correct", "correct", "error"]


def verdict(element):
    design = codecheck.Design(elements=[{"id": "C1", **element}])
    return codecheck.check(design).to_dict()["elements"][0]


def test_a_moment_with_no_shear_may_come_from_a_uniform_load():
    """A diagonal takes V d / (2 h_0), and V is 4 M / L where (6.70) has pi M / L."""
    length = hypot(800, 625)
    strut = reduction(pi**2 * E * 60 * 15**3 / 12 / length**2, 900 * 355, 0.49) * 900 * 355
    moment = 1.1 * (2 * 800 * strut / length) * 10e3 / 4
    case = {"name": "ULS", "N_c_Ed": "1 kN", "M_Ed": f"{moment / 1e6} kNm"}
    silent = verdict(laced(case=case, lacing="FL 60x15"))
    assert silent["status"] == "not_covered"
    assert "State cases.V_Ed." in silent["reason"]
    loaded = verdict(laced(case=case | {"V_Ed": f"{4 * moment / 10e3} N"}, lacing="FL 60x15"))
    assert loaded["utilisation"] == approx(1.1, rel=0.005)
    assert verdict(laced(case=case | {"V_Ed": "0 kN"}, lacing="FL 60x15"))["status"] == "pass"


def test_a_channel_in_the_lacing_may_be_joined_by_its_web():
    """A diagonal takes 158 kN. On the web's back, 14.5 mm off the centroid, that is over half of W_pl,z f_y."""
    case = {"name": "ULS", "N_c_Ed": "1 kN", "M_Ed": "100 kNm", "V_Ed": "250 kN"}
    silent = verdict(laced(case=case, lacing="UPN 80"))
    assert silent["status"] == "not_covered"
    assert "State end_connection." in silent["reason"]
    assert verdict(laced(case=case, lacing="UPN 80", end_connection="concentric"))["status"] == "pass"


@pytest.mark.parametrize("code", ["EN1993", "SY2020"])
def test_a_shear_is_not_taken_without_its_moment(code):
    """A central load with this shear gives 750 kNm. A chord then has 1000 + 750 / 0.8 kN, and buckles at 1770 kN."""

    def status(**forces):
        keys = laced(case={"name": "ULS", "N_c_Ed": "2000 kN", **forces}, lacing="FL 70x40", L_cr_out="5 m")
        return codecheck.check(codecheck.Design(code=code, elements=[{"id": "E", **keys}])).status

    assert status(V_Ed="150 kN") == "not_covered"
    assert status(V_Ed="150 kN", M_Ed="750 kNm") == "fail"
    assert status(V_Ed="150 kN", M_Ed="190 kNm") == status(V_Ed="20 kN") == "pass"


@pytest.mark.parametrize(
    ("keys", "touching"),
    [
        (column("battened", battens="FL 160x10"), 220),
        (laced(chord_axis="y"), 210),
        (laced(section="L 100x100x10", chords=4, chord_axis=None), 57),
        (closely_spaced("packed", "UPN 240", 100, chord_axis="z"), 44),
    ],
)
def test_chords_may_touch_but_not_overlap(keys, touching):
    """They touch at the tabulated width or depth, or at twice the centroid's distance from the back."""
    keys = keys | {"cases": [{"name": "ULS", "N_c_Ed": "100 kN"}]}
    assert Run(keys | {"h_0": f"{touching} mm"}).status == "pass"
    overlapping = Run(keys | {"h_0": f"{touching - 5} mm"})
    assert overlapping.status == "not_covered"
    assert "overlap" in overlapping.reasons


@pytest.mark.parametrize("code", ["EN1993", "SY2020"])
@pytest.mark.parametrize(
    ("moment", "shear", "status"),
    [
        (1, 180, "not_covered"),
        (0, -180, "not_covered"),
        (55, 180, "not_covered"),
        (-57, 180, "pass"),
        (0, 1, "pass"),
    ],
)
def test_a_moment_must_be_enough_for_its_shear(code, moment, shear, status):
    """Over the 625 mm between nodes, 180 kN changes the moment by 112.5 kNm, so one end has at least half of that."""
    case = {"name": "ULS", "N_c_Ed": "900 kN", "M_Ed": f"{moment} kNm", "V_Ed": f"{shear} kN"}
    keys = laced(case=case, lacing="FL 70x40", L_cr_out="5 m")
    assert codecheck.check(codecheck.Design(code=code, elements=[{"id": "E", **keys}])).status == status


@pytest.mark.parametrize("battens", ["IPE 200", "CHS 114.3x5"])
def test_battens_must_be_flats(battens):
    with pytest.raises(ValueError, match="must be a flat"):
        codecheck.Design(elements=[{"id": "C1", **column("battened", battens=battens)}])
