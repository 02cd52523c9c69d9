"""Evaluating formulas and conditions in one scope."""

import math
from collections.abc import Iterable
from contextlib import suppress
from typing import Protocol

from codecheck.engine import reasons
from codecheck.engine.trace import Evaluation, NoValue, Status, Step, Stop
from codecheck.rules import Formula, Reference, Registry, Requirement, Value
from codecheck.rules.model import Entry
from codecheck.rules.tree import Stated


class Scope(Protocol):
    registry: Registry

    def step(self, name: str) -> Step: ...

    def stated(self, name: str) -> bool: ...


class Evaluator:
    """Evaluates formulas in one scope, and remembers every symbol that they looked at."""

    def __init__(self, scope: Scope) -> None:
        self.depends_on = 0
        self._scope = scope
        self._operands: dict[str, Step] = {}
        self._stated: dict[str, bool] = {}
        self._tests: dict[Formula, Evaluation] = {}  # the rows of a table share their context

    def value(self, name: str) -> Value:
        self._operands[name] = step = self._scope.step(name)
        self.depends_on |= step.depends_on
        return step.value

    def stated(self, name: str) -> bool:
        self._stated[name] = answer = self._scope.stated(name)
        self.depends_on |= self._scope.registry.bits[name]
        return answer

    def evaluate(self, formula: Formula, reference: Reference) -> Evaluation:
        self._operands, self._stated = {}, {}
        try:
            try:
                result = formula.evaluate(self)
            except (ArithmeticError, ValueError):
                result = math.nan
            if isinstance(result, float) and not math.isfinite(result):
                raise NoValue(reasons.not_finite(formula, reference))
        except NoValue as error:
            error.steps[:0] = self._operands.values()
            raise
        return Evaluation(formula, result, self._operands, self._stated)

    def applies(self, entry: Entry) -> tuple[Evaluation, ...] | None:
        """The entry's context and `when`, evaluated, if all hold."""
        tests: tuple[Evaluation, ...] = ()
        for condition in (*entry.context, entry.when) if entry.when else entry.context:
            test = self._tests.get(condition)
            if test is None:
                if self._is_shut(condition):
                    return None
                test = self._tests[condition] = self.evaluate(condition, entry.reference)
            if not test.result:
                return None
            tests += (test,)
        return tests

    def _is_shut(self, condition: Formula) -> bool:
        """Most conditions fail on their first words, and then need no record."""
        scope = self._scope
        for gate in condition.gates:
            if isinstance(gate, Stated):
                self.depends_on |= scope.registry.bits[gate.name]
                holds = scope.stated(gate.name)
            else:
                step = scope.step(gate.subject.name)
                self.depends_on |= step.depends_on
                holds = step.value in gate.choices
            if holds is not gate.wanted:
                return True
        return False

    def rules_out(self, entry: Entry) -> bool:
        try:
            return self.applies(entry) is None
        except NoValue:
            return False

    def require(self, requirements: Iterable[Requirement], reference: Reference) -> tuple[Evaluation, ...]:
        tests: tuple[Evaluation, ...] = ()
        for requirement in requirements:
            test = self.evaluate(requirement.that, reference)
            if not test.result:
                raise NoValue(Stop(Status(requirement.otherwise), requirement.reason, reference, test))
            tests += (test,)
        return tests


def may_hold(condition: Formula, scopes: Iterable[Scope]) -> bool:
    """False only if some scope can tell, and the condition holds in none."""
    is_ruled_out = False
    for scope in scopes:
        with suppress(NoValue, ArithmeticError, ValueError):
            if condition.evaluate(Evaluator(scope)):
                return True
            is_ruled_out = True
    return not is_ruled_out
