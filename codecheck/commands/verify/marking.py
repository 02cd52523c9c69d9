"""Marks each line: correct, an error, or an earlier error carried forward."""

from collections.abc import Mapping
from itertools import chain

from codecheck.commands.verify.claims import Claim
from codecheck.commands.verify.consequences import effect_of
from codecheck.commands.verify.findings import Cause, Line, Mark, Slip
from codecheck.commands.verify.following import Earlier, Expectation, expectations
from codecheck.commands.verify.slips import causes_of
from codecheck.elements.shared.runs import CaseRun
from codecheck.engine import NoValue, Origin, Stop, in_working_order
from codecheck.rules import Value

Inherited = Mapping[
    str, tuple[Value, tuple[str, ...]]
]  # wrong values from other parts, and the errors behind them


def mark(claims: list[Claim], case: CaseRun, inherited: Inherited) -> tuple[Line, ...]:
    """In the order written, except that a value waits for any that it needs."""
    marker = _Marker(case, inherited)
    by_name = {claim.name: claim for claim in claims}
    lines: dict[Claim, Line] = {}
    seen: set[str] = set()

    def visit(name: str) -> None:
        if name not in seen:
            seen.add(name)
            claim = by_name.get(name)
            for needed in (
                claim.ratio.names if claim and claim.ratio else case.calculation.registry.needs[name]
            ):
                visit(needed)
            if claim:
                lines[claim] = marker.mark(claim)

    for name in by_name:
        visit(name)
    return tuple(lines[claim] for claim in claims)


class _Marker:
    def __init__(self, case: CaseRun, inherited: Inherited) -> None:
        self._case = case
        self._written: dict[str, Earlier] = {}
        self._inferred = {name: Earlier(value) for name, (value, _) in inherited.items()}
        # For each wrong value, the errors behind it.
        self._errors_in = {name: errors for name, (_, errors) in inherited.items()}

    def mark(self, claim: Claim) -> Line:
        calculation = self._case.calculation
        try:
            right = claim.step_in(calculation)
        except NoValue as error:
            return self._despite(error.stop, claim)
        sound = {name: value for name, value in self._written.items() if name not in self._errors_in}
        # With no earlier values too: the engineer may have kept every digit in the calculator.
        for earlier in (sound, {}) if claim.is_near(right.value) else ():
            if agreeing := next(
                (way for way in expectations(claim, calculation, earlier) if way.holds), None
            ):
                self._note(claim, agreeing)
                return Line(claim, Mark.CORRECT, right)

        ways = list(expectations(claim, calculation, self._written)) or list(
            expectations(claim, calculation, sound)
        )
        with_inferred = (
            expectations(claim, calculation, self._inferred | self._written) if self._inferred else ()
        )
        following = next((way for way in chain(ways, with_inferred) if way.holds), None)
        if following and (after := self._errors_behind(following)):
            self._note(claim, following, after)
            return Line(claim, Mark.CARRIED_FORWARD, right, following.step, after=after)
        causes = self._causes(claim, ways)
        if following and not causes:
            causes = (Cause(Slip.ROUNDING, claim.symbol, claim.value),)
        self._note(claim, None, (claim.name,))
        if causes:
            self._infer(causes[0], claim)
        own = ways[0].step if ways else right
        effect = effect_of(claim, own, right, self._case)
        return Line(claim, Mark.ERROR, right, own, causes, effect)

    def _causes(self, claim: Claim, ways: list[Expectation]) -> tuple[Cause, ...]:
        worked = {step.symbol.name for step in self._case.steps}
        if causes := causes_of(ways, worked):
            return causes
        unrounded = {name: value.likeliest_unrounded for name, value in self._written.items()}
        return causes_of(list(expectations(claim, self._case.calculation, unrounded)), worked)

    def _infer(self, cause: Cause, claim: Claim) -> None:
        """A value misread from a table, though never written down, may be wrong in the lines that follow too."""
        if cause.slip is Slip.TABLE_ROW and cause.symbol.name != claim.name:
            self._inferred[cause.symbol.name] = Earlier(cause.value)
            self._errors_in[cause.symbol.name] = (claim.name,)

    def _despite(self, stop: Stop, claim: Claim) -> Line:
        """The rules give no right value, but an earlier error may be why the engineer found one."""
        for way in expectations(claim, self._case.calculation, self._written):
            if way.holds and (after := self._errors_behind(way)):
                self._note(claim, way, after)
                return Line(claim, Mark.CARRIED_FORWARD, None, way.step, after=after, reason=stop.reason)
        return Line(claim, Mark.NOT_COVERED, None, reason=stop.reason)

    def _errors_behind(self, way: Expectation) -> tuple[str, ...]:
        read = (step.symbol.name for step in in_working_order([way.step]) if step.origin is Origin.TRIAL)
        return tuple(dict.fromkeys(error for name in read for error in self._errors_in.get(name, ())))

    def _note(self, claim: Claim, way: Expectation | None, errors: tuple[str, ...] = ()) -> None:
        if claim.ratio:
            return
        ends: tuple[float, ...] = ()
        if isinstance(claim.value, float) and claim.rounding:
            low, high = claim.value - claim.rounding, claim.value + claim.rounding
            # A factor written 1.1 that is exactly 1.1 has no hidden digits.
            ends = tuple(min(max(end, low), high) for end in way.span) if way else (low, high)
        for name in (claim.name, *claim.twins):
            self._written[name] = Earlier(claim.value, ends)
            if errors:
                self._errors_in[name] = errors
