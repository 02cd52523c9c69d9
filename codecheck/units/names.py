"""Unit names as engineers type them.

pint never sees this text: it reads kNm as a yarn count, kn as knots and ton as 907 kg. Here a unit of mass
always means its weight, and a ton is metric.
"""

import math
import re
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from codecheck.units.numbers import plain_text
from codecheck.words import Words, message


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


def _sizes(*groups: tuple[str, str]) -> dict[str, Decimal]:
    return {name: Decimal(size) for names, size in groups for name in names.split()}


_FORCES = _sizes(
    ("n نيوتن", "1"),
    ("dan", "10"),
    ("kn كن", "1e3"),
    ("mn", "1e6"),
    ("kg kgf كغ كجم", "9.80665"),
    ("t tf ton tons tonf tonne tonnes طن", "9806.65"),
    ("lb lbf", "4.4482216152605"),
    ("kip kips", "4448.2216152605"),
)
_LENGTHS = _sizes(
    ("mm مم ملم", "1"), ("cm سم", "10"), ("dm", "100"), ("m م متر", "1e3"), ("in", "25.4"), ("ft", "304.8")
)
_ANGLES = _sizes(("deg degrees ° درجة", repr(math.pi / 180)), ("rad", "1"), ("mrad", "1e-3"))
_STRESSES = {"pa": "N/m2", "kpa": "kN/m2", "mpa": "N/mm2", "gpa": "kN/mm2", "psi": "lb/in2", "ksi": "kip/in2"}

_POWER = r"(?:\^|\*\*)?"
_COMPOUND = re.compile(
    rf"(?P<force>{'|'.join(_FORCES)})?"
    rf"(?:(?(force) ?[-.*·⋅×x]? ?)(?P<times>{'|'.join(_LENGTHS)})(?:{_POWER}(?P<times_power>[1-6]))?)?"
    rf"(?: ?/ ?(?P<per>{'|'.join(_LENGTHS)})(?:{_POWER}(?P<per_power>[1-6]))?)?"
)
_SUPERSCRIPTS = str.maketrans("²³⁴⁵⁶", "23456")


@lru_cache(maxsize=512)
def parse_unit(name: str) -> Unit | None:
    """The unit of that name, in any letter case; None if there is none. No text at all is a plain number."""
    text = " ".join(plain_text(name).translate(_SUPERSCRIPTS).split())
    if text.startswith("mN"):  # a millinewton, or metre-newtons: either way not the MN it would fold to
        return None
    above, _, angle = (part.strip() for part in text.rpartition("/"))
    if text.lower() in _ANGLES:
        return Unit(text, _ANGLES[text.lower()], NUMBER)
    if angle.lower() in _ANGLES and (turned := parse_unit(above)) and turned.dimension == MOMENT:
        return Unit(text, turned.size / _ANGLES[angle.lower()], MOMENT)
    parts = _COMPOUND.fullmatch(_STRESSES.get(text.lower(), text).lower())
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
