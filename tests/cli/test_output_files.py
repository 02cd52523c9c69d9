"""No report replaces an input, or a file that is no ordinary file."""

import os
import shutil
import warnings
from pathlib import Path

import pytest

import codecheck
from tests.named_files import FORCES, POSIX, sound_file, written
from tests.support import EXAMPLE, ROOT

STORED = ROOT / "tests" / "format-1"


pytestmark = pytest.mark.usefixtures("job")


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
def test_a_pipe_is_not_replaced_by_a_report(cli):
    os.mkfifo("report.json")
    assert "not a regular file" in cli("check", EXAMPLE, "-o", "report.json").err
    assert Path("report.json").is_fifo()


def test_a_refused_or_failed_write_leaves_every_file_as_it_was(cli, tmp_path, monkeypatch):
    design, report = tmp_path / "design.json", tmp_path / "report.html"
    design.write_text("{}")
    report.write_text("earlier")
    assert "would be overwritten" in cli("check", design, "-o", design).err

    def disk_full(_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(os, "fsync", disk_full)
    assert "no space left" in cli("check", EXAMPLE, "-o", report).err
    assert {file.name: file.read_text() for file in tmp_path.glob("*.*")} == {
        design.name: "{}",
        report.name: "earlier",
    }
