"""A value that codecheck measures on the layout is never shown as one that the engineer typed."""

from math import isclose

import pytest

import codecheck
from codecheck.catalogue.bolts import all_bolts
from codecheck.elements.shared.connections.bolts import Bolts
from codecheck.elements.shared.connections.parts import Profile
from codecheck.inputs.model import InputModel
from tests.connections import CONNECTIONS, Joint, kn
from tests.elements.shared.simple_joints.samples import FIN
from tests.random_designs import random_design


def stated_numbers(value):
    """In a model, with the catalogue's dimensions of the sections and bolts that it names."""
    if isinstance(value, float):
        yield abs(value)
    elif isinstance(value, list):
        for item in value:
            yield from stated_numbers(item)
    elif isinstance(value, InputModel):
        yield from stated_numbers([item for _, item in value])
        if isinstance(value, Profile):
            yield from value.size.values()
        elif isinstance(value, Bolts) and value.size:
            yield from (*all_bolts()[value.size].dimensions.values(), value.diameter)
        elif getattr(value, "around", None):
            yield from value.outline().dimensions.values()


@pytest.mark.parametrize("kind", CONNECTIONS)
@pytest.mark.parametrize("seed", range(6))
def test_every_number_that_is_shown_as_an_input_is_in_the_design(kind, seed):
    design = random_design(kind, "EN1993", seed)
    stated = {0, *stated_numbers(design.elements[0])}
    (element,) = codecheck.check(design).to_dict()["elements"]
    steps = [step for case in element["cases"] for step in case["steps"]]
    typed = [
        s for s in steps if s["origin"] == "input" and not s["geometry"] and not isinstance(s["value"], str)
    ]
    assert not {s["symbol"] for s in typed if not any(isclose(abs(s["value"]), number) for number in stated)}


def test_the_json_keeps_the_origin_input_for_geometry():
    steps = Joint(FIN, kn(V_Ed=100)).steps
    found = {(s["symbol"], s["origin"], s["geometry"]) for s in steps if s["symbol"] in ("I_p", "l_t", "p_1")}
    assert found == {("I_p", "input", True), ("l_t", "input", True), ("p_1", "input", False)}


@pytest.mark.parametrize(("language", "words"), [("en", ">geometry<"), ("ar", ">من الأبعاد<")])
def test_the_sheet_says_that_a_value_is_from_the_geometry(language, words):
    assert words in Joint(FIN, kn(V_Ed=100)).result.to_html(lang=language)
