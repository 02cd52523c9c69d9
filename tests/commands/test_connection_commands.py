"""verify, solve, sweep and the sheet on every type of connection, from its starter, against `check`."""

import json
import re
from copy import deepcopy
from functools import cache

import pytest
from pytest import approx

import codecheck
from codecheck.commands.solve import run
from tests.elements.column_base.samples import random_column_base
from tests.elements.hollow_joint.samples import random_hollow_joint
from tests.elements.shared.connections.one_case import OneCaseJoint, drawn
from tests.elements.t_stub.samples import random_t_stub
from tests.elements.weld_group.samples import random_weld_group
from tests.printed_maths import evaluate, worked_lines
from tests.sheet.test_sheet import Page
from tests.support import STARTERS

# A length of one of its parts, and a resistance on its sheet.
TYPES = {
    "bolt_group": ("plates.1.t", "F_v_Rd"),
    "t_stub": ("tee.t", "F_T_Rd"),
    "pin": ("eye.t", "M_pin_Rd"),
    "weld_group": ("a", "f_w_Rd"),
    "fin_plate": ("plate.t", "F_v_Rd"),
    "partial_end_plate": ("plate.t", "F_v_Rd"),
    "angle_cleats": ("bolts.p_1", "F_v_Rd"),
    "gusset": ("plate.t", "F_v_Rd"),
    "splice": ("flange_cover.t", "F_v_Rd"),
    "column_base": ("plate.t", "N_j_Rd"),
    "hollow_joint": ("gap", "N_face_1_Rd"),
}


@pytest.fixture(autouse=True)
def short_search(monkeypatch):
    """The full search takes seconds for each type."""
    for name, value in {"DECADES": 1, "STEPS_A_DECADE": 2, "PRECISION": 0.005, "COARSE_PRECISION": 1}.items():
        monkeypatch.setattr(run, name, value)


@cache
def _starter(kind):
    return codecheck.load(STARTERS[kind]).model_dump(exclude_none=True)


def starter(kind):
    """The design's keys, and within them those of its element, which keeps its first case."""
    design = deepcopy(_starter(kind))
    (element,) = design["elements"]
    del element["cases"][1:]
    return design, element


def checked(design):
    return codecheck.check(codecheck.Design(**design)).to_dict()["elements"][0]


def with_length(kind, path, size):
    design, keys = starter(kind)
    *parents, last = path.split(".")
    for step in parents:
        keys = keys[int(step) - 1 if step.isdigit() else step]
    keys[last] = f"{size!r} mm"
    return design


def with_forces_times(kind, factor):
    design, element = starter(kind)
    case = element["cases"][0]
    for force in (key for key in case if key.endswith("_Ed")):
        size, unit = case[force].split()
        case[force] = f"{float(size) * factor!r} {unit}"
    return design


@pytest.mark.parametrize("kind", TYPES)
def test_verify_tells_a_right_value_from_a_wrong_one(kind):
    (design, element), symbol = starter(kind), TYPES[kind][1]
    step = next(s for case in checked(design)["cases"] for s in case["steps"] if s["symbol"] == symbol)
    for factor, verdict in ((1, "correct"), (1.2, "error")):
        element["cases"][0]["hand"] = {symbol: f"{factor * step['value']:.4g} {step['unit']}"}
        cases = codecheck.verify(codecheck.Design(**design)).to_dict()["elements"][0]["cases"]
        assert [line["verdict"] for case in cases for line in case.get("hand", [])] == [verdict]


def test_an_error_names_the_part_that_it_was_held_against(cli, tmp_path):
    design, element = starter("fin_plate")
    for written, is_told in (("alpha_b", True), ("plate.alpha_b", False)):
        element["cases"][0]["hand"] = {written: 0.123}
        (tmp_path / "joint.json").write_text(json.dumps(design))
        told = re.search(r"compared with (beam|plate)\.alpha_b", cli("verify", tmp_path / "joint.json").out)
        assert bool(told) == is_told


@pytest.mark.parametrize("kind", TYPES)
def test_the_load_factor_is_the_last_that_passes(kind):
    factor = codecheck.solve(codecheck.Design(**starter(kind)[0]), "load_factor").to_dict()["solve"]["value"]
    assert checked(with_forces_times(kind, factor))["status"] == "pass"
    assert checked(with_forces_times(kind, factor * 1.01))["status"] == "fail"


@pytest.mark.parametrize("kind", TYPES)
def test_solve_and_sweep_a_parts_key(kind):
    design, path = codecheck.Design(**starter(kind)[0]), TYPES[kind][0]
    found = codecheck.solve(design, path).to_dict()["solve"]
    bound = next(limit["bound"] for limit in found["limits"] if limit["value"] == found["value"])
    sizes = [found["value"], found["value"] * (1.01 if bound == "largest" else 0.99)]
    elements = [checked(with_length(kind, path, size)) for size in sizes]
    assert [element["status"] == "pass" for element in elements] == [True, False]
    rows = codecheck.sweep(design, {path: [f"{size!r} mm" for size in sizes]}).to_dict()["sweep"]["points"]
    assert [row["status"] for row in rows] == [element["status"] for element in elements]
    assert rows[0]["results"]["utilisation"] == approx(elements[0]["utilisation"])


RANDOM = {
    "weld_group": random_weld_group,
    "t_stub": random_t_stub,
    "column_base": random_column_base,
    "hollow_joint": random_hollow_joint,
}


@cache
def sheets(kind):
    """The starter's, and for the welded types those of some random connections."""
    results = [codecheck.check(codecheck.Design(**_starter(kind)))]
    if make := RANDOM.get(kind):
        results += [OneCaseJoint(drawn(make, seed)).result for seed in range(12)]
    return [result.to_html() for result in results]


@pytest.mark.parametrize("kind", TYPES)
def test_each_printed_substitution_gives_the_printed_result(kind):
    lines = {line for sheet in sheets(kind) for line in worked_lines(sheet)}
    assert len(lines) > 5
    for numbers, result in lines:
        printed = evaluate(result)
        assert evaluate(numbers).m_as(printed.units) == approx(printed.magnitude, rel=1e-3, abs=1e-9), numbers


@pytest.mark.parametrize("kind", TYPES)
def test_every_symbol_links_to_one_place_on_the_sheet(kind):
    for page in map(Page, sheets(kind)):
        assert len(page.ids) == len(set(page.ids))
        assert {link.removeprefix("#") for link in page.links} <= set(page.ids)


def test_a_turned_chord_can_be_varied():
    made = {"finish": "hot", "steel": "S355"}
    joint = {
        **{
            "id": "T1",
            "type": "hollow_joint",
            "kind": "Y",
            "cases": [{"name": "ULS", "N_1_t_Ed": "50 kN", "N_0_c_Ed": "0 kN"}],
        },
        "chord": {"section": "RHS 200x120x8", "turned": True, **made},
        "braces": [{"section": "SHS 120x120x5", "angle": "60 deg", **made}],
    }
    study = codecheck.sweep(codecheck.Design(elements=[joint]), {"chord.t": "8mm,10mm"})
    thin, thick = (point["results"]["utilisation"] for point in study.to_dict()["sweep"]["points"])
    assert thick / thin == approx((8 / 10) ** 2)  # the face's resistance goes with t squared
