"""Two things that must hold for every element type under every code, on seeded designs.

Leaving out an optional key never turns FAIL into PASS. A vanishing added force moves no utilisation by more than 2 %.
The exceptions are those that docs/assumptions.md lists. DESIGNS=40 in the environment tries more designs.
"""

import os
import random
import re
from fnmatch import fnmatchcase
from functools import cache, partial
from itertools import islice

import pytest

import codecheck
from codecheck.commands.shared.varied_element import VariedElement
from codecheck.design.checking import run_element
from codecheck.elements import ELEMENT_TYPES
from tests.random_designs import another_value, fields_of, random_design, with_key
from tests.support import ROOT

DESIGNS = int(os.environ.get("DESIGNS", 2))
PAIRS = [
    (kind, code)
    for code in ("EN1993", "SY2020", "AISC-LRFD")
    for kind in ELEMENT_TYPES
    if codecheck.load_registry(code).checks_within(kind)
]
NO_OPTIONAL_KEY = {"bracing"}
NO_SECOND_FORCE = {"t_stub", "pin", "gusset", "hall", "tolerances"}
PASSES = ("pass", "advice_followed")
TINY = ("0.001 N", "0.1 N*mm", "1e-6 N/mm", "1e-6 MPa", "1e-6 mm")
SEEDS = 20 * DESIGNS  # few members are in tension alone, as AISC-LRFD needs
VALUES = 2  # tried for each key
BISECTIONS = 7


def listed(heading):
    """The patterns in the first column of the manual's table under that heading."""
    section = (
        (ROOT / "docs" / "assumptions.md").read_text("utf-8").split(f"## {heading}\n")[1].split("\n## ")[0]
    )
    cells = (line.split("|")[1] for line in section.splitlines() if line.startswith("|"))
    return [pattern for cell in cells for pattern in re.findall(r"`([^`]+)`", cell)]


def is_listed(patterns, code, element, path):
    key = ".".join(part for part in path if isinstance(part, str) and part != "cases")
    names = (key, f"{element.type}: {key}", f"{code}: {key}", f"{code}: {element.type}: {key}")
    return any(fnmatchcase(name, pattern) for name in names for pattern in patterns)


@cache
def passing_design(kind, code, seed):
    """It only just passes. Every fourth seed gives a starter or an example as it stands."""
    design = random_design(kind, code, seed, changes=3 * (seed % 4))
    element = design and at_its_limit(design, design.elements[0])
    return element and design.model_copy(update={"elements": [element]})


def trials_of(make, kind, code):
    """From the first designs that give any."""
    designs = filter(None, (passing_design(kind, code, seed) for seed in range(SEEDS)))
    batches = filter(None, (list(make(design)) for design in designs))
    return [trial for batch in islice(batches, DESIGNS) for trial in batch]


def checked(design, element):
    return run_element(element, design, codecheck.load_registry(design.code))


def at_its_limit(design, element):
    """The element under the largest share of its forces at which it passes, if there is one."""
    varied = VariedElement(design.model_copy(update={"elements": [element]}), None, None)
    low, high, found = 1 / 16, 16, None
    for _ in range(BISECTIONS):
        factor = (low * high) ** 0.5
        scaled = varied.changed({varied.variable("load_factor"): factor})
        if checked(design, scaled).status in PASSES:
            low, found = factor, scaled
        else:
            high = factor
    return found


def is_force(element, path):
    return path[0] == "cases" and (path[-1] in element.cases[path[1]].forces or path[-1].startswith("Delta_"))


def with_fewer_keys(design, chance):
    """Without about half of its optional keys, or as it is if it then passes under no load."""
    element = design.elements[0]
    for path, field, value in list(fields_of(element)):
        is_optional = value is not None and field.info.default is None and not is_force(element, path)
        if is_optional and chance.random() < 0.5:
            element = with_key(element, path, None, design.code) or element
    return at_its_limit(design, element) or design.elements[0]


def statuses_with_a_key_stated(design, chance):
    """Of an element that only just passes: each status, and what was stated."""
    element, exceptions = with_fewer_keys(design, chance), listed("Keys that you must not forget")
    for path, field, value in fields_of(element):
        if value is not None or is_force(element, path) or is_listed(exceptions, design.code, element, path):
            continue
        for new in dict.fromkeys(another_value(path[-1], field, None, chance) for _ in range(VALUES)):
            if new is not None and (stated := with_key(element, path, new, design.code)):
                yield checked(design, stated).status, f"{path}: {new} in {shown(element)}"


def ratios_with_a_force_added(design):
    """Each utilisation without a force and with a trace of it, and which it is."""
    element, exceptions = design.elements[0], listed("Jumps")
    for path, _, value in fields_of(element):
        if not is_force(element, path) or is_listed(exceptions, design.code, element, path):
            continue
        without = with_key(element, path, None, design.code) if value else element
        pushed = next(filter(None, (with_key(element, path, tiny, design.code) for tiny in TINY)), None)
        if without and pushed:
            before, after = (utilisations(checked(design, each)) for each in (without, pushed))
            for check in before.keys() & after.keys():
                yield before[check], after[check], f"{path} and {check} in {shown(without)}"


def utilisations(result):
    ratios = {(case.part and case.part.name, o.id): o.utilisation for case, o in result.worst_of_each_check}
    if result.governing and not result.governing.is_detailing:
        ratios["whole"] = result.utilisation
    return {check: ratio for check, ratio in ratios.items() if ratio is not None}


def shown(element):
    return element.model_dump_json(exclude_defaults=True)


@pytest.mark.parametrize(("kind", "code"), [pair for pair in PAIRS if pair[0] not in NO_OPTIONAL_KEY])
def test_leaving_out_a_key_never_turns_fail_into_pass(kind, code):
    trials = trials_of(partial(statuses_with_a_key_stated, chance=random.Random(kind)), kind, code)
    assert trials
    assert [stated for status, stated in trials if status == "fail"] == []


@pytest.mark.parametrize(("kind", "code"), [pair for pair in PAIRS if pair[0] not in NO_SECOND_FORCE])
def test_a_vanishing_force_moves_no_utilisation(kind, code):
    trials = trials_of(ratios_with_a_force_added, kind, code)
    assert trials
    assert [trial for trial in trials if trial[1] != pytest.approx(trial[0], rel=0.02, abs=0.002)] == []
