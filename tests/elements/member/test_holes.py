"""Net sections. Expected values are derived here from the plates that the holes leave."""

import random
from itertools import combinations, pairwise

import pytest
from pydantic import ValidationError
from pytest import approx

from tests.elements.member.girder import GIRDER, GROSS, holes
from tests.elements.member.shapes import Plates, shape, used
from tests.support import Checked, design_of

HELD = {"section": GIRDER, "lateral_restraint": "continuous"}
F_NET = {"S235": 0.9 * 360 / 1.25, "S355": 0.9 * 490 / 1.25}


def test_a_lap_splice_whose_gross_section_governs():
    # Gardner and Nethercot, Example 6.1, second-hand. The layout is ours, chosen to give its net area.
    tie = Checked(
        section="FL 200x25",
        steel={"f_y": "265 MPa", "f_u": "430 MPa"},
        annex="UK",
        holes=[holes("plate", 22, 50), holes("plate", 22, 150, along=90)],
        N_t_Ed="1000 kN",
    )
    assert [tie["A_net"], tie["N_u_Rd"], tie["N_t_Rd"]] == approx([4406, 1550e3, 1325e3], rel=1e-3)


@pytest.mark.parametrize("seed", range(30))
def test_the_worst_path_is_the_worst_of_every_chain(seed):
    rng = random.Random(seed)
    places = rng.sample([(y, x) for y in range(30, 300, 40) for x in range(0, 140, 35)], rng.randint(1, 8))
    layout = sorted((y, x, rng.choice([14, 22, 30])) for y, x in places)
    worst = max(
        sum(d for *_, d in chain) - sum((b[1] - a[1]) ** 2 / (4 * (b[0] - a[0])) for a, b in pairwise(chain))
        for count in range(1, len(layout) + 1)
        for chain in combinations(layout, count)
        if all(a[0] < b[0] for a, b in pairwise(chain))
    )
    tie = Checked(
        section="FL 300x10", holes=[holes("plate", d, y, along=x) for y, x, d in layout], N_t_Ed="1 kN"
    )
    assert tie["A_net"] == approx(10 * (300 - worst))


@pytest.mark.parametrize(("name", "count", "gap"), [("angle", 1, {}), ("double_angle", 2, {"gap": 10})])
def test_a_path_round_the_heel_follows_the_middle_of_the_legs(name, count, gap):
    tie = Checked(
        section=shape(name, h=150, b=90, t=10, r=0, **gap),
        end_connection="concentric",
        holes=[holes("leg_h", 22, 55), holes("leg_b", 22, 50, along=40)],
        N_t_Ed="100 kN",
    )
    assert tie["A_net"] == approx(count * 10 * (230 - 2 * 22 + 40**2 / (4 * (55 + 50 - 10))))


def test_a_slip_resistant_connection_may_not_yield_at_its_holes():
    keys = {"section": "FL 200x10", "holes": [holes("plate", 22, 50, 150)], "N_t_Ed": "100 kN"}
    assert Checked(**keys)["N_t_Rd"] == approx(1560 * F_NET["S235"])
    assert Checked(**keys, given={"connection_category": "C"})["N_t_Rd"] == approx(1560 * 235)


@pytest.mark.parametrize(
    ("ends", "area"),
    [
        ({"n_bolts": 1, "e_2": "40 mm"}, 2 * (40 - 10) * 10),
        ({"n_bolts": 2, "p_1": "45 mm"}, 0.4 * 1700),
        ({"n_bolts": 2, "p_1": "75 mm"}, 0.55 * 1700),
        ({"n_bolts": 3, "p_1": "50 mm"}, 0.5 * 1700),
        ({"n_bolts": 4, "p_1": "75 mm"}, 0.6 * 1700),
        ({"n_bolts": 3, "p_1": "150 mm"}, 0.7 * 1700),
    ],
)
def test_an_angle_bolted_through_one_leg(ends, area):
    # EN 1993-1-8 3.10.3, by hand. By its shorter leg an unequal angle counts as an equal one.
    for depth in (100, 150):
        angle = {"section": shape("angle", h=depth, b=100, t=10, r=0), "connected_leg": "b"}
        tie = Checked(**angle, end_connection="bolted", d_0="20 mm", N_t_Ed="100 kN", **ends)
        assert tie["N_t_Rd"] == approx(area * 360 / 1.25)


@pytest.mark.parametrize(("leg", "area"), [("h", 2400), ("b", 1900)])
def test_an_angle_welded_through_one_leg(leg, area):
    angle = shape("angle", h=150, b=100, t=10, r=0)
    tie = Checked(section=angle, end_connection="welded", connected_leg=leg, N_t_Ed="100 kN")
    assert tie["N_t_Rd"] == approx(area * 235)


@pytest.mark.parametrize(("diameter", "is_ignored"), [(9, True), (10, False)])
def test_small_holes_in_a_tension_flange_are_ignored(diameter, is_ignored):
    # (6.16) lets S235 lose 1 - 235 / 259.2 of the flange, which is 18.7 mm of its width.
    beam = Checked(**HELD, holes=[holes("flanges", diameter, -50, 50)], M_y_Ed="100 kNm")
    assert (beam.utilisation == approx(100e6 / (GROSS.plastic * 235))) == is_ignored


@pytest.mark.parametrize("steel", ["S235", "S355"])
def test_large_holes_leave_no_more_than_the_plastic_moment_of_the_net_section(steel):
    f_y = int(steel[1:])
    left = Plates(((200 - 52) * F_NET[steel] / f_y, 0, 15), *GROSS.strips[1:]).plastic * f_y
    beam = Checked(**HELD, steel=steel, holes=[holes("flanges", 26, -50, 50)], M_y_Ed="100 kNm")
    assert 0.85 * left < 100e6 / beam.utilisation <= left


def test_only_open_holes_count_in_compression():
    keys = {**HELD, "length": "0.5 m", "holes": [holes("top_flange", 26, -50, 50)]}
    bent = {"M_y_Ed": "100 kNm", "diagram_y": "uniform", "compression_flange": "top"}
    assert Checked(**keys, **bent).utilisation == approx(100e6 / (GROSS.plastic * 235))
    left = Plates(*GROSS.strips[:2], (148, 385, 400))
    assert Checked(**keys, **bent, open_holes=True).utilisation >= 100e6 / (left.plastic * 235)
    assert Checked(**keys, N_c_Ed="1000 kN", open_holes=True).utilisation == approx(
        1000e3 / (left.area * 235)
    )


def test_a_reversing_moment_puts_the_other_flange_in_tension():
    keys = {**HELD, "M_y_Ed": "100 kNm", "compression_flange": "top"}
    reversing = Checked(**keys, holes=[holes("top_flange", 26, -50, 50)], psi_y=-1)
    assert reversing.utilisation == Checked(**keys, holes=[holes("bottom_flange", 26, -50, 50)]).utilisation


def test_a_net_area_is_no_better_than_its_holes_in_the_flange():
    placed = Checked(**HELD, holes=[holes("bottom_flange", 14, -50, 50)], M_y_Ed="100 kNm")
    given = Checked(**HELD, given={"A_net": f"{GROSS.area - 28 * 15} mm2"}, M_y_Ed="100 kNm")
    assert given.utilisation == approx(placed.utilisation)
    assert given["dF_y"] == approx(3000 * 235 - (3000 - 420) * F_NET["S235"])


def test_the_small_flange_of_a_tee_must_meet_the_limit_alone():
    tee = {"section": shape("welded_tee", h=200, b=100, t_w=25, t_f=10), "lateral_restraint": "continuous"}
    beam = Checked(
        **tee, holes=[holes("top_flange", 12, -30, 30)], M_y_Ed="9 kNm", compression_flange="bottom"
    )
    assert beam["dF_y"] == approx(1000 * 235 - 760 * F_NET["S235"])


@pytest.mark.parametrize("gauge", [25, 50, 85])
def test_ordinary_holes_leave_a_resistance_about_z(gauge):
    # Both holes are taken away, though the one in compression is filled.
    edges = [-100, -gauge - 11, -gauge + 11, gauge - 11, gauge + 11, 100]
    left = Plates(*((30, *pair) for pair in zip(edges[::2], edges[1::2], strict=True)), (370, -5, 5))
    beam = Checked(section=GIRDER, steel="S355", holes=[holes("flanges", 22, -gauge, gauge)], M_z_Ed="20 kNm")
    assert beam.status == "pass"
    assert 20e6 / beam.utilisation <= left.plastic * F_NET["S355"]


def test_which_flange_is_called_the_top_does_not_matter_about_z():
    wide, narrow = {"b": 300, "b_bottom": 100}, {"b": 100, "b_bottom": 300}
    upright, inverted = (
        Checked(
            section=shape("welded_I", h=400, t_w=10, t_f=20, **widths),
            steel="S355",
            holes=[holes(part, 22, 130)],
            M_z_Ed="20 kNm",
        )
        for widths, part in ((wide, "top_flange"), (narrow, "bottom_flange"))
    )
    assert inverted.utilisation == approx(upright.utilisation)


@pytest.mark.parametrize(("force", "strength"), [("N_t_Ed", F_NET["S355"]), ("N_c_Ed", 355)])
def test_shear_in_the_web_and_holes_in_the_flanges_both_take_their_share(force, strength):
    shear = 0.95 * 3700 * 355 / 3**0.5  # which takes 0.9 squared of the web
    member = Checked(
        section=shape("welded_I", h=215, b=200, t_w=20, t_f=15),
        steel="S355",
        parameters={"eta": 1},
        holes=[holes("flanges", 26, -50, 50)],
        open_holes=True,
        V_z_Ed=f"{shear} N",
        **{force: "1000 kN"},
    )
    left = (2 * 148 * 15 + (1 - 0.9**2) * 3700) * strength
    assert 0.98 * left < 1000e3 / used(member, "net_section") <= left * (1 + 1e-9)


@pytest.mark.parametrize(
    ("layout", "message"),
    [
        ([holes("flanges", 22, 95)], "does not fit"),
        ([holes("flanges", 22, 10)], "does not fit"),
        ([holes("web", 22, 20)], "does not fit"),
        ([holes("web", 22, 100, 120)], "overlap"),
        ([holes("flanges", 22, 50), holes("top_flange", 22, 50)], "overlap"),
        ([holes("leg_h", 22, 50)], "is no part"),
    ],
)
def test_impossible_holes_are_refused(layout, message):
    with pytest.raises(ValidationError, match=message):
        design_of(section=GIRDER, holes=layout, N_t_Ed="1 kN")


def test_a_strut_says_that_its_holes_are_taken_as_filled():
    keys = {"holes": [{"part": "web", "d_0": "22 mm", "across": "165 mm"}], "N_c_Ed": "100 kN"}
    assert "open_holes" in str(Checked(**keys).element["not_checked"])
    assert "open_holes" not in str(Checked(**keys, open_holes=True).element["not_checked"])
