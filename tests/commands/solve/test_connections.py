"""solve and sweep on every type of connection, from its starter, against `check`."""

import pytest
from pytest import approx

import codecheck
from codecheck.commands.solve import run
from tests.commands.connection_starters import TYPES, checked, starter


@pytest.fixture(autouse=True)
def short_search(monkeypatch):
    """The full search takes seconds for each type."""
    for name, value in {"DECADES": 1, "STEPS_A_DECADE": 2, "PRECISION": 0.005, "COARSE_PRECISION": 1}.items():
        monkeypatch.setattr(run, name, value)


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
