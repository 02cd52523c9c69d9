"""Members from characteristic actions: combinations, statics and deflection.

Expected values are published (quoted second-hand) or derived here. Values are in N and mm.
"""

import random
from itertools import product
from math import sqrt

import numpy as np
import pytest
from pytest import approx

import codecheck
from tests.elements.member.beams import E, G, Run, action, beam, one_element, point, udl

SUPPORTS = ["simple", "fixed", "propped", "cantilever"]


def test_sci_p364_example_2():
    keys = beam(
        action("permanent", udl(15), point(40, 3.25)),
        action("office", udl(30), point(50, 3.25)),
        section="UB 533x210x92",
        given={"A": "117 cm2"},  # as tabulated; the outline has 117.4
        length="6.5 m",
        lateral_restraint="continuous",
        combination="6.10ab",
        deflection_limit="L/360",
    )
    run = Run(keys, "UK")
    # The publication rounds 0.925 x 1.35 to 1.25.
    assert run["M_y_Ed"] == approx(539.5e6, rel=1e-3)
    assert run["V_z_Ed"] == approx(269.5e3, rel=1e-3)
    assert run["V_pl_z_Rd"] == approx(909e3, abs=500)
    assert run["M_c_y_Rd"] == approx(649e6, abs=0.5e6)
    assert run["w_variable"] == approx(8.5, abs=0.05)
    assert run["w_variable_lim"] == approx(18.1, abs=0.05)
    assert run.status == "pass"


def test_sci_p387_example_1():
    loads = action("permanent", udl(3.7 * 6)), action("office", udl(3.3 * 6))
    keys = beam(*loads, section="UB 457x191x82", length="8 m", lateral_restraint="continuous")
    run = Run(keys | {"combination": "6.10ab"}, "UK")
    assert run.ratio("bending_y") == approx(0.91, abs=0.005)
    assert run.ratio("shear_z") == approx(0.3, abs=0.05)


def by_virtual_work(supports, length, points, lines):
    """Derived here: the statics of a cantilever, and the tip's force and moment that restore each support."""
    x = np.linspace(0, length, 1201)
    middles, step = (x[1:] + x[:-1]) / 2, x[1]
    density = sum(np.interp(middles, span, sizes, left=0, right=0) for span, sizes in lines)
    places = np.array([*middles, *(at for _, at in points)])
    sizes = np.array([*(density * step), *(size for size, _ in points)])
    free = -(np.maximum(places - x[:, None], 0) @ sizes)

    def integral(values):
        return np.concatenate([[0], np.cumsum(values[1:] + values[:-1]) * step / 2])

    units = {"fixed": [length - x, x * 0 + 1], "cantilever": []}.get(supports, [length - x])
    if supports == "simple":
        redundants = [-free[0] / length]
    else:
        flexibility = np.array([[integral(a * b)[-1] for a in units] for b in units]).reshape(
            len(units), len(units)
        )
        redundants = np.linalg.solve(flexibility, [-integral(free * unit)[-1] for unit in units])
    moments = free + sum(size * unit for size, unit in zip(redundants, units, strict=True))
    sag = -integral(integral(moments))
    sag -= sag[-1] * x / length * (supports == "simple")
    return np.abs(moments).max(), np.abs(np.diff(moments)).max() / step, np.abs(sag).max()


@pytest.mark.parametrize(("supports", "seed"), list(product(SUPPORTS, range(3))))
def test_statics_against_virtual_work(supports, seed):
    rng = random.Random(seed)
    points = [(rng.randint(-20, 40), rng.randint(1, 59) / 10) for _ in range(2)]
    span, sizes = (rng.randint(0, 25) / 10, rng.randint(35, 60) / 10), (rng.randint(1, 9), rng.randint(-9, 9))
    line = {**udl(sizes[0]), "w_end": f"{sizes[1]} kN/m", "start": f"{span[0]} m", "end": f"{span[1]} m"}
    loads = action("office", line, *(point(*each) for each in points))
    run = Run(beam(loads, supports=supports, lateral_restraint="continuous"))
    moment, shear, sag = by_virtual_work(supports, 6, points, [(span, sizes)])
    assert run["M_y_Ed"] == approx(1.5 * moment * 1e6, rel=1e-4)
    assert run["V_z_Ed"] == approx(1.5 * shear * 1e3, rel=3e-3)  # a difference over 5 mm
    assert run["w_variable"] == approx(sag * 1e12 / (E * run["I_y"]), rel=1e-4)


@pytest.mark.parametrize(
    ("combination", "forces", "expected"),
    [
        ("6.10", {"permanent": 100, "office": 50, "wind": 20}, 135 + 75 + 1.5 * 0.6 * 20),
        ("6.10", {"permanent": 100, "office": 20, "snow": 50}, 135 + 75 + 1.5 * 0.7 * 20),
        ("6.10", {"roof": 50, "snow": 40}, 75),  # never together: EN 1991-1-1 3.3.2(1)
        ("6.10", {"roof": 50, "wind": 40}, 75),
        ("6.10", {"roof": 50, "snow": 40, "wind": 30}, 60 + 1.5 * 0.6 * 30),
        ("6.10", {"roof": 50, "office": 40}, 75 + 1.5 * 0.7 * 40),
        ("6.10", {"office": 50, "shopping": 40, "wind": 10}, 1.5 * (50 + 40) + 1.5 * 0.6 * 10),
        ("6.10ab", {"permanent": 100, "office": 50}, 0.85 * 135 + 75),
        ("6.10ab", {"permanent": 100, "office": 10}, 135 + 1.5 * 0.7 * 10),
        ("6.10ab", {"permanent": 100, "storage": 50}, 135 + 75),
    ],
)
def test_the_worst_combination_by_hand(combination, forces, expected):
    actions = (action(kind, N_t=f"{force} kN") for kind, force in forces.items())
    assert Run(beam(*actions, combination=combination))["N_t_Ed"] == approx(expected * 1e3)


def test_exclusive_actions_never_add():
    winds = (action("wind", name=name, N_t="10 kN", exclusive="wind") for name in ("left", "right"))
    assert Run(beam(*winds))["N_t_Ed"] == approx(1.5 * 10e3)


@pytest.mark.parametrize(
    ("kind", "factor"), [("characteristic", 1), ("frequent", 0.5), ("quasi_permanent", 0.3)]
)
def test_deflection_in_each_service_combination(kind, factor):
    """5 w L^4 / (384 E I), by hand."""
    loads = action("permanent", udl(4)), action("office", udl(10))
    run = Run(beam(*loads, serviceability=kind, total_deflection_limit="L/200"))
    assert run["w_total"] == approx(5 * (4 + 10 * factor) * 6000**4 / (384 * E * run["I_y"]))


def test_uplift_frees_the_compressed_flange():
    """By hand: 1.0 G against 1.5 W, with the bottom flange not held."""
    run = Run(beam(action("permanent", udl(2)), action("wind", udl(-8)), lateral_restraint="top_flange"))
    assert run.ratio("lateral_torsional_buckling") * min(run.values("M_b_Rd")) == approx(
        (12 - 2) * 6000**2 / 8
    )


def test_a_deflection_limit_is_checked_under_end_moments_alone():
    """M L^2 / (8 E I), by hand."""
    run = Run(
        beam(action("office", M_y=["200 kNm"] * 2), lateral_restraint="continuous", deflection_limit="L/360")
    )
    assert run["w_variable"] == approx(200e6 * 6000**2 / (8 * E * run["I_y"]))
    assert run.status == "fail"


@pytest.mark.parametrize(("supports", "held"), [("fixed", 0.23), ("propped", 0.12)])
def test_sheeting_holds_a_span_sideways_only_where_it_sags(supports, held):
    """K_theta from Table BB.1. The largest moment is at a support, and of the other sign."""
    sheeting = {"lateral_restraint": "sheeting", "S_sheet": "1e6 kN", "supports": supports}
    assert Run(beam(action("wind", udl(10)), **sheeting))["K_theta"] == held
    assert Run(beam(action("wind", udl(-10)), **sheeting))["K_theta"] == 3.5


def test_a_load_over_a_support_has_its_own_bearing_checked():
    run = Run(beam(action("office", point(200, 0, s_s="10 mm")), support_bearing="200 mm"))
    alone = Run(beam(action("office", point(200, 0, s_s="10 mm"))))
    assert run["F_z_Ed"] == approx(1.5 * 200e3)
    assert run.ratio("transverse_force") == approx(alone.ratio("transverse_force"))


def web_under(*actions, **keys):
    return Run(beam(*actions, lateral_restraint="continuous", **keys))


def test_closely_spaced_loads_bear_on_the_web_together():
    """EN 1993-1-5 6.3: their sum, over the distance between them. The web is 373 mm deep."""
    one = web_under(action("office", point(200, 3, s_s="100 mm")))
    close = web_under(action("office", point(100, 2.95, s_s="20 mm"), point(100, 3.05, s_s="20 mm")))
    apart = web_under(action("office", point(100, 2.81, s_s="20 mm"), point(100, 3.19, s_s="20 mm")))
    assert close.ratio("transverse_force") == approx(one.ratio("transverse_force"))
    assert (close["F_z_Ed"], apart["F_z_Ed"]) == approx((300e3, 150e3))


def test_a_bearing_serves_the_loads_of_other_actions_at_its_place():
    run = web_under(action("permanent", point(200, 3)), action("wind", point(-50, 3, s_s="50 mm")))
    assert run["F_z_Ed"] == approx(1.35 * 200e3)


def test_a_stated_shear_adds_to_the_reaction():
    run = web_under(action("office", udl(10), V_z="-100 kN"), support_bearing="50 mm")
    assert run["F_z_Ed"] == approx(1.5 * (30e3 + 100e3))


def test_a_cantilevers_root_is_its_start_though_the_tip_moment_is_larger():
    """Derived here for a strip: under M x / L the twist is a Bessel function, and J_-3/4 first vanishes at 1.0585.

    The same diagram from the other end is a tip load, for which the factor is 4.013.
    """
    loads = action("office", point(1, 2), M_y="2 kNm")
    keys = beam(loads, section="FL 200x10", length="2 m", supports="cantilever", load_position="shear_centre")
    run = Run(keys)
    assert run["M_cr"] <= 1.001 * 2 * 1.0585 * sqrt(E * run["I_z"] * G * run["I_t"]) / 2000


def test_size_follows_the_self_weight():
    """5 w L^4 / (384 E I) by hand, with tabulated masses and second moments."""
    keys = beam(action("permanent", self_weight=True), length="12 m", lateral_restraint="continuous")
    found = codecheck.size(one_element(keys | {"total_deflection_limit": "L/1100"}), top=1).to_dict()["size"]
    tabulated = {"IPE 220": (26.2, 2772e4), "IPE 240": (30.7, 3892e4)}
    sags = {name: 5 * mass * 9.81e-3 * 12000**4 / (384 * E * I_y) for name, (mass, I_y) in tabulated.items()}
    assert sags["IPE 240"] < 12000 / 1100 < sags["IPE 220"]
    assert found["section"] == "IPE 240"


def test_sweep_reads_a_symbol_from_the_combination_that_works_it():
    """By hand, with the tabulated I_y of an IPE 400. Bending governs, and deflection is in another case."""
    design = one_element(
        beam(action("office", udl(30)), lateral_restraint="continuous", deflection_limit="L/100")
    )
    found = codecheck.sweep(design, {"length": "6 m"}, results=["w_variable"]).to_dict()["sweep"]
    assert found["points"][0]["results"]["w_variable"] == approx(
        5 * 30 * 6000**4 / (384 * E * 23130e4), rel=1e-3
    )


def test_verify_marks_a_calculation_from_the_loads():
    """By hand: 1.5 x 10 x 6^2 / 8 = 67.5 kNm, and 3.47 mm."""
    keys = beam(action("office", udl(10)), lateral_restraint="continuous")
    for moment, verdict in (("67.5 kNm", "correct"), ("45.0 kNm", "error")):
        marked = codecheck.verify(one_element(keys | {"hand": {"M_y_Ed": moment, "w_variable": "3.47 mm"}}))
        lines = [line for case in marked.to_dict()["elements"][0]["cases"] for line in case.get("hand", ())]
        assert [line["verdict"] for line in lines] == [verdict, "correct"]


def test_the_syrian_code_combines_a_roof_load_with_snow():
    # SY2020 (5-9), with psi_0 = 0.7 for a roof and 0.5 for snow from Table 5-1.
    keys = beam(action("roof", N_t="50 kN"), action("snow", N_t="40 kN"))
    result = codecheck.check(codecheck.Design(code="SY2020", elements=[{"id": "E", **keys}]))
    steps = [step for case in result.to_dict()["elements"][0]["cases"] for step in case["steps"]]
    assert max(s["value"] for s in steps if s["symbol"] == "N_t_Ed") == approx(1.5 * (40 + 0.7 * 50) * 1e3)


@pytest.mark.parametrize(
    ("supports", "size", "is_stretched"),
    [("cantilever", 80, True), ("cantilever", -80, True), ("simple", 80, False), ("simple", -80, False)],
)
def test_the_loads_say_which_flange_a_force_bears_on(supports, size, is_stretched):
    loads = action("permanent", point(size, 1, s_s="80 mm"), udl(size / 20))
    run = Run(beam(loads, supports=supports, lateral_restraint="continuous"))
    assert any(check["id"] == "force_on_tension_flange" for check in run.checks) == is_stretched


@pytest.mark.parametrize("code", ["EN1993", "SY2020"])
@pytest.mark.parametrize("is_added", [True, False])
def test_a_beam_says_when_its_own_weight_is_not_added(code, is_added):
    action = {"name": "G", "kind": "permanent", "self_weight": is_added, "loads": [{"w": "5 kN/m"}]}
    keys = {"type": "member", "section": "IPE 300", "steel": "S275", "length": "6 m", "supports": "simple"}
    result = codecheck.check(codecheck.Design(code=code, elements=[{"id": "E", **keys, "actions": [action]}]))
    assert ("own weight" in " ".join(result.to_dict()["elements"][0]["not_checked"])) != is_added


def checked_with(code, **forces):
    keys = {"type": "member", "section": "IPE 300", "steel": "S275", "length": "3 m"}
    keys |= {"supports": "cantilever", "deflection_limit": "L/100"}
    actions = [{"name": "Q", "kind": "office", **forces}]
    design = codecheck.Design(code=code, elements=[{"id": "E", **keys, "actions": actions}])
    return codecheck.check(design).to_dict()["elements"][0]


@pytest.mark.parametrize("code", ["EN1993", "SY2020"])
@pytest.mark.parametrize("loads", [{}, {"loads": [{"w": "2 kN/m"}]}])
@pytest.mark.parametrize(("shear", "moment"), [("V_y", "M_z"), ("V_z", "M_y")])
def test_a_stated_shear_says_that_its_moment_is_left_out(code, loads, shear, moment):
    """By statics, 1 kN along a cantilever of 3 m goes with 3 kNm at its root."""
    alone = checked_with(code, **loads, **{shear: "1 kN"})
    whole = checked_with(code, **loads, **{shear: "1 kN", moment: "3 kNm"})
    assert "bending and buckling that go with" in " ".join(alone["not_checked"])
    assert "bending and buckling that go with" not in " ".join(whole["not_checked"])


@pytest.mark.parametrize("code", ["EN1993", "SY2020"])
@pytest.mark.parametrize(("shear", "moment"), [("V_y", "M_z"), ("V_z", "M_y")])
def test_a_stated_shear_is_held_against_the_moment_about_either_axis(code, shear, moment):
    """By statics, 20 kN over 3 m changes the moment by 60 kNm, so it cannot stay at 2 kNm."""
    assert checked_with(code, **{shear: "20 kN", moment: "2 kNm"})["status"] == "not_covered"
