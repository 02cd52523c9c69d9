"""Resolves a symbol for all rows at once. Row by row, it gives what `Calculation` gives."""

from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from codecheck.engine import reasons
from codecheck.engine.columns.algebra import Mask, both, careful, either, opposite, quick, settled
from codecheck.engine.columns.reads import Defaults, Mark, Reads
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
    stops: NDArray[np.int16] | None = None  # why not: a number in the context's list, or 0
    reads: Reads | None = None


@dataclass
class Context:
    """What all chunks of one run share."""

    registry: Registry
    # A problem is a fault of the rules: it is an error if any check comes upon it.
    stops: list[Stop | Problem | None] = field(default_factory=lambda: [None])
    _numbers: dict[object, int] = field(default_factory=dict)
    swapped: Defaults = frozenset()  # for their alternatives

    def assuming(self, alternatives: Collection[Alternative]) -> "Context":
        """It numbers its stops as we do."""
        swapped = frozenset((alternative.side, alternative.key) for alternative in alternatives)
        return replace(self, registry=self.registry.assuming(alternatives), swapped=swapped)

    def number_of(self, stop: Stop | Problem) -> int:
        key = (stop.status, stop.reason) if isinstance(stop, Stop) else stop
        if key not in self._numbers:
            self._numbers[key] = len(self.stops)
            self.stops.append(stop)
        return self._numbers[key]

    def independent_of(self, names: Iterable[str], element: ElementType) -> frozenset[str]:
        """The inputs, and the symbols that the element's checks may need, that no rule derives from `names`."""
        registry, readers = self.registry, dict[str, set[str]]()
        formulas = [formula for check in registry.checks_for(element.id) for formula in check.formulas()]
        pending = _read_by([*formulas, *(limit.that for limit in element.provided)])
        needed = {name for name in registry.symbols if not registry.rules_for(name)}
        while pending:
            if (name := pending.pop()) not in needed:
                needed.add(name)
                for read in _read_by(f for rule in registry.rules_for(name) for f in rule.formulas()):
                    readers.setdefault(read, set()).add(name)
                    pending.append(read)
        dependent, pending = set[str](), list(names)
        while pending:
            if (name := pending.pop()) not in dependent:
                dependent.add(name)
                pending += readers.get(name, ())
        return frozenset(needed - dependent)


def _read_by(formulas: Iterable[Formula]) -> list[str]:
    nodes = (node for formula in set(formulas) for node in tree.walk(formula.tree))
    return [node.name for node in nodes if isinstance(node, tree.Name | tree.Stated)]


class Columns:
    """`supplied` holds NaN in the rows for which the design does not state the symbol."""

    def __init__(
        self,
        context: Context,
        length: int,
        supplied: Mapping[str, Any],
        solvers: Mapping[str, ColumnSolver] | None = None,
    ) -> None:
        self.context = context
        self.length = length
        self._solvers = solvers or {}
        self._supplied = dict(supplied)
        self._columns: dict[str, Column] = {}
        self._stated: dict[str, Mask] = {}
        self._tests: dict[Formula, Column] = {}
        self._marked: dict[str, dict[Mark, Mask]] = {}
        self._outer: tuple[Columns, NDArray[np.integer], frozenset[str]] | None = None

    def scope(
        self,
        rows: NDArray[np.integer],
        supplied: Mapping[str, Any],
        shared: frozenset[str],
        solvers: Mapping[str, ColumnSolver] | None = None,
    ) -> "Columns":
        """Rows that each belong to one of ours; `rows` must not fall. `shared` symbols are worked out here."""
        inner = Columns(self.context, len(rows), supplied, solvers)
        inner._outer = (self, rows, shared)
        for name in self._supplied.keys() - shared:
            outer = _spread(self._supplied[name], rows)
            inner._supplied[name] = (
                np.where(np.isnan(supplied[name]), outer, supplied[name])[()] if name in supplied else outer
            )
        return inner

    def take_over(self, other: "Columns") -> None:
        """What `other` worked out for the same rows, unless it rests on a default that is swapped here."""

        def holds(column: Column) -> bool:
            return not column.reads or column.reads.defaults.isdisjoint(self.context.swapped)

        self._stated |= other._stated
        self._columns |= {name: column for name, column in other._columns.items() if holds(column)}
        self._tests |= {formula: column for formula, column in other._tests.items() if holds(column)}

    def stated(self, name: str) -> Mask:
        if name not in self._stated:
            if self._outer and name in self._outer[2]:
                self._stated[name] = settled(_spread(self._outer[0].stated(name), self._outer[1]))
            else:
                self._stated[name] = name in self._supplied and settled(~np.isnan(self._supplied[name]))
        return self._stated[name]

    def column(self, name: str) -> Column:
        if name not in self._columns:
            self._columns[name] = self._find(name)
        return self._columns[name]

    def solve(self, name: str, rows: NDArray[np.integer], readings: list[Any]) -> Any:
        if name in self._solvers:
            return self._solvers[name](rows, *readings)
        return self._outer[0].solve(name, self._outer[1][rows], readings) if self._outer else _UNKNOWN

    def test(self, condition: Formula, reference: Reference) -> Column:
        """A condition on every row, remembered since many rules share it."""
        if condition not in self._tests:
            evaluator = ColumnEvaluator(self, True)
            holds = settled(evaluator.evaluate(condition, reference))
            self._tests[condition] = Column(holds, evaluator.stops, evaluator.reads)
        return self._tests[condition]

    def _find(self, name: str) -> Column:
        if self._outer and name in self._outer[2]:
            return self._outer[0]._for_inner(name, self._outer[1])
        stated = self.stated(name)
        if stated is True:
            return Column(self._supplied[name])
        evaluator = ColumnEvaluator(self, opposite(stated))
        values = self._supplied.get(name, _UNKNOWN)
        for rule, rows in self._choose(name, evaluator):
            result = evaluator.apply(rule, rows)
            values = result if rows is True else np.where(rows, result, values)
        if evaluator.stops is not None:
            values = np.where(evaluator.stops == 0, values, _UNKNOWN)
        return Column(values, evaluator.stops, evaluator.reads)

    def _for_inner(self, name: str, rows: NDArray[np.integer]) -> Column:
        values, stops, reads = self.column(name)
        if name not in self._marked:
            self._marked[name] = reads.marked() if reads else {}
        inner = Reads()
        for mark, own in self._marked[name].items():
            inner.mark(mark, settled(_spread(own, rows)))
        is_stopped = stops is not None and stops[rows[0] : rows[-1] + 1].any()
        return Column(_spread(values, rows), stops[rows] if stops is not None and is_stopped else None, inner)

    def _choose(self, name: str, evaluator: "ColumnEvaluator") -> list[tuple[Rule, Mask]]:
        rules, open_rows = self.context.registry.rules_for(name), evaluator.active
        if not rules:
            evaluator.stop(open_rows, reasons.not_stated(self.context.registry.symbols[name]))
            return []
        chosen = []
        for last_resort in (False, True):
            taken: Mask = False
            for rule in (
                rule for rule in rules if rule.last_resort == last_resort and open_rows is not False
            ):
                if (rows := evaluator.applies(rule, open_rows)) is not False:
                    if (twice := both(taken, rows)) is not False:
                        evaluator.stop(twice, Problem("more than one rule applies.", rule.file, key=name))
                    taken = either(taken, rows)
                    chosen.append((rule, rows))
            open_rows = both(open_rows, opposite(taken))
        if open_rows is not False:
            evaluator.stop(open_rows, Problem("no rule applies.", rules[0].file, key=name))
        return chosen


class ColumnEvaluator:
    """Evaluates formulas for the `active` rows, and keeps the first stop that each row meets."""

    def __init__(self, columns: Columns, active: Mask, reads: Reads | None = None) -> None:
        self.active = active
        self.reads = Reads() if reads is None else reads
        self.stops: NDArray[np.int16] | None = None
        self._columns = columns

    def value(self, name: str) -> Any:
        values, stops, reads = self._columns.column(name)
        self.reads.add(reads, self.active)
        self._meet(stops, self.active)
        return values

    def stated(self, name: str) -> Mask:
        return self._columns.stated(name)

    def stop(self, rows: Mask, stop: Stop | Problem) -> None:
        if rows is not False:
            self._meet(np.full(self._columns.length, self._columns.context.number_of(stop), np.int16), rows)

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

    def apply(self, rule: Rule, rows: Mask) -> Any:
        if rule.not_covered is not None:
            self.stop(rows, Stop(Status.NOT_COVERED, rule.not_covered, rule.reference))
            return _UNKNOWN
        for mark in (rule.note, *rule.alternatives):
            self.reads.mark(mark, rows)
        self.require(rule.requires, rule.reference, rows)
        self.active = rows
        result = self.evaluate(rule.formula, rule.reference) if rule.formula else self._solve(rule, rows)
        self._hold_to_range(rule.symbol, result, rows, rule.reference)
        return result

    def _solve(self, rule: Rule, rows: Mask) -> Any:
        length = self._columns.length
        readings = [np.broadcast_to(self.evaluate(f, rule.reference), length) for f in rule.solved or ()]
        live = np.flatnonzero(
            np.broadcast_to(rows if self.stops is None else rows & (self.stops == 0), length)
        )
        result = np.full(length, np.nan)
        if len(live):
            result[live] = self._columns.solve(rule.gives, live, [reading[live] for reading in readings])
        self.stop(both(rows, settled(~np.isfinite(result))), reasons.unsolved(rule.symbol, rule.reference))
        return result

    def _holds(self, condition: Formula, reference: Reference, rows: Mask) -> Mask:
        holds, stops, reads = self._columns.test(condition, reference)
        self.reads.add(reads, rows)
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


def _spread(values: Any, rows: NDArray[np.integer]) -> Any:
    """An outer column for the inner rows; a scalar if they all agree."""
    if not isinstance(values, np.ndarray) or not values.ndim:
        return values
    span = values[rows[0] : rows[-1] + 1]
    return span[0] if (span == span[0]).all() or (span != span).all() else values[rows]
