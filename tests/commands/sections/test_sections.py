"""The catalogue, listed."""

import pytest

from codecheck import api


@pytest.mark.parametrize(
    ("arguments", "shown", "left_out"), [([], "CHS", "HEB 240"), (["ipe"], "804.3", "HEB")]
)
def test_families_and_their_sections(cli, arguments, shown, left_out):
    ran = cli("sections", *arguments)
    assert ran.status == 0 and shown in ran.out and left_out not in ran.out


def test_a_front_end_gets_the_properties_in_mm():
    (flange_beam,) = api.sections("ipe 330").to_dict()["sections"]
    assert flange_beam["W_pl_y"] == pytest.approx(804.3e3, abs=50)  # Access Steel SX001a
