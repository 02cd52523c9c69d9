"""Scopes within an element's calculation, and the values that they are given."""

from collections.abc import Iterable, Mapping
from contextlib import suppress

from codecheck.engine import Calculation, NoValue, Origin, Solvers, Step
from codecheck.rules import Value

Inputs = Mapping[str, Value | None]  # None is not stated


def inner_scope(
    outer: Calculation, inputs: Inputs, name: str | None = None, solvers: Solvers | None = None
) -> Calculation:
    stated = {
        symbol: value if isinstance(value, str) else float(value)
        for symbol, value in inputs.items()
        if value is not None
    }
    return outer.scope({Origin.INPUT: stated}, name, solvers)


def yes_if(is_set: object) -> str | None:
    return "yes" if is_set else None


def yes_or_no(switch: bool | None) -> str | None:
    """For a switch that has a default: one that is off is stated too."""
    return None if switch is None else "yes" if switch else "no"


def known_steps(scope: Calculation, symbols: Iterable[str]) -> tuple[Step, ...]:
    """Those that have a value. Where one has none, a check that needs it says why."""
    steps = []
    for symbol in symbols:
        with suppress(NoValue):
            steps.append(scope.step(symbol))
    return tuple(steps)
