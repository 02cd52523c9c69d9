"""sweep: results over a grid of inputs, and their sensitivity to each input alone."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import product
from math import prod

from codecheck.commands.shared.study import StudyResult, listed
from codecheck.commands.shared.varied_element import (
    ImpossibleInput,
    Variable,
    VariedElement,
    may_be,
    worked_steps,
)
from codecheck.design import Design
from codecheck.elements.shared.running import ElementRun
from codecheck.engine import Status
from codecheck.engine.ranking import rank
from codecheck.engine.trial import value_if_any
from codecheck.errors import InputError, Problem, closest, hint, quoted
from codecheck.progress import each_with_progress
from codecheck.rules import Symbol, Value
from codecheck.rules.spelling import spelt_out
from codecheck.units import NUMBER, read_quantity
from codecheck.words import Words, message, sentences

MAX_POINTS = 10_000
UTILISATION = "utilisation"


@dataclass(frozen=True)
class SweptResult:
    """A symbol, the ratio of one check, or the element's utilisation."""

    name: str
    symbol: Symbol
    is_ratio: bool

    def of(self, element: ElementRun) -> Value | None:
        if self.name == UTILISATION:
            return element.utilisation
        if self.is_ratio:
            outcomes = [outcome for outcome in element.outcomes if outcome.id == self.name]
            return max(outcomes, key=rank).utilisation if outcomes else None
        # Outside the part that works it, a symbol would be derived from another part's forces and lengths.
        parts = element.parts_by_case[element.governing_case.name]
        is_whole = len(parts) == 1 and not parts[0].is_generated
        for step in parts[0].steps if is_whole else worked_steps(element):
            if step.symbol is self.symbol:
                return step.value
        return value_if_any(parts[0].calculation, self.name)


@dataclass(frozen=True)
class GridPoint:
    inputs: tuple[Value, ...]
    outputs: tuple[Value | None, ...]
    status: Status | None  # None if the inputs are impossible
    governing: Words | None = None
    reason: Words | None = None


@dataclass(frozen=True)
class Sweep(StudyResult):
    variables: list[Variable]
    outputs: list[SweptResult]
    points: list[GridPoint]


@dataclass(frozen=True)
class Swing:
    variable: Variable
    stated: float
    points: tuple[GridPoint, GridPoint]  # lowered, raised
    changes: tuple[float | None, ...]  # as shares of the result as stated


@dataclass(frozen=True)
class Tornado(StudyResult):
    output: SweptResult
    share: float
    centre: float
    swings: list[Swing]  # widest first


def sweep(
    design: Design,
    grid: Mapping[str, object],
    *,
    results: Sequence[str] = (),
    element: str | None = None,
    case: str | None = None,
) -> Sweep:
    """Run every combination of `grid`, which maps each input to a list of values or to "FROM:TO:COUNT"."""
    varied = VariedElement(design, element, case)
    variables = _variables(varied, list(grid))
    axes = [_values(variable, spec) for variable, spec in zip(variables, grid.values(), strict=True)]
    if (count := prod(map(len, axes))) > MAX_POINTS:
        raise InputError(message("sweep.too_many_points", count=count, limit=MAX_POINTS))
    outputs = [_swept_result(varied, name) for name in listed(results) or [UTILISATION]]
    held_fixed = varied.held_fixed(variables)
    changes = [dict(zip(variables, values, strict=True)) for values in product(*axes)]
    points = each_with_progress(
        message("progress.points"), lambda each: _point(varied, each, outputs), changes
    )
    if all(point.status is None for point in points):
        raise InputError(message("sweep.all_impossible", cause=points[0].reason))
    return Sweep(variables, outputs, points, held_fixed=held_fixed, result=varied.sheet_for({}))


def tornado(
    design: Design,
    names: Sequence[str],
    *,
    percent: float = 10,
    result: str = UTILISATION,
    element: str | None = None,
    case: str | None = None,
) -> Tornado:
    """Lower and raise each input alone by `percent`, and see how far `result` moves."""
    if not 0 < percent < 100:
        raise InputError(message("sweep.percent"))
    varied = VariedElement(design, element, case)
    variables, output = _variables(varied, listed(names)), _swept_result(varied, result)
    held_fixed = varied.held_fixed(variables)
    centre = output.of(varied.as_stated)
    if not isinstance(centre, float) or not centre:
        raise InputError(message("sweep.result_is_zero", name=output.name))

    def swing(variable: Variable) -> Swing:
        if not (stated := varied.stated_value(variable)):
            raise InputError(message("sweep.input_is_zero", name=variable.name))
        low, high = (
            _point(varied, {variable: stated * (1 + sign * percent / 100)}, [output]) for sign in (-1, 1)
        )
        values = (point.outputs[0] for point in (low, high))
        changes = tuple(value / centre - 1 if isinstance(value, float) else None for value in values)
        return Swing(variable, stated, (low, high), changes)

    swings = each_with_progress(message("progress.points"), swing, variables)
    swings.sort(key=lambda swing: -max(abs(change or 0) for change in swing.changes))
    return Tornado(output, percent / 100, centre, swings, held_fixed=held_fixed, result=varied.sheet_for({}))


def _variables(varied: VariedElement, names: Sequence[str]) -> list[Variable]:
    variables = [varied.variable(name) for name in names]
    if not variables or len({variable.name for variable in variables}) < len(variables):
        raise InputError(message("sweep.name_once"))
    return variables


def _values(variable: Variable, spec: object) -> list[Value]:
    """`3m:8m:11` is 11 values from 3 m to 8 m; `6mm,8mm` is those two."""
    if not isinstance(spec, str):
        values = list(spec) if hasattr(spec, "__iter__") else []
    elif ":" not in spec:
        values = spec.split(";" if ";" in spec else ",")
    else:
        return _range(variable, spec)
    if not values or values == [""]:
        raise InputError(message("sweep.needs_values", name=variable.name))
    return [variable.read(raw) for raw in values]


def _range(variable: Variable, spec: str) -> list[Value]:
    with suppress(ValueError):
        start, end, number = spec.split(":")
        first, last = float(variable.read(start)), float(variable.read(end))
        count = read_quantity(number, NUMBER).value
        if 2 <= count <= MAX_POINTS and count == int(count):
            return [float(f"{first + (last - first) * n / (count - 1):.12g}") for n in range(int(count))]
    raise InputError(Problem(message("sweep.no_range", text=quoted(spec)), key=variable.name))


def _swept_result(varied: VariedElement, name: str) -> SweptResult:
    titles = {UTILISATION: message("sweep.utilisation")} | varied.check_titles()
    if name in titles:
        return SweptResult(name, Symbol(name=name, title=titles[name]), is_ratio=True)
    symbols, names = varied.registry.symbols, varied.as_stated.spellings().candidates(name)
    if len(names) != 1:
        advice = may_be(names) or hint(closest(spelt_out(name), symbols, 2)) or message("sweep.search")
        raise InputError(sentences(message("sweep.no_result", name=quoted(name)), advice))
    return SweptResult(names[0], symbols[names[0]], is_ratio=False)


def _point(varied: VariedElement, changes: Mapping[Variable, Value], outputs: list[SweptResult]) -> GridPoint:
    inputs = tuple(changes.values())
    try:
        element = varied.run(changes)
    except ImpossibleInput as error:
        return GridPoint(inputs, (None,) * len(outputs), None, reason=error.words)
    values, check = tuple(output.of(element) for output in outputs), element.governing
    reason = check.stop.reason if check and check.stop else None
    return GridPoint(inputs, values, element.status, check.title if check else None, reason)
