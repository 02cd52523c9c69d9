import csv
import json
import math
from decimal import Decimal
from pathlib import Path

import numpy as np
import pytest

from codecheck import load_registry
from codecheck.catalogue import Section, all_sections, find_section
from codecheck.elements.shared.properties import section_properties
from tests.support import design_of

NAMES = ("A", "I_y", "I_z", "W_pl_y", "W_pl_z")


def properties(section, names):
    return [step.value for step in section_properties(section, names, load_registry())]


# Catalogue values as quoted in the shipped examples, in cm units.
@pytest.mark.parametrize(
    ("name", "published"),
    [
        ("IPE 330", {"A": 62.6e2, "I_z": 788.1e4, "W_pl_y": 804.3e3, "I_t": 28.15e4, "I_w": 199100e6}),
        ("HEB 340", {"A": 170.9e2, "I_y": 36660e4, "I_z": 9690e4}),
        ("UC 356x368x129", {"A": 164e2, "i_y": 156, "i_z": 94.3, "I_t": 153e4, "I_w": 4.18e12}),
        (
            "UB 457x152x82",
            {"I_y": 36600e4, "W_pl_y": 1810e3, "W_pl_z": 240e3, "I_t": 89.2e4, "I_w": 0.591e12},
        ),
        ("CHS 244.5x10", {"A": 7370, "I_y": 5073e4}),
    ],
)
def test_published_properties(name, published):
    assert properties(find_section(name), published) == pytest.approx(list(published.values()), rel=0.005)


def rows_of(name):
    with (Path(__file__).parents[1] / "published" / name).open() as file:
        return list(csv.DictReader(file))


CM_POWERS = {"A": 2, "I": 4, "W": 3, "e": 1, "y": 1}
# Ours over the table's, where they part. docs/reference/sections.md gives the reasons.
APART_FROM_TABLES = {
    ("IPN", "I_t"): (0.89, 0.95),
    ("UPN", "I_w"): (1.0, 1.09),
    ("UPE", "I_w"): (1.0, 1.14),
    ("UPE", "W_pl_z"): (0.975, 1.0),
    ("UPE 400", "W_pl_z"): (1.15, 1.16),
    ("UPE 200", "W_el_z"): (0.98, 1.0),
    ("UPN 100", "I_z"): (0.985, 1.0),
    ("UPN 100", "W_el_z"): (0.985, 1.0),
    ("UPN 320", "y_0"): (1.0, 1.025),
    **{("UPN 400", name): (1.0, 1.025) for name in ("W_pl_z", "e_y", "y_0")},
    **{("L", name): (0.77, 0.85) for name in ("W_el_y", "W_el_z")},
}


def tolerance(name):
    return 0.03 if name in ("I_t", "I_w") else 0.01


@pytest.mark.parametrize("row", rows_of("section-tables.csv"), ids=lambda row: row["name"])
def test_published_tables(row):
    section = find_section(row["name"], row["finish"] or None)
    for name, text in list(row.items())[3:]:
        if text:
            symbol = "e_z_back" if name == "e_z" and "angle" in section.shape else name
            ours = abs(properties(section, [symbol])[0]) / 10 ** (6 if name == "I_w" else CM_POWERS[name[0]])
            keys = (row["name"], name), (row["name"].split()[0], name)
            if known := next((APART_FROM_TABLES[key] for key in keys if key in APART_FROM_TABLES), None):
                assert known[0] <= ours / float(text) <= known[1], name
            else:
                rounding = 0.5 * 10 ** Decimal(text).as_tuple().exponent
                assert ours == pytest.approx(float(text), rel=tolerance(name), abs=rounding), name


APART_FROM_ELEMENTS = {
    ("welded_I", "I_t"): (1.0, 1.04),
    ("rolled_tee", "z_0"): (1.0, 1.05),
    ("rolled_tee", "z_j"): (1.0, 1.03),
    ("rolled_I", "I_t"): (0.94, 1.0),
    ("rolled_I", "I_w"): (1.0, 1.05),
    ("channel", "I_w"): (1.0, 1.05),
    ("angle", "i_0"): (1.0, 1.03),
}


@pytest.mark.parametrize("row", rows_of("finite-element-sections.csv"), ids=lambda row: row["shape"])
def test_finite_elements_of_sectionproperties(row):
    sizes = json.loads(row["dimensions in mm"])
    stated = {name: size if name == "taper" else f"{size} mm" for name, size in sizes.items()}
    section = design_of(section={"shape": row["shape"], **stated}, N_t_Ed="1 kN").elements[0].profile()
    for name, figure in json.loads(row["properties in mm"]).items():
        if name == "z_j":
            centre, wagner = properties(section, ["z_0", "z_W"])
            ours = centre - wagner
        else:
            (ours,) = properties(section, [name])
        low, high = APART_FROM_ELEMENTS.get((row["shape"], name), (1 - tolerance(name), 1 + tolerance(name)))
        assert low <= ours / figure <= high, name


def corner(radius, depth):
    """How much a corner of this radius takes from the width, at this depth from the face."""
    return np.where(depth < radius, radius - np.sqrt(np.maximum(radius**2 - (radius - depth) ** 2, 0)), 0)


def by_strips(section, radii):
    """Integrates over thin strips across z; each strip is solid from y = inner to y = outer, both sides."""
    size = section.dimensions
    half = size.get("h", size.get("d")) / 2
    step = half / 200_000
    z = (np.arange(200_000) + 0.5) * step
    inner = np.zeros_like(z)
    if section.shape == "I":
        web = size["t_w"] / 2 + corner(size["r"], half - size["t_f"] - z)
        outer = np.where(z > half - size["t_f"], size["b"] / 2, web)
    else:
        side, wall = size.get("b", size.get("d")) / 2, size["t"]
        outer = side - corner(radii[0], half - z)
        inner = np.where(z < half - wall, side - wall - corner(radii[1], half - wall - z), 0)
    width = outer - inner
    terms = (width, width * z**2, (outer**3 - inner**3) / 3, width * z, (outer**2 - inner**2) / 2)
    return [4 * step * term.sum() for term in terms]


@pytest.mark.parametrize(
    ("name", "finish", "radii"),
    [
        ("HEM 200", None, None),
        ("IPE 80", None, None),
        ("RHS 200x100x16", "hot", (24, 16)),
        ("RHS 100x50x6", "cold", (12, 6)),
        ("RHS 200x100x10", "cold", (25, 15)),
        ("SHS 200x200x12.5", "cold", (37.5, 25)),
        ("CHS 114.3x8", "hot", (57.15, 49.15)),
    ],
)
def test_closed_forms_match_numerical_integration(name, finish, radii):
    section = find_section(name, finish)
    assert properties(section, NAMES) == pytest.approx(by_strips(section, radii), rel=1e-4)


def test_hollow_torsion_constant_by_hand():
    # Bredt plus the open-wall term, SHS 100x100x10 hot: mid-wall corner radius 12.5 mm.
    perimeter, enclosed = 4 * 65 + 2 * math.pi * 12.5, 90**2 - (4 - math.pi) * 12.5**2
    expected = 4 * enclosed**2 * 10 / perimeter + perimeter * 10**3 / 3
    assert properties(find_section("SHS 100x10", "hot"), ["I_t"]) == pytest.approx([expected])


def test_an_outsize_root_radius_adds_nothing_to_the_torsion_constant():
    section = Section("I", "I", "rolled", {"h": 330.0, "b": 160.0, "t_w": 7.5, "t_f": 11.5, "r": 60.0})
    assert properties(section, ["I_t"]) == pytest.approx([(2 * 160 * 11.5**3 + 307 * 7.5**3) / 3])


def test_every_catalogue_section_has_sound_properties():
    for section in all_sections():
        area, i_y, i_z, plastic, elastic = properties(section, ("A", "I_y", "I_z", "W_pl_y", "W_el_y"))
        assert area > 0 and i_y > 0 and i_z > 0 and plastic > 1.05 * elastic, section.name
        if section.shape in ("I", "channel", "RHS", "CHS"):
            assert i_y >= i_z * (1 - 1e-12) and plastic < 1.55 * elastic, section.name


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        ("HE 240 B", "HEB 240"),
        ("heb240", "HEB 240"),
        ("457×191×67 UKB", "UB 457x191x67"),
        ("SHS150x6,3", "SHS 150x150x6.3"),
        ("RHS 150*150*6.3", "SHS 150x150x6.3"),
        ("HD 260x93.0", "HD 260x93"),
        ("IPE ٣٣٠", "IPE 330"),
    ],
)
def test_names_as_people_write_them(typed, name):
    assert find_section(typed).name == name
