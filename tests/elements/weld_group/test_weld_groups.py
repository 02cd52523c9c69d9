"""Expected values are derived in the test by statics and section 4 of EN 1993-1-8."""

import random
from itertools import pairwise
from math import hypot, pi, sqrt

import numpy as np
import pytest
from pytest import approx

from tests.connections import ROOT_3, derived, kn, mm
from tests.elements.shared.connections.one_case import (
    OneCaseJoint,
    assert_reasons_are_plain,
    assert_refused,
    drawn,
    tube,
)
from tests.elements.shared.connections.samples import assert_turns_on, weld_group
from tests.elements.weld_group.samples import PAIR, lengths, line, random_weld_group

ONE = PAIR | {"lines": [line(0, 0, 0, 200)]}
IN_HOLES = PAIR | {"lines": None, "holes": [{"at": lengths(y, 0), "d": "40 mm"} for y in (0, 100)]}
BOX = {"section": {"shape": "welded_box", **mm(h=200, b=200, t_w=10, t_f=10)}, "steel": "S235"}
F_W = 360 / (0.8 * 1.25)
F_VW = F_W / sqrt(3)


@pytest.mark.parametrize(("steel", "beta"), [("S235", 0.8), ("S275", 0.85), ("S355", 0.9), ("S460", 1)])
def test_table_4_1_holds_for_thin_and_thick_plates(steel, beta):
    assert {OneCaseJoint(PAIR, steel=steel, t=t, N_Ed="1 kN")["beta_w"] for t in lengths(10, 60)} == {beta}


@pytest.mark.parametrize("seed", range(12))
def test_any_pattern_against_a_weld_cut_into_small_pieces(seed):
    """The plane of normal stress is fitted to equilibrium, and each fillet is tried facing both ways."""
    rng = random.Random(seed)
    welds = [([rng.randrange(-200, 200) for _ in "yzyz"], rng.choice([4, 7])) for _ in range(3)]
    n, v_y, v_z, m_y, m_z, torque = (rng.uniform(-1, 1) * size for size in [1e5] * 3 + [1e7] * 3)
    ends = np.array([weld for weld, _ in welds], float).reshape(3, 2, 2)
    spans, share = ends[:, 1] - ends[:, 0], (np.arange(500) + 0.5) / 500
    points = np.concatenate(
        [start + np.outer(share, span) for start, span in zip(ends[:, 0], spans, strict=True)]
    )
    areas = np.repeat([a * hypot(*span) / 500 for (_, a), span in zip(welds, spans, strict=True)], 500)
    centre = areas @ points / areas.sum()
    basis = np.column_stack([np.ones(1500), points - centre])
    moments = basis.T * areas @ basis
    plane, twist = np.linalg.solve(moments, [n, m_z, m_y]), torque / (moments[1, 1] + moments[2, 2])
    directional, resultant = [], []
    for pair, span in zip(ends - centre, spans, strict=True):
        for y, z in pair:
            normal, shear = plane @ [1, y, z], np.array([v_y, v_z]) / areas.sum() + twist * np.array([-z, y])
            along, across = np.array([span, [-span[1], span[0]]]) @ shear / hypot(*span)
            resultant.append(hypot(normal, *shear))
            for facing in (across, -across):
                directional.append(
                    sqrt((normal + facing) ** 2 / 2 + 1.5 * (normal - facing) ** 2 + 3 * along**2)
                )
    keys = {"N_Ed": f"{n} N", "V_y_Ed": f"{v_y} N", "V_z_Ed": f"{v_z} N", "joint": "continuous"}
    keys |= {"M_y_Ed": f"{m_y} Nmm", "M_z_Ed": f"{m_z} Nmm", "T_Ed": f"{torque} Nmm"}
    keys |= {"lines": [line(*weld, a=f"{a} mm") for weld, a in welds]}
    assert OneCaseJoint(PAIR | keys).ratio("weld_stress") == approx(max(directional) / F_W, rel=1e-4)
    simplified = OneCaseJoint(PAIR | keys, method="simplified")
    assert simplified.ratio("weld_stress") == approx(max(resultant) / F_VW, rel=1e-4)


@pytest.mark.parametrize(
    ("element", "ratio"),
    [
        (ONE | {"kind": "full_butt", "a": None, "N_Ed": "200 kN"}, 100 / 235),
        (ONE | {"kind": "full_butt", "a": None, "V_z_Ed": "-200 kN"}, 100 * sqrt(3) / 235),
        (PAIR | {"kind": "partial_butt", "N_Ed": "200 kN"}, 100 / F_VW),
        (ONE | {"kind": "t_butt", "a": "12 mm", "c_nom": "2 mm", "N_Ed": "200 kN"}, 100 / 235),
        (ONE | {"kind": "t_butt", "a": "10 mm", "c_nom": "2.5 mm", "N_Ed": "200 kN"}, 100 / F_VW),
        (ONE | {"kind": "t_butt", "a": "8 mm", "c_nom": "2 mm", "N_Ed": "200 kN"}, 125 / F_VW),
        (ONE | {"eccentricity": "5 mm", "N_Ed": "10 kN"}, (10 + 5e4 / (200 * 25 / 6)) * sqrt(2) / F_W),
        (ONE | {"M_y_Ed": "1 kNm", "eccentricity": "0 mm"}, 1e6 / (5 * 200**2 / 6) * sqrt(2) / F_W),
        (IN_HOLES | {"kind": "plug", "a": None, "V_y_Ed": "100 kN"}, 5e4 / (pi * 400) / F_VW),
        (IN_HOLES | {"kind": "plug", "a": None, "T_Ed": "5 kNm"}, 5e4 / (pi * 400) / F_VW),
        (
            IN_HOLES | {"kind": "all_round", "method": "simplified", "V_y_Ed": "100 kN"},
            5e4 / (pi * 175) / F_VW,
        ),
        (PAIR | {"b": "99 mm", "intermittent": mm(length=80, gap=20), "V_z_Ed": "200 kN"}, 125 / F_VW),
        (
            PAIR | {"b": "99 mm", "intermittent": mm(length=80, gap=20, end_length=40), "V_z_Ed": "200 kN"},
            150 / F_VW,
        ),
    ],
)
def test_each_kind_by_force_over_throat_area(element, ratio):
    assert OneCaseJoint(element).ratio("weld_stress") == approx(ratio, rel=0.005)


@pytest.mark.parametrize(
    ("section", "force", "stress"),
    [
        ("CHS 219.1x10", {"T_Ed": "20 kNm"}, 20e6 / (pi * 219.1**2 * 5 / 2)),
        ("CHS 219.1x10", {"M_y_Ed": "20 kNm"}, 20e6 / (pi * 219.1**2 * 5 / 4)),
        ("CHS 219.1x10", {"V_z_Ed": "200 kN"}, 2 * 2e5 / (pi * 219.1 * 5)),
        ("IPE 300", {"V_z_Ed": "200 kN"}, 2e5 / (2 * 248.6 * 5)),
        ("SHS 200x200x5", {"N_Ed": "200 kN"}, 2e5 / (5 * 4 * (180 + 10 * sqrt(2)))),
    ],
)
def test_around_a_section_is_just_on_the_safe_side_of_thin_walled_theory(section, force, stress):
    ratio = OneCaseJoint(PAIR | force, lines=None, around=section, method="simplified").ratio("weld_stress")
    assert 0.9999 <= ratio / (stress / F_VW) < 1.025


@pytest.mark.parametrize(("joint", "factor"), [("lap", 0.4), ("stiffener", 1.1 - 3 / 17), ("continuous", 1)])
@pytest.mark.parametrize("stops", [(0, 3000), (0, 600, 1200, 1800, 2400, 3000)])
def test_a_long_joint_is_as_long_however_it_is_divided(joint, factor, stops):
    lines = [line(0, start, 0, end) for start, end in pairwise(stops)]
    ratio = OneCaseJoint(PAIR, lines=lines, joint=joint, V_z_Ed="150 kN").ratio("weld_stress")
    assert ratio == approx(10 / (factor * F_VW))


@pytest.mark.parametrize(
    ("flange", "width"),
    [
        ({"section": "HEB 200", "steel": "S235"}, 9 + 2 * 18 + 7 * 15 * 15 / 20),
        (BOX, 2 * 10 + 5 * 10 * 10 / 20),
    ],
)
def test_the_effective_width_of_an_unstiffened_flange(flange, width):
    joint = OneCaseJoint(PAIR, t="20 mm", b="200 mm", on_flange=flange, N_Ed="100 kN")
    assert joint.ratio("unstiffened_flange") == approx(1e5 / (width * 20 * 235))
    assert joint.ratio("flange_needs_no_stiffener") == approx(235 / 360 * 200 / width)


@pytest.mark.parametrize("flange", [BOX, tube("SHS 200x200x10", "S235")])
def test_a_narrow_plate_is_not_held_by_the_webs_of_a_box(flange):
    lines = [line(-5, 0, -5, 60), line(5, 0, 5, 60)]
    assert OneCaseJoint(PAIR, lines=lines, b="60 mm", on_flange=flange, N_Ed="100 kN").status == "not_covered"


def test_part_of_a_side_does_not_make_a_weld_as_strong_as_the_plate():
    keys = PAIR | {"b": "200 mm", "on_flange": {"section": "HEM 200", "steel": "S235"}, "N_Ed": "9 kN"}
    assert OneCaseJoint(keys).status == "pass"
    assert OneCaseJoint(keys, lines=[line(-5, 0, -5, 200), line(5, 0, 5, 50)]).failed() == {
        "weld_full_strength"
    }


@pytest.mark.parametrize(
    ("element", "check"),
    [
        (PAIR | {"a": "2.9 mm"}, "weld_throat"),
        (ONE | {"a": "8 mm", "lines": [line(0, 0, 0, 47)]}, "weld_length"),
        (PAIR | {"b": "100 mm", "intermittent": mm(length=80, gap=26)}, "run_gap"),
        (PAIR | {"b": "100 mm", "intermittent": mm(length=74, gap=25)}, "run_length"),
        (IN_HOLES | {"kind": "all_round", "t": "11 mm"}, "all_round_hole"),
        (IN_HOLES | {"kind": "plug", "a": None, "t": "33 mm"}, "plug_hole"),
        *(
            (PAIR | mm(t=t, cold_radius=bend * t), "cold_formed_zone")
            for bend, t in [(9, 25), (2, 13), (1.5, 9), (1, 5)]
        ),
    ],
)
def test_each_size_just_past_its_limit(element, check):
    assert OneCaseJoint(element, V_z_Ed="1 kN").failed() == {check}


@pytest.mark.parametrize("force", ["N_Ed", "V_y_Ed", "V_z_Ed", "M_y_Ed", "M_z_Ed", "T_Ed"])
@pytest.mark.parametrize("size", [900, -900])
def test_each_force_alone_can_fail(force, size):
    assert OneCaseJoint(PAIR, **{force: f"{size} {'kNm' if force[0] in 'MT' else 'kN'}"}).status == "fail"


@pytest.mark.parametrize(
    ("element", "reason"),
    [
        (ONE | {"N_Ed": "1 kN"}, "one side only"),
        (ONE | {"M_z_Ed": "0.01 kNm"}, "about its own length"),
        (IN_HOLES | {"kind": "all_round", "N_Ed": "1 kN"}, "shear only"),
        (
            IN_HOLES | {"kind": "plug", "a": None, "holes": IN_HOLES["holes"][:1], "M_z_Ed": "1 kNm"},
            "shear only",
        ),
        (ONE | {"lines": [line(0, 0, 0, 4500)], "V_z_Ed": "1 kN"}, "900 throats"),
        (PAIR | {"t": "3 mm", "N_Ed": "1 kN"}, "4 mm thick"),
    ],
)
def test_what_is_not_covered(element, reason):
    joint = OneCaseJoint(element)
    assert joint.status == "not_covered" and reason in joint.reasons


@pytest.mark.parametrize(
    ("key", "changes"),
    [
        ("lies on an earlier line", {"lines": [line(0, 0, 0, 200), line(0, 100, 0, 300)]}),
        ("away from the start", {"lines": [line(0, 0, 0, 0)]}),
        ("thickness twice", {"kind": "full_butt", "a": None}),
        ("thickness twice", {"kind": "t_butt", "a": "10 mm", "c_nom": "0 mm"}),
        ("thickness twice", {"kind": "partial_butt", "a": "6 mm"}),
        ("around", {"kind": "full_butt", "a": None, "lines": None, "around": "IPE 300"}),
        ("wider than the flange", {"b": "200 mm", "on_flange": {"section": "HEB 100", "steel": "S235"}}),
        ("whole width", ONE | {"b": "300 mm", "on_flange": {"section": "HEB 300", "steel": "S235"}}),
    ],
)
def test_impossible_welds_are_refused(key, changes):
    assert_refused(PAIR | {"N_Ed": "1 kN"}, key, **changes)


def test_random_groups():
    statuses = {assert_reasons_are_plain(drawn(random_weld_group, seed)).status for seed in range(50)}
    assert statuses == {"pass", "fail", "not_covered"}


def test_an_eccentricity_counts_on_several_lines_too():
    apart = PAIR | {"lines": [line(y, 0, y, 200) for y in (0, 150)], "eccentricity": "7 mm"}
    assert OneCaseJoint(apart, N_Ed="10 kN")["sigma_weld"] == approx(
        5000 / (200 * 5) + 5000 * 7 / (200 * 5**2 / 6)
    )


def test_a_cold_corner_is_judged_by_the_tubes_wall_and_not_by_a_thinner_plate():
    """Table 4.2 allows 12 mm at r / t = 2."""
    around = PAIR | {"lines": None, "around": "SHS 200x200x12.5", "around_finish": "cold"}
    assert OneCaseJoint(around, cold_radius="25 mm", N_Ed="1 kN").failed() == {"cold_formed_zone"}


def test_a_long_weld_needs_the_kind_of_its_joint():
    long = PAIR | {"a": "20 mm", "t": "40 mm", "lines": [line(y, 0, y, 3000) for y in (0, 40)]}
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
