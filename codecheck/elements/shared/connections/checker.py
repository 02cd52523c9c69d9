"""Gathers the parts of a connection, and runs them under each load case."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, Self, TypeVar

from codecheck.catalogue import Section
from codecheck.elements.shared.connections.model import ConnectionCase
from codecheck.elements.shared.connections.part_checks import (
    ALL,
    CheckedPart,
    ChosenChecks,
    JoinedMember,
    PartChecks,
    PartWorking,
    given_in,
)
from codecheck.elements.shared.connections.parts import OfSteel, Plate, Profile
from codecheck.elements.shared.model import Element
from codecheck.elements.shared.properties import section_inputs, section_solvers
from codecheck.elements.shared.running import CaseRun, CheckRunner, ElementRun
from codecheck.elements.shared.scopes import Inputs, geometry, inner_scope, known_steps, yes_if
from codecheck.engine import Calculation, Origin, in_working_order
from codecheck.results import Part, Schedule
from codecheck.rules import Value
from codecheck.words import Words

Loaded = TypeVar("Loaded", bound=ConnectionCase)
Ordinal = int | str | None  # of one of several like parts: row 2, or rows "1-3"

# The connection's own checks allow for its holes and its eccentricity, and one section has no diagram.
_AT_A_CONNECTION = {"end_connection": "concentric", "diagram_y": "uniform", "diagram_z": "uniform"}


@dataclass(frozen=True)
class SteelPart:
    inputs: Inputs
    section: Section | None = None

    @classmethod
    def plate(cls, plate: Plate) -> Self:
        return cls.of(plate, plate.t)

    @classmethod
    def of(cls, part: OfSteel, thickness: float) -> Self:
        """A plate of that part's steel, such as an angle's leg."""
        return cls({"t_p": thickness, **part.material(), "fabrication": "rolled", "t_max": thickness})

    @classmethod
    def member(cls, part: Profile, thickness: float | None = None) -> Self:
        """`thickness` is that of the part of it that is joined."""
        section = part.profile()
        return cls({"t_p": thickness, **part.material(), **section_inputs(section)}, section)

    def with_inputs(self, more: Inputs) -> Self:
        return replace(self, inputs={**self.inputs, **more})

    def scope_in(self, outer: Calculation, name: str, more: Inputs | None = None) -> Calculation:
        solvers = section_solvers(self.section) if self.section else None
        return inner_scope(outer, {**self.inputs, **(more or {})}, name, solvers)


class ConnectionChecker:
    """No steel is stated for the whole, so that no part can see another's."""

    def __init__(self, stated: Element, design: Calculation, inputs: Inputs) -> None:
        self._stated, self._design = stated, design
        has_service_case = any(getattr(case, "serviceability", None) for case in stated.cases)
        inputs = {**inputs, "has_service_case": yes_if(has_service_case)}
        self._runner = CheckRunner.of(stated, design, inputs)
        self._listed: list[Part] = []
        self.element = self._runner.element

    def part_checks(
        self,
        key: str,
        scope: Calculation,
        components: ChosenChecks,
        number: Ordinal = None,
        *,
        places: Sequence[Calculation] = (),
        is_detailed: bool = True,
        shows: Sequence[str] = (),
    ) -> PartChecks:
        chosen = components if isinstance(components, Mapping) else dict.fromkeys(components, ALL)
        part = self._runner.part(key, number)
        return PartChecks(part, self.element, scope, chosen, places, is_detailed, shows)

    def checks_in(self, key: str, outer: Calculation, inputs: Inputs, *components: str) -> PartChecks:
        """Of a part that adds only some inputs to another's scope."""
        return self.part_checks(key, inner_scope(outer, inputs, key), components)

    def fillet(
        self,
        joined: Calculation,
        base: Calculation | None,
        throat: float,
        inputs: Inputs,
        key: str = "weld",
        number: Ordinal = None,
        *,
        sized_as: str | None = None,
    ) -> PartChecks:
        """The weld between the part that is `joined` and its `base`, where the base's steel is known.

        `sized_as` is the component whose rule sets the throat, in place of the general one.
        """
        switches = {"two_steels": yes_if(base), "sized_apart": yes_if(sized_as)}
        scope = inner_scope(joined, {"a_t": throat, "a_least": throat, **switches, **inputs}, key)
        scope.parts |= {"base": base} if base else {}
        return self.part_checks(key, scope, ["fillet", sized_as] if sized_as else ["fillet"], number)

    def joined(
        self, key: str, member: Profile, forces: Mapping[str, str], loaded_by: Calculation | None = None
    ) -> JoinedMember:
        """The member's gross section. `forces` maps a member's forces to the symbols of the connection's."""
        part = self._runner.part(key)
        given = self._design.scope({Origin.GIVEN: given_in(self.element)})
        scope = SteelPart.member(member).scope_in(given, part.name, _AT_A_CONNECTION)
        return JoinedMember(part, CheckRunner(self._design, "member"), scope, forces, loaded_by)

    def working(
        self, key: str, scope: Calculation, symbols: Iterable[str], number: Ordinal = None, **more: Any
    ) -> PartWorking:
        part, steps = self._runner.part(key, number), known_steps(scope, symbols)
        inputs, part = scope.inputs_within(self.element), replace(part, name=scope.name or part.name)
        return PartWorking(CaseRun("", (), inputs, calculation=scope, part=part, extra_steps=steps, **more))

    def part(self, name: str) -> Calculation:
        scope = self.element.parts[name]
        assert isinstance(scope, Calculation)
        return scope

    def title(self, key: str, number: Ordinal = None) -> Words:
        return self._runner.title(key, number=number)

    def listed(
        self, key: str, steel_part: SteelPart, more: Inputs | None = None, number: Ordinal = None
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
        loads: Callable[[Loaded], Mapping[str, Value]] = lambda case: case.loads(),
        in_service: Collection[str] | None = ("slip", "resin"),
    ) -> ElementRun:
        """`in_service` names the checks of a serviceability case; None if the rules tell."""
        results: list[CaseRun] = []
        for case in cases:
            inputs = loads(case)
            load, only = self._runner.case_scope(case, inputs), in_service if "in_service" in inputs else None
            runs = [run for part in parts(case) for run in part.results(case.name, load, only)]
            results += [run for run in runs if run.outcomes or run.extra_steps or run.curves] or runs[:1]
        return self._runner.result(self._stated, results, self._schedules(results))

    def _schedules(self, runs: Sequence[CaseRun]) -> Iterator[Schedule]:
        """What the checks read of the parts that are only listed."""
        if self._listed:
            read = in_working_order(goal for run in runs for o in run.outcomes for goal in o.steps_read)
            rows = ((part.title, tuple(s for s in read if s.scope == part.name)) for part in self._listed)
            yield Schedule(self.title("parts"), tuple(rows))


def fillets_on(thickness: float, base: float | None = None, sides: int = 2) -> Inputs:
    """The inputs for a part that is welded on so many `sides`, to a `base` of that thickness."""
    return {"t_joined": thickness, "t_thinner": base and min(thickness, base), **geometry(n_sides=sides)}
