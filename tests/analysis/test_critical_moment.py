"""M_cr against closed forms, published factors and separate finite elements."""

import math
import random

import numpy as np
import pytest
from pytest import approx

from codecheck.analysis.lateral_buckling import equivalent_factor
from codecheck.analysis.moment_diagram import Diagrams
from tests.analysis.beam_elements import critical_factor
from tests.support import Checked

X = np.linspace(0, 1, 9)
POSITIONS = {"destabilising": 165, "shear_centre": 0, "stabilising": -165}  # IPE 330
GIRDER = {"shape": "welded_I", "h": "800 mm", "b": "350 mm", "t_w": "12 mm", "t_f": "20 mm"}
GIRDER |= {"b_bottom": "200 mm", "t_bottom": "15 mm"}
# The end moments, and the free moments of a uniform and a point load.
NAMED = {
    "udl": ((0, 0), 1, 0),
    "point": ((0, 0), 0, 1),
    "udl_fixed": ((-1, -1), 1.5, 0),
    "point_fixed": ((-1, -1), 0, 2),
    "udl_propped": ((-1, 0), 1, 0),
    "point_propped": ((-1, 0), 0, 4 / 3),
}


def moments(x, ends, uniform, point, at):
    free = uniform * 4 * x * (1 - x) + point * np.minimum(x / at, (1 - x) / (1 - at))
    return ends[0] * (1 - x) + ends[1] * x + free


def by_elements(member, ends, uniform, point, at=0.5, **options):
    """The largest of the nine ordinates at buckling."""
    length = member["L"]
    factor = critical_factor(
        member,
        lambda x: moments(x / length, ends, uniform, point, at),
        line=8 * uniform / length**2,
        points=[(point / (at * (1 - at) * length), at * length)],
        **options,
    )
    return factor * np.abs(moments(X, ends, uniform, point, at)).max()


def ordinates(values):
    return [f"{value:.9f} kNm" for value in values]


@pytest.mark.parametrize("length", ["2 m", "6 m", "20 m"])
@pytest.mark.parametrize(
    "keys",
    [
        {},
        {"section": GIRDER, "compression_flange": "top"},
        {"section": GIRDER, "compression_flange": "bottom"},
    ],
)
def test_uniform_moment_meets_the_closed_form(keys, length):
    member = Checked(length=length, M_y_Ed="1 kNm", psi_y=1, critical_moment="solved", **keys)
    euler = math.pi**2 * member["E"] * member["I_z"] / member["L"] ** 2
    z_j = member["z_j"] if keys else 0
    root = math.sqrt(member["I_w"] / member["I_z"] + member["G"] * member["I_t"] / euler + z_j**2)
    assert "C_1_eq" in member.steps
    assert member["M_cr"] == approx(euler * (root + z_j), rel=1e-6)


# Access Steel SN003, Table 3.2; the last row is ENV 1993-1-1 Annex F's, not read in the original. SN003's
# C_2 of 0.630 for that case gives up to 7 % less than either the solver or finite elements.
FACTORS = [
    ("udl", "shear_centre", 1.127, 0.454),
    ("udl", "destabilising", 1.127, 0.454),
    ("point", "shear_centre", 1.348, 0.630),
    ("point", "destabilising", 1.365, 0.553),
]


@pytest.mark.parametrize("length", ["3 m", "6 m", "12 m"])
@pytest.mark.parametrize(("name", "position", "c_1", "c_2"), FACTORS)
def test_the_solver_meets_the_published_factors(name, c_1, c_2, position, length):
    keys = {"length": length, "load_position": position, "critical_moment": "solved"}
    member = Checked(M_y_Ed="1 kNm", diagram_y=name, **keys)
    euler, height = math.pi**2 * member["E"] * member["I_z"] / member["L"] ** 2, c_2 * POSITIONS[position]
    root = math.sqrt(member["I_w"] / member["I_z"] + member["G"] * member["I_t"] / euler + height**2)
    assert member["M_cr"] == approx(c_1 * euler * (root - height), rel=0.03)


def solved(shape, supports, kappa, zeta_g=0.0):
    """M_cr L / (pi sqrt(E I_z G I_t))."""
    readings = (np.array([value]) for value in (kappa, zeta_g, 0.0))
    return equivalent_factor(Diagrams(X, shape[None]), supports, *readings)[0] * math.sqrt(1 + kappa**2)


# Access Steel SN003, Table 3.1.
END_MOMENTS = {0.75: 1.14, 0.5: 1.31, 0.25: 1.52, 0: 1.77, -0.25: 2.05, -0.5: 2.33, -0.75: 2.57, -1: 2.55}


@pytest.mark.parametrize(("psi", "c_1"), END_MOMENTS.items())
def test_published_end_moment_factors_are_those_of_no_warping_stiffness(psi, c_1):
    assert solved(1 - (1 - psi) * X, "forks", 0.0) == approx(c_1, rel=0.005)


def test_timoshenkos_narrow_cantilevers():
    assert math.pi * solved(1 - X, "cantilever", 0.0) == approx(4.013, rel=0.001)
    assert 2 * math.pi * solved((1 - X) ** 2, "cantilever", 0.0) == approx(12.85, rel=0.001)


# Access Steel SN006, as quoted second-hand: by diagram, the root's warping, and the load's height in half-depths.
WARPING = (0, 0.05, 0.1, 0.15, 0.2, 0.3, 0.4, 0.6, 0.8, 1)
CANTILEVERS = [
    (2, "cantilever_fixed", 0, (2.04, 2.39, 2.80, 3.23, 3.68, 4.57, 5.45, 7.15, 8.85, 10.6)),
    (2, "cantilever_fixed", 1, (2.04, 2.15, 2.22, 2.23, 2.22, 2.16, 2.13, 2.17, 2.33, 2.57)),
    (2, "cantilever_fixed", -1, (2.04, 2.61, 3.33, 4.15, 5.03, 6.91, 8.87, 12.9, 17.0, 21.1)),
    (2, "cantilever", 0, (2.04, 2.06, 2.13, 2.22, 2.32, 2.50, 2.66, 2.88, 3.00, 3.08)),
    (1, "cantilever_fixed", 0, (1.27, 1.42, 1.58, 1.77, 1.96, 2.35, 2.72, 3.46, 4.20, 4.98)),
    (1, "cantilever_fixed", 1, (1.27, 1.33, 1.37, 1.36, 1.32, 1.21, 1.14, 1.10, 1.16, 1.26)),
    (1, "cantilever_fixed", -1, (1.27, 1.49, 1.75, 2.04, 2.37, 3.10, 3.88, 5.52, 7.22, 8.94)),
    (1, "cantilever", 0, (1.27, 1.28, 1.30, 1.34, 1.38, 1.45, 1.52, 1.60, 1.65, 1.68)),
    (0, "cantilever_fixed", 0, (0.50, 0.50, 0.50, 0.51, 0.52, 0.55, 0.59, 0.68, 0.80, 0.93)),
    (0, "cantilever", 0, (0.50, 0.50, 0.50, 0.51, 0.51, 0.52, 0.53, 0.54, 0.54, 0.54)),
]


@pytest.mark.parametrize(("power", "supports", "height", "published"), CANTILEVERS)
def test_published_cantilevers(power, supports, height, published):
    ours = [solved((1 - X) ** power, supports, math.pi * k, height * math.pi * k) for k in WARPING]
    assert ours == approx(published, rel=0.02)


@pytest.mark.parametrize("length", ["2 m", "5 m", "12 m"])
@pytest.mark.parametrize("position", POSITIONS)
@pytest.mark.parametrize("name", NAMED)
def test_named_diagrams_do_not_overstate(name, position, length):
    member = Checked(length=length, M_y_Ed="1 kNm", diagram_y=name, load_position=position)
    ratio = member["M_cr"] / by_elements(member, *NAMED[name], height=POSITIONS[position])
    assert ratio <= 1.01
    assert ratio >= (0.85 if position == "shear_centre" else 0.25)


@pytest.mark.parametrize("psi", np.linspace(-1, 1, 17).tolist())
def test_end_moments_do_not_overstate(psi):
    member = Checked(length="12 m", M_y_Ed="1 kNm", psi_y=psi)
    assert 0.93 <= member["M_cr"] / by_elements(member, (1, psi), 0, 0) <= 1.01


def test_ordinates_meet_finite_elements():
    rng = random.Random(5)
    for _ in range(150):
        ends = rng.choice([(0, 0), (rng.uniform(-1, 1), rng.uniform(-1, 1))])
        loads = [share * rng.uniform(0.1, 2) for share in rng.choice([(1, 0), (0, 1), (1, 1)])]
        at, position = rng.randrange(1, 8) / 8, rng.choice(list(POSITIONS))
        keys = {"length": f"{rng.uniform(2, 12):.1f} m", "load_position": position}
        member = Checked(M_y_Ed=ordinates(moments(X, ends, *loads, at)), **keys)
        expected = by_elements(member, ends, *loads, at, height=POSITIONS[position])
        assert member["M_cr"] == approx(expected, rel=0.01), (ends, loads, at, keys)


@pytest.mark.parametrize("name", ["udl", "point"])
@pytest.mark.parametrize("position", ["destabilising", "shear_centre"])
@pytest.mark.parametrize("flange", ["top", "bottom"])
def test_unequal_flanges_meet_finite_elements(flange, position, name):
    keys = {"section": GIRDER, "length": "8 m", "compression_flange": flange, "load_position": position}
    member = Checked(M_y_Ed="1 kNm", diagram_y=name, **keys)
    expected = by_elements(member, *NAMED[name], height=member["z_g"], z_j=member["z_j"])
    assert (member["z_j"] > 0) == (flange == "top")
    assert member["M_cr"] == approx(expected, rel=0.01)


@pytest.mark.parametrize("root", ["free", "fixed"])
@pytest.mark.parametrize("position", POSITIONS)
def test_a_cantilever_meets_finite_elements(position, root):
    keys = {"supports": "cantilever", "length": "3 m", "root_warping": root, "load_position": position}
    member = Checked(M_y_Ed="1 kNm", psi_y=0, **keys)
    tip = {"points": [(1, 3000)], "height": POSITIONS[position], "supports": root}
    assert member["M_cr"] == approx(3000 * critical_factor(member, lambda x: x - 3000, **tip), rel=0.01)


@pytest.mark.parametrize("keys", [{"L_LT": "2.1 m"}, {"L_LT": "5 m"}, {"given": {"C_1": 1}}])
def test_an_effective_length_cannot_stiffen_a_cantilever(keys):
    member = Checked(supports="cantilever", length="2 m", M_y_Ed="1 kNm", psi_y=0, **keys)
    tip = {"points": [(1, 2000)], "height": 165, "supports": "free"}
    assert member["M_cr"] == approx(2000 * critical_factor(member, lambda x: x - 2000, **tip), rel=0.01)


def test_a_long_effective_length_weakens_a_cantilever():
    member = Checked(supports="cantilever", length="2 m", M_y_Ed="1 kNm", psi_y=0, L_LT="15 m")
    euler = math.pi**2 * 210e3 * 788e4 / 15000**2
    assert member["M_cr"] == approx(euler * math.sqrt(199e9 / 788e4 + 81e3 * 28.1e4 / euler), rel=0.01)


@pytest.mark.parametrize("position", ["destabilising", "stabilising"])
@pytest.mark.parametrize(
    ("supports", "loads"), [("forks", [(9, 1500), (-7, 2000)]), ("free", [(5, 2000), (-3, 2500)])]
)
def test_opposed_loads_take_the_worse_flange(supports, loads, position):
    def moment(x):
        if supports == "free":
            return -sum(load * max(at - x, 0) for load, at in loads)
        return sum(load * min(x * (4000 - at), at * (4000 - x)) / 4000 for load, at in loads)

    values = [moment(x) for x in range(0, 4001, 125)]
    keys = {"supports": "cantilever"} if supports == "free" else {}
    member = Checked(length="4 m", M_y_Ed=ordinates(v / 1e3 for v in values), load_position=position, **keys)
    factors = [
        critical_factor(member, moment, points=loads, height=z, supports=supports) for z in (165, -165)
    ]
    assert member["M_cr"] == approx(min(factors) * max(map(abs, values)), rel=0.01)
