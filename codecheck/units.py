"""What engineers type, turned into checked numbers in N and mm. A spelling with two readings is refused.

pint never sees this text: it reads kNm as a yarn count, kn as knots and ton as 907 kg.
"""

import re
from dataclasses import dataclass
from decimal import Decimal
from enum import StrEnum
from functools import cache, lru_cache
from numbers import Real
from typing import TYPE_CHECKING, Any, NamedTuple

from codecheck.errors import BadValue, quoted
from codecheck.resources import TEMPLATES, shipped_toml
from codecheck.words import Words, either, message, sentences

if TYPE_CHECKING:
    import pint

LARGEST = Decimal("1e24")

_PLAIN_LETTERS: dict[str, str | None] = {
    **{chr(0x0660 + digit): str(digit) for digit in range(10)},  # Arabic-Indic
    **{chr(0x06F0 + digit): str(digit) for digit in range(10)},  # Persian
    **{chr(0xFEE0 + letter): chr(letter) for letter in range(0x21, 0x7F)},  # full-width forms
    "\u066b": ".",  # Arabic decimal mark
    "\u066c": " ",  # Arabic thousands mark
    "\u060c": ",",
    "\u2212": "-",
    "\u2013": "-",
    **dict.fromkeys("\t\u00a0\u2009\u202f", " "),
    # Direction marks, which Arabic editors insert unseen.
    **dict.fromkeys("\u061c\u200e\u200f\u202a\u202b\u202c\u202d\u202e\u2066\u2067\u2068\u2069\ufeff"),
}
_PLAIN = str.maketrans(_PLAIN_LETTERS)
_POWERS = str.maketrans("²³⁴⁵⁶", "23456")
_EXPONENTS = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
_SIGNED = re.compile(r"(?P<sign>[+-]?) ?(?P<digits>[0-9.,' ]+?)(?P<power>[eE][+-]?[0-9]{1,3})?")
_AS_IN_ACCOUNTS = re.compile(r"\([0-9.,]+\)|[0-9.,]*[0-9]-")
_AMBIGUOUS = re.compile(r"[1-9][0-9]{0,2},[0-9]{3}")
_UNGROUPED = re.compile(r"(?P<whole>[0-9]*)(?:[.,](?P<fraction>[0-9]+)|(?<=[0-9])\.?)")
_GROUPED = re.compile(
    r"(?P<whole>[1-9][0-9]{0,2}(?P<gap>[.,' ])[0-9]{3}(?:(?P=gap)[0-9]{3})*)"
    r"(?:(?!(?P=gap))[.,](?P<fraction>[0-9]+))?"
)


def plain_text(text: str) -> str:
    """`text` with Western digits and ordinary signs and spaces."""
    return text.translate(_PLAIN).strip()


def parse_number(text: str) -> Decimal:
    """The number, with as many digits as were written. Raises BadValue with the cause."""
    signed = _SIGNED.fullmatch(plain_text(text)) if len(text) <= 64 else None
    digits = signed["digits"] if signed else ""
    if _AMBIGUOUS.fullmatch(digits):
        thousands, decimal = digits.replace(",", ""), digits.replace(",", ".")
        raise BadValue(message("units.two_readings", text=quoted(digits), whole=thousands, fraction=decimal))
    parts = _UNGROUPED.fullmatch(digits) or _GROUPED.fullmatch(digits)
    if not signed or not parts:
        remedy = message("units.minus_first") if _AS_IN_ACCOUNTS.fullmatch(text) else None
        raise BadValue(sentences(message("units.not_a_number", text=quoted(text)), remedy))
    whole = re.sub(r"[^0-9]", "", parts["whole"]) or "0"
    number = Decimal(f"{signed['sign']}{whole}.{parts['fraction'] or ''}{signed['power'] or ''}")
    if number and not 1 / LARGEST <= abs(number) <= LARGEST:
        raise BadValue(message("units.out_of_range", text=quoted(text)))
    return number


class Dimension(NamedTuple):
    """Powers of force and length."""

    force: int
    length: int

    @property
    def base_unit(self) -> str:
        """The unit that calculations use, spelt so that pint reads it: N*mm, N/mm**2."""
        powers = (("N", self.force), ("mm", self.length))
        above = "*".join(_raised(name, power) for name, power in powers if power > 0)
        below = "".join(f"/{_raised(name, -power)}" for name, power in powers if power < 0)
        return f"{above or '1'}{below}" if below else above

    @property
    def noun(self) -> Words:
        """With its article: "a length"."""
        return message(f"units.a_{self._kind}", unit=self.base_unit)

    @property
    def bare_noun(self) -> Words:
        return message(f"units.bare_{self._kind}", unit=self.base_unit)

    @property
    def _kind(self) -> str:
        return _DESCRIPTIONS.get(self, ("value_in", ""))[0]

    @property
    def usual_unit(self) -> str:
        return _DESCRIPTIONS.get(self, ("", self.base_unit))[1]


NUMBER = Dimension(0, 0)
LENGTH = Dimension(0, 1)
FORCE = Dimension(1, 0)
MOMENT = Dimension(1, 1)
STRESS = Dimension(1, -2)

_DESCRIPTIONS = {
    NUMBER: ("number", ""),
    LENGTH: ("length", "mm"),
    FORCE: ("force", "kN"),
    MOMENT: ("moment", "kNm"),
    STRESS: ("stress", "MPa"),
    Dimension(1, -1): ("force_per_length", "kN/m"),
    Dimension(0, 2): ("area", "cm2"),
    Dimension(0, 3): ("modulus", "cm3"),
    Dimension(0, 4): ("second_moment", "cm4"),
    Dimension(0, 6): ("warping", "cm6"),
}


@dataclass(frozen=True, slots=True)
class Unit:
    name: str
    size: Decimal  # in N and mm
    dimension: Dimension


def _sizes(kind: str) -> dict[str, Decimal]:
    return {name: Decimal(size) for names, size in _NAMES[kind].items() for name in names.split()}


_NAMES = shipped_toml(TEMPLATES / "units.toml")
_FORCES, _LENGTHS, _ANGLES = _sizes("forces"), _sizes("lengths"), _sizes("angles")
_SI_NAME = re.compile(rf"(?<![A-Za-z])(?:{'|'.join(_NAMES['mks'])})(?![A-Za-z])")
_POWER = r"(?:\^|\*\*)?"
_COMPOUND = re.compile(
    rf"(?P<force>{'|'.join(_FORCES)})?"
    rf"(?:(?(force) ?[-.*·⋅×x]? ?)(?P<times>{'|'.join(_LENGTHS)})(?:{_POWER}(?P<times_power>[1-6]))?)?"
    rf"(?: ?/ ?(?P<per>{'|'.join(_LENGTHS)})(?:{_POWER}(?P<per_power>[1-6]))?)?"
)


@lru_cache(maxsize=512)
def parse_unit(name: str) -> Unit | None:
    """The unit of that name, in any letter case; None if there is none. No text at all is a plain number."""
    text = " ".join(plain_text(name).translate(_POWERS).split())
    if text.startswith("mN"):  # a millinewton, or metre-newtons: either way not the MN it would fold to
        return None
    above, _, angle = (part.strip() for part in text.rpartition("/"))
    if text.lower() in _ANGLES:
        return Unit(text, _ANGLES[text.lower()], NUMBER)
    if angle.lower() in _ANGLES and (turned := parse_unit(above)) and turned.dimension == MOMENT:
        return Unit(text, turned.size / _ANGLES[angle.lower()], MOMENT)
    parts = _COMPOUND.fullmatch(_NAMES["stresses"].get(text.lower(), text).lower())
    if parts is None:
        return None
    size, length = _FORCES.get(parts["force"], Decimal(1)), 0
    for group, sign in (("times", 1), ("per", -1)):
        if parts[group]:
            power = sign * int(parts[f"{group}_power"] or 1)
            size *= _LENGTHS[parts[group]] ** power
            length += power
    return Unit(text, size, Dimension(1 if parts["force"] else 0, length))


def _raised(name: str, power: int) -> str:
    return name if power == 1 else f"{name}**{power}"


_NUMBER_THEN_UNIT = re.compile(r"(?P<number>[-+0-9.,' ]*[0-9]\.?(?:[eE][+-]?[0-9]+)?) *(?P<unit>.*)")
_TIMES_TEN = re.compile(
    r"(?<=[0-9]) ?[x×*·] ?10(?:\^|\*\*|(?=[⁻⁰¹²³⁴-⁹]))([-⁻]?[0-9⁰¹²³⁴-⁹]{1,2})(?![0-9*^])"
)


@dataclass(frozen=True, slots=True)
class WrittenQuantity:
    """A quantity as it was written."""

    number: Decimal
    unit: Unit

    @property
    def value(self) -> float:
        """In N and mm. Decimal arithmetic makes 5.7 m and 5700 mm the same float."""
        return float(self.number * self.unit.size)


def read_quantity(raw: object, dimension: Dimension) -> WrittenQuantity:
    """Read text, a plain number or a pint quantity. Raises BadValue with the cause and the remedy."""
    if hasattr(raw, "magnitude") and hasattr(raw, "units"):
        raw = _pint_as_text(raw, dimension)
    if isinstance(raw, bool) or not isinstance(raw, str | Real | Decimal):
        raise BadValue(message("units.expected", wanted=_example(dimension)))
    text = _TIMES_TEN.sub(lambda found: "e" + found[1].translate(_EXPONENTS), plain_text(str(raw))[:200], 1)
    if dimension == NUMBER and text.endswith("%"):
        text = text[:-1].rstrip() + "e-2"
    parts = _NUMBER_THEN_UNIT.fullmatch(text) if len(text) <= 100 else None
    if parts is None:
        raise BadValue(message("units.is_not", text=quoted(raw), wanted=_example(dimension)))
    number, unit = parse_number(parts["number"]), parse_unit(parts["unit"])
    if unit is None:
        raise BadValue(message("units.unknown_unit", unit=quoted(parts["unit"]), wanted=_example(dimension)))
    if unit.dimension == dimension:
        return WrittenQuantity(number, unit)
    if not unit.name:
        units = ("m", "mm") if dimension == LENGTH else (dimension.usual_unit,)
        spellings = either(f"'{text} {name}'" for name in units)
        raise BadValue(message("units.no_unit", text=quoted(text), spellings=spellings))
    kind, wanted = unit.dimension.noun, _example(dimension)
    raise BadValue(message("units.wrong_kind", text=quoted(text), kind=kind, wanted=wanted))


def read_in(raw: object, usual: Unit) -> WrittenQuantity:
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


class System(StrEnum):
    SI = "si"
    MKS = "mks"  # the tonne and the kilogram as forces

    def unit(self, unit: Unit) -> Unit:
        """What this system prints in place of an SI unit."""
        return unit if self is System.SI else _metric(unit)


@cache
def _metric(unit: Unit) -> Unit:
    return parse_unit(_SI_NAME.sub(lambda found: _NAMES["mks"][found[0]], unit.name)) or unit
