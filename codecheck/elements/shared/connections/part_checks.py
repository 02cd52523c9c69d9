"""What is worked out and checked for one part of a connection."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from codecheck.elements.shared.running import only_worst_checks
from codecheck.elements.shared.runs import CaseRun
from codecheck.elements.shared.scopes import known_steps
from codecheck.engine import Calculation, Outcome, Step, assess
from codecheck.results import Part

# Which of a component's checks are made.
ALL = None
DETAILING: Collection[str] = ()
SPACINGS = {"ply": DETAILING, "bolts": DETAILING}

ChosenChecks = Sequence[str] | Mapping[str, Collection[str] | None]  # a component that is only named has ALL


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
        runs = []
        for place, supplied in zip(self.places or [self.scope], self._supplied, strict=True):
            loaded = place.under(load)
            outcomes = (o for o in self._assess(loaded) if only is None or o.id in only)
            runs.append(
                CaseRun(
                    case,
                    tuple(outcomes),
                    (*load.inputs.values(), *supplied),
                    calculation=loaded,
                    reassess=self._assess,
                    part=self.part,
                    extra_steps=known_steps(loaded, self.shows),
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
        return [place.inputs_within(self.element) for place in self.places or [self.scope]]

    @cached_property
    def _loaded(self) -> dict[str, frozenset[str]]:
        return {
            kind: frozenset(
                c.id
                for c in self.scope.registry.checks_for(kind)
                if not c.detailing and (ids is ALL or c.id in ids)
            )
            for kind, ids in self.components.items()
        }

    @cached_property
    def _detailing(self) -> list[Outcome]:
        """No load affects them, so all cases share them."""
        registry = self.scope.registry
        return [
            outcome
            for kind, named in self.components.items()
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
