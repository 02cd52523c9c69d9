"""Random members, worked by codecheck and by the separate derivation in hand_derivation.py.

The section properties come from the plain formulas here and are given to both, so that only the
standard's rules are compared.
"""

import random
from itertools import product
from math import isclose, pi, sqrt
from types import SimpleNamespace

import pytest

import codecheck
from tests.elements.member.hand_derivation import C_1_C_2, LOADED, YIELD, Derivation, table_b3

MEMBERS_PER_SET = 250
TOLERANCE = 1e-9
FACTOR_SETS = (
    {"gamma_M0": 1.0, "gamma_M1": 1.0, "eta": 1.2},
    {"gamma_M0": 1.05, "gamma_M1": 1.15, "eta": 1.0},  # unequal, so that a swap shows
)
PROPERTY_POWERS = {"A": 2, "W_pl_y": 3, "W_pl_z": 3, "I_y": 4, "I_z": 4, "I_t": 4, "I_w": 6}
HEIGHTS = {"destabilising": 0.5, "shear_centre": 0, "stabilising": -0.5}
# These are from EN 1993-1-5, and have tests of their own.
PLATE_CHECKS = {"shear_lag", "shear_buckling_z", "bending_shear_buckling_z", "flange_induced_buckling"}


def i_section(rng):
    b = rng.uniform(120, 420)
    h, t_f = b * rng.uniform(1, rng.choice((1.3, 3))), b / rng.uniform(6, 27)
    t_w, r = max(h / rng.uniform(18, 85), 4), rng.uniform(4, 16)
    h_w, made = h - 2 * t_f, rng.choice(("rolled", "welded"))
    fillet = {"r": r} if made == "rolled" else {"a_weld": r / sqrt(2)}
    return SimpleNamespace(
        **{"shape": "I", "made": made, "h": h, "b": b, "t_w": t_w, "t_f": t_f, "r": r},
        keys=(f"{made}_I", {"h": h, "b": b, "t_w": t_w, "t_f": t_f, **fillet}),
        A=2 * b * t_f + h_w * t_w + (4 - pi) * r**2 * (made == "rolled"),
        I_y=(b * h**3 - (b - t_w) * h_w**3) / 12,
        I_z=(2 * t_f * b**3 + h_w * t_w**3) / 12,
        W_pl_y=(b * h**2 - (b - t_w) * h_w**2) / 4,
        W_pl_z=(2 * t_f * b**2 + h_w * t_w**2) / 4,
        I_t=(2 * b * t_f**3 + h_w * t_w**3) / 3,
        I_w=t_f * b**3 * (h - t_f) ** 2 / 24,
    )


def box(rng):
    b = rng.uniform(140, 300)
    h = b * rng.choice((1, rng.uniform(1.1, 2.5)))
    t = h / rng.uniform(18, 42)
    return SimpleNamespace(
        **{"shape": "RHS", "made": rng.choice(("hot", "cold")), "h": h, "b": b, "t_w": t, "t_f": t},
        keys=("SHS", {"b": b, "t": t}) if h == b else ("RHS", {"h": h, "b": b, "t": t}),
        A=2 * t * (b + h - 2 * t),
        I_y=(b * h**3 - (b - 2 * t) * (h - 2 * t) ** 3) / 12,
        I_z=(h * b**3 - (h - 2 * t) * (b - 2 * t) ** 3) / 12,
        W_pl_y=(b * h**2 - (b - 2 * t) * (h - 2 * t) ** 2) / 4,
        W_pl_z=(h * b**2 - (h - 2 * t) * (b - 2 * t) ** 2) / 4,
        I_t=2 * t * (b - t) ** 2 * (h - t) ** 2 / (b + h - 2 * t),
        I_w=0,
    )


def tube(rng):
    d = rng.uniform(220, 500)
    t = d / rng.uniform(15, 70)
    inertia, modulus = pi * (d**4 - (d - 2 * t) ** 4) / 64, (d**3 - (d - 2 * t) ** 3) / 6
    return SimpleNamespace(
        **{"shape": "CHS", "made": rng.choice(("hot", "cold")), "h": d, "b": d, "t_w": t, "t_f": t},
        **{"I_y": inertia, "I_z": inertia, "W_pl_y": modulus, "W_pl_z": modulus},
        keys=("CHS", {"d": d, "t": t}),
        A=pi * t * (d - t),
        I_t=2 * inertia,
        I_w=0,
    )


def random_member(rng, factors):
    s = rng.choice((i_section, i_section, i_section, box, box, tube))(rng)
    s.W_el_y, s.W_el_z = 2 * s.I_y / s.h, 2 * s.I_z / s.b
    grade = rng.choice(list(YIELD))
    f_y = YIELD[grade][0]
    length = sqrt(s.I_z / s.A) * rng.choice((rng.uniform(8, 35), rng.uniform(35, 170)))

    def force(chance, most):
        return rng.uniform(0.02, 1) * most * f_y if rng.random() < chance else 0

    def other_length():
        return length * rng.choice((1, 1, 1, 1, rng.uniform(0.3, 0.9), rng.uniform(1.1, 2)))

    def diagram():
        return rng.choice((1, *LOADED)) if rng.random() < 0.6 else rng.uniform(-1, 1)

    axial, pulled = force(0.85, s.A * rng.choice((0.15, 0.5, 0.9))), rng.random() < 0.15
    m = SimpleNamespace(
        **factors,
        **{name: other_length() for name in ("L_cr_y", "L_cr_z", "L_cr_T", "L_LT")},
        **({"N_t": axial, "N_c": 0} if pulled else {"N_t": 0, "N_c": axial}),
        grade=grade,
        L=length,
        M_y=force(0.85, 0.7 * s.W_el_y),
        M_z=force(0.5, 0.5 * s.W_el_z),
        V_z=force(0.5, s.h * s.t_w * (0.6 if s.shape == "I" else 1.1)),
        V_y=force(0.25, s.b * s.t_f * 1.1),
        diagram_y=diagram(),
        diagram_z=diagram(),
        load_position=rng.choice(list(HEIGHTS)),
        method=rng.choice(("general", "rolled")),
        annex=rng.choice(("annex_A", "annex_B")),
        restrained=rng.random() < 0.15,
        waivers=rng.random() < 0.6,
        sway=rng.random() < 0.1,
    )
    m.sway = m.sway and min(m.L_cr_y, m.L_cr_z) >= length
    m.z_g = HEIGHTS[m.load_position] * s.h
    # Without a moment there is no diagram to state.
    m.diagram_y, m.diagram_z = m.diagram_y if m.M_y else 1, m.diagram_z if m.M_z else 1
    return s, m


def as_element(number, s, m):
    case = {"name": "ULS", **{f"{name}_Ed": f"{getattr(m, name)} N" for name in ("N_c", "N_t", "V_y", "V_z")}}
    for axis, moment, diagram in (("y", m.M_y, m.diagram_y), ("z", m.M_z, m.diagram_z)):
        case[f"M_{axis}_Ed"] = f"{moment} N*mm"
        case[f"diagram_{axis}" if diagram in LOADED else f"psi_{axis}"] = diagram
    if "propped" in str(m.diagram_y) and m.L_LT == m.L:
        case["given"] = {"C_1": C_1_C_2[m.diagram_y][0]}
    shape, dimensions = s.keys
    return {
        "id": f"M{number}",
        "type": "member",
        "section": {"shape": shape, **{name: f"{size} mm" for name, size in dimensions.items()}},
        **({} if s.shape == "I" else {"finish": s.made}),
        "steel": m.grade,
        "length": f"{m.L} mm",
        **{name: f"{getattr(m, name)} mm" for name in ("L_cr_y", "L_cr_z", "L_cr_T", "L_LT")},
        **({"bracing_y": "sway", "bracing_z": "sway"} if m.sway else {}),
        "lateral_restraint": "continuous" if m.restrained else "none",
        # End moments alone leave no load to place.
        **({"load_position": m.load_position} if m.diagram_y in LOADED else {}),
        "restrained_at": "shear_centre",
        "ltb_method": m.method if s.shape == "I" else "general",
        "interaction": m.annex,
        "waivers": m.waivers,
        "given": {name: f"{getattr(s, name)} mm{power}" for name, power in PROPERTY_POWERS.items()},
        "cases": [case],
    }


def worked(elements, **keys):
    results = codecheck.check(codecheck.Design(elements=elements, **keys)).to_dict()["elements"]
    return [
        SimpleNamespace(
            element=element,
            status=result["status"],
            steps={step["symbol"]: step["value"] for step in result["cases"][0]["steps"]},
            checks={check["id"]: check for check in result["cases"][0]["checks"]},
        )
        for element, result in zip(elements, results, strict=True)
    ]


@pytest.fixture(scope="module")
def sample():
    """Pairs of a derivation and codecheck's result."""
    rng, pairs = random.Random(1993), []
    for factors in FACTOR_SETS:
        members = [random_member(rng, factors) for _ in range(MEMBERS_PER_SET)]
        elements = [as_element(number, *member) for number, member in enumerate(members)]
        # The first set is the recommended one, which codecheck must supply itself.
        results = worked(elements, parameters={} if factors is FACTOR_SETS[0] else factors)
        pairs += zip((Derivation(*member) for member in members), results, strict=True)
    return pairs


def in_range(sample):
    return [
        (hand, result) for hand, result in sample if hand.steps["section_class"] < 4 and not hand.overloaded
    ]


def agree(value, expected):
    return value is not None and isclose(value, expected, rel_tol=TOLERANCE, abs_tol=1e-12)


def test_every_step_agrees(sample):
    for hand, result in sample:
        shared = hand.steps.keys() & result.steps.keys()
        pairs = {name: (result.steps[name], hand.steps[name]) for name in shared}
        assert not {name: pair for name, pair in pairs.items() if not agree(*pair)}, result.element


def test_every_derived_step_is_compared(sample):
    derived = set().union(*(hand.steps for hand, _ in sample))
    assert derived == set().union(*(hand.steps.keys() & result.steps.keys() for hand, result in sample))


def test_the_same_checks_run_and_give_the_same_ratios(sample):
    for hand, result in in_range(sample):
        assert result.checks.keys() - PLATE_CHECKS == hand.ratios.keys() | hand.contradictions, result.element
        for name, ratio in hand.ratios.items():
            if name.startswith("implied") and hand.shear_buckles:
                continue
            if ratio <= 1 and name in hand.understated:
                assert result.checks[name]["status"] == "not_covered", result.element
            else:
                assert agree(result.checks[name]["utilisation"], ratio), (name, ratio, result.element)


def test_the_verdicts_agree(sample):
    for hand, result in sample:
        if hand.steps["section_class"] == 4:
            # Tension and shear need no effective section.
            is_shell = hand.s.shape == "CHS" and (hand.m.N_c or hand.m.M_y or hand.m.M_z)
            assert result.status != "pass" or not is_shell, result.element
        elif hand.overloaded or max(hand.ratios.values(), default=0) > 1:
            assert result.status == "fail", result.element
        elif hand.ratios and not hand.shear_buckles:
            is_in_doubt = hand.understated or hand.contradictions
            assert result.status == ("not_covered" if is_in_doubt else "pass"), result.element


def test_the_sample_reaches_every_class_and_verdict(sample):
    reached = {(hand.s.shape, hand.steps["section_class"]) for hand, _ in sample}
    assert reached == set(product(("I", "RHS", "CHS"), (1, 2, 3, 4)))
    assert {result.status for _, result in in_range(sample)} == {"pass", "fail", "not_covered"}
    assert len(in_range(sample)) >= 300


def test_the_sample_reaches_every_branch(sample):
    shapes, kinds = ("I", "RHS", "CHS"), ("plastic", "elastic")
    wanted = {
        *(f"plate {how}, class {n}" for how, n in product(("compressed", "bent", "in both"), "123")),
        *(f"high shear, {shape}, {kind}" for shape, kind in product(shapes, kinds)),
        *(f"(6.41), {shape}" for shape in shapes),
        *(f"curve {curve}" for curve in ("a0", *"abcd")),
        *(f"(6.56), curve {curve}" for curve in "abcd"),
        *(f"(6.57), curve {curve}" for curve in "bcd"),
        *(f"M_cr, {diagram}" for diagram in LOADED),
        *(f"annex_{annex}, {kind}, {shape}" for annex, kind, shape in product("AB", kinds, shapes)),
        *(f"Table A.2, {diagram}" for diagram in (*LOADED, "sway")),
        *(f"Table B.2, {kind}, {side}" for kind, side in product(kinds, ("bound", "free"))),
        *(f"lambda_0 {side} its limit" for side in ("above", "below")),
        *("(6.38)", "6.3.1.2(4)", "6.3.2.2(4)", "Table B.2, stocky"),
    }
    assert not wanted - set().union(*(hand.branches for hand, _ in in_range(sample)))


def one_member(number, case, **keys):
    member = {"id": f"M{number}", "type": "member", "section": "HEB 300", "steel": "S355", "length": "5 m"}
    return member | keys | {"cases": [{"name": "ULS", **case}]}


def test_every_row_of_table_b3():
    """The named diagrams reach few of its rows, so the moments are given."""
    moments = [(100, span) for span in (90, 10, -20, -70)] + [(end, 100) for end in (60, -60)]
    rows = list(product(moments, (0.5, -0.3, -0.9), ("udl", "point")))
    elements = [
        one_member(
            number,
            {"N_c_Ed": "500 kN", "M_y_Ed": "100 kNm", "diagram_y": load},
            given={"M_h_y": f"{M_h} kNm", "M_s_y": f"{M_s} kNm", "psi_h_y": psi},
        )
        for number, ((M_h, M_s), psi, load) in enumerate(rows)
    ]
    for ((M_h, M_s), psi, load), result in zip(rows, worked(elements), strict=True):
        expected = table_b3(M_h, psi, M_s, point=load == "point")
        assert agree(result.steps["C_my"], expected) and agree(result.steps["C_mLT"], expected), (
            result.element
        )


@pytest.mark.parametrize(
    ("category", "A_net"), [("bearing", 9000), ("bearing", 14500), ("C", 9000)], ids=["6.7", "6.6", "6.8"]
)
def test_a_net_section_in_tension(category, A_net):
    given = {"A": "15000 mm2", "A_net": f"{A_net} mm2", "connection_category": category}
    [result] = worked([one_member(1, {"N_t_Ed": "1000 kN"}, steel="S235", given=given)])
    resistance = min(235 * (A_net if category == "C" else 15000), 0.9 * A_net * 360 / 1.25)
    assert agree(result.checks["tension"]["utilisation"], 1e6 / resistance)
