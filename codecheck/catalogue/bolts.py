"""Metric bolts and their holes, in mm."""

import csv
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import NamedTuple

from codecheck.errors import BadValue, quoted
from codecheck.units import plain_text
from codecheck.words import joined, message

_HOLES = ("normal", "oversize", "short_slot", "long_slot")


class Bolt(NamedTuple):
    dimensions: Mapping[str, float]  # by symbol
    holes: Mapping[str, float]  # the largest diameter or length of each kind


@cache
def all_bolts() -> dict[str, Bolt]:
    text = (Path(__file__).parent / "data" / "bolts.csv").read_text(encoding="utf-8")
    bolts = {}
    for row in csv.DictReader(text.splitlines()):
        name, holes = row.pop("size"), {kind: float(row.pop(kind)) for kind in _HOLES}
        bolts[name] = Bolt({symbol: float(size) for symbol, size in row.items()}, holes)
    return bolts


def find_bolt(typed: object) -> str:
    """Its name. Raises BadValue if there is none."""
    name = "M" + plain_text(str(typed)).upper().replace(" ", "").removeprefix("M")
    if name not in all_bolts():
        raise BadValue(message("catalogue.unknown_bolt", name=quoted(typed), sizes=joined(all_bolts())))
    return name
