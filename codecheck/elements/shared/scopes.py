"""Scopes within an element's calculation, and the values that they are given."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from functools import partial
from typing import NamedTuple

from codecheck.engine import Calculation, NoValue, Origin, Solvers, Step
from codecheck.rules import Value


class Geometry(NamedTuple):
    """A value that is measured or counted on the layout. The sheet tells it from one that the engineer typed."""

    value: Value


Input = Value | Geometry | None  # None is not stated
Inputs = Mapping[str, Input]


def geometry(**values: Value | None) -> dict[str, Input]:
    return {symbol: None if value is None else Geometry(value) for symbol, value in values.items()}


def by_origin(inputs: Inputs) -> dict[Origin, dict[str, Value]]:
    typed: dict[str, Value] = {}
    measured: dict[str, Value] = {}
    for symbol, entry in inputs.items():
        if entry is not None:
            values, value = (measured, entry.value) if isinstance(entry, Geometry) else (typed, entry)
            values[symbol] = value if isinstance(value, str) else float(value)
    return {Origin.INPUT: typed, Origin.GEOMETRY: measured}


def inner_scope(
    outer: Calculation, inputs: Inputs, name: str | None = None, solvers: Solvers | None = None
) -> Calculation:
    return outer.scope(by_origin(inputs), name, solvers)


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


def known_values(scope: Calculation, *symbols: str) -> list[float]:
    return [float(step.value) for step in known_steps(scope, symbols)]


def least(scopes: Sequence[Calculation], key: Callable[[Calculation], float]) -> Calculation:
    """Or the first, where one has no value: its check will then say why."""
    with suppress(NoValue):
        return min(scopes, key=key)
    return scopes[0]


def solved(results: Mapping[str, float]) -> Solvers:
    """For the results of a numerical model that has been run already."""
    return {symbol: partial(float, value) for symbol, value in results.items()}
