"""Marks each line: correct, an error, or an earlier error carried forward."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from itertools import chain

from codecheck.commands.verify.consequences import effect_of
from codecheck.commands.verify.following import EarlierValue, Expectation, expectations, trial_names
from codecheck.commands.verify.hand_values import HandValue
from codecheck.commands.verify.result import LikelyCause, LineVerdict, MarkedLine, Slip
from codecheck.commands.verify.slips import causes_of
from codecheck.elements.shared.running import CaseRun
from codecheck.engine import NoValue, Step, Stop
from codecheck.rules import Value

# By symbol: a wrong value that comes from another part, and the errors behind it.
Inherited = Mapping[str, tuple[Value, tuple[str, ...]]]


def mark(hand_values: list[HandValue], case: CaseRun, inherited: Inherited) -> tuple[MarkedLine, ...]:
    """In the order written, except that a value waits for any that it needs."""
    marker = _Marker(case, inherited)
    by_name = {hand.name: hand for hand in hand_values}
    lines: dict[HandValue, MarkedLine] = {}
    seen: set[str] = set()

    def visit(name: str) -> None:
        if name not in seen:
            seen.add(name)
            hand = by_name.get(name)
            for needed in hand.ratio.names if hand and hand.ratio else case.calculation.registry.needs[name]:
                visit(needed)
            if hand:
                lines[hand] = marker.mark(hand)

    for name in by_name:
        visit(name)
    return tuple(lines[hand] for hand in hand_values)


def errors_behind(step: Step, errors_in: Mapping[str, tuple[str, ...]]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(error for name in trial_names(step) for error in errors_in.get(name, ())))


class _Marker:
    def __init__(self, case: CaseRun, inherited: Inherited) -> None:
        self._case = case
        self._written: dict[str, EarlierValue] = {}
        self._inferred = {name: EarlierValue(value) for name, (value, _) in inherited.items()}
        # For each wrong value, the errors behind it.
        self._errors_in = {name: errors for name, (_, errors) in inherited.items()}

    def mark(self, hand: HandValue) -> MarkedLine:
        try:
            right = hand.step_in(self._case.calculation)
        except NoValue as error:
            return self._despite(error.stop, hand)
        ways_from = partial(expectations, hand, self._case.calculation)
        sound = {name: value for name, value in self._written.items() if name not in self._errors_in}
        # With no earlier values too: the engineer may have kept every digit in the calculator.
        for earlier in (sound, {}) if hand.is_near(right.value) else ():
            if agreeing := next((way for way in ways_from(earlier) if way.holds), None):
                self._note(hand, agreeing)
                return MarkedLine(hand, LineVerdict.CORRECT, right)

        ways = list(ways_from(self._written)) or list(ways_from(sound))
        with_inferred = ways_from(self._inferred | self._written) if self._inferred else ()
        following = next((way for way in chain(ways, with_inferred) if way.holds), None)
        if following and (carried := self._carried_forward(following, right)):
            return carried
        causes = self._causes(hand, ways)
        if following and not causes:
            causes = (LikelyCause(Slip.ROUNDING, hand.symbol, hand.value),)
        self._note(hand, None, (hand.name,))
        if causes:
            self._infer(causes[0], hand)
        own = ways[0].step if ways else right
        return MarkedLine(
            hand, LineVerdict.ERROR, right, own, causes, effect_of(hand, own, right, self._case)
        )

    def _causes(self, hand: HandValue, ways: list[Expectation]) -> tuple[LikelyCause, ...]:
        worked = {step.symbol.name for step in self._case.steps}
        if causes := causes_of(ways, worked):
            return causes
        unrounded = {name: value.likeliest_unrounded for name, value in self._written.items()}
        return causes_of(list(expectations(hand, self._case.calculation, unrounded)), worked)

    def _infer(self, cause: LikelyCause, hand: HandValue) -> None:
        """A value misread from a table, though never written down, may be wrong in the lines that follow too."""
        if cause.slip is Slip.TABLE_ROW and cause.symbol.name != hand.name:
            self._inferred[cause.symbol.name] = EarlierValue(cause.value)
            self._errors_in[cause.symbol.name] = (hand.name,)

    def _despite(self, stop: Stop, hand: HandValue) -> MarkedLine:
        """The rules give no right value, but an earlier error may be why the engineer found one."""
        for way in expectations(hand, self._case.calculation, self._written):
            if way.holds and (carried := self._carried_forward(way, None)):
                return replace(carried, reason=stop.reason)
        return MarkedLine(hand, LineVerdict.NOT_COVERED, None, reason=stop.reason)

    def _carried_forward(self, way: Expectation, right: Step | None) -> MarkedLine | None:
        """None unless the way reads an earlier error."""
        if not (after := errors_behind(way.step, self._errors_in)):
            return None
        self._note(way.hand, way, after)
        return MarkedLine(way.hand, LineVerdict.CARRIED_FORWARD, right, way.step, after=after)

    def _note(self, hand: HandValue, way: Expectation | None, errors: tuple[str, ...] = ()) -> None:
        ends: tuple[float, ...] = ()
        if isinstance(hand.value, float) and hand.rounding:
            low, high = hand.value - hand.rounding, hand.value + hand.rounding
            # A factor written 1.1 that is exactly 1.1 has no hidden digits.
            ends = tuple(min(max(end, low), high) for end in way.span) if way else (low, high)
        for name in hand.names:
            self._written[name] = EarlierValue(hand.value, ends)
            if errors:
                self._errors_in[name] = errors
