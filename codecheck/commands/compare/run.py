"""compare: each check of a design under one code, beside the same check under the other."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from codecheck.commands.compare.differences import DifferenceFinder, StepPair, criterion, is_same
from codecheck.commands.compare.variants import variants_of
from codecheck.commands.shared.codes import COMPARED_CODES, two_codes
from codecheck.design import Design
from codecheck.design.checking import check_design
from codecheck.design.loading import registry_for
from codecheck.elements.shared.combinations import expressions_of
from codecheck.engine import Origin, Outcome, Status, Step, in_working_order
from codecheck.engine.ranking import rank, worst_status
from codecheck.results import CaseResult, DesignResult, ElementResult
from codecheck.rules import Reference, Registry
from codecheck.rules.combinations import LimitState
from codecheck.words import Words, joined, message

EQUAL = "equal"
UNDECIDED = "undecided"  # a code does not cover it
ONE_CODE = "one_code"  # the other makes no such check


class CheckKey(NamedTuple):
    case: str | None  # None for the worst of the combinations of actions
    part: str
    check: str


class CodeOutcome(NamedTuple):
    case: CaseResult
    outcome: Outcome
    combined_by: Reference | None = None  # the clause that made its forces, if it is a combination


_Checks = dict[CheckKey, CodeOutcome]


@dataclass(frozen=True)
class CheckPair:
    key: CheckKey
    sides: tuple[CodeOutcome | None, ...]
    governs: str  # a code's name, or why neither does
    differences: tuple[StepPair, ...] = ()
    criteria_differ: bool = False

    @property
    def worse(self) -> CodeOutcome:
        return max(filter(None, self.sides), key=lambda side: rank(side.outcome))


@dataclass(frozen=True)
class ElementPair:
    sides: tuple[ElementResult, ...]
    governs: str
    pairs: tuple[CheckPair, ...]

    @property
    def worst_pairs(self) -> list[CheckPair]:
        """Each check, in the case that is worst for it under each code."""
        worst: dict[tuple[int, str, str], tuple[Outcome, CheckPair]] = {}
        for pair in self.pairs:
            for number, side in enumerate(pair.sides):
                place = (number, pair.key.part, pair.key.check)
                if side and (place not in worst or rank(side.outcome) > rank(worst[place][0])):
                    worst[place] = side.outcome, pair
        keys = {pair.key for _, pair in worst.values()}
        return [pair for pair in self.pairs if pair.key in keys]


@dataclass(frozen=True)
class CodeComparison:
    results: tuple[DesignResult, ...]
    elements: tuple[ElementPair, ...]
    remarks: tuple[Words, ...]  # on what only one code got
    conditions: tuple[Words, ...]  # what a code says of designing to another

    @property
    def result(self) -> DesignResult:
        return self.results[0]

    @property
    def codes(self) -> list[str]:
        return [result.basis.code for result in self.results]

    @property
    def status(self) -> Status:
        return worst_status(result.status for result in self.results)


def compare(design: Design, codes: Sequence[str] = COMPARED_CODES) -> CodeComparison:
    """Check the design under two codes, and find which governs each check and why. `value` reads the first."""
    variants, remarks = variants_of(design, two_codes(codes))
    registries = [registry_for(variant) for variant in variants]
    first, second = results = tuple(map(check_design, variants, registries))
    finder = DifferenceFinder(*registries)
    elements = [
        _Pairing(both, finder).element() for both in zip(first.elements, second.elements, strict=True)
    ]
    if held := [name for name in _given(first) if name in _given(second)]:
        remarks.append(message("compare.given", names=joined(held)))
    for result in results:
        if unused := list(dict.fromkeys(n for element in result.elements for n in element.unused_given)):
            remarks.append(message("compare.unused", code=result.basis.code, names=joined(unused)))
    conditions = filter(None, (registry.code.when_compared for registry in registries))
    return CodeComparison(results, tuple(elements), tuple(remarks), tuple(conditions))


def _given(result: DesignResult) -> list[str]:
    steps = (step for element in result.elements for step in element.steps)
    return list(dict.fromkeys(step.symbol.name for step in steps if step.origin is Origin.GIVEN))


@dataclass(frozen=True)
class _Pairing:
    """Of one element under both codes."""

    both: tuple[ElementResult, ElementResult]
    finder: DifferenceFinder

    def element(self) -> ElementPair:
        ours, theirs = map(_checks, self.both, self.finder.registries)
        sides = {key: (_side(key, ours, theirs), _side(key, theirs, ours)) for key in (*ours, *theirs)}
        found = [(key, side.outcome) for key, two in sides.items() for side in two if side]
        # A gap that stands beside the other code's checks needs no row of its own.
        beside = {outcome for key, outcome in found if outcome.id != key.check}
        shown = {key for key, outcome in found if outcome.id == key.check and outcome in beside}
        cases = list(dict.fromkeys(key.case for key in sides))
        keys = sorted(
            [key for key in sides if key not in shown] or sides, key=lambda key: cases.index(key.case)
        )
        governs = self._governs([element.governing for element in self.both])
        return ElementPair(self.both, governs, tuple(self._pair(key, sides[key]) for key in keys))

    def _pair(self, key: CheckKey, sides: tuple[CodeOutcome | None, ...]) -> CheckPair:
        outcomes = [side.outcome for side in sides if side]
        if len(outcomes) == 1:
            return CheckPair(key, sides, UNDECIDED if outcomes[0].status is Status.NOT_COVERED else ONE_CODE)
        governs, (ours, theirs) = self._governs(outcomes), outcomes
        if governs == EQUAL or ours.utilisation is None or theirs.utilisation is None:
            return CheckPair(key, sides, governs)
        differences = self.finder.between(ours, theirs)
        if key.case is None and any(steps.first.origin.is_input for steps in differences):
            differences[:0] = self.finder.among(self._factors([side.case.name for side in sides if side]))
        return CheckPair(key, sides, governs, tuple(differences), criterion(ours) != criterion(theirs))

    def _factors(self, combinations: Sequence[str]) -> Iterator[StepPair]:
        """The factors on actions that both codes have, and that one of the two combinations shows."""
        state, registries = _state_of(combinations[0]), self.finder.registries
        names = {
            name for code in registries for each in expressions_of(code, state) for name in each.factors()
        }
        ours, theirs = map(_scheduled, self.both)
        terms = [name.partition(": ")[2].split(" + ") for name in combinations]
        for action, name in (place for place in ours if place in theirs and place[1] in names):
            pair = StepPair(ours[action, name], theirs[action, name])
            if any(f"{step.value:.4g} {action}" in shown for step, shown in zip(pair, terms, strict=True)):
                yield pair

    def _governs(self, outcomes: Sequence[Outcome | None]) -> str:
        codes = [registry.code.name for registry in self.finder.registries]
        statuses = [outcome.status if outcome else Status.PASS for outcome in outcomes]
        ours, theirs = (outcome.utilisation if outcome else 0.0 for outcome in outcomes)
        if Status.NOT_COVERED in statuses:
            return UNDECIDED
        if statuses[0] is not statuses[1]:
            return codes[statuses.index(Status.FAIL)]
        if ours is None or theirs is None:
            return UNDECIDED
        return EQUAL if is_same(ours, theirs) else codes[theirs > ours]


def _scheduled(element: ElementResult) -> dict[tuple[str, str], Step]:
    """By the row's label and the symbol."""
    rows = (row for schedule in element.schedules for row in schedule.rows)
    return {(label.en, step.symbol.name): step for label, steps in rows for step in steps}


def _checks(element: ElementResult, registry: Registry) -> _Checks:
    """Each code makes its own combinations, so of those only the worst can be set side by side."""
    found: _Checks = {}
    for case in element.cases:
        for outcome in case.outcomes:
            key = CheckKey(None if case.is_generated else case.name, case.part_name, outcome.id)
            if key not in found or rank(outcome) > rank(found[key].outcome):
                found[key] = CodeOutcome(case, outcome, _combined_by(case, registry))
    return found


def _combined_by(case: CaseResult, registry: Registry) -> Reference | None:
    expressions = expressions_of(registry, _state_of(case.name)) if case.is_generated else []
    return expressions[0].reference if expressions else None


def _state_of(combination: str) -> LimitState:
    return LimitState(combination.partition(" ")[0])


def _side(key: CheckKey, own: _Checks, other: _Checks) -> CodeOutcome | None:
    """A code's check; or why it has none, if it leaves the element, the actions or that force uncovered."""
    if key in own:
        return own[key]
    read = in_working_order(other[key].outcome.steps_read, formulas_only=True)
    reasons = {"combinations", *(f"unchecked_{step.symbol.name}" for step in read)}
    gaps = (own[at] for at in own if at.check == "scope" or (at.case == key.case and at.check in reasons))
    return next((side for side in gaps if side.outcome.status is Status.NOT_COVERED), None)
