"""Scopes within scopes: what each is given, and which of the values around it still hold in it."""

from collections.abc import Callable, Mapping
from typing import Self

from codecheck.engine.trace import Evaluation, Origin, Step
from codecheck.errors import RuleError
from codecheck.rules import Alternative, Formula, Registry, Value
from codecheck.words import message

Inputs = Mapping[Origin, Mapping[str, Value]]
# Numerical models, by the symbol that each gives. One takes the values that its rule lists as `solved`.
Solvers = Mapping[str, Callable[..., float]]


class _InputSteps:
    """What one scope is given, as steps. The parts of a connection share those of a load case."""

    def __init__(self, registry: Registry, inputs: Inputs, scope: str | None) -> None:
        try:
            self.steps = {
                symbol: Step(registry.symbols[symbol], value, origin, scope, registry.bits[symbol])
                for origin, values in inputs.items()
                for symbol, value in values.items()
            }
        except KeyError as error:
            raise RuleError(message("rules.undeclared_input", name=error.args[0])) from None
        self.bits = sum(step.depends_on for step in self.steps.values())
        self.stated_bits = sum(s.depends_on for s in self.steps.values() if s.origin is not Origin.TRIAL)


class Scope:
    """An element, a load case in it, a bolt row in that. It sees the values of the scopes around it.

    A step is kept in the outermost scope that it is true for, so what no load affects is worked out once for
    all load cases. A set of symbols is an integer, with the registry's bit for each.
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
        self.outers: tuple[Self, ...] = outer.chain if outer else ()  # the nearest first
        self._own = inputs if isinstance(inputs, _InputSteps) else _InputSteps(registry, inputs, self.name)
        self.inputs = self._own.steps
        self.solvers = solvers or {}
        self.input_bits = self._own.bits | sum(map(registry.bits.__getitem__, self.solvers))
        self._stated_bits: int = self._own.stated_bits | (outer._stated_bits if outer else 0)
        self._steps = dict(self.inputs)  # all that are known to hold here, wherever they were worked out
        # Formulas that are asked for again and again, such as conditions, each with what it depends on.
        self.evaluations: dict[Formula, tuple[Evaluation, int]] = {}
        # Of the defaults used so far, in this scope and all that share its outermost one.
        self.alternatives: list[Alternative] = outer.alternatives if outer else []

    @property
    def chain(self) -> tuple[Self, ...]:
        return self, *self.outers

    def scope(self, inputs: Inputs, name: str | None = None, solvers: Solvers | None = None) -> Self:
        return type(self)(self.registry, inputs, outer=self, name=name, solvers=solvers)

    def under(self, load: Self) -> Self:
        """A scope in this one, with the very steps that `load` is given."""
        return type(self)(self.registry, load._own, outer=self)

    def inputs_within(self, outer: Self) -> tuple[Step, ...]:
        """What this scope and those around it are given, short of what `outer` sees."""
        seen = outer.chain
        return tuple(
            step for scope in reversed(self.chain) if scope not in seen for step in scope.inputs.values()
        )

    def stated(self, name: str) -> bool:
        return bool(self._stated_bits & self.registry.bits[name])

    def value(self, name: str) -> Value:
        return self.step(name).value

    def step(self, name: str) -> Step:
        """Raises NoValue if the rules give no value here, and RuleError if they contradict each other."""
        if step := self._steps.get(name):
            return step
        changed = self.input_bits
        for scope in self.outers:
            step = scope._steps.get(name)
            if step and (not step.depends_on & changed or name in scope.inputs):
                break
            changed |= scope.input_bits
        else:
            step = self._derive(name)
        self._steps[name] = step
        return step

    def _derive(self, name: str) -> Step:
        raise NotImplementedError

    def _home_of(self, depends_on: int) -> Self:
        """The outermost scope in which a value holds."""
        home = self
        for outer in self.outers:
            if home.input_bits & depends_on:
                break
            home = outer
        return home
