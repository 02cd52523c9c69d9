"""Resolves a symbol for all rows at once. Row by row, it gives what `Calculation` gives."""

from collections.abc import Callable, Collection, Hashable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from codecheck.engine import reasons
from codecheck.engine.columns.algebra import Indices, Mask, both, careful, either, opposite, quick, settled
from codecheck.engine.columns.usage import Assumption, Defaults, Usage
from codecheck.engine.trace import Status, Stop
from codecheck.errors import Problem
from codecheck.rules import (
    Alternative,
    ElementType,
    Formula,
    Reference,
    Registry,
    Requirement,
    Rule,
    Symbol,
    tree,
)
from codecheck.rules.model import Entry

# Takes the numbers of the rows to solve, then for those rows each value that its rule lists as `solved`.
ColumnSolver = Callable[..., NDArray[np.float64]]

_UNKNOWN = np.float64(np.nan)


class Column(NamedTuple):
    values: Any  # NaN where there is none
    stops: NDArray[np.int16] | None = None  # why not: a number in `ColumnRules.stops`, or 0
    usage: Usage | None = None


@dataclass
class ColumnRules:
    """The rules for one type of element, and the stops that any of its rows have met."""

    registry: Registry
    element: ElementType
    # A problem is a fault of the rules: it is an error if any check comes upon it.
    stops: list[Stop | Problem | None] = field(default_factory=lambda: [None])
    _numbers: dict[object, int] = field(default_factory=dict)
    swapped: Defaults = frozenset()  # for their alternatives

    def assuming(self, alternatives: Collection[Alternative]) -> "ColumnRules":
        """It numbers its stops as we do."""
        swapped = frozenset((alternative.side, alternative.key) for alternative in alternatives)
        return replace(self, registry=self.registry.assuming(alternatives), swapped=swapped)

    def leaves_unchanged(self, column: Column) -> bool:
        """Of a column that was worked out before the defaults were swapped."""
        return column.usage is None or column.usage.defaults.isdisjoint(self.swapped)

    def number_of(self, stop: Stop | Problem) -> int:
        key = (stop.status, stop.reason) if isinstance(stop, Stop) else stop
        if key not in self._numbers:
            self._numbers[key] = len(self.stops)
            self.stops.append(stop)
        return self._numbers[key]


class IndependentSymbols:
    """Those that no rule derives from the `varying` ones. A rule is read only when its symbol is asked about."""

    def __init__(self, registry: Registry, varying: Collection[str]) -> None:
        self._registry, self._varying = registry, frozenset(varying)
        self._known = dict.fromkeys(varying, False)

    def __contains__(self, name: str) -> bool:
        if name not in self._known:
            self._known[name] = False  # until shown, since a rule `within` a part may read its own symbol
            formulas = (formula for rule in self._registry.rules_for(name) for formula in rule.formulas())
            self._known[name] = all(map(self._is_independent, formulas))
        return self._known[name]

    def _is_independent(self, formula: Formula) -> bool:
        asked = (node.name for node in tree.walk(formula.tree) if isinstance(node, tree.Stated))
        return self._varying.isdisjoint(asked) and all(name in self for name in formula.names)


class Columns:
    """`inputs` holds NaN in the rows for which the design does not state the symbol."""

    def __init__(
        self,
        rules: ColumnRules,
        length: int,
        inputs: Mapping[str, Any],
        solvers: Mapping[str, ColumnSolver] | None = None,
        earlier: "Columns | None" = None,
    ) -> None:
        """`earlier` has the same rows before the defaults were swapped. What that leaves unchanged is taken over."""
        self.rules = rules
        self.length = length
        self._solvers = solvers or {}
        self._inputs = dict(inputs)
        self._known: dict[Hashable, Column] = {}  # symbols, conditions and checks
        self._earlier = earlier._known if earlier else {}
        self._stated: dict[str, Mask] = earlier._stated if earlier else {}
        self._assumed: dict[Usage, dict[Assumption, Mask]] = earlier._assumed if earlier else {}
        self._outer: tuple[Columns, Indices, IndependentSymbols] | None = None

    def scope(
        self,
        rows: Indices,
        inputs: Mapping[str, Any],
        shared: IndependentSymbols,
        solvers: Mapping[str, ColumnSolver] | None = None,
        earlier: "Columns | None" = None,
    ) -> "Columns":
        """Rows that each belong to one of ours; `rows` must not fall. `shared` symbols are worked out here."""
        inner = Columns(self.rules, len(rows), inputs, solvers, earlier)
        inner._outer = (self, rows, shared)
        for name in (name for name in self._inputs if name not in shared):
            outer = _spread(self._inputs[name], rows)
            inner._inputs[name] = (
                np.where(np.isnan(inputs[name]), outer, inputs[name])[()] if name in inputs else outer
            )
        return inner

    def assuming(self, alternatives: Collection[Alternative]) -> "Columns":
        """Of an outermost scope."""
        return Columns(self.rules.assuming(alternatives), self.length, self._inputs, self._solvers, self)

    def remembered(self, key: Hashable, find: Callable[[], Column]) -> Column:
        if key not in self._known:
            earlier = self._earlier.get(key)
            self._known[key] = earlier if earlier and self.rules.leaves_unchanged(earlier) else find()
        return self._known[key]

    def is_taken_over(self, key: Hashable) -> bool:
        return self._known[key] is self._earlier.get(key)

    def stated(self, name: str) -> Mask:
        if name not in self._stated:
            if self._outer and name in self._outer[2]:
                self._stated[name] = settled(_spread(self._outer[0].stated(name), self._outer[1]))
            else:
                self._stated[name] = name in self._inputs and settled(~np.isnan(self._inputs[name]))
        return self._stated[name]

    def column(self, name: str) -> Column:
        return self._known.get(name) or self.remembered(name, lambda: self._find(name))

    def solve(self, name: str, rows: Indices, solver_inputs: list[Any]) -> Any:
        if name in self._solvers:
            return self._solvers[name](rows, *solver_inputs)
        return self._outer[0].solve(name, self._outer[1][rows], solver_inputs) if self._outer else _UNKNOWN

    def test(self, condition: Formula, reference: Reference) -> Column:
        """A condition on every row, remembered since many rules share it."""
        return self._known.get(condition) or self.remembered(
            condition, lambda: self._test(condition, reference)
        )

    def _test(self, condition: Formula, reference: Reference) -> Column:
        evaluator = ColumnEvaluator(self, True)
        return Column(settled(evaluator.evaluate(condition, reference)), evaluator.stops, evaluator.usage)

    def _find(self, name: str) -> Column:
        if self._outer and name in self._outer[2]:
            return self._outer[0]._for_inner(name, self._outer[1])
        stated = self.stated(name)
        if stated is True:
            return Column(self._inputs[name])
        evaluator = ColumnEvaluator(self, opposite(stated))
        values = self._inputs.get(name, _UNKNOWN)
        for rule, rows in self._choose(name, evaluator):
            result = evaluator.apply(rule, rows)
            values = result if rows is True else np.where(rows, result, values)
        if evaluator.stops is not None:
            values = np.where(evaluator.stops == 0, values, _UNKNOWN)
        return Column(values, evaluator.stops, evaluator.usage)

    def _for_inner(self, name: str, rows: Indices) -> Column:
        values, stops, usage = self.column(name)
        inner = Usage()
        if usage is not None:
            if usage not in self._assumed:
                self._assumed[usage] = usage.rows_by_assumption()
            for assumption, own in self._assumed[usage].items():
                inner.assume(assumption, settled(_spread(own, rows)))
        is_stopped = stops is not None and stops[rows[0] : rows[-1] + 1].any()
        return Column(_spread(values, rows), stops[rows] if stops is not None and is_stopped else None, inner)

    def _choose(self, name: str, evaluator: "ColumnEvaluator") -> list[tuple[Rule, Mask]]:
        rules, open_rows = self.rules.registry.rules_for(name), evaluator.active
        if not rules:
            evaluator.stop(open_rows, reasons.not_stated(self.rules.registry.symbols[name]))
            return []
        chosen: list[tuple[Rule, Mask]] = []
        for last_resort in (False, True):
            taken: Mask = False
            for rule in (
                rule for rule in rules if rule.last_resort == last_resort and open_rows is not False
            ):
                if (rows := evaluator.applies(rule, open_rows)) is not False:
                    for other, its_rows in chosen if both(taken, rows) is not False else ():
                        evaluator.stop(both(its_rows, rows), reasons.not_one_rule(rules, [other, rule]))
                    taken = either(taken, rows)
                    chosen.append((rule, rows))
            open_rows = both(open_rows, opposite(taken))
        if open_rows is not False:
            evaluator.stop(open_rows, reasons.not_one_rule(rules, []))
        return chosen


class ColumnEvaluator:
    """Evaluates formulas for the `active` rows, and keeps the first stop that each row meets."""

    def __init__(self, columns: Columns, active: Mask) -> None:
        self.active = active
        self.usage = Usage()
        self.stops: NDArray[np.int16] | None = None
        self._columns = columns

    def value(self, name: str) -> Any:
        values, stops, usage = self._columns.column(name)
        self.usage.add(usage, self.active)
        self._meet(stops, self.active)
        return values

    def stated(self, name: str) -> Mask:
        return self._columns.stated(name)

    def stop(self, rows: Mask, stop: Stop | Problem) -> None:
        if rows is not False:
            self._meet(np.full(self._columns.length, self._columns.rules.number_of(stop), np.int16), rows)

    def evaluate(self, formula: Formula, reference: Reference) -> Any:
        active = self.active
        try:
            with np.errstate(all="raise", under="ignore"):
                return quick(formula)(self)
        except FloatingPointError:
            self.active = active
            stop = reasons.not_finite(formula, reference)
            with np.errstate(all="ignore"):
                return careful(formula, lambda rows: self.stop(both(self.active, rows), stop))(self)

    def applies(self, entry: Entry, rows: Mask) -> Mask:
        for condition in (*entry.context, entry.when) if entry.when else entry.context:
            if rows is not False:
                rows = both(rows, self._holds(condition, entry.reference, rows))
        return rows

    def require(self, requirements: Iterable[Requirement], reference: Reference, rows: Mask) -> None:
        for requirement in requirements:
            broken = both(rows, opposite(self._holds(requirement.that, reference, rows)))
            if broken is not False:
                self.stop(broken, Stop(Status(requirement.otherwise), requirement.reason, reference))

    def take_note(self, entry: Entry, rows: Mask) -> None:
        if entry.note and not self._columns.rules.element.is_among(entry.note_except):
            self.usage.assume(entry.note, rows)

    def apply(self, rule: Rule, rows: Mask) -> Any:
        if rule.not_covered is not None:
            self.stop(rows, Stop(Status.NOT_COVERED, rule.not_covered, rule.reference))
            return _UNKNOWN
        self.take_note(rule, rows)
        for alternative in rule.alternatives:
            self.usage.assume(alternative, rows)
        self.require(rule.requires, rule.reference, rows)
        if rule.within and rule.formula:  # a row has no other parts
            self.stop(rows, reasons.not_stated(rule.symbol))
            return _UNKNOWN
        self.active = rows
        result = self.evaluate(rule.formula, rule.reference) if rule.formula else self._solve(rule, rows)
        self._hold_to_range(rule.symbol, result, rows, rule.reference)
        return result

    def _solve(self, rule: Rule, rows: Mask) -> Any:
        length = self._columns.length
        solver_inputs = [np.broadcast_to(self.evaluate(f, rule.reference), length) for f in rule.solved or ()]
        live = np.flatnonzero(
            np.broadcast_to(rows if self.stops is None else rows & (self.stops == 0), length)
        )
        result = np.full(length, np.nan)
        if len(live):
            result[live] = self._columns.solve(rule.gives, live, [column[live] for column in solver_inputs])
        self.stop(both(rows, settled(~np.isfinite(result))), reasons.unsolved(rule.symbol, rule.reference))
        return result

    def _holds(self, condition: Formula, reference: Reference, rows: Mask) -> Mask:
        holds, stops, usage = self._columns.test(condition, reference)
        self.usage.add(usage, rows)
        self._meet(stops, rows)
        return holds

    def _hold_to_range(self, symbol: Symbol, result: Any, rows: Mask, reference: Reference) -> None:
        for is_outside, objection in symbol.limits if symbol.choices is None else ():
            if (outside := both(rows, settled(is_outside(result)))) is not False:
                self.stop(outside, reasons.impossible(symbol, objection, reference))

    def _meet(self, stops: NDArray[np.int16] | None, rows: Mask) -> None:
        if stops is None or rows is False:
            return
        met = stops if rows is True else stops * rows
        if met.any():
            self.stops = met if self.stops is None else self.stops + met * (self.stops == 0)


def _spread(values: Any, rows: Indices) -> Any:
    """An outer column for the inner rows; a scalar if they all agree."""
    if not isinstance(values, np.ndarray) or not values.ndim:
        return values
    span = values[rows[0] : rows[-1] + 1]
    return span[0] if (span == span[0]).all() or (span != span).all() else values[rows]
