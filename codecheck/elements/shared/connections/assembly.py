"""The pieces of a connection, and the loop over its load cases."""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, TypeVar

from codecheck.catalogue import Section
from codecheck.elements.shared.connections.joined_member import (
    AT_A_CONNECTION,
    MEMBER,
    JoinedMember,
    given_in,
)
from codecheck.elements.shared.connections.parts import Made, Profile
from codecheck.elements.shared.model import Case, Element
from codecheck.elements.shared.properties import section_inputs, section_solvers
from codecheck.elements.shared.running import CheckRunner, magnitudes, only_worst_checks
from codecheck.engine import Calculation, NoValue, Origin, Outcome, Solvers, Step, assess, in_working_order
from codecheck.results import CaseResult, ElementResult, Part, Schedule
from codecheck.rules import Value
from codecheck.words import Words

Inputs = Mapping[str, Value | None]  # None is not stated
Loaded = TypeVar("Loaded", bound=Case)

ALL = None
DETAILING: Collection[str] = ()


def nested(
    outer: Calculation, inputs: Inputs, name: str | None = None, solvers: Solvers | None = None
) -> Calculation:
    stated = {
        symbol: value if isinstance(value, str) else float(value)
        for symbol, value in inputs.items()
        if value is not None
    }
    return outer.scope({Origin.INPUT: stated}, name, solvers)


def flag(is_set: object) -> str | None:
    return "yes" if is_set else None


def answer(switch: bool | None) -> str | None:
    """For a switch that has a default: one that is off is stated too."""
    return None if switch is None else "yes" if switch else "no"


@dataclass(frozen=True)
class Stock:
    """What a piece is cut from."""

    inputs: Inputs
    section: Section | None = None

    @classmethod
    def plate(cls, part: Made, thickness: float) -> "Stock":
        return cls({"t_p": thickness, **part.material(), "fabrication": "rolled", "t_max": thickness})

    @classmethod
    def member(cls, part: Profile, thickness: float | None = None) -> "Stock":
        """`thickness` is that of the part of it that is joined."""
        return cls({"t_p": thickness, **part.material(), **section_inputs(part.profile())}, part.profile())

    def within(self, outer: Calculation, name: str, more: Inputs | None = None) -> Calculation:
        return nested(
            outer,
            {**self.inputs, **(more or {})},
            name,
            section_solvers(self.section) if self.section else None,
        )


def worked(scope: Calculation, symbols: Iterable[str]) -> tuple[Step, ...]:
    """Those that have a value. Where one has none, a check that needs it says why."""
    steps = []
    for symbol in symbols:
        with suppress(NoValue):
            steps.append(scope.step(symbol))
    return tuple(steps)


@dataclass(frozen=True)
class Stage:
    """Working that has a heading of its own but no check, and that no load affects."""

    result: CaseResult

    def results(self, case: str, *_: object) -> list[CaseResult]:
        return [replace(self.result, name=case)]


@dataclass(frozen=True)
class Piece:
    part: Part
    element: Calculation
    scope: Calculation
    kinds: Mapping[str, Collection[str] | None]  # component types, each with ALL its checks or just some
    rivals: Sequence[Calculation] = ()  # places within it, of which the worst counts
    is_detailed: bool = True  # False leaves to another piece the detailing checks that `kinds` does not name
    shows: Sequence[str] = ()  # worked out under each load, where they have a value

    def results(self, case: str, load: Calculation, only: Collection[str] | None = None) -> list[CaseResult]:
        runs = []
        for place, supplied in zip(self.rivals or [self.scope], self._supplied, strict=True):
            loaded = place.under(load)
            outcomes = (o for o in self._assess(loaded) if only is None or o.id in only)
            runs.append(
                CaseResult(
                    case,
                    tuple(outcomes),
                    loaded,
                    (*load.inputs.values(), *supplied),
                    self._assess,
                    part=self.part,
                    extra_steps=worked(loaded, self.shows),
                )
            )
        first, *others = (only_worst_checks(runs) or runs[:1]) if len(runs) > 1 else runs
        if self._detailing and only is None:
            first = replace(first, outcomes=(*first.outcomes, *self._detailing))
        return [first, *others]

    def _assess(self, scope: Calculation) -> list[Outcome]:
        elements = scope.registry.elements
        return [
            o
            for kind, ids in self._loaded.items()
            for o in assess(scope, elements[kind], ids, all_forces=False)
        ]

    @cached_property
    def _supplied(self) -> list[tuple[Step, ...]]:
        return [place.inputs_within(self.element) for place in self.rivals or [self.scope]]

    @cached_property
    def _loaded(self) -> dict[str, frozenset[str]]:
        return {
            kind: frozenset(
                c.id
                for c in self.scope.registry.checks_for(kind)
                if not c.detailing and (ids is ALL or c.id in ids)
            )
            for kind, ids in self.kinds.items()
        }

    @cached_property
    def _detailing(self) -> list[Outcome]:
        """No load affects them, so all cases share them."""
        registry = self.scope.registry
        return [
            outcome
            for kind, named in self.kinds.items()
            if self.is_detailed or named
            for outcome in assess(
                self.scope,
                registry.elements[kind],
                {
                    check.id
                    for check in registry.checks_for(kind)
                    if check.detailing and (self.is_detailed or check.id in (named or ()))
                },
                all_forces=False,
            )
        ]


class Assembly:
    """No steel is stated for the whole, so that no piece can see another's."""

    def __init__(self, stated: Element, design: Calculation, inputs: Inputs) -> None:
        self._stated, self._design = stated, design
        has_service_case = any(getattr(case, "serviceability", None) for case in stated.cases)
        given = nested(design, {**inputs, "has_service_case": flag(has_service_case)}).inputs
        self._runner = CheckRunner.of(stated, design, {name: step.value for name, step in given.items()})
        self._listed: list[Part] = []
        self.element = self._runner.element

    def piece(
        self,
        key: str,
        scope: Calculation,
        kinds: Sequence[str] | Mapping[str, Collection[str] | None],
        *,
        number: int | None = None,
        rivals: Sequence[Calculation] = (),
        is_detailed: bool = True,
        shows: Sequence[str] = (),
    ) -> Piece:
        chosen = kinds if isinstance(kinds, Mapping) else dict.fromkeys(kinds, ALL)
        return Piece(self._runner.part(key, number), self.element, scope, chosen, rivals, is_detailed, shows)

    def joined(
        self, key: str, member: Profile, forces: Mapping[str, str], number: int | None = None
    ) -> JoinedMember:
        """The member's gross section. `forces` maps a member's forces to the symbols of the connection's."""
        part = self._runner.part(key, number)
        pinned = self._design.scope({Origin.GIVEN: given_in(self.element)})
        scope = Stock.member(member).within(pinned, part.name, AT_A_CONNECTION)
        return JoinedMember(part, CheckRunner(self._design, MEMBER), scope, forces)

    def stage(
        self,
        key: str,
        scope: Calculation,
        symbols: Iterable[str],
        number: int | str | None = None,
        **more: Any,
    ) -> Stage:
        part = self._runner.part(key, number)
        supplied, part = scope.inputs_within(self.element), replace(part, name=scope.name or part.name)
        return Stage(
            CaseResult(
                "", (), scope, supplied, lambda _: [], part=part, extra_steps=worked(scope, symbols), **more
            )
        )

    def part(self, name: str) -> Calculation:
        scope = self.element.parts[name]
        assert isinstance(scope, Calculation)
        return scope

    def title(self, key: str, number: int | str | None = None) -> Words:
        return self._runner.title(key, number=number)

    def listed(
        self, key: str, stock: Stock, more: Inputs | None = None, number: int | None = None
    ) -> Calculation:
        """A part that has no checks of its own. Rules read it `within` its name."""
        part = self._runner.part(key, number)
        self.element.parts[part.name] = scope = stock.within(self.element, part.name, more)
        self._listed.append(part)
        return scope

    def result(
        self,
        cases: Iterable[Loaded],
        pieces: Callable[[Loaded], Iterable[Piece | Stage | JoinedMember]],
        *,
        forces: Callable[[Loaded], Mapping[str, Value]] | None = None,
        in_service: Collection[str] | None = ("slip", "resin"),
    ) -> ElementResult:
        """`in_service` names the checks of a serviceability case; None if the rules tell."""
        results: list[CaseResult] = []
        for case in cases:
            inputs = forces(case) if forces else zeros(case) | magnitudes(case)
            load, only = self._runner.case_scope(case, inputs), in_service if "in_service" in inputs else None
            runs = [run for piece in pieces(case) for run in piece.results(case.name, load, only)]
            results += [run for run in runs if run.outcomes or run.extra_steps or run.curves] or runs[:1]
        read = (
            in_working_order(goal for run in results for o in run.outcomes for goal in o.steps_read)
            if self._listed
            else []
        )
        rows = tuple(
            (part.title, tuple(step for step in read if step.scope == part.name)) for part in self._listed
        )
        schedules = [Schedule(self._runner.title("parts"), rows)] if rows else []
        return self._runner.result(self._stated, results, schedules)


def zeros(case: Case, but: Collection[str] = ()) -> dict[str, Value]:
    return {case.renamed.get(force, force): 0.0 for force in case.forces if force not in but}
