"""Exit status, JSON and wrong requests."""

import json

import pytest

from tests.examples import published
from tests.support import EXAMPLE


def design_with(tmp_path, old, new):
    file = tmp_path / "design.yaml"
    file.write_text(EXAMPLE.read_text().replace(old, new))
    return file


@pytest.mark.parametrize(
    ("force", "status", "word"),
    [
        ("V_z_Ed: 26.6 kN", 0, "PASS"),
        ("V_z_Ed: 3600 kN", 1, "FAIL"),
        ("V_z_Ed: 3.6", 2, ""),
        ("F_z_Ed: 1 kN\n        s_s: 900 mm\n        bearing: through", 3, "NOT COVERED"),
    ],
)
def test_exit_status(cli, tmp_path, force, status, word):
    ran = cli("check", design_with(tmp_path, "V_z_Ed: 26.6 kN", force))
    assert ran.status == status and word in ran.out
    assert bool(ran.err) == (status == 2)


def test_json_is_alone_on_standard_output(cli, tmp_path):
    (tmp_path / "beam.json").write_text(json.dumps(published("beam-sx001")[0]))
    ran = cli("check", tmp_path / "beam.json", "--json", "-o", tmp_path / "result.json")
    data = json.loads(ran.out)
    assert data == json.loads((tmp_path / "result.json").read_text())
    assert (data["format"], data["code"], data["annex"], data["status"]) == (
        1,
        "EN1993",
        "recommended",
        "pass",
    )
    (element,) = data["elements"]
    assert element["governing"] == {"case": "case 1", "check": "lateral_torsional_buckling"}
    assert element["utilisation"] == pytest.approx(90.48 / 92.24, rel=0.002)
    steps = element["cases"][0]["steps"]
    assert steps[-1] | {"value": None} == {
        "symbol": "M_b_Rd",
        "scope": None,
        "value": None,
        "unit": "N*mm",
        "origin": "rule",
        "geometry": False,
        "rule": "en1993-1-1-2005:M_b_Rd",
        "basis": "standard",
        "clause": "EN 1993-1-1 6.3.2.1(3)",
        "equation": "6.55",
        "formula": "chi_LT_mod * W_y * f_y / gamma_M1",
        "inputs": ["chi_LT_mod", "W_y", "f_y", "gamma_M1"],
    }
    for index, step in enumerate(steps):
        assert set(step["inputs"]) <= {earlier["symbol"] for earlier in steps[:index]}


def test_options_replace_the_files_choices(cli):
    data = json.loads(cli("check", EXAMPLE, "--json", "--annex", "uk", "--detail", "summary").out)
    assert data["annex"] == "UK" and "cases" not in data["elements"][0]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["check", "absent.yaml"], "absent.yaml: cannot be read"),
        (["check", EXAMPLE, "-o", "report.doc"], "must end in .pdf"),
        (["check", EXAMPLE, "-o", "no/such/folder/a.json"], "folder does not exist"),
        (["check", EXAMPLE, "--code", "XX"], "unknown code"),
        (["check", EXAMPLE, "--lang", "fr"], "not available"),
        (["new", "membre"], "Did you mean member?"),
        (["sections", "IPE", "335"], "IPE 330"),
        (["clauses", "show", "chiLT"], "Did you mean chi_LT"),
        (["clauses", "list", "99"], "No rule"),
    ],
)
def test_a_wrong_request_gets_a_message(cli, arguments, message):
    ran = cli(*arguments)
    assert ran.status == 2 and message in ran.err
