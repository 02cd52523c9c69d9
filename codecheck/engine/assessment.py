"""Runs the checks of an element type on one load case."""

import math
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field

from codecheck.engine import reasons
from codecheck.engine.calculation import Calculation
from codecheck.engine.evaluator import Evaluator
from codecheck.engine.selection import possible_checks
from codecheck.engine.trace import ADVICE, Evaluation, NoValue, Status, Step, Stop
from codecheck.rules import Check, ElementType, Reference, Symbol
from codecheck.words import Words, sentences


@dataclass(slots=True, eq=False)
class Outcome:
    """The verdict of one check. Until it is shown to pass, it is not covered."""

    id: str
    title: Words
    reference: Reference
    status: Status = Status.NOT_COVERED
    utilisation: float | None = None
    demand: Evaluation | None = None
    resistance: Evaluation | None = None
    provided: tuple[Evaluation, ...] = ()
    stop: Stop | None = None
    note: Words | None = None
    note_except: tuple[str, ...] = ()
    why: Words | None = None
    remark: Words | None = None  # on an unstated input: what its alternative would give
    is_detailing: bool = False
    steps_read: list[Step] = field(default_factory=list)  # the steps that it read directly

    @property
    def reason(self) -> Words | None:
        is_overloaded = self.status is Status.FAIL and not self.stop
        parts = [reasons.overloaded(self.title), *self.remarks] if is_overloaded else self.remarks
        return sentences(*parts) if parts else None

    @property
    def is_met_detail(self) -> bool:
        """Its ratio says nothing of how much more load the element can take."""
        return self.is_detailing and self.status is Status.PASS

    @property
    def remarks(self) -> list[Words]:
        """What its figures do not say."""
        return [words for words in (self.stop and self.stop.reason, self.remark) if words]

    @property
    def operands(self) -> list[Step]:
        """What its demand and its resistance read."""
        return [step for side in (self.demand, self.resistance) if side for step in side.operands.values()]

    def rests_on(self, *evaluations: Evaluation) -> None:
        for evaluation in evaluations:
            self.steps_read += evaluation.operands.values()

    def ended_with(self, error: NoValue) -> "Outcome":
        self.status, self.utilisation, self.stop = error.stop.status, None, error.stop
        self.steps_read += error.steps
        return self


def assess(
    calculation: Calculation,
    element: ElementType,
    chosen: Collection[str] | None = None,
    *,
    all_forces: bool = True,
) -> list[Outcome]:
    """Every check, or `chosen` check, that applies. With `all_forces`, then each force that none of them took."""
    outcomes, taken = [], set[str]()
    for check in possible_checks(calculation, element.id, chosen):
        if outcome := _run(check, calculation):
            outcomes.append(outcome)
            taken.update(check.demand.names)
    _hold_to_scope(outcomes, calculation, element)
    for outcome in outcomes if element.advisory else ():
        outcome.status = ADVICE.get(outcome.status, outcome.status)
    return [*outcomes, *(_unchecked(calculation, element, taken) if all_forces else ())]


def _run(check: Check, calculation: Calculation) -> Outcome | None:
    evaluator, reference = Evaluator(calculation), check.reference
    try:
        tests = evaluator.applies(check)
    except NoValue as error:
        return _outcome_of(check).ended_with(error)
    if tests is None:
        return None
    outcome = _outcome_of(check)
    try:
        outcome.rests_on(*tests)
        if check.requires:
            outcome.rests_on(*evaluator.require(check.requires, reference))
        for formula in check.shows:
            outcome.rests_on(evaluator.evaluate_once(formula, reference))
        outcome.demand = evaluator.evaluate(check.demand, reference)
        outcome.rests_on(outcome.demand)
        outcome.resistance = evaluator.evaluate_once(check.resistance, reference)
        outcome.rests_on(outcome.resistance)
        outcome.utilisation = _ratio(outcome.demand.result, outcome.resistance.result, reference)
        if check.detailing:  # 48.4 mm is 2.2 times 22 mm, though not in binary
            outcome.utilisation = round(outcome.utilisation, 12)
        if outcome.utilisation > 1:
            outcome.status = Status.FAIL
            return outcome
        outcome.provided = evaluator.require(check.provided, reference)
        outcome.rests_on(*outcome.provided)
        outcome.status = Status.PASS
    except NoValue as error:
        outcome.ended_with(error)
    return outcome


def _outcome_of(check: Check) -> Outcome:
    return Outcome(
        check.id,
        check.title,
        check.reference,
        note=check.note,
        note_except=check.note_except,
        why=check.why,
        is_detailing=check.detailing,
    )


def _hold_to_scope(outcomes: list[Outcome], calculation: Calculation, element: ElementType) -> None:
    """Rules that do not apply to an element can neither pass it nor fail it."""
    decided = [outcome for outcome in outcomes if outcome.status is not Status.NOT_COVERED]
    try:
        Evaluator(calculation).require(element.provided if decided else (), element.reference)
    except NoValue as error:
        for outcome in decided:
            outcome.ended_with(error)


def _ratio(demand: float, resistance: float, reference: Reference) -> float:
    if demand < 0:
        raise NoValue(reasons.negative_demand(reference))
    if resistance <= 0 or not math.isfinite(demand / resistance):
        raise NoValue(reasons.no_resistance(reference))
    return demand / resistance


def unchecked_outcome(force: Symbol, element: ElementType) -> Outcome:
    return Outcome(f"unchecked_{force.name}", force.title, Reference(document=element.reference.document))


def _unchecked(calculation: Calculation, element: ElementType, taken: set[str]) -> Iterator[Outcome]:
    for name in element.forces:
        if name not in taken and (force := calculation.step(name)).value != 0:
            outcome = unchecked_outcome(force.symbol, element)
            outcome.steps_read.append(force)
            outcome.stop = reasons.unchecked(name)
            yield outcome
