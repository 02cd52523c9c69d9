"""What is worked out and checked for one part of a connection."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

from codecheck.elements.shared.running import CaseRun, CheckRunner, only_worst_checks
from codecheck.elements.shared.scopes import Inputs, inner_scope, known_steps
from codecheck.engine import Calculation, Origin, Outcome, Step, assess
from codecheck.results import Part
from codecheck.rules import Check, Value

# Which of a component's checks are made.
ALL = None
DETAILING: Collection[str] = ()
SPACINGS = {"ply": DETAILING, "bolts": DETAILING}

ChosenChecks = Sequence[str] | Mapping[str, Collection[str] | None]  # a component that is only named has ALL
# Of a member that brings all the joint's forces to it.
JOINT_FORCES = {"N_c_Ed": "N_c_Ed", "N_t_Ed": "N_t_Ed", "V_z_Ed": "V_j_Ed", "M_y_Ed": "M_j_Ed"}


@dataclass(frozen=True)
class PartWorking:
    """Working that has a heading of its own but no check, and that no load affects."""

    run: CaseRun

    def results(self, case: str, *_: object) -> list[CaseRun]:
        return [replace(self.run, name=case)]


@dataclass(frozen=True)
class PartChecks:
    part: Part
    element: Calculation
    scope: Calculation
    components: Mapping[str, Collection[str] | None]  # component types, each with ALL its checks or just some
    places: Sequence[Calculation] = ()  # within it, of which the worst counts
    is_detailed: bool = True  # False leaves to another part the detailing checks that are not named
    shows: Sequence[str] = ()  # worked out under each load, where they have a value

    def results(self, case: str, load: Calculation, only: Collection[str] | None = None) -> list[CaseRun]:
        detailing = self._detailing if only is None else ()
        runs = [self._run(case, place, load, only) for place in self.places or [self.scope]]
        first, *others = (only_worst_checks(runs) or runs[:1]) if self.places else runs
        return [replace(first, outcomes=(*first.outcomes, *detailing)) if detailing else first, *others]

    def _run(self, case: str, place: Calculation, load: Calculation, only: Collection[str] | None) -> CaseRun:
        loaded = place.under(load)
        return CaseRun(
            case,
            tuple(outcome for outcome in self._assess(loaded) if only is None or outcome.id in only),
            (*load.inputs.values(), *self._inputs[place]),
            calculation=loaded,
            reassess=self._assess,
            part=self.part,
            extra_steps=known_steps(loaded, self.shows),
        )

    def _assess(self, scope: Calculation) -> list[Outcome]:
        return _assessed(scope, self._load_checks)

    @cached_property
    def _inputs(self) -> dict[Calculation, tuple[Step, ...]]:
        return {place: place.inputs_within(self.element) for place in self.places or [self.scope]}

    @cached_property
    def _load_checks(self) -> dict[str, frozenset[str]]:
        return self._chosen(lambda check, named: not check.detailing and (named is ALL or check.id in named))

    @cached_property
    def _detailing(self) -> list[Outcome]:
        """No load affects them, so all cases share them."""
        chosen = self._chosen(
            lambda check, named: check.detailing and (self.is_detailed or check.id in (named or ()))
        )
        return _assessed(self.scope, chosen)

    def _chosen(self, is_made: Callable[[Check, Collection[str] | None], bool]) -> dict[str, frozenset[str]]:
        """The ids of the checks, by component."""
        checks_for = self.scope.registry.checks_for
        return {
            component: ids
            for component, named in self.components.items()
            if (ids := frozenset(check.id for check in checks_for(component) if is_made(check, named)))
        }


def _assessed(scope: Calculation, checks: Mapping[str, frozenset[str]]) -> list[Outcome]:
    elements = scope.registry.elements
    return [
        o
        for component, ids in checks.items()
        for o in assess(scope, elements[component], ids, all_forces=False)
    ]


def given_in(scope: Calculation) -> dict[str, Value]:
    return {name: step.value for name, step in scope.inputs.items() if step.origin is Origin.GIVEN}


@dataclass(frozen=True)
class JoinedMember:
    part: Part
    runner: CheckRunner
    scope: Calculation  # beside the connection's, whose symbols would mean other things in a member
    forces: Mapping[str, str]  # each force of the member, and the connection's symbol for it
    loaded_by: Calculation | None = None  # the scope that holds those symbols, if the load case does not

    def results(self, case: str, load: Calculation, only: Collection[str] | None = None) -> list[CaseRun]:
        if only is not None or load.stated("in_service"):
            return []
        forces = dict.fromkeys(self.scope.registry.elements[self.runner.type].forces, 0.0)
        source = self.loaded_by or load
        forces |= {own: abs(float(source.value(theirs))) for own, theirs in self.forces.items()}
        loaded = self.scope.scope({Origin.INPUT: forces, Origin.GIVEN: given_in(load)})
        return [self.runner.run(case, loaded, self._checks, all_forces=False, part=self.part)]

    def with_inputs(self, inputs: Inputs) -> Self:
        return replace(self, scope=inner_scope(self.scope, inputs))

    @cached_property
    def _checks(self) -> frozenset[str]:
        checks = self.runner.element.registry.checks_for(self.runner.type)
        return frozenset(check.id for check in checks if not (check.whole_length or check.detailing))


CheckedPart = PartChecks | PartWorking | JoinedMember
