"""Restraints and cantilevers, against closed forms and against each segment checked as its own member."""

import random
from itertools import pairwise
from math import pi, sqrt

import pytest
from pytest import approx

import codecheck
from tests.elements.member.beams import E, G, Run, action, beam, one_element, point, udl

LTB = "lateral_torsional_buckling"


def member(case, **keys):
    usual = {"type": "member", "section": "IPE 400", "steel": "S275", "length": "9 m"}
    return {**usual, **keys, "cases": [{"name": "ULS", **case}]}


def uniform_critical_moment(run, length):
    euler = pi**2 * E * run["I_z"] / length**2
    return euler * sqrt(run["I_w"] / run["I_z"] + G * run["I_t"] / euler)


def test_loads_at_the_restraints_leave_straight_diagrams():
    """The closed form for uniform moment, and SN003's C_1 = 1.77 for the outer thirds."""
    run = Run(beam(action("office", point(40, 3), point(40, 6)), length="9 m", restraints=["3 m", "6 m"]))
    for number, C_1 in ((1, 1.77), (2, 1), (3, 1.77)):
        assert run.values("M_cr", f"segment {number}") == [approx(C_1 * uniform_critical_moment(run, 3000))]


def test_with_no_diagram_the_longest_segment_is_under_uniform_moment():
    """The closed forms for M_cr and N_cr."""
    run = Run(member({"M_y_Ed": "100 kNm", "N_c_Ed": "100 kN"}, restraints=["2 m", "7 m"]))
    assert run["M_cr"] == approx(uniform_critical_moment(run, 5000))
    assert run["N_cr_z"] == approx(pi**2 * E * run["I_z"] / 5000**2)
    assert run["N_cr_y"] == approx(pi**2 * E * run["I_y"] / 9000**2)


@pytest.mark.parametrize("seed", range(6))
def test_a_segment_buckles_as_a_member_under_its_own_statics(seed):
    """Each segment's ordinates are derived here, from the end moments and a uniform load."""
    rng = random.Random(seed)
    left, right, load = rng.randint(-90, 90), rng.randint(-90, 90), rng.randint(4, 12)
    cuts = [0, rng.randint(15, 40) / 10, rng.randint(50, 75) / 10, 9]
    keys = {"ltb_method": rng.choice(["general", "rolled"]), "load_position": "destabilising"}
    loads = action("office", udl(load), M_y=[f"{left} kNm", f"{right} kNm"])
    whole = Run(beam(loads, length="9 m", restraints=[f"{cut} m" for cut in cuts[1:-1]], **keys))
    for number, (start, end) in enumerate(pairwise(cuts), 1):
        places = (start + (end - start) * step / 40 for step in range(41))
        moments = [f"{1.5 * (left + (right - left) * x / 9 + load * x * (9 - x) / 2)} kNm" for x in places]
        alone = Run(member({"M_y_Ed": moments}, length=f"{end - start} m", **keys))
        assert whole.ratio(LTB, f"segment {number}") == approx(alone.ratio(LTB), rel=1e-3)


def test_positions_count_from_the_larger_end_moment():
    """By statics the ratios are 2/3 and 0; C_1 is interpolated in SN003's table."""
    run = Run(member({"M_y_Ed": "150 kNm", "psi_y": 0}, restraints=["3 m"]))
    C_1 = 1.14 + (1.31 - 1.14) * (0.75 - 2 / 3) / 0.25
    assert run.values("M_cr", "segment 1") == [approx(C_1 * uniform_critical_moment(run, 3000))]
    assert run.values("M_cr", "segment 2") == [approx(1.77 * uniform_critical_moment(run, 6000))]
    assert run.values("M_y_Ed", "segment 2") == [approx(100e6)]


@pytest.mark.parametrize(("load", "factor"), [(point(1, 2), 4.013), (udl(1), 12.85 / 2)])
def test_timoshenkos_cantilevered_strip(load, factor):
    keys = {
        "section": "FL 200x10",
        "length": "2 m",
        "supports": "cantilever",
        "load_position": "shear_centre",
    }
    run = Run(beam(action("office", load), **keys))
    assert run["M_cr"] == approx(factor * sqrt(E * run["I_z"] * G * run["I_t"]) / 2000, rel=2e-3)


def test_a_cantilever_column_buckles_over_twice_its_length():
    """Euler's load."""
    run = Run(member({"N_c_Ed": "50 kN"}, length="3 m", supports="cantilever"))
    for axis in "yz":
        assert run[f"N_cr_{axis}"] == approx(pi**2 * E * run[f"I_{axis}"] / 6000**2)


def test_a_cantilever_with_no_diagram_is_not_covered():
    assert Run(member({"M_y_Ed": "5 kNm"}, length="3 m", supports="cantilever")).status == "not_covered"


def test_a_held_top_flange_does_not_restrain_a_cantilever():
    keys = beam(action("office", point(20, 4)), length="4 m", supports="cantilever")
    assert Run(keys | {"lateral_restraint": "top_flange"}).ratio(LTB) == approx(Run(keys).ratio(LTB))


def test_solve_finds_the_moment_of_the_worst_segment():
    """(6.56) by hand on curve b, for the longer segment under uniform moment."""
    keys = member({"M_y_Ed": "100 kNm", "psi_y": 1}, restraints=["4 m"])
    run = Run(keys)
    plastic = run["W_pl_y"] * 275
    slenderness = sqrt(plastic / uniform_critical_moment(run, 5000))
    Phi = 0.5 * (1 + 0.34 * (slenderness - 0.2) + slenderness**2)
    found = codecheck.solve(one_element(keys), "M_y_Ed").to_dict()["solve"]
    assert found["value"] == approx(plastic / (Phi + sqrt(Phi**2 - slenderness**2)))
