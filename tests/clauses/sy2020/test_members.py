"""Chapters 4 to 7 of the Syrian code. Every expected value is worked here by hand from its text. Values are in N and mm."""

from math import pi, sqrt

import pytest
import yaml
from pytest import approx

import codecheck
from tests.clauses.sy2020.members import BIAXIAL, printed, syrian
from tests.connections import Joint, changed, kn
from tests.elements.gusset.samples import ANGLE, CHANNEL, WELDED_ANGLE
from tests.support import ROOT, STARTERS, Checked, any_member, design_of


def errata(checked):
    return {erratum["id"] for erratum in checked.result.to_dict()["errata"]}


def chi(slenderness, alpha):
    phi = (1 + alpha * (slenderness - 0.2) + slenderness**2) / 2
    return 1 / (phi + sqrt(phi**2 - slenderness**2))


def welded(h, b, t_w, t_f):
    return {"shape": "welded_I", "h": f"{h} mm", "b": f"{b} mm", "t_w": f"{t_w} mm", "t_f": f"{t_f} mm"}


TIE = {"section": "FL 100x10", "N_t_Ed": "100 kN"}
STRUT = {"section": "HEB 200", "length": "4 m", "N_c_Ed": "500 kN"}


# Real differences


def test_partial_factors():
    assert Checked(**TIE)["N_pl_Rd"] == approx(235e3)
    assert syrian(**TIE)["N_pl_Rd"] == approx(235e3 / 1.1)
    strut = syrian(**STRUT)
    assert strut["N_b_z_Rd"] == approx(chi(4000 / 50.7 / 93.9, 0.49) * 7808 * 235 / 1.1, rel=2e-3)
    assert strut["G"] == approx(210000 / 2.6)


def test_eta_is_one():
    keys = {"section": welded(420, 200, 10, 10), "V_z_Ed": "100 kN"}
    assert (Checked(**keys)["A_v_z"], syrian(**keys)["A_v_z"]) == approx((4800, 4000))
    assert "7-7-welded" in errata(syrian(**keys))


def test_ductility():
    keys = {**TIE, "steel": {"f_y": "400 MPa", "f_u": "460 MPa"}}
    assert (Checked(**keys).status, syrian(**keys).status) == ("pass", "not_covered")
    keys = {**TIE, "steel": "S460"}  # 540 / 460 is 1.17
    assert (Checked(**keys).status, syrian(**keys).status) == ("pass", "not_covered")


@pytest.mark.parametrize(("strain", "status"), [(0.022, "not_covered"), (0.023, "pass")])
def test_the_ultimate_strain_is_twenty_times_the_yield_strain(strain, status):
    checked = syrian(**TIE, steel={"f_y": "235 MPa", "f_u": "360 MPa", "epsilon_u": strain})
    assert (checked.status, "4-2-2-strain" in errata(checked)) == (status, status != "pass")


@pytest.mark.parametrize(
    ("steel", "keys", "strengths"),
    [
        ("Fe 360", {}, (235, 360)),
        ("fe430", {}, (275, 430)),
        ("Fe 510", {}, (355, 510)),
        ("Fe 360", {"section": "FL 100x50"}, (215, 340)),
        ("Fe 430", {"section": "FL 100x50"}, (255, 410)),
        ("Fe 510", {"section": "FL 100x50"}, (335, 490)),
        ("S275NH", {"section": "SHS 100x5", "finish": "cold"}, (275, 360)),
        ("S275NH", {"section": "SHS 100x5", "finish": "hot"}, (275, 390)),
        ("S355", {"section": "SHS 100x5", "finish": "cold"}, (355, 510)),
    ],
)
def test_table_4_1(steel, keys, strengths):
    checked = syrian(**TIE | keys, steel=steel, given={"A_net": "800 mm2"})
    assert (checked["f_y"], checked["f_u"]) == strengths


def test_open_sections_borrow_their_strengths():
    checked = syrian(**TIE, steel="S355", given={"A_net": "800 mm2"})
    assert (checked["f_u"], checked.steps["f_u"]["clause"]) == (490, "EN 1993-1-1 Table 3.1")
    assert "table-4-1-open" in errata(checked)
    assert Checked(**TIE, steel="Fe 510")["f_y"] == 355


def test_a_rolled_outstand_is_half_the_flange():
    """HEA 240 in S355: 95.25 / 12 = 7.9 is under 10 epsilon = 8.1, but 120 / 12 = 10 is over 11 epsilon = 8.9."""
    keys = {"section": "HEA 240", "steel": "S355", "M_y_Ed": "50 kNm"}
    checked = syrian(**keys)
    assert (Checked(**keys)["section_class"], checked["section_class"]) == (2, 3)
    assert [checked[f"ct_f_{n}"] for n in (1, 2, 3)] == approx([n * sqrt(235 / 355) for n in (10, 11, 15)])
    assert "table-6-3-width" in errata(checked)


@pytest.mark.parametrize(
    ("width", "section_class"), [(190, 1), (192, 2), (210, 2), (212, 3), (290, 3), (292, 4)]
)
def test_a_welded_outstand(width, section_class):
    assert syrian(section=welded(300, width, 10, 10), M_y_Ed="10 kNm")["section_class"] == section_class


def test_a_hollow_flange_in_compression_alone():
    """(200 - 3 x 5) / 5 = 37."""
    keys = {"section": "SHS 200x5", "finish": "hot"}
    assert Checked(**keys, N_c_Ed="100 kN")["class_f"] == 2
    assert syrian(**keys, N_c_Ed="100 kN")["class_f"] == 1
    assert syrian(**keys, M_y_Ed="10 kNm")["class_f"] == 2


def test_buckling_curves():
    tube = {"section": "SHS 100x5", "finish": "cold", "N_c_Ed": "50 kN"}
    angle = {"section": "L 100x100x10", "end_connection": "concentric", "length": "2 m", "N_c_Ed": "50 kN"}
    assert (Checked(**tube)["alpha_z"], syrian(**tube)["alpha_z"]) == (0.49, 0.34)
    assert syrian(**tube, steel={"f_y": "380 MPa", "f_u": "510 MPa"})["alpha_z"] == 0.49
    assert (Checked(**angle)["alpha_v"], syrian(**angle)["alpha_v"]) == (0.34, 0.49)


BOLTED_ANGLE = {
    "section": "L 100x100x10",
    "end_connection": "bolted",
    "n_bolts": 3,
    "p_1": "110 mm",
    "d_0": "22 mm",
}


def test_an_angle_bolted_by_one_leg():
    leg = 0.9 * (950 - 220) * 360 / 1.25
    within = syrian(**BOLTED_ANGLE, N_t_Ed="150 kN")
    assert within.checks["tension_one_leg"]["utilisation"] == approx(150e3 / leg)
    beyond = syrian(**BOLTED_ANGLE, N_t_Ed="250 kN")
    assert (beyond.status, "7-9-factor" in errata(beyond)) == ("not_covered", True)
    counted = syrian(**BOLTED_ANGLE, N_t_Ed="250 kN", given={"K_leg": 0.75})
    assert counted["N_leg_Rd"] == approx(leg * (730 + 0.75 * 950) / 730)
    assert syrian(**BOLTED_ANGLE, N_t_Ed="250 kN", given={"K_leg": 0.1}).status == "fail"


def test_a_welded_angle_has_its_whole_area():
    """8-6-10(2). Equation 7-9 stands under sections with holes."""
    tie = syrian(section="L 100x100x10", end_connection="welded", N_t_Ed="400 kN")
    assert (tie.status, tie["N_t_Rd"]) == ("pass", approx(tie["A"] * 235 / 1.1))
    brace = Joint(WELDED_ANGLE, kn(N_t_Ed=100), code="SY2020")
    assert "tension_one_leg" not in tie.checks
    assert "brace.brace_tension" in brace.checks and "brace.tension_one_leg" not in brace.checks


PLATES = {"h": "200 mm", "b": "80 mm", "t_w": "8 mm", "t_f": "10 mm", "r": "0 mm"}
BY_WEB = {"section": {"shape": "channel", **PLATES}, "end_connection": "welded", "connected_part": "web"}
BY_FLANGE = BY_WEB | {"section": {"shape": "rolled_tee", **PLATES}, "connected_part": "flanges"}
BOLTS = {"end_connection": "bolted", "n_bolts": 3, "p_1": "60 mm"}
WEB_HOLES = {"holes": [{"part": "web", "d_0": "18 mm", "across": ["60 mm", "140 mm"]}]}


@pytest.mark.parametrize(
    ("ends", "joined", "free"),
    [(BY_WEB, 190 * 8, 1520), (BY_WEB | BOLTS | WEB_HOLES, (190 - 36) * 8, 1520), (BY_FLANGE, 800, 190 * 8)],
)
def test_a_channel_by_its_web_and_a_tee_by_its_flange_take_7_9(ends, joined, free):
    strength = 0.9 * 360 / 1.25
    tie = syrian(**ends, N_t_Ed="100 kN")
    assert (tie.status, tie["N_leg_Rd"]) == ("pass", approx(joined * strength))
    assert syrian(**ends, N_t_Ed=f"{1.01 * joined * strength} N").status == "not_covered"
    counted = syrian(**ends, N_t_Ed="100 kN", given={"K_leg": 0.5})
    assert counted["N_leg_Rd"] == approx((joined + free / 2) * strength)


@pytest.mark.parametrize(
    ("keys", "reason"),
    [
        ({"connected_part": "flanges"}, "a tee by its flange"),
        (BOLTS, "has holes"),
        ({"V_z_Ed": "150 kN"}, "High shear"),
        ({"N_t_Ed": "0 kN", "N_c_Ed": "10 kN", "connected_part": "flanges"}, "a tee by its flange"),
    ],
)
def test_what_7_9_does_not_cover(keys, reason):
    tie = syrian(**BY_WEB | {"N_t_Ed": "100 kN"} | keys)
    assert tie.status == "not_covered"
    assert reason in tie.result.to_dict()["elements"][0]["reason"]


@pytest.mark.parametrize(("section", "status"), [("IPE 200", "pass"), ("UPN 200", "not_covered")])
def test_a_plastic_hinge_needs_double_symmetry(section, status):
    assert syrian(section=section, M_y_Ed="5 kNm", global_analysis="plastic").status == status


def test_holes_in_the_shear_area():
    keys = {"section": welded(420, 200, 10, 10), "V_z_Ed": "100 kN"}
    assert "net_shear_z" not in syrian(**keys, given={"A_net": "6700 mm2"}).checks  # 2700 > 4000 x 235 / 360
    holed = syrian(**keys, given={"A_net": "6000 mm2"})
    assert holed.checks["net_shear_z"]["utilisation"] == approx(100e3 / (2000 * 360 / sqrt(3) / 1.1))
    assert "7-7-holes" in errata(holed)


def test_high_shear_at_the_holes_is_not_ignored_beside_a_moment():
    """The net web resists 2000 x 360 / sqrt(3) / 1.1 = 378 kN, and the gross web 493 kN."""
    keys = {"section": welded(420, 200, 10, 10), "given": {"A_net": "6000 mm2"}, "M_y_Ed": "10 kNm"}
    found = [syrian(**keys, V_z_Ed=f"{force} kN").checks["net_shear_z"]["status"] for force in (185, 195)]
    assert found == ["pass", "not_covered"]


def test_one_leg_with_a_moment():
    keys = BOLTED_ANGLE | {"N_t_Ed": "160 kN", "M_y_Ed": "1.2 kNm"}
    checked = syrian(**keys, given={"K_leg": 0})
    expected = 160e3 / (0.9 * 730 * 360 / 1.25) + 1.2e6 / (checked["W_el_y"] * 235 / 1.1)
    assert checked.checks["bending_one_leg"]["utilisation"] == approx(expected)
    assert expected > 1 > checked.checks["tension_one_leg"]["utilisation"]
    assert syrian(**keys).checks["bending_one_leg"]["status"] == "not_covered"


@pytest.mark.parametrize(
    ("gusset", "joined", "free"),
    [(ANGLE, (95 - 22) * 10, 950), (CHANNEL, (190 - 2 * 22) * 6, 2680 - 190 * 6)],
)
def test_a_brace_on_a_gusset_takes_7_9(gusset, joined, free):
    def checked(force, **keys):
        return Joint(changed(gusset, **keys), kn(N_t_Ed=force), code="SY2020").checks["brace.tension_one_leg"]

    strength = 0.9 * 430 / 1250
    assert checked(100)["utilisation"] == approx(100 / (joined * strength))
    assert checked(1.01 * joined * strength)["status"] == "not_covered"
    assert checked(100, given={"K_leg": 0.5})["utilisation"] == approx(100 / ((joined + free / 2) * strength))


@pytest.mark.parametrize(("wall", "alpha"), [(9.9, 0.34), (10, 0.49), (12, 0.49)])
def test_a_stocky_box_takes_curve_c_whatever_its_welds(wall, alpha):
    box = {
        "shape": "welded_box",
        "h": "300 mm",
        "b": "300 mm",
        "t_w": f"{wall} mm",
        "t_f": f"{wall} mm",
        "a_weld": "4 mm",
    }
    keys = {"section": box, "N_c_Ed": "500 kN"}
    assert (Checked(**keys)["alpha_z"], syrian(**keys)["alpha_z"]) == (0.34, alpha)


def steels_within(node):
    if (
        isinstance(node, dict) and "steel" in node and "m" not in node
    ):  # a research channel is outside the code
        yield node
    for child in node.values() if isinstance(node, dict) else node if isinstance(node, list) else ():
        yield from steels_within(child)


@pytest.mark.parametrize(
    ("example", "kind"),
    [
        *(("bolts-and-welds", kind) for kind in ("bolt_group", "weld_group", "t_stub")),
        ("brace-and-splice", "gusset"),
        ("channel-stiffened-joint", "end_plate_joint"),
        ("brace-and-splice", "splice"),
        ("column-base", "column_base"),
        ("fatigue", "fatigue"),
        ("portal-stability", "hinge_segment"),
        ("portal-stability", "storey"),
        ("simple-joints", "fin_plate"),
        ("truss-joint", "hollow_joint"),
    ],
)
def test_each_steel_of_any_element_must_be_ductile(example, kind):
    elements = yaml.safe_load((ROOT / "examples" / f"{example}.yaml").read_text())["elements"]
    element = next(e for e in elements if e["type"] == kind)

    def is_refused():
        data = codecheck.check(codecheck.Design(code="SY2020", elements=[element])).to_dict()
        checks = [check for case in data["elements"][0]["cases"] for check in case["checks"]]
        return any(c["id"] == "ductile_steel" and c["status"] == "not_covered" for c in checks)

    assert not is_refused()
    for part in list(steels_within(element)):
        own, part["steel"] = part["steel"], {"f_y": "355 MPa", "f_u": "420 MPa"}  # 1.18
        assert is_refused(), part
        part["steel"] = own


@pytest.mark.parametrize("kind", ["storey", "fatigue"])
@pytest.mark.parametrize(("f_y", "status"), [(460, "pass"), (500, "not_covered")])
def test_no_steel_is_stronger_than_the_last_of_table_4_1(kind, f_y, status):
    (element,) = yaml.safe_load((STARTERS[kind]).read_text())["elements"]
    element["steel"] = {"f_y": f"{f_y} MPa", "f_u": "650 MPa"}  # ductile at either strength
    data = codecheck.check(codecheck.Design(code="SY2020", elements=[element])).to_dict()
    assert data["elements"][0]["status"] == status


# Combinations


def combinations(code, actions, **keys):
    member = {
        "id": "B",
        "type": "member",
        "section": "IPE 300",
        "steel": "S235",
        "length": "4 m",
        "supports": "simple",
    }
    loads = [{"name": name, "kind": kind, "loads": [{"w": "1 kN/m"}]} for name, kind in actions.items()]
    design = codecheck.Design(
        code=code, elements=[{**member, "deflection_limit": "L/200", **keys, "actions": loads}]
    )
    data = codecheck.check(design).to_dict()
    names = [case["name"] for case in data["elements"][0]["cases"]]
    return {(name[:3], name.partition(": ")[2]) for name in names}, {e["id"] for e in data.get("errata", [])}


ROOF = {"G": "permanent", "Q": "roof", "W": "wind"}


def test_a_roof_load_accompanies_the_wind():
    with_roof = ("ULS", "1.35 G + 1.05 Q + 1.5 W")
    assert with_roof in combinations("SY2020", ROOF)[0] - combinations("EN1993", ROOF)[0]


def test_the_simplified_combinations():
    found, used = combinations("SY2020", ROOF, combination="simplified", serviceability="simplified")
    assert {("ULS", "1.35 G + 1.5 Q"), ("ULS", "1.35 G + 1.5 W"), ("SLS", "1 G + 1 Q")} <= found
    together = {entry for entry in found if "Q" in entry[1] and "W" in entry[1]}
    assert together == {
        ("ULS", "1.35 G + 1.35 Q + 1.35 W"),
        ("ULS", "1 G + 1.35 Q + 1.35 W"),
        ("SLS", "1 G + 0.9 Q + 0.9 W"),
    }
    assert "5-16-sum" in used


def test_the_quasi_permanent_combination_keeps_its_first_action():
    found, used = combinations("SY2020", {"G": "permanent", "Q": "storage"}, serviceability="quasi_permanent")
    assert ("SLS", "1 G + 0.8 Q") in found
    assert "5-16-sum" in used


@pytest.mark.parametrize("code", ["EN1993", "SY2020"])
def test_an_accident(code):
    found, _ = combinations(code, {"G": "permanent", "Q": "office", "S": "storage", "A": "accidental"})
    assert {kind for kind, terms in found if "A" in terms} == {"ACC"}
    assert ("ACC", "1 G + 0.5 Q + 0.9 S + 1 A") in found


@pytest.mark.parametrize(("code", "combination"), [("EN1993", "simplified"), ("SY2020", "6.10ab")])
def test_another_code_s_combinations_are_not_made(code, combination):
    assert combinations(code, ROOF, combination=combination)[0] == {("ULS", "")}  # one case, not covered


# Errata


def test_the_net_section_rests_on_f_u_unless_read_as_printed():
    keys = {**TIE, "given": {"A_net": "800 mm2"}}
    assert syrian(**keys)["N_u_Rd"] == approx(0.9 * 800 * 360 / 1.25)
    assert printed(**keys)["N_u_Rd"] == approx(0.9 * 800 * 235 / 1.25)
    assert "7-8-strength" in errata(syrian(**keys)) & errata(printed(**keys)) - errata(syrian(**TIE))


def test_chi_lt_under_the_minor_moment_only_as_printed():
    corrected, literal = syrian(**BIAXIAL), printed(**BIAXIAL)
    minor = corrected["k_zz"] * 5e6 / (153.7e3 * 235 / 1.1)
    assert literal["U_NM_z"] - corrected["U_NM_z"] == approx(minor * (1 / corrected["chi_LT"] - 1), rel=1e-3)
    assert {"7-61-minor-axis", "table-7-9-rows"} <= errata(corrected)


def test_class_2_is_elastic_in_the_interaction_only_as_printed():
    keys = {"section": welded(300, 200, 10, 10), "N_c_Ed": "50 kN", "M_z_Ed": "5 kNm"}
    inertia = (2 * 10 * 200**3 + 280 * 10**3) / 12
    assert syrian(**keys)["M_z_Rk"] == approx(235 * (2 * 10 * 200**2 + 280 * 10**2) / 4)
    assert printed(**keys)["M_z_Rk"] == approx(235 * inertia / 100)
    assert "table-7-7-class-2" in errata(syrian(**keys))


@pytest.mark.parametrize(
    ("names", "keys", "symbol", "expected"),
    [
        ("table-6-3-web", STRUT, "ct_w_1", 33),
        ("table-7-2-ratio table-7-2-curves", STRUT, "alpha_y", 0.34),
        ("table-7-2-ratio", {"N_c_Ed": "50 kN"}, "alpha_y", 0.21),
        ("7-12-2-limits", {**STRUT, "length": "1.5 m", "waivers": True}, "chi_y", 1),  # lambda is 0.187
        (
            "table-6-3-tip table-6-4-k",
            {"section": "T IPE 300", "M_y_Ed": "2 kNm", "compression_flange": "top"},
            "ct_w_1",
            10 / 0.1**1.5,
        ),
        (
            "7-36-moment",
            {**STRUT, "M_y_Ed": "10 kNm"},
            "M_N_y_Rd",
            642.5e3 * 235 / 1.1 * (1 - 550e3 / 7808 / 235) / (1 - 904 / 7808),
        ),
        ("7-41-beta", BIAXIAL, "beta_M", 1),
        ("table-7-6-diagrams", {"M_y_Ed": "40 kNm", "diagram_y": "udl", "ltb_method": "rolled"}, "k_c", 0.94),
        ("7-13-4-slenderness", {"M_y_Ed": "40 kNm", "ltb_method": "flange"}, "lambda_1", 93.9),
    ],
)
def test_a_corrected_reading(names, keys, symbol, expected):
    checked = syrian(**keys)
    assert checked[symbol] == approx(expected, rel=1e-3)
    assert set(names.split()) <= errata(checked)


def test_the_slenderness_of_class_4():
    checked = syrian(section="IPE 600", steel="S355", N_c_Ed="500 kN")
    expected = 5000 / 46.6 * sqrt(checked["A_eff"] / 15600) / (pi * sqrt(210000 / 355))
    assert (checked["lambda_z"], "7-51-slenderness" in errata(checked)) == (approx(expected, rel=2e-3), True)


def test_torsion_takes_its_share_of_a_tube_s_shear_with_no_root():
    checked = syrian(section="SHS 100x5", finish="hot", V_z_Ed="10 kN", T_Ed="4 kNm")
    left = 1 - checked["tau_t_Ed"] / (235 / sqrt(3) / 1.1)
    assert checked["V_pl_T_z_Rd"] == approx(left * 1873 / 2 * 235 / sqrt(3) / 1.1, rel=2e-3)
    assert "7-28-root" in errata(checked)


def test_the_first_method_s_factors_are_the_eurocode_s():
    keys = {**BIAXIAL, "interaction": "annex_A"}
    checked = syrian(**keys)
    alike = Checked(**keys, parameters={"gamma_M0": 1.1, "gamma_M1": 1.1, "G": f"{210000 / 2.6} MPa"})
    assert (checked["k_zy"], "table-7-8-terms" in errata(checked)) == (approx(alike["k_zy"]), True)


@pytest.mark.parametrize(("force", "status"), [(400, "pass"), (450, "not_covered")])
def test_compression_in_a_storey_s_beam_is_significant_past_the_limit(force, status):
    """0.3^2 N_cr is 433 kN for IPE 300 over 6 m."""
    storey = {
        "id": "S",
        "type": "storey",
        "section": "HEB 200",
        "steel": "S235",
        "height": "4 m",
        "analysis": "first_order",
        "beam": "IPE 300",
        "beam_span": "6 m",
    }
    case = {
        "name": "ULS",
        "V_Ed": "1000 kN",
        "H_Ed": "50 kN",
        "delta_H_Ed": "10 mm",
        "N_beam_Ed": f"{force} kN",
    }
    data = codecheck.check(codecheck.Design(code="SY2020", elements=[{**storey, "cases": [case]}])).to_dict()
    assert data["status"] == status
    assert status != "pass" or "6-3-axial" in {erratum["id"] for erratum in data["errata"]}


# The whole


def test_the_sheet_cites_the_syrian_clauses_and_lists_only_its_own_errata():
    checked = syrian(**STRUT)
    step = checked.steps["N_b_z_Rd"]
    assert (step["clause"], step["equation"]) == ("SY2020 7-12-1(3)", "7-47")
    sheet = checked.result.to_html()
    assert "Curves a and b for h / b" in sheet
    assert "Table 4-1 lists hollow sections only." in sheet
    assert "square root" not in sheet


@pytest.mark.parametrize("name", ["BS5950", "SY2020 Part 2"])
def test_part_2_is_refused_with_the_reason(name):
    with pytest.raises(codecheck.InputError, match="BS 5950"):
        codecheck.check(design_of(code=name, **TIE))


@pytest.mark.parametrize("seed", range(120))
def test_any_member_has_its_rules_and_is_never_lighter_as_printed(seed):
    keys = any_member(seed) | {"annex": "recommended"}
    corrected, literal = syrian(**keys), printed(**keys)
    for name, check in corrected.checks.items():
        assert (
            "does not state" not in check.get("reason", "")
            or name not in Checked(**keys).checks
            or Checked(**keys).checks[name]["status"] != "pass"
        )
        if check["utilisation"] and literal.checks[name]["utilisation"]:
            assert literal.checks[name]["utilisation"] >= check["utilisation"] * (1 - 1e-9)


@pytest.mark.parametrize("section", ["L 100x100x10", "2L 100x100x10/10"])
def test_an_angle_in_bending_alone_need_not_state_its_ends(section):
    assert syrian(section=section, length="2 m", M_y_Ed="1 kNm", diagram_y="udl").status == "pass"
