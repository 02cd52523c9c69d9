"""What `verify` found in a hand calculation."""

from dataclasses import dataclass
from enum import StrEnum

from codecheck.commands.verify.hand_values import HandValue
from codecheck.engine import Outcome, Status, Step
from codecheck.engine.ranking import worst_status
from codecheck.results import CaseResult, DesignResult
from codecheck.rules import Rule, Symbol, Value
from codecheck.words import Words


class LineVerdict(StrEnum):
    CORRECT = "correct"
    ERROR = "error"
    CARRIED_FORWARD = "carried_forward"
    NOT_COVERED = "not_covered"  # the rules give no value to compare it with
    NOT_READ = "not_read"  # it has a figure, but names nothing that is known


class Slip(StrEnum):
    """The usual slips. Where several reproduce a figure, the earlier is named first."""

    TABLE_ROW = "table_row"
    FACTOR_LEFT_OUT = "factor_left_out"
    MISSED_CAP = "missed_cap"
    SWAPPED_AXES = "swapped_axes"
    BRANCH = "branch"
    OTHER_SYMBOL = "other_symbol"
    FOREIGN_FACTOR = "foreign_factor"
    POWER_OF_TEN = "power_of_ten"
    ROUNDING = "rounding"


@dataclass(frozen=True)
class LikelyCause:
    slip: Slip
    symbol: Symbol  # where it happened
    value: Value  # what that symbol became
    detail: str = ""  # the other symbol, the annex, the missed limit or the factor
    rule: Rule | None = None  # the row or branch that was taken


@dataclass(frozen=True)
class Effect:
    """What one error does to the checks, all else being right."""

    unsafe: bool | None  # None if no ratio changes
    status: Status  # of the case, with the error in it
    changes_verdict: bool


@dataclass(frozen=True)
class MarkedLine:
    hand: HandValue
    verdict: LineVerdict
    right: Step | None
    own: Step | None = None  # as it follows from the engineer's earlier values
    causes: tuple[LikelyCause, ...] = ()
    effect: Effect | None = None
    after: tuple[str, ...] = ()  # the errors that it carries forward
    reason: Words | None = None  # why it is not covered
    part: str | None = None  # that it was held against, where the line names none

    @property
    def difference(self) -> float | None:
        """As a share of the right value."""
        by_hand, right = self.hand.value, self.right.value if self.right else None
        return (
            by_hand / right - 1 if isinstance(by_hand, float) and isinstance(right, float) and right else None
        )


@dataclass(frozen=True)
class UnreadLine:
    """A table's line that could be matched to no symbol."""

    written: str
    value: str
    row: int | None
    alike: tuple[str, ...]  # the symbols that may be meant
    is_ratio: bool  # named as one, but not by its two sides


@dataclass(frozen=True)
class MarkedCase:
    element: str
    case: CaseResult
    lines: tuple[MarkedLine, ...]
    missed: tuple[Outcome, ...]  # checks that govern over all those made by hand
    other_verdict: Status | None  # what the hand figures give for the checks made, if the rules disagree
    unread: tuple[UnreadLine, ...] = ()

    @property
    def status(self) -> Status:
        """Of the hand calculation, whatever that of the design."""
        verdicts = {line.verdict for line in self.lines}
        if LineVerdict.ERROR in verdicts:
            return Status.FAIL
        return Status.NOT_COVERED if LineVerdict.NOT_COVERED in verdicts or self.unread else Status.PASS


@dataclass(frozen=True)
class Verification:
    result: DesignResult
    cases: tuple[MarkedCase, ...]

    @property
    def hand_status(self) -> Status:
        return worst_status(case.status for case in self.cases)

    @property
    def status(self) -> Status:
        return worst_status([self.hand_status, self.result.status])
