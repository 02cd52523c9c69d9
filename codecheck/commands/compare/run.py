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
from codecheck.engine import Origin, Outcome, Status, in_working_order
from codecheck.engine.ranking import rank, worst_status
from codecheck.results import CaseResult, DesignResult, ElementResult
from codecheck.rules import Reference, Registry
from codecheck.rules.combinations import LimitState
from codecheck.words import Words, joined, message

EQUAL = "equal"
UNDECIDED = "undecided"  # a code does not cover it
ONE_CODE = "one_code"  # the other makes no such check

Key = tuple[str | None, str, str]  # the case, unless it is a combination of actions; the part; the check


class CodeOutcome(NamedTuple):
    case: CaseResult
    outcome: Outcome
    combined_by: Reference | None = None  # the clause that made its forces, if it is a combination


@dataclass(frozen=True)
class CheckPair:
    key: Key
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
                place = (number, *pair.key[1:])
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
    names, finder = [variant.code for variant in variants], DifferenceFinder(*registries)
    elements = [
        ElementPair(
            both, _governs([element.governing for element in both], names), _pairs(both, names, finder)
        )
        for both in zip(first.elements, second.elements, strict=True)
    ]
    if held := [name for name in _given(first) if name in _given(second)]:
        remarks.append(message("compare.given", names=joined(held)))
    for name, result in zip(names, results, strict=True):
        if unused := list(dict.fromkeys(n for element in result.elements for n in element.unused_given)):
            remarks.append(message("compare.unused", code=name, names=joined(unused)))
    conditions = filter(None, (registry.code.when_compared for registry in registries))
    return CodeComparison(results, tuple(elements), tuple(remarks), tuple(conditions))


def _given(result: DesignResult) -> list[str]:
    steps = (step for element in result.elements for case in element.cases for step in case.steps)
    return list(dict.fromkeys(step.symbol.name for step in steps if step.origin is Origin.GIVEN))


def _pairs(
    both: Sequence[ElementResult], names: Sequence[str], finder: DifferenceFinder
) -> tuple[CheckPair, ...]:
    ours, theirs = (_checks(*each) for each in zip(both, finder.registries, strict=True))
    sides = {
        key: (ours.get(key) or _gap(key, theirs[key], ours), theirs.get(key) or _gap(key, ours[key], theirs))
        for key in (*ours, *theirs)
    }
    # A gap that stands beside the other code's checks needs no row of its own.
    beside = [
        side.outcome for key, two in sides.items() for side in two if side and side.outcome.id != key[2]
    ]
    keys = [
        key
        for key, two in sides.items()
        if not any(s and s.outcome.id == key[2] and s.outcome in beside for s in two)
    ]
    cases = list(dict.fromkeys(key[0] for key in sides))
    return tuple(
        _pair(key, sides[key], both, names, finder)
        for key in sorted(keys or sides, key=lambda key: cases.index(key[0]))
    )


def _pair(
    key: Key,
    sides: tuple[CodeOutcome | None, CodeOutcome | None],
    both: Sequence[ElementResult],
    names: Sequence[str],
    finder: DifferenceFinder,
) -> CheckPair:
    outcomes = [side.outcome for side in sides if side]
    if len(outcomes) == 1:
        return CheckPair(key, sides, UNDECIDED if outcomes[0].status is Status.NOT_COVERED else ONE_CODE)
    governs, (ours, theirs) = _governs(outcomes, names), outcomes
    if governs == EQUAL or ours.utilisation is None or theirs.utilisation is None:
        return CheckPair(key, sides, governs)
    differences = finder.between(ours, theirs)
    if key[0] is None and any(steps.first.origin.is_input for steps in differences):
        differences = [
            *finder.among(_factors(both, finder.registries, [side.case.name for side in sides if side])),
            *differences,
        ]
    return CheckPair(key, sides, governs, tuple(differences), criterion(ours) != criterion(theirs))


def _factors(
    both: Sequence[ElementResult], registries: Sequence[Registry], combinations: Sequence[str]
) -> Iterator[StepPair]:
    """The factors on actions that both codes have, and that one of the two combinations shows."""
    state = _state_of(combinations[0])
    factors = {
        name for rules in registries for each in expressions_of(rules, state) for name in each.factors()
    }
    ours, theirs = (
        {
            (label.en, step.symbol.name): step
            for schedule in element.schedules
            for label, steps in schedule.rows
            for step in steps
            if step.symbol.name in factors
        }
        for element in both
    )
    terms = [name.partition(": ")[2].split(" + ") for name in combinations]
    for action, name in (place for place in ours if place in theirs):
        pair = StepPair(ours[action, name], theirs[action, name])
        if any(f"{step.value:.4g} {action}" in shown for step, shown in zip(pair, terms, strict=True)):
            yield pair


def _checks(element: ElementResult, registry: Registry) -> dict[Key, CodeOutcome]:
    """Each code makes its own combinations, so of those only the worst can be set side by side."""
    found: dict[Key, CodeOutcome] = {}
    for case in element.cases:
        for outcome in case.outcomes:
            key = (None if case.is_generated else case.name, case.part.name if case.part else "", outcome.id)
            if key not in found or rank(outcome) > rank(found[key].outcome):
                found[key] = CodeOutcome(case, outcome, _combined_by(case, registry))
    return found


def _combined_by(case: CaseResult, registry: Registry) -> Reference | None:
    expressions = expressions_of(registry, _state_of(case.name)) if case.is_generated else []
    return expressions[0].reference if expressions else None


def _state_of(combination: str) -> LimitState:
    return LimitState(combination.partition(" ")[0])


def _gap(key: Key, made: CodeOutcome, checks: dict[Key, CodeOutcome]) -> CodeOutcome | None:
    """Why a code lacks a check that the other made, if it leaves the element, the actions or that force uncovered."""
    read = (
        f"unchecked_{step.symbol.name}"
        for step in in_working_order(made.outcome.steps_read, formulas_only=True)
    )
    reasons = {"combinations", *read}
    gaps = (
        side
        for (case, _, check), side in checks.items()
        if check == "scope" or (case == key[0] and check in reasons)
    )
    return next((side for side in gaps if side.outcome.status is Status.NOT_COVERED), None)


def _governs(outcomes: Sequence[Outcome | None], names: Sequence[str]) -> str:
    statuses = [outcome.status if outcome else Status.PASS for outcome in outcomes]
    ratios = [outcome.utilisation if outcome else 0.0 for outcome in outcomes]
    if Status.NOT_COVERED in statuses:
        return UNDECIDED
    if statuses[0] is not statuses[1]:
        return names[statuses.index(Status.FAIL)]
    if ratios[0] is None or ratios[1] is None:
        return UNDECIDED
    return EQUAL if is_same(ratios[0], ratios[1]) else names[ratios[1] > ratios[0]]
