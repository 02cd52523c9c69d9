"""The catalogue, listed."""

import pytest


@pytest.mark.parametrize(
    ("arguments", "shown", "left_out"), [([], "CHS", "HEB 240"), (["ipe"], "804.3", "HEB")]
)
def test_families_and_their_sections(cli, arguments, shown, left_out):
    ran = cli("sections", *arguments)
    assert ran.status == 0 and shown in ran.out and left_out not in ran.out
