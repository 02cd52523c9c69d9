"""Ask for a symbol; the rule that applies is found, its inputs are resolved, and the step is recorded."""

import math
from collections.abc import Callable, Sequence
from functools import cached_property, lru_cache

from codecheck.engine import reasons
from codecheck.engine.evaluator import Evaluator
from codecheck.engine.scope import Scope
from codecheck.engine.selection import applying_rule
from codecheck.engine.trace import Evaluation, NoValue, Origin, Status, Step, Stop
from codecheck.rules import Formula, Rule
from codecheck.rules.model import Kind

_ORIGINS = {kind: Origin(kind) for kind in Kind}
_gathering = lru_cache(maxsize=1024)(Formula.gathering)


class Calculation(Scope):
    """A scope in which the registry's rules work out whatever it is not given."""

    # In a trial: the scope that stands in for a part, here and in inner scopes.
    stand_in: "Callable[[Calculation], Calculation] | None" = None

    @cached_property
    def parts(self) -> "dict[str, Calculation | Sequence[Calculation]]":
        """The scopes that a rule may name as `within`, here and in inner scopes."""
        return {}

    def _derive(self, name: str) -> Step:
        evaluator = Evaluator(self)
        rule, tests = applying_rule(name, evaluator)
        formula, reference = rule.formula, rule.reference
        context, conditions = tests[: len(rule.context)], tests[len(rule.context) :]
        working: Evaluation | None = None
        solver_inputs: tuple[Evaluation, ...] = ()
        try:
            if rule.not_covered is not None:
                raise NoValue(Stop(Status.NOT_COVERED, rule.not_covered, reference, *conditions))
            if rule.requires:
                conditions += evaluator.require(rule.requires, reference)
            if formula is None:
                solver_inputs = tuple(evaluator.evaluate(each, reference) for each in rule.solved or ())
                value = self._solve(rule, solver_inputs)
            else:
                within = rule.within and self._worked_within(rule, formula, evaluator)
                working = within or evaluator.evaluate(formula, reference)
                value = working.result
            if (objection := rule.symbol.objection(value)) and not _is_on_trial(working):
                raise NoValue(reasons.impossible(rule.symbol, objection, reference))
        except NoValue as error:
            error.steps[:0] = [step for test in (*context, *conditions) for step in test.operands.values()]
            raise
        self.alternatives += rule.alternatives
        depends_on = evaluator.depends_on | self.registry.bits[name]
        home, origin = self._home_of(depends_on), _ORIGINS[rule.kind]
        step = Step(
            rule.symbol,
            value,
            origin,
            home.name,
            depends_on,
            rule,
            working,
            context,
            conditions,
            solver_inputs,
        )
        home._steps.setdefault(name, step)
        return step

    def _worked_within(self, rule: Rule, formula: Formula, evaluator: Evaluator) -> Evaluation:
        chain = self.chain
        owner = next((scope for scope in chain if rule.within in scope.parts), None)
        if owner is None or rule.within is None:
            raise NoValue(reasons.not_stated(rule.symbol))
        evaluator.depends_on |= owner.input_bits | self.registry.elsewhere_bit
        found = owner.parts[rule.within]
        parts = [found] if isinstance(found, Calculation) else found
        if stand_in := next((scope.stand_in for scope in chain if scope.stand_in), None):
            parts = [stand_in(part) for part in parts]
        if rule.by is None:
            return Evaluator(parts[0]).evaluate(formula, rule.reference)
        if not parts and rule.by != "sum":
            raise NoValue(reasons.not_stated(rule.symbol))
        steps = {f"{part.name}.{formula.text}": part.step(formula.text) for part in parts}
        gathered = Evaluation(_gathering(rule.by, tuple(steps)), None, steps, {})
        gathered.result = gathered.formula.evaluate(gathered)
        return gathered

    def _solve(self, rule: Rule, solver_inputs: tuple[Evaluation, ...]) -> float:
        name = rule.gives
        solver = next((scope.solvers[name] for scope in self.chain if name in scope.solvers), None)
        value = solver(*(each.result for each in solver_inputs)) if solver else math.nan
        if not math.isfinite(value):
            raise NoValue(reasons.unsolved(rule.symbol, rule.reference))
        return value


def _is_on_trial(working: Evaluation | None) -> bool:
    """What follows from a trial value is wanted even if it is impossible."""
    return working is not None and any(step.origin is Origin.TRIAL for step in working.operands.values())
