"""Formulas on columns.

A column is an array, or one scalar where all rows agree. A condition on scalars costs nothing, and a branch
that no row takes is never evaluated.
"""

from collections.abc import Callable
from functools import lru_cache, reduce
from threading import Lock
from typing import Any

import numpy as np
from numpy.typing import NDArray

from codecheck.rules import Formula, tree
from codecheck.rules.compiler import OPERATORS, Algebra, Compiled, compile_tree

Indices = NDArray[np.intp]
Flags = NDArray[np.bool_]
Mask = Any  # a bool, or Flags

_CODES: dict[str, int] = {}
_NUMBERING = Lock()  # or two threads could give two choices one number


def code_of(choice: str) -> float:
    """Choices are held as numbers."""
    with _NUMBERING:
        return float(_CODES.setdefault(choice, len(_CODES) + 1))


def choice_of(code: float) -> str:
    return list(_CODES)[int(code) - 1]


def settled(mask: Mask) -> Mask:
    """True or False if all rows agree."""
    if mask is True or mask is False:
        return mask
    if isinstance(mask, np.ndarray) and mask.ndim:
        count = np.count_nonzero(mask)
        return mask if 0 < count < len(mask) else bool(count)
    return bool(mask)


def both(first: Mask, second: Mask) -> Mask:
    if first is True or second is False:
        return second
    return first if second is True or first is False else settled(first & second)


def either(first: Mask, second: Mask) -> Mask:
    if first is False or second is True:
        return second
    return first if second is False or first is True else settled(first | second)


def opposite(mask: Mask) -> Mask:
    return ~mask if isinstance(mask, np.ndarray) else not mask


def _junction(word: str, parts: tuple[Compiled, ...]) -> Compiled:
    """Each row reads only as far as it would alone, so it meets only the stops that it would meet alone."""

    def junction(values: Any) -> Mask:
        outer = values.active
        undecided: Mask = True
        for part in parts:
            holds = settled(part(values))
            undecided = both(undecided, holds if word == "and" else opposite(holds))
            values.active = both(outer, undecided)
            if values.active is False:
                break
        values.active = outer
        return undecided if word == "and" else opposite(undecided)

    return junction


def _power(base: Any, exponent: Any) -> Any:
    if isinstance(exponent, float) and exponent in (2, 4):  # far quicker than pow
        square = base * base
        return square if exponent == 2 else square * square
    return np.power(base, exponent)


_OPERATIONS: dict[str, Callable[..., Any]] = {
    **OPERATORS,
    "**": _power,
    "sqrt": np.sqrt,
    "abs": np.abs,
    **{name: getattr(np, name) for name in tree.OF_A_NUMBER},
    "min": lambda *terms: reduce(np.minimum, terms),
    "max": lambda *terms: reduce(np.maximum, terms),
}


def _algebra(operations: dict[str, Callable[..., Any]]) -> Algebra:
    return Algebra(
        number=lambda node: np.float64(node.reading.value),
        pi=np.float64(np.pi),
        choice=code_of,
        operations=operations,
        among=lambda value, choices: reduce(np.logical_or, (value == code_of(choice) for choice in choices)),
        negation=lambda mask: opposite(settled(mask)),
        junction=_junction,
    )


_QUICK = _algebra(_OPERATIONS)


@lru_cache(maxsize=4096)
def quick(formula: Formula) -> Compiled:
    """For use with floating-point errors raised."""
    return compile_tree(formula.tree, _QUICK)


def careful(formula: Formula, on_failure: Callable[[Mask], None]) -> Compiled:
    """Reports the rows at which any operation has no finite value, before a min or a comparison can hide it."""

    def watched(operation: Callable[..., Any]) -> Callable[..., Any]:
        def apply(*terms: Any) -> Any:
            result = operation(*terms)
            on_failure(settled(~np.isfinite(result)))
            return result

        return apply

    return compile_tree(formula.tree, _algebra({name: watched(apply) for name, apply in _OPERATIONS.items()}))
