"""Marks each line: correct, an error, or an earlier error carried forward."""

from collections.abc import Mapping
from itertools import chain

from codecheck.commands.verify.consequences import effect_of
from codecheck.commands.verify.following import EarlierValue, Expectation, expectations
from codecheck.commands.verify.hand_values import HandValue
from codecheck.commands.verify.result import LikelyCause, LineVerdict, MarkedLine, Slip
from codecheck.commands.verify.slips import causes_of
from codecheck.elements.shared.runs import CaseRun
from codecheck.engine import NoValue, Origin, Stop, in_working_order
from codecheck.rules import Value

Inherited = Mapping[
    str, tuple[Value, tuple[str, ...]]
]  # wrong values from other parts, and the errors behind them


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


class _Marker:
    def __init__(self, case: CaseRun, inherited: Inherited) -> None:
        self._case = case
        self._written: dict[str, EarlierValue] = {}
        self._inferred = {name: EarlierValue(value) for name, (value, _) in inherited.items()}
        # For each wrong value, the errors behind it.
        self._errors_in = {name: errors for name, (_, errors) in inherited.items()}

    def mark(self, hand: HandValue) -> MarkedLine:
        calculation = self._case.calculation
        try:
            right = hand.step_in(calculation)
        except NoValue as error:
            return self._despite(error.stop, hand)
        sound = {name: value for name, value in self._written.items() if name not in self._errors_in}
        # With no earlier values too: the engineer may have kept every digit in the calculator.
        for earlier in (sound, {}) if hand.is_near(right.value) else ():
            if agreeing := next((way for way in expectations(hand, calculation, earlier) if way.holds), None):
                self._note(hand, agreeing)
                return MarkedLine(hand, LineVerdict.CORRECT, right)

        ways = list(expectations(hand, calculation, self._written)) or list(
            expectations(hand, calculation, sound)
        )
        with_inferred = (
            expectations(hand, calculation, self._inferred | self._written) if self._inferred else ()
        )
        following = next((way for way in chain(ways, with_inferred) if way.holds), None)
        if following and (after := self._errors_behind(following)):
            self._note(hand, following, after)
            return MarkedLine(hand, LineVerdict.CARRIED_FORWARD, right, following.step, after=after)
        causes = self._causes(hand, ways)
        if following and not causes:
            causes = (LikelyCause(Slip.ROUNDING, hand.symbol, hand.value),)
        self._note(hand, None, (hand.name,))
        if causes:
            self._infer(causes[0], hand)
        own = ways[0].step if ways else right
        effect = effect_of(hand, own, right, self._case)
        return MarkedLine(hand, LineVerdict.ERROR, right, own, causes, effect)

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
            if way.holds and (after := self._errors_behind(way)):
                self._note(hand, way, after)
                return MarkedLine(
                    hand, LineVerdict.CARRIED_FORWARD, None, way.step, after=after, reason=stop.reason
                )
        return MarkedLine(hand, LineVerdict.NOT_COVERED, None, reason=stop.reason)

    def _errors_behind(self, way: Expectation) -> tuple[str, ...]:
        read = (step.symbol.name for step in in_working_order([way.step]) if step.origin is Origin.TRIAL)
        return tuple(dict.fromkeys(error for name in read for error in self._errors_in.get(name, ())))

    def _note(self, hand: HandValue, way: Expectation | None, errors: tuple[str, ...] = ()) -> None:
        if hand.ratio:
            return
        ends: tuple[float, ...] = ()
        if isinstance(hand.value, float) and hand.rounding:
            low, high = hand.value - hand.rounding, hand.value + hand.rounding
            # A factor written 1.1 that is exactly 1.1 has no hidden digits.
            ends = tuple(min(max(end, low), high) for end in way.span) if way else (low, high)
        for name in (hand.name, *hand.twins):
            self._written[name] = EarlierValue(hand.value, ends)
            if errors:
                self._errors_in[name] = errors
