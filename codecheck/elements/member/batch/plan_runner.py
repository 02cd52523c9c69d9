"""Carries out the plan on columns, under one set of rules."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, reduce
from typing import Any, NamedTuple

import numpy as np

from codecheck.analysis.moment_diagram import Floats, is_detailed
from codecheck.elements.member.batch.members import Members
from codecheck.elements.member.batch.stations import Stations
from codecheck.elements.member.diagrams import DIAGRAM_SYMBOLS, DiagramRows, InputColumns, buckling_solvers
from codecheck.elements.member.model import FORCES
from codecheck.elements.member.plan import BOTH_SENSES, MEMBER, SENSE, SENSES, Stage, plan_for
from codecheck.engine.alternatives import AlternativeSet
from codecheck.engine.columns.algebra import Indices, Mask, code_of, either, settled
from codecheck.engine.columns.assessment import Worst, assess_columns
from codecheck.engine.columns.calculation import ColumnRules, Columns, IndependentSymbols
from codecheck.engine.columns.usage import Assumption, Usage
from codecheck.engine.ranking import NO_CHECK
from codecheck.rules import Registry


class CheckedScope(NamedTuple):
    columns: Columns
    usage: Usage  # of its checks
    groups: Indices  # of its rows


@dataclass
class Checked:
    """For each group of some stations."""

    worst: Worst
    station: Floats  # NaN for a check of the whole length
    scopes: list[CheckedScope]
    either_sense: dict[Stage, Columns]  # each stage's rows before a sense is chosen

    @cached_property
    def assumed(self) -> list[tuple[Columns, dict[Assumption, Mask], Indices]]:
        return [(columns, usage.rows_by_assumption(), groups) for columns, usage, groups in self.scopes]


class Checker:
    def __init__(self, members: Members, columns: Columns, shared: IndependentSymbols) -> None:
        """`columns` has a row a member, in which the `shared` symbols are worked out once for all its cases."""
        self.members, self.columns, self.shared = members, columns, shared
        self.rules = columns.rules
        self._variants: dict[AlternativeSet, Checker] = {}

    @classmethod
    def of(cls, registry: Registry, members: Members, inputs: Mapping[str, Any]) -> "Checker":
        rules = ColumnRules(registry, registry.elements[MEMBER])
        shared = IndependentSymbols(registry, [*FORCES, *DIAGRAM_SYMBOLS, SENSE])
        return cls(members, Columns(rules, len(members.ids), inputs, members.solvers()), shared)

    def assuming(self, alternatives: AlternativeSet) -> "Checker":
        if alternatives not in self._variants:
            self._variants[alternatives] = Checker(
                self.members, self.columns.assuming(alternatives), self.shared
            )
        return self._variants[alternatives]

    def with_inputs(self, inputs: Mapping[str, Any]) -> "Checker":
        columns = Columns(self.rules, self.columns.length, inputs, self.members.solvers())
        return Checker(self.members, columns, self.shared)

    def check(self, stations: Stations, owners: Indices, by_defaults: Checked | None = None) -> Checked:
        """`owners` has each group's member. `by_defaults` is what they came to with no alternative, and saves work."""
        plan = plan_for(self.rules.registry, has_stations=not stations.has_single_rows)
        stages, groups = _Stages(self, owners, by_defaults), np.arange(len(owners))
        inputs, moments = stations.over_length()
        segments = _Segments(self.members, owners, stations, moments if plan.by_segment.checks else ())
        if len(segments.groups):
            counts = np.bincount(segments.groups, minlength=len(groups))
            inputs["n_segments"] = np.where(counts > 0, counts, np.nan)

        rows: Indices | slice = slice(None)
        found = []
        if not stations.has_single_rows:
            local, _ = stages.run(plan.at_stations, stations.group_of_row, stations.at_stations)
            rows = local.governing_rows(stations.starts)
            found.append(local[rows])
        whole, senses = stages.run(plan.over_length, groups, inputs, moments)
        worst = reduce(Worst.take_worse, [*found, whole])

        if len(cut := segments.groups):
            own = {name: column[cut] if np.ndim(column) else column for name, column in inputs.items()}
            senses = settled(np.broadcast_to(senses, len(groups))[cut])
            by_segment, _ = stages.run(plan.by_segment, cut, own | segments.inputs, segments.moments, senses)
            groups, starts = np.unique(cut, return_index=True)
            worst[groups] = worst[groups].take_worse(by_segment[by_segment.governing_rows(starts)])

        is_local = [not check.whole_length for check in self.rules.registry.checks_for(MEMBER)]
        is_local += [True] * len(self.rules.element.forces)
        has_station = np.array(is_local)[worst.check] & (worst.score > NO_CHECK)
        return Checked(
            worst, np.where(has_station, stations.positions[rows], np.nan), stages.scopes, stages.either_sense
        )


class _Stages:
    """Runs the stages of the plan for some groups, and keeps their scopes."""

    def __init__(self, checker: Checker, owners: Indices, by_defaults: Checked | None) -> None:
        self._checker, self._owners, self._by_defaults = checker, owners, by_defaults
        self.scopes: list[CheckedScope] = []
        self.either_sense: dict[Stage, Columns] = {}

    def run(
        self,
        stage: Stage,
        groups: Indices,
        inputs: dict[str, Any],
        moments: Sequence[DiagramRows] = (),
        both_senses: Mask | None = None,
    ) -> tuple[Worst, Mask]:
        """The worst of each row, and the rows that were checked under both senses."""
        checker, owners, usage = self._checker, self._owners[groups], Usage()
        solvers = buckling_solvers(moments, len(groups)) if moments else None

        def scope(sense: dict[str, Any], earlier: Columns | None) -> Columns:
            return checker.columns.scope(owners, inputs | sense, checker.shared, solvers, earlier)

        earlier = self._by_defaults
        either_sense = self.either_sense[stage] = scope({}, earlier.either_sense[stage] if earlier else None)
        if both_senses is None:
            holds, stops, used = test = either_sense.test(BOTH_SENSES, checker.rules.element.reference)
            both_senses = holds if stops is None else either(holds, settled(stops != 0))
            usage.add(used and used.without_notes(), True)
            if not checker.rules.leaves_unchanged(test):
                earlier = self._by_defaults = None
        worsts = []
        for sense in (None,) if both_senses is False else SENSES:
            columns = either_sense
            if sense:
                sides = {SENSE: np.where(both_senses, code_of(sense), np.nan)[()]}
                columns = scope(sides, earlier.scopes[len(self.scopes)].columns if earlier else None)
            worsts.append(assess_columns(columns, stage.checks, usage, all_forces=stage.all_forces))
            self.scopes.append(CheckedScope(columns, usage, groups))
            usage = Usage()
        return reduce(Worst.take_worse, worsts), both_senses


class _Segments:
    """A row for each length between restraints, under each case. `groups` has each row's, and never falls."""

    def __init__(
        self, members: Members, owners: Indices, stations: Stations, moments: Sequence[DiagramRows]
    ) -> None:
        found = list(_cut(members, owners, stations, moments))
        groups = np.concatenate([np.zeros(0, np.intp), *(own.rows for own, _ in found)])
        order = np.argsort(groups, kind="stable")
        self.groups: Indices = groups[order]
        self.inputs = InputColumns(len(groups), {})
        self.moments: list[DiagramRows] = []
        sizes = np.cumsum([len(own.rows) for own, _ in found], dtype=np.intp)
        for rows, (own, lengths) in zip(np.split(np.argsort(order), sizes), found, strict=False):
            self.moments.append(DiagramRows(rows, own.diagrams))
            self.inputs.put(rows, {"L_segment": lengths})
            self.inputs.put_diagrams("LT", self.moments[-1])


def _cut(
    members: Members, owners: Indices, stations: Stations, moments: Sequence[DiagramRows]
) -> Iterator[tuple[DiagramRows, Floats]]:
    """Each segment's diagrams and true lengths. Members that are cut at the same shares go together."""
    is_restrained = members.flags(lambda member: member.restraints)[owners]
    for groups, diagrams in moments if is_restrained.any() else ():
        usable = np.flatnonzero(is_restrained[groups] & (diagrams.straight | is_detailed(diagrams.positions)))
        spans = np.column_stack([owners, *stations.extents])[groups[usable]]
        distinct, span_of_row = np.unique(spans, axis=0, return_inverse=True)
        cut_alike = defaultdict[tuple[float, float], dict[int, float]](dict)
        for number, (member, first, last) in enumerate(distinct.tolist()):
            for start, end, length in members.member(int(member)).shares_of_segments(first, last):
                cut_alike[start, end][number] = length
        for (start, end), lengths in sorted(cut_alike.items()):
            length_of_span = np.zeros(len(distinct))
            length_of_span[list(lengths)] = list(lengths.values())
            own = length_of_span[span_of_row.ravel()]
            rows = usable[own > 0]
            yield DiagramRows(groups[rows], diagrams.of_rows(rows).between(start, end)), own[own > 0]
