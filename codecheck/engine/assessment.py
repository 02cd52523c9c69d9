"""Runs the checks of an element type on one load case."""

import math
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field

from codecheck.engine import reasons
from codecheck.engine.calculation import Calculation
from codecheck.engine.evaluator import Evaluator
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

    def rests_on(self, *evaluations: Evaluation) -> None:
        self.steps_read += [step for evaluation in evaluations for step in evaluation.operands.values()]

    def end_with(self, error: NoValue) -> None:
        self.status, self.utilisation, self.stop = error.stop.status, None, error.stop
        self.steps_read += error.steps


def assess(
    calculation: Calculation,
    element: ElementType,
    chosen: Collection[str] | None = None,
    *,
    all_forces: bool = True,
) -> list[Outcome]:
    """Every check, or `chosen` check, that applies. With `all_forces`, then each force that none of them took."""
    outcomes, taken = [], set[str]()
    checks = [
        check for check in calculation.registry.checks_for(element.id) if chosen is None or check.id in chosen
    ]
    for check in calculation.candidates((element.id, frozenset(chosen or ())), checks)[0]:
        if outcome := _run(check, calculation):
            _hold_to_scope(outcome, calculation, element)
            outcomes.append(_as_advice(outcome) if element.advisory else outcome)
            taken.update(check.demand.names)
    return [*outcomes, *(_unchecked(calculation, element, taken) if all_forces else ())]


def _run(check: Check, calculation: Calculation) -> Outcome | None:
    outcome = Outcome(
        check.id,
        check.title,
        check.reference,
        note=check.note,
        note_except=check.note_except,
        why=check.why,
        is_detailing=check.detailing,
    )
    evaluator = Evaluator(calculation)
    try:
        tests = evaluator.applies(check)
        if tests is None:
            return None
        outcome.rests_on(*tests)
        outcome.rests_on(*evaluator.require(check.requires, check.reference))
        for formula in check.shows:
            outcome.rests_on(evaluator.evaluate(formula, check.reference))
        outcome.demand = evaluator.evaluate(check.demand, check.reference)
        outcome.rests_on(outcome.demand)
        outcome.resistance = evaluator.evaluate(check.resistance, check.reference)
        outcome.rests_on(outcome.resistance)
        outcome.utilisation = _ratio(outcome.demand.result, outcome.resistance.result, check.reference)
        if check.detailing:  # 48.4 mm is 2.2 times 22 mm, though not in binary
            outcome.utilisation = round(outcome.utilisation, 12)
        if outcome.utilisation > 1:
            outcome.status = Status.FAIL
            return outcome
        outcome.provided = evaluator.require(check.provided, check.reference)
        outcome.rests_on(*outcome.provided)
        outcome.status = Status.PASS
    except NoValue as error:
        outcome.end_with(error)
    return outcome


def _hold_to_scope(outcome: Outcome, calculation: Calculation, element: ElementType) -> None:
    """Rules that do not apply to an element can neither pass it nor fail it."""
    if outcome.status is not Status.NOT_COVERED:
        try:
            Evaluator(calculation).require(element.provided, element.reference)
        except NoValue as error:
            outcome.end_with(error)


def _as_advice(outcome: Outcome) -> Outcome:
    outcome.status = ADVICE.get(outcome.status, outcome.status)
    return outcome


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
