"""Brackets are settled in the tree, before any writer. The expected forms are those of school algebra."""

from decimal import Decimal

import pytest

from codecheck.report import maths
from codecheck.rules import Formula

VALUES = {
    "a": maths.MathNumber(Decimal(-2)),
    "b": maths.MathNumber(Decimal(3), "mm"),
    "c": maths.MathNumber(Decimal(4)),
}


def spelt(node):
    match node:
        case maths.MathRow(parts):
            return "".join(map(spelt, parts))
        case maths.MathFraction(above, below):
            return f"[{spelt(above)} over {spelt(below)}]"
        case maths.MathPower(base, exponent):
            return f"{spelt(base)}^{spelt(exponent)}"
        case maths.MathRoot(inside):
            return f"root[{spelt(inside)}]"
        case maths.MathBrackets(inside, pair):
            return pair[0] + spelt(inside) + pair[1]
        case maths.MathSymbol(letters):
            return letters
        case maths.MathNumber(number, unit):
            return f"{number} {unit}".strip()
    return node.replace("\u2009", "").replace("\u00a0", " ")


@pytest.mark.parametrize(
    ("formula", "in_symbols", "in_numbers"),
    [
        ("c - (b + a)", "c − (b + a)", "4 − (3 mm + (-2))"),
        ("a**2 * b**2", "a^2 b^2", "(-2)^2 × (3 mm)^2"),
        ("(a + c) / (b / c)", "[a + c over b/c]", "[-2 + 4 over 3 mm/4]"),
        ("c * 2**c", "c × 2^c", "4 × 2^4"),
        ("sqrt(abs(a) / c)", "root[[|a| over c]]", "root[[|-2| over 4]]"),
    ],
)
def test_a_formula_has_the_brackets_that_it_needs(formula, in_symbols, in_numbers):
    tree = Formula(formula).tree
    assert spelt(maths.typeset(tree, maths.MathSymbol, numbers=False)) == in_symbols
    assert spelt(maths.typeset(tree, VALUES.__getitem__, numbers=True)) == in_numbers
