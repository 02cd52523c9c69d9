"""The record of a calculation: steps, and the reasons it stopped."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from enum import StrEnum
from typing import Any

from codecheck.rules import Formula, Reference, Rule, Symbol, Value
from codecheck.words import Words


class Status(StrEnum):
    PASS = "pass"
    NOT_COVERED = "not_covered"
    FAIL = "fail"
    # Of advice that binds nobody. Any verdict outranks both.
    FOLLOWED = "advice_followed"
    NOT_FOLLOWED = "advice_not_followed"

    @property
    def is_advice(self) -> bool:
        return self not in VERDICTS


VERDICTS = (Status.PASS, Status.NOT_COVERED, Status.FAIL)
ADVICE = {Status.PASS: Status.FOLLOWED, Status.FAIL: Status.NOT_FOLLOWED}


class Origin(StrEnum):
    INPUT = "input"
    GEOMETRY = "geometry"  # an input that codecheck measured or counted on the element's layout
    GIVEN = "given"  # pinned by the engineer in place of a rule
    TRIAL = "trial"  # pinned to see what follows; the design has not stated it
    OVERRIDE = "override"  # a parameter set by the design
    PARAMETER = "parameter"
    DEFAULT = "default"
    RULE = "rule"

    @property
    def is_input(self) -> bool:
        return self in (Origin.INPUT, Origin.GEOMETRY)

    @property
    def released(self) -> str:
        """For the JSON's key `origin`, whose values are those of format 1."""
        return Origin.INPUT.value if self.is_input else self.value


# Evaluations and steps are never changed. They are not frozen only because that makes them slow to build.
@dataclass(slots=True, eq=False)
class Evaluation:
    """A formula, its result, and the steps that it read."""

    formula: Formula
    result: Any
    operands: Mapping[str, "Step"]
    answers: Mapping[str, bool]  # to stated()

    def value(self, name: str) -> Value:
        return self.operands[name].value

    def stated(self, name: str) -> bool:
        return self.answers[name]


@dataclass(slots=True, eq=False)
class Step:
    symbol: Symbol
    value: Value
    origin: Origin
    scope: str | None
    depends_on: int  # the bits of every symbol that was looked at on the way here
    rule: Rule | None = None
    working: Evaluation | None = None
    context: tuple[Evaluation, ...] = ()
    conditions: tuple[Evaluation, ...] = ()  # the `when` that chose the rule, then its `requires`
    solver_inputs: tuple[Evaluation, ...] = ()  # in place of the working: what a numerical model was given

    @property
    def operands(self) -> Mapping[str, "Step"]:
        if self.working:
            return self.working.operands
        return {name: step for reading in self.solver_inputs for name, step in reading.operands.items()}

    def needs(self) -> Iterator["Step"]:
        for evaluation in (*self.context, *self.conditions):
            yield from evaluation.operands.values()
        yield from self.operands.values()


@dataclass(frozen=True, slots=True)
class Stop:
    """Why the rules give no value, or no pass. It belongs on the sheet."""

    status: Status
    reason: Words
    reference: Reference | None
    condition: Evaluation | None = None  # the one that was not met


class NoValue(Exception):
    """Carries a `Stop` out of a calculation."""

    def __init__(self, stop: Stop) -> None:
        super().__init__(stop)
        self.stop = stop
        # What had been worked out by then. Each level adds its own as the exception passes.
        self.steps: list[Step] = list(stop.condition.operands.values()) if stop.condition else []

    def __str__(self) -> str:
        return self.stop.reason.en


def in_working_order(
    steps: Iterable[Step], done: set[Step] | None = None, *, formulas_only: bool = False
) -> list[Step]:
    """These steps and all that they rest on, each after what it needs. Skips `done`, and adds to it.

    `formulas_only` leaves out what only conditions read.
    """
    seen = set() if done is None else done
    ordered: list[Step] = []

    def visit(step: Step) -> None:
        if step not in seen:
            seen.add(step)
            for needed in step.operands.values() if formulas_only else step.needs():
                visit(needed)
            ordered.append(step)

    for step in steps:
        visit(step)
    return ordered
