"""A number with its unit, from text or from a pint quantity."""

import re
from dataclasses import dataclass
from decimal import Decimal
from numbers import Real
from typing import TYPE_CHECKING, Any

from codecheck.errors import BadValue, quoted
from codecheck.units.names import LENGTH, NUMBER, Dimension, Unit, parse_unit
from codecheck.units.numbers import parse_number, plain_text
from codecheck.words import Words, joined, message

if TYPE_CHECKING:
    import pint

_NUMBER_THEN_UNIT = re.compile(r"(?P<number>[-+0-9.,' ]*[0-9]\.?(?:[eE][+-]?[0-9]+)?) *(?P<unit>.*)")
_TIMES_TEN = re.compile(
    r"(?<=[0-9]) ?[x×*·] ?10(?:\^|\*\*|(?=[⁻⁰¹²³⁴-⁹]))([-⁻]?[0-9⁰¹²³⁴-⁹]{1,2})(?![0-9*^])"
)
_SUPERSCRIPTS = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")


@dataclass(frozen=True, slots=True)
class Reading:
    """A quantity as it was written."""

    number: Decimal
    unit: Unit

    @property
    def value(self) -> float:
        """In N and mm. Decimal arithmetic makes 5.7 m and 5700 mm the same float."""
        return float(self.number * self.unit.size)


def read_quantity(raw: object, dimension: Dimension) -> Reading:
    """Read text, a plain number or a pint quantity. Raises BadValue with the cause and the remedy."""
    if hasattr(raw, "magnitude") and hasattr(raw, "units"):
        raw = _pint_as_text(raw, dimension)
    if isinstance(raw, bool) or not isinstance(raw, str | Real | Decimal):
        raise BadValue(message("units.expected", wanted=_example(dimension)))
    text = _TIMES_TEN.sub(
        lambda found: "e" + found[1].translate(_SUPERSCRIPTS), plain_text(str(raw))[:200], 1
    )
    if dimension == NUMBER and text.endswith("%"):
        text = text[:-1].rstrip() + "e-2"
    parts = _NUMBER_THEN_UNIT.fullmatch(text) if len(text) <= 100 else None
    if parts is None:
        raise BadValue(message("units.is_not", text=quoted(raw), wanted=_example(dimension)))
    number, unit = parse_number(parts["number"]), parse_unit(parts["unit"])
    if unit is None:
        raise BadValue(message("units.unknown_unit", unit=quoted(parts["unit"]), wanted=_example(dimension)))
    if unit.dimension == dimension:
        return Reading(number, unit)
    if not unit.name:
        units = ("m", "mm") if dimension == LENGTH else (dimension.usual_unit,)
        spellings = joined((f"'{text} {name}'" for name in units), message("common.or"))
        raise BadValue(message("units.no_unit", text=quoted(text), spellings=spellings))
    kind, wanted = unit.dimension.noun, _example(dimension)
    raise BadValue(message("units.wrong_kind", text=quoted(text), kind=kind, wanted=wanted))


def read_in(raw: object, usual: Unit) -> Reading:
    """A quantity of the same kind as `usual`. An angle has no dimension, and yet it needs its unit."""
    reading = read_quantity(raw, usual.dimension)
    if usual.name and not reading.unit.name and not hasattr(raw, "units"):
        spelling = f"'{reading.number} {usual.name}'"
        raise BadValue(message("units.no_unit_of_angle", text=quoted(raw), spelling=spelling))
    return reading


def pint_unit(dimension: Dimension) -> "pint.Unit":
    """The base unit in pint's application registry. pint is slow to import, so it waits until now."""
    import pint

    registry: Any = pint.get_application_registry()  # type: ignore[no-untyped-call]
    unit: pint.Unit = registry.Unit(dimension.base_unit)
    return unit


def _pint_as_text(quantity: Any, dimension: Dimension) -> str:
    try:
        return f"{float(quantity.m_as(dimension.base_unit)):.15g} {dimension.base_unit}"
    except TypeError:  # pint's DimensionalityError is one
        raise BadValue(message("units.is_not", text=quoted(quantity), wanted=dimension.noun)) from None


def _example(dimension: Dimension) -> Words:
    example = "'0.9'" if dimension == NUMBER else f"'250 {dimension.usual_unit}'"
    return message("units.example", kind=dimension.noun, example=example)
