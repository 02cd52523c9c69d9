"""Designs that name other files, for tests that run in a folder with a `job` folder in it."""

import json
import os
from pathlib import Path

import pytest
from PIL import Image

from tests.support import overlay

POSIX = pytest.mark.skipif(os.name != "posix", reason="needs pipes, devices and links")
TIE = {"id": "T1", "type": "member", "section": "IPE 200", "steel": "S275", "length": "3 m"}
PULLED = {**TIE, "cases": [{"name": "ULS", "N_t_Ed": "100 kN"}]}
FORCES = "element,case,N_t_Ed [kN]\nT1,ULS,100\n"
HISTORY = "stress [MPa]\n0\n40\n0\n30\n"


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
