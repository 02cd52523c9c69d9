"""What must hold for every element type under every code, on seeded designs; and the parsers under random text.

DESIGNS=200 in the environment tries that many of each type under each code.
"""

import json
import os
import re
from decimal import Decimal
from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

import codecheck
from codecheck.commands.shared.varied_element import VariedElement
from codecheck.elements import ELEMENT_TYPES
from codecheck.engine.ranking import rank
from codecheck.rules import Formula
from codecheck.units import parse_unit, read_in
from tests.random_designs import random_design
from tests.support import STARTERS

DESIGNS = int(os.environ.get("DESIGNS", 3))
CODES = ["EN1993", "SY2020", "AISC-LRFD"]
UNLOADED = {"hall", "tolerances"}
FACTORS = (0.02, 0.2, 0.6, 1.0, 1.7, 4.0, 1e7)

# By the definition of the kilogram-force. Lengths convert exactly, since a design may stand on a limit.
OTHER_UNITS = {
    "mm": ("m", Decimal(1000)),
    "N": ("t", Decimal("9806.65")),
    "N*mm": ("t.m", Decimal(9806650)),
    "N/mm": ("t/m", Decimal("9.80665")),
    "N/mm**2": ("kg/cm2", Decimal("0.0980665")),
}
QUANTITY = re.compile(r'"(-?[0-9][0-9.e+-]*) (mm|N|N\*mm|N/mm|N/mm\*\*2)"')


def test_every_type_has_a_starter():
    assert set(ELEMENT_TYPES) <= STARTERS.keys()


def checks_of(design):
    data = codecheck.check(design).to_dict()
    json.dumps(data, allow_nan=False)
    return [check for case in data["elements"][0]["cases"] for check in case["checks"]]


def units_change_nothing(design):
    def converted(found):
        unit, size = OTHER_UNITS[found[2]]
        return f'"{Decimal(found[1]) / size:f} {unit}"'

    text, changes = QUANTITY.subn(converted, design.model_dump_json(exclude_none=True))
    assert changes
    first, second = (checks_of(twin) for twin in (design, codecheck.Design(**json.loads(text))))
    assert [(c["id"], c["status"]) for c in first] == [(c["id"], c["status"]) for c in second]
    for one, other in zip(first, second, strict=True):
        assert (one["utilisation"] or 0) == pytest.approx(other["utilisation"] or 0, rel=1e-6), one["id"]


def results_are_sound(element):
    for case in element.cases:
        for outcome in case.outcomes:
            if outcome.status == "pass":
                assert 0 <= outcome.utilisation <= 1 and outcome.resistance.result > 0, outcome.id
            assert outcome.reason or outcome.status not in ("fail", "not_covered"), outcome.id
        for step in case.steps:
            assert not step.symbol.name.endswith("_Rd") or step.value >= 0, step.symbol.name


def more_load_never_passes_where_less_did_not(design):
    varied = VariedElement(design, None, None)
    results_are_sound(varied.as_stated)
    if varied.element.type in UNLOADED:
        return
    worst = []
    for size in FACTORS:
        element = varied.run({varied.variable("load_factor"): size})
        results_are_sound(element)
        # A fault of detailing would hide what the loads do.
        loaded = [outcome for case in element.cases for outcome in case.outcomes if not outcome.is_detailing]
        worst.append(max(loaded, key=rank, default=None))
    if is_loaded(varied.element):
        assert worst[-1] and worst[-1].status != "pass"
    for lighter, heavier in pairwise(filter(None, worst)):
        assert lighter.status != "fail" or heavier.status != "pass", lighter.id


def is_loaded(element):
    return not element.cases or any(getattr(case, force) for case in element.cases for force in case.forces)


@pytest.mark.parametrize("holds", [units_change_nothing, more_load_never_passes_where_less_did_not])
@pytest.mark.parametrize("kind", ELEMENT_TYPES)
@pytest.mark.parametrize("code", CODES)
def test_every_type_under_every_code(holds, kind, code):
    designs = list(filter(None, (random_design(kind, code, seed) for seed in range(DESIGNS))))
    for design in (codecheck.load(STARTERS[kind], code=code), *designs):
        print(design.model_dump_json(exclude_defaults=True))  # shown if it fails
        holds(design)


def texts(*pieces):
    return st.lists(st.sampled_from(pieces) | st.text(max_size=2), max_size=8).map("".join)


@given(texts("1", "0", "e", "308", ".", ",", " ", "-", "kN", "m", "mm", "/", "2", "^", "٣", "nan", "inf"))
def test_a_quantity_is_finite_or_refused(text):
    try:
        value = read_in(text, parse_unit("mm")).value
    except ValueError:
        return
    assert abs(value) < float("inf")


@given(
    texts(
        "a",
        "b",
        "1",
        " mm",
        "+",
        "*",
        "**",
        "(",
        ")",
        ",",
        "min",
        "'",
        "<",
        " and ",
        " in ",
        "__",
        ".",
        "[",
        "lambda",
    )
)
def test_a_formula_is_parsed_or_refused(text):
    try:
        formula = Formula(text)
    except ValueError:
        return
    assert callable(formula.evaluate)


@given(texts("element", "case", "V_Ed", " [kN]", "F1", "U", "5", ",", ";", "\t", "\n", '"', "\0", "\ufeff"))
def test_a_table_is_read_or_refused_by_name(tmp_path_factory, text):
    folder = tmp_path_factory.getbasetemp()
    starter = (STARTERS["fin_plate"]).read_text("utf-8")
    (folder / "fuzzed.yaml").write_text(f"forces: fuzzed.csv\n{starter}", "utf-8")
    (folder / "fuzzed.csv").write_bytes(f"element,case,V_Ed [kN]\n{text}".encode(errors="replace"))
    try:
        assert codecheck.load(folder / "fuzzed.yaml").elements[0].cases
    except codecheck.InputError as error:
        assert all("fuzzed" in problem.file for problem in error.problems)
