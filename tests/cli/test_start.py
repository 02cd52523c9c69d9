"""What a new process needs, and what it leaves unloaded."""

import json
import subprocess
import sys

from tests.support import EXAMPLE, ROOT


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
    slow = ["sympy", "pint", "weasyprint", "numpy", "jinja2", "xlsxwriter", "codecheck.report.writers"]
    blocked = f"import sys\nsys.modules.update(dict.fromkeys({slow}))"
    assert in_a_new_process(blocked, "check", EXAMPLE, "--json").returncode == 0


def test_a_check_imports_no_other_command():
    listing = "import atexit, sys\natexit.register(lambda: print(*sys.modules, file=sys.stderr))"
    modules = in_a_new_process(listing, "check", EXAMPLE, "--json").stderr.split()
    folders = {name.split(".")[2] for name in modules if name.startswith("codecheck.commands.")}
    assert folders == {"check", "shared"}
