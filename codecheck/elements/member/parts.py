"""Carries out the plan for one load case, with a trace. Each station and each segment is a part of the result."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any, NamedTuple

from codecheck.elements.member.plan import BOTH_SENSES, SENSE, SENSES, Stage, plan_for
from codecheck.elements.shared.running import CaseRun, CheckRunner, only_worst_checks
from codecheck.engine import Calculation, NoValue, Origin, Solvers
from codecheck.engine.evaluator import Evaluator
from codecheck.results import Diagram, Part
from codecheck.rules import Value


class Station(NamedTuple):
    position: float
    inputs: Mapping[str, Value]


@dataclass(frozen=True)
class Loading:
    """One load case: the largest forces along the member, and those at its stations if they are known."""

    name: str
    inputs: Mapping[str, Value]
    given: Mapping[str, Value] = field(default_factory=dict)
    moments: Diagram | None = None  # of M_y, where its shape is known
    segments: Sequence[tuple[float, float, float]] = ()  # start and end on that diagram, and the true length
    diagrams: tuple[Diagram, ...] = ()  # to draw
    stations: Sequence[Station] = ()


def parts_of(runner: CheckRunner, loading: Loading) -> list[CaseRun]:
    """Never empty. Each check is kept at its worst station, and under its worst sense."""
    plan = plan_for(runner.element.registry, has_stations=bool(loading.stations))

    def run(stage: Stage, senses: Sequence[Calculation], **details: Any) -> list[CaseRun]:
        return [
            runner.run(loading.name, scope, stage.checks, all_forces=stage.all_forces, **details)
            for scope in senses
        ]

    at_stations: list[CaseRun] = []
    for position, inputs in loading.stations:
        scope = runner.element.scope({Origin.INPUT: inputs}, f"{position / 1e3:g} m")
        at_stations += run(plan.at_stations, _senses(scope), station=position)

    segments = list(_segments(runner, loading)) if plan.by_segment.checks else []
    inputs = {**loading.inputs, **({"n_segments": float(len(segments))} if segments else {})}
    supplied = {Origin.INPUT: inputs, Origin.GIVEN: loading.given}
    senses = _senses(runner.element.scope(supplied, solvers=_solvers(loading.moments)))
    whole = run(plan.over_length, senses)
    first, *others = (_with_solved_diagram(part, loading) for part in only_worst_checks(whole) or whole[:1])

    for part, own, moments in segments:
        scopes = [sense.scope({Origin.INPUT: own}, part.name, _solvers(moments)) for sense in senses]
        others += only_worst_checks(run(plan.by_segment, scopes, part=part, diagrams=(moments,)))

    if not loading.stations:
        return [replace(first, diagrams=(*loading.diagrams, *first.diagrams)), *others]
    overview = replace(first, outcomes=(), diagrams=loading.diagrams)
    stability = [replace(first, diagrams=())] if first.outcomes else []
    return [overview, *only_worst_checks(at_stations), *stability, *others]


def _senses(scope: Calculation) -> list[Calculation]:
    with suppress(NoValue):
        if not BOTH_SENSES.evaluate(Evaluator(scope)):
            return [scope]
    return [scope.scope({Origin.INPUT: {SENSE: sense}}) for sense in SENSES]


def _segments(runner: CheckRunner, loading: Loading) -> Iterator[tuple[Part, dict[str, Value], Diagram]]:
    if loading.moments is None or len(loading.segments) < 2:
        return
    from codecheck.elements.member.diagrams import drawn, inputs_of_one, numerical

    whole, reached = numerical(loading.moments), 0.0
    for number, (start, end, length) in enumerate(loading.segments, 1):
        own = whole.between(start, end)
        part = runner.part(
            "segment", number, start=f"{reached / 1e3:.4g}", end=f"{(reached + length) / 1e3:.4g}"
        )
        yield part, {"L_segment": length, **inputs_of_one("LT", own)}, drawn(own)
        reached += length


def _with_solved_diagram(part: CaseRun, loading: Loading) -> CaseRun:
    """A named diagram is drawn only if the solver used it."""
    moments = loading.moments
    if moments is None or any(diagram.symbol == moments.symbol for diagram in loading.diagrams):
        return part
    is_solved = any(step.symbol.name == "C_1_eq" for step in part.steps)
    return replace(part, diagrams=(moments,)) if is_solved else part


def _solvers(moments: Diagram | None) -> Solvers:
    return {name: partial(_solve, name, moments) for name in ("C_1", "C_1_eq")} if moments else {}


def _solve(name: str, moments: Diagram, *inputs: float) -> float:
    from codecheck.elements.member.diagrams import solve_one  # numpy is slow to import, and seldom needed

    return solve_one(name, moments, *inputs)
