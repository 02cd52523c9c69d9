import gc
import os
from dataclasses import dataclass

import pytest
from hypothesis import settings

import codecheck
from codecheck.cli import run
from tests.reach import Reach

# The workers fill the cores already, and traces are too many objects to collect often.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
gc.set_threshold(200_000, 20, 100)

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=150, database=None)
settings.load_profile("seeded")


def pytest_configure(config):
    chosen = (
        config.option.file_or_dir
        or config.option.keyword
        or config.option.collectonly
        or config.getoption("lf")
    )
    if not chosen:
        config.pluginmanager.register(Reach())


@dataclass
class Ran:
    status: int
    out: str
    err: str


@pytest.fixture
def cli(capsys):
    def invoke(*arguments):
        with pytest.raises(SystemExit) as stopped:
            run([str(argument) for argument in arguments])
        return Ran(stopped.value.code, *capsys.readouterr())

    return invoke


@pytest.fixture
def job(tmp_path, monkeypatch):
    """An empty folder for a design, within the working directory."""
    monkeypatch.chdir(tmp_path)
    (tmp_path / "job").mkdir()
    return tmp_path / "job"


@pytest.fixture
def load(tmp_path):
    """Loads a design from its text."""

    def write_and_load(text, suffix="yaml", encoding="utf-8"):
        file = tmp_path / f"design.{suffix}"
        file.write_bytes(text.encode(encoding))
        return codecheck.load(file)

    return write_and_load


@pytest.fixture
def problems(load):
    """Those for which a design's text is refused."""

    def found(text, suffix="yaml"):
        with pytest.raises(codecheck.InputError) as raised:
            load(text, suffix)
        return raised.value.problems

    return found
