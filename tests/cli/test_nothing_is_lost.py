"""Inputs are never replaced, reports never depend on the terminal, and files outside a design's folder stay private."""

import json
import os
import shutil
import subprocess
import sys
import warnings
from pathlib import Path

import pytest
from PIL import Image

import codecheck
from codecheck.report.lettering import spelt_out
from tests.support import EXAMPLE, ROOT, overlay

POSIX = pytest.mark.skipif(os.name != "posix", reason="needs pipes, devices and links")
TIE = {"id": "T1", "type": "member", "section": "IPE 200", "steel": "S275", "length": "3 m"}
PULLED = {**TIE, "cases": [{"name": "ULS", "N_t_Ed": "100 kN"}]}
FORCES = "element,case,N_t_Ed [kN]\nT1,ULS,100\n"
HISTORY = "stress [MPa]\n0\n40\n0\n30\n"
STORED = ROOT / "tests" / "format-1"


def fatigue(file):
    case = {"name": "day", "histories": [{"sigma": {"file": file, "column": "stress"}, "repeats": 1000}]}
    detail = {"steel": "S355", "t": "12 mm", "category": 90, "access": "easy", "consequence": "fail_safe"}
    return {"id": "D1", "type": "fatigue", **detail, "cases": [case]}


def naming(key, name):
    """A design that names a file or folder under `key`."""
    return {
        "forces": {"forces": name, "elements": [TIE]},
        "history": {"code": "SY2020", "elements": [fatigue(name)]},
        "logo": {"project": {"logo": name}, "elements": [PULLED]},
        "annex": {"annex": name, "elements": [PULLED]},
    }[key]


def written(key, name, path="job/design.json"):
    Path(path).write_text(json.dumps(naming(key, name)))
    return path


def sound_file(key, folder):
    """Its name from `folder`, and a file that is read."""
    if key == "annex":
        overlay(folder / "office", '[[parameter]]\ngives = "gamma_M0"\nclause = "1"\nformula = 1.05\n')
        return "office", folder / "office" / "rules.toml"
    if key == "logo":
        Image.new("RGB", (4, 4)).save(folder / "logo.png")
        return "logo.png", folder / "logo.png"
    (folder / "table.csv").write_text(FORCES if key == "forces" else HISTORY)
    return "table.csv", folder / "table.csv"


@pytest.fixture(autouse=True)
def job(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "job").mkdir()
    return tmp_path / "job"


@POSIX
@pytest.mark.parametrize("link", [os.symlink, os.link])
@pytest.mark.parametrize("key", ["forces", "history", "logo", "annex"])
def test_no_report_replaces_a_file_that_the_design_names(cli, job, key, link):
    name, file = sound_file(key, job)
    design, before = written(key, name), file.read_bytes()
    link(file, "report.csv")
    ran = cli("check", design, "-o", "job/../report.csv")
    assert ran.status == 2 and "would be overwritten" in ran.err
    with pytest.raises(codecheck.OutputError, match="would be overwritten"):
        codecheck.check(codecheck.load(design)).write("report.csv")
    assert file.read_bytes() == Path("report.csv").read_bytes() == before


@pytest.mark.parametrize(
    "command", ["verify", "compare", "size", "solve --for length", "sweep --vary length=2m,3m", "audit"]
)
def test_no_command_replaces_the_table_of_forces(cli, job, command):
    name, file = sound_file("forces", job)
    more = [shutil.copy(STORED / "forces.csv", job)] if command == "audit" else []
    ran = cli(*command.split(), written("forces", name), *more, "-o", file)
    assert ran.status == 2 and "would be overwritten" in ran.err and file.read_text() == FORCES


def test_python_keeps_the_tables_of_an_audit(job):
    members, forces = (Path(shutil.copy(STORED / name, job)) for name in ("members.csv", "forces.csv"))
    for table in (members, forces):
        with warnings.catch_warnings(action="ignore"), pytest.raises(codecheck.OutputError):
            codecheck.audit(members, forces, reports=[table])
        assert table.read_bytes() == (STORED / table.name).read_bytes()


def test_what_one_command_read_the_next_may_replace(cli):
    tables = ("audit", STORED / "members.csv", STORED / "forces.csv")
    shutil.copy(STORED / "audit.json", "last.json")
    assert "would be overwritten" in cli(*tables, "--against", "last.json", "-o", "last.json").err
    assert "Wrote last.json" in cli(*tables, "-o", "last.json").err


@POSIX
@pytest.mark.parametrize("key", ["forces", "history", "logo"])
def test_a_pipe_or_a_device_is_not_opened(cli, job, key):
    os.mkfifo(job / "pipe.csv")
    (job / "device.csv").symlink_to(os.devnull)
    for name in ("pipe.csv", "device.csv"):
        ran = cli("check", written(key, name))
        assert ran.status == 2 and "not a regular file" in ran.err


@POSIX
def test_a_pipe_is_not_replaced_by_a_report(cli):
    os.mkfifo("report.json")
    assert "not a regular file" in cli("check", EXAMPLE, "-o", "report.json").err
    assert Path("report.json").is_fifo()


@pytest.mark.parametrize("key", ["forces", "history", "logo", "annex"])
def test_a_file_outside_the_folder_is_read_with_a_notice(job, key):
    name, _ = sound_file(key, job.parent)
    with pytest.warns(UserWarning, match=f"{name}.*outside its folder"):
        outside = codecheck.check(codecheck.load(written(key, f"../{name}")))
    with warnings.catch_warnings(action="error"):
        inside = codecheck.check(codecheck.load(written(key, name, "design.json")))
    assert outside.to_dict()["elements"] == inside.to_dict()["elements"]


FAULTY = [
    ("forces", "element,case,N_t_Ed [kN]\nsecret,ULS,100\n"),
    ("forces", "element,case,secret [kN]\nT1,ULS,100\n"),
    ("forces", "element,case,N_t_Ed [kN]\nT1,ULS,secret\n"),
    ("forces", "element,case,N_t_Ed [kN]\nT1,secret,1\nT1,secret,2\n"),
    ("history", "stress_secret [MPa]\n1\n2\n"),
    ("history", "stress [MPa]\n1\nsecret\n"),
    ("annex", "secret = 1\n"),
    ("annex", '[[rule]]\nclause = "1"\ngives = "gamma_M1"\nformula = "secret"\n'),
]


@POSIX
@pytest.mark.parametrize("command", ["check", "compare"])
@pytest.mark.parametrize(("key", "text"), FAULTY)
def test_no_message_quotes_a_file_outside_the_folder(cli, job, command, key, text):
    name, file = sound_file(key, job.parent)
    file.write_text(text)
    assert "secret" in cli(command, written(key, name, "design.json")).err
    (job / f"link-{name}").symlink_to(job.parent / name)
    for path in (f"../{name}", str(job.parent / name), f"link-{name}"):
        ran = cli(command, written(key, path))
        assert "Note: " in ran.err and "outside its folder" in ran.err
        assert ran.status == 2 and name in ran.err and "Copy it into that folder" in ran.err
        assert "secret" not in (ran.out + ran.err).replace(str(job.parent), "")


@pytest.mark.filterwarnings("ignore:.*outside its folder")
def test_what_quotes_nothing_is_still_said(cli, job):
    Path("notes.png").write_text("no picture")
    Path("table.csv").write_text(FORCES + "T1,wind,much\n")
    assert "is not a PNG or JPEG" in cli("check", written("logo", "../notes.png")).err
    assert "no such file" in cli("check", written("forces", "../absent.csv")).err
    assert "table.csv:3" in cli("check", written("forces", "../table.csv")).err


def test_an_overlay_that_the_user_names_is_quoted(cli, job):
    assert "gama" in cli("check", EXAMPLE, "--annex", overlay(job / "office", "gama = 1")).err


def started(*arguments, encoding="utf-8", **streams):
    environment = {**os.environ, "PYTHONPATH": str(ROOT), "PYTHONIOENCODING": encoding}
    streams = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **streams}
    return subprocess.run(
        [sys.executable, "-m", "codecheck", *map(str, arguments)], env=environment, **streams
    )


@pytest.fixture
def closed_pipe():
    reading, writing = os.pipe()
    os.close(reading)
    yield writing
    os.close(writing)


@POSIX
@pytest.mark.parametrize(("force", "status", "more"), [("100 kN", 0, []), ("9000 kN", 1, ["--json"])])
def test_a_closed_pipe_changes_neither_the_report_nor_the_status(closed_pipe, force, status, more):
    Path("d.json").write_text(json.dumps({"elements": [{**TIE, "cases": [{"name": "U", "N_t_Ed": force}]}]}))
    ran = started("check", "d.json", "-o", "r.json", *more, stdout=closed_pipe)
    assert (ran.returncode, ran.stderr) == (status, b"Wrote r.json\n")
    assert json.loads(Path("r.json").read_text())["elements"]


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a full device")
def test_a_full_stream():
    with Path("/dev/full").open("wb") as full:
        ran = started("check", EXAMPLE, "-o", "r.json", stdout=full)
        assert ran.returncode == 2 and Path("r.json").exists()
        assert ran.stderr.endswith(b"standard output: cannot be written: no space left on device\n")
        assert started("check", EXAMPLE, "-o", "r.json", stderr=full).returncode == 0
        assert started("check", "absent.yaml", stderr=full).returncode == 2


@pytest.mark.parametrize("encoding", ["cp1252", "cp1256"])
def test_a_windows_terminal_spells_out_greek(encoding):
    Path("d.json").write_text(
        json.dumps({"elements": [{**PULLED, "id": name} for name in ("λz", "Φz", "χz")]})
    )
    rows = started("check", "d.json", encoding=encoding).stdout.decode(encoding).splitlines()[2:5]
    assert [row.split()[0] for row in rows] == ["lambda_z", "Phi_z", "chi_z"]
    assert len({row.index("PASS") for row in rows}) == 1


@pytest.mark.parametrize(
    ("text", "encoding", "spelt"),
    [
        ("σ ≤ −5 N/mm², cm⁴", "cp1252", "sigma <= -5 N/mm², cm^4"),
        ("10⁻⁶ √x Δσ", "ascii", "10^-6 sqrtx Delta_sigma"),
        ("جائز γM0 ٣", "cp1256", "جائز gamma_M0 3"),
        ("ج1", "cp1252", "\\u062c1"),
        ("λz ≤ 1", "utf-8", "λz ≤ 1"),
    ],
)
def test_only_what_the_encoding_lacks_is_spelt_out(text, encoding, spelt):
    assert spelt_out(text, encoding) == spelt
