"""What an error does to the verdict, and what the hand calculation never checked."""

from collections.abc import Iterator
from contextlib import suppress

from codecheck.commands.verify.hand_values import HandValue
from codecheck.commands.verify.result import Effect
from codecheck.elements.shared.running import CaseRun
from codecheck.engine import Evaluation, NoValue, Outcome, Status, Step
from codecheck.engine.ranking import rank, severity, worst_status
from codecheck.engine.trace import ADVICE
from codecheck.engine.trial import on_trial
from codecheck.errors import RuleError
from codecheck.rules import Value, tree

_NOTICEABLE = 1e-9


def effect_of(hand: HandValue, own: Step, right: Step, case: CaseRun) -> Effect | None:
    """None if the hand value leads outside the rules."""
    value: Value = hand.value
    if isinstance(value, float) and isinstance(own.value, float) and isinstance(right.value, float):
        value *= right.value / own.value if own.value and not hand.symbol.whole else 1  # this error alone
        if hand.ratio:
            return _effect_of_ratio(hand, value, right, case)
    pins = dict.fromkeys((hand.name, *hand.twins), value)
    try:
        outcomes = case.reassess(on_trial(case.calculation, pins | _by_other_routes(pins, case)))
    except RuleError:
        return None
    after = {outcome.id: outcome for outcome in outcomes}
    changes = [_change(outcome, after[outcome.id]) for outcome in case.outcomes if outcome.id in after]
    changes = [change for change in changes if abs(change) > _NOTICEABLE]
    status = worst_status(outcome.status for outcome in outcomes)
    if status is Status.NOT_COVERED and case.status is not status:
        # An impossible value stops our rules, but it did not stop the engineer.
        status = worst_status(o.status for o in outcomes if o.status is not Status.NOT_COVERED)
    return Effect(min(changes) < 0 if changes else None, status, status is not case.status)


def _by_other_routes(pins: dict[str, Value], case: CaseRun) -> dict[str, Value]:
    """Our slenderness comes from N_cr. The engineer's comes from i, so an error in i must reach it too."""
    scope, found = on_trial(case.calculation, pins), {}
    for step in case.steps:
        for route in step.rule.equivalents if step.rule and step.symbol.name not in pins else ():
            if any(name in pins and name not in step.operands for name in route.names):
                with suppress(NoValue, ArithmeticError, ValueError):
                    found[step.symbol.name] = route.evaluate(scope)
    return found


def _change(before: Outcome, after: Outcome) -> float:
    if before.utilisation is not None and after.utilisation is not None:
        return after.utilisation - before.utilisation
    if after.status is Status.NOT_COVERED:
        return 0.0
    return severity(after.status) - severity(before.status)


def _effect_of_ratio(hand: HandValue, ratio: float, right: Step, case: CaseRun) -> Effect:
    assert isinstance(right.value, float)
    by_hand = _status_of(ratio, case)
    status = worst_status(by_hand if _concludes(hand, each) else each.status for each in case.outcomes)
    return Effect(ratio < right.value, status, status is not case.status)


def _status_of(ratio: float, case: CaseRun) -> Status:
    status = Status.FAIL if ratio > 1 else Status.PASS
    return ADVICE[status] if any(outcome.status.is_advice for outcome in case.outcomes) else status


def other_verdict(hand_values: list[HandValue], case: CaseRun) -> Status | None:
    """Even figures that are each within rounding can end on the wrong side of 1."""
    made = {outcome.id: outcome for outcome in _made(hand_values, case)}
    pins = {name: hand.value for hand in hand_values for name in hand.names}
    try:
        outcomes = case.reassess(on_trial(case.calculation, pins))
    except RuleError:
        return None
    by_hand = {outcome.id: outcome.status for outcome in outcomes if outcome.id in made}
    for hand in (hand for hand in hand_values if hand.ratio):
        status = _status_of(float(hand.value), case)
        by_hand |= {name: status for name, outcome in made.items() if _concludes(hand, outcome)}
    verdict = worst_status(by_hand.values())
    return None if verdict in (Status.NOT_COVERED, worst_status(o.status for o in made.values())) else verdict


def missed_checks(hand_values: list[HandValue], case: CaseRun) -> tuple[Outcome, ...]:
    """The checks, worst first, that are worse than all those whose result the hand calculation reaches."""
    made = _made(hand_values, case)
    unmade = sorted((outcome for outcome in case.outcomes if outcome not in made), key=rank, reverse=True)
    if made:
        bar = max(map(rank, made))
        return tuple(outcome for outcome in unmade if rank(outcome) > bar)
    # It reaches none: so the worst, and any other that does not pass.
    return (*unmade[:1], *(o for o in unmade[1:] if o.status not in (Status.PASS, Status.FOLLOWED)))


def _made(hand_values: list[HandValue], case: CaseRun) -> list[Outcome]:
    return [outcome for outcome in case.outcomes if any(_concludes(hand, outcome) for hand in hand_values)]


def _concludes(hand: HandValue, outcome: Outcome) -> bool:
    names = (hand.ratio.names[-1] if hand.ratio else hand.name, *hand.twins)
    return any(step.symbol.name in names for step in _conclusions(outcome))


def _conclusions(outcome: Outcome) -> Iterator[Step]:
    """The check's resistance, or its criterion, and any step that only hands that value on."""
    steps = _handed_on(outcome.resistance) or _handed_on(outcome.demand)
    while steps:
        yield (step := steps.pop())
        steps += _handed_on(step.working)


def _handed_on(working: Evaluation | None) -> list[Step]:
    """What a formula reads, if it is nothing but a name."""
    return list(working.operands.values()) if working and isinstance(working.formula.tree, tree.Name) else []
