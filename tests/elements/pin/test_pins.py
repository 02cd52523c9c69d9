"""Pins. A figure is derived in the test from Tables 3.9 and 3.10."""

from math import pi

import pytest

from tests.connections import Joint, assert_sound, derived, kn, refusal
from tests.elements.pin.samples import pin, random_pin

LOAD = kn(F_Ed=100)


def test_the_plates_round_the_hole():
    joint = Joint(pin(40, "S355", "S275"), kn(F_Ed=-300))
    assert joint.used("eye.pin_end") == derived((300e3 / (2 * 25 * 275) + 2 * 41 / 3) / 55)
    assert joint.used("fork.pin_side") == derived((150e3 / (2 * 15 * 275) + 41 / 3) / 42)


def test_a_replaceable_pin_in_service():
    joint = Joint(pin(40, "S355", "S275", replaceable=True), LOAD, {**LOAD, "serviceability": True})
    assert joint.used("eye.pin_bearing") == derived(100e3 / (0.6 * 25 * 40 * 275))
    assert joint.used("pin.pin_bending") == derived(100e3 * (25 + 8 + 30) / 8 / (0.8 * pi * 2000 * 355))
    contact = 0.591 * (210000 * 50e3 * 1 / (40**2 * 15)) ** 0.5
    assert joint.used("fork.pin_contact") == derived(contact / (2.5 * 275))


def test_a_replaceable_pin_without_a_service_case_is_not_covered():
    assert Joint(pin(40, "S355", "S275", replaceable=True), LOAD).status == "not_covered"


def test_refused():
    assert "d_0" in refusal(pin(40, "S355", "S275", d_0="39 mm"))
    assert "replaceable" in refusal(pin(40, "S355", "S275"), LOAD, {**LOAD, "serviceability": True})


@pytest.mark.parametrize("seed", range(6))
def test_random_pins(seed):
    assert_sound(random_pin, ["F_Ed"], seed)


def test_the_syrian_factor_for_pins_divides_bending_and_bearing():
    joint = Joint(pin(40, "S355", "S275"), LOAD, code="SY2020")
    assert joint["M_pin_Rd"] == derived(1.5 * pi * 40**3 / 32 * 355 / 1.25e6)
    assert joint["eye.F_b_pin_Rd"] == derived(1.5 * 25 * 40 * 275 / 1250)
