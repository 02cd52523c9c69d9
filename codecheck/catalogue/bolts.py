"""Metric bolts and their holes, in mm."""

from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

from codecheck.catalogue.data import rows_of
from codecheck.errors import BadValue, quoted
from codecheck.units import plain_text
from codecheck.words import joined, message

_HOLES = ("normal", "oversize", "short_slot", "long_slot")


class Bolt(NamedTuple):
    dimensions: Mapping[str, float]  # by symbol
    holes: Mapping[str, float]  # the largest diameter or length of each kind


@cache
def all_bolts() -> dict[str, Bolt]:
    bolts = {}
    for row in rows_of("bolts.csv"):
        name, holes = row.pop("size"), {kind: float(row.pop(kind)) for kind in _HOLES}
        bolts[name] = Bolt({symbol: float(size) for symbol, size in row.items()}, holes)
    return bolts


def find_bolt(typed: object) -> str:
    """Its name. Raises BadValue if there is none."""
    name = "M" + plain_text(str(typed)).upper().replace(" ", "").removeprefix("M")
    if name not in all_bolts():
        raise BadValue(message("catalogue.unknown_bolt", name=quoted(typed), sizes=joined(all_bolts())))
    return name
