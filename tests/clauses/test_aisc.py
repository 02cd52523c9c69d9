"""Expected values are derived by hand in the test, by the rules of Haidar 2022, lecture 4."""

import json

import pytest
from pytest import approx

import codecheck
from codecheck.elements import ELEMENT_TYPES
from codecheck.rules.codes import known_codes
from tests.clauses import values
from tests.support import ROOT, STARTERS

EXAMPLE = ROOT / "examples" / "aisc-tension.yaml"
ANGLE = {"shape": "angle", "h": "150 mm", "b": "100 mm", "t": "10 mm", "r": "0 mm"}
WIDE = {"shape": "rolled_I", "h": "200 mm", "b": "200 mm", "t_w": "10 mm", "t_f": "15 mm", "r": "0 mm"}
FLANGE_HOLES = [{"part": "flanges", "d_0": "21.6 mm", "across": ["-50 mm", "50 mm"]}]
BY_FLANGES = {"end_connection": "bolted", "connected_part": "flanges", "p_1": "60 mm", "holes": FLANGE_HOLES}


def tie(code="AISC-LRFD", forces=None, **keys):
    loading = {} if "actions" in keys else {"cases": [{"name": "ULS", "N_t_Ed": "100 kN", **(forces or {})}]}
    member = {"id": "T", "type": "member", "section": "FL 200x20", "steel": "A36", "length": "1 m"}
    return codecheck.check(codecheck.Design(code=code, elements=[member | loading | keys]))


def value(result, symbol):
    return result.value("T", symbol).magnitude


def element(result):
    return result.to_dict()["elements"][0]


@pytest.mark.parametrize(("claimed", "status"), [("406.35 kN", "pass"), ("501.7 kN", "fail")])
def test_verify_accepts_the_rounded_shear_lag_but_not_its_omission(tmp_path, claimed, status):
    (tmp_path / "d.yaml").write_text(EXAMPLE.read_text().replace("406.35 kN", claimed))
    assert codecheck.verify(codecheck.load(tmp_path / "d.yaml")).status == status


def test_a_staggered_path_takes_the_widened_holes():
    holes = [
        {"part": "plate", "d_0": "21.6 mm", "across": ["40 mm", "160 mm"]},
        {"part": "plate", "d_0": "21.6 mm", "across": "100 mm", "along": "52 mm"},
    ]
    # Two staggers give back 22.53 mm: more than the hole, and less than the 23.2 mm deducted for it.
    assert value(tie(holes=holes), "A_net") == pytest.approx(20 * (200 - 3 * 23.2 + 2 * 52**2 / 240))


@pytest.mark.parametrize(("leg", "moment"), [("h", 1500 * 5 + 900 * 55), ("b", 1000 * 5 + 1400 * 80)])
def test_a_welded_angle(leg, moment):
    result = tie(section=ANGLE, end_connection="welded", connected_leg=leg, given={"l_c": "150 mm"})
    assert value(result, "N_u_Rd") == pytest.approx(0.75 * 400 * 2400 * (1 - moment / 2400 / 150))


def test_a_pair_of_angles_is_twice_one():
    pair = ANGLE | {"shape": "double_angle", "gap": "10 mm"}
    result = tie(section=pair, end_connection="bolted", n_bolts=3, p_1="60 mm", d_0="21.6 mm")
    assert value(result, "A_e") == pytest.approx(2 * (2400 - 232) * (1 - 23.75 / 120))


def test_flanges_take_the_centroid_of_half_the_section_and_u_is_capped():
    x_bar = (3000 * 7.5 + 850 * 57.5) / 3850
    assert value(tie(section=WIDE, n_bolts=3, **BY_FLANGES), "U") == pytest.approx(1 - x_bar / 120)
    assert value(tie(section=WIDE, n_bolts=9, **BY_FLANGES), "A_e") == pytest.approx(
        0.9 * (7700 - 4 * 23.2 * 15)
    )


@pytest.mark.parametrize(("depth", "bolts", "factor"), [(300, 3, 0.9), (301, 3, 0.85), (300, 2, 0.75)])
def test_the_tabulated_factors(depth, bolts, factor):
    section = WIDE | {"h": f"{depth} mm"}
    result = tie(section=section, n_bolts=bolts, given={"shear_lag": "tabulated"}, **BY_FLANGES)
    assert value(result, "U") == factor


@pytest.mark.parametrize(("length", "status"), [("1730 mm", "pass"), ("1735 mm", "fail")])
def test_slenderness(length, status):
    assert tie(length=length, end_connection="concentric").status == status  # 300 x 20 / sqrt(12) = 1732 mm


@pytest.mark.parametrize(("live", "force"), [(10, 1.4 * 400), (200, 1.2 * 400 + 1.6 * 200)])
def test_the_two_combinations(live, force):
    actions = [
        {"name": "D", "kind": "permanent", "N_t": "400 kN"},
        {"name": "L", "kind": "office", "N_t": f"{live} kN"},
    ]
    found = element(tie(actions=actions, end_connection="concentric"))
    assert [case["name"] for case in found["cases"]] == ["ULS 1: 1.4 D", "ULS 2: 1.2 D + 1.6 L"]
    assert found["utilisation"] == pytest.approx(force * 1e3 / (0.9 * 4000 * 248))


@pytest.mark.parametrize(
    "keys",
    [
        {"forces": {"N_t_Ed": "0 kN", "N_c_Ed": "1 kN"}},
        *({"forces": {name: "1 kN"}} for name in ("V_y_Ed", "V_z_Ed")),
        *({"forces": {name: "1 kNm"}} for name in ("M_y_Ed", "M_z_Ed", "T_Ed")),
        {"section": "T IPE 300", "forces": {"M_y_Ed": "1 kNm", "compression_flange": "top"}},
        {"steel": "S235"},
        {"steel": {"f_y": "250 MPa"}},
        {"end_connection": None},
        {"section": "L 80x80x8", "end_connection": "welded"},
        {"section": "L 80x80x8", "end_connection": "welded", "given": {"l_c": "20 mm"}},
        {"section": "L 80x80x8", "end_connection": "bolted", "n_bolts": 1, "d_0": "18 mm", "e_2": "30 mm"},
        {"section": WIDE, **BY_FLANGES, "n_bolts": 3, "holes": []},
        {"actions": [{"name": "W", "kind": "wind", "N_t": "1 kN"}]},
        {"actions": [{"name": "D", "kind": "permanent", "N_t": "1 kN"}], "combination": "6.10"},
        {
            "actions": [{"name": "D", "kind": "permanent", "N_t": "1 kN", "self_weight": True}],
            "supports": "simple",
        },
    ],
    ids=str,
)
def test_what_the_lecture_leaves_out_is_not_covered(keys):
    result = tie(**{"end_connection": "concentric", **keys})
    assert result.status == "not_covered" and element(result)["reason"]
    assert "NOT COVERED" in result.to_html()


@pytest.mark.parametrize("code", ["EN1993", "SY2020"])
def test_other_codes_do_not_ignore_a_connected_part_or_guess_an_astm_grade(code):
    assert (
        "connected by its web"
        in element(tie(code, section=WIDE, steel="S235", n_bolts=3, **BY_FLANGES))["reason"]
    )
    assert tie(code).status == "not_covered"


@pytest.mark.parametrize("code", known_codes())
def test_every_code_answers_for_every_element_type(code):
    registry = codecheck.load_registry(code)
    silent = [
        name
        for name in ELEMENT_TYPES
        if name not in registry.elements
        or not (registry.elements[name].not_covered or registry.checks_within(name))
    ]
    assert silent == []


@pytest.mark.parametrize("name", sorted(set(ELEMENT_TYPES) - {"member"}))
def test_other_elements_are_not_covered(name):
    design = codecheck.load(STARTERS[name], code="AISC-LRFD")
    assert {found["status"] for found in codecheck.check(design).to_dict()["elements"]} == {"not_covered"}


def test_an_audit_agrees_and_leaves_the_rest_not_covered(cli, tmp_path):
    pin = (STARTERS["pin"]).read_text().partition("elements:\n")[2]
    (tmp_path / "d.yaml").write_text(EXAMPLE.read_text() + pin)
    rows = "plate,U,270,0\nangle,U,380,0\nchannel,U,-10,0\ntie,U,10,1\n"
    (tmp_path / "f.csv").write_text("member,case,N [kN],M_y [kNm]\n" + rows)
    ran = cli("audit", tmp_path / "d.yaml", tmp_path / "f.csv", "--json", "-o", tmp_path / "a.html")
    found = {e["id"] if e["type"] == "member" else e["type"]: e for e in json.loads(ran.out)["elements"]}
    assert found["plate"]["utilisation"] == pytest.approx(270e3 / (0.75 * 448 * 786))
    assert found["angle"]["status"] == "pass"
    assert {found[name]["status"] for name in ("channel", "tie", "pin")} == {"not_covered"}


def test_size_and_solve():
    design = codecheck.load(EXAMPLE)
    solved = codecheck.solve(design, "N_t_Ed", element="plate").to_dict()["solve"]
    assert solved["value"] == pytest.approx(0.75 * 448 * 786, rel=1e-6)
    chosen = codecheck.size(design, element="tie").to_dict()["size"]["passing"][0]
    # 240 kN needs 1075 mm2 against yield, which weighs 8.44 kg/m.
    assert 8.44 <= chosen["kg_per_m"] < 9.7


@pytest.mark.parametrize("code", ["EN1993", "SY2020"])
def test_a_connected_part_is_not_ignored_in_compression(code):
    ends = {"end_connection": "welded", "connected_part": "flanges"}
    result = tie(code, {"N_t_Ed": "0 kN", "N_c_Ed": "10 kN"}, section="UPN 200", steel="S235", **ends)
    assert result.status == "not_covered"


def test_a_table_of_members_takes_the_ends(cli, tmp_path):
    (tmp_path / "m.csv").write_text("id,section,steel,length [m]\nT,FL 200x20,A36,1\n")
    (tmp_path / "f.csv").write_text("member,case,N [kN]\nT,U,800\n")
    options = ["--code", "AISC-LRFD", "--set", "end_connection=concentric", "--json"]
    ran = cli("audit", tmp_path / "m.csv", tmp_path / "f.csv", *options)
    assert json.loads(ran.out)["elements"][0]["utilisation"] == pytest.approx(800e3 / (0.9 * 4000 * 248))


@pytest.mark.parametrize(("part", "across"), [("top_flange", ["-50 mm", "50 mm"]), ("web", "100 mm")])
def test_bolted_flanges_must_both_have_holes(part, across):
    holes = [{"part": part, "d_0": "21.6 mm", "across": across}]
    assert tie(section=WIDE, n_bolts=3, **BY_FLANGES | {"holes": holes}).status == "not_covered"


@pytest.mark.parametrize(
    ("shape", "part", "by_hand"),
    [
        # Half of the section, from the middle of the web.
        ("rolled_I", "web", (1000 * 25 + 540 * 1.5) / 1540),
        ("channel", "web", (2000 * 50 + 1080 * 3) / 3080),
        ("rolled_tee", "flanges", (1000 * 5 + 1140 * 105) / 2140),
    ],
)
def test_aisc_eccentricity_of_a_connection(shape, part, by_hand):
    section = {"shape": shape, "h": "200 mm", "b": "100 mm", "t_f": "10 mm", "t_w": "6 mm", "r": "0 mm"}
    ends = {"end_connection": "bolted", "connected_part": part, "n_bolts": 3, "p_1": "70 mm"}
    found = tie(section=section, given={"A_net": "1800 mm2"}, **ends)
    assert found.value("T", "x_bar").m_as("mm") == approx(by_hand)


@pytest.mark.parametrize(("net", "by_hand"), [(1900, 1700), (1600, 1600)])
def test_aisc_welded_ends_and_holes_elsewhere_are_separate_sections(net, by_hand):
    assert values.value("A_e", "AISC-LRFD", end_connection="welded", U=0.85, A=2000, A_net=net) == approx(
        by_hand
    )


def test_what_the_aisc_lecture_leaves_out():
    assert "Give x_bar" in values.refusal("x_bar", "AISC-LRFD", shape="tee", connected_part="web")
    assert "two or more" in values.refusal(
        "U", "AISC-LRFD", load_path="bolted", shear_lag="tabulated", n_bolts=1
    )
    assert "dead and live" in values.refusal("f_Q_1", "AISC-LRFD", action_kind="wind")
