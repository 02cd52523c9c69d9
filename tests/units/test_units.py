import pint
import pytest
from hypothesis import given
from hypothesis import strategies as st

from codecheck.units import FORCE, LENGTH, MOMENT, STRESS, Dimension, parse_unit, read_quantity

UNITS = pint.get_application_registry()


@pytest.mark.parametrize(
    ("spellings", "meaning"),
    [
        ("kNm|KN.m|kN-m|kN·m|kN m|KNM|kN*m|كن.م", "kN * m"),
        ("Nmm|N.mm", "N * mm"),
        ("t.m|tm|Tonf-m|ton.m", "metric_ton_force * m"),
        ("kg.cm|kgf-cm", "kgf * cm"),
        ("N/mm2|N/mm²|N/mm^2|n / mm2|Mpa|MPA", "MPa"),
        ("kg/cm2|Kgf/cm²|كغ/سم2", "kgf / cm**2"),
        ("t/m2", "metric_ton_force / m**2"),
        ("GPa", "GPa"),
        ("kPa|kN/m2", "kPa"),
        ("ksi", "ksi"),
        ("kn|KN", "kN"),
        ("MN", "MN"),
        ("daN", "daN"),
        ("t|ton|tonne|tf|طن", "metric_ton_force"),
        ("متر", "m"),
        ("ملم", "mm"),
        ("كغ/سم2|كجم/سم٢", "kgf / cm**2"),
        ("طن.متر", "metric_ton_force * m"),
        ("kip-ft", "kip * ft"),
        ("cm4|cm⁴|cm^4|CM4", "cm**4"),
        ("dm6", "dm**6"),
        ("kN/m", "kN / m"),
    ],
)
def test_units_as_typed_agree_with_pint(spellings, meaning):
    for spelling in spellings.split("|"):
        unit = parse_unit(spelling)
        assert float(unit.size) == pytest.approx(
            UNITS.Quantity(1, meaning).m_as(unit.dimension.base_unit), rel=1e-12
        )


@pytest.mark.parametrize(
    ("text", "millimetres"),
    [
        ("12,5 mm", 12.5),
        ("12 500 mm", 12500),
        ("12\u00a0500,5mm", 12500.5),
        ("1,200.5 mm", 1200.5),
        ("1.200,5 mm", 1200.5),
        ("1,200,000 mm", 1.2e6),
        ("0,125 m", 125),
        ("1.200 m", 1200),
        ("١٢٫٥ مم", 12.5),
        ("\u200f۱۲ cm", 120),
        ("−.5e1 mm", -5),
        ("5.7 m", 5700),
        ("5.7 x 10^3 mm", 5700),
        ("57×10⁻¹ m", 5700),
    ],
)
def test_numbers_as_typed(text, millimetres):
    assert read_quantity(text, LENGTH).value == millimetres


@pytest.mark.parametrize(
    ("raw", "dimension", "message"),
    [
        ("1,200 mm", LENGTH, "Write 1200 or 1.200"),
        ("-١،٢٠٠ kN", FORCE, "two ways"),
        (250, FORCE, "has no unit. Write it as '250 kN'"),
        ("250 kN", MOMENT, "is a force. Expected a moment"),
        ("250 N/mm", STRESS, "Expected a stress"),
        ("3 furlong", LENGTH, "not a known unit"),
        ("5 mN", FORCE, "not a known unit"),
        ("10**10**10 mm", LENGTH, "not a known unit"),
        ("10² mm", LENGTH, "not a known unit"),
        ("1 2 mm", LENGTH, "not a number"),
        ("1.2.3 mm", LENGTH, "not a number"),
        ("nan mm", LENGTH, "is not a length"),
        ("1e999 mm", LENGTH, "out of range"),
        (True, Dimension(0, 0), "expected a plain number"),
        (UNITS.Quantity(2, "s"), LENGTH, "is not a length"),
        (UNITS.Quantity(float("inf"), "m"), LENGTH, "is not a length"),
    ],
)
def test_refusals(raw, dimension, message):
    with pytest.raises(ValueError, match=message):
        read_quantity(raw, dimension)


@given(st.text("0123456789.,' -+eE٫٣mkN/^*²\n", max_size=14), st.sampled_from(["", " mm", "m"]))
def test_any_text_gives_a_finite_number_or_a_message(number, unit):
    try:
        value = read_quantity(number + unit, LENGTH).value
    except ValueError as error:
        assert str(error).endswith(".")
    else:
        assert abs(value) < 1e30
