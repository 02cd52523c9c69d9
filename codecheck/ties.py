"""When two results count as equal.

Mirror images differ in their last bits, and which is the larger depends on the machine. Sorting by `level` leaves
them in the order in which they came. A level only ever orders: a verdict is taken from the exact value.
"""

from typing import Any

TIE = 1e-9
# Sets the boundaries between levels away from round numbers, on which results often fall exactly.
_OFFSET = 0.1180339887


def level(value: float) -> float:
    return round(value / TIE + _OFFSET, 0)


def levels(values: Any) -> Any:
    """The level of each entry of a numpy array."""
    return (values / TIE + _OFFSET).round()


def least_tying(values: Any) -> Any:
    """For each entry of a numpy array, the least value of its level."""
    return ((levels(values) - 0.5 - _OFFSET) * TIE).clip(max=values)
