"""Gathers the parts of a connection, and runs them under each load case."""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any, TypeVar

from codecheck.elements.shared.connections.joined_member import (
    AT_A_CONNECTION,
    MEMBER,
    JoinedMember,
    given_in,
)
from codecheck.elements.shared.connections.part_checks import ALL, ChosenChecks, PartChecks, PartWorking
from codecheck.elements.shared.connections.parts import Profile
from codecheck.elements.shared.connections.steel_part import SteelPart
from codecheck.elements.shared.model import Case, Element
from codecheck.elements.shared.running import CheckRunner, magnitudes
from codecheck.elements.shared.runs import CaseRun, ElementRun
from codecheck.elements.shared.scopes import Inputs, known_steps, yes_if
from codecheck.engine import Calculation, Origin, in_working_order
from codecheck.results import Part, Schedule
from codecheck.rules import Value
from codecheck.words import Words

CheckedPart = PartChecks | PartWorking | JoinedMember
Loaded = TypeVar("Loaded", bound=Case)


def zero_forces(case: Case, but: Collection[str] = ()) -> dict[str, Value]:
    return {case.symbol_of(force): 0.0 for force in case.forces if force not in but}


def unsigned_forces(case: Case, but: Collection[str] = ()) -> dict[str, Value]:
    """A force that is left out is zero, `but` for those that the rules must see as not stated."""
    return zero_forces(case, but) | magnitudes(case)


class ConnectionChecker:
    """No steel is stated for the whole, so that no part can see another's."""

    def __init__(self, stated: Element, design: Calculation, inputs: Inputs) -> None:
        self._stated, self._design = stated, design
        has_service_case = any(getattr(case, "serviceability", None) for case in stated.cases)
        self._runner = CheckRunner.of(
            stated, design, {**inputs, "has_service_case": yes_if(has_service_case)}
        )
        self._listed: list[Part] = []
        self.element = self._runner.element

    def part_checks(
        self,
        key: str,
        scope: Calculation,
        components: ChosenChecks,
        *,
        number: int | None = None,
        places: Sequence[Calculation] = (),
        is_detailed: bool = True,
        shows: Sequence[str] = (),
    ) -> PartChecks:
        chosen = components if isinstance(components, Mapping) else dict.fromkeys(components, ALL)
        return PartChecks(
            self._runner.part(key, number), self.element, scope, chosen, places, is_detailed, shows
        )

    def joined(
        self, key: str, member: Profile, forces: Mapping[str, str], loaded_by: Calculation | None = None
    ) -> JoinedMember:
        """The member's gross section. `forces` maps a member's forces to the symbols of the connection's."""
        part = self._runner.part(key)
        given = self._design.scope({Origin.GIVEN: given_in(self.element)})
        scope = SteelPart.member(member).scope_in(given, part.name, AT_A_CONNECTION)
        return JoinedMember(part, CheckRunner(self._design, MEMBER), scope, forces, loaded_by)

    def working(
        self,
        key: str,
        scope: Calculation,
        symbols: Iterable[str],
        number: int | str | None = None,
        **more: Any,
    ) -> PartWorking:
        part, steps = self._runner.part(key, number), known_steps(scope, symbols)
        inputs, part = scope.inputs_within(self.element), replace(part, name=scope.name or part.name)
        return PartWorking(CaseRun("", (), inputs, calculation=scope, part=part, extra_steps=steps, **more))

    def part(self, name: str) -> Calculation:
        scope = self.element.parts[name]
        assert isinstance(scope, Calculation)
        return scope

    def title(self, key: str, number: int | str | None = None) -> Words:
        return self._runner.title(key, number=number)

    def listed(
        self, key: str, steel_part: SteelPart, more: Inputs | None = None, number: int | None = None
    ) -> Calculation:
        """A part that has no checks of its own. Rules read it `within` its name."""
        part = self._runner.part(key, number)
        self.element.parts[part.name] = scope = steel_part.scope_in(self.element, part.name, more)
        self._listed.append(part)
        return scope

    def result(
        self,
        cases: Iterable[Loaded],
        parts: Callable[[Loaded], Iterable[CheckedPart]],
        *,
        forces: Callable[[Loaded], Mapping[str, Value]] = unsigned_forces,
        in_service: Collection[str] | None = ("slip", "resin"),
    ) -> ElementRun:
        """`in_service` names the checks of a serviceability case; None if the rules tell."""
        results: list[CaseRun] = []
        for case in cases:
            inputs = forces(case)
            load, only = self._runner.case_scope(case, inputs), in_service if "in_service" in inputs else None
            runs = [run for part in parts(case) for run in part.results(case.name, load, only)]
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
