"""size, against brute force through `check`."""

from math import pi

import pytest
from pytest import approx

import codecheck
from codecheck.catalogue import all_sections
from tests.support import Checked, design_of, random_member

SEEDS = range(50)


def area(section):
    s = section.dimensions
    if section.shape == "CHS":
        return pi * s["t"] * (s["d"] - s["t"])
    return 2 * s["b"] * s["t_f"] + (s["h"] - 2 * s["t_f"]) * s["t_w"] + (4 - pi) * s["r"] ** 2


@pytest.mark.parametrize("seed", SEEDS)
def test_size_agrees_with_brute_force(seed):
    family = ["IPE", "HEA", "HEB", "UC", "UB", "HEM", "HD", "IPE", "HEB", "CHS"][seed % 10]
    keys = random_member(seed) | {"section": "IPE 330", "finish": None}
    if family == "CHS":
        keys |= {"section": "CHS 273x10", "finish": "cold"}
    sections = [s for s in all_sections() if s.family == family and s.fabrication != "hot"]
    passing = [
        s for s in sorted(sections, key=area) if Checked(**keys | {"section": s.name}).status == "pass"
    ]
    found = codecheck.size(design_of(**keys), families=[family], top=3).to_dict()["size"]
    assert [entry["section"] for entry in found["passing"]] == [s.name for s in passing[:3]]
    assert [entry["kg_per_m"] for entry in found["passing"]] == approx(
        [area(s) * 7850e-6 for s in passing[:3]]
    )
