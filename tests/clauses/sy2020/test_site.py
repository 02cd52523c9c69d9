"""Chapters 11 and 13 of the Syrian code, against its figures worked here by hand. Values are in N and mm."""

import json
from math import cos, radians, sin, tan

import pytest
from pytest import approx

from tests.clauses.sy2020.elements import Syrian
from tests.support import STARTERS

STOREY = {"storey_height": "6 m"}


def survey(structure=None, storeys=None, **measured):
    return {
        "type": "tolerances",
        "structure": structure,
        "storeys": storeys,
        "cases": [{"name": "A", **measured}],
    }


def hall(**keys):
    return {"type": "hall", **keys}


@pytest.mark.parametrize(
    ("key", "limit", "others", "erratum"),
    [
        ("spacing_error", -5, {}, None),
        ("lean", 12, {"structure": "multi_storey", **STOREY}, None),
        ("lean", -21, {"structure": "single_storey", **STOREY}, "11-1-single-storey"),
        ("lean", 60, {"structure": "portal", "lean_other": "-55 mm", **STOREY}, "11-3-portal"),
        ("lean_other", -60, {"structure": "portal", "lean": "55 mm", **STOREY}, "11-3-portal"),
        ("lean", 14, {"structure": "portal", "lean_other": "10 mm", **STOREY}, "11-3-portal"),
        ("plumb_error", 21, {"structure": "multi_storey", "storeys": 4, "level": "12 m"}, "11-1-plumb"),
        ("column_bow", 4, {"bow_length": "4 m"}, "11-2-straightness"),
        ("flange_bow", -8, {"bow_length": "4 m", "hollow": True}, "11-2-straightness"),
        ("anchor_error", 5, {}, "11-7-5-anchors"),
        ("anchor_error", -10, {"sleeved": True}, "11-7-5-anchors"),
        ("ply_gap", 2, {"preloaded": False}, None),
        ("ply_gap", 1, {"preloaded": True}, None),
    ],
)
def test_a_reading_passes_on_its_limit_and_fails_past_it(key, limit, others, erratum):
    on, past = (Syrian(survey(**others, **{key: f"{limit * factor} mm"})) for factor in (1, 1.01))
    assert (on.status, past.status) == ("pass", "fail")
    assert on.errata == ({erratum} if erratum else set())


@pytest.mark.parametrize(
    ("key", "good", "bad", "others"),
    [
        ("pack_thickness", "4 mm", "3.9 mm", {}),
        ("pack_thickness", "2 mm", "1.9 mm", {"sheltered": True}),
        ("clear_threads", 1, 0, {"preloaded": False}),
        ("clear_threads", 4, 3.5, {"preloaded": True}),
        ("seat_slope", "3 deg", "3.1 deg", {}),
    ],
)
def test_bolting(key, good, bad, others):
    assert [Syrian(survey(**others, **{key: value})).status for value in (good, bad)] == ["pass", "fail"]


def test_a_sloping_seat_lists_the_turned_part_of_a_preloaded_bolt():
    sloping, square = (Syrian(survey(seat_slope=slope, preloaded=True)) for slope in ("2 deg", "0 deg"))
    assert "11-5-5(2)" in " ".join(sloping.result.to_dict()["elements"][0]["not_checked"])
    assert "11-5-5(2)" not in " ".join(square.result.to_dict()["elements"][0]["not_checked"])


def test_a_crane_column_is_not_covered():
    assert Syrian(survey("crane", lean="1 mm", **STOREY)).status == "not_covered"


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        (survey(), "states no measurement"),
        (survey(lean="1 mm", **STOREY), "needed if cases.lean"),
        (survey("portal", lean="1 mm", **STOREY), "judged together"),
        (survey("single_storey", plumb_error="1 mm", level="3 m"), "only if structure is multi_storey"),
        (survey(ply_gap="1 mm"), "true or false"),
        (hall(), "nothing to advise on"),
        (hall(block_length="90 m"), "needed if block_length is stated"),
        (hall(bracing_bays=4, purlin="IPE 160"), "means nothing until a case states q_purlin"),
        (
            hall(purlin="SHS 100x100x5", cases=[{"name": "SLS", "q_purlin": "1 kN/m"}]),
            "I section or a channel",
        ),
    ],
)
def test_bad_input(keys, message):
    with pytest.raises(ValueError, match=message):
        Syrian(keys)


@pytest.mark.parametrize(
    ("keys", "check", "ratio"),
    [
        ({"block_length": "100 m", "block_joints": "flexible"}, "expansion_joints", 100 / 120),
        ({"block_length": "100 m", "block_joints": "rigid"}, "expansion_joints", 100 / 95),
        ({"block_length": "100 m", "block_joints": "central_anchor"}, "expansion_joints", 100 / 145),
        ({"bracing_bays": 6}, "roof_bracing", 1.2),
        ({"gable_posts": "6 m"}, "gable_posts", 1),
        ({"hall_height": "12 m"}, "wind_girder", 1.2),
        ({"hall_height": "12 m", "wind_girder": True}, "wind_girder", 0),
        ({"crane_load": "100 kN", "crane_span": "6 m"}, "surge_bracing", 1.25),
        ({"crane_load": "50 kN", "crane_span": "12 m"}, "surge_bracing", 12 / 9),
        ({"crane_load": "100 kN", "crane_span": "12 m", "surge_bracing": True}, "surge_bracing", 0),
        ({"hall_span": "24 m", "roof_frame": "portal"}, "frame_span", 0.8),
        ({"hall_span": "24 m", "roof_frame": "pinned_columns"}, "frame_span", 24 / 18),
        ({"hall_span": "30 m", "roof_frame": "truss", "truss_depth": "1.6 m"}, "least_truss_depth", 1.25),
        ({"hall_span": "28 m", "roof_frame": "truss", "truss_depth": "5 m"}, "greatest_truss_depth", 1.25),
        ({"truss_angle": "25 deg"}, "truss_angle", 1.2),
        ({"pitch": "10 deg", "covering": "felt"}, "covering_slope", 0.3),
        ({"pitch": "10 deg", "covering": "corrugated"}, "covering_slope", 1),
        ({"pitch": "10 deg", "covering": "tiles"}, "covering_slope", 1.8),
        ({"pitch": "10 deg", "covering": "panels"}, "covering_slope", 3),
        ({"pitch": "10 deg", "industrial": True}, "greatest_slope", tan(radians(10)) / 0.1),
        ({"pitch": "1 deg", "industrial": True}, "least_slope", 0.025 / tan(radians(1))),
        ({"wall_lap": "80 mm"}, "wall_lap", 1.25),
    ],
)
def test_advice(keys, check, ratio):
    run = Syrian(hall(**keys))
    assert run.ratio(check) == approx(ratio)
    assert run.status == ("advice_followed" if ratio <= 1 else "advice_not_followed")


def test_a_purlin_and_the_spacing_of_frames():
    """An IPE 160 has the published I_y = 869 cm4, W_y = 109 cm3 and W_z = 16.7 cm3."""
    keys = {"purlin": "IPE 160", "purlin_span": "6 m", "pitch": "10 deg", "allowable_stress": "160 MPa"}
    keys |= {"purlin_offset": "20 mm", "purlin_spacing": "2 m", "hall_span": "18 m", "roof_frame": "portal"}
    run = Syrian(hall(**keys, cases=[{"name": "A", "q_purlin": "2 kN/m", "q_roof": "1.5 kN/m2"}]))
    normal, along = 2 * cos(radians(10)), 2 * sin(radians(10))
    deflection = 5 * (normal * 4.5e6) * 6000**2 / (48 * 210e3 * 869e4)  # the second form of 13-2
    assert run.ratio("purlin_deflection") == approx(deflection / 30, rel=2e-3)
    assert run["sigma_purlin"] == approx(4.5e6 * (normal / 109e3 + along / 16.7e3), rel=5e-3)
    assert run["m_purlin"] == approx(normal * 20 + along * 80)
    assert run["frame_spacing"] == approx(280 * 19 * 2**0.18 * 1.5**0.28)
    assert run.errata == {"13-1-axes", "13-2-deflection"}


def test_advice_neither_fails_nor_passes_a_design(cli, tmp_path):
    file = tmp_path / "hall.yaml"
    file.write_text((STARTERS["hall"]).read_text().replace("90 m", "130 m"))
    ran = cli("check", file, "-o", tmp_path / "hall.html", "-o", tmp_path / "hall.xlsx")
    sheet = (tmp_path / "hall.html").read_text()
    assert ran.status == 0 and "ADVICE NOT FOLLOWED" in ran.out and "no structural check" in sheet
    assert ">PASS<" not in sheet and ">FAIL<" not in sheet
    beam = "  - {id: B, type: member, section: IPE 200, steel: S235, length: 2 m, cases: [{name: U, N_t_Ed: %s}]}\n"
    stated = file.read_text()
    for force, status in (("9 kN", 0), ("9000 kN", 1)):
        file.write_text(stated + beam % force)
        assert cli("check", file, "-o", tmp_path / "hall.html").status == status
        assert "Advice is no part of this verdict" in (tmp_path / "hall.html").read_text()


@pytest.mark.parametrize(
    ("kind", "key", "limit", "more"),
    [
        ("tolerances", "lean", 7, ["--case", "Column B2", "--check", "column_lean"]),
        ("hall", "block_length", 95e3, ["--check", "expansion_joints"]),
    ],
)
def test_the_commands(cli, kind, key, limit, more):
    file = STARTERS[kind]
    assert (cli("check", file).status, cli("check", file, "--code", "EN1993").status) == (0, 3)
    solved = json.loads(cli("solve", file, "--for", key, *more, "--json").out)
    assert abs(solved["solve"]["value"]) == approx(limit)
    swept = cli("sweep", file, "--vary", f"{key}={limit / 2} mm,{limit * 2} mm", *more[:-2], "--json")
    assert len({point["status"] for point in json.loads(swept.out)["sweep"]["points"]}) == 2


@pytest.mark.parametrize(
    ("kind", "after", "hand"),
    [
        ("hall", "q_roof: 1 kN/m2", ", hand: {block_limit: 95 m, pitch_least: 18 deg}"),
        ("tolerances", "pack_thickness: 5 mm", ", hand: {pack_least: 4 mm, gap_limit: 2 mm}"),
    ],
)
def test_a_hand_calculation(cli, tmp_path, kind, after, hand):
    (tmp_path / "a.yaml").write_text((STARTERS[kind]).read_text().replace(after, after + hand))
    case = json.loads(cli("verify", tmp_path / "a.yaml", "--json").out)["elements"][0]["cases"][-1]
    assert [line["verdict"] for line in case["hand"]] == ["correct", "error"]
