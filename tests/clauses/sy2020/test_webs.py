"""Chapters 9 and 10 of the Syrian code, against its formulas worked here by hand. Values are in N and mm."""

from math import hypot, pi, sqrt

import polars as pl
import pytest
from pytest import approx

import codecheck
from tests.clauses.sy2020.elements import Syrian
from tests.elements.built_up.building import closely_spaced, column, laced, reduction
from tests.elements.member.beams import E
from tests.support import CASE_KEYS, STARTERS


def welded(h=600, b=200, t_w=8, t_f=16):
    return {"shape": "welded_I", "h": f"{h} mm", "b": f"{b} mm", "t_w": f"{t_w} mm", "t_f": f"{t_f} mm"}


def member(**keys):
    keys = {"section": welded(), "steel": "S235", "length": "3 m", **keys}
    case = {"name": "ULS", **{key: keys.pop(key) for key in list(keys) if key in CASE_KEYS}}
    return {"type": "member", **keys, "cases": [case]}


def loaded(bearing="by_shear", **keys):
    return member(**{"F_z_Ed": "100 kN", "s_s": "100 mm", "bearing": bearing, **keys})


# The girder of `welded`: d = 568, s_y = 2 x 16 x sqrt(200 / 8) = 160.
INERTIA = (200 * 600**3 - 192 * 568**3) / 12
CRIPPLING = 0.5 * 64 * sqrt(E * 235) * (sqrt(2) + 3 * 0.5 * 100 / 568) / 1.1
STIFFENER = {"stiffener_b": "90 mm", "stiffener_t": "10 mm", "stiffener_snipe": "15 mm"}


def strut(area, inertia, length):
    return reduction(pi**2 * E * inertia / length**2, area * 235, 0.49) * area * 235 / 1.1


def test_a_force_in_the_span_differs_from_the_eurocode():
    run = Syrian(loaded())
    assert run["R_y_Rd"] == approx(260 * 8 * 235 / 1.1)
    assert run["F_Rd"] == approx(CRIPPLING) and approx(342_980, rel=1e-4) == CRIPPLING
    assert "9-6-crippling" in run.errata and not run.values("R_b_Rd")
    # EN 1993-1-5 section 6: F_Rd = 0.5 sqrt(F_y F_cr).
    loaded_length = 100 + 32 * (1 + sqrt(25 + 0.02 * (568 / 16) ** 2))
    expected = 0.5 * sqrt(loaded_length * 8 * 235 * 0.9 * 6 * E * 8**3 / 568)
    assert Syrian(loaded(), "EN1993")["F_Rd"] == approx(expected)


def test_crippling_as_printed_only_where_that_is_safer():
    thick_web = loaded(section=welded(t_w=16, t_f=10), s_s="300 mm")
    for top, ratio in (({}, 1.6), ({"reading": "as-printed"}, 0.625)):
        assert Syrian(thick_web, **top)["R_a_Rd"] == approx(
            128 * sqrt(E * 235) * (sqrt(0.625) + 0.6 * ratio) / 1.1
        )
    assert Syrian(loaded(), reading="as-printed")["R_a_Rd"] == approx(CRIPPLING)


def test_the_caps_on_the_flange_width_and_the_bearing():
    run = Syrian(loaded(section=welded(b=450), s_s="300 mm"))
    assert run["s_y"] == approx(32 * sqrt(400 / 8))
    assert run["R_a_Rd"] == approx(32 * sqrt(E * 235) * (sqrt(2) + 0.3) / 1.1)


@pytest.mark.parametrize(("given", "length"), [({}, 568), ({"k_L_web": 0.7}, 0.7 * 568)])
def test_a_force_through_the_web(given, length):
    run, width = Syrian(loaded("through", given=given)), hypot(600, 100)
    assert run["F_Rd"] == approx(strut(width * 8, width * 8**3 / 12, length))
    assert "9-5-strut" in run.errata and not run.values("R_a_Rd")


@pytest.mark.parametrize(("c_end", "width"), [(0, hypot(600, 100) / 2 + 50), (400, hypot(600, 100))])
def test_a_force_at_the_end(c_end, width):
    run = Syrian(loaded("at_end", c_end=f"{c_end} mm"))
    assert run["R_y_Rd"] == approx(180 * 8 * 235 / 1.1) and run["R_a_Rd"] == approx(CRIPPLING)
    assert run["F_Rd"] == approx(strut(width * 8, width * 8**3 / 12, 568))


def test_bending_shortens_the_spread_and_adds_to_crippling():
    run = Syrian(loaded(M_y_Ed="300 kNm"))
    assert run["s_y"] == approx(160 * sqrt(1 - (300e6 * 300 / INERTIA / 235) ** 2))
    bending = 300e6 / ((200 * 16 * 584 + 8 * 568**2 / 4) * 235 / 1.1)
    assert run.ratio("bending_transverse_force") == approx((100e3 / CRIPPLING + bending) / 1.5)
    pulled = Syrian(loaded(M_y_Ed="300 kNm", N_t_Ed="200 kN"))
    assert pulled["U_MF"] == approx(100e3 / CRIPPLING + bending + 200e3 / (10944 * 235 / 1.1))
    assert "9-4-axial" in pulled.errata - run.errata


def test_a_yielded_flange_spreads_nothing():
    run = Syrian(loaded(M_y_Ed="530 kNm"))
    assert 530e6 * 300 / INERTIA > 235 and run["R_y_Rd"] == approx(100 * 8 * 235 / 1.1)


def test_the_spread_of_a_rolled_section():
    run = Syrian(loaded(section="IPE 300", given={"spread": "rolled"}))
    assert run["s_y"] == approx(2.5 * 51.4 / (1 + 80 / 51.4))  # h - d = 2 (10.7 + 15)
    assert Syrian(loaded(given={"spread": "rolled"})).status == "not_covered"


def test_a_crane_wheel():
    rail = {"h_R": "65 mm", "I_R": "180 cm4"}
    spread = ((200 * 16**3 / 12 + 180e4) / 8) ** (1 / 3)
    assert Syrian(loaded(h_R="65 mm"))["R_y_Rd"] == approx(162 * 8 * 235 / 1.1)
    padded = Syrian(loaded(**rail, rail_pad="6 mm"))
    assert padded["R_y_Rd"] == approx(4 * spread * 8 * 235 / 1.1) and "9-3-rail" in padded.errata
    assert "Give k_R" in Syrian(loaded(**rail, rail_pad="4 mm")).reasons
    assert Syrian(loaded(**rail, given={"k_R": 3}))["s_y"] == approx(3 * spread)


@pytest.mark.parametrize(("bearing", "web", "spread"), [("by_shear", 240, 160), ("at_end", 170, 80)])
def test_a_pair_of_stiffeners(bearing, web, spread):
    run = Syrian(loaded(bearing, section=welded(h=1500), **STIFFENER))
    inertia = 2 * (10 * 90**3 / 12 + 900 * 49**2) + web * 8**3 / 12
    buckling, bearing = strut(1800 + web * 8, inertia, 1468), (2 * 75 * 10 + spread * 8) * 235 / 1.1
    assert run["R_b_Rd"] == approx(buckling) and run["F_Rd"] == approx(min(bearing, buckling))


@pytest.mark.parametrize(
    ("keys", "code", "reason"),
    [
        ({**STIFFENER, "stiffener_t": "6 mm"}, "SY2020", "class 4"),
        ({**STIFFENER, "stiffener_t": "45 mm"}, "SY2020", "thicker"),
        ({**STIFFENER, "given": {"k_L_web": 0.7}}, "SY2020", "0.75 d"),
        ({**STIFFENER, "section": "UPN 300"}, "SY2020", "one side"),
        ({"section": "SHS 150x150x8", "finish": "hot"}, "SY2020", "I, H or U"),
        ({**STIFFENER, "F_z_Ed": "900 kN"}, "EN1993", "SY2020 only"),
        ({"h_R": "65 mm"}, "EN1993", "SY2020 only"),
        ({"r_flange": "20 m"}, "EN1993", "straight member"),
    ],
)
def test_what_is_not_covered(keys, code, reason):
    run = Syrian(loaded(**keys), code)
    assert run.status == "not_covered" and reason in run.reasons


@pytest.mark.parametrize("keys", [{"stiffener_t": "10 mm"}, {"I_R": "1 cm4"}, {**STIFFENER, "h_R": "65 mm"}])
def test_keys_that_do_not_go_together(keys):
    with pytest.raises(ValueError, match=r"is missing|Remove it"):
        Syrian(loaded(**keys))


@pytest.mark.parametrize(("b", "k", "printed"), [(250, 0.3, 0.3), (305, 0.4, 0.3), (400, 0.55, 0.55)])
def test_flange_induced_buckling_goes_by_the_flange_class(b, k, printed):
    keys = member(section=welded(h=1232, b=b), M_y_Ed="100 kNm")
    limit = (E / 235) * sqrt(1200 * 8 / (b * 16))
    assert Syrian(keys).ratio("flange_induced_buckling") == approx(150 / (k * limit))
    assert Syrian(keys, reading="as-printed")["hw_tw_lim"] == approx(printed * limit)
    assert Syrian(keys, "EN1993")["k_flange"] == 0.55  # the section is class 4


def test_a_curved_flange():
    run = Syrian(member(M_y_Ed="50 kNm", r_flange="10 m"))
    straight = 0.3 * (E / 235) * sqrt(568 * 8 / 3200)
    assert run["hw_tw_lim"] == approx(straight / sqrt(1 + 568 * E / (3 * 10e3 * 235)))
    assert run.status == "not_covered" and {"9-9-radius", "9-8-flange"} <= run.errata


def test_the_seat_of_a_cleat_joint():
    design = codecheck.load(STARTERS["cleat_joint"], code="SY2020")
    run, size = Syrian(design.elements[0].model_dump(exclude_none=True)), design.elements[0].beam.size
    spread = size["t_f"] * sqrt(size["b"] / size["t_w"])
    assert run["s_y"] == approx(spread)
    assert run["F_seat_Rd"] == approx(min(run["R_y_Rd"], run["R_a_Rd"], run["R_b_Rd"]))


@pytest.mark.parametrize(
    ("section", "truss", "syrian", "european"),
    [
        ("HEA 200", "chord", (1, 1), (0.9, 1)),
        ("HEA 200", "web", (0.9, 1), (0.9, 1)),
        ("SHS 100x100x5", "chord", (1, 1), (0.9, 0.9)),
        ("SHS 100x100x5", "web", (0.9, 1), (1, 1)),
        ("SHS 100x100x5", "welded_brace", (0.9, 1), (0.75, 0.75)),
    ],
)
def test_buckling_lengths_in_a_truss(section, truss, syrian, european):
    finish = {"finish": "hot"} if "SHS" in section else {}
    keys = member(section=section, truss=truss, truss_plane="y", N_c_Ed="50 kN", **finish)
    for code, factors in (("SY2020", syrian), ("EN1993", european)):
        run = Syrian(keys, code)
        assert (run["L_cr_y"] / 3000, run["L_cr_z"] / 3000) == approx(factors)
        assert ("10-1-2-plane" in run.errata) == (code == "SY2020")


@pytest.mark.parametrize(("code", "alpha", "gamma"), [("SY2020", 0.49, 1.1), ("EN1993", 0.34, 1.0)])
def test_a_web_angle(code, alpha, gamma):
    keys = {"section": "L 80x80x8", "truss": "web", "truss_plane": "y", "end_connection": "welded"}
    run = Syrian(member(**keys, N_c_Ed="20 kN"), code)
    effective = 0.35 + 0.7 * 3000 / (sqrt(run["I_v"] / run["A"]) * pi * sqrt(E / 235))
    assert run["N_b_v_Rd"] == approx(reduction(1, effective**2, alpha) * run["A"] * 235 / gamma)


def test_a_laced_column():
    run, diagonal = Syrian(laced("laced_V_posts")), hypot(800, 1250)
    stiffness = 2 * E * 1800 * 1250 * 800**2 / diagonal**3
    critical = pi**2 * E * 0.5 * 800**2 * run["A_ch"] / 10e3**2
    moment = (900e3 * 20 + 100e6) / (1 - 900e3 / critical - 900e3 / stiffness)
    assert run["N_ch_Ed"] == approx(450e3 + moment / 800)
    force = (pi * moment / 10e3) * diagonal / (2 * 800)
    assert run.ratio("tension", "diagonal_in_tension") == approx(force / (1800 * 355 / 1.1))
    assert {"10-2-1-first-order", "10-4-lacing", "10-12-shear"} <= run.errata


@pytest.mark.parametrize(("width", "is_rigid"), [(500, True), (200, False)])
def test_a_battened_column(width, is_rigid):
    run = Syrian(column("battened", battens=f"FL {width}x12", h_0="250 mm", length="14 m"))
    chord, batten, area = run["I_ch"], 12 * width**3 / 12, run["A_ch"]
    assert (2 * batten / 250 >= 10 * chord / 1250) == is_rigid
    flexible = 24 * E * chord / (1250**2 * (1 + 2 * chord * 250 / (2 * batten * 1250)))
    assert run["S_v"] == approx(2 * pi**2 * E * chord / 1250**2 if is_rigid else flexible)
    slenderness = 14e3 / sqrt(0.5 * (0.5 * 250**2 * area + 2 * chord) / area)
    assert 75 < slenderness < 150 and "10-8-mu" in run.errata
    assert run["I_eff"] == approx(0.5 * 250**2 * area + 2 * (2 - slenderness / 75) * chord)


def test_three_battened_panels_are_too_few():
    keys = column("battened", {"name": "ULS", "N_c_Ed": "100 kN"}, battens="FL 400x12", length="3750 mm")
    assert (Syrian(keys).status, Syrian(keys, "EN1993").status) == ("fail", "pass")


@pytest.mark.parametrize(("L_cr_in", "status"), [("3750 mm", "not_covered"), ("5000 mm", "pass")])
def test_lateral_supports_are_more_than_three_battened_panels_apart(L_cr_in, status):
    """10-2-3-2(3), with panels of 1250 mm."""
    keys = column("battened", {"name": "ULS", "N_c_Ed": "100 kN"}, battens="FL 400x12", L_cr_in=L_cr_in)
    assert Syrian(keys).status == status


def test_closely_spaced_members_cite_the_eurocode():
    run = Syrian(closely_spaced("star", "L 80x80x8", 100))
    assert [c["clause"] for c in run.checks if c["id"] == "interconnections"] == ["EN 1993-1-1 6.4.4(1)"]


def test_an_audit_agrees_with_check():
    cases = [
        ({"section": "HEA 200", "truss": "web", "truss_plane": "z"}, 600, 0),
        ({"section": "L 80x80x8", "truss": "web", "end_connection": "welded"}, 40, 0),
        ({"section": welded(h=2400, b=500, t_w=6, t_f=40)}, 0, 100),
        ({"r_flange": "1 m", "section": welded(h=1232)}, 0, 10),
    ]
    members = [
        {"id": f"M{n}", **member(**keys, N_c_Ed=f"{N} kN", M_y_Ed=f"{M} kNm")}
        for n, (keys, N, M) in enumerate(cases)
    ]
    rows = [
        {"member": f"M{n}", "case": "ULS", "N [kN]": -N, "M_y [kNm]": M} for n, (_, N, M) in enumerate(cases)
    ]
    bare = codecheck.Design(code="SY2020", elements=members)
    checked = codecheck.check(bare).to_dict()["elements"]
    bare = bare.model_copy(update={"elements": [e.model_copy(update={"cases": []}) for e in bare.elements]})
    audited = {e["id"]: e for e in codecheck.audit(bare, pl.DataFrame(rows)).to_dicts()}
    assert checked[2]["governing"]["check"] == "flange_induced_buckling"
    for element in checked:
        assert audited[element["id"]]["status"] == element["status"]
        assert audited[element["id"]]["utilisation"] == approx(element["utilisation"])
