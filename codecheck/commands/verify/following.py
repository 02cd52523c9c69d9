"""What follows from an engineer's own earlier values, allowing for their rounding."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

from codecheck.commands.verify.hand_values import HandValue
from codecheck.engine import Calculation, NoValue, Origin, Step, in_working_order
from codecheck.engine.evaluator import Evaluator
from codecheck.engine.trial import on_trial
from codecheck.errors import RuleError
from codecheck.rules import Formula, Value

# Shares of the value. A step that is not written down may have been rounded, or read from a table.
SLACK_IF_ALL_WRITTEN = 0.001
SLACK_IF_STEPS_UNWRITTEN = 0.005


@dataclass(frozen=True)
class EarlierValue:
    """A value that was written down. The engineer carried on with it, or with more digits."""

    written: Value
    unrounded: tuple[float, ...] = ()  # the ends of the range that the longer number lay in

    @property
    def likeliest_unrounded(self) -> "EarlierValue":
        return replace(self, written=sum(self.unrounded) / 2) if self.unrounded else self


@dataclass(frozen=True)
class Expectation:
    """The symbol of a hand value, worked one way from the earlier values."""

    hand: HandValue
    calculation: Calculation
    way: Formula | None  # an equivalent formula in place of the rule's own
    step: Step
    below: float = 0.0  # how much lower and higher the earlier rounding can make it
    above: float = 0.0
    choices: frozenset[Value] = frozenset()  # for a choice: others that the rounding can lead to

    @property
    def span(self) -> tuple[float, float]:
        assert isinstance(self.step.value, float)
        return self.step.value - self.below, self.step.value + self.above

    @property
    def holds(self) -> bool:
        return self.hand.value in self.choices or self.explains(self.step.value)

    def explains(self, value: Value) -> bool:
        """Whether the hand value is what an engineer who had worked out `value` might write."""
        by_hand, own = self.hand.value, self.step.value
        if isinstance(by_hand, str) or isinstance(value, str) or isinstance(own, str):
            return by_hand == value
        scale = abs(value / own) if own else 1.0
        allowance = self.hand.rounding + self._slack * abs(value) + 1e-12
        return value - self.below * scale - allowance <= by_hand <= value + self.above * scale + allowance

    @property
    def _slack(self) -> float:
        if self.hand.symbol.whole:
            return 0.0
        unwritten = self.step.symbol.tabulated or any(step.operands for step in self.step.operands.values())
        return SLACK_IF_STEPS_UNWRITTEN if unwritten else SLACK_IF_ALL_WRITTEN

    def value_with(self, pins: Mapping[str, Value]) -> Value | None:
        step = worked(self.hand, on_trial(self.calculation, pins), self.way)
        return step.value if step else None


def worked(hand: HandValue, calculation: Calculation, way: Formula | None = None) -> Step | None:
    """None where the engineer's values lead outside the rules."""
    try:
        step = hand.step_in(calculation)
        if way is None or step.rule is None:
            return step
        evaluator = Evaluator(calculation)
        working = evaluator.evaluate(way, step.rule.reference)
    except (NoValue, RuleError):
        return None
    depends_on = step.depends_on | evaluator.depends_on
    return replace(step, value=working.result, working=working, depends_on=depends_on)


def trial_names(goal: Step, *, formulas_only: bool = False) -> list[str]:
    """Which of the engineer's values it rests on."""
    steps = in_working_order([goal], formulas_only=formulas_only)
    return [step.symbol.name for step in steps if step.origin is Origin.TRIAL]


def expectations(
    hand: HandValue, case: Calculation, earlier: Mapping[str, EarlierValue]
) -> Iterator[Expectation]:
    """By the rule's own formula, then by each equivalent that would read an earlier value."""
    calculation = on_trial(case, {name: value.written for name, value in earlier.items()})
    own = worked(hand, calculation)
    if own is None:
        return
    for way in (None, *(own.rule.equivalents if own.rule else ())):
        if step := worked(hand, calculation, way):
            plain = Expectation(hand, calculation, way, step)
            read = trial_names(step, formulas_only=not step.symbol.choices and not step.symbol.whole)
            if way is None or read:
                yield _with_rounding(plain, {name: earlier[name] for name in read} | _from_tables(step))


def _from_tables(goal: Step) -> dict[str, EarlierValue]:
    """Section properties that were not written down may have come from a table of three figures."""
    found = {}
    level = [] if goal.symbol.tabulated else list(goal.operands.values())
    while level:
        step = level.pop()
        if not step.symbol.tabulated:
            level += step.operands.values()
        elif step.origin is Origin.RULE and isinstance(step.value, float):
            found[step.symbol.name] = EarlierValue(step.value, (float(f"{step.value:.3g}"),))
    return found


def _with_rounding(plain: Expectation, earlier: Mapping[str, EarlierValue]) -> Expectation:
    """Each earlier value is moved alone, and the effects are added."""
    centre, below, above, choices = plain.step.value, 0.0, 0.0, set[Value]()
    for name, value in earlier.items():
        moved = [plain.value_with({name: end}) for end in value.unrounded if end != value.written]
        choices |= {result for result in moved if isinstance(result, str)}
        if isinstance(centre, float):
            shifts = [0.0, *(result - centre for result in moved if isinstance(result, float))]
            below, above = below - min(shifts), above + max(shifts)
    return replace(plain, below=below, above=above, choices=frozenset(choices))
