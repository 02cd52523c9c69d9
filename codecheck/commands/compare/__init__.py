"""One design under two codes, and the two codes' rules against each other."""

from codecheck.commands.compare.differences import Parting
from codecheck.commands.compare.pairing import Comparison, ElementPair, Pair, Side, compare_design
from codecheck.commands.compare.variants import DEFAULT_CODES, two_codes

__all__ = [
    "DEFAULT_CODES",
    "Comparison",
    "ElementPair",
    "Pair",
    "Parting",
    "Side",
    "compare_design",
    "two_codes",
]
