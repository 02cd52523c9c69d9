"""What the element types share: scopes from keys, and a case's checks as results."""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, fields, replace
from functools import partial
from operator import attrgetter
from typing import Any

from codecheck.elements.shared.model import Case, Element, SteelElement
from codecheck.elements.shared.properties import section_inputs, section_solvers
from codecheck.elements.shared.scopes import Inputs, by_origin
from codecheck.engine import Calculation, Origin, Outcome, Step, assess
from codecheck.engine.evaluator import may_hold
from codecheck.engine.ranking import rank
from codecheck.inputs.given import read_given
from codecheck.results import CaseResult, ElementCases, ElementResult, Part, Schedule
from codecheck.rules import Registry, Value
from codecheck.rules.spelling import Spellings, spellings_of
from codecheck.words import Words

_PLAIN_FIELDS = attrgetter(*(field.name for field in fields(CaseResult)))


@dataclass(frozen=True, kw_only=True)
class CaseRun(CaseResult):
    """A result that still holds its scope, so that more can be asked of it. `result` leaves that behind."""

    calculation: Calculation
    reassess: Callable[[Calculation], list[Outcome]] = lambda _: []  # the same checks in another scope

    def result(self) -> CaseResult:
        return CaseResult(*_PLAIN_FIELDS(self))


@dataclass(frozen=True)
class ElementRun(ElementCases[CaseRun]):
    cases: tuple[CaseRun, ...]

    @property
    def registry(self) -> Registry:
        return self.cases[0].calculation.registry

    def spellings(self) -> Spellings:
        """Connections reuse letters, so a name means first what it does in this one's working."""
        spellings = spellings_of(self.registry)
        return spellings.narrowed(step.symbol for step in self.steps) if self.kind.components else spellings

    def result(self) -> ElementResult:
        drawn = (diagram.symbol for case in self.cases for diagram in case.diagrams)
        return ElementResult(
            self.id,
            self.kind,
            self.section,
            self.inputs,
            tuple(case.result() for case in self.cases),
            self.schedules,
            self.stated,
            not_checked=self._not_checked(),
            diagram_symbols={name: self.registry.symbols[name] for name in drawn},
        )

    def _not_checked(self) -> tuple[Words, ...]:
        scopes = [case.calculation for case in self.cases]
        omissions = self.registry.omissions_for(self.type)
        return tuple(dict.fromkeys(o.what for o in omissions if o.when is None or may_hold(o.when, scopes)))


@dataclass(frozen=True)
class CheckRunner:
    """Runs the checks of one element type in scopes within `element`."""

    element: Calculation
    type: str

    @classmethod
    def of(cls, stated: Element, design: Calculation, more: Inputs | None = None) -> "CheckRunner":
        section = stated.profile()
        supplied = {
            **by_origin({**element_inputs(stated), **(more or {})}),
            Origin.GIVEN: read_given(stated.given, design.registry),
        }
        return cls(design.scope(supplied, solvers=section_solvers(section) if section else None), stated.type)

    def case_scope(self, case: Case, inputs: Mapping[str, Value]) -> Calculation:
        return self.element.scope(
            {Origin.INPUT: inputs, Origin.GIVEN: read_given(case.given, self.element.registry)}
        )

    def run(
        self,
        name: str,
        scope: Calculation,
        chosen: Collection[str] | None = None,
        *,
        all_forces: bool = True,
        **details: Any,
    ) -> CaseRun:
        reassess = partial(
            assess, element=scope.registry.elements[self.type], chosen=chosen, all_forces=all_forces
        )
        outcomes, supplied = tuple(reassess(scope)), scope.inputs_within(self.element)
        return CaseRun(name, outcomes, supplied, calculation=scope, reassess=reassess, **details)

    def each_case(self, stated: Element, inputs_of: Callable[[Any], Mapping[str, Value]]) -> ElementRun:
        """For a type whose every case is one scope."""
        cases = (self.run(case.name, self.case_scope(case, inputs_of(case))) for case in stated.cases)
        return self.result(stated, cases)

    def title(self, key: str, **values: object) -> Words:
        return self.element.registry.elements[self.type].parts[key].filled(values)

    def part(self, key: str, number: int | str | None = None, **values: object) -> Part:
        return Part(key if number is None else f"{key} {number}", self.title(key, number=number, **values))

    def listed(self, values: Iterable[tuple[str, Value]]) -> tuple[Step, ...]:
        """Inputs for a schedule, in which a symbol may come more than once."""
        return tuple(self.element.scope({Origin.INPUT: {name: value}}).step(name) for name, value in values)

    def result(
        self, stated: Element, cases: Iterable[CaseRun], schedules: Iterable[Schedule] = ()
    ) -> ElementRun:
        kind, supplied = self.element.registry.elements[self.type], tuple(self.element.inputs.values())
        return ElementRun(stated.id, kind, stated.profile(), supplied, tuple(cases), tuple(schedules), stated)


def element_inputs(stated: Element) -> dict[str, Value]:
    own = (
        {**section_inputs(stated.profile()), **stated.material()} if isinstance(stated, SteelElement) else {}
    )
    return own | stated.symbols()


def magnitudes(case: Case) -> dict[str, Value]:
    """A case's keys as symbols, with no sign on its forces."""
    forces = set(map(case.symbol_of, case.forces))
    return {
        name: abs(value) if name in forces and isinstance(value, float) else value
        for name, value in case.symbols().items()
    }


def only_worst_checks(parts: Sequence[CaseRun]) -> list[CaseRun]:
    """Of parts that make the same checks, each keeps only those that are worst in it."""
    worst: dict[str, Outcome] = {}
    for outcome in (outcome for part in parts for outcome in part.outcomes):
        worst[outcome.id] = max(worst.get(outcome.id, outcome), outcome, key=rank)
    kept = (replace(part, outcomes=tuple(o for o in part.outcomes if worst[o.id] is o)) for part in parts)
    return [part for part in kept if part.outcomes]


def stopped_case(name: str, outcome: Outcome, scope: Calculation, *, is_generated: bool = False) -> CaseRun:
    """One that the code cannot check at all, whatever values are tried."""
    return CaseRun(
        name, (outcome,), (), calculation=scope, reassess=lambda _: [outcome], is_generated=is_generated
    )
