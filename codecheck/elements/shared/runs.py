"""Results that still hold their scopes, so that more can be asked of them. `result` leaves the scopes behind."""

from collections.abc import Callable
from dataclasses import dataclass, fields
from operator import attrgetter

from codecheck.engine import Calculation, Outcome
from codecheck.engine.evaluator import may_hold
from codecheck.results import CaseResult, ElementCases, ElementResult
from codecheck.rules import Registry
from codecheck.rules.spelling import Spellings, spellings_of
from codecheck.words import Words

_PLAIN_FIELDS = attrgetter(*(field.name for field in fields(CaseResult)))


@dataclass(frozen=True, kw_only=True)
class CaseRun(CaseResult):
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
