"""Evaluating formulas and conditions in one scope."""

import math
from collections.abc import Iterable

from codecheck.engine import reasons
from codecheck.engine.scope import Scope
from codecheck.engine.trace import Evaluation, NoValue, Status, Step, Stop
from codecheck.rules import Formula, Reference, Requirement, Value
from codecheck.rules.model import Entry


class Evaluator:
    """Evaluates formulas in one scope, and remembers every symbol that they looked at."""

    __slots__ = ("_operands", "_stated", "depends_on", "scope")

    def __init__(self, scope: Scope) -> None:
        self.scope = scope
        self.depends_on = 0
        self._operands: dict[str, Step] = {}
        self._stated: dict[str, bool] = {}

    def value(self, name: str) -> Value:
        self._operands[name] = step = self.scope.step(name)
        self.depends_on |= step.depends_on
        return step.value

    def stated(self, name: str) -> bool:
        self._stated[name] = answer = self.scope.stated(name)
        self.depends_on |= self.scope.registry.bits[name]
        return answer

    def ask(self, name: str, if_stated: bool) -> Value:
        """The symbol's value, or whether it is stated, outside any formula."""
        if if_stated:
            self.depends_on |= self.scope.registry.bits[name]
            return self.scope.stated(name)
        step = self.scope.step(name)
        self.depends_on |= step.depends_on
        return step.value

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

    def evaluate_once(self, formula: Formula, reference: Reference) -> Evaluation:
        """Many rules share a condition. So do the load cases of a part, if no load affects it."""
        scope = self.scope
        known = scope.evaluations.get(formula)
        if known is None:
            around = scope.outers[0].evaluations if scope.outers else {}
            known = around.get(formula)
            if known is None or known[1] & scope.input_bits:
                before, self.depends_on = self.depends_on, 0
                known = self.evaluate(formula, reference), self.depends_on
                self.depends_on = before
                if not known[1] & scope.input_bits:
                    around[formula] = known
            scope.evaluations[formula] = known
        self.depends_on |= known[1]
        return known[0]

    def applies(self, entry: Entry) -> tuple[Evaluation, ...] | None:
        """The entry's context and `when`, evaluated, if all hold."""
        tests: tuple[Evaluation, ...] = ()
        for condition in (*entry.context, entry.when) if entry.when else entry.context:
            test = self.evaluate_once(condition, entry.reference)
            if not test.result:
                return None
            tests += (test,)
        return tests

    def require(self, requirements: Iterable[Requirement], reference: Reference) -> tuple[Evaluation, ...]:
        tests: tuple[Evaluation, ...] = ()
        for requirement in requirements:
            test = self.evaluate_once(requirement.that, reference)
            if not test.result:
                raise NoValue(Stop(Status(requirement.otherwise), requirement.reason, reference, test))
            tests += (test,)
        return tests


def may_hold(condition: Formula, scopes: Iterable[Scope]) -> bool:
    """False only if some scope can tell, and the condition holds in none."""
    is_ruled_out = False
    for scope in dict.fromkeys(scopes):
        try:
            if condition.evaluate(scope):
                return True
        except (NoValue, ArithmeticError, ValueError):
            continue
        is_ruled_out = True
    return not is_ruled_out
