"""What sympy can tell of two formulas. Imported only for rules whose texts differ."""

from collections.abc import Collection
from typing import Any

import sympy

_ANY_NUMBER = "#"
_MOST_OPERATIONS = 80  # beyond this, cancelling can take minutes


def conjuncts(condition: Any) -> list[Any]:
    """`a > b` and `b < a` come out alike."""
    ordered = condition.replace(lambda part: part.is_Relational, lambda part: part.canonical)
    return list(sympy.And.make_args(ordered))


def are_equal(first: Any, second: Any) -> bool:
    """True only if proved."""
    if first == second:
        return True
    if first.free_symbols != second.free_symbols or sympy.count_ops(first - second) > _MOST_OPERATIONS:
        return False
    return bool(sympy.cancel(first - second) == 0)


def shape_of(expression: Any, parameters: Collection[str]) -> str:
    """The same for two formulas that differ only in their numbers and parameters, or in a table's word."""
    if expression.is_Symbol and expression.name.startswith("'"):
        return _ANY_NUMBER
    return _shape(expression, parameters)


def _shape(part: Any, parameters: Collection[str]) -> str:
    if all(symbol.name in parameters for symbol in part.free_symbols):
        return _ANY_NUMBER
    if part.is_Symbol:
        return str(part.name)
    if part.is_Pow and part.exp.is_number:
        return f"({_shape(part.base, parameters)})**{part.exp}"
    if part.is_Relational and part.rel_op in (">", ">="):
        part = part.reversed
    inner = [_shape(argument, parameters) for argument in part.args]
    if part.is_Mul:
        sign = "-" if part.as_coeff_Mul()[0] < 0 else ""
        return sign + "*".join(sorted(text for text in inner if text != _ANY_NUMBER))
    is_ordered = part.is_Pow or (part.is_Relational and part.rel_op in ("<", "<="))
    return f"{type(part).__name__}({', '.join(inner if is_ordered else sorted(inner))})"
