import json
import os
import subprocess
import sys

import pytest

from tests.examples import published
from tests.support import EXAMPLE, ROOT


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


def test_nothing_is_lost(cli, tmp_path, monkeypatch):
    design, report = tmp_path / "design.json", tmp_path / "report.html"
    design.write_text("{}")
    report.write_text("earlier")
    assert "would be overwritten" in cli("check", design, "-o", design).err

    def disk_full(_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(os, "fsync", disk_full)
    assert "no space left" in cli("check", EXAMPLE, "-o", report).err
    assert {file.name: file.read_text() for file in tmp_path.iterdir()} == {
        design.name: "{}",
        report.name: "earlier",
    }


def test_the_starter_passes_and_is_never_overwritten(cli, tmp_path):
    assert cli("new", "member", "-o", tmp_path / "beam.yaml").status == 0
    assert cli("check", tmp_path / "beam.yaml").status == 0
    assert "already exists" in cli("new", "member", "-o", tmp_path / "beam.yaml").err


@pytest.mark.parametrize(
    ("arguments", "shown", "left_out"),
    [
        (["clauses", "list", "6.2.1"], "6.2.1(7)", "6.2.10"),
        (["clauses", "show", "N_b_z_Rd"], "chi_z * A * f_y / gamma_M1", "chi_y"),
        (["clauses", "show", "6.3.1.2"], "equation (6.49)", "6.47"),
        (["clauses", "show", "gamma_M2", "--annex", "UK"], "gamma_M2 = 1.1", "1.25"),
        (["clauses", "search", "critical", "moment"], "M_cr", "N_pl_Rd"),
        (["clauses", "lint", "--annex", "UK"], "UK: no faults", "mismatch"),
        (["sections"], "CHS", "HEB 240"),
        (["sections", "ipe"], "804.3", "HEB"),
    ],
)
def test_looking_things_up(cli, arguments, shown, left_out):
    ran = cli(*arguments)
    assert ran.status == 0 and shown in ran.out and left_out not in ran.out


def in_a_new_process(preamble, *arguments):
    script = f"{preamble}\nfrom codecheck.cli import main\nmain()"
    return subprocess.run(
        [sys.executable, "-c", script, *map(str, arguments)], capture_output=True, text=True, cwd=ROOT
    )


def test_without_pango_everything_else_still_works(tmp_path):
    no_libraries = (
        "import cffi\ndef missing(*_): raise OSError('cannot load library')\ncffi.FFI.dlopen = missing"
    )
    ran = in_a_new_process(
        no_libraries, "check", EXAMPLE, "--json", "-o", tmp_path / "a.pdf", "-o", tmp_path / "a.html"
    )
    assert ran.returncode == 2 and "brew install pango" in ran.stderr and "Traceback" not in ran.stderr
    assert json.loads(ran.stdout)["status"] == "pass"
    assert [file.name for file in tmp_path.iterdir()] == ["a.html"]


def test_a_plain_check_imports_no_slow_library():
    blocked = (
        "import sys\nsys.modules.update(dict.fromkeys(['sympy', 'pint', 'weasyprint', 'numpy', 'jinja2']))"
    )
    assert in_a_new_process(blocked, "check", EXAMPLE, "--json").returncode == 0
