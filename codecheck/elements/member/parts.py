"""One load case of a member, split where it must be: by the sense of the moment, by segment, by station."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import TYPE_CHECKING

from codecheck.elements.shared.running import CheckRunner, only_worst_checks
from codecheck.elements.shared.runs import CaseRun
from codecheck.engine import Calculation, Origin, Solvers
from codecheck.results import Diagram, Part
from codecheck.rules import Value

if TYPE_CHECKING:
    from codecheck.analysis.moment_diagram import Diagrams

SENSES = ("top", "bottom")


@dataclass(frozen=True)
class Loading:
    """The forces over a member's whole length, or at one station."""

    name: str
    inputs: Mapping[str, Value]
    given: Mapping[str, Value] = field(default_factory=dict)
    moments: Diagram | None = None  # of M_y, where its shape is known
    segments: Sequence[tuple[float, float, float]] = ()  # start and end on that diagram, and the true length
    diagrams: tuple[Diagram, ...] = ()  # to draw
    station: float | None = None
    solvers: Solvers = field(default_factory=dict)  # in place of those that read `moments`


def parts_of(runner: CheckRunner, loading: Loading, chosen: Collection[str] | None = None) -> list[CaseRun]:
    """Never empty. With `chosen`, a force that those checks leave is reported only if they are a station's."""
    segments = (
        list(_segments(runner, loading))
        if chosen is None or runner.checks(by_segment=True) & set(chosen)
        else []
    )
    inputs = {**loading.inputs, **({"n_segments": float(len(segments))} if segments else {})}
    name = None if loading.station is None else f"{loading.station / 1e3:g} m"
    solvers = {**_solvers(loading.moments), **loading.solvers}
    scope = runner.element.scope({Origin.INPUT: inputs, Origin.GIVEN: loading.given}, name, solvers)
    senses = list(_senses(runner, scope, loading))
    all_forces = chosen is None or loading.station is not None
    whole = [
        runner.run(loading.name, sense, chosen, all_forces=all_forces, station=loading.station)
        for sense in senses
    ]
    parts = [
        _drawn(part, loading.moments, loading.diagrams) for part in only_worst_checks(whole) or whole[:1]
    ]
    for part, own, moments in segments:
        rivals = (sense.scope({Origin.INPUT: own}, part.name, _solvers(moments)) for sense in senses)
        runs = [
            runner.run(loading.name, rival, runner.checks(by_segment=True), all_forces=False, part=part)
            for rival in rivals
        ]
        parts += [replace(run, diagrams=(moments,)) for run in only_worst_checks(runs)]
    return [replace(parts[0], diagrams=(*loading.diagrams, *parts[0].diagrams)), *parts[1:]]


def parts_along(runner: CheckRunner, whole: Loading, stations: Sequence[Loading]) -> list[CaseRun]:
    """The largest forces and the diagrams; each cross-section check at its worst station; stability over the length."""
    local = runner.checks(whole_length=False)
    parts = only_worst_checks([part for station in stations for part in parts_of(runner, station, local)])
    over_length = parts_of(runner, whole, runner.checks(whole_length=True))
    overview = replace(over_length[0], outcomes=(), diagrams=whole.diagrams)
    return [
        overview,
        *parts,
        *(part for part in (replace(over_length[0], diagrams=()), *over_length[1:]) if part.outcomes),
    ]


def _senses(runner: CheckRunner, scope: Calculation, loading: Loading) -> Iterator[Calculation]:
    """A section whose top and bottom differ is checked both ways up, unless only one side is ever compressed."""
    if runner.element.value("symmetry") != "about_z" or (
        loading.inputs["M_y_Ed"]
        and scope.value("compression_flange") != "either"
        and scope.value("reversal") == "no"
    ):
        yield scope
    else:
        yield from (scope.scope({Origin.INPUT: {"compression_flange": sense}}) for sense in SENSES)


def _segments(runner: CheckRunner, loading: Loading) -> Iterator[tuple[Part, dict[str, Value], Diagram]]:
    if loading.moments is None or len(loading.segments) < 2:
        return
    from codecheck.elements.member.diagrams import inputs_of_one

    reached = 0.0
    for number, (start, end, length) in enumerate(loading.segments, 1):
        own = _numerical(loading.moments).between(start, end)
        part = runner.part(
            "segment", number, start=f"{reached / 1e3:.4g}", end=f"{(reached + length) / 1e3:.4g}"
        )
        drawn = Diagram("M_y_Ed", tuple(own.positions.tolist()), tuple(own.moments[0].tolist()))
        yield part, {"L_segment": length, **inputs_of_one("LT", own)}, drawn
        reached += length


def _drawn(part: CaseRun, moments: Diagram | None, drawn: tuple[Diagram, ...]) -> CaseRun:
    """A named diagram is drawn only if the solver used it."""
    is_solved = any(step.symbol.name == "C_1_eq" for step in part.steps)
    is_new = moments is not None and all(diagram.symbol != moments.symbol for diagram in drawn)
    return replace(part, diagrams=(moments,)) if moments and is_new and is_solved else part


def _solvers(moments: Diagram | None) -> Solvers:
    return {name: partial(_solve, name, moments) for name in ("C_1", "C_1_eq")} if moments else {}


def _solve(name: str, moments: Diagram, *readings: float) -> float:
    from codecheck.elements.member.diagrams import solve_one  # numpy is slow to import, and seldom needed

    return solve_one(name, _numerical(moments), *readings)


def _numerical(moments: Diagram) -> "Diagrams":
    from codecheck.elements.member.diagrams import one_diagram

    return one_diagram(moments.positions, moments.values)
