"""Ask for a symbol; the rule that applies is found, its inputs are resolved, and the step is recorded."""

import math
from collections.abc import Callable, Hashable, Mapping, Sequence
from typing import Any, Self, TypeVar

from codecheck.engine import reasons
from codecheck.engine.evaluator import Evaluator
from codecheck.engine.trace import Evaluation, NoValue, Origin, Status, Step, Stop
from codecheck.errors import RuleError
from codecheck.rules import Alternative, Formula, Registry, Rule, Value
from codecheck.rules.model import Entry, Kind

Inputs = Mapping[Origin, Mapping[str, Value]]
# Numerical models, by the symbol that each gives. One takes the values that its rule lists as `solved`.
Solvers = Mapping[str, Callable[..., float]]
_ORIGINS = {kind: Origin(kind) for kind in Kind}
Ruled = TypeVar("Ruled", bound=Entry)


class _InputSteps:
    """What one scope is given, as steps. The pieces of a connection share those of a load case."""

    def __init__(self, registry: Registry, inputs: Inputs, scope: str | None) -> None:
        self.steps = {
            symbol: Step(registry.symbols[symbol], value, origin, scope, registry.bits[symbol])
            for origin, values in inputs.items()
            for symbol, value in values.items()
        }
        self.bits = sum(step.depends_on for step in self.steps.values())
        self.stated_bits = sum(
            step.depends_on for step in self.steps.values() if step.origin is not Origin.TRIAL
        )


class Calculation:
    """One scope of a calculation: an element, a load case in it, a bolt row in that.

    A scope sees the values of the scopes around it. A step is kept in the outermost scope that it is true
    for, so what no load affects is worked out once for all load cases.
    """

    def __init__(
        self,
        registry: Registry,
        inputs: Inputs | _InputSteps,
        *,
        outer: Self | None = None,
        name: str | None = None,
        solvers: Solvers | None = None,
    ) -> None:
        self.registry = registry
        self.name: str | None = name or (outer.name if outer else None)
        self._chain: tuple[Calculation, ...] = (self, *(outer._chain if outer else ()))
        self._own = inputs if isinstance(inputs, _InputSteps) else _InputSteps(registry, inputs, self.name)
        self.inputs = self._own.steps
        self._solvers = solvers or {}
        self._input_bits = self._own.bits | sum(registry.bits[symbol] for symbol in self._solvers)
        self._stated_bits: int = self._own.stated_bits | (outer._stated_bits if outer else 0)
        self._steps = dict(self.inputs)
        self._seen: dict[str, Step] = {}  # wherever they are kept
        self._is_one_of_many = inputs is self._own
        self._candidates: dict[Hashable, tuple[list[Any], int]] = {}
        # The scopes that a rule may name as `within`, here and in inner scopes.
        self.parts: dict[str, Calculation | Sequence[Calculation]] = {}
        self._trial: _Trial | None = outer._trial if outer else None
        # Of the defaults used so far, in this scope and all that share its outermost one.
        self.alternatives: list[Alternative] = outer.alternatives if outer else []

    def scope(self, inputs: Inputs, name: str | None = None, solvers: Solvers | None = None) -> "Calculation":
        return Calculation(self.registry, inputs, outer=self, name=name, solvers=solvers)

    def under(self, load: "Calculation") -> "Calculation":
        """A scope in this one, with the very steps that `load` is given."""
        return Calculation(self.registry, load._own, outer=self)

    def what_if(self, pins: Mapping["Calculation", Mapping[str, Value]]) -> "Calculation":
        """This scope as it would be if other parts had these trial values."""
        return _Trial(pins).of(self)

    def inputs_within(self, outer: "Calculation") -> tuple[Step, ...]:
        """What this scope and those around it are given, short of what `outer` sees."""
        return tuple(
            step for s in reversed(self._chain) if s not in outer._chain for step in s.inputs.values()
        )

    def stated(self, name: str) -> bool:
        return bool(self._stated_bits & self.registry.bits[name])

    def candidates(self, key: Hashable, entries: Sequence[Ruled]) -> tuple[Sequence[Ruled], int]:
        """Those that the scope around this one does not rule out, and what ruling out the others rested on.

        Its other inner scopes, such as further load cases, then need not ask again.
        """
        if len(entries) < 2 or not self._is_one_of_many:
            return entries, 0
        outer = self._chain[1]
        known = outer._candidates.get(key)
        if known is None or known[1] & self._input_bits:
            kept, depends_on = [], 0
            for entry in entries:
                evaluator = Evaluator(self)
                if evaluator.rules_out(entry) and not evaluator.depends_on & self._input_bits:
                    depends_on |= evaluator.depends_on
                else:
                    kept.append(entry)
            known = outer._candidates[key] = kept, depends_on
        return known

    def value(self, name: str) -> Value:
        return self.step(name).value

    def step(self, name: str) -> Step:
        """Raises NoValue if the rules give no value here, and RuleError if they contradict each other."""
        if name in self._seen:
            return self._seen[name]
        shadowed = 0
        for scope in self._chain:
            if name in scope._steps:
                step = scope._steps[name]
                if not step.depends_on & shadowed or name in scope.inputs:
                    break
            shadowed |= scope._input_bits
        else:
            step = self._derive(name)
        self._seen[name] = step
        return step

    def _derive(self, name: str) -> Step:
        evaluator = Evaluator(self)
        rule, tests = self._choose(name, evaluator)
        context, conditions = tests[: len(rule.context)], tests[len(rule.context) :]
        working: Evaluation | None = None
        solver_inputs: tuple[Evaluation, ...] = ()
        try:
            if rule.not_covered is not None:
                raise NoValue(Stop(Status.NOT_COVERED, rule.not_covered, rule.reference, *conditions))
            if rule.requires:
                conditions += evaluator.require(rule.requires, rule.reference)
            if rule.formula is None:
                solver_inputs = tuple(
                    evaluator.evaluate(formula, rule.reference) for formula in rule.solved or ()
                )
                value = self._solve(rule, solver_inputs)
            else:
                working = (
                    self._worked_within(rule, rule.formula, evaluator)
                    if rule.within
                    else evaluator.evaluate(rule.formula, rule.reference)
                )
                value = working.result
            if (objection := rule.symbol.objection(value)) and not _is_on_trial(working):
                raise NoValue(reasons.impossible(rule.symbol, objection, rule.reference))
        except NoValue as error:
            error.steps[:0] = [step for test in (*context, *conditions) for step in test.operands.values()]
            raise
        if rule.alternatives:
            self.alternatives.extend(rule.alternatives)
        depends_on = evaluator.depends_on | self.registry.bits[name]
        for home in self._chain:  # the outermost, if it rests on none
            if home._input_bits & depends_on:
                break
        home._steps[name] = step = Step(
            rule.symbol,
            value,
            _ORIGINS[rule.kind],
            home.name,
            depends_on,
            rule,
            working,
            context,
            conditions,
            solver_inputs,
        )
        return step

    def _worked_within(self, rule: Rule, formula: Formula, evaluator: Evaluator) -> Evaluation:
        owner = next((scope for scope in self._chain if rule.within in scope.parts), None)
        if owner is None or rule.within is None:
            raise NoValue(reasons.not_stated(rule.symbol))
        evaluator.depends_on |= owner._input_bits | self.registry.elsewhere_bit
        found = owner.parts[rule.within]
        parts = [
            self._trial.of(part) if self._trial else part
            for part in ([found] if isinstance(found, Calculation) else found)
        ]
        if rule.by is None:
            return Evaluator(parts[0]).evaluate(formula, rule.reference)
        if not parts and rule.by != "sum":
            raise NoValue(reasons.not_stated(rule.symbol))
        steps = {f"{part.name}.{formula.text}": part.step(formula.text) for part in parts}
        gathered = Evaluation(Formula.gathering(rule.by, list(steps)), None, steps, {})
        gathered.result = gathered.formula.evaluate(gathered)
        return gathered

    def _solve(self, rule: Rule, solver_inputs: tuple[Evaluation, ...]) -> float:
        solver = next((s._solvers[rule.gives] for s in self._chain if rule.gives in s._solvers), None)
        value = solver(*(reading.result for reading in solver_inputs)) if solver else math.nan
        if not math.isfinite(value):
            raise NoValue(reasons.unsolved(rule.symbol, rule.reference))
        return value

    def _choose(self, name: str, evaluator: Evaluator) -> tuple[Rule, tuple[Evaluation, ...]]:
        rules = self.registry.rules_for(name)
        if not rules:
            raise NoValue(reasons.not_stated(self.registry.symbols[name]))
        live, depends_on = self.candidates(name, rules)
        evaluator.depends_on |= depends_on
        applying = [
            (r, tests) for r in live if not r.last_resort and (tests := evaluator.applies(r)) is not None
        ]
        applying = applying or [
            (r, tests) for r in live if r.last_resort and (tests := evaluator.applies(r)) is not None
        ]
        if len(applying) == 1:
            return applying[0]
        raise RuleError(reasons.not_one_rule(rules, [rule for rule, _ in applying]))


class _Trial:
    """Each part under its own trial values, with all that one takes from another worked afresh."""

    def __init__(self, pins: Mapping[Calculation, Mapping[str, Value]]) -> None:
        self._pins = pins
        self._scopes: dict[Calculation, Calculation] = {}

    def of(self, part: Calculation) -> Calculation:
        if part not in self._scopes:
            scope = self._scopes[part] = part.scope({Origin.TRIAL: self._pins.get(part, {})})
            scope._trial = self
            scope._input_bits |= part.registry.elsewhere_bit
        return self._scopes[part]


def _is_on_trial(working: Evaluation | None) -> bool:
    """What follows from a trial value is wanted even if it is impossible."""
    return working is not None and any(step.origin is Origin.TRIAL for step in working.operands.values())
