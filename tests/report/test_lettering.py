"""Spelling out what a terminal's encoding lacks."""

import pytest

from codecheck.report.lettering import spelt_out


@pytest.mark.parametrize(
    ("text", "encoding", "spelt"),
    [
        ("σ ≤ −5 N/mm², cm⁴", "cp1252", "sigma <= -5 N/mm², cm^4"),
        ("10⁻⁶ √x Δσ", "ascii", "10^-6 sqrtx Delta_sigma"),
        ("جائز γM0 ٣", "cp1256", "جائز gamma_M0 3"),
        ("ج1", "cp1252", "\\u062c1"),
        ("λz ≤ 1", "utf-8", "λz ≤ 1"),
    ],
)
def test_only_what_the_encoding_lacks_is_spelt_out(text, encoding, spelt):
    assert spelt_out(text, encoding) == spelt
