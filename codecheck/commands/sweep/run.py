"""sweep: results over a grid of inputs, and their sensitivity to each input alone."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import product
from math import prod

from codecheck.commands.shared.spelling import spellings_for
from codecheck.commands.shared.subject import Impossible, Subject, Variable, worked_steps
from codecheck.design import Design
from codecheck.elements.shared.runs import ElementRun
from codecheck.engine import NoValue, Status
from codecheck.engine.ranking import rank
from codecheck.errors import InputError, RuleError, quoted
from codecheck.results import DesignResult
from codecheck.rules import Symbol, Value
from codecheck.units import NUMBER, read_quantity
from codecheck.words import Phrase, Words

MAX_POINTS = 10_000
UTILISATION = "utilisation"


@dataclass(frozen=True)
class Output:
    """A symbol, the ratio of one check, or the element's utilisation."""

    name: str
    symbol: Symbol
    is_ratio: bool

    def of(self, element: ElementRun) -> Value | None:
        if self.name == UTILISATION:
            return element.utilisation
        if self.is_ratio:
            runs = [outcome for case in element.cases for outcome in case.outcomes if outcome.id == self.name]
            return max(runs, key=rank).utilisation if runs else None
        # Outside the part that works it, a symbol would be derived from another part's forces and lengths.
        governing = element.governing_case.name
        parts = element.parts_by_case[governing]
        is_whole = len(parts) == 1 and not parts[0].is_generated
        for step in parts[0].steps if is_whole else worked_steps(element):
            if step.symbol is self.symbol:
                return step.value
        try:
            return parts[0].calculation.value(self.name)
        except (NoValue, RuleError):
            return None


@dataclass(frozen=True)
class Run:
    inputs: tuple[Value, ...]
    outputs: tuple[Value | None, ...]
    status: Status | None  # None if the inputs are impossible
    governing: Words | None = None
    reason: Words | str | None = None


@dataclass(frozen=True)
class Sweep:
    subject: Subject
    variables: list[Variable]
    outputs: list[Output]
    runs: list[Run]
    held_fixed: list[str]
    result: DesignResult  # as stated


@dataclass(frozen=True)
class Swing:
    variable: Variable
    stated: float
    runs: tuple[Run, Run]  # lowered, raised
    changes: tuple[float | None, ...]  # as shares of the result as stated


@dataclass(frozen=True)
class Tornado:
    subject: Subject
    output: Output
    share: float
    centre: float
    swings: list[Swing]  # widest first
    held_fixed: list[str]
    result: DesignResult


def sweep(
    design: Design, grid: Mapping[str, object], results: Sequence[str], element: str | None, case: str | None
) -> Sweep:
    subject = Subject(design, element, case)
    variables = _variables(subject, list(grid))
    axes = [_values(variable, spec) for variable, spec in zip(variables, grid.values(), strict=True)]
    if prod(map(len, axes)) > MAX_POINTS:
        raise InputError(f"The grid has {prod(map(len, axes))} points; the limit is {MAX_POINTS}.")
    outputs = [_output(subject, name) for name in results or [UTILISATION]]
    held_fixed = subject.held_fixed(variables)
    runs = [_run(subject, dict(zip(variables, point, strict=True)), outputs) for point in product(*axes)]
    if all(run.status is None for run in runs):
        raise InputError(f"No point of the grid is possible. The first: {runs[0].reason}")
    return Sweep(subject, variables, outputs, runs, held_fixed, subject.sheet_for({}))


def tornado(
    design: Design, names: Sequence[str], percent: float, result: str, element: str | None, case: str | None
) -> Tornado:
    if not 0 < percent < 100:
        raise InputError("The change must be more than 0 and less than 100 per cent.")
    subject = Subject(design, element, case)
    variables, output = _variables(subject, names), _output(subject, result)
    held_fixed = subject.held_fixed(variables)
    centre = output.of(subject.as_stated)
    if not isinstance(centre, float) or not centre:
        raise InputError(
            f"{output.name} has no number other than zero for the design as stated, so no change in per cent."
        )
    swings = []
    for variable in variables:
        stated = subject.stated_value(variable)
        if not stated:
            raise InputError(
                f"{variable.name} has no number other than zero in this design, so no change in per cent."
            )
        low, high = (
            _run(subject, {variable: stated * (1 + sign * percent / 100)}, [output]) for sign in (-1, 1)
        )
        changes = tuple(
            v / centre - 1 if isinstance(v := run.outputs[0], float) else None for run in (low, high)
        )
        swings.append(Swing(variable, stated, (low, high), changes))
    swings.sort(key=lambda swing: -max(abs(change or 0) for change in swing.changes))
    return Tornado(subject, output, percent / 100, centre, swings, held_fixed, subject.sheet_for({}))


def _variables(subject: Subject, names: Sequence[str]) -> list[Variable]:
    variables = [subject.variable(name) for name in names]
    if not variables or len({variable.name for variable in variables}) < len(variables):
        raise InputError("Name each input to vary, once.")
    return variables


def _values(variable: Variable, spec: object) -> list[Value]:
    """`3m:8m:11` is 11 values from 3 m to 8 m; `6mm,8mm` is those two."""
    if not isinstance(spec, str):
        listed = list(spec) if hasattr(spec, "__iter__") else []
    elif ":" not in spec:
        listed = spec.split(";" if ";" in spec else ",")
    else:
        return _range(variable, spec)
    if not listed or listed == [""]:
        raise InputError(f"{variable.name} needs values: FROM:TO:COUNT, or a list such as 6mm,8mm.")
    return [variable.read(raw) for raw in listed]


def _range(variable: Variable, spec: str) -> list[Value]:
    try:
        start, end, count = spec.split(":")
        first, last, number = (
            float(variable.read(start)),
            float(variable.read(end)),
            read_quantity(count, NUMBER).value,
        )
        if not 2 <= number <= MAX_POINTS or number != int(number):
            raise ValueError
    except ValueError:
        raise InputError(
            f"{variable.name}: {quoted(spec)} is no range. Write FROM:TO:COUNT, as in 3m:8m:11."
        ) from None
    return [float(f"{first + (last - first) * step / (number - 1):.12g}") for step in range(int(number))]


def _output(subject: Subject, name: str) -> Output:
    titles = subject.check_titles()
    if name in titles or name == UTILISATION:
        return Output(name, Symbol(name=name, title=titles.get(name, Phrase("Utilisation"))), is_ratio=True)
    spellings = spellings_for(subject.as_stated)
    names = spellings.candidates(name)
    if len(names) != 1:
        hint = f" It may be {' or '.join(names)}." if names else spellings.suggestion(name)
        raise InputError(f"{quoted(name)} is not one symbol or check.{hint}")
    return Output(names[0], subject.registry.symbols[names[0]], is_ratio=False)


def _run(subject: Subject, changes: Mapping[Variable, Value], outputs: list[Output]) -> Run:
    inputs = tuple(changes.values())
    try:
        element = subject.run(changes)
    except Impossible as error:
        return Run(inputs, (None,) * len(outputs), None, reason=str(error))
    check = element.governing
    reason = check.stop.reason if check and check.stop else None
    return Run(
        inputs,
        tuple(output.of(element) for output in outputs),
        element.status,
        check.title if check else None,
        reason,
    )
