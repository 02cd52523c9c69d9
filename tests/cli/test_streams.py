"""Neither a report nor the exit status depends on the terminal."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

from tests.named_files import POSIX, PULLED, TIE
from tests.support import EXAMPLE, ROOT

pytestmark = pytest.mark.usefixtures("job")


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
